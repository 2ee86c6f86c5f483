//! Computing with given complex numbers, such as √2 or a coordinate of a solution.
//!
//! Each function looks for a number in a field. Where it is not there, the answer is a larger
//! field, in which the same call will find it.

mod adjoin;
mod formula;
#[cfg(test)]
mod tests;

pub use adjoin::value;
pub use formula::{Formula, formula};

pub(crate) use adjoin::carried;

use crate::field::embedding::Name;
use crate::limits::MAX_FIELD_DEGREE;
use crate::solve::{Coordinate, Point};
use crate::squares::square_part;
use crate::{Dense, Error, Field, Ideal, Integer, Rational, Result, Ring, Scalar};
use adjoin::{adjoin, known, roots, too_large};
use alloc::{string::ToString, vec, vec::Vec};
use dashu_int::ops::UnsignedAbs;
use num_traits::Signed;

/// A number that is no root gets the first of these names that is free.
const LETTERS: [&str; 8] = ["α", "β", "γ", "δ", "ε", "ζ", "η", "κ"];

/// This is what the search for some numbers in a field gives.
pub enum Search<T> {
    /// The field has them.
    Found(T),
    /// This larger field is needed first.
    Needs(Field),
}

impl Search<Scalar> {
    fn times(self, field: &Field, factor: &Rational) -> Result<Self> {
        match self {
            Self::Found(a) => field.mul(&a, &factor.clone().into()).map(Self::Found),
            needs @ Self::Needs(_) => Ok(needs),
        }
    }
}

/// Looks for the principal root of some degree: the one whose angle is nearest to 0, or of two such
/// the one above the real axis.
pub fn root(field: &Field, radicand: &Scalar, degree: u32) -> Result<Search<Scalar>> {
    if radicand.is_zero() || radicand.is_one() {
        return Ok(Search::Found(radicand.clone()));
    }
    if degree as usize > MAX_FIELD_DEGREE {
        return Err(too_large());
    }
    let Some(q) = radicand.as_rational() else {
        return principal_root(field, radicand, degree);
    };
    // A denominator moves out of the root, and so does a square.
    let whole = q.numer() * q.denom().pow(degree as usize - 1);
    let (outside, inside) = match degree {
        2 => square_part(&whole.abs()),
        _ => (Integer::ONE, whole.abs()),
    };
    let factor = Rational::new(outside, q.denom().clone());
    let exact = Integer::from((&inside).unsigned_abs().nth_root(degree as usize));
    if q.is_positive() && exact.pow(degree as usize) == inside {
        return Ok(Search::Found(field.rational(&(factor * exact))?));
    }
    let inside = field.integer(inside * whole.signum());
    principal_root(field, &inside, degree)?.times(field, &factor)
}

fn principal_root(field: &Field, radicand: &Scalar, degree: u32) -> Result<Search<Scalar>> {
    check_field(field)?;
    let written =
        Ring::new(field.clone(), Vec::new(), crate::Order::LEX).constant(radicand.clone());
    let name = Name::Root(written.to_string(), degree);
    let mut named = field.named_numbers().iter();
    if let Some(element) = named
        .find(|own| own.name == name)
        .and_then(|own| known(field, &own.value))
    {
        return Ok(Search::Found(element));
    }
    let equation =
        Dense::power(field, degree as usize).sub(&Dense::new(field, vec![radicand.clone()]))?;
    let below = value(field, radicand)?;
    let is_positive = below.is_real && below.ball.centre()[0].is_positive();
    let is_low = |number: &Coordinate| !number.is_real && number.ball.centre()[1].is_negative();
    // The root is on the same side of the real axis as its power.
    let on_same_side = roots(&equation)?
        .into_iter()
        .filter(|root| root.is_real == is_positive && is_low(root) == is_low(&below));
    let principal = on_same_side.max_by_key(|root| root.ball.centre()[0].clone());
    let principal = principal.ok_or_else(|| Error::math("This number has no principal root."))?;
    adjoin(&equation, &principal, name)
}

/// Looks for i.
pub fn imaginary_unit(field: &Field) -> Result<Search<Scalar>> {
    check_field(field)?;
    let name = Name::Letter("i".into());
    let mut named = field.named_numbers().iter();
    if let Some(element) = named
        .find(|own| own.name == name)
        .and_then(|own| known(field, &own.value))
    {
        return Ok(Search::Found(element));
    }
    let equation = Dense::new(field, vec![field.one(), field.zero(), field.one()]);
    let upper = roots(&equation)?
        .into_iter()
        .max_by_key(|root| root.ball.centre()[1].clone());
    adjoin(&equation, &upper.expect("x^2 + 1 has roots"), name)
}

