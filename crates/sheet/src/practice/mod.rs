//! A student's attempt at an exercise or at an algorithm.
//!
//! Nothing is remembered between two requests. Each brings all the moves so far, and they are
//! judged again, so a stored move counts only if it is still right.

mod buchberger;
mod division;
mod exercise;
mod log;
mod reading;
mod run;
mod words;

use crate::error::{Error, Result};
use crate::eval::{Outcome, Task, World};
use crate::limits::MAX_MOVES;
use crate::wire::{AttemptReply, AttemptRequest, Value};
use buchberger::BuchbergerRun;
use division::DivisionRun;
use run::Run;

/// Answers a request about the outcome of a statement, if that is something to work on.
pub fn attempt(
    outcome: &Outcome,
    world: World,
    request: &AttemptRequest,
) -> Result<Option<AttemptReply>> {
    if request.moves.len() > MAX_MOVES {
        return Err(Error::limit(format!(
            "An attempt has at most {MAX_MOVES} moves."
        )));
    }
    let step = request.step;
    let start: &dyn Fn() -> Result<Box<dyn Run>> = match (&outcome.cell.value, &outcome.task) {
        (Some(Value::Exercise { .. }), Some(task)) => {
            return exercise::attempt(task, &outcome.home, world, request).map(Some);
        }
        (Some(Value::Division(_)), Some(Task::Remainder { dividend, divisors })) => {
            &move || Ok(Box::new(DivisionRun::from_step(dividend, divisors, step)?))
        }
        (Some(Value::Buchberger(_)), Some(Task::Basis(ideal, variant))) => {
            &move || Ok(Box::new(BuchbergerRun::from_step(ideal, *variant, step)?))
        }
        _ => return Ok(None),
    };
    run::attempt(start, world, request).map(Some)
}
