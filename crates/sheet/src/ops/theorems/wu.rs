//! Wu's method and pseudodivision, step by step.

use crate::error::Result;
use crate::eval::{Call, Object, Variable, Variables};
use crate::show::{Answer, Blocks, Show, StepLog, inline, latex, prose, strings, vanishing};
use crate::wire::Value;
use staircase_algebra::Polynomial;
use staircase_algebra::internal::theorems::{self, Wu, WuStep};
use staircase_algebra::internal::{PseudoDivision, pseudo_divide};

fn show_identity(
    blocks: &mut Blocks,
    f: &Polynomial,
    g: &Polynomial,
    x: usize,
    division: &PseudoDivision,
) {
    let leading = latex::factor(&g.leading_in(x));
    let product = latex::combination(
        std::slice::from_ref(&division.quotient),
        std::slice::from_ref(g),
    );
    let multiplier = match division.exponent {
        0 => String::new(),
        1 => format!("{leading}\\cdot "),
        exponent => format!("{}^{{{exponent}}}\\cdot ", latex::base(&g.leading_in(x))),
    };
    blocks.math(format!("{multiplier}{} = {product} + r", latex::factor(f)));
    blocks.math(format!("r = {}", division.remainder.tex()));
}

pub fn pseudo_remainder(
    call: &mut Call,
    f: Polynomial,
    g: Polynomial,
    x: Option<Variable>,
) -> Result<Answer> {
    let x = call.variable_of(x, &[&f, &g])?;
    let division = pseudo_divide(&f, &g, x)?;
    call.illustrate("The identity", &|blocks| {
        show_identity(blocks, &f, &g, x, &division);
        Ok(())
    });
    Ok(Answer::polynomial(&division.remainder, |value| {
        value.quotient = Some(division.quotient.text());
        value.exponent = Some(division.exponent);
    }))
}

pub fn wu(
    call: &mut Call,
    hypotheses: Vec<Polynomial>,
    conclusion: Polynomial,
    Variables(dependent): Variables,
) -> Result<Answer> {
    let ring = conclusion.ring();
    let Wu {
        triangular,
        leftover,
        triangulation,
        descent,
        conditions,
        proved,
    } = theorems::wu(&hypotheses, &conclusion, &dependent)?;
    let triangular: Vec<Polynomial> = triangular.into_iter().map(|(_, f)| f).collect();
    let mut log = StepLog::new("prove");
    let mut steps = Vec::new();
    let list = |log: &mut StepLog, summary: &str, letter: char, polynomials: &[Polynomial]| {
        log.step(ring, summary.into(), &|blocks| {
            for (at, f) in polynomials.iter().enumerate() {
                blocks.math(format!("{letter}_{{{}}} = {}", at + 1, f.tex()));
            }
            Ok(())
        })
    };
    let divide = |log: &mut StepLog, summary: String, step: &WuStep| {
        log.step(ring, summary, &|blocks| {
            show_identity(
                blocks,
                &step.dividend,
                &step.divisor,
                step.variable,
                &step.division,
            );
            Ok(())
        })
    };
    steps.push(list(
        &mut log,
        "The hypotheses are made triangular, from the highest variable down.",
        'h',
        &hypotheses,
    )?);
    for step in &triangulation {
        let summary = format!(
            "Two polynomials have {}. The one of higher degree in it gives way to its \
             pseudoremainder $r$.",
            inline(&ring.variable(step.variable))
        );
        steps.push(divide(&mut log, summary, step)?);
    }
    steps.push(list(
        &mut log,
        "The system is triangular: each polynomial brings in one more variable.",
        'f',
        &triangular,
    )?);
    for (done, step) in descent.iter().enumerate() {
        let what = if done == 0 { "conclusion" } else { "remainder" };
        let index = descent.len() - done;
        steps.push(divide(
            &mut log,
            format!(
                "The {what} is pseudodivided by $f_{{{index}}}$ in {}.",
                inline(&ring.variable(step.variable))
            ),
            step,
        )?);
    }
    if let Some(f) = leftover.first() {
        call.note(prose(
            "The hypotheses force {} among the other variables, so those are not free.",
            &[&vanishing(f)],
        ));
    }
    let remainders: Vec<Polynomial> = descent
        .into_iter()
        .map(|step| step.division.remainder)
        .collect();
    let verdict = if !proved {
        "Not proved: the last remainder is not zero. That does not make the statement false."
    } else if conditions.is_empty() {
        "Proved: the last remainder is zero."
    } else {
        "The last remainder is zero, so the conclusion is proved,"
    };
    let verdict = verdict.to_string();
    let value = Value::Wu {
        triangular: strings(&triangular),
        remainders: strings(&remainders),
        conditions: strings(&conditions),
        proved,
        steps,
    };
    let lines: [(&str, &dyn Show); 2] = [
        ("", &verdict),
        ("provided that none of these is zero", &conditions),
    ];
    Ok(Answer::report(
        Object::Opaque("a proof"),
        value,
        &lines[..1 + usize::from(proved && !conditions.is_empty())],
    ))
}
