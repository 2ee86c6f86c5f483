//! Evaluating expressions.

mod argument;
mod arithmetic;
mod call;
mod fact;
mod object;
mod ring;
mod statement;
mod substitution;

pub use argument::Argument;
pub use call::Call;
pub use fact::Fact;
pub use object::Object;
pub use ring::{Setting, build_ring};
pub use statement::{Outcome, evaluate};
pub use substitution::substitute;

use crate::cache::{Cache, Kept};
use crate::fault::{Fault, Result};
use crate::read::{Expr, Form, is_same_word};
use crate::wire::Detail;
use staircase_algebra::{Polynomial, Ring};
use std::rc::Rc;

pub struct Evaluator<'a> {
    ring: Ring,
    cache: &'a Cache,
    /// The bound names that the statement uses.
    bindings: &'a [(&'a str, Rc<Kept<Outcome>>)],
    notes: Vec<String>,
    details: Vec<Detail>,
    /// How often it has divided by something that can vanish.
    divisions: usize,
}

impl<'a> Evaluator<'a> {
    fn new(ring: &Ring, cache: &'a Cache, bindings: &'a [(&'a str, Rc<Kept<Outcome>>)]) -> Self {
        Self {
            ring: ring.clone(),
            cache,
            bindings,
            notes: Vec::new(),
            details: Vec::new(),
            divisions: 0,
        }
    }

    fn note(&mut self, note: String) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    fn object(&mut self, expr: &Expr) -> Result<Object> {
        self.object_of_form(&expr.form)
            .map_err(|fault| fault.at(expr.place))
    }

    fn objects(&mut self, exprs: &[Expr]) -> Result<Vec<Object>> {
        exprs.iter().map(|expr| self.object(expr)).collect()
    }

    fn object_of_form(&mut self, form: &Form) -> Result<Object> {
        self.ring.budget().spend(8)?;
        match form {
            Form::Number(text) => arithmetic::number(text, &self.ring),
            Form::Variable(name) => variable(&self.ring, name).map(Object::Polynomial),
            Form::Name(name) => self.binding(name)?.object_in(&self.ring, name),
            Form::Text(text) => Ok(Object::Text(text.clone())),
            Form::Group(inner) => self.object(inner),
            Form::Sum(terms) => {
                let terms = terms
                    .iter()
                    .map(|(negative, term)| Ok((*negative, self.object(term)?)));
                arithmetic::sum(&terms.collect::<Result<Vec<_>>>()?, &self.ring)
            }
            Form::Equation(sides) => {
                let terms = [
                    (false, self.object(&sides[0])?),
                    (true, self.object(&sides[1])?),
                ];
                if terms.iter().any(|(_, side)| side.is_collection()) {
                    return Err(Fault::mismatch(
                        "An equation is between polynomials. To compare ideals, write I == J.",
                    ));
                }
                arithmetic::sum(&terms, &self.ring)
            }
            Form::Product(factors) => factors[1..].iter().try_fold(
                self.object(&factors[0].1)?,
                |product, (divides, factor)| {
                    let place = if *divides {
                        factor.place
                    } else {
                        factors[0].1.place.through(factor.place)
                    };
                    let factor = self.object(factor)?;
                    self.divisions += usize::from(
                        *divides && matches!(&factor, Object::Polynomial(f) if !f.is_constant()),
                    );
                    arithmetic::multiply(&product, &factor, *divides, &self.ring)
                        .map_err(|f| f.at(place))
                },
            ),
            Form::Power(parts) => {
                let exponent = arithmetic::exponent(&self.object(&parts[1])?)
                    .map_err(|f| f.at(parts[1].place))?;
                match &parts[0].form {
                    Form::Apply(name, arguments) => self.apply(name, arguments, exponent),
                    _ => arithmetic::power(&self.object(&parts[0])?, exponent, &self.ring),
                }
            }
            Form::Range(ends) => Ok(Object::Range(Rc::new([
                self.object(&ends[0])?,
                self.object(&ends[1])?,
            ]))),
            Form::Item(list, index) => item(&self.object(list)?, *index),
            Form::List('<', items) => {
                let objects = self.objects(items)?;
                let ring = object::common_ring(&self.ring, objects.iter())?;
                for (object, item) in objects
                    .iter()
                    .zip(items)
                    .filter(|(object, _)| !object.is_collection())
                {
                    object
                        .polynomial(&ring)
                        .map_err(|fault| fault.at(item.place))?;
                }
                Ok(Object::Ideal(Object::list('<', objects)?.ideal(&ring)?))
            }
            Form::List(bracket, items) => Object::list(*bracket, self.objects(items)?),
            Form::Apply(name, arguments) => self.apply(name, arguments, (1, false)),
            Form::Call(operation, arguments) => Ok(self.call(operation, arguments, false)?.object),
        }
    }

    /// Looks up a bound name. Each use inherits the guesses of its value, since a proof settles those of one use only.
    fn binding(&self, name: &str) -> Result<&'a Outcome> {
        let found = self
            .bindings
            .iter()
            .find(|(bound, _)| is_same_word(bound, name));
        let (_, outcome) = found.ok_or_else(|| Fault::name(format!("{name} is not defined.")))?;
        self.ring.budget().add_guesses(outcome.caveats.guesses);
        Ok(outcome)
    }

    /// `f(a, b)^n`: a power of f's value there, or with another number of arguments f times a power.
    fn apply(&mut self, name: &str, arguments: &[Expr], exponent: (u32, bool)) -> Result<Object> {
        let (binding, mut values) = (self.binding(name)?, self.objects(arguments)?);
        let declared = &binding.parameters;
        let extended = with_variables(&self.ring, declared);
        let function = binding.object_in(&extended, name)?;
        let own = object::common_ring(&extended, [&function].into_iter())?;
        let parameters = if declared.is_empty() {
            own.names()
        } else {
            declared
        };
        if let [Object::List(_, point)] = &values[..]
            && point.len() == parameters.len()
            && !function.is_collection()
        {
            values = point.to_vec();
        }
        let is_constant = declared.is_empty() && function.number().is_some();
        if values.len() == parameters.len() && !(is_constant && values.len() == 1) {
            if declared.is_empty() && values.len() == 1 && values[0].number().is_none() {
                self.note(format!("{name}(…) was read as the value of {name} there. For a product, write {name}*(…)."));
            }
            let values: Vec<_> = parameters.iter().map(String::as_str).zip(values).collect();
            let value = substitute(&function, &values, &self.ring)?;
            return if exponent == (1, false) {
                Ok(value)
            } else {
                arithmetic::power(&value, exponent, &self.ring)
            };
        }
        let takes = format!(
            "{name} takes {} values, for {}",
            parameters.len(),
            parameters.join(", ")
        );
        let [factor] = &values[..] else {
            return Err(Fault::mismatch(format!(
                "{takes}; here are {}.",
                values.len()
            )));
        };
        self.note(match is_constant {
            true => format!("{name}(…) was read as a product."),
            false => format!("{name}(…) was read as a product: {takes}."),
        });
        arithmetic::multiply(
            &function,
            &arithmetic::power(factor, exponent, &self.ring)?,
            false,
            &self.ring,
        )
    }
}

/// The ring with those of these variables that it lacks.
pub fn with_variables(ring: &Ring, names: &[String]) -> Ring {
    let lacking: Vec<&String> = names
        .iter()
        .filter(|name| variable(ring, name).is_err())
        .collect();
    if lacking.is_empty() {
        ring.clone()
    } else {
        ring.extended(&lacking)
    }
}

/// A variable of the ring or a generator of its field.
pub fn variable(ring: &Ring, name: &str) -> Result<Polynomial> {
    let among = |names: &[String]| {
        names
            .iter()
            .position(|known| known == name)
            .or_else(|| names.iter().position(|known| is_same_word(known, name)))
    };
    match among(ring.names()) {
        Some(x) => Ok(ring.variable(x)),
        None => match among(ring.field().names()) {
            Some(generator) => Ok(ring.constant(ring.field().generator(generator)?)),
            None => Err(Fault::name(format!(
                "{name} is not a variable of this ring."
            ))),
        },
    }
}

fn item(list: &Object, index: usize) -> Result<Object> {
    let items = match list {
        Object::Ideal(ideal) => return item(&ideal.generators().into(), index),
        Object::List(_, items) | Object::Family(items) => items,
        _ => return Err(list.mismatch("a list")),
    };
    let missing = || {
        Fault::math(format!(
            "There is no such item: this list has {}, counted from 1.",
            items.len()
        ))
    };
    items
        .get(index.wrapping_sub(1))
        .cloned()
        .ok_or_else(missing)
}
