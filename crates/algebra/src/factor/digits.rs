//! Polynomials whose long coefficients are written in a base that fits a word.
//!
//! One digit of a product is then a sum of products of words, which the vector kernel adds up far
//! sooner than long integers are multiplied.

use crate::Integer;
use alloc::{vec, vec::Vec};
use core::ops::Range;
use dashu_int::ops::DivRem;

/// A number with more digits than this is converted by halves.
const FEW_DIGITS: usize = 64;

/// These are the digits of each coefficient. Both lists start with the lowest.
pub struct Digits(Vec<Vec<u32>>);

impl Digits {
    /// Writes coefficients that are not negative with so many digits each.
    pub fn from_integers(f: &[Integer], base: u32, count: usize) -> Self {
        Self(
            f.iter()
                .map(|c| digits_of(c.clone(), base, count))
                .collect(),
        )
    }

    /// Starts with one digit for each coefficient.
    pub fn from_residues(f: &[u32]) -> Self {
        Self(f.iter().map(|&c| vec![c]).collect())
    }

    pub fn to_integers(&self, base: u32) -> Vec<Integer> {
        self.0.iter().map(|digits| value_of(digits, base)).collect()
    }

    /// Returns the number of digits that each coefficient has.
    pub fn count(&self) -> usize {
        self.0[0].len()
    }

    /// Returns the digit of each coefficient at one place.
    pub fn at(&self, place: usize) -> Vec<u32> {
        self.0.iter().map(|digits| digits[place]).collect()
    }

    /// Gives each coefficient a new highest digit. Those past the end of the list get zero.
    pub fn push(&mut self, highest: &[u32]) {
        for (power, digits) in self.0.iter_mut().enumerate() {
            digits.push(highest.get(power).copied().unwrap_or(0));
        }
    }

    /// Adds to each coefficient of a product the terms in which the first of these places meets the
    /// last, the second meets the one before the last, and so on.
    pub fn add_products(&self, other: &Self, places: Range<usize>, sums: &mut [u128]) {
        let flat = |f: &Self| {
            let mut all = Vec::with_capacity(f.0.len() * places.len());
            for digits in &f.0 {
                all.extend_from_slice(&digits[places.clone()]);
            }
            all
        };
        add_convolution(&flat(self), flat(other), places.len(), sums);
    }
}

/// Adds the product of two polynomials to `sums`. Each coefficient is a run of `width` words, and
/// two runs are multiplied from opposite ends.
pub fn add_convolution(f: &[u32], mut g: Vec<u32>, width: usize, sums: &mut [u128]) {
    g.reverse();
    for (power, sum) in sums.iter_mut().enumerate() {
        let end = (power + 1) * width;
        let of_f = f.get(end.saturating_sub(g.len())..).unwrap_or_default();
        *sum += staircase_lanes::wide_dot(of_f, &g[g.len().saturating_sub(end)..]);
    }
}

fn digits_of(mut n: Integer, base: u32, count: usize) -> Vec<u32> {
    if count > FEW_DIGITS {
        let half = count / 2;
        let (high, low) = n.div_rem(Integer::from(base).pow(half));
        return [
            digits_of(low, base, half),
            digits_of(high, base, count - half),
        ]
        .concat();
    }
    let mut digits = Vec::new();
    for _ in 0..count {
        let (rest, digit) = n.div_rem(Integer::from(base));
        digits.push(u32::try_from(digit).unwrap_or(0));
        n = rest;
    }
    digits
}

fn value_of(digits: &[u32], base: u32) -> Integer {
    if digits.len() > FEW_DIGITS {
        let (low, high) = digits.split_at(digits.len() / 2);
        return value_of(high, base) * Integer::from(base).pow(low.len()) + value_of(low, base);
    }
    let descending = digits.iter().rev();
    descending.fold(Integer::ZERO, |sum, &digit| sum * base + digit)
}
