//! The parts of a polynomial or a fraction: its coefficients, its forms and its terms in each order.

use crate::error::Result;
use crate::eval::{Argument, Call, Object, Operation, Variables, operation, takes};
use crate::show::{Answer, Latex, Show, Written, inline, latex, prose, strings, tex, tuple};
use crate::wire::{CollectedTerm, Value};
use staircase_algebra::{Fraction, Monomial, Order, Polynomial, Scalar};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation("collect", &[takes::polynomial("f"), takes::variables("[x, y]")], Yields::Polynomial, |call| call.run(collect))
        .title("Collected terms")
        .section("1.1")
        .help("f as a polynomial in some variables, with coefficients in the others.")
        .example("collect(x^2y - xy^3 + 2x^2z + y, x)"),
    operation("coefficient", &[takes::polynomial("f"), takes::polynomial("m")], Yields::Polynomial, |call| call.run(coefficient))
        .title("Coefficient")
        .section("1.1")
        .help("The coefficient of the monomial m, a polynomial in the variables that m lacks. That of 1 is the constant term.")
        .question("Find the coefficient of {m} in {f}.")
        .example("coefficient((x + y + z)^4, x^2y)"),
    operation("homogeneous_components", &[takes::polynomial("f")], Yields::List, |call| call.run(homogeneous_components))
        .title("Homogeneous components")
        .section("7.1")
        .help("The parts of f that each have one degree, from the lowest up.")
        .example("homogeneous_components(y^2 - x^2(x + 1))"),
    operation("taylor", &[takes::polynomial("f"), takes::point("[a, b]")], Yields::List, |call| call.run(taylor))
        .title("Taylor form")
        .section("3.4")
        .help("The parts of f that each have one degree about a point, from the lowest up.")
        .example("taylor(x^3 - xy + y^2 - 1, [1, 1])"),
    operation("orders", &[takes::polynomial("f")], Yields::Display, |call| call.run(orders))
        .title("Three orders")
        .section("2.2")
        .help("The terms of f in descending order under lex, grlex and grevlex.")
        .example("orders(4xy^2z + 4z^2 - 5x^3 + 7x^2z^2)"),
    operation("numerator", &[takes::fraction("q")], Yields::ItemByItem, |call| call.run(numerator))
        .title("Numerator")
        .aliases(&["numer"])
        .section("5.5")
        .help("The numerator of a fraction in lowest terms, whose denominator is monic.")
        .question("Find the numerator of {q} in lowest terms, with a monic denominator.")
        .example("numerator(t/(1 + t) - 1/t)"),
    operation("denominator", &[takes::fraction("q")], Yields::ItemByItem, |call| call.run(denominator))
        .title("Denominator")
        .aliases(&["denom"])
        .section("5.5")
        .help("The monic denominator of a fraction in lowest terms.")
        .question("Find the monic denominator of {q} in lowest terms.")
        .example("denominator(t/(1 + t) - 1/t)"),
];

fn collect(call: &mut Call, f: Polynomial, Variables(variables): Variables) -> Result<Answer> {
    let mut terms = Vec::new();
    let mut shown = Written::default();
    for (monomial, coefficient) in f.collect(&variables)? {
        let monomial = call.ring.monomial(monomial);
        let is_first = terms.is_empty();
        let Written { text, tex } = signed_term(&coefficient, &monomial, is_first);
        shown.text += &text;
        shown.tex += tex;
        terms.push(CollectedTerm {
            monomial: monomial.text(),
            coefficient: coefficient.text(),
        });
    }
    if terms.is_empty() {
        shown = Written::from(&f);
    }
    Ok(Answer::new(
        Object::Polynomial(f),
        Value::Collected { terms },
        &shown,
    ))
}

/// Writes a coefficient before its monomial, and the sign that joins them to a sum.
fn signed_term(coefficient: &Polynomial, monomial: &Polynomial, is_first: bool) -> Written {
    let is_negative = coefficient.len() == 1 && coefficient.text().starts_with('-');
    let size = if is_negative {
        coefficient.neg()
    } else {
        coefficient.clone()
    };
    let has_brackets = size.len() > 1 || size.text().contains(' ');
    let mut parts = Vec::new();
    if !size.is_one() || monomial.is_one() {
        let text = if has_brackets {
            format!("({size})")
        } else {
            size.text()
        };
        parts.push(Written {
            text,
            tex: latex::factor(&size),
        });
    }
    if !monomial.is_one() {
        parts.push(Written::from(monomial));
    }
    let sign = latex::sign(usize::from(!is_first), is_negative);
    let texts: Vec<String> = parts.iter().map(Show::text).collect();
    Written {
        text: format!("{sign}{}", texts.join("*")),
        tex: tex!(
            "{}{}",
            sign,
            latex::join(parts.len(), "\\,", &|at| parts[at].tex())
        ),
    }
}

fn coefficient(call: &mut Call, f: Polynomial, monomial: Argument) -> Result<Answer> {
    let wanted: Monomial = match monomial.polynomial()?.terms() {
        [only] if only.coefficient.is_one() => only.monomial.clone(),
        _ => return Err(monomial.mismatch("a monomial such as x^2y")),
    };
    if wanted.is_one() {
        return Ok(call.ring.constant(f.coefficient(&wanted)).into());
    }
    let of_power = |rest: Polynomial, x: usize| rest.coefficient_in(x, wanted.exponents()[x]);
    Ok(wanted.support().fold(f, of_power).into())
}

