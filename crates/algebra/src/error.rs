//! The one error type of the crate.

use alloc::{boxed::Box, string::String};
use core::fmt;

/// The reason why a computation has no answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// There is no such thing, as with the inverse of zero.
    Math(Box<str>),
    /// The answer, or something on the way to it, is too large.
    Limit(Box<str>),
    /// The method is not valid for this input.
    Unsupported(Box<str>),
    /// The budget's time ran out.
    Time,
    /// Polynomials or ideals of different rings met in one operation.
    Mismatch(Box<str>),
    /// A text is not a ring, or not a polynomial of the ring.
    Parse {
        /// The text goes wrong at this offset, in bytes from 0.
        position: usize,
        /// This sentence says what is wrong there.
        message: Box<str>,
    },
}

/// This is the outcome of anything that can fail with an [`Error`].
pub type Result<T> = core::result::Result<T, Error>;

impl Error {
    /// Makes an [`Error::Math`].
    #[cold]
    pub fn math(message: impl Into<String>) -> Self {
        Self::Math(message.into().into())
    }

    /// Makes an [`Error::Limit`].
    #[cold]
    pub fn limit(message: impl Into<String>) -> Self {
        Self::Limit(message.into().into())
    }

    /// Makes an [`Error::Unsupported`].
    #[cold]
    pub fn unsupported(message: impl Into<String>) -> Self {
        Self::Unsupported(message.into().into())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Math(message)
            | Self::Limit(message)
            | Self::Unsupported(message)
            | Self::Mismatch(message) => out.write_str(message),
            Self::Parse { position, message } => write!(out, "At byte {position}: {message}"),
            Self::Time => out.write_str("The time allowed ran out."),
        }
    }
}

impl core::error::Error for Error {}
