//! Exact normal forms of monomials of high degree, each from that of a divisor, so that nothing
//! large is ever divided.

use super::reduction::remainder;
use crate::{Monomial, Polynomial, Result, Ring};
use alloc::vec::Vec;

/// This is a basis, with the normal forms found so far.
pub(super) struct NormalForms {
    ring: Ring,
    basis: Vec<Polynomial>,
    /// These are sorted by monomial.
    known: Vec<(Monomial, Polynomial)>,
}

impl NormalForms {
    pub fn new(ring: &Ring, basis: &[Polynomial]) -> Self {
        Self {
            ring: ring.clone(),
            basis: basis.to_vec(),
            known: Vec::new(),
        }
    }

    pub fn of_monomial(&mut self, monomial: &Monomial) -> Result<Polynomial> {
        let mut divisor = monomial.clone();
        let mut missing = Vec::new();
        let mut form = loop {
            self.ring.budget().spend(100)?;
            if let Ok(at) = self.place(&divisor) {
                break self.known[at].1.clone();
            }
            let Some(x) = divisor.support().last() else {
                break remainder(&self.ring.one(), &self.basis)?;
            };
            divisor = divisor.with(x, divisor.exponents()[x] - 1)?;
            missing.push(x);
        };
        for x in missing.into_iter().rev() {
            divisor = divisor.with(x, divisor.exponents()[x] + 1)?;
            form = remainder(&form.mul(&self.ring.variable(x))?, &self.basis)?;
            let (Ok(at) | Err(at)) = self.place(&divisor);
            self.known.insert(at, (divisor.clone(), form.clone()));
        }
        Ok(form)
    }

    fn place(&self, monomial: &Monomial) -> core::result::Result<usize, usize> {
        self.known
            .binary_search_by(|(other, _)| other.cmp(monomial))
    }
}
