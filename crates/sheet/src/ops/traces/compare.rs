//! The work that each algorithm does on one ideal.

use crate::error::Result;
use crate::eval::{Call, Object};
use crate::show::{Answer, Show, Written, counted};
use crate::wire::{Effort, Value};
use staircase_algebra::internal::textbook::{
    f4::F4, f5, fglm::fglm, hilbert_driven::HilbertDriven,
};
use staircase_algebra::textbook::{Buchberger, Variant};
use staircase_algebra::{self as algebra, Ideal, Polynomial};

/// These count the pairs reduced, the reductions to zero and the polynomials kept.
type Counts = algebra::Result<(usize, usize, Vec<Polynomial>)>;
type Algorithm = (&'static str, fn(&Ideal) -> Counts);

const ALGORITHMS: [Algorithm; 7] = [
    ("Buchberger", |ideal| buchberger(ideal, Variant::Plain)),
    ("Buchberger, criteria", |ideal| {
        buchberger(ideal, Variant::Criteria)
    }),
    ("Buchberger, passes", |ideal| {
        buchberger(ideal, Variant::Passes)
    }),
    ("F4", matrices),
    ("F5", signatures),
    ("Hilbert driven", hilbert_driven),
    ("FGLM", |ideal| Ok((0, 0, fglm(ideal)?.1))),
];

fn buchberger(ideal: &Ideal, variant: Variant) -> Counts {
    let mut run = Buchberger::new(ideal.generators(), variant);
    let mut pairs = 0;
    let mut zeros = 0;
    while let Some(step) = run.step()? {
        pairs += usize::from(step.reduction.is_some());
        zeros += usize::from(
            step.reduction
                .is_some_and(|(_, remainder)| remainder.is_zero()),
        );
    }
    Ok((pairs, zeros, run.basis().to_vec()))
}

fn matrices(ideal: &Ideal) -> Counts {
    let mut run = F4::new(ideal.generators(), false)?;
    let mut pairs = 0;
    let mut zeros = 0;
    while let Some(round) = run.round()? {
        pairs += round.pairs.len();
        zeros += round.rows.len() - round.echelon.len();
    }
    Ok((pairs, zeros, run.basis().to_vec()))
}

fn signatures(ideal: &Ideal) -> Counts {
    let mut run = f5::F5::new(ideal.generators());
    let mut pairs = 0;
    let mut zeros = 0;
    while let Some(step) = run.step()? {
        pairs +=
            usize::from(step.polynomial.is_some() && matches!(step.source, f5::Source::Pair(..)));
        zeros += usize::from(matches!(step.fate, f5::Fate::Zero));
    }
    Ok((
        pairs,
        zeros,
        run.basis.into_iter().map(|(_, g)| g).collect(),
    ))
}

fn hilbert_driven(ideal: &Ideal) -> Counts {
    let mut run = HilbertDriven::new(ideal)?;
    let mut pairs = 0;
    let mut zeros = 0;
    while let Some(degree) = run.step()? {
        pairs += degree.reduced.len();
        zeros += degree
            .reduced
            .iter()
            .filter(|(_, rest)| rest.is_zero())
            .count();
    }
    Ok((pairs, zeros, run.basis))
}

pub fn compare(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let mut rows = Vec::new();
    for (done, (algorithm, run)) in ALGORITHMS.into_iter().enumerate() {
        let failed = |reason: String| Effort {
            algorithm,
            pairs: None,
            zero_reductions: None,
            coefficient_bits: None,
            reason: Some(reason),
        };
        rows.push(
            match call
                .ring
                .budget()
                .attempt(1.0 / (ALGORITHMS.len() + 1 - done) as f64, || run(&ideal))
            {
                Ok(Some((pairs, zeros, kept))) => {
                    let coefficient_bits = kept
                        .iter()
                        .map(Polynomial::coefficient_bits)
                        .max()
                        .or(Some(0));
                    Effort {
                        algorithm,
                        pairs: Some(pairs),
                        zero_reductions: Some(zeros),
                        coefficient_bits,
                        reason: None,
                    }
                }
                Ok(None) => failed("It did not finish in its share of the time.".into()),
                Err(algebra::Error::Time) => return Err(algebra::Error::Time.into()),
                Err(error) => failed(error.to_string()),
            },
        );
    }
    let cells = |row: &Effort| {
        let counts = [row.pairs, row.zero_reductions, row.coefficient_bits]
            .map(|count| count.map_or("–".into(), |count| count.to_string()));
        [
            vec![row.algorithm.to_string()],
            counts.to_vec(),
            vec![row.reason.clone().unwrap_or_default()],
        ]
        .concat()
    };
    call.illustrate("Work done", &|blocks| {
        blocks.table(
            &[
                "Algorithm",
                "Pairs reduced",
                "Reductions to zero",
                "Largest coefficient, in bits",
                "",
            ],
            rows.iter().map(cells).collect(),
            Vec::new(),
        );
        blocks.prose(
            "For F4 a reduction to zero is a row that vanishes. \
             The grevlex basis that the last two start from is not counted.",
        );
        Ok(())
    });
    let line = |row: &Effort| match &cells(row)[..] {
        [name, pairs, zeros, bits, _] if row.reason.is_none() => {
            format!(
                "{name}: {pairs} pairs, {zeros} reductions to zero, coefficients up to {bits} bits"
            )
        }
        _ => format!(
            "{}: {}",
            row.algorithm,
            row.reason.clone().unwrap_or_default()
        ),
    };
    let finished = counted(
        rows.iter().filter(|row| row.reason.is_none()).count(),
        "algorithm",
    ) + " finished";
    let shown = Written {
        text: rows.iter().map(line).collect::<Vec<_>>().join("\n"),
        tex: finished.tex(),
    };
    Ok(Answer::new(
        Object::Opaque("a table"),
        Value::Comparison { rows },
        &shown,
    ))
}
