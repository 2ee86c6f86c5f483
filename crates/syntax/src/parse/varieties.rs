//! The book's notation for varieties and their points: `I(V)`, `V ∩ W` and `(1 : 2 : 3)`.

use super::parser::Parser;
use crate::error::{Error, Result};
use crate::lex::token::Token;
use crate::place::Place;
use crate::tree::{Argument, Bracket, Expr, Form, Sort};

impl Parser<'_> {
    /// Tells whether the word that is `ahead` starts a variety.
    fn is_variety(&self, ahead: usize) -> bool {
        let Some(word) = self.word(ahead) else {
            return false;
        };
        match self.scope.bound(word) {
            Some(reference) => reference.sort == Sort::Variety,
            None => word == "V" && !self.scope.knows(word) && self.mark(ahead + 1) == Some('('),
        }
    }

    /// Tells whether `({(0, 0), (1, 1)})` comes next.
    fn is_at_set_of_points(&self) -> bool {
        matches!(self.mark(1), Some('{' | '['))
            && matches!(self.mark(2), Some('(' | '['))
            && self.item_has(3, ',')
    }

    /// Reads `I(V)` or `V(I)` after its first letter, even where the sheet has bound that letter.
    pub fn ideal_or_variety(&mut self, word: &str, start: Place) -> Result<Option<Expr>> {
        if self.mark(0) != Some('(') {
            return Ok(None);
        }
        let names_variety = self
            .scope
            .bound(word)
            .is_some_and(|own| own.sort == Sort::Variety);
        match word {
            "I" if self.is_variety(1) => self.call("vanishing_ideal", start).map(Some),
            "I" if self.is_at_set_of_points() => self.call("ideal_of_points", start).map(Some),
            "V" if names_variety => self.call("V", start).map(Some),
            _ => Ok(None),
        }
    }

    /// Makes `V ∩ W`, which has the equations of both.
    pub fn common_points(&mut self, left: Expr, right: Expr) -> Result<Expr> {
        let place = left.place.through(right.place);
        if left.sort() != right.sort() {
            let message =
                "A variety meets a variety, and an ideal an ideal. Write V(I) ∩ V(J), or I ∩ J.";
            return Err(Error::mismatch(message).at(place));
        }
        let both = Expr::new(Form::List(Bracket::Gathered, vec![left, right]), place);
        self.built_call("V", vec![Argument::positional(both)], place)
    }

    /// Reads the rest of `(1 : 2 : 3)`, if the expression that starts at this token is such a point.
    pub fn projective_point(&mut self, first: &Expr, first_token: usize) -> Result<Option<Expr>> {
        let before = first_token.checked_sub(1).map(|at| &self.tokens[at]);
        let is_bracketed = matches!(before.and_then(Token::mark), Some('(' | '['));
        if !is_bracketed || self.mark(0) != Some(':') || !is_constant(first) {
            return Ok(None);
        }
        let colon = self.at;
        let mut coordinates = vec![first.clone()];
        while self.eat(':') {
            let next = self.sum()?;
            if is_constant(&next) {
                coordinates.push(next);
            } else if coordinates.len() == 1 {
                // This is a colon ideal.
                self.at = colon;
                return Ok(None);
            } else {
                let message = "The coordinates of a projective point are constants.";
                return Err(Error::mismatch(message).at(next.place));
            }
        }
        let arguments = coordinates.into_iter().map(Argument::positional).collect();
        let place = self.since(first.place);
        self.unbracketed.push(place);
        self.built_call("projective_point", arguments, place)
            .map(Some)
    }
}

fn is_constant(expr: &Expr) -> bool {
    let sort = expr.sort();
    sort == Sort::Number || (sort.is_scalar() && expr.variables().is_empty())
}

impl Expr {
    /// Tells whether the value is a variety.
    pub fn is_variety(&self) -> bool {
        self.sort() == Sort::Variety
    }

    pub(crate) fn is_call_of(&self, operation: &str) -> bool {
        matches!(&self.form, Form::Call(call) if call.signature.name == operation)
    }
}
