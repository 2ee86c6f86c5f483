//! The operators `+`, `-` and `*`.
//!
//! None is implemented with an owned `Polynomial` on its left. With `core::ops::Add` in scope, that
//! would take `f.add(&g)` away from the inherent method.

use super::Polynomial;
use crate::Result;
use core::ops::{Add, Mul, Neg, Sub};

/// This is the outcome of arithmetic with operators: a polynomial, or the first error on the way to
/// it.
///
/// Any sum or product can fail, because time runs out, a limit is passed or two rings are mixed.
/// The operators carry the error along and never panic, so a whole formula needs one `?`.
///
/// ```
/// use staircase_algebra::Ring;
///
/// let ring: Ring = "QQ[x,y]".parse()?;
/// let (x, y) = (&ring.parse("x")?, &ring.parse("y")?);
/// let f = ((x + y).pow(2) - 2 * x * y - 1).result()?;
/// assert_eq!(f.to_string(), "x^2 + y^2 - 1");
/// # Ok::<(), staircase_algebra::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "call `result` to get the polynomial or the error"]
pub struct Checked(Result<Polynomial>);

impl Checked {
    /// Returns the polynomial, or the first error.
    pub fn result(self) -> Result<Polynomial> {
        self.0
    }

    /// Raises the polynomial to a power.
    pub fn pow(self, exponent: u32) -> Self {
        Self(self.0.and_then(|f| f.pow(exponent)))
    }

    /// Returns an integer in the ring of this polynomial.
    fn integer(&self, n: i64) -> Self {
        Self(self.0.clone().map(|f| f.ring().integer(n)))
    }

    fn combine(
        self,
        other: Self,
        operation: fn(&Polynomial, &Polynomial) -> Result<Polynomial>,
    ) -> Self {
        Self(self.0.and_then(|f| operation(&f, &other.0?)))
    }
}

impl From<&Polynomial> for Checked {
    fn from(f: &Polynomial) -> Self {
        Self(Ok(f.clone()))
    }
}

impl From<Result<Polynomial>> for Checked {
    fn from(outcome: Result<Polynomial>) -> Self {
        Self(outcome)
    }
}

/// Implements an operator with one type on its left, and between that type and integers.
macro_rules! operator {
    ($name:ident, $method:ident, $operand:ty) => {
        impl<Other: Into<Checked>> $name<Other> for $operand {
            type Output = Checked;
            fn $method(self, other: Other) -> Checked {
                Checked::from(self).combine(other.into(), Polynomial::$method)
            }
        }

        impl $name<i64> for $operand {
            type Output = Checked;
            fn $method(self, n: i64) -> Checked {
                let left = Checked::from(self);
                let right = left.integer(n);
                left.combine(right, Polynomial::$method)
            }
        }

        impl $name<$operand> for i64 {
            type Output = Checked;
            fn $method(self, other: $operand) -> Checked {
                let right = Checked::from(other);
                right.integer(self).combine(right, Polynomial::$method)
            }
        }
    };
}

operator!(Add, add, &Polynomial);
operator!(Sub, sub, &Polynomial);
operator!(Mul, mul, &Polynomial);
operator!(Add, add, Checked);
operator!(Sub, sub, Checked);
operator!(Mul, mul, Checked);

impl Neg for &Polynomial {
    type Output = Checked;
    fn neg(self) -> Checked {
        Checked(Ok(Polynomial::neg(self)))
    }
}

impl Neg for Checked {
    type Output = Self;
    fn neg(self) -> Self {
        Self(self.0.map(|f| Polynomial::neg(&f)))
    }
}
