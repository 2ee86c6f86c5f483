//! The algorithms of CLO 10, told step by step.

mod compare;
mod conversion;
mod f4;
mod f5;

use super::textbook::StepLog;
use super::{Operation, operation};
use crate::eval::Object;
use crate::fault::Result;
use crate::show::{Answer, Blocks, Show, strings};
use crate::wire::{TraceStep, Value};
use staircase_algebra::{Ideal, Polynomial, Ring, textbook::minimize};

pub const OPERATIONS: &[Operation] = &[
    operation("f4", "F, variant = plain", "F4", f4::trace).options(&["variant"]).help(
        "Reduces all the pairs of a degree at once, in a matrix. With variant = criteria, needless pairs are dropped first.",
        "f4([x^2 + xy - 1, x^2 - z^2, xy + 1])",
    ),
    operation("f5", "F", "F5", f5::trace).help("Uses signatures to foresee reductions to zero.", "f5([x^2 + xy, x^2 + y])"),
    operation("hilbert_driven", "F", "Hilbert driven Buchberger", conversion::hilbert_driven).help(
        "For homogeneous F, lets the Hilbert function say when a degree is done.",
        "ring QQ[x,y,z] lex\nhilbert_driven([x^2 + y^2 - z^2, xz + y^2 - 2z^2])",
    ),
    operation("fglm", "I", "FGLM", conversion::fglm).help(
        "Converts the grevlex basis of a finite system to the ring's order, by linear algebra.",
        "ring QQ[x,y] lex\nfglm(<x^2 + y^2 - 1, x + y^2 - 2>)",
    ),
    operation("compare", "F", "Comparison", compare::compare)
        .help("The work that each Gröbner basis algorithm does on F.", "compare([x + 2y + 2z - 1, x^2 + 2y^2 + 2z^2 - x, 2xy + 2yz - y])"),
];

/// The steps of a run so far.
struct Story {
    ring: Ring,
    log: StepLog,
    steps: Vec<TraceStep>,
}

impl Story {
    fn new(ring: &Ring) -> Self {
        Self {
            ring: ring.clone(),
            log: StepLog::new("groebner"),
            steps: Vec::new(),
        }
    }

    fn tell(&mut self, summary: String, write: &dyn Fn(&mut Blocks) -> Result<()>) -> Result<()> {
        self.steps.push(self.log.step(&self.ring, summary, write)?);
        Ok(())
    }

    /// A step that lists f_1, f_2, ..., starting at `from`.
    fn list(&mut self, summary: String, polynomials: &[Polynomial], from: usize) -> Result<()> {
        self.tell(summary, &|blocks| {
            polynomials
                .iter()
                .enumerate()
                .skip(from)
                .for_each(|(at, f)| blocks.math(format!("f_{{{}}} = {}", at + 1, f.tex())));
            Ok(())
        })
    }

    fn finish(mut self, reason: &str, basis: &[Polynomial]) -> Result<Answer> {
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

fn pair_names(pairs: &[[usize; 2]]) -> String {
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
