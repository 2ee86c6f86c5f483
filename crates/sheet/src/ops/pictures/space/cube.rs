//! The window of a picture in space, and the change of coordinates that makes it the cube from -1 to 1.

use super::super::plane::range;
use crate::eval::Call;
use crate::fault::{Fault, Result};
use crate::wire::Solid;
use num_traits::Signed;
use staircase_algebra::real::rational_to_f64;
use staircase_algebra::{Polynomial, Rational, Ring};
use staircase_geometry::space::{Terms, Vector, is_inside};

/// A landmark farther out than this is taken to be near a pole.
const FARTHEST: f64 = 1e6;

pub struct Cube {
    /// Each coordinate of the window as a polynomial in that of the cube.
    images: Vec<Polynomial>,
    centre: Vector,
    half: Vector,
}

impl Cube {
    /// The ranges that the call gives. The others are about the origin, and take in the landmarks.
    pub fn new(call: &Call, ring: &Ring, landmarks: &[Vector]) -> Result<Self> {
        let given = ring
            .names()
            .iter()
            .map(|name| range(call, name))
            .collect::<Result<Vec<_>>>()?;
        let reach = landmarks
            .iter()
            .flatten()
            .map(|c| c.abs())
            .filter(|&c| c < FARTHEST)
            .fold(0.0, f64::max);
        let usual = Rational::from_integer(((1.2 * reach).ceil().max(2.0) as i64).into());
        let mut cube = Self {
            images: Vec::new(),
            centre: [0.0; 3],
            half: [0.0; 3],
        };
        for (x, side) in given.into_iter().enumerate() {
            let [from, to] = side.unwrap_or_else(|| [-&usual, usual.clone()]);
            let [centre, half] =
                [&to + &from, to - from].map(|sum| sum / Rational::from_integer(2.into()));
            (cube.centre[x], cube.half[x]) = (rational_to_f64(&centre), rational_to_f64(&half));
            if !(1e-100..1e100).contains(&cube.half[x]) || cube.centre[x].abs() > 1e9 * cube.half[x]
            {
                return Err(Fault::limit(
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

    pub fn window(&self) -> Vec<f64> {
        (0..3)
            .flat_map(|x| [self.centre[x] - self.half[x], self.centre[x] + self.half[x]])
            .collect()
    }

    pub fn inward(&self, p: Vector) -> Vector {
        [0, 1, 2].map(|x| (p[x] - self.centre[x]) / self.half[x])
    }

    /// The plane on which the cube's coordinate `x` has this value.
    pub fn plane(&self, x: usize, level: Rational) -> Result<Polynomial> {
        let ring = self.images[x].ring();
        Ok(ring
            .variable(x)
            .sub(&self.images[x].specialize(x, &level.into())?)?)
    }

    /// An equation in the cube's coordinates. It is rounded last, once its largest coefficient is 1.
    pub fn terms(&self, f: &Polynomial) -> Result<Terms> {
        let moved = f.compose(f.ring(), &self.images)?;
        let largest = moved
            .terms()
            .iter()
            .filter_map(|term| term.coefficient.as_rational())
            .map(Signed::abs)
            .max();
        let factor = largest.map_or_else(Rational::default, |size| size.recip());
        Ok(terms_in(&moved.scale(&factor.into())?, &[0, 1, 2]))
    }

    /// Paths and points of the cube, in the window's coordinates.
    pub fn solid(&self, mut paths: Vec<Vec<Vector>>, mut points: Vec<Vector>) -> Solid {
        points.retain(|&p| is_inside(p));
        for p in paths.iter_mut().flatten().chain(&mut points) {
            *p = [0, 1, 2].map(|x| self.centre[x] + self.half[x] * p[x]);
        }
        Solid {
            paths,
            points,
            ..Solid::default()
        }
    }
}

/// A polynomial with rational coefficients, in up to three of its ring's variables.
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
