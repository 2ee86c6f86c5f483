//! The bindings to JavaScript. Each call takes one typed request and gives one typed reply.
//!
//! The types are those of `staircase_sheet::wire`, and they cross as plain objects. A malformed
//! request throws an `Error`. Cells alone cross as JSON text, since the slowest cells have many
//! small parts, and for those text is quicker. `docs/performance.md` has the figures.
#![deny(missing_docs)]

mod host;

use host::Host;
use js_sys::Function;
use serde::Serialize;
use serde_wasm_bindgen::{Serializer, from_value};
use staircase_sheet::wire::{AttemptRequest, ExportReply, ExportRequest, NextRequest, OpenRequest};
use staircase_sheet::{Session, Sheet};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const WIRE_TYPES: &str = r#"
import type { AttemptReply } from "../wire/AttemptReply.ts";
import type { AttemptRequest } from "../wire/AttemptRequest.ts";
import type { ExportReply } from "../wire/ExportReply.ts";
import type { ExportRequest } from "../wire/ExportRequest.ts";
import type { NextRequest } from "../wire/NextRequest.ts";
import type { OpenRequest } from "../wire/OpenRequest.ts";
import type { OperationHelp } from "../wire/OperationHelp.ts";
import type { Outline } from "../wire/Outline.ts";
"#;

/// Sends the message of any panic to the console. This runs when the module is instantiated.
#[wasm_bindgen(start)]
fn report_panics() {
    console_error_panic_hook::set_once();
}

/// An engine holds a cache of results, and the sheet that is being evaluated.
#[wasm_bindgen]
pub struct Engine {
    session: Session,
    sheet: Option<Sheet>,
}

#[wasm_bindgen]
impl Engine {
    /// Makes an engine with an empty cache. A long computation calls the listener with a sentence.
    #[wasm_bindgen(constructor)]
    pub fn new(on_progress: Option<Function>) -> Engine {
        Engine {
            session: Session::new(Host::new(on_progress)),
            sheet: None,
        }
    }

    /// Starts on a sheet in place of the last one, and tells how it was read.
    #[wasm_bindgen(unchecked_return_type = "Outline")]
    pub fn open(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "OpenRequest")] request: JsValue,
    ) -> Result<JsValue, JsValue> {
        let OpenRequest { source } = from_value(request)?;
        let sheet = self.sheet.insert(self.session.open(&source));
        to_object(&sheet.outline())
    }

    /// Judges a student's work on one statement: an exercise, or a run in practice mode.
    #[wasm_bindgen(unchecked_return_type = "AttemptReply")]
    pub fn attempt(
        &self,
        #[wasm_bindgen(unchecked_param_type = "AttemptRequest")] request: JsValue,
    ) -> Result<JsValue, JsValue> {
        let request: AttemptRequest = from_value(request)?;
        to_object(&self.session.attempt(&request))
    }

    /// Gives the next `Cell` of the sheet as JSON text, or the text `null` after the last.
    pub fn next_cell(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "NextRequest")] request: JsValue,
    ) -> Result<String, JsValue> {
        let NextRequest { seconds, skip } = from_value(request)?;
        let cell = self.sheet.as_mut().and_then(|sheet| match skip {
            Some(reason) => sheet.skip_cell(&reason),
            None => sheet.next_cell(seconds),
        });
        Ok(serde_json::to_string(&cell).expect("a cell has only text for keys"))
    }
}

/// Evaluates a whole sheet. The request and the reply are the JSON text of the package's `run`.
#[wasm_bindgen]
pub fn run_json(request: &str) -> String {
    staircase_sheet::run_json(request)
}

/// Lists the operations, each with its help.
#[wasm_bindgen(unchecked_return_type = "OperationHelp[]")]
pub fn operations() -> Result<JsValue, JsValue> {
    to_object(&staircase_sheet::operations())
}

/// Writes a sheet as a script for another system.
#[wasm_bindgen(unchecked_return_type = "ExportReply")]
pub fn export_script(
    #[wasm_bindgen(unchecked_param_type = "ExportRequest")] request: JsValue,
) -> Result<JsValue, JsValue> {
    let ExportRequest { source, system } = from_value(request)?;
    to_object(&match staircase_sheet::export(&source, &system) {
        Ok(script) => ExportReply::Script(script),
        Err(reason) => ExportReply::Refusal(reason),
    })
}

fn to_object(reply: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(reply.serialize(&Serializer::json_compatible())?)
}
