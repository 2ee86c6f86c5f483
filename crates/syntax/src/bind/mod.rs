//! Binding sorts the arguments of a call, however they were spelt, under their parameters.
//!
//! No other code knows that `groebner(f, g)` is `groebner([f, g])`, or that the x of `solve(f, x)`
//! is no equation.

mod drawing;
pub mod equations;
mod gather;
mod spellings;

pub use spellings::too_many_derivatives;

use crate::error::{Error, Result};
use crate::place::Place;
use crate::signature::{Kind, Role, Signature};
use crate::tree::{Argument, Call, Expr, Form, TypedArgument, TypedCall};

/// The binder holds a call while its arguments are being sorted.
pub struct Binder<'a> {
    signature: &'static Signature,
    /// These arguments have no name, and no parameter yet.
    positional: Vec<Argument>,
    /// These are written `name = value`, and have no parameter yet.
    named: Vec<Argument>,
    call: Call,
    /// No other system's manual says what the call means, so more of it is in doubt.
    is_own_dialect: bool,
    notes: &'a mut Vec<String>,
}

/// This is a call as it was typed.
pub struct Unbound {
    pub signature: &'static Signature,
    pub arguments: Vec<Argument>,
    pub place: Place,
    /// The call has the form `name(arguments)`. It is None where the reader put the call together.
    pub is_plain: Option<bool>,
    /// The sheet is in Staircase's own dialect.
    pub is_own_dialect: bool,
}

/// Makes the canonical call.
pub fn bind(unbound: Unbound, notes: &mut Vec<String>) -> Result<Expr> {
    let Unbound {
        signature,
        arguments,
        place,
        is_plain,
        is_own_dialect,
    } = unbound;
    let signature = match (signature.for_lists, arguments.last()) {
        (Some(other), Some(last)) if last.value.sort().is_collection() => other,
        _ => signature,
    };
    let typed: Vec<TypedArgument> = arguments.iter().map(unsorted).collect();
    let (named, positional) = arguments
        .into_iter()
        .partition(|argument| argument.name.is_some());
    let call = Call {
        signature,
        arguments: vec![Vec::new(); signature.parameters.len()],
        ring: None,
        is_mapped: false,
        typed: None,
        draw: None,
    };
    let mut binder = Binder {
        signature,
        positional,
        named,
        call,
        is_own_dialect,
        notes,
    };
    binder.sort_arguments().map_err(|error| error.at(place))?;
    let mut call = binder.call;
    call.typed = is_plain.map(|is_plain| TypedCall {
        is_plain,
        arguments: described(typed, &call),
    });
    Ok(Expr::new(Form::Call(Box::new(call)), place))
}

impl Binder<'_> {
    fn sort_arguments(&mut self) -> Result<()> {
        self.take_spellings()?;
        self.take_named()?;
        self.gather()?;
        self.take_positional()
    }

    fn take_named(&mut self) -> Result<()> {
        let mut seen: Vec<String> = Vec::new();
        for mut argument in std::mem::take(&mut self.named) {
            let name = argument.name.clone().unwrap_or_default();
            let is_range = matches!(argument.value.form, Form::Range(_));
            let slot = match self.signature.option(&name) {
                Some(slot) => {
                    argument.name = Some(self.signature.parameters[slot].name.into());
                    Some(slot)
                }
                None => self
                    .signature
                    .per_variable()
                    .filter(|_| is_range || self.signature.takes_values()),
            };
            let Some(slot) = slot else {
                let lacked = if is_range {
                    "range".into()
                } else {
                    format!("option {name}")
                };
                return Err(
                    Error::mismatch(format!("{} takes no {lacked}.", self.signature))
                        .at(argument.place),
                );
            };
            if seen.contains(&name) {
                return Err(Error::mismatch(format!("{name} is given twice.")).at(argument.place));
            }
            seen.push(name);
            self.call.arguments[slot].push(argument);
        }
        Ok(())
    }

    fn take_positional(&mut self) -> Result<()> {
        let mut left = std::mem::take(&mut self.positional).into_iter();
        for (slot, parameter) in self.signature.parameters.iter().enumerate() {
            let (least, most) = match parameter.role {
                Role::Required => (1, 1),
                Role::Optional => (0, 1),
                Role::Repeated(least) => (least, usize::MAX),
                Role::Option(_) | Role::PerVariable => continue,
            };
            let mut taken: Vec<Argument> = left.by_ref().take(most).collect();
            if taken.len() < least {
                return Err(Error::mismatch(format!(
                    "{} needs {}.",
                    self.signature, parameter.name
                )));
            }
            if takes_equations(parameter.kind) {
                self.read_as_equations(&mut taken, parameter.kind)?;
            }
            self.call.arguments[slot] = taken;
        }
        Ok(())
    }

    /// Reads `==` as an equation, and refuses what is probably a decimal comma.
    fn read_as_equations(&self, arguments: &mut [Argument], kind: Kind) -> Result<()> {
        for argument in arguments.iter_mut() {
            equations::unask(&mut argument.value);
        }
        let values: Vec<&Expr> = arguments.iter().map(|argument| &argument.value).collect();
        if kind == Kind::Drawable {
            return equations::check_commas(&values, self.is_own_dialect);
        }
        for value in values.into_iter().filter(|_| kind.holds_generators()) {
            if let Form::List(_, items) = &value.form {
                equations::check_commas(
                    &items.iter().collect::<Vec<_>>(),
                    self.is_own_dialect && kind == Kind::Ideal,
                )?;
            }
        }
        Ok(())
    }
}

fn takes_equations(kind: Kind) -> bool {
    kind.holds_generators()
        || matches!(
            kind,
            Kind::Drawable | Kind::Polynomial | Kind::Fraction | Kind::Any
        )
}

fn unsorted(argument: &Argument) -> TypedArgument {
    let items = match &argument.value.form {
        Form::List(_, items) => Some(items.iter().map(|item| item.place).collect()),
        _ => None,
    };
    TypedArgument {
        place: argument.place,
        value: argument.value.place,
        name: argument.name.clone(),
        parameter: "",
        option: None,
        items,
    }
}

/// Tells each typed argument which parameter it went to.
fn described(mut typed: Vec<TypedArgument>, call: &Call) -> Vec<TypedArgument> {
    typed.sort_by_key(|argument| argument.place.from);
    for (parameter, arguments) in call.signature.parameters.iter().zip(&call.arguments) {
        for bound in arguments {
            let first = typed.partition_point(|own| own.place.from < bound.place.from);
            for own in typed[first..]
                .iter_mut()
                .take_while(|own| bound.place.holds(own.place))
            {
                own.parameter = parameter.name;
                if parameter.kind == Kind::Range || matches!(parameter.role, Role::Option(_)) {
                    own.option.clone_from(&bound.name);
                    own.value = bound.value.place;
                }
            }
        }
    }
    typed
}
