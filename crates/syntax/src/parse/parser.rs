//! The parser's place among the tokens of one statement.

use crate::conventions::Conventions;
use crate::dialect::Dialect;
use crate::error::{Error, Result};
use crate::lex::token::{AND, Gap, Kind, Token, closer, spelling};
use crate::library::Library;
use crate::limits::{MAX_NESTING, MAX_VARIABLE_LENGTH};
use crate::place::Place;
use crate::scope::{Entry, Meaning, Scope};
use crate::tree::Expr;
use std::collections::{BTreeSet, VecDeque};

/// This is what stays the same for all the statements of a sheet.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub library: &'a Library,
    pub dialect: &'static Dialect,
}

pub struct Parser<'a> {
    pub library: &'a Library,
    pub dialect: &'static Dialect,
    pub scope: &'a mut Scope,
    /// There is at least one token.
    pub tokens: &'a [Token],
    pub at: usize,
    /// The rest of a run of letters is read before the next token.
    pub pending: VecDeque<Expr>,
    pub depth: usize,
    /// The statement's expression starts at this token.
    pub expression_start: usize,
    /// Bare words are text here, as they are in the option `labels`.
    pub words_are_text: bool,
    /// An arrow makes an equation here, as it does in the arguments of another system's call.
    pub reads_arrows: bool,
    /// These words end an operand here, as `if` does in a comprehension.
    pub keywords: &'static str,
    /// Functions such as `cos` may be used here.
    pub reads_angles: bool,
    /// The statement has the word `for`.
    pub has_for: bool,
    /// The comprehensions and projective points at these places are read without their brackets.
    pub unbracketed: Vec<Place>,
    /// The statement has brought these variables in. Each has what its word meant before.
    pub new_variables: Vec<(String, Option<Entry>)>,
    /// The words of the statement belong to the rings that these statements declare.
    pub rings_used: BTreeSet<usize>,
    /// The statement names this ring as the one to compute in, as `sub(f, S)` does.
    pub ring_asked_for: Option<usize>,
    /// A call lies within the argument that is moved to that ring.
    pub moves_a_call: bool,
    /// Maple's `NormalForm(f, F, order, 'Q')` also gives this name to the quotients.
    pub quotients_name: Option<String>,
    pub notes: Vec<String>,
}

impl<'a> Parser<'a> {
    pub fn new(context: Context<'a>, tokens: &'a [Token], scope: &'a mut Scope) -> Self {
        Self {
            library: context.library,
            dialect: context.dialect,
            scope,
            tokens,
            at: 0,
            pending: VecDeque::new(),
            depth: 0,
            expression_start: 0,
            words_are_text: false,
            reads_arrows: false,
            keywords: "",
            unbracketed: Vec::new(),
            reads_angles: false,
            has_for: tokens.iter().any(|token| token.word() == Some("for")),
            new_variables: Vec::new(),
            rings_used: BTreeSet::new(),
            ring_asked_for: None,
            moves_a_call: false,
            quotients_name: None,
            notes: Vec::new(),
        }
    }

