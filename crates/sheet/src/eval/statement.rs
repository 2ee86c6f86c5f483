//! Evaluating a whole statement, with the caveats that its answer carries.

use super::{Evaluator, Object, with_variables};
use crate::cache::Cache;
use crate::fault::{Fault, Result};
use crate::read::{Expr, Form};
use crate::show::{self, Answer};
use crate::wire::{Cell, Value};
use staircase_algebra::{Polynomial, Ring, irreducible_factors};
use std::rc::Rc;

const MAX_ASSUMPTIONS_NAMED: usize = 40;

/// An evaluated statement.
pub struct Outcome {
    /// Stands for it in the keys of the results that use it.
    pub serial: u64,
    /// The parts of its cell that do not depend on where it stands.
    pub cell: Cell,
    pub parameters: Vec<String>,
    pub bytes: usize,
    pub object: Object,
    /// The ring that was in force.
    home: Ring,
    unproved: bool,
    assumed: Vec<Polynomial>,
}

impl Outcome {
    /// The value under a later ring line. One with variables of its own stays as it is.
    pub(super) fn object_in(&self, ring: &Ring, name: &str) -> Result<Object> {
        let had_own_variables = || self.object.foreign_variable(&self.home).is_some();
        if *ring == self.home && !had_own_variables() {
            return Ok(self.object.clone());
        }
        match self.object.foreign_variable(ring) {
            None => self.object.to_ring(ring),
            Some(_) if had_own_variables() && ring.field() == self.home.field() => {
                Ok(self.object.clone())
            }
            Some(variable) => Err(Fault::name(format!(
                "{name} uses {variable}, which this ring lacks."
            ))),
        }
    }
}

pub fn evaluate(
    parameters: &[String],
    expr: &Expr,
    ring: &Ring,
    bindings: &[(&str, Rc<Outcome>)],
    cache: &Cache,
) -> Result<Outcome> {
    let (field, budget) = (ring.field(), ring.budget());
    let _earlier = (field.take_assumptions(), budget.take_unproved());
    let mut evaluator = Evaluator::new(&with_variables(ring, parameters), cache, bindings);
    let answer = match &expr.form {
        Form::Call(operation, arguments) => evaluator
            .call(operation, arguments, true)
            .map_err(|f| f.at(expr.place))?,
        _ => Answer::from(evaluator.object(expr)?),
    };
    let unproved = budget.take_unproved() || bindings.iter().any(|(_, used)| used.unproved);
    let mut assumed = field.take_assumptions();
    for (_, used) in bindings
        .iter()
        .filter(|(_, used)| used.home.field() == field)
    {
        assumed.extend(
            used.assumed
                .iter()
                .filter(|f| !assumed.contains(f))
                .cloned()
                .collect::<Vec<_>>(),
        );
    }
    let (object, mut cell) = answer.into_cell(&evaluator.ring)?;
    if let Some(Value::Ideal(ideal)) = &mut cell.value {
        ideal.proved =
            Some(!unproved).filter(|proved| !proved || !matches!(expr.form, Form::List(..)));
    }
    if unproved {
        evaluator.note("This result is probable, not proved: it rests on random choices, such as primes, that are very unlikely to mislead. groebner(I, certify = true) proves a basis.".into());
    }
    evaluator.notes.extend(assumption_note(&assumed));
    cell.input = show::input(expr).filter(|input| Some(input) != cell.latex.as_ref());
    cell.notes = Some(evaluator.notes);
    cell.details = Some(evaluator.details).filter(|details| !details.is_empty());
    let bytes = weight(&object, &cell);
    let (serial, parameters, home) = (cache.serial(), parameters.to_vec(), ring.clone());
    Ok(Outcome {
        serial,
        cell,
        parameters,
        bytes,
        object,
        home,
        unproved,
        assumed,
    })
}

fn assumption_note(assumed: &[Polynomial]) -> Option<String> {
    let mut factors: Vec<String> = Vec::new();
    for f in assumed {
        let mut found = vec![f.clone()];
        f.field().aside(0.1, &mut || {
            irreducible_factors(f).map(|irreducible| found = irreducible)
        });
        for factor in found.iter().map(|factor| show::brief(factor.to_string())) {
            if !factors.contains(&factor) {
                factors.push(factor);
            }
        }
        if factors.len() > MAX_ASSUMPTIONS_NAMED {
            factors.push("and more".into());
            break;
        }
    }
    (!factors.is_empty()).then(|| format!("Assumed to be non-zero: {}.", factors.join(", ")))
}

/// Roughly the memory that an outcome holds.
fn weight(object: &Object, cell: &Cell) -> usize {
    let mut bytes = cell.text.as_ref().map_or(0, String::len) * 4;
    object
        .visit(&mut |f| bytes += f.len() * (100 + 4 * f.ring().arity() + f.coefficient_bits() / 2));
    bytes + cell.value.as_ref().map_or(0, Value::steps_weight)
}
