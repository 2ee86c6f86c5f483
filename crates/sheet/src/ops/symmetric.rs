//! Symmetric polynomials.

use crate::error::{Error, Result};
use crate::eval::{Call, Choice, Operation, operation, takes};
use crate::show::{Answer, Show, StepLog, inline, latex, prose};
use staircase_algebra::internal::ideal::numbered_ring;
use staircase_algebra::internal::invariants::{self, elementary, in_elementary, in_power_sums};
use staircase_algebra::{Polynomial, limits::MAX_DEGREE};
use staircase_syntax::{Parameter, Yields};

const DEGREE: Parameter = takes::whole("k", 0, MAX_DEGREE as i64);

pub const OPERATIONS: &[Operation] = &[
    operation(
        "symmetric",
        &[
            takes::polynomial("f"),
            takes::choice("basis", &["elementary", "power_sums"]),
        ],
        Yields::Polynomial,
        |call| call.run(symmetric),
    )
    .title("Symmetric polynomial")
    .section("7.1")
    .help(
        "A symmetric f in the elementary symmetric polynomials s1, s2, ..., step by step; \
         with basis = power_sums, in the power sums p1, p2, ....",
    )
    .example("symmetric(x^3 + y^3 + z^3)"),
    operation("elementary", &[DEGREE], Yields::Polynomial, |call| {
        call.run(sigma)
    })
    .title("Elementary symmetric polynomial")
    .section("7.1")
    .depends_on_space()
    .help("The sum of all products of k different variables of the ring.")
    .question("Write out the elementary symmetric polynomial of degree {k}.")
    .example("ring QQ[x,y,z]\nelementary(2)"),
    operation("power_sum", &[DEGREE], Yields::Polynomial, |call| {
        call.run(power_sum)
    })
    .title("Power sum")
    .section("7.1")
    .depends_on_space()
    .help("The sum of the k-th powers of the ring's variables.")
    .example("ring QQ[x,y,z]\nsymmetric(power_sum(4))"),
    operation("complete", &[DEGREE], Yields::Polynomial, |call| {
        call.run(complete)
    })
    .title("Complete symmetric polynomial")
    .section("7.1")
    .depends_on_space()
    .help("The sum of all monomials of degree k in the ring's variables.")
    .example("ring QQ[x,y,z]\ncomplete(2)"),
];

/// Numbers the variables after another letter. The book has σ for the elementary symmetric
/// polynomials, and s for the power sums.
fn relettered(f: &Polynomial, letter: &str) -> Result<Polynomial> {
    let ring =
        numbered_ring(f.ring(), letter, f.ring().arity()).with_order(f.ring().order().clone());
    Ok(f.compose(&ring, &ring.variables())?)
}

fn symmetric(call: &mut Call, f: Polynomial, Choice(basis): Choice) -> Result<Answer> {
    let in_sums = basis == "power_sums";

    let ring = f.ring();
    let (rewritten, rewritings) = in_elementary(&f)?;
    let result = if in_sums {
        in_power_sums(&rewritten)?
    } else {
        rewritten.clone()
    };
    let in_sigmas = |f: &Polynomial| relettered(f, "σ");
    let mut log = StepLog::new("express");
    let mut steps = Vec::new();
    if call.is_shown {
        steps.push(
            log.step(
                ring,
                "Under lex, the leading term of a symmetric polynomial is that of a product \
                 of elementary ones. Each step subtracts that product."
                    .into(),
                &|blocks| {
                    let sigma = elementary(ring, ring.arity().min(f.degree() as usize))?;
                    for (s, sigma) in rewritten.ring().variables().iter().zip(&sigma) {
                        blocks.math(format!("{} = {}", in_sigmas(s)?.tex(), sigma.tex()));
                    }
                    Ok(())
                },
            )?,
        );
        for step in &rewritings {
            let term = in_sigmas(&step.term)?;
            let leading = step.before.filter(|monomial| {
                Some(monomial) == step.before.terms().first().map(|term| &term.monomial)
            });
            steps.push(log.step(
                ring,
                format!(
                    "The leading term {} is also that of {}.",
                    inline(&leading),
                    inline(&term)
                ),
                &|blocks| {
                    blocks.math(format!(
                        "{} - {} = {}",
                        latex::factor(&step.before),
                        latex::factor(&term),
                        step.after.tex()
                    ));
                    Ok(())
                },
            )?);
        }
    }
    call.explain(
        if in_sums {
            "In elementary symmetric polynomials"
        } else {
            "In power sums"
        },
        &|blocks| {
            blocks.prose(
                "Newton's identities pass between the $\\sigma_k$ and the sums $s_k$ \
                 of the $k$-th powers of the variables.",
            );
            blocks.math(if in_sums {
                in_sigmas(&rewritten)?.tex()
            } else {
                relettered(&in_power_sums(&rewritten)?, "s")?.tex()
            });
            Ok(())
        },
    );
    let shown = relettered(&result, if in_sums { "s" } else { "σ" })?;
    if let (Some(name), Some(set)) = (
        result.ring().variables().first(),
        shown.ring().variables().first(),
    ) {
        let template = "In text and in later statements, {} is written {}, and so on.";
        call.note(prose(template, &[set, &name.text()]));
    }
    Ok(Answer::polynomial(&result, |value| value.steps = Some(steps)).typeset_as(shown))
}

fn check_variables(call: &Call) -> Result<()> {
    match call.ring.arity() {
        0 => Err(Error::mismatch(
            "This needs variables. List them above, as in ring QQ[x,y,z].",
        )),
        _ => Ok(()),
    }
}

fn sigma(call: &mut Call, k: i64) -> Result<Answer> {
    check_variables(call)?;
    Ok(invariants::one_elementary(&call.ring, k as usize)?.into())
}

fn power_sum(call: &mut Call, k: i64) -> Result<Answer> {
    check_variables(call)?;
    Ok(invariants::power_sum(&call.ring, k as u32)?.into())
}

fn complete(call: &mut Call, k: i64) -> Result<Answer> {
    check_variables(call)?;
    Ok(invariants::complete(&call.ring, k as u32)?.into())
}
