//! One real instance of a theorem, from the solutions of its hypotheses at chosen parameters.

use alloc::{vec, vec::Vec};
use num_traits::Float;
use staircase_algebra::internal::{FieldInternals, real::rational_to_f64};
use staircase_algebra::{Ideal, Polynomial, Rational, Result, solve::real_points};

/// The search for an instance gets this much time.
const SECONDS_TO_SEARCH: f64 = 1.0;
/// Parameters that have no value yet get these, in tenths. There is no pattern among them.
const FIRST_VALUES: [i32; 12] = [40, 13, 29, 67, 21, 53, 34, -17, 46, -26, 8, 59];
/// This many sets of values are tried, to find a figure whose points stand apart.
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

/// Returns zero if no two points crowd each other, and one more for each pair that coincides.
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

/// An instance has the points of a theorem's figure, for some values of its parameters.
pub struct Instance {
    /// The parameters have these values.
    pub values: Vec<Rational>,
    /// The points lie here. Where no real solution was found, only those that the parameters fix
    /// have a position.
    pub positions: Vec<Option<[f64; 2]>>,
}

impl Instance {
    /// Finds the real solution whose points crowd each other least, at the given values or at
    /// values of its choice.
    ///
    /// The ring must be over QQ, and each point has two coordinates.
    pub fn find(
        hypotheses: &Ideal,
        points: &[&[Polynomial]],
        parameters: &[usize],
        given: Option<Vec<Rational>>,
    ) -> Self {
        let ring = hypotheses.ring();
        let trials: Vec<Vec<Rational>> = match given {
            Some(values) => vec![values],
            None => (0..TRIALS)
                .map(|trial| trial_values(trial, parameters.len()))
                .collect(),
        };
        let places_at = |solution: &[f64]| -> Vec<[f64; 2]> {
            let place = |point: &&[Polynomial]| [0, 1].map(|axis| value_at(&point[axis], solution));
            points.iter().map(place).collect()
        };

        let mut values = &trials[0];
        let mut known = vec![f64::NAN; ring.arity()];
        for (&parameter, value) in parameters.iter().zip(values) {
            known[parameter] = rational_to_f64(value);
        }
        let mut places = places_at(&known);
        let mut least_crowding = f64::INFINITY;
        let system = with_unused_at_zero(hypotheses, points, parameters);
        ring.field().aside(SECONDS_TO_SEARCH, &mut || {
            for trial in &trials {
                for solution in real_solutions(&system, parameters, trial)? {
                    let candidate = places_at(&solution);
                    if crowding(&candidate) < least_crowding {
                        least_crowding = crowding(&candidate);
                        values = trial;
                        places = candidate;
                    }
                }
                if least_crowding == 0.0 {
                    break;
                }
            }
            Ok(())
        });
        let position = |[x, y]: [f64; 2]| (x + y).is_finite().then_some([x, y]);
        Self {
            values: values.clone(),
            positions: places.into_iter().map(position).collect(),
        }
    }
}

/// Adds an equation for each variable that plays no part, which would else leave infinitely many
/// solutions.
fn with_unused_at_zero(
    hypotheses: &Ideal,
    points: &[&[Polynomial]],
    parameters: &[usize],
) -> Ideal {
    let ring = hypotheses.ring();
    let mut unused = Vec::new();
    for x in ring.others(parameters) {
        let coordinates = points.iter().copied().flatten();
        if !hypotheses
            .generators()
            .iter()
            .chain(coordinates)
            .any(|f| f.uses(x))
        {
            unused.push(ring.variable(x));
        }
    }
    hypotheses.with(&unused)
}

/// Returns the real solutions at these values. There are none unless the complex ones are finitely
/// many.
fn real_solutions(
    hypotheses: &Ideal,
    parameters: &[usize],
    values: &[Rational],
) -> Result<Vec<Vec<f64>>> {
    let ring = hypotheses.ring();
    let mut equations = Vec::new();
    for (&parameter, value) in parameters.iter().zip(values) {
        equations.push(
            ring.variable(parameter)
                .sub(&ring.constant(value.clone().into()))?,
        );
    }
    real_points(&hypotheses.with(&equations))
}

pub(crate) fn value_at(f: &Polynomial, point: &[f64]) -> f64 {
    let term = |term: &staircase_algebra::Term| {
        let powers = term
            .monomial
            .support()
            .map(|x| Float::powi(point[x], term.monomial.exponents()[x] as i32));
        term.coefficient
            .as_rational()
            .map_or(f64::NAN, rational_to_f64)
            * powers.product::<f64>()
    };
    f.terms().iter().map(term).sum()
}
