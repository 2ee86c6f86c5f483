//! `triangular`: a variety as regular chains, each with its conditions.

use super::APPENDIX;
use crate::error::Result;
use crate::eval::{Call, Object, Operation, operation, takes};
use crate::ops::explain::variable_names;
use crate::show::{Answer, Blocks, Show, Written, inline, latex, strings, tex};
use crate::wire::Value;
use staircase_algebra::{Ideal, Polynomial, RegularChain};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[operation(
    "triangular",
    &[takes::ideal("I")],
    Yields::Components,
    |call| call.run(triangular),
)
.title("Triangular sets")
.aliases(&["regular_chains", "triangularize"])
.section(APPENDIX)
.depends_on_field()
.help(
    "Splits V(I) into triangular sets, which are solved one variable at a time from the last. \
     Each holds where its leading coefficients do not vanish.",
)
.example("triangular(<xz - y^2, x^3 - yz>)")];

fn triangular(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let chains = ideal.regular_chains()?;
    if chains.iter().any(|chain| !chain.conditions.is_empty()) {
        call.note(
            "Where a condition fails, a set may have zeros outside the variety. The variety is \
             the closure of the zeros that meet the conditions.",
        );
    }
    call.explain("How it was found", &|blocks| {
        explain(blocks, &ideal, &chains)
    });
    let sets: Vec<Vec<Polynomial>> = chains.iter().map(set_of).collect();
    let mut lines: Vec<Written> = chains.iter().enumerate().map(line).collect();
    if lines.is_empty() {
        lines.push(Written::from(&"No sets: the variety is empty.".to_string()));
    }
    let value = Value::Triangular {
        sets: sets.iter().map(|set| strings(set)).collect(),
        conditions: chains
            .iter()
            .map(|chain| strings(&chain.conditions))
            .collect(),
    };
    let family = Object::Family(sets.iter().map(|set| set[..].into()).collect());
    Ok(Answer::lines(family, value, &lines))
}

fn set_of(chain: &RegularChain) -> Vec<Polynomial> {
    chain.polynomials.iter().map(|(_, f)| f.clone()).collect()
}

fn line((at, chain): (usize, &RegularChain)) -> Written {
    let set = set_of(chain);
    let number = (at + 1).to_string();
    let mut line = Written {
        text: format!("T{number} = {}", set.text()),
        tex: tex!("T_{{{}}} = {}", number, set.tex()),
    };
    for (at, condition) in chain.conditions.iter().enumerate() {
        let joint = if at == 0 { " where " } else { " and " };
        line.text += &format!("{joint}{condition} != 0");
        line.tex += tex!("{}{} \\neq 0", latex::words(joint), condition.tex());
    }
    line
}

fn explain(blocks: &mut Blocks, ideal: &Ideal, chains: &[RegularChain]) -> Result<()> {
    let ring = ideal.ring();
    blocks.prose(
        "The variety is split into its irreducible components. From the lex basis of each, we \
         keep the least polynomial for each main variable, which is the first variable that it \
         uses. A polynomial vanishes on the component just when pseudo-division by the set leaves \
         0, as in Wu’s method.",
    );
    for (at, chain) in chains.iter().enumerate() {
        let main: Vec<usize> = chain.polynomials.iter().map(|(x, _)| *x).collect();
        let free = match &ring.others(&main)[..] {
            [] => "No variable is free.".into(),
            [x] => format!("The variable {} is free.", variable_names(ring, &[*x])),
            free => format!("The variables {} are free.", variable_names(ring, free)),
        };
        let prime = inline(&chain.prime);
        blocks.prose(format!(
            "$T_{{{}}}$ belongs to the prime {prime}. {free}",
            at + 1
        ));
        let row = |(x, f): &(usize, Polynomial)| {
            vec![
                inline(&ring.variable(*x)),
                inline(f),
                inline(&f.leading_in(*x)),
            ]
        };
        if !main.is_empty() {
            let rows = chain.polynomials.iter().map(row).collect();
            blocks.table(
                &["Solve for", "Polynomial", "Leading coefficient"],
                rows,
                Vec::new(),
            );
        }
    }
    Ok(())
}
