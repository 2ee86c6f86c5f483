//! Solutions that are not finitely many complex points: over a finite field, over parameters, or of positive
//! dimension.

use super::decomposition::{component, draw_components};
use super::solution_table::{Row, table};
use super::wording::{heading, heading_with, note_generator, remarked, with_multiplicity, words};
use crate::error::Result;
use crate::eval::Call;
use crate::show::{
    Show, Written, algebraic, counted, field_written, joined_text, latex, prose, strings, tuple,
    variety,
};
use crate::wire::{Exact, Solution, Solutions, Typeset};
use staircase_algebra::internal::solve::{points_in_field, solution_count, sort_points};
use staircase_algebra::solve::{self, Description, accuracy};
use staircase_algebra::{self as algebra, Ideal, Polynomial, Scalar};

pub fn finite_points(
    call: &mut Call,
    ideal: &Ideal,
    value: &mut Solutions,
) -> Result<(Vec<Written>, Option<Typeset>)> {
    let is_extension = !ideal.ring().field().is_prime_field();
    let points = points_in_field(ideal);
    // Over an extension the components are given too, and they alone where the points are too many.
    if is_extension && value.dimension > 0 {
        let lines = components(call, ideal, value.dimension as usize, None, value)?;
        if let Err(algebra::Error::Limit(_)) = points {
            return Ok((lines, None));
        }
    }
    Ok(field_points(call, &points?, ", ", value))
}

/// Writes the points with coordinates in a finite field, and puts them in the value.
pub fn field_points(
    call: &mut Call,
    points: &[Vec<Scalar>],
    separator: &str,
    value: &mut Solutions,
) -> (Vec<Written>, Option<Typeset>) {
    let ring = call.ring.clone();
    let field = field_written(ring.field(), None);
    let points: Vec<Vec<Polynomial>> = points.iter().map(|point| ring.constants(point)).collect();
    let solution = |point: &Vec<Polynomial>| Solution {
        exact: strings(point).into_iter().map(Exact::Written).collect(),
        ..Solution::default()
    };
    value.count = Some(points.len());
    value.points = Some(points.iter().map(solution).collect());
    if value.dimension >= 0 {
        call.note(prose(
            "These are the points with coordinates in {}. \
             Over its algebraic closure the variety has dimension {}.",
            &[&field, &value.dimension.to_string()],
        ));
    }
    if points.is_empty() {
        return (vec![words(&format!("No point over {}.", field.text))], None);
    }
    let row = |point: &Vec<Polynomial>| Row {
        coordinates: point.iter().map(Show::tex).collect(),
        multiplicity: 1,
    };
    let count = counted(points.len(), "point");
    let table = table(
        &format!("{count}:"),
        &ring,
        points.iter().map(row).collect(),
    );
    let tuples: Vec<Written> = points.iter().map(|point| tuple(point, separator)).collect();
    let listed = Written {
        text: joined_text(&tuples),
        tex: latex::joined(&tuples),
    };
    (vec![heading_with(&count, &ring, separator), listed], table)
}

pub fn components(
    call: &mut Call,
    ideal: &Ideal,
    dimension: usize,
    digits: Option<usize>,
    value: &mut Solutions,
) -> Result<Vec<Written>> {
    let ring = ideal.ring();
    let field = ideal.ring().field();
    let mut lines = vec![words(&format!(
        "Infinitely many solutions over the algebraic closure: dimension {dimension}."
    ))];
    if let Some(x) = (0..ring.arity()).find(|&x| !ideal.generators().iter().any(|f| f.uses(x))) {
        call.note(prose(
            "{} is a variable of the ring that no equation has, so it is free.",
            &[&ring.variable(x)],
        ));
    }
    let primes = match ring.budget().attempt(0.7, || ideal.minimal_primes()) {
        Ok(Some(primes)) => primes,
        Ok(None) | Err(algebra::Error::Unsupported(_) | algebra::Error::Limit(_)) => {
            call.note(
                "The components could not be found in the time allowed, so isolated \
                 solutions may lie beside the infinite set.",
            );
            return Ok(lines);
        }
        Err(error) => return Err(error.into()),
    };
    let mut listed = Vec::new();
    let mut isolated = Vec::new();
    for prime in &primes {
        let own = component(prime)?;
        if own.dimension == 0 && field.characteristic() == 0 && !field.has_parameters() {
            let solve::Solutions {
                mut points,
                generator,
                ..
            } = solve::solve(prime, accuracy(digits))?;
            sort_points(&mut points, |point| point);
            note_generator(call, generator.as_ref());
            for solve::Point { coordinates, .. } in &points {
                lines.push(remarked(
                    algebraic::point(coordinates, digits, ", "),
                    "isolated",
                ));
                isolated.push(algebraic::solution(
                    coordinates,
                    ring,
                    digits,
                    &mut Default::default(),
                )?);
            }
        } else {
            lines.push(remarked(
                variety(prime),
                &format!("dimension {}", own.dimension),
            ));
        }
        listed.push(own);
    }
    value.components = Some(listed);
    value.isolated_points = Some(isolated);
    draw_components(call, &primes);
    Ok(lines)
}

/// Solves over parameters. This gives the points whose coordinates are fractions in them, and a
/// triangular system for each other orbit.
pub fn generic_points(
    call: &mut Call,
    ideal: &Ideal,
    value: &mut Solutions,
) -> Result<(Vec<Written>, Option<Typeset>)> {
    let orbits = solve::generic_solutions(ideal)?;
    let count = orbits.iter().map(|orbit| orbit.count).sum();
    let mut lines = vec![heading(&counted(count, "solution"), ideal.ring())];
    let mut listed = Vec::new();
    let mut points = Vec::new();
    let mut rows = Vec::new();
    for orbit in &orbits {
        let line = match &orbit.description {
            Description::Point(coordinates) => {
                rows.push(Row {
                    coordinates: coordinates.iter().map(Show::tex).collect(),
                    multiplicity: orbit.multiplicity as u64,
                });
                points.push(Solution {
                    exact: strings(coordinates)
                        .into_iter()
                        .map(Exact::Written)
                        .collect(),
                    multiplicity: Some(orbit.multiplicity),
                    ..Solution::default()
                });
                Written {
                    text: format!("({})", joined_text(coordinates)),
                    tex: latex::bracketed(latex::joined(coordinates)),
                }
            }
            Description::Triangular(system) => {
                remarked(variety(system), &counted(orbit.count, "solution"))
            }
        };
        lines.push(with_multiplicity(line, orbit.multiplicity as u64));
        listed.push(component(&orbit.prime)?);
    }
    call.note(
        "These are the solutions for general values of the parameters. \
         At special values they may merge or vanish.",
    );
    value.count = Some(count);
    value.total_multiplicity = Some(solution_count(ideal)?);
    value.components = Some(listed);
    value.points = Some(points).filter(|points| points.len() == count);
    let table = table(
        &format!("{}:", counted(count, "solution")),
        ideal.ring(),
        rows,
    );
    Ok((lines, table.filter(|_| value.points.is_some())))
}
