//! The text of a sheet, and places in it.

/// A place is a stretch of the sheet, counted in characters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    /// This is the first character.
    pub from: usize,
    /// This is the character after the last.
    pub to: usize,
}

impl Place {
    /// Gives the empty place before a character, where text can be put in.
    pub fn point(at: usize) -> Self {
        Self { from: at, to: at }
    }

    /// Gives the stretch from the start of this place to the end of `last`.
    pub fn through(self, last: Self) -> Self {
        Self {
            from: self.from,
            to: last.to.max(self.from),
        }
    }

    /// Tells whether `inner` lies within this place.
    pub fn holds(self, inner: Self) -> bool {
        self.from <= inner.from && inner.to <= self.to
    }
}

/// A source is the text of a sheet, with an index of its lines.
pub struct Source {
    pub(crate) characters: Vec<char>,
    line_starts: Vec<usize>,
    /// These characters take two UTF-16 units.
    wide: Vec<usize>,
}

impl Source {
    pub(crate) fn new(text: &str) -> Self {
        let characters: Vec<char> = text.chars().collect();
        let mut line_starts = vec![0];
        let mut wide = Vec::new();
        for (at, &character) in characters.iter().enumerate() {
            let is_lone_return = character == '\r' && characters.get(at + 1) != Some(&'\n');
            if character == '\n' || is_lone_return {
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

    /// Gives the text at a place.
    pub fn text(&self, place: Place) -> String {
        self.characters
            .get(place.from..place.to)
            .unwrap_or_default()
            .iter()
            .collect()
    }

    /// Gives the line on which a place starts, counted from 1.
    pub fn line(&self, place: Place) -> usize {
        self.line_starts
            .partition_point(|&start| start <= place.from)
    }

    /// Gives the column in which a place starts, counted from 1.
    pub fn column(&self, place: Place) -> usize {
        place.from - self.line_starts[self.line(place) - 1] + 1
    }

    /// Counts the UTF-16 units before a character, as JavaScript does.
    pub fn units_before(&self, at: usize) -> usize {
        at + self.wide.partition_point(|&wide| wide < at)
    }
}
