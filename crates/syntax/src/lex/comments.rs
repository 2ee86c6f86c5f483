//! Comments, prompts and lines of output: the parts of a pasted script that say nothing.

use super::characters::is_letter;
use super::cursor::Lexer;
use super::token::{Gap, Kind, Token};
use crate::conventions::{Dashes, Hash, Slashes};
use crate::document::Comment;

/// In these patterns, `#` stands for a number.
const PROMPTS: [&str; 10] = [
    "sage:", "....:", ">>>", "...:", "[>", "In[#]:=", "In[#] :=", "In [#]:", "i# : ", "/**/",
];
const OUTPUT_LABELS: [&str; 4] = ["Out[#]", "o# = ", "o# : ", "_[#]="];
const BLOCK_COMMENTS: [(&str, &str); 3] = [("/*", "*/"), ("-*", "*-"), ("(*", "*)")];
/// The end of a block comment is sought this far, so that many unclosed ones take little time.
const LONGEST_BLOCK_COMMENT: usize = 100_000;

impl Lexer<'_> {
    /// Reads the prompt at the start of a line, and passes over a line of output.
    pub fn prompt(&mut self) {
        let line_start = self.at;
        self.take_while(|character| character == ' ');
        self.start = self.at;
        if let Some(prompt) = PROMPTS
            .into_iter()
            .find(|pattern| self.eat_pattern(pattern))
        {
            self.is_transcript |= prompt.contains('#');
            self.push(Kind::Prompt(prompt));
            self.gap = Gap::Break;
        } else if self.open_angles == 0 && self.eat("> ") {
            self.is_transcript = true;
        } else if self.is_transcript
            && OUTPUT_LABELS
                .into_iter()
                .any(|pattern| self.eat_pattern(pattern))
        {
            self.take_while(|_| true);
            self.lexed.comment_places.push(self.place_from(self.start));
        } else {
            self.at = line_start;
        }
    }

    fn eat_pattern(&mut self, pattern: &str) -> bool {
        let before = self.at;
        let is_found = match pattern.split_once('#') {
            Some((opening, closing)) => {
                self.eat(opening)
                    && !self.take_while(|c| c.is_ascii_digit()).is_empty()
                    && self.eat(closing)
            }
            None => self.eat(pattern),
        };
        if !is_found {
            self.at = before;
        }
        is_found
    }

    /// Passes over a comment, if one starts here.
    pub fn comment(&mut self) -> bool {
        let is_found = self.block_comment() || self.line_comment();
        if is_found {
            self.lexed.comment_places.push(self.place_from(self.start));
        }
        is_found
    }

    fn block_comment(&mut self) -> bool {
        let Some((opening, closing)) = BLOCK_COMMENTS
            .into_iter()
            .find(|(opening, _)| self.looks_at(opening))
        else {
            return false;
        };
        if self.last().is_some() && self.gap == Gap::None && opening != "(*" {
            return false;
        }
        let mut pairs = self.text[self.at + 2..]
            .windows(2)
            .take(LONGEST_BLOCK_COMMENT);
        let Some(length) = pairs.position(|pair| pair.iter().copied().eq(closing.chars())) else {
            return false;
        };
        self.at += length + 4;
        true
    }

    fn line_comment(&mut self) -> bool {
        let is_alone = self.last().is_none();
        let last_mark = self.last().and_then(Token::mark);
        let is_after_statement = is_alone || last_mark == Some(';');
        let mark = self.peek(0);
        let is_doubled = self.peek(1) == mark;
        let is_guess = match mark {
            '#' if !self.is_hash_an_operator() => false,
            '%' if is_after_statement && self.conventions.last_value != Some("%") => false,
            '/' if is_doubled
                && (is_after_statement || self.conventions.slashes == Slashes::Comment) =>
            {
                false
            }
            '/' if is_doubled && self.conventions.slashes == Slashes::Guessed => true,
            '-' if is_doubled && self.conventions.dashes == Dashes::Comment => false,
            '-' if is_doubled && is_after_statement && self.peek(2) != '(' => false,
            '-' if is_doubled
                && self.conventions.dashes == Dashes::Guessed
                && self.do_dashes_stand_apart() =>
            {
                true
            }
            _ => return false,
        };
        if is_guess {
            let after = self.last().map_or(0, |last| last.place.to);
            self.lexed.guesses.push((
                after,
                format!("What follows {mark}{mark} was read as a comment."),
            ));
        }
        self.at += if matches!(mark, '-' | '/') { 2 } else { 1 };
        self.eat(" ");
        let text_start = self.at;
        self.take_while(|_| true);
        if is_alone {
            let comment = Comment {
                place: self.place_from(self.start),
                text: self.place_from(text_start),
            };
            self.lexed.comments.push(comment);
        }
        true
    }

    fn do_dashes_stand_apart(&self) -> bool {
        self.gap > Gap::None && matches!(self.peek(2), ' ' | '\n')
    }

    /// Tells `G#0` and `n = #G` from a comment.
    fn is_hash_an_operator(&self) -> bool {
        if self.conventions.hash != Hash::IndexOrLength {
            return false;
        }
        let Some(last) = self.last().filter(|last| last.mark() != Some(';')) else {
            return self.is_at_lone_length();
        };
        let next = self.peek(1);
        if last.ends_operand() {
            self.gap == Gap::None && (next.is_ascii_digit() || matches!(next, '-' | '('))
        } else {
            is_letter(next) && last.mark() != Some(',')
        }
    }

    /// A whole statement such as `#G` or `#basis;` asks for a length, and `#todo` is a comment.
    fn is_at_lone_length(&self) -> bool {
        let letters = (1..)
            .take_while(|&ahead| self.peek(ahead).is_ascii_alphanumeric())
            .count();
        let after = self.peek(letters + 1);
        let is_short_name = letters <= 2 && self.peek(1).is_ascii_uppercase();
        is_letter(self.peek(1)) && (after == ';' || (is_short_name && after.is_control()))
    }
}
