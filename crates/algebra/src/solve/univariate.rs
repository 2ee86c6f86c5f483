//! Moving a polynomial in one variable between the integers and a field.

use crate::integer_poly::IntegerPoly;
use crate::{Dense, Field, Order, Polynomial, Result, Ring, irreducible_factors};
use alloc::{vec, vec::Vec};

/// Writes a polynomial with integer coefficients in the variable `x` of a ring.
pub fn in_variable(f: &IntegerPoly, ring: &Ring, x: usize) -> Result<Polynomial> {
    Dense::from_integers(ring.field(), f).to_polynomial(ring, x)
}

/// Returns the distinct irreducible factors over QQ.
pub(super) fn factors_of(f: &IntegerPoly, rationals: &Field) -> Result<Vec<IntegerPoly>> {
    let ring = Ring::new(rationals.clone(), vec!["t".into()], Order::LEX);
    let factors = irreducible_factors(&in_variable(f, &ring, 0)?)?;
    factors
        .iter()
        .map(|factor| Ok(factor.to_dense(0)?.to_integers()))
        .collect()
}
