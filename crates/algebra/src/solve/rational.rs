//! Solving over QQ.
//!
//! A univariate representation of the radical makes each solution a function of a root of one
//! polynomial. Each irreducible factor of that polynomial gives an orbit of conjugate solutions,
//! which share their multiplicity.

use super::representation::{Representation, modulo};
use super::{Point, conjugates::Conjugates, univariate::factors_of};
use crate::ideal::{MAX_MATRIX_SIZE, Quotient};
use crate::integer_poly::IntegerPoly;
use crate::{Dense, Error, Ideal, Polynomial, Result, irreducible_factors, modular, squarefree};
use alloc::{format, rc::Rc, vec, vec::Vec};
use num_traits::ToPrimitive;

/// Returns the solutions with their representation, unless there are none.
pub(super) fn solve(
    ideal: &Ideal,
    accuracy: usize,
) -> Result<Option<(Vec<Point>, Representation)>> {
    let ideal = ideal.in_grevlex()?;
    let ring = ideal.ring();
    let total = ideal.degree()?.to_u64().unwrap_or(u64::MAX);
    if total == 0 {
        return Ok(None);
    }
    let eliminants = Eliminants::new(&ideal, total)?;
    // By Seidenberg's lemma, square-free polynomials in each variable alone make the ideal radical.
    let radical = if eliminants.missing.is_empty() {
        ideal.clone()
    } else {
        ideal.with(&eliminants.missing)
    };
    let count = Quotient::new(&radical)?.monomials.len();
    let separates = |x: &usize| eliminants.distinct_values[*x] == count;
    let separating = (0..ring.arity()).rfind(separates);
    let representation = Representation::new(ideal.generators(), &radical, count, separating)?;
    let orbits = match representation.form.as_variable().filter(separates) {
        Some(x) => eliminants.factors[x]
            .iter()
            .map(|f| IntegerPoly::clone(f))
            .collect(),
        None => factors_of(&representation.eliminant, ring.field())?,
    };
    let multiplicities = if total == count as u64 || orbits.len() == 1 {
        vec![total / count as u64; orbits.len()]
    } else {
        multiplicities(&ideal, &representation, &orbits)?
    };
    let conjugates = Conjugates {
        representation: &representation,
        candidates: &eliminants.factors,
        accuracy,
        budget: ring.budget(),
    };
    let mut points = Vec::new();
    for (orbit, multiplicity) in orbits.into_iter().zip(multiplicities) {
        for coordinates in conjugates.over_roots_of(orbit)? {
            points.push(Point {
                coordinates,
                multiplicity,
            });
        }
    }
    Ok(Some((points, representation)))
}

/// This is what the ideal says of each variable alone.
#[derive(Default)]
struct Eliminants {
    /// For each variable, these are the minimal polynomials of its values.
    factors: Vec<Vec<Rc<IntegerPoly>>>,
    /// Each variable takes so many values.
    distinct_values: Vec<usize>,
    /// These are the square-free parts that are not in the ideal.
    missing: Vec<Polynomial>,
}

impl Eliminants {
    /// `total` counts the solutions with their multiplicities.
    fn new(ideal: &Ideal, total: u64) -> Result<Self> {
        let ring = ideal.ring();
        let reduced = ideal.reduced()?;
        let mut found = Self::default();
        let mut is_field = false;
        for x in 0..ring.arity() {
            let eliminant = reduced.eliminant(x)?;
            if eliminant.degree() as usize > MAX_MATRIX_SIZE
                && eliminant.len() > 1
                && squarefree(&eliminant)?.degree() as usize > MAX_MATRIX_SIZE
            {
                return Err(Error::limit(format!(
                    "There are more than {MAX_MATRIX_SIZE} solutions."
                )));
            }
            if eliminant.is_zero() {
                return Err(Error::math(format!(
                    "The solutions are infinitely many: no equation bounds {}.",
                    ring.names()[x]
                )));
            }
            // Once one variable shows the quotient to be a field, every eliminant is irreducible.
            let factors = if is_field {
                vec![eliminant.clone()]
            } else {
                irreducible_factors(&eliminant)?
            };
            is_field |= u64::from(factors[0].degree()) == total;
            let squarefree = Polynomial::product(ring, &factors)?;
            let integral = |f: &Polynomial| Ok(Rc::new(f.to_dense(x)?.to_integers()));
            found
                .factors
                .push(factors.iter().map(integral).collect::<Result<_>>()?);
            found.distinct_values.push(squarefree.degree() as usize);
            if squarefree.degree() < eliminant.degree() {
                found.missing.push(squarefree);
            }
        }
        Ok(found)
    }
}

/// Returns the power of each orbit in the characteristic polynomial of the form. Any prime that
/// keeps the roots apart tells.
fn multiplicities(
    ideal: &Ideal,
    representation: &Representation,
    orbits: &[IntegerPoly],
) -> Result<Vec<u64>> {
    for p in modular::large_primes() {
        let Some(image) = modulo(ideal, p)? else {
            continue;
        };
        let field = image.ring().field();
        let eliminant = Dense::from_integers(field, &representation.eliminant);
        if eliminant.degree() < representation.eliminant.degree() || !eliminant.is_squarefree()? {
            continue;
        }
        let form = representation.form.to_ring(image.ring())?;
        let characteristic = Quotient::new(&image)?.characteristic_polynomial(&form)?;
        let power = |orbit| power_in(&Dense::from_integers(field, orbit), characteristic.clone());
        return orbits.iter().map(power).collect();
    }
    Err(Error::limit("No prime keeps the solutions apart."))
}

/// Counts how often a factor divides a non-zero polynomial.
fn power_in(factor: &Dense, mut multiple: Dense) -> Result<u64> {
    let mut power = 0;
    loop {
        let (quotient, remainder) = multiple.div_rem(factor)?;
        if !remainder.is_zero() {
            return Ok(power);
        }
        multiple = quotient;
        power += 1;
    }
}
