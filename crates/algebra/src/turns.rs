//! Methods for one task take turns, where any may be quicker by any factor.

use crate::{Error, Field, Result};
use alloc::vec::Vec;

/// Each turn is this many times as long as the last.
const GROWTH: u64 = 4;

/// This is the work of a method's first turn, and the method.
pub type Method<'a, T> = (u64, &'a dyn Fn() -> Result<T>);

/// Runs each method afresh for its own amount of work, and then for longer, until one finishes. A
/// method that passes a limit drops out, and the last one left runs without interruption.
///
/// There must be a method. Only the caveats of the one that finishes count.
pub fn take_turns<T>(field: &Field, mut methods: Vec<Method<T>>) -> Result<T> {
    loop {
        let (work, method) = methods.remove(0);
        if methods.is_empty() {
            return method();
        }
        let (outcome, caveats) = field.record(|| field.budget().within(work, method));
        match outcome {
            Ok(Some(answer)) => {
                field.replay(&caveats);
                return Ok(answer);
            }
            Ok(None) => methods.push((work.saturating_mul(GROWTH), method)),
            Err(Error::Limit(_)) => {}
            Err(error) => return Err(error),
        }
    }
}
