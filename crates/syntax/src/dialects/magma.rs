//! Magma: rings such as `P<x,y> := PolynomialRing(Q, 2);`, whose order is lex unless one is stated.

use super::common;
use crate::conventions::{Blocks, Conventions, Dashes, Ending, Hash, Slashes};
use crate::dialect::{Dialect, Evidence};
use crate::draft::Draft;
use crate::error::Result;
use crate::lex::token::{DEFINE, EQUALS, SLASHES};
use crate::split::Sentence;
use crate::tree::{Argument, Expr, Sort};

pub const MAGMA: Dialect = Dialect {
    name: "magma",
    title: "Magma",
    conventions: Conventions {
        dashes: Dashes::Signs,
        slashes: Slashes::Comment,
        hash: Hash::IndexOrLength,
        ending: Ending::Semicolon,
        blocks: Blocks::Keywords,
        prefers_lex: true,
        values_keep_rings: true,
        percent_is_tight: true,
        infix_words: &[
            ("meet", '∩'),
            ("eq", EQUALS),
            ("subset", '⊆'),
            ("notin", '∉'),
            ("div", SLASHES),
            ("mod", '%'),
        ],
        ..Conventions::OWN
    },
    evidence,
    calls: &[
        ("NormalForm", common::remainder_or_normal_form),
        ("EliminationIdeal", elimination_ideal),
        ("UnivariateEliminationIdealGenerator", univariate_generator),
        ("ColonIdeal IdealQuotient", colon_ideal),
        ("Derivative", derivative),
        ("Resultant", |draft| by_variable(draft, "resultant", 2)),
        ("Discriminant", |draft| {
            by_variable(draft, "discriminant", 1)
        }),
        ("Evaluate", common::evaluate),
        ("Variety Roots", common::points_in_field),
    ],
    synonyms: &[
        ("Factorization Factorisation", "factor"),
        ("GreatestCommonDivisor", "gcd"),
        ("IsInRadical", "radical_member"),
        ("IsProper", "consistent"),
        ("IsZeroDimensional", "is_finite"),
        ("RadicalDecomposition", "minimal_primes"),
        ("LeadingMonomialIdeal", "leading_ideal"),
        ("Terms", "terms"),
        ("JacobianMatrix", "jacobian"),
    ],
    wrappers: "Basis Generators time",
    missing: "ChangeOrder Homogenization MinimalBasis FreeResolution Coefficients Matrix Kernel hom quo",
    setup: "SetVerbose SetSeed clear",
    ..Dialect::PLAIN
};

fn evidence(sentence: &Sentence) -> Evidence {
    let is_definition = sentence.has_mark(DEFINE);
    let names_generators =
        is_definition && sentence.word(0).is_some() && sentence.mark(1) == Some('<');
    let names_field = sentence.mark(1) == Some(DEFINE)
        && sentence.has_word_at(2, "RationalField Rationals GF FiniteField");
    let has_ideal =
        sentence.words_before('<').any(|word| word == "ideal") && sentence.has_mark('|');
    (names_generators || names_field || has_ideal).into()
}

/// Magma may give a variable by its number, counted from 1.
fn number_variable(draft: &mut Draft, at: usize) {
    let position = draft
        .peek(at)
        .and_then(Expr::as_count)
        .and_then(|index| index.checked_sub(1));
    if let Some(name) = position.and_then(|position| draft.ring_variables.get(position))
        && let Some(argument) = draft.arguments.get_mut(at)
    {
        argument.value = Expr::variable(name, argument.place);
    }
}

fn by_variable(draft: &mut Draft, operation: &str, at: usize) -> Result<Expr> {
    number_variable(draft, at);
    draft.bind(operation)
}

/// `Derivative(f, k, x)` has the count before the variable.
fn derivative(draft: &mut Draft) -> Result<Expr> {
    if draft.arguments.len() == 3 {
        draft.arguments.swap(1, 2);
    }
    if draft.ring_variables.len() == 1
        && draft.count() == 2
        && draft.peek(1).and_then(Expr::as_count).is_some()
    {
        let only = Expr::variable(&draft.ring_variables[0], draft.place);
        draft.arguments.insert(1, Argument::positional(only));
    }
    by_variable(draft, "diff", 1)
}

/// `EliminationIdeal(I, k)` removes the first k variables, and `EliminationIdeal(I, {x, y})` keeps
/// those.
fn elimination_ideal(draft: &mut Draft) -> Result<Expr> {
    let all = draft.ring_variables;
    let gone: Vec<String> = if let Some(count) = draft.take_as(1, Expr::as_count) {
        all.get(..count)
            .ok_or_else(|| draft.refuse("The ring has fewer variables than that."))?
            .to_vec()
    } else {
        let kept = draft
            .take_variables(1)
            .ok_or_else(|| draft.refuse("Give it a number, or the variables that stay."))?;
        all.iter()
            .filter(|name| !kept.contains(name))
            .cloned()
            .collect()
    };
    draft
        .arguments
        .push(Argument::positional(Expr::variable_list(
            &gone,
            draft.place,
        )));
    common::eliminate_in_ring(draft)
}

fn univariate_generator(draft: &mut Draft) -> Result<Expr> {
    number_variable(draft, 1);
    let ideal = draft.take()?;
    let variable = draft
        .take_as(0, Expr::as_variable)
        .ok_or_else(|| draft.refuse("Give it a variable."))?;
    common::univariate(draft, ideal, &variable)
}

/// By an ideal this is the quotient, but by a polynomial it is the saturation.
fn colon_ideal(draft: &mut Draft) -> Result<Expr> {
    if draft
        .peek(1)
        .map(Expr::sort)
        .as_ref()
        .is_some_and(Sort::is_scalar)
    {
        draft.note("the colon ideal by a polynomial is the saturation by it.");
        return draft.bind("saturate");
    }
    draft.bind("quotient")
}
