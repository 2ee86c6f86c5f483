//! Making the released wasm small.

use crate::process::{command, run};
use anyhow::Result;

/// Optimizes a module, and keeps the names of its functions.
pub fn optimise(file: &str) -> Result<()> {
    wasm_opt("-Os --debuginfo", file)
}

/// Drops the names, after ordering the functions by them. Functions with like names have like code,
/// which compresses better side by side.
pub fn finish(file: &str) -> Result<()> {
    wasm_opt("--reorder-functions-by-name --strip-debug", file)
}

fn wasm_opt(passes: &str, file: &str) -> Result<()> {
    let features = "--enable-simd --enable-bulk-memory --enable-nontrapping-float-to-int \
                    --enable-sign-ext --enable-mutable-globals \
                    --enable-reference-types --enable-multivalue";
    run(&mut command(&format!(
        "node node_modules/binaryen/bin/wasm-opt {passes} {features} {file} -o {file}"
    )))
}
