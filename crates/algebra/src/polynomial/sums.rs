//! A hash table from packed monomials to the sums of their coefficients.

use super::{Polynomial, Term};
use crate::integer::bit_length;
use crate::{Field, Integer, Rational, Result, Scalar};
use alloc::{vec, vec::Vec};

/// This is 2^64 over the golden ratio, which spreads regular keys evenly (Knuth).
const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;
const EMPTY: u32 = u32::MAX;
const FIRST_SLOTS: usize = 256;

/// These are residues or integers.
pub enum Coefficients {
    /// A negative integer is in two's complement.
    Words(Vec<u64>),
    Integers(Vec<Integer>),
}

fn integer(a: &Scalar) -> &Integer {
    const ZERO: &Integer = &Integer::ZERO;
    a.as_rational().map_or(ZERO, Rational::numer)
}

fn word(a: &Scalar) -> u64 {
    a.as_residue()
        .map_or_else(|| i64::try_from(integer(a)).unwrap_or(0) as u64, u64::from)
}

impl Coefficients {
    pub fn of(f: &Polynomial, in_words: bool) -> Self {
        let all = f.terms().iter().map(|Term { coefficient, .. }| coefficient);
        if in_words {
            Self::Words(all.map(word).collect())
        } else {
            Self::Integers(all.map(|a| integer(a).clone()).collect())
        }
    }
}

pub struct Sums {
    field: Field,
    /// Each slot is empty, or has a place in `words`. At most half are in use.
    slots: Vec<u32>,
    words: Vec<u64>,
    sums: Coefficients,
    /// These are the places of the row that is being added.
    places: Vec<u32>,
}

impl Sums {
    pub fn new(field: &Field, in_words: bool) -> Self {
        Self {
            field: field.clone(),
            slots: vec![EMPTY; FIRST_SLOTS],
            words: Vec::new(),
            sums: if in_words {
                Coefficients::Words(Vec::new())
            } else {
                Coefficients::Integers(Vec::new())
            },
            places: Vec::new(),
        }
    }

    /// Lists the monomials in the order in which they first came.
    pub fn words(&self) -> &[u64] {
        &self.words
    }

    /// Finds the slot of a monomial, or the empty one where it belongs.
    #[inline(always)]
    fn slot(&self, word: u64) -> usize {
        let mask = self.slots.len() - 1;
        let mut slot = (word.wrapping_mul(SPREAD) >> 36) as usize & mask;
        while self.slots[slot] != EMPTY && self.words[self.slots[slot] as usize] != word {
            slot = (slot + 1) & mask;
        }
        slot
    }

    fn make_room(&mut self, more: usize) {
        let needed = 2 * (self.words.len() + more);
        if needed > self.slots.len() {
            self.slots = vec![EMPTY; needed.next_power_of_two()];
            for place in 0..self.words.len() {
                let slot = self.slot(self.words[place]);
                self.slots[slot] = place as u32;
            }
        }
    }

    /// Adds a term times a row, whose coefficients are of the same kind as the sums.
    pub fn add_multiple(
        &mut self,
        factor: &Scalar,
        shift: u64,
        row: &Coefficients,
        row_words: &[u64],
    ) -> Result<()> {
        self.make_room(row_words.len());
        self.places.clear();
        for word in row_words {
            let slot = self.slot(word + shift);
            if self.slots[slot] == EMPTY {
                self.slots[slot] = self.words.len() as u32;
                self.words.push(word + shift);
            }
            self.places.push(self.slots[slot]);
        }
        let mut work = 4 * row_words.len();
        match (&mut self.sums, row) {
            (Coefficients::Words(sums), Coefficients::Words(row)) => {
                sums.resize(self.words.len(), 0);
                let factor = word(factor);
                // Residues are kept below 2^32 p. Over QQ the bound is zero, and does nothing.
                let bound = u64::from(self.field.characteristic()) << 32;
                for (&place, value) in self.places.iter().zip(row) {
                    let sum = sums[place as usize].wrapping_add(factor.wrapping_mul(*value));
                    sums[place as usize] = sum.min(sum.wrapping_sub(bound));
                }
            }
            (Coefficients::Integers(sums), Coefficients::Integers(row)) => {
                sums.resize(self.words.len(), Integer::ZERO);
                let factor = integer(factor);
                let size = 2 + bit_length(factor) / 64;
                for (&place, value) in self.places.iter().zip(row) {
                    self.field
                        .budget()
                        .spend(size.saturating_mul(2 + bit_length(value) / 64))?;
                    sums[place as usize] += factor * value;
                }
                work *= 2;
            }
            _ => unreachable!("a row is of the kind of its sums"),
        }
        self.field.budget().spend(work)
    }

    /// Returns the sum of a monomial that has come, and leaves zero in its place.
    pub fn take(&mut self, word: u64) -> Scalar {
        let place = self.slots[self.slot(word)] as usize;
        let p = u64::from(self.field.characteristic());
        match &mut self.sums {
            Coefficients::Words(sums) if p > 0 => {
                Scalar::residue((core::mem::take(&mut sums[place]) % p) as u32)
            }
            Coefficients::Words(sums) => {
                self.field.integer(core::mem::take(&mut sums[place]) as i64)
            }
            Coefficients::Integers(sums) => self.field.integer(core::mem::take(&mut sums[place])),
        }
    }
}
