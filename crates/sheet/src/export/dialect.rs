//! One ring, as another system writes it and its polynomials.

use super::systems::System;
use crate::show::Show;
use staircase_algebra::{Order, Polynomial, Ring};
use staircase_syntax::GREEK;

pub struct Dialect {
    pub system: &'static System,
    pub ring: Ring,
    order: String,
}

/// Puts values for `#1`, `#V` and the like, in one pass, so that no value is read as a template.
pub fn fill(template: &str, value: &dyn Fn(char) -> Option<String>) -> String {
    let (mut out, mut characters) = (String::new(), template.chars().peekable());
    while let Some(character) = characters.next() {
        match characters
            .peek()
            .filter(|_| character == '#')
            .and_then(|&key| value(key))
        {
            Some(text) => {
                characters.next();
                out += &text;
            }
            None => out.push(if character == '¶' { '\n' } else { character }),
        }
    }
    out
}

impl Dialect {
    pub fn new(system: &'static System, ring: &Ring) -> Self {
        let mut dialect = Self {
            system,
            ring: ring.clone(),
            order: String::new(),
        };
        let named = [
            (Order::LEX, "lex"),
            (Order::GRLEX, "grlex"),
            (Order::GREVLEX, "grevlex"),
        ];
        let order = match named.iter().find(|(order, _)| order == ring.order()) {
            Some((_, key)) => dialect.say(key, &[]),
            None => {
                let row = |row: &Vec<i32>| {
                    dialect.say(
                        "row",
                        &[row.iter().map(i32::to_string).collect::<Vec<_>>().join(",")],
                    )
                };
                let rows = ring
                    .order()
                    .independent_rows(ring.arity(), ring.field())
                    .unwrap_or_default();
                dialect.say(
                    "matrix",
                    &[rows.iter().filter_map(row).collect::<Vec<_>>().join(", ")],
                )
            }
        };
        dialect.order = order.unwrap_or_default();
        dialect
    }

    /// A letter with digits is kept. Any other name could be one of the system's own, and gets a prefix.
    pub fn name(&self, name: &str) -> String {
        let plain: String = name.chars().filter(|&character| character != '_').collect();
        let stem = plain.trim_end_matches(|character: char| character.is_ascii_digit());
        if stem.len() == 1 && !self.system.reserved.contains(stem) {
            return plain;
        }
        let ascii = |character: char| match GREEK.iter().find(|(_, letter)| *letter == character) {
            Some((word, _)) => (*word).into(),
            None if character.is_ascii() => character.to_string(),
            None => format!("U{:x}", u32::from(character)),
        };
        format!("my{}", plain.chars().map(ascii).collect::<String>())
    }

    fn names(&self, names: &[String]) -> String {
        names
            .iter()
            .map(|name| self.name(name))
            .collect::<Vec<_>>()
            .join(",")
    }

    /// Our own way of writing it suits them all, but for the names.
    pub fn polynomial(&self, f: &Polynomial) -> String {
        let (text, mut out) = (f.text(), String::new());
        let is_part = |character: char| character.is_alphanumeric() || character == '_';
        for piece in text.split_inclusive(|character| !is_part(character)) {
            let word = piece.trim_end_matches(|character| !is_part(character));
            out += &if word.starts_with(char::is_alphabetic) {
                self.name(word)
            } else {
                word.into()
            };
            out += &piece[word.len()..];
        }
        out
    }

    /// A phrase with its arguments, if the system has it.
    pub fn say(&self, key: &str, arguments: &[String]) -> Option<String> {
        let field = self.ring.field();
        Some(fill(self.system.phrase(key)?, &|key| match key {
            '1'..='3' => arguments.get(key as usize - '1' as usize).cloned(),
            'K' => arguments.first().cloned(),
            'V' => Some(self.names(self.ring.names())),
            'N' => Some(self.ring.arity().to_string()),
            'O' => Some(self.order.clone()),
            'P' => Some(field.characteristic().to_string()),
            'G' => Some(self.names(field.names())),
            'M' => field
                .minimal_polynomial()
                .map(|minimal| self.polynomial(&minimal)),
            _ => None,
        }))
    }

    /// The lines that set the ring up.
    pub fn declaration(&self) -> Option<Vec<String>> {
        let field = self.ring.field();
        let mut ground = self.say(
            if field.characteristic() == 0 {
                "QQ"
            } else {
                "GF"
            },
            &[],
        )?;
        if !field.is_prime_field() {
            ground = self.say(
                if field.has_parameters() {
                    "parameters"
                } else {
                    "algebraic"
                },
                &[ground],
            )?;
        }
        let mut lines = vec![self.say("ring", &[ground])?];
        lines.extend(
            field
                .minimal_polynomial()
                .and_then(|_| self.say("after_algebraic", &[])),
        );
        lines.extend(
            field
                .names()
                .iter()
                .filter_map(|name| self.say("generator", &[self.name(name)])),
        );
        Some(lines)
    }
}
