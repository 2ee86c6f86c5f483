//! The table of operations, as completion and help see it.

use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct OperationHelp {
    pub name: &'static str,
    pub aliases: Vec<&'static str>,
    /// This is a call with its parameters named: `divide(f, F)`.
    pub signature: String,
    pub topic: &'static str,
    /// This sentence says what the operation gives.
    pub help: &'static str,
    /// This is a whole sheet that runs.
    pub example: &'static str,
    /// This section of CLO explains it, such as `2.6`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub section: Option<&'static str>,
}
