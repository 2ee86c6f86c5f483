//! The three forms in which a polynomial over a finite field is factored: packed bits over GF(2),
//! words over any other prime field, and scalars over an extension.

use crate::residues::{BitModulus, Bits, Modulus, Prime, product_cost, trimmed};
use crate::{Dense, Field, Integer, Result};
use alloc::vec::Vec;
use dashu_int::ops::BitTest;

/// A word operation on packed bits does the work of about so many on residues.
const BITS_AT_A_TIME: usize = 64;

/// This is the arithmetic that factoring needs. All of it spends the budget.
pub trait Form: Clone {
    /// This is a polynomial that is prepared for many remainders.
    type Modulus;

    fn from_dense(f: &Dense) -> Self;
    fn to_dense(&self) -> Dense;
    fn field(&self) -> &Field;
    fn degree(&self) -> usize;
    fn add(&self, other: &Self) -> Result<Self>;
    fn sub(&self, other: &Self) -> Result<Self>;
    fn div_rem(&self, divisor: &Self) -> Result<(Self, Self)>;
    fn gcd(&self, other: &Self) -> Result<Self>;
    fn prepared(&self) -> Self::Modulus;
    /// Multiplies two remainders.
    fn mul_modulo(&self, other: &Self, modulus: &Self::Modulus) -> Result<Self>;
    /// Adds to `sum` the rows, each times one of this polynomial's coefficients from a power on.
    fn add_rows(&self, from: usize, rows: &[Self], sum: Self) -> Result<Self>;

    fn power_of_x(&self, power: usize) -> Self {
        Self::from_dense(&Dense::power(self.field(), power))
    }

    /// Raises a remainder to a positive power.
    fn pow_modulo(&self, exponent: &Integer, modulus: &Self::Modulus) -> Result<Self> {
        let mut result = self.clone();
        for bit in (1..exponent.bit_len()).rev() {
            result = result.mul_modulo(&result, modulus)?;
            if exponent.bit(bit - 1) {
                result = self.mul_modulo(&result, modulus)?;
            }
        }
        Ok(result)
    }
}

impl Form for Dense {
    type Modulus = Self;

    fn from_dense(f: &Dense) -> Self {
        f.clone()
    }

    fn to_dense(&self) -> Dense {
        self.clone()
    }

    fn field(&self) -> &Field {
        self.field()
    }

    fn degree(&self) -> usize {
        self.degree()
    }

    fn add(&self, other: &Self) -> Result<Self> {
        self.add(other)
    }

    fn sub(&self, other: &Self) -> Result<Self> {
        self.sub(other)
    }

    fn div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        self.div_rem(divisor)
    }

    fn gcd(&self, other: &Self) -> Result<Self> {
        self.gcd(other)
    }

    fn prepared(&self) -> Self {
        self.clone()
    }

    fn mul_modulo(&self, other: &Self, modulus: &Self) -> Result<Self> {
        self.mul(other)?.rem(modulus)
    }

    fn add_rows(&self, from: usize, rows: &[Self], sum: Self) -> Result<Self> {
        let mut terms = self.coefficients().iter().skip(from).zip(rows);
        terms.try_fold(sum, |sum, (c, row)| sum.add_multiple(c, row))
    }
}

#[derive(Clone)]
pub struct InWords {
    field: Field,
    residues: Vec<u32>,
}

impl InWords {
    fn prime(&self) -> Prime {
        Prime(self.field.characteristic())
    }

    fn with(&self, residues: Vec<u32>) -> Self {
        Self {
            field: self.field.clone(),
            residues,
        }
    }

    fn spend_on_pairs(&self, other: &Self) -> Result<()> {
        self.field
            .budget()
            .spend(self.residues.len().saturating_mul(other.residues.len()))
    }
}

impl Form for InWords {
    type Modulus = Modulus;

    fn from_dense(f: &Dense) -> Self {
        Self {
            field: f.field().clone(),
            residues: f.residues(),
        }
    }

    fn to_dense(&self) -> Dense {
        Dense::from_residues(&self.field, &self.residues)
    }

