//! Where two plane curves meet, and how often.

use super::projective::show_charts;
use super::projective_points::point_on;
use super::wording::{remarked, words};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Object, Operation, Varieties, operation, takes};
use crate::show::{
    Answer, Blocks, Show, Written, algebraic, counted, field_written, inline, prose, strings, tuple,
};
use crate::wire::{Exact, Solution, Value};
use staircase_algebra::internal::{FieldInternals, ideal, projective, solve::sort_points};
use staircase_algebra::solve::{Coordinate, DOUBLE_ACCURACY, Point};
use staircase_algebra::{Ideal, Order, Polynomial, Ring, Scalar};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation(
        "bezout",
        &[takes::polynomial("f"), takes::polynomial("g")],
        Yields::Display,
        |call| call.run(bezout),
    )
    .title("Bézout's Theorem")
    .takes_varieties(Varieties::ByEquations)
    .aliases(&["bézout"])
    .section("8.7")
    .help(
        "Where two plane curves meet in the projective plane over the algebraic closure, \
         with multiplicities.",
    )
    .example("bezout(y - x^2, x^2 + 4(y - 1)^2 - 4)"),
    operation(
        "intersection_multiplicity",
        &[
            takes::polynomial("f"),
            takes::polynomial("g"),
            takes::point("[a, b]"),
        ],
        Yields::Number,
        |call| call.run(intersection_multiplicity),
    )
    .title("Intersection multiplicity")
    .takes_varieties(Varieties::ByEquations)
    .section("8.7")
    .help("How many times two plane curves meet at a point.")
    .example("intersection_multiplicity(y - x^3, y, [0, 0])"),
];

/// Finds the plane of two curves. It is the ring if that has two variables, or else it has the two
/// that they use.
fn plane(ring: &Ring, curves: &[Polynomial]) -> Option<Ring> {
    let used: Vec<usize> = (0..ring.arity())
        .filter(|&x| ring.arity() == 2 || curves.iter().any(|f| f.uses(x)))
        .collect();
    (used.len() == 2).then(|| ring.restricted(&used))
}

fn as_forms(ring: &Ring, curves: &[Polynomial]) -> Result<Vec<Polynomial>> {
    if ring.arity() == 3 && curves.iter().all(Polynomial::is_homogeneous) {
        return Ok(curves.to_vec());
    }
    let wanted = || {
        Error::math(
            "Two plane curves are needed: polynomials in two \
             variables, or forms in a ring of three.",
        )
    };
    let space = plane(ring, curves)
        .ok_or_else(wanted)?
        .with_order(Order::GREVLEX);
    let space = space.extended(&[if space.index_of("z").is_some() {
        "w"
    } else {
        "z"
    }]);
    curves
        .iter()
        .map(|f| Ok(f.to_ring(&space)?.homogenize(2)?))
        .collect()
}

fn bezout(call: &mut Call, f: Polynomial, g: Polynomial) -> Result<Answer> {
    let curves = [f, g];
    let forms = as_forms(&call.ring, &curves)?;
    let ring = forms[0].ring();
    if ring.field().characteristic() > 0 && !ring.field().has_parameters() {
        return over_finite_field(call, &forms);
    }
    let mut points = projective::intersections(&forms[0], &forms[1], DOUBLE_ACCURACY)?;
    if !ring.field().is_prime_field() && ring.field().named_numbers().is_empty() {
        call.note(
            "The generator of the field is taken to be its greatest real root, or else \
             the one of greatest imaginary part.",
        );
    }
    sort_points(&mut points, |(point, _)| point);
    let total: u64 = points.iter().map(|(point, _)| point.multiplicity).sum();
    let mut lines = vec![heading(&forms, points.len())];
    let mut solutions = Vec::new();
    for (
        Point {
            coordinates,
            multiplicity,
        },
        zeros,
    ) in &points
    {
        let point = algebraic::point(coordinates, None, " : ");
        lines.push(line(point, *multiplicity as usize, *zeros > 0));
        solutions.push(Solution {
            multiplicity: Some(*multiplicity as usize),
            at_infinity: Some(*zeros > 0),
            ..algebraic::solution(coordinates, ring, None, &mut Default::default())?
        });
    }
    call.illustrate("Real points", &|blocks| {
        draw_multiplicities(blocks, &forms, &points)
    });
    show_charts(call, &forms);
    Ok(Answer::lines(
        Object::Opaque("a set of points"),
        Value::Bezout {
            total: total as usize,
            points: solutions,
        },
        &lines,
    ))
}

fn heading(forms: &[Polynomial], count: usize) -> Written {
    let [m, n] = [0, 1].map(|at| u64::from(forms[at].degree()));
    let names = forms[0].ring().names().join(" : ");
    words(&format!(
        "{} ({names}), of total multiplicity {} = {m} × {n}:",
        counted(count, "point"),
        m * n
    ))
}

