//! Solving over QQ.
//!
//! A univariate representation of the radical makes each solution a function of a root of one
//! polynomial. Each irreducible factor of that polynomial gives an orbit of conjugate solutions,
//! which share their multiplicity.

use super::proof::is_quickly_proved;
use super::representation::{Representation, modulo};
use super::{Point, border::Border, conjugates::Conjugates, lifted, univariate::factors_of};
use crate::ideal::{MAX_MATRIX_SIZE, Quotient};
use crate::integer_poly::IntegerPoly;
use crate::{Dense, Error, Ideal, Polynomial, Result, irreducible_factors, modular, squarefree};
use alloc::{format, rc::Rc, vec, vec::Vec};
use num_traits::ToPrimitive;

/// For a system with more solutions than this, no proof is attempted.
const MOST_TO_PROVE: u64 = 64;
/// A smaller one with multiple solutions is solved with proof, if that takes at most this much work.
const WORK_TO_PROVE: u64 = 30_000_000;
/// Up to this many solutions, it is solved over QQ whatever that takes.
const ALWAYS_PROVED: u64 = 10;

/// Returns the solutions with their representation, unless there are none.
pub(super) fn solve(
    ideal: &Ideal,
    accuracy: usize,
) -> Result<Option<(Vec<Point>, Representation)>> {
    let ideal = ideal.in_grevlex()?;
    let total = ideal.degree()?.to_u64().unwrap_or(u64::MAX);
    if total == 0 {
        return Ok(None);
    }
    // A quotient that is too large for matrices may have a radical that is not.
    let is_direct = is_nearly_solved(&ideal, total)?
        || total > MAX_MATRIX_SIZE as u64
        || ideal.dimension()? != Some(0);
    let orbits = if is_direct {
        Orbits::exact(&ideal, total)?
    } else if total <= MOST_TO_PROVE && ideal.is_proved()? {
        Orbits::proved_if_cheap(&ideal, total)?
    } else {
        ideal.ring().budget().mark_unproved();
        Orbits::by_primes(&ideal)?
    };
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

    /// Works modulo primes, and marks the result as probable unless a proof is cheap.
    pub fn proved_if_cheap(ideal: &Ideal, total: u64) -> Result<Self> {
        let budget = ideal.ring().budget();
        let representation = lifted_representation(ideal)?;
        // Where solutions are multiple, only the radical tells that none is missing.
        let are_simple = representation.eliminant.degree() as u64 == total;
        if !are_simple
            && let Some(proved) = budget.within(WORK_TO_PROVE, || Self::exact(ideal, total))?
        {
            return Ok(proved);
        }
        let mut orbits = Self::of_lifted(representation)?;
        let minimal = orbits.minimal_polynomials();
        if are_simple && is_quickly_proved(ideal, &orbits.representation, &minimal)? {
            // The proof does not say which polynomial belongs to which orbit.
            orbits.candidates = vec![minimal; orbits.factors.len()];
        } else {
            budget.mark_unproved();
        }
        Ok(orbits)
    }

    /// Lists the distinct candidates of all orbits, for each variable.
    fn minimal_polynomials(&self) -> Vec<Vec<Rc<IntegerPoly>>> {
        let mut all = vec![Vec::new(); self.representation.numerators.len()];
        for of_orbit in &self.candidates {
            for (known, candidates) in all.iter_mut().zip(of_orbit) {
                for candidate in candidates {
                    if !known.contains(candidate) {
                        known.push(candidate.clone());
                    }
                }
            }
        }
        all
    }

    /// Works modulo primes. The result is probable.
    pub fn by_primes(ideal: &Ideal) -> Result<Self> {
        Self::of_lifted(lifted_representation(ideal)?)
    }

    /// Factors the eliminant, and lifts the minimal polynomials from primes.
    fn of_lifted(representation: Representation) -> Result<Self> {
        let ring = &representation.form.ring().clone();
        let factors = factors_of(&representation.eliminant, ring.field())?;
        let mut candidates = Vec::new();
        for orbit in &factors {
            let minimal = lifted::minimal_polynomials(&representation, orbit)?;
            candidates.push(minimal.into_iter().map(|f| vec![Rc::new(f)]).collect());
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

/// Lifts a representation from primes. It is probable.
fn lifted_representation(ideal: &Ideal) -> Result<Representation> {
    let ring = ideal.ring();
    let border = Border::new(ideal)?;
    let by_form = |form| lifted::representation(ideal, &border, form);
    // Under grevlex, multiplication by the last variable is the cheapest. But a proof gains from
    // any variable, since a sum of variables has longer coefficients.
    let to_try = if border.size() as u64 <= MOST_TO_PROVE {
        ring.arity()
    } else {
        1
    };
    for x in (0..ring.arity()).rev().take(to_try) {
        if let Some(found) = by_form(ring.variable(x))? {
            return Ok(found);
        }
    }
    Representation::search(ring, None, &by_form)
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
