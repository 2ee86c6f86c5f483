//! Sparse interpolation of a gcd from its images in one variable.

use crate::interpolation::{Rows, Slice, at_value, free_variables};
use crate::{Dense, Error, Field, Polynomial, Result, Scalar, random::Random};
use alloc::{vec, vec::Vec};

/// Where the field is infinite, random integers go up to this size.
const SPREAD: u64 = 1000;
/// That range grows by this much for each value needed, so that values seldom repeat.
const SPREAD_FOR_A_VALUE: u64 = 4;
/// An attempt is given up when the unlucky values pass the degree bound by more than this.
const SPARE_MISSES: usize = 3;

/// This is a request for the multiple of gcd(f, g) whose leading coefficient in x is `leading`.
pub(super) struct Problem {
    pub f: Polynomial,
    pub g: Polynomial,
    pub leading: Polynomial,
    pub x: usize,
}

impl Problem {
    /// Returns the same problem over another field, unless a denominator vanishes there.
    pub fn over(&self, field: &Field) -> Result<Option<Self>> {
        let ring = self.f.ring().with_field(field.clone());
        let moved = || {
            Ok(Self {
                f: self.f.to_ring(&ring)?,
                g: self.g.to_ring(&ring)?,
                leading: self.leading.to_ring(&ring)?,
                x: self.x,
            })
        };
        match moved() {
            Err(Error::Math(_)) => Ok(None),
            other => other.map(Some),
        }
    }

    pub fn keeps_degrees(&self, f: &Polynomial, g: &Polynomial) -> bool {
        self.f.degree_in(self.x) == f.degree_in(self.x)
            && self.g.degree_in(self.x) == g.degree_in(self.x)
    }

    /// Returns a number that the degree of the gcd in x does not exceed.
    pub fn degree_bound(&self, random: &mut Random) -> Result<Option<usize>> {
        Ok(self
            .image(&self.random_point(random)?)?
            .map(|image| image.degree()))
    }

    fn random_point(&self, random: &mut Random) -> Result<Vec<Scalar>> {
        (0..self.f.ring().arity())
            .map(|_| self.f.field().random(random, SPREAD))
            .collect()
    }

    /// Returns the answer with the other variables at a point, unless a degree drops there.
    fn image(&self, point: &[Scalar]) -> Result<Option<Dense>> {
        let f = self.f.image_at(self.x, point)?;
        let g = self.g.image_at(self.x, point)?;
        self.scaled_gcd(f, g, &self.leading.evaluate(point)?)
    }

    fn scaled_gcd(&self, f: Dense, g: Dense, leading: &Scalar) -> Result<Option<Dense>> {
        let kept = |image: &Dense, of: &Polynomial| {
            !image.is_zero() && image.degree() == of.degree_in(self.x) as usize
        };
        if !kept(&f, &self.f) || !kept(&g, &self.g) {
            return Ok(None);
        }
        f.gcd(&g)?.scale(leading).map(Some)
    }

    /// Returns the answer with high probability, or `None` after an unlucky choice.
    pub fn interpolate(&self, random: &mut Random) -> Result<Option<Polynomial>> {
        let anchor = self.random_point(random)?;
        let Some(first) = self.image(&anchor)? else {
            return Ok(None);
        };
        let degree = first.degree();
        let inputs = [&self.f, &self.g, &self.leading];
        let mut solve =
            |slice: &Slice, random: &mut Random| self.in_two_variables(slice, degree, random);
        let found = free_variables(&inputs, self.x, &anchor, &[first], &mut solve, random)?;
        Ok(found
            .map(|mut only| only.remove(0))
            .filter(|f| f.degree_in(self.x) as usize == degree))
    }

    /// Interpolates the answer in y by Newton's form, until a further value changes nothing. It has
    /// this degree in x.
    fn in_two_variables(
        &self,
        slice: &Slice,
        degree: usize,
        random: &mut Random,
    ) -> Result<Option<Vec<Rows>>> {
        let field = self.f.field();
        let [f, g, leading] = [0, 1, 2].map(|at| &slice.inputs[at]);
        let bound = f.len().min(g.len()) + leading.len() - 2;
        let mut known = slice.anchored.clone();
        // This is zero at the values of y used so far.
        let mut vanishing = Dense::linear(field, slice.anchor);
        let mut misses = 0;
        while known.len() <= bound {
            let y = field.random(random, SPREAD + SPREAD_FOR_A_VALUE * bound as u64)?;
            let weight = vanishing.evaluate(&y)?;
            let scale = at_value(leading, &y)?.coefficient(0);
            let value = self.scaled_gcd(at_value(f, &y)?, at_value(g, &y)?, &scale)?;
            let Some(value) = value.filter(|value| value.degree() == degree && !weight.is_zero())
            else {
                misses += 1;
                if misses > SPARE_MISSES + bound {
                    return Ok(None);
                }
                continue;
            };
            let error = value
                .sub(&at_value(&known, &y)?)?
                .scale(&field.inv(&weight)?)?;
            if error.is_zero() {
                break;
            }
            known.push(Dense::new(field, Vec::new()));
            for (row, c) in known.iter_mut().zip(vanishing.coefficients()) {
                *row = row.add_multiple(c, &error)?;
            }
            vanishing = Dense::linear(field, &y).mul(&vanishing)?;
        }
        Ok(Some(vec![known]))
    }
}
