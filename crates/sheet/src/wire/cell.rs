//! One statement and its answer.

use super::{Detail, Typeset, Value};
use serde::Serialize;

/// A span is a stretch of the sheet. It counts UTF-16 units from the start, as JavaScript does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Span {
    pub from: usize,
    pub to: usize,
}

/// A cell has a statement's answer (`text`, `latex` and `value`) or its `error`.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Cell {
    pub line: usize,
    pub span: Span,
    /// This is the ring in force, unless its line failed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ring: Option<RingInfo>,
    /// This is the name that the statement binds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name_latex: Option<String>,
    /// Where the statement is a call of an operation, this tells where its parts were typed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub call: Option<CallInfo>,
    /// This is a heading, such as "Division".
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    /// This is the order or the space that the answer depends on, as it would follow the title.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub subtitle: Option<String>,
    /// This is the input as it was read, in LaTeX, where that differs from `latex`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub input: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub latex: Option<String>,
    /// This is present where `text` and `latex` leave something out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub abridged: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub typeset: Option<Typeset>,
    /// These are plain sentences about the answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub notes: Option<Vec<String>>,
    /// These are the same notes with LaTeX between dollar signs, where any has mathematics.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub typeset_notes: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub details: Option<Vec<Detail>>,
    /// Where an exercise was drawn at random, this edit of the sheet draws another.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub another: Option<Fix>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<CellError>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct RingInfo {
    /// This is a line that sets this ring: `ring QQ[x,y] lex`.
    pub declaration: String,
    /// This is the field as the ring line writes it: `QQ`, `GF(7)`, `QQ(a,b)`, `QQ(w : w^2 + w +
    /// 1)`.
    pub field: String,
    pub variables: Vec<String>,
    pub variables_latex: Vec<String>,
    /// This is the order as the ring line writes it: `lex`, `weights(2,3)`.
    pub order: String,
    pub latex: String,
    /// This is the ring in LaTeX, without its order.
    pub symbol: String,
    /// This is the R of `R.<x,y> = QQ[]`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// This is the place of the ring line, where the sheet has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub declared_at: Option<Span>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct CallInfo {
    /// This is the operation's own name, whichever alias was typed.
    pub operation: String,
    pub arguments: Vec<ArgumentInfo>,
    /// This is the whole call as it was typed.
    pub span: Span,
    /// The call has the form `name(arguments)`, so its arguments can be rewritten alone.
    pub is_plain: bool,
    /// Where the call draws, this is the operation that takes a window for the same picture.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub drawn_by: Option<&'static str>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct ArgumentInfo {
    /// This is the whole argument, with its `name =` if it has one.
    pub span: Span,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// These are the items, where the argument is written out as a list or an ideal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub items: Option<Vec<Span>>,
    /// This is the name of the parameter that the argument went to.
    pub parameter: &'static str,
    /// This is the option that it sets, or the variable whose range it gives.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub option: Option<String>,
    /// This is the argument without its `name =`.
    pub value: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum ErrorCode {
    Parse,
    Name,
    Type,
    Math,
    Limit,
    Unsupported,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct CellError {
    pub code: ErrorCode,
    pub message: String,
    /// This is the line of the error. In a continued statement it may come after the cell's line.
    pub line: usize,
    /// This counts characters, from 1.
    pub column: usize,
    pub span: Span,
    /// This is present where more time might bring an answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub out_of_time: Option<bool>,
    /// This definition would fix the error. It goes just below the ring line, or else at the top.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offer: Option<String>,
    /// This edit of the sheet is likely to correct the error.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fix: Option<Fix>,
}

/// A fix replaces a stretch of the sheet, which may lie outside the statement.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Fix {
    /// These are the words on its button.
    pub label: String,
    pub span: Span,
    pub insert: String,
}
