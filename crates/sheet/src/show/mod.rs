//! Presenting values as text, as LaTeX and as wire types.

pub mod algebraic;
mod answer;
mod blocks;
mod factors;
mod formula;
mod input;
pub mod latex;
mod listing;
mod names;
mod points;
mod prose;
pub mod radicals;
mod ring;
pub mod runs;
mod step_log;
mod terms;

pub use crate::error::brief;
pub use answer::{Answer, strings};
pub use blocks::{Blocks, inline};
pub use factors::factorization;
pub use formula::Latex;
pub(crate) use formula::tex;
pub use input::input;
pub use listing::Listings;
pub use names::{equation, named, named_lead, pair_name};
pub use points::{parametrization, tuple, variety};
pub use prose::{Part, Prose, number_set, prose, shuffled, symbol, vanishing, with_notes};
pub use ring::{declaration, field_written, order_name, ring_info, ring_with_order, space_name};
pub use step_log::StepLog;
pub use terms::TermTable;

use staircase_algebra::{Fraction, Ideal, Polynomial, Rational};

/// This is something that can be written as text and as LaTeX.
pub trait Show {
    /// Writes it in the language of sheets, where that is possible.
    fn text(&self) -> String;
    /// Writes it as LaTeX, which is abridged where it is long.
    fn tex(&self) -> Latex;
}

/// Writes a count with its noun, as in "1 point" and "2 points".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

impl Show for Polynomial {
    fn text(&self) -> String {
        self.to_string()
    }

    fn tex(&self) -> Latex {
        latex::polynomial(self)
    }
}

impl Show for Fraction {
    fn text(&self) -> String {
        self.as_polynomial().map_or_else(
            || format!("({})/({})", self.numerator(), self.denominator()),
            Show::text,
        )
    }

    fn tex(&self) -> Latex {
        self.as_polynomial().map_or_else(
            || latex::fraction(self.numerator().tex(), self.denominator().tex()),
            Show::tex,
        )
    }
}

impl Show for Rational {
    fn text(&self) -> String {
        if self.is_integer() {
            self.numer().to_string()
        } else {
            format!("{}/{}", self.numer(), self.denom())
        }
    }

    fn tex(&self) -> Latex {
        latex::rational(self)
    }
}

/// A string is shown as words. They must be the program's own.
impl Show for String {
    fn text(&self) -> String {
        self.clone()
    }

    fn tex(&self) -> Latex {
        latex::words(self).into()
    }
}

impl<T: Show> Show for Vec<T> {
    fn text(&self) -> String {
        format!("[{}]", joined_text(self))
    }

    fn tex(&self) -> Latex {
        tex!("\\left[{}\\right]", latex::joined(self))
    }
}

impl Show for Ideal {
    fn text(&self) -> String {
        if self.generators().is_empty() {
            "<0>".into()
        } else {
            format!("<{}>", joined_text(self.generators()))
        }
    }

    fn tex(&self) -> Latex {
        let generators = if self.generators().is_empty() {
            "0".into()
        } else {
            latex::joined(self.generators())
        };
        tex!("\\left\\langle {}\\right\\rangle", generators)
    }
}

/// This has been written out already, as text and as LaTeX.
#[derive(Clone, Default)]
pub struct Written {
    pub text: String,
    pub tex: Latex,
}

impl<T: Show> From<&T> for Written {
    fn from(thing: &T) -> Self {
        Self {
            text: thing.text(),
            tex: thing.tex(),
        }
    }
}

impl Show for Written {
    fn text(&self) -> String {
        self.text.clone()
    }

    fn tex(&self) -> Latex {
        self.tex.clone()
    }
}

pub fn joined_text<T: Show>(items: &[T]) -> String {
    items.iter().map(Show::text).collect::<Vec<_>>().join(", ")
}
