//! Solving over QQ.
//!
//! A univariate representation of the radical makes each solution a function of a root of one
//! polynomial. Each irreducible factor of that polynomial gives an orbit of conjugate solutions,
//! which share their multiplicity.

use super::representation::{Representation, modulo};
use super::{Point, border::Border, conjugates::Conjugates, lifted, univariate::factors_of};
use crate::ideal::{MAX_MATRIX_SIZE, Quotient};
use crate::integer_poly::IntegerPoly;
use crate::{Dense, Error, Ideal, Polynomial, Result, irreducible_factors, modular, squarefree};
use alloc::{format, rc::Rc, vec, vec::Vec};
use num_traits::ToPrimitive;

/// A system with more solutions than this goes to the primes at once.
const MOST_TO_PROVE: u64 = 64;
/// A smaller one is solved with proof, if that takes at most this much work.
const WORK_TO_PROVE: u64 = 30_000_000;
/// Up to this many solutions, it is solved over QQ whatever that takes.
const ALWAYS_PROVED: u64 = 10;

/// Returns the solutions with their representation, unless there are none.
pub(super) fn solve(
    ideal: &Ideal,
    accuracy: usize,
) -> Result<Option<(Vec<Point>, Representation)>> {
    let ideal = ideal.in_grevlex()?;
    let budget = ideal.ring().budget();
    let total = ideal.degree()?.to_u64().unwrap_or(u64::MAX);
    if total == 0 {
        return Ok(None);
    }
    // A quotient that is too large for matrices may have a radical that is not.
    let is_direct = is_nearly_solved(&ideal, total)?
        || total > MAX_MATRIX_SIZE as u64
        || ideal.dimension()? != Some(0);
    let proved = if is_direct {
        Some(Orbits::exact(&ideal, total)?)
    } else if total <= MOST_TO_PROVE && ideal.is_proved()? {
        budget.within(WORK_TO_PROVE, || Orbits::exact(&ideal, total))?
    } else {
        None
    };
    let orbits = proved.map_or_else(|| Orbits::by_primes(&ideal), Ok)?;
    orbits.points(&ideal, total, accuracy).map(Some)
}

/// Tells whether the solutions are few, or all equations but one are linear.
fn is_nearly_solved(ideal: &Ideal, count: u64) -> Result<bool> {
    let curved = ideal.basis()?.iter().filter(|f| f.degree() > 1);
    Ok(count <= ALWAYS_PROVED || curved.count() <= 1)
}

/// This is a representation, with the irreducible factors of its eliminant.
pub(super) struct Orbits {
    representation: Representation,
    factors: Vec<IntegerPoly>,
    /// For each factor and each variable, these are the minimal polynomials that its values can
    /// have.
    candidates: Vec<Vec<Vec<Rc<IntegerPoly>>>>,
}

impl Orbits {
    /// Works with proof. `total` counts the solutions with their multiplicities.
    pub fn exact(ideal: &Ideal, total: u64) -> Result<Self> {
        let ring = ideal.ring();
        let eliminants = Eliminants::new(ideal, total)?;
        // By Seidenberg's lemma, square-free polynomials in each variable alone make the ideal
        // radical.
        let radical = if eliminants.missing.is_empty() {
            ideal.clone()
        } else {
            ideal.with(&eliminants.missing)
        };
        let count = Quotient::new(&radical)?.monomials.len();
        let separates = |x: &usize| eliminants.distinct_values[*x] == count;
        let separating = (0..ring.arity()).rfind(separates);
        let border = if is_nearly_solved(&radical, count as u64)? {
            None
        } else {
            Some(Border::new(&radical)?)
        };
        let representation = Representation::search(ring, separating, &|form| {
            let Some(border) = &border else {
                return Representation::exact(&radical, form);
            };
            match lifted::representation(&radical, border, form)? {
                Some(found)
                    if found.eliminant.degree() == count
                        && found.withstands_proof(ideal.generators())? =>
                {
                    Ok(Some(found))
                }
                _ => Ok(None),
            }
        })?;
        let factors: Vec<IntegerPoly> = match representation.form.as_variable().filter(separates) {
            Some(x) => eliminants.factors[x]
                .iter()
                .map(|f| IntegerPoly::clone(f))
                .collect(),
            None => factors_of(&representation.eliminant, ring.field())?,
        };
        Ok(Self {
            representation,
            candidates: vec![eliminants.factors; factors.len()],
            factors,
        })
    }

    /// Works modulo primes, and marks the result as probable.
    pub fn by_primes(ideal: &Ideal) -> Result<Self> {
        let ring = ideal.ring();
        ring.budget().mark_unproved();
        let border = Border::new(ideal)?;
        // Under grevlex, multiplication by the last variable is the cheapest.
        let representation = Representation::search(ring, ring.arity().checked_sub(1), &|form| {
            lifted::representation(ideal, &border, form)
        })?;
        let factors = factors_of(&representation.eliminant, ring.field())?;
        let mut candidates = Vec::new();
        for orbit in &factors {
            let minimal = |x: usize| match representation.form.as_variable() {
                Some(own) if own == x => Ok(orbit.clone()),
                _ => lifted::minimal_polynomial(&representation, orbit, x),
            };
            let only = |x: usize| Ok(vec![Rc::new(minimal(x)?)]);
            candidates.push((0..ring.arity()).map(only).collect::<Result<_>>()?);
        }
        Ok(Self {
            representation,
            factors,
            candidates,
        })
    }

    /// Lists the solutions, and hands back the representation.
    pub fn points(
        self,
        ideal: &Ideal,
        total: u64,
        accuracy: usize,
    ) -> Result<(Vec<Point>, Representation)> {
        let count = self.representation.eliminant.degree() as u64;
        let multiplicities = if total == count || self.factors.len() == 1 {
            vec![total / count; self.factors.len()]
        } else {
            multiplicities(ideal, &self.representation, &self.factors)?
        };
        let mut points = Vec::new();
        for (at, orbit) in self.factors.into_iter().enumerate() {
            let conjugates = Conjugates {
                representation: &self.representation,
                candidates: &self.candidates[at],
                accuracy,
                budget: ideal.ring().budget(),
            };
            for coordinates in conjugates.over_roots_of(orbit)? {
                points.push(Point {
                    coordinates,
                    multiplicity: multiplicities[at],
                });
            }
        }
        Ok((points, self.representation))
    }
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
