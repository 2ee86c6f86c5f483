//! A place in a text, and the tokens that can be read there.

use crate::{Error, Result};
use alloc::{format, string::String, vec::Vec};
use core::str::FromStr;

/// This is a reader of tokens. It always stands after any white space, so errors point at a token.
pub(super) struct Cursor<'a> {
    text: &'a str,
    rest: &'a str,
}

pub(super) fn error_at(position: usize, message: impl Into<String>) -> Error {
    Error::Parse {
        position,
        message: message.into().into(),
    }
}

/// Gives a position to an error that says the text has no meaning, such as a division by zero.
pub(super) fn located<T>(position: usize, outcome: Result<T>) -> Result<T> {
    match outcome {
        Err(Error::Math(message)) => Err(Error::Parse { position, message }),
        other => other,
    }
}

impl<'a> Cursor<'a> {
    /// Reads a whole text with `read`, which must leave nothing over.
    pub fn read_all<T>(text: &'a str, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let mut cursor = Self {
            text,
            rest: text.trim_start(),
        };
        let value = read(&mut cursor)?;
        if !cursor.is_at_end() {
            return Err(cursor.expected("the end of the text"));
        }
        Ok(value)
    }

    /// Returns the offset of the next token, in bytes.
    pub fn position(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    pub fn is_at_end(&self) -> bool {
        self.rest.is_empty()
    }

    pub fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    /// Builds the error for finding something else than `wanted` here.
    pub fn expected(&self, wanted: &str) -> Error {
        let message = match self.peek() {
            Some(found) => format!("Expected {wanted}, but found `{found}`."),
            None => format!("Expected {wanted}, but the text ends."),
        };
        error_at(self.position(), message)
    }

    /// Passes over the symbol if it comes next, and tells whether it did.
    pub fn eat(&mut self, symbol: char) -> bool {
        let Some(rest) = self.rest.strip_prefix(symbol) else {
            return false;
        };
        self.rest = rest.trim_start();
        true
    }

    pub fn expect(&mut self, symbol: char) -> Result<()> {
        if self.eat(symbol) {
            Ok(())
        } else {
            Err(self.expected(&format!("`{symbol}`")))
        }
    }

    fn take_while(&mut self, belongs: fn(char) -> bool) -> &'a str {
        let length = self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len());
        let (token, rest) = self.rest.split_at(length);
        self.rest = rest.trim_start();
        token
    }

    /// Reads a letter or an underscore, and then any letters, digits, underscores and primes.
    pub fn name(&mut self) -> Option<&'a str> {
        if !self.peek().is_some_and(|c| c.is_alphabetic() || c == '_') {
            return None;
        }
        Some(self.take_while(|c| c.is_alphanumeric() || c == '_' || c == '\''))
    }

    pub fn digits(&mut self) -> Option<&'a str> {
        let digits = self.take_while(|c| c.is_ascii_digit());
        (!digits.is_empty()).then_some(digits)
    }

    /// Reads digits as a machine integer. `what` names it in an error.
    pub fn number<T: FromStr>(&mut self, what: &str) -> Result<T> {
        let position = self.position();
        let digits = self.digits().ok_or_else(|| self.expected(what))?;
        digits
            .parse()
            .map_err(|_| error_at(position, format!("This is too large for {what}.")))
    }

    /// Reads items with commas between them, perhaps none, and then the symbol `close`.
    pub fn list<T>(
        &mut self,
        close: char,
        mut item: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut items = Vec::new();
        while !self.eat(close) {
            if !items.is_empty() && !self.eat(',') {
                return Err(self.expected(&format!("`,` or `{close}`")));
            }
            items.push(item(self)?);
        }
        Ok(items)
    }
}
