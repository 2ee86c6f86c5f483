//! Keeping the steps of a run within the limits.

use super::{Blocks, Show};
use crate::error::{Error, Result};
use crate::limits::{MAX_STEP_BYTES, MAX_STEPS};
use crate::wire::TraceStep;
use staircase_algebra::{Polynomial, Ring};

/// A log counts the steps of a run and their text.
pub struct StepLog {
    steps: usize,
    bytes: usize,
    /// This operation gives the answer without steps.
    instead: &'static str,
}

impl StepLog {
    pub fn new(instead: &'static str) -> Self {
        Self {
            steps: 0,
            bytes: 0,
            instead,
        }
    }

    pub fn write(&mut self, f: &Polynomial) -> String {
        let text = f.text();
        self.bytes += text.len();
        text
    }

    /// Makes a step that is told in prose and blocks.
    pub fn step(
        &mut self,
        ring: &Ring,
        summary: String,
        write: &dyn Fn(&mut Blocks) -> Result<()>,
    ) -> Result<TraceStep> {
        let mut blocks = Blocks::new(ring);
        write(&mut blocks)?;
        let step = TraceStep {
            summary,
            blocks: blocks.all,
        };
        ring.budget().spend(step.bytes())?;
        self.count(step.bytes())?;
        Ok(step)
    }

    pub fn count(&mut self, more_bytes: usize) -> Result<()> {
        self.steps += 1;
        self.bytes += more_bytes;
        if self.steps <= MAX_STEPS && self.bytes <= MAX_STEP_BYTES {
            return Ok(());
        }
        let megabytes = MAX_STEP_BYTES / 1_000_000;
        let instead = self.instead;
        Err(Error::limit(format!(
            "This run passes {MAX_STEPS} steps or {megabytes} MB of them. \
             {instead} gives the answer without steps."
        )))
    }
}
