//! The invariants of finite matrix groups.

use super::explain::show_elimination;
use super::hilbert::{SERIES_TERMS, counting_ring, series_answer};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Object, Operation, operation, takes};
use crate::show::{Answer, Show, Written, brief, inline, latex, strings};
use crate::wire::Value;
use staircase_algebra::internal::Matrix;
use staircase_algebra::internal::ideal::{Graph, numbered_ring};
use staircase_algebra::internal::invariants::{Group, series_coefficients};
use staircase_algebra::{Ideal, Polynomial, Ring, Scalar};
use staircase_syntax::{Kind, Yields};

pub const OPERATIONS: &[Operation] = &[
    operation(
        "group",
        &[takes::of_kind("G", Kind::Matrices)],
        Yields::List,
        |call| call.run(group),
    )
    .title("Matrix group")
    .section("7.2")
    .help("The finite group that some matrices generate.")
    .example("ring QQ[x,y]\ngroup([[[0, -1], [1, 0]]])"),
    operation(
        "orbit",
        &[takes::point("[a, b]"), takes::of_kind("G", Kind::Matrices)],
        Yields::List,
        |call| call.run(orbit),
    )
    .title("Orbit")
    .section("7.4")
    .help("The images of a point under the group.")
    .example("ring QQ[x,y]\norbit([2, 1], [[[0, -1], [1, 0]]])"),
    operation(
        "reynolds",
        &[takes::polynomial("f"), takes::of_kind("G", Kind::Matrices)],
        Yields::ItemByItem,
        |call| call.run(reynolds),
    )
    .title("Reynolds operator")
    .section("7.3")
    .help("The average of f over the group.")
    .example("ring QQ[x,y]\nreynolds(x^3y, [[[0, -1], [1, 0]]])"),
    operation(
        "invariants",
        &[takes::of_kind("G", Kind::Matrices)],
        Yields::List,
        |call| call.run(invariants),
    )
    .title("Invariants")
    .section("7.3")
    .help("Minimal homogeneous generators of the ring of invariants.")
    .example("ring QQ[x,y]\ninvariants([[[0, -1], [1, 0]]])"),
    operation(
        "molien",
        &[takes::of_kind("G", Kind::Matrices)],
        Yields::Display,
        |call| call.run(molien),
    )
    .title("Molien series")
    .aliases(&["molien_series"])
    .section("7.3")
    .help("The series that counts the independent invariants of each degree.")
    .example("ring QQ[x,y]\nmolien([[[0, -1], [1, 0]]])"),
    operation("relations", &[takes::list("F")], Yields::Ideal, |call| {
        call.run(relations)
    })
    .title("Relations")
    .section("7.4")
    .help("The polynomials in y1, y2, ... that vanish when F is put in.")
    .example("relations([x^2, y^2, xy])"),
    operation(
        "express",
        &[takes::polynomial("f"), takes::list("F")],
        Yields::Polynomial,
        |call| call.run(express),
    )
    .title("Expression in generators")
    .section("7.3")
    .help("f as a polynomial in y1, y2, ..., which stand for the polynomials of F.")
    .example("express(x^3 + y^3, [x + y, xy])"),
];

/// Makes the group that a list of matrices, or one matrix, generates.
fn group_of(call: &mut Call, argument: &Argument) -> Result<Group> {
    let depth = std::iter::successors(Some(&argument.object), |object| {
        if let Object::List(_, items) = object {
            items.first()
        } else {
            None
        }
    });
    let matrices = match depth.count() {
        4 => argument.items(),
        3 => vec![argument.clone()],
        _ => return Err(argument.mismatch("a list of matrices, such as [[[0, -1], [1, 0]]],")),
    };
    let mut generators = Vec::new();
    for matrix in matrices {
        let rows = matrix
            .items()
            .iter()
            .map(|row| row.items().iter().map(|entry| entry.scalar()).collect())
            .collect::<Result<_>>()?;
        generators.push(
            Matrix::new(call.ring.field(), rows)
                .map_err(|error| Error::from(error).at(argument.place))?,
        );
    }
    call.supply_variables(generators.first().map_or(0, |first| first.rows().len()));
    Group::generated_by(&call.ring, &generators)
        .map_err(|error| Error::from(error).at(argument.place))
}

