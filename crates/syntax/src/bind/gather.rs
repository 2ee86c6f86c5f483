//! Gathering surplus arguments into the list that an operation takes, as in `groebner(f, g)`.

use super::{Binder, equations};
use crate::error::{Error, Result};
use crate::signature::{Kind, Parameter, Role};
use crate::tree::{Argument, Bracket, CallRing, Expr, Form, Handover, Others, Sort};

impl Binder<'_> {
    /// Leaves at most one positional argument for each positional parameter.
    pub(super) fn gather(&mut self) -> Result<()> {
        let mut parameters: Vec<&Parameter> = self
            .signature
            .parameters
            .iter()
            .filter(|parameter| parameter.is_positional())
            .collect();
        let is_open_ended = parameters
            .iter()
            .any(|parameter| matches!(parameter.role, Role::Repeated(_)));
        // In `standard_monomials(f, g)` the polynomial g is a generator, and no degree.
        let ends_in_number = self
            .positional
            .last()
            .is_some_and(|last| last.value.sort() == Sort::Number);
        if let [first, last] = parameters[..]
            && first.kind.holds_generators()
            && last.role == Role::Optional
            && matches!(last.kind, Kind::Whole(..))
            && !ends_in_number
        {
            parameters.pop();
        }
        if self.positional.len() <= parameters.len() || is_open_ended {
            return Ok(());
        }
        if let Some(last) = parameters.last() {
            let count =
                self.count_for_last(last.kind, self.positional.len() - parameters.len() + 1);
            self.join(self.positional.len() - count, count, last.kind)?;
        }
        let surplus = self.positional.len() - parameters.len();
        if surplus == 0 {
            return Ok(());
        }
        match parameters
            .iter()
            .position(|parameter| parameter.kind.gathers())
        {
            Some(first) => self.join(first, surplus + 1, parameters[first].kind),
            None => Err(self.too_many(parameters.len())),
        }
    }

    /// Counts the arguments at the end that belong to the last parameter.
    fn count_for_last(&self, kind: Kind, most: usize) -> usize {
        let ends_in_list = self
            .positional
            .last()
            .is_some_and(|last| last.value.sort().is_collection());
        if !kind.gathers() || ends_in_list {
            return 1;
        }
        let follows_list = self.positional[0].value.sort().is_collection();
        // In `eliminate(f, g, t, u)` the polynomial g is no variable, and likewise no coordinate.
        let belongs = |argument: &&Argument| match kind {
            Kind::Variables => follows_list || argument.value.as_variable().is_some(),
            Kind::Point => follows_list || argument.value.variables().is_empty(),
            _ => true,
        };
        self.positional
            .iter()
            .rev()
            .take(most)
            .take_while(belongs)
            .count()
            .max(1)
    }

    /// Makes one list of so many arguments, from a position on.
    fn join(&mut self, from: usize, count: usize, kind: Kind) -> Result<()> {
        if count == 1 {
            return Ok(());
        }
        let mut items: Vec<Expr> = self
            .positional
            .drain(from..from + count)
            .map(|item| item.value)
            .collect();
        if kind.holds_generators() && items[0].sort().is_collection() {
            if let Some(ring) = self.stated_ring(&items[1..])? {
                self.call.ring = Some(ring);
                self.positional
                    .insert(from, Argument::positional(items.remove(0)));
                return Ok(());
            }
            if let Some(number) = items[1..]
                .iter()
                .find(|item| matches!(item.form, Form::Number(_)))
            {
                let advice = "To add a number as a generator, put it in the list.";
                return Err(Error::mismatch(format!(
                    "{} takes no number here. {advice}",
                    self.signature
                ))
                .at(number.place));
            }
        }
        let place = items[0].place.through(items[count - 1].place);
        self.positional.insert(
            from,
            Argument::positional(Expr::new(Form::List(Bracket::Gathered, items), place)),
        );
        Ok(())
    }

    /// Other systems write `groebner(F, [x, y])`, which must not be read as two more equations.
    fn stated_ring(&self, after_list: &[Expr]) -> Result<Option<CallRing>> {
        if !after_list.iter().all(|item| item.as_variables().is_some()) {
            return Ok(None);
        }
        match after_list {
            [list] if !matches!(list.sort(), Sort::Variable(_)) && self.call.ring.is_none() => {
                Ok(Some(CallRing {
                    variables: list.as_variables(),
                    order: None,
                    modulus: None,
                    others: Others::None,
                    handover: Handover::Unchanged,
                    place: list.place,
                }))
            }
            _ => Err(Error::variables_come_from_ring().at(after_list[0].place)),
        }
    }

    fn too_many(&self, taken: usize) -> Error {
        let surplus = &self.positional[taken];
        let message = format!("This is one argument too many for {}.", self.signature);
        let mut before = self.positional[..taken]
            .iter()
            .chain(self.call.arguments.iter().flatten());
        let comma = before
            .find_map(|argument| equations::comma_between_digits(&argument.value, &surplus.value));
        match comma {
            Some(comma) => comma.blamed(Error::mismatch(message)),
            None => Error::mismatch(message).at(surplus.place),
        }
    }
}
