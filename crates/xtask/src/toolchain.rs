//! Finding a compiler for a target other than this machine.

use crate::process::{command, output};
use crate::setup;
use anyhow::{Context, Result};
use std::path::Path;
use std::process::Command;

pub enum Toolchain {
    /// This is the usual compiler, which has the target's standard library.
    Usual,
    /// Debian's compiler builds the standard library from source. It is used where rustup cannot
    /// fetch a target.
    Debian { linker: String },
}

impl Toolchain {
    pub fn for_target(target: &str) -> Result<Toolchain> {
        let has_library = output(command("rustc --print target-libdir --target").arg(target))
            .is_some_and(|folder| Path::new(&folder).is_dir());
        if has_library {
            return Ok(Toolchain::Usual);
        }
        let has_debian_source = output(&mut command("dpkg-query --status rust-web-src")).is_some();
        if !has_debian_source {
            eprintln!("Installing the Rust target {target}");
            if output(
                command("rustup target add")
                    .arg(target)
                    .env("RUSTUP_MAX_RETRIES", "0"),
            )
            .is_some()
            {
                return Ok(Toolchain::Usual);
            }
            eprintln!("rustup cannot fetch it; using Debian's compiler instead");
        }
        Toolchain::debian()
    }

    fn debian() -> Result<Toolchain> {
        setup::debian_packages(&["rustc-web", "cargo-web", "rust-web-src"])?;
        let about =
            output(&mut command("/usr/bin/rustc -vV")).context("Debian's rustc does not run")?;
        let llvm = about
            .lines()
            .find_map(|line| line.strip_prefix("LLVM version: ")?.split('.').next());
        let llvm = llvm.context("Debian's rustc does not name its LLVM")?;
        setup::debian_packages(&[&format!("lld-{llvm}")])?;
        Ok(Toolchain::Debian {
            linker: format!("wasm-ld-{llvm}"),
        })
    }

    /// Makes a cargo command for `target`, which may use only these crates of the standard library.
    pub fn cargo(&self, subcommand: &str, target: &str, library: &str) -> Command {
        let arguments = format!("{subcommand} --target {target} --target-dir target/cross");
        match self {
            Toolchain::Usual => command(&format!("cargo {arguments}")),
            Toolchain::Debian { linker } => {
                let mut cargo =
                    command(&format!("/usr/bin/cargo {arguments} -Zbuild-std={library}"));
                cargo
                    .env("RUSTC", "/usr/bin/rustc")
                    .env("RUSTC_BOOTSTRAP", "1");
                cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
                cargo
            }
        }
    }
}
