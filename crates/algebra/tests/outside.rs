//! A program outside the workspace can depend on this crate by a git URL.
//!
//! The repository is a fresh one made from the working tree, so the test sees the code as it is
//! now, committed or not.

use std::path::Path;
use std::process::Command;
use std::{env, fs, io};

fn copy_folder(from: &Path, to: &Path) -> io::Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        let copy = to.join(entry.file_name());
        if !entry.path().is_dir() {
            fs::copy(entry.path(), copy)?;
        } else if entry.file_name() != "target" {
            copy_folder(&entry.path(), &copy)?;
        }
    }
    Ok(())
}

/// Runs a command that must succeed, and returns what it printed.
fn run(program: &str, arguments: &str, folder: &Path) -> io::Result<String> {
    let mut command = Command::new(program);
    command.args(arguments.split(' ')).current_dir(folder);
    // In a git hook, these would point at the real repository.
    for name in [
        "GIT_DIR",
        "GIT_WORK_TREE",
        "GIT_INDEX_FILE",
        "GIT_COMMON_DIR",
    ] {
        command.env_remove(name);
    }
    // The same files then make the same commit, which cargo has already built.
    for role in ["AUTHOR", "COMMITTER"] {
        command.env(format!("GIT_{role}_NAME"), "test");
        command.env(format!("GIT_{role}_EMAIL"), "test@example.invalid");
        command.env(format!("GIT_{role}_DATE"), "2000-01-01T00:00:00Z");
    }
    let output = command.output()?;
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{program} {arguments}: {errors}");
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

#[test]
fn an_example_runs_against_a_git_url() -> io::Result<()> {
    let algebra = Path::new(env!("CARGO_MANIFEST_DIR"));
    let workspace = algebra.join("../..");
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("outside");

    let repository = scratch.join("staircase");
    if repository.exists() {
        fs::remove_dir_all(&repository)?;
    }
    copy_folder(&workspace.join("crates"), &repository.join("crates"))?;
    fs::copy(workspace.join("Cargo.toml"), repository.join("Cargo.toml"))?;
    run("git", "init --quiet", &repository)?;
    run("git", "add --all", &repository)?;
    run(
        "git",
        "commit --quiet --no-gpg-sign --message snapshot",
        &repository,
    )?;

    let program = scratch.join("program");
    fs::create_dir_all(program.join("src"))?;
    let path = repository.to_string_lossy().replace('\\', "/");
    let manifest = [
        "[package]",
        "name = \"outside\"",
        "edition = \"2021\"",
        "[workspace]",
        "[profile.dev]",
        "debug = false",
        "[dependencies]",
        &format!(
            "staircase-algebra.git = \"file:///{}\"",
            path.trim_start_matches('/')
        ),
    ];
    fs::write(program.join("Cargo.toml"), manifest.join("\n"))?;
    fs::copy(
        algebra.join("examples/division.rs"),
        program.join("src/main.rs"),
    )?;
    // This picks the versions of the dependencies that are already downloaded.
    fs::copy(workspace.join("Cargo.lock"), program.join("Cargo.lock"))?;

    let printed = run(env!("CARGO"), "run --quiet --target-dir target", &program)?;
    assert!(
        printed.ends_with("The remainder is x + y + 1.\n"),
        "{printed}"
    );
    Ok(())
}
