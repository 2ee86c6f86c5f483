use crate::{Fraction, Rational};
use alloc::rc::Rc;
use num_traits::{Signed, Zero};

/// An element of a [`Field`](crate::Field), which does its arithmetic. Equal elements have one representation.
#[derive(Clone, Debug, PartialEq)]
pub struct Scalar(pub(crate) Repr);

/// An element of the prime field has one of the first two forms in any extension.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Repr {
    Rational(Rational),
    Residue(u32),
    /// Coefficients of the generator's powers, ascending; at least two.
    Algebraic(Rc<[Scalar]>),
    /// Not constant.
    Function(Rc<Fraction>),
}

impl From<Rational> for Scalar {
    /// The fraction in a field of characteristic zero. [`Field::rational`](crate::Field::rational) serves any field.
    fn from(q: Rational) -> Self {
        Self(Repr::Rational(q))
    }
}

impl Scalar {
    pub(crate) fn residue(r: u32) -> Self {
        Self(Repr::Residue(r))
    }

    pub fn is_zero(&self) -> bool {
        match &self.0 {
            Repr::Rational(q) => Zero::is_zero(q.numer()),
            Repr::Residue(r) => *r == 0,
            _ => false,
        }
    }

    pub fn is_one(&self) -> bool {
        match &self.0 {
            Repr::Rational(q) => q.numer().is_one() && q.denom().is_one(),
            Repr::Residue(r) => *r == 1,
            _ => false,
        }
    }

    pub fn as_rational(&self) -> Option<&Rational> {
        if let Repr::Rational(q) = &self.0 {
            Some(q)
        } else {
            None
        }
    }

    /// In GF(p), the residue from 0 to p - 1.
    pub fn as_residue(&self) -> Option<u32> {
        if let Repr::Residue(r) = self.0 {
            Some(r)
        } else {
            None
        }
    }

    /// Whether it is written with a minus sign in front.
    pub fn is_negative(&self) -> bool {
        match &self.0 {
            Repr::Rational(q) => q.numer().is_negative(),
            Repr::Residue(_) => false,
            Repr::Algebraic(coefficients) => coefficients.last().is_some_and(Self::is_negative),
            Repr::Function(f) => f
                .numerator()
                .terms()
                .first()
                .is_some_and(|term| term.coefficient.is_negative()),
        }
    }

    /// The size of the largest integer in it.
    pub fn bits(&self) -> usize {
        match &self.0 {
            Repr::Rational(q) => super::rational::bits(q),
            Repr::Residue(r) => (32 - r.leading_zeros()) as usize,
            Repr::Algebraic(coefficients) => coefficients.iter().map(Self::bits).max().unwrap_or(0),
            Repr::Function(f) => f
                .numerator()
                .coefficient_bits()
                .max(f.denominator().coefficient_bits()),
        }
    }
}
