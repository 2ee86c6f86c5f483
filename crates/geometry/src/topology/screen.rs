//! A quick test in doubles, which refutes most of the points on a vertical line as solutions.

use super::point::{reach_in_bits, rows_at};
use crate::Bivariate;
use alloc::vec::Vec;
use staircase_algebra::internal::real::{Dyadic, RealAlgebraic};
use staircase_algebra::{Budget, Result};

/// The coefficients are found to this many binary places.
const PLACES: isize = 64;
/// Longer coefficients are scaled down to this many bits, which leaves room for powers of y.
const MOST_BITS: usize = 400;

/// A screen has some equations at one value of x, as polynomials in y with rounded coefficients.
pub(super) struct Screen(Vec<Vec<f64>>);

impl Screen {
    pub fn new(equations: &[&Bivariate], x: &RealAlgebraic, budget: &Budget) -> Result<Self> {
        let mut fibres = Vec::new();
        for f in equations {
            let size = f.size(reach_in_bits(x, budget)?, 0);
            let excess = size.saturating_sub(MOST_BITS) as isize;
            let (rows, precision) = rows_at(f, x, size, PLACES - excess, budget)?;
            let rounded = |row| Dyadic::new(row, -precision - excess).to_f64();
            fibres.push(rows.into_iter().map(rounded).collect());
        }
        Ok(Self(fibres))
    }

    /// Returns true only if an equation is not zero at any number whose nearest double is y.
    pub fn refutes(&self, y: f64) -> bool {
        self.0.iter().any(|fibre| is_clearly_not_zero(fibre, y))
    }
}

fn is_clearly_not_zero(coefficients: &[f64], y: f64) -> bool {
    // With this added to each coefficient's size, the bound also covers an error in its last place.
    let floor = 1.0 / (f64::EPSILON * (1u128 << PLACES) as f64);
    let reach = y.abs() + f64::MIN_POSITIVE;
    let mut value = 0.0;
    let mut size = 0.0;
    for c in coefficients.iter().rev() {
        value = value * y + c;
        size = size * reach + c.abs() + floor;
    }
    // Each step rounds y, a product and a sum, each by half an epsilon. After an overflow the
    // comparison is false.
    value.abs() > 4.0 * coefficients.len() as f64 * f64::EPSILON * size
}
