//! The lexer turns characters into tokens.
//!
//! Nothing fails here: an unknown character is a mark that the parser will refuse.

#[rustfmt::skip]
pub mod characters;
mod comments;
mod comparisons;
mod cursor;
mod latex;
mod literals;
pub mod token;

pub use cursor::Lexed;

use crate::conventions::Conventions;
use crate::place::Source;
use characters::{is_letter, superscript, vulgar_fraction};
use cursor::Lexer;
use token::{AND, ARROW, DECLARE, DEFINE, DOTS, EQUALS, Gap, Kind, REPLACE, SLASHES};

/// A longer mark stands before any shorter one that it starts with.
const LONG_MARKS: [(&str, char); 11] = [
    ("**", '^'),
    ("::=", DECLARE),
    (":=", DEFINE),
    ("==", EQUALS),
    ("...", DOTS),
    ("..", DOTS),
    ("=>", ARROW),
    ("->", ARROW),
    ("→", ARROW),
    ("//", SLASHES),
    ("&&", AND),
];

/// Makes the tokens of a sheet. `2e3` is one number if `is_scientific`.
pub fn lex(source: &Source, conventions: &Conventions, is_scientific: bool) -> Lexed {
    let mut lexer = Lexer::new(source, conventions, is_scientific);
    lexer.prompt();
    while lexer.at < lexer.text.len() {
        lexer.start = lexer.at;
        lexer.token();
    }
    comparisons::mark(&mut lexer.lexed.tokens);
    lexer.lexed
}

impl Lexer<'_> {
    fn token(&mut self) {
        let character = self.peek(0);
        match character {
            '\n' => {
                self.at += 1;
                self.push(Kind::Newline);
                self.gap = Gap::Break;
                self.prompt();
            }
            ' ' | '\t' => {
                let blank = self.take_while(|character| matches!(character, ' ' | '\t'));
                self.widen_gap(if blank == " " { Gap::Space } else { Gap::Wide });
            }
            '\u{1b}' if self.colour_code() => {}
            '$' if self.conventions.dollar_repeats && self.follows_operand() => self.mark(),
            '&' if self.peek(1) == '&' && self.peek(2) != '=' => self.mark(),
            // LaTeX has these for layout.
            '$' | '&' | '~' => {
                self.at += 1;
                self.widen_gap(Gap::Space);
            }
            '0'..='9' => self.number(),
            '.' if self.peek(1).is_ascii_digit() => self.number(),
            _ if is_letter(character) => self.word(),
            '\\' => self.latex_command(),
            '\'' | '"' if !self.follows_operand() || self.gap > Gap::None => {
                self.quotation(character)
            }
            _ if self.comment() => {}
            _ if superscript(character).is_some() => self.superscripts(),
            _ if vulgar_fraction(character).is_some() => self.number(),
            _ => self.mark(),
        }
    }

    fn mark(&mut self) {
        let mark = if !self.peek(2).is_ascii_digit() && self.eat("/.") {
            REPLACE
        } else if let Some((_, mark)) = LONG_MARKS.iter().find(|(text, _)| self.eat(text)) {
            *mark
        } else {
            self.at += 1;
            self.text[self.start]
        };
        match mark {
            '<' => self.open_angles += 1,
            '>' => self.open_angles = self.open_angles.saturating_sub(1),
            _ => {}
        }
        self.push(Kind::Mark(mark));
    }

    /// Passes over a terminal's code for a colour, which comes along with copied output.
    fn colour_code(&mut self) -> bool {
        let is_setting = |ahead: &usize| matches!(self.peek(*ahead), '0'..='9' | ';');
        let length = 2 + (2..).take_while(is_setting).count();
        let is_code = self.peek(1) == '[' && self.peek(length) == 'm';
        if is_code {
            self.at += length + 1;
        }
        is_code
    }

    fn quotation(&mut self, quote: char) {
        const LONGEST_QUOTATION: usize = 400;
        let mut rest_of_line = (1..LONGEST_QUOTATION).take_while(|&ahead| self.peek(ahead) != '\n');
        let Some(length) = rest_of_line.find(|&ahead| self.peek(ahead) == quote) else {
            return self.mark();
        };
        let text = self.text[self.at + 1..self.at + length].iter().collect();
        self.at += length + 1;
        self.push(Kind::Text(text));
    }
}
