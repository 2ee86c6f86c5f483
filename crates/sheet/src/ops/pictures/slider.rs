//! Exact numbers that can be dragged.

use super::plane::ascending;
use crate::eval::{Argument, Call, Object};
use crate::fault::{Fault, Result};
use crate::show::{Answer, Show};
use crate::wire::{Picture, Slider, Value};
use staircase_algebra::{Integer, Rational};

const MAX_STEPS: i64 = 100_000;
const MAX_BITS: usize = 500;

pub fn fraction(n: i64, d: i64) -> Rational {
    Rational::new(n.into(), d.into())
}

pub fn slider(call: &mut Call) -> Result<Answer> {
    let range = ascending(call.argument()?.number()?, call.argument()?.number()?)?;
    let [from, to] = &range;
    let (width, one) = (to - from, fraction(1, 1));
    let step = match call.option("step") {
        None if call.ring.field().characteristic() > 0 => one.clone(),
        None => round_step(&width, 100)?,
        Some(option) => option
            .number()
            .ok()
            .filter(|step| *step <= width && step * Integer::from(MAX_STEPS) >= width)
            .ok_or_else(|| {
                Fault::math(format!(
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
    let value = match call.option("at") {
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

fn outside(option: &Argument) -> Fault {
    Fault::math("The value must be a number within the slider's range.").at(option.place)
}

pub fn control([from, to]: &[Rational; 2], step: &Rational, value: &Rational) -> Slider {
    Slider {
        value: value.text(),
        from: from.text(),
        to: to.text(),
        step: step.text(),
    }
}

/// The last of the values `from + k step` that is not above this one.
pub fn snapped(value: &Rational, from: &Rational, step: &Rational) -> Rational {
    from + ((value - from) / step).floor() * step
}

/// The largest of 1, 2 and 5 times a power of ten that cuts a width into at least so many parts.
pub fn round_step(width: &Rational, parts: i64) -> Result<Rational> {
    if staircase_algebra::Scalar::from(width.clone()).bits() > MAX_BITS {
        return Err(Fault::limit(
            "The ends of this range have too many digits for a slider.",
        ));
    }
    let (most, ten) = (width / Integer::from(parts), Integer::from(10));
    let mut unit = fraction(1, 1);
    while unit <= most {
        unit *= &ten;
    }
    while unit > most {
        unit /= &ten;
    }
    Ok([5, 2]
        .into_iter()
        .map(|k| &unit * Integer::from(k))
        .find(|step| *step <= most)
        .unwrap_or(unit))
}
