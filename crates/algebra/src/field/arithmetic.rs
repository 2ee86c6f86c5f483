//! The arithmetic of each kind of field.

use super::{Field, Kind, Repr, Scalar, rational};
use crate::{Error, Result, modular};

impl Field {
    /// Makes an element of a field with tables.
    #[inline]
    pub(super) fn of_word(&self, word: u32) -> Scalar {
        Scalar(if word < self.characteristic() {
            Repr::Residue(word)
        } else {
            Repr::Word(word)
        })
    }

    /// Returns a + b.
    pub fn add(&self, a: &Scalar, b: &Scalar) -> Result<Scalar> {
        match (&a.0, &b.0) {
            (Repr::Residue(a), Repr::Residue(b)) => {
                let sum = a + b;
                let p = self.characteristic();
                Ok(Scalar::residue(if sum >= p { sum - p } else { sum }))
            }
            (Repr::Rational(a), Repr::Rational(b)) => {
                Ok(rational::add(a, b, self.budget())?.into())
            }
            _ => match (self.kind(), &self.0.tables) {
                (_, Some(tables)) => Ok(self.of_word(tables.add(a.word(), b.word()))),
                (Kind::Algebraic { modulus, .. }, _) => {
                    self.reduce_dense(&a.to_dense(modulus).add(&b.to_dense(modulus))?)
                }
                _ => self.evaluate(self.to_fraction(a)?.add(&self.to_fraction(b)?)?),
            },
        }
    }

    /// Returns a - b.
    pub fn sub(&self, a: &Scalar, b: &Scalar) -> Result<Scalar> {
        self.add(a, &self.neg(b))
    }

    /// Returns -a.
    pub fn neg(&self, a: &Scalar) -> Scalar {
        Scalar(match &a.0 {
            Repr::Rational(q) => Repr::Rational(-q),
            Repr::Residue(0) => Repr::Residue(0),
            Repr::Residue(r) => Repr::Residue(self.characteristic() - r),
            Repr::Word(word) => {
                Repr::Word(self.0.tables.as_ref().map_or(0, |tables| tables.neg(*word)))
            }
            Repr::Algebraic(coefficients) => {
                Repr::Algebraic(coefficients.iter().map(|c| self.neg(c)).collect())
            }
            Repr::Function(f) => Repr::Function(f.neg().into()),
        })
    }

    /// Returns a b.
    pub fn mul(&self, a: &Scalar, b: &Scalar) -> Result<Scalar> {
        match (&a.0, &b.0) {
            (Repr::Residue(a), Repr::Residue(b)) => {
                let product = modular::multiply(*a, *b, self.characteristic());
                Ok(Scalar::residue(product))
            }
            _ if a.is_one() => Ok(b.clone()),
            _ if b.is_one() => Ok(a.clone()),
            (Repr::Rational(a), Repr::Rational(b)) => {
                Ok(rational::mul(a, b, self.budget())?.into())
            }
            _ => match (self.kind(), &self.0.tables) {
                (_, Some(tables)) => Ok(self.of_word(tables.mul(a.word(), b.word()))),
                (Kind::Algebraic { modulus, .. }, _) => {
                    self.reduce_dense(&a.to_dense(modulus).mul(&b.to_dense(modulus))?)
                }
                _ => self.evaluate(self.to_fraction(a)?.mul(&self.to_fraction(b)?)?),
            },
        }
    }

    /// Returns 1 / a. It is an error if a is zero. Over parameters, a is [assumed
    /// non-zero](Field::assume_nonzero).
    pub fn inv(&self, a: &Scalar) -> Result<Scalar> {
        if a.is_zero() {
            return Err(Error::math("Division by zero."));
        }
        if let Some(tables) = &self.0.tables {
            return Ok(self.of_word(tables.inverse(a.word())));
        }
        self.assume_nonzero(a);
        match (&a.0, self.kind()) {
            (Repr::Residue(r), _) => {
                Ok(Scalar::residue(modular::inverse(*r, self.characteristic())))
            }
            (Repr::Rational(q), _) => Ok(q.recip().into()),
            (_, Kind::Algebraic { modulus, .. }) => {
                self.reduce_dense(&a.to_dense(modulus).inverse_modulo(modulus)?)
            }
            _ => self.evaluate(self.to_fraction(a)?.inv()?),
        }
    }

    /// Returns a / b. It is an error if b is zero.
    pub fn div(&self, a: &Scalar, b: &Scalar) -> Result<Scalar> {
        if b.is_one() {
            Ok(a.clone())
        } else {
            self.mul(a, &self.inv(b)?)
        }
    }

    /// Raises a to a power.
    pub fn pow(&self, a: &Scalar, exponent: u32) -> Result<Scalar> {
        match &a.0 {
            Repr::Residue(r) => {
                let power = modular::power(*r, exponent, self.characteristic());
                return Ok(Scalar::residue(power));
            }
            Repr::Function(f) => return self.evaluate(f.pow(exponent)?),
            Repr::Rational(q) if a.bits() > 1 => {
                return Ok(rational::pow(q, exponent, self.budget())?.into());
            }
            _ => {}
        }
        let mut result = self.one();
        for bit in (0..u32::BITS - exponent.leading_zeros()).rev() {
            result = self.mul(&result, &result)?;
            if exponent >> bit & 1 == 1 {
                result = self.mul(&result, a)?;
            }
        }
        Ok(result)
    }

    /// Returns the sum of the products of two lists, place by place.
    pub(crate) fn dot(&self, a: &[Scalar], b: &[Scalar]) -> Result<Scalar> {
        self.budget().spend(a.len())?;
        let p = u64::from(self.characteristic());
        let mut pairs = a.iter().zip(b);
        if p == 0 || !self.is_prime_field() {
            return pairs.try_fold(self.zero(), |sum, (a, b)| self.add(&sum, &self.mul(a, b)?));
        }
        // The sum is kept below 2^32 p, and reduced only once.
        let sum = pairs.fold(0u64, |sum, (a, b)| {
            let sum = sum + u64::from(a.word()) * u64::from(b.word());
            sum.min(sum.wrapping_sub(p << 32))
        });
        Ok(Scalar::residue((sum % p) as u32))
    }

    /// Adds `factor` times `source` to `target`, entry by entry.
    pub(crate) fn add_multiple(
        &self,
        target: &mut [Scalar],
        factor: &Scalar,
        source: &[Scalar],
    ) -> Result<()> {
        if factor.is_zero() {
            return Ok(());
        }
        self.budget().spend(source.len())?;
        if let Some(tables) = &self.0.tables {
            for (entry, other) in target.iter_mut().zip(source) {
                *entry =
                    self.of_word(tables.add(entry.word(), tables.mul(factor.word(), other.word())));
            }
            return Ok(());
        }
        let p = self.characteristic();
        // With factor / p to 32 places, a product is reduced without a division (Shoup).
        let ratio = factor
            .as_residue()
            .map_or(0, |a| (u64::from(a) << 32) / u64::from(p));
        let reduced = |r: u32| r.min(r.wrapping_sub(p));
        for (entry, other) in target.iter_mut().zip(source) {
            match (&mut entry.0, &factor.0, &other.0) {
                (Repr::Residue(r), Repr::Residue(a), Repr::Residue(b)) => {
                    let quotient = ((ratio * u64::from(*b)) >> 32) as u32;
                    let product = a.wrapping_mul(*b).wrapping_sub(quotient.wrapping_mul(p));
                    *r = reduced(*r + reduced(product));
                }
                _ if other.is_zero() => {}
                _ => *entry = self.add(entry, &self.mul(factor, other)?)?,
            }
        }
        Ok(())
    }
}
