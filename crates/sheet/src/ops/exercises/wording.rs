//! Putting a call as a question.

use crate::error::{Error, Result};
use crate::eval::{Object, Posed, Question, Task};
use crate::object::common_ring;
use crate::show::{
    Answer, Latex, Prose, Written, field_written, latex, order_name, prose, shuffled, symbol, tex,
};
use staircase_algebra::Ring;
use staircase_syntax::{Kind, Role, Signature};

type Arguments = [Vec<(Option<String>, Posed)>];

pub fn question(question: &Question) -> Result<Prose> {
    let Question { posed, ring, .. } = question;
    let posed = posed.as_ref().ok_or_else(|| {
        Error::mismatch("An exercise needs something to compute, as in exercise(factor(f)).")
    })?;
    let mut text = Prose::default();
    if ring.arity() > 1 && depends_on_order(posed) {
        text = prose("Work in {}, using {}. ", &[ring, &order_name(ring)]);
    } else if ring.arity() > 0 {
        text = prose("Work in {}. ", &[ring]);
    }
    if let Posed::Call(signature, arguments) = posed
        && let Some(own_words) = in_own_words(signature, arguments, ring)?
    {
        text.push(&own_words);
    } else {
        let verb = if matches!(question.task, Task::Truth(_)) {
            "Decide"
        } else {
            "Compute"
        };
        text.push(&prose("{} {}.", &[&verb, &written(posed, ring)?]));
    }
    Ok(text)
}

/// Says how to type an answer.
pub fn instruction(task: &Task) -> Prose {
    match task {
        Task::Number(_) => "Type a number.".into(),
        Task::Truth(_) => "Type yes or no.".into(),
        Task::Expression(f) if f.as_polynomial().is_none() => {
            "Type a quotient of polynomials.".into()
        }
        Task::Expression(f) => prose("Type an element of {}.", &[f.numerator().ring()]),
        Task::Remainder { .. } => "Type the remainder.".into(),
        Task::Generators(ideal) => prose(
            "Type any generators in {}, with commas between them.",
            &[ideal.ring()],
        ),
        Task::Basis(..) => "Type the polynomials in any order, with commas between them.".into(),
        Task::Factors(_) => "Type a product, with each factor in brackets.".into(),
        Task::Parametrization(map) => format!(
            "Type the formulas for {} in this order, with commas between them. Use new letters for the parameters.",
            map.target().names().join(", ")
        ).into(),
        Task::Solutions(system, _) => {
            let ring = system.ring();
            let unknowns: Vec<Written> = ring.names().iter().map(|name| symbol(name)).collect();
            let template = match unknowns.len() {
                1 => "Type the values of {} in {}, with commas between them, or the word none.",
                _ => "Type the points ({}) over {}, with commas between them, or the word none.",
            };
            prose(
                template,
                &[&Prose::list(&unknowns), &field_written(ring.field(), None)],
            )
        }
    }
}

fn depends_on_order(posed: &Posed) -> bool {
    match posed {
        Posed::Value(_) => false,
        Posed::Call(signature, arguments) => {
            crate::ops::table().operation(signature).depends_on_order
                || arguments
                    .iter()
                    .flatten()
                    .any(|(_, inner)| depends_on_order(inner))
        }
        Posed::Sum(parts) | Posed::Product(parts) => {
            parts.iter().any(|(_, part)| depends_on_order(part))
        }
        Posed::Power(pair) => pair.iter().any(depends_on_order),
    }
}

/// Fills in the operation's own question, if it has one that mentions just the arguments given.
fn in_own_words(
    signature: &Signature,
    arguments: &Arguments,
    ring: &Ring,
) -> Result<Option<Prose>> {
    let Some(template) = crate::ops::table().operation(signature).question else {
        return Ok(None);
    };
    let written = written_arguments(signature, arguments, ring)?;
    if let Some((before, after)) = template.split_once("{*}") {
        return Ok(Some(prose(
            "{}{}{}",
            &[&before, &Prose::list(&written.concat()), &after],
        )));
    }
    for (parameter, given) in signature.parameters.iter().zip(arguments) {
        let is_mentioned = template.contains(&format!("{{{}}}", parameter.name));
        // The words are those for a polynomial, where the operation also takes an ideal.
        let is_ideal =
            |(_, posed): &(_, Posed)| matches!(posed, Posed::Value(value) if value.is_collection());
        if is_mentioned == given.is_empty()
            || (parameter.kind == Kind::PolynomialOrIdeal && given.iter().any(is_ideal))
        {
            return Ok(None);
        }
    }
    let mut question = Prose::default();
    // The pieces are words and names of parameters by turns.
    for (at, piece) in template.split(['{', '}']).enumerate() {
        match signature
            .parameters
            .iter()
            .position(|own| own.name == piece)
        {
            Some(slot) if at % 2 == 1 => question.push(&Prose::list(&written[slot])),
            _ => question.push(&piece),
        }
    }
    Ok(Some(question))
}

