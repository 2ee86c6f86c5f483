//! From the roots of one irreducible factor of a representation to the coordinates of the solutions
//! over them.

use super::ball::Sketch;
use super::powers::{Powers, Rounded};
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
        let mut bits = roots.approach(FIRST_PRECISION, self.budget)?;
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

    /// Evaluates the representation on the discs, and lists the values of each variable. `None`
    /// asks for more precision.
    fn values(&self, roots: &[Ball], bits: usize) -> Result<Option<Vec<Vec<Ball>>>> {
        let Representation {
            eliminant,
            denominator,
            numerators,
            ..
        } = self.representation;
        let denominator = Rounded::new(denominator, bits);
        let numerators: Vec<Rounded> = numerators.iter().map(|f| Rounded::new(f, bits)).collect();
        let mut values = vec![Vec::new(); numerators.len()];
        for root in roots {
            // The roots below the real axis are the mirror images of those above it.
            let is_real = root.meets_real_axis();
            let mut root = root.clone();
            if is_real {
                root.centre = root.centre.real();
            } else if !root.centre.is_above_real_axis() {
                continue;
            }
            let powers = Powers::new(&root, eliminant.degree(), bits, self.budget)?;
            let bottom = powers.image(&denominator, self.budget)?;
            for (x, numerator) in numerators.iter().enumerate() {
                let is_irrational = self.candidates[x].iter().all(|f| f.degree() > 1);
                let value = powers.image(numerator, self.budget)?.div(&bottom, bits);
                let Some(value) = value.filter(|value| !is_irrational || self.is_accurate(value))
                else {
                    return Ok(None);
                };
                values[x].extend((!is_real).then(|| value.conjugate()));
                values[x].push(value);
            }
        }
        Ok(Some(values))
    }

    fn is_accurate(&self, ball: &Ball) -> bool {
        ball.radius < ball.centre.log() - self.accuracy as f64
    }

    /// Finds the point over each root. `None` asks for more precision.
    fn points(&self, roots: &[Ball], bits: usize) -> Result<Option<Vec<Vec<Coordinate>>>> {
        let Some(values) = self.values(roots, bits)? else {
            return Ok(None);
        };
        let mut points = vec![Vec::new(); roots.len()];
        for (values, candidates) in values.iter().zip(self.candidates) {
            let Some(coordinates) = self.identify(values, candidates, bits)? else {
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
            let powers = Powers::new(&values[0], candidate.degree(), bits, self.budget)?;
            let value = powers.image(&Rounded::new(candidate, bits), self.budget)?;
            if !value.avoids_zero() {
                possible.push(candidate);
            }
        }
        let [minimal] = possible[..] else {
            return Ok(None);
        };

        // The conjugates take every root of the minimal polynomial, so as many discs far apart
        // isolate them all.
        let values = Vec::from_iter(values.iter().map(Sketch::of));
        let mut distinct: Vec<&Sketch> = Vec::new();
        for value in &values {
            if distinct.iter().all(|other| other.is_far_from(value)) {
                distinct.push(value);
            }
        }
        let is_accurate = |value: &&Sketch| minimal.degree() == 1 || self.is_accurate(value.ball);
        if distinct.len() != minimal.degree() || !distinct.iter().all(is_accurate) {
            return Ok(None);
        }
        let coordinate = |value: &Sketch| {
            let mut near = distinct.iter().filter(|other| !other.is_far_from(value));
            let ball = near.next()?.ball;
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
