//! Numbers, words and small raised characters.

use super::characters::{is_letter, subscript, superscript, vulgar_fraction};
use super::cursor::Lexer;
use super::token::{Kind, Token};

fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

fn is_word_part(character: char) -> bool {
    is_letter(character) || is_digit(character)
}

impl Lexer<'_> {
    pub fn number(&mut self) {
        let mut number = self.take_while(is_digit);
        if let Some((top, bottom)) = vulgar_fraction(self.peek(0))
            && let Ok(whole) = format!("0{number}").parse::<u32>()
        {
            self.at += 1;
            let numerator = u64::from(whole) * bottom as u64 + top as u64;
            return self.push(Kind::Number(format!("{numerator}/{bottom}")));
        }
        if self.peek(0) == '.' && self.peek(1) != '.' && !is_letter(self.peek(1)) {
            self.at += 1;
            number = format!("{number}.{}", self.take_while(is_digit));
        }
        let is_exponent = self.last().and_then(Token::mark) == Some('^');
        let sign_length = usize::from(matches!(self.peek(1), '+' | '-'));
        let has_scale = matches!(self.peek(0), 'e' | 'E') && is_digit(self.peek(1 + sign_length));
        if self.is_scientific && !is_exponent && has_scale {
            let sign = if self.peek(1) == '-' { "-" } else { "" };
            self.at += 1 + sign_length;
            number = format!("{number}e{sign}{}", self.take_while(is_digit));
        }
        self.push(Kind::Number(number));
    }

    /// Reads a run of letters and digits. An index in braces or in small characters ends it.
    pub fn word(&mut self) {
        let mut word = self.take_while(is_word_part);
        while self.peek(0) == '_' && is_word_part(self.peek(1)) {
            self.at += 1;
            word = format!("{word}_") + &self.take_while(is_word_part);
            if word.len() > crate::limits::MAX_RUN_LENGTH {
                break;
            }
        }
        self.word_with_index(word);
    }

    /// Pushes a word, with the index that follows it.
    pub fn word_with_index(&mut self, mut word: String) {
        let before = self.at;
        let mut index = self.take_mapped(subscript);
        if self.eat("_{") {
            let inside = self
                .take_while(|character| is_word_part(character) || matches!(character, ',' | ' '));
            index = inside.replace([' ', ','], "");
            if !self.eat("}") {
                self.at = before;
                index.clear();
            }
        } else if self.peek(0) == '_' && is_word_part(self.peek(1)) {
            self.at += 1;
            index = self.take_while(is_digit);
            if index.is_empty() {
                index.push(self.peek(0));
                self.at += 1;
            }
        }
        if !index.is_empty() {
            word = format!("{word}_{index}");
        }
        word += &self.primes_after(&word);
        let infix = self
            .conventions
            .infix_words
            .iter()
            .find(|(known, _)| *known == word);
        match infix {
            Some((_, mark)) if self.follows_operand() => self.push(Kind::Mark(*mark)),
            _ => self.push(Kind::Word(word)),
        }
    }

    /// Takes the primes of a name such as A' or B''. After a small letter a prime may mean a
    /// derivative, so it is left to be refused.
    fn primes_after(&mut self, word: &str) -> String {
        if !word.starts_with(char::is_uppercase)
            || word.chars().filter(|&c| is_letter(c)).count() > 1
        {
            return String::new();
        }
        let marks = self.take_while(|character| matches!(character, '\'' | '"'));
        marks.replace('"', "''")
    }

    /// Reads an exponent or, with a slash and subscripts, a fraction.
    pub fn superscripts(&mut self) {
        let raised = self.take_mapped(superscript);
        let has_denominator = self.peek(0) == '/' && subscript(self.peek(1)).is_some_and(is_digit);
        if raised.chars().all(is_digit) && has_denominator {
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
