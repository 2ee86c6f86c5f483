//! One statement: a ring line, a binding, or an expression.

use super::parser::Parser;
use super::scope::{Meaning, Scope};
use super::syntax::{Body, Expr, Form, Statement};
use super::token::{DEFINE, Token};
use crate::fault::{Fault, Result};
use crate::ops;

/// None for a line of another system that only sets it up.
pub fn read(tokens: &[Token], scope: &mut Scope) -> Option<Statement> {
    let place = tokens.first()?.place.through(tokens.last()?.place);
    let mut parser = Parser::new(tokens, scope);
    if parser.is_setting() {
        return None;
    }
    let (mut name, mut parameters) = (None, Vec::new());
    let body = if parser.is_declaration() {
        Body::Ring(parser.declaration().transpose()?)
    } else {
        Body::Expression(parser.binding(&mut name, &mut parameters))
    };
    let Parser {
        scope,
        uses,
        new_variables,
        guesses,
        ..
    } = parser;
    if let Body::Expression(Err(_)) = body {
        new_variables
            .iter()
            .for_each(|variable| scope.forget(variable));
    }
    if let Some(name) = &name {
        scope.define(name, Meaning::Bound);
    }
    Some(Statement {
        place,
        name,
        parameters,
        body,
        uses,
        guesses,
    })
}

impl<'a> Parser<'a> {
    fn is_setting(&self) -> bool {
        let settings = [
            "option",
            "LIB",
            "short",
            "quit",
            "exit",
            "restart",
            "needsPackage",
            "loadPackage",
        ];
        self.word(0)
            .is_some_and(|word| settings.contains(&word) && self.scope.meaning(word).is_none())
    }

    fn binding(&mut self, name: &mut Option<String>, parameters: &mut Vec<String>) -> Result<Expr> {
        let is_typed = self.word(1).is_some() && matches!(self.mark(2), Some('=' | DEFINE));
        let is_ideal = is_typed && self.eat_word("ideal");
        let is_typed = is_ideal || (is_typed && self.eat_word("poly int number def list let"));
        if self.mark(0) == Some('+') {
            self.guess("This line is a statement of its own. To continue the one above, end that one with +.".into());
        }
        let head = self.here();
        let mut shadowed = Vec::new();
        if let Some((word, arguments, length)) = self.head() {
            // A slider takes the place of a variable from here on.
            if self.word(length) == Some("slider") && self.scope.is_variable(word) {
                if !self.scope.has_ring && self.scope.meaning(word).is_some() {
                    return Err(Fault::name(format!(
                        "Put this slider above the first use of {word}."
                    ))
                    .at(head));
                }
                self.scope.define(word, Meaning::Bound);
            }
            if !self.scope.is_variable(word) {
                *name = Some(
                    self.scope
                        .find(word)
                        .map_or(word, |(known, _)| known)
                        .into(),
                );
                self.at += length;
                *parameters = self.declare_parameters(&arguments, &mut shadowed);
            } else if is_typed || self.mark(length - 1) == Some(DEFINE) {
                return Err(Fault::name(format!(
                    "{word} is a variable, so it cannot name anything else."
                ))
                .at(head));
            } else if !arguments.is_empty()
                || !(self.scope.has_ring || matches!(word, "x" | "y" | "z"))
            {
                self.guess(format!(
                    "{word} is a variable, so this is an equation and not a definition."
                ));
            }
        }
        let value = self.comma_list(is_ideal);
        for (parameter, earlier) in shadowed {
            match earlier {
                Some(meaning) => self.scope.define(&parameter, meaning),
                None => self.scope.forget(&parameter),
            }
        }
        if let Some(name) = name.as_ref().filter(|name| self.scope.is_variable(name)) {
            return Err(Fault::name(format!("{name} is used in its own definition.")).at(head));
        }
        self.note_indexed_variables();
        value
    }

    /// `f =` or `f(x, y) =`: the name, its arguments and the number of tokens.
    fn head(&self) -> Option<(&'a str, Vec<&'a str>, usize)> {
        let (word, mut arguments, mut at) = (
            self.word(0).filter(|word| !word.starts_with('\\'))?,
            Vec::new(),
            1,
        );
        if self.mark(1) == Some('(') && (word.len() < 3 || ops::find(word).is_none()) {
            while arguments.is_empty() || self.mark(at) == Some(',') {
                arguments.push(self.word(at + 1)?);
                at += 2;
            }
            at = (self.mark(at)? == ')').then_some(at + 1)?;
        }
        // `xy = 1` and `x2 = y` are equations among the variables.
        let is_product = self.scope.meaning(word).is_none()
            && self.scope.split(word).is_some_and(|pieces| {
                pieces
                    .iter()
                    .all(|piece| self.scope.is_variable(&piece.word))
                    && (pieces.len() > 1 || pieces[0].exponent.is_some())
            })
            && self.mark(at) == Some('=')
            && !matches!(self.mark(at + 1), Some('<' | '['));
        (matches!(self.mark(at), Some('=' | DEFINE)) && !is_product).then_some((
            word,
            arguments,
            at + 1,
        ))
    }

    /// An argument that the ring lacks is a variable in this statement alone.
    fn declare_parameters(
        &mut self,
        typed: &[&str],
        shadowed: &mut Vec<(String, Option<Meaning>)>,
    ) -> Vec<String> {
        let mut parameters = Vec::new();
        for &word in typed {
            parameters.push(match self.scope.find(word) {
                Some((known, Meaning::Variable)) => known.into(),
                None if !self.scope.has_ring => self.new_variable(word.into()),
                other => {
                    shadowed.push((word.into(), other.map(|(_, meaning)| meaning)));
                    self.scope.define(word, Meaning::Variable);
                    word.into()
                }
            });
        }
        parameters
    }

    /// One expression, or as in Singular several with commas and no brackets.
    fn comma_list(&mut self, is_ideal: bool) -> Result<Expr> {
        let (start, mut items) = (self.here(), vec![self.expression()?]);
        while self.eat(',') {
            items.push(self.expression()?);
        }
        self.finish()?;
        if items.len() == 1 && (!is_ideal || matches!(items[0].form, Form::Call(..))) {
            return Ok(items.remove(0));
        }
        Ok(Expr {
            form: Form::List(if is_ideal { '<' } else { '[' }, items),
            place: self.since(start),
        })
    }

    fn note_indexed_variables(&mut self) {
        let could_be_power = |name: &&String| {
            let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
            let has_first = self.scope.is_variable(&format!("{stem}1"))
                || self.scope.is_variable(&format!("{stem}0"));
            stem.len() < name.len() && !stem.ends_with('_') && !has_first
        };
        if let Some(name) = self.new_variables.iter().find(could_be_power) {
            self.guess(format!(
                "Without a ring line, {name} is a variable of its own. For a power, write ^."
            ));
        }
    }
}
