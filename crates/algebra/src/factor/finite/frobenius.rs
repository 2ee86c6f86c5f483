//! Raising to the power q, the size of the field, modulo a polynomial. That map is linear, and it
//! takes g(x) to g(x^q).

use super::forms::Form;
use crate::{Integer, Result};
use alloc::{vec, vec::Vec};
use dashu_int::ops::BitTest;

/// A table of powers has at most this many coefficients, to bound its memory.
const LARGEST_TABLE: usize = 2_000_000;

/// This takes g(x) to g(h) modulo a polynomial, by Brent and Kung's method: g is cut in blocks, and
/// each block is a combination of the first powers of h.
pub struct Composition<P> {
    /// These are 1, h, h² and so on.
    powers: Vec<P>,
    /// This is the next power, which shifts by one block.
    stride: P,
}

/// Chooses the size of a block, for a modulus of this degree and so many compositions.
fn block_size(degree: usize, uses: usize) -> usize {
    degree
        .saturating_mul(uses)
        .isqrt()
        .min(degree)
        .min(LARGEST_TABLE / degree)
        .max(1)
}

impl<P: Form> Composition<P> {
    /// Prepares for about so many `uses`, modulo a polynomial of this degree.
    pub fn new(h: &P, modulus: &P::Modulus, degree: usize, uses: usize) -> Result<Self> {
        let mut powers = vec![h.power_of_x(0)];
        let mut stride = h.clone();
        for _ in 1..block_size(degree, uses) {
            let next = stride.mul_modulo(h, modulus)?;
            powers.push(core::mem::replace(&mut stride, next));
        }
        Ok(Self { powers, stride })
    }

    pub fn apply(&self, g: &P, modulus: &P::Modulus) -> Result<P> {
        let size = self.powers.len();
        let mut sum = g.sub(g)?;
        for block in (0..=g.degree() / size).rev() {
            sum = g.add_rows(
                block * size,
                &self.powers,
                sum.mul_modulo(&self.stride, modulus)?,
            )?;
        }
        Ok(sum)
    }
}

pub struct Frobenius<P: Form> {
    /// This is the remainder of x^q.
    pub of_x: P,
    pub modulus: P::Modulus,
    size: Integer,
    /// Without this, the power is found by squaring, which is quicker in a small field.
    composition: Option<Composition<P>>,
}

impl<P: Form> Frobenius<P> {
    /// Prepares for about so many `uses`, modulo a polynomial of positive degree.
    pub fn new(f: &P, uses: usize) -> Result<Self> {
        let size = f.field().size().unwrap_or_default();
        let modulus = f.prepared();
        let of_x = f.power_of_x(1).div_rem(f)?.1.pow_modulo(&size, &modulus)?;
        let blocks = f.degree() / block_size(f.degree(), uses);
        let composition = (uses > 0 && blocks < size.bit_len())
            .then(|| Composition::new(&of_x, &modulus, f.degree(), uses))
            .transpose()?;
        Ok(Self {
            of_x,
            modulus,
            size,
            composition,
        })
    }

    pub fn apply(&self, g: &P) -> Result<P> {
        match &self.composition {
            Some(composition) => composition.apply(g, &self.modulus),
            None => g.pow_modulo(&self.size, &self.modulus),
        }
    }
}
