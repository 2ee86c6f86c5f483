//! The rectangle that a picture shows.

use alloc::vec::Vec;
use num_traits::Float;
use staircase_algebra::internal::real::{Dyadic, rational_to_f64};
use staircase_algebra::{Error, Integer, Rational, Result};

/// This is the narrowest side, relative to its distance from the origin, in which doubles still
/// resolve a tenth of a pixel.
const NARROWEST: f64 = 2e-12;
/// Between these sizes, the square of a length is still a double.
const SMALLEST: f64 = 1e-150;
const LARGEST: f64 = 1e150;
/// A window is this many times as wide as its landmarks.
const MARGIN: f64 = 1.5;
/// A side keeps the scale of the other one while it is at least this many times as wide as them.
const LEAST_MARGIN: f64 = 1.2;
/// A lone landmark within this distance is shown with the origin.
const NEAR_THE_ORIGIN: f64 = 20.0;

/// A window is the rectangle that a picture shows.
#[derive(Clone, Debug)]
pub struct Window {
    pub(crate) sides: [[Rational; 2]; 2],
    bounds: [f64; 4],
}

impl Window {
    /// Makes a window from the ranges of x and of y.
    pub fn new(sides: [[Rational; 2]; 2]) -> Result<Self> {
        let bounds = [0, 1, 2, 3].map(|i| rational_to_f64(&sides[i / 2][i % 2]));
        for (side, ends) in sides.iter().zip(bounds.chunks(2)) {
            let width = ends[1] - ends[0];
            let distance = ends[0].abs().max(ends[1].abs());
            if side[0] >= side[1] {
                return Err(Error::math(
                    "A range must go from a smaller number to a larger one.",
                ));
            } else if distance > LARGEST {
                return Err(Error::limit(
                    "This window is too large to draw: keep it within 10^150.",
                ));
            } else if width < SMALLEST || width < NARROWEST * distance {
                return Err(Error::limit(
                    "This window is too narrow to draw: its ends must differ within 11 digits.",
                ));
            }
        }
        Ok(Self { sides, bounds })
    }

    /// Makes a window from `[xmin, xmax, ymin, ymax]`.
    pub fn from_bounds(bounds: [f64; 4]) -> Result<Self> {
        if !bounds.iter().all(|bound| bound.is_finite()) {
            return Err(Error::math(
                "The bounds of a window must be finite numbers.",
            ));
        }
        let [left, right, bottom, top] = bounds.map(|bound| Dyadic::from_f64(bound).to_rational());
        Self::new([[left, right], [bottom, top]])
    }

    /// Makes a window with round bounds about the points. It has equal scales, unless one side is
    /// given and the points need more room along the other.
    pub fn around(points: &[[f64; 2]], given: [Option<[Rational; 2]>; 2]) -> Result<Self> {
        let (centre, reach) = spread(points);
        let wanted = MARGIN * reach[0].max(reach[1]);
        let usual = match given.iter().flatten().next() {
            Some([low, high]) => (rational_to_f64(&(high - low)) / 2.0).clamp(SMALLEST, LARGEST),
            // A lone landmark says nothing of scale.
            None => if wanted < 1e-140 { 2.0 } else { wanted }
                .max(1e3 * NARROWEST * centre[0].abs().max(centre[1].abs())),
        };
        let side = |axis: usize| {
            round_side(
                centre[axis],
                if LEAST_MARGIN * reach[axis] > usual {
                    MARGIN * reach[axis]
                } else {
                    usual
                },
            )
        };
        let [x, y] = given;
        Self::new([x.unwrap_or_else(|| side(0)), y.unwrap_or_else(|| side(1))])
    }

    /// Adds to the landmarks of a curve that runs off to infinity, so that a window about them
    /// shows it go.
    pub fn make_room(points: &mut Vec<[f64; 2]>) {
        let (centre, reach) = spread(points);
        if reach == [0.0; 2] && centre.iter().all(|c| c.abs() <= NEAR_THE_ORIGIN) {
            points.push([0.0; 2]);
        }
        let (centre, reach) = spread(points);
        let reach = reach[0].max(reach[1]);
        // Small features are still shown at a small scale, but not so closely that the rest is
        // lost.
        let room = (1.25 * reach).max((4.0 * reach).min(4.0 / 3.0));
        points.extend([-room, room].map(|shift| centre.map(|c| c + shift)));
    }

    /// Gives `[xmin, xmax, ymin, ymax]`.
    pub fn bounds(&self) -> [f64; 4] {
        self.bounds
    }

    /// Gives the exact range of x.
    pub fn horizontal(&self) -> &[Rational; 2] {
        &self.sides[0]
    }

    /// Tells whether a point lies in the window or on its edge.
    pub fn contains(&self, [x, y]: [f64; 2]) -> bool {
        let [left, right, bottom, top] = self.bounds;
        left <= x && x <= right && bottom <= y && y <= top
    }
}

/// Gives the centre of the points' bounding box, and half its sides.
fn spread(points: &[[f64; 2]]) -> ([f64; 2], [f64; 2]) {
    let mut centre = [0.0; 2];
    let mut reach = [0.0; 2];
    for axis in 0..2 {
        let drawable = points.iter().map(|p| p[axis]).filter(|v| v.abs() < 1e140);
        let (low, high) = drawable.fold((f64::MAX, f64::MIN), |(low, high), v| {
            (low.min(v), high.max(v))
        });
        if low <= high {
            centre[axis] = low.midpoint(high);
            reach[axis] = (high - low) / 2.0;
        }
    }
    (centre, reach)
}

fn round_side(centre: f64, half: f64) -> [Rational; 2] {
    let mut unit = Rational::from(Integer::ONE);
    let ten = Integer::from(10);
    while rational_to_f64(&unit) * 40.0 < half {
        unit *= &ten;
    }
    while rational_to_f64(&unit) * 4.0 > half {
        unit /= &ten;
    }
    let round =
        |v: f64| &unit * Dyadic::from_f64(Float::round(v / rational_to_f64(&unit))).floor_at(0);
    [round(centre) - round(half), round(centre) + round(half)]
}
