//! Typesetting polynomials term by term.

use super::{Show, latex};
use crate::wire::{Sum, Term, Typeset};
use staircase_algebra::internal::FieldInternals;
use staircase_algebra::{Monomial, Polynomial, Scalar};
use std::collections::BTreeMap;

/// A run is typeset whole until it has this much LaTeX, which is more than anyone would print as a
/// worked solution.
const LONGEST_WHOLE_RUN: usize = 300_000;
/// A polynomial with up to so many terms is typeset whole, so that a student's answer can be
/// compared with it.
const MOST_TERMS_COMPARED: usize = 1000;
/// A polynomial that is too large to show gets this many terms.
const SUMMARY_TERMS: usize = 16;
/// In an ideal that is too large to show, each generator gets this many terms.
const GENERATOR_SUMMARY_TERMS: usize = 4;
/// Generators with more characters than this, on average, would run together in a paragraph.
const LONG_GENERATOR: usize = 45;

/// A table gathers the terms of the polynomials of one value.
#[derive(Default)]
pub struct TermTable {
    pub terms: Vec<Term>,
    /// For each monomial, this has the coefficient that it last had and the place of that term.
    latest: BTreeMap<Monomial, (Scalar, usize)>,
    /// This is the length of the LaTeX of all the sums so far.
    length: usize,
    names_monomials: bool,
}

impl TermTable {
    /// Makes a table whose terms also say what their monomials are.
    pub fn with_monomials() -> Self {
        Self {
            names_monomials: true,
            ..Self::default()
        }
    }

    /// Adds a polynomial of a run. All of it is added while the run is short, and after that only
    /// the terms that are `shown`.
    pub fn add(&mut self, f: &Polynomial, shown: usize) -> Sum {
        let mut places = Vec::new();
        while places.len() < f.len() && (places.len() < shown || self.length < LONGEST_WHOLE_RUN) {
            let place = self.place(f, places.len());
            self.length += self.terms[place].latex.len() + " + ".len();
            places.push(place);
        }
        sum(f, places)
    }

    pub fn add_all(&mut self, polynomials: &[Polynomial], shown: usize) -> Vec<Sum> {
        polynomials.iter().map(|f| self.add(f, shown)).collect()
    }

    /// Adds no more than the first so many terms.
    fn add_first(&mut self, f: &Polynomial, most: usize) -> Sum {
        let places = (0..f.len().min(most)).map(|index| self.place(f, index));
        sum(f, places.collect())
    }

    /// Gives the place of one of the terms of f. It joins the table, unless it is the last one seen
    /// with its monomial.
    fn place(&mut self, f: &Polynomial, index: usize) -> usize {
        let term = &f.terms()[index];
        // A constant that stands alone is set without brackets, so it cannot share the entry of a
        // constant term.
        let can_share = !f.is_constant();
        if let Some((coefficient, place)) = self.latest.get(&term.monomial)
            && can_share
            && *coefficient == term.coefficient
        {
            return *place;
        }
        let place = self.terms.len();
        let unsigned = latex::term(f, term);
        self.terms.push(Term {
            negative: f
                .field()
                .is_written_negative(&term.coefficient)
                .then_some(true),
            latex: unsigned.latex.source,
            monomial: self
                .names_monomials
                .then(|| f.ring().monomial(term.monomial.clone()).text()),
            is_sum: unsigned.is_sum.then_some(true),
        });
        if can_share {
            let entry = (term.coefficient.clone(), place);
            self.latest.insert(term.monomial.clone(), entry);
        }
        place
    }
}

fn sum(f: &Polynomial, places: Vec<usize>) -> Sum {
    Sum {
        more: Some(f.len() - places.len()).filter(|&count| count > 0),
        terms: places,
    }
}

/// `text_length` is the length of f as text.
pub fn polynomial(f: &Polynomial, text_length: usize) -> Typeset {
    let is_small = f.len() <= MOST_TERMS_COMPARED && text_length <= LONGEST_WHOLE_RUN;
    let mut table = TermTable::with_monomials();
    let value = table.add_first(f, if is_small { f.len() } else { SUMMARY_TERMS });
    Typeset::Polynomial {
        terms: table.terms,
        value,
    }
}

/// Lays out an ideal. There is no layout where the generators, whose `texts` are given, are short
/// enough to share a line.
pub fn ideal(generators: &[Polynomial], texts: &[String], is_abridged: bool) -> Option<Typeset> {
    let length: usize = texts.iter().map(String::len).sum();
    if generators.len() < 2 || length <= LONG_GENERATOR * generators.len() {
        return None;
    }
    let most = if is_abridged {
        GENERATOR_SUMMARY_TERMS
    } else {
        usize::MAX
    };
    let mut table = TermTable::default();
    let generators = generators
        .iter()
        .map(|g| table.add_first(g, most))
        .collect();
    Some(Typeset::Ideal {
        terms: table.terms,
        generators,
    })
}
