//! LaTeX for names, numbers and polynomials. Whatever is long is abridged, and says so.

use super::{Latex, Show, tex};
use num_traits::Signed;
use staircase_algebra::internal::{BudgetInternals, FieldInternals};
use staircase_algebra::{Field, Integer, Monomial, Polynomial, Rational, Ring, Scalar, Term};
use staircase_syntax::GREEK;

const LONGEST_NUMBER: usize = 160;
const LONGEST_POLYNOMIAL: usize = 4000;
const LONGEST_LIST: usize = 8000;
/// A number that may break across lines does so after this many digits.
const DIGITS_TO_A_LINE: usize = 24;
const LONGEST_BREAKING_NUMBER: usize = 10 * DIGITS_TO_A_LINE;
/// A stacked fraction cannot break, so one with more LaTeX than this above or below may get a slash
/// instead.
const LONGEST_STACKED: usize = 64;

/// A layout says how long numbers and fractions are set.
#[derive(Clone, Copy, PartialEq)]
enum Layout {
    /// They are set in one piece, as in a formula to be copied.
    Solid,
    /// They may break across lines.
    Breaking,
}

/// Stands for what is left out.
fn omission(count: usize, things: &str) -> Latex {
    Latex {
        source: format!("\\text{{({count} more {things})}}"),
        is_abridged: true,
    }
}

/// Sets any text as text, so that nothing in it is a command.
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

/// Splits `x12` or `x_12` into `x` and `12`.
fn stem_and_index(name: &str) -> (&str, &str) {
    let unindexed = name.trim_end_matches(|character: char| character.is_ascii_digit());
    name.split_once('_')
        .unwrap_or(name.split_at(unindexed.len()))
}

/// Gives the name of the Greek letter that a stem is, or spells.
fn greek(stem: &str) -> Option<&'static str> {
    GREEK
        .iter()
        .find(|(word, letter)| *word == stem || stem.chars().eq([*letter]))
        .map(|(word, _)| *word)
}

/// Tells whether a name is set as a word, and so needs space beside it in a product.
pub fn is_word(name: &str) -> bool {
    let name = name.trim_end_matches('\'');
    let (stem, _) = stem_and_index(name);
    stem.len() != 1 && greek(stem).is_none()
}

/// Sets a variable, a bound name such as A', or a number of the field such as `sqrt(2)`.
pub fn name(name: &str) -> String {
    if name.contains(['(', '^', '*']) {
        return super::radicals::number_latex(name);
    }
    if let Some((letter, primes)) = name.split_once('\'') {
        return format!("{{{}'{primes}}}", self::name(letter));
    }
    let (stem, index) = stem_and_index(name);
    let stem = match greek(stem) {
        Some(word) => format!("\\{word} "),
        None if is_word(name) => format!("\\mathit{{{stem}}}"),
        None => stem.into(),
    };
    match index {
        "" => stem,
        _ => format!("{stem}_{{{}}}", index.replace('_', ",")),
    }
}

pub fn digits(digits: &str) -> Latex {
    number(digits, Layout::Solid)
}

fn number(digits: &str, layout: Layout) -> Latex {
    let length = digits.len();
    match layout {
        Layout::Solid if length <= LONGEST_NUMBER => digits.into(),
        Layout::Solid => tex!(
            "{}\\ldots{}\\ldots {}",
            &digits[..20],
            omission(length - 30, "digits"),
            &digits[length - 10..]
        ),
        Layout::Breaking if length <= LONGEST_BREAKING_NUMBER => {
            let lines = digits.as_bytes().chunks(DIGITS_TO_A_LINE);
            let lines: Vec<_> = lines.map(String::from_utf8_lossy).collect();
            lines.join("\\allowbreak ").into()
        }
        Layout::Breaking => tex!(
            "{}\\ldots\\allowbreak{}\\allowbreak\\ldots {}",
            &digits[..8],
            omission(length - 16, "digits"),
            &digits[length - 8..]
        ),
    }
}

pub fn fraction(top: impl Into<Latex>, bottom: impl Into<Latex>) -> Latex {
    tex!("\\frac{{{}}}{{{}}}", top.into(), bottom.into())
}

