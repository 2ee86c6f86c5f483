//! The tokens that the lexer makes.

use crate::place::Place;

// A mark of several characters is kept as one character.
/// This is `:=`.
pub const DEFINE: char = '≔';
/// This is CoCoA's `::=`.
pub const DECLARE: char = '⩴';
/// This is `==`.
pub const EQUALS: char = '≡';
/// This is `..` or `...`.
pub const DOTS: char = '…';
/// This is `=>` or `->`.
pub const ARROW: char = '⇒';
/// This is LaTeX's `\frac`.
pub const FRACTION: char = '⁄';
/// This is `//`, where it is no comment.
pub const SLASHES: char = '⫽';
/// This is Mathematica's `/.`.
pub const REPLACE: char = '↦';
/// This is `&&`.
pub const AND: char = '⋀';
/// This is the word `mod`, where it computes modulo a prime.
pub const MODULO: char = '⦼';
/// This is `<`, where it compares and is no bracket.
pub const LESS: char = '⋖';
/// This is `>`, where it compares and is no bracket.
pub const GREATER: char = '⋗';

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// A number has digits, and perhaps a point, an exponent after `e` or a denominator after `/`.
    Number(String),
    Word(String),
    /// This is what stood between quotation marks.
    Text(String),
    Mark(char),
    /// This is the prompt of another system, with its digits left out.
    Prompt(&'static str),
    Newline,
}

/// A gap is the blank before a token.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub enum Gap {
    #[default]
    None,
    Space,
    /// This is a tab, or two or more spaces.
    Wide,
    /// This is a line break, or LaTeX's `\quad` or `\\`.
    Break,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub place: Place,
    pub gap: Gap,
}

impl Token {
    pub fn mark(&self) -> Option<char> {
        if let Kind::Mark(mark) = self.kind {
            Some(mark)
        } else {
            None
        }
    }

    pub fn word(&self) -> Option<&str> {
        if let Kind::Word(word) = &self.kind {
            Some(word)
        } else {
            None
        }
    }

    pub fn number(&self) -> Option<&str> {
        if let Kind::Number(number) = &self.kind {
            Some(number)
        } else {
            None
        }
    }

    pub fn text(&self) -> Option<&str> {
        if let Kind::Text(text) = &self.kind {
            Some(text)
        } else {
            None
        }
    }

    /// Gives 1 for an opening bracket, -1 for a closing one, and 0 for anything else.
    pub fn nesting(&self) -> isize {
        match self.mark() {
            Some('(' | '[' | '{' | '<') => 1,
            Some(')' | ']' | '}' | '>') => -1,
            _ => 0,
        }
    }

    /// Tells whether an operand can end with this token.
    pub fn ends_operand(&self) -> bool {
        matches!(self.kind, Kind::Number(_) | Kind::Word(_) | Kind::Text(_)) || self.nesting() < 0
    }
}

/// Gives the partner of an opening bracket.
pub fn closer(opener: char) -> char {
    match opener {
        '(' => ')',
        '[' => ']',
        '{' => '}',
        _ => '>',
    }
}

/// Writes a mark as it is typed.
pub fn spelling(mark: char) -> String {
    match mark {
        DEFINE => ":=".into(),
        DECLARE => "::=".into(),
        EQUALS => "==".into(),
        DOTS => "..".into(),
        ARROW => "=>".into(),
        FRACTION => "\\frac".into(),
        SLASHES => "//".into(),
        REPLACE => "/.".into(),
        AND => "&&".into(),
        MODULO => "mod".into(),
        LESS => "<".into(),
        GREATER => ">".into(),
        '\'' | '\\' => mark.into(),
        _ => mark.escape_debug().to_string(),
    }
}

/// Tells whether a word is in a list of words that has spaces between them.
pub fn is_among(word: &str, words: &str) -> bool {
    words.split(' ').any(|known| known == word)
}
