//! The variables of a ring line, listed or as ranges.

use super::token::{DOTS, Kind};
use super::{characters::is_letter, parser::Parser};
use crate::fault::{Fault, Result};
use staircase_algebra::limits::MAX_VARIABLES;

impl Parser<'_> {
    pub fn variables(&mut self, names: &mut Vec<String>) -> Result<()> {
        self.bracketed(&mut |parser| parser.variable_item(names))
            .map(drop)
    }

    /// `x`, `'x,y'`, `x1..x4`, `a..d`, `x1, ..., x4` or `x(1..4)`.
    pub fn variable_item(&mut self, names: &mut Vec<String>) -> Result<()> {
        let start = self.here();
        match self.peek(0).map(|token| &token.kind) {
            Some(Kind::Word(word)) if !word.starts_with('\\') => {
                self.at += 1;
                if self.eat('(') {
                    let first = self.whole_number()?;
                    let last = if self.eat(DOTS) {
                        self.whole_number()?
                    } else {
                        first
                    };
                    extend_range(names, word, first, last)?;
                    self.expect(')')?;
                } else {
                    names.push(word.clone());
                }
            }
            Some(Kind::Text(text)) => {
                let is_name = |name: &str| {
                    name.starts_with(is_letter)
                        && name
                            .chars()
                            .all(|c| is_letter(c) || c.is_ascii_digit() || c == '_')
                };
                for name in text.split([',', ' ']).filter(|name| !name.is_empty()) {
                    names.push(if is_name(name) {
                        name.into()
                    } else {
                        return Err(self.expected("names of variables"));
                    });
                }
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
            extend_between(names, &first, last).map_err(|fault| fault.at(self.since(start)))?;
        }
        if names.len() > MAX_VARIABLES || names.last().is_some_and(|name| name.len() > 40) {
            return Err(too_many_variables().at(start));
        }
        Ok(())
    }
}

pub fn too_many_variables() -> Fault {
    Fault::limit(format!(
        "A ring has at most {MAX_VARIABLES} variables, each of at most 40 letters."
    ))
}

pub fn extend_range(names: &mut Vec<String>, stem: &str, first: i32, last: i32) -> Result<()> {
    if first < 0 || last < first {
        return Err(Fault::parse(
            "A range of variables must ascend, as in x1..x4.",
        ));
    }
    if last - first >= MAX_VARIABLES as i32 {
        return Err(too_many_variables());
    }
    names.extend((first..=last).map(|index| format!("{stem}{index}")));
    Ok(())
}

fn extend_between(names: &mut Vec<String>, first: &str, last: &str) -> Result<()> {
    let stem = first.trim_end_matches(|c: char| c.is_ascii_digit());
    let index = |name: &str| name.strip_prefix(stem)?.parse().ok();
    match (first.as_bytes(), last.as_bytes(), index(first), index(last)) {
        (&[from], &[to], ..)
            if from < to
                && to - from < 26
                && from.is_ascii_lowercase() == to.is_ascii_lowercase() =>
        {
            names.extend((from..=to).map(|letter| char::from(letter).to_string()));
            Ok(())
        }
        (_, _, from, to) => extend_range(names, stem, from.unwrap_or(-1), to.unwrap_or(-1)),
    }
}
