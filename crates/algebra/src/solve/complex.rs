//! Complex numbers of any precision.

use crate::{Integer, Rational, integer::bit_length};
use num_traits::{Float, ToPrimitive};

/// This stands for the logarithm of zero, and keeps sums of logarithms finite.
pub(super) const LOG_ZERO: f64 = -1e12;
/// A double is scaled to about this many bits, so that it is whole and fits an `i64`.
const BITS_FROM_DOUBLE: i32 = 58;
/// A number is cut to this many bits, which fit an `i64`, on its way to a double.
const BITS_TO_DOUBLE: usize = 62;
/// Smaller doubles are scaled as this one is, so that the scale itself does not overflow.
const LEAST_SCALED: f64 = 1e-200;
/// With an exponent between these two, a number of [`BITS_TO_DOUBLE`] bits is a finite double.
const LEAST_EXPONENT: isize = -1000;
const GREATEST_EXPONENT: isize = 900;

/// This is a complex number in doubles.
#[derive(Clone, Copy, Default)]
pub(super) struct Complex64 {
    pub re: f64,
    pub im: f64,
}

impl Complex64 {
    pub const ONE: Self = Self { re: 1.0, im: 0.0 };

    pub fn add(self, other: Self) -> Self {
        Self {
            re: self.re + other.re,
            im: self.im + other.im,
        }
    }

    pub fn sub(self, other: Self) -> Self {
        Self {
            re: self.re - other.re,
            im: self.im - other.im,
        }
    }

    pub fn mul(self, other: Self) -> Self {
        Self {
            re: self.re * other.re - self.im * other.im,
            im: self.re * other.im + self.im * other.re,
        }
    }

    pub fn scaled(self, factor: f64) -> Self {
        Self {
            re: self.re * factor,
            im: self.im * factor,
        }
    }

    /// Returns the reciprocal, which may not be finite.
    pub fn recip(self) -> Self {
        let scale = 1.0 / (self.re * self.re + self.im * self.im);
        Self {
            re: self.re * scale,
            im: -self.im * scale,
        }
    }

    /// Returns |re| + |im|, which is about the modulus.
    pub fn size(self) -> f64 {
        self.re.abs() + self.im.abs()
    }

    /// Returns the quotient, if it is finite.
    pub fn div(self, other: Self) -> Option<Self> {
        let norm = other.re * other.re + other.im * other.im;
        let re = (self.re * other.re + self.im * other.im) / norm;
        let im = (self.im * other.re - self.re * other.im) / norm;
        (re + im).is_finite().then_some(Self { re, im })
    }
}

/// This is the number (re + i im) 2^exponent. Sums and products are exact.
#[derive(Clone, Debug, Default)]
pub(super) struct Complex {
    re: Integer,
    im: Integer,
    exponent: isize,
}

/// Returns n 2^exponent.
pub(super) fn dyadic(n: &Integer, exponent: isize) -> Rational {
    let power = Integer::ONE << exponent.unsigned_abs();
    if exponent < 0 {
        // Only twos can cancel, so no gcd is needed.
        let twos = n
            .trailing_zeros()
            .unwrap_or(usize::MAX)
            .min(exponent.unsigned_abs());
        Rational::new_raw(n >> twos, power >> twos)
    } else {
        Rational::from_integer(n * power)
    }
}

impl Complex {
    pub fn from_integer(re: Integer) -> Self {
        Self {
            re,
            ..Self::default()
        }
    }

    /// Returns z 2^exponent.
    pub fn from_f64(z: Complex64, exponent: isize) -> Self {
        let size = Float::log2(z.re.abs().max(z.im.abs()).max(LEAST_SCALED)) as i32;
        let shift = BITS_FROM_DOUBLE - size;
        let whole = |x: f64| Integer::from((x * Float::powi(2.0, shift)) as i64);
        Self {
            re: whole(z.re),
            im: whole(z.im),
            exponent: exponent - shift as isize,
        }
    }

    /// Returns the real and the imaginary part.
    pub fn parts(&self) -> [Rational; 2] {
        [
            dyadic(&self.re, self.exponent),
            dyadic(&self.im, self.exponent),
        ]
    }

