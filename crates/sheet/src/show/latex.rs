//! LaTeX for names, numbers and polynomials. Whatever is long is abridged, and says so.

use super::Show;
use crate::read::GREEK;
use staircase_algebra::{Field, Integer, Monomial, Polynomial, Rational, Ring, Scalar};

const LONGEST_NUMBER: usize = 160;
const LONGEST_POLYNOMIAL: usize = 4000;
const LONGEST_LIST: usize = 8000;
/// Every abridgement has this in it.
pub const OMISSION: &str = " more ";

fn omission(count: usize, things: &str) -> String {
    format!("\\text{{({count}{OMISSION}{things})}}")
}

/// Any text, as text.
pub fn words(text: &str) -> String {
    let mut escaped = String::from("\\text{");
    for character in text.chars().filter(|character| !character.is_control()) {
        match character {
            '\\' => escaped += "\\textbackslash{}",
            '^' => escaped += "\\textasciicircum{}",
            '~' => escaped += "\\textasciitilde{}",
            '{' | '}' | '$' | '&' | '#' | '%' | '_' => escaped.extend(['\\', character]),
            _ => escaped.push(character),
        }
    }
    escaped + "}"
}

/// A variable or a bound name: letters, digits and underscores.
pub fn name(name: &str) -> String {
    let unindexed = name.trim_end_matches(|character: char| character.is_ascii_digit());
    let (stem, index) = name
        .split_once('_')
        .unwrap_or(name.split_at(unindexed.len()));
    let stem = match GREEK
        .iter()
        .find(|(word, letter)| *word == stem || stem.chars().eq([*letter]))
    {
        Some((word, _)) => format!("\\{word} "),
        None if stem.len() == 1 => stem.into(),
        None => format!("\\mathit{{{stem}}}\\,"),
    };
    match index {
        "" => stem.trim_end_matches("\\,").into(),
        _ => format!(
            "{}_{{{}}}",
            stem.trim_end_matches("\\,"),
            index.replace('_', ",")
        ),
    }
}

pub fn digits(digits: &str) -> String {
    match digits.len() {
        ..=LONGEST_NUMBER => digits.into(),
        length => {
            format!(
                "{}\\ldots{}\\ldots {}",
                &digits[..20],
                omission(length - 30, "digits"),
                &digits[length - 10..]
            )
        }
    }
}

pub fn fraction(top: &str, bottom: &str) -> String {
    format!("\\frac{{{top}}}{{{bottom}}}")
}

pub fn rational(q: &Rational) -> String {
    let top = digits(&q.numer().to_string());
    match top.strip_prefix('-') {
        _ if *q.denom() == Integer::ONE => top,
        Some(size) => format!("-{}", fraction(size, &digits(&q.denom().to_string()))),
        None => fraction(&top, &digits(&q.denom().to_string())),
    }
}

pub fn monomial(ring: &Ring, monomial: &Monomial) -> String {
    let power = |x: usize| match monomial.exponents()[x] {
        1 => name(&ring.names()[x]),
        exponent => format!("{}^{{{exponent}}}", name(&ring.names()[x])),
    };
    let has_long_name = monomial
        .support()
        .any(|x| name(&ring.names()[x]).starts_with("\\mathit"));
    match monomial.is_one() {
        true => "1".into(),
        false => monomial
            .support()
            .map(power)
            .collect::<Vec<_>>()
            .join(if has_long_name { "\\," } else { "" }),
    }
}

/// A sum stands in brackets unless it is `alone`.
fn scalar(field: &Field, a: &Scalar, alone: bool) -> String {
    if let Some(q) = a.as_rational() {
        return rational(q);
    }
    if let Some(residue) = a.as_residue() {
        return residue.to_string();
    }
    let parts = field.budget().untimed(|| {
        let value = field.to_fraction(a)?;
        if value.as_polynomial().is_some() {
            Ok((value.numerator().clone(), value.denominator().clone()))
        } else {
            value.integral_parts()
        }
    });
    match parts {
        Ok((top, bottom)) if !bottom.is_one() => fraction(&polynomial(&top), &polynomial(&bottom)),
        Ok((top, _)) if top.len() > 1 && !alone => format!("\\left({}\\right)", polynomial(&top)),
        Ok((top, _)) => polynomial(&top),
        Err(_) => omission(1, "coefficient"),
    }
}

pub fn polynomial(f: &Polynomial) -> String {
    let (field, mut out) = (f.field(), String::new());
    for (at, term) in f.terms().iter().enumerate() {
        if out.len() > LONGEST_POLYNOMIAL && at + 2 < f.len() {
            return format!("{out} + \\cdots\\ {}", omission(f.len() - at, "terms"));
        }
        let negative = term.coefficient.is_negative();
        let size = if negative {
            field.neg(&term.coefficient)
        } else {
            term.coefficient.clone()
        };
        out += [["", "-"], [" + ", " - "]][usize::from(at > 0)][usize::from(negative)];
        if !size.is_one() || term.monomial.is_one() {
            out += &scalar(field, &size, f.is_constant() && !negative);
        }
        if !term.monomial.is_one() {
            out += &monomial(f.ring(), &term.monomial);
        }
    }
    if out.is_empty() { "0".into() } else { out }
}

/// A polynomial as a factor.
pub fn factor(f: &Polynomial) -> String {
    let plain = polynomial(f);
    if f.len() > 1 || plain.contains([' ', '-']) {
        format!("\\left({plain}\\right)")
    } else {
        plain
    }
}

/// Items with commas between.
pub fn joined<T: Show>(items: &[T]) -> String {
    join(items.len(), ",\\ ", &|at| items[at].tex())
}

pub fn join(count: usize, separator: &str, item: &dyn Fn(usize) -> String) -> String {
    let mut out = String::new();
    for at in 0..count {
        out += if at > 0 { separator } else { "" };
        if out.len() > LONGEST_LIST {
            return format!("{out}\\ldots\\ {}", omission(count - at, "items"));
        }
        out += &item(at);
    }
    out
}

/// Σ a_i b_i, written out without its zero terms.
pub fn combination(cofactors: &[Polynomial], generators: &[Polynomial]) -> String {
    let used: Vec<_> = cofactors
        .iter()
        .zip(generators)
        .filter(|(cofactor, _)| !cofactor.is_zero())
        .collect();
    let product = |at: usize| format!("{}\\cdot {}", factor(used[at].0), factor(used[at].1));
    if used.is_empty() {
        "0".into()
    } else {
        join(used.len(), " + ", &product)
    }
}

pub fn matrix<T: Show>(rows: &[Vec<T>]) -> String {
    let row = |at: usize| join(rows[at].len(), " & ", &|column| rows[at][column].tex());
    format!(
        "\\begin{{pmatrix}}{}\\end{{pmatrix}}",
        join(rows.len(), " \\\\[2pt] ", &row)
    )
}
