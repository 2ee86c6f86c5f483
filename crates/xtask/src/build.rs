//! From the sources to dist/.

use crate::process::{command, run};
use crate::setup;
use crate::shrink;
use crate::split::{LATER, split};
use crate::toolchain::Toolchain;
use anyhow::Result;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

const TARGET: &str = "wasm32-unknown-unknown";
const STACK_BYTES: usize = 4 << 20;
const BINDINGS: &str = "web/generated/wasm";
/// This copy of the engine keeps the names of its functions, for profiling.
const NAMED: &str = "target/named.wasm";

#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    Quick,
    Release,
}

/// Builds the module, the command and the site.
pub fn site(profile: Profile) -> Result<()> {
    wasm(profile)?;
    run(command("node --import tsx web/build/index.ts")
        .args((profile == Profile::Quick).then_some("--dev")))
}

/// Builds the package's TypeScript declarations.
pub fn declarations() -> Result<()> {
    wire_types()?;
    run(&mut command("node --import tsx web/build/declarations.ts"))
}

pub fn wire_types() -> Result<()> {
    let generator =
        "cargo run --quiet --package staircase-sheet --features typescript --example typescript";
    run(command(generator).args(["--", "web/generated/wire"]))
}

/// Builds the engine, whole and in two parts, and its JavaScript bindings.
pub fn wasm(profile: Profile) -> Result<()> {
    setup::node_packages()?;
    let compiled = compile(profile, "--package staircase-wasm", "staircase_wasm")?;
    let mut hasher = DefaultHasher::new();
    (&compiled, LATER).hash(&mut hasher);
    let fingerprint = hasher.finish().to_string();
    let stamp = Path::new(BINDINGS).join("fingerprint");
    if fs::read_to_string(&stamp).is_ok_and(|last| last == fingerprint) {
        return Ok(());
    }
    fs::create_dir_all(BINDINGS)?;
    fs::write(&stamp, "")?;
    bind(compiled)?;
    let [whole, core, rest] =
        ["staircase_bg", "staircase", "rest"].map(|name| format!("{BINDINGS}/{name}.wasm"));
    if profile == Profile::Release {
        shrink::optimise(&whole)?;
    }
    fs::copy(&whole, NAMED)?;
    let parts = split(&fs::read(&whole)?)?;
    fs::write(&core, &parts[0])?;
    fs::write(&rest, &parts[1])?;
    if profile == Profile::Release {
        [whole, core, rest]
            .iter()
            .try_for_each(|file| shrink::finish(file))?;
    }
    Ok(fs::write(stamp, fingerprint)?)
}

/// Builds the module in which tests/kernel.test.ts compares the two kernels.
pub fn kernel_twins(profile: Profile) -> Result<()> {
    Ok(fs::write(
        "target/twins.wasm",
        compile(
            profile,
            "--package staircase-lanes --example twins",
            "examples/twins",
        )?,
    )?)
}

fn compile(profile: Profile, selection: &str, module: &str) -> Result<Vec<u8>> {
    let toolchain = Toolchain::for_target(TARGET)?;
    // With this mangling, the name of a closure or of a generic function tells its module.
    let flags = format!(
        "-Ctarget-feature=+simd128 -Csymbol-mangling-version=v0 -Clink-arg=-zstack-size={STACK_BYTES}"
    );

    let name = if profile == Profile::Release {
        "release"
    } else {
        "quick"
    };
    run(toolchain
        .cargo("build", TARGET, "std,panic_abort")
        .args(selection.split(' '))
        .args(["--profile", name])
        .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS", flags))?;
    Ok(fs::read(format!(
        "target/cross/{TARGET}/{name}/{module}.wasm"
    ))?)
}

fn bind(compiled: Vec<u8>) -> Result<()> {
    wasm_bindgen_cli_support::Bindgen::new()
        .input_bytes("staircase", compiled)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_producers_section(true)
        .generate(BINDINGS)
}
