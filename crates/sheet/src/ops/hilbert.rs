//! Hilbert functions, polynomials and series.

use crate::error::{Error, Result};
use crate::eval::{Call, Object, Operation, Varieties, operation, takes};
use crate::limits::MAX_WHOLE;
use crate::show::{Answer, Show, Written, inline, latex, tex};
use crate::wire::Value;
use staircase_algebra::internal::hilbert::WeightedSeries;
use staircase_algebra::{Field, HilbertSeries, Ideal, Integer, Order, Polynomial, Ring};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation(
        "hilbert_function",
        &[takes::ideal("I"), takes::whole("s", 0, MAX_WHOLE)],
        Yields::Number,
        |call| call.run(hilbert_function),
    )
    .title("Hilbert function")
    .takes_varieties(Varieties::ByRadical)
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
    .takes_varieties(Varieties::ByRadical)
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
    .takes_varieties(Varieties::ByRadical)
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
    .takes_varieties(Varieties::ByRadical)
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
    .takes_varieties(Varieties::ByRadical)
    .section("9.3")
    .help("The polynomial in s that the affine Hilbert function equals for large s.")
    .example("affine_hilbert_polynomial(<x^4y^3, x^2y^5>)"),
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

/// Computes a Hilbert series, and shows its table of values.
fn series_of(call: &mut Call, ideal: &Ideal, affine: bool) -> Result<HilbertSeries> {
    if !affine && !ideal.is_homogeneous()? {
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
    if let Some(series) = weighted(call, &ideal)? {
        return Ok(Answer::integer(
            series.value(degree as u64, call.ring.budget())?,
        ));
    }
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
    if WeightedSeries::of(&ideal)?.is_some() {
        return Err(Error::math(
            "This ideal is homogeneous only for the weights, and a weighted Hilbert function need \
             not be a polynomial. hilbert_series gives all its values.",
        ));
    }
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

/// Gives the series of an ideal that is homogeneous only for the weights of its ring, and says so.
fn weighted(call: &mut Call, ideal: &Ideal) -> Result<Option<WeightedSeries>> {
    let series = WeightedSeries::of(ideal)?;
    if let Some(series) = &series {
        let weights: Vec<String> = series.weights().iter().map(u32::to_string).collect();
        call.note(format!(
            "The ideal is graded by the weights of the ring: {} have the degrees {}.",
            ideal.ring().names().join(", "),
            weights.join(", ")
        ));
    }
    Ok(series)
}

fn weighted_series(call: &Call, series: &WeightedSeries) -> Result<Answer> {
    let ring = counting_ring(&call.ring, "t");
    let (numerator, weights) = series.parts(&ring)?;
    let mut denominator = ring.one();
    let mut below = Written::default();
    for equal in weights.chunk_by(|a, b| a == b) {
        let power = ring.power(0, equal[0])?;
        denominator = denominator.mul(&ring.one().sub(&power)?.pow(equal.len() as u32)?)?;
        let [open, close] = if weights.len() > 1 {
            ["(", ")"]
        } else {
            ["", ""]
        };
        below.text += &format!("{open}1 - {power}{close}");
        below.tex += tex!("{}1 - {}{}", open, power.tex(), close);
        if equal.len() > 1 {
            below.text += &format!("^{}", equal.len());
            below.tex += format!("^{{{}}}", equal.len());
        }
    }
    let values = (0..SERIES_TERMS as u64).map(|s| Ok(series.value(s, ring.budget())?));
    series_answer(
        &numerator,
        &denominator,
        &below,
        values.collect::<Result<_>>()?,
    )
}

fn series(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    if let Some(series) = weighted(call, &ideal)? {
        return weighted_series(call, &series);
    }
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
