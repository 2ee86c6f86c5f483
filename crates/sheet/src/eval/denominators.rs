//! Equations with fractions. What was divided by is taken to be non-zero, also where it cancels.

use super::evaluator::Evaluator;
use crate::error::Result;
use crate::object::Object;
use crate::show::{Prose, prose};
use staircase_algebra::{Polynomial, Ring};

/// These are the polynomials that an expression has divided by.
#[derive(Default)]
pub struct Denominators {
    /// These are in the expression itself.
    pub typed: Vec<Polynomial>,
    /// These are in the definitions of the names that it uses.
    pub of_names: Vec<Polynomial>,
    /// The expression is an argument of an operation that takes equations with fractions.
    pub are_cleared: bool,
}

impl Denominators {
    pub fn record(&mut self, divisor: &Object) {
        let top = match divisor {
            Object::Polynomial(f) => f,
            Object::Fraction(f) => f.numerator(),
            _ => return,
        };
        if !top.is_constant() {
            self.typed.push(top.clone());
        }
    }

    pub fn into_all(self) -> Vec<Polynomial> {
        [self.typed, self.of_names].concat()
    }
}

/// Replaces each fraction by its numerator, and adds its denominator to a list.
fn numerators(object: &Object, denominators: &mut Vec<Polynomial>) -> Object {
    match object {
        Object::Fraction(f) => {
            denominators.push(f.denominator().clone());
            Object::Polynomial(f.numerator().clone())
        }
        Object::List(bracket, items) => Object::List(
            *bracket,
            items
                .iter()
                .map(|item| numerators(item, denominators))
                .collect(),
        ),
        other => other.clone(),
    }
}

impl Evaluator<'_> {
    /// Evaluates something whose denominators say nothing of the expression around it.
    pub(super) fn without_denominators<T>(&mut self, evaluate: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::take(&mut self.denominators);
        let value = evaluate(self);
        self.denominators = outer;
        value
    }

    /// Makes an ideal of some equations. Its zeros are the closure of their solutions where no
    /// denominator vanishes.
    pub(super) fn cleared(
        &mut self,
        equations: &Object,
        denominators: Denominators,
        ring: &Ring,
    ) -> Result<Object> {
        let mut all = denominators.into_all();
        let typed = all.len();
        let equations = numerators(equations, &mut all);
        if all.is_empty() {
            return Ok(equations);
        }
        let mut ideal = equations.ideal(ring)?;
        let mut listed: Vec<Polynomial> = Vec::new();
        let mut product = ring.one();
        for (at, denominator) in ring.import_all(&all)?.into_iter().enumerate() {
            let distinct = staircase_algebra::squarefree(&denominator)?;
            let is_implied = at >= typed && product.try_divide(&distinct)?.is_some();
            if !is_implied && !listed.contains(&denominator) {
                product = staircase_algebra::lcm(&product, &distinct)?;
                listed.push(denominator);
            }
        }
        let saturated = ideal.saturation_by(&product)?;
        // The equations as they were typed make the better picture.
        if !ideal.includes(&saturated)? {
            ideal = saturated;
        }
        self.note(prose(
            "The denominators are taken to be non-zero: {}.",
            &[&Prose::list(&listed)],
        ));
        Ok(Object::Ideal(ideal))
    }
}
