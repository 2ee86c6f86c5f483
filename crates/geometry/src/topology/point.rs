//! Points with real algebraic coordinates.

use crate::Bivariate;
use alloc::{vec, vec::Vec};
use staircase_algebra::internal::{
    Weigh,
    integer_poly::IntegerPoly,
    real::{Dyadic, RealAlgebraic},
};
use staircase_algebra::{Budget, Integer, Rational, Result};

/// This is a point whose coordinates are exact real algebraic numbers.
#[derive(Clone, Debug)]
pub struct Point {
    /// This is the horizontal coordinate.
    pub x: RealAlgebraic,
    /// This is the vertical coordinate.
    pub y: RealAlgebraic,
}

/// Gives a number of bits b with |x| + 1 ≤ 2^b.
pub(super) fn reach_in_bits(x: &RealAlgebraic, budget: &Budget) -> Result<usize> {
    let (low, high) = x.refine(8, budget)?;
    Ok((&low.abs().max(high.abs()) + &Dyadic::power_of_two(0)).magnitude() as usize)
}

impl Point {
    /// Gives the nearest doubles.
    pub fn to_f64(&self, budget: &Budget) -> Result<[f64; 2]> {
        Ok([self.x.to_f64(budget)?, self.y.to_f64(budget)?])
    }

    /// Makes the point with these coordinates.
    pub fn from_rationals([x, y]: &[Rational; 2]) -> Self {
        Self {
            x: RealAlgebraic::from_rational(x),
            y: RealAlgebraic::from_rational(y),
        }
    }

    /// Tells whether it is exactly equal to one of the points.
    pub fn is_among(&self, points: &[Self], budget: &Budget) -> Result<bool> {
        for other in points {
            if self.x.compare(&other.x, budget)?.is_eq()
                && self.y.compare(&other.y, budget)?.is_eq()
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Gives the sign of f here, or zero, which proves only that |f| < 2^-bits.
    pub(super) fn sign_beyond(&self, f: &Bivariate, bits: isize, budget: &Budget) -> Result<i32> {
        let size = f.size(
            reach_in_bits(&self.x, budget)?,
            reach_in_bits(&self.y, budget)?,
        );
        // Enough for the slope of f and for the rounding of every row to move the value by under
        // 2^-(bits + 3).
        let precision = size.saturating_add_signed(bits) + (f.degree() + 1).ilog2() as usize + 8;
        let x = self.x.refine(precision as isize, budget)?.0;
        let y = self.y.refine(precision as isize, budget)?.0;
        let words = precision / 64 + 2;
        budget.spend(words.saturating_mul(f.words() + 2 * words.saturating_mul(f.degree())))?;
        // The powers of x serve every row, and leave only short factors to multiply by. Rounding
        // the k-th errs by at most k times its bound, in last places.
        let unit = -(precision as isize);
        let (numerator, shift) = x.as_fraction();
        let mut powers = vec![Integer::ONE << precision];
        for last in 0..f.degree_x() {
            powers.push((&powers[last] * &numerator) >> shift);
        }
        let at_x = |row: &IntegerPoly| {
            row.coefficients()
                .iter()
                .zip(&powers)
                .map(|(c, power)| c * power)
                .sum()
        };
        let rows = f.rows().iter().map(at_x).collect();
        let value = IntegerPoly::new(rows).approximate(&y, 4).shifted(unit);
        Ok(if value.magnitude() >= -bits {
            value.sign()
        } else {
            0
        })
    }
}

/// Adds the points that are not there yet.
pub(super) fn unite(points: &mut Vec<Point>, more: Vec<Point>, budget: &Budget) -> Result<()> {
    let known = points.len();
    for point in more {
        if !point.is_among(&points[..known], budget)? {
            points.push(point);
        }
    }
    Ok(())
}

impl Weigh for Point {
    fn bytes(&self) -> usize {
        self.x.bytes() + self.y.bytes()
    }
}