fn homogeneous_components(call: &mut Call, f: Polynomial) -> Result<Answer> {
    let parts = f.homogeneous_components()?;
    call.explain("By degree", &|blocks| {
        let row = |part: &Polynomial| vec![part.degree().to_string(), inline(part)];
        blocks.table(
            &["Degree", "Component"],
            parts.iter().map(row).collect(),
            Vec::new(),
        );
        Ok(())
    });
    Ok(Object::from(&parts[..]).into())
}

fn taylor(call: &mut Call, f: Polynomial, point: Vec<Scalar>) -> Result<Answer> {
    let ring = call.ring.clone();
    let back: Vec<Scalar> = point.iter().map(|a| ring.field().neg(a)).collect();
    let centred = f.translate(&point)?.homogeneous_components()?;
    let parts = centred.iter().map(|part| Ok(part.translate(&back)?));
    let parts: Vec<Polynomial> = parts.collect::<Result<_>>()?;
    call.illustrate("In powers about the point", &|blocks| {
        let differences = ring.variables().into_iter().map(|x| x.translate(&back));
        let differences: Vec<Polynomial> = differences.collect::<staircase_algebra::Result<_>>()?;
        let row = |part: &Polynomial| {
            vec![
                part.degree().to_string(),
                format!("${}$", in_powers(part, &differences)),
            ]
        };
        blocks.table(
            &["Degree", "Part"],
            centred.iter().map(row).collect(),
            Vec::new(),
        );
        Ok(())
    });
    if let Some(lowest) = centred
        .first()
        .map(Polynomial::degree)
        .filter(|&degree| degree > 0)
    {
        let point = tuple(&ring.constants(&point), ", ");
        call.note(prose(
            "The lowest part has degree {}, which is the multiplicity at {}.",
            &[&(lowest as usize), &point],
        ));
    }
    Ok(Object::from(&parts[..]).into())
}

/// Sets a polynomial with a difference such as (x - 1) in place of each variable.
fn in_powers(f: &Polynomial, differences: &[Polynomial]) -> Latex {
    let ring = f.ring();
    let mut sum = Latex::default();
    for (at, term) in f.terms().iter().enumerate() {
        let coefficient = ring.constant(term.coefficient.clone());
        let is_negative = coefficient.text().starts_with('-');
        let size = if is_negative {
            coefficient.neg()
        } else {
            coefficient
        };
        sum += latex::sign(at, is_negative);
        if !size.is_one() || term.monomial.is_one() {
            sum += latex::factor(&size);
        }
        for x in term.monomial.support() {
            sum += latex::base(&differences[x]);
            if let exponent @ 2.. = term.monomial.exponents()[x] {
                sum += format!("^{{{exponent}}}");
            }
        }
    }
    sum
}

fn orders(call: &mut Call, f: Polynomial) -> Result<Answer> {
    let in_order = |order: Order| f.to_ring(&call.ring.with_order(order));
    let ordered = [
        in_order(Order::LEX)?,
        in_order(Order::GRLEX)?,
        in_order(Order::GREVLEX)?,
    ];
    let names = ["lex", "grlex", "grevlex"];
    let terms_of = |f: &Polynomial| -> Vec<Polynomial> {
        let term = |own: &staircase_algebra::Term| {
            f.ring().term(own.coefficient.clone(), own.monomial.clone())
        };
        f.terms().iter().map(term).collect()
    };
    let terms = ordered.each_ref().map(terms_of);
    call.illustrate("Leading terms", &|blocks| {
        let mut rows = Vec::new();
        for (name, terms) in names.iter().zip(&terms) {
            let Some(first) = terms.first() else {
                return Ok(());
            };
            let monomial = &first.leading()?.monomial;
            let exponents: Vec<String> = monomial.exponents().iter().map(u32::to_string).collect();
            rows.push(vec![
                (*name).into(),
                inline(first),
                inline(&first.monic()?),
                format!("$({})$", exponents.join(", ")),
            ]);
        }
        blocks.table(&["Order", "LT", "LM", "multideg"], rows, Vec::new());
        Ok(())
    });
    if call.ring.arity() > 1 {
        call.note(format!(
            "The variables are ranked {}.",
            call.ring.names().join(" > ")
        ));
    }
    let [lex, grlex, grevlex] = terms.each_ref().map(|own| strings(own));
    let lines = [0, 1, 2].map(|at| (names[at], &ordered[at] as &dyn Show));
    Ok(Answer::report(
        Object::Opaque("a table of orders"),
        Value::Orders {
            lex,
            grlex,
            grevlex,
        },
        &lines,
    ))
}

fn numerator(_: &mut Call, q: Argument) -> Result<Answer> {
    part_of_each(&q, Fraction::numerator)
}

fn denominator(_: &mut Call, q: Argument) -> Result<Answer> {
    part_of_each(&q, Fraction::denominator)
}

fn part_of_each(q: &Argument, part: fn(&Fraction) -> &Polynomial) -> Result<Answer> {
    let mut of_item = |item: &Argument| Ok(Object::Polynomial(part(&item.fraction()?).clone()));
    Ok(q.item_by_item(&mut of_item)?.into())
}
