//! Evaluating a whole sheet in one call, as the package's `run` does.

use crate::session::Session;
use crate::wire::{RunReply, RunRequest};
use serde::Deserialize;
use serde_json::{Map, Value, json};
use staircase_algebra::Monitor;
use web_time::Instant;

/// This clock tells the real time since it was made.
struct Stopwatch(Instant);

impl Monitor for Stopwatch {
    fn now_ms(&self) -> f64 {
        self.0.elapsed().as_secs_f64() * 1000.0
    }
}

/// Evaluates a sheet. The request and the reply are the JSON of the package's `run`.
///
/// The request is `{"source": "...", "seconds": 60}`, in which `seconds` may be left out. The reply
/// is `{"cells": [...], "dialect": "..."}`, and a statement that fails has an `error` in its cell.
/// A malformed request gets `{"error": {"code": "request", "message": "..."}}`.
///
/// ```
/// use serde_json::Value;
///
/// let reply = staircase_sheet::run_json(r#"{"source": "gcd(x^4 - 1, x^6 - 1)"}"#);
/// let reply: Value = serde_json::from_str(&reply)?;
/// assert_eq!(reply["cells"][0]["value"]["value"], "x^2 - 1");
/// # Ok::<(), serde_json::Error>(())
/// ```
pub fn run_json(request: &str) -> String {
    match parse_request(request) {
        Ok(request) => {
            serde_json::to_string(&run(&request)).expect("a reply has only text for keys")
        }
        Err(cause) => {
            let message = format!("The request is malformed: {cause}.");
            json!({ "error": { "code": "request", "message": message } }).to_string()
        }
    }
}

fn parse_request(text: &str) -> Result<RunRequest, String> {
    // Read straight from the text, a list such as ["x"] would pass for a request.
    let fields: Map<String, Value> =
        serde_json::from_str(text).map_err(|error| error.to_string())?;
    if !fields.get("source").is_some_and(Value::is_string) {
        return Err("source must be the text of a sheet".into());
    }
    RunRequest::deserialize(Value::Object(fields))
        .ok()
        .filter(|request| request.seconds > 0.0)
        .ok_or_else(|| "seconds must be a number above 0".into())
}

fn run(request: &RunRequest) -> RunReply {
    let mut sheet = Session::new(Stopwatch(Instant::now())).open(&request.source);
    let dialect = sheet.outline().dialect;
    let cells = std::iter::from_fn(|| sheet.next_cell(request.seconds)).collect();
    RunReply { cells, dialect }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reply_to(request: &str) -> Value {
        serde_json::from_str(&run_json(request)).unwrap()
    }

    #[test]
    fn a_reply_has_the_dialect_and_a_cell_for_each_statement() {
        let reply = reply_to(r#"{"source": "R.<x> = GF(2)[]\n(x + 1)^2\nx +"}"#);
        assert_eq!(reply["dialect"], "sage");
        assert_eq!(reply["cells"][1]["value"]["value"], "x^2 + 1");
        assert_eq!(reply["cells"][2]["error"]["code"], "parse");
    }

    #[test]
    fn a_statement_keeps_to_its_seconds() {
        let reply = reply_to(r#"{"source": "(x + y + z + w + 1)^60", "seconds": 0.001}"#);
        assert_eq!(reply["cells"][0]["error"]["out_of_time"], true);
    }

    #[test]
    fn a_malformed_request_gets_an_error_that_names_the_cause() {
        let deep = "[".repeat(100_000);
        for (request, cause) in [
            ("", "EOF"),
            ("x + y", "line 1 column 1"),
            (r#"["x"]"#, "expected a map"),
            (&format!(r#"{{"source": {deep}"#), "recursion limit"),
            ("{}", "source must be"),
            (r#"{"source": 1}"#, "source must be"),
            (r#"{"source": "x", "seconds": 0}"#, "seconds must be"),
            (r#"{"source": "x", "seconds": "1"}"#, "seconds must be"),
            (r#"{"source": "x", "seconds": null}"#, "seconds must be"),
        ] {
            let error = &reply_to(request)["error"];
            assert_eq!(error["code"], "request");
            assert!(
                error["message"].as_str().unwrap().contains(cause),
                "{error}"
            );
        }
    }
}
