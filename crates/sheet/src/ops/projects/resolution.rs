//! `resolution`: the maps, the Betti table, and the Hilbert series that it gives.

use super::chart::tuple;
use crate::error::Result;
use crate::eval::{Call, Object, Task};
use crate::show::{Answer, Blocks, Show, Written, latex};
use crate::wire::{self, BettiNumber, Value};
use staircase_algebra::internal::sort::sort_by_key;
use staircase_algebra::{Ideal, Integer, Polynomial, PolynomialMatrix, Resolution};
use std::borrow::Cow;

/// A map with more entries than this is named, and not typeset.
const MOST_ENTRIES_SHOWN: usize = 400;
/// A Betti table leaves out its empty rows if it would otherwise have more than this many.
const MOST_ROWS: u32 = 16;

pub fn resolution(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let resolution = ideal.resolution()?;
    let ranks = resolution.ranks();
    let betti = resolution.degrees.as_deref().map(betti_numbers);
    let mut shown = sequence(&ranks, betti.as_deref());
    if let Some(betti) = &betti {
        let table = betti_table(betti, &ranks);
        shown.text += &aligned(&table);
        call.illustrate("Betti table", &|blocks| {
            show_table(blocks, &table, betti, ideal.ring().arity());
            Ok(())
        });
    } else if ideal.is_unit()? {
        call.note("The ideal is the whole ring, so the quotient is 0 and has no Betti numbers.");
    } else {
        call.note(
            "The ideal is not homogeneous, so there is no Betti table, and another resolution may \
             have smaller ranks.",
        );
    }
    let entries = |map: &PolynomialMatrix| map.shape().iter().product::<usize>();
    if resolution.maps.iter().map(entries).sum::<usize>() <= MOST_ENTRIES_SHOWN / 4 {
        call.illustrate("The maps", &|blocks| show_maps(blocks, &resolution));
    } else {
        call.explain("The maps", &|blocks| show_maps(blocks, &resolution));
    }
    call.explain("How it was found", &|blocks| {
        explain(blocks, &resolution);
        Ok(())
    });

    let mut maps = Vec::new();
    let mut objects = Vec::new();
    for map in &resolution.maps {
        maps.push(
            map.rows()
                .iter()
                .map(|row| texts(row))
                .collect::<Result<_>>()?,
        );
        objects.push(Object::matrix(map.rows()));
    }
    let length = Task::Number(Integer::from(maps.len()).into());
    let is_minimal = betti.is_some();
    let value = Value::Resolution(wire::Resolution {
        ranks,
        maps,
        regularity: betti.as_deref().map(regularity),
        betti,
    });
    let answer = Answer::new(Object::Family(objects.into()), value, &shown);
    Ok(if is_minimal {
        answer.asking(length)
    } else {
        answer
    })
}

/// Writes a row of a map. Nearly all the entries of a large one are 0, and those share one text.
fn texts(row: &[Polynomial]) -> Result<Vec<Cow<'static, str>>> {
    let mut texts = vec![Cow::Borrowed("0"); row.len()];
    for (text, f) in texts.iter_mut().zip(row).filter(|(_, f)| !f.is_zero()) {
        f.ring().budget().spend(100 * f.len())?;
        *text = f.text().into();
    }
    Ok(texts)
}

fn betti_numbers(degrees: &[Vec<u32>]) -> Vec<BettiNumber> {
    let mut numbers = Vec::new();
    for (step, own) in degrees.iter().enumerate() {
        numbers.extend(own.chunk_by(u32::eq).map(|equal| BettiNumber {
            step,
            degree: equal[0],
            count: equal.len(),
        }));
    }
    numbers
}

/// Degrees rise at each step of a minimal resolution, so this is not negative.
fn row_of(number: &BettiNumber) -> u32 {
    number.degree - number.step as u32
}

fn regularity(betti: &[BettiNumber]) -> u32 {
    betti.iter().map(row_of).max().unwrap_or(0)
}

/// Writes the chain of free modules, with their shifts where they are graded.
fn sequence(ranks: &[usize], betti: Option<&[BettiNumber]>) -> Written {
    let power = |count: usize| match count {
        1 => String::new(),
        _ => format!("^{{{count}}}"),
    };
    let mut text = String::from("R");
    let mut tex = String::from("0 \\leftarrow R/I \\leftarrow R");
    for (step, &rank) in ranks.iter().enumerate().skip(1) {
        let own = betti.into_iter().flatten().filter(|own| own.step == step);
        let summand = |own: &BettiNumber| format!("R(-{}){}", own.degree, power(own.count));
        let module = match betti {
            Some(_) => own.map(summand).collect::<Vec<_>>().join(" \\oplus "),
            None => format!("R{}", power(rank)),
        };
        text += &format!(" <- R^{rank}");
        tex += &format!(" \\leftarrow {module}");
    }
    Written {
        text: text + " <- 0",
        tex: (tex + " \\leftarrow 0").into(),
    }
}

