//! What an operation is given: its arguments, its ring, and places for notes and explanations.

use super::object::{Object, common_ring};
use super::{Argument, Evaluator};
use crate::cache::{Cache, Kept};
use crate::fault::{Fault, Result};
use crate::ops::Operation;
use crate::read::ArgumentSyntax;
use crate::show::{Answer, Blocks, Show};
use crate::wire::Detail;
use staircase_algebra::{Ideal, Polynomial, Ring, Weigh};
use staircase_algebra::{ideal::numbered_ring, limits::MAX_VARIABLES};
use std::{collections::VecDeque, rc::Rc};

/// An explanation that needs more time than this is left out.
const SECONDS_TO_EXPLAIN: f64 = 0.3;

pub struct Call<'a> {
    /// Where the arguments meet.
    pub ring: Ring,
    /// The ring in force at this line.
    pub sheet_ring: Ring,
    /// The arguments of the form `name = value`.
    pub named: Vec<Argument<'a>>,
    /// False inside another expression, where only the answer's object is used.
    pub is_shown: bool,
    operation: &'static Operation,
    positional: VecDeque<Argument<'a>>,
    taken: usize,
    cache: &'a Cache,
    notes: Vec<String>,
    details: Vec<Detail>,
}

impl Evaluator<'_> {
    pub(super) fn call(
        &mut self,
        operation: &'static Operation,
        syntax: &[ArgumentSyntax],
        is_shown: bool,
    ) -> Result<Answer> {
        let divisions = self.divisions;
        let objects = syntax
            .iter()
            .map(|argument| self.object(&argument.value))
            .collect::<Result<Vec<_>>>()?;
        if std::mem::replace(&mut self.divisions, divisions) > divisions
            && !objects.iter().any(Object::has_fraction)
        {
            self.note(
                "A denominator cancelled, so the points where it vanishes are not left out.".into(),
            );
        }
        let ring = if operation.substitutes {
            self.ring.clone()
        } else {
            common_ring(&self.ring, objects.iter())?
        };
        let (mut named, mut positional): (Vec<Argument>, _) = (Vec::new(), Vec::new());
        for (ArgumentSyntax { name, value, place }, object) in syntax.iter().zip(objects) {
            let argument = Argument {
                name: name.as_deref(),
                object,
                place: *place,
                syntax: Some(value),
                ring: ring.clone(),
            };
            match name {
                None => positional.push(argument),
                Some(name) if named.iter().any(|earlier| earlier.name == argument.name) => {
                    return Err(Fault::mismatch(format!("{name} is given twice.")).at(*place));
                }
                Some(name) if !operation.accepts(name) => {
                    return Err(Fault::mismatch(format!(
                        "{} takes no range.",
                        operation.signature()
                    ))
                    .at(*place));
                }
                Some(_) => named.push(argument),
            }
        }
        if ring != self.ring {
            self.note(format!(
                "Computed in {}, where the argument lives.",
                ring.text()
            ));
        }
        let (positional, sheet_ring) = (gathered(operation, positional)?.into(), self.ring.clone());
        let (notes, details, cache) = (Vec::new(), Vec::new(), self.cache);
        let mut call = Call {
            ring,
            sheet_ring,
            named,
            is_shown,
            operation,
            positional,
            taken: 0,
            cache,
            notes,
            details,
        };
        let mut answer = (operation.run)(&mut call)?;
        call.notes.into_iter().for_each(|note| self.note(note));
        self.details.extend(call.details);
        // Only an ideal remembers that it lives in fewer variables.
        if let Object::Polynomial(f) = &answer.object
            && f.ring()
                .names()
                .iter()
                .all(|name| self.ring.index_of(name).is_some())
            && answer.is_plain()
        {
            answer.object = answer.object.to_ring(&self.ring)?;
        }
        Ok(answer)
    }
}

