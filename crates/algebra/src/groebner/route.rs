//! Which algorithm serves which request. Every operation on ideals comes through here.
//!
//! Allowances are in word operations and not in time, so that a result is proved on every machine
//! or on none.

use super::{Problem, certificate, exact, extension, f4::Method, image::Image, lifting};
use crate::{Error, Order, Polynomial, Result, Ring};
use alloc::vec::Vec;

/// What the exact engine may spend before anything else is tried: a few milliseconds.
pub(super) const TEXTBOOK_WORK: u64 = 200_000;
/// A basis that is lifted with less work than this is small, and a proof of it is attempted.
const SMALL_WORK: u64 = 4_000_000;
/// Generators with so few terms in all look like an exercise, and count as small for fifty times
/// longer.
const FEW_TERMS: usize = 24;
/// What each way of proving it may spend.
const PROOF_WORK: u64 = 30_000_000;
/// What the exact engine may spend where the matrices are too large, as they are for long chains of
/// short reductions.
const LAST_RESORT_WORK: u64 = 500_000_000;

/// The reduced basis in the ring's order: monic, descending by leading monomial.
pub(crate) fn reduced_basis(ring: &Ring, generators: &[Polynomial]) -> Result<Vec<Polynomial>> {
    solve(ring, generators, &[], false)
}

/// The same, with nothing left to chance.
pub(crate) fn certified_basis(ring: &Ring, generators: &[Polynomial]) -> Result<Vec<Polynomial>> {
    solve(ring, generators, &[], true)
}

/// The reduced basis, in the ring's order, of the polynomials of the ideal that lack the given
/// variables.
pub(crate) fn eliminate(
    ring: &Ring,
    generators: &[Polynomial],
    variables: &[usize],
) -> Result<Vec<Polynomial>> {
    ring.check_members(generators)?;
    let eliminating = ring.with_order(Order::GREVLEX.eliminating(variables));
    let kept = ring.import_all(&solve(
        &eliminating,
        &eliminating.import_all(generators)?,
        variables,
        false,
    )?)?;
    if *ring.order() == Order::GREVLEX {
        Ok(kept)
    } else {
        reduced_basis(ring, &kept)
    }
}

pub(super) fn solve(
    ring: &Ring,
    generators: &[Polynomial],
    dropped: &[usize],
    certify: bool,
) -> Result<Vec<Polynomial>> {
    ring.check_members(generators)?;
    let generators: Vec<Polynomial> = generators
        .iter()
        .filter(|f| !f.is_zero())
        .cloned()
        .collect();
    let problem = &Problem {
        ring,
        generators: &generators,
        dropped,
    };
    if generators.iter().all(|f| f.len() == 1) {
        return of_monomials(problem);
    }
    if !ring.field().is_prime_field() {
        return extension::basis(problem, certify);
    }
    // One polynomial is its own basis, however large.
    if let Some(basis) = exactly(
        problem,
        if generators.len() < 2 {
            u64::MAX
        } else {
            TEXTBOOK_WORK
        },
    )? {
        return Ok(basis);
    }
    let outcome = match ring.field().characteristic() {
        0 if certify => proved(problem),
        0 => over_rationals(problem),
        p => over_finite_field(
            problem,
            p,
            if certify {
                Method::Certain
            } else {
                Method::Random(problem.hash())
            },
        ),
    };
    match outcome {
        Err(limit @ Error::Limit(_)) => exactly(problem, LAST_RESORT_WORK)?.ok_or(limit),
        other => other,
    }
}

fn of_monomials(
    problem @ &Problem {
        ring, generators, ..
    }: &Problem,
) -> Result<Vec<Polynomial>> {
    for f in generators {
        ring.field().assume_nonzero(f.lc());
    }
    let kept = generators
        .iter()
        .filter(|f| problem.keeps(f))
        .map(|f| f.lm().clone());
    let minimal = crate::hilbert::minimal_generators(kept.collect(), ring.budget())?;
    let mut basis: Vec<Polynomial> = minimal
        .into_iter()
        .map(|monomial| ring.monomial(monomial))
        .collect();
    super::sort_descending(&mut basis);
    Ok(basis)
}

/// By the exact engine, if so much work is enough.
pub(super) fn exactly(problem: &Problem, work: u64) -> Result<Option<Vec<Polynomial>>> {
    attempt(problem.ring, work, &mut || {
        let mut basis = exact::reduced_basis(problem.ring, problem.generators)?;
        basis.retain(|f| problem.keeps(f));
        Ok(Some(basis))
    })
}

/// Work that leaves its assumptions on parameters only if it comes to a result.
pub(super) fn attempt(
    ring: &Ring,
    work: u64,
    compute: &mut dyn FnMut() -> Result<Option<Vec<Polynomial>>>,
) -> Result<Option<Vec<Polynomial>>> {
    let field = ring.field();
    let (outcome, assumed) = field.with_own_assumptions(|| ring.budget().within(work, compute));
    Ok(outcome?.flatten().inspect(|_| field.assume_all(&assumed)))
}

pub(super) fn over_finite_field(
    problem: &Problem,
    p: u32,
    method: Method,
) -> Result<Vec<Polynomial>> {
    let image = Image::new(problem, p, method)?;
    if image.tape.is_probable {
        problem.ring.budget().mark_unproved();
    }
    image.residue_polynomials(problem.ring)
}

fn over_rationals(problem: &Problem) -> Result<Vec<Polynomial>> {
    let budget = problem.ring.budget();
    let start = problem.ring.budget().spent();
    let candidate = lifting::basis(problem)?;
    let cost = budget.spent() - start;
    let terms = problem
        .generators
        .iter()
        .map(Polynomial::len)
        .sum::<usize>();
    let is_small = cost
        < if terms <= FEW_TERMS {
            50 * SMALL_WORK
        } else {
            SMALL_WORK
        };
    // A proof is of no use to a step of a result that already rests on a guess. A basis that is
    // kept for other results is computed under `Field::record`, which hides earlier guesses, so its
    // proof is always attempted.
    if is_small
        && !budget.has_guessed()
        && let Some(basis) = unless_too_large(quickly_proved(problem))?
    {
        return Ok(basis);
    }
    budget.mark_unproved();
    Ok(candidate)
}

fn quickly_proved(problem: &Problem) -> Result<Option<Vec<Polynomial>>> {
    for work in [PROOF_WORK / 32, PROOF_WORK] {
        if let Some(basis) = attempt(problem.ring, work, &mut || certificate::basis(problem))? {
            return Ok(Some(basis));
        }
        if let Some(basis) = exactly(problem, work)? {
            return Ok(Some(basis));
        }
    }
    Ok(None)
}

pub(super) fn unless_too_large(
    outcome: Result<Option<Vec<Polynomial>>>,
) -> Result<Option<Vec<Polynomial>>> {
    if let Err(Error::Limit(_)) = outcome {
        Ok(None)
    } else {
        outcome
    }
}

fn proved(problem: &Problem) -> Result<Vec<Polynomial>> {
    if let Some(basis) = exactly(problem, PROOF_WORK / 8)? {
        return Ok(basis);
    }
    match certificate::basis(problem)? {
        Some(basis) => Ok(basis),
        None => exact::reduced_basis(problem.ring, problem.generators),
    }
}
