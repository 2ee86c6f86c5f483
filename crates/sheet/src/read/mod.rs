//! Reading a sheet, as people type it and paste it: characters, then tokens, then statements with their words resolved.

#[rustfmt::skip]
mod characters;
mod expression;
mod latex;
mod lexer;
mod parser;
mod ring;
mod ring_order;
mod ring_variables;
mod scope;
mod source;
mod split;
mod statement;
mod syntax;
mod token;
mod words;

pub use characters::GREEK;
pub use ring_variables::too_many_variables;
pub use scope::is_same_word;
pub use source::{Place, Source};
pub use syntax::*;

use crate::fault::Fault;
use crate::limits::{MAX_SHEET_CHARACTERS, MAX_STATEMENTS};

pub fn read(text: &str) -> Document {
    if text.chars().nth(MAX_SHEET_CHARACTERS).is_some() {
        let statements = vec![past_limit(
            format!("A sheet has at most {MAX_SHEET_CHARACTERS} characters."),
            Place::default(),
        )];
        return Document {
            source: Source::new(Vec::new()),
            statements,
            comments: Vec::new(),
            undeclared: Vec::new(),
        };
    }
    let document = read_source(Source::new(text.chars().collect()), true);
    // Where e is a variable, `2e+2f` is a sum.
    let has_e = |names: &[String]| {
        names.iter().any(|name| {
            name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_')
                .eq_ignore_ascii_case("e")
        })
    };
    let declares_e = |statement: &Statement| matches!(&statement.body, Body::Ring(Ok(ring)) if has_e(&ring.variables) || has_e(&ring.field.generators));
    match has_e(&document.undeclared) || document.statements.iter().any(declares_e) {
        true => read_source(document.source, false),
        false => document,
    }
}

fn read_source(source: Source, scientific: bool) -> Document {
    let lexer::Lexed {
        tokens,
        comments,
        guesses,
    } = lexer::lex(&source, scientific);
    let (mut scope, mut statements, mut undeclared) = (scope::Scope::default(), Vec::new(), None);
    let mut guesses = guesses.into_iter().peekable();
    for tokens in split::statements(tokens) {
        if statements.len() == MAX_STATEMENTS {
            statements.push(past_limit(
                format!("A sheet has at most {MAX_STATEMENTS} statements."),
                tokens[0].place,
            ));
            break;
        }
        let before = (undeclared.is_none()
            && parser::Parser::new(&tokens, &mut scope).is_declaration())
        .then(|| scope.variables());
        let Some(mut statement) = statement::read(&tokens, &mut scope) else {
            continue;
        };
        undeclared = undeclared.or(before);
        while let Some((_, guess)) = guesses.next_if(|(at, _)| *at <= statement.place.to + 1) {
            statement.guesses.push(guess);
        }
        statement.guesses.dedup();
        statements.push(statement);
    }
    Document {
        source,
        statements,
        comments,
        undeclared: undeclared.unwrap_or_else(|| scope.variables()),
    }
}

fn past_limit(message: String, place: Place) -> Statement {
    let body = Body::Expression(Err(Fault::limit(message)));
    Statement {
        place,
        name: None,
        parameters: Vec::new(),
        body,
        uses: Vec::new(),
        guesses: Vec::new(),
    }
}
