//! Finding variables by their names.

use crate::error::{Error, Result};
use staircase_algebra::{Polynomial, Ring};
use staircase_syntax::is_same_word;

/// Extends a ring by those of some variables that it lacks.
pub fn with_variables(ring: &Ring, names: &[String]) -> Ring {
    let lacking: Vec<&String> = names
        .iter()
        .filter(|name| variable(ring, name).is_err())
        .collect();
    if lacking.is_empty() {
        ring.clone()
    } else {
        ring.extended(&lacking)
    }
}

/// Finds a variable of the ring or a generator of its field.
pub fn variable(ring: &Ring, name: &str) -> Result<Polynomial> {
    let among = |names: &[String]| {
        names
            .iter()
            .position(|known| known == name)
            .or_else(|| names.iter().position(|known| is_same_word(known, name)))
    };
    match among(ring.names()) {
        Some(x) => Ok(ring.variable(x)),
        None => match among(ring.field().names()) {
            Some(generator) => Ok(ring.constant(ring.field().generator(generator)?)),
            None => Err(Error::name(format!(
                "{name} is not a variable of this ring."
            ))),
        },
    }
}
