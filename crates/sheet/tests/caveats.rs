//! A result says the same of itself, proved or probable, exact or cut short, whatever was computed
//! before it.

mod support;

use serde_json::{Value, json};
use staircase_sheet::{Monitor, Session};
use std::{cell::Cell, rc::Rc};
use support::{CountingClock, evaluate, katsura};

const NO_LIMIT: f64 = f64::INFINITY;

fn new_session() -> Session {
    Session::new(CountingClock::default())
}

fn last_cell(session: &Session, source: &str, seconds: f64) -> Value {
    evaluate(session, source, seconds).pop().unwrap()
}

/// Evaluates the last statement of a sheet in a fresh session. It must not fail.
fn cold(source: &str) -> Value {
    let cell = last_cell(&new_session(), source, NO_LIMIT);
    assert_eq!(cell["error"], Value::Null);
    cell
}

fn is_probable(cell: &Value) -> bool {
    cell["notes"].to_string().contains("probable, not proved")
}

/// Tries time limits from a millisecond upwards, and asks again without a limit after each answer
/// that lacks something. Returns those answers.
fn assert_more_time_completes(source: &str) -> Vec<Value> {
    let complete = cold(source);
    let mut lacking = Vec::new();
    let mut seconds = 0.001;
    loop {
        let session = new_session();
        let hurried = last_cell(&session, source, seconds);
        if hurried == complete {
            return lacking;
        }
        let again = last_cell(&session, source, NO_LIMIT);
        assert!(again == complete, "the answer within {seconds} s stayed");
        if hurried.get("error").is_none() {
            lacking.push(hurried);
        }
        seconds *= 1.3;
    }
}

const HARD_PLOT: &str =
    "plot((x + 2y + 1)^17 + (3x - y)^16 + 7x*y - 5, x - y, x = -1..1, y = -1..1)";

#[test]
fn a_plot_that_was_cut_short_becomes_exact_with_more_time() {
    let lacking = assert_more_time_completes(HARD_PLOT);
    assert!(
        lacking
            .iter()
            .any(|cell| cell["value"]["curves"][0]["approximate"] == true)
    );
}

#[test]
fn other_answers_that_were_cut_short_are_completed_with_more_time() {
    for source in [
        "envelope((x - t)^2 + (y - t^4 + t)^2 - 4, t)",
        "plot((x^2 + 9/4y^2 + z^2 - 1)^3 - x^2z^3 - 9/80y^2z^3)",
        "compare([x^3 + 2y + 2z - 1, x^2 + 2y^3 + 2z^2 - x, 2xy + 2yz^2 - y])",
    ] {
        let lacking = assert_more_time_completes(source);
        assert!(!lacking.is_empty(), "no limit cut short {source}");
    }
}

#[test]
fn an_explanation_that_the_deadline_cut_off_comes_with_more_time() {
    let (ring, ideal) = katsura(3, "QQ");
    let source = format!("{ring}\nsubset(groebner({ideal}), {ideal})");
    let lacking = assert_more_time_completes(&source);
    assert!(lacking.iter().any(|cell| cell.get("details").is_none()));
}

#[test]
fn a_result_that_was_cut_short_is_reused_while_the_limit_stays() {
    let hurried = |seconds| last_cell(&new_session(), HARD_PLOT, seconds);
    let seconds = (1..1000)
        .map(|step| 0.001 * 1.3f64.powi(step))
        .find(|&seconds| hurried(seconds).get("error").is_none())
        .unwrap();
    let session = new_session();
    let first = last_cell(&session, HARD_PLOT, seconds);
    assert_eq!(first["value"]["curves"][0]["approximate"], true);
    // With no time at all, only the cache can answer.
    assert!(last_cell(&session, HARD_PLOT, 0.0) == first);
}

#[test]
fn a_failure_names_the_limit_in_force() {
    let (ring, ideal) = katsura(7, "QQ");
    let source = format!("{ring}\ngroebner({ideal})");
    let session = new_session();
    for (seconds, message) in [
        (0.02, "No answer within 20 ms."),
        (0.01, "No answer within 10 ms."),
    ] {
        assert_eq!(
            last_cell(&session, &source, seconds)["error"]["message"],
            message
        );
    }
}

#[test]
fn a_small_basis_is_proved_even_after_a_probable_one() {
    let (ring, large) = katsura(7, "QQ");
    let (_, small) = katsura(5, "QQ");
    let source = format!("{ring}\nI = {small}\nJ = {large}\ndim(J) + dim(I)\ngroebner(I)");
    let cells = evaluate(&new_session(), &source, NO_LIMIT);
    assert!(is_probable(&cells[3]));
    assert_eq!(cells[4]["value"]["proved"], true);
}

