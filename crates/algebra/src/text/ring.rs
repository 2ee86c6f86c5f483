//! Reading a ring: its field, its variables and its order.

use super::cursor::{Cursor, error_at, located};
use crate::{Budget, Error, Field, Order, Result, Ring, limits::MAX_VARIABLES};
use alloc::{format, string::String, vec, vec::Vec};
use core::str::FromStr;

impl FromStr for Ring {
    type Err = Error;

    /// Reads a ring without a time limit. [`Ring::from_text`] gives the syntax.
    fn from_str(text: &str) -> Result<Self> {
        Self::from_text(text, Budget::unlimited())
    }
}

impl Ring {
    /// Reads a ring such as `QQ[x,y] lex`, whose computations will spend the given budget.
    ///
    /// | Field | Meaning |
    /// | --- | --- |
    /// | `QQ`, `GF(7)` | The rationals; the integers modulo a prime |
    /// | `QQ(a,b)`, `GF(7)(a)` | Rational functions of parameters |
    /// | `QQ(i : i^2 + 1)`, `GF(2)(w : w^2 + w + 1)` | A root of an irreducible polynomial, adjoined |
    ///
    /// | Order | Meaning |
    /// | --- | --- |
    /// | `lex`, `grlex`, `grevlex` | The orders of CLO 2.2. The default is grevlex. |
    /// | `elim(2)` | The degree in the first two variables, then grevlex |
    /// | `weights(2,3)` | The weighted degree, then lex |
    /// | `matrix([1,1],[0,-1])` | Each row of weights in turn. They must leave no ties. |
    /// | `weights(0,1) then grevlex`, `matrix(...) then lex` | The weights, with that order for ties |
    ///
    /// # Errors
    ///
    /// [`Error::Parse`] says where the text goes wrong, also when it names no field, as `GF(6)`
    /// does, or no monomial order.
    pub fn from_text(text: &str, budget: Budget) -> Result<Self> {
        Cursor::read_all(text, |cursor| {
            let field = cursor.field(budget)?;
            cursor.expect('[')?;
            let mut taken = field.names().to_vec();
            let names = cursor.list(']', |cursor| cursor.new_name(&mut taken))?;
            let order = if cursor.is_at_end() {
                Order::GREVLEX
            } else {
                cursor.order(&field, names.len())?
            };
            Ok(Self::new(field, names, order))
        })
    }
}

impl Cursor<'_> {
    fn field(&mut self, budget: Budget) -> Result<Field> {
        let base = self.prime_field(budget)?;
        if !self.eat('(') {
            return Ok(base);
        }
        let mut names = Vec::new();
        while !self.eat(')') {
            if names.len() == 1 && self.eat(':') {
                let position = self.position();
                let minimal = self.polynomial(&Ring::new(base, names, Order::LEX))?;
                self.expect(')')?;
                return located(position, Field::algebraic(&minimal));
            }
            if !names.is_empty() {
                self.expect(',')?;
            }
            self.new_name(&mut names)?;
        }
        Ok(base.functions(names))
    }

    fn prime_field(&mut self, budget: Budget) -> Result<Field> {
        let position = self.position();
        match self.name() {
            Some("QQ") => Ok(Field::rationals(budget)),
            Some("GF") => {
                self.expect('(')?;
                let position = self.position();
                let p = self.number("a prime below 2^31")?;
                self.expect(')')?;
                Field::finite(p, budget).map_err(|error| error_at(position, format!("{error}")))
            }
            _ => Err(error_at(position, "Expected a field: QQ or GF(p).")),
        }
    }

    /// Reads a name that is not yet taken, and takes it.
    fn new_name(&mut self, taken: &mut Vec<String>) -> Result<String> {
        let position = self.position();
        let name = String::from(self.name().ok_or_else(|| self.expected("a name"))?);
        if taken.contains(&name) {
            return Err(error_at(
                position,
                format!("The name {name} is used twice."),
            ));
        }
        if taken.len() == MAX_VARIABLES {
            return Err(error_at(
                position,
                format!("A ring has at most {MAX_VARIABLES} names."),
            ));
        }
        taken.push(name.clone());
        Ok(name)
    }

    fn order(&mut self, field: &Field, arity: usize) -> Result<Order> {
        let position = self.position();
        let name = self.name();
        let rows = match name {
            Some("elim") => return self.elimination_order(arity),
            Some("weights") => vec![self.weights('(', ')', arity)?],
            Some("matrix") => {
                self.expect('(')?;
                self.list(')', |cursor| cursor.weights('[', ']', arity))?
            }
            _ => {
                let known = "Expected an order: lex, grlex, grevlex, elim, weights or matrix.";
                return classical_order(name).ok_or_else(|| error_at(position, known));
            }
        };
        let order = if !self.is_at_end() {
            self.tiebreak()?.after_rows(&rows)
        } else if name == Some("weights") {
            Order::weighted(&rows[0])
        } else if rows.is_empty() {
            Err(Error::math("A matrix needs a row."))
        } else {
            Order::matrix(&rows, field)
        };
        located(position, order)
    }

    fn elimination_order(&mut self, arity: usize) -> Result<Order> {
        self.expect('(')?;
        let position = self.position();
        let count: usize = self.number("a number of variables")?;
        if count > arity {
            return Err(error_at(
                position,
                "The ring does not have so many variables.",
            ));
        }
        self.expect(')')?;
        Ok(Order::GREVLEX.eliminating(&(0..count).collect::<Vec<_>>()))
    }

    /// Reads `then` and one of the three classical orders.
    fn tiebreak(&mut self) -> Result<Order> {
        let position = self.position();
        if self.name() != Some("then") {
            return Err(error_at(
                position,
                "Expected `then` or the end of the text.",
            ));
        }
        let position = self.position();
        classical_order(self.name())
            .ok_or_else(|| error_at(position, "Expected lex, grlex or grevlex."))
    }

    /// Reads a weight for each variable, between brackets.
    fn weights(&mut self, open: char, close: char, arity: usize) -> Result<Vec<i32>> {
        let position = self.position();
        self.expect(open)?;
        let row = self.list(close, |cursor| {
            let position = cursor.position();
            let sign: i64 = if cursor.eat('-') { -1 } else { 1 };
            let weight = sign * cursor.number::<i64>("a weight")?;
            i32::try_from(weight).map_err(|_| error_at(position, "This is too large for a weight."))
        })?;
        if row.len() != arity {
            return Err(error_at(
                position,
                format!("Expected {arity} weights, one for each variable."),
            ));
        }
        Ok(row)
    }
}

fn classical_order(name: Option<&str>) -> Option<Order> {
    match name? {
        "lex" => Some(Order::LEX),
        "grlex" => Some(Order::GRLEX),
        "grevlex" => Some(Order::GREVLEX),
        _ => None,
    }
}
