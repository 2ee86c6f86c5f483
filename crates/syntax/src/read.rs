//! Reading a whole sheet in one dialect.

use crate::dialect::Dialect;
use crate::document::{Body, Document, Highlight, RingSyntax, Statement};
use crate::error::Error;
use crate::lex::token::{Kind, is_among};
use crate::lex::{Lexed, lex};
use crate::library::Library;
use crate::limits::{MAX_HIGHLIGHTS, MAX_STATEMENTS};
use crate::order::OrderSyntax;
use crate::parse::{Context, is_callable, is_setting_word, read_statement};
use crate::place::{Place, Source};
use crate::scope::{Scope, sort_variables};
use crate::spelling::stem;
use crate::split::{Sentence, sentences};

const KEYWORDS: &str = "ring dialect seed in not for if and or use Use setring minpoly let from import as LIB poly ideal def int with";

/// A reading is a document without its source, which several readings can share.
pub struct Reading {
    pub dialect: &'static Dialect,
    pub statements: Vec<Statement>,
    lexed: Lexed,
    undeclared: RingSyntax,
    highlights: Vec<(Place, Highlight)>,
}

impl Reading {
    /// Reads a sheet, all but a dialect line at the place given.
    pub fn new(
        source: &Source,
        library: &Library,
        dialect: &'static Dialect,
        dialect_line: Option<Place>,
    ) -> Self {
        let context = Context { library, dialect };
        let reading = Self::with_numbers(source, context, dialect_line, true);
        // Where e is a variable, `2e+2f` is a sum.
        if reading.has_variable_e() {
            Self::with_numbers(source, context, dialect_line, false)
        } else {
            reading
        }
    }

    fn with_numbers(
        source: &Source,
        context: Context,
        dialect_line: Option<Place>,
        is_scientific: bool,
    ) -> Self {
        let conventions = &context.dialect.conventions;
        let mut lexed = lex(source, conventions, is_scientific);
        let sentences = sentences(&std::mem::take(&mut lexed.tokens), conventions, source);
        let mut guesses = std::mem::take(&mut lexed.guesses).into_iter().peekable();
        let mut scope = Scope::default();
        let mut statements = Vec::new();
        let mut highlights = Vec::new();
        for sentence in &sentences {
            let place = sentence.place();
            if statements.len() == MAX_STATEMENTS {
                let error =
                    Error::limit(format!("A sheet has at most {MAX_STATEMENTS} statements."));
                statements.push(Statement::unnamed(
                    sentence.tokens[0].place,
                    Body::Expression(Err(error)),
                ));
                break;
            }
            let is_dialect_line = dialect_line.is_some_and(|line| line.from == place.from);
            let statement = if is_dialect_line {
                None
            } else {
                read_statement(
                    sentence,
                    statements.len(),
                    source.line(place),
                    context,
                    &mut scope,
                )
            };
            let is_expression = statement
                .as_ref()
                .is_some_and(|statement| matches!(statement.body, Body::Expression(_)));
            highlight(sentence, is_expression, context, &scope, &mut highlights);
            let Some(mut statement) = statement else {
                continue;
            };
            while let Some((_, guess)) = guesses.next_if(|(at, _)| *at <= place.to + 1) {
                statement.notes.push(guess);
            }
            statement.notes.dedup();
            statements.push(statement);
        }
        let mut variables = scope.undeclared;
        sort_variables(&mut variables, conventions.ranks_xyz_first);
        variables.dedup();
        let order = if conventions.prefers_lex {
            OrderSyntax::Lex
        } else {
            OrderSyntax::Grevlex
        };
        let undeclared = RingSyntax {
            variables,
            order,
            ..RingSyntax::default()
        };
        Self {
            dialect: context.dialect,
            statements,
            lexed,
            undeclared,
            highlights,
        }
    }

    fn has_variable_e(&self) -> bool {
        let declared = self
            .statements
            .iter()
            .filter_map(|statement| match &statement.body {
                Body::Ring(Ok(ring)) => Some(ring),
                _ => None,
            });
        let mut names = declared
            .chain([&self.undeclared])
            .flat_map(|ring| ring.variables.iter().chain(&ring.field.generators));
        names.any(|name| stem(name).trim_end_matches('_').eq_ignore_ascii_case("e"))
    }

    /// Finds the statement that a place lies in.
    pub fn statement_at(&self, place: Place) -> Option<usize> {
        let after = self
            .statements
            .partition_point(|statement| statement.place.from <= place.from);
        after
            .checked_sub(1)
            .filter(|&at| place.from < self.statements[at].place.to)
    }

    pub fn into_document(self, source: Source, dialect_line: Option<Place>) -> Document {
        let mut highlights = self.highlights;
        highlights.extend(
            self.lexed
                .comment_places
                .iter()
                .take(MAX_HIGHLIGHTS)
                .map(|&place| (place, Highlight::Comment)),
        );
        highlights.sort_by_key(|(place, _)| place.from);
        // The small digits of an exponent make several tokens at one place.
        highlights.dedup_by_key(|(place, _)| place.from);
        highlights.truncate(MAX_HIGHLIGHTS);
        Document {
            source,
            dialect: self.dialect.name,
            dialect_line,
            statements: self.statements,
            comments: self.lexed.comments,
            undeclared: self.undeclared,
            highlights,
        }
    }
}

/// Adds the colours of a sentence that has just been read.
fn highlight(
    sentence: &Sentence,
    is_expression: bool,
    context: Context,
    scope: &Scope,
    all: &mut Vec<(Place, Highlight)>,
) {
    for (at, token) in sentence
        .tokens
        .iter()
        .enumerate()
        .take(MAX_HIGHLIGHTS.saturating_sub(all.len()))
    {
        let is_called = matches!(sentence.mark(at + 1), Some('(' | '['));
        let kind = match &token.kind {
            Kind::Number(_) => Highlight::Number,
            Kind::Text(_) => Highlight::Text,
            Kind::Word(word) if scope.knows(word) => continue,
            Kind::Word(word) if is_among(word, KEYWORDS) && !(is_expression && is_called) => {
                Highlight::Keyword
            }
            Kind::Word(word)
                if (!is_expression && is_setting_word(word))
                    || is_among(word, context.dialect.orders) =>
            {
                Highlight::Setting
            }
            Kind::Word(_) if at == 1 && sentence.word(0) == Some("dialect") => Highlight::Setting,
            Kind::Word(word)
                if is_expression
                    && (is_called || word.len() > 2 || word == "gb")
                    && is_callable(word, context) =>
            {
                Highlight::Operation
            }
            _ => continue,
        };
        all.push((token.place, kind));
    }
}
