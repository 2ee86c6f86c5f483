//! Statements that have no value, and only set a system up or declare its symbols.

use super::parser::Parser;
use crate::lex::characters::is_letter;
use crate::lex::token::{DEFINE, Token, is_among};
use crate::limits::{MAX_VARIABLE_LENGTH, MAX_VARIABLES};
use crate::scope::Meaning;

/// These start a line that is passed over in every dialect.
const SETUP: &str = "option LIB short quit exit restart needsPackage loadPackage";
const SYMBOL_MAKERS: &str = "var symbols Symbol";

impl Parser<'_> {
    /// Takes the whole statement, if it only sets the system up.
    pub fn setup(&mut self) -> bool {
        let Some(first) = self.word(0) else {
            return self.tokens.len() == 1
                && self.text(0).is_some()
                && self.conventions().is_python;
        };
        if self.conventions().is_python
            && (self.import(first) || self.symbols() || self.repeats_generators())
        {
            return true;
        }
        if self.scope.knows(first) {
            return false;
        }
        let is_printed_text = first.to_ascii_lowercase().starts_with("print")
            && self.tokens.iter().any(|token| token.text().is_some())
            && self.tokens[1..]
                .iter()
                .all(|token| token.text().is_some() || token.nesting() != 0);
        let is_assignment = matches!(self.mark(1), Some('=' | DEFINE)) && first != "short";
        // `sympy.init_printing()` has its name after the module's.
        let last_name = if self.mark(1) == Some('.') {
            self.word(2).unwrap_or(first)
        } else {
            first
        };
        is_printed_text
            || is_among(last_name, self.dialect.setup)
            || (is_among(first, SETUP) && !is_assignment)
    }

    /// Reads Python's `import sympy as sp` and `from sympy.abc import x, y`.
    fn import(&mut self, first: &str) -> bool {
        let words: Vec<&str> = self.tokens.iter().filter_map(Token::word).collect();
        match words[..] {
            ["import", .., "as", name] | ["import", name, ..] => {
                self.scope.define(name, Meaning::Module);
            }
            ["from", "sympy", "abc", "import", ref names @ ..] => {
                self.declare(names.iter().map(|&name| name.into()).collect())
            }
            _ => return first == "from" && words.contains(&"import"),
        }
        true
    }

    /// Reads `var('x y')` and `x, y = symbols('x y')`.
    fn symbols(&mut self) -> bool {
        let names: Vec<String> = self
            .names_before_equals()
            .unwrap_or_default()
            .into_iter()
            .map(String::from)
            .collect();
        let mut at = 2 * names.len();
        if self.mark(at + 1) == Some('.') {
            at += 2;
        }
        let is_call = self
            .word(at)
            .is_some_and(|word| is_among(word, SYMBOL_MAKERS))
            && self.mark(at + 1) == Some('(');
        if !is_call || self.bracket_length(at + 1) != Some(self.tokens.len() - at - 1) {
            return false;
        }
        let texts = self.tokens[at..].iter().filter_map(Token::text);
        let listed: Option<Vec<Vec<String>>> = texts
            .flat_map(|text| text.split([' ', ',']))
            .filter(|item| !item.is_empty())
            .map(expanded)
            .collect();
        let Some(listed) = listed
            .map(|listed| listed.concat())
            .filter(|listed| !listed.is_empty())
        else {
            return false;
        };
        // Below a ring line, only the ring's own variables can be declared again.
        if self.scope.has_ring() {
            let mut all = listed.iter().chain(&names);
            return all.all(|name| self.scope.is_variable(name))
                && (names.is_empty() || names == listed);
        }
        // In `l = Symbol('lambda')`, the sheet goes on to write l.
        if names.len() == listed.len() {
            self.declare(names);
        } else if names.is_empty() {
            self.declare(listed);
        } else {
            return false;
        }
        true
    }

    /// Tells whether the statement is `x, y = R.gens()` with the ring's own names.
    fn repeats_generators(&self) -> bool {
        let Some(names) = self.names_before_equals() else {
            return false;
        };
        let at = 2 * names.len();
        let ring = self
            .word(at)
            .and_then(|word| self.scope.declared_ring(word));
        let is_in_force = names == self.scope.ring_variables();
        ring.is_some_and(|ring| ring.syntax.variables == names)
            && self.is_word(at + 2, "gens gen")
            && is_in_force
    }

    /// Gives the p and q of `p, q =` at the start of the statement.
    pub fn names_before_equals(&self) -> Option<Vec<&str>> {
        let mut names = vec![self.word(0)?];
        while self.mark(2 * names.len() - 1) == Some(',') {
            names.push(self.word(2 * names.len())?);
        }
        matches!(self.mark(2 * names.len() - 1), Some('=' | DEFINE)).then_some(names)
    }

    /// Makes words variables. Each joins the sheet's ring when it is declared.
    fn declare(&mut self, names: Vec<String>) {
        if self.scope.has_ring() {
            return;
        }
        for name in names {
            if !self.scope.meaning(&name).is_some_and(Meaning::is_variable) {
                self.add_variable(&name);
            }
        }
    }
}

/// Writes out one item of `symbols`: a name, or a range such as `x1:4` or `a:d`.
fn expanded(item: &str) -> Option<Vec<String>> {
    let is_name = |name: &str| {
        name.starts_with(is_letter)
            && name.len() <= MAX_VARIABLE_LENGTH
            && name.chars().all(|character| {
                is_letter(character) || character.is_ascii_digit() || character == '_'
            })
    };
    let Some((first, end)) = item.split_once(':') else {
        return is_name(item).then(|| vec![item.into()]);
    };
    if let (&[from], &[to]) = (first.as_bytes(), end.as_bytes())
        && from.is_ascii_lowercase()
        && to.is_ascii_lowercase()
    {
        return Some(
            (from..=to)
                .map(|letter| char::from(letter).into())
                .collect(),
        );
    }
    let stem = crate::spelling::stem(first);
    let start: usize = if stem == first {
        0
    } else {
        first[stem.len()..].parse().ok()?
    };
    let end: usize = end.parse().ok()?;
    (is_name(first) && end.saturating_sub(start) <= MAX_VARIABLES)
        .then(|| (start..end).map(|index| format!("{stem}{index}")).collect())
}
