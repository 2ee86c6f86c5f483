//! Solving systems of equations.

use super::solution_details::{back_substitution, exact_description};
use super::solution_sets::{components, finite_points, generic_points};
use super::solution_table::{Row, table};
use super::wording::{heading, note_generator, with_multiplicity, words};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Many, Object, Operation, Task, operation, takes};
use crate::limits::MAX_DIGITS;
use crate::show::{Answer, Show, Written, algebraic, counted};
use crate::wire::{Solution, Solutions, Typeset, Value};
use staircase_algebra::Ideal;
use staircase_algebra::internal::solve::sort_points;
use staircase_algebra::solve::{self, Point, accuracy};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation(
        "solve",
        &[
            takes::ideal("I"),
            takes::whole("digits", 1, MAX_DIGITS).option("30"),
        ],
        Yields::Display,
        |call| call.run(solve),
    )
    .title("Solutions")
    .aliases(&["variety", "roots"])
    .takes_unknowns()
    .section("3.1")
    .depends_on_space()
    .help(
        "All solutions, complex and real, with their multiplicities; for an infinite set, \
         its components. Variables after the equations name the unknowns, as in solve(ax \
         + b, x).",
    )
    .question("Find all the points of the variety of {I}.")
    .example("solve(<x^2 + y^2 - 4, xy - 1>)"),
    operation("V", &[takes::ideal("I")], Yields::Display, |call| {
        call.run(variety)
    })
    .title("Variety")
    .drawn_by("plot")
    .section("1.2")
    .depends_on_space()
    .help("The solutions where they are finitely many, and else the picture.")
    .question("Find all the points of the variety of {I}.")
    .example("V(y^2 - x^3 + x)"),
];

fn variety(call: &mut Call, equations: Argument) -> Result<Answer> {
    let ideal = equations.ideal()?;
    if ideal.dimension()? > Some(0) {
        return super::pictures::plot(call, Many(vec![equations]), None, None);
    }
    solutions(call, &ideal, None)
}

fn solve(call: &mut Call, ideal: Ideal, digits: Option<i64>) -> Result<Answer> {
    solutions(call, &ideal, digits.map(|digits| digits as usize))
}

fn solutions(call: &mut Call, ideal: &Ideal, digits: Option<usize>) -> Result<Answer> {
    let ring = call.ring.clone();
    let dimension = ideal.dimension()?;
    let mut value = Solutions {
        dimension: dimension.map_or(-1, |d| d as i32),
        variables: ring.names().to_vec(),
        ..Solutions::default()
    };
    let (lines, table) = match dimension {
        _ if ring.field().characteristic() > 0 && ring.field().is_prime_field() => {
            finite_points(call, ideal, &mut value)?
        }
        None => {
            value.count = Some(0);
            value.real_count = Some(0);
            value.total_multiplicity = Some(0);
            value.points = Some(Vec::new());
            call.explain("Certificate", &|blocks| {
                super::explain::show_cofactors(blocks, &ring.one(), ideal)
            });
            (vec![words("No solution, real or complex.")], None)
        }
        Some(0) if ring.arity() == 0 => {
            return Err(Error::math("There is no variable to solve for."));
        }
        Some(0) if ring.field().has_parameters() && ring.field().characteristic() == 0 => {
            generic_points(call, ideal, &mut value)?
        }
        Some(0) => complex_points(call, ideal, digits, &mut value)?,
        Some(dimension) => (
            components(call, ideal, dimension, digits, &mut value)?,
            None,
        ),
    };
    let task = value
        .count
        .map(|count| Task::Solutions(ideal.clone(), count));
    let object = Object::Opaque(if task.is_some() {
        "a set of solutions"
    } else {
        "an infinite set of solutions"
    });
    let mut answer = Answer::lines(object, Value::Solutions(value), &lines).with_typeset(table);
    answer.task = task;
    Ok(answer)
}

fn complex_points(
    call: &mut Call,
    ideal: &Ideal,
    digits: Option<usize>,
    value: &mut Solutions,
) -> Result<(Vec<Written>, Option<Typeset>)> {
    let ring = ideal.ring();
    let solve::Solutions {
        mut points,
        representation,
        generator,
        ..
    } = solve::solve(ideal, accuracy(digits))?;
    sort_points(&mut points, |point| point);
    note_generator(call, generator.as_ref());
    let real = points.iter().filter(|point| point.is_real()).count();
    let mut lines = vec![heading(
        &format!("{}, {real} real,", counted(points.len(), "solution")),
        ring,
    )];
    let mut solutions = Vec::new();
    let mut texts = algebraic::MinimalTexts::default();
    for Point {
        coordinates,
        multiplicity,
    } in &points
    {
        let line = algebraic::point(coordinates, digits, ", ");
        lines.push(with_multiplicity(line, *multiplicity));
        solutions.push(Solution {
            multiplicity: Some(*multiplicity as usize),
            ..algebraic::solution(coordinates, ring, digits, &mut texts)?
        });
    }
    let total = points.iter().map(|point| point.multiplicity).sum::<u64>();
    value.total_multiplicity = Some(
        usize::try_from(total)
            .ok()
            .filter(|&n| n <= u32::MAX as usize)
            .ok_or_else(|| Error::limit("The total multiplicity passes 2^32."))?,
    );
    value.count = Some(points.len());
    value.real_count = Some(real);
    value.points = Some(solutions);
    call.illustrate("Real solutions", &|blocks| {
        let mut arguments: Vec<String> = ideal
            .generators()
            .iter()
            .filter(|f| !f.is_zero())
            .take(6)
            .map(Show::text)
            .collect();
        if arguments.len() != 2 {
            arguments.push(ideal.text());
        }
        blocks.plot(
            "The real solutions are where the curves meet.",
            ring,
            &arguments,
        );
        Ok(())
    });
    call.explain("Triangular basis and back substitution", &|blocks| {
        back_substitution(blocks, ideal, &points)
    });
    call.explain("Exact description", &|blocks| {
        exact_description(blocks, ring, &points, representation.as_ref())
    });
    let row = |point: &Point| Row {
        coordinates: point.coordinates.iter().map(algebraic::entry).collect(),
        multiplicity: point.multiplicity,
    };
    // Many digits need the whole width of a line.
    let rows = points
        .iter()
        .filter(|_| digits.is_none())
        .map(row)
        .collect();
    let count = format!("{}, {real} real:", counted(points.len(), "solution"));
    Ok((lines, table(&count, ring, rows)))
}
