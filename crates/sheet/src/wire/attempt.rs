//! A student's work on one statement. Sentences have LaTeX between dollar signs.

use super::{Typeset, Value};
use serde::{Deserialize, Serialize};

/// This asks where a student's moves have led, and may add one more.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct AttemptRequest {
    /// This is the text of the sheet.
    pub source: String,
    /// The statement's span starts here.
    pub at: usize,
    /// The student takes a run over after so many steps.
    pub step: usize,
    /// These are the moves so far, as the last reply listed them.
    pub moves: Vec<String>,
    /// This move is to be judged.
    pub play: Option<String>,
    /// This text is only to be typeset.
    pub preview: Option<String>,
    pub seconds: f64,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum AttemptReply {
    Practice(Box<Practice>),
    Exercise(Exercise),
    /// This is the text as it was read.
    Preview {
        latex: String,
    },
    /// The move could not be read or judged, and does not count. The message is plain text.
    Refusal {
        message: String,
    },
}

/// This is what is kept of an attempt, and what it is worth.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Progress {
    pub moves: Vec<String>,
    /// The work is finished and right, and no answer was shown.
    pub is_solved: bool,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Exercise {
    pub progress: Progress,
    /// These are the answers that were tried, the latest last.
    pub tries: Vec<Try>,
    /// This gives a right answer, once the student has asked for it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shown: Option<String>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Try {
    pub typed: String,
    pub latex: String,
    pub right: bool,
    pub sentence: String,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Practice {
    pub progress: Progress,
    /// So many moves can be taken back.
    pub made: usize,
    pub board: Board,
    /// There is a question until the run is finished.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub question: Option<Prompt>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub conclusion: Option<String>,
    /// This counts the help that was taken.
    pub summary: String,
    /// This answers the move that was played.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub feedback: Option<Feedback>,
}

/// This is the working so far. A division within Buchberger's algorithm has both runs.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Board {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub buchberger: Option<Working>,
    /// This pair is in play.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pair: Option<[usize; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub division: Option<Working>,
    /// This divisor is in play.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub divisor: Option<usize>,
    /// While the leading term is asked for, this is what is left, with its terms shuffled.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shuffled: Option<String>,
}

/// This is a run of a textbook algorithm, in the form that a cell has it.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Working {
    pub value: Value,
    pub typeset: Typeset,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Prompt {
    pub text: String,
    /// These are the polynomials that it is about, in LaTeX, for a screen that hides the working.
    pub about: Vec<String>,
    /// A polynomial may be typed.
    pub is_typed: bool,
    pub choices: Vec<Choice>,
    /// There is a hint once the student has asked for it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hint: Option<String>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Choice {
    pub label: String,
    /// This is the label as plain text.
    pub name: String,
    /// This is the move.
    pub reply: String,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Feedback {
    pub kind: FeedbackKind,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum FeedbackKind {
    Right,
    /// The move is a constant multiple of the right one, and the run goes on with it.
    Multiple,
    Wrong,
    /// The answer was shown.
    Told,
}
