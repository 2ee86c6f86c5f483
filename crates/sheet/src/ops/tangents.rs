//! A variety near its points: singular points, tangents and multiplicities.

use super::projective_points::point_on;
use super::wording::note_if_unlike_book;
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Operation, Varieties, operation, takes};
use crate::show::{Answer, Show, inline, latex};
use staircase_algebra::internal::ideal;
use staircase_algebra::{Ideal, Polynomial, Scalar};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation("singular", &[takes::ideal("I")], Yields::Ideal, |call| {
        call.run(singular)
    })
    .title("Singular locus")
    .aliases(&["singular_locus", "slocus"])
    .section("3.4")
    .takes_varieties(Varieties::ByEquations)
    .help("I with the minors of its Jacobian. With V(I) in place of I, the radical ideal of the singular points of the variety.")
    .example("singular(y^2 - x^2(x + 1))"),
    operation("jacobian", &[takes::list("F")], Yields::Matrix, |call| {
        call.run(jacobian)
    })
    .title("Jacobian matrix")
    .aliases(&["jacob"])
    .section("9.6")
    .help("The matrix with a row of partial derivatives for each polynomial.")
    .example("jacobian([x + y + z, x^2 - y^2z^2])"),
    operation(
        "tangent_space",
        &[takes::ideal("I"), takes::point("[a, b, c]")],
        Yields::Ideal,
        |call| call.run(tangent_space),
    )
    .title("Tangent space")
    .section("9.6")
    .takes_varieties(Varieties::ByRadical)
    .help("The tangent space at a point, in the ring's own coordinates. For that of the variety itself, write V(I) in place of I.")
    .example("tangent_space(<y^2 - x^3 - 3>, [1, 2])"),
    operation(
        "tangent_cone",
        &[takes::ideal("I"), takes::point("[a, b, c]")],
        Yields::Ideal,
        |call| call.run(tangent_cone),
    )
    .title("Tangent cone")
    .section("9.7")
    .takes_varieties(Varieties::ByRadical)
    .help("The tangent cone at a point, in the ring's own coordinates.")
    .example("tangent_cone(<y^2 - x^2(x + 1)>, [0, 0])"),
    operation("multiplicity", &[takes::ideal("I"), takes::point("[a, b]")], Yields::Number, |call| call.run(multiplicity))
        .title("Multiplicity")
        .section("3.4")
        .takes_varieties(Varieties::ByRadical)
        .help("The multiplicity of a curve or a variety at a point: the degree of its tangent cone. It is 0 off the variety.")
        .question("Find the multiplicity of {I} at the point {[a, b]}.")
        .example("multiplicity((x^2 + y^2)^3 - 4x^2y^2, [0, 0])"),
];

/// Points to the call that gives the book's answer, unless that is known to be the same.
fn note_difference(call: &mut Call, advice: &str, is_same: &dyn Fn() -> Result<bool>) {
    let difference = format!(
        "This is for the ideal as given. The book takes the ideal of the variety, and each \
         component at its own dimension. For that, write {advice}."
    );
    note_if_unlike_book(call, &difference, is_same);
}

fn singular(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    if call.has_variety {
        return singular_points(call, &ideal);
    }
    let locus = ideal.singular_locus()?;
    note_difference(call, "singular(V(I))", &|| {
        Ok(locus.radical()?.equals(&ideal.singular_points()?)?)
    });
    call.explain("How it was found", &|blocks| {
        let Some(dimension) = ideal.dimension()? else {
            return Ok(());
        };
        let size = ideal.ring().arity() - dimension;
        blocks.prose(format!(
            "The codimension is {size}, so the ${size} \\times {size}$ minors of the \
             Jacobian matrix join the ideal. They give the singular points when the \
             ideal is radical and its components have one dimension."
        ));
        blocks.math(latex::matrix(&ideal::jacobian(ideal.generators())?));
        blocks.sheet(
            "Find the points",
            ideal.ring(),
            &format!("solve({})", locus.text()),
        );
        Ok(())
    });
    Ok(locus.into())
}

