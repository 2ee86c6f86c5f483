//! An evaluated argument, taken as whatever an operation needs. Every refusal points at it.

use crate::error::{Error, Result};
use crate::object::{Object, Question, Reply};
use num_traits::{ToPrimitive, Zero};
use staircase_algebra::{Fraction, Ideal, Polynomial, PolynomialMatrix, Rational, Ring, Scalar};
use staircase_syntax::{Expr, Place};
use std::rc::Rc;

/// This is a variable of the call's ring, by its index.
pub struct Variable(pub usize);

#[derive(Clone)]
pub struct Argument<'a> {
    /// This is the name before `=`.
    pub name: Option<&'a str>,
    pub object: Object,
    pub place: Place,
    /// This is the argument as it was read, unless it was taken from a list.
    pub syntax: Option<&'a Expr>,
    pub ring: Ring,
}

impl Argument<'_> {
    fn placed<T>(&self, result: Result<T>) -> Result<T> {
        result.map_err(|error| error.at(self.place))
    }

    /// Gives the error for an argument that is not what is `wanted`, such as "a point".
    pub fn mismatch(&self, wanted: &str) -> Error {
        self.object.mismatch(wanted).at(self.place)
    }

    pub fn polynomial(&self) -> Result<Polynomial> {
        self.placed(self.object.polynomial(&self.ring))
    }

    pub fn fraction(&self) -> Result<Fraction> {
        self.placed(self.object.fraction(&self.ring))
    }

    pub fn polynomials(&self) -> Result<Vec<Polynomial>> {
        self.placed(self.object.polynomials(&self.ring))
    }

    pub fn ideal(&self) -> Result<Ideal> {
        self.placed(self.object.ideal(&self.ring))
    }

    pub fn matrix(&self) -> Result<PolynomialMatrix> {
        self.placed(self.object.to_matrix(&self.ring))
    }

    /// Applies a function to the argument or, if that is a list, to each item. A list of one
    /// polynomial counts as that polynomial.
    pub fn item_by_item(&self, apply: &mut dyn FnMut(&Self) -> Result<Object>) -> Result<Object> {
        if !self.is_many() {
            return apply(self);
        }
        self.each_entry(apply)
    }

    fn each_entry(&self, apply: &mut dyn FnMut(&Self) -> Result<Object>) -> Result<Object> {
        let Object::List(bracket, _) = self.object else {
            return apply(self);
        };
        let mut results = Vec::new();
        for item in self.items() {
            self.ring.budget().check()?;
            results.push(item.each_entry(apply)?);
        }
        Object::list(bracket, results)
    }

    /// Tells whether this is a list that cannot be taken for one polynomial.
    pub fn is_many(&self) -> bool {
        matches!(self.object, Object::List(..)) && self.object.polynomial(&self.ring).is_err()
    }

    pub fn question(&self) -> Result<Rc<Question>> {
        match &self.object {
            Object::Question(question) => Ok(question.clone()),
            _ => Err(self.mismatch("a question")),
        }
    }

    pub fn reply(&self) -> Result<Rc<Reply>> {
        match &self.object {
            Object::Reply(reply) => Ok(reply.clone()),
            _ => Err(self.mismatch("an answer")),
        }
    }

    /// Gives the items of a list, or this argument alone.
    pub fn items(&self) -> Vec<Self> {
        let item = |object: &Object| Self {
            object: object.clone(),
            syntax: None,
            ..self.clone()
        };
        if let Object::List(_, items) | Object::ProjectivePoint(items) = &self.object {
            items.iter().map(item).collect()
        } else {
            vec![self.clone()]
        }
    }

    pub fn variable(&self) -> Result<usize> {
        let wanted = || {
            self.mismatch(&format!(
                "one of the variables {}",
                self.ring.names().join(", ")
            ))
        };
        self.polynomial()
            .ok()
            .and_then(|f| f.as_variable())
            .ok_or_else(wanted)
    }

    /// Gives distinct variables, which were written as a list or, as in Singular, as a product.
    pub fn variables(&self) -> Result<Vec<usize>> {
        let mut variables = Vec::new();
        for f in self.polynomials()? {
            let used = f.variables();
            if f.len() != 1
                || used.is_empty()
                || f.degree() as usize != used.len()
                || !f.leading()?.coefficient.is_one()
            {
                let message = format!(
                    "{} is not one of the variables {}.",
                    crate::show::brief(f.to_string()),
                    self.ring.names().join(", ")
                );
                return Err(Error::mismatch(message).at(self.place));
            }
            variables.extend(
                used.into_iter()
                    .filter(|x| !variables.contains(x))
                    .collect::<Vec<_>>(),
            );
        }
        Ok(variables)
    }

    /// Finds the variable that is named before `=`.
    pub fn named_variable(&self) -> Result<usize> {
        let name = self.name.unwrap_or_default();
        let unknown =
            || Error::name(format!("{name} is not a variable of the ring.")).at(self.place);
        self.ring.index_of(name).ok_or_else(unknown)
    }

    pub fn scalar(&self) -> Result<Scalar> {
        self.polynomial()?
            .as_constant()
            .ok_or_else(|| self.mismatch("a constant"))
    }

    pub fn number(&self) -> Result<Rational> {
        self.object
            .number()
            .ok_or_else(|| self.mismatch("a number"))
    }

    pub fn whole(&self, least: i64, most: i64) -> Result<i64> {
        let number = self.number()?;
        let code = if number > Rational::from_integer(most.into()) {
            Error::limit
        } else {
            Error::math
        };
        let whole = number
            .numer()
            .to_i64()
            .filter(|n| number.is_integer() && (least..=most).contains(n));
        whole.ok_or_else(|| {
            code(format!(
                "A whole number from {least} to {most} is needed here."
            ))
            .at(self.place)
        })
    }

    /// Gives a point, which has a coordinate for every variable.
    pub fn point(&self) -> Result<Vec<Scalar>> {
        if let Object::ProjectivePoint(_) = self.object {
            return Err(self.mismatch("a point such as [1, 2]"));
        }
        self.coordinates()
    }

    /// Gives the coordinates of a point or of a projective point, one for each variable.
    pub fn coordinates(&self) -> Result<Vec<Scalar>> {
        // The book writes 0 for the origin.
        if matches!(&self.object, Object::Number(number) if number.is_zero()) {
            return Ok(vec![self.scalar()?; self.ring.arity()]);
        }
        let items = self.items();
        if items.len() != self.ring.arity() {
            return Err(self.wrong_length(items.len()));
        }
        items.iter().map(Self::scalar).collect()
    }

    /// Gives the error for a point with so many coordinates, which are not one for each variable.
    pub fn wrong_length(&self, given: usize) -> Error {
        let needed = self.ring.arity();
        let names = self.ring.names().join(", ");
        let message = format!("A point needs {needed} coordinates, for {names}; this has {given}.");
        Error::mismatch(message).at(self.place)
    }

    pub fn point_of(self, ring: &Ring) -> Result<Vec<Scalar>> {
        Self {
            ring: ring.clone(),
            ..self
        }
        .point()
    }

    /// Tells which of the words was given.
    pub fn choice(&self, words: &[&str]) -> Result<usize> {
        let is_given = |word: &&str| match &self.object {
            Object::Text(text) => text.eq_ignore_ascii_case(word),
            _ => false,
        };
        let refusal = || {
            Error::mismatch(format!("The choices here are {}.", words.join(", "))).at(self.place)
        };
        words.iter().position(is_given).ok_or_else(refusal)
    }
}