/// Lays the numbers out as usual: under a row of steps and a row of totals, the generators of step
/// i and degree j are counted in column i and row j - i.
fn betti_table(betti: &[BettiNumber], ranks: &[usize]) -> Vec<Vec<String>> {
    let mut rows: Vec<u32> = betti.iter().map(row_of).collect();
    if regularity(betti) < MOST_ROWS {
        rows.extend(0..regularity(betti));
    }
    sort_by_key(&mut rows, |&row| row);
    rows.dedup();
    let line = |label: String, entry: &dyn Fn(usize) -> String| {
        [label]
            .into_iter()
            .chain((0..ranks.len()).map(entry))
            .collect()
    };
    let mut table = vec![
        line(String::new(), &|step| step.to_string()),
        line("total:".into(), &|step| ranks[step].to_string()),
    ];
    for row in rows {
        table.push(line(format!("{row}:"), &|step| {
            let number = betti
                .iter()
                .find(|own| own.step == step && row_of(own) == row);
            number.map_or(".".into(), |own| own.count.to_string())
        }));
    }
    table
}

/// Writes a table as lines of text, each after a line break.
fn aligned(table: &[Vec<String>]) -> String {
    let mut text = String::new();
    for row in table {
        text.push('\n');
        for (column, entry) in row.iter().enumerate() {
            let widest = table.iter().map(|row| row[column].len()).max().unwrap_or(0);
            text += &" ".repeat(widest - entry.len() + usize::from(column > 0));
            text += entry;
        }
    }
    text
}

fn show_table(blocks: &mut Blocks, table: &[Vec<String>], betti: &[BettiNumber], arity: usize) {
    let line = |row: &Vec<String>| {
        let entries = row[1..].join(" & ").replace('.', "\\cdot");
        format!("{} & {entries}", latex::words(row[0].trim_end_matches(':')))
    };
    let lines: Vec<String> = table.iter().map(line).collect();
    blocks.math(format!(
        "\\begin{{array}}{{r|{}}}{} \\\\ \\hline {} \\\\ \\hline {}\\end{{array}}",
        "r".repeat(table[0].len() - 1),
        lines[0],
        lines[1],
        lines[2..].join(" \\\\ ")
    ));
    blocks.prose(format!(
        "Column $i$ and row $j$ count the generators of degree $i + j$ at step $i$. The last row \
         gives the regularity of $R/I$, which is {}. Adding up $t^{{i+j}}$ for each generator, with \
         the sign $(-1)^i$, gives the Hilbert series.",
        regularity(betti)
    ));
    let mut numerator = String::from("1");
    for own in &betti[1..] {
        numerator += if own.step % 2 == 0 { " + " } else { " - " };
        if own.count > 1 {
            numerator += &own.count.to_string();
        }
        numerator += &raised("t", own.degree as usize);
    }
    let denominator = raised("(1 - t)", arity);
    blocks.math(format!("\\dfrac{{{numerator}}}{{{denominator}}}"));
}

fn raised(base: &str, exponent: usize) -> String {
    match exponent {
        1 => base.into(),
        _ => format!("{base}^{{{exponent}}}"),
    }
}

fn show_maps(blocks: &mut Blocks, resolution: &Resolution) -> Result<()> {
    if resolution.maps.len() > 1 {
        blocks.prose(
            "The entries of $d_1$ generate the ideal. The columns of each later map generate the \
             relations among the columns of the one before.",
        );
    }
    for (at, map) in resolution.maps.iter().enumerate() {
        map.ring().budget().check()?;
        let [height, width] = map.shape();
        let step = at + 1;
        if height * width <= MOST_ENTRIES_SHOWN {
            blocks.math(format!("d_{{{step}}} = {}", latex::matrix(map.rows())));
        } else {
            blocks.prose(format!(
                "$d_{{{step}}}$ has {height} rows and {width} columns. The index [{step}] takes it out."
            ));
        }
    }
    Ok(())
}

fn explain(blocks: &mut Blocks, resolution: &Resolution) {
    let Some(schreyer_ranks) = &resolution.schreyer_ranks else {
        blocks.prose(
            "Each generator lowers the dimension by one. So all the relations come from the trivial \
             ones, $g \\cdot f - f \\cdot g = 0$, and step $i$ has a generator for each set of $i$ \
             generators of the ideal. This resolution is called the Koszul complex.",
        );
        return;
    };
    blocks.prose(format!(
        "By Schreyer’s theorem, dividing the S-polynomials of a Gröbner basis gives a Gröbner basis \
         of its syzygies. Starting from the grevlex basis and repeating this gives a resolution \
         with the ranks ${}$.",
        tuple(schreyer_ranks)
    ));
    blocks.prose(if *schreyer_ranks == resolution.ranks() {
        "No generator could be left out of it."
    } else {
        "A constant entry in a map shows that a generator is a combination of the others. Each such \
         generator was left out, with the relation that said so."
    });
}
