//! The book's algorithms, with every step kept.

use crate::error::{Error, Result};
use crate::eval::{Call, Choice, Object, Operation, operation, takes};
use crate::limits::{MAX_STEP_BYTES, MAX_STEPS};
use crate::show::{Answer, Blocks, Show, TermTable, Written, counted, latex, strings, tex};
use crate::wire::{self, PairOutcome, TraceStep, Typeset, Value};
use staircase_algebra::internal::sort::sort_by;
use staircase_algebra::textbook::{Buchberger, Division, Euclid, Outcome, Variant, minimize};
use staircase_algebra::{Ideal, Monomial, Polynomial, Ring};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation(
        "divide",
        &[takes::polynomial("f"), takes::list("F")],
        Yields::Division,
        |call| call.run(divide),
    )
    .title("Division")
    .aliases(&["division"])
    .section("2.3")
    .depends_on_order()
    .help(
        "Divides f by an ordered list, step by step. Item 1 of the result is the list of \
         quotients, and item 2 is the remainder.",
    )
    .example("ring QQ[x,y] lex\ndivide(x^2y + xy^2 + y^2, [xy - 1, y^2 - 1])"),
    operation(
        "euclid",
        &[takes::polynomial("f"), takes::polynomial("g")],
        Yields::Polynomial,
        |call| call.run(euclid),
    )
    .title("Euclidean algorithm")
    .aliases(&["xgcd"])
    .section("1.5")
    .help("The gcd of two polynomials in one variable and its cofactors, step by step.")
    .example("euclid(x^6 - 1, x^4 - 1)"),
    operation(
        "buchberger",
        &[
            takes::list("F"),
            takes::choice("variant", &["plain", "criteria", "passes"]),
        ],
        Yields::Ideal,
        |call| call.run(buchberger),
    )
    .title("Buchberger’s algorithm")
    .section("2.7")
    .depends_on_order()
    .help(
        "Completes F to a Gröbner basis, pair by pair. The variants are plain, criteria \
         and passes.",
    )
    .example("ring QQ[x,y] grlex\nbuchberger([x^3 - 2xy, x^2y - 2y^2 + x])"),
];

/// However long the run is, this many terms of each polynomial are typeset: in a step, for a pair,
/// and in the answer.
const STEP_TERMS: usize = 25;
const PAIR_TERMS: usize = 13;
const ANSWER_TERMS: usize = 61;

/// A log counts the steps of a run and their text.
pub struct StepLog {
    steps: usize,
    bytes: usize,
    /// This operation gives the answer without steps.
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

    /// Makes a step that is told in prose and blocks.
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
        self.steps += 1;
        self.bytes += more_bytes;
        if self.steps <= MAX_STEPS && self.bytes <= MAX_STEP_BYTES {
            return Ok(());
        }
        let megabytes = MAX_STEP_BYTES / 1_000_000;
        let instead = self.instead;
        Err(Error::limit(format!(
            "This run passes {MAX_STEPS} steps or {megabytes} MB of them. \
             {instead} gives the answer without steps."
        )))
    }
}

