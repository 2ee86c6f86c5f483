//! Elimination and resultants.

use super::explain::{WORK_FOR_A_TABLE, show_elimination, variable_names};
use super::projects::resultants::{MACAULAY, show_euclid};
use crate::error::Result;
use crate::eval::{Call, Choice, Object, Operation, Variable, Variables, operation, takes};
use crate::show::{Answer, inline, latex, strings};
use crate::wire::Value;
use staircase_algebra::internal::{IdealInternals, ideal};
use staircase_algebra::{self as algebra, Ideal, Polynomial};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation(
        "eliminate",
        &[
            takes::ideal("I"),
            takes::variables("[t, u]").optional(),
            takes::variables("keep").option("[x, y]"),
            takes::choice("ring", &["remaining", "whole"]),
        ],
        Yields::Ideal,
        |call| call.run(eliminate),
    )
    .title("Elimination")
    .aliases(&["elimination_ideal"])
    .clears_denominators()
    .section("3.1")
    .help(
        "The polynomials of I that lack the listed variables, or that have only those of \
         keep. They make an ideal in the variables that remain, unless ring = whole.",
    )
    .question("Eliminate the variables {[t, u]} from the ideal {I}.")
    .example("eliminate(<x - t^2, y - t^3>, [t])"),
    operation(
        "extension",
        &[takes::ideal("I"), takes::variable("x")],
        Yields::Ideal,
        |call| call.run(extension),
    )
    .title("Extension Theorem")
    .section("3.1")
    .help("The ideal without x, and where its zeros may fail to extend to zeros of I.")
    .example("extension(<xy - 1, xz - 1>, x)"),
    operation(
        "resultant",
        &[
            takes::polynomial("f"),
            takes::polynomial("g"),
            takes::variable("x").optional(),
        ],
        Yields::Polynomial,
        |call| call.run(resultant),
    )
    .title("Resultant")
    .aliases(&["Res"])
    .for_lists(&MACAULAY.signature)
    .section("3.6")
    .help(
        "The resultant in x, which vanishes where f and g have a common root. For more \
         polynomials, write resultant([f, g, h], [x, y, z]).",
    )
    .question("Find the resultant of {f} and {g} with respect to {x}.")
    .example("resultant(xy - 1, x^2 + y^2 - 4, x)"),
    operation(
        "discriminant",
        &[takes::polynomial("f"), takes::variable("x").optional()],
        Yields::Polynomial,
        |call| call.run(discriminant),
    )
    .title("Discriminant")
    .aliases(&["disc"])
    .section("3.6")
    .help("The discriminant in x, which vanishes where f has a repeated root.")
    .example("discriminant(x^3 + px + q, x)"),
    operation(
        "sylvester",
        &[
            takes::polynomial("f"),
            takes::polynomial("g"),
            takes::variable("x").optional(),
        ],
        Yields::Matrix,
        |call| call.run(sylvester),
    )
    .title("Sylvester matrix")
    .aliases(&["sylvester_matrix"])
    .section("3.6")
    .help("The matrix whose determinant is the resultant, with the coefficients in columns.")
    .example("sylvester(xy - 1, x^2 + y^2 - 4, x)"),
];

fn eliminate(
    call: &mut Call,
    ideal: Ideal,
    listed: Option<Variables>,
    kept: Option<Variables>,
    Choice(home): Choice,
) -> Result<Answer> {
    let gone = match (listed, kept) {
        (Some(Variables(gone)), None) => gone,
        (None, Some(Variables(kept))) => call.ring.others(&kept),
        _ => return Err(call.needs("either the variables to eliminate or those to keep")),
    };
    let mut result = ideal.eliminate(&gone)?;
    if home == "remaining" {
        result = result.restricted(&call.ring.others(&gone))?;
    }
    call.explain("How it was found", &|blocks| {
        show_elimination(blocks, "I", &ideal, &gone)
    });
    Ok(result.into())
}

fn extension(call: &mut Call, ideal: Ideal, Variable(x): Variable) -> Result<Answer> {
    let ideal::Extension {
        elimination,
        leading_coefficients,
        obstruction,
    } = ideal.extension(x)?;
    call.illustrate("What the Extension Theorem says", &|blocks| {
        let x = variable_names(ideal.ring(), &[x]);
        blocks.prose(match &leading_coefficients[..] {
            [] => format!(
                "No basis element has {x}, so every partial solution \
                 extends, with any value of {x}."
            ),
            _ if obstruction.is_unit()? => format!(
                "The leading coefficients in {x} are {}. \
                 They never all vanish at a partial solution, so over the algebraic \
                 closure every one extends.",
                inline(&leading_coefficients)
            ),
            _ => format!(
                "The leading coefficients in {x} are {}. \
                 Over the algebraic closure a partial solution extends unless they all \
                 vanish there, that is, unless it is a zero of the obstruction. \
                 Such a one may or may not extend.",
                inline(&leading_coefficients)
            ),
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

fn resultant(call: &mut Call, f: Polynomial, g: Polynomial, x: Option<Variable>) -> Result<Answer> {
    let x = call.variable_of(x, &[&f, &g])?;
    let resultant = algebra::resultant(&f, &g, x)?;
    if (1..=12).contains(&(u64::from(f.degree_in(x)) + u64::from(g.degree_in(x)))) {
        call.explain("The Sylvester determinant", &|blocks| {
            blocks.math(format!(
                "\\det {}",
                latex::matrix(&algebra::internal::sylvester(&f, &g, x)?)
            ));
            Ok(())
        });
        if f.uses(x) && g.uses(x) {
            call.explain("By Euclid’s algorithm", &|blocks| {
                let work = || Ok(show_euclid(blocks, [&f, &g], x, &resultant)?);
                f.ring().budget().within(WORK_FOR_A_TABLE, work)?;
                Ok(())
            });
        }
    }
    Ok(resultant.into())
}

fn discriminant(call: &mut Call, f: Polynomial, x: Option<Variable>) -> Result<Answer> {
    Ok(algebra::discriminant(&f, call.variable_of(x, &[&f])?)?.into())
}

fn sylvester(call: &mut Call, f: Polynomial, g: Polynomial, x: Option<Variable>) -> Result<Answer> {
    let x = call.variable_of(x, &[&f, &g])?;
    Ok(Answer::matrix(&algebra::internal::sylvester(&f, &g, x)?))
}
