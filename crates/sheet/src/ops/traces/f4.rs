//! F4, told round by round.

use crate::error::Result;
use crate::eval::{Call, Choice};
use crate::ops::story::{Story, pair_names};
use crate::show::{Answer, Blocks, counted, inline, latex};
use staircase_algebra::internal::textbook::f4::{F4, Round, Row};
use staircase_algebra::{Monomial, Polynomial, Ring};

/// A larger matrix is described and not shown.
const MAX_ENTRIES: usize = 2500;

pub fn trace(
    call: &mut Call,
    generators: Vec<Polynomial>,
    Choice(variant): Choice,
) -> Result<Answer> {
    let mut run = F4::new(&generators, variant == "criteria")?;
    let mut story = Story::new(&call.ring, "groebner");
    story.list(
        "Each round takes all the pairs whose least common multiple has the least degree.".into(),
        run.basis(),
        0,
    )?;
    while let Some(round) = run.round()? {
        tell_round(&mut story, &call.ring, &round, run.basis())?;
    }
    story.finish("No pair is left.", 'f', run.basis())
}

fn row_name(ring: &Ring, row: &Row) -> String {
    let multiplier = if row.multiplier.is_one() {
        String::new()
    } else {
        latex::monomial(ring, &row.multiplier)
    };
    format!("${multiplier}\\,f_{{{}}}$", row.element + 1)
}

fn show_matrix(
    blocks: &mut Blocks,
    ring: &Ring,
    columns: &[Monomial],
    rows: &[(String, &Polynomial)],
    marked: Vec<usize>,
) {
    if rows.len() * columns.len() > MAX_ENTRIES {
        return blocks.prose(format!(
            "The matrix has {} rows and {} columns, too many to show.",
            rows.len(),
            columns.len()
        ));
    }
    let head: Vec<String> = [String::new()]
        .into_iter()
        .chain(
            columns
                .iter()
                .map(|m| format!("${}$", latex::monomial(ring, m))),
        )
        .collect();
    let entry = |f: &Polynomial, m: &Monomial| {
        Some(f.coefficient(m))
            .filter(|c| !c.is_zero())
            .map_or("·".into(), |c| inline(&ring.constant(c)))
    };
    let row = |(name, f): &(String, &Polynomial)| {
        [name.clone()]
            .into_iter()
            .chain(columns.iter().map(|m| entry(f, m)))
            .collect()
    };
    blocks.table(
        &head.iter().map(String::as_str).collect::<Vec<_>>(),
        rows.iter().map(row).collect(),
        marked,
    );
}

fn tell_round(story: &mut Story, ring: &Ring, round: &Round, basis: &[Polynomial]) -> Result<()> {
    let Round {
        degree,
        pairs,
        rows,
        halves,
        columns,
        echelon,
        new,
    } = round;
    let list = |blocks: &mut Blocks, rows: &[Row], heading: &str| {
        blocks.table(
            &["Row", heading],
            rows.iter()
                .map(|row| vec![row_name(ring, row), inline(&row.value)])
                .collect(),
            Vec::new(),
        );
        Ok(())
    };
    let summary = format!(
        "Degree {degree}: {}, {}. Both halves of each S-polynomial become rows.",
        counted(pairs.len(), "pair"),
        pair_names(pairs)
    );
    let used = |rows: &[Row]| rows.iter().map(|row| row.element).collect::<Vec<_>>();
    story.tell(summary, &used(&rows[..*halves]), &|blocks| {
        list(blocks, &rows[..*halves], "Made monic")
    })?;
    match rows.len() - halves {
        0 => story.tell(
            "Symbolic preprocessing adds nothing: no other monomial in the \
             rows is divisible by a leading monomial."
                .into(),
            &[],
            &|_| Ok(()),
        )?,
        added => {
            let summary = format!(
                "Symbolic preprocessing adds {}, one to cancel each \
                 monomial that a leading monomial divides.",
                counted(added, "row")
            );
            story.tell(summary, &used(&rows[*halves..]), &|blocks| {
                list(blocks, &rows[*halves..], "Made monic")
            })?;
        }
    }
    story.tell(
        format!(
            "The rows make a {} × {} matrix, with its monomials in descending order.",
            rows.len(),
            columns.len()
        ),
        &[],
        &|blocks| {
            show_matrix(
                blocks,
                ring,
                columns,
                &rows
                    .iter()
                    .map(|row| (row_name(ring, row), &row.value))
                    .collect::<Vec<_>>(),
                Vec::new(),
            );
            Ok(())
        },
    )?;
    let first_new = basis.len() - new.len();
    let summary = match new.len() {
        0 => "In reduced row echelon form, no row has a new leading monomial.".into(),
        _ => format!(
            "In reduced row echelon form, the rows with new leading monomials are marked: {}.",
            counted(new.len(), "row")
        ),
    };
    story.tell(summary, &[], &|blocks| {
        let name = |at: usize| {
            new.iter()
                .position(|&row| row == at)
                .map_or(String::new(), |k| format!("$f_{{{}}}$", first_new + k + 1))
        };
        show_matrix(
            blocks,
            ring,
            columns,
            &echelon
                .iter()
                .enumerate()
                .map(|(at, f)| (name(at), f))
                .collect::<Vec<_>>(),
            new.clone(),
        );
        Ok(())
    })?;
    if new.is_empty() {
        Ok(())
    } else {
        story.list(
            "The new rows join the list, and bring new pairs.".into(),
            basis,
            first_new,
        )
    }
}
