//! From characters to tokens. Nothing fails here: an unknown character is a mark that the parser will refuse.

use super::characters::{is_invisible, is_letter, plain, subscript, superscript, vulgar_fraction};
use super::token::{ARROW, DEFINE, DOTS, EQUALS, Kind, Token};
use super::{Place, Source};

#[derive(Default)]
pub struct Lexed {
    pub tokens: Vec<Token>,
    /// Comments that have a line to themselves, each with the place of its text.
    pub comments: Vec<(Place, Place)>,
    /// Readings that were guesses, each at the end of the token that it concerns.
    pub guesses: Vec<(usize, String)>,
}

pub struct Lexer {
    /// The visible characters in plain form, and where each is in the source.
    text: Vec<char>,
    origins: Vec<usize>,
    pub(super) at: usize,
    start: usize,
    pub(super) spaced: bool,
    open_angles: usize,
    /// Whether `2e3` is a number, as it is unless a ring declares e.
    scientific: bool,
    lexed: Lexed,
}

pub fn lex(source: &Source, scientific: bool) -> Lexed {
    let visible = || {
        source
            .characters
            .iter()
            .enumerate()
            .filter(|(_, character)| !is_invisible(**character))
    };
    let (text, origins) = (
        visible().map(|(_, &c)| plain(c)).collect(),
        visible().map(|(at, _)| at).collect(),
    );
    let mut lexer = Lexer {
        text,
        origins,
        at: 0,
        start: 0,
        spaced: false,
        open_angles: 0,
        scientific,
        lexed: Lexed::default(),
    };
    lexer.skip_prompt();
    while lexer.at < lexer.text.len() {
        lexer.start = lexer.at;
        lexer.token();
    }
    lexer.lexed
}

impl Lexer {
    /// Past the end, the text is line ends.
    pub(super) fn peek(&self, ahead: usize) -> char {
        self.text.get(self.at + ahead).copied().unwrap_or('\n')
    }

    fn looks_at(&self, text: &str) -> bool {
        text.chars()
            .enumerate()
            .all(|(ahead, character)| self.peek(ahead) == character)
    }

    pub(super) fn eat(&mut self, text: &str) -> bool {
        let found = self.looks_at(text);
        self.at += if found { text.chars().count() } else { 0 };
        found
    }

