//! The elements of fields.

use crate::{Fraction, Rational};
use alloc::rc::Rc;
use num_traits::{Signed, Zero};

/// This is an element of a [`Field`](crate::Field), which does its arithmetic. Equal elements have
/// one representation.
///
/// A scalar does not know its field, and must be used only with the one that made it. To print it,
/// make it a [constant](crate::Ring::constant).
#[derive(Clone, Debug, PartialEq)]
pub struct Scalar(pub(crate) Repr);

/// An element of the prime field has one of the first two forms in any extension.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Repr {
    Rational(Rational),
    Residue(u32),
    /// This element of a field with [tables](super::tables) lies outside GF(p).
    Word(u32),
    /// These are the coefficients of the generator's powers, ascending. There are at least two.
    Algebraic(Rc<[Scalar]>),
    /// This function of the parameters is not constant.
    Function(Rc<Fraction>),
}

impl From<Rational> for Scalar {
    /// Puts the fraction in a field of characteristic zero.
    /// [`Field::rational`](crate::Field::rational) serves any field.
    fn from(q: Rational) -> Self {
        Self(Repr::Rational(q))
    }
}

impl Scalar {
    pub(crate) fn residue(r: u32) -> Self {
        Self(Repr::Residue(r))
    }

    /// Returns the word that an element of GF(p) or of a field with tables is.
    #[inline]
    pub(crate) fn word(&self) -> u32 {
        match self.0 {
            Repr::Residue(word) | Repr::Word(word) => word,
            _ => 0,
        }
    }

    /// Tells whether the element is 0.
    pub fn is_zero(&self) -> bool {
        match &self.0 {
            Repr::Rational(q) => Zero::is_zero(q.numer()),
            Repr::Residue(r) => *r == 0,
            _ => false,
        }
    }

    /// Tells whether the element is 1.
    pub fn is_one(&self) -> bool {
        match &self.0 {
            Repr::Rational(q) => q.numer().is_one() && q.denom().is_one(),
            Repr::Residue(r) => *r == 1,
            _ => false,
        }
    }

    /// Returns the element as a fraction, if it lies in QQ.
    pub fn as_rational(&self) -> Option<&Rational> {
        if let Repr::Rational(q) = &self.0 {
            Some(q)
        } else {
            None
        }
    }

    /// Returns the residue from 0 to p - 1, if the element lies in GF(p).
    pub fn as_residue(&self) -> Option<u32> {
        if let Repr::Residue(r) = self.0 {
            Some(r)
        } else {
            None
        }
    }

    /// Tells whether the element is written with a minus sign in front.
    pub fn is_negative(&self) -> bool {
        match &self.0 {
            Repr::Rational(q) => q.numer().is_negative(),
            Repr::Residue(_) | Repr::Word(_) => false,
            Repr::Algebraic(coefficients) => coefficients.last().is_some_and(Self::is_negative),
            Repr::Function(f) => f
                .numerator()
                .terms()
                .first()
                .is_some_and(|term| term.coefficient.is_negative()),
        }
    }

    /// Returns the number of bits of the largest integer in the element.
    pub fn bits(&self) -> usize {
        match &self.0 {
            Repr::Rational(q) => super::rational::bits(q),
            Repr::Residue(r) | Repr::Word(r) => (32 - r.leading_zeros()) as usize,
            Repr::Algebraic(coefficients) => coefficients.iter().map(Self::bits).max().unwrap_or(0),
            Repr::Function(f) => f
                .numerator()
                .coefficient_bits()
                .max(f.denominator().coefficient_bits()),
        }
    }
}
