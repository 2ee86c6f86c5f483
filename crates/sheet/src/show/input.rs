//! The input as it was read, so that a misreading is seen at once.

use super::latex;
use staircase_syntax::{
    Argument, Bracket, Call, Clause, Comparison, Comprehension, Expr, Form, Handover, Others,
    PI_DIGITS, Relation, Role,
};

/// An input with more parts than this is too long to be of use.
const MOST_NODES: usize = 3000;

/// Writes an expression in LaTeX, unless it is too long.
pub fn input(expr: &Expr) -> Option<String> {
    let mut nodes = 0;
    expr.walk(&mut |_| nodes += 1);
    (nodes <= MOST_NODES).then(|| tex(expr))
}

fn round(inner: &str) -> String {
    format!("\\left({inner}\\right)")
}

fn joined(items: &[Expr]) -> String {
    items.iter().map(tex).collect::<Vec<_>>().join(",\\ ")
}

/// Writes an expression without the brackets that a fraction bar or raised type makes needless.
fn bare(expr: &Expr) -> String {
    if let Form::Group(inner) = &expr.form {
        bare(inner)
    } else {
        tex(expr)
    }
}

fn tex(expr: &Expr) -> String {
    match &expr.form {
        Form::Number(number) if number == PI_DIGITS => "\\pi ".into(),
        Form::Number(number) => match (number.split_once('/'), number.split_once('e')) {
            (Some((top, bottom)), _) => latex::fraction(top, bottom).source,
            (_, Some((mantissa, exponent))) => {
                round(&format!("{mantissa}\\cdot 10^{{{exponent}}}"))
            }
            _ => latex::digits(number).source,
        },
        Form::Variable(name) | Form::Generator(name) => latex::name(name),
        Form::Name(reference) => latex::name(&reference.name),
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
        Form::Item(pair, _) => format!("{}[{}]", tex(&pair[0]), tex(&pair[1])),
        Form::Group(inner) => round(&tex(inner)),
        Form::List(Bracket::Angle, items) => {
            format!("\\left\\langle {}\\right\\rangle", joined(items))
        }
        Form::List(Bracket::Round, items) => round(&joined(items)),
        Form::List(Bracket::Gathered, items) => joined(items),
        Form::List(Bracket::Square, items) => format!("\\left[{}\\right]", joined(items)),
        Form::Apply(application) => {
            tex(&application.function) + &round(&joined(&application.arguments))
        }
        Form::Call(bound) => call(bound),
        Form::Comprehension(own) => comprehension(own),
        Form::Counter(counter) => latex::name(&counter.name),
        Form::Indexed(indexed) => format!(
            "{{{}}}_{{{}}}",
            latex::name(&indexed.stem),
            joined(&indexed.indices)
        ),
        Form::Condition(choices) => {
            let all = |comparisons: &Vec<Comparison>| {
                let written: Vec<String> = comparisons.iter().map(comparison).collect();
                written.join("\\text{ and }")
            };
            choices
                .iter()
                .map(all)
                .collect::<Vec<_>>()
                .join("\\text{ or }")
        }
        Form::Root(radicand, 2) => format!("\\sqrt{{{}}}", bare(radicand)),
        Form::Root(radicand, degree) => format!("\\sqrt[{degree}]{{{}}}", bare(radicand)),
        Form::ImaginaryUnit => "i".into(),
        Form::Trigonometric(function, angle) => {
            format!("\\{}{}", function.name, round(&bare(angle)))
        }
    }
}

fn comprehension(Comprehension { item, clauses }: &Comprehension) -> String {
    let clause = |clause: &Clause| match clause {
        Clause::For(name, source) => {
            format!("\\text{{ for }}{} \\in {}", latex::name(name), tex(source))
        }
        Clause::If(condition) => format!("\\text{{ if }}{}", tex(condition)),
    };
    let clauses: String = clauses.iter().map(clause).collect();
    format!("\\left[{}{clauses}\\right]", tex(item))
}

fn comparison(Comparison { sides, relation }: &Comparison) -> String {
    let sign = match relation {
        Relation::AtMost => "\\le",
        Relation::AtLeast => "\\ge",
        Relation::Unequal => "\\ne",
        Relation::Equal => "=",
        Relation::Less | Relation::Greater => relation.spelling(),
    };
    format!("{} {sign} {}", tex(&sides[0]), tex(&sides[1]))
}

fn call(call: &Call) -> String {
    let mut arguments = Vec::new();
    for (parameter, given) in call.signature.parameters.iter().zip(&call.arguments) {
        let is_option = matches!(parameter.role, Role::Option(_));
        arguments.extend(given.iter().map(|Argument { name, value, .. }| match name {
            Some(name) if is_option => format!("{} = {}", latex::words(name), tex(value)),
            Some(name) => format!("{} = {}", latex::name(name), tex(value)),
            None => tex(value),
        }));
    }
    match (call.signature.name, &arguments[..]) {
        ("equal", [left, right]) => return format!("{left} \\stackrel{{?}}{{=}} {right}"),
        ("union", [left, right]) => return format!("{left} \\cup {right}"),
        ("vanishing_ideal", [variety]) => return format!("\\mathbf{{I}}{}", round(variety)),
        ("projective_point", _) => return round(&arguments.join(" : ")),
        _ => {}
    }
    let name = call.signature.name.replace('_', "\\_");
    let mut written = format!("\\operatorname{{{name}}}{}", round(&arguments.join(",\\ ")));
    if let Some(ring) = call
        .ring
        .as_ref()
        .filter(|ring| ring.handover == Handover::Unchanged && ring.others == Others::Parameters)
        && let Some(unknowns) = &ring.variables
    {
        let names: Vec<String> = unknowns.iter().map(|name| latex::name(name)).collect();
        written += &format!("\\text{{ in }}{}", names.join(",\\ "));
    }
    written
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
        if at + 1 < factors.len() && matches!(factor.form, Form::List(Bracket::Angle, _)) {
            out += " ";
        }
    }
    out
}

/// Tells whether a factor begins with a digit, a fraction or a word, which would run into the
/// factor before it.
fn needs_dot(factor: &Expr) -> bool {
    match &factor.form {
        // A number with a power of ten has brackets.
        Form::Number(number) => !number.contains('e'),
        Form::Variable(name) | Form::Generator(name) => latex::is_word(name),
        Form::Name(reference) => latex::is_word(&reference.name),
        Form::Apply(application) => needs_dot(&application.function),
        Form::Call(..) => true,
        Form::Power(parts) => {
            !matches!(parts[0].form, Form::Power(_) | Form::Product(_)) && needs_dot(&parts[0])
        }
        Form::Item(pair, _) => needs_dot(&pair[0]),
        Form::Product(factors) => {
            factors.iter().any(|(divides, _)| *divides) || needs_dot(&factors[0].1)
        }
        _ => false,
    }
}
