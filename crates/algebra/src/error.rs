use alloc::{boxed::Box, string::String};
use core::fmt;

/// Why a computation has no answer.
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
}

pub type Result<T> = core::result::Result<T, Error>;

impl Error {
    #[cold]
    pub fn math(message: impl Into<String>) -> Self {
        Self::Math(message.into().into())
    }

    #[cold]
    pub fn limit(message: impl Into<String>) -> Self {
        Self::Limit(message.into().into())
    }

    #[cold]
    pub fn unsupported(message: impl Into<String>) -> Self {
        Self::Unsupported(message.into().into())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Math(message) | Self::Limit(message) | Self::Unsupported(message) => {
                out.write_str(message)
            }
            Self::Time => out.write_str("The time allowed ran out."),
        }
    }
}

impl core::error::Error for Error {}
