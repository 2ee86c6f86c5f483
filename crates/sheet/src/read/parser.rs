//! The parser's place among the tokens of one statement.

use super::token::{Kind, Token, closer, spelling};
use super::{Place, scope::Scope, syntax::Expr};
use crate::fault::{Fault, Result};
use crate::limits::MAX_NESTING;
use std::collections::VecDeque;

const MAX_GUESSES_NOTED: usize = 4;

pub struct Parser<'a> {
    pub tokens: &'a [Token],
    pub at: usize,
    pub scope: &'a mut Scope,
    /// The rest of a run of letters, to be read before the next token.
    pub pending: VecDeque<Expr>,
    pub depth: usize,
    /// Inside an option, bare words are text.
    pub in_option: bool,
    pub uses: Vec<String>,
    pub new_variables: Vec<String>,
    pub guesses: Vec<String>,
}

impl<'a> Parser<'a> {
    /// There must be a token.
    pub fn new(tokens: &'a [Token], scope: &'a mut Scope) -> Self {
        let (pending, uses, new_variables, guesses) = Default::default();
        Self {
            tokens,
            at: 0,
            scope,
            pending,
            depth: 0,
            in_option: false,
            uses,
            new_variables,
            guesses,
        }
    }

    pub fn peek(&self, ahead: usize) -> Option<&'a Token> {
        self.tokens
            .get(self.at + ahead)
            .filter(|_| self.pending.is_empty())
    }

    pub fn mark(&self, ahead: usize) -> Option<char> {
        self.peek(ahead)?.mark()
    }

    pub fn word(&self, ahead: usize) -> Option<&'a str> {
        self.peek(ahead)?.word()
    }

    pub fn eat(&mut self, mark: char) -> bool {
        let found = self.mark(0) == Some(mark);
        self.at += usize::from(found);
        found
    }

    /// Takes one of these words, given with spaces between, in any letter case.
    pub fn eat_word(&mut self, words: &str) -> bool {
        let found = self.word(0).is_some_and(|word| {
            words
                .split(' ')
                .any(|known| known.eq_ignore_ascii_case(word))
        });
        self.at += usize::from(found);
        found
    }

    /// How often the statement has this mark.
    pub fn count(&self, mark: char) -> usize {
        self.tokens
            .iter()
            .filter(|token| token.mark() == Some(mark))
            .count()
    }

    pub fn is_done(&self) -> bool {
        self.pending.is_empty() && self.at >= self.tokens.len()
    }

    /// The next token's place, or at the end the last one's.
    pub fn here(&self) -> Place {
        self.tokens[self.at.min(self.tokens.len() - 1)].place
    }

    /// From `start` through the last token taken.
    pub fn since(&self, start: Place) -> Place {
        start.through(self.tokens[self.at.clamp(1, self.tokens.len()) - 1].place)
    }

    pub fn guess(&mut self, note: String) {
        if self.guesses.len() < MAX_GUESSES_NOTED && !self.guesses.contains(&note) {
            self.guesses.push(note);
        }
    }

    pub fn expected(&self, wanted: &str) -> Fault {
        let found = match self.tokens.get(self.at).map(|token| &token.kind) {
            Some(Kind::Mark(mark)) => format!("“{}”", spelling(*mark)),
            Some(Kind::Word(word)) if word.len() < 40 => format!("“{word}”"),
            Some(Kind::Word(_)) => "a name".into(),
            Some(Kind::Number(_)) => "a number".into(),
            Some(Kind::Text(_)) => "quoted text".into(),
            _ => "the end of the statement".into(),
        };
        Fault::parse(format!("Expected {wanted}, but found {found}.")).at(self.here())
    }

    pub fn expect(&mut self, mark: char) -> Result<()> {
        if self.eat(mark) {
            Ok(())
        } else {
            Err(self.expected(&format!("“{}”", spelling(mark))))
        }
    }

    pub fn finish(&self) -> Result<()> {
        match self.peek(0) {
            _ if self.is_done() => Ok(()),
            Some(token) if token.nesting() < 0 => Err(Fault::parse(format!(
                "This “{}” closes nothing.",
                token.mark().unwrap_or(')')
            ))
            .at(token.place)),
            _ => Err(self.expected("an operator or the end of the statement")),
        }
    }

    /// Goes one level deeper. The caller restores `depth`.
    pub fn descend(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            return Err(Fault::limit(format!(
                "Brackets and powers nest at most {MAX_NESTING} deep."
            ))
            .at(self.here()));
        }
        Ok(())
    }

    /// Reads the items between the bracket that comes next and its partner, and tells whether there was a comma.
    pub fn bracketed(&mut self, item: &mut dyn FnMut(&mut Self) -> Result<()>) -> Result<bool> {
        let Some((opener, place)) = self
            .peek(0)
            .filter(|token| token.nesting() > 0)
            .and_then(|t| Some((t.mark()?, t.place)))
        else {
            return Err(self.expected("a bracket"));
        };
        self.at += 1;
        let (close, mut has_comma) = (closer(opener), false);
        let unclosed = || {
            Fault::parse(format!(
                "This “{opener}” is never closed: it needs a “{close}”."
            ))
            .at(place)
        };
        while !self.eat(close) {
            if self.is_done() {
                return Err(unclosed());
            }
            item(self)?;
            if self.eat(',') || self.eat(';') {
                has_comma = true;
            } else if self.mark(0) != Some(close) {
                let goes_on = self.peek(0).is_some_and(|token| token.nesting() >= 0);
                return Err(if goes_on {
                    self.expected(&format!("a comma or “{close}”"))
                } else {
                    unclosed()
                });
            }
        }
        Ok(has_comma)
    }

    /// Whether the item or bracket that starts `ahead` has this mark outside any inner bracket.
    pub fn item_has(&self, ahead: usize, wanted: char) -> bool {
        let mut depth = 0;
        for token in self.tokens.iter().skip(self.at + ahead) {
            depth += token.nesting();
            if depth < 0
                || (depth == 0 && (token.mark() == Some(wanted) || token.mark() == Some(',')))
            {
                return token.mark() == Some(wanted);
            }
        }
        false
    }
}
