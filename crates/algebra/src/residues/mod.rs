//! The shared layer of fast arithmetic in one variable, modulo a prime below 2^31.
//!
//! A polynomial is a list of residues, the constant first and the last not zero. Nothing here
//! spends the budget: a caller does, and [`product_cost`] helps it.

mod bits;
mod euclid;
mod lockstep;
mod primes;
mod product;
#[cfg(test)]
mod tests;
mod traces;

pub(crate) use bits::{BitModulus, Bits};
pub use product::{Modulus, product_cost};

use crate::integer_poly::IntegerPoly;
use crate::{Integer, modular};
use alloc::vec::Vec;

/// This is a prime below 2^31, with the arithmetic modulo it.
#[derive(Clone, Copy, Debug)]
pub struct Prime(pub u32);

impl Prime {
    /// Adds two residues.
    #[inline]
    pub fn add(self, a: u32, b: u32) -> u32 {
        let sum = a + b;
        sum.min(sum.wrapping_sub(self.0))
    }

    /// Subtracts one residue from another.
    #[inline]
    pub fn sub(self, a: u32, b: u32) -> u32 {
        self.add(a, self.0 - b)
    }

    /// Multiplies two residues.
    #[inline]
    pub fn mul(self, a: u32, b: u32) -> u32 {
        modular::multiply(a, b, self.0)
    }

    /// Raises a residue to a power.
    pub fn power(self, base: u32, exponent: usize) -> u32 {
        modular::power(base, exponent as u32, self.0)
    }

    /// Returns the inverse of a non-zero residue.
    pub fn inverse(self, a: u32) -> u32 {
        modular::inverse(a, self.0)
    }

    /// Returns the residue of an integer.
    pub fn residue(self, n: &Integer) -> u32 {
        modular::residue(n, self.0)
    }

    /// Returns the sum of the products of two lists, place by place.
    pub fn dot(self, a: &[u32], b: &[u32]) -> u32 {
        staircase_lanes::dot_modulo(a, b, self.0)
    }

    /// Adds `factor` times `source` to `target`, place by place.
    pub fn add_multiple(self, target: &mut [u32], factor: u32, source: &[u32]) {
        if factor != 0 {
            staircase_lanes::add_multiple(target, factor, source, self.0);
        }
    }

    /// Multiplies each entry of a list by a residue.
    pub fn scale(self, row: &mut [u32], factor: u32) {
        staircase_lanes::scale(row, factor, self.0);
    }

    /// Returns the image of a polynomial.
    pub fn reduce(self, f: &IntegerPoly) -> Vec<u32> {
        trimmed(f.coefficients().iter().map(|c| self.residue(c)).collect())
    }

    /// Returns f + factor g.
    pub fn combination(self, f: &[u32], factor: u32, g: &[u32]) -> Vec<u32> {
        let mut sum = f.to_vec();
        sum.resize(f.len().max(g.len()), 0);
        self.add_multiple(&mut sum, factor, g);
        trimmed(sum)
    }

    /// Returns the multiple of f whose leading coefficient is `leading`. Zero stays zero.
    pub fn leading_with(self, f: &[u32], leading: u32) -> Vec<u32> {
        let factor = f
            .last()
            .map_or(0, |&own| self.mul(self.inverse(own), leading));
        self.combination(&[], factor, f)
    }

    /// Returns the derivative.
    pub fn derivative(self, f: &[u32]) -> Vec<u32> {
        let terms = f.iter().enumerate().skip(1);
        trimmed(terms.map(|(power, &c)| self.mul(c, power as u32)).collect())
    }

    /// Returns the monic polynomial with the roots of a monic f, each once. The degree of f must be
    /// below the prime.
    pub fn squarefree_part(self, f: &[u32]) -> Vec<u32> {
        let repeated = self.gcd(f.to_vec(), self.derivative(f));
        self.div_rem(f.to_vec(), &repeated).0
    }

    /// Returns monic, square-free and coprime factors, each with its multiplicity, ascending (Yun's
    /// algorithm). The degree of f must be below the prime.
    pub fn squarefree_decomposition(self, f: &[u32]) -> Vec<(Vec<u32>, usize)> {
        let mut factors = Vec::new();
        let mut rest = f.to_vec();
        let mut slope = self.derivative(f);
        let mut multiplicity = 0;
        while rest.len() > 1 {
            let factor = self.gcd(rest.clone(), slope.clone());
            rest = self.div_rem(rest, &factor).0;
            slope = self.div_rem(slope, &factor).0;
            slope = self.combination(&slope, self.0 - 1, &self.derivative(&rest));
            if multiplicity > 0 && factor.len() > 1 {
                factors.push((factor, multiplicity));
            }
            multiplicity += 1;
        }
        factors
    }

    /// Returns the value of a polynomial at a residue.
    pub fn evaluate(self, f: &[u32], x: u32) -> u32 {
        f.iter()
            .rev()
            .fold(0, |sum, &c| self.add(self.mul(sum, x), c))
    }

    /// Lists the first so many powers of a residue, from 1 on.
    pub fn powers(self, x: u32, count: usize) -> Vec<u32> {
        let all = core::iter::successors(Some(1), |&power| Some(self.mul(power, x)));
        all.take(count).collect()
    }
}

/// Drops the zeros at the end of a list.
pub fn trimmed(mut f: Vec<u32>) -> Vec<u32> {
    while f.last() == Some(&0) {
        f.pop();
    }
    f
}
