//! The characteristic polynomial of a remainder, from the traces of its powers (Shoup).

use super::{Modulus, Prime};
use alloc::{vec, vec::Vec};

impl Prime {
    /// Returns the monic polynomial whose roots are the values of g at the roots of f. The degree
    /// of f must be above that of g, above zero, and below the prime.
    pub fn characteristic(self, g: &[u32], f: &[u32]) -> Vec<u32> {
        // Newton's identities give each coefficient from the higher ones.
        let mut descending = self.power_sums(g, &self.leading_with(f, 1));
        descending.reverse();
        let mut coefficients = vec![1];
        for k in 1..f.len() {
            let sum = self.dot(&coefficients, &descending[descending.len() - 1 - k..]);
            coefficients.push(self.sub(0, self.mul(sum, self.inverse(k as u32))));
        }
        coefficients.reverse();
        coefficients
    }

    /// Lists the sums of 1, g, g^2 and so on over the roots of a monic f, at least up to its
    /// degree.
    ///
    /// Each power is a giant step times a baby step. For a giant step G, the series G f' / f in 1/x
    /// has the sums of G, G x, G x^2 and so on, and these give the sum of G times any remainder.
    fn power_sums(self, g: &[u32], f: &[u32]) -> Vec<u32> {
        let degree = f.len() - 1;
        let modulus = Modulus::new(self, f);
        let mut babies = vec![vec![1]];
        let mut stride = g.to_vec();
        for _ in 0..degree.isqrt() {
            let next = modulus.product(&stride, g);
            babies.push(core::mem::replace(&mut stride, next));
        }
        let reversed = |f: &[u32], length: usize| -> Vec<u32> {
            let coefficient = |at: usize| f.get(at).copied().unwrap_or(0);
            (0..length).rev().map(coefficient).collect()
        };
        let reciprocal = self.reciprocal(&reversed(f, degree + 1), degree);
        let mut giant = self.derivative(f);
        let mut sums = Vec::new();
        while sums.len() <= degree {
            let series = self.low_product(&reversed(&giant, degree), &reciprocal, degree);
            sums.extend(babies.iter().map(|baby| self.dot(baby, &series)));
            giant = modulus.product(&giant, &stride);
        }
        sums
    }
}
