//! Comparisons joined by `and` and `or`: the `if` of a comprehension, and the regions of a plot.

use super::parser::Parser;
use crate::error::Result;
use crate::lex::token::{AND, EQUALS, GREATER, LESS, Token};
use crate::notation::{Comparison, Relation};
use crate::tree::{Expr, Form};

fn relation(mark: char) -> Option<Relation> {
    Some(match mark {
        LESS => Relation::Less,
        GREATER => Relation::Greater,
        '≤' => Relation::AtMost,
        '≥' => Relation::AtLeast,
        '≠' => Relation::Unequal,
        '=' | EQUALS => Relation::Equal,
        _ => return None,
    })
}

impl Parser<'_> {
    /// Tells whether the item that starts here has an inequality outside all brackets.
    pub fn is_at_condition(&self) -> bool {
        let marks = self.outer_tokens(0).filter_map(Token::mark);
        let mut relations = marks.take_while(|&mark| mark != ',').filter_map(relation);
        relations.any(|relation| relation != Relation::Equal)
    }

    /// Reads a condition, in which `and` binds more tightly than `or`.
    pub fn condition(&mut self) -> Result<Expr> {
        let start = self.here();
        let mut choices = vec![Vec::new()];
        loop {
            let comparisons = self.with_keywords("for if and or", Self::chain)?;
            choices
                .last_mut()
                .into_iter()
                .for_each(|last| last.extend_from_slice(&comparisons));
            if self.eat_word("or") {
                choices.push(Vec::new());
            } else if !self.eat_word("and") && !self.eat(AND) {
                return Ok(Expr::new(Form::Condition(choices), self.since(start)));
            }
        }
    }

    /// Reads `a < b`, or a chain such as `1 <= x < 2`.
    fn chain(&mut self) -> Result<Vec<Comparison>> {
        let mut comparisons = Vec::new();
        let mut left = self.sum()?;
        while let Some(relation) = self.mark(0).and_then(relation) {
            self.at += 1;
            let right = self.sum()?;
            let sides = [std::mem::replace(&mut left, right.clone()), right];
            comparisons.push(Comparison { sides, relation });
        }
        if comparisons.is_empty() {
            return Err(self.expected("a comparison: <, <=, >, >=, == or !="));
        }
        Ok(comparisons)
    }
}
