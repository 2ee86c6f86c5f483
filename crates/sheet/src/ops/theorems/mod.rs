//! Proving theorems of plane geometry.

mod figure;
mod words;
mod wu;

use super::{Operation, operation};
use crate::eval::{Call, Fact, Object};
use crate::fault::Result;
use crate::show::{Answer, Show, declaration, inline, strings};
use crate::wire::{self, Value};
use staircase_algebra::theorems::{self, Proof};

pub const OPERATIONS: &[Operation] = &[
    operation("prove", "H, g, [u1, u2]", "Proof", prove).options(&["at"]).help(
        "Whether the conclusion g follows from the hypotheses H, strictly or for generic values of the free variables.",
        "A = (0, 0)\nB = (u1, 0)\nC = (u2, u3)\nD = (x1, x2)\nN = (x3, x4)\nH = [parallel(A, B, C, D), parallel(A, C, B, D), collinear(A, N, D), collinear(B, N, C)]\nprove(H, midpoint(N, A, D), [u1, u2, u3])",
    ),
    operation("wu", "H, g, [x1, x2]", "Wu’s method", wu::wu).help(
        "Proves g from H by triangulation and pseudodivision, step by step. The list has the dependent variables, lowest first.",
        "wu([x1^2 + x2^2 - u1^2, x1 - u2], (x1 - u1)(x1 + u1) + x2^2, [x1, x2])",
    ),
    operation("pseudo_remainder", "f, g, x", "Pseudoremainder", wu::pseudo_remainder)
        .aliases("prem")
        .help("The remainder in x after f is multiplied by a power of g's leading coefficient.", "pseudo_remainder(x^2y^3 - y, x^3y - 2, y)"),
    operation("point", "a, b", "Point", words::point).help("A point of the plane, also written (a, b).", "A = point(u1, 0)"),
    operation("collinear", "A, B, C", "Collinear", words::collinear).help("The three points lie on a line.", "collinear((0, 0), (u1, u2), (x1, x2))"),
    operation("parallel", "A, B, C, D", "Parallel", words::parallel).help("AB is parallel to CD.", "parallel((0, 0), (u1, u2), (1, 0), (x1, x2))"),
    operation("perpendicular", "A, B, C, D", "Perpendicular", words::perpendicular).help("AB is perpendicular to CD.", "perpendicular((0, 0), (u1, u2), (1, 0), (x1, x2))"),
    operation("equal_length", "A, B, C, D", "Equal lengths", words::equal_length).help("AB is as long as CD.", "equal_length((0, 0), (u1, u2), (1, 0), (x1, x2))"),
    operation("midpoint", "M, A, B", "Midpoint", words::midpoint)
        .help("M is the midpoint of AB. With only A and B, that point itself.", "midpoint((x1, x2), (0, 0), (u1, u2))"),
    operation("on_circle", "P, C, A", "On a circle", words::on_circle).help("P lies on the circle with centre C through A.", "on_circle((x1, x2), (0, 0), (u1, 0))"),
];

fn collect_facts(object: &Object, is_conclusion: bool, facts: &mut Vec<(Fact, bool)>) {
    match object {
        Object::Fact(fact) => facts.push((Fact::clone(fact), is_conclusion)),
        Object::List(_, items) => items
            .iter()
            .for_each(|item| collect_facts(item, is_conclusion, facts)),
        _ => {}
    }
}

fn prove(call: &mut Call) -> Result<Answer> {
    let (given, wanted, ring) = (call.argument()?, call.argument()?, call.ring.clone());
    let (hypotheses, conclusions) = (given.ideal()?, wanted.polynomials()?);
    let parameters = match call.has_more() {
        true => call.argument()?.variables()?,
        false => (0..ring.arity())
            .filter(|&x| ring.names()[x].starts_with('u'))
            .inspect(|_| call.note("The variables that start with u are taken to be free."))
            .collect(),
    };
    // Dragging the figure changes only `at`.
    let key = format!(
        "proof {} {} {} {parameters:?}",
        declaration(&ring),
        hypotheses.text(),
        conclusions.text()
    );
    let verdict = call.memo(key, || {
        Ok(theorems::judge(&hypotheses, &conclusions, &parameters)?)
    })?;
    if verdict.is_vacuous {
        call.note("Careful: for generic values of the free variables the hypotheses have no solution, so a generic proof says nothing. They contradict each other, or those variables are not all free.");
    }
    let (word, sentence, conditions) = match &verdict.proof {
        Proof::Strict => (
            "strict",
            "Proved: the conclusion follows strictly.",
            Vec::new(),
        ),
        Proof::Generic(conditions) => (
            "generic",
            "Proved: the conclusion follows generically,",
            conditions.clone(),
        ),
        Proof::Unproved => ("unproved", "Not proved.", Vec::new()),
    };
    if word == "unproved" {
        call.note("This does not show the statement false. The equations may also allow complex or unintended configurations in which the conclusion fails.");
    }
    let mut facts = Vec::new();
    collect_facts(&given.object, false, &mut facts);
    collect_facts(&wanted.object, true, &mut facts);
    call.illustrate("Translation", &|blocks| {
        let equations = |fact: &Fact| {
            fact.equations
                .iter()
                .map(|f| format!("${} = 0$", f.tex()))
                .collect::<Vec<_>>()
                .join(", ")
        };
        let row = |(fact, is_conclusion): &(Fact, bool)| {
            vec![
                if *is_conclusion { "Then" } else { "If" }.into(),
                fact.sentence.clone(),
                equations(fact),
            ]
        };
        if !facts.is_empty() {
            blocks.table(
                &["", "In words", "As equations"],
                facts.iter().map(row).collect(),
                (0..facts.len()).filter(|&at| facts[at].1).collect(),
            );
        }
        Ok(())
    });
    call.explain("How it was decided", &|blocks| {
        let Some(g) = conclusions.first() else { return Ok(()) };
        let system =
            theorems::over_parameters(&hypotheses.inverting(g)?, if word == "strict" { &[] } else { &parameters })?;
        let outcome = if word == "unproved" { "is not" } else { "is" };
        blocks.prose(format!(
            "A new variable says that the conclusion fails. In {}, the resulting ideal {outcome} the unit ideal.",
            inline(system.ring())
        ));
        blocks.math(system.tex());
        blocks.sheet("Put this computation in the sheet", system.ring(), &format!("groebner({})", system.text()));
        Ok(())
    });
    let figure = figure::figure(call, &hypotheses, &facts, &parameters)?;
    let value = Value::Proof(wire::Proof {
        verdict: word,
        conditions: strings(&conditions),
        figure,
    });
    let lines: [(&str, &dyn Show); 2] = [
        ("", &sentence.to_string()),
        ("provided that none of these is zero", &conditions),
    ];
    Ok(Answer::report(
        Object::Opaque("a proof"),
        value,
        &lines[..1 + usize::from(!conditions.is_empty())],
    ))
}
