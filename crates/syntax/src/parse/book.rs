//! Short forms that the book prints: `f = g = 0`, `I ∩ k[x]`, `I_2` and `σ_1σ_2`.

use super::parser::Parser;
use crate::error::{Error, Result};
use crate::place::Place;
use crate::tree::{Argument, Bracket, Expr, Form};

/// One of these stands before the variables of a smaller ring.
const FIELDS: &str = "k K QQ RR CC Q R C";

impl Parser<'_> {
    /// Reads the rest of `f = g = 0`, which sets each side equal to the last.
    pub fn chained(&mut self, first: Expr) -> Result<Expr> {
        let (Form::Equation(pair), Some('=')) = (&first.form, self.mark(0)) else {
            return Ok(first);
        };
        let [left, mut last] = *pair.clone();
        let mut sides = vec![left];
        while self.eat('=') {
            sides.push(std::mem::replace(&mut last, self.sum()?));
        }
        let equation = |side| Expr::pair(Form::Equation, side, last.clone());
        let equations = sides.into_iter().map(equation).collect();
        let place = self.since(first.place);
        Ok(Expr::new(Form::List(Bracket::Square, equations), place))
    }

    /// Tells whether a ring such as `k[x, y]` comes next.
    pub fn is_at_subring(&self) -> bool {
        let is_bound = |word| self.scope.bound(word).is_some();
        self.is_word(0, FIELDS) && self.mark(1) == Some('[') && !self.word(0).is_some_and(is_bound)
    }

    /// Refuses the end of `I ⊆ k[x, y]` or `V ⊆ R^3`, which would change the ring of the sheet.
    pub fn refuse_stated_space(&self) -> Result<()> {
        let is_unknown = self.word(0).is_some_and(|word| !self.scope.knows(word));
        let is_ring = self.mark(1) == Some('[')
            && self.word(2).is_some()
            && !self.word(0).is_some_and(|word| self.is_callable(word));
        let is_space =
            self.is_word(0, "R C RR CC") && self.mark(1) == Some('^') && self.peek(3).is_none();
        if !is_unknown || !(is_ring || is_space) {
            return Ok(());
        }
        let message = "Leave this out. The field and the variables go on a line of their own above, as in ring QQ[x,y,z].";
        Err(Error::parse(message).at(self.here()))
    }

    /// Reads the ring of `I ∩ k[x, y]`.
    pub fn part_in_subring(&mut self, ideal: Expr) -> Result<Expr> {
        self.at += 1;
        let start = self.here();
        let variables = Form::List(Bracket::Square, self.items()?.0);
        let kept = Argument {
            name: Some("keep".into()),
            ..Argument::positional(Expr::new(variables, self.since(start)))
        };
        let place = self.since(ideal.place);
        self.built_call("eliminate", vec![Argument::positional(ideal), kept], place)
    }

    /// Reads a word with a number that the ring does not have. Without a ring line, such a word is
    /// a new variable.
    pub fn numbered_symbols(&mut self, word: &str, place: Place) -> Result<Option<Vec<Expr>>> {
        if !self.scope.has_ring() || self.scope.knows(word) || self.scope.split(word).is_some() {
            return Ok(None);
        }
        if let Some(indices) = sigma_indices(word) {
            let sigma = |index| self.call_of_number("elementary", index, place);
            return indices
                .into_iter()
                .map(sigma)
                .collect::<Result<_>>()
                .map(Some);
        }
        let numbered = word.split_once('_').filter(|_| self.dialect.is_own());
        let Some((base, Ok(index))) = numbered.map(|(base, index)| (base, index.parse())) else {
            return Ok(None);
        };
        let variables = self.scope.ring_variables().to_vec();
        let value = match self.scope.bound(base).cloned() {
            Some(ideal) if ideal.sort.is_ideal() && (1..variables.len()).contains(&index) => {
                let gone = &variables[..index];
                self.note(format!(
                    "{word} was read as the elimination ideal without {}. \
                     For a generator, write {base}[{index}].",
                    gone.join(", ")
                ));
                let operands = [self.name(ideal, place), Expr::variable_list(gone, place)];
                self.built_call(
                    "eliminate",
                    operands.map(Argument::positional).into(),
                    place,
                )?
            }
            None if base == "I" && !self.scope.knows(base) => {
                self.note(format!("{word} was read as an identity matrix."));
                self.call_of_number("identity", index, place)?
            }
            _ => return Ok(None),
        };
        Ok(Some(vec![value]))
    }

    fn call_of_number(&mut self, operation: &str, number: usize, place: Place) -> Result<Expr> {
        let number = Argument::positional(Expr::number(number, place));
        self.built_call(operation, vec![number], place)
    }
}

/// Finds the numbers in a word such as `σ_1σ_2`.
fn sigma_indices(word: &str) -> Option<Vec<usize>> {
    let indices = word.strip_prefix('σ')?.split('σ');
    indices
        .map(|index| index.trim_start_matches('_').parse().ok())
        .collect()
}
