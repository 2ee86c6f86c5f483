use super::solution_details::{back_substitution, exact_description};
use super::solution_sets::{components, finite_points, generic_points};
use super::wording::{heading, note_generator, with_multiplicity, words};
use super::{Operation, operation};
use crate::eval::{Call, Object};
use crate::fault::{Fault, Result};
use crate::limits::MAX_DIGITS;
use crate::show::{Answer, Show, Written, algebraic, counted};
use crate::wire::{Solution, Solutions, Value};
use staircase_algebra::Ideal;
use staircase_algebra::solve::{self, Point, accuracy, sort_points};

pub const OPERATIONS: &[Operation] = &[
    operation("solve", "I, digits = 30", "Solutions", solve).aliases("variety roots").options(&["digits"]).help(
        "All solutions, complex and real, with their multiplicities; for an infinite set, its components.",
        "solve(<x^2 + y^2 - 4, xy - 1>)",
    ),
    operation("V", "I", "Variety", variety)
        .help("The solutions where they are finitely many, and else the picture.", "V(y^2 - x^3 + x)"),
];

fn variety(call: &mut Call) -> Result<Answer> {
    let argument = call.argument()?;
    let ideal = argument.ideal()?;
    if ideal.dimension()? > Some(0) {
        call.put_back(argument);
        return super::pictures::plot(call);
    }
    solutions(call, &ideal, None)
}

/// Other systems name the unknowns after the equations, as in `solve(x^2 - 2, x)`.
fn equations(call: &mut Call) -> Result<Ideal> {
    let argument = call.argument()?;
    let ideal = argument.ideal()?;
    let ([_, .., last], None) = (ideal.generators(), argument.syntax) else {
        return Ok(ideal);
    };
    let unknowns = call.ring.variables();
    if let Some(equations @ [_, ..]) = ideal
        .generators()
        .strip_suffix(&unknowns[..])
        .filter(|_| !unknowns.is_empty())
    {
        call.note("The variables at the end were read as the unknowns. To make them equations, write <f, x>.");
        return Ok(Ideal::new(ideal.ring(), equations.to_vec()));
    }
    if last.as_variable().is_some() && ideal.generators()[0].as_variable().is_none() {
        call.note(format!(
            "The last argument is read as the equation {last} = 0. The unknowns are all the ring's variables; \
             parameters go in the field, as in ring QQ(a)[x]."
        ));
    }
    Ok(ideal)
}

fn solve(call: &mut Call) -> Result<Answer> {
    let digits = call
        .option("digits")
        .map(|digits| digits.whole(1, MAX_DIGITS))
        .transpose()?
        .map(|digits| digits as usize);
    let ideal = equations(call)?;
    solutions(call, &ideal, digits)
}

fn solutions(call: &mut Call, ideal: &Ideal, digits: Option<usize>) -> Result<Answer> {
    let (ring, dimension) = (call.ring.clone(), ideal.dimension()?);
    let mut value = Solutions {
        dimension: dimension.map_or(-1, |d| d as i32),
        variables: ring.names().to_vec(),
        ..Solutions::default()
    };
    let lines = match dimension {
        _ if ring.field().characteristic() > 0 && ring.field().is_prime_field() => {
            finite_points(call, ideal, &mut value)?
        }
        None => {
            (
                value.count,
                value.real_count,
                value.total_multiplicity,
                value.points,
            ) = (Some(0), Some(0), Some(0), Some(Vec::new()));
            call.explain("Certificate", &|blocks| {
                super::explain::show_cofactors(blocks, &ring.one(), ideal)
            });
            vec![words("No solution, real or complex.")]
        }
        Some(0) if ring.arity() == 0 => {
            return Err(Fault::math("There is no variable to solve for."));
        }
        Some(0) if ring.field().has_parameters() && ring.field().characteristic() == 0 => {
            generic_points(call, ideal, &mut value)?
        }
        Some(0) => complex_points(call, ideal, digits, &mut value)?,
        Some(dimension) => components(call, ideal, dimension, digits, &mut value)?,
    };
    Ok(Answer::lines(
        Object::Opaque("a set of solutions"),
        Value::Solutions(value),
        &lines,
    ))
}

fn complex_points(
    call: &mut Call,
    ideal: &Ideal,
    digits: Option<usize>,
    value: &mut Solutions,
) -> Result<Vec<Written>> {
    let (
        ring,
        solve::Solutions {
            mut points,
            representation,
            generator,
        },
    ) = (ideal.ring(), solve::solve(ideal, accuracy(digits))?);
    sort_points(&mut points, |point| point);
    note_generator(call, generator.as_ref());
    let real = points.iter().filter(|point| point.is_real()).count();
    let (mut lines, mut solutions) = (
        vec![heading(
            &format!("{}, {real} real,", counted(points.len(), "solution")),
            ring,
        )],
        Vec::new(),
    );
    for Point {
        coordinates,
        multiplicity,
    } in &points
    {
        let line = algebraic::point(coordinates, digits, ", ");
        lines.push(with_multiplicity(line, *multiplicity));
        solutions.push(Solution {
            multiplicity: Some(*multiplicity as usize),
            ..algebraic::solution(coordinates, ring, digits)?
        });
    }
    let total = points.iter().map(|point| point.multiplicity).sum::<u64>();
    value.total_multiplicity = Some(
        usize::try_from(total)
            .ok()
            .filter(|&n| n <= u32::MAX as usize)
            .ok_or_else(|| Fault::limit("The total multiplicity passes 2^32."))?,
    );
    (value.count, value.real_count, value.points) =
        (Some(points.len()), Some(real), Some(solutions));
    call.illustrate("Real solutions", &|blocks| {
        let mut arguments: Vec<String> = ideal
            .generators()
            .iter()
            .filter(|f| !f.is_zero())
            .take(6)
            .map(Show::text)
            .collect();
        arguments.extend((arguments.len() != 2).then(|| ideal.text()));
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
    Ok(lines)
}
