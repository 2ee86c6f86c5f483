//! Lines and notes that the answers about solutions and components share.

use crate::eval::Call;
use crate::show::{Written, algebraic, latex, number_set, prose, symbol, tex};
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
    let tex = tex!(
        "{}\\left({}\\right)\\text{{:}}",
        latex::words(&format!("{text} ")),
        latex::joined(&ring.variables())
    );
    Written {
        text: format!("{text} ({}):", ring.names().join(", ")),
        tex,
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
