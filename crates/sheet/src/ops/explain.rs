//! Pieces of explanation that many operations share.

use crate::error::Result;
use crate::show::{Blocks, Show, inline, latex};
use staircase_algebra::internal::{FieldInternals, ideal::Elimination};
use staircase_algebra::{Ideal, Order, Polynomial};

/// A basis that takes more work than this is too large for anyone to read.
pub const WORK_FOR_A_TABLE: u64 = 3_000_000;

/// Shows f as a combination of the generators, if it is one.
pub fn show_cofactors(blocks: &mut Blocks, f: &Polynomial, ideal: &Ideal) -> Result<()> {
    if let Some(cofactors) = ideal.cofactors(f)? {
        blocks.math(format!(
            "{} = {}",
            f.tex(),
            latex::combination(&cofactors, ideal.generators())
        ));
    }
    Ok(())
}

pub fn show_remainder(blocks: &mut Blocks, f: &Polynomial, ideal: &Ideal) -> Result<()> {
    let basis = ideal.basis()?.to_vec();
    let remainder = ideal.normal_form(f)?;
    blocks.prose(format!(
        "Division by the reduced Gröbner basis {} leaves {}.",
        inline(&basis),
        inline(&remainder)
    ));
    blocks.sheet(
        "Show the division",
        f.ring(),
        &format!("divide({f}, {})", basis.text()),
    );
    Ok(())
}

/// Writes the names of some variables, as prose.
pub fn variable_names(ring: &staircase_algebra::Ring, variables: &[usize]) -> String {
    variables
        .iter()
        .map(|&x| inline(&ring.variable(x)))
        .collect::<Vec<_>>()
        .join(", ")
}

/// Shows the auxiliary ideal, its basis in an elimination order, and which elements were kept.
/// `name` is the ideal's name in LaTeX.
pub fn show_elimination(
    blocks: &mut Blocks,
    name: &str,
    auxiliary: &Ideal,
    gone: &[usize],
) -> Result<()> {
    let given = auxiliary.ring();
    let names = gone
        .iter()
        .chain(&given.others(gone))
        .map(|&x| given.names()[x].clone())
        .collect();
    let first: Vec<usize> = (0..gone.len()).collect();
    let is_lex = *given.order() == Order::LEX;
    let order = if is_lex {
        Order::LEX
    } else {
        Order::GREVLEX.eliminating(&first)
    };
    let ring = staircase_algebra::Ring::new(given.field().clone(), names, order);
    let ordered = auxiliary.to_ring(&ring)?;
    let gone = variable_names(&ring, &first);
    blocks.math(format!("{name} = {}", ordered.tex()));
    let ranking = ring
        .variables()
        .iter()
        .map(|x| x.tex().source)
        .collect::<Vec<_>>()
        .join(" > ");
    let order = if is_lex {
        "lex".into()
    } else {
        format!("the order by degree in {gone}, then grevlex,")
    };
    blocks.prose(format!(
        "By the Elimination Theorem, take its Gröbner basis for {order} with \
         ${ranking}$, and keep the elements without {gone}."
    ));
    let mut basis = None;
    ring.field().aside(0.1, &mut || {
        basis = ring.budget().within(WORK_FOR_A_TABLE, || ordered.basis())?;
        Ok(())
    });
    if let Some(basis) = basis {
        let is_kept = |f: &Polynomial| !first.iter().any(|&x| f.uses(x));
        let rows = basis
            .iter()
            .map(|f| vec![inline(f), if is_kept(f) { "kept" } else { "" }.into()])
            .collect();
        blocks.table(
            &["Basis element", "Kept?"],
            rows,
            (0..basis.len()).filter(|&at| is_kept(&basis[at])).collect(),
        );
    }
    blocks.sheet(
        "Put this computation in the sheet",
        &ring,
        &format!("groebner({})", ordered.text()),
    );
    Ok(())
}

pub fn show_work(blocks: &mut Blocks, name: &str, work: &Elimination) -> Result<()> {
    show_elimination(blocks, name, &work.auxiliary, &work.variables)
}
