//! Finding the statement that a student is working on.

use super::{Session, Sheet, describe};
use crate::error::{Error, Result};
use crate::practice;
use crate::wire::{AttemptReply, AttemptRequest};
use staircase_syntax::{Body, Expr};
use std::collections::BTreeSet;

impl Session {
    /// Judges a student's moves on an exercise, a division or a run of Buchberger's algorithm.
    #[doc(hidden)]
    pub fn attempt(&self, request: &AttemptRequest) -> AttemptReply {
        let reply = self.open(&request.source).attempt(request);
        reply.unwrap_or_else(|error| AttemptReply::Refusal {
            message: if error.out_of_time {
                "That takes too long to judge.".into()
            } else {
                error.message.clone()
            },
        })
    }
}

impl Sheet {
    fn attempt(mut self, request: &AttemptRequest) -> Result<AttemptReply> {
        let source = &self.document.source;
        let mut statements = self.document.statements.iter();
        let target =
            statements.position(|own| describe::span(source, own.place).from == request.at);
        let nothing = || Error::mismatch("There is nothing to answer here.");
        let target = target.ok_or_else(nothing)?;
        for index in self.needed_for(target) {
            self.next = index;
            if let Some(error) = self.next_cell(request.seconds).and_then(|cell| cell.error)
                && index == target
            {
                return Err(Error::new(error.code, error.message));
            }
        }
        let outcome = self.outcomes.get(&target).ok_or_else(nothing)?;
        self.budget.start(request.seconds);
        practice::attempt(outcome, self.world(), request)?.ok_or_else(nothing)
    }

    /// Lists the statements that one depends on. Others may be slow, and cannot change its value.
    fn needed_for(&self, target: usize) -> BTreeSet<usize> {
        let mut needed = BTreeSet::from([target]);
        for (index, statement) in self.document.statements[..=target].iter().enumerate().rev() {
            let expressions: Vec<&Expr> = match &statement.body {
                Body::Expression(_) if !needed.contains(&index) => continue,
                Body::Expression(expr) => expr.iter().collect(),
                Body::Ring(ring) => ring
                    .iter()
                    .flat_map(|ring| ring.field.expressions())
                    .collect(),
                Body::Field(field) => field.iter().flat_map(|field| field.expressions()).collect(),
            };
            needed.insert(index);
            let references = expressions.into_iter().flat_map(Expr::references);
            needed.extend(references.map(|reference| reference.statement));
        }
        &needed - &self.silent
    }
}
