//! Trying a method for a limited amount of work.
//!
//! Allowances are in word operations and not in time, so that a result is proved on every machine
//! or on none.

use super::{Problem, exact, packed};
use crate::{Error, Polynomial, Result, Ring};
use alloc::vec::Vec;

/// The exact engine may spend this much before anything else is tried: a few milliseconds.
pub(super) const TEXTBOOK_WORK: u64 = 200_000;

/// This is a basis, or `None` if the method did not get there.
pub(super) type Attempt = Result<Option<Vec<Polynomial>>>;

/// Runs the exact engine for at most so much work.
pub(super) fn exactly(problem: &Problem, work: u64) -> Attempt {
    attempt(problem.ring, work, &mut || exact_basis(problem).map(Some))
}

/// Runs the exact engine to the end.
pub(super) fn exact_basis(problem: &Problem) -> Result<Vec<Polynomial>> {
    let basis = match packed::reduced_basis(problem.ring, problem.generators) {
        // The plain engine is slower, but it keeps no table of monomials.
        Err(Error::Limit(_)) => exact::reduced_basis(problem.ring, problem.generators)?,
        other => other?,
    };
    Ok(problem.kept(basis))
}

/// Runs a method for at most so much work. Its assumptions on parameters count only if it comes to
/// a result.
pub(super) fn attempt(ring: &Ring, work: u64, compute: &mut dyn FnMut() -> Attempt) -> Attempt {
    let field = ring.field();
    let (outcome, assumed) = field.with_own_assumptions(|| ring.budget().within(work, compute));
    let basis = outcome?.flatten();
    if basis.is_some() {
        field.assume_all(&assumed);
    }
    Ok(basis)
}

/// Takes passing a limit as not getting there, since another method may.
pub(super) fn unless_too_large(outcome: Attempt) -> Attempt {
    match outcome {
        Err(Error::Limit(_)) => Ok(None),
        other => other,
    }
}
