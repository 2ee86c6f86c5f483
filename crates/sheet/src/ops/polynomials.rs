//! Operations on single polynomials.

use crate::error::{Error, Result};
use crate::eval::{
    Argument, Call, Many, Object, Operation, Task, Variable, Varieties, operation, substitute,
    takes,
};
use crate::show::{Answer, Show, Written, factorization, latex};
use crate::wire::{Factor, Value};
use staircase_algebra::{self as algebra, Polynomial, Rational, textbook::s_polynomial};
use staircase_syntax::{Kind, Yields, is_same_word};

pub const OPERATIONS: &[Operation] = &[
    operation(
        "lt",
        &[takes::of_kind("f", Kind::PolynomialOrIdeal)],
        Yields::LikeFirst,
        |call| call.run(leading_term),
    )
    .title("Leading term")
    .aliases(&["leading_term", "leadTerm", "lead"])
    .notation()
    .section("2.2")
    .depends_on_order()
    .help("The leading term of f in the ring's order.")
    .question("Find the leading term of {f}.")
    .example("ring QQ[x,y,z] lex\nlt(4xy^2z - 5x^3 + 7x^2z^2)"),
    operation(
        "lm",
        &[takes::polynomial("f")],
        Yields::ItemByItem,
        |call| call.run(leading_monomial),
    )
    .title("Leading monomial")
    .aliases(&["leading_monomial", "leadMonomial", "leadmonom"])
    .notation()
    .section("2.2")
    .depends_on_order()
    .help("The leading term of f without its coefficient.")
    .question("Find the leading monomial of {f}.")
    .example("ring QQ[x,y,z] grlex\nlm(4xy^2z - 5x^3 + 7x^2z^2)"),
    operation(
        "lc",
        &[takes::polynomial("f"), takes::variable("x").optional()],
        Yields::ItemByItem,
        |call| call.run(leading_coefficient),
    )
    .title("Leading coefficient")
    .aliases(&["leading_coefficient", "leadCoefficient", "leadcoef"])
    .notation()
    .section("2.2")
    .depends_on_order()
    .help("The coefficient of the leading term of f; with x, that of the highest power of x.")
    .question("Find the leading coefficient of {f}.")
    .example("ring QQ[x,y,z] grevlex\nlc(4xy^2z - 5x^3 + 7x^2z^2)"),
    operation(
        "multideg",
        &[takes::polynomial("f")],
        Yields::List,
        |call| call.run(multidegree),
    )
    .title("Multidegree")
    .aliases(&["multidegree", "leadexp"])
    .notation()
    .section("2.2")
    .depends_on_order()
    .help("The exponents of the leading monomial of f.")
    .example("ring QQ[x,y,z] lex\nmultideg(xy^2 + y^3z^4)"),
    operation(
        "degree",
        &[
            takes::of_kind("f", Kind::PolynomialOrIdeal),
            takes::variable("x").optional(),
        ],
        Yields::Number,
        |call| call.run(degree),
    )
    .title("Degree")
    .aliases(&["deg", "total_degree"])
    .notation()
    .section("1.1")
    .help(
        "The total degree of a polynomial, or its degree in x; for an ideal, the degree of its \
         projective closure.",
    )
    .takes_varieties(Varieties::ByRadical)
    .question("Find the degree of {f}.")
    .example("degree(x^3y + y^2)"),
    operation("terms", &[takes::polynomial("f")], Yields::List, |call| {
        call.run(terms)
    })
    .title("Terms")
    .section("1.1")
    .depends_on_order()
    .help("The list of the terms of f, descending in the ring's order.")
    .example("ring QQ[x,y] lex\nterms(y^3 + 2xy - 5x^2)"),
    operation(
        "diff",
        &[takes::fraction("f"), takes::variable("x").repeated(0)],
        Yields::ItemByItem,
        |call| call.run(derivative),
    )
    .title("Derivative")
    .aliases(&["derivative"])
    .section("3.4")
    .help(
        "The partial derivative of f by each of the variables in turn; also written \
         df/dx. With one variable in f, it may be left out.",
    )
    .question("Differentiate {f} with respect to {x}.")
    .example("diff(x^3y + y^2, x)"),
    operation(
        "subs",
        &[
            takes::of_kind("f", Kind::Any),
            takes::of_kind("[a, b]", Kind::Any).optional(),
            takes::of_kind("x", Kind::Any).per_variable(),
        ],
        Yields::LikeFirst,
        |call| call.run(substitution),
    )
    .title("Substitution")
    .aliases(&["substitute", "sub"])
    .section("5.1")
    .help(
        "Puts values in place of variables or parameters, all at once. A point, a solution or a \
 parametrization gives a value to every variable.",
    )
    .example("subs(x^2 - y, x = y + 1, y = x)"),
    operation(
        "spoly",
        &[takes::polynomial("f"), takes::polynomial("g")],
        Yields::Polynomial,
        |call| call.run(spoly),
    )
    .title("S-polynomial")
    .aliases(&["s_polynomial", "S"])
    .section("2.6")
    .depends_on_order()
    .help("The combination of f and g that cancels their leading terms.")
    .question("Find the S-polynomial of {f} and {g}.")
    .example("ring QQ[x,y] grlex\nspoly(x^3 - 2xy, x^2y - 2y^2 + x)"),
    operation(
        "gcd",
        &[takes::list("f, g").repeated(1)],
        Yields::Polynomial,
        |call| call.run(gcd),
    )
    .title("Greatest common divisor")
    .section("1.5")
    .help("The monic greatest common divisor.")
    .question("Find the monic greatest common divisor of {*}.")
    .example("gcd(x^4 - y^4, x^6 - y^6)"),
    operation(
        "lcm",
        &[takes::list("f, g").repeated(1)],
        Yields::Polynomial,
        |call| call.run(lcm),
    )
    .title("Least common multiple")
    .section("4.3")
    .help("The monic least common multiple.")
    .question("Find the monic least common multiple of {*}.")
    .example("lcm(x^2 - y^2, x^3 - y^3)"),
    operation(
        "squarefree",
        &[takes::polynomial("f")],
        Yields::Polynomial,
        |call| call.run(squarefree),
    )
    .title("Square-free part")
    .aliases(&["sqrfree"])
    .section("4.2")
    .help("The monic product of the distinct irreducible factors of f.")
    .question("Find the monic square-free part of {f}.")
    .example("squarefree((x + y^2)^3(x - y))"),
    operation(
        "factor",
        &[takes::polynomial("f")],
        Yields::Polynomial,
        |call| call.run(factor),
    )
    .title("Factorization")
    .aliases(&["factorize", "factorise"])
    .depends_on_field()
    .section("A.2")
    .help("The irreducible factors of f over the ring's field.")
    .question("Factor {f} into irreducible polynomials.")
    .example("factor(x^6 - y^6)"),
];

