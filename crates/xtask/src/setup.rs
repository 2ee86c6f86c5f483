//! Installing what the tasks need, saying so first.

use crate::process::{command, is_on_path, output, run};
use anyhow::{Result, bail};
use std::fs;

/// Installs Node and the locked npm packages.
pub fn node_packages() -> Result<()> {
    program("node", &["nodejs", "npm"])?;
    let stamp = "node_modules/.installed-lock";
    let lock = fs::read("package-lock.json")?;
    if fs::read(stamp).ok().as_ref() != Some(&lock) {
        eprintln!("Installing npm packages");
        run(&mut command(
            "npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error",
        ))?;
        fs::write(stamp, lock)?;
    }
    Ok(())
}

/// Installs a browser, unless the variable CHROMIUM names one.
pub fn browser() -> Result<()> {
    if std::env::var_os("CHROMIUM").is_some() {
        Ok(())
    } else {
        program("chromium", &["chromium"])
    }
}

/// Installs the second browser, unless the variable FIREFOX names one.
pub fn firefox() -> Result<()> {
    if std::env::var_os("FIREFOX").is_some() {
        Ok(())
    } else {
        program("firefox-esr", &["firefox-esr"])
    }
}

/// Installs Safari's engine, a screen for it, and a program that reads that screen's clipboard.
pub fn webkit() -> Result<()> {
    if ["WebKitWebDriver", "Xvfb", "xclip"]
        .into_iter()
        .all(is_on_path)
    {
        Ok(())
    } else {
        debian_packages(&["webkit2gtk-driver", "xvfb", "xauth", "dbus-x11", "xclip"])
    }
}

/// Installs what worked solutions and pictures are compiled with.
pub fn latex() -> Result<()> {
    let has_tikz = output(&mut command("kpsewhich tikz.sty")).is_some();
    if has_tikz && is_on_path("pdflatex") {
        Ok(())
    } else {
        debian_packages(&["texlive-latex-base", "texlive-pictures"])
    }
}

/// Installs the Markdown tools on whose output the widget is tested.
pub fn markdown_tools() -> Result<()> {
    program("pandoc", &["pandoc"])?;
    program("mkdocs", &["mkdocs"])
}

/// Installs the systems that exported scripts are run in, and that answers are compared with.
pub fn peers() -> Result<()> {
    singular()?;
    program("gfan", &["gfan"])?;
    program("4ti2-groebner", &["4ti2"])?;
    program("M2", &["macaulay2"])
}

/// Installs the parts of Sage that exported scripts need, in a Python environment under target/.
pub fn sage() -> Result<()> {
    const VERSION: &str = "10.8.13";
    const PARTS: [&str; 6] = ["singular", "repl", "modules", "flint", "pari", "ntl"];
    let stamp = "target/sage/installed-version";
    if fs::read_to_string(stamp).is_ok_and(|installed| installed == VERSION) {
        return Ok(());
    }
    eprintln!("Installing Sage in target/sage");
    python_environment("target/sage")?;
    let mut install = command("target/sage/bin/pip install --quiet --only-binary :all:");
    run(install.args(PARTS.map(|part| format!("passagemath-{part}=={VERSION}"))))?;
    Ok(fs::write(stamp, VERSION)?)
}

/// Makes a Python environment in a folder.
pub fn python_environment(folder: &str) -> Result<()> {
    if output(command("python3 -c").arg("import ensurepip")).is_none() {
        debian_packages(&["python3-venv"])?;
    }
    run(command("python3 -m venv").arg(folder))
}

/// Installs Singular, and the pip with which the benchmark fetches msolve.
pub fn benchmark_peers() -> Result<()> {
    singular()?;
    if output(&mut command("python3 -m pip --version")).is_some() {
        Ok(())
    } else {
        debian_packages(&["python3-pip"])
    }
}

fn singular() -> Result<()> {
    program(
        "Singular",
        &["singular-ui", "singular-modules", "singular-data"],
    )
}

fn program(name: &str, packages: &[&str]) -> Result<()> {
    if is_on_path(name) {
        Ok(())
    } else {
        debian_packages(packages)
    }
}

pub fn debian_packages(packages: &[&str]) -> Result<()> {
    let is_installed = |package: &&str| {
        output(command("dpkg-query --show --showformat=${db:Status-Status}").arg(package))
            .is_some_and(|status| status == "installed")
    };
    if packages.iter().all(is_installed) {
        return Ok(());
    }
    let names = packages.join(" ");
    let install = format!("apt-get install -y -qq --no-install-recommends {names}");
    if !is_on_path("apt-get") {
        bail!("install these (as Debian names them), then try again: {names}");
    }
    if output(&mut command("id -u")).as_deref() != Some("0") {
        bail!(
            "some packages are missing. Run this, then try again:\n  \
             sudo apt-get update && sudo {install}"
        );
    }
    eprintln!("Installing Debian packages: {names}");
    run(&mut command("apt-get update -qq"))?;
    run(command(&install)
        .args(["-o", "DPkg::Lock::Timeout=300"])
        .env("DEBIAN_FRONTEND", "noninteractive"))
}
