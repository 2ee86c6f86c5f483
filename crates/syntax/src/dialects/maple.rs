//! Maple: orders that list their variables, and the packages Groebner and PolynomialIdeals.

use super::common;
use crate::conventions::{Blocks, Conventions, Dashes, Ending};
use crate::dialect::{Dialect, Evidence};
use crate::draft::Draft;
use crate::error::Result;
use crate::lex::token::{DEFINE, MODULO};
use crate::order::OrderSyntax;
use crate::split::Sentence;
use crate::tree::{Argument, Expr, Form, Handover};

const ORDERS: &str = "plex grlex tdeg lexdeg wdeg prod";

pub const MAPLE: Dialect = Dialect {
    name: "maple",
    title: "Maple",
    conventions: Conventions {
        dashes: Dashes::Signs,
        ending: Ending::SemicolonOrColon,
        blocks: Blocks::Keywords,
        last_value: Some("%"),
        words_are_variables: true,
        assigns_to_variables: true,
        braces_are_lists: true,
        dollar_repeats: true,
        infix_words: &[("mod", MODULO), ("subset", '⊆')],
        ..Conventions::OWN
    },
    evidence,
    calls: &[
        ("plot", common::plot),
        ("Basis gbasis", |draft| {
            ordered(draft, "groebner", Handover::Ascending)
        }),
        ("NormalForm normalf", normal_form),
        ("LeadingTerm", |draft| leading(draft, "lt")),
        ("LeadingMonomial", |draft| leading(draft, "lm")),
        ("LeadingCoefficient", |draft| leading(draft, "lc")),
        ("SPolynomial", s_polynomial),
        ("IsBasis", |draft| {
            ordered(draft, "is_groebner", Handover::Unchanged)
        }),
        ("IsProper", |draft| in_variables(draft, "consistent")),
        ("IsZeroDimensional", |draft| {
            in_variables(draft, "is_finite")
        }),
        ("HilbertDimension", |draft| in_variables(draft, "dim")),
        ("HilbertPolynomial", |draft| {
            hilbert(draft, "hilbert_polynomial")
        }),
        ("HilbertSeries", |draft| hilbert(draft, "hilbert_series")),
        ("IsMaximal", |draft| in_variables(draft, "is_maximal")),
        ("UnivariatePolynomial", univariate_polynomial),
        ("EliminationIdeal", elimination_ideal),
        ("eliminate", eliminate),
        ("PolynomialIdeal", common::ideal),
        ("Add", |draft| {
            Ok(Expr::new(Form::Sum(operands(draft)), draft.place))
        }),
        ("Multiply", |draft| {
            Ok(Expr::new(Form::Product(operands(draft)), draft.place))
        }),
        ("solve Solve fsolve", common::solve),
        ("subs", substitute),
        ("eval", common::substitute),
        ("gcd", |draft| common::monic(draft, "gcd")),
        ("quo Quo", |draft| {
            Ok(common::divide_in_one_variable(draft)?.item(1).item(1))
        }),
        ("rem Rem", |draft| {
            Ok(common::divide_in_one_variable(draft)?.item(2))
        }),
    ],
    synonyms: &[
        ("nops numelems", "length"),
        ("IdealMembership", "member"),
        ("RadicalMembership", "radical_member"),
        ("IdealContainment", "subset"),
        ("PrimeDecomposition", "minimal_primes"),
        ("discrim", "discriminant"),
        ("factors Factors", "factor"),
        ("implicitplot implicitplot3d", "plot"),
    ],
    wrappers: "Generators Simplify normal op lprint",
    missing: "int seq map coeff coeffs collect InterReduce Reduce Walk FGLM alias unapply evalf",
    options: "characteristic variables",
    idle_options: "method numpoints color scaling",
    orders: ORDERS,
    modules: "Groebner PolynomialIdeals plots",
    setup: "with interface",
};

fn evidence(sentence: &Sentence) -> Evidence {
    let loads_package = sentence.has_word_at(0, "with") && sentence.mark(1) == Some('(');
    let ends_in_colon = sentence.terminator == Some(':')
        && (sentence.mark(1) == Some(DEFINE) || sentence.has_word_at(0, "restart"));
    let restarts = sentence.has_word_at(0, "restart") && sentence.terminator == Some(';');
    let has_order = sentence.calls("plex tdeg lexdeg wdeg") && !sentence.has_word_at(0, "ring");
    let names_package = (0..sentence.tokens.len()).any(|at| {
        sentence.has_word_at(at, "Groebner PolynomialIdeals")
            && (sentence.mark(at + 1) == Some(':')
                || sentence.has_word_at(at + 2, "Basis NormalForm"))
    });
    let has_basis = sentence.calls("Basis") && sentence.calls("grlex");
    (sentence.prompt == Some("[>")
        || loads_package
        || ends_in_colon
        || restarts
        || has_order
        || names_package
        || has_basis)
        .into()
}

