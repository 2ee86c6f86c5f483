//! Solutions as rational and floating-point numbers.

use super::{Coordinate, Point, solve, univariate::in_variable};
use crate::{Ideal, Polynomial, Rational, Result, Ring, real::rational_to_f64, sort::sort_by};
use alloc::vec::Vec;
use core::{cmp::Ordering, fmt};
use num_traits::{Signed, Zero};

/// This many bits leave a double's last digit right.
pub const DOUBLE_ACCURACY: usize = 60;
/// These bits beyond the last digit asked for decide how it is rounded.
const GUARD_BITS: usize = 30;
/// Ten bits hold three digits, since 2^10 > 10^3.
const BITS_IN_THREE_DIGITS: usize = 10;

/// Returns the bits of accuracy that serve for a double, and for so many decimal digits if any are
/// asked for.
pub fn accuracy(digits: Option<usize>) -> usize {
    let asked = digits.map_or(0, |digits| digits * BITS_IN_THREE_DIGITS / 3 + GUARD_BITS);
    asked.max(DOUBLE_ACCURACY)
}

impl Coordinate {
    /// Returns the number itself, if it is rational.
    pub fn rational(&self) -> Option<Rational> {
        let [constant, leading] = self.minimal.coefficients() else {
            return None;
        };
        Some(Rational::new(-constant, leading.clone()))
    }

    /// Returns the minimal polynomial over QQ, with coprime integer coefficients, in the variable
    /// `x` of a ring.
    pub fn minimal_polynomial(&self, ring: &Ring, x: usize) -> Result<Polynomial> {
        in_variable(&self.minimal, ring, x)
    }

    /// Returns the real and imaginary parts. One that the disc cannot tell from zero is zero.
    pub fn parts(&self) -> [Rational; 2] {
        if let Some(q) = self.rational() {
            return [q, Rational::zero()];
        }
        let radius = self.ball.radius();
        let significant = |part: Rational| {
            if part.abs() > radius {
                part
            } else {
                Rational::zero()
            }
        };
        self.ball.centre().map(significant)
    }

    /// Returns the real and imaginary parts as doubles.
    pub fn approximate(&self) -> [f64; 2] {
        self.parts().map(|part| rational_to_f64(&part))
    }
}

impl Point {
    /// Tells whether every coordinate is real.
    pub fn is_real(&self) -> bool {
        self.coordinates.iter().all(|number| number.is_real)
    }
}

/// Writes a rational number exactly, and any other in doubles, as in `0.5 - 0.866*i`. A precision
/// such as `{:.3}` applies to the doubles.
impl fmt::Display for Coordinate {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(q) = self.rational() {
            return write!(out, "{q}");
        }
        let [re, im] = self.approximate();
        fmt::Display::fmt(&re, out)?;
        if !self.is_real {
            out.write_str(if im < 0.0 { " - " } else { " + " })?;
            fmt::Display::fmt(&im.abs(), out)?;
            out.write_str("*i")?;
        }
        Ok(())
    }
}

/// Writes the coordinates between brackets, as in `(1/2, 1.414)`.
impl fmt::Display for Point {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("(")?;
        for (place, coordinate) in self.coordinates.iter().enumerate() {
            if place > 0 {
                out.write_str(", ")?;
            }
            fmt::Display::fmt(coordinate, out)?;
        }
        out.write_str(")")
    }
}

/// Returns the real solutions as doubles. There are none unless the complex ones are finitely many.
pub fn real_points(ideal: &Ideal) -> Result<Vec<Vec<f64>>> {
    if ideal.dimension()? != Some(0) {
        return Ok(Vec::new());
    }
    let real_parts = |point: &Point| {
        point
            .coordinates
            .iter()
            .map(|number| number.approximate()[0])
            .collect()
    };
    let points = solve(ideal, DOUBLE_ACCURACY)?.points;
    Ok(points
        .iter()
        .filter(|point| point.is_real())
        .map(real_parts)
        .collect())
}

/// Sorts items by their points: the real ones first, and each kind ascending.
pub fn sort_points<T>(items: &mut Vec<T>, point_of: fn(&T) -> &Point) {
    let mut keyed = Vec::new();
    for item in items.drain(..) {
        let point = point_of(&item);
        let mut key = alloc::vec![if point.is_real() { 0.0 } else { 1.0 }];
        key.extend(point.coordinates.iter().flat_map(Coordinate::approximate));
        keyed.push((key, item));
    }
    sort_by(&mut keyed, |(first, _), (second, _)| {
        let mut orders = first.iter().zip(second).map(|(a, b)| f64::total_cmp(a, b));
        orders
            .find(|order| order.is_ne())
            .unwrap_or(Ordering::Equal)
    });
    items.extend(keyed.into_iter().map(|(_, item)| item));
}
