//! Coordinates in which a window lies in the unit square, so that doubles are spent on what is
//! seen.

use super::polyline::simplify;
use crate::{Path, Window};
use alloc::vec::Vec;
use staircase_algebra::internal::real::{Dyadic, RealAlgebraic, rational_to_f64};
use staircase_algebra::{Budget, Rational, Result};

/// A side of a window counts as this many pixels.
pub(crate) const PIXELS: f64 = 800.0;
/// The ends of a window are rounded at this many bits of its width, which is under a tenth of a
/// pixel.
const GRAIN_BITS: isize = 14;

pub(crate) struct Frame {
    pub x: Axis,
    pub y: Axis,
}

/// The coordinate u stands for origin + 2^exponent u.
pub(crate) struct Axis {
    pub origin: Dyadic,
    pub exponent: isize,
    /// These are the window's ends, moved outwards by a fraction of a pixel to short numbers.
    pub exact: [Dyadic; 2],
    /// These are the same ends in local coordinates. The size of a pixel is in those too.
    pub ends: [f64; 2],
    pub pixel: f64,
}

impl Frame {
    pub fn new(window: &Window) -> Self {
        Self {
            x: Axis::new(&window.sides[0]),
            y: Axis::new(&window.sides[1]),
        }
    }

    /// Gives a local path in the plane's coordinates, less the points that move it by under
    /// `tolerance` pixels.
    pub fn finish(&self, path: &[[f64; 2]], tolerance: f64) -> Path {
        let in_pixels: Vec<_> = path
            .iter()
            .map(|[u, v]| [u / self.x.pixel, v / self.y.pixel])
            .collect();
        let [(x, dx), (y, dy)] = [&self.x, &self.y]
            .map(|a| (a.origin.to_f64(), Dyadic::power_of_two(a.exponent).to_f64()));
        simplify(&in_pixels, tolerance)
            .into_iter()
            .map(|i| [x + dx * path[i][0], y + dy * path[i][1]])
            .collect()
    }
}

impl Axis {
    fn new([low, high]: &[Rational; 2]) -> Self {
        let exponent = Dyadic::from_f64(rational_to_f64(&(high - low))).magnitude();
        let grain = Dyadic::power_of_two(exponent - GRAIN_BITS);
        let exact = [
            &Dyadic::below(low, exponent - GRAIN_BITS) - &grain,
            &Dyadic::below(high, exponent - GRAIN_BITS) + &grain,
        ];
        // Keeping the origin keeps a sparse polynomial sparse, and small features near it well
        // conditioned.
        let holds_zero = exact[0].sign() <= 0 && exact[1].sign() >= 0;
        let origin = if holds_zero {
            Dyadic::default()
        } else {
            exact[0].short_between(&exact[1])
        };
        let ends = [0, 1].map(|i| (&exact[i] - &origin).shifted(-exponent).to_f64());
        Self {
            origin,
            exponent,
            exact,
            ends,
            pixel: (ends[1] - ends[0]) / PIXELS,
        }
    }

    pub fn to_local(&self, x: &Dyadic) -> f64 {
        (x - &self.origin).shifted(-self.exponent).to_f64()
    }

    /// Gives the local coordinate of a number, far more finely than a pixel.
    pub fn place_of(&self, number: &RealAlgebraic, budget: &Budget) -> Result<f64> {
        let bits = 2 * GRAIN_BITS - self.exponent;
        Ok(self.to_local(&Dyadic::new(number.scaled_floor(bits, budget)?, -bits)))
    }

    pub fn to_exact(&self, u: f64) -> Dyadic {
        &self.origin + &Dyadic::from_f64(u).shifted(self.exponent)
    }
}
