//! Spelling an expression out, so that two spellings are equal only if the meanings are.

use crate::notation::Clause;
use crate::tree::{Call, CallRing, Expr, Form};
use std::fmt::Write;

impl Expr {
    /// Spells out what the expression means, without places, spaces, aliases or dialect.
    ///
    /// `identify` must give one number for each value that an earlier statement can have.
    pub fn canonical(&self, identify: &dyn Fn(usize) -> u64) -> String {
        let mut text = String::new();
        // Every node tells how many nodes belong to it, so their order fixes the tree.
        self.walk(&mut |node| {
            write_node(&mut text, &node.form, identify).expect("a string takes any text");
        });
        text
    }
}

fn write_node(out: &mut String, form: &Form, identify: &dyn Fn(usize) -> u64) -> std::fmt::Result {
    let flags = |parts: &[(bool, Expr)]| -> String {
        parts
            .iter()
            .map(|(is_inverse, _)| if *is_inverse { '-' } else { '+' })
            .collect()
    };
    match form {
        Form::Number(digits) => write!(out, "#{digits} "),
        Form::Variable(name) | Form::Generator(name) => write!(out, "${name} "),
        Form::Name(reference) => {
            write!(
                out,
                "@{} {} {:?} ",
                reference.name,
                identify(reference.statement),
                reference.item
            )
        }
        Form::Text(text) => write!(out, "{text:?} "),
        Form::Sum(terms) => write!(out, "S{} ", flags(terms)),
        Form::Product(factors) => write!(out, "P{} ", flags(factors)),
        Form::Power(_) => write!(out, "^ "),
        Form::Equation(_) => write!(out, "= "),
        Form::Range(_) => write!(out, ".. "),
        Form::Item(_, counting) => write!(out, "item {} {} ", counting.first, counting.is_reversed),
        Form::Group(_) => write!(out, "() "),
        Form::List(bracket, items) => write!(out, "{bracket:?} {} ", items.len()),
        Form::Apply(application) => write!(
            out,
            "apply {} {:?} {} ",
            application.name,
            application.parameters,
            application.arguments.len()
        ),
        Form::Call(call) => write_call(out, call),
        Form::Comprehension(comprehension) => {
            for clause in &comprehension.clauses {
                match clause {
                    Clause::For(name, _) => write!(out, "for {name} ")?,
                    Clause::If(_) => write!(out, "if ")?,
                }
            }
            write!(out, "; ")
        }
        Form::Counter(counter) => write!(out, "%{} ", counter.name),
        Form::Indexed(indexed) => {
            let counts = [indexed.indices.len(), indexed.names.len()];
            write!(out, "_{} {counts:?} ", indexed.stem)
        }
        Form::Condition(choices) => {
            for comparisons in choices {
                let relations: Vec<_> = comparisons.iter().map(|own| own.relation).collect();
                write!(out, "or {relations:?} ")?;
            }
            write!(out, "; ")
        }
        Form::Root(_, degree) => write!(out, "root {degree} "),
        Form::ImaginaryUnit => write!(out, "i "),
        Form::Trigonometric(function, _) => write!(out, "{} ", function.name),
    }
}

fn write_call(out: &mut String, call: &Call) -> std::fmt::Result {
    write!(out, "call {} {} ", call.signature.name, call.is_mapped)?;
    if let Some(draw) = call.draw {
        write!(out, "draw {} {} ", draw.seed.value, draw.call)?;
    }
    for arguments in &call.arguments {
        let names: Vec<_> = arguments.iter().map(|argument| &argument.name).collect();
        write!(out, "{names:?} ")?;
    }
    let Some(CallRing {
        variables,
        order,
        modulus,
        others,
        handover,
        place: _,
    }) = &call.ring
    else {
        return Ok(());
    };
    write!(
        out,
        "in {variables:?} {order:?} {} {others:?} {handover:?} ",
        modulus.is_some()
    )
}
