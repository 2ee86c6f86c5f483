//! The value of each form of expression.

use super::arithmetic;
use super::denominators::Denominators;
use super::names::{variable, with_variables};
use super::solutions::Points;
use super::substitution::substitute;
use super::world::World;
use crate::error::{Error, Result};
use crate::object::{Object, common_ring};
use crate::show::Prose;
use crate::wire::Detail;
use num_traits::ToPrimitive;
use staircase_algebra::internal::{Angle, BudgetInternals, FieldInternals};
use staircase_algebra::{Field, Polynomial, Ring};
use staircase_syntax::{Application, Bracket, Counting, Expr, Form, Reference};
use std::rc::Rc;

/// Every node of an expression counts as this much work.
const WORK_OF_A_NODE: usize = 8;

pub struct Evaluator<'a> {
    pub ring: Ring,
    pub world: World<'a>,
    pub notes: Vec<Prose>,
    pub details: Vec<Detail>,
    /// These were divided by, and can vanish.
    pub denominators: Denominators,
    /// These are the counters in force, with their values. The innermost is the last.
    pub counters: Vec<(String, Object)>,
    /// The counters of the statement have taken so many values.
    pub(super) counted: usize,
    /// The call whose arguments are being evaluated has these angles.
    pub(super) angles: Vec<Angle>,
    /// The statement has met a number outside its field, and must start again over this one.
    pub(super) larger_field: Option<Field>,
    /// Calls with a field of their own have assumed these polynomials to be non-zero.
    pub assumed: Vec<Polynomial>,
    /// The statement's call was computed in this ring, which it stated itself.
    pub stated_ring: Option<Ring>,
    /// This names the order or the space that the statement's call depends on.
    pub subtitle: Option<String>,
    /// The notes of operations are dropped, since they could give an answer away.
    pub is_secret: bool,
}

impl<'a> Evaluator<'a> {
    pub fn new(ring: &Ring, world: World<'a>) -> Self {
        Self {
            ring: ring.clone(),
            world,
            notes: Vec::new(),
            details: Vec::new(),
            denominators: Denominators::default(),
            counters: Vec::new(),
            counted: 0,
            angles: Vec::new(),
            larger_field: None,
            assumed: Vec::new(),
            stated_ring: None,
            subtitle: None,
            is_secret: false,
        }
    }

