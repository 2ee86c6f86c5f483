//! The means by which expressions and calls become terms.

use super::known::Knowledge;
use super::systems::System;
use super::term::{Code, Generators, Home, Shape, Term, holds_variables};
use crate::eval::Object;
use staircase_algebra::{Polynomial, Ring};
use std::collections::BTreeMap;

/// A translator works on one statement. Whatever it cannot say rightly comes out as `None`.
pub struct Translator<'a> {
    pub system: &'static System,
    /// This is the ring that the statement is computed under.
    pub ring: Ring,
    pub knowledge: &'a Knowledge,
    /// These are the earlier statements that were exported, by their places.
    pub bindings: &'a BTreeMap<usize, Binding>,
    /// These sentences become comments above the statement's code.
    pub remarks: Vec<&'static str>,
}

/// A binding is the value of an earlier statement.
pub struct Binding {
    pub term: Term,
    /// The statement was computed under this ring.
    pub ring: Ring,
}

impl Translator<'_> {
    /// Uses a phrase, if the system has it over this field.
    pub fn say<const N: usize>(&mut self, key: &str, arguments: [Code; N]) -> Option<Code> {
        Some(Code::Phrase(self.template(key)?, arguments.into()))
    }

    pub fn template(&mut self, key: &str) -> Option<&'static str> {
        if let Some(remark) = self.system.phrase(&format!("remark on {key}")) {
            self.remark(remark);
        }
        self.system.phrase_over(key, self.ring.field())
    }

    pub fn remark(&mut self, remark: &'static str) {
        if !self.remarks.contains(&remark) {
            self.remarks.push(remark);
        }
    }

    pub fn sheet_home(&self) -> Home {
        Home::certain(&self.ring)
    }

    /// Chooses a ring for work whose answer is the same in every ring that holds its arguments.
    pub fn ring_around(&self, home: &Home) -> Ring {
        if holds_variables(&self.ring, &home.ring) {
            self.ring.clone()
        } else {
            home.ring.clone()
        }
    }

    /// Gives the reduced basis of an ideal that is computed in `ring` and lives in `home`.
    pub fn basis(&mut self, ideal: Code, ring: &Ring, home: Home) -> Option<Term> {
        let shape = Shape::Ideal(Generators::Basis);
        let code = self.say("basis", [ideal])?.within(ring, shape);
        Some(Term::new(code, shape, home))
    }

    /// Spells out a value that took only plain arithmetic.
    pub fn literal(&mut self, object: &Object) -> Option<Term> {
        let is_list = |item: &Object| matches!(item, Object::List(..));
        let (code, shape) = match object {
            Object::List(_, items) if items.iter().any(is_list) => {
                let rows = items.iter().map(|item| Some(self.literal(item)?.code));
                let rows = Code::with_commas(rows.collect::<Option<Vec<_>>>()?);
                (self.say("nested list", [rows])?, Shape::Nested)
            }
            Object::Ideal(ideal) => {
                let code = self.written("ideal", ideal.generators())?;
                match ideal.generators() {
                    [] => (code, Shape::Ideal(Generators::Unlike)),
                    _ => (code, Shape::Ideal(Generators::Typed)),
                }
            }
            Object::Fact(fact) if fact.equations.len() == 1 => {
                let f = object.polynomials(&self.ring).ok()?.pop()?;
                (Code::Polynomial(f), Shape::Polynomial)
            }
            _ if object.is_collection() => {
                let items = object.polynomials(&self.ring).ok()?;
                if items.is_empty() {
                    return None;
                }
                (self.written("list", &items)?, Shape::List)
            }
            _ => {
                let f = object.polynomial(&self.ring).ok()?;
                (Code::Polynomial(f), Shape::Polynomial)
            }
        };
        Some(Term {
            known: Some(object.clone()),
            ..Term::new(code, shape, self.sheet_home())
        })
    }

    /// Writes polynomials as a `list` or an `ideal`. A lone zero stands for none.
    pub fn written(&mut self, key: &str, polynomials: &[Polynomial]) -> Option<Code> {
        let mut items: Vec<Code> = polynomials.iter().cloned().map(Code::Polynomial).collect();
        if items.is_empty() {
            items.push(Code::Polynomial(self.ring.zero()));
        }
        self.say(key, [Code::with_commas(items)])
    }

    pub fn as_polynomial(&self, term: &Term) -> Option<Code> {
        if term.is_polynomial() {
            return Some(term.code.clone());
        }
        let f = term.known.as_ref()?.polynomial(&self.ring).ok()?;
        Some(Code::Polynomial(f))
    }

    pub fn as_ideal(&mut self, term: &Term) -> Option<Code> {
        match term.shape {
            Shape::Ideal(_) => Some(term.code.clone()),
            Shape::Polynomial => self.say("ideal", [term.code.clone()]),
            Shape::List => self.say("ideal of list", [term.code.clone()]),
            _ => self.written("ideal", &self.known_polynomials(term)?),
        }
    }

    /// Gives a list with the same items as the sheet's, in the same order.
    pub fn as_list(&mut self, term: &Term) -> Option<Code> {
        let computed = match term.shape {
            Shape::List => Some(term.code.clone()),
            Shape::Polynomial => self.say("list", [term.code.clone()]),
            Shape::Ideal(Generators::Basis | Generators::Typed) => {
                self.say("generators", [term.code.clone()])
            }
            _ => None,
        };
        computed.or_else(|| {
            let items = self.known_polynomials(term)?;
            self.written("list", &items).filter(|_| !items.is_empty())
        })
    }

    pub fn known_polynomials(&self, term: &Term) -> Option<Vec<Polynomial>> {
        term.known.as_ref()?.polynomials(&self.ring).ok()
    }

    /// Finds the places in a ring of the variables that a term lists.
    pub fn variables(&self, term: &Term, ring: &Ring) -> Option<Vec<usize>> {
        let listed = term.known.as_ref()?.polynomials(ring).ok()?;
        listed.iter().map(Polynomial::as_variable).collect()
    }

    pub fn variable_list(&mut self, ring: &Ring, variables: &[usize]) -> Option<Code> {
        let items = variables
            .iter()
            .map(|&x| Code::Polynomial(ring.variable(x)));
        self.say("list", [Code::with_commas(items)])
    }
}

/// Gives the value of a term that is known to be a whole number.
pub fn whole_number(object: &Object) -> Option<i64> {
    let number = object.number().filter(|number| number.is_integer())?;
    num_traits::ToPrimitive::to_i64(number.numer())
}
