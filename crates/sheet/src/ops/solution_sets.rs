//! Solutions that are not finitely many complex points: over GF(p), over parameters, or of positive
//! dimension.

use super::decomposition::{component, draw_components};
use super::solution_table::{Row, table};
use super::wording::{heading, note_generator, remarked, with_multiplicity, words};
use crate::error::Result;
use crate::eval::Call;
use crate::show::{
    Show, Written, algebraic, counted, field_written, joined_text, latex, prose, strings, tex,
};
use crate::wire::{Exact, Solution, Solutions, Typeset};
use staircase_algebra::internal::solve::{solution_count, sort_points};
use staircase_algebra::solve::{self, Description, accuracy};
use staircase_algebra::{self as algebra, Ideal};

pub fn finite_points(
    call: &mut Call,
    ideal: &Ideal,
    value: &mut Solutions,
) -> Result<(Vec<Written>, Option<Typeset>)> {
    let points = solve::points_over_finite_field(ideal)?;
    let p = ideal.ring().field().characteristic();
    let residues: Vec<Vec<String>> = points
        .iter()
        .map(|point| point.iter().map(u32::to_string).collect())
        .collect();
    let tuples: Vec<Written> = residues
        .iter()
        .map(|point| format!("({})", point.join(", ")))
        .map(|text| Written {
            tex: text.clone().into(),
            text,
        })
        .collect();
    let solution = |point: Vec<String>| Solution {
        exact: point.into_iter().map(Exact::Written).collect(),
        ..Solution::default()
    };
    value.count = Some(points.len());
    value.points = Some(residues.into_iter().map(solution).collect());
    if value.dimension >= 0 {
        let field = field_written(ideal.ring().field(), None);
        call.note(prose(
            "These are the points with coordinates in {}. \
             Over its algebraic closure the variety has dimension {}.",
            &[&field, &value.dimension.to_string()],
        ));
    }
    let row = |point: &Vec<u32>| Row {
        coordinates: point
            .iter()
            .map(|residue| residue.to_string().into())
            .collect(),
        multiplicity: 1,
    };
    let count = format!("{}:", counted(points.len(), "point"));
    let table = table(&count, ideal.ring(), points.iter().map(row).collect());
    let lines = match points.len() {
        0 => vec![words(&format!("No point over GF({p})."))],
        count => vec![
            heading(&counted(count, "point"), ideal.ring()),
            Written {
                text: joined_text(&tuples),
                tex: latex::joined(&tuples),
            },
        ],
    };
    Ok((lines, table))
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
                variety_of(prime),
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

fn variety_of(prime: &Ideal) -> Written {
    let generators = if prime.is_zero() {
        "0".into()
    } else {
        latex::joined(prime.generators())
    };
    Written {
        text: format!("V({})", prime.text()),
        tex: tex!("\\mathbf{{V}}{}", latex::bracketed(generators)),
    }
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
                remarked(variety_of(system), &counted(orbit.count, "solution"))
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
