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
        let (rows, precision) = rows_at(f, &self.x, size, bits, budget)?;
        let y = rounded(&self.y, precision, budget)?;
        let value = IntegerPoly::new(rows)
            .approximate(&y, 4)
            .shifted(-precision);
        Ok(if value.magnitude() >= -bits {
            value.sign()
        } else {
            0
        })
    }
}

/// Gives a number within 2^-places of x, which is short however far x has been refined.
fn rounded(x: &RealAlgebraic, places: isize, budget: &Budget) -> Result<Dyadic> {
    let unit = -places - 1;
    Ok(Dyadic::new(x.refine(-unit, budget)?.0.floor_at(unit), unit))
}

/// Gives the coefficients of f(x, y) as a polynomial in y, in fixed point, and the number of binary
/// places. Where the sizes of f's terms add up to under 2^size, the value errs by under
/// 2^-(bits + 3), even if y is rounded to as many places.
pub(super) fn rows_at(
    f: &Bivariate,
    x: &RealAlgebraic,
    size: usize,
    bits: isize,
    budget: &Budget,
) -> Result<(Vec<Integer>, isize)> {
    // This is enough for the slope of f and for the rounding of every row.
    let precision = size.saturating_add_signed(bits) + (f.degree() + 1).ilog2() as usize + 8;
    let x = rounded(x, precision as isize, budget)?;
    let words = precision / 64 + 2;
    budget.spend(words.saturating_mul(f.words() + 2 * words.saturating_mul(f.degree())))?;
    // The powers of x serve every row, and leave only short factors to multiply by. Rounding the
    // k-th errs by at most k times its bound, in last places.
    let (numerator, shift) = x.as_fraction();
    let mut powers = vec![Integer::ONE << precision];
    for last in 0..f.degree_x() {
        powers.push((&powers[last] * &numerator) >> shift);
    }
    let at_x = |row: &IntegerPoly| {
        let terms = row.coefficients().iter().zip(&powers);
        terms.map(|(c, power)| c * power).sum()
    };
    Ok((f.rows().iter().map(at_x).collect(), precision as isize))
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
