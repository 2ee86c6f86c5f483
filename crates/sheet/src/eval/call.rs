//! What an operation is given besides its arguments: a ring, and places for notes and explanations.

use super::argument::{Argument, Variable};
use crate::cache::{Cache, Kept};
use crate::error::{Error, Result};
use crate::show::{Blocks, Prose};
use crate::wire::Detail;
use staircase_algebra::internal::{Angle, FieldInternals, Weigh, ideal::numbered_ring};
use staircase_algebra::{Polynomial, Ring, limits::MAX_VARIABLES};
use staircase_syntax::{Draw, Parameter, Signature};
use std::{collections::VecDeque, rc::Rc};

/// An explanation that needs more time than this is left out.
const SECONDS_TO_EXPLAIN: f64 = 0.3;

pub struct Call<'a> {
    /// The arguments meet in this ring.
    pub ring: Ring,
    /// This ring is in force at the line.
    pub sheet_ring: Ring,
    /// These are the ranges of a picture, each with the name of its variable.
    pub ranges: Vec<Argument<'a>>,
    /// This is false inside another expression, where only the answer's object is used.
    pub is_shown: bool,
    /// The call is part of a question, so its answer needs a task.
    pub is_asked: bool,
    /// An argument was given as a variety, though the function may receive its ideal.
    pub has_variety: bool,
    /// These parameters occur as angles. The ring has variables for their cosines and sines.
    pub angles: Vec<Angle>,
    /// A random operation takes its choices from this.
    pub draw: Option<Draw>,
    pub(super) signature: &'static Signature,
    /// These arguments wait to be handed to the operation's function.
    pub(super) inputs: VecDeque<(&'static Parameter, Vec<Argument<'a>>)>,
    pub(super) cache: &'a Cache,
    pub(super) notes: Vec<Prose>,
    pub(super) details: Vec<Detail>,
}

impl Call<'_> {
    /// Gives the variable that was named or, where the polynomials have just one, that one.
    pub fn variable_of(
        &self,
        named: Option<Variable>,
        polynomials: &[&Polynomial],
    ) -> Result<usize> {
        let used: Vec<usize> = (0..self.ring.arity())
            .filter(|&x| polynomials.iter().any(|f| f.uses(x)))
            .collect();
        match (named, &used[..]) {
            (Some(Variable(x)), _) | (None, &[x]) => Ok(x),
            _ => Err(self.needs("x")),
        }
    }

    /// Gives the error for a parameter that cannot be left out here.
    pub fn needs(&self, parameter: &str) -> Error {
        Error::mismatch(format!("{} needs {parameter}.", self.signature))
    }

    /// Gives so many variables to a sheet that has none, as one of points or matrices alone.
    pub fn supply_variables(&mut self, count: usize) {
        if self.ring.arity() == 0 {
            let numbered = || numbered_ring(&self.ring, "x", count.min(MAX_VARIABLES));
            self.ring = ["x", "y", "z"]
                .get(..count)
                .map_or_else(numbered, |names| self.ring.extended(names));
        }
    }

    /// Adds a sentence under the answer.
    pub fn note(&mut self, note: impl Into<Prose>) {
        self.notes.push(note.into());
    }

    /// Adds a part that unfolds, if the answer is to be shown and the part is quick to make.
    pub fn explain(&mut self, title: &str, write: &dyn Fn(&mut Blocks) -> Result<()>) {
        self.detail(title, false, write);
    }

    /// Adds a part that is shown at once, on the same conditions.
    pub fn illustrate(&mut self, title: &str, write: &dyn Fn(&mut Blocks) -> Result<()>) {
        self.detail(title, true, write);
    }

    fn detail(&mut self, title: &str, open: bool, write: &dyn Fn(&mut Blocks) -> Result<()>) {
        let mut blocks = Blocks::new(&self.sheet_ring);
        if self.is_shown
            && self
                .ring
                .field()
                .aside(SECONDS_TO_EXPLAIN, &mut || Ok(write(&mut blocks)?))
            && !blocks.all.is_empty()
        {
            self.details.push(Detail {
                title: title.into(),
                open,
                blocks: blocks.all,
            });
        }
    }

    /// Does work that later evaluations can reuse, with the same caveats as if they had done it
    /// themselves.
    ///
    /// The key must spell out all that the work depends on: the ring, and the serial of any other
    /// memo that it uses.
    pub fn memo<T: Weigh + 'static>(
        &self,
        key: String,
        compute: impl FnOnce() -> Result<T>,
    ) -> Result<Rc<Kept<T>>> {
        let field = self.ring.field();
        // A letter such as α stands for another number in each statement.
        let numbers = field.named_numbers().iter();
        let key = numbers.fold(key, |key, own| {
            format!("{key} {} {}", own.name.power(1), own.value)
        });
        let kept = match self.cache.get(&key, field.budget().seconds_left()) {
            Some(known) => known,
            None => {
                let (value, caveats) = field.record(compute);
                self.cache.keep(key, value?, caveats)
            }
        };
        field.replay(&kept.caveats);
        Ok(kept)
    }
}