fn constants(ring: &Ring, rows: &[Vec<Scalar>]) -> Vec<Vec<Polynomial>> {
    rows.iter().map(|row| ring.constants(row)).collect()
}

fn group(call: &mut Call, matrices: Argument) -> Result<Answer> {
    let group = group_of(call, &matrices)?;
    let elements: Vec<_> = group
        .elements
        .iter()
        .map(|matrix| constants(group.ring(), matrix.rows()))
        .collect();
    let shown = Written {
        text: elements.text(),
        tex: latex::join(elements.len(), ",\\ ", &|at| latex::matrix(&elements[at])),
    };
    let value = Value::Group {
        order: elements.len(),
        elements: elements
            .iter()
            .map(|rows| rows.iter().map(|row| strings(row)).collect())
            .collect(),
    };
    let object = Object::List(
        '[',
        elements.iter().map(|rows| Object::matrix(rows)).collect(),
    );
    Ok(Answer::report(
        object,
        value,
        &[("order", &elements.len().to_string()), ("", &shown)],
    ))
}

fn orbit(call: &mut Call, point: Argument, matrices: Argument) -> Result<Answer> {
    let group = group_of(call, &matrices)?;
    let ring = group.ring();
    let points = constants(ring, &group.orbit(&point.point_of(ring)?)?);
    call.illustrate("Picture", &|blocks| {
        blocks.plot("The orbit.", ring, &[points.text()]);
        Ok(())
    });
    let value = Value::Points {
        points: points.iter().map(|point| strings(point)).collect(),
    };
    Ok(Answer::report(
        Object::matrix(&points),
        value,
        &[(&crate::show::counted(points.len(), "point"), &points)],
    ))
}

fn reynolds(call: &mut Call, subject: Argument, matrices: Argument) -> Result<Answer> {
    let group = group_of(call, &matrices)?;
    let mut of_item = |item: &Argument| {
        let f = item.polynomial()?.to_ring(group.ring())?;
        Ok(Object::Polynomial(group.reynolds(&f)?))
    };
    let average = subject.item_by_item(&mut of_item)?;
    if subject.is_many() {
        return Ok(average.into());
    }
    let f = subject.polynomial()?.to_ring(group.ring())?;
    call.explain("The images that are averaged", &|blocks| {
        let row = |matrix: &Matrix| {
            Ok(vec![
                format!(
                    "${}$",
                    latex::matrix(&constants(group.ring(), matrix.rows()))
                ),
                inline(&group.act(matrix, &f)?),
            ])
        };
        blocks.table(
            &["$A$", "$f(A\\mathbf{x})$"],
            group.elements.iter().map(row).collect::<Result<_>>()?,
            Vec::new(),
        );
        Ok(())
    });
    Ok(average.into())
}

