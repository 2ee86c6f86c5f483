//! Evaluating a whole statement, with the caveats that its answer carries.

use super::evaluator::Evaluator;
use super::names::with_variables;
use super::numbers::notes_on_field;
use super::world::{Outcome, World};
use crate::error::Result;
use crate::object::Object;
use crate::show::{self, Answer, Blocks, Part, Prose, Show, prose};
use crate::wire::{Cell, Detail, Value};
use staircase_algebra::internal::{Caveats, FieldInternals, new_factors};
use staircase_algebra::{Order, Polynomial, Ring};
use staircase_syntax::{Expr, Form};

const MAX_ASSUMPTIONS_NAMED: usize = 40;

/// Evaluates a statement. The caveats belong to its failure as much as to its outcome.
///
/// The `parameters` are the x and y of `f(x, y) = ...`, which the ring may lack.
pub fn evaluate(
    parameters: &[String],
    expr: &Expr,
    ring: &Ring,
    world: World,
) -> (Result<Outcome>, Caveats) {
    let field = ring.field();
    let mut evaluator = Evaluator::new(&with_variables(ring, parameters), world);
    let (mut answer, mut caveats) = field.record(|| {
        loop {
            let answer = match &expr.form {
                Form::Call(call) => evaluator
                    .call(call, true)
                    .map_err(|error| error.at(expr.place)),
                _ => evaluator.object(expr).map(Answer::from),
            };
            match evaluator.larger_field.take() {
                Some(larger) => {
                    evaluator = Evaluator::new(&evaluator.ring.with_field(larger), world)
                }
                None => break answer,
            }
        }
    });
    let denominators = std::mem::take(&mut evaluator.denominators).into_all();
    let references = expr.references();
    let used = references
        .iter()
        .filter_map(|reference| world.outcomes.get(&reference.statement));
    let inherited = used
        .filter(|used| used.home.field() == field)
        .flat_map(|used| &used.caveats.assumed);
    for f in evaluator.assumed.iter().chain(inherited) {
        if !caveats.assumed.contains(f) {
            caveats.assumed.push(f.clone());
        }
    }
    let task = answer.as_mut().ok().and_then(|answer| answer.task.take());
    // Writing the answer down assumes nothing that bears on it, but may run out of time.
    let (written, writing) = field.record(|| write(answer?, expr, evaluator, &caveats));
    caveats.cut_short = caveats.cut_short.or(writing.cut_short);
    let outcome = written.map(|(object, cell)| {
        Outcome::new(cell, object.lowered(), task, ring.clone()).with_denominators(denominators)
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
    if let Form::Equation(sides) = &expr.form {
        let curve = curve_of(sides, &object, &mut evaluator);
        evaluator.details.extend(curve);
    }
    let is_mapped = matches!(&expr.form, Form::Call(call) if call.is_mapped);
    let is_only_typed =
        (matches!(expr.form, Form::List(..)) || is_mapped) && !caveats.is_probable();
    if let Some(Value::Ideal(ideal)) = &mut cell.value {
        ideal.proved = (!is_only_typed).then_some(!caveats.is_probable());
    }
    if caveats.is_probable() {
        evaluator.note(
            "This result is probable, not proved: it rests on random choices, such as \
             primes, that are very unlikely to mislead. \
             groebner(I, certify = true) proves a basis.",
        );
    }
    evaluator.notes.extend(notes_on_field(&evaluator.ring)?);
    evaluator.notes.extend(assumption_note(&caveats.assumed));
    // The input of an exercise could give its answer away.
    let is_exercise = matches!(cell.value, Some(Value::Exercise { .. }));
    cell.input =
        show::input(expr).filter(|input| Some(input) != cell.latex.as_ref() && !is_exercise);
    cell.ring = evaluator
        .stated_ring
        .map(|ring| show::ring_info(&ring, None));
    cell.subtitle = evaluator.subtitle;

    cell.details = Some(evaluator.details).filter(|details| !details.is_empty());
    Ok((object, show::with_notes(cell, evaluator.notes)))
}

/// Offers the picture of an equation that has just x and y.
fn curve_of(sides: &[Expr; 2], difference: &Object, evaluator: &mut Evaluator) -> Option<Detail> {
    let ring = evaluator.ring.clone();
    let axes = [ring.index_of("x")?, ring.index_of("y")?];
    let numerator = difference.fraction(&ring).ok()?.numerator().clone();
    if !axes.iter().all(|&axis| numerator.uses(axis)) {
        return None;
    }
    let plane = Ring::new(
        ring.field().clone(),
        vec!["x".into(), "y".into()],
        Order::GREVLEX,
    );
    let mut written = Vec::new();
    for side in sides {
        written.push(evaluator.object(side).ok()?.fraction(&plane).ok()?.text());
    }
    let mut blocks = Blocks::new(&ring);
    blocks.plot("", &plane, &[written.join(" = ")]);
    (!blocks.all.is_empty()).then(|| Detail {
        title: "Its curve".into(),
        open: true,
        blocks: blocks.all,
    })
}

fn assumption_note(assumed: &[Polynomial]) -> Option<Prose> {
    let mut factors: Vec<Prose> = Vec::new();
    let mut known: Vec<Polynomial> = Vec::new();
    for f in assumed {
        let mut found = vec![f.clone()];
        f.field().aside(0.1, &mut || {
            found = new_factors(f, known.iter().filter(|factor| factor.ring() == f.ring()))?;
            known.extend(found.iter().cloned());
            Ok(())
        });
        for factor in found.iter().map(Part::as_prose) {
            if !factors.contains(&factor) {
                factors.push(factor);
            }
        }
        if factors.len() > MAX_ASSUMPTIONS_NAMED {
            factors.push("and more".into());
            break;
        }
    }
    (!factors.is_empty()).then(|| prose("Assumed to be non-zero: {}.", &[&Prose::list(&factors)]))
}