    /// Returns the number with its real part set to zero.
    pub fn imaginary(&self) -> Self {
        Self {
            re: Integer::ZERO,
            ..self.clone()
        }
    }

    /// Returns the number with its imaginary part set to zero.
    pub fn real(&self) -> Self {
        Self {
            im: Integer::ZERO,
            ..self.clone()
        }
    }

    pub fn conjugate(&self) -> Self {
        Self {
            im: -&self.im,
            ..self.clone()
        }
    }

    pub fn is_above_real_axis(&self) -> bool {
        self.im > Integer::ZERO
    }

    /// Returns zero, as the start of a sum that is kept in multiples of 2^unit.
    pub fn zero_in_units(unit: isize) -> Self {
        Self {
            exponent: unit,
            ..Self::default()
        }
    }

    /// Adds a real number times a complex one, with each part rounded down to this number's unit.
    pub fn add_product(&mut self, real: &Self, other: &Self) {
        let shift = real.exponent + other.exponent - self.exponent;
        for (sum, part) in [(&mut self.re, &other.re), (&mut self.im, &other.im)] {
            if !part.is_zero() {
                let product = &real.re * part;
                *sum += if shift < 0 {
                    product >> shift.unsigned_abs()
                } else {
                    product << shift as usize
                };
            }
        }
    }

    fn bits(&self) -> usize {
        bit_length(&self.re).max(bit_length(&self.im))
    }

    /// Cuts the number to so many bits, with a relative error below 2^(2 - bits).
    pub fn rounded(self, bits: usize) -> Self {
        let excess = self.bits().saturating_sub(bits);
        Self {
            re: self.re >> excess,
            im: self.im >> excess,
            exponent: self.exponent + excess as isize,
        }
    }

    /// Returns this number over 2^exponent, in doubles.
    pub fn to_f64(&self, exponent: isize) -> Complex64 {
        let short = self.clone().rounded(BITS_TO_DOUBLE);
        let shift = (short.exponent - exponent).clamp(LEAST_EXPONENT, GREATEST_EXPONENT);
        let scale = Float::powi(2.0, shift as i32);
        let double = |n: &Integer| n.to_i64().unwrap_or(0) as f64 * scale;
        Complex64 {
            re: double(&short.re),
            im: double(&short.im),
        }
    }

    /// Returns log2 of the modulus, to about twelve digits.
    pub fn log(&self) -> f64 {
        if self.bits() == 0 {
            return LOG_ZERO;
        }
        let size = self.exponent + self.bits() as isize;
        let Complex64 { re, im } = self.to_f64(size);
        Float::log2(re * re + im * im) / 2.0 + size as f64
    }

    pub fn add(&self, other: &Self) -> Self {
        if self.bits() == 0 {
            return other.clone();
        }
        if other.bits() == 0 {
            return self.clone();
        }
        let (coarse, fine) = if self.exponent > other.exponent {
            (self, other)
        } else {
            (other, self)
        };
        let shift = (coarse.exponent - fine.exponent) as usize;
        Self {
            re: (&coarse.re << shift) + &fine.re,
            im: (&coarse.im << shift) + &fine.im,
            exponent: fine.exponent,
        }
    }

    pub fn sub(&self, other: &Self) -> Self {
        self.add(&Self {
            re: -&other.re,
            im: -&other.im,
            exponent: other.exponent,
        })
    }

    pub fn mul(&self, other: &Self) -> Self {
        Self {
            re: &self.re * &other.re - &self.im * &other.im,
            im: &self.re * &other.im + &self.im * &other.re,
            exponent: self.exponent + other.exponent,
        }
    }

    /// Returns the quotient with a relative error below 2^(2 - bits), unless the divisor is zero.
    pub fn div(&self, other: &Self, bits: usize) -> Option<Self> {
        let norm = &other.re * &other.re + &other.im * &other.im;
        if norm.is_zero() {
            return None;
        }
        let top = self.mul(&Self {
            re: other.re.clone(),
            im: -&other.im,
            exponent: -other.exponent,
        });
        let shift = (bits + 2 + bit_length(&norm)).saturating_sub(top.bits());
        Some(Self {
            re: (top.re << shift) / &norm,
            im: (top.im << shift) / &norm,
            exponent: top.exponent - shift as isize,
        })
    }
}
