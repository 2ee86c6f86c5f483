//! One variable over a number field, through the norm (Trager).

use super::integer;
use crate::{Dense, Order, Result, Ring, gcd, random::Random, resultant};
use alloc::{vec, vec::Vec};

/// Returns the monic irreducible factors of a monic square-free polynomial.
pub(super) fn split(f: &Dense, random: &mut Random) -> Result<Vec<Dense>> {
    let field = f.field();
    let Some(minimal) = field.minimal_polynomial() else {
        return Ok(vec![f.clone()]);
    };
    let ring = Ring::new(field.clone(), vec![], Order::LEX).extended(&["x"]);
    let mut shift = 0;
    loop {
        // Some shift of x by a multiple of the generator makes the norm square-free.
        let offset = field.mul(&field.generator(0)?, &field.integer(shift))?;
        let shifted = f
            .to_polynomial(&ring, 0)?
            .translate(core::slice::from_ref(&offset))?;
        let flat = shifted.flatten()?;
        let norm = resultant(&minimal.to_ring(flat.ring())?, &flat, 1)?;
        if gcd(&norm, &norm.derivative(0)?)?.is_constant() {
            let mut factors = Vec::new();
            for part in integer::split(&norm.to_dense(0)?, random)? {
                let common = gcd(&shifted, &part.to_polynomial(&ring, 0)?)?;
                factors.push(common.translate(&[field.neg(&offset)])?.to_dense(0)?);
            }
            return Ok(factors);
        }
        shift += 1;
    }
}
