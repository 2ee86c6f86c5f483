//! Over seeded random edits, reorderings and time limits, a session that keeps its cache answers as
//! a fresh one does.

mod support;

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use serde_json::Value;
use staircase_sheet::Session;
use support::{CountingClock, evaluate, katsura};

const EDITS: usize = 25;
const LIMITS: [f64; 8] = [0.0, 0.002, 0.005, 0.015, 0.05, 0.15, 0.5, 2.0];

/// The stuff that sheets on one theme are made of.
struct Theme {
    rings: Vec<String>,
    /// A sheet starts with these lines, and may get them again further down.
    definitions: Vec<String>,
    statements: &'static [&'static str],
}

impl Theme {
    fn new(rings: &[&str], definitions: &[&str], statements: &'static [&'static str]) -> Self {
        let owned = |lines: &[&str]| lines.iter().map(|line| line.to_string()).collect();
        Self {
            rings: owned(rings),
            definitions: owned(definitions),
            statements,
        }
    }

    /// Changes a sheet in one place. Its first line stays a ring.
    fn edit(&self, lines: &mut Vec<String>, random: &mut TestRng) {
        let first = self.definitions.len() + 1;
        let place = random.random_range(first..=lines.len());
        let is_on_line = place < lines.len();
        match random.random_range(0..12) {
            0 => lines[0] = pick(&self.rings, random),
            1 => lines.insert(place, pick(&self.rings, random)),
            2 => lines.insert(place, pick(&self.definitions, random)),
            3 | 4 if is_on_line => drop(lines.remove(place)),
            5 | 6 if is_on_line => {
                let other = random.random_range(first - 1..lines.len());
                lines.swap(place, other);
            }
            _ => lines.insert(place, pick(self.statements, random).into()),
        }
    }

    fn assert_warm_equals_cold(&self, seeds: u8) {
        let mut answers = 0;
        let mut cut_short = 0;
        for seed in 0..seeds {
            let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
            let warm = Session::new(CountingClock::default());
            let mut lines = [&self.rings[..1], &self.definitions].concat();
            for _ in 0..EDITS {
                self.edit(&mut lines, &mut random);
                let source = lines.join("\n");
                let cold = evaluate(
                    &Session::new(CountingClock::default()),
                    &source,
                    f64::INFINITY,
                );
                answers += cold
                    .iter()
                    .filter(|cell| cell.get("error").is_none())
                    .count();
                // What a hurried evaluation leaves in the cache must not show in a later one.
                for _ in 0..random.random_range(0..3) {
                    let hurried = evaluate(&warm, &source, pick(&LIMITS, &mut random));
                    cut_short += usize::from(hurried != cold);
                    assert_no_other_answer(&hurried, &cold, &source);
                }
                if random.random_bool(0.7) {
                    assert_same(&evaluate(&warm, &source, f64::INFINITY), &cold, &source);
                }
            }
        }
        assert!(
            answers > 5 * EDITS * usize::from(seeds),
            "too few statements have an answer"
        );
        assert!(cut_short > 0, "no limit cut anything short");
    }
}

fn pick<T: Clone>(items: &[T], random: &mut TestRng) -> T {
    items[random.random_range(0..items.len())].clone()
}

fn assert_same(warm: &[Value], cold: &[Value], source: &str) {
    assert_eq!(warm.len(), cold.len());
    for (warm, cold) in warm.iter().zip(cold) {
        for field in warm
            .as_object()
            .into_iter()
            .chain(cold.as_object())
            .flat_map(|cell| cell.keys())
        {
            let line = &cold["line"];
            assert_eq!(
                warm[field], cold[field],
                "`{field}` on line {line} of\n{source}"
            );
        }
    }
}

/// With a time limit a statement may fail, lose an explanation, or say that it lacked time. Else
/// its answer is the same.
fn assert_no_other_answer(hurried: &[Value], cold: &[Value], source: &str) {
    for (hurried, cold) in hurried.iter().zip(cold) {
        let notes = hurried["notes"].to_string();
        let says_so = ["too long", "no time", "time allowed"]
            .iter()
            .any(|words| notes.contains(words));
        if hurried.get("error").is_none() && !says_so {
            let line = &cold["line"];
            assert_eq!(hurried["text"], cold["text"], "line {line} of\n{source}");
            assert_eq!(
                hurried["value"]["proved"], cold["value"]["proved"],
                "line {line} of\n{source}"
            );
        }
    }
}

#[test]
fn ideals_over_parameters() {
    let rings = [
        "ring QQ(a,b)[x,y,z] lex",
        "ring QQ(a,b)[x,y,z] grevlex",
        "ring QQ(a,b)[z,y,x] grlex",
        "ring QQ[x,y,z,a,b]",
    ];
    let definitions = [
        "I = <a*x + y^2, b*y + z^3>",
        "J = <x^2 - a*y, (a - b)*x*y - 1, z^2 - x>",
        "G = groebner(J)",
    ];
    let statements = &[
        "dim(I)",
        "dim(J) + dim(G)",
        "groebner(I)",
        "consistent(I)",
        "groebner(G, certify = true)",
        "member(x*y, I)",
        "reduce(x^3, J)",
        "consistent(J)",
        "I == G",
        "G = eliminate(J, [x])",
        "I = J",
        "G[2]",
        "solve(J)",
        "intersect(I, G)",
        "envelope(y - a*z^2 - z*x, z)",
        "E = envelope(y - a*z^2 - z*x, z)",
        "prove([a*x - y, y], x, [])",
        "1/0",
    ];
    Theme::new(&rings, &definitions, statements).assert_warm_equals_cold(50);
}

#[test]
fn probable_bases() {
    let (ring, large) = katsura(8, "GF(32003)");
    let (_, small) = katsura(4, "GF(32003)");
    let rings = [&ring, "ring GF(101)[u0..u8]"];
    let definitions = [
        &format!("I = {small}"),
        &format!("J = {large}"),
        "G = groebner(I)",
    ];
    let statements = &[
        "dim(J) + dim(I)",
        "dim(I)",
        "groebner(I)",
        "G = leading_ideal(J)",
        "dim(G)",
        "dim(groebner(J, certify = true))",
        "dim(groebner(groebner(J), certify = true))",
        "groebner(G, certify = true)",
        "reduce(u0, J)",
        "I = G",
    ];
    Theme::new(&rings, &definitions, statements).assert_warm_equals_cold(6);
}

#[test]
fn pictures() {
    let rings = ["ring QQ[x,y,z,t]", "ring QQ[t,x,y,z] lex"];
    let definitions = [
        "f = y^2 - x^3 + x",
        "g = (x^2 + y^2 - 1)^3 - x^2*y^3 + x/7",
        "c = 2",
    ];
    let statements = &[
        "plot(f)",
        "plot(f, g)",
        "plot(f, g, x = -c..c, y = -1..1)",
        "plot(g, (t^2 - 1, t^3 - t))",
        "c = 3",
        "f = x*y - 1",
        "envelope((x - t)^2 + (y - t^2)^2 - 4, t)",
        "envelope((x - t)^2 + (y - t^2)^2 - 4, t, at = c/4)",
        "plot(x^2 - y^2*z)",
        "plot(x^2 - y^2*z, x = -c..c)",
        "solve(<f, g>)",
        "solve(<f, g, z, t>)",
    ];
    Theme::new(&rings, &definitions, statements).assert_warm_equals_cold(6);
}
