//! The steps that the traces of all algorithms are made of.

use crate::error::Result;
use crate::eval::Object;
use crate::show::{Answer, Blocks, Listings, StepLog, strings};
use crate::wire::{TraceStep, Value};
use staircase_algebra::{Ideal, Polynomial, Ring, textbook::minimize};

/// A story holds the steps of a run so far.
pub struct Story {
    pub ring: Ring,
    pub listings: Listings,
    log: StepLog,
    pub steps: Vec<TraceStep>,
}

impl Story {
    /// Starts a story with no steps. If it grows too long, the error suggests the operation
    /// `instead`.
    pub fn new(ring: &Ring, instead: &'static str) -> Self {
        Self {
            ring: ring.clone(),
            listings: Listings::default(),
            log: StepLog::new(instead),
            steps: Vec::new(),
        }
    }

    /// Adds a step, with the list beside it. The polynomials in these places of the list are in
    /// play.
    pub fn tell(
        &mut self,
        summary: String,
        marked: &[usize],
        write: &dyn Fn(&mut Blocks) -> Result<()>,
    ) -> Result<()> {
        self.listings.show(marked, false);
        self.steps.push(self.log.step(&self.ring, summary, write)?);
        Ok(())
    }

    /// Adds a step in which f_1, f_2, ... join the list, starting at `from`.
    pub fn list(&mut self, summary: String, polynomials: &[Polynomial], from: usize) -> Result<()> {
        let added = self.listings.add_all('f', polynomials, from);
        self.listings
            .show(if from > 0 { &added } else { &[] }, true);
        self.write_out(summary, 'f', polynomials, from)
    }

    /// Adds a step in which these polynomials replace the list, and gives their places.
    pub fn start_list(
        &mut self,
        summary: String,
        letter: char,
        polynomials: &[Polynomial],
    ) -> Result<Vec<usize>> {
        self.listings.clear();
        let places = self.listings.add_all(letter, polynomials, 0);
        self.listings.show(&[], true);
        self.write_out(summary, letter, polynomials, 0)?;
        Ok(places)
    }

    fn write_out(
        &mut self,
        summary: String,
        letter: char,
        polynomials: &[Polynomial],
        from: usize,
    ) -> Result<()> {
        let step = self.log.step(&self.ring, summary, &|blocks| {
            blocks.named(letter, polynomials, from);
            Ok(())
        })?;
        self.steps.push(step);
        Ok(())
    }

    /// Ends with the reduced basis, which is the answer. The steps have named the basis by this
    /// letter.
    pub fn finish(mut self, reason: &str, letter: char, basis: &[Polynomial]) -> Result<Answer> {
        let reduced = minimize(basis)?.reduced;
        let summary =
            format!("{reason} The list is a Gröbner basis, and below it is the reduced one.");
        self.start_list(summary, letter, basis)?;
        let value = Value::Trace {
            reduced: strings(&reduced),
            steps: self.steps,
        };
        Ok(Answer::new(
            Object::Ideal(Ideal::new(&self.ring, reduced.clone())),
            value,
            &reduced,
        )
        .with_typeset(self.listings.into_typeset()))
    }
}

/// Writes pairs of indices, counted from 1.
pub fn pair_names(pairs: &[[usize; 2]]) -> String {
    let names: Vec<String> = pairs
        .iter()
        .take(60)
        .map(|[i, j]| format!("({}, {})", i + 1, j + 1))
        .collect();
    names.join(", ")
        + if pairs.len() > names.len() {
            ", …"
        } else {
            ""
        }
}
