//! Checks the transcripts beside this file: sheets with their answers written between the lines.
//!
//! A line `## title` starts a sheet. Lines that start with `|` tell what the statement above
//! gives. `REWRITE=1 cargo test --test transcripts` writes today's answers into the files, and
//! every changed line must then be checked by hand.

#[path = "../support/mod.rs"]
mod support;

use libtest_mimic::{Arguments, Trial};
use staircase_sheet::Session;
use staircase_sheet::wire::{Cell, Span};
use std::{env, fs, path::Path, process::ExitCode};
use support::CountingClock;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/transcripts");
const TITLE_MARK: &str = "## ";

fn main() -> ExitCode {
    let mut trials = Vec::new();
    for entry in fs::read_dir(FOLDER).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|ending| ending == "txt") {
            trials.extend(trials_of(&path));
        }
    }
    trials.sort_by(|a, b| a.name().cmp(b.name()));
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn trials_of(path: &Path) -> Vec<Trial> {
    if env::var_os("REWRITE").is_some() {
        let renewed: Vec<String> = transcripts(path)
            .iter()
            .map(|(title, old)| format!("{TITLE_MARK}{title}\n{}\n", renew(old)))
            .collect();
        fs::write(path, renewed.join("\n")).unwrap();
    }
    let stem = path.file_stem().unwrap().to_string_lossy();
    let trial = |(title, wanted): (String, String)| {
        Trial::test(format!("{stem}::{title}"), move || match renew(&wanted) {
            got if got == wanted => Ok(()),
            got => Err(format!("wanted\n{wanted}\n\ngot\n{got}").into()),
        })
    };
    transcripts(path).into_iter().map(trial).collect()
}

/// Lists the titles and the transcripts of a file.
fn transcripts(path: &Path) -> Vec<(String, String)> {
    let text = format!("\n{}", fs::read_to_string(path).unwrap());
    text.split(&format!("\n{TITLE_MARK}"))
        .filter_map(|part| part.trim_end().split_once('\n'))
        .map(|(title, transcript)| (title.into(), transcript.into()))
        .collect()
}

/// Evaluates the sheet of a transcript, and writes the transcript anew.
fn renew(transcript: &str) -> String {
    let lines: Vec<&str> = transcript
        .lines()
        .filter(|line| !line.starts_with('|'))
        .collect();
    let source = lines.join("\n");
    let mut sheet = Session::new(CountingClock::default()).open(&source);
    let mut renewed = Vec::new();
    let dialect = sheet.outline().dialect;
    if dialect != "staircase" {
        renewed.push(format!("| dialect {dialect}"));
    }

    let units: Vec<u16> = source.encode_utf16().collect();
    let last_line = |cell: &Cell| text(&units[..cell.span.to]).lines().count();
    let mut cells = std::iter::from_fn(|| sheet.next_cell(f64::INFINITY)).peekable();
    for (index, line) in lines.iter().enumerate() {
        renewed.push(line.to_string());
        while let Some(cell) = cells.next_if(|cell| last_line(cell) <= index + 1) {
            let answer = describe(&cell, &units).join("\n");
            renewed.extend(answer.lines().map(|line| format!("| {line}")));
        }
    }
    renewed.join("\n")
}

fn describe(cell: &Cell, units: &[u16]) -> Vec<String> {
    let mut lines = Vec::from_iter(cell.text.clone());
    if let Some(error) = &cell.error {
        let code = serde_json::to_value(error.code).unwrap();
        let code = code.as_str().unwrap();
        let culprit = text(&units[error.span.from..error.span.to]);
        let culprit = culprit.lines().next().unwrap_or_default();
        lines.push(format!("{code} error at “{culprit}”: {}", error.message));
        if let Some(fix) = &error.fix {
            let fixed = line_after_edit(units, fix.span, &fix.insert);
            lines.push(format!("fix “{}”: {fixed}", fix.label));
        }
    }
    let notes = cell.notes.iter().flatten();
    lines.extend(notes.map(|note| format!("note: {note}")));
    lines
}

fn line_after_edit(units: &[u16], span: Span, insert: &str) -> String {
    let before = text(&units[..span.from]);
    let after = text(&units[span.to..]);
    let line_start = before.rsplit('\n').next().unwrap();
    let line_end = after.split('\n').next().unwrap();
    format!("{line_start}{insert}{line_end}")
}

fn text(units: &[u16]) -> String {
    String::from_utf16(units).expect("a span divides no character")
}
