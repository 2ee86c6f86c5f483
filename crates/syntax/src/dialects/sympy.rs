//! SymPy: symbols with no ring, and calls that state their own variables and order.

use super::common;
use crate::conventions::Conventions;
use crate::dialect::{Dialect, Evidence};
use crate::draft::Draft;
use crate::error::Result;
use crate::split::Sentence;
use crate::tree::{Expr, Form, Handover, Sort};

pub const SYMPY: Dialect = Dialect {
    name: "sympy",
    title: "SymPy",
    conventions: Conventions {
        prefers_lex: true,
        ranks_xyz_first: true,
        ..Conventions::PYTHON
    },
    evidence,
    calls: &[
        ("plot", common::plot),
        ("groebner", |draft| ordered(draft, "groebner", 1)),
        ("LT", |draft| ordered(draft, "lt", 1)),
        ("LM", |draft| ordered(draft, "lm", 1)),
        ("LC", |draft| ordered(draft, "lc", 1)),
        ("reduced", |draft| ordered(draft, "divide", 2)),
        ("div", |draft| {
            divide(draft).and_then(|division| common::quotient_and_remainder(draft, division))
        }),
        ("quo", |draft| Ok(divide(draft)?.item(1).item(1))),
        ("rem", |draft| Ok(divide(draft)?.item(2))),
        ("reduce", |draft| by_basis(draft, "divide")),
        ("contains", |draft| by_basis(draft, "member")),
        ("factor factor_list", factor),
        ("gcd", |draft| common::monic(draft, "gcd")),
        ("lcm", |draft| common::monic(draft, "lcm")),
        (
            "solve solveset nonlinsolve linsolve solve_poly_system",
            common::solve,
        ),
        ("subs", substitute),
        ("Eq", equation),
        ("Rational", fraction),
        ("Poly poly", polynomial),
    ],
    synonyms: &[
        ("len", "length"),
        ("sqf_part", "squarefree"),
        ("plot_implicit", "plot"),
    ],
    wrappers: "pprint display latex tuple exprs polys as_expr doit cancel together Integer sympify",
    missing: "integrate limit series apart Matrix nsolve",
    options: "modulus domain simultaneous",
    idle_options: "method dict set field",
    orders: "lex grlex grevlex",
    modules: "sympy",
    setup: "init_printing init_session",
};

fn evidence(sentence: &Sentence) -> Evidence {
    let imports = sentence.has_word_at(0, "from import") && sentence.has_word_at(1, "sympy");
    if imports || sentence.calls("symbols Symbol") {
        return Evidence::Sure;
    }
    // Sage can have these prompts too.
    if matches!(sentence.prompt, Some(">>>" | "In [#]:")) {
        Evidence::Faint
    } else {
        Evidence::None
    }
}

/// Takes `domain=QQ` or `domain='ZZ'`, which change no answer up to constant factors.
fn take_rational_domain(draft: &mut Draft) -> Result<()> {
    match draft.take_option("domain").map(|domain| domain.form) {
        None => Ok(()),
        Some(Form::Text(name)) if name == "QQ" || name == "ZZ" => Ok(()),
        Some(_) => Err(draft.refuse("The domain must be QQ. For a finite field, write modulus=7.")),
    }
}

fn ordered(draft: &mut Draft, operation: &str, operands: usize) -> Result<Expr> {
    take_rational_domain(draft)?;
    common::in_stated_ring(draft, operation, operands, Handover::Descending)
}

fn divide(draft: &mut Draft) -> Result<Expr> {
    let variables = (0..2)
        .filter_map(|at| draft.peek(at))
        .flat_map(Expr::variables);
    if draft.count() != 3 && variables.collect::<std::collections::BTreeSet<_>>().len() > 1 {
        draft.warn(
            "This is the division algorithm for lex. \
             In several variables, SYSTEM may stop with another remainder.",
        );
    }
    ordered(draft, "divide", 2)
}

/// `G.reduce(f)` and `G.contains(f)` use the variables and the order of the basis G.
fn by_basis(draft: &mut Draft, operation: &str) -> Result<Expr> {
    let basis = draft
        .peek(0)
        .filter(|first| first.sort() == Sort::Basis && draft.count() == 2);
    let Some(ring) = basis.and_then(Expr::call_ring).cloned() else {
        return draft.bind(if operation == "divide" {
            "reduce"
        } else {
            operation
        });
    };
    draft.swap();
    Ok(draft.bind(operation)?.in_ring(ring))
}

fn factor(draft: &mut Draft) -> Result<Expr> {
    take_rational_domain(draft)?;
    draft.take_variables(1);
    common::with_modulus(draft, "factor")
}

fn substitute(draft: &mut Draft) -> Result<Expr> {
    let is_true = |option: Expr| matches!(option.form, Form::Text(word) if word == "True");
    let is_simultaneous = draft.take_option("simultaneous").is_some_and(is_true);
    let target = draft.take()?;
    // `x = 1` is Staircase's own way, and SymPy sorts the keys of a dictionary.
    let is_own = draft.count() == 0;
    let is_dictionary = match draft.peek(0).map(|first| &first.form) {
        Some(Form::List(_, items)) => items
            .iter()
            .all(|item| matches!(item.form, Form::Equation(_))),
        _ => false,
    };
    let mut replacements = common::take_replacements(draft)?;
    if is_simultaneous || is_own {
        return common::substitute_at_once(draft, target, replacements);
    }
    if is_dictionary {
        replacements.sort_by(|a, b| a.name.cmp(&b.name));
    }
    common::substitute_in_turn(draft, target, replacements)
}

fn equation(draft: &mut Draft) -> Result<Expr> {
    let sides = [draft.take()?, draft.take()?];
    Ok(Expr::new(
        Form::Group(Box::new(Expr::new(
            Form::Equation(Box::new(sides)),
            draft.place,
        ))),
        draft.place,
    ))
}

fn fraction(draft: &mut Draft) -> Result<Expr> {
    let mut parts = vec![(false, draft.take()?)];
    if draft.count() > 0 {
        parts.push((true, draft.take()?));
    }
    Ok(Expr::new(
        Form::Group(Box::new(Expr::new(Form::Product(parts), draft.place))),
        draft.place,
    ))
}

/// `Poly(f, x, y)` is f, where it lists all of f's variables in SymPy's own order.
fn polynomial(draft: &mut Draft) -> Result<Expr> {
    take_rational_domain(draft)?;
    let f = draft.take()?;
    if let Some(listed) = draft.take_variables(0) {
        let mut usual = listed.clone();
        crate::scope::sort_variables(&mut usual, true);
        if usual != listed
            || f.variables()
                .iter()
                .any(|variable| !listed.contains(variable))
        {
            draft.warn(
                "The variables of a Poly are not kept. \
                 Give them to each call that depends on them, as in LT(f, y, x).",
            );
        }
    }
    Ok(Expr::new(Form::Group(Box::new(f)), draft.place))
}