pub fn bracketed(inner: impl Into<Latex>) -> Latex {
    tex!("\\left({}\\right)", inner.into())
}

fn can_stack(top: &Latex, bottom: &Latex, layout: Layout) -> bool {
    layout == Layout::Solid || top.source.len().max(bottom.source.len()) <= LONGEST_STACKED
}

fn slashed(top: Latex, bottom: Latex) -> Latex {
    tex!("({}/\\allowbreak {})", top, bottom)
}

pub fn rational(q: &Rational) -> Latex {
    let mut out = Latex::from(if q.is_negative() { "-" } else { "" });
    out += magnitude(&q.abs(), Layout::Solid);
    out
}

/// Sets a rational number that is not negative.
fn magnitude(q: &Rational, layout: Layout) -> Latex {
    let top = number(&q.numer().to_string(), layout);
    if *q.denom() == Integer::ONE {
        return top;
    }
    let bottom = number(&q.denom().to_string(), layout);
    if can_stack(&top, &bottom, layout) {
        fraction(top, bottom)
    } else {
        slashed(top, bottom)
    }
}

pub fn monomial(ring: &Ring, monomial: &Monomial) -> String {
    let power = |x: usize| match monomial.exponents()[x] {
        1 => name(&ring.names()[x]),
        exponent => format!("{}^{{{exponent}}}", name(&ring.names()[x])),
    };
    let has_long_name = monomial.support().any(|x| is_word(&ring.names()[x]));
    if monomial.is_one() {
        "1".into()
    } else {
        monomial
            .support()
            .map(power)
            .collect::<Vec<_>>()
            .join(if has_long_name { "\\," } else { "" })
    }
}

/// This is a coefficient or a term, without its sign.
pub struct Unsigned {
    pub latex: Latex,
    /// This tells whether it is itself a sum, as the coefficient a + 1 is, and has no brackets yet.
    pub is_sum: bool,
}

impl Unsigned {
    fn simple(latex: Latex) -> Self {
        Self {
            latex,
            is_sum: false,
        }
    }

    fn of_polynomial(f: &Polynomial, layout: Layout) -> Self {
        Self {
            latex: sum(f, layout),
            is_sum: f.len() > 1,
        }
    }

    /// As it may stand after a minus sign or in a product.
    fn enclosed(self) -> Latex {
        if self.is_sum {
            bracketed(self.latex)
        } else {
            self.latex
        }
    }
}

/// Sets a coefficient that is not negative.
fn scalar(field: &Field, a: &Scalar, layout: Layout) -> Unsigned {
    if let Some(q) = a.as_rational() {
        return Unsigned::simple(magnitude(q, layout));
    }
    if let Some(residue) = a.as_residue() {
        return Unsigned::simple(residue.to_string().into());
    }
    let parts = field.budget().untimed(|| {
        let value = field.written(a)?;
        if value.as_polynomial().is_some() {
            Ok((value.numerator().clone(), value.denominator().clone()))
        } else {
            value.integral_parts()
        }
    });
    let Ok((numerator, denominator)) = parts else {
        return Unsigned::simple(omission(1, "coefficient"));
    };
    let top = Unsigned::of_polynomial(&numerator, layout);
    if denominator.is_one() {
        return top;
    }
    let bottom = sum(&denominator, layout);
    Unsigned::simple(if can_stack(&top.latex, &bottom, layout) {
        fraction(top.latex, bottom)
    } else {
        slashed(top.enclosed(), bracketed(bottom))
    })
}

/// Tells whether a coefficient with letters in it needs space before its monomial, because a name
/// is a word.
fn words_would_join(ring: &Ring, term: &Term) -> bool {
    let Some(first) = term.monomial.support().next() else {
        return false;
    };
    let coefficient = &term.coefficient;
    let is_number = coefficient.as_rational().is_some() || coefficient.as_residue().is_some();
    let mut names = ring.field().names().iter().chain([&ring.names()[first]]);
    !is_number && names.any(|name| is_word(name))
}

