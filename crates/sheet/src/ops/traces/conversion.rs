//! The two algorithms that start from what a grevlex basis tells.

use crate::error::Result;
use crate::eval::Call;
use crate::ops::story::{Story, pair_names};
use crate::show::{Answer, Show, counted, inline, latex};
use staircase_algebra::internal::textbook::fglm::{self, Visit};
use staircase_algebra::internal::textbook::hilbert_driven::{Degree, HilbertDriven};
use staircase_algebra::{Ideal, Order, Polynomial};

/// A step of the walk shows this many of the remainders before it.
const SHOWN_REMAINDERS: usize = 16;

pub fn hilbert_driven(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let mut run = HilbertDriven::new(&ideal)?;
    let mut story = Story::new(&call.ring, "groebner");
    let mut rows = Vec::new();
    let mut listed = run.basis.len();
    let opening = "The Hilbert function of the ideal does not depend on the order, and is known \
                   from a graded basis. In each degree it tells how \
                   many leading terms are missing.";
    let weights: Vec<String> = run.weights().iter().map(u32::to_string).collect();
    let grading = match run.weights().iter().any(|&weight| weight != 1) {
        true => format!(" The variables have the degrees {}.", weights.join(", ")),
        false => String::new(),
    };
    story.list(format!("{opening}{grading}"), &run.basis, 0)?;
    while let Some(Degree {
        degree,
        current,
        target,
        reduced,
        saved,
    }) = run.step()?
    {
        let missing = &current - &target;
        let added = story.listings.add_all('f', &run.basis, listed);
        listed = run.basis.len();
        rows.push(
            [
                degree.to_string(),
                current.to_string(),
                target.to_string(),
                missing.to_string(),
                reduced.len().to_string(),
                saved.len().to_string(),
            ]
            .to_vec(),
        );
        let spared = if saved.is_empty() {
            String::new()
        } else {
            format!(
                " That saves {}: {}.",
                counted(saved.len(), "pair"),
                pair_names(&saved)
            )
        };
        story.tell(
            format!(
                "Degree {degree}: the leading terms so far give {current}, and the ideal \
                 {target}, so $\\Delta = {missing}$. \
                 Pairs are reduced until $\\Delta$ new polynomials are found.{spared}"
            ),
            &added,
            &|blocks| {
                let head = [
                    "Degree",
                    "$HF$ of the leading terms",
                    "$HF$ of the ideal",
                    "$\\Delta$",
                    "Pairs reduced",
                    "Pairs saved",
                ];
                blocks.table(&head, rows.clone(), vec![rows.len() - 1]);
                for ([i, j], remainder) in &reduced {
                    let name = run
                        .basis
                        .iter()
                        .position(|f| f == remainder)
                        .map_or(String::new(), |at| format!(" = f_{{{}}}", at + 1));
                    blocks.math(format!(
                        "\\overline{{S(f_{{{}}}, \
                         f_{{{}}})}} = {}{name}",
                        i + 1,
                        j + 1,
                        remainder.tex()
                    ));
                }
                Ok(())
            },
        )?;
    }
    story.finish(
        &format!(
            "The two Hilbert series agree, which saves {} more.",
            counted(run.pairs.len(), "pair")
        ),
        'f',
        &run.basis,
    )
}

pub fn fglm(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let ring = ideal.ring();
    let (visits, _) = fglm::fglm(&ideal)?;
    if *ring.order() == Order::GREVLEX {
        call.note(
            "The ring's order is grevlex already, so the walk \
             finds the basis that it started from.",
        );
    }
    let mut story = Story::new(ring, "groebner");
    let mut corners = Vec::new();
    let mut standard = Vec::<&Visit>::new();
    let opening = "Monomials are taken in ascending order and divided by this grevlex basis. \
                   A remainder that depends on earlier ones gives a new basis element.";
    story.list(opening.into(), ideal.in_grevlex()?.basis()?, 0)?;
    for visit @ Visit {
        monomial,
        remainder,
        relation,
    } in &visits
    {
        let name = format!("g{}", corners.len() + 1);
        let added = relation
            .as_ref()
            .map(|relation| story.listings.add(&name, relation));
        let finding = match relation {
            Some(relation) => format!(
                "depends on the earlier ones, so ${} = {}$ joins the new basis",
                latex::name(&name),
                relation.tex()
            ),
            None => "is independent of the earlier ones, so the monomial is standard".into(),
        };
        corners.extend(relation.as_ref().map(|_| monomial.clone()));
        story.tell(
            format!(
                "The remainder of ${}$ {finding}.",
                latex::monomial(ring, monomial)
            ),
            added.as_slice(),
            &|blocks| {
                blocks.monomials(
                    ring,
                    &corners,
                    &standard
                        .iter()
                        .map(|earlier| earlier.monomial.clone())
                        .collect::<Vec<_>>(),
                    Some(monomial),
                );
                let shown = &standard[standard.len().saturating_sub(SHOWN_REMAINDERS)..];
                let row = |m, remainder: &Polynomial| {
                    vec![format!("${}$", latex::monomial(ring, m)), inline(remainder)]
                };
                let rows = shown
                    .iter()
                    .map(|earlier| row(&earlier.monomial, &earlier.remainder))
                    .chain([row(monomial, remainder)]);
                blocks.table(
                    &["Monomial", "Remainder"],
                    rows.collect(),
                    vec![shown.len()],
                );
                Ok(())
            },
        )?;
        if relation.is_none() {
            standard.push(visit);
        }
    }
    story.finish(
        "Every other monomial is a multiple of a new leading monomial.",
        'g',
        &visits
            .iter()
            .filter_map(|visit| visit.relation.clone())
            .collect::<Vec<_>>(),
    )
}
