//! The points of a finite variety as values, in the order in which `solve` lists them.

use super::evaluator::Evaluator;
use crate::error::{Error, Result};
use crate::object::Object;
use staircase_algebra::Ideal;
use staircase_algebra::internal::radicals;
use staircase_algebra::internal::solve::{points_in_field, sort_points};
use staircase_algebra::solve::{self, DOUBLE_ACCURACY, Description, Point};

pub struct Points {
    ideal: Ideal,
    listed: Vec<Listed>,
}

enum Listed {
    /// The coordinates may lie outside the field.
    Complex(Point),
    Written(Vec<Object>),
}

impl Points {
    pub fn of(ideal: &Ideal) -> Result<Self> {
        // The order must not depend on what other numbers the statement has.
        let Object::Variety(ideal) = Object::Variety(ideal.clone()).lowered() else {
            unreachable!("a variety stays one")
        };
        let ring = ideal.ring();
        let field = ring.field();
        let written =
            |point: Vec<_>| Listed::Written(point.into_iter().map(Object::Polynomial).collect());
        let listed = if field.characteristic() > 0 && !field.has_parameters() {
            points_in_field(&ideal)?
                .iter()
                .map(|point| written(ring.constants(point)))
                .collect()
        } else if ideal.dimension()? > Some(0) {
            return Err(Error::math(
                "There are infinitely many solutions, so they cannot be counted or numbered.",
            ));
        } else if field.has_parameters() {
            let point = |orbit: solve::Orbit| match orbit.description {
                Description::Point(coordinates) => Ok(written(coordinates)),
                Description::Triangular(_) => Err(Error::unsupported(
                    "Some solutions are not quotients of the parameters, so none can be taken.",
                )),
            };
            solve::generic_solutions(&ideal)?
                .into_iter()
                .map(point)
                .collect::<Result<_>>()?
        } else {
            let mut points = solve::solve(&ideal, DOUBLE_ACCURACY)?.points;
            sort_points(&mut points, |point| point);
            points.into_iter().map(Listed::Complex).collect()
        };
        Ok(Self { ideal, listed })
    }

    pub fn count(&self) -> usize {
        self.listed.len()
    }
}

impl Evaluator<'_> {
    /// Gives one of the points, with its coordinates in the order of the sheet's variables.
    pub(super) fn solution(&mut self, points: &Points, at: usize) -> Result<Object> {
        let own = points.ideal.ring();
        let coordinates: Vec<Object> = match &points.listed[at] {
            Listed::Written(coordinates) => {
                let in_sheet = |f: &Object| super::call_ring::handed_over(f, &self.ring, false);
                coordinates.iter().map(in_sheet).collect::<Result<_>>()?
            }
            Listed::Complex(point) => {
                self.require_numbers_of(&Object::Variety(points.ideal.clone()))?;
                let ideal = points
                    .ideal
                    .to_ring(&own.with_field(self.ring.field().clone()))?;
                let found = self.found(radicals::coordinates(&ideal, point)?)?;
                self.ring
                    .constants(&found)
                    .into_iter()
                    .map(Object::Polynomial)
                    .collect()
            }
        };
        let mut places: Vec<usize> = (0..own.arity()).collect();
        let place_in_sheet = |&x: &usize| self.ring.index_of(&own.names()[x]);
        staircase_algebra::internal::sort::sort_by_key(&mut places, place_in_sheet);
        if !places.is_sorted() {
            self.note("The coordinates of the point follow the order of the ring’s variables.");
        }
        Object::list(
            '(',
            places.iter().map(|&x| coordinates[x].clone()).collect(),
        )
    }
}
