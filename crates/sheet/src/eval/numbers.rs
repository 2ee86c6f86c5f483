//! Irrational numbers as coefficients.
//!
//! A statement starts over the field of its ring. When it meets a number outside that field, it
//! fails, and starts again over a field that has the number.

use super::evaluator::Evaluator;
use crate::error::{Error, Result};
use crate::object::Object;
use crate::show::{Prose, algebraic, field_written, prose, symbol, vanishing};
use staircase_algebra::internal::FieldInternals;
use staircase_algebra::internal::radicals::{self, Name, Search};
use staircase_algebra::{Order, Ring, Scalar};

/// The note that names a larger field starts so.
pub const COMPUTED_OVER: &str = "Computed over";

impl Evaluator<'_> {
    /// Gives what a search has found, or else asks for its larger field.
    pub(super) fn found<T>(&mut self, search: Search<T>) -> Result<T> {
        match search {
            Search::Found(found) => Ok(found),
            Search::Needs(field) => {
                self.larger_field = Some(field);
                Err(Error::unsupported(
                    "Irrational numbers are unsupported here.",
                ))
            }
        }
    }

    fn constant(&self, number: Scalar) -> Object {
        match number.as_rational() {
            Some(q) => Object::Number(q.clone()),
            None => Object::Polynomial(self.ring.constant(number)),
        }
    }

    pub(super) fn root(&mut self, radicand: &Object, degree: u32) -> Result<Object> {
        let constant = match radicand {
            Object::Number(_) | Object::Polynomial(_) => {
                radicand.polynomial(&self.ring)?.as_constant()
            }
            _ => None,
        };
        let constant = constant.ok_or_else(|| {
            Error::math(
                "Only a constant has a root here. The exponent of a polynomial must be a whole number.",
            )
        })?;
        let root = self.found(radicals::root(self.ring.field(), &constant, degree)?)?;
        if degree % 2 == 1 && constant.as_rational().is_some() && constant.is_negative() {
            self.note("The principal root of a negative number is not real. For the real one, put the minus sign in front.");
        }
        Ok(self.constant(root))
    }

    pub(super) fn imaginary_unit(&mut self) -> Result<Object> {
        let unit = self.found(radicals::imaginary_unit(self.ring.field())?)?;
        Ok(self.constant(unit))
    }

    /// Makes sure that the field has the numbers of an object.
    pub(super) fn require_numbers_of(&mut self, object: &Object) -> Result<()> {
        match object.field_of_numbers() {
            Some(field) => self.found(radicals::numbers_of(&self.ring, &field)?),
            None => Ok(()),
        }
    }
}

/// Says which field a statement was computed over, and what its letters stand for.
pub fn notes_on_field(ring: &Ring) -> Result<Vec<Prose>> {
    let field = ring.field();
    let numbers = field.named_numbers();
    if numbers.is_empty() {
        return Ok(Vec::new());
    }
    let has_root = numbers.iter().any(|own| matches!(own.name, Name::Root(..)));
    let mut note = prose("{} {}.", &[&COMPUTED_OVER, &field_written(field, None)]);
    if has_root {
        note.push(&" Each root is the principal one.");
    }
    let mut notes = vec![note];
    for number in numbers {
        if let Name::Letter(letter) = &number.name
            && letter != "i"
        {
            let line = Ring::new(field.prime_field(), vec![letter.clone()], Order::LEX);
            let minimal = vanishing(&number.value.minimal_polynomial(&line, 0)?);
            let near = algebraic::decimal(&number.value, None);
            notes.push(prose(
                "{} is the solution of {} near {}.",
                &[&symbol(letter), &minimal, &near],
            ));
        }
    }
    Ok(notes)
}
