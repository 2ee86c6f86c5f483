//! However long a sheet is edited, the results that a session keeps stay within 32 MB.

mod support;

use staircase_sheet::Session;
use support::{CountingClock, evaluate, katsura};

const LIMIT: i64 = 32_000_000;

/// Evaluates a run of sheets in one session, and checks the bytes that it holds after each.
fn assert_within_limit(edits: usize, sheet: impl Fn(usize) -> String) {
    let session = Session::new(CountingClock::default());
    let mut held = 0;
    let mut most = 0;
    for edit in 0..edits {
        let change = allocation_counter::measure(|| {
            for cell in evaluate(&session, &sheet(edit), f64::INFINITY) {
                assert_eq!(cell.get("error"), None);
            }
        });
        held += change.bytes_current;
        most = most.max(held);
        assert!(held <= LIMIT, "{held} bytes are held after {edit} edits");
    }
    println!("At most {most} bytes were held.");
    // This shows that there was enough to fill the cache, and that the weights are not far too
    // high.
    assert!(most > LIMIT / 3, "at most {most} bytes were held");
}

#[test]
fn bases_that_later_lines_attach_to_an_ideal() {
    for order in ["grevlex", "lex"] {
        let (ring, ideal) = katsura(8, "GF(32003)");
        assert_within_limit(40, |edit| {
            let edited = ideal.replace("- 1,", &format!("- {},", edit + 1));
            format!("{ring} {order}\nI = {edited}\ndim(I)")
        });
    }
}

#[test]
fn long_coefficients() {
    assert_within_limit(150, |edit| format!("(x + {}^30*y + 1)^25", edit + 100));
}

#[test]
fn steps() {
    assert_within_limit(300, |edit| {
        format!("divide((x + y + {edit})^12, [x*y - 1, y^2 - x])")
    });
}

#[test]
fn pictures() {
    assert_within_limit(400, |edit| {
        format!("envelope((x - t)^2 + (y - t^2)^2 - {}, t)", edit + 1)
    });
}
