//! A sheet's rings, ideals and main operations as a script for a desktop system.

mod dialect;
mod systems;
mod translation;

use crate::cache::Cache;
use crate::eval::{World, build_ring};
use dialect::{Dialect, fill};
use staircase_algebra::Budget;
use staircase_syntax::{Body, Expr, Form, RingSyntax, Statement};
use systems::{SYSTEMS, System};
use translation::{Binding, Code, Translator};

/// A sheet as a script for `singular`, `macaulay2`, `sage`, `cocoa`, `maple` or `mathematica`; or why there is none.
/// A statement that has no counterpart stays in the script as a comment that says so.
pub fn export(source: &str, system: &str) -> Result<String, String> {
    let names = || {
        SYSTEMS
            .iter()
            .map(|system| system.name)
            .collect::<Vec<_>>()
            .join(", ")
    };
    let system = SYSTEMS
        .iter()
        .find(|known| known.name.eq_ignore_ascii_case(system));
    let (system, document) = (
        system.ok_or_else(|| format!("The systems are {}.", names()))?,
        staircase_syntax::read(source, &crate::ops::table().library),
    );
    let mut lines: Vec<String> = system
        .phrase("opening")
        .map(|opening| fill(opening, &|_| None))
        .into_iter()
        .collect();
    let (mut dialect, mut bindings, mut comments) = (
        None,
        Vec::<Binding>::new(),
        document.comments.iter().peekable(),
    );
    for (index, statement) in document.statements.iter().enumerate() {
        while let Some(above) = comments.next_if(|above| above.place.from < statement.place.from) {
            lines.push(comment(system, &document.source.text(above.text)));
        }
        let failure =
            |message: &str| format!("Line {}: {message}", document.source.line(statement.place));
        let mut enter = |syntax: &RingSyntax| {
            let world = World {
                table: crate::ops::table(),
                cache: &Cache::default(),
                outcomes: &Default::default(),
            };
            let setting = build_ring(syntax, &Budget::unlimited(), world)
                .map_err(|fault| failure(&fault.message))?;
            let dialect = Dialect::new(system, &setting.ring);
            let declaration = dialect.declaration().filter(|_| setting.ring.arity() > 0);
            lines.extend(declaration.ok_or_else(|| {
                failure(&format!("This ring has no counterpart in {}.", system.name))
            })?);
            Ok::<_, String>(dialect)
        };
        match &statement.body {
            Body::Field(Ok(_)) => {}
            Body::Ring(Err(fault)) | Body::Field(Err(fault)) | Body::Expression(Err(fault)) => {
                return Err(failure(&fault.message));
            }
            Body::Ring(Ok(syntax)) => {
                dialect = Some(enter(syntax)?);
                bindings.iter_mut().for_each(|binding| binding.code = None);
            }
            Body::Expression(Ok(expr)) => {
                let dialect = match &mut dialect {
                    Some(dialect) => dialect,
                    none => none.insert(enter(&document.undeclared)?),
                };
                let left_out = || {
                    vec![comment(
                        system,
                        &format!("Not exported: {}", document.source.text(statement.place)),
                    )]
                };
                lines.extend(
                    translate(index, statement, expr, dialect, &mut bindings)
                        .unwrap_or_else(left_out),
                );
            }
        }
    }
    Ok(lines.join("\n") + "\n")
}

/// The lines for one statement. Its name is bound even where there are none.
fn translate(
    index: usize,
    statement: &Statement,
    expr: &Expr,
    dialect: &Dialect,
    bindings: &mut Vec<Binding>,
) -> Option<Vec<String>> {
    let translator = Translator { dialect, bindings };
    let (code, outcome) = (
        translator.translate(expr),
        translator.evaluate(expr, &statement.parameters),
    );
    let show = |code: &Code| {
        dialect.say(
            if code.kind == 'I' {
                "show_ideal"
            } else {
                "show"
            },
            std::slice::from_ref(&code.text),
        )
    };
    let Some(name) = &statement.name else {
        return Some(vec![show(&code?)?]);
    };
    // Singular cannot define a name twice, so each later definition gets a name of its own.
    let earlier = bindings
        .iter()
        .filter(|binding| binding.name == *name)
        .count();
    let own = if earlier == 0 {
        dialect.name(name)
    } else {
        format!("{}Again{earlier}", dialect.name(name))
    };
    let named = code.as_ref().map(|code| Code {
        text: own.clone(),
        kind: code.kind,
    });
    bindings.push(Binding {
        name: name.clone(),
        statement: index,
        outcome,
        code: named.clone(),
    });
    let mut lines = vec![dialect.say("assign", &[own, code?.text])?];
    lines.extend(
        named
            .filter(|_| matches!(expr.form, Form::Call(..)))
            .and_then(|named| show(&named)),
    );
    Some(lines)
}

/// On one line, and with nothing in it that could end the comment or join the next line to it.
fn comment(system: &System, text: &str) -> String {
    let is_safe = |character: char| {
        !character.is_control() && !matches!(character, '\\' | '\u{2028}' | '\u{2029}')
    };
    let text: String = crate::show::brief(text.into())
        .chars()
        .map(|c| if is_safe(c) { c } else { ' ' })
        .collect();
    let text = text.replace("*)", "* )").replace("(*", "( *");
    fill(system.phrase("comment").unwrap_or_default(), &|key| {
        (key == '1').then(|| text.clone())
    })
}
