//! Advice on a plot that is drawn as it was written, but was probably meant otherwise.

use crate::eval::{Argument, Object};
use crate::show::{self, Prose, Show, Written, prose};
use staircase_syntax::Form;

/// Gives the advice for some subjects. Among ordinary curves, a vertical line is meant as one.
pub fn advice(subjects: &[Argument]) -> Option<Prose> {
    let all: Option<Vec<Prose>> = subjects.iter().map(advice_on).collect();
    all?.into_iter().next()
}

/// Lists the variables that an object has, each once.
fn variables(object: &Object) -> Vec<String> {
    let mut names = Vec::new();
    object.visit(&mut |f| {
        for name in f.variables().into_iter().map(|x| &f.ring().names()[x]) {
            if !names.contains(name) {
                names.push(name.clone());
            }
        }
    });
    names
}

fn advice_on(argument: &Argument) -> Option<Prose> {
    if matches!(argument.syntax?.form, Form::Equation(_)) {
        return None;
    }
    let used = variables(&argument.object);
    match &argument.object {
        Object::Polynomial(_) | Object::Fraction(_) if used == ["x"] => {
            let f = argument.fraction().ok()?;
            let typed = show::brief(f.text());
            let written = Written {
                text: typed.clone(),
                tex: f.tex(),
            };
            Some(prose(
                "This shows where {} is zero. For its graph, plot y = {}.",
                &[&written, &typed],
            ))
        }
        Object::Polynomial(_) | Object::Fraction(_) if used == ["t"] => Some(
            "This shows zeros. A parametric curve has brackets \
             of its own, as in plot((t^2, t^3))."
                .into(),
        ),
        _ => None,
    }
}