/// Sets one of the terms of f. Only a positive constant f can be a sum without brackets.
fn unsigned(f: &Polynomial, term: &Term, layout: Layout) -> Unsigned {
    let is_negative = f.field().is_written_negative(&term.coefficient);
    let size = if is_negative {
        f.field().neg(&term.coefficient)
    } else {
        term.coefficient.clone()
    };
    if f.is_constant() && !is_negative {
        return scalar(f.field(), &size, layout);
    }
    let mut out = Latex::default();
    if !size.is_one() || term.monomial.is_one() {
        out += scalar(f.field(), &size, layout).enclosed();
        out += if words_would_join(f.ring(), term) {
            "\\,"
        } else {
            ""
        };
    }
    if !term.monomial.is_one() {
        out += monomial(f.ring(), &term.monomial);
    }
    Unsigned::simple(out)
}

/// Sets one of the terms of f, for a view that lays out terms. Its long numbers may break across
/// lines.
pub fn term(f: &Polynomial, term: &Term) -> Unsigned {
    unsigned(f, term, Layout::Breaking)
}

/// Gives the sign before the term in this place of a sum.
pub fn sign(place: usize, is_negative: bool) -> &'static str {
    match (place, is_negative) {
        (0, false) => "",
        (0, true) => "-",
        (_, false) => " + ",
        (_, true) => " - ",
    }
}

pub fn polynomial(f: &Polynomial) -> Latex {
    sum(f, Layout::Solid)
}

fn sum(f: &Polynomial, layout: Layout) -> Latex {
    if f.is_zero() {
        return "0".into();
    }
    let mut out = Latex::default();
    for (at, term) in f.terms().iter().enumerate() {
        if out.source.len() > LONGEST_POLYNOMIAL && at + 2 < f.len() {
            return tex!("{} + \\cdots\\ {}", out, omission(f.len() - at, "terms"));
        }
        out += sign(at, f.field().is_written_negative(&term.coefficient));
        out += unsigned(f, term, layout).latex;
    }
    out
}

/// Sets a polynomial as a factor. A sum, and whatever has a minus sign, stands in brackets.
pub fn factor(f: &Polynomial) -> Latex {
    match f.terms() {
        [] => polynomial(f),
        [only] if !f.field().is_written_negative(&only.coefficient) => {
            unsigned(f, only, Layout::Solid).enclosed()
        }
        _ => bracketed(polynomial(f)),
    }
}

/// Sets a polynomial as the base of a power. All but a variable stands in brackets.
pub fn base(f: &Polynomial) -> Latex {
    match f.terms() {
        [only] if only.coefficient.is_one() && only.monomial.degree() <= 1 => polynomial(f),
        _ => bracketed(polynomial(f)),
    }
}

/// Items with commas between.
pub fn joined<T: Show>(items: &[T]) -> Latex {
    join(items.len(), ",\\ ", &|at| items[at].tex())
}

pub fn join(count: usize, separator: &str, item: &dyn Fn(usize) -> Latex) -> Latex {
    let mut out = Latex::default();
    for at in 0..count {
        out += if at > 0 { separator } else { "" };
        if out.source.len() > LONGEST_LIST {
            return tex!("{}\\ldots\\ {}", out, omission(count - at, "items"));
        }
        out += item(at);
    }
    out
}

/// Sets Σ a_i b_i, written out without its zero terms.
pub fn combination(cofactors: &[Polynomial], generators: &[Polynomial]) -> Latex {
    let used: Vec<_> = cofactors
        .iter()
        .zip(generators)
        .filter(|(cofactor, _)| !cofactor.is_zero())
        .collect();
    let product = |at: usize| tex!("{}\\cdot {}", factor(used[at].0), factor(used[at].1));
    if used.is_empty() {
        "0".into()
    } else {
        join(used.len(), " + ", &product)
    }
}

pub fn matrix<T: Show>(rows: &[Vec<T>]) -> Latex {
    let row = |at: usize| join(rows[at].len(), " & ", &|column| rows[at][column].tex());
    tex!(
        "\\begin{{pmatrix}}{}\\end{{pmatrix}}",
        join(rows.len(), " \\\\[2pt] ", &row)
    )
}

/// Sets a formula that starts with a fraction in the size of a displayed one.
pub fn full_size(mut formula: Latex) -> Latex {
    if let Some(rest) = formula.source.strip_prefix("\\frac") {
        formula.source = format!("\\dfrac{rest}");
    }
    formula
}
