//! CoCoA: rings such as `use R ::= QQ[x,y];`, and its own words for leading terms.

use super::common;
use crate::conventions::{Blocks, Conventions, Dashes, Ending, Slashes};
use crate::dialect::{Dialect, Evidence};
use crate::draft::Draft;
use crate::error::Result;
use crate::lex::token::DECLARE;
use crate::split::Sentence;
use crate::tree::{Argument, Expr, Form};

pub const COCOA: Dialect = Dialect {
    name: "cocoa",
    title: "CoCoA",
    conventions: Conventions {
        dashes: Dashes::Comment,
        slashes: Slashes::Comment,
        ending: Ending::Semicolon,
        blocks: Blocks::Keywords,
        last_value: Some("It"),
        values_keep_rings: true,
        infix_words: &[("IsIn", '∈'), ("isin", '∈')],
        ..Conventions::OWN
    },
    evidence,
    calls: &[
        ("LT", leading_power_product),
        ("LM", leading_term),
        ("NR", |draft| Ok(draft.bind("divide")?.item(2))),
        ("elim Elim", eliminate),
        ("subst Subst", common::substitute),
        ("eval Eval", common::evaluate),
        ("HilbertFunction HilbertFn Hilbert", hilbert_function),
        ("RingElem", common::first),
        ("first First", |draft| common::end_item(draft, true, false)),
        ("last Last", |draft| common::end_item(draft, false, false)),
    ],
    synonyms: &[
        ("ReducedGBasis", "groebner"),
        ("LPP", "lm"),
        ("DivAlg", "divide"),
        ("deriv Der der", "diff"),
        ("len Len NumGens", "length"),
        ("IsContained", "subset"),
        ("IsElem", "member"),
        ("IsInRadical", "radical_member"),
        ("HilbertPoly", "hilbert_polynomial"),
        ("multiplicity", "degree"),
        ("QuotientBasis", "standard_monomials"),
        ("SyzOfGens", "syzygies"),
        ("IsZeroDim", "is_finite"),
        ("IdealOfPoints", "ideal_of_points"),
    ],
    wrappers: "println PrintLn Print indent Gens indets",
    missing: "MinGens interreduced res BettiDiagram minors mat matrix",
    setup: "SetVerbosityLevel ciao Ciao Quit",
    ..Dialect::PLAIN
};

fn evidence(sentence: &Sentence) -> Evidence {
    let uses_new_ring = sentence.has_word_at(0, "use Use") && sentence.has_mark('[');
    let constructs = sentence.calls("NewFractionField NewPolyRing NewPolynomialRing NewZZmod");
    (sentence.prompt == Some("/**/") || sentence.has_mark(DECLARE) || uses_new_ring || constructs)
        .into()
}

fn leading_power_product(draft: &mut Draft) -> Result<Expr> {
    if draft
        .peek(0)
        .is_some_and(|first| first.sort().is_collection())
    {
        return draft.bind("leading_ideal");
    }
    draft.note("LT has no coefficient. It is what the book calls the leading monomial.");
    draft.bind("lm")
}

fn leading_term(draft: &mut Draft) -> Result<Expr> {
    draft.note("LM has its coefficient. It is what the book calls the leading term.");
    draft.bind("lt")
}

/// `elim(X, I)` has first a variable, a list, or a range such as `x..z`.
fn eliminate(draft: &mut Draft) -> Result<Expr> {
    let mut variables = draft.take()?;
    if let Form::Range(ends) = &variables.form {
        let position = |end: &Expr| {
            draft
                .ring_variables
                .iter()
                .position(|name| Some(name) == end.as_variable().as_ref())
        };
        let range = position(&ends[0])
            .zip(position(&ends[1]))
            .and_then(|(from, to)| draft.ring_variables.get(from..=to));
        let names = range.ok_or_else(|| {
            draft.refuse("A range runs from one variable of the ring to a later one.")
        })?;
        variables = Expr::variable_list(names, variables.place);
    }
    draft.arguments.push(Argument::positional(variables));
    common::eliminate_in_ring(draft)
}

fn hilbert_function(draft: &mut Draft) -> Result<Expr> {
    if draft.count() > 1 {
        return draft.bind("hilbert_function");
    }
    draft.warn("The values of the Hilbert function are the coefficients of this series.");
    draft.bind("hilbert_series")
}