fn operands(draft: &mut Draft) -> Vec<(bool, Expr)> {
    let mut operands: Vec<_> = std::iter::from_fn(|| draft.take().ok())
        .map(|operand| (false, operand))
        .collect();
    if operands.is_empty() {
        operands.push((false, Expr::number(0, draft.place)));
    }
    operands
}

/// Binds an operation in the ring that its order states. Unlisted variables are parameters.
fn ordered(draft: &mut Draft, operation: &str, handover: Handover) -> Result<Expr> {
    if draft.order.is_none() {
        return Err(draft.refuse("Give it a monomial order, such as plex(x, y)."));
    }
    let ring = draft.take_ring(None, OrderSyntax::Lex, handover);
    Ok(draft.bind(operation)?.in_ring(ring))
}

/// `NormalForm(f, F, order, 'Q')` divides by the list as it stands, and may name the quotients.
fn normal_form(draft: &mut Draft) -> Result<Expr> {
    draft.quotients_name = draft.take_as(2, |name| match &name.form {
        Form::Text(name) => Some(name.clone()),
        _ => None,
    });
    if draft
        .peek(1)
        .is_some_and(|divisors| matches!(divisors.sort(), crate::tree::Sort::Ideal(_)))
    {
        return ordered(draft, "reduce", Handover::Descending);
    }
    Ok(ordered(draft, "divide", Handover::Descending)?.item(2))
}

/// Maple applies these to each polynomial of a list.
fn leading(draft: &mut Draft, operation: &str) -> Result<Expr> {
    let is_list = draft
        .peek(0)
        .is_some_and(|first| first.sort().is_collection());
    let call = ordered(draft, operation, Handover::Descending)?;
    Ok(if is_list { call.mapped() } else { call })
}

fn s_polynomial(draft: &mut Draft) -> Result<Expr> {
    draft.warn("This S-polynomial is the book's. SYSTEM may give a constant multiple of it.");
    ordered(draft, "spoly", Handover::Descending)
}

/// Binds an operation in the variables that are listed, or else in those that occur.
fn in_variables(draft: &mut Draft, operation: &str) -> Result<Expr> {
    let variables = draft.take_as(1, Expr::as_variables);
    let ring = draft.take_ring(variables, OrderSyntax::Grevlex, Handover::Unchanged);
    Ok(draft.bind(operation)?.in_ring(ring))
}

/// The last argument only names the variable of the result, so it is dropped.
fn hilbert(draft: &mut Draft, operation: &str) -> Result<Expr> {
    let last = draft.count().saturating_sub(1);
    if last > 0 && draft.take_as(last, Expr::as_variable).is_some() {
        draft.warn("The result is written in Staircase's own variable.");
    }
    in_variables(draft, operation)
}

fn univariate_polynomial(draft: &mut Draft) -> Result<Expr> {
    let variable = draft
        .take_as(0, Expr::as_variable)
        .ok_or_else(|| draft.refuse("Give the variable first."))?;
    let ideal = draft.take()?;
    let variables = draft.take_variables(0);
    let ring = draft.take_ring(variables, OrderSyntax::Grevlex, Handover::Descending);
    Ok(common::univariate(draft, ideal, &variable)?.in_ring(ring))
}

/// Maple's `eliminate` solves a set of equations. With an ideal the call can only be Staircase's.
fn eliminate(draft: &mut Draft) -> Result<Expr> {
    if draft.peek(0).is_some_and(|first| first.sort().is_ideal()) {
        return draft.bind("eliminate");
    }
    Err(draft.refuse("For an elimination ideal, write eliminate(<f, g>, [t])."))
}

/// `EliminationIdeal(J, {x, y})` lists the variables that stay.
fn elimination_ideal(draft: &mut Draft) -> Result<Expr> {
    let ideal = draft.take()?;
    let kept = draft.take()?;
    draft.note("the listed variables are those that stay.");
    draft.call_with(
        "eliminate",
        vec![Argument::positional(ideal), Argument::named("keep", kept)],
    )
}

/// `subs(x = 1, y = 2, f)` replaces in turn, and `subs({x = 1, y = 2}, f)` at once.
fn substitute(draft: &mut Draft) -> Result<Expr> {
    let Some(last) = draft.arguments.pop_if(|last| last.name.is_none()) else {
        // The polynomial is first, as Staircase writes it.
        return draft.bind("subs");
    };
    if draft.count() == 0 {
        let replacements = draft.take_named();
        return common::substitute_in_turn(draft, last.value, replacements);
    }
    let replacements = draft
        .take_as(0, common::replacements)
        .filter(|_| draft.arguments.is_empty());
    let replacements = replacements
        .ok_or_else(|| draft.refuse("Write it as subs(x = 1, f) or subs({x = 1, y = 2}, f)."))?;
    common::substitute_at_once(draft, last.value, replacements)
}
