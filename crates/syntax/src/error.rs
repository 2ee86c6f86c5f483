//! Why a statement cannot be read.

use crate::limits::{MAX_COUNTER_VALUES, MAX_VARIABLE_LENGTH, MAX_VARIABLES};
use crate::place::Place;

/// An error names its cause, and has a place and a fix where those are known.
#[derive(Clone, Debug)]
pub struct Error {
    /// This tells what kind of thing is wrong.
    pub kind: ErrorKind,
    /// This names the cause and a way out, in whole sentences.
    pub message: String,
    /// This is the most exact place that is known.
    pub place: Option<Place>,
    /// An error has a fix where one correction is likely.
    pub fix: Option<Box<Fix>>,
}

/// These are the kinds of thing that can be wrong with text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    /// The text has no meaning.
    Parse,
    /// A word is unknown.
    Name,
    /// An argument is missing, surplus or of the wrong kind.
    Type,
    /// The text is past one of the limits.
    Limit,
    /// The text has a meaning that Staircase cannot honour.
    Unsupported,
}

/// A fix is an edit of the sheet that is likely to correct an error.
#[derive(Clone, Debug)]
pub struct Fix {
    /// These are the words on its button.
    pub label: String,
    /// This is the text to replace. It may lie outside the statement.
    pub place: Place,
    /// This is the text to put there.
    pub insert: String,
}

/// Reading gives a thing or an [`Error`].
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    #[cold]
    fn new(kind: ErrorKind, message: String) -> Self {
        Self {
            kind,
            message,
            place: None,
            fix: None,
        }
    }

    pub(crate) fn parse(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Parse, message.into())
    }

    pub(crate) fn name(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Name, message.into())
    }

    pub(crate) fn mismatch(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Type, message.into())
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, message.into())
    }

    pub(crate) fn unsupported(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Unsupported, message.into())
    }

    /// Gives the error for a ring that would be too large.
    pub fn too_many_variables() -> Self {
        Self::limit(format!(
            "A ring has at most {MAX_VARIABLES} variables, each of at most \
             {MAX_VARIABLE_LENGTH} letters."
        ))
    }

    /// Gives the error for a comprehension that would run too long.
    pub fn too_many_values() -> Self {
        Self::limit(format!(
            "The counters of a comprehension take at most {MAX_COUNTER_VALUES} values in all."
        ))
    }

    /// Gives the error for variables that follow a list of generators, as in `groebner(F, y, x)`.
    pub fn variables_come_from_ring() -> Self {
        Self::mismatch(
            "The variables and their order come from the ring line. \
             To add a variable as an equation, put it in the list.",
        )
    }

    /// Gives the error a place, unless it has a more exact one already.
    pub(crate) fn at(mut self, place: Place) -> Self {
        self.place.get_or_insert(place);
        self
    }

    pub(crate) fn fixed_by(mut self, label: &str, place: Place, insert: &str) -> Self {
        self.fix = Some(Box::new(Fix {
            label: label.into(),
            place,
            insert: insert.into(),
        }));
        self
    }
}
