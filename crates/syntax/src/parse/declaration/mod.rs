//! Lines that declare a ring or name a field: ours, and those of the other systems.
//!
//! Every form is read in every dialect, since no two of them can be confused.

mod constructors;
mod field;
mod order;
mod variables;

use super::parser::Parser;
use crate::document::{Body, FieldSyntax, MinimalPolynomial, RingSyntax};
use crate::error::{Error, Result};
use crate::lex::token::{DECLARE, DEFINE, Token, is_among};
use crate::scope::{DeclaredRing, Meaning};
use crate::spelling::{is_same_word, stem};
use crate::tree::Form;
use std::rc::Rc;

/// Only a declaration has these words, unless the sheet gives them a meaning.
const LONG_FIELD_NAMES: &str =
    "QQ RR CC ZZ GF FF FiniteField Zmod Integers RationalField Rationals QQbar";
const SHORT_FIELD_NAMES: &str = "Q R C Z F K k";
const RING_METHODS: &str =
    "fraction_field change_ring inject_variables quotient quo quotient_ring extension";

/// Tells whether a word of a declaration names a field, a constructor or an order.
pub fn is_setting_word(word: &str) -> bool {
    is_among(word, LONG_FIELD_NAMES)
        || constructors::is_constructor(word)
        || order::is_order_name(word)
}

/// A structure is what the right side of a declaration builds.
#[derive(Clone)]
pub enum Structure {
    Field(FieldSyntax),
    Ring(RingSyntax),
}

/// This is what stands before the structure in a declaration.
#[derive(Default)]
struct Target<'a> {
    name: Option<&'a str>,
    /// These are the x and y of `R.<x,y> = ...`.
    generators: Generators,
    /// The line starts with `ring` or `use`, so it cannot name a mere field.
    has_keyword: bool,
    /// CoCoA's `R ::= ...` without `use` does not put the ring in force.
    only_defines: bool,
}

/// These are names for the variables or the generator of a structure.
#[derive(Clone, Default)]
pub struct Generators {
    names: Vec<String>,
    /// One more name can be typed here, after a comma.
    end: Option<usize>,
}

impl<'a> Parser<'a> {
    /// Tells whether the statement declares a ring or names a field.
    pub fn is_declaration(&self) -> bool {
        let Some(first) = self.word(0) else {
            return false;
        };
        let is_keyword = first.eq_ignore_ascii_case("ring")
            || is_among(first, "minpoly qring")
            || (is_among(first, "use Use setring")
                && !self.scope.knows(first)
                && self.word(1).is_some());
        let names_generators = (self.mark(1) == Some('.') && self.mark(2) == Some('<'))
            || (self.mark(1) == Some('<')
                && self
                    .bracket_length(1)
                    .is_some_and(|length| self.mark(length + 1) == Some(DEFINE)));
        let name_length = usize::from(first == "let") + 1;
        let is_named = matches!(self.mark(name_length), Some('=' | DEFINE));
        // `rign QQ[x,y]` must not leave the lines below to the ring before.
        let is_misspelt =
            !self.scope.knows(first) && !self.is_callable(first) && self.is_long_field_name(1);
        is_keyword
            || names_generators
            || is_misspelt
            || self.mark(1) == Some(DECLARE)
            || self.starts_structure(0, false)
            || (is_named && self.starts_structure(name_length + 1, true))
    }

    fn is_long_field_name(&self, ahead: usize) -> bool {
        self.word(ahead)
            .is_some_and(|word| is_among(word, LONG_FIELD_NAMES) && !self.scope.knows(word))
    }

    fn starts_structure(&self, ahead: usize, is_named: bool) -> bool {
        let Some(word) = self.word(ahead) else {
            return false;
        };
        let lists_variables = |at: usize| {
            self.mark(at) == Some('[')
                && (self.word(at + 1).is_some() || self.text(at + 1).is_some())
        };
        let next = self.mark(ahead + 1);
        match self.scope.meaning(word) {
            Some(Meaning::Ring(_) | Meaning::Field(_)) => {
                let has_ring_method = next == Some('.')
                    && self
                        .word(ahead + 2)
                        .is_some_and(|method| is_among(method, RING_METHODS));
                self.peek(ahead + 1).is_none() || matches!(next, Some('[' | '/')) || has_ring_method
            }
            Some(Meaning::Failed(_)) => is_named && lists_variables(ahead + 1),
            Some(Meaning::Bound(reference)) => {
                is_named
                    && lists_variables(ahead + 1)
                    && !reference.sort.has_items()
                    && !self.conventions().is_wolfram
            }
            _ if self.is_long_field_name(ahead) || constructors::is_constructor(word) => true,
            _ if self.is_callable(word) => false,
            _ => {
                let letters = stem(word).trim_end_matches('_');
                let is_field_like =
                    is_among(letters, SHORT_FIELD_NAMES) || is_among(letters, LONG_FIELD_NAMES);
                let after_brackets = self
                    .bracket_length(ahead + 1)
                    .filter(|_| next == Some('('))
                    .map_or(1, |length| length + 1);
                let could_be_field =
                    is_field_like || (is_named && !self.conventions().words_are_variables);
                let takes_field =
                    is_named && next == Some('(') && self.is_long_field_name(ahead + 2);
                let is_residue_field =
                    letters == "Z" && next == Some('/') && lists_variables(ahead + 3);
                (could_be_field && lists_variables(ahead + after_brackets))
                    || takes_field
                    || is_residue_field
            }
        }
    }

