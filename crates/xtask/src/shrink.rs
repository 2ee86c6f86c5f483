//! Making the released wasm small.

use crate::process::{command, run};
use anyhow::Result;
use walrus::{FunctionKind, Module};

/// How the names start of the standard library's functions that only panic.
const PANICKING: [&str; 7] = [
    "core::panicking::",
    "core::option::unwrap_failed",
    "core::option::expect_failed",
    "core::result::unwrap_failed",
    "core::slice::index::slice_index_fail",
    "core::str::slice_error_fail",
    "core::cell::panic_already_",
];

/// A panic then traps without a message, and the code that words it is left out. The quick build keeps the messages.
pub fn trap_on_panic(module: &mut Module) {
    for function in module.funcs.iter_mut() {
        let name = without_hashes(function.name.as_deref().unwrap_or_default());
        if let FunctionKind::Local(local) = &mut function.kind
            && PANICKING.iter().any(|start| name.starts_with(start))
        {
            let mut body = local.builder_mut().func_body();
            body.instrs_mut().clear();
            body.unreachable();
        }
    }
}

/// `core[5d1f]::panicking` as `core::panicking`.
fn without_hashes(name: &str) -> String {
    name.split(['[', ']']).step_by(2).collect()
}

pub fn optimise(file: &str) -> Result<()> {
    let features = "--enable-simd --enable-bulk-memory --enable-nontrapping-float-to-int --enable-sign-ext \
                    --enable-reference-types --enable-multivalue";
    // Functions with like names have like code, which compresses better side by side.
    let passes = "-Os --reorder-functions-by-name --strip-debug";
    run(&mut command(&format!(
        "node node_modules/binaryen/bin/wasm-opt {passes} {features} {file} -o {file}"
    )))
}
