//! The table of operations, as completion and help see it.

use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct OperationHelp {
    pub name: &'static str,
    pub aliases: Vec<&'static str>,
    /// A call with its parameters named: `divide(f, F)`.
    pub signature: String,
    pub topic: &'static str,
    /// A sentence.
    pub help: &'static str,
    /// A whole sheet that runs.
    pub example: &'static str,
}
