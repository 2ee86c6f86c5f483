//! Dimension, Hilbert functions, and tangents.

use super::explain::variable_names;
use super::{Operation, operation};
use crate::eval::{Call, Object};
use crate::fault::{Fault, Result};
use crate::show::{Answer, Show, Written, inline, latex, tex};
use crate::wire::Value;
use staircase_algebra::hilbert::HilbertSeries;
use staircase_algebra::{Field, Ideal, Integer, Order, Polynomial, Ring, Scalar, ideal};

pub const OPERATIONS: &[Operation] = &[
    operation("dim", "I", "Dimension", dimension)
        .aliases("dimension")
        .help(
            "The dimension of V(I) over the algebraic closure; -1 if it is empty.",
            "dim(<xz, yz>)",
        ),
    operation("hilbert_function", "I, s", "Hilbert function", |call| {
        function(call, false)
    })
    .help(
        "The dimension of the forms of degree s modulo a homogeneous ideal.",
        "hilbert_function(<xz - y^2>, 3)",
    ),
    operation("hilbert_polynomial", "I", "Hilbert polynomial", |call| {
        polynomial(call, false)
    })
    .help(
        "The polynomial in s that the Hilbert function equals for large s.",
        "hilbert_polynomial(<xz, yz>)",
    ),
    operation("hilbert_series", "I", "Hilbert series", series).help(
        "The generating function of the Hilbert function.",
        "hilbert_series(<x^2, xy, z^3>)",
    ),
    operation(
        "affine_hilbert_function",
        "I, s",
        "Affine Hilbert function",
        |call| function(call, true),
    )
    .help(
        "The dimension of the polynomials of degree at most s modulo I.",
        "affine_hilbert_function(<y - x^2, z - x^3>, 4)",
    ),
    operation(
        "affine_hilbert_polynomial",
        "I",
        "Affine Hilbert polynomial",
        |call| polynomial(call, true),
    )
    .help(
        "The polynomial in s that the affine Hilbert function equals for large s.",
        "affine_hilbert_polynomial(<x^4y^3, x^2y^5>)",
    ),
    operation("jacobian", "F", "Jacobian matrix", |call| {
        Ok(Answer::matrix(&ideal::jacobian(&call.polynomials()?)?))
    })
    .aliases("jacob")
    .help(
        "The matrix with a row of partial derivatives for each polynomial.",
        "jacobian([x + y + z, x^2 - y^2z^2])",
    ),
    operation("tangent_space", "I, [a, b, c]", "Tangent space", |call| {
        tangent(call, Ideal::tangent_space, "linear parts of the generators")
    })
    .help(
        "The tangent space at a point, in the ring's own coordinates.",
        "tangent_space(<y^2 - x^3 - 3>, [1, 2])",
    ),
    operation("tangent_cone", "I, [a, b, c]", "Tangent cone", |call| {
        tangent(
            call,
            Ideal::tangent_cone,
            "lowest forms of all the ideal's polynomials",
        )
    })
    .help(
        "The tangent cone at a point, in the ring's own coordinates.",
        "tangent_cone(<y^2 - x^2(x + 1)>, [0, 0])",
    ),
];

/// The coefficients that a series shows.
pub const SERIES_TERMS: usize = 10;

/// QQ in one variable, for counting whatever the field.
pub fn counting_ring(like: &Ring, variable: &str) -> Ring {
    Ring::new(
        Field::rationals(like.budget().clone()),
        vec![variable.into()],
        Order::GREVLEX,
    )
}

fn dimension(call: &mut Call) -> Result<Answer> {
    let ideal = call.ideal()?;
    let free = ideal.independent_variables()?;
    call.explain("How it was found", &|blocks| {
        let Some(free) = &free else { return super::explain::show_cofactors(blocks, &ideal.ring().one(), &ideal) };
        blocks.prose(format!(
            "The dimension is that of the ideal of leading terms, under grevlex {}.",
            inline(&ideal.in_grevlex()?.leading_ideal()?)
        ));
        blocks.prose(match free.len() {
            0 => "It has a power of every variable, so the variety is finite.".into(),
            _ => format!(
                "No polynomial of the ideal has only {}, and no larger set of variables is free in this way.",
                variable_names(ideal.ring(), free)
            ),
        });
        Ok(())
    });
    Ok(Answer::integer(free.map_or(-1, |free| free.len() as i64)))
}

/// The series of the first argument, with its table of values shown.
fn series_of(call: &mut Call, affine: bool) -> Result<HilbertSeries> {
    let ideal = call.ideal()?;
    let is_homogeneous =
        |generators: &[Polynomial]| generators.iter().all(Polynomial::is_homogeneous);
    if !affine
        && !is_homogeneous(ideal.generators())
        && !is_homogeneous(ideal.in_grevlex()?.basis()?)
    {
        return Err(Fault::math(
            "This needs a homogeneous ideal. For any ideal there are affine_hilbert_function and affine_hilbert_polynomial.",
        ));
    }
    let series = if affine {
        ideal.hilbert_series()?.cumulative()
    } else {
        ideal.hilbert_series()?
    };
    call.explain("Table of values", &|blocks| {
        let (ring, start) = (counting_ring(ideal.ring(), "s"), series.regularity());
        let polynomial = series.polynomial(&ring)?;
        let graded = if ideal.ring().order().is_graded() { ideal.clone() } else { ideal.in_grevlex()? };
        let counted = if affine { "of degree at most $s$" } else { "of degree $s$" };
        blocks.prose(format!("The function counts the monomials {counted} outside {}. It equals the polynomial {} from $s = {start}$ on.", inline(&graded.leading_ideal()?), inline(&polynomial)));
        let shown: Vec<u64> = (0..6).chain(start.saturating_sub(12).max(6)..start + 4).collect();
        let row = |&s: &u64| Ok(vec![s.to_string(), series.value(s).to_string(), inline(&polynomial.specialize(0, &ring.field().integer(s))?)]);
        let agreeing = (0..shown.len()).filter(|&at| shown[at] >= start).collect();
        blocks.table(&["$s$", "Function", "Polynomial"], shown.iter().map(row).collect::<Result<_>>()?, agreeing);
        Ok(())
    });
    Ok(series)
}

fn function(call: &mut Call, affine: bool) -> Result<Answer> {
    let series = series_of(call, affine)?;
    Ok(Answer::integer(
        series.value(call.argument()?.whole(0, 1 << 53)? as u64),
    ))
}

fn polynomial(call: &mut Call, affine: bool) -> Result<Answer> {
    let polynomial = series_of(call, affine)?.polynomial(&counting_ring(&call.ring, "s"))?;
    Ok(Answer::polynomial(&polynomial, |_| {}))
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
    let shown = match denominator.is_one() {
        true => Written::from(numerator),
        false => Written {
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
        },
    };
    let value = Value::Series {
        numerator: numerator.text(),
        denominator: denominator.text(),
        coefficients: coefficients.into_iter().map(Into::into).collect(),
    };
    Ok(Answer::new(Object::Opaque("a series"), value, &shown))
}

fn series(call: &mut Call) -> Result<Answer> {
    let (series, ring) = (series_of(call, false)?, counting_ring(&call.ring, "t"));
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

fn tangent(
    call: &mut Call,
    compute: fn(&Ideal, &[Scalar]) -> staircase_algebra::Result<Ideal>,
    parts: &str,
) -> Result<Answer> {
    let (ideal, point) = (call.ideal()?, call.argument()?.point()?);
    let (ring, result) = (ideal.ring(), compute(&ideal, &point)?);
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
            Ok::<_, Fault>(Ideal::new(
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