    pub(super) fn take_while(&mut self, test: fn(char) -> bool) -> String {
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

    fn take_mapped(&mut self, map: fn(char) -> Option<char>) -> String {
        let mut taken = String::new();
        while let Some(character) = map(self.peek(0)) {
            taken.push(character);
            self.at += 1;
        }
        taken
    }

    fn place_from(&self, start: usize) -> Place {
        let last = self.origins.len() - 1;
        let to = self.origins[(self.at - 1).min(last)] + 1;
        Place {
            from: if start < self.at {
                self.origins[start.min(last)]
            } else {
                to
            },
            to,
        }
    }

    pub(super) fn push(&mut self, kind: Kind) {
        let place = self.place_from(self.start);
        self.lexed.tokens.push(Token {
            kind,
            place,
            spaced: std::mem::take(&mut self.spaced),
        });
    }

    fn last(&self) -> Option<&Token> {
        self.lexed
            .tokens
            .last()
            .filter(|token| token.kind != Kind::Newline)
    }

    fn token(&mut self) {
        let character = self.peek(0);
        let follows_operand = self
            .last()
            .is_some_and(|last| last.mark().is_none() || last.nesting() < 0);
        match character {
            '\n' => {
                self.at += 1;
                self.push(Kind::Newline);
                self.spaced = true;
                self.skip_prompt();
            }
            ' ' | '$' | '&' | '~' => (self.at, self.spaced) = (self.at + 1, true),
            '0'..='9' => self.number(),
            '.' if self.peek(1).is_ascii_digit() => self.number(),
            _ if is_letter(character) => self.word(String::new()),
            '\\' => self.latex_command(),
            '\'' | '"' if !follows_operand || self.spaced => self.quotation(character),
            _ if self.comment() => {}
            _ if superscript(character).is_some() => self.superscripts(),
            _ if vulgar_fraction(character).is_some() => self.number(),
            _ => self.mark(),
        }
    }

    fn mark(&mut self) {
        let pairs = [
            ("**", '^'),
            (":=", DEFINE),
            ("==", EQUALS),
            ("...", DOTS),
            ("..", DOTS),
            ("=>", ARROW),
        ];
        let mark = pairs
            .iter()
            .find(|(text, _)| self.eat(text))
            .map(|(_, mark)| *mark)
            .unwrap_or_else(|| {
                self.at += 1;
                self.text[self.start]
            });
        match mark {
            '<' => self.open_angles += 1,
            '>' => self.open_angles = self.open_angles.saturating_sub(1),
            _ => {}
        }
        self.push(Kind::Mark(mark));
    }

    /// The prompts of Sage, Python, Singular and Macaulay2.
    fn skip_prompt(&mut self) {
        let start = self.at;
        self.take_while(|character| character == ' ');
        if self.eat("sage:")
            || self.eat("....:")
            || self.eat(">>>")
            || (self.open_angles == 0 && self.eat("> "))
        {
            return;
        }
        if !(self.eat("i")
            && !self.take_while(|c| c.is_ascii_digit()).is_empty()
            && self.eat(" : "))
        {
            self.at = start;
        }
    }

    fn comment(&mut self) -> bool {
        let alone = self.last().is_none();
        if let Some(end) = [("/*", "*/"), ("-*", "*-")]
            .iter()
            .find(|(open, _)| self.looks_at(open))
            .map(|pair| pair.1)
            && (alone || self.spaced)
        {
            let closes = |pair: &[char]| pair.iter().copied().eq(end.chars());
            let length = self.text[self.at + 2..]
                .windows(2)
                .take(100_000)
                .position(closes);
            self.at += length.map_or(0, |length| length + 4);
            return length.is_some();
        }
        let ended = alone || self.last().and_then(Token::mark) == Some(';');
        let apart = self.spaced && matches!(self.peek(2), ' ' | '\n');
        let dashes = self.looks_at("--") && (apart || (ended && self.peek(2) != '('));
        if !(self.looks_at("#") || self.looks_at("//") || dashes || (ended && self.looks_at("%"))) {
            return false;
        }
        let mark = self.peek(0);
        if mark != '#' && !ended {
            let after = self.last().map_or(0, |last| last.place.to);
            self.lexed.guesses.push((
                after,
                format!("What follows {mark}{mark} was read as a comment."),
            ));
        }
        self.at += if matches!(mark, '-' | '/') { 2 } else { 1 };
        self.eat(" ");
        let text = self.at;
        self.take_while(|_| true);
        if alone {
            self.lexed
                .comments
                .push((self.place_from(self.start), self.place_from(text)));
        }
        true
    }

    fn quotation(&mut self, quote: char) {
        let length = (1..400)
            .take_while(|&ahead| self.peek(ahead) != '\n')
            .find(|&ahead| self.peek(ahead) == quote);
        let Some(length) = length else {
            return self.mark();
        };
        let text = self.text[self.at + 1..self.at + length].iter().collect();
        self.at += length + 1;
        self.push(Kind::Text(text));
    }

    fn number(&mut self) {
        let digits: fn(char) -> bool = |character| character.is_ascii_digit();
        let mut number = self.take_while(digits);
        if let Some((top, bottom)) = vulgar_fraction(self.peek(0))
            && let Ok(whole) = format!("0{number}").parse::<u32>()
        {
            self.at += 1;
            return self.push(Kind::Number(format!(
                "{}/{bottom}",
                u64::from(whole) * bottom as u64 + top as u64
            )));
        }
        if self.peek(0) == '.' && self.peek(1) != '.' && !is_letter(self.peek(1)) {
            self.at += 1;
            number = format!("{number}.{}", self.take_while(digits));
        }
        let is_exponent = self.last().and_then(Token::mark) == Some('^');
        let signed = usize::from(matches!(self.peek(1), '+' | '-'));
        if self.scientific
            && !is_exponent
            && matches!(self.peek(0), 'e' | 'E')
            && digits(self.peek(1 + signed))
        {
            let sign = if self.peek(1) == '-' { "-" } else { "" };
            self.at += 1 + signed;
            number = format!("{number}e{sign}{}", self.take_while(digits));
        }
        self.push(Kind::Number(number));
    }

    /// A run of letters and digits. An index in braces or in small characters ends it.
    pub(super) fn word(&mut self, mut word: String) {
        let is_part: fn(char) -> bool =
            |character| is_letter(character) || character.is_ascii_digit();
        loop {
            word += &self.take_while(is_part);
            if self.peek(0) == '_' && is_part(self.peek(1)) {
                word.push('_');
                self.at += 1;
            } else {
                break;
            }
        }
        self.word_with_index(word);
    }

    pub(super) fn word_with_index(&mut self, mut word: String) {
        let before = self.at;
        let mut index = self.take_mapped(subscript);
        if self.eat("_{") {
            index = self
                .take_while(|c| is_letter(c) || c.is_ascii_digit() || c == ',' || c == ' ')
                .replace([' ', ','], "");
            if !self.eat("}") {
                (self.at, index) = (before, String::new());
            }
        } else if self.peek(0) == '_' && (self.peek(1).is_ascii_digit() || is_letter(self.peek(1)))
        {
            self.at += 1;
            index = self.take_while(|c| c.is_ascii_digit());
            if index.is_empty() {
                index.push(self.peek(0));
                self.at += 1;
            }
        }
        if !index.is_empty() {
            word = format!("{word}_{index}");
        }
        self.push(Kind::Word(word));
    }

    /// An exponent, or with a slash and subscripts a fraction.
    fn superscripts(&mut self) {
        let raised = self.take_mapped(superscript);
        let is_whole = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        if is_whole(&raised)
            && self.peek(0) == '/'
            && subscript(self.peek(1)).is_some_and(|c| c.is_ascii_digit())
        {
            self.at += 1;
            let lowered =
                self.take_mapped(|character| subscript(character).filter(char::is_ascii_digit));
            return self.push(Kind::Number(format!("{raised}/{lowered}")));
        }
        self.push(Kind::Mark('^'));
        self.push(Kind::Mark('('));
        let mut rest = raised.as_str();
        while let Some(first) = rest.chars().next() {
            let length = rest.bytes().take_while(u8::is_ascii_digit).count().max(1);
            self.push(match first {
                '0'..='9' => Kind::Number(rest[..length].into()),
                'a'..='z' => Kind::Word(first.into()),
                _ => Kind::Mark(first),
            });
            rest = &rest[length..];
        }
        self.push(Kind::Mark(')'));
    }
}
