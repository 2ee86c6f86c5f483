//! Solving systems of equations.

use super::solution_details::{back_substitution, exact_description};
use super::solution_sets::{components, finite_points, generic_points};
use super::solution_table::{Row, table};
use super::wording::{heading_with, note_generator, with_multiplicity, words};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Many, Object, Operation, Task, Varieties, operation, takes};
use crate::limits::MAX_DIGITS;
use crate::show::{Answer, Show, Written, algebraic, counted, radicals, tex};
use crate::wire::{Solution, Solutions, Typeset, Value};
use staircase_algebra::internal::radicals::formula;
use staircase_algebra::internal::solve::sort_points;
use staircase_algebra::solve::{self, Coordinate, Point, accuracy};
use staircase_algebra::{Ideal, Ring};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation(
        "solve",
        &[
            takes::ideal("I"),
            takes::whole("digits", 1, MAX_DIGITS).option("30"),
        ],
        Yields::Variety,
        |call| call.run(solve),
    )
    .title("Solutions")
    .aliases(&["variety", "roots"])
    .takes_unknowns()
    .clears_denominators()
    .takes_varieties(Varieties::ByEquations)
    .section("3.1")
    .depends_on_space()
    .help(
        "All solutions, complex and real, with their multiplicities; for an infinite set, \
         its components. Variables after the equations name the unknowns, as in solve(ax \
         + b, x). After S = solve(I), the first solution is S[1].",
    )
    .question("Find all the points of the variety of {I}.")
    .example("solve(<x^2 + y^2 - 4, xy - 1>)"),
    operation("V", &[takes::ideal("I")], Yields::Variety, |call| {
        call.run(variety_of)
    })
    .title("Variety")
    .drawn_by("plot")
    .clears_denominators()
    .takes_varieties(Varieties::ByEquations)
    .section("1.2")
    .depends_on_space()
    .help("The solutions where they are finitely many, and else the picture.")
    .question("Find all the points of the variety of {I}.")
    .example("V(y^2 - x^3 + x)"),
];

/// A variety can be drawn in at most so many variables.
const MOST_AXES: usize = 3;

pub fn variety_of(call: &mut Call, equations: Argument) -> Result<Answer> {
    let ideal = equations.ideal()?;
    let is_used = |&x: &usize| ideal.generators().iter().any(|f| f.uses(x));
    let can_be_drawn = (0..call.ring.arity()).filter(is_used).count() <= MOST_AXES;
    if call.is_shown && can_be_drawn && ideal.dimension()? > Some(0) {
        let picture = super::pictures::plot(call, Many(vec![equations]), None, None)?;
        return Ok(picture.handing_over(Object::Variety(ideal)));
    }
    solutions(call, &ideal, None)
}

fn solve(call: &mut Call, ideal: Ideal, digits: Option<i64>) -> Result<Answer> {
    solutions(call, &ideal, digits.map(|digits| digits as usize))
}

fn solutions(call: &mut Call, ideal: &Ideal, digits: Option<usize>) -> Result<Answer> {
    if !call.is_shown && !call.is_asked {
        return Ok(Object::Variety(ideal.clone()).into());
    }
    let ring = call.ring.clone();
    let dimension = ideal.dimension()?;
    let mut value = Solutions {
        dimension: dimension.map_or(-1, |d| d as i32),
        variables: ring.names().to_vec(),
        ..Solutions::default()
    };
    let (lines, table) = match dimension {
        _ if ring.field().characteristic() > 0 && !ring.field().has_parameters() => {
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
    let mut answer = answer(Object::Variety(ideal.clone()), value, &lines, table);
    answer.task = task;
    Ok(answer)
}

pub fn answer(
    object: Object,
    value: Solutions,
    lines: &[Written],
    table: Option<Typeset>,
) -> Answer {
    Answer::lines(object, Value::Solutions(value), lines).with_typeset(table)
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
    let listed = listed_points(ring, &points, digits, ", ", value)?;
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
    Ok(listed)
}

/// Writes complex points as lines and as a table, and puts them in the value. `separator` stands
/// between coordinates.
pub fn listed_points(
    ring: &Ring,
    points: &[Point],
    digits: Option<usize>,
    separator: &str,
    value: &mut Solutions,
) -> Result<(Vec<Written>, Option<Typeset>)> {
    let real = points.iter().filter(|point| point.is_real()).count();
    let count = format!("{}, {real} real", counted(points.len(), "solution"));
    let mut lines = vec![heading_with(&format!("{count},"), ring, separator)];
    let mut solutions = Vec::new();
    let mut rows = Vec::new();
    let mut texts = algebraic::MinimalTexts::default();
    for Point {
        coordinates,
        multiplicity,
    } in points
    {
        let line = algebraic::point(coordinates, digits, separator);
        lines.push(with_multiplicity(line, *multiplicity));
        let formulas = by_radicals(coordinates, ring)?;
        // Many digits need the whole width of a line.
        if digits.is_none() {
            let entry = |(number, formula): (&Coordinate, &Option<Written>)| match formula {
                Some(formula) => tex!(
                    "{} \\approx {}",
                    formula.tex(),
                    algebraic::decimal(number, None).tex
                ),
                None => algebraic::entry(number),
            };
            rows.push(Row {
                coordinates: coordinates.iter().zip(&formulas).map(entry).collect(),
                multiplicity: *multiplicity,
            });
        }
        let text = |(number, formula): (&Coordinate, &Option<Written>)| {
            formula
                .clone()
                .or_else(|| algebraic::closed_form(number))
                .map(|own| own.text)
        };
        let has_formula = formulas.iter().any(Option::is_some);
        solutions.push(Solution {
            multiplicity: Some(*multiplicity as usize),
            radicals: has_formula.then(|| coordinates.iter().zip(&formulas).map(text).collect()),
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
    Ok((lines, table(&format!("{count}:"), ring, rows)))
}

/// Writes by radicals those coordinates that have such a form, and are not merely quadratic.
fn by_radicals(coordinates: &[Coordinate], ring: &Ring) -> Result<Vec<Option<Written>>> {
    let written = |number: &Coordinate| match number.minimal.degree() {
        0..=2 => Ok(None),
        _ => Ok(formula(number, &ring.field().prime_field())?
            .as_ref()
            .map(radicals::written)),
    };
    coordinates.iter().map(written).collect()
}
