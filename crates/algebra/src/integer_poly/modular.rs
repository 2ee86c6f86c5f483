//! Dense polynomials modulo primes below 2^31, and the way back to the integers.

use super::{IntegerPoly, bit_length};
use crate::{Integer, Rational, modular};
use alloc::vec::Vec;

/// This is a prime below 2^31, with the arithmetic modulo it. A polynomial is a list of residues,
/// the constant first and the last not zero.
#[derive(Clone, Copy, Debug)]
pub struct Prime(pub u64);

impl Prime {
    /// Yields the primes below 2^31, descending.
    pub fn all() -> impl Iterator<Item = Self> {
        // Most problems need only these, and are spared the search.
        const LARGEST: [u64; 6] = [
            2147483647, 2147483629, 2147483587, 2147483579, 2147483563, 2147483549,
        ];
        let rest = (3..LARGEST[5] as u32)
            .rev()
            .filter(|&n| modular::is_prime(n));
        LARGEST.into_iter().chain(rest.map(u64::from)).map(Self)
    }

    /// Raises a residue to a power.
    pub fn power(self, base: u64, exponent: u64) -> u64 {
        modular::power(base as u32, exponent as u32, self.0 as u32).into()
    }

    /// Returns the inverse of a non-zero residue.
    pub fn inverse(self, a: u64) -> u64 {
        modular::inverse(a as u32, self.0 as u32).into()
    }

    /// Returns the residue of an integer.
    pub fn residue(self, n: &Integer) -> u64 {
        modular::residue(n, self.0 as u32).into()
    }

    /// Returns the image of a polynomial.
    pub fn reduce(self, f: &IntegerPoly) -> Vec<u64> {
        let mut image = f.coefficients().iter().map(|c| self.residue(c)).collect();
        trim(&mut image);
        image
    }

    /// Returns the value of a polynomial at a residue.
    pub fn evaluate(self, f: &[u64], x: u64) -> u64 {
        f.iter().rev().fold(0, |sum, c| (sum * x + c) % self.0)
    }

    /// Replaces f by its remainder on division by g, which is not zero.
    pub fn remainder(self, f: &mut Vec<u64>, g: &[u64]) {
        let n = g.len() - 1;
        let inverse = self.inverse(g[n]);
        while f.len() > n {
            let factor = (self.0 - f.pop().unwrap_or(0)) * inverse % self.0;
            let start = f.len() - n;
            for (a, b) in f[start..].iter_mut().zip(g) {
                *a = (*a + factor * b) % self.0;
            }
            trim(f);
        }
    }

    /// Returns the gcd whose leading coefficient is `leading`.
    pub fn gcd(self, mut f: Vec<u64>, mut g: Vec<u64>, leading: u64) -> Vec<u64> {
        while !g.is_empty() {
            self.remainder(&mut f, &g);
            core::mem::swap(&mut f, &mut g);
        }
        let factor = f.last().map_or(0, |&c| self.inverse(c) * leading % self.0);
        for c in &mut f {
            *c = *c * factor % self.0;
        }
        f
    }
}

fn trim(f: &mut Vec<u64>) {
    while f.last() == Some(&0) {
        f.pop();
    }
}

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
    pub fn fractions(&self) -> Option<Vec<Rational>> {
        self.values
            .iter()
            .map(|value| modular::reconstruct(value, &self.modulus))
            .collect()
    }

    /// Takes in the residues modulo one more prime, and tells whether any value changed. A value
    /// that is new was zero modulo the earlier primes.
    pub fn include(&mut self, prime: Prime, residues: &[u64]) -> bool {
        let p = prime.0;
        let inverse = prime.inverse(prime.residue(&self.modulus));
        let mut changed = false;
        self.values
            .resize(self.values.len().max(residues.len()), Integer::ZERO);
        for (value, residue) in self.values.iter_mut().zip(residues) {
            let digit = (residue + p - prime.residue(value)) * inverse % p;
            changed |= digit != 0;
            // A digit of either sign keeps the value least in size.
            let balanced = digit as i64 - if digit > p / 2 { p as i64 } else { 0 };
            *value += &self.modulus * Integer::from(balanced);
        }
        self.modulus *= Integer::from(p);
        self.primes += 1;
        self.is_stable = !changed;
        changed
    }
}
