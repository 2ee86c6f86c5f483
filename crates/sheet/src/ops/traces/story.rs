//! The steps that the traces of all algorithms are made of.

use crate::error::Result;
use crate::eval::Object;
use crate::show::{Answer, Blocks, Show, StepLog, strings};
use crate::wire::{TraceStep, Value};
use staircase_algebra::{Ideal, Polynomial, Ring, textbook::minimize};

/// A story holds the steps of a run so far.
pub struct Story {
    pub ring: Ring,
    log: StepLog,
    steps: Vec<TraceStep>,
}

impl Story {
    /// Starts a story with no steps.
    pub fn new(ring: &Ring) -> Self {
        Self {
            ring: ring.clone(),
            log: StepLog::new("groebner"),
            steps: Vec::new(),
        }
    }

    /// Adds a step.
    pub fn tell(
        &mut self,
        summary: String,
        write: &dyn Fn(&mut Blocks) -> Result<()>,
    ) -> Result<()> {
        self.steps.push(self.log.step(&self.ring, summary, write)?);
        Ok(())
    }

    /// Adds a step that lists f_1, f_2, ..., starting at `from`.
    pub fn list(&mut self, summary: String, polynomials: &[Polynomial], from: usize) -> Result<()> {
        self.tell(summary, &|blocks| {
            for (at, f) in polynomials.iter().enumerate().skip(from) {
                blocks.math(format!("f_{{{}}} = {}", at + 1, f.tex()));
            }
            Ok(())
        })
    }

    /// Ends with the reduced basis, which is the answer.
    pub fn finish(mut self, reason: &str, basis: &[Polynomial]) -> Result<Answer> {
        let reduced = minimize(basis)?.reduced;
        self.list(
            format!("{reason} The list is a Gröbner basis, and below it is the reduced one."),
            basis,
            0,
        )?;
        let value = Value::Trace {
            reduced: strings(&reduced),
            steps: self.steps,
        };
        Ok(Answer::new(
            Object::Ideal(Ideal::new(&self.ring, reduced.clone())),
            value,
            &reduced,
        ))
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
