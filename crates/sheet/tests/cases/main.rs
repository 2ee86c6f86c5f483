//! Runs every reference case of `tests/cases/*.jsonl` as a test named `file::id`.
//!
//! `cargo test --test cases WORD` runs those whose name has that word. `tests/README.md` describes
//! the format.

mod patterns;
mod residues;
#[path = "../support/mod.rs"]
mod support;

use libtest_mimic::{Arguments, Trial};
use patterns::check;
use residues::Residues;
use serde_json::{Value, json};
use staircase_sheet::Session;
use std::{fs, path::PathBuf, process::ExitCode, time::Instant};
use support::{WallClock, evaluate};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/cases");
/// This is generous, since a test build is slow. The tests of the built product hold the cases to
/// less.
const SECONDS: f64 = 120.0;

fn main() -> ExitCode {
    let mut trials = vec![Trial::test("the_checker_tells_wrong_from_right", || {
        the_checker_tells_wrong_from_right();
        Ok(())
    })];
    for file in case_files() {
        let stem = file.file_stem().unwrap().to_string_lossy();
        let text = fs::read_to_string(&file).unwrap();
        for line in text.lines().filter(|line| !line.trim().is_empty()) {
            let case: Value = serde_json::from_str(line).expect("a case is a line of JSON");
            let name = format!("{stem}::{}", case["id"].as_str().expect("a case has an id"));
            trials.push(Trial::test(name, move || Ok(judge(&case)?)));
        }
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn case_files() -> Vec<PathBuf> {
    let mut files: Vec<PathBuf> = fs::read_dir(FOLDER)
        .expect("the reference cases are in the repository")
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|ending| ending == "jsonl"))
        .collect();
    assert!(!files.is_empty(), "there are no cases in {FOLDER}");
    files.sort();
    files
}

/// Evaluates a case in a fresh session, and says how it departs from its pattern.
fn judge(case: &Value) -> Result<(), String> {
    let source = case["source"].as_str().expect("a case has a source");
    let cells = evaluate(&Session::new(WallClock(Instant::now())), source, SECONDS);
    let ring = Residues::of_sheet(source);
    let failure = cells.iter().find_map(|cell| cell.get("error"));
    if let Some(pattern) = case.get("error") {
        return check(pattern, failure, &ring, "error");
    }
    if let Some(error) = failure {
        return Err(format!("line {}: {}", error["line"], error["message"]));
    }
    let pattern = case.get("expect").expect("a case has `expect` or `error`");
    let value = cells.last().and_then(|cell| cell.get("value"));
    check(pattern, value, &ring, "value")
}

fn the_checker_tells_wrong_from_right() {
    let ring = Residues::of_sheet("ring QQ(a)[x,y]");
    let matches = |want: &Value, got: Value| check(want, Some(&got), &ring, "value").is_ok();

    let set = json!({ "$set": ["(x + y)^2", "x/a"] });
    assert!(matches(&set, json!(["1/a*x", "x^2 + 2*x*y + y^2"])));
    assert!(!matches(&set, json!(["1/a*x", "x^2 + y^2"])));
    assert!(!matches(&set, json!(["x/a", "(x + y)^2", "1"])));

    let multiple = json!({ "$scalar": "2*x - 4" });
    assert!(matches(&multiple, json!("x - 2")));
    assert!(!matches(&multiple, json!("x + 2")));

    let combination = json!({ "$combines": { "generators": ["x", "y"], "target": "x^2 - y" } });
    assert!(matches(&combination, json!(["x", "-1"])));
    assert!(!matches(&combination, json!(["x", "1"])));

    let diagonal = json!({ "paths": [[[0, 0], [2, 2]]] });
    let near = |key: &str, point| json!({ key: { "points": [point], "within": 0.1 } });
    assert!(matches(&near("$covers", [1, 1]), diagonal.clone()));
    assert!(!matches(&near("$covers", [3, 3]), diagonal.clone()));
    assert!(!matches(&near("$avoids", [1, 1]), diagonal));

    assert!(!matches(&json!({ "count": 2 }), json!({})));
    assert!(!matches(&json!({ "$each": 1 }), json!([])));
    assert!(!matches(&json!({ "$matches": "^b" }), json!("ab")));
    assert!(!matches(&json!({ "$unknown": 1 }), json!(1)));
}
