//! Products by Karatsuba's method, and remainders by two products.

use super::{Prime, trimmed};
use alloc::{vec, vec::Vec};

/// Up to this length, a factor is multiplied in one coefficient at a time.
const SHORT: usize = 12;
/// From this length on, three products of halves are quicker than four.
const KARATSUBA: usize = 160;
/// From this degree on, a remainder is quicker by two products than by long division.
const RECIPROCAL: usize = 400;

/// Estimates the word operations of a product of polynomials with these lengths.
pub fn product_cost(first: usize, second: usize) -> usize {
    let mut short = first.min(second);
    let mut cost = first.saturating_mul(second);
    while short >= KARATSUBA {
        short /= 2;
        cost = cost / 4 * 3;
    }
    1 + cost / 2
}

impl Prime {
    /// Returns the product of two polynomials. Zeros at their ends stay in it.
    pub fn product(self, f: &[u32], g: &[u32]) -> Vec<u32> {
        let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
        if short.is_empty() {
            return Vec::new();
        }
        let length = short.len() + long.len() - 1;
        if short.len() > SHORT && short.len() < KARATSUBA {
            let reversed: Vec<u32> = short.iter().rev().copied().collect();
            let coefficient = |power: usize| {
                let from = (power + 1).saturating_sub(short.len());
                self.dot(&long[from..], &reversed[short.len() - 1 + from - power..])
            };
            return (0..length).map(coefficient).collect();
        }
        let mut product = vec![0; length];
        if short.len() <= SHORT {
            for (power, &factor) in short.iter().enumerate() {
                self.add_multiple(&mut product[power..], factor, long);
            }
        } else if long.len() >= 2 * short.len() - 1 {
            for (at, piece) in long.chunks(short.len()).enumerate() {
                self.add_multiple(
                    &mut product[at * short.len()..],
                    1,
                    &self.product(short, piece),
                );
            }
        } else {
            self.karatsuba(short, long, &mut product);
        }
        product
    }

    /// Uses (a + b X)(c + d X) = ac + ((a + b)(c + d) - ac - bd) X + bd X².
    fn karatsuba(self, short: &[u32], long: &[u32], product: &mut [u32]) {
        let half = long.len().div_ceil(2);
        let (a, b) = short.split_at(half);
        let (c, d) = long.split_at(half);
        let ac = self.product(a, c);
        let bd = self.product(b, d);
        let middle = self.product(&self.combination(a, 1, b), &self.combination(c, 1, d));
        product[..ac.len()].copy_from_slice(&ac);
        product[2 * half..].copy_from_slice(&bd);
        self.add_multiple(&mut product[half..], 1, &middle);
        self.add_multiple(&mut product[half..], self.0 - 1, &ac);
        self.add_multiple(&mut product[half..], self.0 - 1, &bd);
    }

    /// Returns the first so many coefficients of a product.
    pub fn low_product(self, f: &[u32], g: &[u32], length: usize) -> Vec<u32> {
        let mut product = self.product(&f[..length.min(f.len())], &g[..length.min(g.len())]);
        product.resize(length, 0);
        product
    }

    /// Returns the first so many coefficients of the power series 1 / f, by Newton's iteration. The
    /// constant of f must not be zero.
    pub fn reciprocal(self, f: &[u32], length: usize) -> Vec<u32> {
        if length <= 1 {
            return vec![self.inverse(f[0]); length];
        }
        let mut inverse = self.reciprocal(f, length.div_ceil(2));
        let known = inverse.len();
        let error = self.low_product(f, &inverse, length).split_off(known);
        let correction = self.low_product(&error, &inverse, length - known);
        inverse.extend(correction.into_iter().map(|c| self.sub(0, c)));
        inverse
    }
}

/// This is a polynomial that is prepared for many remainders.
pub struct Modulus {
    prime: Prime,
    f: Vec<u32>,
    /// For a high degree, this is the start of the series 1 / f, with f read backwards.
    reciprocal: Vec<u32>,
}

impl Modulus {
    /// Prepares a polynomial that is not zero.
    pub fn new(prime: Prime, f: &[u32]) -> Self {
        let reversed: Vec<u32> = f.iter().rev().copied().collect();
        let length = if f.len() > RECIPROCAL { f.len() } else { 0 };
        Self {
            prime,
            f: f.to_vec(),
            reciprocal: prime.reciprocal(&reversed, length),
        }
    }

    /// Returns the remainder of the product of two remainders.
    pub fn product(&self, a: &[u32], b: &[u32]) -> Vec<u32> {
        let Self {
            prime,
            f,
            reciprocal,
        } = self;
        let mut product = prime.product(a, b);
        let degree = f.len() - 1;
        if reciprocal.is_empty() || product.len() < degree + SHORT {
            return prime.div_rem(product, f).1;
        }
        // Read backwards, the quotient is the start of a quotient of power series.
        let mut top = product.split_off(degree);
        top.reverse();
        let mut quotient = prime.low_product(&top, reciprocal, top.len());
        quotient.reverse();
        prime.add_multiple(
            &mut product,
            prime.0 - 1,
            &prime.low_product(&quotient, f, degree),
        );
        trimmed(product)
    }
}