/// Looks for all the numbers of another field. A larger field gives them no name of a variable.
pub fn numbers_of(ring: &Ring, other: &Field) -> Result<Search<()>> {
    let field = ring.field();
    if field == other || other.named_numbers().is_empty() {
        return Ok(Search::Found(()));
    }
    check_field(field)?;
    if field.is_rationals() {
        return Ok(Search::Needs(other.clone()));
    }
    for number in other.named_numbers() {
        let name = match &number.name {
            Name::Letter(letter) if letter != "i" => free_letter(ring)?,
            name => name.clone(),
        };
        let minimal = Dense::from_integers(field, &number.value.minimal);
        if let Search::Needs(larger) = adjoin(&minimal, &number.value, name)? {
            return Ok(Search::Needs(larger));
        }
    }
    Ok(Search::Found(()))
}

/// Looks for the coordinates of a solution of an ideal, in the field of its ring.
pub fn coordinates(ideal: &Ideal, point: &Point) -> Result<Search<Vec<Scalar>>> {
    let ring = ideal.ring();
    let field = ring.field();
    let mut places: Vec<usize> = (0..ring.arity()).collect();
    // The coordinate of highest degree is the likeliest to generate the others.
    crate::sort::sort_by_key(&mut places, |&x| {
        usize::MAX - point.coordinates[x].minimal.degree()
    });
    let mut found = vec![field.zero(); ring.arity()];
    let mut fibre = ideal.in_grevlex()?;
    for x in places {
        found[x] = match coordinate(&fibre, x, &point.coordinates[x])? {
            Search::Found(element) => element,
            Search::Needs(larger) => return Ok(Search::Needs(larger)),
        };
        let graded = fibre.ring();
        let equation = graded.variable(x).sub(&graded.constant(found[x].clone()))?;
        fibre = fibre.with(&[equation]);
    }
    Ok(Search::Found(found))
}

/// Looks for one coordinate. The ideal has the equations that fix those found before.
fn coordinate(fibre: &Ideal, x: usize, number: &Coordinate) -> Result<Search<Scalar>> {
    let field = fibre.ring().field();
    if let Some(q) = number.rational() {
        return Ok(Search::Found(q.into()));
    }
    check_field(field)?;
    if let Some(element) = known(field, number) {
        return Ok(Search::Found(element));
    }
    if number.minimal.degree() > MAX_FIELD_DEGREE {
        return Err(too_large());
    }
    // A square root reads better than a letter.
    if let [c, b, a] = number.minimal.coefficients()
        && let Search::Needs(larger) = root(field, &field.integer(b * b - a * c * 4), 2)?
    {
        return Ok(Search::Needs(larger));
    }
    let mut equation = Dense::from_integers(field, &number.minimal);
    if !field.is_rationals() {
        let minimal = equation.to_polynomial(fibre.ring(), x)?;
        equation = fibre.with(&[minimal]).eliminant(x)?.to_dense(x)?;
    }
    adjoin(&equation, number, free_letter(fibre.ring())?)
}

fn free_letter(ring: &Ring) -> Result<Name> {
    let names = LETTERS
        .into_iter()
        .filter(|letter| ring.index_of(letter).is_none());
    let numbers = ring.field().named_numbers();
    let mut names = names.map(|letter| Name::Letter(letter.into()));
    names
        .find(|name| numbers.iter().all(|own| own.name != *name))
        .ok_or_else(too_large)
}

fn check_field(field: &Field) -> Result<()> {
    if field.characteristic() > 0 {
        return Err(Error::math(
            "A finite field has no principal roots. Name a root with a variable r, and add an \
             equation such as r^2 - 2.",
        ));
    }
    if !field.is_rationals() && field.embedding().is_none() {
        return Err(Error::unsupported(
            "Roots and irrational solutions are unsupported over a field with parameters or a \
             generator of its own. Use a variable r with an equation such as r^2 - 2.",
        ));
    }
    Ok(())
}

impl Coordinate {
    /// Tells whether two numbers are equal.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        if self.minimal.degree() == 1 {
            return self.rational() == other.rational();
        }
        // The discs of equal numbers meet. Each disc is far from the other roots.
        self.minimal == other.minimal && self.ball.is_near(&other.ball)
    }
}
