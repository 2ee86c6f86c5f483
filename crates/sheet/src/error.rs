//! Why a statement has no answer.

use crate::wire::ErrorCode;
use staircase_algebra as algebra;
use staircase_syntax::{self as syntax, ErrorKind, Fix, Place};

/// A message quotes at most this many characters of a value.
const LONGEST_QUOTATION: usize = 200;

/// An error says why a statement has no answer. It is one pointer wide, which keeps every `?` short
/// in the download.
#[derive(Clone, Debug)]
pub struct Error(Box<Particulars>);

#[derive(Clone, Debug)]
pub struct Particulars {
    pub code: ErrorCode,
    pub message: String,
    pub place: Option<Place>,
    pub out_of_time: bool,
    /// This definition would fix the error.
    pub offer: Option<Box<str>>,
    /// This edit is likely to correct it.
    pub fix: Option<Box<Fix>>,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    #[cold]
    pub fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        Self(Box::new(Particulars {
            code,
            message: message.into(),
            place: None,
            out_of_time: false,
            offer: None,
            fix: None,
        }))
    }

    pub fn name(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::Name, message)
    }

    /// Makes the error for an argument or operand of the wrong type.
    pub fn mismatch(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::Type, message)
    }

    pub fn math(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::Math, message)
    }

    pub fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::Limit, message)
    }

    pub fn unsupported(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::Unsupported, message)
    }

    pub fn offering(mut self, definition: String) -> Self {
        self.offer = Some(definition.into());
        self
    }

    /// Gives the error a place, unless it has a more exact one already.
    pub fn at(mut self, place: Place) -> Self {
        self.place.get_or_insert(place);
        self
    }
}

impl std::ops::Deref for Error {
    type Target = Particulars;

    fn deref(&self) -> &Particulars {
        &self.0
    }
}

impl std::ops::DerefMut for Error {
    fn deref_mut(&mut self) -> &mut Particulars {
        &mut self.0
    }
}

impl From<algebra::Error> for Error {
    #[inline(never)]
    fn from(error: algebra::Error) -> Self {
        let code = match error {
            algebra::Error::Math(_) => ErrorCode::Math,
            algebra::Error::Unsupported(_) => ErrorCode::Unsupported,
            algebra::Error::Mismatch(_) => ErrorCode::Type,
            algebra::Error::Parse { .. } => ErrorCode::Parse,
            _ => ErrorCode::Limit,
        };
        let mut converted = Self::new(code, error.to_string());
        converted.out_of_time = error == algebra::Error::Time;
        converted
    }
}

impl From<Error> for algebra::Error {
    fn from(error: Error) -> Self {
        match error.code {
            _ if error.out_of_time => Self::Time,
            ErrorCode::Limit => Self::limit(error.0.message),
            ErrorCode::Unsupported => Self::unsupported(error.0.message),
            _ => Self::math(error.0.message),
        }
    }
}

impl From<syntax::Error> for Error {
    fn from(error: syntax::Error) -> Self {
        let code = match error.kind {
            ErrorKind::Parse => ErrorCode::Parse,
            ErrorKind::Name => ErrorCode::Name,
            ErrorKind::Type => ErrorCode::Type,
            ErrorKind::Limit => ErrorCode::Limit,
            ErrorKind::Unsupported => ErrorCode::Unsupported,
        };
        let mut converted = Self::new(code, error.message);
        converted.place = error.place;
        converted.fix = error.fix;
        converted
    }
}

/// Cuts a text short enough for a message.
pub fn brief(text: String) -> String {
    match text.char_indices().nth(LONGEST_QUOTATION) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}
