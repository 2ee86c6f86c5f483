//! Wu's method and pseudodivision.

use super::wu_story::{WuStory, show_identity};
use crate::error::{Error, Result};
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
    conclusions: Vec<Polynomial>,
    Variables(dependent): Variables,
) -> Result<Answer> {
    let runs = conclusions
        .iter()
        .map(|g| Ok(theorems::wu(&hypotheses, g, &dependent)?));
    let runs = runs.collect::<Result<Vec<Wu>>>()?;
    // All the runs share their triangular form.
    let Some(Wu {
        triangular,
        leftover,
        triangulation,
        conditions,
        ..
    }) = runs.first()
    else {
        return Err(Error::mismatch("There must be at least one conclusion."));
    };
    let triangular: Vec<Polynomial> = triangular.iter().map(|(_, f)| f.clone()).collect();
    let name = |at: usize| {
        if runs.len() == 1 {
            "g".into()
        } else {
            format!("g{}", at + 1)
        }
    };
    let mut told = WuStory::new(&call.ring);
    told.triangulate(&hypotheses, triangulation)?;
    for (at, run) in runs.iter().enumerate() {
        told.descend(&triangular, (&name(at), &conclusions[at]), &run.descent)?;
    }
    let story = told.story;
    if let Some(f) = leftover.first() {
        call.note(prose(
            "The hypotheses force {} among the other variables, so those are not free.",
            &[&vanishing(f)],
        ));
    }
    let steps = runs.iter().flat_map(|run| &run.descent);
    let remainders: Vec<Polynomial> = steps.map(|step| step.division.remainder.clone()).collect();
    let failure = runs.iter().position(|run| !run.proved);
    let proved = failure.is_none();
    let verdict = verdict(failure, runs.len() > 1, !conditions.is_empty());
    let value = Value::Wu {
        triangular: strings(&triangular),
        remainders: strings(&remainders),
        conditions: strings(conditions),
        proved,
        steps: story.steps,
    };
    let lines: [(&str, &dyn Show); 2] = [
        ("", &verdict),
        ("provided that none of these is zero", conditions),
    ];
    Ok(Answer::report(
        Object::Opaque("a proof"),
        value,
        &lines[..1 + usize::from(proved && !conditions.is_empty())],
    )
    .with_typeset(story.listings.into_typeset()))
}

/// Words the outcome. `failure` is the place of the first conclusion that was not proved.
fn verdict(failure: Option<usize>, has_several: bool, has_conditions: bool) -> String {
    let Some(failure) = failure else {
        return match (has_several, has_conditions) {
            (false, false) => "Proved: the last remainder is zero.",
            (false, true) => "The last remainder is zero, so the conclusion is proved,",
            (true, false) => "Proved: each last remainder is zero.",
            (true, true) => "Each last remainder is zero, so the conclusions are proved,",
        }
        .into();
    };
    let which = if has_several {
        format!(" of conclusion {}", failure + 1)
    } else {
        String::new()
    };
    format!(
        "Not proved: the last remainder{which} is not zero. That does not make the statement false."
    )
}
