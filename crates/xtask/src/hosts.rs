//! Installing the tools that notes and slides are written with, for the tests in tests/hosts.
//!
//! Everything goes below target/hosts, in the versions that docs/embedding.md names.

use crate::process::{command, is_on_path, run};
use crate::setup;
use anyhow::{Result, ensure};
use std::fs;
use std::path::absolute;

const PROGRAMS: &str = "quarto=1.9.38 hugo=0.162.1 mdbook=0.5.2 actionlint=1.7.12";
/// This Node cannot `require` an ES module.
const EARLY_NODE: &str = "nodejs=20.9.0";
const PYTHON_PACKAGES: &str = "sphinx==9.0.4 myst-parser==5.2.1 nbconvert==7.18.0 \
                               jupyterlab==4.7.0 anywidget==0.11.0 marimo==0.26.1 pretext==2.56.1";
const NPM_PACKAGES: &str = "reveal.js@6.0.2 vite@8.4.5 mystmd@1.8.3 myst-to-react@1.3.0 \
                            @myst-theme/providers@1.3.0 react@18.3.1 react-dom@18.3.1";

pub fn install() -> Result<()> {
    install_once("programs", PROGRAMS, from_conda_forge)?;
    install_once("early-node", EARLY_NODE, from_conda_forge)?;
    install_once("python", PYTHON_PACKAGES, from_pypi)?;
    install_once("node", NPM_PACKAGES, from_npm)
}

/// Installs packages in a folder of their own, unless just these are there already.
fn install_once(name: &str, packages: &str, install: fn(&str, &str) -> Result<()>) -> Result<()> {
    let folder = format!("target/hosts/{name}");
    let stamp = format!("{folder}/installed-packages");
    if fs::read_to_string(&stamp).is_ok_and(|installed| installed == packages) {
        return Ok(());
    }
    eprintln!("Installing in {folder}: {packages}");
    if fs::exists(&folder)? {
        fs::remove_dir_all(&folder)?;
    }
    install(&folder, packages)?;
    Ok(fs::write(stamp, packages)?)
}

fn from_conda_forge(folder: &str, packages: &str) -> Result<()> {
    ensure!(
        is_on_path("micromamba"),
        "install micromamba, then try again. It fetches these from conda-forge: {packages}"
    );
    let create = format!("micromamba create --quiet --yes --channel conda-forge {packages}");
    run(command(&create).arg("--prefix").arg(absolute(folder)?))
}

fn from_pypi(folder: &str, packages: &str) -> Result<()> {
    setup::python_environment(folder)?;
    run(&mut command(&format!(
        "{folder}/bin/pip install --quiet {packages}"
    )))
}

fn from_npm(folder: &str, packages: &str) -> Result<()> {
    run(&mut command(&format!(
        "npm install --prefix {folder} --no-audit --no-fund --loglevel=error {packages}"
    )))
}
