//! One real instance of a theorem, from the solutions of its hypotheses at chosen parameters.

use crate::eval::{Call, Fact};
use crate::fault::{Fault, Result};
use crate::ops::solving::DOUBLE_ACCURACY;
use crate::show::{Show, algebraic};
use crate::wire::{Figure, FigurePoint, Stroke};
use staircase_algebra::{Ideal, Polynomial, Rational, real::rational_to_f64, solve::solve};

/// Tenths, with no pattern among them, for parameters that have no value yet.
const FIRST_VALUES: [i32; 12] = [40, 13, 29, 67, 21, 53, 34, -17, 46, -26, 8, 59];
/// How many sets of values are tried for a figure whose points stand apart.
const TRIALS: usize = 48;
/// Points nearer than this share of a figure's size crowd each other.
const ELBOW_ROOM: f64 = 0.15;

fn trial_values(trial: usize, count: usize) -> Vec<Rational> {
    let stride = [1, 5, 7, 11][trial / 12];
    let tenths = |i: usize| FIRST_VALUES[(trial + stride * i) % 12] + 3 * (i / 12) as i32;
    (0..count)
        .map(|i| Rational::new(tenths(i).into(), 10.into()))
        .collect()
}

/// Zero if no two points crowd each other, and one more for each pair that coincides.
fn crowding(places: &[[f64; 2]]) -> f64 {
    let mut gaps = Vec::new();
    for (i, p) in places.iter().enumerate() {
        gaps.extend(
            places[..i]
                .iter()
                .map(|q| (p[0] - q[0]).abs().max((p[1] - q[1]).abs())),
        );
    }
    let room = ELBOW_ROOM
        * gaps
            .iter()
            .fold(f64::MIN_POSITIVE, |most, &gap| most.max(gap));
    gaps.iter().map(|gap| (1.0 - gap / room).max(0.0)).sum()
}

/// None, unless the values leave finitely many complex ones.
fn real_solutions(
    hypotheses: &Ideal,
    parameters: &[usize],
    values: &[Rational],
) -> staircase_algebra::Result<Vec<Vec<f64>>> {
    let (ring, mut system) = (hypotheses.ring(), hypotheses.clone());
    for (&u, value) in parameters.iter().zip(values) {
        system = system.with(&[ring.variable(u).sub(&ring.constant(value.clone().into()))?]);
    }
    let solutions = if system.dimension()? == Some(0) {
        solve(&system, DOUBLE_ACCURACY)?.points
    } else {
        Vec::new()
    };
    let real = solutions
        .iter()
        .filter(|solution| solution.coordinates.iter().all(|c| c.is_real));
    Ok(real
        .map(|solution| {
            solution
                .coordinates
                .iter()
                .map(|c| algebraic::approximate(c)[0])
                .collect()
        })
        .collect())
}

fn value_at(f: &Polynomial, point: &[f64]) -> f64 {
    let term = |term: &staircase_algebra::Term| {
        let powers = term
            .monomial
            .support()
            .map(|x| point[x].powi(term.monomial.exponents()[x] as i32));
        term.coefficient
            .as_rational()
            .map_or(f64::NAN, rational_to_f64)
            * powers.product::<f64>()
    };
    f.terms().iter().map(term).sum()
}

/// Each fact comes with whether it is the conclusion.
pub fn figure(
    call: &Call,
    hypotheses: &Ideal,
    facts: &[(Fact, bool)],
    parameters: &[usize],
) -> Result<Option<Figure>> {
    let ring = hypotheses.ring();
    if facts.is_empty() || !ring.field().is_rationals() || !call.is_shown {
        return Ok(None);
    }
    let given: Option<Vec<Rational>> = match call.option("at") {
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
    let is_used = |x: usize| {
        hypotheses
            .generators()
            .iter()
            .chain(points.iter().flat_map(|point| &point.1))
            .any(|f| f.uses(x))
    };
    let unused: Vec<Polynomial> = ring
        .others(parameters)
        .into_iter()
        .filter(|&x| !is_used(x))
        .map(|x| ring.variable(x))
        .collect();
    let trials = if given.is_some() { 1 } else { TRIALS };
    let values = |trial| {
        given
            .clone()
            .unwrap_or_else(|| trial_values(trial, parameters.len()))
    };
    let (mut at, mut instance, mut least) = (values(0), None::<Vec<[f64; 2]>>, f64::INFINITY);
    ring.field().aside(1.0, &mut || {
        for trial in (0..trials).map(values) {
            for solution in real_solutions(&hypotheses.with(&unused), parameters, &trial)? {
                let places: Vec<[f64; 2]> = points
                    .iter()
                    .map(|(_, xy)| [value_at(&xy[0], &solution), value_at(&xy[1], &solution)])
                    .collect();
                if crowding(&places) < least {
                    (least, at, instance) = (crowding(&places), trial.clone(), Some(places));
                }
            }
            if least == 0.0 {
                break;
            }
        }
        Ok(())
    });
    let mut known = vec![f64::NAN; ring.arity()];
    parameters
        .iter()
        .zip(&at)
        .for_each(|(&u, value)| known[u] = rational_to_f64(value));
    let point = |(i, (name, xy)): (usize, &&(String, Vec<Polynomial>))| FigurePoint {
        name: name.clone(),
        position: Some(instance.as_ref().map_or(
            [value_at(&xy[0], &known), value_at(&xy[1], &known)],
            |all| all[i],
        ))
        .filter(|p| (p[0] + p[1]).is_finite()),
        free: [0, 1].map(|x| {
            parameters
                .iter()
                .position(|&u| xy[x].as_variable() == Some(u))
        }),
    };
    Ok(Some(Figure {
        at: at.iter().map(Show::text).collect(),
        points: points.iter().enumerate().map(point).collect(),
        strokes,
    }))
}
