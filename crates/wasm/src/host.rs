//! What the engine needs from JavaScript: a clock, a console and a listener for progress.

use js_sys::{Function, Reflect};
use staircase_sheet::Monitor;
use wasm_bindgen::prelude::*;
use web_sys::{Performance, console};

#[wasm_bindgen]
extern "C" {
    // `js_sys::global` tries `self` first, which in the package's worker for Node is a port.
    #[wasm_bindgen(thread_local_v2, js_name = globalThis)]
    static GLOBAL: JsValue;
}

/// The host is the window, the worker or the Node process that runs the engine.
pub struct Host {
    clock: Performance,
    on_progress: Option<Function>,
}

impl Host {
    pub fn new(on_progress: Option<Function>) -> Self {
        // The global object has another type in each host, but each has this property.
        let clock = GLOBAL
            .with(|global| Reflect::get(global, &"performance".into()))
            .ok()
            .filter(JsValue::is_object)
            .expect("the engine needs the global clock `performance`");
        Self {
            clock: clock.unchecked_into(),
            on_progress,
        }
    }
}

impl Monitor for Host {
    fn now_ms(&self) -> f64 {
        self.clock.now()
    }

    fn report(&self, progress: &str) {
        // An exception must not pass through Rust's frames, and it is no reason to lose a result.
        if let Some(listener) = &self.on_progress
            && let Err(error) = listener.call1(&JsValue::UNDEFINED, &progress.into())
        {
            console::error_2(&"The listener for progress failed:".into(), &error);
        }
    }
}
