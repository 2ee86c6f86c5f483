//! `puiseux`: the branches of a curve, written as series with fractional exponents.

use super::{branch_picture, genus::multiplicities, plane};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Object};
use crate::show::{Answer, Blocks, Show, Written, counted, inline, latex, prose, tex, vanishing};
use crate::wire::{BranchSeries, Branches, Value};
use num_traits::One;
use staircase_algebra::curves::{self, Branch, Expansion};
use staircase_algebra::{self as algebra, Polynomial, Rational, Ring, Scalar};

const USUAL_TERMS: i64 = 4;

pub fn puiseux(
    call: &mut Call,
    argument: Argument,
    given_point: Option<Argument>,
    terms: Option<i64>,
) -> Result<Answer> {
    let f = plane::curve(&argument)?;
    let point = plane::point_or_origin(given_point.as_ref(), &f)?;
    let point = [point[0].clone(), point[1].clone()];
    if !f.is_constant() && !f.evaluate(&point)?.is_zero() {
        return Err(match given_point {
            Some(given) => Error::math("This point is not on the curve.").at(given.place),
            None => Error::math("The origin is not on the curve. Name a point that is."),
        });
    }
    let found = curves::puiseux(&f, &point, terms.unwrap_or(USUAL_TERMS) as usize)?;
    if !found.is_reduced {
        call.note("The polynomial has a repeated factor. Each component is taken once.");
    }
    if f.field().is_rationals() {
        call.illustrate("Picture", &|blocks| {
            branch_picture::draw(blocks, &f, &point, &found.branches)
        });
    }
    call.explain("How it was found", &|blocks| {
        explain(blocks, &f, &point, &found)
    });

    let count = found.singularity.branches;
    let delta = found.singularity.delta();
    let summary = format!("{count} branch{}, ", if count == 1 { "" } else { "es" });
    let mut lines = vec![Written {
        text: format!("{summary}delta = {delta}"),
        tex: tex!("{}\\delta = {}", latex::words(&summary), delta.to_string()),
    }];
    let mut value = Branches {
        count,
        multiplicities: Vec::new(),
        delta,
        series: Vec::new(),
    };
    for branch in &found.branches {
        let minimal = plane::adjoined(branch.x.field(), f.field());
        lines.push(series(branch, f.ring())?);
        lines.extend(
            minimal
                .as_ref()
                .map(|minimal| conjugates(branch, minimal, f.ring())),
        );
        let copies = std::iter::repeat_n(branch.multiplicity(), branch.conjugates);
        value.multiplicities.extend(copies);
        let line = branch.x.ring();
        let coordinate = |offset: &Polynomial, axis: usize| {
            Ok::<_, Error>(
                offset
                    .add(&line.constant(branch.centre[axis].clone()))?
                    .text(),
            )
        };
        value.series.push(BranchSeries {
            coordinates: [coordinate(&branch.x, 0)?, coordinate(&branch.y, 1)?],
            parameter: line.names()[0].clone(),
            exact: branch.is_exact,
            conjugates: branch.conjugates,
            minimal_polynomial: minimal.as_ref().map(Show::text),
        });
    }
    let object = Object::Opaque("a list of branches");
    Ok(Answer::lines(object, Value::Branches(value), &lines))
}

/// Writes a power with a fractional exponent.
pub fn power(base: &Polynomial, exponent: &Rational) -> Written {
    let text = match base.as_variable() {
        Some(_) => base.text(),
        None => format!("({base})"),
    };
    let fraction = exponent.text();
    Written {
        text: match exponent {
            _ if exponent.is_one() => text,
            _ if exponent.is_integer() => format!("{text}^{fraction}"),
            _ => format!("{text}^({fraction})"),
        },
        tex: if exponent.is_one() {
            latex::base(base)
        } else {
            tex!("{}^{{{}}}", latex::base(base), fraction)
        },
    }
}

