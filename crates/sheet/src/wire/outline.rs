//! What a sheet holds, known before anything is evaluated.

use super::Span;
use serde::Serialize;

/// An outline tells how a sheet was read.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Outline {
    /// There is one statement for each cell to come, in order.
    pub statements: Vec<Passage>,
    /// These comments have a line to themselves. Their text lacks the comment mark.
    pub comments: Vec<Passage>,
    /// The sheet was read in the dialect of this name.
    pub dialect: &'static str,
    /// This is the place of a first line `dialect NAME`, which has no cell.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dialect_line: Option<Span>,
    /// These are all the dialects.
    pub dialects: Vec<DialectInfo>,
    /// These are the first tokens that an editor colours, in the order of the text.
    pub tokens: Vec<Token>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Passage {
    pub line: usize,
    pub span: Span,
    pub text: String,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct DialectInfo {
    /// This is the word after `dialect`.
    pub name: &'static str,
    /// This is the name as a menu has it.
    pub title: &'static str,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Token {
    pub kind: TokenKind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum TokenKind {
    Comment,
    Number,
    Keyword,
    Operation,
    /// This is the name of a field or an order.
    Setting,
    /// This is quoted text.
    Text,
}