fn leading_term(call: &mut Call, argument: Argument) -> Result<Answer> {
    if let Object::Ideal(ideal) = &argument.object {
        call.note(
            "For an ideal this is the ideal of all its leading terms, \
             not only those of its generators.",
        );
        return Ok(ideal.leading_ideal()?.into());
    }
    of_leading_terms(&argument, &|term| {
        call.ring.term(term.coefficient, term.monomial)
    })
}

/// Takes a part of the leading term of a polynomial, or of each in a list.
fn of_leading_terms(
    argument: &Argument,
    part: &dyn Fn(algebra::Term) -> Polynomial,
) -> Result<Answer> {
    let mut of_item = |item: &Argument| Ok(Object::Polynomial(part(leading(&item.polynomial()?)?)));
    Ok(argument.item_by_item(&mut of_item)?.into())
}

fn leading(f: &Polynomial) -> Result<algebra::Term> {
    let term = f.leading()?;
    f.field().assume_nonzero(&term.coefficient);
    Ok(term.clone())
}

fn leading_monomial(call: &mut Call, f: Argument) -> Result<Answer> {
    of_leading_terms(&f, &|term| call.ring.monomial(term.monomial))
}

fn leading_coefficient(call: &mut Call, f: Argument, x: Option<Variable>) -> Result<Answer> {
    let Some(Variable(x)) = x else {
        return of_leading_terms(&f, &|term| call.ring.constant(term.coefficient));
    };
    let mut in_x = |item: &Argument| Ok(Object::Polynomial(leading_in(&item.polynomial()?, x)?));
    Ok(f.item_by_item(&mut in_x)?.into())
}

