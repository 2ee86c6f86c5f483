//! Exact numbers that can be dragged.

use super::plane::ascending;
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Object};
use crate::show::{Answer, Show};
use crate::wire::{Picture, Slider, Value};
use staircase_algebra::{Integer, Rational};
use staircase_geometry::internal::steps::{fraction, round_step, snapped};

const MAX_STEPS: i64 = 100_000;

pub fn slider(
    call: &mut Call,
    from: Rational,
    to: Rational,
    at: Option<Argument>,
    step: Option<Argument>,
) -> Result<Answer> {
    let range = ascending(from, to)?;
    let [from, to] = &range;
    let width = to - from;
    let one = fraction(1, 1);
    let step = match &step {
        None if call.ring.field().characteristic() > 0 => one.clone(),
        None => round_step(&width, 100)?,
        Some(option) => option
            .number()
            .ok()
            .filter(|step| *step <= width && step * Integer::from(MAX_STEPS) >= width)
            .ok_or_else(|| {
                Error::math(format!(
                    "The step must be a number that cuts the range into 1 to {MAX_STEPS} parts."
                ))
                .at(option.place)
            })?,
    };
    let usual = if *from <= one && one <= *to {
        one
    } else {
        from + width / Integer::from(2)
    };
    let value = match &at {
        None => snapped(&usual, from, &step),
        Some(option) => option
            .number()
            .ok()
            .filter(|at| from <= at && at <= to)
            .ok_or_else(|| outside(option))?,
    };
    let picture = Picture::Slider(control(&range, &step, &value));
    Ok(Answer::new(
        Object::Number(value.clone()),
        Value::Picture(picture),
        &value,
    ))
}

fn outside(option: &Argument) -> Error {
    Error::math("The value must be a number within the slider's range.").at(option.place)
}

pub fn control([from, to]: &[Rational; 2], step: &Rational, value: &Rational) -> Slider {
    Slider {
        value: value.text(),
        from: from.text(),
        to: to.text(),
        step: step.text(),
    }
}
