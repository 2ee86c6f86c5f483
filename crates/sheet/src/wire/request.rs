//! What the engine is asked, and the replies that have no other home.

use super::Cell;
use serde::{Deserialize, Serialize};

/// This asks for all the cells of a sheet.
#[derive(Clone, Debug, Deserialize)]
pub struct RunRequest {
    /// This is the text of the sheet.
    pub source: String,
    /// Each statement may take this long.
    #[serde(default = "default_seconds")]
    pub seconds: f64,
}

fn default_seconds() -> f64 {
    60.0
}

/// This answers a [`RunRequest`].
#[derive(Clone, Debug, Serialize)]
pub struct RunReply {
    /// There is one cell for each statement, in order.
    pub cells: Vec<Cell>,
    /// The sheet was read in this dialect.
    pub dialect: &'static str,
}

/// This asks the engine to read a sheet. The reply is its `Outline`.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct OpenRequest {
    /// This is the text of the sheet.
    pub source: String,
}

/// This asks for the next `Cell` of the open sheet.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct NextRequest {
    /// The statement may take this long.
    pub seconds: f64,
    /// With this, the statement is not evaluated, and fails for the reason given.
    pub skip: Option<String>,
}

/// This asks for a sheet as a script for another system.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ExportRequest {
    /// This is the text of the sheet.
    pub source: String,
    /// This is a name such as `singular`.
    pub system: String,
}

/// This answers an `ExportRequest`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum ExportReply {
    /// This is the script.
    Script(String),
    /// This says why there is no script.
    Refusal(String),
}
