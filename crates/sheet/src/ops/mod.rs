//! The one table of operations. It feeds the reader, the evaluator, completion, help and the
//! reference.
//!
//! Each file lists its operations, each with a signature and a function. The function receives
//! typed arguments, calls `algebra` or `geometry`, and words the result.

mod bases;
mod bezout;
mod coefficients;
mod comparisons;
mod decomposition;
mod dictionary;
mod dimension;
mod elimination;
pub mod exercises;
mod explain;
mod graded;
mod hilbert;
mod invariants;
mod lists;
mod maps;
mod matrices;
mod parametrize;
mod pencil;
mod pictures;
mod polynomials;
mod projective;
mod projective_points;
mod projects;
mod quotient_ring;
mod robots;
mod solution_details;
mod solution_sets;
mod solution_table;
mod solving;
mod story;
mod symmetric;
mod tangents;
mod textbook;
mod theorems;
mod traces;
mod varieties;
mod wording;

use crate::eval::{Operation, Table, Topic};
use crate::wire::OperationHelp;
use std::sync::LazyLock;

static TOPICS: &[Topic] = &[
    ("Polynomials", polynomials::OPERATIONS),
    ("Coefficients and parts", coefficients::OPERATIONS),
    ("Lists", lists::OPERATIONS),
    ("Matrices", matrices::OPERATIONS),
    ("Step by step", textbook::OPERATIONS),
    ("Gröbner bases", bases::OPERATIONS),
    ("Elimination", elimination::OPERATIONS),
    ("Solving", solving::OPERATIONS),
    ("Pictures", pictures::OPERATIONS),
    ("Ideals and varieties", dictionary::OPERATIONS),
    ("Notation for varieties", varieties::OPERATIONS),
    ("Maps", maps::OPERATIONS),
    ("Parametrizations", parametrize::OPERATIONS),
    ("Decomposition", decomposition::OPERATIONS),
    ("Quotient rings", quotient_ring::OPERATIONS),
    ("Robots and parameters", robots::OPERATIONS),
    ("Theorems", theorems::OPERATIONS),
    ("Symmetric polynomials", symmetric::OPERATIONS),
    ("Invariants", invariants::OPERATIONS),
    ("Projective geometry", projective::OPERATIONS),
    ("Projective points", projective_points::OPERATIONS),
    ("Intersections of curves", bezout::OPERATIONS),
    ("Dimension", dimension::OPERATIONS),
    ("Hilbert functions", hilbert::OPERATIONS),
    ("Graded pieces", graded::OPERATIONS),
    ("Tangents", tangents::OPERATIONS),
    ("Modern algorithms", traces::OPERATIONS),
    ("All monomial orders", projects::fans::OPERATIONS),
    ("Modules", projects::modules::OPERATIONS),
    ("Toric ideals", projects::toric::OPERATIONS),
    ("Singular points", projects::curves::OPERATIONS),
    (
        "Resultants of several polynomials",
        projects::resultants::OPERATIONS,
    ),
    (
        "Solving by linear algebra",
        projects::finite_algebras::OPERATIONS,
    ),
    ("Triangular sets", projects::triangular::OPERATIONS),
    ("Exercises", exercises::OPERATIONS),
];

pub fn table() -> &'static Table {
    static TABLE: LazyLock<Table> = LazyLock::new(|| Table::new(TOPICS));
    &TABLE
}

/// Lists every operation, with its help.
pub fn operations() -> Vec<OperationHelp> {
    let entry = |topic, operation: &Operation| OperationHelp {
        name: operation.signature.name,
        aliases: operation.signature.aliases.to_vec(),
        signature: operation.signature.to_string(),
        topic,
        help: operation.help,
        example: operation.example,
        section: operation.section,
    };
    let entries = table().topics.iter().map(|(topic, operations)| {
        operations
            .iter()
            .map(move |operation| entry(*topic, operation))
    });
    entries.flatten().collect()
}
