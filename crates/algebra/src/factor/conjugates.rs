//! From the factors over an extension of GF(p) to those over GF(p) itself.

use crate::{Polynomial, Result, Ring, Term};
use alloc::vec::Vec;

/// Multiplies conjugate factors together. There is at least one, and `base` is the ring over GF(p).
pub(super) fn over_prime_field(extended: &[Polynomial], base: &Ring) -> Result<Vec<Polynomial>> {
    let ring = extended[0].ring();
    let field = ring.field();
    let p = field.characteristic();
    let mut pending = extended
        .iter()
        .map(Polynomial::monic)
        .collect::<Result<Vec<_>>>()?;
    let conjugate = |g: &Polynomial| {
        let raise = |term: &Term| {
            Ok(Term {
                coefficient: field.pow(&term.coefficient, p)?,
                ..term.clone()
            })
        };
        Ok(Polynomial::from_sorted(
            ring,
            g.terms().iter().map(raise).collect::<Result<_>>()?,
        ))
    };
    let mut factors = Vec::new();
    while let Some(first) = pending.pop() {
        let mut product = first.clone();
        let mut next: Polynomial = conjugate(&first)?;
        while next != first {
            pending.retain(|g| *g != next);
            product = product.mul(&next)?;
            next = conjugate(&next)?;
        }
        factors.push(product.to_ring(base)?);
    }
    Ok(factors)
}
