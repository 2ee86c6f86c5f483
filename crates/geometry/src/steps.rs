//! Round values for a parameter that moves in steps.

use staircase_algebra::{Error, Integer, Rational, Result, Scalar};

/// A range is cut into steps only if its width has at most this many bits.
const MAX_BITS: usize = 500;

/// Returns n/d.
pub fn fraction(n: i64, d: i64) -> Rational {
    Rational::new(n.into(), d.into())
}

/// Returns the last of the values `from + k step` that is not above this one.
pub fn snapped(value: &Rational, from: &Rational, step: &Rational) -> Rational {
    from + ((value - from) / step).floor() * step
}

/// Returns the largest of 1, 2 and 5 times a power of ten that cuts a width into at least so many
/// parts.
pub fn round_step(width: &Rational, parts: i64) -> Result<Rational> {
    if Scalar::from(width.clone()).bits() > MAX_BITS {
        return Err(Error::limit(
            "The ends of this range have too many digits for a slider.",
        ));
    }
    let most = width / Integer::from(parts);
    let ten = Integer::from(10);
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
