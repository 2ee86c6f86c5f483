//! The way back from residues to integers and fractions.

use super::bit_length;
use crate::residues::Prime;
use crate::{Budget, Integer, Rational, Result, modular};
use alloc::vec::Vec;
use dashu_int::ops::RemEuclid;

/// A modulus of up to this many bits has no room for the margin that likely fractions need.
const SMALL_MODULUS_BITS: usize = 128;

/// These are integers known modulo a growing product of primes, each the least in size that fits.
#[derive(Clone, Debug)]
pub struct Lift {
    /// These are the integers, as far as they are known.
    pub values: Vec<Integer>,
    modulus: Integer,
    primes: usize,
    is_stable: bool,
}

impl Lift {
    /// Starts with so many integers, of which nothing is known.
    pub fn new(length: usize) -> Self {
        Self {
            values: alloc::vec![Integer::ZERO; length],
            modulus: Integer::ONE,
            primes: 0,
            is_stable: false,
        }
    }

    /// Returns how many primes have been taken in.
    pub fn primes(&self) -> usize {
        self.primes
    }

    /// Tells whether the last prime changed no value. Then the values are likely to be the true
    /// integers.
    pub fn is_stable(&self) -> bool {
        self.is_stable
    }

    /// Returns the bit length of the product of the primes.
    pub fn bits(&self) -> usize {
        bit_length(&self.modulus)
    }

    /// Returns the values as fractions, if the modulus is large enough for them all.
    pub fn fractions(&self, budget: &Budget) -> Result<Option<Vec<Rational>>> {
        if self.bits() <= SMALL_MODULUS_BITS {
            let fractions = self
                .values
                .iter()
                .map(|value| modular::reconstruct(value, &self.modulus));
            return Ok(fractions.collect());
        }
        let Some((numerators, denominator)) = self.over_one_denominator(budget)? else {
            return Ok(None);
        };
        Ok(Some(
            numerators
                .into_iter()
                .map(|n| Rational::new(n, denominator.clone()))
                .collect(),
        ))
    }

    /// Returns the values as numerators over one denominator, if the modulus is large enough.
    ///
    /// Times the denominator so far, most values are integers already, and need no Euclidean
    /// algorithm.
    pub fn over_one_denominator(&self, budget: &Budget) -> Result<Option<(Vec<Integer>, Integer)>> {
        let mut numerators: Vec<Integer> = Vec::new();
        let mut denominator = Integer::ONE;
        for value in &self.values {
            budget.spend((self.bits() / 64).pow(2))?;
            let mut scaled: Integer = (value * &denominator).rem_euclid(&self.modulus).into();
            if (&scaled << 1) > self.modulus {
                scaled -= &self.modulus;
            }
            if scaled.is_zero() {
                numerators.push(scaled);
                continue;
            }
            let Some((numerator, more)) = modular::likely_fraction(scaled, &self.modulus, budget)?
            else {
                return Ok(None);
            };
            if !more.is_one() {
                numerators.iter_mut().for_each(|earlier| *earlier *= &more);
                denominator *= more;
            }
            numerators.push(numerator);
        }
        Ok(Some((numerators, denominator)))
    }

    /// Takes in the residues modulo one more prime, and tells whether any value changed. A value
    /// that is new was zero modulo the earlier primes.
    pub fn include(&mut self, prime: Prime, residues: &[u32]) -> bool {
        let p = prime.0;
        let inverse = prime.inverse(prime.residue(&self.modulus));
        let mut changed = false;
        self.values
            .resize(self.values.len().max(residues.len()), Integer::ZERO);
        for (value, residue) in self.values.iter_mut().zip(residues) {
            let digit = prime.mul(prime.sub(*residue, prime.residue(value)), inverse);
            changed |= digit != 0;
            // A digit of either sign keeps the value least in size.
            let balanced = digit as i32 - if digit > p / 2 { p as i32 } else { 0 };
            *value += &self.modulus * Integer::from(balanced);
        }
        self.modulus *= Integer::from(p);
        self.primes += 1;
        self.is_stable = !changed;
        changed
    }
}