fn singular_points(call: &mut Call, ideal: &Ideal) -> Result<Answer> {
    let points = ideal.singular_points()?;
    call.explain("How it was found", &|blocks| {
        blocks.prose(
            "A point is singular if it is singular on a component, or lies on two components. On a \
             component of codimension $c$, the $c \\times c$ minors of the Jacobian matrix vanish there.",
        );
        let row = |prime: &Ideal| Ok(vec![inline(prime), inline(&prime.singular_locus()?.radical()?)]);
        let rows = ideal.minimal_primes()?.iter().map(row).collect::<Result<_>>()?;
        blocks.table(&["Component", "Its singular points"], rows, Vec::new());
        blocks.sheet("Find the points", ideal.ring(), &format!("solve({})", points.text()));
        Ok(())
    });
    Ok(points.into())
}

fn multiplicity(call: &mut Call, ideal: Ideal, point: Argument) -> Result<Answer> {
    let point = point_on(&ideal, &point)?;
    let multiplicity = ideal.multiplicity(&point)?;
    if multiplicity.is_zero() {
        call.note("The point is not on the variety.");
        return Ok(Answer::integer(0));
    }
    call.explain("How it was found", &|blocks| {
        let cone = ideal.tangent_cone(&point)?;
        blocks.prose(format!(
            "The lowest forms at the point generate the ideal {} of the tangent cone, whose degree \
             is {multiplicity}.",
            inline(&cone)
        ));
        let arguments = [
            ideal.text(),
            cone.text(),
            ideal.ring().constants(&point).text(),
        ];
        blocks.plot(
            "The curve and its tangents at the point.",
            ideal.ring(),
            &arguments,
        );
        Ok(())
    });
    Ok(Answer::integer(multiplicity))
}

fn jacobian(_: &mut Call, polynomials: Vec<Polynomial>) -> Result<Answer> {
    Ok(Answer::matrix(&ideal::jacobian(&polynomials)?))
}

fn tangent_space(call: &mut Call, ideal: Ideal, point: Argument) -> Result<Answer> {
    let point = point_on(&ideal, &point)?;
    if !call.has_variety {
        let given = ideal.tangent_space(&point)?;
        note_difference(call, "tangent_space(V(I), p)", &|| {
            Ok(ideal.radical()?.tangent_space(&point)?.equals(&given)?)
        });
    }
    tangent(
        call,
        ideal,
        point,
        Ideal::tangent_space,
        "linear parts of the generators",
    )
}

fn tangent_cone(call: &mut Call, ideal: Ideal, point: Argument) -> Result<Answer> {
    let point = point_on(&ideal, &point)?;
    tangent(
        call,
        ideal,
        point,
        Ideal::tangent_cone,
        "lowest forms of all the ideal's polynomials",
    )
}

fn tangent(
    call: &mut Call,
    ideal: Ideal,
    point: Vec<Scalar>,
    compute: fn(&Ideal, &[Scalar]) -> staircase_algebra::Result<Ideal>,
    parts: &str,
) -> Result<Answer> {
    let ring = ideal.ring();
    let result = compute(&ideal, &point)?;
    call.illustrate("Picture", &|blocks| {
        let point = ring.constants(&point);
        blocks.plot(
            "The curve and its tangents at the point.",
            ring,
            &[ideal.text(), result.text(), point.text()],
        );
        Ok(())
    });
    call.explain("How it was found", &|blocks| {
        let centred = |ideal: &Ideal| {
            Ok::<_, Error>(Ideal::new(
                ring,
                ideal
                    .generators()
                    .iter()
                    .map(|f| f.translate(&point))
                    .collect::<staircase_algebra::Result<_>>()?,
            ))
        };
        blocks.prose(format!(
            "With the point moved to the origin, the ideal is {}.",
            inline(&centred(&ideal)?)
        ));
        blocks.prose(format!(
            "The {parts} generate {}, which is then moved back.",
            inline(&centred(&result)?.reduced()?)
        ));
        Ok(())
    });
    Ok(result.into())
}
