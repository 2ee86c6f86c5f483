//! Fractions whose denominator is a power of two.

use crate::{
    Integer, Rational,
    integer::{bit_length, sign},
};
use core::{
    cmp::Ordering,
    ops::{Add, Mul, Neg, Sub},
};
use dashu_int::ops::DivRem;

/// A double has this many significant bits.
const SIGNIFICANT_BITS: isize = f64::MANTISSA_DIGITS as isize;
/// Every finite double is below 2^1024.
const GREATEST_MAGNITUDE: isize = f64::MAX_EXP as isize;
/// The least positive double is 2^-1074.
const LEAST_EXPONENT: isize = f64::MIN_EXP as isize - SIGNIFICANT_BITS;
/// A quotient is computed to this many bits, well past a double's, before it is rounded.
const QUOTIENT_BITS: usize = 66;

/// This is an odd integer times a power of two, or zero. Arithmetic on these is exact.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Dyadic {
    mantissa: Integer,
    exponent: isize,
}

/// Returns the nearest double, which is infinite beyond their range.
pub fn rational_to_f64(x: &Rational) -> f64 {
    let shift = (QUOTIENT_BITS + bit_length(x.denom())).saturating_sub(bit_length(x.numer()));
    let (quotient, remainder) = (x.numer() << shift).div_rem(x.denom());
    // A last bit for the remainder keeps the rounding from seeing a tie that is not one.
    Dyadic::new((quotient << 1) + sign(&remainder), -1 - shift as isize).to_f64()
}

impl Dyadic {
    /// Returns mantissa × 2^exponent.
    pub fn new(mantissa: Integer, exponent: isize) -> Self {
        match mantissa.trailing_zeros() {
            None => Self::default(),
            Some(0) => Self { mantissa, exponent },
            Some(zeros) => Self {
                mantissa: mantissa >> zeros,
                exponent: exponent + zeros as isize,
            },
        }
    }

    /// Returns 2^exponent.
    pub fn power_of_two(exponent: isize) -> Self {
        Self {
            mantissa: Integer::ONE,
            exponent,
        }
    }

    /// Returns the exact value of a finite double.
    pub fn from_f64(x: f64) -> Self {
        let (mantissa, exponent, sign) = num_traits::float::FloatCore::integer_decode(x);
        Self::new((mantissa as i64 * i64::from(sign)).into(), exponent.into())
    }

    /// Returns the greatest multiple of 2^exponent that is at most x.
    pub fn below(x: &Rational, exponent: isize) -> Self {
        let up = (-exponent).max(0) as usize;
        let down = exponent.max(0) as usize;
        Self::new(
            num_integer::Integer::div_floor(&(x.numer() << up), &(x.denom() << down)),
            exponent,
        )
    }

    /// Returns the greatest integer n with n × 2^exponent at most this.
    pub fn floor_at(&self, exponent: isize) -> Integer {
        let shift = self.exponent - exponent;
        if shift >= 0 {
            &self.mantissa << shift as usize
        } else {
            &self.mantissa >> shift.unsigned_abs()
        }
    }

    /// Returns the n and the least k for which this is n / 2^k.
    pub fn as_fraction(&self) -> (Integer, usize) {
        (
            self.floor_at(self.exponent.min(0)),
            self.exponent.min(0).unsigned_abs(),
        )
    }

    /// Returns the same number as a fraction.
    pub fn to_rational(&self) -> Rational {
        let (numerator, shift) = self.as_fraction();
        Rational::new_raw(numerator, Integer::ONE << shift)
    }

    /// Returns the nearest double, which is infinite beyond their range.
    pub fn to_f64(&self) -> f64 {
        let magnitude = self.magnitude();
        if magnitude > GREATEST_MAGNITUDE {
            return f64::INFINITY * f64::from(self.sign());
        }
        // The double's last place is 2^last. The number is cut to quarters of that, with the lowest
        // bit set if anything was lost, and rounded to the nearest, ties to even.
        let last = (magnitude - SIGNIFICANT_BITS).max(LEAST_EXPONENT);
        let quarters = i64::try_from(self.floor_at(last - 2)).unwrap_or(0)
            | i64::from(self.exponent < last - 2);
        let rounded = (quarters + 1 + (quarters >> 2 & 1)) >> 2;
        let power = |exponent: isize| {
            let biased = exponent + GREATEST_MAGNITUDE - 1;
            f64::from_bits((biased as u64) << (SIGNIFICANT_BITS - 1))
        };
        // 2^last may not be a normal double, but its square root is.
        rounded as f64 * power(last / 2) * power(last - last / 2)
    }

    /// Returns -1, 0 or 1.
    pub fn sign(&self) -> i32 {
        sign(&self.mantissa)
    }

    /// Returns the least m with |self| < 2^m. For zero, it returns a number far below any other.
    pub fn magnitude(&self) -> isize {
        if self.mantissa.is_zero() {
            isize::MIN / 4
        } else {
            bit_length(&self.mantissa) as isize + self.exponent
        }
    }

    /// Returns the absolute value.
    pub fn abs(&self) -> Self {
        if self.sign() < 0 { -self } else { self.clone() }
    }

    /// Returns this times 2^exponent.
    pub fn shifted(&self, exponent: isize) -> Self {
        Self::new(self.mantissa.clone(), self.exponent + exponent)
    }

    /// Returns the mean of the two numbers.
    pub fn midpoint(&self, other: &Self) -> Self {
        (self + other).shifted(-1)
    }

    /// Returns a number of few bits in the middle half of the way from this to a greater one.
    pub fn short_between(&self, greater: &Self) -> Self {
        let exponent = (greater - self).magnitude() - 3;
        Self::new(self.midpoint(greater).floor_at(exponent), exponent)
    }
}

impl From<Integer> for Dyadic {
    fn from(n: Integer) -> Self {
        Self::new(n, 0)
    }
}

impl Add for &Dyadic {
    type Output = Dyadic;
    fn add(self, other: Self) -> Dyadic {
        let exponent = self.exponent.min(other.exponent);
        Dyadic::new(self.floor_at(exponent) + other.floor_at(exponent), exponent)
    }
}

impl Neg for &Dyadic {
    type Output = Dyadic;
    fn neg(self) -> Dyadic {
        Dyadic {
            mantissa: -&self.mantissa,
            exponent: self.exponent,
        }
    }
}

impl Sub for &Dyadic {
    type Output = Dyadic;
    fn sub(self, other: Self) -> Dyadic {
        self + &-other
    }
}

impl Mul for &Dyadic {
    type Output = Dyadic;
    fn mul(self, other: Self) -> Dyadic {
        Dyadic::new(
            &self.mantissa * &other.mantissa,
            self.exponent + other.exponent,
        )
    }
}

impl Ord for Dyadic {
    fn cmp(&self, other: &Self) -> Ordering {
        let exponent = self.exponent.min(other.exponent);
        self.floor_at(exponent).cmp(&other.floor_at(exponent))
    }
}

impl PartialOrd for Dyadic {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
