//! The ring that a call states for itself, as `solve(f, x)` and Maple's `Basis(F, plex(x, y))` do.

use super::evaluator::Evaluator;
use super::ring::{build_order, finite_field};
use crate::error::{Error, Result};
use crate::object::Object;
use crate::show::{Prose, prose, symbol};
use staircase_algebra::internal::Accumulator;
use staircase_algebra::{Field, Fraction, Ideal, Order, Polynomial, Ring, limits::MAX_VARIABLES};
use staircase_syntax::{self as syntax, CallRing, OrderSyntax, Others, is_same_word};

impl Evaluator<'_> {
    /// Builds the ring that a call states. Its arguments are these objects, which meet in `home`.
    pub fn stated_ring(
        &mut self,
        stated: &CallRing,
        objects: &[Object],
        home: &Ring,
    ) -> Result<Ring> {
        let used = used_variables(objects, home);
        let mut variables = stated.variables.clone().unwrap_or_else(|| used.clone());
        if stated.others == Others::None {
            let is_same = variables.len() == home.arity()
                && variables
                    .iter()
                    .zip(home.names())
                    .all(|(a, b)| is_same_word(a, b));
            return if is_same {
                Ok(home.clone())
            } else {
                Err(syntax::Error::variables_come_from_ring().into())
            };
        }
        for (at, name) in variables.iter().enumerate() {
            if home.field().names().contains(name) {
                return Err(Error::mismatch(format!(
                    "{name} belongs to the field, so it cannot be a variable of this call."
                )));
            }
            if variables[..at].contains(name) {
                return Err(Error::name(format!("{name} is listed twice.")));
            }
        }
        let mut unlisted: Vec<String> = used
            .into_iter()
            .filter(|name| !variables.contains(name))
            .collect();
        if stated.others == Others::Lowest && !unlisted.is_empty() {
            let names = unlisted.join(", ");
            if stated.order != Some(OrderSyntax::Lex) {
                return Err(Error::unsupported(format!(
                    "This order is unsupported with variables that are not listed. \
                     List {names}, or make them parameters with \
                     CoefficientDomain -> RationalFunctions."
                )));
            }
            let symbols: Vec<_> = unlisted.iter().map(|name| symbol(name)).collect();
            self.note(prose(
                "The variables that are not listed come last in the order: {}.",
                &[&Prose::list(&symbols)],
            ));
            variables.append(&mut unlisted);
        }
        if variables.len() + unlisted.len() > MAX_VARIABLES {
            return Err(syntax::Error::too_many_variables().into());
        }
        let field = self.stated_field(stated, home.field(), unlisted)?;
        let order = match &stated.order {
            Some(order) => build_order(order, variables.len(), &field)?,
            None if variables == home.names()
                || [Order::LEX, Order::GRLEX].contains(home.order()) =>
            {
                home.order().clone()
            }
            None => Order::GREVLEX,
        };
        let ring = Ring::new(field, variables, order);
        // An ideal keeps the bases that it has in an equal ring.
        Ok(if ring == *home { home.clone() } else { ring })
    }

    fn stated_field(
        &mut self,
        stated: &CallRing,
        home: &Field,
        parameters: Vec<String>,
    ) -> Result<Field> {
        if stated.modulus.is_none() && parameters.is_empty() {
            return Ok(home.clone());
        }
        if home.minimal_polynomial().is_some() {
            let cause = match parameters.first() {
                Some(name) => format!("{name} would be a parameter"),
                None => "This call has a modulus".into(),
            };
            return Err(Error::unsupported(format!(
                "{cause}, which is unsupported over a number field."
            )));
        }
        let base = match &stated.modulus {
            Some(modulus) => finite_field(&self.object(modulus)?, home.budget())?,
            None => home.prime_field(),
        };
        let names = [home.names(), &parameters].concat();
        Ok(if names.is_empty() {
            base
        } else {
            self.world.cache.shared_field(base.functions(names))
        })
    }
}

/// Lists the variables of a ring that occur in some objects, in the ring's order.
fn used_variables(objects: &[Object], ring: &Ring) -> Vec<String> {
    let mut is_used = vec![false; ring.arity()];
    for object in objects {
        object.visit(&mut |f| {
            for x in f
                .variables()
                .into_iter()
                .filter_map(|x| ring.index_of(&f.ring().names()[x]))
            {
                is_used[x] = true;
            }
        });
    }
    let used = (0..ring.arity()).filter(|&x| is_used[x]);
    used.map(|x| ring.names()[x].clone()).collect()
}

/// Brings a result back to the sheet's ring, as the systems without rings hand it on.
///
/// Residues become whole numbers, parameters become variables, and a basis loses its denominators.
pub fn handed_over(object: &Object, ring: &Ring, is_ascending: bool) -> Result<Object> {
    let each = |items: &[Object]| {
        items
            .iter()
            .map(|item| handed_over(item, ring, is_ascending))
            .collect::<Result<_>>()
    };
    Ok(match object {
        Object::Polynomial(f) => written_in(f, ring)?.into(),
        Object::Fraction(f) => written_in(f.numerator(), ring)?
            .mul(&written_in(f.denominator(), ring)?.inv()?)?
            .into(),
        Object::List(bracket, items) => Object::List(*bracket, each(items)?),
        Object::Family(items) => Object::Family(each(items)?),
        Object::Division(items) => Object::Division(each(items)?),
        Object::Ideal(ideal) => {
            let cleared = |f: &Polynomial| Ok(written_in(f, ring)?.integral_parts()?.0);
            let mut generators = ideal
                .generators()
                .iter()
                .map(cleared)
                .collect::<Result<Vec<_>>>()?;
            if is_ascending {
                generators.reverse();
            }
            Object::Ideal(Ideal::new(ring, generators))
        }
        _ => object.clone(),
    })
}

/// Gives the quotient of polynomials of `ring` that is written like f.
fn written_in(f: &Polynomial, ring: &Ring) -> Result<Fraction> {
    let field = f.field();
    if field == ring.field() || field.is_rationals() {
        return Ok(f.to_ring(ring)?.into());
    }
    let over_target = f.ring().with_field(ring.field().prime_field());
    let mut whole_part = Accumulator::new(ring);
    let mut rest = Fraction::from(ring.zero());
    for term in f.terms() {
        let monomial = over_target.monomial(term.monomial.clone()).to_ring(ring)?;
        if let Some(residue) = term.coefficient.as_residue() {
            whole_part.add(&monomial.scale(&ring.field().integer(residue))?)?;
            continue;
        }
        let coefficient = field.to_fraction(&term.coefficient)?;
        let numerator = written_in(coefficient.numerator(), ring)?.mul(&monomial.into())?;
        rest = rest.add(&numerator.mul(&written_in(coefficient.denominator(), ring)?.inv()?)?)?;
    }
    Ok(rest.add(&whole_part.finish()?.into())?)
}
