//! Writing numbers by radicals.

use super::{Show, Written, latex};
use num_traits::{One, Signed};
use staircase_algebra::internal::radicals::{Formula, Name};

/// Sets the text of a number, such as `1/2*sqrt(2 + 3^(1/3))`.
pub fn number_latex(text: &str) -> String {
    let mut out = String::new();
    let mut rest = text;
    while !rest.is_empty() {
        let (factor, after) = first_factor(rest);
        rest = after;
        let Some(exponent) = rest.strip_prefix('^') else {
            out += &factor;
            continue;
        };
        let is_bracketed = exponent.starts_with('(');
        let (exponent, after) = if is_bracketed {
            bracket(exponent)
        } else {
            digits(exponent)
        };
        rest = after;
        out += &match exponent.split_once('/') {
            Some(("1", degree)) => {
                let radicand = factor
                    .strip_prefix("\\left(")
                    .and_then(|own| own.strip_suffix("\\right)"));
                format!("\\sqrt[{degree}]{{{}}}", radicand.unwrap_or(&factor))
            }
            _ => format!("{factor}^{{{exponent}}}"),
        };
    }
    out
}

/// Sets what a text starts with, and gives the rest.
fn first_factor(text: &str) -> (String, &str) {
    if let Some(radicand) = text.strip_prefix("sqrt") {
        let (inside, rest) = bracket(radicand);
        return (format!("\\sqrt{{{}}}", number_latex(inside)), rest);
    }
    if text.starts_with('(') {
        let (inside, rest) = bracket(text);
        return (latex::bracketed(number_latex(inside)).source, rest);
    }
    match digits(text) {
        ("", _) => {
            let (first, rest) = text.split_at(text.chars().next().map_or(0, char::len_utf8));
            let set = match first {
                "*" if rest.starts_with(|next: char| next.is_ascii_digit()) => "\\cdot ".into(),
                "*" => "\\,".into(),
                _ if first.starts_with(char::is_alphabetic) => latex::name(first),
                _ => first.into(),
            };
            (set, rest)
        }
        (top, rest) => match rest.strip_prefix('/').map(digits) {
            Some((bottom, rest)) => (latex::fraction(top, bottom).source, rest),
            None => (top.into(), rest),
        },
    }
}

fn digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// Splits a text that starts with a bracket into what the bracket holds and what follows it.
fn bracket(text: &str) -> (&str, &str) {
    let mut depth = 0;
    for (at, byte) in text.bytes().enumerate() {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        if depth == 0 && at > 0 {
            return (&text[1..at], &text[at + 1..]);
        }
    }
    (text, "")
}

/// Writes a formula so that a sheet can read it back.
pub fn written(formula: &Formula) -> Written {
    let text = text(formula);
    let tex = number_latex(&text).into();
    Written { text, tex }
}

fn text(formula: &Formula) -> String {
    match formula {
        Formula::Number(q) => q.text(),
        Formula::Root(radicand, degree) => Name::Root(text(radicand), *degree).power(1),
        Formula::Product(pair) => pair.each_ref().map(as_factor).join("*"),
        Formula::Sum(terms) => {
            let mut sum = String::new();
            for (at, (factor, term)) in terms.iter().enumerate() {
                sum += latex::sign(at, factor.is_negative());
                sum += &match (factor.abs(), term) {
                    (size, Formula::Number(_)) => size.text(),
                    (size, _) if size.is_one() => text(term),
                    (size, _) => format!("{}*{}", size.text(), text(term)),
                };
            }
            sum
        }
    }
}

fn as_factor(formula: &Formula) -> String {
    match formula {
        Formula::Sum(terms) if terms.len() > 1 || terms[0].0.is_negative() => {
            format!("({})", text(formula))
        }
        _ => text(formula),
    }
}
