//! The variables of a ring line, listed or as ranges.

use super::Generators;
use crate::error::{Error, Result};
use crate::lex::characters::is_letter;
use crate::lex::token::{DOTS, Kind, closer};
use crate::limits::{MAX_VARIABLE_LENGTH, MAX_VARIABLES};
use crate::parse::parser::Parser;
use crate::spelling::stem;

impl Parser<'_> {
    /// Reads the variables in the bracket that comes next.
    pub(super) fn variables(&mut self) -> Result<Generators> {
        let mut generators = Generators::default();
        self.bracketed(&mut |parser| parser.generator_item(&mut generators))?;
        Ok(generators)
    }

    /// Reads one item of a list of variables, and remembers where another could follow.
    pub(super) fn generator_item(&mut self, generators: &mut Generators) -> Result<()> {
        let is_quoted = self.text(0).is_some();
        self.variable_item(&mut generators.names)?;
        generators.end = self
            .behind(1)
            .filter(|_| !is_quoted)
            .map(|last| last.place.to);
        Ok(())
    }

    /// Reads `x`, `'x,y'`, `x1..x4`, `a..d`, `x1, ..., x4`, `x(1..4)` or `x[1..4]`.
    pub(super) fn variable_item(&mut self, names: &mut Vec<String>) -> Result<()> {
        let start = self.here();
        match self.peek(0).map(|token| &token.kind) {
            Some(Kind::Word(word)) if !word.starts_with('\\') && !word.ends_with('\'') => {
                self.at += 1;
                names.extend(self.indexed_names(word)?);
            }
            Some(Kind::Text(text)) => {
                let quoted: Vec<&str> = text
                    .split([',', ' '])
                    .filter(|name| !name.is_empty())
                    .collect();
                if !quoted.iter().all(|name| is_name(name)) {
                    return Err(self.expected("names of variables"));
                }
                names.extend(quoted.into_iter().map(String::from));
                self.at += 1;
            }
            Some(Kind::Mark(DOTS)) if !names.is_empty() => {}
            _ => return Err(self.expected("the name of a variable")),
        }
        if self.eat(DOTS) {
            self.eat(',');
            let last = self
                .word(0)
                .ok_or_else(|| self.expected("the last variable of the range"))?;
            self.at += 1;
            let first = names.pop().unwrap_or_default();
            names.extend(between(&first, last).map_err(|error| error.at(self.since(start)))?);
        }
        if names.len() > MAX_VARIABLES || names.iter().any(|name| name.len() > MAX_VARIABLE_LENGTH)
        {
            return Err(Error::too_many_variables().at(start));
        }
        Ok(())
    }

    /// Reads the `(1..4)` or `[1..4]` after a word, if there is one.
    fn indexed_names(&mut self, word: &str) -> Result<Vec<String>> {
        let Some(opener @ ('(' | '[')) = self.mark(0) else {
            return Ok(vec![word.into()]);
        };
        self.at += 1;
        let first = self.whole_number()?;
        let last = if self.eat(DOTS) {
            self.whole_number()?
        } else {
            first
        };
        self.expect(closer(opener))?;
        numbered(word, first, last)
    }

    /// Reads a whole number that is written out, with its sign.
    pub(super) fn whole_number(&mut self) -> Result<i32> {
        let sign = if self.eat('-') { -1 } else { 1 };
        let digits = self
            .number(0)
            .ok_or_else(|| self.expected("a whole number, written out"))?;
        let number: i32 = digits
            .parse()
            .map_err(|_| self.expected("a whole number below 2^31"))?;
        self.at += 1;
        Ok(sign * number)
    }
}

pub fn is_name(name: &str) -> bool {
    name.starts_with(is_letter)
        && name
            .chars()
            .all(|c| is_letter(c) || c.is_ascii_digit() || c == '_')
}

/// Lists the names with one stem and the indices from `first` to `last`.
pub fn numbered(stem: &str, first: i32, last: i32) -> Result<Vec<String>> {
    if first < 0 || last < first {
        return Err(Error::parse(
            "A range of variables must ascend, as in x1..x4.",
        ));
    }
    if last - first >= MAX_VARIABLES as i32 {
        return Err(Error::too_many_variables());
    }
    Ok((first..=last)
        .map(|index| format!("{stem}{index}"))
        .collect())
}

/// Lists the names of `a..d` or `x1..x4`.
fn between(first: &str, last: &str) -> Result<Vec<String>> {
    if let (&[from], &[to]) = (first.as_bytes(), last.as_bytes())
        && from < to
        && from.is_ascii_lowercase() == to.is_ascii_lowercase()
    {
        return Ok((from..=to)
            .map(|letter| char::from(letter).into())
            .collect());
    }
    let stem = stem(first);
    let index = |name: &str| name.strip_prefix(stem)?.parse().ok();
    numbered(stem, index(first).unwrap_or(-1), index(last).unwrap_or(-1))
}
