//! What the exporter knows of a value, and how a script computes it.

use crate::eval::Object;
use staircase_algebra::{Polynomial, Ring};
use std::rc::Rc;

/// A term is a value of the sheet, as code that has yet to be written out.
#[derive(Clone)]
pub struct Term {
    pub code: Code,
    pub shape: Shape,
    pub home: Home,
    /// This is the value itself, where it takes only plain arithmetic.
    pub known: Option<Object>,
    /// The script can print the value, but would get it wrong as a part of another.
    pub is_final: bool,
}

/// A shape says what a value is, and so what may be done with it.
#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Polynomial,
    /// This is a list of polynomials.
    List,
    /// This is an ideal, with so much known of its generators.
    Ideal(Generators),
    /// This is a list of lists, such as a matrix.
    Nested,
    Truth,
    /// This is the pair of a list of quotients and a remainder.
    Division,
    /// This is a list whose parts have these labels. It is only printed.
    Report(&'static [&'static str]),
    /// This is any other value that is only printed.
    Shown,
}

/// This says how the generators in a script compare with those in the sheet.
#[derive(Clone, Copy, PartialEq)]
pub enum Generators {
    /// They are the same reduced basis, in the same order.
    Basis,
    /// They are the same polynomials in the same order, zeros included.
    Typed,
    /// They only generate the same ideal.
    Unlike,
}

/// A home is the ring that a value lives in, which elimination makes smaller than the sheet's.
#[derive(Clone)]
pub struct Home {
    pub ring: Ring,
    /// If this is false, the value may turn out to live in a part of that ring.
    pub is_certain: bool,
}

/// Code is a piece of a script.
#[derive(Clone)]
pub enum Code {
    /// This text means the same in every ring.
    Text(String),
    /// This polynomial is written out as an element of the ring.
    Polynomial(Polynomial),
    /// This polynomial is an operand beside others, so a constant need not name its ring.
    Operand(Polynomial),
    /// This value has a name in the script.
    Name(Rc<Stored>),
    /// Each piece follows a separator or a sign.
    Joined(Rc<[(&'static str, Code)]>),
    /// This is a template with its arguments.
    Phrase(&'static str, Rc<[Code]>),
    /// The code gives a value of this shape, and must run in this ring.
    Within(Ring, Shape, Rc<Code>),
}

/// This tells where a script keeps a value.
pub struct Stored {
    pub name: String,
    pub shape: Shape,
    /// This is the number of the ring declaration that was in force.
    pub declaration: usize,
    /// This spells the value out, for a ring that it cannot be carried to.
    pub literal: Option<Code>,
}

impl Term {
    pub fn new(code: Code, shape: Shape, home: Home) -> Self {
        Self {
            code,
            shape,
            home,
            known: None,
            is_final: false,
        }
    }

    pub fn is_polynomial(&self) -> bool {
        self.shape == Shape::Polynomial
    }

    /// Tells whether the value is a list of rows. A computed list of lists always is.
    pub fn is_matrix(&self) -> bool {
        self.shape == Shape::Nested && self.known.as_ref().is_none_or(Object::is_matrix)
    }
}

impl Home {
    pub fn certain(ring: &Ring) -> Self {
        Self {
            ring: ring.clone(),
            is_certain: true,
        }
    }

    /// Finds the ring in which the evaluator brings some values together.
    ///
    /// That is the first of their own rings that holds them all, unless one is an ideal of the
    /// sheet's ring. Where it depends on values that are yet to be computed, it is uncertain.
    pub fn common(sheet: &Ring, terms: &[&Term]) -> Option<Self> {
        let mut is_certain = terms.iter().all(|term| term.home.is_certain);
        let is_whole_ideal =
            |term: &&Term| matches!(term.shape, Shape::Ideal(_)) && term.home.ring == *sheet;
        if !terms.iter().any(is_whole_ideal) {
            let homes = terms.iter().map(|term| &term.home.ring);
            for own in homes.filter(|ring| *ring != sheet) {
                sheet.budget().spend(terms.len()).ok()?;
                let mut known = terms.iter().filter_map(|term| term.known.as_ref());
                if known.any(|object| object.foreign_variable(own).is_some()) {
                    continue;
                }
                let mut computed = terms.iter().filter(|term| term.known.is_none());
                if computed.all(|term| holds_variables(own, &term.home.ring)) {
                    let ring = own.clone();
                    return Some(Self { ring, is_certain });
                }
                is_certain = false;
            }
        }
        let ring = sheet.clone();
        let fits = terms
            .iter()
            .all(|term| holds_variables(sheet, &term.home.ring));
        fits.then_some(Self { ring, is_certain })
    }
}

/// Tells whether every variable of `part` is a variable or a parameter of `whole`.
pub fn holds_variables(whole: &Ring, part: &Ring) -> bool {
    let is_held = |name| whole.names().contains(name) || whole.field().names().contains(name);
    part.names().iter().all(is_held)
}

impl Code {
    pub fn text(value: impl ToString) -> Self {
        Self::Text(value.to_string())
    }

    pub fn with_commas(items: impl IntoIterator<Item = Self>) -> Self {
        let separated = |(at, item)| (if at == 0 { "" } else { ", " }, item);
        Self::Joined(items.into_iter().enumerate().map(separated).collect())
    }

    /// Makes the code fit to be a factor or the base of a power.
    pub fn bracketed(self) -> Self {
        let is_one_word = match &self {
            Self::Name(_) => true,
            Self::Polynomial(f) | Self::Operand(f) => f.as_variable().is_some(),
            _ => false,
        };
        if is_one_word {
            self
        } else {
            Self::Phrase("(#1)", Rc::new([self]))
        }
    }

    pub fn within(self, ring: &Ring, shape: Shape) -> Self {
        Self::Within(ring.clone(), shape, Rc::new(self))
    }
}
