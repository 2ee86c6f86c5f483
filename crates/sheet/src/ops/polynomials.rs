use super::{Operation, operation};
use crate::eval::{Call, Object, substitute};
use crate::fault::{Fault, Result};
use crate::show::{Answer, Latex, Show, Written, latex, tex};
use crate::wire::{Factor, Value};
use staircase_algebra::{self as algebra, Polynomial, Rational, textbook::s_polynomial};

pub const OPERATIONS: &[Operation] = &[
    operation("lt", "f", "Leading term", leading_term)
        .aliases("leading_term leadTerm lead")
        .help(
            "The leading term of f in the ring's order.",
            "ring QQ[x,y,z] lex\nlt(4xy^2z - 5x^3 + 7x^2z^2)",
        ),
    operation("lm", "f", "Leading monomial", leading_monomial)
        .aliases("leading_monomial leadMonomial leadmonom")
        .help(
            "The leading term of f without its coefficient.",
            "ring QQ[x,y,z] grlex\nlm(4xy^2z - 5x^3 + 7x^2z^2)",
        ),
    operation("lc", "f", "Leading coefficient", leading_coefficient)
        .aliases("leading_coefficient leadCoefficient leadcoef")
        .help(
            "The coefficient of the leading term of f.",
            "ring QQ[x,y,z] grevlex\nlc(4xy^2z - 5x^3 + 7x^2z^2)",
        ),
    operation("multideg", "f", "Multidegree", multidegree)
        .aliases("multidegree leadexp")
        .help(
            "The exponents of the leading monomial of f.",
            "ring QQ[x,y,z] lex\nmultideg(xy^2 + y^3z^4)",
        ),
    operation("degree", "f", "Degree", degree)
        .aliases("deg total_degree")
        .help(
            "The total degree of a polynomial; for an ideal, the degree of its projective closure.",
            "degree(x^3y + y^2)",
        ),
    operation("diff", "f, x, ...", "Derivative", derivative)
        .aliases("derivative")
        .help(
            "The partial derivative of f by each of the variables in turn.",
            "diff(x^3y + y^2, x)",
        ),
    operation("subs", "f, x = g, ...", "Substitution", substitution)
        .aliases("substitute sub")
        .substitutes()
        .help(
            "Puts values in place of variables or parameters, all at once.",
            "subs(x^2 - y, x = y + 1, y = x)",
        ),
    operation("spoly", "f, g", "S-polynomial", spoly)
        .aliases("s_polynomial S")
        .help(
            "The combination of f and g that cancels their leading terms.",
            "ring QQ[x,y] grlex\nspoly(x^3 - 2xy, x^2y - 2y^2 + x)",
        ),
    operation("gcd", "f, g, ...", "Greatest common divisor", |call| {
        fold(call, algebra::gcd)
    })
    .help(
        "The monic greatest common divisor.",
        "gcd(x^4 - y^4, x^6 - y^6)",
    ),
    operation("lcm", "f, g, ...", "Least common multiple", |call| {
        fold(call, algebra::lcm)
    })
    .help(
        "The monic least common multiple.",
        "lcm(x^2 - y^2, x^3 - y^3)",
    ),
    operation("squarefree", "f", "Square-free part", squarefree)
        .aliases("sqrfree")
        .help(
            "The monic product of the distinct irreducible factors of f.",
            "squarefree((x + y^2)^3(x - y))",
        ),
    operation("factor", "f", "Factorization", factor)
        .aliases("factorize factorise")
        .depends_on_field()
        .help(
            "The irreducible factors of f over the ring's field.",
            "factor(x^6 - y^6)",
        ),
];

fn leading_term(call: &mut Call) -> Result<Answer> {
    let argument = call.argument()?;
    if let Object::Ideal(ideal) = &argument.object {
        call.note("For an ideal this is the ideal of all its leading terms, not only those of its generators.");
        return Ok(ideal.leading_ideal()?.into());
    }
    let term = leading(&argument.polynomial()?)?;
    Ok(call.ring.term(term.coefficient, term.monomial).into())
}

fn leading(f: &Polynomial) -> Result<algebra::Term> {
    let term = f.leading()?;
    f.field().assume_nonzero(&term.coefficient);
    Ok(term.clone())
}

fn leading_monomial(call: &mut Call) -> Result<Answer> {
    let term = leading(&call.polynomial()?)?;
    Ok(call.ring.monomial(term.monomial).into())
}

fn leading_coefficient(call: &mut Call) -> Result<Answer> {
    let term = leading(&call.polynomial()?)?;
    Ok(call.ring.constant(term.coefficient).into())
}

