//! Writing points, varieties and parametrizations.

use super::{Show, Written, latex, strings, symbol, tex};
use crate::object::Parametrization;
use crate::wire::Value;
use staircase_algebra::Ideal;

/// Writes `(a, b)` or, with another separator, `(a : b)`.
pub fn tuple<T: Show>(parts: &[T], separator: &str) -> Written {
    let texts: Vec<String> = parts.iter().map(Show::text).collect();
    let spaced = if separator == ", " { ",\\ " } else { separator };
    Written {
        text: format!("({})", texts.join(separator)),
        tex: latex::bracketed(latex::join(parts.len(), spaced, &|at| parts[at].tex())),
    }
}

/// Writes a line such as `x = t^2` for each coordinate.
pub fn parametrization(Parametrization { map, .. }: &Parametrization) -> (Value, Written) {
    let names = map.target().names();
    let coordinates = map.coordinates();
    let mut lines: Vec<Written> = Vec::new();
    for (name, value) in names.iter().zip(coordinates) {
        lines.push(Written {
            text: format!("{name} = {}", value.text()),
            tex: tex!("{} = {}", symbol(name).tex, latex::full_size(value.tex())),
        });
    }
    for f in map.source().generators() {
        lines.push(Written {
            text: format!("where {f} = 0"),
            tex: tex!("\\text{{where }}{} = 0", f.tex()),
        });
    }
    let value = Value::Parametrization {
        coordinates: coordinates.iter().map(Show::text).collect(),
        parameters: map.source().ring().names().to_vec(),
        variables: names.to_vec(),
        conditions: strings(map.source().generators()),
        control_polygon: None,
    };
    let texts: Vec<String> = lines.iter().map(Show::text).collect();
    let has_fraction = coordinates.iter().any(|own| own.as_polynomial().is_none());
    let gap = if has_fraction {
        " \\\\[10pt] "
    } else {
        " \\\\[4pt] "
    };
    let tex = latex::join(lines.len(), gap, &|at| lines[at].tex());
    (
        value,
        Written {
            text: texts.join("\n"),
            tex,
        },
    )
}

/// Writes `V(f, g)`.
pub fn variety(ideal: &Ideal) -> Written {
    let generators = if ideal.is_zero() {
        "0".into()
    } else {
        latex::joined(ideal.generators())
    };
    Written {
        text: format!("V({})", ideal.text()),
        tex: tex!("\\mathbf{{V}}{}", latex::bracketed(generators)),
    }
}
