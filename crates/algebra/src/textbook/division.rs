//! The division algorithm (CLO 2.3, Theorem 3).

use crate::{Error, Polynomial, Result};
use alloc::{format, vec, vec::Vec};

/// This is a division in progress: the dividend is always Σ quotients_i divisors_i + p + remainder.
#[derive(Clone, Debug)]
pub struct Division<'a> {
    divisors: &'a [Polynomial],
    /// There is one quotient for each divisor.
    pub quotients: Vec<Polynomial>,
    /// No leading term of a divisor divides a term of this.
    pub remainder: Polynomial,
    /// This is what is still to be divided. It is zero at the end.
    pub p: Polynomial,
    has_failed: bool,
}

/// This is one pass of the main loop.
#[derive(Clone, Debug)]
pub struct DivisionStep {
    /// This is the first divisor whose leading term divides that of p. With none, the term moves to
    /// the remainder.
    pub divisor: Option<usize>,
    /// This term joins that quotient or the remainder.
    pub term: Polynomial,
    /// This is taken from p.
    pub subtracted: Polynomial,
}

impl<'a> Division<'a> {
    /// Starts to divide f by an ordered list. It is an error if a divisor is zero.
    pub fn new(f: &Polynomial, divisors: &'a [Polynomial]) -> Result<Self> {
        f.ring().check_members(divisors)?;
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
            has_failed: false,
        })
    }

    /// Takes one step, or returns `None` at the end.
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

/// Yields the steps that are left. After an error there are no more.
impl Iterator for Division<'_> {
    type Item = Result<DivisionStep>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.has_failed {
            return None;
        }
        let step = self.step();
        self.has_failed = step.is_err();
        step.transpose()
    }
}
