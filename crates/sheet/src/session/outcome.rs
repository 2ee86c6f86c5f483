//! Finding the outcome of a statement in the cache, or computing it and keeping it there.

use crate::cache::Kept;
use crate::error::{Error, Particulars, Result};
use crate::eval::{self, Outcome, Setting, World};
use staircase_algebra::internal::Weigh;
use staircase_syntax::{Expr, Place, Source, Statement};
use std::rc::Rc;

/// A failure may have taken long to reach, so it is kept too.
struct Failure {
    error: Error,
    /// The statement then began at this character.
    start: usize,
}

/// Gives the outcome of a statement whose names all have values.
///
/// The key is the canonical form, so one text read in two ways has two keys, and two spellings of
/// one call share theirs.
pub fn of(
    statement: &Statement,
    expr: &Expr,
    source: &Source,
    setting: &Kept<Setting>,
    world: World,
    seconds: f64,
) -> Result<Rc<Kept<Outcome>>> {
    let meaning = expr.canonical(&|earlier| world.outcomes[&earlier].serial);
    let key = format!("{} {:?} {meaning}", setting.serial, statement.parameters);
    if let Some(known) = world.cache.get(&key, seconds) {
        return Ok(known);
    }
    // The place of an error holds only for the same text.
    let failure_key = format!("{key}\n{}", source.text(statement.place));
    if let Some(known) = world.cache.get::<Failure>(&failure_key, seconds) {
        return Err(known.error_at(statement.place, seconds));
    }
    let (outcome, mut caveats) = eval::evaluate(&statement.parameters, expr, &setting.ring, world);
    let is_out_of_time = outcome.as_ref().is_err_and(|error| error.out_of_time);
    if is_out_of_time || caveats.cut_short.is_some() {
        caveats.cut_short = Some(seconds);
    }
    match outcome {
        Ok(outcome) => Ok(world.cache.keep(key, outcome, caveats)),
        Err(error) => {
            let failure = Failure {
                error,
                start: statement.place.from,
            };
            Err(world
                .cache
                .keep(failure_key, failure, caveats)
                .error_at(statement.place, seconds))
        }
    }
}

impl Failure {
    /// Gives the error as it reads for a statement that now stands at this place and has so many
    /// seconds.
    fn error_at(&self, statement: Place, seconds: f64) -> Error {
        let moved = |at: usize| (at + statement.from).saturating_sub(self.start);
        let mut error = self.error.clone();
        error.place = error.place.map(|place| Place {
            from: moved(place.from),
            to: moved(place.to),
        });
        if error.out_of_time {
            let milliseconds = (seconds * 1000.0) as u64;
            let is_whole = milliseconds > 0 && milliseconds.is_multiple_of(1000);
            let time = if is_whole {
                format!("{} s", milliseconds / 1000)
            } else {
                format!("{milliseconds} ms")
            };
            error.message = format!("No answer within {time}.");
        }
        error
    }
}

impl Weigh for Failure {
    fn bytes(&self) -> usize {
        size_of::<Particulars>() + self.error.message.len()
    }
}
