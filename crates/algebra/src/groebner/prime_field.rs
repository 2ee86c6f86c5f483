//! Bases over QQ and GF(p): exactly if that is quick, and else by F4, with a proof where one is
//! cheap or asked for.

use super::attempt::{Attempt, TEXTBOOK_WORK, attempt, exactly, unless_too_large};
use super::{Problem, certificate, exact, f4::Method, image::Image, lifting, packed};
use crate::{Error, Polynomial, Result};
use alloc::vec::Vec;

/// The exact engine may spend this much on sparse input before F4 is tried.
const SPARSE_WORK: u64 = 400_000_000;
/// It spends far less where the solutions may be finitely many, since FGLM then often wins.
const WORK_BEFORE_CONVERSION: u64 = 5_000_000;
/// It spends less still on such a system if a generator is not short. The reductions then soon
/// come to share their monomials.
const WORK_ON_A_SYSTEM: u64 = 3 * TEXTBOOK_WORK;
/// A short generator has at most this many terms.
const SPARSE_TERMS: usize = 4;
/// A basis that is lifted with less work than this is small, and a proof of it is attempted.
const SMALL_WORK: u64 = 4_000_000;
/// Generators with so few terms in all look like an exercise.
const FEW_TERMS: usize = 24;
/// An exercise counts as small for fifty times longer.
const EXERCISE_WORK: u64 = 50 * SMALL_WORK;
/// Each way of proving a small basis may spend this much.
const PROOF_WORK: u64 = 30_000_000;
/// Each way has a short turn first, so that a quick one does not wait for a slow one.
const SHORT_PROOF_WORK: u64 = PROOF_WORK / 32;
/// When a proof is asked for, the exact engine may spend this much before lifting is tried.
const WORK_BEFORE_CERTIFICATE: u64 = PROOF_WORK / 8;
/// The exact engine may spend this much where the matrices are too large, as they are for long
/// chains of short reductions.
const LAST_RESORT_WORK: u64 = 500_000_000;

/// Returns the basis. With `certify`, nothing is left to chance.
pub(super) fn basis(problem: &Problem, certify: bool) -> Result<Vec<Polynomial>> {
    if problem.is_monomial() {
        return exact::of_monomials(problem);
    }
    // One polynomial is its own basis, however large.
    if problem.generators.len() < 2 {
        return exact::interreduced(problem.generators.to_vec()).map(|basis| problem.kept(basis));
    }
    if let Some(basis) = while_sparse(problem)? {
        return Ok(basis);
    }
    let outcome = match problem.ring.field().characteristic() {
        0 if certify => proved(problem),
        0 => over_rationals(problem),
        p if certify => over_finite_field(problem, p, Method::Certain),
        p => over_finite_field(problem, p, Method::Random(problem.hash())),
    };
    match outcome {
        Err(limit @ Error::Limit(_)) => exactly(problem, LAST_RESORT_WORK)?.ok_or(limit),
        other => other,
    }
}

/// Runs the exact engine for as long as it seems quicker than F4.
fn while_sparse(problem: &Problem) -> Attempt {
    let has_long = problem.generators.iter().any(|f| f.len() > SPARSE_TERMS);
    let work = if has_long && problem.may_be_finite() {
        WORK_ON_A_SYSTEM
    } else if problem.may_suit_fglm() {
        WORK_BEFORE_CONVERSION
    } else {
        SPARSE_WORK
    };
    let mut compute = || packed::while_sparse(problem.ring, problem.generators, TEXTBOOK_WORK);
    let basis = unless_too_large(attempt(problem.ring, work, &mut compute))?;
    Ok(basis.map(|basis| problem.kept(basis)))
}

pub(super) fn over_finite_field(
    problem: &Problem,
    p: u32,
    method: Method,
) -> Result<Vec<Polynomial>> {
    let image = Image::new(problem, p, method)?;
    if image.trace.is_probable {
        problem.ring.budget().mark_unproved();
    }
    image.residue_polynomials(problem.ring)
}

/// Lifts the basis from primes, and proves it if it is small.
fn over_rationals(problem: &Problem) -> Result<Vec<Polynomial>> {
    let budget = problem.ring.budget();
    let start = budget.spent();
    let candidate = lifting::basis(problem)?;
    let cost = budget.spent() - start;
    let terms: usize = problem.generators.iter().map(Polynomial::len).sum();
    let small = if terms <= FEW_TERMS {
        EXERCISE_WORK
    } else {
        SMALL_WORK
    };
    // A proof is of no use to a step of a result that already rests on a guess. A basis that is
    // kept for other results is computed under `Field::record`, which hides earlier guesses, so its
    // proof is always attempted.
    if cost < small
        && !budget.has_guessed()
        && let Some(basis) = unless_too_large(quickly_proved(problem))?
    {
        return Ok(basis);
    }
    budget.mark_unproved();
    Ok(candidate)
}

fn quickly_proved(problem: &Problem) -> Attempt {
    for work in [SHORT_PROOF_WORK, PROOF_WORK] {
        if let Some(basis) = attempt(problem.ring, work, &mut || certificate::basis(problem))? {
            return Ok(Some(basis));
        }
        if let Some(basis) = exactly(problem, work)? {
            return Ok(Some(basis));
        }
    }
    Ok(None)
}

/// Proves the basis over QQ, however long that takes.
fn proved(problem: &Problem) -> Result<Vec<Polynomial>> {
    if let Some(basis) = exactly(problem, WORK_BEFORE_CERTIFICATE)? {
        return Ok(basis);
    }
    match certificate::basis(problem)? {
        Some(basis) => Ok(basis),
        None => exact::reduced_basis(problem.ring, problem.generators),
    }
}
