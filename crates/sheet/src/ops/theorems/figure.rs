//! One real instance of a theorem, from the solutions of its hypotheses at chosen parameters.

use crate::eval::{Call, Fact};
use crate::fault::{Fault, Result};
use crate::ops::solving::DOUBLE_ACCURACY;
use crate::show::{Show, algebraic};
use crate::wire::{Figure, FigurePoint, Stroke};
use staircase_algebra::{Ideal, Polynomial, Rational, real::rational_to_f64, solve::solve};

/// Tenths, with no pattern among them, for parameters that have no value yet.
const FIRST_VALUES: [i32; 12] = [40, 13, 29, 67, 21, 53, 34, -17, 46, -26, 8, 59];

fn value_at(f: &Polynomial, point: &[f64]) -> f64 {
    let term = |term: &staircase_algebra::Term| {
        let powers = term.monomial.support().map(|x| point[x].powi(term.monomial.exponents()[x] as i32));
        term.coefficient.as_rational().map_or(f64::NAN, rational_to_f64) * powers.product::<f64>()
    };
    f.terms().iter().map(term).sum()
}

/// Each fact comes with whether it is the conclusion.
pub fn figure(call: &Call, hypotheses: &Ideal, facts: &[(Fact, bool)], parameters: &[usize]) -> Result<Option<Figure>> {
    let ring = hypotheses.ring();
    if facts.is_empty() || !ring.field().is_rationals() || !call.is_shown {
        return Ok(None);
    }
    let at: Vec<Rational> = match call.option("at") {
        Some(option) if option.items().len() != parameters.len() => {
            return Err(Fault::mismatch(format!("at needs a value for each of the {} parameters.", parameters.len()))
                .at(option.place));
        }
        Some(option) => option.items().iter().map(|item| item.number()).collect::<Result<_>>()?,
        None => (0..parameters.len())
            .map(|i| Rational::new((FIRST_VALUES[i % 12] + 3 * (i / 12) as i32).into(), 10.into()))
            .collect(),
    };
    let (mut points, mut strokes) = (Vec::<&(String, Vec<Polynomial>)>::new(), Vec::new());
    for (fact, is_conclusion) in facts {
        let mut place = |point| {
            let (_, coordinates): &(String, Vec<Polynomial>) = point;
            points.iter().position(|known| known.1 == *coordinates).unwrap_or_else(|| {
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
    let is_used =
        |x: usize| hypotheses.generators().iter().chain(points.iter().flat_map(|point| &point.1)).any(|f| f.uses(x));
    let mut fixed: Vec<Polynomial> =
        ring.others(parameters).into_iter().filter(|&x| !is_used(x)).map(|x| ring.variable(x)).collect();
    for (&u, value) in parameters.iter().zip(&at) {
        fixed.push(ring.variable(u).sub(&ring.constant(value.clone().into()))?);
    }
    let (system, mut instances) = (hypotheses.with(&fixed), Vec::<Vec<[f64; 2]>>::new());
    ring.field().aside(1.0, &mut || {
        let solutions =
            if system.dimension()? == Some(0) { solve(&system, DOUBLE_ACCURACY)?.points } else { Vec::new() };
        for solution in solutions.iter().filter(|solution| solution.coordinates.iter().all(|c| c.is_real)) {
            let values: Vec<f64> = solution.coordinates.iter().map(|c| algebraic::approximate(c)[0]).collect();
            instances
                .push(points.iter().map(|(_, xy)| [value_at(&xy[0], &values), value_at(&xy[1], &values)]).collect());
        }
        Ok(())
    });
    // Of several instances, the one in which the fewest points coincide.
    let coincidences = |instance: &&Vec<[f64; 2]>| {
        instance
            .iter()
            .flat_map(|p| instance.iter().filter(move |q| (p[0] - q[0]).abs() + (p[1] - q[1]).abs() < 1e-9))
            .count()
    };
    let instance = instances.iter().min_by_key(coincidences);
    let mut known = vec![f64::NAN; ring.arity()];
    parameters.iter().zip(&at).for_each(|(&u, value)| known[u] = rational_to_f64(value));
    let point = |(i, (name, xy)): (usize, &&(String, Vec<Polynomial>))| FigurePoint {
        name: name.clone(),
        position: Some(instance.map_or([value_at(&xy[0], &known), value_at(&xy[1], &known)], |all| all[i]))
            .filter(|p| (p[0] + p[1]).is_finite()),
        free: [0, 1].map(|x| parameters.iter().position(|&u| xy[x].as_variable() == Some(u))),
    };
    Ok(Some(Figure {
        at: at.iter().map(Show::text).collect(),
        points: points.iter().enumerate().map(point).collect(),
        strokes,
    }))
}
