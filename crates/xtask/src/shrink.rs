//! Making the released wasm small.

use crate::process::{command, run};
use anyhow::Result;

pub fn optimise(file: &str) -> Result<()> {
    let features = "--enable-simd --enable-bulk-memory --enable-nontrapping-float-to-int \
                    --enable-sign-ext \
                    --enable-reference-types --enable-multivalue";
    // Functions with like names have like code, which compresses better side by side.
    let passes = "-Os --reorder-functions-by-name --strip-debug";
    run(&mut command(&format!(
        "node node_modules/binaryen/bin/wasm-opt {passes} {features} {file} -o {file}"
    )))
}
