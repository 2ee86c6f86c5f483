//! A basis over QQ from its images modulo primes.
//!
//! The computation is recorded modulo one prime and replayed modulo eight at a time, until every
//! coefficient is seen to be a fraction. A prime is unlucky if the computation takes another course
//! there than over QQ. A replay notices most such primes, the recorded one included. The rest show
//! when the result is compared with a basis computed from scratch modulo a fresh prime. The primes
//! are drawn from a hash of the input.

mod fractions;
mod remainders;
#[cfg(test)]
mod tests;

use super::f4::{Method, check_memory};
use super::{Problem, image::Image};
use crate::{Polynomial, Rational, Result, Term, modular, random::Random};
use alloc::{format, vec::Vec};
use fractions::Coefficients;
use remainders::Moduli;
use staircase_lanes::{LANES, Residues};

/// After so many failed replays in a row, the recorded prime is blamed.
const FAILURES_TO_BLAME: usize = 2;
/// Primes are drawn from this many odd numbers just below 2^31. About 25 million of them are prime.
const CANDIDATES: u64 = 1 << 28;
/// After a failed reconstruction, the primes grow by a tenth before the next.
const GROWTH_DIVISOR: usize = 10;

/// Returns the basis, very probably. Its leading monomials are certainly those of the basis modulo
/// a prime that divides no leading coefficient of the generators, when these are made integral and
/// primitive.
pub fn basis(problem: &Problem) -> Result<Vec<Polynomial>> {
    let mut random = Random::new(problem.hash());
    basis_from(problem, &mut || {
        (1 << 31) - 1 - 2 * random.below(CANDIDATES) as u32
    })
}

/// Lifts the basis with the primes among the numbers that `draw` gives.
pub(super) fn basis_from(
    problem: &Problem,
    draw: &mut dyn FnMut() -> u32,
) -> Result<Vec<Polynomial>> {
    let generators = problem
        .generators
        .iter()
        .map(Polynomial::primitive)
        .collect::<Result<Vec<_>>>()?;
    let problem = &Problem {
        generators: &generators,
        ..*problem
    };
    let mut used = Vec::new();
    let mut fresh = || loop {
        let p = draw();
        if modular::is_prime(p) && !used.contains(&p) {
            used.push(p);
            return p;
        }
    };
    loop {
        let p = fresh();
        let loses_leading_term = |f: &Polynomial| matches_residue(&f.terms()[0], 0, p);
        if generators.iter().any(loses_leading_term) {
            continue;
        }
        let Some(candidate) = lift(problem, p, &mut fresh)? else {
            continue;
        };
        let check = Image::new(problem, fresh(), Method::Random(p.into()))?;
        if is_image(&candidate, &check) {
            return Ok(candidate);
        }
    }
}

/// Records modulo p and replays until every coefficient is known. It returns `None` if p seems to
/// be unlucky.
fn lift(
    problem: &Problem,
    p: u32,
    fresh: &mut dyn FnMut() -> u32,
) -> Result<Option<Vec<Polynomial>>> {
    let image = Image::new(problem, p, Method::Recorded)?;
    let budget = problem.ring.budget();
    let mut lifted: Vec<Coefficients> = image
        .basis
        .iter()
        .map(|row| Coefficients::new(row.places.len()))
        .collect();
    let mut moduli = Moduli::default();
    let mut failures = 0;
    let mut next_try = 0;
    // The least elements have the smallest coefficients, and tell the denominators of the next.
    let mut unknown = lifted.len();
    while unknown > 0 {
        let primes: Residues = core::array::from_fn(|_| fresh());
        let stage = format!(
            "Primes {} to {}",
            moduli.len() + 2,
            moduli.len() + 1 + LANES
        );
        budget.progress(|| stage.clone());
        let Some(images) = image.replay(problem, primes, &stage)? else {
            failures += 1;
            if failures == FAILURES_TO_BLAME {
                return Ok(None);
            }
            continue;
        };
        failures = 0;
        moduli.extend(&primes, budget)?;
        for (coefficients, values) in lifted[..unknown].iter_mut().zip(images) {
            coefficients.add_image(values);
        }
        check_memory(image.trace.bytes + lifted.iter().map(Coefficients::bytes).sum::<usize>())?;
        if moduli.len() < next_try {
            continue;
        }
        next_try = moduli.len() + moduli.len() / GROWTH_DIVISOR;
        let remainders = moduli.prepare(budget)?;
        while unknown > 0 {
            let hint = lifted.get(unknown).map(Coefficients::greatest_denominator);
            budget.progress(|| {
                format!(
                    "{} primes: {unknown} polynomials left to lift",
                    moduli.len() + 1
                )
            });
            if !lifted[unknown - 1].reconstruct(&remainders, hint, budget)? {
                break;
            }
            unknown -= 1;
        }
    }
    let mut take = |number: usize, place: usize| {
        core::mem::take::<Rational>(&mut lifted[number].known[place]).into()
    };
    image.polynomials(problem.ring, &mut take).map(Some)
}

fn matches_residue(term: &Term, residue: u32, p: u32) -> bool {
    term.coefficient.as_rational().is_some_and(|q| {
        modular::residue(q.numer(), p)
            == modular::multiply(residue, modular::residue(q.denom(), p), p)
    })
}

/// Tells whether a basis over QQ reduces to the given one modulo its prime.
fn is_image(basis: &[Polynomial], image: &Image) -> bool {
    let p = image.trace.prime;
    basis.len() == image.basis.len()
        && basis.iter().zip(&image.basis).all(|(f, row)| {
            let mut terms = row
                .places
                .iter()
                .zip(&image.trace.coefficients[row.source])
                .filter(|(_, r)| **r != 0)
                .peekable();
            f.terms().iter().all(|term| {
                let like = terms.next_if(|(monomial, _)| {
                    image.table.exponents(**monomial) == term.monomial.exponents()
                });
                matches_residue(term, like.map_or(0, |(_, residue)| *residue), p)
            }) && terms.next().is_none()
        })
}
