//! Complex numbers of any precision, and discs known to hold a value.

use crate::integer_poly::{IntegerPoly, bit_length};
use crate::{Budget, Integer, Rational, Result};
use num_traits::{Float, ToPrimitive};

/// Stands for the logarithm of zero, and keeps sums of logarithms finite.
pub(super) const LOG_ZERO: f64 = -1e12;

/// (re + i im) 2^exponent.
#[derive(Clone, Debug, Default)]
pub(super) struct Complex {
    re: Integer,
    im: Integer,
    exponent: isize,
}

impl Complex {
    pub fn from_f64(re: f64, im: f64, exponent: isize) -> Self {
        let size = Float::log2(re.abs().max(im.abs()).max(1e-200)) as i32;
        let whole = |x: f64| Integer::from((x * Float::powi(2.0, 58 - size)) as i64);
        Self {
            re: whole(re),
            im: whole(im),
            exponent: exponent + (size - 58) as isize,
        }
    }

    fn bits(&self) -> usize {
        bit_length(&self.re).max(bit_length(&self.im))
    }

    /// With a relative error below 2^(2 - bits).
    pub fn rounded(self, bits: usize) -> Self {
        let excess = self.bits().saturating_sub(bits);
        Self {
            re: self.re >> excess,
            im: self.im >> excess,
            exponent: self.exponent + excess as isize,
        }
    }

    /// This over 2^exponent, in doubles.
    pub fn to_f64(&self, exponent: isize) -> (f64, f64) {
        let short = self.clone().rounded(62);
        let scale = Float::powi(2.0, (short.exponent - exponent).clamp(-1000, 900) as i32);
        (
            short.re.to_i64().unwrap_or(0) as f64 * scale,
            short.im.to_i64().unwrap_or(0) as f64 * scale,
        )
    }

    /// log2 of the modulus, to about twelve digits.
    pub fn log(&self) -> f64 {
        let size = self.exponent + self.bits() as isize;
        let (re, im) = self.to_f64(size);
        if self.bits() == 0 {
            LOG_ZERO
        } else {
            Float::log2(re * re + im * im) / 2.0 + size as f64
        }
    }

    pub fn add(&self, other: &Self) -> Self {
        if self.bits() == 0 || other.bits() == 0 {
            return if self.bits() == 0 {
                other.clone()
            } else {
                self.clone()
            };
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
        let re = &self.re * &other.re - &self.im * &other.im;
        let im = &self.re * &other.im + &self.im * &other.re;
        Self {
            re,
            im,
            exponent: self.exponent + other.exponent,
        }
    }

    /// With a relative error below 2^(2 - bits); None for a zero divisor.
    pub fn div(&self, other: &Self, bits: usize) -> Option<Self> {
        let norm =
            Some(&other.re * &other.re + &other.im * &other.im).filter(|norm| !norm.is_zero())?;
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

/// A disc in the complex plane.
#[derive(Clone, Debug)]
pub struct Ball {
    pub(super) centre: Complex,
    /// log2 of the radius.
    pub(super) radius: f64,
}

fn dyadic(n: &Integer, exponent: isize) -> Rational {
    let power = Integer::ONE << exponent.unsigned_abs();
    if exponent < 0 {
        Rational::new(n.clone(), power)
    } else {
        Rational::from_integer(n * power)
    }
}

impl Ball {
    pub(super) fn point(centre: Complex) -> Self {
        Self {
            centre,
            radius: LOG_ZERO,
        }
    }

    /// The real and imaginary parts of the centre.
    pub fn centre(&self) -> [Rational; 2] {
        [
            dyadic(&self.centre.re, self.centre.exponent),
            dyadic(&self.centre.im, self.centre.exponent),
        ]
    }

    /// A power of two from the radius to twice the radius.
    pub fn radius(&self) -> Rational {
        if self.radius < LOG_ZERO / 4.0 {
            Rational::default()
        } else {
            dyadic(&Integer::ONE, Float::ceil(self.radius) as isize)
        }
    }

    /// A disc that holds f of every point of this one.
    pub(super) fn image(&self, f: &IntegerPoly, bits: usize, budget: &Budget) -> Result<Self> {
        let coefficients = f.coefficients();
        let words = 2 + bits / 64;
        budget.spend(coefficients.len() * (40 + 4 * words * words))?;
        let centre = self.centre.log();
        let modulus = centre.max(self.radius)
            + if self.radius < centre - 20.0 {
                1e-5
            } else {
                1.0
            };
        let mut value = Complex::default();
        let mut largest_term = LOG_ZERO;
        let mut largest_varying = LOG_ZERO;
        for (power, coefficient) in coefficients.iter().enumerate().rev() {
            let constant = Complex {
                re: coefficient.clone(),
                ..Complex::default()
            };
            value = value.mul(&self.centre).add(&constant).rounded(bits);
            largest_varying = largest_term;
            if !coefficient.is_zero() {
                largest_term =
                    largest_term.max(bit_length(coefficient) as f64 + power as f64 * modulus);
            }
        }
        // n terms, each moved by n roundings and, but for the constant, by n times the relative radius.
        let error =
            (largest_term + 3.0 - bits as f64).max(largest_varying + self.radius - modulus) + 1.0;
        Ok(Self {
            centre: value,
            radius: error + 2.0 * Float::log2(coefficients.len().max(1) as f64),
        })
    }

    /// Whether it keeps well away from zero: by a radius or more.
    pub(super) fn avoids_zero(&self) -> bool {
        self.centre.log() > self.radius.max(LOG_ZERO) + 1.1
    }

    /// None unless the divisor avoids zero.
    pub(super) fn div(&self, other: &Self, bits: usize) -> Option<Self> {
        let centre = self
            .centre
            .div(&other.centre, bits)
            .filter(|_| other.avoids_zero())?;
        let moved = self.radius.max(centre.log() + other.radius) + 2.1 - other.centre.log();
        Some(Self {
            radius: moved.max(centre.log() + 3.0 - bits as f64) + 1.0,
            centre,
        })
    }

    /// Whether the two would stay apart at four times their radii.
    pub(super) fn is_far_from(&self, other: &Self) -> bool {
        self.centre.sub(&other.centre).log() > self.radius.max(other.radius).max(LOG_ZERO) + 3.1
    }

    /// For a disc far from all other roots of a real polynomial: whether its own root is real.
    pub(super) fn meets_real_axis(&self) -> bool {
        Complex {
            re: Integer::ZERO,
            ..self.centre.clone()
        }
        .log()
            <= self.radius.max(LOG_ZERO) + 0.1
    }
}