    /// Reads the declaration that has this index and starts on this line.
    pub fn declaration(&mut self, index: usize, line: usize) -> Body {
        let mut target = Target::default();
        let declared = self
            .target(&mut target)
            .and_then(|()| self.declared(&mut target, index));
        declared.unwrap_or_else(|error| {
            if let Some(name) = target.name {
                self.scope.define(name, Meaning::Failed(line));
            }
            let is_field_line = target.name.is_some()
                && !target.has_keyword
                && target.generators.names.is_empty()
                && self.count('[') == 0
                && !self.is_quotient_line();
            if is_field_line {
                Body::Field(Err(error))
            } else {
                Body::Ring(Err(error))
            }
        })
    }

    fn is_quotient_line(&self) -> bool {
        self.tokens.iter().any(|token| {
            token
                .word()
                .is_some_and(|word| is_among(word, "quotient quo quotient_ring"))
        })
    }

    fn target(&mut self, target: &mut Target<'a>) -> Result<()> {
        self.eat_word("let");
        target.has_keyword = self.eat_word("ring use setring");
        let is_named = match self.mark(1) {
            Some('=' | DEFINE | DECLARE | '<') => true,
            Some('.') => self.mark(2) == Some('<'),
            _ => false,
        };
        if !is_named || self.is_word(0, "minpoly") {
            return Ok(());
        }
        target.name = self.word(0);
        self.at += 1;
        self.eat('.');
        if self.mark(0) == Some('<') {
            target.generators = self.variables()?;
        }
        target.only_defines = self.mark(0) == Some(DECLARE) && !target.has_keyword;
        if self.eat('=') || self.eat(DEFINE) || self.eat(DECLARE) {
            Ok(())
        } else {
            Err(self.expected("“=”"))
        }
    }

    fn declared(&mut self, target: &mut Target<'a>, index: usize) -> Result<Body> {
        if let Some(body) = self.earlier_ring(target, index) {
            return Ok(body);
        }
        if self.is_word(0, "minpoly") {
            return self.minimal_polynomial_line(index);
        }
        if self.is_word(0, "qring") {
            return Err(field::no_quotient_rings().at(self.here()));
        }
        if let Some(sign) = self
            .tokens
            .iter()
            .find(|token| token.mark() == Some('>'))
            .filter(|_| self.count('<') == 0)
        {
            return Err(Error::parse(
                "List the variables from the greatest down: ring QQ[y,x] has y > x.",
            )
            .at(sign.place));
        }
        let structure = match self.singular_ring(target)? {
            Some(ring) => Structure::Ring(ring),
            None => self.structure(&target.generators)?,
        };
        let (ring, as_field) = match structure {
            Structure::Ring(mut ring) => {
                self.trailing_order(&mut ring)?;
                (ring, None)
            }
            Structure::Field(_) if target.has_keyword || target.name.is_none() => {
                return Err(self.expected("the variables in square brackets, as in ring QQ[x,y]"));
            }
            Structure::Field(field) => (
                RingSyntax {
                    field: field.clone(),
                    ..RingSyntax::default()
                },
                Some(field),
            ),
        };
        self.finish()?;
        refuse_repeats(&ring)?;
        let Some(field) = as_field else {
            return Ok(self.enter_new(ring, target, index));
        };
        // After `K.<r> = NumberField(...)` or `A = QQ[r]/(...)`, the sheet can compute with r.
        let brings_generator =
            !target.generators.names.is_empty() || (field.minimal.is_some() && self.count('[') > 0);
        let body = if brings_generator {
            self.enter_new(ring, target, index)
        } else {
            Body::Field(Ok(field.clone()))
        };
        if let Some(name) = target
            .name
            .filter(|name| !brings_generator || !self.scope.is_variable(name))
        {
            self.scope.define(name, Meaning::Field(Rc::new(field)));
        }
        Ok(body)
    }

