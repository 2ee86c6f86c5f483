//! The lexer's place among the characters of a sheet.

use super::characters::{is_invisible, plain};
use super::token::{Gap, Kind, Token};
use crate::conventions::Conventions;
use crate::document::Comment;
use crate::place::{Place, Source};

/// This is what the lexer makes of a sheet.
#[derive(Default)]
pub struct Lexed {
    pub tokens: Vec<Token>,
    /// These comments have a line to themselves.
    pub comments: Vec<Comment>,
    /// These are the places of all comments.
    pub comment_places: Vec<Place>,
    /// Each guess comes with the end of the token that it concerns.
    pub guesses: Vec<(usize, String)>,
}

pub struct Lexer<'a> {
    pub conventions: &'a Conventions,
    /// These are the visible characters, in plain form.
    pub text: Vec<char>,
    /// This tells where each of them is in the source.
    origins: Vec<usize>,
    pub at: usize,
    /// The token being read starts here.
    pub start: usize,
    /// This is the blank since the last token.
    pub gap: Gap,
    /// While an ideal is open, a `>` at the start of a line is no prompt.
    pub open_angles: usize,
    /// `2e3` is a number, unless the sheet has a variable e.
    pub is_scientific: bool,
    /// After a numbered prompt, the lines of output are passed over.
    pub is_transcript: bool,
    pub lexed: Lexed,
}

impl<'a> Lexer<'a> {
    pub fn new(source: &Source, conventions: &'a Conventions, is_scientific: bool) -> Self {
        let mut text = Vec::new();
        let mut origins = Vec::new();
        for (at, &character) in source.characters.iter().enumerate() {
            // Windows ends a line with two characters, and they are one line break.
            let is_first_half = character == '\r' && source.characters.get(at + 1) == Some(&'\n');
            if !is_invisible(character) && !is_first_half {
                text.push(plain(character));
                origins.push(at);
            }
        }
        Self {
            conventions,
            text,
            origins,
            at: 0,
            start: 0,
            gap: Gap::None,
            open_angles: 0,
            is_scientific,
            is_transcript: false,
            lexed: Lexed::default(),
        }
    }

    /// Looks at a coming character. Past its end, the text is all line breaks.
    pub fn peek(&self, ahead: usize) -> char {
        self.text.get(self.at + ahead).copied().unwrap_or('\n')
    }

    pub fn looks_at(&self, text: &str) -> bool {
        text.chars()
            .enumerate()
            .all(|(ahead, character)| self.peek(ahead) == character)
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let is_found = self.looks_at(text);
        if is_found {
            self.at += text.chars().count();
        }
        is_found
    }

    /// Takes characters of this line while they pass a test.
    pub fn take_while(&mut self, test: fn(char) -> bool) -> String {
        let from = self.at;
        while self.peek(0) != '\n' && test(self.peek(0)) {
            self.at += 1;
        }
        self.text
            .get(from..self.at)
            .unwrap_or_default()
            .iter()
            .collect()
    }

    /// Takes characters while `map` has another form for them, and gives those forms.
    pub fn take_mapped(&mut self, map: fn(char) -> Option<char>) -> String {
        let mut taken = String::new();
        while let Some(character) = map(self.peek(0)) {
            taken.push(character);
            self.at += 1;
        }
        taken
    }

    /// Gives the place in the source from an earlier position to the present one.
    pub fn place_from(&self, start: usize) -> Place {
        let last = self.origins.len() - 1;
        let to = self.origins[(self.at - 1).min(last)] + 1;
        let from = if start < self.at {
            self.origins[start.min(last)]
        } else {
            to
        };
        Place { from, to }
    }

    pub fn push(&mut self, kind: Kind) {
        let place = self.place_from(self.start);
        let gap = std::mem::take(&mut self.gap);
        self.lexed.tokens.push(Token { kind, place, gap });
    }

    pub fn widen_gap(&mut self, gap: Gap) {
        if gap > self.gap {
            self.gap = gap;
        }
    }

    /// Gives the token before this one on the same line.
    pub fn last(&self) -> Option<&Token> {
        self.lexed
            .tokens
            .last()
            .filter(|token| !matches!(token.kind, Kind::Newline | Kind::Prompt(_)))
    }

    pub fn follows_operand(&self) -> bool {
        self.last().is_some_and(Token::ends_operand)
    }
}
