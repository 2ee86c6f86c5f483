//! The Euclidean algorithm in one variable (CLO 1.5), keeping the cofactors.

use super::Division;
use crate::{Error, Polynomial, Result};

/// This is a run of the Euclidean algorithm on two polynomials f and g in one variable.
#[derive(Clone, Debug)]
pub struct Euclid {
    /// Each row is (r, a, b) with r = a f + b g.
    rows: [[Polynomial; 3]; 2],
    has_failed: bool,
}

/// This is one division: dividend = quotient divisor + remainder.
#[derive(Clone, Debug)]
pub struct EuclidStep {
    /// This is f at first, and then the previous divisor.
    pub dividend: Polynomial,
    /// This is g at first, and then the previous remainder.
    pub divisor: Polynomial,
    /// The divisor goes into the dividend this often.
    pub quotient: Polynomial,
    /// This is zero, or has a lower degree than the divisor.
    pub remainder: Polynomial,
}

impl Euclid {
    /// Starts a run. It is an error if f and g use more than one variable.
    pub fn new(f: &Polynomial, g: &Polynomial) -> Result<Self> {
        let ring = f.ring();
        ring.check_same(g.ring())?;
        let used = (0..ring.arity()).filter(|&x| f.uses(x) || g.uses(x));
        if used.count() > 1 {
            return Err(Error::math(
                "The Euclidean algorithm needs polynomials in one variable. In several, use gcd.",
            ));
        }
        Ok(Self {
            rows: [
                [f.clone(), ring.one(), ring.zero()],
                [g.clone(), ring.zero(), ring.one()],
            ],
            has_failed: false,
        })
    }

    /// Does one division, or returns `None` at the end.
    pub fn step(&mut self) -> Result<Option<EuclidStep>> {
        let [upper, lower] = self.rows.clone();
        if lower[0].is_zero() {
            return Ok(None);
        }
        let mut division = Division::new(&upper[0], &lower[..1])?.finish()?;
        let quotient = division.quotients.remove(0);
        let remainder = division.remainder;
        let next = |i: usize| upper[i].sub(&quotient.mul(&lower[i])?);
        self.rows = [lower.clone(), [remainder.clone(), next(1)?, next(2)?]];
        Ok(Some(EuclidStep {
            dividend: upper[0].clone(),
            divisor: lower[0].clone(),
            quotient,
            remainder,
        }))
    }

    /// Runs to the end, and gives the monic gcd with a and b such that it is a f + b g.
    pub fn finish(mut self) -> Result<[Polynomial; 3]> {
        while self.step()?.is_some() {}
        let [[r, a, b], _] = self.rows;
        let scale = if r.is_zero() {
            r.field().one()
        } else {
            r.field().inv(r.lc())?
        };
        Ok([r.scale(&scale)?, a.scale(&scale)?, b.scale(&scale)?])
    }
}

/// Yields the divisions that are left. After an error there are no more.
impl Iterator for Euclid {
    type Item = Result<EuclidStep>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.has_failed {
            return None;
        }
        let step = self.step();
        self.has_failed = step.is_err();
        step.transpose()
    }
}
