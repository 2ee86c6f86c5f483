//! Elimination, implicit equations and resultants.

use super::explain::{WORK_FOR_A_TABLE, show_elimination, show_work, variable_names};
use super::projects::resultants::{MACAULAY, show_euclid};
use crate::error::{Error, Result};
use crate::eval::{
    Argument, Call, Choice, Many, Object, Operation, Variable, Variables, operation, takes,
};
use crate::show::{Answer, Show, inline, latex, strings};
use crate::wire::Value;
use staircase_algebra::internal::{IdealInternals, ideal};
use staircase_algebra::{self as algebra, Fraction, Ideal, Polynomial};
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
        "implicitize",
        &[takes::fraction("x = f, y").per_variable()],
        Yields::Ideal,
        |call| call.run(implicitize),
    )
    .title("Implicit equations")
    .aliases(&["implicitise"])
    .section("3.3")
    .help("The equations of the smallest variety that holds a rational parametrization.")
    .question("Find the ideal of the smallest variety that holds the parametrization {*}.")
    .example("implicitize(x = (1 - t^2)/(1 + t^2), y = 2t/(1 + t^2))"),
    operation("singular", &[takes::ideal("I")], Yields::Ideal, |call| {
        call.run(singular)
    })
    .title("Singular locus")
    .aliases(&["singular_locus", "slocus"])
    .section("3.4")
    .help("I with the minors of its Jacobian: the ideal of its singular points.")
    .example("singular(y^2 - x^2(x + 1))"),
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
        Yields::List,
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

/// Reads the arguments `x = f` of a map.
pub fn coordinates(map: &[Argument]) -> Result<Vec<(usize, Fraction)>> {
    if map.is_empty() {
        return Err(Error::mismatch(
            "This needs the coordinates of a map, as in x = t^2, y = t^3.",
        ));
    }
    map.iter()
        .map(|argument| Ok((argument.named_variable()?, argument.fraction()?)))
        .collect()
}

fn implicitize(call: &mut Call, Many(map): Many<Argument>) -> Result<Answer> {
    let coordinates = coordinates(&map)?;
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

fn singular(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let locus = ideal.singular_locus()?;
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
