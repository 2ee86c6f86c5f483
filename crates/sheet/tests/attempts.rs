//! A student's way through practice runs and exercises, as the page asks for it.

mod support;

use serde_json::Value;
use staircase_sheet::Session;
use staircase_sheet::wire::AttemptRequest;
use support::{CountingClock, evaluate};

const DIVISION: &str = "ring QQ[x,y] lex\ndivide(x^2y + xy^2 + y^2, [xy - 1, y^2 - 1])";
const BUCHBERGER: &str = "ring QQ[x,y] grlex\nbuchberger([x^3 - 2xy, x^2y - 2y^2 + x])";

/// A student works on the last statement of a sheet.
struct Student {
    session: Session,
    request: AttemptRequest,
    reply: Value,
}

impl Student {
    fn new(source: &str, stored: &[&str]) -> Self {
        let request = AttemptRequest {
            source: source.into(),
            at: source
                .rfind('\n')
                .map_or(0, |end| source[..=end].encode_utf16().count()),
            moves: stored.iter().map(|&entry| entry.into()).collect(),
            seconds: 1000.0,
            ..AttemptRequest::default()
        };
        let mut student = Self {
            session: Session::new(CountingClock::default()),
            request,
            reply: Value::Null,
        };
        student.ask();
        student
    }

    fn ask(&mut self) {
        self.reply = serde_json::to_value(self.session.attempt(&self.request)).unwrap();
        if let Ok(moves) = serde_json::from_value(self.reply["progress"]["moves"].clone()) {
            self.request.moves = moves;
        }
    }

    /// Makes a move, and gives what is said of it.
    fn play(&mut self, made: &str) -> String {
        self.request.play = Some(made.into());
        self.ask();
        let text = |value: &Value| value.as_str().unwrap_or_default().to_string();
        let latest_try = self.reply["tries"]
            .as_array()
            .and_then(|tries| tries.last());
        match (&self.reply["message"], latest_try) {
            (Value::String(message), _) => format!("refused: {message}"),
            (_, Some(tried)) => format!("{}: {}", tried["right"], text(&tried["sentence"])),
            _ => format!(
                "{}: {}",
                text(&self.reply["feedback"]["kind"]),
                text(&self.reply["feedback"]["text"])
            ),
        }
    }

    #[track_caller]
    fn hears(&mut self, made: &str, start: &str) {
        let heard = self.play(made);
        assert!(
            heard.starts_with(start),
            "{made} was answered with: {heard}"
        );
    }

    fn is_solved(&self) -> bool {
        self.reply["progress"]["is_solved"] == true
    }
}

#[test]
fn a_multiple_of_the_remainder_is_named_with_the_exact_value() {
    let mut student = Student::new(BUCHBERGER, &["0", "-x^2"]);
    student.hears(
        "17x^2",
        "multiple: Yours is $-17$ times the remainder, which is $-x^{2}$.",
    );
    let run = &student.reply["board"]["buchberger"]["value"];
    assert_eq!(run["steps"][0]["remainder"], "-x^2");
    assert_eq!(run["basis"][2], "17*x^2");
}

#[test]
fn the_run_keeps_the_true_remainder_of_a_scaled_s_polynomial() {
    let student = Student::new(BUCHBERGER, &["0", "3*x^2", "3*x^2"]);
    assert_eq!(
        student.reply["board"]["buchberger"]["value"]["steps"][0]["remainder"],
        "-x^2"
    );
}

#[test]
fn a_quotient_term_is_one_term() {
    let mut student = Student::new(DIVISION, &["x^2*y", "1"]);
    student.hears(
        "x + 17y^5",
        "wrong: That is not the term of the quotient, which is a single term",
    );
    student.hears("x^2y - x", "wrong: That is what will be subtracted");
    student.hears("3x", "wrong: Yours is $3$ times");
    student.hears("x", "right");
}

#[test]
fn a_mistake_is_named_only_where_it_was_made() {
    let source = "ring QQ[x,y] grlex\nbuchberger([x^3 - 2xy + 1, x^2y - 2y^2 + x])";
    let mut student = Student::new(source, &["0"]);
    student.hears(
        "x^2 + y",
        "wrong: A sign mistake: check the sign of $x^{2}$",
    );
    student.hears(
        "-4xy^2 + x^2 + y",
        "wrong: A sign mistake: the minus sign applies",
    );
    student.hears("-2xy + 1 + 2y^2 - x", "wrong: Multiply every term");
    student.hears(
        "-x^2 + 5y",
        "wrong: That is not $S(f_{1}, f_{2})$. The coefficient of $y$",
    );
    student.hears("y*f1 - x*f2", "right");
    student.hears("x^5 + 42", "wrong: That cannot be a remainder");
    student.hears("spoly(f1, f2)", "refused: Type the answer itself");
    student.hears("f3", "refused");
    student.hears("x; y", "refused: Type one answer");
    student.hears("y f_1 - x f_2", "right");
}

#[test]
fn a_variable_wins_over_the_name_of_a_polynomial() {
    let mut student = Student::new("ring QQ[f1,y] lex\ndivide(f1 + y, [y, y^2])", &[]);
    student.hears("f1 + f2 - y^2", "right");
}

