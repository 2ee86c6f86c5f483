//! The book's algorithms, with every step kept.

use crate::error::Result;
use crate::eval::{Call, Choice, Many, Object, Operation, Task, operation, takes};
use crate::show::runs::{ANSWER_TERMS, DivisionRecord, PairRecord, STEP_TERMS};
use crate::show::{
    Answer, Show, StepLog, TermTable, Written, counted, inline, latex, strings, tex,
};
use crate::wire::{self, Typeset, Value, Working};
use staircase_algebra::textbook::{Buchberger, Division, Euclid, Variant, minimize};
use staircase_algebra::{Ideal, Polynomial};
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
    .question("Find the remainder of {f} on division by the ordered list {F}.")
    .example("ring QQ[x,y] lex\ndivide(x^2y + xy^2 + y^2, [xy - 1, y^2 - 1])"),
    operation(
        "euclid",
        &[takes::list("f, g").repeated(1)],
        Yields::Polynomial,
        |call| call.run(euclid),
    )
    .title("Euclidean algorithm")
    .aliases(&["xgcd"])
    .section("1.5")
    .help("The gcd of polynomials in one variable and its cofactors, step by step.")
    .question("Find the monic greatest common divisor of {*}.")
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
    .question("Complete {F} to a Gröbner basis, and give the reduced one.")
    .example("ring QQ[x,y] grlex\nbuchberger([x^3 - 2xy, x^2y - 2y^2 + x])"),
];

fn divide(call: &mut Call, f: Polynomial, divisors: Vec<Polynomial>) -> Result<Answer> {
    let mut run = Division::new(&f, &divisors)?;
    let task = Task::Remainder {
        dividend: f.clone(),
        divisors: divisors.clone(),
    };
    if !call.is_shown {
        let finished = run.finish()?;
        return Ok(
            Answer::from(division_object(&finished.quotients, &finished.remainder)).asking(task),
        );
    }
    let mut record = DivisionRecord::new(&f);
    while let Some(step) = run.step()? {
        record.push(&step, &run.p)?;
    }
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
    let Working { value, typeset } = record.finish(&divisors, &quotients, &remainder);
    let object = division_object(&quotients, &remainder);
    Ok(Answer::new(object, value, &shown)
        .with_typeset(typeset)
        .asking(task))
}

fn division_object(quotients: &[Polynomial], remainder: &Polynomial) -> Object {
    Object::Division([quotients.into(), Object::Polynomial(remainder.clone())].into())
}

fn euclid(call: &mut Call, Many(lists): Many<Vec<Polynomial>>) -> Result<Answer> {
    match <[Polynomial; 2]>::try_from(lists.concat()) {
        Ok(pair) => euclid_of_two(pair),
        Err(all) if all.len() > 2 => euclid_of_many(call, &all),
        Err(_) => Err(call.needs("two polynomials")),
    }
}

/// Takes the gcd of the first two, then that of the result and the third, and so on (CLO 1.5).
fn euclid_of_many(call: &mut Call, inputs: &[Polynomial]) -> Result<Answer> {
    let mut log = StepLog::new("gcd");
    let mut steps = Vec::new();
    let mut gcd = inputs[0].clone();
    let mut cofactors = vec![call.ring.one()];
    for (at, next) in inputs.iter().enumerate().skip(1) {
        let mut run = Euclid::new(&gcd, next)?;
        while let Some(step) = run.step()? {
            let summary = format!(
                "For $f_{{{}}}$: divide {} by {}.",
                at + 1,
                inline(&step.dividend),
                inline(&step.divisor)
            );
            steps.push(log.step(&call.ring, summary, &|blocks| {
                let product = latex::combination(
                    std::slice::from_ref(&step.quotient),
                    std::slice::from_ref(&step.divisor),
                );
                blocks.math(format!(
                    "{} = {product} + {}",
                    step.dividend.tex(),
                    latex::factor(&step.remainder)
                ));
                Ok(())
            })?);
        }
        let [found, of_earlier, of_next] = run.finish()?;
        gcd = found;
        cofactors = cofactors
            .iter()
            .map(|own| Ok(own.mul(&of_earlier)?))
            .collect::<Result<_>>()?;
        cofactors.push(of_next);
        let summary = format!(
            "So the monic gcd of the first {} polynomials is {}.",
            at + 1,
            inline(&gcd)
        );
        steps.push(log.step(&call.ring, summary, &|blocks| {
            blocks.math(format!(
                "{} = {}",
                gcd.tex(),
                latex::combination(&cofactors, inputs)
            ));
            Ok(())
        })?);
    }
    Ok(Answer::polynomial(&gcd, |value| {
        value.cofactors = Some(strings(&cofactors));
        value.steps = Some(steps);
    }))
}

fn euclid_of_two(inputs: [Polynomial; 2]) -> Result<Answer> {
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
    let given = run.basis().len();
    if given < generators.len() {
        call.note("Zero polynomials have no leading term, and are left out of the list.");
    }
    let mut record = PairRecord::new(&call.ring, variant);
    let mut pairs = 0;
    while let Some(step) = run.step()? {
        record.push(&step)?;
        pairs += 1;
    }
    let basis = run.basis().to_vec();
    let minimal = minimize(&basis)?;
    let Working { value, typeset } = record.finish(given, &basis, &minimal)?;
    let label = format!("basis after {}", counted(pairs, "pair"));
    let object = Object::Ideal(Ideal::new(&call.ring, minimal.reduced.clone()));
    let answer = Answer::report(
        object,
        value,
        &[(&label, &basis), ("reduced", &minimal.reduced)],
    );
    let task = Task::Basis(Ideal::new(&call.ring, generators), variant);
    Ok(answer.with_typeset(typeset).asking(task))
}
