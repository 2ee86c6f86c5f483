//! Sentences with mathematics in them, written once for a terminal and for the page.

use super::{Latex, Show, Written, brief, latex, tex};
use crate::wire::Cell;
use staircase_algebra::internal::{FieldInternals, sort::sort_by};
use staircase_algebra::{Polynomial, Ring, Term};

/// A sentence quotes at most this many terms of a polynomial.
const MOST_TERMS_QUOTED: usize = 24;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Prose {
    /// This is plain text.
    pub text: String,
    /// This has LaTeX between dollar signs. A dollar sign of the text itself is escaped.
    pub marked: String,
    /// This is all of it as one formula.
    pub tex: Latex,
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
        let Self { text, marked, tex } = part.as_prose();
        self.tex += tex;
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
fn quoted(f: &Polynomial) -> Written {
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

/// Writes the terms of a polynomial in an order that says nothing of the monomial order, and is the
/// same each time.
pub fn shuffled(f: &Polynomial) -> Written {
    let rank = |term: &Term| {
        let mix = |hash: u32, &exponent: &u32| {
            (hash ^ exponent).wrapping_mul(0x9e37_79b1).rotate_left(13)
        };
        term.monomial.exponents().iter().fold(f.len() as u32, mix)
    };
    let mut terms: Vec<&Term> = f.terms().iter().collect();
    sort_by(&mut terms, |a, b| rank(a).cmp(&rank(b)));
    if terms.len() < 2 {
        return Written::from(f);
    }
    let mut sum = Written::default();
    for (at, term) in terms.into_iter().enumerate() {
        let is_negative = f.field().is_written_negative(&term.coefficient);
        let sign = latex::sign(at, is_negative);
        let alone = f
            .ring()
            .term(term.coefficient.clone(), term.monomial.clone());
        let unsigned = if is_negative { alone.neg() } else { alone };
        sum.text += &format!("{sign}{unsigned}");
        sum.tex += tex!("{}{}", sign, latex::term(f, term).latex);
    }
    sum
}

impl Show for Prose {
    fn text(&self) -> String {
        self.text.clone()
    }

    fn tex(&self) -> Latex {
        self.tex.clone()
    }
}

impl From<&str> for Prose {
    fn from(text: &str) -> Self {
        Self {
            text: text.into(),
            marked: text.replace('$', "\\$"),
            tex: if text.is_empty() {
                Latex::default()
            } else {
                latex::words(text).into()
            },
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
            tex: self.tex.clone(),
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
