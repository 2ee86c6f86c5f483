//! `cargo xtask`: each task installs what it needs, then does its work.

mod bench;
mod build;
mod check;
mod hosts;
mod process;
mod setup;
mod shrink;
mod split;
mod toolchain;

use anyhow::{Result, bail};
use build::Profile;
use process::{command, run};
use std::process::ExitCode;

const USAGE: &str = "usage: cargo xtask TASK

  build [--dev]             build dist/; --dev is quick to build and slower to run
  serve [--dev] [--port N]  build, then serve the playground on this machine
  docs [--dev]              write docs/reference.md and docs/book.md from the table of operations
  lint                      rustfmt, clippy, Biome and TypeScript
  test                      lint, build, and run every test but those in Sage and the hosts
  test [--dev] WORD...      build, and run the files in tests/ whose path has one of the words
  test [--dev] sage         build, install Sage (1.4 GB), and run the exported scripts in it
  test [--dev] hosts        build, install Quarto, Jupyter and more (2 GB), and embed sheets in each
  bench [NAME [ARG...]]     build, and run bench/NAME.mjs, or all of them";

fn main() -> ExitCode {
    match dispatch(std::env::args().skip(1).collect()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn dispatch(mut arguments: Vec<String>) -> Result<()> {
    std::env::set_current_dir(process::root())?;
    let profile = if arguments.iter().any(|argument| argument == "--dev") {
        Profile::Quick
    } else {
        Profile::Release
    };
    arguments.retain(|argument| argument != "--dev");
    let Some((task, rest)) = arguments.split_first() else {
        bail!("no task given\n{USAGE}")
    };
    match (task.as_str(), rest) {
        ("build", []) => {
            build::site(profile)?;
            build::declarations()
        }
        ("serve", options) => {
            build::site(profile)?;
            run(command("node dist/command.js serve").args(options))
        }
        ("docs", []) => {
            build::wasm(profile)?;
            run(&mut command("node --import tsx web/build/docs.ts"))
        }
        ("lint", []) => check::lint(),
        ("test", []) => check::everything(profile),
        ("test", words) => check::built_product(profile, words),
        ("bench", rest) => bench::measure(profile, rest),
        ("help" | "--help" | "-h", _) => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!("cannot do `{}`\n{USAGE}", arguments.join(" ")),
    }
}
