//! Dimension, Hilbert functions, and tangents.

use super::explain::variable_names;
use crate::error::{Error, Result};
use crate::eval::{Call, Object, Operation, operation, takes};
use crate::limits::MAX_WHOLE;
use crate::show::{Answer, Show, Written, inline, latex, tex};
use crate::wire::Value;
use staircase_algebra::HilbertSeries;
use staircase_algebra::internal::ideal;
use staircase_algebra::{Field, Ideal, Integer, Order, Polynomial, Ring, Scalar};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation("dim", &[takes::ideal("I")], Yields::Number, |call| {
        call.run(dimension)
    })
    .title("Dimension")
    .aliases(&["dimension"])
    .section("9.3")
    .depends_on_space()
    .help("The dimension of V(I) over the algebraic closure; -1 if it is empty.")
    .question("Find the dimension of the variety of {I}.")
    .example("dim(<xz, yz>)"),
    operation("codim", &[takes::ideal("I")], Yields::Number, |call| {
        call.run(codimension)
    })
    .title("Codimension")
    .aliases(&["codimension"])
    .section("9.4")
    .depends_on_space()
    .help("The number of variables, less the dimension of V(I).")
    .example("codim(<xz, yz>)"),
    operation("is_finite", &[takes::ideal("I")], Yields::Truth, |call| {
        call.run(is_finite)
    })
    .title("Is it finite?")
    .section("5.3")
    .help("Whether V(I) has finitely many points over the algebraic closure.")
    .example("is_finite(<x^2 - y, y^2 - 1>)"),
    operation(
        "hilbert_function",
        &[takes::ideal("I"), takes::whole("s", 0, MAX_WHOLE)],
        Yields::Number,
        |call| call.run(hilbert_function),
    )
    .title("Hilbert function")
    .section("9.3")
    .help("The dimension of the forms of degree s modulo a homogeneous ideal.")
    .example("hilbert_function(<xz - y^2>, 3)"),
    operation(
        "hilbert_polynomial",
        &[takes::ideal("I")],
        Yields::Polynomial,
        |call| call.run(hilbert_polynomial),
    )
    .title("Hilbert polynomial")
    .section("9.3")
    .help("The polynomial in s that the Hilbert function equals for large s.")
    .example("hilbert_polynomial(<xz, yz>)"),
    operation(
        "hilbert_series",
        &[takes::ideal("I")],
        Yields::Display,
        |call| call.run(series),
    )
    .title("Hilbert series")
    .section("10.2")
    .help("The generating function of the Hilbert function.")
    .example("hilbert_series(<x^2, xy, z^3>)"),
    operation(
        "affine_hilbert_function",
        &[takes::ideal("I"), takes::whole("s", 0, MAX_WHOLE)],
        Yields::Number,
        |call| call.run(affine_hilbert_function),
    )
    .title("Affine Hilbert function")
    .section("9.3")
    .help("The dimension of the polynomials of degree at most s modulo I.")
    .example("affine_hilbert_function(<y - x^2, z - x^3>, 4)"),
    operation(
        "affine_hilbert_polynomial",
        &[takes::ideal("I")],
        Yields::Polynomial,
        |call| call.run(affine_hilbert_polynomial),
    )
    .title("Affine Hilbert polynomial")
    .section("9.3")
    .help("The polynomial in s that the affine Hilbert function equals for large s.")
    .example("affine_hilbert_polynomial(<x^4y^3, x^2y^5>)"),
    operation("jacobian", &[takes::list("F")], Yields::List, |call| {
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
    .help("The tangent space at a point, in the ring's own coordinates.")
    .example("tangent_space(<y^2 - x^3 - 3>, [1, 2])"),
    operation(
        "tangent_cone",
        &[takes::ideal("I"), takes::point("[a, b, c]")],
        Yields::Ideal,
        |call| call.run(tangent_cone),
    )
    .title("Tangent cone")
    .section("9.7")
    .help("The tangent cone at a point, in the ring's own coordinates.")
    .example("tangent_cone(<y^2 - x^2(x + 1)>, [0, 0])"),
];

/// A series shows this many coefficients.
pub const SERIES_TERMS: usize = 10;

/// Makes a ring over QQ in one variable, since counts are whole numbers whatever the field.
pub fn counting_ring(like: &Ring, variable: &str) -> Ring {
    Ring::new(
        Field::rationals(like.budget().clone()),
        vec![variable.into()],
        Order::GREVLEX,
    )
}

fn dimension(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let free = ideal.independent_variables()?;
    call.explain("How it was found", &|blocks| {
        let Some(free) = &free else {
            return super::explain::show_cofactors(blocks, &ideal.ring().one(), &ideal);
        };
        blocks.prose(format!(
            "The dimension is that of the ideal of leading terms, under grevlex {}.",
            inline(&ideal.in_grevlex()?.leading_ideal()?)
        ));
        blocks.prose(match free.len() {
            0 => "It has a power of every variable, so the variety is finite.".into(),
            _ => format!(
                "No polynomial of the ideal has only {}, and no larger \
                 set of variables is free in this way.",
                variable_names(ideal.ring(), free)
            ),
        });
        Ok(())
    });
    Ok(Answer::integer(free.map_or(-1, |free| free.len() as i64)))
}

fn codimension(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let dimension = ideal.dimension()?.map_or(-1, |dimension| dimension as i64);
    if dimension < 0 {
        call.note("The variety is empty, and its dimension is taken to be -1.");
    }
    Ok(Answer::integer(call.ring.arity() as i64 - dimension))
}

fn is_finite(_: &mut Call, ideal: Ideal) -> Result<Answer> {
    Ok(Answer::boolean(ideal.dimension()? <= Some(0)))
}

/// Computes a Hilbert series, and shows its table of values.
fn series_of(call: &mut Call, ideal: &Ideal, affine: bool) -> Result<HilbertSeries> {
    let is_homogeneous =
        |generators: &[Polynomial]| generators.iter().all(Polynomial::is_homogeneous);
    if !affine
        && !is_homogeneous(ideal.generators())
        && !is_homogeneous(ideal.in_grevlex()?.basis()?)
    {
        return Err(Error::math(
            "This needs a homogeneous ideal. For any ideal there are affine_hilbert_function \
             and affine_hilbert_polynomial.",
        ));
    }
    let series = if affine {
        ideal.hilbert_series()?.cumulative()
    } else {
        ideal.hilbert_series()?
    };
    call.explain("Table of values", &|blocks| {
        let ring = counting_ring(ideal.ring(), "s");
        let start = series.regularity();
        let polynomial = series.polynomial(&ring)?;
        let graded = if ideal.ring().order().is_graded() {
            ideal.clone()
        } else {
            ideal.in_grevlex()?
        };
        let counted = if affine {
            "of degree at most $s$"
        } else {
            "of degree $s$"
        };
        blocks.prose(format!(
            "The function counts the monomials {counted} outside {}. \
             It equals the polynomial {} from $s = {start}$ on.",
            inline(&graded.leading_ideal()?),
            inline(&polynomial)
        ));
        let shown: Vec<u64> = (0..6)
            .chain(start.saturating_sub(12).max(6)..start + 4)
            .collect();
        let row = |&s: &u64| {
            Ok(vec![
                s.to_string(),
                series.value(s).to_string(),
                inline(&polynomial.specialize(0, &ring.field().integer(s))?),
            ])
        };
        let agreeing = (0..shown.len()).filter(|&at| shown[at] >= start).collect();
        blocks.table(
            &["$s$", "Function", "Polynomial"],
            shown.iter().map(row).collect::<Result<_>>()?,
            agreeing,
        );
        Ok(())
    });
    Ok(series)
}

fn hilbert_function(call: &mut Call, ideal: Ideal, degree: i64) -> Result<Answer> {
    Ok(Answer::integer(
        series_of(call, &ideal, false)?.value(degree as u64),
    ))
}

fn affine_hilbert_function(call: &mut Call, ideal: Ideal, degree: i64) -> Result<Answer> {
    Ok(Answer::integer(
        series_of(call, &ideal, true)?.value(degree as u64),
    ))
}

fn hilbert_polynomial(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    polynomial_answer(&series_of(call, &ideal, false)?, &call.ring)
}

fn affine_hilbert_polynomial(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    polynomial_answer(&series_of(call, &ideal, true)?, &call.ring)
}

fn polynomial_answer(series: &HilbertSeries, like: &Ring) -> Result<Answer> {
    Ok(Answer::polynomial(
        &series.polynomial(&counting_ring(like, "s"))?,
        |_| {},
    ))
}

/// `below` is the denominator as it is best read.
pub fn series_answer(
    numerator: &Polynomial,
    denominator: &Polynomial,
    below: &Written,
    coefficients: Vec<Integer>,
) -> Result<Answer> {
    let ring = numerator.ring();
    let term = |(degree, c): (usize, &Integer)| {
        Ok(ring
            .power(0, degree as u32)?
            .scale(&ring.field().integer(c.clone()))?)
    };
    let mut terms = coefficients
        .iter()
        .enumerate()
        .map(term)
        .collect::<Result<Vec<_>>>()?;
    terms.retain(|term| !term.is_zero());
    let shown = if denominator.is_one() {
        Written::from(numerator)
    } else {
        Written {
            text: format!(
                "({numerator})/({}) = {} + ...",
                below.text,
                terms.iter().map(Show::text).collect::<Vec<_>>().join(" + ")
            ),
            tex: tex!(
                "{} = {} + \\cdots",
                latex::fraction(numerator.tex(), &below.tex),
                latex::join(terms.len(), " + ", &|at| terms[at].tex())
            ),
        }
    };
    let value = Value::Series {
        numerator: numerator.text(),
        denominator: denominator.text(),
        coefficients: coefficients.into_iter().map(Into::into).collect(),
    };
    Ok(Answer::new(Object::Opaque("a series"), value, &shown))
}

fn series(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let series = series_of(call, &ideal, false)?;
    let ring = counting_ring(&call.ring, "t");
    let (numerator, power) = series.lowest_terms(&ring)?;
    let below = match power {
        1 => Written {
            text: "1 - t".into(),
            tex: "1 - t".into(),
        },
        _ => Written {
            text: format!("(1 - t)^{power}"),
            tex: format!("(1 - t)^{{{power}}}").into(),
        },
    };
    let coefficients = (0..SERIES_TERMS as u64).map(|s| series.value(s)).collect();
    series_answer(
        &numerator,
        &ring.one().sub(&ring.variable(0))?.pow(power)?,
        &below,
        coefficients,
    )
}

fn jacobian(_: &mut Call, polynomials: Vec<Polynomial>) -> Result<Answer> {
    Ok(Answer::matrix(&ideal::jacobian(&polynomials)?))
}

fn tangent_space(call: &mut Call, ideal: Ideal, point: Vec<Scalar>) -> Result<Answer> {
    tangent(
        call,
        ideal,
        point,
        Ideal::tangent_space,
        "linear parts of the generators",
    )
}

fn tangent_cone(call: &mut Call, ideal: Ideal, point: Vec<Scalar>) -> Result<Answer> {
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
