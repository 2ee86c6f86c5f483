//! The direct route and the conversion take turns, until one finishes.
//!
//! The turns grow geometrically, so the work spent on the slower route stays within a constant
//! factor of what the quicker one needs. A route that passes a limit drops out, and the other then
//! runs without interruption.

use super::{Image, conversion::Conversion, run::Run};
use crate::groebner::Problem;
use crate::{Error, Result};

/// The conversion's first turn is this much work.
const FIRST_TURN: u64 = 300_000;
/// Each turn is this many times as long as the last.
const GROWTH: u64 = 3;
/// Under lex and grlex the direct route seldom wins, and its turns are this many times shorter.
const CLASSICAL_HANDICAP: u64 = 8;
/// An order with rows of weights is often near enough to grevlex, so there they are less short.
const WEIGHTED_HANDICAP: u64 = 3;
/// When the two routes hold more than this between their turns, the one that holds more is given
/// up.
const BYTES_FOR_BOTH: usize = 200 << 20;

/// Returns the basis by whichever route gets there first. `graded` is a fresh run under grevlex.
pub(super) fn first_to_finish(problem: &Problem, mut direct: Run, graded: Run) -> Result<Image> {
    let budget = problem.ring.budget();
    let handicap = if problem.ring.order().weights.is_empty() {
        CLASSICAL_HANDICAP
    } else {
        WEIGHTED_HANDICAP
    };
    let mut conversion = Conversion::Starting(graded);
    let mut turn = FIRST_TURN;
    loop {
        match budget.within(turn / handicap, || direct.finish(problem.dropped)) {
            Ok(Some(basis)) => return Ok(direct.into_image(basis)),
            Ok(None) => {}
            Err(Error::Limit(_)) => break,
            Err(error) => return Err(error),
        }
        conversion = match conversion.advance(problem, turn) {
            Ok(Conversion::Done(image)) => return Ok(image),
            Ok(unfinished) => unfinished,
            Err(Error::Limit(_)) => return finish_directly(problem, direct),
            Err(error) => return Err(error),
        };
        if direct.bytes() + conversion.bytes() > BYTES_FOR_BOTH {
            if direct.bytes() > conversion.bytes() {
                break;
            }
            drop(conversion);
            return finish_directly(problem, direct);
        }
        turn = turn.saturating_mul(GROWTH);
    }
    drop(direct);
    conversion.finish(problem)
}

fn finish_directly(problem: &Problem, mut direct: Run) -> Result<Image> {
    let basis = direct.finish(problem.dropped)?;
    Ok(direct.into_image(basis))
}