fn invariants(call: &mut Call, matrices: Argument) -> Result<Answer> {
    let group = group_of(call, &matrices)?;
    let generators = group.invariants()?;
    let degrees: Vec<u32> = generators.iter().map(Polynomial::degree).collect();
    call.explain("How they were found", &|blocks| {
        blocks.prose(format!(
            "The group has order {}. Degree by degree, the monomials outside the \
             leading terms of the invariants so far are averaged, until none is left.",
            group.elements.len()
        ));
        if group.ring().field().characteristic() == 0 {
            let ring = counting_ring(group.ring(), "t");
            let top = degrees.last().map_or(0, |&top| top as usize);
            let counts = series_coefficients(&group.molien(&ring)?, top + 1)?;
            let new = |degree: usize| {
                degrees
                    .iter()
                    .filter(|&&own| own as usize == degree)
                    .count()
            };
            let row = |degree: usize| {
                vec![
                    degree.to_string(),
                    ring.constant(counts[degree].clone()).text(),
                    new(degree).to_string(),
                ]
            };
            let marked = (0..top).filter(|at| new(at + 1) > 0).collect();
            blocks.table(
                &["Degree", "Invariants, by Molien's series", "New generators"],
                (1..=top).map(row).collect(),
                marked,
            );
        }
        blocks.sheet(
            "Find their relations",
            group.ring(),
            &format!("relations({})", generators.text()),
        );
        Ok(())
    });
    let labels: Vec<String> = degrees
        .iter()
        .map(|degree| format!("degree {degree}"))
        .collect();
    let lines: Vec<(&str, &dyn Show)> = labels
        .iter()
        .zip(&generators)
        .map(|(label, f)| (label.as_str(), f as &dyn Show))
        .collect();
    Ok(Answer::report(
        generators[..].into(),
        Value::Invariants {
            generators: strings(&generators),
            degrees: degrees.clone(),
        },
        &lines,
    ))
}

fn molien(call: &mut Call, matrices: Argument) -> Result<Answer> {
    let group = group_of(call, &matrices)?;
    let ring = counting_ring(&call.ring, "t");
    let series = group.molien(&ring)?;
    let constant = series.denominator().specialize(0, &ring.field().zero())?;
    let numerator = series.numerator().divide_exactly(&constant)?;
    let denominator = series.denominator().divide_exactly(&constant)?;
    let coefficients = series_coefficients(&series, SERIES_TERMS)?
        .iter()
        .filter_map(|c| Some(c.as_rational()?.to_integer()))
        .collect();
    call.explain("How it was found", &|blocks| {
        blocks.prose(format!(
            "By Molien's Theorem it is the average of $1/\\det(I - tA)$ \
             over the {} matrices $A$ of the group.",
            group.elements.len()
        ));
        if group.ring().field().characteristic() > 0 {
            blocks.prose("Their eigenvalues are first lifted to complex roots of unity.");
        }
        Ok(())
    });
    series_answer(
        &numerator,
        &denominator,
        &Written::from(&denominator),
        coefficients,
    )
}

/// Makes the graph of the map that has these polynomials for its coordinates.
fn graph_of(call: &Call, polynomials: Vec<Polynomial>) -> Result<Graph> {
    if polynomials.len() > staircase_algebra::limits::MAX_VARIABLES {
        return Err(staircase_syntax::Error::too_many_variables().into());
    }
    Ok(Graph::new(
        &Ideal::new(&call.ring, Vec::new()),
        &polynomials,
        &numbered_ring(&call.ring, "y", polynomials.len()),
    )?)
}

fn relations(call: &mut Call, polynomials: Vec<Polynomial>) -> Result<Answer> {
    let graph = graph_of(call, polynomials)?;
    let relations = graph.relations()?;
    call.explain("How they were found", &|blocks| {
        show_elimination(blocks, "J_F", &graph.ideal, &graph.source)
    });
    Ok(relations.into())
}

fn express(call: &mut Call, f: Polynomial, polynomials: Vec<Polynomial>) -> Result<Answer> {
    let graph = graph_of(call, polynomials)?;
    let outside = |remainder: Polynomial| {
        Error::math(format!(
            "This is not a polynomial in the given ones: its remainder \
             {} still has the old variables.",
            brief(remainder.text())
        ))
    };
    let expression = graph.express(&f)?.map_err(outside)?;
    call.explain("How it was found", &|blocks| {
        blocks.math(format!("J_F = {}", graph.ideal.tex()));
        blocks.prose(
            "Under an order that eliminates the old variables, the remainder has only \
             the new ones just when there is such an expression.",
        );
        super::explain::show_remainder(blocks, &f.to_ring(graph.ideal.ring())?, &graph.ideal)
    });
    Ok(Answer::polynomial(&expression, |_| {}))
}
