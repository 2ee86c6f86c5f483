//! Measuring the built engine with the scripts in bench/.

use crate::build::{self, Profile};
use crate::process::{command, files_below, run};
use crate::setup;
use anyhow::{Result, ensure};
use std::path::Path;

/// Runs the script that the first argument names, with the others; without arguments, every script.
pub fn measure(profile: Profile, arguments: &[String]) -> Result<()> {
    let folder = Path::new("bench");
    let mut scripts = files_below(folder)?;
    scripts.retain(|file| {
        file.parent() == Some(folder) && file.extension().is_some_and(|end| end == "mjs")
    });
    if let Some(name) = arguments.first() {
        let script = folder.join(format!("{name}.mjs"));
        ensure!(
            scripts.contains(&script),
            "there is no {}; there are {scripts:?}",
            script.display()
        );
        scripts = vec![script];
    }
    let includes = |name: &str| scripts.iter().any(|script| script.ends_with(name));
    if includes("groebner.mjs") || includes("kinds.mjs") {
        setup::benchmark_peers()?;
    }
    if includes("projects.mjs") {
        setup::peers()?;
    }
    if includes("first-screen.mjs") {
        setup::browser()?;
    }
    build::site(profile)?;
    scripts
        .iter()
        .try_for_each(|script| run(command("node").arg(script).args(arguments.iter().skip(1))))
}
