//! Lints and tests.

use crate::build::{self, Profile};
use crate::hosts;
use crate::process::{command, files_below, run};
use crate::setup;
use crate::toolchain::Toolchain;
use anyhow::{Result, ensure};
use std::path::Path;
use std::time::UNIX_EPOCH;

/// These folders of tests/ each take more than a gigabyte to install, so they run only by name.
const LARGE_SUITES: [&str; 2] = ["sage", "hosts"];

pub fn everything(profile: Profile) -> Result<()> {
    build::wasm(profile)?;
    lint()?;
    builds_without_std()?;
    libraries_can_be_packaged()?;
    run(&mut command(
        "cargo test --workspace --exclude xtask --exclude staircase-wasm",
    ))?;
    built_product(profile, &[])
}

pub fn lint() -> Result<()> {
    setup::node_packages()?;
    run(&mut command("cargo fmt --all --check"))?;
    run(&mut command(
        "cargo clippy --workspace --all-targets --all-features -- --deny warnings",
    ))?;
    run(&mut command(
        "node node_modules/@biomejs/biome/bin/biome check --error-on-warnings",
    ))?;
    if !Path::new("web/generated/wasm/staircase.d.ts").exists() {
        build::wasm(Profile::Quick)?;
    }
    build::wire_types()?;
    run(&mut command("node node_modules/typescript/bin/tsc"))
}

/// A microcontroller has no std, so neither these crates nor their dependencies can be using it.
fn builds_without_std() -> Result<()> {
    let target = "thumbv7em-none-eabi";
    let mut cargo = Toolchain::for_target(target)?.cargo("check", target, "core,alloc");
    run(cargo.args([
        "--package",
        "staircase-algebra",
        "--package",
        "staircase-geometry",
    ]))
}

/// Packages the three libraries, and builds each from its package alone.
fn libraries_can_be_packaged() -> Result<()> {
    // Cargo keeps the packages that it has unpacked for a target folder, even when they change.
    // In a folder used before, geometry would be built against an old algebra.
    let folder = format!("target/package-{}", UNIX_EPOCH.elapsed()?.as_secs());
    let mut cargo = command("cargo package --allow-dirty");
    cargo.args(["--target-dir", &folder]);
    for name in ["staircase-lanes", "staircase-algebra", "staircase-geometry"] {
        cargo.args(["--package", name]);
    }
    run(&mut cargo)?;
    Ok(std::fs::remove_dir_all(folder)?)
}

/// Runs the files tests/**/*.test.* against dist/: all, or those whose path has one of the words.
pub fn built_product(profile: Profile, words: &[String]) -> Result<()> {
    let files: Vec<String> = files_below(Path::new("tests"))?
        .iter()
        .map(|file| file.to_string_lossy().into_owned())
        .filter(|file| {
            file.contains(".test.")
                && (words.is_empty() || words.iter().any(|word| file.contains(word)))
        })
        .filter(|file| is_asked_for(file, words))
        .collect();
    ensure!(!files.is_empty(), "no test file has {words:?} in its path");
    let includes = |word: &str| files.iter().any(|file| file.contains(word));
    let includes_suite = |suite: &str| files.iter().any(|file| is_in_suite(file, suite));
    if includes("browser") || includes_suite("hosts") {
        setup::browser()?;
    }
    if includes("firefox") {
        setup::firefox()?;
    }
    if includes("webkit") {
        setup::webkit()?;
    }
    if includes("latex") {
        setup::latex()?;
    }
    if includes("markdown") {
        setup::markdown_tools()?;
    }
    if includes("peers") {
        setup::peers()?;
    }
    if includes_suite("sage") {
        setup::sage()?;
    }
    if includes_suite("hosts") {
        hosts::install()?;
    }
    if includes("kernel") {
        build::kernel_twins(profile)?;
    }
    build::site(profile)?;
    if includes("package") || includes_suite("hosts") {
        build::declarations()?;
    }
    let mut tests = command("node --import tsx --test --test-reporter=spec --test-concurrency=2");
    run(tests
        .args(&files)
        .envs((profile == Profile::Quick).then_some(("QUICK_BUILD", "1"))))
}

/// A file of a large suite needs a word that starts with the suite's name, such as `hosts/slides`.
fn is_asked_for(file: &str, words: &[String]) -> bool {
    match LARGE_SUITES.iter().find(|suite| is_in_suite(file, suite)) {
        Some(suite) => words.iter().any(|word| word.starts_with(suite)),
        None => true,
    }
}

fn is_in_suite(file: &str, suite: &str) -> bool {
    Path::new(file).starts_with(Path::new("tests").join(suite))
}