fn line(point: Written, multiplicity: usize, is_at_infinity: bool) -> Written {
    let place = if is_at_infinity { ", at infinity" } else { "" };
    remarked(point, &format!("multiplicity {multiplicity}{place}"))
}

fn over_finite_field(call: &mut Call, forms: &[Polynomial]) -> Result<Answer> {
    let taken = forms[0].ring().extended(&["a"]);
    let generator = &taken.names()[3];
    let found = projective::finite_intersections(&forms[0], &forms[1], generator)?;
    let ring = &found.ring;
    if ring != forms[0].ring() {
        call.note(prose(
            "The theorem counts the points over the algebraic closure. They all lie in {}.",
            &[&field_written(ring.field(), None)],
        ));
    }
    let mut lines = vec![heading(forms, found.points.len())];
    let mut points = Vec::new();
    for (point, multiplicity) in &found.points {
        let coordinates = ring.constants(point);
        let is_at_infinity = coordinates[2].is_zero();
        lines.push(line(
            tuple(&coordinates, " : "),
            *multiplicity,
            is_at_infinity,
        ));
        points.push(Solution {
            exact: strings(&coordinates)
                .into_iter()
                .map(Exact::Written)
                .collect(),
            multiplicity: Some(*multiplicity),
            at_infinity: Some(is_at_infinity),
            ..Solution::default()
        });
    }
    let total = found
        .points
        .iter()
        .map(|(_, multiplicity)| multiplicity)
        .sum();
    Ok(Answer::lines(
        Object::Opaque("a set of points"),
        Value::Bezout { total, points },
        &lines,
    ))
}

/// Moves two curves and a projective point to an affine chart that holds the point.
fn in_chart(
    ring: &Ring,
    curves: &[Polynomial],
    point: &Argument,
) -> Result<(Vec<Polynomial>, Vec<Scalar>)> {
    let forms = as_forms(ring, curves)?;
    let space = forms[0].ring();
    let ideal = Ideal::new(space, forms.clone());
    let mut coordinates = point_on(&ideal, point)?;
    let last = coordinates
        .iter()
        .rposition(|a| !a.is_zero())
        .unwrap_or_default();
    coordinates.remove(last);
    let chart = projective::chart(&ideal, last)?;
    Ok((
        space
            .restricted(&space.others(&[last]))
            .import_all(chart.generators())?,
        coordinates,
    ))
}

fn draw_multiplicities(
    blocks: &mut Blocks,
    forms: &[Polynomial],
    points: &[(Point, usize)],
) -> Result<()> {
    let ring = forms[0].ring();
    let mut arguments =
        strings(projective::chart(&Ideal::new(ring, forms.to_vec()), 2)?.generators());
    let mut labels = vec!["f".to_string(), "g".into()];
    for (point, _) in points
        .iter()
        .filter(|(point, zeros)| *zeros == 0 && point.coordinates.iter().all(|c| c.is_real))
    {
        let write = |c: &Coordinate| {
            c.rational()
                .map_or_else(|| algebraic::decimal(c, Some(12)).text, |q| q.text())
        };
        arguments.push(format!(
            "[{}, {}]",
            write(&point.coordinates[0]),
            write(&point.coordinates[1])
        ));
        labels.push(point.multiplicity.to_string());
    }
    arguments.push(format!("labels = [{}]", labels.join(", ")));
    blocks.plot(
        "The real, finite points, each with its multiplicity.",
        &ring.restricted(&[0, 1]),
        &arguments,
    );
    Ok(())
}

fn intersection_multiplicity(
    call: &mut Call,
    f: Polynomial,
    g: Polynomial,
    point: Argument,
) -> Result<Answer> {
    let curves = [f, g];
    let (curves, point) = if let Object::ProjectivePoint(_) = point.object {
        in_chart(&call.ring, &curves, &point)?
    } else {
        let ring = plane(&call.ring, &curves).ok_or_else(|| Error::math("Two curves in two variables are needed. For forms in three, write the point as (a : b : c)."))?;
        (ring.import_all(&curves)?, point.point_of(&ring)?)
    };
    let ring = curves[0].ring().clone();
    let multiplicity = ideal::intersection_multiplicity(&curves[0], &curves[1], &point)?;
    call.explain("How it was found", &|blocks| {
        let moved = Ideal::new(
            &ring,
            vec![curves[0].translate(&point)?, curves[1].translate(&point)?],
        );
        blocks.prose(format!(
            "With the point moved to the origin, the ideal is {}. \
             Adding high powers of the variables removes the other solutions, and the \
             dimension of the quotient ring that is left is the multiplicity.",
            inline(&moved)
        ));
        let point = ring.constants(&point);
        blocks.plot(
            "The curves and the point.",
            &ring,
            &[curves[0].text(), curves[1].text(), point.text()],
        );
        Ok(())
    });
    Ok(Answer::integer(multiplicity))
}
