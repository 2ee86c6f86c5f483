//! The book's algorithms, with every step kept.

use super::{Operation, operation};
use crate::eval::{Call, Object};
use crate::fault::{Fault, Result};
use crate::limits::{MAX_STEP_BYTES, MAX_STEPS};
use crate::show::{Answer, Blocks, Show, Written, counted, latex, strings, tex};
use crate::wire::{self, PairOutcome, TraceStep, Value};
use staircase_algebra::textbook::{Buchberger, Division, Euclid, Outcome, Variant, minimize};
use staircase_algebra::{Ideal, Monomial, Polynomial, Ring, sort::sort_by};

pub const OPERATIONS: &[Operation] = &[
    operation("divide", "f, F", "Division", divide).aliases("division").help(
        "Divides f by an ordered list, step by step.",
        "ring QQ[x,y] lex\ndivide(x^2y + xy^2 + y^2, [xy - 1, y^2 - 1])",
    ),
    operation("euclid", "f, g", "Euclidean algorithm", euclid).aliases("xgcd").help(
        "The gcd of two polynomials in one variable and its cofactors, step by step.",
        "euclid(x^6 - 1, x^4 - 1)",
    ),
    operation("buchberger", "F, variant = plain", "Buchberger’s algorithm", buchberger).options(&["variant"]).help(
        "Completes F to a Gröbner basis, pair by pair. The variants are plain, criteria and passes.",
        "ring QQ[x,y] grlex\nbuchberger([x^3 - 2xy, x^2y - 2y^2 + x])",
    ),
];

/// Counts the steps of a run and their text.
pub struct StepLog {
    steps: usize,
    bytes: usize,
    /// The operation that gives the answer without steps.
    instead: &'static str,
}

impl StepLog {
    pub fn new(instead: &'static str) -> Self {
        Self {
            steps: 0,
            bytes: 0,
            instead,
        }
    }

    pub fn write(&mut self, f: &Polynomial) -> String {
        let text = f.text();
        self.bytes += text.len();
        text
    }

    /// A step told in prose and blocks.
    pub fn step(
        &mut self,
        ring: &Ring,
        summary: String,
        write: &dyn Fn(&mut Blocks) -> Result<()>,
    ) -> Result<TraceStep> {
        let mut blocks = Blocks::new(ring);
        write(&mut blocks)?;
        let step = TraceStep {
            summary,
            blocks: blocks.all,
        };
        ring.budget().spend(step.bytes())?;
        self.count(step.bytes())?;
        Ok(step)
    }

    pub fn count(&mut self, more_bytes: usize) -> Result<()> {
        (self.steps, self.bytes) = (self.steps + 1, self.bytes + more_bytes);
        if self.steps <= MAX_STEPS && self.bytes <= MAX_STEP_BYTES {
            return Ok(());
        }
        let (megabytes, instead) = (MAX_STEP_BYTES / 1_000_000, self.instead);
        Err(Fault::limit(format!(
            "This run passes {MAX_STEPS} steps or {megabytes} MB of them. {instead} gives the answer without steps."
        )))
    }
}

fn divide(call: &mut Call) -> Result<Answer> {
    let (f, divisors) = (call.polynomial()?, call.polynomials()?);
    let (mut run, mut log, mut steps) = (
        Division::new(&f, &divisors)?,
        StepLog::new("reduce"),
        Vec::new(),
    );
    let mut columns: Vec<Monomial> = f.terms().iter().map(|term| term.monomial.clone()).collect();
    while let Some(step) = run.step()? {
        log.count(0)?;
        columns.extend(
            step.subtracted
                .terms()
                .iter()
                .map(|term| term.monomial.clone()),
        );
        let (term, subtracted, p) = (
            log.write(&step.term),
            log.write(&step.subtracted),
            log.write(&run.p),
        );
        steps.push(wire::DivisionStep {
            divisor: step.divisor.map(|i| i + 1),
            term,
            subtracted,
            p,
        });
    }
    sort_by(&mut columns, |a, b| call.ring.order().compare(b, a));
    columns.dedup();
    let Division {
        quotients,
        remainder,
        ..
    } = run;
    let shown = Written {
        text: format!("quotients: {}\nremainder: {remainder}", quotients.text()),
        tex: tex!(
            "{} = {} + {}",
            f.tex(),
            latex::combination(&quotients, &divisors),
            latex::factor(&remainder)
        ),
    };
    let value = wire::Division {
        dividend: f.text(),
        divisors: strings(&divisors),
        quotients: strings(&quotients),
        remainder: remainder.text(),
        columns: columns
            .into_iter()
            .map(|monomial| call.ring.monomial(monomial).text())
            .collect(),
        steps,
    };
    Ok(Answer::new(
        Object::Opaque("a division (its remainder by a Gröbner basis is reduce)"),
        Value::Division(value),
        &shown,
    ))
}