fn written_arguments(
    signature: &Signature,
    arguments: &Arguments,
    ring: &Ring,
) -> Result<Vec<Vec<Written>>> {
    // Terms in descending order would answer a question about the leading one.
    let is_about_order = crate::ops::table().operation(signature).depends_on_order
        && signature.parameters.len() == 1;
    let mut all = Vec::new();
    for (parameter, given) in signature.parameters.iter().zip(arguments) {
        let mut own = Vec::new();
        for (name, posed) in given {
            let value = match posed {
                Posed::Value(Object::Polynomial(f)) if is_about_order => shuffled(f),
                Posed::Value(object) if parameter.kind == Kind::Ideal => {
                    Written::from(&object.ideal(&common_ring(ring, [object].into_iter())?)?)
                }
                _ => written(posed, ring)?,
            };
            own.push(match name {
                Some(name) if matches!(parameter.role, Role::Option(_)) => {
                    joined(words(name), " = ", value)
                }
                Some(name) => joined(symbol(name), " = ", value),
                None => value,
            });
        }
        all.push(own);
    }
    Ok(all)
}

fn words(text: &str) -> Written {
    Written::from(&text.to_string())
}

fn joined(left: Written, sign: &str, right: Written) -> Written {
    Written {
        text: format!("{}{sign}{}", left.text, right.text),
        tex: tex!("{}{}{}", left.tex, sign.replace('*', "\\cdot"), right.tex),
    }
}

fn written(posed: &Posed, ring: &Ring) -> Result<Written> {
    let mut whole = Written::default();
    match posed {
        Posed::Value(Object::Text(text)) => whole = words(text),
        Posed::Value(object) => whole = Answer::written(object, ring)?,
        Posed::Call(signature, arguments) => {
            let all = written_arguments(signature, arguments, ring)?.concat();
            let name = Latex::from(signature.name.replace('_', "\\_"));
            whole.text = format!("{}({})", signature.name, crate::show::joined_text(&all));
            whole.tex = tex!(
                "\\operatorname{{{}}}{}",
                name,
                latex::bracketed(latex::joined(&all))
            );
        }
        Posed::Sum(terms) => {
            for (at, (is_negative, term)) in terms.iter().enumerate() {
                whole = joined(whole, latex::sign(at, *is_negative), operand(term, ring)?);
            }
        }
        Posed::Product(factors) => {
            for (at, (divides, factor)) in factors.iter().enumerate() {
                let sign = if *divides { " / " } else { " * " };
                whole = joined(
                    whole,
                    if at == 0 { "" } else { sign },
                    operand(factor, ring)?,
                );
            }
        }
        Posed::Power(pair) => {
            let base = operand(&pair[0], ring)?;
            let exponent = operand(&pair[1], ring)?;
            whole.text = format!("{}^{}", base.text, exponent.text);
            whole.tex = tex!("{{{}}}^{{{}}}", base.tex, exponent.tex);
        }
    }
    Ok(whole)
}

/// Writes a part of a sum, a product or a power, in brackets unless it is plainly one thing.
fn operand(posed: &Posed, ring: &Ring) -> Result<Written> {
    let inner = written(posed, ring)?;
    let is_one_thing = match posed {
        Posed::Call(..) => true,
        Posed::Value(Object::Number(q)) => q.is_integer() && *q >= Default::default(),
        Posed::Value(Object::Polynomial(f)) => f.as_variable().is_some(),
        Posed::Value(object) => object.is_collection(),
        _ => false,
    };
    Ok(if is_one_thing {
        inner
    } else {
        Written {
            text: format!("({})", inner.text),
            tex: latex::bracketed(inner.tex),
        }
    })
}