    pub fn conventions(&self) -> &'static Conventions {
        &self.dialect.conventions
    }

    /// Looks at a coming token. There is none while a run of letters is being read.
    pub fn peek(&self, ahead: usize) -> Option<&'a Token> {
        self.tokens
            .get(self.at + ahead)
            .filter(|_| self.pending.is_empty())
    }

    /// Looks at a token that was taken: 1 is the last.
    pub fn behind(&self, back: usize) -> Option<&'a Token> {
        self.tokens.get(self.at.checked_sub(back)?)
    }

    pub fn mark(&self, ahead: usize) -> Option<char> {
        self.peek(ahead)?.mark()
    }

    pub fn word(&self, ahead: usize) -> Option<&'a str> {
        self.peek(ahead)?.word()
    }

    pub fn number(&self, ahead: usize) -> Option<&'a str> {
        self.peek(ahead)?.number()
    }

    pub fn text(&self, ahead: usize) -> Option<&'a str> {
        self.peek(ahead)?.text()
    }

    /// Gives the blank before a coming token.
    pub fn gap(&self, ahead: usize) -> Gap {
        self.peek(ahead).map_or(Gap::None, |token| token.gap)
    }

    pub fn is_at_bracket(&self) -> bool {
        self.peek(0).is_some_and(|token| token.nesting() > 0)
    }

    pub fn eat(&mut self, mark: char) -> bool {
        let is_found = self.mark(0) == Some(mark);
        self.at += usize::from(is_found);
        is_found
    }

    /// Tells whether a coming token is one of some words, in any letter case.
    pub fn is_word(&self, ahead: usize, words: &str) -> bool {
        self.word(ahead).is_some_and(|word| {
            words
                .split(' ')
                .any(|known| known.eq_ignore_ascii_case(word))
        })
    }

    /// Takes one of some words, in any letter case.
    pub fn eat_word(&mut self, words: &str) -> bool {
        let is_found = self.is_word(0, words);
        self.at += usize::from(is_found);
        is_found
    }

    /// Counts how often the statement has a mark.
    pub fn count(&self, mark: char) -> usize {
        self.tokens
            .iter()
            .filter(|token| token.mark() == Some(mark))
            .count()
    }

    pub fn is_done(&self) -> bool {
        self.pending.is_empty() && self.at >= self.tokens.len()
    }

    /// Gives the place of the next token or, at the end, of the last one.
    pub fn here(&self) -> Place {
        self.tokens[self.at.min(self.tokens.len() - 1)].place
    }

    /// Gives the place from `start` through the last token taken.
    pub fn since(&self, start: Place) -> Place {
        start.through(self.tokens[self.at.clamp(1, self.tokens.len()) - 1].place)
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Tells the reader what the dialect does, as in "As in Sage, items are counted from 0."
    pub fn note_dialect(&mut self, clause: &str) {
        self.note(format!("As in {}, {clause}", self.dialect.title));
    }

    /// Makes a word a variable of the undeclared ring, unless the statement fails.
    pub fn add_variable(&mut self, word: &str) {
        let earlier = self.scope.define(word, Meaning::Variable);
        self.new_variables.push((word.into(), earlier));
    }

    /// Reads with some words as variables, and then gives them their meanings back.
    pub fn with_variables<T>(&mut self, words: &[String], read: impl FnOnce(&mut Self) -> T) -> T {
        let earlier: Vec<_> = words
            .iter()
            .map(|word| self.scope.define(word, Meaning::Variable))
            .collect();
        let result = read(self);
        for (word, entry) in words.iter().zip(earlier).rev() {
            self.scope.restore(word, entry);
        }
        result
    }

    /// Reads with some words as keywords, which end an operand.
    pub fn with_keywords<T>(
        &mut self,
        keywords: &'static str,
        read: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = std::mem::replace(&mut self.keywords, keywords);
        let result = read(self);
        self.keywords = outer;
        result
    }

    pub fn expected(&self, wanted: &str) -> Error {
        let found = match self.tokens.get(self.at).map(|token| &token.kind) {
            Some(Kind::Mark(AND)) => return self.missing_comma(),
            Some(Kind::Mark(mark)) => format!("“{}”", spelling(*mark)),
            Some(Kind::Word(word)) if word.len() < MAX_VARIABLE_LENGTH => format!("“{word}”"),
            Some(Kind::Word(_)) => "a name".into(),
            Some(Kind::Number(_)) => "a number".into(),
            Some(Kind::Text(_)) => "quoted text".into(),
            _ => "the end of the statement".into(),
        };
        Error::parse(format!("Expected {wanted}, but found {found}.")).at(self.here())
    }

    /// Gives the error for two polynomials that have only a break or `&&` between them.
    pub fn missing_comma(&self) -> Error {
        let end_of_last = self
            .behind(1)
            .map_or(self.here().from, |last| last.place.to);
        if self.mark(0) == Some(AND) {
            let place = Place {
                from: end_of_last,
                to: self.here().to,
            };
            let error = Error::parse("Separate equations with a comma, not with &&.");
            return error.at(self.here()).fixed_by("Use a comma", place, ",");
        }
        let message =
            "A comma is missing before this. If it is a factor of what stands before it, write *.";
        Error::parse(message).at(self.here()).fixed_by(
            "Add the comma",
            Place::point(end_of_last),
            ",",
        )
    }

    pub fn expect(&mut self, mark: char) -> Result<()> {
        if self.eat(mark) {
            Ok(())
        } else {
            Err(self.expected(&format!("“{}”", spelling(mark))))
        }
    }

    /// Fails unless the whole statement has been read.
    pub fn finish(&self) -> Result<()> {
        if self.is_done() {
            return Ok(());
        }
        match self
            .peek(0)
            .filter(|token| token.nesting() < 0)
            .and_then(Token::mark)
        {
            Some(bracket) => {
                Err(Error::parse(format!("This “{bracket}” closes nothing.")).at(self.here()))
            }
            None => Err(self.expected("an operator or the end of the statement")),
        }
    }

    /// Goes one level deeper. The caller restores `depth`.
    pub fn descend(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            return Err(Error::limit(format!(
                "Brackets and powers nest at most {MAX_NESTING} deep."
            ))
            .at(self.here()));
        }
        Ok(())
    }

    /// Reads something one level deeper.
    pub fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.descend()?;
        let result = read(self)?;
        self.depth -= 1;
        Ok(result)
    }

    /// Reads the items up to the partner of the next bracket, and tells whether there was a comma.
    pub fn bracketed(&mut self, item: &mut dyn FnMut(&mut Self) -> Result<()>) -> Result<bool> {
        let Some(opener) = self.mark(0).filter(|_| self.is_at_bracket()) else {
            return Err(self.expected("a bracket"));
        };
        let place = self.here();
        let close = closer(opener);
        let unclosed = || {
            Error::parse(format!(
                "This “{opener}” is never closed: it needs a “{close}”."
            ))
            .at(place)
        };
        self.at += 1;
        let mut has_comma = false;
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

    /// Lists the tokens from `ahead` on that lie in no inner bracket, up to the end of this one.
    pub fn outer_tokens(&self, ahead: usize) -> impl Iterator<Item = &'a Token> + use<'a> {
        let rest = self.tokens.iter().skip(self.at + ahead);
        let with_depths = rest.scan(0, |depth, token| {
            let before = *depth;
            *depth += token.nesting();
            (*depth >= 0).then_some((before.max(*depth), token))
        });
        with_depths
            .filter(|(depth, _)| *depth == 0)
            .map(|(_, token)| token)
    }

    /// Tells whether the item that starts `ahead` has a mark outside any inner bracket, or ends in
    /// it.
    pub fn item_has(&self, ahead: usize, wanted: char) -> bool {
        let mut marks = self.outer_tokens(ahead).filter_map(Token::mark);
        marks.find(|&mark| mark == wanted || mark == ',') == Some(wanted)
    }

    /// Counts the tokens from the bracket that is `ahead` through its partner.
    pub fn bracket_length(&self, ahead: usize) -> Option<usize> {
        let mut depth = 0;
        let partner = self.tokens.iter().skip(self.at + ahead).position(|token| {
            depth += token.nesting();
            depth <= 0
        });
        partner.map(|at| at + 1)
    }
}
