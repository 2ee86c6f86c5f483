//! Evaluating a whole statement, with the caveats that its answer carries.

use super::{Evaluator, Object, with_variables};
use crate::cache::{Cache, Kept};
use crate::fault::{Fault, Result};
use crate::read::{Expr, Form};
use crate::show::{self, Answer};
use crate::weight::wire_bytes;
use crate::wire::{Cell, Value};
use staircase_algebra::{Caveats, Ideal, Polynomial, Ring, Weigh, irreducible_factors};
use std::rc::Rc;

const MAX_ASSUMPTIONS_NAMED: usize = 40;

/// An evaluated statement.
pub struct Outcome {
    /// The parts of its cell that do not depend on where it stands.
    pub cell: Cell,
    pub parameters: Vec<String>,
    pub object: Object,
    /// The ring that was in force.
    home: Ring,
    /// These are the ideals in the object, to which later statements may attach bases.
    ideals: Vec<Ideal>,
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

/// Evaluates a statement. The caveats belong to its failure as much as to its outcome.
pub fn evaluate(
    parameters: &[String],
    expr: &Expr,
    ring: &Ring,
    bindings: &[(&str, Rc<Kept<Outcome>>)],
    cache: &Cache,
) -> (Result<Outcome>, Caveats) {
    let field = ring.field();
    let mut evaluator = Evaluator::new(&with_variables(ring, parameters), cache, bindings);
    let (answer, mut caveats) = field.record(|| match &expr.form {
        Form::Call(operation, arguments) => evaluator
            .call(operation, arguments, true)
            .map_err(|fault| fault.at(expr.place)),
        _ => evaluator.object(expr).map(Answer::from),
    });
    for (_, used) in bindings
        .iter()
        .filter(|(_, used)| used.home.field() == field)
    {
        for f in &used.caveats.assumed {
            if !caveats.assumed.contains(f) {
                caveats.assumed.push(f.clone());
            }
        }
    }
    // Writing the answer down assumes nothing that bears on it, but may run out of time.
    let (written, writing) = field.record(|| write(answer?, expr, evaluator, &caveats));
    caveats.cut_short = caveats.cut_short.or(writing.cut_short);
    let outcome = written.map(|(object, cell)| {
        let mut ideals = Vec::new();
        object.collect_ideals(&mut ideals);
        Outcome {
            cell,
            parameters: parameters.to_vec(),
            object,
            home: ring.clone(),
            ideals,
        }
    });
    (outcome, caveats)
}

/// Makes the cell of an answer, with a note for each caveat.
fn write(
    answer: Answer,
    expr: &Expr,
    mut evaluator: Evaluator,
    caveats: &Caveats,
) -> Result<(Object, Cell)> {
    let (object, mut cell) = answer.into_cell(&evaluator.ring)?;
    let is_only_typed = matches!(expr.form, Form::List(..)) && !caveats.is_probable();
    if let Some(Value::Ideal(ideal)) = &mut cell.value {
        ideal.proved = (!is_only_typed).then_some(!caveats.is_probable());
    }
    if caveats.is_probable() {
        evaluator.note("This result is probable, not proved: it rests on random choices, such as primes, that are very unlikely to mislead. groebner(I, certify = true) proves a basis.".into());
    }
    evaluator.notes.extend(assumption_note(&caveats.assumed));
    cell.input = show::input(expr).filter(|input| Some(input) != cell.latex.as_ref());
    cell.notes = Some(evaluator.notes);
    cell.details = Some(evaluator.details).filter(|details| !details.is_empty());
    Ok((object, cell))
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

impl Weigh for Outcome {
    fn bytes(&self) -> usize {
        self.object.bytes() + wire_bytes(&self.cell)
    }

    fn bytes_gained(&self) -> usize {
        self.ideals.bytes_gained()
    }
}
