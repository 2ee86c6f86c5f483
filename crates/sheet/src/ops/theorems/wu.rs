//! Wu's method and pseudodivision.

use super::wu_story::{WuStory, show_identity};
use crate::error::Result;
use crate::eval::{Call, Object, Variable, Variables};
use crate::show::{Answer, Show, prose, strings, vanishing};
use crate::wire::Value;
use staircase_algebra::Polynomial;
use staircase_algebra::internal::pseudo_divide;
use staircase_algebra::internal::theorems::{self, Wu};

pub fn pseudo_remainder(
    call: &mut Call,
    f: Polynomial,
    g: Polynomial,
    x: Option<Variable>,
) -> Result<Answer> {
    let x = call.variable_of(x, &[&f, &g])?;
    let division = pseudo_divide(&f, &g, x)?;
    call.illustrate("The identity", &|blocks| {
        show_identity(blocks, &f, &g, x, &division, "r");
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
    let mut told = WuStory::new(ring);
    told.triangulate(&hypotheses, &triangulation)?;
    told.descend(&triangular, &conclusion, &descent)?;
    let story = told.story;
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
        steps: story.steps,
    };
    let lines: [(&str, &dyn Show); 2] = [
        ("", &verdict),
        ("provided that none of these is zero", &conditions),
    ];
    Ok(Answer::report(
        Object::Opaque("a proof"),
        value,
        &lines[..1 + usize::from(proved && !conditions.is_empty())],
    )
    .with_typeset(story.listings.into_typeset()))
}
