use super::decomposition::{component, draw_components};
use super::solution_details::{back_substitution, exact_description};
use super::{Operation, operation};
use crate::eval::{Call, Object};
use crate::fault::{Fault, Result};
use crate::limits::MAX_DIGITS;
use crate::show::{Answer, Show, Written, algebraic, counted, latex};
use crate::wire::{Exact, Solution, Solutions, Value};
use staircase_algebra::solve::{self, Coordinate, Point};
use staircase_algebra::{Error, Ideal, Ring, sort::sort_by};

pub const OPERATIONS: &[Operation] = &[
    operation("solve", "I, digits = 30", "Solutions", solve).aliases("variety").options(&["digits"]).help(
        "All solutions, complex and real, with their multiplicities; for an infinite set, its components.",
        "solve(<x^2 + y^2 - 4, xy - 1>)",
    ),
    operation("V", "I", "Variety", variety)
        .help("The solutions where they are finitely many, and else the picture.", "V(y^2 - x^3 + x)"),
];

/// Bits that leave a double's last digit right.
pub const DOUBLE_ACCURACY: usize = 60;

fn variety(call: &mut Call) -> Result<Answer> {
    let argument = call.argument()?;
    if argument.ideal()?.dimension()? > Some(0) {
        call.put_back(argument);
        return super::pictures::plot(call);
    }
    call.put_back(argument);
    solve(call)
}

/// Real points first, each kind ascending.
pub fn sort_points<T>(items: &mut Vec<T>, point: fn(&T) -> &Point) {
    let key = |item: &T| {
        let coordinates = &point(item).coordinates;
        (coordinates.iter().any(|c| !c.is_real), coordinates.iter().map(algebraic::approximate).collect::<Vec<_>>())
    };
    let mut keyed: Vec<_> = items.drain(..).map(|item| (key(&item), item)).collect();
    let order = |a: &[[f64; 2]], b: &[[f64; 2]]| {
        a.as_flattened().iter().zip(b.as_flattened()).map(|(p, q)| p.total_cmp(q)).find(|o| o.is_ne())
    };
    sort_by(&mut keyed, |(a, _), (b, _)| a.0.cmp(&b.0).then(order(&a.1, &b.1).unwrap_or(std::cmp::Ordering::Equal)));
    items.extend(keyed.into_iter().map(|(_, item)| item));
}

/// A line with some words after it.
pub fn remarked(line: Written, remark: &str) -> Written {
    match remark {
        "" => line,
        _ => Written {
            text: format!("{}, {remark}", line.text),
            tex: format!("{},\\quad {}", line.tex, latex::words(remark)),
        },
    }
}

pub fn note_generator(call: &mut Call, generator: Option<&Coordinate>) {
    if let Some(generator) = generator {
        let (name, value) = (&call.ring.field().names()[0], algebraic::number(generator).text);
        call.note(format!("The generator {name} is taken to be {value}. Exact coordinates are described over QQ."));
    }
}

fn solve(call: &mut Call) -> Result<Answer> {
    let digits =
        call.option("digits").map(|digits| digits.whole(1, MAX_DIGITS)).transpose()?.map(|digits| digits as usize);
    let argument = call.argument()?;
    let (ideal, ring) = (argument.ideal()?, call.ring.clone());
    if let ([_, .., last], None) = (ideal.generators(), argument.syntax)
        && last.as_variable().is_some()
    {
        call.note(format!(
            "The last argument is read as the equation {last} = 0. The unknowns are the ring's variables."
        ));
    }
    let dimension = ideal.dimension()?;
    let mut value = Solutions {
        dimension: dimension.map_or(-1, |d| d as i32),
        variables: ring.names().to_vec(),
        ..Solutions::default()
    };
    let lines = match dimension {
        _ if ring.field().characteristic() > 0 && ring.field().is_prime_field() => {
            finite_points(call, &ideal, &mut value)?
        }
        None => {
            (value.count, value.real_count, value.total_multiplicity, value.points) =
                (Some(0), Some(0), Some(0), Some(Vec::new()));
            call.explain("Certificate", &|blocks| super::explain::show_cofactors(blocks, &ring.one(), &ideal));
            vec![words("No solution, real or complex.")]
        }
        Some(0) if ring.arity() == 0 => return Err(Fault::math("There is no variable to solve for.")),
        Some(0) => complex_points(call, &ideal, digits, &mut value)?,
        Some(dimension) => components(call, &ideal, dimension, digits, &mut value)?,
    };
    Ok(Answer::lines(Object::Opaque("a set of solutions"), Value::Solutions(value), &lines))
}

pub fn words(text: &str) -> Written {
    Written { text: text.into(), tex: latex::words(text) }
}

/// "2 solutions (x, y):"
fn heading(text: &str, ring: &Ring) -> Written {
    let tex =
        format!("{}\\left({}\\right)\\text{{:}}", latex::words(&format!("{text} ")), latex::joined(&ring.variables()));
    Written { text: format!("{text} ({}):", ring.names().join(", ")), tex }
}