fn divide(call: &mut Call, f: Polynomial, divisors: Vec<Polynomial>) -> Result<Answer> {
    let mut run = Division::new(&f, &divisors)?;
    if !call.is_shown {
        let finished = run.finish()?;
        return Ok(division_object(&finished.quotients, &finished.remainder).into());
    }
    let mut log = StepLog::new("reduce");
    let mut table = TermTable::with_monomials();
    let mut steps = Vec::new();
    let mut sums = Vec::new();
    let mut columns: Vec<Monomial> = f.terms().iter().map(|term| term.monomial.clone()).collect();
    while let Some(step) = run.step()? {
        log.count(0)?;
        let subtracted = step.subtracted.terms();
        columns.extend(subtracted.iter().map(|term| term.monomial.clone()));
        steps.push(wire::DivisionStep {
            divisor: step.divisor.map(|i| i + 1),
            term: log.write(&step.term),
            subtracted: log.write(&step.subtracted),
            p: log.write(&run.p),
        });
        sums.push(wire::DivisionSums {
            term: table.add(&step.term, STEP_TERMS),
            subtracted: table.add(&step.subtracted, STEP_TERMS),
            p: table.add(&run.p, STEP_TERMS),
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
    let typeset = Typeset::Division {
        dividend: table.add(&f, ANSWER_TERMS),
        divisors: table.add_all(&divisors, STEP_TERMS),
        quotients: table.add_all(&quotients, STEP_TERMS),
        remainder: table.add(&remainder, ANSWER_TERMS),
        steps: sums,
        terms: table.terms,
    };
    let object = division_object(&quotients, &remainder);
    Ok(Answer::new(object, Value::Division(value), &shown).with_typeset(typeset))
}

fn division_object(quotients: &[Polynomial], remainder: &Polynomial) -> Object {
    Object::Division([quotients.into(), Object::Polynomial(remainder.clone())].into())
}

fn euclid(_: &mut Call, f: Polynomial, g: Polynomial) -> Result<Answer> {
    let inputs = [f, g];
    let mut run = Euclid::new(&inputs[0], &inputs[1])?;
    let mut log = StepLog::new("gcd");
    let mut table = TermTable::default();
    let mut steps = Vec::new();
    let mut sums = Vec::new();
    while let Some(step) = run.step()? {
        log.count(0)?;
        steps.push(wire::EuclidStep {
            dividend: log.write(&step.dividend),
            divisor: log.write(&step.divisor),
            quotient: log.write(&step.quotient),
            remainder: log.write(&step.remainder),
        });
        sums.push(wire::EuclidSums {
            dividend: table.add(&step.dividend, STEP_TERMS),
            divisor: table.add(&step.divisor, STEP_TERMS),
            quotient: table.add(&step.quotient, STEP_TERMS),
            remainder: table.add(&step.remainder, STEP_TERMS),
        });
    }
    let [gcd, a, b] = run.finish()?;
    let cofactors = [a, b];
    let shown = Written {
        text: format!("gcd: {gcd}\ncofactors: {}", cofactors.to_vec().text()),
        tex: tex!(
            "{} = {}",
            gcd.tex(),
            latex::combination(&cofactors, &inputs)
        ),
    };
    let value = wire::Euclid {
        inputs: inputs.each_ref().map(Show::text),
        gcd: gcd.text(),
        cofactors: cofactors.each_ref().map(Show::text),
        steps,
    };
    let typeset = Typeset::Euclid {
        inputs: inputs.map(|f| table.add(&f, ANSWER_TERMS)),
        gcd: table.add(&gcd, ANSWER_TERMS),
        cofactors: cofactors.map(|f| table.add(&f, ANSWER_TERMS)),
        steps: sums,
        terms: table.terms,
    };
    Ok(Answer::new(Object::Polynomial(gcd), Value::Euclid(value), &shown).with_typeset(typeset))
}

fn buchberger(
    call: &mut Call,
    generators: Vec<Polynomial>,
    Choice(variant_name): Choice,
) -> Result<Answer> {
    let variant = match variant_name {
        "criteria" => Variant::Criteria,
        "passes" => Variant::Passes,
        _ => Variant::Plain,
    };
    let mut run = Buchberger::new(&generators, variant);
    let mut log = StepLog::new("groebner");
    let mut table = TermTable::default();
    let mut steps = Vec::new();
    let mut sums = Vec::new();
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
        let lcm = call.ring.monomial(step.lcm);
        let multipliers = step
            .reduction
            .as_ref()
            .map(|(s, _)| s.multipliers.each_ref());
        let spoly = step.reduction.as_ref().map(|(s, _)| &s.value);
        let remainder = step.reduction.as_ref().map(|(_, remainder)| remainder);
        sums.push(wire::PairSums {
            lcm: table.add(&lcm, PAIR_TERMS),
            multipliers: multipliers.map(|terms| terms.map(|term| table.add(term, PAIR_TERMS))),
            spoly: spoly.map(|f| table.add(f, PAIR_TERMS)),
            remainder: remainder.map(|f| table.add(f, PAIR_TERMS)),
        });
        steps.push(wire::PairStep {
            pair: step.pair.map(|i| i + 1),
            outcome,
            lcm: lcm.text(),
            multipliers: multipliers.map(|terms| terms.map(|term| log.write(term))),
            spoly: spoly.map(|f| log.write(f)),
            remainder: remainder.map(|f| log.write(f)),
            divisors: step.divisors,
            element,
            pass: (variant == Variant::Passes).then_some(step.pass),
        });
    }
    let basis = run.basis().to_vec();
    let minimal = minimize(&basis)?;
    let summary = counted(steps.len(), "pair");
    let value = wire::Buchberger {
        variant: variant_name,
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
    let typeset = Typeset::Buchberger {
        basis: table.add_all(&basis, PAIR_TERMS),
        minimal: table.add_all(&minimal.minimal, PAIR_TERMS),
        interreduced: table.add_all(&minimal.interreduced, ANSWER_TERMS),
        reduced: table.add_all(&minimal.reduced, PAIR_TERMS),
        steps: sums,
        terms: table.terms,
    };
    let label = format!("basis after {summary}");
    let object = Object::Ideal(Ideal::new(&call.ring, minimal.reduced.clone()));
    Ok(Answer::report(
        object,
        Value::Buchberger(value),
        &[(&label, &basis), ("reduced", &minimal.reduced)],
    )
    .with_typeset(typeset))
}
