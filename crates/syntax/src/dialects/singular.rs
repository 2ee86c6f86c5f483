//! Singular: rings such as `ring r = 0,(x,y),dp;`, typed names, and monomials such as `x2y`.

use super::common;
use crate::conventions::{Blocks, Conventions, Ending, Slashes};
use crate::dialect::{Dialect, Evidence};
use crate::draft::Draft;
use crate::error::Result;
use crate::lex::token::SLASHES;
use crate::split::Sentence;
use crate::tree::{Bracket, Expr, Sort};

pub const SINGULAR: Dialect = Dialect {
    name: "singular",
    title: "Singular",
    conventions: Conventions {
        slashes: Slashes::Comment,
        ending: Ending::Semicolon,
        blocks: Blocks::Braces,
        bases_ascend: true,
        has_typed_names: true,
        slash_drops_remainder: true,
        infix_words: &[("div", SLASHES)],
        ..Conventions::OWN
    },
    evidence,
    calls: &[
        ("eliminate elim", common::eliminate_in_ring),
        ("homog", common::homogenize_generators),
        ("diff", |draft| common::for_each_generator(draft, "diff")),
        ("reduce NF", reduce),
        ("lead", lead),
        ("subst", substitute),
        ("jacob", jacobian),
        ("size ncols", size),
        ("vdim", common::vector_space_dimension),
        ("var", variable),
        ("finduni", univariate_polynomials),
        ("simplify", simplify),
        ("hilb", hilbert_series),
        ("imap fetch", common::first),
        ("maxideal", maximal_ideal),
    ],
    synonyms: &[
        ("stdfglm stdhilb modStd", "groebner"),
        ("mult", "degree"),
        ("hilbPoly", "hilbert_polynomial"),
        ("primdecSY", "primary_decomposition"),
        ("minAssChar", "minimal_primes"),
    ],
    wrappers: "poly string",
    missing: "interred res mres betti minor preimage coeffs coef \
              jet liftstd lift cyclic katsura map",
    setup: "system printlevel echo",
    ..Dialect::PLAIN
};

fn evidence(sentence: &Sentence) -> Evidence {
    let is_ring_line =
        sentence.has_word_at(0, "ring") && sentence.mark(2) == Some('=') && !sentence.has_mark('[');
    let is_typed = sentence.has_word_at(0, "poly ideal")
        && sentence.word(1).is_some()
        && sentence.mark(2) == Some('=');
    (is_ring_line || is_typed || sentence.has_word_at(0, "LIB setring") || sentence.calls("option"))
        .into()
}

fn reduce(draft: &mut Draft) -> Result<Expr> {
    if draft
        .peek(1)
        .is_some_and(|divisors| matches!(divisors.sort(), Sort::Ideal(_)))
    {
        draft.warn(
            "This is the remainder by a Gröbner basis. \
             SYSTEM divides by the generators as they stand, unless std is applied.",
        );
    }
    if draft.count() == 2 {
        common::for_each_generator(draft, "reduce")
    } else {
        draft.bind("reduce")
    }
}

/// `lead(I)` takes the leading terms of the generators, which for a basis give the whole ideal of
/// them.
fn lead(draft: &mut Draft) -> Result<Expr> {
    match draft.peek(0).map(Expr::sort) {
        Some(Sort::Ideal(_)) => {
            draft.note(
                "these are the leading terms of the generators. \
                 For those of the whole ideal, apply std first.",
            );
            common::for_each_generator(draft, "lt")
        }
        _ => draft.bind("lt"),
    }
}

fn substitute(draft: &mut Draft) -> Result<Expr> {
    let target = draft.take()?;
    let replacements = common::take_replacements(draft)?;
    common::substitute_in_turn(draft, target, replacements)
}

/// The `jacob` of one polynomial is the ideal of its partial derivatives.
fn jacobian(draft: &mut Draft) -> Result<Expr> {
    let is_polynomial =
        draft.count() == 1 && draft.peek(0).is_some_and(|first| first.sort().is_scalar());
    let matrix = draft.bind("jacobian")?;
    Ok(if is_polynomial {
        draft.list(Bracket::Angle, vec![matrix])
    } else {
        matrix
    })
}

/// `size` counts the terms of a polynomial, and the generators of an ideal that are not zero.
fn size(draft: &mut Draft) -> Result<Expr> {
    let subject = draft.take()?;
    let sort = subject.sort();
    if sort.is_scalar() {
        let terms = draft.call("terms", [subject])?;
        return draft.call("length", [terms]);
    }
    let mut arguments = vec![crate::tree::Argument::positional(subject)];
    if sort.is_ideal() && draft.word == "size" {
        arguments.push(crate::tree::Argument::named("zeros", draft.text("false")));
    }
    draft.call_with("length", arguments)
}

fn variable(draft: &mut Draft) -> Result<Expr> {
    let position = draft
        .take_as(0, Expr::as_count)
        .and_then(|index| index.checked_sub(1));
    let name = position.and_then(|position| draft.ring_variables.get(position));
    let name = name.ok_or_else(|| {
        draft.refuse("Give it the number of a variable of the ring, written out.")
    })?;
    Ok(Expr::variable(name, draft.place))
}

/// `finduni(I)` has, for each variable, the polynomial of I in that variable alone.
fn univariate_polynomials(draft: &mut Draft) -> Result<Expr> {
    let ideal = draft.take()?;
    if ideal.has_call() {
        return Err(draft.refuse("Give the ideal a name first."));
    }
    let variables = draft.ring_variables;
    let polynomials = variables
        .iter()
        .map(|name| common::univariate(draft, ideal.clone(), name))
        .collect::<Result<_>>()?;
    Ok(draft.list(Bracket::Angle, polynomials))
}

/// `simplify(I, n)` tidies the generators, and leaves the ideal as it is.
fn simplify(draft: &mut Draft) -> Result<Expr> {
    if draft.take_as(1, Expr::as_count).is_some() {
        draft.warn("The generators are left as they are. SYSTEM may scale them or drop some.");
    }
    draft.take()
}

fn hilbert_series(draft: &mut Draft) -> Result<Expr> {
    draft.warn("This is the whole series. SYSTEM prints its numerators.");
    draft.bind("hilbert_series")
}

/// `maxideal(k)` is the k-th power of the ideal of all the variables.
fn maximal_ideal(draft: &mut Draft) -> Result<Expr> {
    let variables = Expr::variable_list(draft.ring_variables, draft.place);
    let ideal = draft.list(Bracket::Angle, vec![variables]);
    Ok(Expr::new(
        crate::tree::Form::Power(Box::new([ideal, draft.take()?])),
        draft.place,
    ))
}
