//! The monomial order of a ring line, by any of its names.

use super::parser::Parser;
use super::syntax::{OrderSyntax, RingSyntax};
use super::token::Kind;
use crate::fault::{Fault, Result};

impl Parser<'_> {
    pub fn whole_number(&mut self) -> Result<i32> {
        let sign = if self.eat('-') { -1 } else { 1 };
        let Some(Kind::Number(number)) = self.peek(0).map(|token| &token.kind) else {
            return Err(self.expected("a whole number"));
        };
        let number: i32 = number
            .parse()
            .map_err(|_| self.expected("a whole number below 2^31"))?;
        self.at += 1;
        Ok(sign * number)
    }

    /// Rows of whole numbers in brackets, with or without more brackets around them.
    fn rows(&mut self, rows: &mut Vec<Vec<i32>>) -> Result<()> {
        let mut row = Vec::new();
        self.descend()?;
        self.bracketed(&mut |parser| match parser.mark(0) {
            Some('(' | '[' | '{') => parser.rows(rows),
            _ => parser.whole_number().map(|number| row.push(number)),
        })?;
        self.depth -= 1;
        rows.extend(Some(row).filter(|row| !row.is_empty()));
        Ok(())
    }

    pub fn order(&mut self, ring: &mut RingSyntax) -> Result<()> {
        let start = self.here();
        if matches!(self.mark(0), Some('(' | '{')) {
            let mut blocks = 0;
            self.descend()?;
            self.bracketed(&mut |parser| {
                // Singular's c and C order the components of vectors.
                if parser.eat_word("c") {
                    return Ok(());
                }
                blocks += 1;
                parser.order(ring)
            })?;
            let several = || {
                Fault::unsupported("Write an order of several blocks as matrix(...) or elim(k).")
            };
            return if blocks > 1 {
                Err(several().at(self.since(start)))
            } else {
                Ok(())
            };
        }
        let Some(Kind::Word(word) | Kind::Text(word)) = self.peek(0).map(|token| &token.kind)
        else {
            return Err(self.expected("a monomial order, such as lex"));
        };
        self.at += 1;
        let mut rows = Vec::new();
        match self.peek(0) {
            Some(token) if token.nesting() > 0 => self.rows(&mut rows)?,
            Some(token) if matches!(token.kind, Kind::Number(_)) => {
                rows.push(vec![self.whole_number()?])
            }
            _ => {}
        }
        ring.order_place = self.since(start);
        let is_whole_block = rows.is_empty() || rows == [[ring.variables.len() as i32]];
        ring.order = match (word.to_ascii_lowercase().as_str(), &rows[..]) {
            ("lex" | "lp" | "plex" | "lexicographic", _) if is_whole_block => OrderSyntax::Lex,
            ("grlex" | "deglex" | "glex", _) if is_whole_block => OrderSyntax::Grlex,
            ("dp", _) if is_whole_block && word == "Dp" => OrderSyntax::Grlex,
            ("grevlex" | "degrevlex" | "dp" | "tdeg", _) if is_whole_block => OrderSyntax::Grevlex,
            ("elim" | "eliminate", [row]) if row.len() == 1 => OrderSyntax::Elim(row[0]),
            ("wp", [row]) if word == "wp" => {
                let reversed = |k: usize| (0..row.len()).map(|i| -i32::from(i == k)).collect();
                OrderSyntax::Matrix(
                    [row.clone()]
                        .into_iter()
                        .chain((1..row.len()).rev().map(reversed))
                        .collect(),
                )
            }
            ("weights" | "wp", [row]) => OrderSyntax::Weights(row.clone()),
            ("m", [row]) => OrderSyntax::Matrix(
                row.chunks(ring.variables.len().max(1))
                    .map(<[_]>::to_vec)
                    .collect(),
            ),
            ("matrix", [_, ..]) => OrderSyntax::Matrix(rows),
            _ => {
                let known = "lex, grlex, grevlex, elim(k), weights(2,3) and matrix([1,1],[1,0])";
                let name: String = word.chars().take(40).collect();
                return Err(Fault::name(format!(
                    "{name} is not an order as written. The orders are {known}."
                ))
                .at(start));
            }
        };
        Ok(())
    }
}
