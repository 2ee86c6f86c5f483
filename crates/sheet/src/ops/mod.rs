//! The one table of operations. It feeds the reader, the evaluator, completion, help and the
//! reference.
//!
//! Each file lists its operations, each with a signature and a function. The function receives
//! typed arguments, calls `algebra` or `geometry`, and words the result.

mod bases;
mod decomposition;
mod dictionary;
mod dimension;
mod elimination;
pub mod exercises;
mod explain;
mod invariants;
mod pictures;
mod polynomials;
mod projective;
mod projects;
mod quotient_ring;
mod robots;
mod solution_details;
mod solution_sets;
mod solution_table;
mod solving;
mod story;
mod textbook;
mod theorems;
mod traces;
mod wording;

use crate::eval::{Operation, Table, Topic};
use crate::wire::OperationHelp;
use std::sync::LazyLock;

static TOPICS: &[Topic] = &[
    ("Polynomials", polynomials::OPERATIONS),
    ("Step by step", textbook::OPERATIONS),
    ("Gröbner bases", bases::OPERATIONS),
    ("Elimination", elimination::OPERATIONS),
    ("Solving", solving::OPERATIONS),
    ("Pictures", pictures::OPERATIONS),
    ("Ideals and varieties", dictionary::OPERATIONS),
    ("Decomposition", decomposition::OPERATIONS),
    ("Quotient rings", quotient_ring::OPERATIONS),
    ("Robots and parameters", robots::OPERATIONS),
    ("Theorems", theorems::OPERATIONS),
    ("Invariants", invariants::OPERATIONS),
    ("Projective geometry", projective::OPERATIONS),
    ("Dimension", dimension::OPERATIONS),
    ("Modern algorithms", traces::OPERATIONS),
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
