//! Greatest common divisors by primes and trial division, and square-free decomposition.

use super::{
    IntegerPoly,
    modular::{Lift, Prime},
};
use crate::{Budget, Error, Result};
use alloc::vec::Vec;

impl IntegerPoly {
    /// Returns the gcd over QQ, made [primitive](Self::primitive). It is zero only if both
    /// polynomials are.
    pub fn gcd(&self, other: &Self, budget: &Budget) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok((self + other).primitive());
        }
        if self.degree() == 0 || other.degree() == 0 {
            return Ok(Self::one());
        }
        let leading = num_integer::Integer::gcd(self.leading(), other.leading());
        let mut lift = Lift::new(self.0.len() + 1);
        for prime in Prime::all().filter(|prime| prime.residue(&leading) != 0) {
            budget.spend(
                self.0
                    .len()
                    .saturating_mul(other.0.len())
                    .saturating_add(self.words() + other.words()),
            )?;
            let image = prime.gcd(
                prime.reduce(self),
                prime.reduce(other),
                prime.residue(&leading),
            );
            if image.len() == 1 {
                return Ok(Self::one());
            }
            // An unlucky prime gives too high a degree, never too low.
            if image.len() < lift.values.len() {
                lift = Lift::new(image.len());
            }
            if image.len() == lift.values.len() && !lift.include(prime, &image) {
                let gcd = Self::new(lift.values.clone()).primitive();
                if self.divide_exactly(&gcd, budget)?.is_some()
                    && other.divide_exactly(&gcd, budget)?.is_some()
                {
                    return Ok(gcd);
                }
            }
        }
        Err(Error::limit("The coefficients of this gcd are too large."))
    }

    /// Returns the quotient by a polynomial that is known to divide this one in ZZ\[x\].
    pub fn cofactor(&self, divisor: &Self, budget: &Budget) -> Result<Self> {
        self.divide_exactly(divisor, budget)?
            .ok_or_else(|| Error::math("The division is not exact."))
    }

    /// Returns the primitive polynomial with the same roots, each once.
    pub fn squarefree_part(&self, budget: &Budget) -> Result<Self> {
        if self.is_zero() {
            return Ok(Self::default());
        }
        Ok(self
            .cofactor(&self.gcd(&self.derivative(), budget)?, budget)?
            .primitive())
    }

    /// Returns primitive, square-free, coprime and non-constant factors, by ascending multiplicity
    /// (Yun's algorithm).
    pub fn squarefree_decomposition(&self, budget: &Budget) -> Result<Vec<(Self, usize)>> {
        let mut factors = Vec::new();
        let mut rest = self.primitive();
        let mut slope = rest.derivative();
        let mut multiplicity = 0;
        while rest.degree() > 0 {
            let factor = rest.gcd(&slope, budget)?;
            rest = rest.cofactor(&factor, budget)?;
            slope = &slope.cofactor(&factor, budget)? - &rest.derivative();
            if multiplicity > 0 && factor.degree() > 0 {
                factors.push((factor, multiplicity));
            }
            multiplicity += 1;
        }
        Ok(factors)
    }
}
