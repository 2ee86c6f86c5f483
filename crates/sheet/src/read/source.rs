//! The text of a sheet, and places in it.

use crate::wire::Span;

/// A stretch of the sheet, in characters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub from: usize,
    pub to: usize,
}

impl Place {
    pub fn through(self, last: Self) -> Self {
        Self {
            from: self.from,
            to: last.to.max(self.from),
        }
    }
}

pub struct Source {
    pub characters: Vec<char>,
    line_starts: Vec<usize>,
    /// The characters that take two UTF-16 units.
    wide: Vec<usize>,
}

impl Source {
    pub fn new(characters: Vec<char>) -> Self {
        let (mut line_starts, mut wide) = (vec![0], Vec::new());
        for (at, &character) in characters.iter().enumerate() {
            if character == '\n' || (character == '\r' && characters.get(at + 1) != Some(&'\n')) {
                line_starts.push(at + 1);
            } else if character.len_utf16() == 2 {
                wide.push(at);
            }
        }
        Self {
            characters,
            line_starts,
            wide,
        }
    }

    pub fn text(&self, place: Place) -> String {
        self.characters
            .get(place.from..place.to)
            .unwrap_or_default()
            .iter()
            .collect()
    }

    /// From 1.
    pub fn line(&self, place: Place) -> usize {
        self.line_starts
            .partition_point(|&start| start <= place.from)
    }

    /// From 1.
    pub fn column(&self, place: Place) -> usize {
        place.from - self.line_starts[self.line(place) - 1] + 1
    }

    pub fn span(&self, place: Place) -> Span {
        let units = |at: usize| at + self.wide.partition_point(|&wide| wide < at);
        Span {
            from: units(place.from),
            to: units(place.to),
        }
    }
}