/// Gives the coefficient of the highest power of x. It is an error for 0.
fn leading_in(f: &Polynomial, x: usize) -> Result<Polynomial> {
    let coefficient = f.leading_in(x);
    leading(&coefficient)?;
    Ok(coefficient)
}

fn multidegree(_: &mut Call, f: Polynomial) -> Result<Answer> {
    let value = leading(&f)?.monomial.exponents().to_vec();
    let numbers: Vec<Rational> = value
        .iter()
        .map(|&exponent| Rational::from_integer(exponent.into()))
        .collect();
    let text = format!("({})", crate::show::joined_text(&numbers));
    let object = Object::list('(', numbers.into_iter().map(Object::Number).collect())?;
    Ok(Answer::new(
        object,
        Value::Exponents { value },
        &Written {
            tex: text.clone().into(),
            text,
        },
    ))
}

fn degree(_: &mut Call, argument: Argument, x: Option<Variable>) -> Result<Answer> {
    if argument.object.is_collection() && x.is_none() {
        return Ok(Answer::integer(argument.ideal()?.degree()?));
    }
    let f = argument.polynomial()?;
    if f.is_zero() {
        return Err(Error::math("The zero polynomial has no degree."));
    }
    let Some(Variable(x)) = x else {
        return Ok(Answer::integer(f.degree()));
    };
    leading_in(&f, x)?;
    Ok(Answer::integer(f.degree_in(x)))
}

fn terms(call: &mut Call, f: Polynomial) -> Result<Answer> {
    let term = |term: &algebra::Term| {
        Object::Polynomial(
            call.ring
                .term(term.coefficient.clone(), term.monomial.clone()),
        )
    };
    Ok(Object::list('[', f.terms().iter().map(term).collect())?.into())
}

fn derivative(call: &mut Call, f: Argument, Many(mut variables): Many<Variable>) -> Result<Answer> {
    if variables.is_empty() {
        let mut parts = Vec::new();
        f.object
            .to_ring(&call.ring)?
            .visit(&mut |part| parts.push(part.clone()));
        variables.push(Variable(
            call.variable_of(None, &parts.iter().collect::<Vec<_>>())?,
        ));
    }
    let mut of_item = |item: &Argument| {
        let mut derivative = item.fraction()?;
        for Variable(x) in &variables {
            derivative = derivative.derivative(*x)?;
        }
        Ok(derivative.into())
    };
    Ok(f.item_by_item(&mut of_item)?.into())
}

/// Puts the coordinates of a point, or of a parametrization, in place of the variables.
fn at_point(call: &Call, target: &Argument, point: &Argument) -> Result<Answer> {
    let (names, ring) = match &point.object {
        Object::Parametrization(own) => {
            let lacking = own.map.source().ring().names();
            (
                own.map.target().names(),
                crate::eval::with_variables(&call.ring, lacking),
            )
        }
        Object::List(..) | Object::ProjectivePoint(_) => (call.ring.names(), call.ring.clone()),
        _ => return Err(point.mismatch("a point, or a value such as x = 1,")),
    };
    let coordinates = point.object.items()?;
    if coordinates.len() != names.len() {
        return Err(point.wrong_length(coordinates.len()));
    }
    let values: Vec<_> = names
        .iter()
        .map(String::as_str)
        .zip(coordinates.iter().cloned())
        .collect();
    Ok(substitute(&target.object, &values, &ring)?.into())
}

