//! A student's answer: the second argument of `check`, or what is typed in the field of a card.

use super::parser::{Context, Parser};
use crate::dialects::DIALECTS;
use crate::document::RingSyntax;
use crate::error::{Error, Result};
use crate::lex::{lex, token::is_among};
use crate::library::Library;
use crate::limits::MAX_RUN_LENGTH;
use crate::place::Source;
use crate::scope::{DeclaredRing, Piece, Scope};
use crate::split::sentences;
use crate::tree::{Bracket, Expr, Form};
use std::rc::Rc;

/// An answer may be one of these words.
const WORDS: &str = "true false yes no none";
/// A typed answer has at most this many characters.
const LONGEST_REPLY: usize = 20_000;

/// Reads an answer that was typed apart from any sheet. It may use these variables and no
/// operation, and a list needs no brackets.
pub fn read_reply(text: &str, variables: &[String], library: &Library) -> Result<Expr> {
    if text.chars().nth(LONGEST_REPLY).is_some() {
        return Err(Error::limit(format!(
            "An answer has at most {LONGEST_REPLY} characters."
        )));
    }
    let dialect = &DIALECTS[0];
    let source = Source::new(text);
    let lexed = lex(&source, &dialect.conventions, false);
    let [sentence] = &sentences(&lexed.tokens, &dialect.conventions, &source)[..] else {
        return Err(Error::parse(
            "Type one answer. Put commas between the items of a list.",
        ));
    };
    let syntax = RingSyntax {
        variables: variables.to_vec(),
        ..RingSyntax::default()
    };
    let mut scope = Scope::default();
    scope.enter(
        Rc::new(DeclaredRing {
            statement: 0,
            syntax,
        }),
        0,
        false,
    );
    let mut parser = Parser::new(Context { library, dialect }, &sentence.tokens, &mut scope);
    let reply = parser.whole_reply()?;
    if reply.has_call() {
        return Err(Error::mismatch("Type the answer itself, and no operation."));
    }
    Ok(reply)
}

impl Parser<'_> {
    fn whole_reply(&mut self) -> Result<Expr> {
        let start = self.here();
        let mut items = vec![self.word_or_expression()?];
        while self.eat(',') {
            items.push(self.expression()?);
        }
        self.finish()?;
        if items.len() == 1 {
            return Ok(items.remove(0));
        }
        Ok(Expr::new(
            self.list(Bracket::Gathered, items)?,
            self.since(start),
        ))
    }

    /// Reads an argument that is an answer.
    ///
    /// A result may have variables of its own, such as the s of a Hilbert polynomial. So a letter
    /// that the sheet does not know is a variable here. It does not join the sheet's ring, since an
    /// answer must not change the question.
    pub fn reply(&mut self) -> Result<Expr> {
        let start = self.at;
        self.skip_item();
        let tokens = &self.tokens[start..self.at];
        self.at = start;
        let mut letters: Vec<String> = Vec::new();
        for word in tokens.iter().filter_map(|token| token.word()) {
            for letter in self.unknown_letters(word) {
                if !letters.contains(&letter) {
                    letters.push(letter);
                }
            }
        }
        self.with_variables(&letters, Self::word_or_expression)
    }

    /// Lists the letters of a word, each with its index, that have no meaning yet.
    fn unknown_letters(&self, word: &str) -> Vec<String> {
        let is_operation = word.len() > 1 && self.is_callable(word);
        let is_product = |pieces: Vec<Piece>| {
            pieces
                .iter()
                .all(|piece| piece.exponent.is_none() && self.scope.knows(&piece.word))
        };
        if word.len() > MAX_RUN_LENGTH
            || is_operation
            || is_among(&word.to_ascii_lowercase(), WORDS)
            || self.scope.split(word).is_some_and(is_product)
        {
            return Vec::new();
        }
        let pieces = Scope::default().split(word).unwrap_or_default();
        let letters = pieces.into_iter().map(|piece| piece.word);
        letters.filter(|letter| !self.scope.knows(letter)).collect()
    }

    fn word_or_expression(&mut self) -> Result<Expr> {
        let stands_alone = self.peek(1).is_none_or(|next| next.nesting() < 0);
        let word = self.word(0).filter(|word| !self.scope.knows(word));
        match word {
            Some(word) if stands_alone && self.is_word(0, WORDS) => {
                let place = self.here();
                self.at += 1;
                Ok(Expr::new(Form::Text(word.to_ascii_lowercase()), place))
            }
            _ => self.expression(),
        }
    }
}
