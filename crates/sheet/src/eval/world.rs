//! What a statement can see: the operations, the cache and the values of earlier statements.

use super::operation::Table;
use crate::cache::{Cache, Kept};
use crate::error::{Error, Result};
use crate::object::{Object, Task};
use crate::weight::wire_bytes;
use crate::wire::Cell;
use staircase_algebra::internal::Weigh;
use staircase_algebra::{Ideal, Polynomial, Ring};
use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Clone, Copy)]
pub struct World<'a> {
    pub table: &'static Table,
    pub cache: &'a Cache,
    /// These are the outcomes of earlier statements, by their indices. A failed one has none.
    pub outcomes: &'a BTreeMap<usize, Rc<Kept<Outcome>>>,
}

/// An outcome is an evaluated statement.
pub struct Outcome {
    /// These are the parts of its cell that do not depend on where it stands.
    pub cell: Cell,
    pub object: Object,
    /// This is what a student is to find, where the object alone does not say.
    pub task: Option<Task>,
    /// This ring was in force.
    pub home: Ring,
    /// The statement divided by these, outside any call.
    pub denominators: Vec<Polynomial>,
    /// These are the ideals in the object, to which later statements may attach bases.
    ideals: Vec<Ideal>,
}

impl Outcome {
    pub(super) fn new(cell: Cell, object: Object, task: Option<Task>, home: Ring) -> Self {
        let mut ideals = Vec::new();
        object.collect_ideals(&mut ideals);
        ideals.extend(task.as_ref().and_then(Task::ideal).cloned());
        Self {
            cell,
            object,
            task,
            home,
            denominators: Vec::new(),
            ideals,
        }
    }

    pub(super) fn with_denominators(self, denominators: Vec<Polynomial>) -> Self {
        Self {
            denominators,
            ..self
        }
    }

    /// Gives the value, or one item of it, under a later ring line.
    ///
    /// A value with variables of its own stays as it is.
    pub(super) fn object_in(&self, ring: &Ring, name: &str, item: Option<usize>) -> Result<Object> {
        moved(self.part(name, item)?, &self.home, ring, name)
    }

    /// Does the same where the field of `ring` has numbers such as √2, those of the value among them.
    pub(super) fn object_over_numbers(
        &self,
        ring: &Ring,
        name: &str,
        item: Option<usize>,
    ) -> Result<Object> {
        let object = self.part(name, item)?;
        if !self.home.field().is_rationals() {
            return moved(object, &self.home, ring, name);
        }
        let home = self.home.with_field(ring.field().clone());
        moved(object.over_field(ring.field())?, &home, ring, name)
    }

    fn part(&self, name: &str, item: Option<usize>) -> Result<Object> {
        let Some(item) = item else {
            return Ok(self.object.clone());
        };
        let missing = || Error::math(format!("{name} has no value: its list is too short."));
        self.object.items()?.get(item).cloned().ok_or_else(missing)
    }
}

/// Moves a value from the ring that was in force at its statement to another.
fn moved(object: Object, home: &Ring, ring: &Ring, name: &str) -> Result<Object> {
    let had_own_variables = object.foreign_variable(home).is_some();
    if ring == home && !had_own_variables {
        return Ok(object);
    }
    match object.foreign_variable(ring) {
        None => object.to_ring(ring),
        Some(_) if had_own_variables && ring.field() == home.field() => Ok(object),
        Some(variable) => Err(Error::name(format!(
            "{name} uses {variable}, which this ring lacks."
        ))),
    }
}

impl Weigh for Outcome {
    fn bytes(&self) -> usize {
        self.object.bytes()
            + self.denominators.bytes()
            + wire_bytes(&self.cell)
            + self.task.as_ref().map_or(0, Weigh::bytes)
    }

    fn bytes_gained(&self) -> usize {
        self.ideals.bytes_gained()
    }
}
