//! Clocks, and a way to evaluate a whole sheet. Each test program uses some of this.
#![allow(dead_code)]

use serde_json::Value;
use staircase_sheet::{Monitor, Session};
use std::{cell::Cell, time::Instant};

/// The real time since a moment.
pub struct WallClock(pub Instant);

impl Monitor for WallClock {
    fn now_ms(&self) -> f64 {
        self.0.elapsed().as_secs_f64() * 1000.0
    }
}

/// A clock that moves on by a millisecond whenever it is read, so that a time limit cuts at the
/// same place every time.
#[derive(Default)]
pub struct CountingClock(Cell<f64>);

impl Monitor for CountingClock {
    fn now_ms(&self) -> f64 {
        self.0.replace(self.0.get() + 1.0)
    }
}

/// Evaluates a sheet with so many seconds for each statement, and returns its cells as JSON.
pub fn evaluate(session: &Session, source: &str, seconds: f64) -> Vec<Value> {
    let mut sheet = session.open(source);
    std::iter::from_fn(|| sheet.next_cell(seconds))
        .map(|cell| serde_json::to_value(cell).expect("a cell has only string keys"))
        .collect()
}

/// Writes the ring line and the ideal of the system katsura-n, in the variables u0 to un.
pub fn katsura(n: i32, field: &str) -> (String, String) {
    let variables: Vec<String> = (0..=n).map(|i| format!("u{i}")).collect();
    let linear: Vec<String> = (-n..=n).map(|i| format!("u{}", i.abs())).collect();
    let mut equations = vec![format!("{} - 1", linear.join(" + "))];
    for m in 0..n {
        let products: Vec<String> = (m - n..=n)
            .map(|i| format!("u{}*u{}", i.abs(), (m - i).abs()))
            .collect();
        equations.push(format!("{} - u{m}", products.join(" + ")));
    }
    let ring = format!("ring {field}[{}]", variables.join(","));
    (ring, format!("<{}>", equations.join(", ")))
}