/// Gathers surplus arguments into the list that the operation takes, as in `groebner(f, g)`.
fn gathered<'a>(
    operation: &Operation,
    mut arguments: Vec<Argument<'a>>,
) -> Result<Vec<Argument<'a>>> {
    let parameters = operation.positional();
    if arguments.len() <= parameters.len() || parameters.last() == Some(&"...") {
        return Ok(arguments);
    }
    let is_list = |parameter: &&str| parameter.starts_with(['F', 'G', 'H', 'I', 'J', '[']);
    let ends_bare = arguments
        .last()
        .is_some_and(|last| !last.object.is_collection());
    // In eliminate(f, g, t) the polynomial g is no variable and no coordinate.
    let is_equation = |item: &Argument| matches!(&item.object, Object::Polynomial(f) if f.len() > 1 && !f.is_constant());
    let suits = |last: usize| {
        !parameters[last].starts_with('[') || !is_equation(&arguments[arguments.len() - 2])
    };
    let last = parameters
        .len()
        .checked_sub(1)
        .filter(|&last| ends_bare && is_list(&parameters[last]) && suits(last));
    let Some(from) = last.or_else(|| parameters.iter().position(is_list)) else {
        let message = format!(
            "This is one argument too many for {}.",
            operation.signature()
        );
        return Err(Fault::mismatch(message).at(arguments[parameters.len()].place));
    };
    let items: Vec<Argument> = arguments
        .drain(from + 1..=from + arguments.len() - parameters.len())
        .collect();
    let first = &mut arguments[from];
    // Other systems write groebner(F, [x, y]), which must not be read as two more equations.
    if first.object.is_collection()
        && !parameters[from].starts_with('[')
        && items
            .iter()
            .all(|item| item.variables().is_ok_and(|found| !found.is_empty()))
    {
        let all: Vec<usize> = (0..first.ring.arity()).collect();
        if matches!(&items[..], [list] if list.object.is_collection() && list.variables().is_ok_and(|found| found == all))
        {
            return Ok(arguments);
        }
        let advice = "The variables and their order come from the ring line. To add a variable as an equation, put it in the list.";
        return Err(Fault::mismatch(advice).at(items[0].place));
    }
    first.place = items
        .iter()
        .fold(first.place, |place, item| place.through(item.place));
    first.object = Object::list(
        '[',
        [first.object.clone()]
            .into_iter()
            .chain(items.into_iter().map(|i| i.object))
            .collect(),
    )?;
    first.syntax = None;
    Ok(arguments)
}

impl<'a> Call<'a> {
    /// The next argument that has no name.
    pub fn argument(&mut self) -> Result<Argument<'a>> {
        self.taken += 1;
        self.positional.pop_front().ok_or_else(|| {
            let parameter = self
                .operation
                .positional()
                .get(self.taken - 1)
                .copied()
                .unwrap_or("an argument");
            Fault::mismatch(format!("{} needs {parameter}.", self.operation.signature()))
        })
    }

    /// The arguments that are left and have no name.
    pub fn rest(&mut self) -> Vec<Argument<'a>> {
        self.positional.drain(..).collect()
    }

    /// Undoes [`Call::argument`], for another operation to take it.
    pub fn put_back(&mut self, argument: Argument<'a>) {
        self.taken -= 1;
        self.positional.push_front(argument);
    }

    pub fn has_more(&self) -> bool {
        !self.positional.is_empty()
    }

    pub fn option(&self, name: &str) -> Option<&Argument<'a>> {
        self.named
            .iter()
            .find(|argument| argument.name == Some(name))
    }

    pub fn polynomial(&mut self) -> Result<Polynomial> {
        self.argument()?.polynomial()
    }

    pub fn polynomials(&mut self) -> Result<Vec<Polynomial>> {
        self.argument()?.polynomials()
    }

    pub fn ideal(&mut self) -> Result<Ideal> {
        self.argument()?.ideal()
    }

    /// The next argument as a variable. It may be left out where the polynomials use just one.
    pub fn variable_of(&mut self, polynomials: &[&Polynomial]) -> Result<usize> {
        let used: Vec<usize> = (0..self.ring.arity())
            .filter(|&x| polynomials.iter().any(|f| f.uses(x)))
            .collect();
        if let ([x], false) = (&used[..], self.has_more()) {
            Ok(*x)
        } else {
            self.argument()?.variable()
        }
    }

    /// A plain sentence under the answer.
    /// A sheet of points or matrices alone has no variables. It gets so many.
    pub fn supply_variables(&mut self, count: usize) {
        if self.ring.arity() == 0 {
            let numbered = || numbered_ring(&self.ring, "x", count.min(MAX_VARIABLES));
            self.ring = ["x", "y", "z"]
                .get(..count)
                .map_or_else(numbered, |names| self.ring.extended(names));
        }
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Adds a part that unfolds, if the answer is to be shown and the part is quick to make.
    pub fn explain(&mut self, title: &str, write: &dyn Fn(&mut Blocks) -> Result<()>) {
        self.detail(title, false, write);
    }

    /// The same, shown at once.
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

    /// Does work that later evaluations can reuse, with the same caveats as if they had done it themselves.
    ///
    /// The key must spell out all that the work depends on: the ring, and the serial of any other memo that it uses.
    pub fn memo<T: Weigh + 'static>(
        &self,
        key: String,
        compute: impl FnOnce() -> Result<T>,
    ) -> Result<Rc<Kept<T>>> {
        let field = self.ring.field();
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