#[test]
fn certifying_a_probable_basis_proves_it_and_nothing_else() {
    let (ring, ideal) = katsura(8, "GF(32003)");
    let opening = format!("{ring}\nI = {ideal}\nG = groebner(I)");
    let session = new_session();
    let answer =
        |statement: &str| last_cell(&session, &format!("{opening}\n{statement}"), NO_LIMIT);

    let probable = answer("G");
    assert_eq!(probable["value"]["proved"], false);
    for statement in [
        "groebner(G, certify = true)",
        "groebner(groebner(I), certify = true)",
    ] {
        let proved = answer(statement);
        assert_eq!(proved["value"]["proved"], true, "{statement}");
        assert!(proved["text"] == probable["text"]);
    }
    for statement in [
        "dim(G) + dim(groebner(G, certify = true))",
        "dim(groebner(G, certify = true)) + dim(G)",
        "groebner(leading_ideal(I), certify = true)",
        "groebner(<G[1]>, certify = true)",
        // The generators of K are themselves only probable.
        "K = I + <u0^dim(I) - 1>\nH = groebner(K)\ngroebner(H, certify = true)",
    ] {
        assert!(is_probable(&answer(statement)), "{statement}");
    }
}

#[test]
fn notes_do_not_depend_on_the_bases_that_other_lines_computed() {
    let opening = "ring QQ(a,b)[x,y,z] lex\nI = <a*x + y^2, b*y + z^3>";
    for statement in [
        "dim(I)",
        "member(x, I)",
        "consistent(I)",
        "groebner(I, certify = true)",
    ] {
        let alone = cold(&format!("{opening}\n0\n{statement}"));
        let after_basis = cold(&format!("{opening}\ngroebner(I)\n{statement}"));
        for field in ["notes", "value", "details"] {
            assert_eq!(alone[field], after_basis[field], "{statement}");
        }
    }
}

#[test]
fn shared_work_repeats_its_assumptions() {
    for statement in ["envelope(y - a*t^2 - t*x, t)", "prove([a*x - y, y], x, [])"] {
        // Naming the result makes it another statement, which reuses the work of the first.
        let source = format!("ring QQ(a)[t,x,y]\n{statement}\nE = {statement}");
        let cells = evaluate(&new_session(), &source, NO_LIMIT);
        assert!(
            cells[1]["notes"]
                .to_string()
                .contains("Assumed to be non-zero: a."),
            "{}",
            cells[1]
        );
        assert_eq!(cells[1]["notes"], cells[2]["notes"]);
    }
}

#[test]
fn an_arm_takes_a_direction_of_any_size() {
    let pose = |direction: &str| {
        let source = format!("arm(1, 1, 1, target = [2, 1], direction = {direction})");
        cold(&source)["value"]["pose"].take()
    };
    assert_eq!(pose("[1, 0]")["direction"], json!([1.0, 0.0]));
    assert_eq!(
        pose("[1, 0]")["configurations"].as_array().unwrap().len(),
        2
    );
    for direction in ["[10^200, 0]", "[10^400, 0]", "[1/10^400, 0]"] {
        assert_eq!(pose(direction), pose("[1, 0]"), "{direction}");
    }
    assert_eq!(pose("[3*2^20000, 4*2^20000]"), pose("[3, 4]"));
}

#[test]
fn an_arm_beyond_the_range_of_floats_has_equations_and_no_picture() {
    let cell = cold("arm(10^400, 1)");
    assert_eq!(cell["value"]["generators"].as_array().unwrap().len(), 4);
    assert_eq!(cell["value"].get("pose"), None);
}

#[test]
fn a_matrix_order_is_described_without_more_work() {
    /// A clock that lets the test see how often it was read, which is a measure of the work done.
    struct Readings(Rc<Cell<usize>>);

    impl Monitor for Readings {
        fn now_ms(&self) -> f64 {
            self.0.set(self.0.get() + 1);
            0.0
        }
    }

    const SIZE: usize = 60;
    let row = |i: usize| format!("{:?}", Vec::from_iter((0..SIZE).map(|j| i.min(j) + 1)));
    let rows = Vec::from_iter((0..SIZE).map(row))
        .join(",")
        .replace(' ', "");
    let readings_for_cell = |order: &str| {
        let readings = Rc::new(Cell::new(0));
        let session = Session::new(Readings(readings.clone()));
        let mut sheet = session.open(&format!("ring QQ[x1..x{SIZE}] {order}\nx1"));
        sheet.next_cell(NO_LIMIT);
        readings.set(0);
        let cell = serde_json::to_value(sheet.next_cell(NO_LIMIT)).unwrap();
        assert_eq!(cell["ring"]["order"], order);
        readings.get()
    };
    assert_eq!(
        readings_for_cell(&format!("matrix({rows})")),
        readings_for_cell("lex")
    );
}