fn euclid(call: &mut Call) -> Result<Answer> {
    let inputs = [call.polynomial()?, call.polynomial()?];
    let (mut run, mut log, mut steps) = (
        Euclid::new(&inputs[0], &inputs[1])?,
        StepLog::new("gcd"),
        Vec::new(),
    );
    while let Some(step) = run.step()? {
        log.count(0)?;
        let [dividend, divisor, quotient, remainder] =
            [step.dividend, step.divisor, step.quotient, step.remainder].map(|f| log.write(&f));
        steps.push(wire::EuclidStep {
            dividend,
            divisor,
            quotient,
            remainder,
        });
    }
    let [gcd, a, b] = run.finish()?;
    let shown = Written {
        text: format!("gcd: {gcd}\ncofactors: [{a}, {b}]"),
        tex: tex!(
            "{} = {}",
            gcd.tex(),
            latex::combination(&[a.clone(), b.clone()], &inputs)
        ),
    };
    let value = wire::Euclid {
        inputs: inputs.map(|f| f.text()),
        gcd: gcd.text(),
        cofactors: [a.text(), b.text()],
        steps,
    };
    Ok(Answer::new(
        Object::Polynomial(gcd),
        Value::Euclid(value),
        &shown,
    ))
}

fn buchberger(call: &mut Call) -> Result<Answer> {
    const NAMES: [&str; 3] = ["plain", "criteria", "passes"];
    let choice = call
        .option("variant")
        .map_or(Ok(0), |variant| variant.choice(&NAMES))?;
    let (generators, variant) = (
        call.polynomials()?,
        [Variant::Plain, Variant::Criteria, Variant::Passes][choice],
    );
    let (mut run, mut log, mut steps) = (
        Buchberger::new(&generators, variant),
        StepLog::new("groebner"),
        Vec::new(),
    );
    let given = run.basis().len();
    if given < generators.len() {
        call.note("Zero polynomials have no leading term, and are left out of the list.");
    }
    while let Some(step) = run.step()? {
        log.count(0)?;
        let (outcome, element) = match step.outcome {
            Outcome::New(at) => (PairOutcome::New, Some(at + 1)),
            Outcome::Repeat(at) => (PairOutcome::Repeat, Some(at + 1)),
            Outcome::Chain(at) => (PairOutcome::Chain, Some(at + 1)),
            Outcome::Zero => (PairOutcome::Zero, None),
            Outcome::Coprime => (PairOutcome::Coprime, None),
        };
        steps.push(wire::PairStep {
            pair: step.pair.map(|i| i + 1),
            outcome,
            lcm: call.ring.monomial(step.lcm).text(),
            multipliers: step
                .reduction
                .as_ref()
                .map(|(s, _)| s.multipliers.each_ref().map(|term| log.write(term))),
            spoly: step.reduction.as_ref().map(|(s, _)| log.write(&s.value)),
            remainder: step
                .reduction
                .as_ref()
                .map(|(_, remainder)| log.write(remainder)),
            divisors: step.divisors,
            element,
            pass: (variant == Variant::Passes).then_some(step.pass),
        });
    }
    let (basis, minimal) = (run.basis().to_vec(), minimize(run.basis())?);
    let summary = counted(steps.len(), "pair");
    let value = wire::Buchberger {
        variant: NAMES[choice],
        given,
        basis: strings(&basis),
        leading: basis
            .iter()
            .map(|f| Ok(f.leading()?.monomial.exponents().to_vec()))
            .collect::<Result<_>>()?,
        steps,
        dropped: minimal
            .dropped
            .iter()
            .map(|&(index, by)| wire::Dropped {
                index: index + 1,
                by: by + 1,
            })
            .collect(),
        minimal: strings(&minimal.minimal),
        interreduced: strings(&minimal.interreduced),
        reduced: strings(&minimal.reduced),
    };
    let label = format!("basis after {summary}");
    let object = Object::Ideal(Ideal::new(&call.ring, minimal.reduced.clone()));
    Ok(Answer::report(
        object,
        Value::Buchberger(value),
        &[(&label, &basis), ("reduced", &minimal.reduced)],
    ))
}
