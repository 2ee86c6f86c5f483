//! Mathematica: calls in square brackets, rules, and symbols with no ring.

use super::common;
use crate::conventions::{Conventions, Dashes, Slashes};
use crate::dialect::{Dialect, Evidence};
use crate::draft::Draft;
use crate::error::Result;
use crate::lex::token::REPLACE;
use crate::order::OrderSyntax;
use crate::split::Sentence;
use crate::tree::{Argument, Expr, Form, Handover, Others};

pub const MATHEMATICA: Dialect = Dialect {
    name: "mathematica",
    title: "Mathematica",
    conventions: Conventions {
        dashes: Dashes::Signs,
        slashes: Slashes::Application,
        last_value: Some("%"),
        prefers_lex: true,
        words_are_variables: true,
        assigns_to_variables: true,
        is_wolfram: true,
        braces_are_lists: true,
        ..Conventions::OWN
    },
    evidence,
    calls: &[
        ("GroebnerBasis", groebner_basis),
        ("PolynomialReduce", polynomial_reduce),
        ("PolynomialQuotient", |draft| {
            Ok(common::divide_in_one_variable(draft)?.item(1).item(1))
        }),
        ("PolynomialRemainder", |draft| {
            Ok(common::divide_in_one_variable(draft)?.item(2))
        }),
        ("MonomialList", |draft| {
            common::in_stated_ring(draft, "terms", 1, Handover::Descending)
        }),
        ("Eliminate", |draft| {
            common::with_modulus(draft, "eliminate")
        }),
        ("Solve NSolve Reduce Roots", common::solve),
        ("Factor FactorList", |draft| {
            common::with_modulus(draft, "factor")
        }),
        ("Resultant", |draft| {
            common::with_modulus(draft, "resultant")
        }),
        ("Discriminant", |draft| {
            common::with_modulus(draft, "discriminant")
        }),
        ("PolynomialGCD", |draft| common::monic(draft, "gcd")),
        ("PolynomialLCM", |draft| common::monic(draft, "lcm")),
        ("D", derivative),
        ("ReplaceAll", common::substitute),
        ("Plot", common::graph),
        ("First", |draft| common::end_item(draft, true, false)),
        ("Last", |draft| common::end_item(draft, false, false)),
    ],
    synonyms: &[("Length", "length"), ("ContourPlot ContourPlot3D", "plot")],
    wrappers: "Expand ExpandAll Simplify FullSimplify Together Cancel Print TableForm \
               MatrixForm Column InputForm TraditionalForm",
    missing: "Integrate Table Coefficient CoefficientList Collect Exponent \
              Do For If Module Map Series Limit",
    options: "Modulus CoefficientDomain",
    idle_options: "Method PlotPoints ContourStyle PlotStyle AspectRatio Axes",
    orders: "Lexicographic DegreeLexicographic DegreeReverseLexicographic EliminationOrder",
    setup: "Needs Quit",
    ..Dialect::PLAIN
};

fn evidence(sentence: &Sentence) -> Evidence {
    // `D[1]` is more likely an item of a list.
    let is_call = sentence.tokens.windows(3).any(|three| {
        three[1].mark() == Some('[')
            && three[0]
                .word()
                .is_some_and(|word| MATHEMATICA.has_call(word))
            && three[2]
                .number()
                .is_none_or(|_| three[0].word() != Some("D"))
    });
    let has_prompt = matches!(sentence.prompt, Some("In[#]:=" | "In[#] :="));
    let has_pattern = sentence.mark(1) == Some('[') && sentence.mark(3) == Some('_');
    (is_call
        || has_prompt
        || has_pattern
        || sentence.has_mark(REPLACE)
        || sentence.words_before('[').any(|word| word == "Clear"))
    .into()
}

/// Tells whether the call asks for the unlisted variables to be parameters.
fn takes_rational_functions(draft: &mut Draft) -> Result<bool> {
    match draft
        .take_option("CoefficientDomain")
        .map(|domain| domain.form)
    {
        None => Ok(false),
        Some(Form::Text(name)) if name == "Rationals" => Ok(false),
        Some(Form::Text(name)) if name == "RationalFunctions" => Ok(true),
        Some(_) => Err(draft.refuse("The coefficients must be Rationals or RationalFunctions.")),
    }
}

/// In `GroebnerBasis[F, {x, y}, {t}]` the second list is eliminated.
fn groebner_basis(draft: &mut Draft) -> Result<Expr> {
    let has_parameters = takes_rational_functions(draft)?;
    let eliminated = if draft.count() == 3 {
        draft.take_as(2, Expr::as_variables)
    } else {
        None
    };
    let mut ring = common::stated_ring(draft, 1, Handover::Ascending);
    ring.others = if has_parameters {
        Others::Parameters
    } else {
        Others::Lowest
    };
    let Some(eliminated) = eliminated else {
        return Ok(draft.bind("groebner")?.in_ring(ring));
    };
    if matches!(ring.order, Some(OrderSyntax::Matrix(_))) {
        return Err(draft.refuse("With variables to eliminate, give the order by its name."));
    }
    let kept = ring
        .variables
        .take()
        .unwrap_or_default()
        .into_iter()
        .filter(|name| !eliminated.contains(name));
    ring.variables = Some(eliminated.iter().cloned().chain(kept).collect());
    draft
        .arguments
        .push(Argument::positional(Expr::variable_list(
            &eliminated,
            draft.place,
        )));
    Ok(draft.bind("eliminate")?.in_ring(ring))
}

fn polynomial_reduce(draft: &mut Draft) -> Result<Expr> {
    takes_rational_functions(draft)?;
    if draft
        .peek(1)
        .is_some_and(|divisors| divisors.sort() != crate::tree::Sort::Basis)
    {
        draft.warn(
            "The divisors are tried in their order. \
             Unless they are a Gröbner basis, SYSTEM may find another remainder.",
        );
    }
    common::in_stated_ring(draft, "divide", 2, Handover::Descending)
}

/// In `D[f, {x, 2}]` the list holds a variable and a count.
fn derivative(draft: &mut Draft) -> Result<Expr> {
    let mut arguments = Vec::new();
    for (at, argument) in std::mem::take(&mut draft.arguments).into_iter().enumerate() {
        match &argument.value.form {
            Form::List(_, pair) if at > 0 && pair.len() == 2 && pair[1].as_count().is_some() => {
                arguments.extend(pair.iter().cloned().map(Argument::positional));
            }
            _ => arguments.push(argument),
        }
    }
    draft.arguments = arguments;
    draft.bind("diff")
}
