//! Planar arms, and systems with parameters.

mod arms;

use super::dictionary::{conditions, piece};
use crate::error::Result;
use crate::eval::{Argument, Call, Object, Operation, operation, takes};
use crate::show::{Answer, Show, Written, counted, inline};
use crate::wire::Value;
use staircase_algebra::internal::OrderInternals;
use staircase_algebra::internal::{IdealInternals, ideal::Case};
use staircase_algebra::{Ideal, Order, Polynomial, Ring};
use staircase_syntax::{Kind, Yields};

pub const OPERATIONS: &[Operation] = &[
    operation(
        "arm",
        &[
            takes::polynomial("l1, l2").repeated(1),
            takes::of_kind("target", Kind::Numbers).option("[1, 1]"),
            takes::of_kind("direction", Kind::Numbers).option("[1, 0]"),
        ],
        Yields::Ideal,
        |call| call.run(arms::arm),
    )
    .title("Robot arm")
    .section("6.3")
    .help(
        "The equations of a planar arm, and its real configurations for a target and a direction \
         of the hand. A length may be a slide, and the lengths and the target may be letters.",
    )
    .example("arm(2, 1, target = [1.5, 1])"),
    operation("slide", &[takes::number("from"), takes::number("to")], Yields::List, |call| call.run(arms::slide))
        .title("Prismatic joint")
        .section("6.1")
        .help("A segment of an arm whose length can change. It keeps its revolute joint, and adds one variable.")
        .example("arm(2, slide(1, 2), target = [2, 2])"),
    operation(
        "groebner_system",
        &[takes::ideal("I"), takes::variables("[a, b]").optional()],
        Yields::Display,
        |call| call.run(groebner_system),
    )
    .title("Gröbner system")
    .section("6.3")
    .depends_on_order()
    .help("A Gröbner basis for every value of the parameters, case by case. Those of the field need not be listed.")
    .example("ring QQ[x,y,a] lex\ngroebner_system(<ax + y - 1, x + ay - 1>, [a])"),
];

/// Makes the parameters of the field variables of the ring, so that they can take special values.
fn with_parameters_as_variables(
    call: &mut Call,
    ideal: Ideal,
    listed: Option<Argument>,
) -> Result<(Ideal, Vec<usize>)> {
    let field = call.ring.field().clone();
    let is_of_field = |list: &Argument| {
        list.polynomials()
            .is_ok_and(|all| all.iter().any(Polynomial::is_constant))
    };
    if !field.has_parameters() || listed.as_ref().is_some_and(|list| !is_of_field(list)) {
        let listed = listed.ok_or_else(|| call.needs("[a, b]"))?;
        return Ok((ideal, listed.variables()?));
    }
    let names = [call.ring.names(), field.names()].concat();
    let own: Vec<usize> = (0..call.ring.arity()).collect();
    let order = Order::GREVLEX.after_order(call.ring.order(), &own);
    let mut ring = Ring::new(field.prime_field(), names, order);
    let mut parameters = ring.others(&own);
    if let Some(listed) = listed {
        // A parameter of the field that is not listed stays general.
        let chosen = Argument {
            ring: ring.clone(),
            ..listed.clone()
        }
        .variables()?;
        let (kept, general): (Vec<usize>, Vec<usize>) =
            (0..ring.arity()).partition(|x| own.contains(x) || chosen.contains(x));
        ring = ring.restricted(&kept);
        if !general.is_empty() {
            let general = general
                .iter()
                .map(|&x| field.names()[x - own.len()].clone());
            ring = ring.with_field(field.functions(general.collect()));
        }
        parameters = Argument {
            ring: ring.clone(),
            ..listed
        }
        .variables()?;
    }
    let mut generators = Vec::new();
    for f in ideal.generators() {
        generators.push(without_denominators(call, f)?.to_ring(&ring)?);
    }
    Ok((Ideal::new(&ring, generators), parameters))
}

/// Multiplies a polynomial by the denominators of its coefficients, which are assumed to be non-zero.
fn without_denominators(call: &Call, f: &Polynomial) -> Result<Polynomial> {
    let field = call.ring.field();
    let mut cleared = f.clone();
    for at in 0..f.len() {
        let coefficient = field.to_fraction(&cleared.terms()[at].coefficient)?;
        let denominator = coefficient.denominator().to_ring(&call.ring)?;
        field.assume_nonzero(&denominator.leading()?.coefficient);
        cleared = cleared.mul(&denominator)?;
    }
    Ok(cleared)
}

fn groebner_system(call: &mut Call, ideal: Ideal, listed: Option<Argument>) -> Result<Answer> {
    let (ideal, parameters) = with_parameters_as_variables(call, ideal, listed)?;
    let cases = ideal.groebner_system(&parameters)?;
    call.illustrate("Cases", &|blocks| {
        let basis =
            |case: &Case| inline(&case.basis) + if case.is_empty { ": no solution" } else { "" };
        let rows = cases
            .iter()
            .map(|case| vec![inline(&conditions(case)), basis(case)]);
        blocks.table(&["Where", "Gröbner basis"], rows.collect(), Vec::new());
        Ok(())
    });
    let text = cases
        .iter()
        .map(|case| format!("{}: {}", conditions(case).text, case.basis.text()))
        .collect::<Vec<_>>()
        .join("\n");
    let value = Value::System {
        cases: cases.iter().map(|case| piece(case, true)).collect(),
    };
    Ok(Answer::new(
        Object::Opaque("a Gröbner system"),
        value,
        &Written {
            text,
            tex: counted(cases.len(), "case").tex(),
        },
    ))
}
