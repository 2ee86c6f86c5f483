//! The parts of a cell and of an outline that depend on where and how the text was typed.

use crate::error::Error;
use crate::eval::{COMPUTED_OVER, Setting};
use crate::ops;
use crate::show::{Prose, Written, field_written, latex, number_set, prose, symbol, with_notes};
use crate::wire::{
    ArgumentInfo, CallInfo, Cell, CellError, DialectInfo, Fix, Outline, Passage, Span, Token,
    TokenKind, Value,
};
use staircase_algebra::Field;
use staircase_syntax::limits::GREATEST_SEED;
use staircase_syntax::{
    Body, Call, DIALECTS, Document, Form, Highlight, Place, Seed, Source, Statement, TypedArgument,
};
use std::collections::BTreeSet;

pub fn span(source: &Source, place: Place) -> Span {
    Span {
        from: source.units_before(place.from),
        to: source.units_before(place.to),
    }
}

/// Outlines a sheet. The `silent` statements have no cell, so they are left out.
pub fn outline(document: &Document, silent: &BTreeSet<usize>) -> Outline {
    let source = &document.source;
    let passage = |place, text| Passage {
        line: source.line(place),
        span: span(source, place),
        text: source.text(text),
    };
    let statements = document
        .statements
        .iter()
        .enumerate()
        .filter(|(index, _)| !silent.contains(index));
    let token = |&(place, highlight): &(Place, Highlight)| Token {
        kind: token_kind(highlight),
        span: span(source, place),
    };
    Outline {
        statements: statements
            .map(|(_, statement)| passage(statement.place, statement.place))
            .collect(),
        comments: document
            .comments
            .iter()
            .map(|comment| passage(comment.place, comment.text))
            .collect(),
        dialect: document.dialect,
        dialect_line: document.dialect_line.map(|place| span(source, place)),
        dialects: DIALECTS
            .iter()
            .map(|dialect| DialectInfo {
                name: dialect.name,
                title: dialect.title,
            })
            .collect(),
        tokens: document.highlights.iter().map(token).collect(),
    }
}

fn token_kind(highlight: Highlight) -> TokenKind {
    match highlight {
        Highlight::Comment => TokenKind::Comment,
        Highlight::Number => TokenKind::Number,
        Highlight::Keyword => TokenKind::Keyword,
        Highlight::Operation => TokenKind::Operation,
        Highlight::Setting => TokenKind::Setting,
        Highlight::Text => TokenKind::Text,
    }
}

/// Adds to a cell what the cache does not keep: places, names and the reader's notes.
///
/// `stands_for` is RR or CC, where the ring line says so.
pub fn completed(
    mut cell: Cell,
    statement: &Statement,
    source: &Source,
    stands_for: Option<&str>,
) -> Cell {
    // How a statement was read matters little where its ring has failed.
    let mut notes: Vec<Prose> = Vec::new();
    if cell.ring.is_some() || cell.error.is_none() {
        notes.extend(statement.notes.iter().map(|note| note.as_str().into()));
    }
    notes.extend(take_notes(&mut cell));
    if let Body::Expression(Ok(expr)) = &statement.body
        && let Form::Call(call) = &expr.form
    {
        let operation = ops::table().operation(call.signature);
        cell.title = Some(operation.title.into());
        cell.call = call_info(call, expr.place, source);
        if matches!(cell.value, Some(Value::Exercise { .. })) {
            cell.another = expr.seed().map(|seed| next_seed(seed, source));
        }
        if let Some(name) = stands_for.filter(|_| operation.depends_on_field && !is_absolute(call))
        {
            let mut note = Prose::default();
            if !notes.iter().any(|own| own.text.starts_with(COMPUTED_OVER)) {
                note = prose("This is the answer over {}. ", &[&number_set("QQ")]);
            }
            note.push(&prose(
                "Over {} there may be more factors and components.",
                &[&number_set(name)],
            ));
            notes.push(note);
        }
    }
    let names = statement
        .name
        .iter()
        .chain(&statement.item_names)
        .filter(|name| !name.is_empty());
    let names: Vec<String> = names.map(|name| latex::name(name)).collect();
    Cell {
        line: source.line(statement.place),
        span: span(source, statement.place),
        name: statement.name.clone(),
        name_latex: (!names.is_empty()).then(|| names.join(",\\ ")),
        ..with_notes(cell, notes)
    }
}

