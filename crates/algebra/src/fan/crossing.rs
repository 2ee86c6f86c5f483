//! Passing from the basis of one cone to that of a neighbour.

use crate::groebner::{certified_basis, remainder};
use crate::{Monomial, Polynomial, Result, Ring};
use alloc::vec::Vec;

/// This is the crossing of a wall, in the fan or on a walk.
///
/// At weights on the wall, the terms of greatest weight of a basis generate the same ideal from
/// either side. Those initial forms are short, so it is cheap to find their new basis.
#[derive(Clone, Debug)]
pub struct Crossing {
    /// These weights lie on the wall.
    pub weights: Vec<i32>,
    /// These are the initial forms of the basis before the wall.
    pub initial_forms: Vec<Polynomial>,
    /// This is the reduced basis of the initial forms, in an order beyond the wall.
    pub converted: Vec<Polynomial>,
}

/// Weights and degrees are below 2^31, so the sum fits.
pub fn weight_of(monomial: &Monomial, weights: &[i32]) -> i64 {
    let pairs = monomial.exponents().iter().zip(weights);
    pairs.map(|(&e, &w)| i64::from(e) * i64::from(w)).sum()
}

/// Sorts the terms of f for a ring that differs from its own only in the order.
pub fn reordered(f: &Polynomial, ring: &Ring) -> Result<Polynomial> {
    Polynomial::new(ring, f.terms().to_vec())
}

impl Crossing {
    /// The weights must lie in the closed cone of the basis, and the order of `beyond` must compare
    /// by them first.
    pub(super) fn new(basis: &[Polynomial], weights: Vec<i32>, beyond: &Ring) -> Result<Self> {
        let mut initial_forms = Vec::new();
        let mut generators = Vec::new();
        for f in basis {
            beyond.budget().spend(f.len() * weights.len())?;
            let greatest = weight_of(f.lm(), &weights);
            let form = f.filter(|monomial| weight_of(monomial, &weights) == greatest);
            generators.push(reordered(&form, beyond)?);
            initial_forms.push(form);
        }
        Ok(Self {
            weights,
            initial_forms,
            converted: certified_basis(beyond, &generators)?,
        })
    }

    /// Returns the reduced basis beyond the wall, given the one before it.
    ///
    /// A form less its old remainder lies in the ideal, and that remainder has a lower weight.
    pub(super) fn lift(&self, basis: &[Polynomial]) -> Result<Vec<Polynomial>> {
        let mut lifted = Vec::new();
        for form in &self.converted {
            let before = reordered(form, basis[0].ring())?;
            let element = before.sub(&remainder(&before, basis)?)?;
            lifted.push(reordered(&element, form.ring())?);
        }
        // Only the later, smaller elements can reduce a tail.
        for at in (0..lifted.len()).rev() {
            lifted[at] = remainder(&lifted[at], &lifted[at + 1..])?;
        }
        Ok(lifted)
    }
}
