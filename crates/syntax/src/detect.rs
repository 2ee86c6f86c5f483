//! Choosing the dialect of a sheet.

use crate::dialect::{Dialect, Evidence};
use crate::dialects::DIALECTS;
use crate::document::{Body, Document, Statement};
use crate::error::Error;
use crate::lex::lex;
use crate::library::Library;
use crate::limits::{MAX_SHEET_CHARACTERS, MAX_STATEMENTS};
use crate::place::{Place, Source};
use crate::read::Reading;
use crate::spelling::edit_distance;
use crate::split::{Sentence, sentences};

/// Reading a long sheet in every dialect would be slow, so only this many are tried.
const MOST_TRIALS: usize = 4;

/// A witness is a sentence that only one system would write.
struct Witness {
    place: Place,
    dialect: &'static Dialect,
    evidence: Evidence,
}

/// Reads a sheet. What cannot be read is a statement with an error, so this never fails.
///
/// A first line `dialect NAME` fixes the dialect. Otherwise it is that of the first statement that
/// only one system would write. A statement that cannot be read does not count, so that a mistake
/// never changes what the other lines mean.
pub fn read(text: &str, library: &Library) -> Document {
    if text.chars().nth(MAX_SHEET_CHARACTERS).is_some() {
        let mut document = read("", library);
        let error = Error::limit(format!(
            "A sheet has at most {MAX_SHEET_CHARACTERS} characters."
        ));
        document.statements.push(Statement::unnamed(
            Place::default(),
            Body::Expression(Err(error)),
        ));
        return document;
    }
    let source = Source::new(text);
    let own = &DIALECTS[0];
    let mut sentences = sentences(
        &lex(&source, &own.conventions, true).tokens,
        &own.conventions,
        &source,
    );
    sentences.truncate(MAX_STATEMENTS);
    if let Some(first) = sentences.first().filter(|first| is_dialect_line(first)) {
        let (reading, line) = read_as_stated(first, &source, library);
        return reading.into_document(source, Some(line));
    }
    let witnesses = witnesses(&sentences);
    drop(sentences);
    let mut trials = Trials {
        source: &source,
        library,
        readings: Vec::new(),
    };
    let chosen = witnesses
        .iter()
        .find(|witness| trials.confirms(witness))
        .map_or(own, |witness| witness.dialect);
    let mut reading = trials.take(chosen);
    for witness in witnesses
        .iter()
        .filter(|witness| witness.dialect.name != chosen.name)
    {
        trials.remark_on(witness, &mut reading);
    }
    reading.into_document(source, None)
}

fn is_dialect_line(sentence: &Sentence) -> bool {
    let has_name = sentence.word(1).is_some() || sentence.tokens.len() == 1;
    sentence
        .word(0)
        .is_some_and(|word| word.eq_ignore_ascii_case("dialect"))
        && has_name
}

/// Reads a sheet in the dialect that its first line names. If that is unknown, every statement
/// fails.
fn read_as_stated(line: &Sentence, source: &Source, library: &Library) -> (Reading, Place) {
    let place = line.place();
    let name = line.word(1).unwrap_or_default().to_ascii_lowercase();
    if let Some(dialect) = DIALECTS
        .iter()
        .find(|dialect| dialect.name == name && line.tokens.len() == 2)
    {
        return (Reading::new(source, library, dialect, Some(place)), place);
    }
    let names: Vec<&str> = DIALECTS.iter().map(|dialect| dialect.name).collect();
    let mut error = Error::name(format!(
        "This line must name one dialect. They are {}.",
        names.join(", ")
    ));
    let distances = names
        .iter()
        .filter_map(|known| Some((edit_distance(&name, known, known.len() / 3)?, known)));
    if let Some((_, nearest)) = distances.min() {
        error = error.fixed_by(
            &format!("Use {nearest}"),
            place,
            &format!("dialect {nearest}"),
        );
    }
    let mut reading = Reading::new(source, library, &DIALECTS[0], Some(place));
    let spoiled = Error::name(format!(
        "The dialect on line {} has an error.",
        source.line(place)
    ));
    for statement in &mut reading.statements {
        *statement = Statement::unnamed(statement.place, Body::Expression(Err(spoiled.clone())));
    }
    reading
        .statements
        .insert(0, Statement::unnamed(place, Body::Expression(Err(error))));
    (reading, place)
}

/// Lists the witnesses of a sheet in the order in which they count.
fn witnesses(sentences: &[Sentence]) -> Vec<Witness> {
    let mut found = Vec::new();
    for sentence in sentences {
        let place = sentence.place();
        let all = DIALECTS.iter().map(|dialect| Witness {
            place,
            dialect,
            evidence: (dialect.evidence)(sentence),
        });
        found.extend(all.filter(|witness| witness.evidence != Evidence::None));
    }
    found.sort_by_key(|witness| witness.evidence == Evidence::Faint);
    found
}

/// The trials are the readings of a sheet that have been made so far.
struct Trials<'a> {
    source: &'a Source,
    library: &'a Library,
    readings: Vec<Reading>,
}

impl Trials<'_> {
    fn reading(&mut self, dialect: &'static Dialect) -> Option<&Reading> {
        let known = self
            .readings
            .iter()
            .position(|reading| reading.dialect.name == dialect.name);
        let is_short = self.source.characters.len() < MAX_SHEET_CHARACTERS / 100;
        if known.is_none() && (is_short || self.readings.len() < MOST_TRIALS) {
            self.readings
                .push(Reading::new(self.source, self.library, dialect, None));
            return self.readings.last();
        }
        self.readings.get(known?)
    }

    fn take(&mut self, dialect: &'static Dialect) -> Reading {
        match self
            .readings
            .iter()
            .position(|reading| reading.dialect.name == dialect.name)
        {
            Some(at) => self.readings.swap_remove(at),
            None => Reading::new(self.source, self.library, dialect, None),
        }
    }

    /// Tells whether a witness is a statement of its dialect. A ring line counts even if it fails.
    fn confirms(&mut self, witness: &Witness) -> bool {
        let Some(reading) = self.reading(witness.dialect) else {
            return false;
        };
        match reading
            .statement_at(witness.place)
            .map(|at| &reading.statements[at].body)
        {
            Some(Body::Ring(_) | Body::Field(_)) => true,
            Some(Body::Expression(Err(_))) => false,
            Some(Body::Expression(Ok(_))) | None => witness.evidence != Evidence::IfRing,
        }
    }

    /// Tells the reader of a statement that is written in another dialect than the sheet's.
    fn remark_on(&mut self, witness: &Witness, reading: &mut Reading) {
        if witness.evidence != Evidence::Sure || witness.dialect.is_own() {
            return;
        }
        let Some(at) = reading.statement_at(witness.place) else {
            return;
        };
        let sheet_title = reading.dialect.title;
        let Dialect { name, title, .. } = witness.dialect;
        let remark =
            format!("This is written as in {title}, but the sheet is read as {sheet_title}.");
        let statement = &mut reading.statements[at];
        let Body::Expression(Err(error)) = &mut statement.body else {
            statement.notes.push(remark);
            return;
        };
        let Some(trial) = self.reading(witness.dialect) else {
            return;
        };
        match trial
            .statement_at(witness.place)
            .and_then(|at| trial.statements[at].body.error())
        {
            // The writer is better served by the error in the dialect that was meant.
            Some(own_error) => *error = own_error.clone(),
            None => {
                error.message += &format!(" {remark}");
                *error = error.clone().fixed_by(
                    &format!("Read the sheet as {title}"),
                    Place::point(0),
                    &format!("dialect {name}\n"),
                );
            }
        }
    }
}
