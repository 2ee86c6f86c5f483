//! Estimates of the memory that values hold, by which a cache keeps to its limit.

use crate::field::Repr;
use crate::integer_poly::{IntegerPoly, bit_length};
use crate::{Fraction, Integer, Polynomial, Rational, Scalar, Term};
use alloc::vec::Vec;

/// The allocator adds about this much to each block that it hands out.
pub const BLOCK_OVERHEAD: usize = 16;

/// This is a value that can estimate its memory. What two values share is counted for both.
pub trait Weigh {
    /// Returns the bytes that the value held when it was made.
    fn bytes(&self) -> usize;

    /// Returns the bytes that it has gained since, as an ideal gains a basis. This is asked often,
    /// and must be quick.
    fn bytes_gained(&self) -> usize {
        0
    }
}

impl<T: Weigh> Weigh for [T] {
    fn bytes(&self) -> usize {
        self.iter().map(T::bytes).sum()
    }

    fn bytes_gained(&self) -> usize {
        self.iter().map(T::bytes_gained).sum()
    }
}

impl<T: Weigh> Weigh for Vec<T> {
    fn bytes(&self) -> usize {
        let unused = (self.capacity() - self.len()) * size_of::<T>();
        size_of::<Self>() + BLOCK_OVERHEAD + unused + self.as_slice().bytes()
    }

    fn bytes_gained(&self) -> usize {
        self.as_slice().bytes_gained()
    }
}

impl<T: Weigh> Weigh for Option<T> {
    fn bytes(&self) -> usize {
        self.as_ref().map_or(size_of::<Self>(), T::bytes)
    }

    fn bytes_gained(&self) -> usize {
        self.as_ref().map_or(0, T::bytes_gained)
    }
}

impl Weigh for Integer {
    fn bytes(&self) -> usize {
        size_of::<Self>() + digit_bytes(self)
    }
}

/// Returns the bytes of an integer's digits, if they are too many to be stored in place.
fn digit_bytes(n: &Integer) -> usize {
    let length = bit_length(n).div_ceil(8);
    if length <= 2 * size_of::<usize>() {
        return 0;
    }
    // The library leaves an eighth and two words as room to grow.
    length + length / 8 + 2 * size_of::<usize>() + BLOCK_OVERHEAD
}

impl Weigh for Rational {
    fn bytes(&self) -> usize {
        self.numer().bytes() + self.denom().bytes()
    }
}

impl Weigh for Scalar {
    fn bytes(&self) -> usize {
        let elsewhere = match &self.0 {
            Repr::Residue(_) | Repr::Word(_) => 0,
            Repr::Rational(q) => digit_bytes(q.numer()) + digit_bytes(q.denom()),
            Repr::Algebraic(coefficients) => BLOCK_OVERHEAD + coefficients.bytes(),
            Repr::Function(fraction) => BLOCK_OVERHEAD + fraction.bytes(),
        };
        size_of::<Self>() + elsewhere
    }
}

impl Weigh for Term {
    fn bytes(&self) -> usize {
        self.coefficient.bytes() + self.monomial.bytes()
    }
}

impl Weigh for Fraction {
    fn bytes(&self) -> usize {
        Polynomial::bytes(self.numerator()) + Polynomial::bytes(self.denominator())
    }
}

impl Weigh for IntegerPoly {
    fn bytes(&self) -> usize {
        size_of::<Self>() + BLOCK_OVERHEAD + self.coefficients().bytes()
    }
}