    /// Reads `use R`, `setring r` and `R.inject_variables()`, and the bare name that shows a ring.
    fn earlier_ring(&mut self, target: &Target, index: usize) -> Option<Body> {
        let ring = self
            .scope
            .declared_ring(self.word(0)?)
            .cloned()
            .filter(|_| target.name.is_none())?;
        let injects = self.is_word(2, "inject_variables");
        if self.peek(1).is_some() && !injects {
            return None;
        }
        if target.has_keyword || injects {
            if self.conventions().has_typed_names {
                self.scope.recall_names(&ring);
            }
            self.enter(ring.clone(), index);
        }
        Some(Body::Ring(Ok(ring.syntax.clone())))
    }

    fn enter(&mut self, ring: Rc<DeclaredRing>, index: usize) {
        let remembers = self.conventions().values_keep_rings;
        self.scope.enter(ring, index, remembers);
    }

    fn enter_new(&mut self, mut syntax: RingSyntax, target: &Target, index: usize) -> Body {
        syntax.name = target.name.map(String::from);
        let ring = Rc::new(DeclaredRing {
            statement: index,
            syntax: syntax.clone(),
        });
        if !target.only_defines {
            self.enter(ring.clone(), index);
        }
        if let Some(name) = target
            .name
            .filter(|name| !self.scope.has_ring() || !self.scope.is_variable(name))
        {
            self.scope.define(name, Meaning::Ring(ring));
        }
        Body::Ring(Ok(syntax))
    }

    /// Reads Singular's `minpoly = a2 - 2`, which turns the ring's parameter into a number.
    fn minimal_polynomial_line(&mut self, index: usize) -> Result<Body> {
        let place = self.here();
        let syntax = self.scope.ring.as_ref().map(|ring| ring.syntax.clone());
        let Some(mut syntax) =
            syntax.filter(|ring| ring.field.generators.len() == 1 && ring.field.minimal.is_none())
        else {
            let message =
                "minpoly needs a ring with one parameter above it, as in ring r = (0,a),(x,y),dp.";
            return Err(Error::unsupported(message).at(place));
        };
        self.at += 1;
        self.expect('=')?;
        let polynomial = self.expression()?;
        self.finish()?;
        syntax.field.place = self.since(place);
        syntax.field.minimal = Some(MinimalPolynomial {
            variable: syntax.field.generators[0].clone(),
            polynomial,
        });
        let name = syntax.name.clone();
        Ok(self.enter_new(
            syntax,
            &Target {
                name: name.as_deref(),
                ..Target::default()
            },
            index,
        ))
    }

    /// Reads the `(0,a),(x,y),dp` of Singular's ring line, if that is what comes next.
    fn singular_ring(&mut self, target: &Target) -> Result<Option<RingSyntax>> {
        let starts_like_it = self.word(0).is_none() || self.mark(1) == Some(',');
        if !(target.has_keyword && target.name.is_some() && starts_like_it) {
            return Ok(None);
        }
        let start = self.here();
        let is_bracketed = self.eat('(');
        let mut field = FieldSyntax::default();
        if self.eat_word("real") {
            field.stands_for = Some("RR");
        } else if self.eat_word("complex") {
            field.stands_for = Some("CC");
        } else if self.is_word(0, "integer ZZ") {
            return Err(field::not_a_field().at(start));
        } else if !self.eat_word("QQ") {
            let characteristic = self.nested(Self::power)?;
            let is_zero = matches!(&characteristic.form, Form::Number(digits) if digits == "0");
            field.modulus = Some(characteristic).filter(|_| !is_zero);
        }
        while is_bracketed && !self.eat(')') {
            self.expect(',')?;
            self.variable_item(&mut field.generators)?;
        }
        field.place = self.since(start);
        self.expect(',')?;
        let mut generators = Generators::default();
        if self.mark(0) == Some('(') {
            generators = self.variables()?;
        } else {
            self.variable_item(&mut generators.names)?;
        }
        self.expect(',')?;
        let mut ring = generators.into_ring(field);
        self.ring_order(&mut ring)?;
        Ok(Some(ring))
    }

    /// Reads the `lex` of `ring QQ[x,y] lex`, with any words around it.
    fn trailing_order(&mut self, ring: &mut RingSyntax) -> Result<()> {
        self.eat(',');
        self.eat_word("with");
        self.eat_word("order");
        self.eat('=');
        if !self.is_done() && self.peek(0).map(Token::nesting) != Some(-1) {
            self.ring_order(ring)?;
            self.eat_word("order");
        }
        Ok(())
    }
}

impl Generators {
    fn into_ring(self, field: FieldSyntax) -> RingSyntax {
        RingSyntax {
            field,
            variables: self.names,
            end_of_variables: self.end,
            ..RingSyntax::default()
        }
    }
}

fn refuse_repeats(ring: &RingSyntax) -> Result<()> {
    let all = [&ring.variables[..], &ring.field.generators].concat();
    match (0..all.len()).find(|&at| all[..at].iter().any(|other| is_same_word(other, &all[at]))) {
        Some(at) => Err(Error::name(format!("{} is declared twice.", all[at]))),
        None => Ok(()),
    }
}
