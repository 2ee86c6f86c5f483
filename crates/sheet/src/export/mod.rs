//! A sheet as a script for a desktop system.
//!
//! A script prints the sheet's answer, or else the statement is a comment that starts
//! "Not exported". Each statement goes through three steps:
//!
//! 1. `expressions`, `calls` and `maps` translate its tree into a term, which knows its shape and
//!    its ring. They take the phrases from `systems`, and the values of plain arithmetic from `known`.
//! 2. `script` writes the term out, and declares the rings that it needs.
//! 3. The statement's term is kept, for the statements that use its name.

mod angles;
mod calls;
mod expressions;
mod known;
mod maps;
mod modules;
mod names;
mod polynomials;
mod recipes;
mod script;
mod systems;
mod term;
mod translator;

use known::Knowledge;
use script::Script;
use staircase_algebra::Ring;
use staircase_syntax::{Body, Comment, Document, Expr, Form, RingSyntax, Statement};
use std::collections::BTreeMap;
use std::rc::Rc;
use systems::{SYSTEMS, System};
use term::{Code, Shape, Term};
use translator::{Binding, Translator};

/// Writes a sheet as a script for `singular`, `macaulay2`, `sage`, `cocoa`, `maple` or
/// `mathematica`.
///
/// A statement that has no counterpart stays in the script as a comment that says so. If a line
/// cannot be read, or a ring has no counterpart, there is no script, and the error says why.
pub fn export(source: &str, system: &str) -> Result<String, String> {
    let is_asked_for = |known: &&System| known.name.eq_ignore_ascii_case(system);
    let Some(system) = SYSTEMS.into_iter().find(is_asked_for) else {
        let names = SYSTEMS.map(|system| system.name);
        return Err(format!("The systems are {}.", names.join(", ")));
    };
    let document = staircase_syntax::read(source, &crate::ops::table().library);
    let mut exporter = Exporter::new(system, &document);
    let mut comments = document.comments.iter().peekable();
    for (at, statement) in document.statements.iter().enumerate() {
        let is_above = |comment: &&Comment| comment.place.from < statement.place.from;
        while let Some(comment) = comments.next_if(is_above) {
            exporter.script.comment(&document.source.text(comment.text));
        }
        let line = document.source.line(statement.place);
        let located = |message: String| format!("Line {line}: {message}");
        exporter.statement(at, statement).map_err(located)?;
    }
    for comment in comments {
        exporter.script.comment(&document.source.text(comment.text));
    }
    Ok(exporter.script.finish())
}

struct Exporter<'a> {
    system: &'static System,
    document: &'a Document,
    script: Script,
    knowledge: Knowledge,
    /// Each ring is under the place of its line. The undeclared ring is under `None`.
    rings: BTreeMap<Option<usize>, Ring>,
    bindings: BTreeMap<usize, Binding>,
}

impl<'a> Exporter<'a> {
    fn new(system: &'static System, document: &'a Document) -> Self {
        let mut script = Script::new(system);
        // Variables have the first choice of names.
        let declared = document
            .statements
            .iter()
            .filter_map(|statement| match &statement.body {
                Body::Ring(ring) => ring.as_ref().ok(),
                _ => None,
            });
        for ring in declared.chain([&document.undeclared]) {
            for name in ring.variables.iter().chain(&ring.field.generators) {
                script.names.variable(name);
            }
        }
        Self {
            system,
            document,
            script,
            knowledge: Knowledge::new(),
            rings: BTreeMap::new(),
            bindings: BTreeMap::new(),
        }
    }

    fn statement(&mut self, at: usize, statement: &Statement) -> Result<(), String> {
        if let Some(error) = statement.body.error() {
            return Err(error.message.clone());
        }
        let budget = self.knowledge.budget.clone();
        let share = self.knowledge.next_share();
        let written = budget.within(share, || Ok(self.write(at, statement)));
        // The work itself never fails, since a statement that runs out is left out.
        written.ok().flatten().unwrap_or(Ok(()))
    }

