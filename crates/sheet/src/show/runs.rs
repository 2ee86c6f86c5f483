//! Writing down a division or a run of Buchberger's algorithm, whether it is the book's or a
//! student's.

use super::{Show, StepLog, TermTable, strings};
use crate::error::Result;
use crate::wire::{self, PairOutcome, Typeset, Value, Working};
use staircase_algebra::internal::sort::sort_by;
use staircase_algebra::textbook::{DivisionStep, Minimal, Outcome, PairStep, Variant};
use staircase_algebra::{Monomial, Polynomial, Ring};

/// However long the run is, this many terms of each polynomial are typeset: in a step, for a pair,
/// and in the answer.
pub const STEP_TERMS: usize = 25;
const PAIR_TERMS: usize = 13;
pub const ANSWER_TERMS: usize = 61;

pub struct DivisionRecord {
    dividend: Polynomial,
    log: StepLog,
    table: TermTable,
    steps: Vec<wire::DivisionStep>,
    sums: Vec<wire::DivisionSums>,
    columns: Vec<Monomial>,
}

fn monomials(f: &Polynomial) -> impl Iterator<Item = Monomial> {
    f.terms().iter().map(|term| term.monomial.clone())
}

impl DivisionRecord {
    pub fn new(dividend: &Polynomial) -> Self {
        Self {
            dividend: dividend.clone(),
            log: StepLog::new("reduce"),
            table: TermTable::with_monomials(),
            steps: Vec::new(),
            sums: Vec::new(),
            columns: monomials(dividend).collect(),
        }
    }

    /// Adds a step, after which p is left.
    pub fn push(&mut self, step: &DivisionStep, p: &Polynomial) -> Result<()> {
        self.log.count(0)?;
        self.columns.extend(monomials(&step.subtracted));
        self.steps.push(wire::DivisionStep {
            divisor: step.divisor.map(|i| i + 1),
            term: self.log.write(&step.term),
            subtracted: self.log.write(&step.subtracted),
            p: self.log.write(p),
        });
        self.sums.push(wire::DivisionSums {
            term: self.table.add(&step.term, STEP_TERMS),
            subtracted: self.table.add(&step.subtracted, STEP_TERMS),
            p: self.table.add(p, STEP_TERMS),
        });
        Ok(())
    }

    pub fn finish(
        mut self,
        divisors: &[Polynomial],
        quotients: &[Polynomial],
        remainder: &Polynomial,
    ) -> Working {
        let ring = self.dividend.ring();
        sort_by(&mut self.columns, |a, b| ring.order().compare(b, a));
        self.columns.dedup();
        let columns = self.columns.into_iter();
        let value = Value::Division(wire::Division {
            dividend: self.dividend.text(),
            divisors: strings(divisors),
            quotients: strings(quotients),
            remainder: remainder.text(),
            columns: columns
                .map(|monomial| ring.monomial(monomial).text())
                .collect(),
            steps: self.steps,
        });
        let typeset = Typeset::Division {
            dividend: self.table.add(&self.dividend, ANSWER_TERMS),
            divisors: self.table.add_all(divisors, STEP_TERMS),
            quotients: self.table.add_all(quotients, STEP_TERMS),
            remainder: self.table.add(remainder, ANSWER_TERMS),
            steps: self.sums,
            terms: self.table.terms,
        };
        Working { value, typeset }
    }
}

pub struct PairRecord {
    ring: Ring,
    variant: Variant,
    log: StepLog,
    table: TermTable,
    steps: Vec<wire::PairStep>,
    sums: Vec<wire::PairSums>,
}

impl PairRecord {
    pub fn new(ring: &Ring, variant: Variant) -> Self {
        Self {
            ring: ring.clone(),
            variant,
            log: StepLog::new("groebner"),
            table: TermTable::default(),
            steps: Vec::new(),
            sums: Vec::new(),
        }
    }

    pub fn push(&mut self, step: &PairStep) -> Result<()> {
        let Self { log, table, .. } = self;
        log.count(0)?;
        let (outcome, element) = match step.outcome {
            Outcome::New(at) => (PairOutcome::New, Some(at + 1)),
            Outcome::Repeat(at) => (PairOutcome::Repeat, Some(at + 1)),
            Outcome::Chain(at) => (PairOutcome::Chain, Some(at + 1)),
            Outcome::Zero => (PairOutcome::Zero, None),
            Outcome::Coprime => (PairOutcome::Coprime, None),
        };
        let lcm = self.ring.monomial(step.lcm.clone());
        let reduction = step.reduction.as_ref();
        let multipliers = reduction.map(|(s, _)| s.multipliers.each_ref());
        let spoly = reduction.map(|(s, _)| &s.value);
        let remainder = reduction.map(|(_, remainder)| remainder);
        self.sums.push(wire::PairSums {
            lcm: table.add(&lcm, PAIR_TERMS),
            multipliers: multipliers.map(|terms| terms.map(|term| table.add(term, PAIR_TERMS))),
            spoly: spoly.map(|f| table.add(f, PAIR_TERMS)),
            remainder: remainder.map(|f| table.add(f, PAIR_TERMS)),
        });
        self.steps.push(wire::PairStep {
            pair: step.pair.map(|i| i + 1),
            outcome,
            lcm: lcm.text(),
            multipliers: multipliers.map(|terms| terms.map(|term| log.write(term))),
            spoly: spoly.map(|f| log.write(f)),
            remainder: remainder.map(|f| log.write(f)),
            divisors: step.divisors,
            element,
            pass: (self.variant == Variant::Passes).then_some(step.pass),
        });
        Ok(())
    }

    /// The first `given` of the basis were the input.
    pub fn finish(
        mut self,
        given: usize,
        basis: &[Polynomial],
        minimal: &Minimal,
    ) -> Result<Working> {
        let exponents = |f: &Polynomial| Ok(f.leading()?.monomial.exponents().to_vec());
        let dropped = |&(index, by): &(usize, usize)| wire::Dropped {
            index: index + 1,
            by: by + 1,
        };
        let value = Value::Buchberger(wire::Buchberger {
            variant: match self.variant {
                Variant::Plain => "plain",
                Variant::Criteria => "criteria",
                Variant::Passes => "passes",
            },
            given,
            basis: strings(basis),
            leading: basis.iter().map(exponents).collect::<Result<_>>()?,
            steps: self.steps,
            dropped: minimal.dropped.iter().map(dropped).collect(),
            minimal: strings(&minimal.minimal),
            interreduced: strings(&minimal.interreduced),
            reduced: strings(&minimal.reduced),
        });
        let typeset = Typeset::Buchberger {
            basis: self.table.add_all(basis, PAIR_TERMS),
            minimal: self.table.add_all(&minimal.minimal, PAIR_TERMS),
            interreduced: self.table.add_all(&minimal.interreduced, ANSWER_TERMS),
            reduced: self.table.add_all(&minimal.reduced, PAIR_TERMS),
            steps: self.sums,
            terms: self.table.terms,
        };
        Ok(Working { value, typeset })
    }
}
