//! Laws of the reader that no single reference case can state.

mod support;

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use serde_json::Value;
use staircase_sheet::{Session, operations};
use staircase_syntax::DIALECTS;
use support::{CountingClock, evaluate};

const CASES: [&str; 2] = [
    include_str!("../../../tests/cases/reading.jsonl"),
    include_str!("../../../tests/cases/clo-01-03.jsonl"),
];

/// No dialect reads these. Each holds new letters, or words that only one system would write.
const UNREADABLE: [&str; 16] = [
    "guess(I)",
    "help",
    "guess x",
    "please factor this for me",
    "u + * w",
    "(u + w",
    "u w)",
    "e + 1 ) 2",
    "u + w ≥ 0",
    "2u sin(w)",
    "groebner(u, w +)",
    "solve(0,4u = 2)",
    "u^2 + w^2 = 4    (2)",
    "GroebnerBasis[{u, w +}, {u, w}]",
    "Basis([u, w *], plex(u, w))",
    "u @ w",
];

fn cells_of(source: &str) -> Vec<Value> {
    evaluate(&Session::new(CountingClock::default()), source, 60.0)
}

/// Keeps what a cell answers, without the place where it stands.
fn answer(cell: &Value) -> [&Value; 4] {
    [
        &cell["name"],
        &cell["value"],
        &cell["text"],
        &cell["error"]["code"],
    ]
}

fn line_of(cell: &Value) -> usize {
    cell["line"].as_u64().unwrap() as usize
}

#[test]
fn a_line_that_cannot_be_read_changes_no_other_value() {
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[1; 32]);
    let mut compared = 0;
    for case in CASES.iter().flat_map(|file| file.lines()) {
        let case: Value = serde_json::from_str(case).unwrap();
        let source = case["source"].as_str().unwrap();
        let before = cells_of(source);
        let has_error = before.iter().any(|cell| cell.get("error").is_some());
        if has_error {
            continue;
        }
        for _ in 0..4 {
            // The new line goes above the first line of a statement.
            let line = line_of(&before[random.random_range(0..before.len())]);
            let mut lines: Vec<&str> = source.lines().collect();
            lines.insert(
                line - 1,
                UNREADABLE[random.random_range(0..UNREADABLE.len())],
            );
            let damaged = lines.join("\n");
            let (new, others): (Vec<Value>, Vec<Value>) = cells_of(&damaged)
                .into_iter()
                .partition(|cell| line_of(cell) == line);
            if new.iter().all(|cell| cell.get("error").is_some()) {
                assert!(!new.is_empty(), "the new line has no cell:\n{damaged}");
                let answers = Vec::from_iter(others.iter().map(answer));
                assert_eq!(
                    answers,
                    Vec::from_iter(before.iter().map(answer)),
                    "\n{damaged}"
                );
                compared += 1;
            }
        }
    }
    assert!(compared > 600, "only {compared} sheets were compared");
}

#[test]
fn one_text_in_two_dialects_has_two_answers() {
    let session = Session::new(CountingClock::default());
    let last_text = |source: &str| {
        let cells = evaluate(&session, source, 60.0);
        cells.last().unwrap()["text"].clone()
    };
    let sheet = "ring QQ[x,y]\nG = [x, y]\nG[1]*1e3";
    assert_eq!(last_text(sheet), "1000*x");
    assert_eq!(last_text(&format!("dialect sage\n{sheet}")), "1000*y");
    assert_eq!(last_text(sheet), "1000*x");
}

#[test]
fn colours_from_a_terminal_are_passed_over() {
    let cells = cells_of("\u{1b}[1;32mx^2\u{1b}[0m - \u{1b}[m1");
    assert_eq!(cells[0]["text"], "x^2 - 1");
}

#[test]
fn the_example_of_every_operation_has_an_answer() {
    for operation in operations() {
        for cell in cells_of(operation.example) {
            assert_eq!(cell.get("error"), None, "{}", operation.example);
        }
    }
}

#[test]
fn every_call_of_every_dialect_answers_some_arguments() {
    let argument_lists = "1; [[1, 2]]; f; J; L; f, g; f, x; x, f; f, J; f, \
        L; J, J; J, f; J, x; x, J; J, 1; \
        2, J; 1, 2; f, 2; L, x; f, g, x; f, x, 1; f, x, y; f, x, [1, 2]; f, [1, 2]; f, x = 1; \
        x = 1, f; J, [x]; L, [x, y]; f, L, [x, y]; L, 1; f, R; f, plex(x, y); L, plex(x, y); \
        f, g, plex(x, y); f, L, plex(x, y)";
    let mut unanswered = Vec::new();
    for dialect in &DIALECTS {
        for name in dialect.call_names() {
            let start = format!(
                "dialect {}\nR = QQ[x,y]\nf = x^2 - 1\ng = y^2 - x\nJ = <f, g>\nL = [f, g]",
                dialect.name
            );
            let calls = argument_lists
                .split("; ")
                .map(|arguments| format!("{name}({arguments})"))
                .collect::<Vec<_>>();
            let cells = cells_of(&format!("{start}\n{}", calls.join("\n")));
            if cells[5..].iter().all(|cell| cell.get("error").is_some()) {
                unanswered.push(format!("{} {name}", dialect.name));
            }
        }
    }
    assert_eq!(unanswered, Vec::<String>::new());
}
