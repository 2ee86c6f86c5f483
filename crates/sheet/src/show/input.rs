//! The input as it was read, so that a misreading is seen at once.

use super::latex;
use crate::read::{ArgumentSyntax, Expr, Form};

const LONGEST_INPUT: usize = 6000;

/// None where it is too long to be of use.
pub fn input(expr: &Expr) -> Option<String> {
    (expr.place.to - expr.place.from <= LONGEST_INPUT).then(|| tex(expr))
}

fn round(inner: &str) -> String {
    format!("\\left({inner}\\right)")
}

fn joined(items: &[Expr]) -> String {
    items.iter().map(tex).collect::<Vec<_>>().join(",\\ ")
}

/// Without the brackets that a fraction bar or raised type makes needless.
fn bare(expr: &Expr) -> String {
    if let Form::Group(inner) = &expr.form {
        bare(inner)
    } else {
        tex(expr)
    }
}

fn tex(expr: &Expr) -> String {
    match &expr.form {
        Form::Number(number) => match (number.split_once('/'), number.split_once('e')) {
            (Some((top, bottom)), _) => latex::fraction(top, bottom).source,
            (_, Some((mantissa, exponent))) => {
                round(&format!("{mantissa}\\cdot 10^{{{exponent}}}"))
            }
            _ => latex::digits(number).source,
        },
        Form::Variable(name) | Form::Name(name) => latex::name(name),
        Form::Text(text) => latex::words(text),
        Form::Sum(terms) => {
            let term = |(at, (negative, term)): (usize, &(bool, Expr))| {
                latex::sign(at, *negative).to_string() + &tex(term)
            };
            terms.iter().enumerate().map(term).collect()
        }
        Form::Product(factors) => product(factors),
        Form::Power(parts) => {
            let is_compound = matches!(parts[0].form, Form::Power(_) | Form::Product(_));
            format!(
                "{}^{{{}}}",
                if is_compound {
                    round(&tex(&parts[0]))
                } else {
                    tex(&parts[0])
                },
                bare(&parts[1])
            )
        }
        Form::Equation(sides) => format!("{} = {}", tex(&sides[0]), tex(&sides[1])),
        Form::Range(ends) => format!("{}\\ldots {{{}}}", tex(&ends[0]), tex(&ends[1])),
        Form::Item(list, index) => format!("{}[{index}]", tex(list)),
        Form::Group(inner) => round(&tex(inner)),
        Form::List('<', items) => format!("\\left\\langle {}\\right\\rangle", joined(items)),
        Form::List('(', items) => round(&joined(items)),
        Form::List(_, items) => format!("\\left[{}\\right]", joined(items)),
        Form::Apply(name, arguments) => latex::name(name) + &round(&joined(arguments)),
        Form::Call(operation, arguments) => {
            let argument = |ArgumentSyntax { name, value, .. }: &ArgumentSyntax| match name {
                Some(name) if operation.options.contains(&name.as_str()) => {
                    format!("{} = {}", latex::words(name), tex(value))
                }
                Some(name) => format!("{} = {}", latex::name(name), tex(value)),
                None => tex(value),
            };
            let arguments: Vec<String> = arguments.iter().map(argument).collect();
            match (operation.name, &arguments[..]) {
                ("equal", [left, right]) => format!("{left} \\stackrel{{?}}{{=}} {right}"),
                (name, _) => {
                    format!(
                        "\\operatorname{{{}}}{}",
                        name.replace('_', "\\_"),
                        round(&arguments.join(",\\ "))
                    )
                }
            }
        }
    }
}

fn product(factors: &[(bool, Expr)]) -> String {
    let mut out = String::new();
    for (at, (divides, factor)) in factors.iter().enumerate() {
        if *divides {
            out = latex::fraction(
                if at == 1 { bare(&factors[0].1) } else { out },
                bare(factor),
            )
            .source;
            continue;
        }
        let next = if matches!(factor.form, Form::Sum(_)) {
            round(&tex(factor))
        } else {
            tex(factor)
        };
        out += if at > 0 && needs_dot(factor) {
            "\\cdot "
        } else {
            ""
        };
        out += &next;
        // A letter must not run into the command that closes an ideal.
        if at + 1 < factors.len() && matches!(factor.form, Form::List('<', _)) {
            out += " ";
        }
    }
    out
}

/// Whether a factor begins with a digit, a fraction or a word, which would run into the factor before it.
fn needs_dot(factor: &Expr) -> bool {
    match &factor.form {
        // A number with a power of ten has brackets.
        Form::Number(number) => !number.contains('e'),
        Form::Variable(name) | Form::Name(name) | Form::Apply(name, _) => latex::is_word(name),
        Form::Call(..) => true,
        Form::Power(parts) => {
            !matches!(parts[0].form, Form::Power(_) | Form::Product(_)) && needs_dot(&parts[0])
        }
        Form::Item(list, _) => needs_dot(list),
        Form::Product(factors) => {
            factors.iter().any(|(divides, _)| *divides) || needs_dot(&factors[0].1)
        }
        _ => false,
    }
}
