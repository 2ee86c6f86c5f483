//! The first steps of a comparison of monomials, written in one word.

use crate::{Order, order::Tiebreak};

/// A digit has at least this many bits, which hold an exponent up to 13.
const FEWEST_BITS: u32 = 4;
const MOST_BITS: u32 = 16;
/// The total degree and the first row of weights get this many bits more than the others.
const EXTRA_BITS: u32 = 4;

/// The digits of a key are the numbers that the order compares, in turn. It ends early, in zeros,
/// after a number that does not fit.
struct Key {
    word: u64,
    free_bits: u32,
}

impl Key {
    /// Appends a digit that grows with the value, or falls with it, and tells whether more may
    /// follow.
    #[inline(always)]
    fn push(&mut self, value: i64, falls: bool, bits: u32) -> bool {
        let Some(free_bits) = self.free_bits.checked_sub(bits) else {
            return false;
        };
        // The least and the greatest digit stand for all the values beyond them.
        let greatest = (1 << bits) - 1;
        let digit = (value + 1).max(0).min(greatest);
        let written = if falls { greatest - digit } else { digit };
        self.word |= (written as u64) << free_bits;
        self.free_bits = free_bits;
        0 < digit && digit < greatest
    }
}

/// Returns a number such that, of two monomials, one with a greater number is the greater.
pub fn key(order: &Order, exponents: &[u32], degree: u32) -> u64 {
    let digits = (order.weights.len() + exponents.len()).max(1) as u32;
    let bits = ((u64::BITS - EXTRA_BITS) / digits).clamp(FEWEST_BITS, MOST_BITS);
    let mut key = Key {
        word: 0,
        free_bits: u64::BITS,
    };
    for (place, row) in order.weights.iter().enumerate() {
        let part = |&(x, weight): &(usize, i32)| i64::from(weight) * i64::from(exponents[x]);
        let weight: i64 = row.iter().map(part).sum();
        let falls = row.first().is_some_and(|&(_, weight)| weight < 0);
        let value = if falls { -weight } else { weight };
        let extra = if place == 0 { EXTRA_BITS } else { 0 };
        if !key.push(value, falls, bits + extra) {
            return key.word;
        }
    }
    if order.tiebreak != Tiebreak::Lex && !key.push(degree.into(), false, bits + EXTRA_BITS) {
        return key.word;
    }
    let is_reversed = order.tiebreak == Tiebreak::Grevlex;
    for rank in 0..exponents.len() {
        let x = if is_reversed {
            exponents.len() - 1 - rank
        } else {
            rank
        };
        if !key.push(exponents[x].into(), is_reversed, bits) {
            break;
        }
    }
    key.word
}
