//! The figure of a theorem: its points and strokes, in one real instance.

use crate::eval::{Argument, Call, Fact};
use crate::fault::{Fault, Result};
use crate::show::Show;
use crate::wire::{Figure, FigurePoint, Stroke};
use staircase_algebra::{Ideal, Polynomial, Rational};
use staircase_geometry::Instance;

/// Each fact comes with whether it is the conclusion.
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
    let given: Option<Vec<Rational>> = match at {
        Some(option) if option.items().len() != parameters.len() => {
            return Err(Fault::mismatch(format!(
                "at needs a value for each of the {} parameters.",
                parameters.len()
            ))
            .at(option.place));
        }
        Some(option) => Some(
            option
                .items()
                .iter()
                .map(|item| item.number())
                .collect::<Result<_>>()?,
        ),
        None => None,
    };
    let (mut points, mut strokes) = (Vec::<&(String, Vec<Polynomial>)>::new(), Vec::new());
    for (fact, is_conclusion) in facts {
        let mut place = |point| {
            let (_, coordinates): &(String, Vec<Polynomial>) = point;
            points
                .iter()
                .position(|known| known.1 == *coordinates)
                .unwrap_or_else(|| {
                    points.push(point);
                    points.len() - 1
                })
        };
        let places: Vec<usize> = fact.points.iter().map(&mut place).collect();
        let stroke = |through: &[usize], is_circle| Stroke {
            points: through.iter().map(|&i| places[i]).collect(),
            is_circle,
            is_conclusion: *is_conclusion,
        };
        strokes.extend(
            fact.segments
                .iter()
                .map(|segment| stroke(segment, false))
                .chain(fact.circle.map(|circle| stroke(&circle, true))),
        );
    }
    let coordinates: Vec<&[Polynomial]> = points.iter().map(|(_, pair)| &pair[..]).collect();
    let instance = Instance::find(hypotheses, &coordinates, parameters, given);
    let as_parameter = |f: &Polynomial| parameters.iter().position(|&u| f.as_variable() == Some(u));
    let mut placed = Vec::new();
    for ((name, pair), position) in points.into_iter().zip(instance.positions) {
        placed.push(FigurePoint {
            name: name.clone(),
            position,
            free: [as_parameter(&pair[0]), as_parameter(&pair[1])],
        });
    }
    Ok(Some(Figure {
        at: instance.values.iter().map(Show::text).collect(),
        points: placed,
        strokes,
    }))
}
