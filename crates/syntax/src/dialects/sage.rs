//! Sage: rings such as `R.<x,y> = QQ[]`, methods, and Python's lists.

use super::common;
use crate::conventions::Conventions;
use crate::dialect::{Dialect, Evidence};
use crate::draft::Draft;
use crate::error::Result;
use crate::split::Sentence;
use crate::tree::{Argument, Expr};

pub const SAGE: Dialect = Dialect {
    name: "sage",
    title: "Sage",
    conventions: Conventions {
        values_keep_rings: true,
        ..Conventions::PYTHON
    },
    evidence,
    calls: &[
        ("plot", common::plot),
        ("subs substitute", common::substitute),
        ("reduce", common::remainder_or_normal_form),
        ("elimination_ideal", common::eliminate_in_ring),
        ("homogenize", common::homogenize_generators),
        ("variety roots", common::points_in_field),
        ("solve", solve),
        ("resultant", resultant),
        ("quo_rem", |draft| {
            draft
                .bind("divide")
                .and_then(|division| common::quotient_and_remainder(draft, division))
        }),
        ("change_ring", change_ring),
        ("vector_space_dimension", common::vector_space_dimension),
    ],
    synonyms: &[
        ("spol", "spoly"),
        ("prod", "product"),
        ("region_plot", "plot"),
        ("len ngens", "length"),
        ("lift", "cofactors"),
        ("basis_is_groebner", "is_groebner"),
        ("syzygy_module", "syzygies"),
        ("complete_primary_decomposition", "primary_decomposition"),
        ("mod", "reduce"),
    ],
    wrappers: "pretty_print view latex tuple Sequence basis full_simplify simplify_full",
    missing: "interreduced_basis transformed_basis free_resolution kernel taylor",
    idle_options: "algorithm prot solution_dict color figsize aspect_ratio plot_points",
    setup: "set_verbose reset pretty_print_default",
    ..Dialect::PLAIN
};

const METHODS: &str = "groebner_basis elimination_ideal variety minimal_associated_primes quo_rem";
const CONSTRUCTORS: &str = "PolynomialRing NumberField QuadraticField FractionField Frac Zmod";

fn evidence(sentence: &Sentence) -> Evidence {
    let has_prompt = matches!(sentence.prompt, Some("sage:" | "....:"));
    let names_generators = sentence.mark(1) == Some('.') && sentence.mark(2) == Some('<');
    let imports = sentence.has_word_at(0, "from import") && sentence.has_word_at(1, "sage");
    let has_text = sentence.tokens.iter().any(|token| token.text().is_some());
    let is_assignment = sentence.mark(1) == Some('=') && sentence.has_word_at(2, "QQ GF RR CC");
    let constructs = sentence.mark(1) == Some('=') && sentence.calls(CONSTRUCTORS);
    let has_method = sentence.tokens.windows(2).any(|pair| {
        pair[0].mark() == Some('.')
            && pair[1]
                .word()
                .is_some_and(|word| crate::lex::token::is_among(word, METHODS))
    });
    let quotes_variables = has_text && (is_assignment || sentence.calls("var"));
    (has_prompt || names_generators || imports || constructs || has_method || quotes_variables)
        .into()
}

/// Without a ring, `solve` is about the symbols that the equations have.
fn solve(draft: &mut Draft) -> Result<Expr> {
    if draft.ring_variables.is_empty() {
        common::solve(draft)
    } else {
        draft.bind("solve")
    }
}

/// `f.resultant(g)` is by the ring's first variable.
fn resultant(draft: &mut Draft) -> Result<Expr> {
    let mut used = (0..2)
        .filter_map(|at| draft.peek(at))
        .flat_map(Expr::variables);
    let first_used = used.next();
    let has_several = used.any(|other| Some(other) != first_used);
    if let Some(first) = draft
        .ring_variables
        .first()
        .filter(|_| draft.count() == 2 && has_several)
    {
        draft.note(&format!(
            "the resultant is by the ring's first variable, {first}."
        ));
        draft
            .arguments
            .push(Argument::positional(Expr::variable(first, draft.place)));
    }
    draft.bind("resultant")
}

/// The parser has already moved the statement to the ring that was named.
fn change_ring(draft: &mut Draft) -> Result<Expr> {
    if !draft.names_ring {
        return Err(
            draft.refuse("Declare the new ring on a line of its own, and give its name here.")
        );
    }
    draft.take()
}
