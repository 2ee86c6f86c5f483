//! Putting values in place of variables.

use super::arithmetic;
use super::names::variable;
use crate::error::{Error, Result};
use crate::object::Object;
use staircase_algebra::Ring;
use staircase_syntax::is_same_word;

/// Replaces variables and parameters, all at once, by values of `ring`.
pub fn substitute(object: &Object, values: &[(&str, Object)], ring: &Ring) -> Result<Object> {
    let each = |items: &[Object]| {
        items
            .iter()
            .map(|item| substitute(item, values, ring))
            .collect::<Result<Vec<_>>>()
    };
    match object {
        Object::Number(_) => Ok(object.clone()),
        Object::List(bracket, items) => Object::list(*bracket, each(items)?),
        Object::Ideal(ideal) => Ok(Object::Ideal(
            substitute(&ideal.generators().into(), values, ring)?.ideal(ring)?,
        )),
        Object::Parametrization(_) => Object::list('(', each(&object.items()?)?),
        Object::Fraction(f) => {
            let parts = each(&[
                Object::Polynomial(f.numerator().clone()),
                Object::Polynomial(f.denominator().clone()),
            ])?;
            arithmetic::multiply(&parts[0], &parts[1], true, ring)
        }
        Object::Polynomial(f) => {
            let value_of = |name: &str| values.iter().find(|(known, _)| is_same_word(known, name));
            let image = |name: &str| match value_of(name) {
                Some((_, value)) => value.fraction(ring),
                None => Ok(variable(ring, name)?.into()),
            };
            let field = f.field();
            let moves_generator = field.names().iter().any(|name| value_of(name).is_some());
            if moves_generator && !field.has_parameters() {
                return Err(Error::math(
                    "The generator of a number field is a number: it takes no value.",
                ));
            }
            let mut images = Vec::new();
            for (x, name) in f.ring().names().iter().enumerate() {
                images.push(if f.uses(x) {
                    image(name)?
                } else {
                    ring.zero().into()
                });
            }
            let generators = field
                .names()
                .iter()
                .filter(|_| moves_generator)
                .map(|name| image(name));
            Ok(
                f.compose_fractions(ring, &images, &generators.collect::<Result<Vec<_>>>()?)?
                    .into(),
            )
        }
        _ => Err(object.mismatch("a polynomial")),
    }
}
