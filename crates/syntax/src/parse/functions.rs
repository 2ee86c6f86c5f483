//! Roots and functions of angles, which are polynomials only in special places.

use super::parser::Parser;
use super::unknown::not_polynomial;
use crate::error::{Error, Result};
use crate::lex::token::{DOTS, Gap, Token};
use crate::notation::{PI_DIGITS, Trigonometric};
use crate::place::Place;
use crate::tree::{Argument, Expr, Form};

impl Parser<'_> {
    /// Reads what follows the word just taken, if that word is such a function.
    pub fn function(&mut self, word: &str, start: Place) -> Result<Option<Expr>> {
        if self.scope.knows(word) {
            return Ok(None);
        }
        if self.reads_angles && matches!(word, "pi" | "Pi" | "π") && self.is_near_dots() {
            return Ok(Some(Expr::number(PI_DIGITS, start)));
        }
        let has_operand = self.is_at_bracket() || self.starts_factor();
        let is_product =
            !self.is_at_bracket() && self.scope.has_ring() && self.scope.split(word).is_some();
        match word.to_ascii_lowercase().as_str() {
            _ if is_product => Ok(None),
            "sqrt" if has_operand => self.root(2, start).map(Some),
            "cbrt" if has_operand => self.root(3, start).map(Some),
            _ => match Trigonometric::named(word).filter(|_| self.reads_angles) {
                Some(function) => self
                    .nested(|parser| parser.of_angle(function, start))
                    .map(Some),
                None => Ok(None),
            },
        }
    }

    /// Tells whether the token just taken lies in an argument that is a range.
    fn is_near_dots(&self) -> bool {
        let is_in_argument = |token: &&Token| token.mark() != Some(',');
        let before = self.tokens[..self.at]
            .iter()
            .rev()
            .take_while(is_in_argument);
        let after = self.tokens[self.at..].iter().take_while(is_in_argument);
        before.chain(after).any(|token| token.mark() == Some(DOTS))
    }

    /// Reads what follows a root sign, with the degree of LaTeX's `\sqrt[3]{2}`.
    pub fn after_root_sign(&mut self, usual_degree: u32, start: Place) -> Result<Expr> {
        let has_degree = self.mark(0) == Some('[') && self.mark(2) == Some(']');
        let degree = self.number(1).and_then(|digits| digits.parse().ok());
        match degree.filter(|&degree| has_degree && degree > 1) {
            Some(degree) => {
                self.at += 3;
                self.root(degree, start)
            }
            None => self.root(usual_degree, start),
        }
    }

    /// Reads the operand of a root. The square root of an ideal is its radical.
    fn root(&mut self, degree: u32, start: Place) -> Result<Expr> {
        let operand = self.nested(Self::operand_of_function)?;
        let place = self.since(start);
        if degree == 2 && operand.sort().is_collection() && !operand.sort().is_matrix() {
            let ideal = Argument::positional(operand.ungrouped().clone());
            return self.built_call("radical", vec![ideal], place);
        }
        if has_bare_variable(&operand) {
            return Err(not_polynomial("sqrt").at(place));
        }
        Ok(Expr::new(Form::Root(operand.into(), degree), place))
    }

    fn operand_of_function(&mut self) -> Result<Expr> {
        if self.mark(0) != Some('[') || !self.conventions().is_wolfram {
            return self.atom();
        }
        let start = self.here();
        match <[Expr; 1]>::try_from(self.items()?.0) {
            Ok([only]) => Ok(only),
            Err(_) => Err(Error::mismatch("This takes one argument.").at(self.since(start))),
        }
    }

    /// Reads `cos(2t)`, or `cos 2t` and `cos^2 t` as books print them.
    fn of_angle(&mut self, function: Trigonometric, start: Place) -> Result<Expr> {
        let exponent = if self.eat('^') {
            Some(self.atom()?)
        } else {
            None
        };
        if exponent
            .as_ref()
            .is_some_and(|own| own.as_count().is_none())
        {
            return Err(not_polynomial(function.name).at(self.since(start)));
        }
        let angle = if self.is_at_bracket() {
            self.operand_of_function()?
        } else {
            self.bare_angle()?
        };
        let value = Expr::new(
            Form::Trigonometric(function, angle.into()),
            self.since(start),
        );
        Ok(match exponent {
            Some(exponent) => Expr {
                place: value.place,
                ..Expr::pair(Form::Power, value, exponent)
            },
            None => value,
        })
    }

    /// Reads a variable, perhaps with a number before it.
    fn bare_angle(&mut self) -> Result<Expr> {
        let start = self.here();
        let mut factors = Vec::new();
        if self.number(0).is_some() {
            factors.push((false, self.atom()?));
        }
        factors.push((false, self.atom()?));
        let goes_on = matches!(self.mark(0), Some('^' | '/')) && self.gap(0) == Gap::None;
        if goes_on || !self.pending.is_empty() {
            let message = "Put this angle in brackets, as in cos(t/2).";
            return Err(Error::parse(message).at(self.since(start)));
        }
        Ok(Expr::new(Form::Product(factors), self.since(start)))
    }
}

/// Tells whether an expression has a variable that no call or value can take away.
fn has_bare_variable(expr: &Expr) -> bool {
    let mut has_variable = false;
    let mut may_be_constant = false;
    expr.walk(&mut |inner| match inner.form {
        Form::Variable(_) => has_variable = true,
        Form::Call(_) | Form::Apply(_) | Form::Item(..) => may_be_constant = true,
        _ => {}
    });
    has_variable && !may_be_constant
}