/// Makes the edit after which the random calls draw other values.
fn next_seed(seed: Seed, source: &Source) -> Fix {
    let next = (seed.value + 1) % (GREATEST_SEED + 1);
    Fix {
        label: "Another".into(),
        span: span(source, seed.place),
        insert: if seed.is_written {
            next.to_string()
        } else {
            format!("seed {next}\n")
        },
    }
}

fn take_notes(cell: &mut Cell) -> Vec<Prose> {
    let plain = cell.notes.take().unwrap_or_default().into_iter();
    match cell.typeset_notes.take() {
        Some(marked) => plain
            .zip(marked)
            .map(|(text, marked)| Prose {
                marked,
                ..text.into()
            })
            .collect(),
        None => plain.map(Prose::from).collect(),
    }
}

/// Tells where the parts of a call were typed, unless the reader put it together.
fn call_info(call: &Call, place: Place, source: &Source) -> Option<CallInfo> {
    let typed = call.typed.as_ref()?;
    let argument = |argument: &TypedArgument| ArgumentInfo {
        span: span(source, argument.place),
        name: argument.name.clone(),
        items: argument
            .items
            .as_ref()
            .map(|items| items.iter().map(|&item| span(source, item)).collect()),
        parameter: argument.parameter,
        option: argument.option.clone(),
        value: span(source, argument.value),
    };
    let signature = call.signature;
    let drawn_by = if signature.takes_ranges() {
        Some(signature.name)
    } else {
        ops::table().operation(signature).drawn_by
    };
    Some(CallInfo {
        operation: signature.name.into(),
        arguments: typed.arguments.iter().map(argument).collect(),
        span: span(source, place),
        is_plain: typed.is_plain,
        drawn_by,
    })
}

pub fn cell_error(source: &Source, error: &Error, statement: Place) -> CellError {
    let place = error
        .place
        .filter(|&place| statement.holds(place))
        .unwrap_or(statement);
    CellError {
        code: error.code,
        message: error.message.clone(),
        line: source.line(place),
        column: source.column(place),
        span: span(source, place),
        out_of_time: error.out_of_time.then_some(true),
        offer: error.offer.as_deref().map(String::from),
        fix: error.fix.as_ref().map(|fix| Fix {
            label: fix.label.clone(),
            span: span(source, fix.place),
            insert: fix.insert.clone(),
        }),
    }
}

pub fn ring_cell(setting: &Setting) -> Cell {
    let exact = |name| {
        Prose::from(format!(
            "Over {name}, coefficients are exact rationals: everything is computed over QQ, and \
             primes and factors are those over QQ."
        ))
    };
    let note = setting
        .stands_for
        .map(exact)
        .or_else(|| generator_note(setting.ring.field()));
    let cell = Cell {
        text: Some(setting.info.declaration.clone()),
        latex: Some(setting.info.latex.clone()),
        value: Some(Value::Ring),
        ..Cell::default()
    };
    with_notes(cell, note.into_iter().collect())
}

/// Tells whether a call asks about the algebraic closure.
fn is_absolute(call: &staircase_syntax::Call) -> bool {
    let option = call
        .signature
        .option("absolute")
        .and_then(|at| call.arguments[at].first());
    option.is_some_and(
        |given| matches!(&given.value.form, Form::Text(word) if word.eq_ignore_ascii_case("true")),
    )
}

/// Names the generator of a finite field that is not prime.
fn generator_note(field: &Field) -> Option<Prose> {
    let minimal = field
        .minimal_polynomial()
        .filter(|_| field.characteristic() > 0)?;
    let (p, degree) = (field.characteristic(), minimal.degree());
    let size = Written {
        text: format!("{p}^{degree}"),
        tex: format!("{p}^{{{degree}}}").into(),
    };
    Some(prose(
        "This field has {} elements. Its generator {} is a root of {}.",
        &[&size, &symbol(&field.names()[0]), &minimal],
    ))
}

pub fn field_cell(field: &Field, stands_for: Option<&str>) -> Cell {
    let written = field_written(field, stands_for);
    Cell {
        text: Some(written.text),
        latex: Some(written.tex.source),
        value: Some(Value::Field),
        ..Cell::default()
    }
}
