//! Writing an explanation.

use super::{Latex, Show, declaration};
use crate::wire::{Block, Lattice};
use staircase_algebra::internal::{FieldInternals, radicals::Name};
use staircase_algebra::{Monomial, Polynomial, Ring};

const LONGEST_SHEET: usize = 20_000;
const MOST_DOTS: usize = 2000;

pub struct Blocks {
    pub all: Vec<Block>,
    sheet_ring: Ring,
}

impl Blocks {
    pub const MAX_TABLE_ROWS: usize = 200;

    pub fn new(sheet_ring: &Ring) -> Self {
        Self {
            all: Vec::new(),
            sheet_ring: sheet_ring.clone(),
        }
    }

    /// Adds sentences, which may have LaTeX between dollar signs.
    pub fn prose(&mut self, text: impl Into<String>) {
        self.all.push(Block::Prose { text: text.into() });
    }

    /// Adds a formula. Formulas that follow one another make one block.
    pub fn math(&mut self, line: impl Into<Latex>) {
        let line = line.into().source;
        match self.all.last_mut() {
            Some(Block::Math { lines }) if lines.len() >= Self::MAX_TABLE_ROWS => {}
            Some(Block::Math { lines }) => lines.push(if lines.len() + 1 < Self::MAX_TABLE_ROWS {
                line
            } else {
                "\\vdots".into()
            }),
            _ => self.all.push(Block::Math { lines: vec![line] }),
        }
    }

    /// Adds a formula for each polynomial from a place on, with names such as f_1 and f_2.
    pub fn named(&mut self, letter: char, polynomials: &[Polynomial], from: usize) {
        for (at, f) in polynomials.iter().enumerate().skip(from) {
            self.math(format!("{letter}_{{{}}} = {}", at + 1, f.tex()));
        }
    }

    /// Entries are prose. `marked` lists the rows to highlight.
    pub fn table(&mut self, head: &[&str], mut rows: Vec<Vec<String>>, mut marked: Vec<usize>) {
        let omitted = rows.len().saturating_sub(Self::MAX_TABLE_ROWS);
        rows.truncate(Self::MAX_TABLE_ROWS);
        marked.retain(|&row| row < Self::MAX_TABLE_ROWS);
        self.all.push(Block::Table {
            head: head.iter().map(|&title| title.into()).collect(),
            rows,
            marked,
        });
        if omitted > 0 {
            self.prose(format!("There are {omitted} more rows."));
        }
    }

    /// Offers lines for the sheet. They run in `ring`, and leave the sheet in the ring that it had.
    pub fn sheet(&mut self, label: &str, ring: &Ring, lines: &str) {
        let mut source = format!("{}\n{lines}", declaration(ring));
        if *ring != self.sheet_ring {
            source = format!("{source}\n{}", declaration(&self.sheet_ring));
        }
        if source.len() <= LONGEST_SHEET && can_be_typed(ring) {
            self.all.push(Block::Sheet {
                label: label.into(),
                source,
            });
        }
    }

    /// Adds the staircase with these corners, if there are two variables.
    pub fn monomials(
        &mut self,
        ring: &Ring,
        corners: &[Monomial],
        visited: &[Monomial],
        current: Option<&Monomial>,
    ) {
        let exponents = |monomials: &[Monomial]| {
            monomials
                .iter()
                .map(|monomial| monomial.exponents().to_vec())
                .collect()
        };
        if ring.arity() == 2 && visited.len() <= 400 {
            let variables = ring.names().to_vec();
            let current = current.map(|monomial| monomial.exponents().to_vec());
            self.all.push(Block::Monomials {
                variables,
                corners: exponents(corners),
                visited: exponents(visited),
                current,
            });
        }
    }

    /// Adds a picture of monomials, unless they are too many to tell apart.
    pub fn lattice(&mut self, lattice: Lattice) {
        if lattice.marked.points.len() + lattice.others.points.len() <= MOST_DOTS {
            self.all.push(Block::Lattice(lattice));
        }
    }

    /// Draws `plot(arguments)`, where the ring is a plane over QQ.
    pub fn plot(&mut self, caption: &str, ring: &Ring, arguments: &[String]) {
        if ring.arity() == 2 && ring.field().is_rationals() && !arguments.is_empty() {
            self.figure(caption, plot_sheet(ring, arguments));
        }
    }

    /// Draws `plot(arguments)` where the arguments are rounded, so that the key has only their labels.
    pub fn labelled_plot(&mut self, caption: &str, ring: &Ring, arguments: &[String]) {
        self.add_figure(caption, plot_sheet(ring, arguments), true);
    }

    /// Draws the picture that a whole sheet ends with.
    pub fn figure(&mut self, caption: &str, source: String) {
        self.add_figure(caption, source, false);
    }

    fn add_figure(&mut self, caption: &str, source: String, labels_only: bool) {
        if source.len() <= LONGEST_SHEET {
            self.all.push(Block::Figure {
                source,
                caption: caption.into(),
                labels_only,
            });
        }
    }
}

fn plot_sheet(ring: &Ring, arguments: &[String]) -> String {
    format!("{}\nplot({})", declaration(ring), arguments.join(", "))
}

/// Tells whether a sheet can read the coefficients of a ring back. A letter such as α has a
/// meaning in one statement only.
fn can_be_typed(ring: &Ring) -> bool {
    let mut numbers = ring.field().named_numbers().iter();
    numbers.all(|own| !matches!(&own.name, Name::Letter(letter) if letter != "i"))
}

/// As it stands in prose.
pub fn inline(thing: &dyn Show) -> String {
    format!("${}$", thing.tex())
}
