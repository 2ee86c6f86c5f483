//! From the roots of one irreducible factor of a representation to the coordinates of the solutions
//! over them.

use super::{Ball, Coordinate, representation::Representation, roots::Roots};
use crate::{Budget, Result, integer_poly::IntegerPoly};
use alloc::{rc::Rc, vec, vec::Vec};

/// The precision starts at this many bits, and doubles until it is enough.
const FIRST_PRECISION: usize = 64;

/// This is what is needed to turn roots into points.
pub(super) struct Conjugates<'a> {
    pub representation: &'a Representation,
    /// For each variable, these are the minimal polynomials that its values can have.
    pub candidates: &'a [Vec<Rc<IntegerPoly>>],
    /// Each coordinate is wanted to this many bits of its modulus.
    pub accuracy: usize,
    pub budget: &'a Budget,
}

impl Conjugates<'_> {
    /// Returns the coordinates of the point over each root of an irreducible polynomial.
    pub fn over_roots_of(&self, orbit: IntegerPoly) -> Result<Vec<Vec<Coordinate>>> {
        let mut roots = Roots::new(orbit);
        let mut bits = FIRST_PRECISION;
        loop {
            // A round at too low a precision still improves the guesses, and cheaply.
            if let Some(discs) = roots.isolate(bits, self.budget)?
                && bits > self.accuracy
                && let Some(points) = self.points(&discs, bits)?
            {
                return Ok(points);
            }
            bits *= 2;
        }
    }

    /// Evaluates the representation on the discs. `None` asks for more precision.
    fn points(&self, roots: &[Ball], bits: usize) -> Result<Option<Vec<Vec<Coordinate>>>> {
        let images = |f: &IntegerPoly| -> Result<Vec<Ball>> {
            roots
                .iter()
                .map(|root| root.image(f, bits, self.budget))
                .collect()
        };
        let denominators = images(&self.representation.denominator)?;
        let mut points = vec![Vec::new(); roots.len()];
        for (numerator, candidates) in self.representation.numerators.iter().zip(self.candidates) {
            let numerators = images(numerator)?;
            let quotients = numerators
                .iter()
                .zip(&denominators)
                .map(|(top, bottom)| top.div(bottom, bits));
            let Some(values) = quotients.collect::<Option<Vec<Ball>>>() else {
                return Ok(None);
            };
            let Some(coordinates) = self.identify(&values, candidates, bits)? else {
                return Ok(None);
            };
            for (point, coordinate) in points.iter_mut().zip(coordinates) {
                point.push(coordinate);
            }
        }
        Ok(Some(points))
    }

    /// Finds which algebraic numbers the values of one variable are. `None` asks for more
    /// precision.
    fn identify(
        &self,
        values: &[Ball],
        candidates: &[Rc<IntegerPoly>],
        bits: usize,
    ) -> Result<Option<Vec<Coordinate>>> {
        let mut possible = Vec::new();
        for candidate in candidates {
            if !values[0].image(candidate, bits, self.budget)?.avoids_zero() {
                possible.push(candidate);
            }
        }
        let [minimal] = possible[..] else {
            return Ok(None);
        };

        // The conjugates take every root of the minimal polynomial, so as many discs far apart
        // isolate them all.
        let mut distinct: Vec<&Ball> = Vec::new();
        for value in values {
            if distinct.iter().all(|other| other.is_far_from(value)) {
                distinct.push(value);
            }
        }
        let is_accurate = |ball: &&Ball| {
            minimal.degree() == 1 || ball.radius < ball.centre.log() - self.accuracy as f64
        };
        if distinct.len() != minimal.degree() || !distinct.iter().all(is_accurate) {
            return Ok(None);
        }
        let coordinate = |value: &Ball| {
            let mut near = distinct.iter().filter(|ball| !ball.is_far_from(value));
            let &ball = near.next()?;
            if near.next().is_some() {
                return None;
            }
            Some(Coordinate {
                minimal: minimal.clone(),
                ball: ball.clone(),
                is_real: ball.meets_real_axis(),
            })
        };
        Ok(values.iter().map(coordinate).collect())
    }
}