fn substitution(
    call: &mut Call,
    target: Argument,
    point: Option<Argument>,
    Many(replacements): Many<Argument>,
) -> Result<Answer> {
    match (point, replacements.first()) {
        (Some(point), None) => return at_point(call, &target, &point),
        (Some(point), Some(_)) => return Err(point.mismatch("a value such as x = 1")),
        (None, _) => {}
    }
    // The target may have variables of its own, such as the s of a Hilbert polynomial.
    let mut known = [call.ring.names(), call.ring.field().names()].concat();
    target.object.visit(&mut |f| {
        if *f.ring() != call.ring {
            known.extend_from_slice(f.ring().names());
        }
    });
    if let Object::Parametrization(own) = &target.object {
        known.extend_from_slice(own.map.source().ring().names());
    }
    let mut values = Vec::new();
    for replacement in &replacements {
        let name = replacement.name.unwrap_or_default();
        if !known.iter().any(|known| is_same_word(known, name)) {
            return Err(
                Error::name(format!("{name} is not a variable here.")).at(replacement.place)
            );
        }
        values.push((name, replacement.object.clone()));
    }
    Ok(substitute(&target.object, &values, &call.ring)?.into())
}

fn spoly(call: &mut Call, f: Polynomial, g: Polynomial) -> Result<Answer> {
    let pair = [f, g];
    let s = s_polynomial(&pair[0], &pair[1])?;
    call.explain("How it is formed", &|blocks| {
        let lcm = pair[0]
            .leading()?
            .monomial
            .lcm(&pair[1].leading()?.monomial)?;
        blocks.prose(format!(
            "Both leading terms are brought to ${}$, and cancel.",
            latex::monomial(pair[0].ring(), &lcm)
        ));
        let part = |i: usize| latex::combination(&s.multipliers[i..=i], &pair[i..=i]);
        blocks.math(format!("{} - {} = {}", part(0), part(1), s.value.tex()));
        Ok(())
    });
    Ok(s.value.into())
}

/// Factors and common factors can appear at special values of the parameters, and no list of those
/// is computed.
pub fn note_generic(call: &mut Call) {
    if call.ring.field().has_parameters() {
        call.note(
            "This holds for the parameters as unknowns. \
             At special values there may be more factors.",
        );
    }
}

/// Adds a note about constants, since whoever types `gcd(12, 18)` expects 6.
fn note_units(call: &mut Call, arguments: &[Polynomial]) {
    if arguments.iter().all(Polynomial::is_constant) {
        call.note(
            "These are constant polynomials, not integers: over a field, each but 0 \
             divides every other.",
        );
    }
}

fn gcd(call: &mut Call, Many(lists): Many<Vec<Polynomial>>) -> Result<Answer> {
    fold(call, lists.concat(), algebra::gcd)
}

fn lcm(call: &mut Call, Many(lists): Many<Vec<Polynomial>>) -> Result<Answer> {
    fold(call, lists.concat(), algebra::lcm)
}

fn fold(
    call: &mut Call,
    all: Vec<Polynomial>,
    combine: fn(&Polynomial, &Polynomial) -> algebra::Result<Polynomial>,
) -> Result<Answer> {
    note_generic(call);
    note_units(call, &all);
    let (first, others) = all
        .split_first()
        .ok_or_else(|| Error::mismatch("This needs at least one polynomial."))?;
    Ok(others
        .iter()
        .try_fold(first.monic()?, |so_far, f| combine(&so_far, f))?
        .into())
}

fn squarefree(call: &mut Call, f: Polynomial) -> Result<Answer> {
    note_generic(call);
    Ok(algebra::squarefree(&f)?.into())
}

fn factor(call: &mut Call, f: Polynomial) -> Result<Answer> {
    let found = algebra::factor(&f)?;
    note_generic(call);
    note_units(call, std::slice::from_ref(&f));
    let shown = factorization(&call.ring, &found);
    let factors = found.factors.iter().map(|(g, multiplicity)| Factor {
        polynomial: g.text(),
        multiplicity: *multiplicity,
    });
    let value = Value::Factorization {
        unit: call.ring.constant(found.unit.clone()).text(),
        factors: factors.collect(),
    };

    Ok(Answer::new(Object::Polynomial(f.clone()), value, &shown).asking(Task::Factors(f)))
}