    fn field(&self) -> &Field {
        &self.field
    }

    fn degree(&self) -> usize {
        self.residues.len().saturating_sub(1)
    }

    fn add(&self, other: &Self) -> Result<Self> {
        Ok(self.with(self.prime().combination(&self.residues, 1, &other.residues)))
    }

    fn sub(&self, other: &Self) -> Result<Self> {
        let prime = self.prime();
        Ok(self.with(prime.combination(&self.residues, prime.0 - 1, &other.residues)))
    }

    fn div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        self.spend_on_pairs(divisor)?;
        let (quotient, remainder) = self
            .prime()
            .div_rem(self.residues.clone(), &divisor.residues);
        Ok((self.with(quotient), self.with(remainder)))
    }

    fn gcd(&self, other: &Self) -> Result<Self> {
        Ok(Self::from_dense(&self.to_dense().gcd(&other.to_dense())?))
    }

    fn prepared(&self) -> Modulus {
        Modulus::new(self.prime(), &self.residues)
    }

    fn mul_modulo(&self, other: &Self, modulus: &Modulus) -> Result<Self> {
        self.field
            .budget()
            .spend(3 * product_cost(self.residues.len(), other.residues.len()))?;
        Ok(self.with(modulus.product(&self.residues, &other.residues)))
    }

    fn add_rows(&self, from: usize, rows: &[Self], sum: Self) -> Result<Self> {
        let mut sum = sum.residues;
        for (&c, row) in self.residues.iter().skip(from).zip(rows) {
            self.field.budget().spend(row.residues.len())?;
            sum.resize(sum.len().max(row.residues.len()), 0);
            self.prime().add_multiple(&mut sum, c, &row.residues);
        }
        Ok(self.with(trimmed(sum)))
    }
}

#[derive(Clone)]
pub struct InBits {
    field: Field,
    bits: Bits,
}

impl InBits {
    fn with(&self, bits: Bits) -> Self {
        Self {
            field: self.field.clone(),
            bits,
        }
    }

    fn spend_on_pairs(&self, other: &Self) -> Result<()> {
        let words = 1 + self.bits.len() / BITS_AT_A_TIME;
        self.field
            .budget()
            .spend(words.saturating_mul(other.bits.len()))
    }
}

impl Form for InBits {
    type Modulus = BitModulus;

    fn from_dense(f: &Dense) -> Self {
        Self {
            field: f.field().clone(),
            bits: Bits::from_residues(&f.residues()),
        }
    }

    fn to_dense(&self) -> Dense {
        Dense::from_residues(&self.field, &self.bits.to_residues())
    }

    fn field(&self) -> &Field {
        &self.field
    }

    fn degree(&self) -> usize {
        self.bits.len().saturating_sub(1)
    }

    fn add(&self, other: &Self) -> Result<Self> {
        Ok(self.with(self.bits.clone().add(&other.bits)))
    }

    fn sub(&self, other: &Self) -> Result<Self> {
        self.add(other)
    }

    fn div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        self.spend_on_pairs(divisor)?;
        let (quotient, remainder) = self.bits.clone().div_rem(&divisor.bits);
        Ok((self.with(quotient), self.with(remainder)))
    }

    fn gcd(&self, other: &Self) -> Result<Self> {
        self.spend_on_pairs(other)?;
        Ok(self.with(self.bits.gcd(&other.bits)))
    }

    fn prepared(&self) -> BitModulus {
        BitModulus::new(&self.bits)
    }

    fn mul_modulo(&self, other: &Self, modulus: &BitModulus) -> Result<Self> {
        self.spend_on_pairs(other)?;
        Ok(self.with(modulus.reduce(self.bits.mul(&other.bits))))
    }

    fn add_rows(&self, from: usize, rows: &[Self], sum: Self) -> Result<Self> {
        let used = rows
            .iter()
            .enumerate()
            .filter(|(at, _)| self.bits.has(from + at));
        Ok(self.with(used.fold(sum.bits, |sum, (_, row)| sum.add(&row.bits))))
    }
}
