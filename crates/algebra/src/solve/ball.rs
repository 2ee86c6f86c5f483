//! Discs that are known to hold a value.
//!
//! Sizes are kept as logarithms to base 2. A product of sizes is then a sum, and a sum of two sizes
//! is at most the greater plus 1.

use super::complex::{Complex, Complex64, LOG_ZERO, dyadic};
use crate::{Integer, Rational};
use num_traits::Float;

/// A comparison of logarithms leaves this margin, which is far more than their rounding errors.
pub(super) const LOG_SLACK: f64 = 0.1;
/// Rounding to b bits errs by less than 2^(2 - b). One more bit covers errors of errors.
pub(super) const ROUNDING_BITS: f64 = 3.0;
/// So many bits of a centre are trusted in doubles.
const TRUSTED_BITS: f64 = 40.0;
/// Doubles are used for a centre whose logarithm is between this and its negative.
const LARGEST_LOG: f64 = 500.0;

/// This is a disc in the complex plane.
#[derive(Clone, Debug)]
pub struct Ball {
    pub(super) centre: Complex,
    /// This is log2 of the radius.
    pub(super) radius: f64,
}

impl Ball {
    pub(super) fn point(centre: Complex) -> Self {
        Self {
            centre,
            radius: LOG_ZERO,
        }
    }

    /// Returns the real and imaginary parts of the centre.
    pub fn centre(&self) -> [Rational; 2] {
        self.centre.parts()
    }

    /// Returns the radius, rounded up to a power of two.
    pub fn radius(&self) -> Rational {
        // Arithmetic moves the stand-in for log 0, but never this far.
        if self.radius < LOG_ZERO / 4.0 {
            Rational::default()
        } else {
            dyadic(&Integer::ONE, Float::ceil(self.radius) as isize)
        }
    }

    /// Returns the mirror image in the real axis.
    pub(super) fn conjugate(&self) -> Self {
        Self {
            centre: self.centre.conjugate(),
            radius: self.radius,
        }
    }

    /// Tells whether the disc keeps well away from zero: its centre is at least twice its radius.
    pub(super) fn avoids_zero(&self) -> bool {
        self.centre.log() > self.radius.max(LOG_ZERO) + (1.0 + LOG_SLACK)
    }

    /// Returns a disc that holds every quotient, if the divisor avoids zero.
    pub(super) fn div(&self, other: &Self, bits: usize) -> Option<Self> {
        if !other.avoids_zero() {
            return None;
        }
        let centre = self.centre.div(&other.centre, bits)?;
        // For radii r and s, a / b moves by at most (r + s |a / b|) / (|b| - s). The sum costs one
        // bit, and |b| - s ≥ |b| / 2 another.
        let numerator = self.radius.max(centre.log() + other.radius);
        let by_radii = numerator + (2.0 + LOG_SLACK) - other.centre.log();
        let by_rounding = centre.log() + ROUNDING_BITS - bits as f64;
        Some(Self {
            radius: by_radii.max(by_rounding) + 1.0,
            centre,
        })
    }

    /// Tells whether the two discs would stay apart at four times their radii.
    pub(super) fn is_far_from(&self, other: &Self) -> bool {
        // Four times the sum of the radii is at most 2^3 times the greater.
        let greater = self.radius.max(other.radius).max(LOG_ZERO);
        self.centre.sub(&other.centre).log() > greater + (3.0 + LOG_SLACK)
    }

    /// Tells whether two discs that isolate roots of one polynomial hold the same root.
    pub(crate) fn is_near(&self, other: &Self) -> bool {
        // The centres are within twice the greater radius if so, and past three times it if not.
        let greater = self.radius.max(other.radius).max(LOG_ZERO);
        self.centre.sub(&other.centre).log() <= greater + (1.0 + LOG_SLACK)
    }

    /// Tells whether the disc meets the real axis. If it isolates a root of a real polynomial, far
    /// from the others, that is just when the root is real.
    pub(super) fn meets_real_axis(&self) -> bool {
        self.centre.imaginary().log() <= self.radius.max(LOG_ZERO) + LOG_SLACK
    }
}

/// This is a disc with a copy in doubles, which shows most pairs of discs to be far apart.
pub(super) struct Sketch<'a> {
    pub ball: &'a Ball,
    centre: Complex64,
    /// This is well over four times the radius and the rounding of the centre.
    reach: f64,
}

impl<'a> Sketch<'a> {
    pub fn of(ball: &'a Ball) -> Self {
        let log = ball.centre.log();
        let log_reach = (ball.radius + 6.0).max(log - TRUSTED_BITS);
        Self {
            ball,
            centre: ball.centre.to_f64(0),
            reach: if log.abs() < LARGEST_LOG {
                Float::exp2(log_reach)
            } else {
                f64::INFINITY
            },
        }
    }

    /// Gives the answer of [`Ball::is_far_from`].
    pub fn is_far_from(&self, other: &Self) -> bool {
        self.centre.sub(other.centre).size() > self.reach + other.reach
            || self.ball.is_far_from(other.ball)
    }
}
