//! No text may panic the engine or keep it past its time. Under cargo-fuzz this is the target;
//! built plainly, it replays the files that it is given. A finding belongs in tests/limits.test.ts.
#![cfg_attr(fuzzing, no_main)]

use staircase_sheet::{Monitor, Session};
use std::time::Instant;

struct Clock(Instant);

impl Monitor for Clock {
    fn now_ms(&self) -> f64 {
        self.0.elapsed().as_secs_f64() * 1000.0
    }
}

fn exercise(source: &str) {
    let mut sheet = Session::new(Clock(Instant::now())).open(source);
    let units = source.encode_utf16().count();
    let mut cells = 0;
    let mut is_quick = true;
    while let Some(cell) = sheet.next_cell(0.03) {
        assert!(cell.value.is_some() != cell.error.is_some() && cell.span.to <= units);
        is_quick &= cell.error.is_none();
        cells += 1;
    }
    assert_eq!(cells, sheet.outline().statements.len());
    // The exporter has no clock, so it gets only sheets that were quick.
    if is_quick {
        staircase_sheet::export(source, "singular").ok();
    }
}

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(|source: &str| exercise(source));

#[cfg(not(fuzzing))]
fn main() -> std::io::Result<()> {
    std::env::args()
        .skip(1)
        .try_for_each(|path| std::fs::read_to_string(path).map(|source| exercise(&source)))
}
