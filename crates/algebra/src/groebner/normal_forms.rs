//! Exact normal forms of monomials of high degree, each from that of a divisor, so that nothing
//! large is ever divided.

use super::reduction::{reduce, remainder};
use crate::{Accumulator, Monomial, Polynomial, Result, Ring};
use alloc::vec::Vec;

/// This is a basis, with the normal forms found so far.
pub(crate) struct NormalForms {
    ring: Ring,
    /// Over QQ, the basis is scaled to have no fractions.
    basis: Vec<Polynomial>,
    /// These are sorted by monomial.
    known: Vec<(Monomial, Polynomial)>,
}

impl NormalForms {
    pub fn new(ring: &Ring, basis: &[Polynomial]) -> Result<Self> {
        let integral = |g: &Polynomial| {
            if ring.field().is_rationals() {
                g.primitive()
            } else {
                Ok(g.clone())
            }
        };
        Ok(Self {
            ring: ring.clone(),
            basis: basis.iter().map(integral).collect::<Result<_>>()?,
            known: Vec::new(),
        })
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
                break self.divide(&self.ring.one())?;
            };
            divisor = divisor.with(x, divisor.exponents()[x] - 1)?;
            missing.push(x);
        };
        for x in missing.into_iter().rev() {
            divisor = divisor.with(x, divisor.exponents()[x] + 1)?;
            form = self.divide(&form.mul(&self.ring.variable(x))?)?;
            let (Ok(at) | Err(at)) = self.place(&divisor);
            self.known.insert(at, (divisor.clone(), form.clone()));
        }
        Ok(form)
    }

    /// Tells whether f, in any order of the same variables, is in the ideal.
    pub fn vanishes(&mut self, f: &Polynomial) -> Result<bool> {
        let mut sum = Accumulator::new(&self.ring);
        for term in f.primitive()?.terms() {
            sum.add(&self.of_monomial(&term.monomial)?.scale(&term.coefficient)?)?;
        }
        Ok(sum.finish()?.is_zero())
    }

    fn place(&self, monomial: &Monomial) -> core::result::Result<usize, usize> {
        self.known
            .binary_search_by(|(other, _)| other.cmp(monomial))
    }

    fn divide(&self, f: &Polynomial) -> Result<Polynomial> {
        let field = self.ring.field();
        if !field.is_rationals() || f.is_zero() {
            return remainder(f, &self.basis);
        }
        let content = f.content()?;
        let mut choose = |m: &Monomial| self.basis.iter().rposition(|g| g.lm().divides(m));
        let primitive = f.scale(&field.inv(&content)?)?;
        let reduction = reduce(&primitive, &self.basis, &mut choose, true)?;
        reduction
            .remainder
            .scale(&field.div(&content, &reduction.scale)?)
    }
}
