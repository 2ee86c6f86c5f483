//! Bindings only. Values cross as JSON text, which the worker passes on unparsed.

use serde::Serialize;
use staircase_sheet::{Monitor, Session, Sheet};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// The clock, and the listener for progress.
    #[wasm_bindgen(typescript_type = "{ now(): number; report(progress: string): void }")]
    pub type Host;

    #[wasm_bindgen(method, js_name = now)]
    fn read_clock(host: &Host) -> f64;

    #[wasm_bindgen(method, js_name = report)]
    fn send_progress(host: &Host, progress: &str);
}

impl Monitor for Host {
    fn now_ms(&self) -> f64 {
        self.read_clock()
    }

    fn report(&self, progress: &str) {
        self.send_progress(progress);
    }
}

/// A cache of results, and the sheet being evaluated.
#[wasm_bindgen]
pub struct Engine {
    session: Session,
    sheet: Option<Sheet>,
}

#[wasm_bindgen]
impl Engine {
    #[wasm_bindgen(constructor)]
    pub fn new(host: Host) -> Engine {
        console_error_panic_hook::set_once();
        Engine {
            session: Session::new(host),
            sheet: None,
        }
    }

    /// Starts on a sheet, in place of the last, and answers its outline.
    pub fn open(&mut self, source: &str) -> String {
        json(&self.sheet.insert(self.session.open(source)).outline())
    }

    /// The next cell, or `null` after the last.
    pub fn next_cell(&mut self, seconds: f64) -> String {
        json(
            &self
                .sheet
                .as_mut()
                .and_then(|sheet| sheet.next_cell(seconds)),
        )
    }

    /// Fails the next statement without evaluating it.
    pub fn skip_cell(&mut self, reason: &str) -> String {
        json(
            &self
                .sheet
                .as_mut()
                .and_then(|sheet| sheet.skip_cell(reason)),
        )
    }
}

/// The table of operations.
#[wasm_bindgen]
pub fn operations() -> String {
    json(&staircase_sheet::operations())
}

/// A sheet as a script for another system: `{"Ok": script}` or `{"Err": reason}`.
#[wasm_bindgen]
pub fn export_script(source: &str, system: &str) -> String {
    json(&staircase_sheet::export(source, system))
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("wire types have only string keys")
}