/// Writes y as a series in powers of t, where t is a root of a multiple of x - a.
fn series(branch: &Branch, own_plane: &Ring) -> Result<Written> {
    let field = branch.x.field();
    let plane = own_plane.with_field(field.clone());
    let [a, b] = branch
        .centre
        .clone()
        .map(|coordinate| plane.constant(coordinate));
    let Some(x_term) = branch.x.terms().first() else {
        return Ok(equation(&plane.variable(0), Written::from(&a)));
    };
    let offset = plane.variable(0).sub(&a)?;
    let scaled_offset = offset.scale(&field.inv(&x_term.coefficient)?)?;
    let mut sum = Written::default();
    if !b.is_zero() || branch.y.is_zero() {
        sum = Written::from(&b);
    }
    for term in branch.y.terms().iter().rev() {
        let exponent = Rational::new(term.monomial.degree().into(), branch.x.degree().into());
        let mut coefficient = term.coefficient.clone();
        let mut base = &scaled_offset;
        // A whole power takes no root, so its scale can join the coefficient.
        if exponent.is_integer() {
            let whole = term.monomial.degree() / branch.x.degree();
            coefficient = field.div(&coefficient, &field.pow(&x_term.coefficient, whole)?)?;
            base = &offset;
        }
        let is_negative = coefficient.is_negative();
        let sign = latex::sign(sum.text.len(), is_negative);
        sum.text += sign;
        sum.tex += tex!("{}", sign);
        let signed = plane.constant(coefficient);
        let size = if is_negative { signed.neg() } else { signed };
        if !size.is_one() {
            // As the coefficient of a variable it gets the brackets that it needs.
            let with_variable = size.mul(&plane.variable(0))?.text();
            sum.text += with_variable
                .strip_suffix(&plane.names()[0])
                .unwrap_or_default();
            sum.tex += tex!("{}\\,", latex::factor(&size));
        }
        let Written { text, tex } = power(base, &exponent);
        sum.text += &text;
        sum.tex += tex;
    }
    if !branch.is_exact {
        sum.text += " + ...";
        sum.tex += tex!("{}", " + \\cdots");
    }
    Ok(equation(&plane.variable(1), sum))
}

fn equation(variable: &Polynomial, value: Written) -> Written {
    Written {
        text: format!("{variable} = {}", value.text),
        tex: tex!("{} = {}", variable.tex(), value.tex),
    }
}

/// Says which branches the series before it stands for.
fn conjugates(branch: &Branch, minimal: &Polynomial, plane: &Ring) -> Written {
    let generator = minimal.ring().variable(0);
    let sentence = if branch.conjugates == 2 && minimal.len() == 2 && minimal.degree() == 2 {
        let template = "and the same with {} for {}, where {}";
        prose(
            template,
            &[&generator.neg(), &generator, &vanishing(minimal)],
        )
    } else if plane.field().is_prime_field() {
        prose("one branch for each root {} of {}", &[&generator, minimal])
    } else {
        let template = "one of {} conjugate branches, where {} is a root of {}";
        prose(template, &[&branch.conjugates, &generator, minimal])
    };
    Written {
        text: format!("  {}", sentence.text),
        tex: tex!("\\qquad {}", sentence.tex),
    }
}

fn explain(
    blocks: &mut Blocks,
    f: &Polynomial,
    point: &[Scalar; 2],
    found: &Expansion,
) -> Result<()> {
    let local = algebra::squarefree(f)?.primitive()?.translate(point)?;
    if point.iter().any(|a| !a.is_zero()) {
        blocks.prose(format!(
            "Moving the point to the origin gives {}.",
            inline(&local)
        ));
    }
    let [x, y] = [0, 1].map(|axis| latex::base(&f.ring().variable(axis)));
    blocks.prose(format!(
        "An edge of the Newton polygon with the slope $-1/\\mu$ gives a first term \
         ${y} = c\\,{x}^\\mu$, where $c$ makes the terms on the edge cancel. Substituting \
         ${y} = {x}^\\mu(c + {y}')$ gives a new polygon, and that gives the next term."
    ));
    plane::draw_polygon(blocks, &local, &curves::newton_polygon(&local)?);
    blocks.prose(
        "A root such as $x^{1/2}$ takes all its values on one branch. With a parameter in its \
         place, the multiplicity of a branch is the lowest power that occurs.",
    );
    let row = |branch: &Branch| {
        let more = if branch.is_exact { "" } else { " + \\cdots" };
        let terms = branch.y.terms().iter().rev().enumerate().map(|(at, term)| {
            let sign = latex::sign(at, term.coefficient.is_negative());
            format!("{sign}{}", latex::term(&branch.y, term).latex)
        });
        let ascending = if branch.y.is_zero() {
            "0".into()
        } else {
            terms.collect::<String>()
        };
        vec![
            format!("$\\left({},\\ {ascending}{more}\\right)$", branch.x.tex()),
            branch.conjugates.to_string(),
            branch.multiplicity().to_string(),
        ]
    };
    let rows = found.branches.iter().map(row).collect();
    blocks.table(
        &["Offset from the point", "Branches", "Multiplicity"],
        rows,
        Vec::new(),
    );
    let sequence = &found.singularity.multiplicities;
    blocks.prose(match sequence.len() {
        0 => "The point is smooth, so $\\delta = 0$.".into(),
        count => format!(
            "Blowing up until the curve is smooth meets {}, of multiplicity {}. \
             The sum of $m(m - 1)/2$ over these multiplicities is $\\delta$.",
            counted(count, "singular point"),
            multiplicities(sequence)
        ),
    });
    Ok(())
}
