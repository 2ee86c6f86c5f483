//! Spellings that move an argument or give it a meaning of its own.

use super::Binder;
use crate::error::{Error, Result};
use crate::limits::MAX_DERIVATIVES;
use crate::signature::{Kind, Role};
use crate::tree::{Argument, CallRing, Expr, Form, Handover, Others, Sort};

impl Binder<'_> {
    pub(super) fn take_spellings(&mut self) -> Result<()> {
        if self.signature.takes_unknowns {
            self.take_unknowns();
        }
        if self.signature.takes_ranges() {
            self.take_ranges();
        }
        if self.signature.is_random {
            self.join_ends();
        }
        let roles_and_kinds: Vec<(Role, Kind)> = self
            .signature
            .parameters
            .iter()
            .map(|parameter| (parameter.role, parameter.kind))
            .collect();
        match roles_and_kinds[..] {
            [(_, Kind::Drawable), ..] => self.join_coordinates(),
            [(_, Kind::Ideal), (_, Kind::Variables), ..] => self.put_ideal_first(),
            [_, (Role::Repeated(_), Kind::Variable)] => self.repeat_variables()?,
            _ => {}
        }
        Ok(())
    }

    /// Other systems write `random(1, 9)` for the range from 1 to 9.
    fn join_ends(&mut self) {
        if let [least, most] = &self.positional[..]
            && self
                .signature
                .parameters
                .iter()
                .any(|own| own.is_positional())
        {
            let range = Expr::pair(Form::Range, least.value.clone(), most.value.clone());
            self.positional = vec![Argument::positional(range)];
        }
    }

    /// In `solve(f, x)` and `solve(f, g, [x, y])`, the variables at the end name the unknowns.
    fn take_unknowns(&mut self) {
        let variables_at = |at: usize| {
            let value = &self.positional[at].value;
            value.as_variables().filter(|_| !value.sort().is_ideal())
        };
        let count = self.positional.len();
        let is_list = |at: usize| self.positional[at].value.sort().is_collection();
        let mut start = count;
        if count > 1 && is_list(count - 1) && variables_at(count - 1).is_some() {
            start -= 1;
        } else {
            while start > 0 && !is_list(start - 1) && variables_at(start - 1).is_some() {
                start -= 1;
            }
        }
        // With no equation before them, as in `solve(x, y)`, variables are equations.
        if start == 0 || start == count {
            return;
        }
        let mut unknowns: Vec<String> = Vec::new();
        for name in (start..count).filter_map(variables_at).flatten() {
            if !unknowns.contains(&name) {
                unknowns.push(name);
            }
        }
        let place = self.positional[start]
            .place
            .through(self.positional[count - 1].place);
        self.positional.truncate(start);
        if self.is_own_dialect {
            let note = "The variables at the end were read as the unknowns. \
                        To make them equations, write <f, x>.";
            self.notes.push(note.into());
        }
        self.call.ring = Some(CallRing {
            variables: Some(unknowns),
            order: None,
            modulus: None,
            others: Others::Parameters,
            handover: Handover::Unchanged,
            place,
        });
    }

    /// Macaulay2 and CoCoA put the variables before the ideal, as in `eliminate({t}, I)`.
    fn put_ideal_first(&mut self) {
        if let [first, second] = &self.positional[..]
            && second.value.sort().is_ideal()
            && second.value.as_variables().is_none()
            && !first.value.sort().is_ideal()
        {
            self.positional.swap(0, 1);
        }
    }

    /// In `diff(f, x, 2)` a number repeats the variable before it.
    fn repeat_variables(&mut self) -> Result<()> {
        let mut arguments = std::mem::take(&mut self.positional).into_iter();
        self.positional.extend(arguments.next());
        for argument in arguments {
            let variable = self.positional[1..]
                .last()
                .filter(|last| matches!(last.value.sort(), Sort::Variable(_)));
            let (Some(variable), Some(count @ 1..)) =
                (variable.cloned(), argument.value.as_count())
            else {
                self.positional.push(argument);
                continue;
            };
            if count > MAX_DERIVATIVES {
                return Err(too_many_derivatives().at(argument.place));
            }
            self.positional
                .extend(std::iter::repeat_n(variable, count - 1));
        }
        Ok(())
    }
}

pub fn too_many_derivatives() -> Error {
    Error::limit(format!(
        "At most {MAX_DERIVATIVES} derivatives are taken at once."
    ))
}
