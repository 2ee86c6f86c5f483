//! The staircase of an ideal: its leading monomials, and those below them.

use crate::error::Result;
use crate::eval::{Call, Object};
use crate::show::{Answer, Show, Written, tex};
use crate::wire::{Picture, Staircase, Value};
use staircase_algebra::Ideal;
use staircase_algebra::internal::hilbert::count_below;

pub fn staircase(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let monomials = ideal.leading_monomials()?;
    let ring = ideal.ring();
    let corners: Vec<Vec<u32>> = monomials
        .iter()
        .map(|monomial| monomial.exponents().to_vec())
        .collect();
    let leading = Ideal::new(
        ring,
        monomials
            .into_iter()
            .map(|monomial| ring.monomial(monomial))
            .collect(),
    );
    let rows: Vec<&[u32]> = corners.iter().map(Vec::as_slice).collect();
    let mut axes: Vec<usize> = (0..ring.arity()).collect();
    let count = if axes.len() <= 3 {
        count_below(&rows, ring.arity(), ring.budget())?
    } else {
        None
    };
    let variables = ring.names().to_vec();
    let count = count.map(|n| n.to_string());
    if axes.len() > 3 {
        axes.retain(|&x| rows.iter().any(|corner| corner[x] > 0));
        call.note(if (1..=3).contains(&axes.len()) {
            "The ring’s other variables are in no corner, and are left out of the picture."
        } else {
            axes.clear();
            "A staircase is drawn in up to three variables. These are its corners."
        });
    }
    let picture = Staircase {
        variables,
        corners,
        axes,
        count,
    };
    let shown = Written {
        text: leading.text(),
        tex: tex!("\\langle \\mathrm{{LT}}(I)\\rangle = {}", leading.tex()),
    };
    Ok(Answer::new(
        Object::Ideal(leading),
        Value::Picture(Picture::Staircase(picture)),
        &shown,
    ))
}