fn multidegree(call: &mut Call) -> Result<Answer> {
    let value = leading(&call.polynomial()?)?.monomial.exponents().to_vec();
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

fn degree(call: &mut Call) -> Result<Answer> {
    let argument = call.argument()?;
    if argument.object.is_collection() {
        return Ok(Answer::integer(argument.ideal()?.degree()?));
    }
    let f = argument.polynomial()?;
    if f.is_zero() {
        return Err(Fault::math("The zero polynomial has no degree."));
    }
    Ok(Answer::integer(f.degree()))
}

fn derivative(call: &mut Call) -> Result<Answer> {
    let mut f = call.argument()?.fraction()?;
    loop {
        let x = call.variable_of(&[f.numerator(), f.denominator()])?;
        f = f.derivative(x)?;
        if !call.has_more() {
            return Ok(Object::from(f).into());
        }
    }
}

fn substitution(call: &mut Call) -> Result<Answer> {
    let target = call.argument()?.object;
    let mut known = [call.ring.names(), call.ring.field().names()].concat();
    target.visit(&mut |f| {
        known.extend(
            f.ring()
                .names()
                .iter()
                .filter(|_| *f.ring() != call.ring)
                .cloned(),
        )
    });
    let mut values = Vec::new();
    for argument in &call.named {
        let name = argument.name.unwrap_or_default();
        if !known
            .iter()
            .any(|known| crate::read::is_same_word(known, name))
        {
            return Err(Fault::name(format!("{name} is not a variable here.")).at(argument.place));
        }
        values.push((name, argument.object.clone()));
    }
    Ok(substitute(&target, &values, &call.ring)?.into())
}

fn spoly(call: &mut Call) -> Result<Answer> {
    let pair = [call.polynomial()?, call.polynomial()?];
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

/// Factors and common factors can appear at special values of the parameters, and no list of those is computed.
pub fn note_generic(call: &mut Call) {
    if call.ring.field().has_parameters() {
        call.note("This holds for the parameters as unknowns. At special values there may be more factors.");
    }
}

/// Whoever types `gcd(12, 18)` expects 6.
fn note_units(call: &mut Call, arguments: &[Polynomial]) {
    if arguments.iter().all(Polynomial::is_constant) {
        call.note("These are constant polynomials, not integers: over a field, each but 0 divides every other.");
    }
}

fn fold(
    call: &mut Call,
    combine: fn(&Polynomial, &Polynomial) -> algebra::Result<Polynomial>,
) -> Result<Answer> {
    let mut all = call.polynomials()?;
    for argument in call.rest() {
        all.extend(argument.polynomials()?);
    }
    note_generic(call);
    note_units(call, &all);
    let (first, others) = all
        .split_first()
        .ok_or_else(|| Fault::mismatch("This needs at least one polynomial."))?;
    Ok(others
        .iter()
        .try_fold(first.monic()?, |so_far, f| combine(&so_far, f))?
        .into())
}

fn squarefree(call: &mut Call) -> Result<Answer> {
    note_generic(call);
    Ok(algebra::squarefree(&call.polynomial()?)?.into())
}

fn factor(call: &mut Call) -> Result<Answer> {
    let f = call.polynomial()?;
    let algebra::Factorization { unit, factors } = algebra::factor(&f)?;
    note_generic(call);
    note_units(call, std::slice::from_ref(&f));
    let unit = call.ring.constant(unit);
    let (mut text, mut tex) = (Vec::new(), Latex::default());
    if !unit.is_one() || factors.is_empty() {
        let is_simple = f.field().is_prime_field();
        text.push(if is_simple {
            unit.text()
        } else {
            format!("({unit})")
        });
        tex = if unit.neg().is_one() && !factors.is_empty() {
            "-".into()
        } else if is_simple {
            unit.tex()
        } else {
            latex::factor(&unit)
        };
    }
    let power = |multiplicity: u32, open: &str, close: &str| match multiplicity {
        1 => String::new(),
        _ => format!("^{open}{multiplicity}{close}"),
    };
    text.extend(
        factors.iter().map(|(g, m)| if g.len() > 1 { format!("({g})") } else { g.text() } + &power(*m, "", "")),
    );
    tex += latex::join(factors.len(), "\\allowbreak ", &|at| {
        tex!(
            "{}{}",
            latex::factor(&factors[at].0),
            power(factors[at].1, "{", "}")
        )
    });
    let factors = factors.iter().map(|(g, multiplicity)| Factor {
        polynomial: g.text(),
        multiplicity: *multiplicity,
    });
    let value = Value::Factorization {
        unit: unit.text(),
        factors: factors.collect(),
    };
    Ok(Answer::new(
        Object::Polynomial(f),
        value,
        &Written {
            text: text.join("*"),
            tex,
        },
    ))
}
