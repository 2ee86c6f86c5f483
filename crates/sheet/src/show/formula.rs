//! A piece of LaTeX that knows whether it leaves something out.

use std::fmt::{self, Display, Formatter};
use std::ops::AddAssign;

/// A formula built from abridged parts is abridged too, as long as it is built with [`tex!`] or
/// `+=`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Latex {
    pub source: String,
    pub is_abridged: bool,
}

/// Works like `format!`, but gives a [`Latex`]. Every part must be an argument: none can be named
/// in the template.
macro_rules! tex {
    ($template:literal $(, $part:expr)* $(,)?) => {{
        let mut is_abridged = false;
        let source = format!(
            concat!($template)
            $(, {
                let part = $crate::show::Latex::from($part);
                is_abridged |= part.is_abridged;
                part
            })*
        );
        $crate::show::Latex { source, is_abridged }
    }};
}
pub(crate) use tex;

impl From<String> for Latex {
    fn from(source: String) -> Self {
        Self {
            source,
            is_abridged: false,
        }
    }
}

impl From<&str> for Latex {
    fn from(source: &str) -> Self {
        source.to_string().into()
    }
}

impl From<&Latex> for Latex {
    fn from(latex: &Latex) -> Self {
        latex.clone()
    }
}

impl<T: Into<Latex>> AddAssign<T> for Latex {
    fn add_assign(&mut self, part: T) {
        let part = part.into();
        self.source += &part.source;
        self.is_abridged |= part.is_abridged;
    }
}

impl Display for Latex {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str(&self.source)
    }
}
