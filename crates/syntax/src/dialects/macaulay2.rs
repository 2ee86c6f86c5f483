//! Macaulay2: rings such as `R = QQ[x,y]`, calls without brackets, and indices from 0.

use super::common;
use crate::bind::too_many_derivatives;
use crate::conventions::{Conventions, Dashes, Hash, Slashes};
use crate::dialect::{Dialect, Evidence};
use crate::draft::Draft;
use crate::error::Result;
use crate::lex::token::ARROW;
use crate::limits::MAX_DERIVATIVES;
use crate::split::Sentence;
use crate::tree::{Argument, Expr, Form, Sort};

pub const MACAULAY2: Dialect = Dialect {
    name: "macaulay2",
    title: "Macaulay2",
    conventions: Conventions {
        dashes: Dashes::Comment,
        slashes: Slashes::Quotient,
        hash: Hash::IndexOrLength,
        last_value: Some("oo"),
        first_index: 0,
        bases_ascend: true,
        values_keep_rings: true,
        percent_is_tight: true,
        underscore_indexes: true,
        ..Conventions::OWN
    },
    evidence,
    calls: &[
        ("diff", derivative),
        ("eliminate", eliminate),
        ("sub substitute promote", common::substitute),
        ("homogenize", common::homogenize_generators),
        ("hilbertFunction", hilbert_function),
        ("hilbertPolynomial", hilbert_polynomial),
        ("jacobian", jacobian),
        ("first", |draft| common::end_item(draft, true, true)),
        ("last", |draft| common::end_item(draft, false, true)),
    ],
    synonyms: &[("numgens numcols", "length"), ("ass", "associated_primes")],
    wrappers: "vars netList toList toExternalString time elapsedTime tex value reduceHilbert",
    missing: "mingens trim res betti kernel ker map matrix basis \
              regularity apply coefficient",
    options: "Projective",
    idle_options: "Strategy Algorithm Reduce",
    setup: "clearAll installPackage load needs end gbTrace",
    ..Dialect::PLAIN
};

fn evidence(sentence: &Sentence) -> Evidence {
    let is_assignment = sentence.mark(1) == Some('=') && !sentence.has_word_at(0, "ring");
    let has_option = sentence.has_mark(ARROW)
        && sentence
            .tokens
            .iter()
            .any(|token| token.word() == Some("MonomialOrder"));
    let is_residue_field =
        is_assignment && sentence.has_word_at(2, "ZZ") && sentence.mark(3) == Some('/');
    let has_basis = sentence
        .tokens
        .windows(2)
        .any(|pair| pair[0].word() == Some("gens") && pair[1].word() == Some("gb"));
    let has_own_word = sentence.has_word_at(0, "needsPackage loadPackage")
        || (is_assignment && sentence.has_word_at(2, "frac toField"));
    if sentence.prompt == Some("i# : ") || is_residue_field || has_basis || has_own_word {
        return Evidence::Sure;
    }
    // With an order after its brackets, a ring is Staircase's, and with quoted variables it is
    // Sage's.
    let ends_in_brackets =
        sentence.tokens.last().and_then(|last| last.mark()) == Some(']') || sentence.has_mark('/');
    let is_bare =
        sentence.has_mark('[') && sentence.tokens.iter().all(|token| token.text().is_none());
    if (is_assignment && ends_in_brackets && is_bare)
        || (has_option && sentence.mark(1) != Some('['))
    {
        Evidence::IfRing
    } else {
        Evidence::None
    }
}

/// Lists the variables of a monomial, each as often as its exponent says.
fn variables_of_monomial(expr: &Expr, found: &mut Vec<Expr>) -> Option<()> {
    match &expr.ungrouped().form {
        Form::Product(factors) => factors.iter().try_for_each(|(divides, factor)| {
            if *divides {
                None
            } else {
                variables_of_monomial(factor, found)
            }
        }),
        Form::Power(pair) => {
            pair[0].as_variable()?;
            found.extend(std::iter::repeat_n(
                pair[0].clone(),
                pair[1].as_count()?.min(MAX_DERIVATIVES + 1),
            ));
            Some(())
        }
        _ => expr.as_variable().map(|_| found.push(expr.clone())),
    }
}

/// `diff(x, f)` has the variable first. `diff(x^2*y, x)` makes sense only in Staircase's order.
fn derivative(draft: &mut Draft) -> Result<Expr> {
    let mut variables = Vec::new();
    let is_monomial = draft
        .peek(0)
        .and_then(|first| variables_of_monomial(first, &mut variables))
        .is_some();
    let second_is_variable = matches!(
        draft.peek(1).map(|second| &second.ungrouped().form),
        Some(Form::Variable(_))
    );
    if draft.count() != 2 || !is_monomial || variables.is_empty() || second_is_variable {
        return common::for_each_generator(draft, "diff");
    }
    if variables.len() > MAX_DERIVATIVES {
        return Err(too_many_derivatives());
    }
    draft.note("the variable comes first, and the polynomial second.");
    draft.take()?;
    draft
        .arguments
        .extend(variables.into_iter().map(Argument::positional));
    common::for_each_generator(draft, "diff")
}

/// Macaulay2 takes the ideal and the variables in either order.
fn eliminate(draft: &mut Draft) -> Result<Expr> {
    let is_ideal = |at: usize| {
        draft
            .peek(at)
            .is_some_and(|argument| argument.sort().is_ideal())
    };
    if draft.count() == 2 && is_ideal(1) && !is_ideal(0) {
        draft.swap();
    }
    common::eliminate_in_ring(draft)
}

fn hilbert_function(draft: &mut Draft) -> Result<Expr> {
    if draft.count() == 2
        && draft
            .peek(0)
            .is_some_and(|first| first.sort() == Sort::Number)
    {
        draft.note("the degree comes first, and the ideal second.");
        draft.swap();
    }
    draft.bind("hilbert_function")
}

fn hilbert_polynomial(draft: &mut Draft) -> Result<Expr> {
    let is_false = |option: Expr| matches!(option.form, Form::Text(word) if word == "false");
    if !draft.take_option("Projective").is_some_and(is_false) {
        draft.warn("This is the polynomial that SYSTEM gives with Projective => false.");
    }
    draft.bind("hilbert_polynomial")
}

fn jacobian(draft: &mut Draft) -> Result<Expr> {
    draft.warn("This matrix has a row for each polynomial. SYSTEM gives its transpose.");
    draft.bind("jacobian")
}
