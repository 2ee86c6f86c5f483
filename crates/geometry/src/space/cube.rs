//! The window of a picture in space, and the change of coordinates that makes it the cube from -1
//! to 1.

use super::{Terms, Vector, is_inside};
use crate::numbers::rounded;
use alloc::vec::Vec;
use num_traits::{Float, Signed};
use staircase_algebra::internal::real::rational_to_f64;
use staircase_algebra::{Error, Polynomial, Rational, Result, Ring};

/// A landmark farther out than this is taken to be near a pole.
const FARTHEST: f64 = 1e6;

/// A drawing is what a picture in space shows of one subject.
pub struct Drawing {
    /// These are the equations of its surfaces, in the cube's coordinates.
    pub surfaces: Vec<Terms>,
    /// These are its curves, in the window's coordinates.
    pub paths: Vec<Vec<Vector>>,
    /// These are its lone points, in the window's coordinates.
    pub points: Vec<Vector>,
}

/// This is a box in space, with the map that takes it to the cube from -1 to 1.
pub struct Cube {
    /// Each coordinate of the window as a polynomial in that of the cube.
    images: Vec<Polynomial>,
    centre: Vector,
    half: Vector,
}

impl Cube {
    /// Makes a window with the ranges that are given. The others are about the origin, and take in
    /// the landmarks.
    pub fn new(
        ring: &Ring,
        given: Vec<Option<[Rational; 2]>>,
        landmarks: &[Vector],
    ) -> Result<Self> {
        let reach = landmarks
            .iter()
            .flatten()
            .map(|c| c.abs())
            .filter(|&c| c < FARTHEST)
            .fold(0.0, f64::max);
        let usual = Rational::from_integer((Float::ceil(1.2 * reach).max(2.0) as i64).into());
        let mut cube = Self {
            images: Vec::new(),
            centre: [0.0; 3],
            half: [0.0; 3],
        };
        for (x, side) in given.into_iter().enumerate() {
            let [from, to] = side.unwrap_or_else(|| [-&usual, usual.clone()]);
            let [centre, half] =
                [&to + &from, to - from].map(|sum| sum / Rational::from_integer(2.into()));
            cube.centre[x] = rational_to_f64(&centre);
            cube.half[x] = rational_to_f64(&half);
            if !(1e-100..1e100).contains(&cube.half[x]) || cube.centre[x].abs() > 1e9 * cube.half[x]
            {
                return Err(Error::limit(
                    "This window is too large or too narrow to draw.",
                ));
            }
            cube.images.push(
                ring.variable(x)
                    .scale(&half.into())?
                    .add(&ring.constant(centre.into()))?,
            );
        }
        Ok(cube)
    }

    /// Returns the two ends of each axis in turn.
    pub fn window(&self) -> Vec<f64> {
        (0..3)
            .flat_map(|x| [self.centre[x] - self.half[x], self.centre[x] + self.half[x]])
            .collect()
    }

    /// Takes a point of the window to the cube.
    pub fn inward(&self, p: Vector) -> Vector {
        [0, 1, 2].map(|x| (p[x] - self.centre[x]) / self.half[x])
    }

    /// Returns the plane on which the cube's coordinate `x` has this value.
    pub fn plane(&self, x: usize, level: Rational) -> Result<Polynomial> {
        let ring = self.images[x].ring();
        let offset = self.images[x].specialize(x, &level.into())?;
        ring.variable(x).sub(&offset)
    }

    /// Writes an equation in the cube's coordinates. It is rounded last, once its largest
    /// coefficient is 1.
    pub fn terms(&self, f: &Polynomial) -> Result<Terms> {
        let moved = rounded(f)?.compose(f.ring(), &self.images)?;
        let largest = moved
            .terms()
            .iter()
            .filter_map(|term| term.coefficient.as_rational())
            .map(Signed::abs)
            .max();
        let factor = largest.map_or_else(Rational::default, |size| size.recip());
        Ok(terms_in(&moved.scale(&factor.into())?, &[0, 1, 2]))
    }

    /// Takes paths and points of the cube to the window.
    pub fn outward(&self, mut paths: Vec<Vec<Vector>>, mut points: Vec<Vector>) -> Drawing {
        points.retain(|&p| is_inside(p));
        for p in paths.iter_mut().flatten().chain(&mut points) {
            *p = [0, 1, 2].map(|x| self.centre[x] + self.half[x] * p[x]);
        }
        Drawing {
            surfaces: Vec::new(),
            paths,
            points,
        }
    }
}

/// Rounds a polynomial with rational coefficients, in up to three of its ring's variables.
pub fn terms_in(f: &Polynomial, variables: &[usize]) -> Terms {
    let term = |term: &staircase_algebra::Term| {
        let exponents = [0, 1, 2].map(|i| {
            variables
                .get(i)
                .map_or(0, |&x| term.monomial.exponents()[x])
        });
        (
            term.coefficient.as_rational().map_or(0.0, rational_to_f64),
            exponents,
        )
    };
    f.terms().iter().map(term).collect()
}
