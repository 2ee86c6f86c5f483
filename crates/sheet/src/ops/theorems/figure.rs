//! The figure of a theorem: its points and strokes, in one real instance.

use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Fact};
use crate::show::Show;
use crate::wire::{EqualAngles, Figure, FigurePoint, Stroke};
use staircase_algebra::{Ideal, Polynomial, Rational};
use staircase_geometry::internal::Instance;

/// Draws the facts of a theorem. Each comes with whether it is the conclusion.
pub fn figure(
    call: &Call,
    hypotheses: &Ideal,
    facts: &[(Fact, bool)],
    parameters: &[usize],
    at: Option<Argument>,
) -> Result<Option<Figure>> {
    let ring = hypotheses.ring();
    if facts.is_empty() || !ring.field().is_rationals() || !call.is_shown {
        return Ok(None);
    }
    let given = at
        .map(|at| parameter_values(&at, parameters.len()))
        .transpose()?;
    let mut drawing = Drawing::default();
    for (fact, is_conclusion) in facts {
        drawing.add(fact, *is_conclusion);
    }
    let coordinates: Vec<&[Polynomial]> =
        drawing.points.iter().map(|(_, pair)| &pair[..]).collect();
    let instance = Instance::find(hypotheses, &coordinates, parameters, given);
    let as_parameter = |f: &Polynomial| parameters.iter().position(|&u| f.as_variable() == Some(u));
    let mut points = Vec::new();
    for ((name, pair), position) in drawing.points.into_iter().zip(instance.positions) {
        points.push(FigurePoint {
            name,
            position,
            free: [as_parameter(&pair[0]), as_parameter(&pair[1])],
        });
    }
    Ok(Some(Figure {
        at: instance.values.iter().map(Show::text).collect(),
        points,
        strokes: drawing.strokes,
        right_angles: drawing.right_angles,
        tangents: drawing.tangents,
        equal_angles: drawing.equal_angles,
    }))
}

/// Reads the option `at`, which has a number for each parameter.
fn parameter_values(at: &Argument, count: usize) -> Result<Vec<Rational>> {
    let items = at.items();
    if items.len() != count {
        let message = format!("at needs a value for each of the {count} parameters.");
        return Err(Error::mismatch(message).at(at.place));
    }
    items.iter().map(Argument::number).collect()
}

/// A drawing has the points and strokes of some facts, before the points are given positions.
#[derive(Default)]
struct Drawing {
    /// Each point has a name and two coordinates. A point of several facts is listed once.
    points: Vec<(String, Vec<Polynomial>)>,
    strokes: Vec<Stroke>,
    right_angles: Vec<[usize; 2]>,
    tangents: Vec<[usize; 2]>,
    equal_angles: Vec<EqualAngles>,
}

impl Drawing {
    fn add(&mut self, fact: &Fact, is_conclusion: bool) {
        let places: Vec<usize> = fact
            .points
            .iter()
            .map(|(name, coordinates)| self.place_of(name, coordinates))
            .collect();
        let stroke = |through: &[usize], is_circle: bool| Stroke {
            points: through.iter().map(|&point| places[point]).collect(),
            is_circle,
            is_conclusion,
        };
        let first_two = [self.strokes.len(), self.strokes.len() + 1];
        if fact.is_right_angle {
            self.right_angles.push(first_two);
        }
        if fact.is_tangent {
            self.tangents.push(first_two);
        }
        if let Some(angles) = fact.equal_angles {
            self.equal_angles.push(EqualAngles {
                angles: angles.map(|angle| angle.map(|point| places[point])),
                is_conclusion,
            });
        }
        for segment in &fact.segments {
            self.strokes.push(stroke(segment, false));
        }
        if let Some(circle) = fact.circle {
            self.strokes.push(stroke(&circle, true));
        }
    }

    /// Finds the point with these coordinates, and adds it if it is new.
    fn place_of(&mut self, name: &str, coordinates: &[Polynomial]) -> usize {
        if let Some(place) = self
            .points
            .iter()
            .position(|(_, known)| known == coordinates)
        {
            return place;
        }
        self.points.push((name.into(), coordinates.to_vec()));
        self.points.len() - 1
    }
}
