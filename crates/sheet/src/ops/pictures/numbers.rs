//! Coefficients such as √2 in a picture.

use super::plane::check_coefficients;
use crate::error::{Error, Result};
use crate::show::{self, Show};
use staircase_algebra::Polynomial;
use staircase_algebra::internal::real::rational_to_f64;
use staircase_geometry::internal::numbers::{has_values, real_value, rounded};

/// Refuses coefficients that are neither real numbers nor residues.
pub fn check_real(polynomials: &[Polynomial]) -> Result<()> {
    for f in polynomials {
        if !has_values(f.field()) {
            check_coefficients(std::slice::from_ref(f))?;
            continue;
        }
        for term in f.terms() {
            if real_value(f.field(), &term.coefficient)?.is_none() {
                let text = show::brief(f.ring().constant(term.coefficient.clone()).text());
                return Err(Error::math(format!(
                    "A picture needs real numbers, and {text} is not real."
                )));
            }
        }
    }
    Ok(())
}

/// Gives the coordinates of a point, which must be real constants, as doubles.
pub fn position<const N: usize>(point: &[Polynomial]) -> Result<[f64; N]> {
    let mut position = [0.0; N];
    for (coordinate, f) in position.iter_mut().zip(point) {
        let constant = rounded(f)?.as_constant();
        let value = constant.as_ref().and_then(|own| own.as_rational());
        *coordinate = value.map_or(0.0, rational_to_f64);
    }
    Ok(position)
}