    pub fn note(&mut self, note: impl Into<Prose>) {
        let note = note.into();
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    pub fn object(&mut self, expr: &Expr) -> Result<Object> {
        self.object_of_form(&expr.form)
            .map_err(|error| error.at(expr.place))
    }

    fn objects(&mut self, exprs: &[Expr]) -> Result<Vec<Object>> {
        exprs.iter().map(|expr| self.object(expr)).collect()
    }

    fn object_of_form(&mut self, form: &Form) -> Result<Object> {
        self.ring.budget().spend(WORK_OF_A_NODE)?;
        match form {
            Form::Number(text) => arithmetic::number(text, &self.ring),
            Form::Variable(name) | Form::Generator(name) => {
                variable(&self.ring, name).map(Object::Polynomial)
            }
            Form::Name(reference) => self.earlier_value(reference),
            Form::Text(text) => Ok(Object::Text(text.clone())),
            Form::Group(inner) => self.object(inner),
            Form::Sum(terms) => {
                let terms = terms
                    .iter()
                    .map(|(is_negative, term)| Ok((*is_negative, self.object(term)?)));
                arithmetic::sum(&terms.collect::<Result<Vec<_>>>()?, &self.ring)
            }
            Form::Equation(sides) => self.equation(sides),
            Form::Product(factors) => self.product(factors),
            Form::Power(pair) => self.power(pair),
            Form::Range(ends) => Ok(Object::Range(Rc::new([
                self.object(&ends[0])?,
                self.object(&ends[1])?,
            ]))),
            Form::Item(pair, counting) => self.item(pair, *counting),
            Form::List(Bracket::Angle, items) => self.ideal(items),
            Form::List(Bracket::Round, items) => Object::list('(', self.objects(items)?),
            Form::List(Bracket::Square | Bracket::Gathered, items) => {
                Object::list('[', self.objects(items)?)
            }
            Form::Apply(application) => self.apply(application, (1, false)),
            Form::Call(call) => Ok(self.call(call, false)?.into_object()),
            Form::Comprehension(comprehension) => self.comprehension(comprehension),
            Form::Counter(counter) => self.counter(&counter.name),
            Form::Indexed(indexed) => self.indexed(indexed),
            Form::Condition(choices) => self.region(choices),
            Form::Root(radicand, degree) => {
                let radicand = self.object(radicand)?;
                self.root(&radicand, *degree)
            }
            Form::ImaginaryUnit => self.imaginary_unit(),
            Form::Trigonometric(function, angle) => self.of_angle(*function, angle),
        }
    }

    /// Looks a name up. Each use inherits the guesses of its value, since a proof settles those of
    /// one use only.
    pub(super) fn earlier_value(&mut self, reference: &Reference) -> Result<Object> {
        let name = &reference.name;
        let outcome = self.world.outcomes.get(&reference.statement);
        let outcome = outcome.ok_or_else(|| Error::name(format!("{name} has no value.")))?;
        self.ring.budget().add_guesses(outcome.caveats.guesses);
        if reference.item.is_none() {
            self.denominators
                .of_names
                .extend_from_slice(&outcome.denominators);
        }
        let own_field = outcome.object.field_of_numbers();
        if own_field.is_none() && self.ring.field().named_numbers().is_empty() {
            return outcome.object_in(&self.ring, name, reference.item);
        }
        self.require_numbers_of(&outcome.object)?;
        outcome.object_over_numbers(&self.ring, name, reference.item)
    }

    fn equation(&mut self, [left, right]: &[Expr; 2]) -> Result<Object> {
        let terms = [(false, self.object(left)?), (true, self.object(right)?)];
        if terms.iter().any(|(_, side)| side.is_collection()) {
            return Err(Error::mismatch(
                "An equation is between polynomials. To compare ideals, write I == J.",
            ));
        }
        arithmetic::sum(&terms, &self.ring)
    }

    fn product(&mut self, factors: &[(bool, Expr)]) -> Result<Object> {
        let first = &factors[0].1;
        let mut product = self.object(first)?;
        for (divides, factor) in &factors[1..] {
            let place = if *divides {
                factor.place
            } else {
                first.place.through(factor.place)
            };
            let factor = self.object(factor)?;
            if *divides {
                self.denominators.record(&factor);
            }
            product = arithmetic::multiply(&product, &factor, *divides, &self.ring)
                .map_err(|error| error.at(place))?;
        }
        Ok(product)
    }

    fn power(&mut self, [base, typed]: &[Expr; 2]) -> Result<Object> {
        let mut exponent = self.object(typed)?;
        let fraction = exponent.number().filter(|q| !q.is_integer());
        if let Some(fraction) = &fraction {
            exponent = Object::Number(fraction.numer().clone().into());
        }
        let exponent = arithmetic::exponent(&exponent).map_err(|error| error.at(typed.place))?;
        if let (Form::Apply(application), None) = (&base.form, &fraction) {
            return self.apply(application, exponent);
        }
        let mut base = self.object(base)?;
        if let Some(fraction) = fraction {
            let degree = fraction.denom().to_u32().unwrap_or(u32::MAX);
            base = self
                .root(&base, degree)
                .map_err(|error| error.at(typed.place))?;
        }
        if let (_, true) = exponent {
            self.denominators.record(&base);
        }
        arithmetic::power(&base, exponent, &self.ring)
    }

    fn item(&mut self, [list, index]: &[Expr; 2], counting: Counting) -> Result<Object> {
        let list = self.without_denominators(|evaluator| evaluator.object(list))?;
        let number = self.object(index)?;
        let number = number.number().ok_or_else(|| {
            number
                .mismatch("a whole number as the index")
                .at(index.place)
        })?;
        let whole = number.numer().to_i64().filter(|_| number.is_integer());
        let position = |count: usize| {
            let position = whole.and_then(|whole| counting.position(whole, count));
            position.ok_or_else(|| {
                Error::math(format!(
                    "There is no such item: this list has {count}, counted from {}.",
                    counting.first
                ))
            })
        };
        if let Object::Variety(ideal) = &list {
            let points = Points::of(ideal)?;
            return self.solution(&points, position(points.count())?);
        }
        let items = list.items()?;
        Ok(items[position(items.len())?].clone())
    }

    fn ideal(&mut self, items: &[Expr]) -> Result<Object> {
        let objects = self.objects(items)?;
        if self.denominators.are_cleared && objects.iter().any(Object::has_fraction) {
            return Object::list('<', objects);
        }
        let ring = common_ring(&self.ring, objects.iter())?;
        for (object, item) in objects.iter().zip(items) {
            if !object.is_collection() {
                object
                    .polynomial(&ring)
                    .map_err(|error| error.at(item.place))?;
            }
        }
        Ok(Object::Ideal(Object::list('<', objects)?.ideal(&ring)?))
    }

    /// Computes `f(a, b)^n`: a power of f's value there or, with another number of arguments, f
    /// times a power.
    fn apply(&mut self, application: &Application, exponent: (u32, bool)) -> Result<Object> {
        let Application {
            function,
            name,
            parameters: declared,
            arguments,
        } = application;
        let extended = with_variables(&self.ring, declared);
        let sheet_ring = std::mem::replace(&mut self.ring, extended.clone());
        let function = self.without_denominators(|evaluator| evaluator.object(function));
        self.ring = sheet_ring;
        let function = function?;
        let mut values = self.objects(arguments)?;
        if function.is_matrix() && values.len() == 1 && values[0].is_collection() {
            let factor = arithmetic::power_unless_first(&values[0], exponent, &self.ring)?;
            return arithmetic::multiply(&function, &factor, false, &self.ring);
        }
        let own_ring = match &function {
            Object::Parametrization(own) => own.map.source().ring().clone(),
            _ => common_ring(&extended, [&function].into_iter())?,
        };
        let parameters = if declared.is_empty() {
            own_ring.names()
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
                self.note(format!(
                    "{name}(…) was read as the value of {name} there. \
                     For a product, write {name}*(…)."
                ));
            }
            let values: Vec<_> = parameters.iter().map(String::as_str).zip(values).collect();
            let value = substitute(&function, &values, &self.ring)?;
            return arithmetic::power_unless_first(&value, exponent, &self.ring);
        }
        let takes = format!(
            "{name} takes {} values, for {}",
            parameters.len(),
            parameters.join(", ")
        );
        let [factor] = &values[..] else {
            return Err(Error::mismatch(format!(
                "{takes}; here are {}.",
                values.len()
            )));
        };
        let reason = if is_constant {
            String::new()
        } else {
            format!(": {takes}")
        };
        self.note(format!("{name}(…) was read as a product{reason}."));
        arithmetic::multiply(
            &function,
            &arithmetic::power(factor, exponent, &self.ring)?,
            false,
            &self.ring,
        )
    }
}
