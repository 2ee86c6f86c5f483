//! Projective varieties, quadrics and plane curves.

use super::wording::{remarked, words};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Object, Operation, Variable, Variables, operation, takes};
use crate::show::{Answer, Blocks, Show, Written, algebraic, counted, inline, latex, strings};
use crate::wire::{Solution, Value};
use staircase_algebra::internal::{IdealInternals, solve::sort_points};
use staircase_algebra::internal::{determinant, ideal, projective};
use staircase_algebra::solve::Point;
use staircase_algebra::solve::{Coordinate, DOUBLE_ACCURACY};
use staircase_algebra::{Ideal, Order, Polynomial, Ring};
use staircase_syntax::{Kind, Yields};

pub const OPERATIONS: &[Operation] = &[
    operation(
        "homogenize",
        &[
            takes::of_kind("I", Kind::IdealOrPolynomial),
            takes::variable("w"),
        ],
        Yields::LikeFirst,
        |call| call.run(homogenize),
    )
    .title("Homogenization")
    .aliases(&["homogenise", "homog"])
    .section("8.4")
    .help(
        "A polynomial made homogeneous with the variable w; for an ideal, its projective \
         closure.",
    )
    .example("ring QQ[x,y,z,w]\nhomogenize(<y - x^2, z - x^3>, w)"),
    operation(
        "dehomogenize",
        &[
            takes::of_kind("I", Kind::IdealOrPolynomial),
            takes::variable("w"),
        ],
        Yields::LikeFirst,
        |call| call.run(dehomogenize),
    )
    .title("Affine chart")
    .aliases(&["dehomogenise"])
    .section("8.2")
    .help("A polynomial or an ideal with w set to 1.")
    .example("dehomogenize(y^2z - x^3 + xz^2, y)"),
    operation(
        "projective_eliminate",
        &[takes::ideal("I"), takes::variables("[u, v]")],
        Yields::Ideal,
        |call| call.run(eliminate),
    )
    .title("Projective elimination")
    .section("8.5")
    .help(
        "Eliminates homogeneous coordinates: the variety of the result is exactly the \
         projection.",
    )
    .example("projective_eliminate(<u + vy, u + uy>, [u, v])"),
    operation(
        "quadric",
        &[takes::polynomial("f")],
        Yields::Polynomial,
        |call| call.run(quadric),
    )
    .title("Quadric")
    .section("8.6")
    .help("The rank of a quadratic form, and coordinates in which it is diagonal.")
    .example("quadric(xy + yz + xz)"),
    operation(
        "bezout",
        &[takes::polynomial("f"), takes::polynomial("g")],
        Yields::Display,
        |call| call.run(bezout),
    )
    .title("Bézout's Theorem")
    .aliases(&["bézout"])
    .section("8.7")
    .help(
        "Where two plane curves meet in the complex projective plane, with \
         multiplicities.",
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
    .section("8.7")
    .help("How many times two plane curves meet at a point.")
    .example("intersection_multiplicity(y - x^3, y, [0, 0])"),
    operation(
        "hessian",
        &[takes::polynomial("f")],
        Yields::Polynomial,
        |call| call.run(hessian),
    )
    .title("Hessian")
    .section("8.7")
    .help("The determinant of the second derivatives of f.")
    .example("hessian(x^3 + y^3 - 2xyz)"),
];

/// Draws forms in three variables in each of the three affine charts.
fn show_charts(call: &mut Call, forms: &[Polynomial]) {
    let Some(ring) = forms
        .first()
        .map(Polynomial::ring)
        .filter(|ring| ring.arity() == 3)
    else {
        return;
    };
    for w in (0..3)
        .rev()
        .filter(|_| forms.iter().all(Polynomial::is_homogeneous))
    {
        let name = &ring.names()[w];
        call.explain(&format!("In the chart {name} = 1"), &|blocks| {
            let curves = projective::chart(&Ideal::new(ring, forms.to_vec()), w)?;
            let caption = format!("The line ${} = 0$ is at infinity here.", latex::name(name));
            blocks.plot(
                &caption,
                &ring.restricted(&ring.others(&[w])),
                &strings(curves.generators()),
            );
            Ok(())
        });
    }
}

fn homogenize(call: &mut Call, subject: Argument, variable: Argument) -> Result<Answer> {
    let ideal = subject.ideal()?;
    let w = variable.variable()?;
    if ideal.generators().iter().any(|f| f.uses(w)) {
        return Err(Error::math(format!(
            "{} is already used. Homogenize with a new variable of the ring.",
            call.ring.names()[w]
        ))
        .at(variable.place));
    }
    if !subject.object.is_collection() {
        let form = subject.polynomial()?.homogenize(w)?;
        show_charts(call, std::slice::from_ref(&form));
        return Ok(form.into());
    }
    let closure = projective::closure(&ideal, w)?;
    call.explain("How it was found", &|blocks| {
        blocks.prose(
            "Homogenizing the given generators may add components at infinity. \
             Homogenizing a Gröbner basis for a graded order does not.",
        );
        let graded = ideal.in_grevlex()?;
        let row = |f: &Polynomial| Ok(vec![inline(f), inline(&f.homogenize(w)?)]);
        blocks.table(
            &["Grevlex basis", "Homogenized"],
            graded.basis()?.iter().map(row).collect::<Result<_>>()?,
            Vec::new(),
        );
        blocks.sheet(
            "Put this basis in the sheet",
            graded.ring(),
            &format!("groebner({})", graded.text()),
        );
        Ok(())
    });
    if closure.generators().len() == 1 {
        show_charts(call, closure.generators());
    }
    Ok(closure.into())
}

fn dehomogenize(call: &mut Call, subject: Argument, Variable(w): Variable) -> Result<Answer> {
    if subject.object.is_collection() {
        return Ok(projective::chart(&subject.ideal()?, w)?.reduced()?.into());
    }
    let form = subject.polynomial()?;
    show_charts(call, std::slice::from_ref(&form));
    Ok(form.specialize(w, &form.field().one())?.into())
}

fn eliminate(call: &mut Call, ideal: Ideal, Variables(variables): Variables) -> Result<Answer> {
    let result =
        projective::eliminate(&ideal, &variables)?.restricted(&call.ring.others(&variables))?;
    call.explain("How it was found", &|blocks| {
        blocks.prose(
            "The variables are eliminated in each affine chart, and the results are intersected.",
        );
        let mut rows = Vec::new();
        for &x in &variables {
            let chart = projective::chart(&ideal, x)?;
            rows.push(vec![
                format!("${} = 1$", ideal.ring().variable(x).tex()),
                inline(&chart),
                inline(&chart.eliminate(&variables)?),
            ]);
        }
        blocks.table(&["Chart", "Ideal", "After elimination"], rows, Vec::new());
        let names: Vec<_> = variables
            .iter()
            .map(|&x| ideal.ring().variable(x))
            .collect();
        blocks.sheet(
            "The same by saturation, in the sheet",
            ideal.ring(),
            &format!(
                "eliminate(saturate({}, {1}), {1})",
                ideal.text(),
                names.text()
            ),
        );
        Ok(())
    });
    Ok(result.into())
}

fn quadric(call: &mut Call, f: Polynomial) -> Result<Answer> {
    let ring = f.ring();
    let (diagonal, change) = projective::diagonalize(&f)?;
    for term in diagonal.terms().iter() {
        ring.field().assume_nonzero(&term.coefficient);
    }
    let rows: Vec<Vec<Polynomial>> = change
        .rows()
        .iter()
        .map(|row| ring.constants(row))
        .collect();
    call.explain("The change of coordinates", &|blocks| {
        blocks.prose(
            "Squares are completed one variable at a time. \
             In all, these substitutions are made at once.",
        );
        for (x, row) in ring.variables().iter().zip(&rows) {
            blocks.math(format!(
                "{} \\mapsto {}",
                x.tex(),
                Polynomial::combination(ring, row, &ring.variables())?.tex()
            ));
        }
        Ok(())
    });
    show_charts(call, std::slice::from_ref(&f));
    let value = Value::Quadric {
        rank: diagonal.len(),
        diagonal: diagonal.text(),
        change: rows.iter().map(|row| strings(row)).collect(),
    };
    let change = Written {
        text: rows.text(),
        tex: latex::matrix(&rows),
    };
    let lines: [(&str, &dyn Show); 3] = [
        ("rank", &diagonal.len().to_string()),
        ("diagonal", &diagonal),
        ("change", &change),
    ];
    Ok(Answer::report(
        Object::Polynomial(diagonal.clone()),
        value,
        &lines,
    ))
}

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
    let mut points = projective::intersections(&forms[0], &forms[1], DOUBLE_ACCURACY)?;
    if !ring.field().is_prime_field() {
        call.note(
            "The generator of the field is taken to be its greatest real root, or else \
             the one of greatest imaginary part.",
        );
    }
    sort_points(&mut points, |(point, _)| point);
    let total: u64 = points.iter().map(|(point, _)| point.multiplicity).sum();
    let m = forms[0].degree();
    let n = forms[1].degree();
    let names = ring.names().join(" : ");
    let mut lines = vec![words(&format!(
        "{} ({names}), of total multiplicity {total} = {m} × {n}:",
        counted(points.len(), "point")
    ))];
    let mut solutions = Vec::new();
    for (
        Point {
            coordinates,
            multiplicity,
        },
        zeros,
    ) in &points
    {
        let remark = format!(
            "multiplicity {multiplicity}{}",
            if *zeros > 0 { ", at infinity" } else { "" }
        );
        lines.push(remarked(
            algebraic::point(coordinates, None, " : "),
            &remark,
        ));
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
    let ring = plane(&call.ring, &curves)
        .ok_or_else(|| Error::math("Two curves in two variables are needed."))?;
    let curves = ring.import_all(&curves)?;
    let point = point.point_of(&ring)?;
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

fn hessian(call: &mut Call, f: Polynomial) -> Result<Answer> {
    let matrix = ideal::jacobian(&f.gradient()?)?;
    let hessian = determinant(f.ring(), matrix.clone())?;
    call.explain("The matrix", &|blocks| {
        blocks.math(format!("\\det {}", latex::matrix(&matrix)));
        Ok(())
    });
    show_charts(call, &[f, hessian.clone()]);
    Ok(hessian.into())
}
