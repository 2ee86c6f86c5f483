//! Sentences with mathematics in them, written once for a terminal and for the page.

use super::{Show, Written, brief, latex, tex};
use crate::wire::Cell;
use staircase_algebra::{Polynomial, Ring};

/// A sentence quotes at most this many terms of a polynomial.
const MOST_TERMS_QUOTED: usize = 24;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Prose {
    /// This is plain text.
    pub text: String,
    /// This has LaTeX between dollar signs. A dollar sign of the text itself is escaped.
    pub marked: String,
}

/// A part is something that a sentence can mention.
pub trait Part {
    fn as_prose(&self) -> Prose;
}

/// Puts the parts in the places of a template that are marked `{}`.
pub fn prose(template: &str, parts: &[&dyn Part]) -> Prose {
    debug_assert_eq!(template.matches("{}").count(), parts.len(), "{template}");
    let mut sentence = Prose::default();
    let mut parts = parts.iter();
    for words in template.split("{}") {
        sentence.push(&words);
        if let Some(part) = parts.next() {
            sentence.push(*part);
        }
    }
    sentence
}

impl Prose {
    pub fn push(&mut self, part: &dyn Part) {
        let Self { text, marked } = part.as_prose();
        self.text += &text;
        // Two formulas that touch would read as the start of a displayed one.
        if self.marked.ends_with('$') && marked.starts_with('$') {
            self.marked.push(' ');
        }
        self.marked += &marked;
    }

    /// Lists some parts, with commas between them.
    pub fn list<T: Part>(parts: &[T]) -> Self {
        let mut list = Self::default();
        for (at, part) in parts.iter().enumerate() {
            if at > 0 {
                list.push(&", ");
            }
            list.push(part);
        }
        list
    }
}

/// Gives a cell its notes: as text and, where any has mathematics, for typesetting too.
pub fn with_notes(cell: Cell, notes: Vec<Prose>) -> Cell {
    let (plain, marked): (Vec<String>, Vec<String>) = notes
        .into_iter()
        .map(|note| (note.text, note.marked))
        .unzip();
    Cell {
        typeset_notes: Some(marked).filter(|marked| *marked != plain),
        notes: Some(plain).filter(|plain| !plain.is_empty()),
        ..cell
    }
}

/// Writes `QQ`, `RR` or `CC`.
pub fn number_set(name: &str) -> Written {
    Written {
        text: name.into(),
        tex: tex!("\\mathbb{{{}}}", &name[..1]),
    }
}

/// Writes the name of a variable or a value, such as `f2`.
pub fn symbol(name: &str) -> Written {
    Written {
        text: name.into(),
        tex: latex::name(name).into(),
    }
}

/// Writes `f = 0`.
pub fn vanishing(f: &Polynomial) -> Written {
    let Written { text, tex } = quoted(f);
    Written {
        text: format!("{text} = 0"),
        tex: tex!("{} = 0", tex),
    }
}

/// Writes a polynomial, or the start of a long one.
pub fn quoted(f: &Polynomial) -> Written {
    let tex = match f.terms().get(MOST_TERMS_QUOTED) {
        Some(first_left_out) => {
            let order = f.ring().order();
            let start = f.filter(|own| order.compare(own, &first_left_out.monomial).is_gt());
            tex!("{} + \\cdots", start.tex())
        }
        None => f.tex(),
    };
    Written {
        text: brief(f.text()),
        tex,
    }
}

impl From<&str> for Prose {
    fn from(text: &str) -> Self {
        Self {
            text: text.into(),
            marked: text.replace('$', "\\$"),
        }
    }
}

impl From<String> for Prose {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl Part for Prose {
    fn as_prose(&self) -> Prose {
        self.clone()
    }
}

impl Part for &str {
    fn as_prose(&self) -> Prose {
        (*self).into()
    }
}

impl Part for String {
    fn as_prose(&self) -> Prose {
        self.as_str().into()
    }
}

impl Part for usize {
    fn as_prose(&self) -> Prose {
        self.to_string().into()
    }
}

impl Part for Written {
    fn as_prose(&self) -> Prose {
        Prose {
            text: self.text.clone(),
            marked: format!("${}$", self.tex),
        }
    }
}

impl Part for Polynomial {
    fn as_prose(&self) -> Prose {
        quoted(self).as_prose()
    }
}

impl Part for Ring {
    fn as_prose(&self) -> Prose {
        Written::from(self).as_prose()
    }
}
