//! Resultants at many points at once.
//!
//! At nearly all points Euclid's algorithm meets the same degrees. So each coefficient is a row with
//! an entry for every point, and each step is a few long loops of the vector kernel.
//!
//! That kernel divides each product by R = 2^32 (Montgomery). So an entry a stands for a / R.

use super::Prime;
use alloc::{vec, vec::Vec};

/// This has an entry for each point.
type Row = Vec<u32>;

/// This is the arithmetic of rows.
struct Lockstep {
    prime: Prime,
    zeros: Row,
    /// Each entry is R, which stands for 1.
    ones: Row,
}

impl Prime {
    /// Returns the resultant in y of two polynomials at each value of x, modulo an odd prime. Each
    /// is given by its coefficients in y, which are polynomials in x, and keeps that degree.
    pub fn resultants_at(self, pair: [&[Vec<u32>]; 2], xs: &[u32]) -> Vec<u32> {
        let r = self.power(2, 32);
        let rows = Lockstep {
            prime: self,
            zeros: vec![0; xs.len()],
            ones: vec![r; xs.len()],
        };
        let [f, g] = rows.values(pair, xs);
        // The entries stand for f / R and g / R, and the resultant has this degree in them.
        let scale = self.power(r, f.len() + g.len() - 2);
        let [numerators, denominators] = rows.resultants(f, g);
        let resultant = |at: usize| {
            if denominators[at] == 0 {
                let value = |c: &Vec<u32>| self.evaluate(c, xs[at]);
                let [f, g] = pair.map(|f| f.iter().map(value).collect());
                return self.resultant(f, g);
            }
            self.mul(
                self.mul(numerators[at], scale),
                self.inverse(denominators[at]),
            )
        };
        (0..xs.len()).map(resultant).collect()
    }
}

impl Lockstep {
    fn multiply(&self, row: &mut [u32], factors: &[u32]) {
        staircase_lanes::cross(row, factors, &self.zeros, &self.zeros, self.prime.0);
    }

    fn multiply_by_power(&self, row: &mut [u32], base: &[u32], exponent: usize) {
        for _ in 0..exponent {
            self.multiply(row, base);
        }
    }

    /// Evaluates each coefficient at all the points.
    fn values(&self, pair: [&[Vec<u32>]; 2], xs: &[u32]) -> [Vec<Row>; 2] {
        let mut points = xs.to_vec();
        self.prime.scale(&mut points, self.prime.power(2, 32));
        pair.map(|f| {
            let mut rows = vec![self.zeros.clone(); f.len()];
            let mut powers = vec![1; xs.len()];
            for power in 0..f.iter().map(Vec::len).max().unwrap_or(0) {
                for (row, coefficient) in rows.iter_mut().zip(f) {
                    let factor = coefficient.get(power).copied().unwrap_or(0);
                    self.prime.add_multiple(row, factor, &powers);
                }
                self.multiply(&mut powers, &points);
            }
            rows
        })
    }

    /// Gives each resultant as a numerator and a denominator, by remainders without fractions. The
    /// denominator is zero at a point where a divisor has lost its degree.
    fn resultants(&self, mut f: Vec<Row>, mut g: Vec<Row>) -> [Row; 2] {
        let prime = self.prime;
        let mut numerators = self.ones.clone();
        let mut denominators = self.ones.clone();
        // Each scaling of f multiplies the resultant by a power, the degree of g. This is the
        // product of the scales, and goes into the denominator once for each degree that g loses.
        let mut scales = self.ones.clone();
        while let Some((leading, lower)) = g.split_last() {
            let m = f.len() - 1;
            let n = lower.len();
            if n == 0 {
                self.multiply_by_power(&mut numerators, leading, m);
                return [numerators, denominators];
            }
            while f.len() > n {
                let mut factors = f.pop().unwrap_or_default();
                prime.scale(&mut factors, prime.0 - 1);
                let start = f.len() - n;
                for (power, row) in f.iter_mut().enumerate() {
                    let other = power
                        .checked_sub(start)
                        .map_or(&self.zeros, |at| &lower[at]);
                    staircase_lanes::cross(row, leading, other, &factors, prime.0);
                }
                self.multiply(&mut scales, leading);
            }
            while f.last() == Some(&self.zeros) {
                f.pop();
            }
            self.multiply_by_power(&mut numerators, leading, m + 1 - f.len());
            self.multiply_by_power(&mut denominators, &scales, (n + 1 - f.len()).min(n));
            if m & n & 1 == 1 {
                prime.scale(&mut numerators, prime.0 - 1);
            }
            core::mem::swap(&mut f, &mut g);
        }
        [self.zeros.clone(), denominators]
    }
}
