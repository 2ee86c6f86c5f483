//! The grammar of expressions, from the loosest operator to the tightest.

use super::syntax::{Expr, Form};
use super::token::{DOTS, EQUALS, FRACTION, Kind};
use super::{Place, parser::Parser};
use crate::fault::{Fault, Result};
use crate::ops;

impl Parser<'_> {
    pub fn expression(&mut self) -> Result<Expr> {
        let left = self.ideal_operations()?;
        if self.eat('=') {
            return Ok(Expr::pair(Form::Equation, left, self.ideal_operations()?));
        }
        if self.eat(DOTS) {
            return Ok(Expr::pair(Form::Range, left, self.ideal_operations()?));
        }
        let operation = match self.mark(0) {
            Some(EQUALS) => "equal",
            Some('⊆') => "subset",
            Some('∈') => "member",
            _ if self.word(0) == Some("in") => "member",
            _ => return Ok(left),
        };
        self.at += 1;
        let right = self.ideal_operations()?;
        self.infix(operation, left, right)
    }

    fn infix(&self, name: &str, left: Expr, right: Expr) -> Result<Expr> {
        let place = left.place.through(right.place);
        let operation = ops::find(name)
            .ok_or_else(|| Fault::unsupported(format!("{name} is unsupported.")).at(place))?;
        Ok(Expr::call(operation, vec![left, right], place))
    }

    fn ideal_operations(&mut self) -> Result<Expr> {
        let (depth, mut left) = (self.depth, self.sum()?);
        loop {
            let operation = match self.mark(0) {
                Some('∩') => "intersect",
                Some(':') => "quotient",
                Some('%') => "reduce",
                _ => break,
            };
            self.at += 1;
            self.descend()?;
            let right = self.sum()?;
            let is_endless = operation == "quotient" && self.is_at_infinite_power();
            self.at += if is_endless { 2 } else { 0 };
            left = self.infix(if is_endless { "saturate" } else { operation }, left, right)?;
        }
        self.depth = depth;
        Ok(left)
    }

    /// The end of `I : J^∞`.
    fn is_at_infinite_power(&self) -> bool {
        self.mark(0) == Some('^') && self.mark(1) == Some('∞')
    }

    /// Takes any signs, and tells whether they make a minus.
    fn signs(&mut self) -> bool {
        let mut negative = false;
        while let Some(sign @ ('+' | '-')) = self.mark(0) {
            negative ^= sign == '-';
            self.at += 1;
        }
        negative
    }

    pub fn sum(&mut self) -> Result<Expr> {
        let (start, mut terms) = (self.here(), Vec::new());
        while terms.is_empty() || matches!(self.mark(0), Some('+' | '-')) {
            terms.push((self.signs(), self.product()?));
        }
        Ok(joined(Form::Sum, terms, self.since(start)))
    }

    fn product(&mut self) -> Result<Expr> {
        let (start, mut factors) = (self.here(), vec![(false, self.power()?)]);
        loop {
            let divides = self.mark(0) == Some('/');
            if divides
                && matches!(&factors[factors.len() - 1].1.form, Form::Power(parts) if matches!(&parts[1].form, Form::Number(n) if n == "1"))
            {
                self.guess("An exponent ends before a slash: x^1/2 was read as x/2.".into());
            }
            if self.eat('*') || self.eat('/') {
                factors.push((divides, self.signed_power()?));
                continue;
            }
            if self.is_at_inequality() {
                return Err(Fault::parse(
                    "Only equations describe a variety: inequalities are not read.",
                )
                .at(self.here()));
            }
            if !self.starts_factor() {
                return Ok(joined(Form::Product, factors, self.since(start)));
            }
            let (divided, last) = &factors[factors.len() - 1];
            if *divided {
                self.guess(
                    "What follows a denominator multiplies the whole fraction: a/bc was read as (a/b)·c.".into(),
                );
            }
            if let Some(Kind::Number(number)) = self.peek(0).map(|token| &token.kind) {
                if matches!(last.form, Form::Number(_)) {
                    return Err(self.expected("an operator between two numbers"));
                }
                self.guess(format!("The {number} after a factor was read as a factor. For a power, write ^{number}."));
            }
            factors.push((false, self.power()?));
        }
    }

    /// After an operand, an angle bracket without a partner is a comparison if something follows it.
    fn is_at_inequality(&self) -> bool {
        let goes_on = || {
            self.peek(1)
                .is_some_and(|next| matches!(next.mark(), None | Some('=' | '-')))
        };
        match self.mark(0) {
            Some('≤' | '≥' | '≠') => true,
            Some('!' | '<') if self.mark(1) == Some('=') => true,
            Some('<') => goes_on() && self.count('<') > self.count('>'),
            Some('>') => goes_on() && self.count('>') > self.count('<'),
            _ => false,
        }
    }

    pub fn starts_factor(&self) -> bool {
        !self.pending.is_empty()
            || self.peek(0).is_some_and(|token| match &token.kind {
                Kind::Word(word) => word != "in",
                Kind::Number(_) | Kind::Mark('(' | '{' | '<' | '√' | FRACTION) => true,
                _ => false,
            })
    }

    fn signed_power(&mut self) -> Result<Expr> {
        let start = self.here();
        let terms = vec![(self.signs(), self.power()?)];
        Ok(joined(Form::Sum, terms, self.since(start)))
    }

    pub fn power(&mut self) -> Result<Expr> {
        let depth = self.depth;
        self.descend()?;
        let mut base = self.atom()?;
        while let Some(longer) = self.postfix(&base)? {
            self.descend()?;
            base = longer(base);
        }
        if !self.is_at_infinite_power() && self.eat('^') {
            base = Expr::pair(Form::Power, base, self.signed_power()?);
        } else if let (Form::Group(_), Some(token)) = (&base.form, self.peek(0))
            && let Kind::Number(number) = &token.kind
            && !token.spaced
            && number.parse::<u32>().is_ok_and(|exponent| exponent > 1)
        {
            // Text from a PDF has lost its raised type.
            self.guess(format!("(…){number} was read as (…)^{number}."));
            self.at += 1;
            base = Expr::pair(
                Form::Power,
                base,
                Expr {
                    form: Form::Number(number.clone()),
                    place: token.place,
                },
            );
        }
        self.depth = depth;
        Ok(base)
    }

    fn atom(&mut self) -> Result<Expr> {
        if let Some(piece) = self.pending.pop_front() {
            return Ok(piece);
        }
        let start = self.here();
        let form = match self.peek(0).map(|token| &token.kind) {
            Some(Kind::Word(word)) => return self.word_expression(word),
            Some(Kind::Number(number)) => {
                self.at += 1;
                if number.contains('e') && !self.scope.has_ring {
                    self.guess(format!(
                        "{number} was read as a number in scientific notation."
                    ));
                }
                Form::Number(number.clone())
            }
            Some(Kind::Text(text)) => {
                self.at += 1;
                Form::Text(text.clone())
            }
            Some(Kind::Mark(FRACTION)) => {
                self.at += 1;
                self.descend()?;
                let parts = vec![(false, self.atom()?), (true, self.atom()?)];
                self.depth -= 1;
                Form::Product(parts)
            }
            Some(&Kind::Mark(opener @ ('(' | '[' | '{' | '<'))) => match self.items()? {
                (mut items, false) if items.len() == 1 && matches!(opener, '(' | '{') => {
                    Form::Group(items.remove(0).into())
                }
                (items, _) => Form::List(opener, items),
            },
            Some(Kind::Mark('√')) => return Err(super::words::not_polynomial("sqrt").at(start)),
            _ => return Err(self.expected("a number, a name or a bracket")),
        };
        Ok(Expr {
            form,
            place: self.since(start),
        })
    }

    /// The items in the bracket that comes next, and whether there was a comma.
    pub fn items(&mut self) -> Result<(Vec<Expr>, bool)> {
        let mut items = Vec::new();
        let has_comma =
            self.bracketed(&mut |parser| parser.expression().map(|item| items.push(item)))?;
        Ok((items, has_comma))
    }
}

fn joined(form: fn(Vec<(bool, Expr)>) -> Form, mut parts: Vec<(bool, Expr)>, place: Place) -> Expr {
    if let [(false, _)] = parts[..] {
        parts.remove(0).1
    } else {
        Expr {
            form: form(parts),
            place,
        }
    }
}