#[test]
fn a_remainder_can_be_worked_as_a_long_division() {
    let source = "ring QQ[z,x,y] lex\nbuchberger([z + xy^2, z, xy - 1, y^2 - 1])";
    let mut student = Student::new(source, &["0", "x*y^2", "divide!"]);
    assert_eq!(
        student.reply["board"]["division"]["value"]["dividend"],
        "x*y^2"
    );
    for made in ["xy^2", "4", "x", "x"] {
        student.hears(made, "right");
    }
    assert!(
        student
            .play("0")
            .ends_with("$x$ joins the list as $f_{5}$.")
    );
    assert!(student.reply["board"]["division"].is_null());
}

#[test]
fn help_stays_counted_after_its_move_is_taken_back() {
    let mut student = Student::new(DIVISION, &[]);
    assert!(student.reply["question"]["hint"].is_null());
    for made in ["hint!", "hint!", "show!", "back!", "hint!"] {
        student.play(made);
    }
    assert!(student.reply["question"]["hint"].is_string());
    assert_eq!(student.reply["made"], 0);
    assert_eq!(
        student.reply["summary"],
        "Help taken: 2 hints and 1 shown answer."
    );
}

#[test]
fn shown_answers_finish_any_run_and_do_not_solve_it() {
    for field in ["QQ", "GF(7)", "QQ(a)", "QQ(i : i^2 + 1)"] {
        for seed in 0..8 {
            let draw = "random_polynomial(degree = 2, terms = 2)";
            for call in [
                format!("divide(random_polynomial(), [{draw}, {draw}])"),
                format!("buchberger([{draw}, {draw}])"),
            ] {
                let source = format!("ring {field}[x,y] grlex\nseed {seed}\n{call}");
                let mut student = Student::new(&source, &[]);
                while student.reply["conclusion"].is_null() {
                    student.hears("show!", "told");
                }
                assert!(!student.is_solved());
            }
        }
    }
}

#[test]
fn moves_that_the_release_accepted_still_open() {
    let multiples = Student::new(BUCHBERGER, &["0", "x^2", "17*x^2", "0"]);
    assert_eq!(multiples.reply["made"], 4);
    let lower_terms = Student::new(DIVISION, &["x^2*y", "1", "x + 17*y^5"]);
    assert_eq!(
        lower_terms.reply["board"]["division"]["value"]["quotients"][0],
        "x + 17*y^5"
    );
    let forged = Student::new(DIVISION, &["x^2*y", "2", "x"]);
    assert_eq!(forged.reply["made"], 0);
}

#[test]
fn an_exercise_is_solved_by_a_right_answer_that_was_not_shown() {
    let source = "ring QQ[x,y] grlex\nI = <xy - 1, y^2 - 1>\nexercise(groebner(I))";
    let mut student = Student::new(source, &[]);
    student.hears(
        "xy - 1, y^2 - 1",
        "false: Your polynomials generate the ideal, but $S(g_{1}, g_{2})$",
    );
    student.hears("groebner(<xy - 1, y^2 - 1>)", "refused");
    student.hears("x - w", "refused");
    assert!(!student.is_solved());
    student.hears("x - y, y^2 - 1", "true");
    assert!(student.is_solved());
    assert_eq!(student.request.moves.len(), 2);

    let told = Student::new(source, &["x", "show!", "x - y, y^2 - 1"]);
    assert_eq!(
        told.reply["shown"],
        "A right answer is $y^{2} - 1$, $x - y$."
    );
    assert!(!told.is_solved());
}

#[test]
fn an_exercise_tells_nothing_of_its_answer() {
    let source = "f = (x - 123)(x + 321)\nexercise(factor((x - 123)(x + 321)))\nexercise(solve(f))";
    for cell in &evaluate(&Session::new(CountingClock::default()), source, 1000.0)[1..] {
        assert_eq!(cell["value"]["type"], "exercise");
        assert!(!cell.to_string().contains("123"), "{cell}");
    }
}

#[test]
fn an_attempt_waits_for_no_statement_that_it_does_not_use() {
    let (ring, ideal) = support::katsura(12, "QQ");
    let source = format!("{ring}\nsolve({ideal})\nf = u0^2\nexercise(degree(f))");
    Student::new(&source, &[]).hears("2", "true");
}

#[test]
fn every_variant_of_the_gallerys_exercises_has_an_answer() {
    for chapter in 1..=4 {
        let file = format!(
            "{}/../../static/examples/0{chapter}z-exercises.txt",
            env!("CARGO_MANIFEST_DIR")
        );
        let sheet = std::fs::read_to_string(file).unwrap();
        for seed in 0..12 {
            let source = sheet.replace("\nseed ", &format!("\nseed {seed}"));
            for cell in evaluate(&Session::new(CountingClock::default()), &source, 1000.0) {
                assert!(cell["error"].is_null(), "{cell}");
                assert_eq!(
                    cell["another"].is_object(),
                    cell["value"]["type"] == "exercise"
                );
            }
        }
    }
}