    fn write(&mut self, at: usize, statement: &Statement) -> Result<(), String> {
        match &statement.body {
            Body::Ring(Ok(syntax)) => self.ring_line(at, syntax),
            Body::Expression(Ok(expr)) => {
                let ring = self.ring_of(statement)?;
                let is_known = self.knowledge.learn(at, statement, expr, &ring);
                if self.expression(at, statement, expr, ring).is_none() {
                    self.leave_out(statement, is_known);
                }
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn heading(&self, statement: &Statement) -> String {
        let line = self.document.source.line(statement.place);
        format!(
            "Line {line}: {}",
            self.document.source.text(statement.place)
        )
    }

    /// Accounts for a statement that has no code. If it defines a known value, that is still of
    /// use.
    fn leave_out(&mut self, statement: &Statement, is_known: bool) {
        if is_known {
            self.script.comment(&self.heading(statement));
            self.script
                .comment("This value is written out where it is used.");
        } else {
            let text = self.document.source.text(statement.place);
            self.script.comment(&format!("Not exported: {text}"));
        }
    }

    fn ring_line(&mut self, at: usize, syntax: &RingSyntax) -> Result<(), String> {
        let ring = self.knowledge.ring(syntax)?;
        if self.script.enter(&ring).is_none() {
            return Err(format!(
                "This ring has no counterpart in {}.",
                self.system.name
            ));
        }
        self.rings.insert(Some(at), ring);
        Ok(())
    }

    fn ring_of(&mut self, statement: &Statement) -> Result<Ring, String> {
        if let Some(ring) = self.rings.get(&statement.ring) {
            return Ok(ring.clone());
        }
        let undeclared = self.knowledge.ring(&self.document.undeclared)?;
        self.rings.insert(None, undeclared.clone());
        Ok(undeclared)
    }

    fn expression(
        &mut self,
        at: usize,
        statement: &Statement,
        expr: &Expr,
        sheet: Ring,
    ) -> Option<()> {
        let mut translator = Translator {
            system: self.system,
            ring: crate::eval::with_variables(&sheet, &statement.parameters),
            knowledge: &self.knowledge,
            bindings: &self.bindings,
            remarks: Vec::new(),
        };
        let question = question_of(expr).filter(|_| statement.name.is_none());
        if question.is_some() {
            translator.remark("This prints the answer to the exercise.");
        }
        let expr = question.unwrap_or(expr);
        let term = translator.translate_whole(expr)?;
        let ring = translator.ring_around(&term.home);
        let remarks = translator.remarks.clone();
        let literal = term
            .known
            .as_ref()
            .and_then(|object| translator.literal(object));
        let literal = literal.filter(|literal| literal.shape == term.shape);

        let heading = self.heading(statement);
        let name = match (&statement.name, &statement.item_names[..]) {
            (Some(name), _) => Some(name.clone()),
            (None, []) => None,
            (None, items) => Some(items.join("And")),
        };
        let stored = self.script.attempt(|script| {
            script.comment(&heading);
            for remark in remarks.iter() {
                script.comment(remark);
            }
            let Some(name) = name else {
                return script.show(&term.code, term.shape, &ring).map(|()| None);
            };
            let name = script.names.value(&name);
            let mut stored = script.store(name, &term.code, term.shape, &ring)?;
            stored.literal = literal.map(|literal| literal.code);
            let code = Code::Name(Rc::new(stored));
            if is_printed(expr, &term) {
                script.show(&code, term.shape, &ring)?;
            }
            Some(Some(code))
        })?;
        if let Some(code) = stored {
            let term = Term { code, ..term };
            self.bindings.insert(at, Binding { term, ring: sheet });
        }
        Some(())
    }
}

/// Gives the call that an exercise asks for.
fn question_of(expr: &Expr) -> Option<&Expr> {
    match &expr.form {
        Form::Call(call) if call.signature.name == "exercise" => {
            Some(&call.arguments.first()?.first()?.value)
        }
        _ => None,
    }
}

/// Tells whether a definition is printed, as it is unless it only states a polynomial or a list.
fn is_printed(expr: &Expr, term: &Term) -> bool {
    let is_stated = matches!(expr.form, Form::List(..)) || term.known.is_some();
    let is_answer = matches!(expr.form, Form::Call(_)) && term.shape == Shape::Polynomial;
    !is_stated || is_answer
}
