//! Evaluating a call: its arguments, its ring, and then its operation.

use super::argument::Argument;
use super::call::Call;
use super::call_ring::handed_over;
use super::evaluator::Evaluator;
use super::operation::{Operation, Varieties};
use crate::error::Result;
use crate::object::{Object, common_ring};
use crate::show::{Answer, order_name, prose, ring_with_order, space_name};
use staircase_algebra::Ring;
use staircase_algebra::internal::{Caveats, FieldInternals};
use staircase_syntax::{self as syntax, CallRing, Handover, Kind, Others};

/// This tells how a call was made, beside its arguments.
#[derive(Clone, Copy, Default)]
struct Given {
    is_shown: bool,
    has_variety: bool,
}

fn has_variety(object: &Object) -> bool {
    match object {
        Object::List(_, items) => items.iter().any(has_variety),
        other => matches!(other, Object::Variety(_)),
    }
}

impl Evaluator<'_> {
    /// Evaluates a call. Unless `is_shown`, only the object of its answer will be used.
    pub fn call(&mut self, call: &syntax::Call, is_shown: bool) -> Result<Answer> {
        // The cosines and sines of a call around this one are no variables here.
        let outer_angles = std::mem::take(&mut self.angles);
        let outer_ring = self.ring.clone();
        if let Some(first) = outer_angles.first() {
            self.ring = outer_ring.restricted(&(0..first.cosine).collect::<Vec<_>>());
        }
        let answer = self.without_denominators(|evaluator| {
            let axes = evaluator.missing_axes(call);
            if !axes.is_empty() {
                evaluator.ring = evaluator.ring.extended(&axes);
            }
            (evaluator.angles, evaluator.ring) = evaluator.angles_of(call)?;
            evaluator.call_in_ring(call, is_shown)
        });
        self.ring = outer_ring;
        self.angles = outer_angles;
        answer
    }

    /// Lists the axes that a picture states and the ring lacks, such as the y of a graph.
    fn missing_axes<'c>(&self, call: &'c syntax::Call) -> Vec<&'c str> {
        let is_picture = call
            .signature
            .parameters
            .iter()
            .any(|own| own.kind == Kind::Drawable);
        let stated = call
            .ring
            .as_ref()
            .filter(|_| is_picture)
            .and_then(|ring| ring.variables.as_ref());
        let axes = stated.into_iter().flatten().map(String::as_str);
        axes.filter(|name| self.ring.index_of(name).is_none())
            .collect()
    }

    fn call_in_ring(&mut self, call: &syntax::Call, is_shown: bool) -> Result<Answer> {
        let operation = self.world.table.operation(call.signature);
        self.denominators.are_cleared = operation.clears_denominators;
        let mut objects = self.arguments(call)?;
        let given = Given {
            is_shown,
            has_variety: objects.iter().any(has_variety),
        };
        for object in &objects {
            self.require_numbers_of(object)?;
        }
        if let Some(reading) = operation.varieties.filter(|_| given.has_variety) {
            for object in &mut objects {
                *object = self.with_ideals_for_varieties(object, reading)?;
            }
        }
        self.check_angles(call, &objects)?;
        // A substitution takes values of the sheet's ring, whatever ring its target lives in.
        let ring = if call.signature.takes_values() {
            self.ring.clone()
        } else {
            common_ring(&self.ring, objects.iter())?
        };
        let denominators = std::mem::take(&mut self.denominators);
        if operation.clears_denominators {
            let cleared = self.cleared(&objects[0], denominators, &ring);
            objects[0] = cleared.map_err(|error| error.at(call.arguments[0][0].place))?;
        } else if !denominators.typed.is_empty() && !objects.iter().any(Object::has_fraction) {
            self.note("A denominator cancelled, so the points where it vanishes are not left out.");
        }
        if let Some(stated) = &call.ring {
            return self.call_in_stated_ring(call, stated, &objects, &ring, given);
        }
        if ring != self.ring {
            self.note(prose("Computed in {}, where the argument lives.", &[&ring]));
        }
        let mut answer = self.run(call, objects, &ring, given)?;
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

    /// Evaluates each argument once, in the order of the parameters.
    fn arguments(&mut self, call: &syntax::Call) -> Result<Vec<Object>> {
        let mut objects = Vec::new();
        for (parameter, given) in call.signature.parameters.iter().zip(&call.arguments) {
            for syntax::Argument { value, .. } in given {
                objects.push(match parameter.kind {
                    Kind::Question => Object::Question(self.question(value)?.into()),
                    Kind::Reply => Object::Reply(self.reply(value)?.into()),
                    _ => self.object(value)?,
                });
            }
        }
        Ok(objects)
    }

    /// Refuses an angle that also stands alone. Each argument of a plot has its own parameters.
    fn check_angles(&self, call: &syntax::Call, objects: &[Object]) -> Result<()> {
        if self.angles.is_empty() {
            Ok(())
        } else if call.signature.draws() {
            objects
                .iter()
                .try_for_each(|object| self.check_algebraic(object))
        } else {
            let with_kinds = call.signature.parameters.iter().zip(&call.arguments);
            let kinds =
                with_kinds.flat_map(|(parameter, given)| given.iter().map(|_| parameter.kind));
            let values = kinds
                .zip(objects)
                .filter(|(kind, _)| *kind != Kind::Variables);
            self.check_algebraic(&Object::List(
                '[',
                values.map(|(_, value)| value.clone()).collect(),
            ))
        }
    }

    fn with_ideals_for_varieties(&mut self, object: &Object, reading: Varieties) -> Result<Object> {
        match object {
            Object::Variety(ideal) => {
                self.require_numbers_of(object)?;
                let ideal = match reading {
                    Varieties::ByEquations => ideal.clone(),
                    Varieties::ByRadical => ideal.radical()?,
                };
                match self.ring.field().named_numbers() {
                    [] => Ok(Object::Ideal(ideal)),
                    _ => Object::Ideal(ideal).over_field(self.ring.field()),
                }
            }
            Object::List(bracket, items) => {
                let items = items
                    .iter()
                    .map(|item| self.with_ideals_for_varieties(item, reading));
                Ok(Object::List(*bracket, items.collect::<Result<_>>()?))
            }
            other => Ok(other.clone()),
        }
    }

    fn call_in_stated_ring(
        &mut self,
        call: &syntax::Call,
        stated: &CallRing,
        objects: &[Object],
        home: &Ring,
        given: Given,
    ) -> Result<Answer> {
        let ring = self
            .stated_ring(stated, objects, home)
            .map_err(|error| error.at(stated.place))?;
        let has_own_field = ring.field() != self.ring.field();
        if stated.others != Others::None
            && (has_own_field || (stated.handover != Handover::Unchanged && ring != self.ring))
        {
            let named = ring_with_order(&ring, stated.order.is_some());
            self.note(prose("Computed in {}.", &[&named]));
        }
        let (answer, caveats) = ring.field().record(|| {
            let moved = objects
                .iter()
                .map(|object| object.to_ring(&ring))
                .collect::<Result<_>>()?;
            self.run(call, moved, &ring, given)
        });
        // The sheet's field knows nothing of these parameters, so their assumptions go apart.
        self.assumed.extend_from_slice(&caveats.assumed);
        self.ring.field().replay(&Caveats {
            assumed: Vec::new(),
            ..caveats
        });
        let answer = answer?;
        if stated.handover == Handover::Unchanged {
            return Ok(answer);
        }
        if given.is_shown {
            self.stated_ring = Some(ring);
        }
        let is_ascending = stated.handover == Handover::Ascending;
        let (handed, _) = self
            .ring
            .field()
            .record(|| handed_over(&answer.object, &self.ring, is_ascending));
        Ok(answer.handing_over(handed?))
    }

    /// Runs the operation: once or, if the call is mapped, on each generator of its first argument.
    fn run(
        &mut self,
        call: &syntax::Call,
        mut objects: Vec<Object>,
        ring: &Ring,
        given: Given,
    ) -> Result<Answer> {
        if given.is_shown {
            self.subtitle = subtitle(self.world.table.operation(call.signature), ring);
        }
        if !call.is_mapped {
            return self.run_once(call, objects, ring, given);
        }
        let collection = objects[0].clone();
        let mut results = Vec::new();
        for generator in collection.polynomials(ring)? {
            ring.budget().check()?;
            // Every such operation takes the generator 0 to 0, though 0 has no leading term.
            let is_zero = generator.is_zero();
            objects[0] = Object::Polynomial(generator);
            results.push(if is_zero {
                objects[0].clone()
            } else {
                self.run_once(call, objects.clone(), ring, Given::default())?
                    .object
            });
        }
        let list = Object::list('[', results)?;
        Ok(if matches!(collection, Object::Ideal(_)) {
            list.ideal(ring)?.into()
        } else {
            list.into()
        })
    }

    fn run_once(
        &mut self,
        syntax: &syntax::Call,
        objects: Vec<Object>,
        ring: &Ring,
        given: Given,
    ) -> Result<Answer> {
        let signature = syntax.signature;
        let mut call = Call {
            ring: ring.clone(),
            sheet_ring: self.ring.clone(),
            ranges: Vec::new(),
            is_shown: given.is_shown,
            is_asked: self.is_secret,
            has_variety: given.has_variety,
            angles: self.angles.clone(),
            draw: syntax.draw.map(|draw| self.draw_for_item(draw)),
            signature,
            inputs: Default::default(),
            cache: self.world.cache,
            notes: Vec::new(),
            details: Vec::new(),
        };
        let mut objects = objects.into_iter();
        for (parameter, given) in signature.parameters.iter().zip(&syntax.arguments) {
            let with_objects = given.iter().zip(objects.by_ref());
            let arguments = with_objects.map(|(given, object)| Argument {
                name: given.name.as_deref(),
                object,
                place: given.place,
                syntax: Some(&given.value),
                ring: ring.clone(),
            });
            if parameter.kind == Kind::Range {
                call.ranges.extend(arguments);
            } else {
                call.inputs.push_back((parameter, arguments.collect()));
            }
        }
        let answer = (self.world.table.operation(signature).run)(&mut call)?;
        if !self.is_secret {
            for note in call.notes {
                self.note(note);
            }
        }
        self.details.extend(call.details);
        Ok(answer)
    }
}

/// Names the order or the space, where the answer of an operation depends on it.
fn subtitle(operation: &Operation, ring: &Ring) -> Option<String> {
    if operation.depends_on_order && ring.arity() > 1 {
        return Some(order_name(ring));
    }
    (operation.depends_on_space && ring.arity() > 0).then(|| format!("in {}", space_name(ring)))
}
