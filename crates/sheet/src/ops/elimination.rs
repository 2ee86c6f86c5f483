use super::explain::{show_elimination, show_work, variable_names};
use super::{Operation, operation};
use crate::eval::{Call, Object};
use crate::fault::{Fault, Result};
use crate::show::{Answer, Show, inline, latex, strings};
use crate::wire::Value;
use staircase_algebra::{self as algebra, Fraction, Polynomial, ideal};

pub const OPERATIONS: &[Operation] = &[
    operation("eliminate", "I, [t, u]", "Elimination", eliminate)
        .aliases("elimination_ideal")
        .help(
            "The polynomials of I that lack the listed variables.",
            "eliminate(<x - t^2, y - t^3>, [t])",
        ),
    operation("extension", "I, x", "Extension Theorem", extension).help(
        "The ideal without x, and where its zeros may fail to extend to zeros of I.",
        "extension(<xy - 1, xz - 1>, x)",
    ),
    operation(
        "implicitize",
        "x = f, y = g, ...",
        "Implicit equations",
        implicitize,
    )
    .aliases("implicitise")
    .substitutes()
    .help(
        "The equations of the smallest variety that holds a rational parametrization.",
        "implicitize(x = (1 - t^2)/(1 + t^2), y = 2t/(1 + t^2))",
    ),
    operation("singular", "I", "Singular locus", singular)
        .aliases("singular_locus slocus")
        .help(
            "I with the minors of its Jacobian: the ideal of its singular points.",
            "singular(y^2 - x^2(x + 1))",
        ),
    operation("resultant", "f, g, x", "Resultant", resultant).help(
        "The resultant in x, which vanishes where f and g have a common root.",
        "resultant(xy - 1, x^2 + y^2 - 4, x)",
    ),
    operation("discriminant", "f, x", "Discriminant", discriminant).help(
        "The discriminant in x, which vanishes where f has a repeated root.",
        "discriminant(x^3 + px + q, x)",
    ),
    operation("sylvester", "f, g, x", "Sylvester matrix", sylvester)
        .aliases("sylvester_matrix")
        .help(
            "The matrix whose determinant is the resultant, with the coefficients in columns.",
            "sylvester(xy - 1, x^2 + y^2 - 4, x)",
        ),
];

fn eliminate(call: &mut Call) -> Result<Answer> {
    let (mut first, mut second) = (call.argument()?, call.argument()?);
    // Macaulay2 puts the variables first.
    if matches!(second.object, Object::Ideal(_)) && second.variables().is_err() {
        std::mem::swap(&mut first, &mut second);
    }
    let (ideal, gone) = (first.ideal()?, second.variables()?);
    let result = ideal
        .eliminate(&gone)?
        .restricted(&call.ring.others(&gone))?;
    call.explain("How it was found", &|blocks| {
        show_elimination(blocks, "I", &ideal, &gone)
    });
    Ok(result.into())
}

fn extension(call: &mut Call) -> Result<Answer> {
    let (ideal, x) = (call.ideal()?, call.argument()?.variable()?);
    let ideal::Extension {
        elimination,
        leading_coefficients,
        obstruction,
    } = ideal.extension(x)?;
    call.illustrate("What the Extension Theorem says", &|blocks| {
        let x = variable_names(ideal.ring(), &[x]);
        blocks.prose(match &leading_coefficients[..] {
            [] => format!("No basis element has {x}, so every partial solution extends, with any value of {x}."),
            _ if obstruction.is_unit()? => format!("The leading coefficients in {x} are {}. They never all vanish at a partial solution, so over the algebraic closure every one extends.", inline(&leading_coefficients)),
            _ => format!("The leading coefficients in {x} are {}. Over the algebraic closure a partial solution extends unless they all vanish there, that is, unless it is a zero of the obstruction. Such a one may or may not extend.", inline(&leading_coefficients)),
        });
        Ok(())
    });
    let value = Value::Extension {
        elimination: strings(elimination.generators()),
        obstruction: strings(obstruction.generators()),
    };
    Ok(Answer::report(
        Object::Ideal(elimination.clone()),
        value,
        &[("elimination", &elimination), ("obstruction", &obstruction)],
    ))
}

/// The arguments `x = f` of a map.
pub fn coordinates(call: &Call) -> Result<Vec<(usize, Fraction)>> {
    if call.named.is_empty() {
        return Err(Fault::mismatch(
            "This needs the coordinates of a map, as in x = t^2, y = t^3.",
        ));
    }
    call.named
        .iter()
        .map(|argument| Ok((argument.named_variable()?, argument.fraction()?)))
        .collect()
}

fn implicitize(call: &mut Call) -> Result<Answer> {
    let coordinates = coordinates(call)?;
    let work = ideal::implicitize(&call.ring, &coordinates)?;
    if call.ring.field().characteristic() > 0 {
        call.note(
            "The parameters range over the algebraic closure, not only over the finite field.",
        );
    }
    call.explain("How it was found", &|blocks| {
        if work.auxiliary.ring().arity() > work.result.ring().arity() {
            blocks.prose(
                "Denominators are cleared, and one more variable keeps them from vanishing.",
            );
        }
        show_work(blocks, "I", &work)
    });
    let targets: Vec<usize> = coordinates.iter().map(|(x, _)| *x).collect();
    Ok(work
        .result
        .restricted(&call.ring.others(&call.ring.others(&targets)))?
        .into())
}

fn singular(call: &mut Call) -> Result<Answer> {
    let ideal = call.ideal()?;
    let locus = ideal.singular_locus()?;
    call.explain("How it was found", &|blocks| {
        let Some(dimension) = ideal.dimension()? else { return Ok(()) };
        let size = ideal.ring().arity() - dimension;
        blocks.prose(format!("The codimension is {size}, so the ${size} \\times {size}$ minors of the Jacobian matrix join the ideal. They give the singular points when the ideal is radical and its components have one dimension."));
        blocks.math(latex::matrix(&ideal::jacobian(ideal.generators())?));
        blocks.sheet("Find the points", ideal.ring(), &format!("solve({})", locus.text()));
        Ok(())
    });
    Ok(locus.into())
}

fn pair_and_variable(call: &mut Call) -> Result<(Polynomial, Polynomial, usize)> {
    let (f, g) = (call.polynomial()?, call.polynomial()?);
    let x = call.variable_of(&[&f, &g])?;
    Ok((f, g, x))
}

fn resultant(call: &mut Call) -> Result<Answer> {
    let (f, g, x) = pair_and_variable(call)?;
    let resultant = algebra::resultant(&f, &g, x)?;
    if (1..=12).contains(&(u64::from(f.degree_in(x)) + u64::from(g.degree_in(x)))) {
        call.explain("The Sylvester determinant", &|blocks| {
            blocks.math(format!(
                "\\det {}",
                latex::matrix(&algebra::sylvester(&f, &g, x)?)
            ));
            Ok(())
        });
    }
    Ok(resultant.into())
}

fn discriminant(call: &mut Call) -> Result<Answer> {
    let f = call.polynomial()?;
    Ok(algebra::discriminant(&f, call.variable_of(&[&f])?)?.into())
}

fn sylvester(call: &mut Call) -> Result<Answer> {
    let (f, g, x) = pair_and_variable(call)?;
    Ok(Answer::matrix(&algebra::sylvester(&f, &g, x)?))
}