fn accuracy(digits: Option<usize>) -> usize {
    digits.map_or(DOUBLE_ACCURACY, |digits| DOUBLE_ACCURACY.max(digits * 10 / 3 + 30))
}

fn complex_points(
    call: &mut Call,
    ideal: &Ideal,
    digits: Option<usize>,
    value: &mut Solutions,
) -> Result<Vec<Written>> {
    let (ring, solve::Solutions { mut points, representation, generator }) =
        (ideal.ring(), solve::solve(ideal, accuracy(digits))?);
    sort_points(&mut points, |point| point);
    note_generator(call, generator.as_ref());
    let real = points.iter().filter(|point| point.coordinates.iter().all(|number| number.is_real)).count();
    let (mut lines, mut solutions) =
        (vec![heading(&format!("{}, {real} real,", counted(points.len(), "solution")), ring)], Vec::new());
    for Point { coordinates, multiplicity } in &points {
        let remark = if *multiplicity > 1 { format!("multiplicity {multiplicity}") } else { String::new() };
        lines.push(remarked(algebraic::point(coordinates, digits, ", "), &remark));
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
    (value.count, value.real_count, value.points) = (Some(points.len()), Some(real), Some(solutions));
    call.illustrate("Real solutions", &|blocks| {
        let mut arguments: Vec<String> =
            ideal.generators().iter().filter(|f| !f.is_zero()).take(6).map(Show::text).collect();
        arguments.extend((arguments.len() != 2).then(|| ideal.text()));
        blocks.plot("The real solutions are where the curves meet.", ring, &arguments);
        Ok(())
    });
    call.explain("Triangular basis and back substitution", &|blocks| back_substitution(blocks, ideal, &points));
    call.explain("Exact description", &|blocks| exact_description(blocks, ring, &points, representation.as_ref()));
    Ok(lines)
}

fn finite_points(call: &mut Call, ideal: &Ideal, value: &mut Solutions) -> Result<Vec<Written>> {
    let (points, p) = (solve::points_over_finite_field(ideal)?, ideal.ring().field().characteristic());
    let residues: Vec<Vec<String>> = points.iter().map(|point| point.iter().map(u32::to_string).collect()).collect();
    let tuples: Vec<Written> = residues
        .iter()
        .map(|point| format!("({})", point.join(", ")))
        .map(|text| Written { tex: text.clone(), text })
        .collect();
    let solution =
        |point: Vec<String>| Solution { exact: point.into_iter().map(Exact::Written).collect(), ..Solution::default() };
    (value.count, value.points) = (Some(points.len()), Some(residues.into_iter().map(solution).collect()));
    if value.dimension >= 0 {
        call.note(format!("These are the points with coordinates in GF({p}). Over its algebraic closure the variety has dimension {}.", value.dimension));
    }
    Ok(match points.len() {
        0 => vec![words(&format!("No point over GF({p})."))],
        count => vec![
            heading(&counted(count, "point"), ideal.ring()),
            Written { text: crate::show::joined_text(&tuples), tex: latex::joined(&tuples) },
        ],
    })
}

fn components(
    call: &mut Call,
    ideal: &Ideal,
    dimension: usize,
    digits: Option<usize>,
    value: &mut Solutions,
) -> Result<Vec<Written>> {
    let (ring, field) = (ideal.ring(), ideal.ring().field());
    let mut lines =
        vec![words(&format!("Infinitely many solutions over the algebraic closure: dimension {dimension}."))];
    if let Some(x) = (0..ring.arity()).find(|&x| !ideal.generators().iter().any(|f| f.uses(x))) {
        call.note(format!("{} is a variable of the ring that no equation has, so it is free.", ring.names()[x]));
    }
    let primes = match ring.budget().attempt(0.7, || ideal.minimal_primes()) {
        Ok(Some(primes)) => primes,
        Ok(None) | Err(Error::Unsupported(_) | Error::Limit(_)) => {
            call.note("The components could not be found in the time allowed, so isolated solutions may lie beside the infinite set.");
            return Ok(lines);
        }
        Err(error) => return Err(error.into()),
    };
    let (mut listed, mut isolated) = (Vec::new(), Vec::new());
    for prime in &primes {
        let own = component(prime)?;
        if own.dimension == 0 && field.characteristic() == 0 && !field.has_parameters() {
            let solve::Solutions { mut points, generator, .. } = solve::solve(prime, accuracy(digits))?;
            sort_points(&mut points, |point| point);
            note_generator(call, generator.as_ref());
            for Point { coordinates, .. } in &points {
                lines.push(remarked(algebraic::point(coordinates, digits, ", "), "isolated"));
                isolated.push(algebraic::solution(coordinates, ring, digits)?);
            }
        } else {
            let variety = Written {
                text: format!("V({})", prime.text()),
                tex: format!(
                    "\\mathbf{{V}}\\left({}\\right)",
                    if prime.is_zero() { "0".into() } else { latex::joined(prime.generators()) }
                ),
            };
            lines.push(remarked(variety, &format!("dimension {}", own.dimension)));
        }
        listed.push(own);
    }
    (value.components, value.isolated_points) = (Some(listed), Some(isolated));
    draw_components(call, &primes);
    Ok(lines)
}
