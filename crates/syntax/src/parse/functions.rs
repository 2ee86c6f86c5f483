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
            "cos" | "sin" if self.is_at_multiple_of_pi() => {
                self.of_constant_angle(word, start).map(Some)
            }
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

    /// Tells whether a bracket such as `(2π/3)` comes next.
    fn is_at_multiple_of_pi(&self) -> bool {
        let pi = match self.number(1).map(str::parse::<u32>) {
            Some(Ok(_)) => 2 + usize::from(self.mark(2) == Some('*')),
            _ => 1,
        };
        self.mark(0) == Some('(')
            && self.is_word(pi, "pi Pi π")
            && !self.word(pi).is_some_and(|word| self.scope.knows(word))
    }

    /// Reads `cos(π/6)` as the number that it is.
    fn of_constant_angle(&mut self, function: &str, start: Place) -> Result<Expr> {
        self.at += 1;
        let multiple = self.eat_count().unwrap_or(1);
        self.eat('*');
        // This passes over π.
        self.at += 1;
        let divisor = if self.eat('/') {
            self.eat_count()
        } else {
            Some(1)
        };
        let is_closed = self.eat(')');
        let place = self.since(start);
        let divisor = divisor.filter(|own| is_closed && matches!(own, 1..=4 | 6));
        let divisor = divisor.ok_or_else(|| {
            Error::unsupported("A constant angle is a multiple of π/4 or π/6, as in cos(2π/3).")
                .at(place)
        })?;
        let shift = if function.eq_ignore_ascii_case("sin") {
            270
        } else {
            0
        };
        let degrees = (multiple % 24 * 180 / divisor + shift) % 360;
        // These cosines are halves of square roots.
        let radicand = match (degrees % 180).min(180 - degrees % 180) {
            0 => 4,
            30 => 3,
            45 => 2,
            60 => 1,
            _ => 0,
        };
        let root = Expr::new(Form::Root(Expr::number(radicand, place).into(), 2), place);
        let half = Form::Product(vec![(false, root), (true, Expr::number(2, place))]);
        let is_negative = (91..270).contains(&degrees);
        let signed = Expr::new(
            Form::Sum(vec![(is_negative, Expr::new(half, place))]),
            place,
        );
        Ok(Expr::new(Form::Group(signed.into()), place))
    }

    fn eat_count(&mut self) -> Option<u32> {
        let count = self.number(0)?.parse().ok()?;
        self.at += 1;
        Some(count)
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
