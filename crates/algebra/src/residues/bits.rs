//! Polynomials over GF(2), with eight coefficients packed in a byte.

use alloc::{vec, vec::Vec};
use staircase_lanes::{add_bits, add_shifted_bits};

/// The coefficient of x^i is bit i % 8 of byte i / 8. The last byte is not zero.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Bits(Vec<u8>);

impl Bits {
    fn new(mut bytes: Vec<u8>) -> Self {
        while bytes.last() == Some(&0) {
            bytes.pop();
        }
        Self(bytes)
    }

    pub fn from_residues(residues: &[u32]) -> Self {
        let byte = |eight: &[u32]| {
            eight
                .iter()
                .rev()
                .fold(0, |byte, &bit| byte << 1 | bit as u8)
        };
        Self::new(residues.chunks(8).map(byte).collect())
    }

    pub fn to_residues(&self) -> Vec<u32> {
        (0..self.len())
            .map(|power| self.has(power).into())
            .collect()
    }

    /// Returns the degree plus 1, or 0 for zero.
    pub fn len(&self) -> usize {
        let unused = self.0.last().map_or(0, |top| top.leading_zeros() as usize);
        8 * self.0.len() - unused
    }

    /// Tells whether x^power occurs.
    pub fn has(&self, power: usize) -> bool {
        self.0
            .get(power / 8)
            .is_some_and(|byte| byte >> (power % 8) & 1 == 1)
    }

    pub fn add(mut self, other: &Self) -> Self {
        self.0.resize(self.0.len().max(other.0.len()), 0);
        add_bits(&mut self.0, &other.0);
        Self::new(self.0)
    }

    /// Lists the products with each polynomial below x^bits, times x^shift, one after another.
    fn multiples(&self, bits: usize, shift: usize) -> Vec<u8> {
        let width = self.0.len() + 1;
        let mut table = vec![0; width];
        for bit in 0..bits {
            let mut multiple = vec![0; width];
            add_shifted_bits(&mut multiple, &self.0, (shift + bit) as u32);
            table.extend_from_within(..);
            for row in table[width << bit..].chunks_mut(width) {
                add_bits(row, &multiple);
            }
        }
        table
    }

    /// Multiplies by four coefficients at a time.
    pub fn mul(&self, other: &Self) -> Self {
        let width = self.0.len() + 1;
        let mut product = vec![0; width + other.0.len()];
        for shift in [0, 4] {
            let table = self.multiples(4, shift);
            for (at, byte) in other.0.iter().enumerate() {
                let row = usize::from(byte >> shift & 15) * width;
                add_bits(&mut product[at..], &table[row..row + width]);
            }
        }
        Self::new(product)
    }

    /// Returns the quotient and the remainder on division by a polynomial that is not zero.
    pub fn div_rem(mut self, divisor: &Self) -> (Self, Self) {
        let mut quotient = vec![0; self.0.len()];
        while let Some(power) = self.len().checked_sub(divisor.len()) {
            quotient[power / 8] |= 1 << (power % 8);
            add_shifted_bits(&mut self.0[power / 8..], &divisor.0, power as u32 % 8);
            self = Self::new(self.0);
        }
        (Self::new(quotient), self)
    }

    pub fn gcd(&self, other: &Self) -> Self {
        let mut a = self.clone();
        let mut b = other.clone();
        while b.len() > 0 {
            let remainder = a.div_rem(&b).1;
            a = core::mem::replace(&mut b, remainder);
        }
        a
    }
}

/// This is a polynomial that is prepared to cancel eight coefficients at a time.
pub struct BitModulus {
    degree: usize,
    width: usize,
    /// These are its multiples by all polynomials below x^8.
    multiples: Vec<u8>,
    /// For any eight coefficients from x^degree up, this tells which multiple has them.
    with_top: [u8; 256],
}

/// Reads the eight coefficients from a power up.
fn eight_from(bytes: &[u8], power: usize) -> u8 {
    let byte = |at: usize| bytes.get(at).copied().unwrap_or(0);
    (u16::from_le_bytes([byte(power / 8), byte(power / 8 + 1)]) >> (power % 8)) as u8
}

impl BitModulus {
    pub fn new(f: &Bits) -> Self {
        let degree = f.len() - 1;
        let width = f.0.len() + 1;
        let multiples = f.multiples(8, 0);
        let mut with_top = [0; 256];
        for (factor, multiple) in multiples.chunks(width).enumerate() {
            with_top[usize::from(eight_from(multiple, degree))] = factor as u8;
        }
        Self {
            degree,
            width,
            multiples,
            with_top,
        }
    }

    pub fn reduce(&self, mut f: Bits) -> Bits {
        for at in (0..f.len().saturating_sub(self.degree).div_ceil(8)).rev() {
            let top = eight_from(&f.0, self.degree + 8 * at);
            let row = usize::from(self.with_top[usize::from(top)]) * self.width;
            add_bits(&mut f.0[at..], &self.multiples[row..row + self.width]);
        }
        Bits::new(f.0)
    }
}
