use super::Place;

/// Marks of several characters, each kept as one.
pub const DEFINE: char = '≔';
pub const EQUALS: char = '≡';
pub const DOTS: char = '…';
pub const ARROW: char = '⇒';
/// LaTeX's `\frac`.
pub const FRACTION: char = '⁄';

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// Digits, perhaps with a point, an exponent after `e`, or a denominator after `/`.
    Number(String),
    Word(String),
    /// Between quotation marks.
    Text(String),
    Mark(char),
    Newline,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub place: Place,
    /// Whether space comes before it.
    pub spaced: bool,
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

    /// +1 for an opening bracket, -1 for a closing one.
    pub fn nesting(&self) -> isize {
        match self.mark() {
            Some('(' | '[' | '{' | '<') => 1,
            Some(')' | ']' | '}' | '>') => -1,
            _ => 0,
        }
    }
}

pub fn closer(opener: char) -> char {
    match opener {
        '(' => ')',
        '[' => ']',
        '{' => '}',
        _ => '>',
    }
}

/// A mark as it is typed.
pub fn spelling(mark: char) -> String {
    match mark {
        DEFINE => ":=".into(),
        EQUALS => "==".into(),
        DOTS => "..".into(),
        ARROW => "=>".into(),
        FRACTION => "\\frac".into(),
        _ => mark
            .escape_debug()
            .to_string()
            .replace("\\'", "'")
            .replace("\\\\", "\\"),
    }
}
