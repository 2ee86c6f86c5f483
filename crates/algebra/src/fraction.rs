//! Rational functions.

use crate::{Error, Polynomial, Result, gcd};
use alloc::vec::Vec;

/// This is a quotient of polynomials. It is in lowest terms, and its denominator is monic.
#[derive(Clone, Debug, PartialEq)]
pub struct Fraction {
    numerator: Polynomial,
    denominator: Polynomial,
}

impl From<Polynomial> for Fraction {
    fn from(numerator: Polynomial) -> Self {
        Self {
            denominator: numerator.ring().one(),
            numerator,
        }
    }
}

/// Divides both polynomials by their gcd.
fn cancel(f: &Polynomial, g: &Polynomial) -> Result<(Polynomial, Polynomial)> {
    let common = gcd(f, g)?;
    Ok((f.divide_exactly(&common)?, g.divide_exactly(&common)?))
}

impl Fraction {
    /// Brings a quotient to lowest terms. It is an error if the denominator is zero.
    pub fn new(numerator: Polynomial, denominator: Polynomial) -> Result<Self> {
        Self::from(numerator).mul(&Self::from(denominator).inv()?)
    }

    /// Returns the numerator in lowest terms.
    pub fn numerator(&self) -> &Polynomial {
        &self.numerator
    }

    /// Returns the monic denominator in lowest terms.
    pub fn denominator(&self) -> &Polynomial {
        &self.denominator
    }

    /// Returns the numerator, if the denominator is 1.
    pub fn as_polynomial(&self) -> Option<&Polynomial> {
        self.denominator.is_constant().then_some(&self.numerator)
    }

    /// Returns the numerator and the denominator, scaled over QQ to have integer coefficients
    /// without a common factor.
    pub fn integral_parts(&self) -> Result<(Polynomial, Polynomial)> {
        let field = self.numerator.field();
        let terms = self
            .denominator
            .terms()
            .iter()
            .chain(self.numerator.terms());
        let coefficients: Vec<_> = terms.map(|term| &term.coefficient).collect();
        let scale = field.inv(&field.content(&coefficients)?)?;
        Ok((
            self.numerator.scale(&scale)?,
            self.denominator.scale(&scale)?,
        ))
    }

    /// Returns the partial derivative by a variable, by the quotient rule.
    pub fn derivative(&self, x: usize) -> Result<Self> {
        let first = self.numerator.derivative(x)?.mul(&self.denominator)?;
        let second = self.numerator.mul(&self.denominator.derivative(x)?)?;
        Self::new(first.sub(&second)?, self.denominator.pow(2)?)
    }

    /// Returns the negative.
    pub fn neg(&self) -> Self {
        Self {
            numerator: self.numerator.neg(),
            denominator: self.denominator.clone(),
        }
    }

    /// Returns the sum.
    pub fn add(&self, other: &Self) -> Result<Self> {
        if let (Some(f), Some(g)) = (self.as_polynomial(), other.as_polynomial()) {
            return Ok(f.add(g)?.into());
        }
        // Only a factor of both denominators can cancel.
        let common = gcd(&self.denominator, &other.denominator)?;
        let mine = self.denominator.divide_exactly(&common)?;
        let theirs = other.denominator.divide_exactly(&common)?;
        let sum = self
            .numerator
            .mul(&theirs)?
            .add(&other.numerator.mul(&mine)?)?;
        if sum.is_zero() {
            return Ok(sum.into());
        }
        let (numerator, common) = cancel(&sum, &common)?;
        Ok(Self {
            numerator,
            denominator: mine.mul(&theirs)?.mul(&common)?,
        })
    }

    /// Returns the product.
    pub fn mul(&self, other: &Self) -> Result<Self> {
        if let (Some(f), Some(g)) = (self.as_polynomial(), other.as_polynomial()) {
            return Ok(f.mul(g)?.into());
        }
        // In a/b times c/d, only a and d, or c and b, can have a common factor.
        let (a, d) = cancel(&self.numerator, &other.denominator)?;
        let (c, b) = cancel(&other.numerator, &self.denominator)?;
        Ok(Self {
            numerator: a.mul(&c)?,
            denominator: b.mul(&d)?,
        })
    }

    /// Returns the reciprocal. It is an error if the fraction is zero.
    pub fn inv(&self) -> Result<Self> {
        let leading = self
            .numerator
            .terms()
            .first()
            .ok_or_else(|| Error::math("Division by zero."))?;
        let scale = self.numerator.field().inv(&leading.coefficient)?;
        Ok(Self {
            numerator: self.denominator.scale(&scale)?,
            denominator: self.numerator.scale(&scale)?,
        })
    }

    /// Raises the fraction to a power.
    pub fn pow(&self, exponent: u32) -> Result<Self> {
        Ok(Self {
            numerator: self.numerator.pow(exponent)?,
            denominator: self.denominator.pow(exponent)?,
        })
    }
}
