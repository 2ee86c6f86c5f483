//! Lines and notes that the answers about solutions and components share.

use crate::error::Result;
use crate::eval::Call;
use crate::show::{Written, algebraic, latex, number_set, prose, symbol, tex, tuple};
use staircase_algebra::internal::FieldInternals;
use staircase_algebra::{Ring, solve::Coordinate};

/// Puts some words after a line.
pub fn remarked(line: Written, remark: &str) -> Written {
    match remark {
        "" => line,
        _ => Written {
            text: format!("{}, {remark}", line.text),
            tex: tex!("{},\\quad {}", line.tex, latex::words(remark)),
        },
    }
}

/// Says which complex number the generator of a number field was taken to be.
pub fn note_generator(call: &mut Call, generator: Option<&Coordinate>) {
    if let Some(generator) = generator {
        let name = symbol(&call.ring.field().names()[0]);
        call.note(prose(
            "The generator {} is taken to be {}. Exact coordinates are described over {}.",
            &[&name, &algebraic::number(generator), &number_set("QQ")],
        ));
    }
}

/// Makes a line of words alone.
pub fn words(text: &str) -> Written {
    Written {
        text: text.into(),
        tex: latex::words(text).into(),
    }
}

/// Makes a line such as "2 solutions (x, y):".
pub fn heading(text: &str, ring: &Ring) -> Written {
    heading_with(text, ring, ", ")
}

/// Makes such a line with another separator between the variables.
pub fn heading_with(text: &str, ring: &Ring, separator: &str) -> Written {
    let variables = tuple(&ring.variables(), separator);
    Written {
        text: format!("{text} {}:", variables.text),
        tex: tex!(
            "{}{}\\text{{:}}",
            latex::words(&format!("{text} ")),
            variables.tex
        ),
    }
}

/// Puts a solution's multiplicity after its line, if that is above one.
pub fn with_multiplicity(line: Written, multiplicity: u64) -> Written {
    if multiplicity > 1 {
        remarked(line, &format!("multiplicity {multiplicity}"))
    } else {
        line
    }
}

/// Adds a note on how the book's answer differs, unless a short computation shows that it does not.
pub fn note_if_unlike_book(call: &mut Call, difference: &str, is_same: &dyn Fn() -> Result<bool>) {
    /// The work is counted and not timed, so that a card is the same on every machine.
    const WORK_TO_COMPARE: u64 = 5_000_000;
    const SECONDS_TO_COMPARE: f64 = 2.0;
    if !call.is_shown {
        return;
    }
    let mut verdict = None;
    let field = call.ring.field();
    field.aside(SECONDS_TO_COMPARE, &mut || {
        verdict = field.budget().within(WORK_TO_COMPARE, || Ok(is_same()?))?;
        Ok(())
    });
    match verdict {
        Some(true) => {}
        Some(false) => call.note(format!("{difference} Here the answers differ.")),
        None => call.note(format!("{difference} The answers may differ.")),
    }
}
