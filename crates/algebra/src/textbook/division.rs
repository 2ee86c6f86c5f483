//! The division algorithm (CLO 2.3, Theorem 3).

use crate::{Error, Polynomial, Result};
use alloc::{format, vec, vec::Vec};

/// A division in progress: the dividend is always Σ quotients_i divisors_i + p + remainder.
pub struct Division<'a> {
    divisors: &'a [Polynomial],
    pub quotients: Vec<Polynomial>,
    pub remainder: Polynomial,
    pub p: Polynomial,
}

/// One pass of the main loop.
pub struct DivisionStep {
    /// The first divisor whose leading term divides that of p. With none, the term moves to the remainder.
    pub divisor: Option<usize>,
    /// What joins that quotient or the remainder.
    pub term: Polynomial,
    /// What is taken from p.
    pub subtracted: Polynomial,
}

impl<'a> Division<'a> {
    pub fn new(f: &Polynomial, divisors: &'a [Polynomial]) -> Result<Self> {
        if let Some(place) = divisors.iter().position(Polynomial::is_zero) {
            return Err(Error::math(format!(
                "Division by zero: divisor {} is the zero polynomial.",
                place + 1
            )));
        }
        let zero = f.ring().zero();
        Ok(Self {
            divisors,
            quotients: vec![zero.clone(); divisors.len()],
            remainder: zero,
            p: f.clone(),
        })
    }

    pub fn step(&mut self) -> Result<Option<DivisionStep>> {
        let Some(leading) = self.p.terms().first() else {
            return Ok(None);
        };
        let ring = self.p.ring();
        let divisor = self
            .divisors
            .iter()
            .position(|f| f.lm().divides(&leading.monomial));
        let (term, subtracted) = match divisor {
            Some(i) => {
                let f = &self.divisors[i];
                let term = ring.term(
                    ring.field().div(&leading.coefficient, f.lc())?,
                    leading.monomial.quotient(f.lm()),
                );
                self.quotients[i].append(&term);
                (term.clone(), term.mul(f)?)
            }
            None => {
                let term = ring.term(leading.coefficient.clone(), leading.monomial.clone());
                self.remainder.append(&term);
                (term.clone(), term)
            }
        };
        self.p = self.p.sub(&subtracted)?;
        Ok(Some(DivisionStep {
            divisor,
            term,
            subtracted,
        }))
    }

    /// Runs to the end.
    pub fn finish(mut self) -> Result<Self> {
        while self.step()?.is_some() {}
        Ok(self)
    }
}
