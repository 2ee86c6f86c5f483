//! From a ring line to a ring.

use super::evaluator::Evaluator;
use super::world::World;
use crate::cache::Kept;
use crate::error::{Error, Result};
use crate::object::Object;
use crate::weight::wire_bytes;
use crate::wire::RingInfo;
use num_traits::{Signed, ToPrimitive};
use staircase_algebra::internal::{Caveats, Weigh};
use staircase_algebra::{Budget, Field, Order, Ring, limits::MAX_VARIABLES};
use staircase_syntax::{self as syntax, FieldSyntax, MinimalPolynomial, OrderSyntax, RingSyntax};
use std::rc::Rc;

/// A setting is a ring that is in force.
pub struct Setting {
    pub ring: Ring,
    pub stands_for: Option<&'static str>,
    /// Every cell under the ring shows this description.
    pub info: RingInfo,
}

/// Builds the ring that a line declares. Equal rings give the same setting.
pub fn build_ring(syntax: &RingSyntax, budget: &Budget, world: World) -> Result<Rc<Kept<Setting>>> {
    if syntax.variables.len() > MAX_VARIABLES {
        return Err(syntax::Error::too_many_variables().into());
    }
    let field = build_field(&syntax.field, budget, world)?;
    let order = build_order(&syntax.order, syntax.variables.len(), &field)
        .map_err(|f| f.at(syntax.order_place))?;
    let ring = Ring::new(field, syntax.variables.clone(), order);
    let stands_for = syntax.field.stands_for;
    let info = crate::show::ring_info(&ring, stands_for);
    let key = info.declaration.clone();
    if let Some(known) = world.cache.get(&key, f64::INFINITY) {
        return Ok(known);
    }
    let setting = Setting {
        ring,
        stands_for,
        info,
    };
    Ok(world.cache.keep(key, setting, Caveats::default()))
}

/// Builds the field that a line declares.
pub fn build_field(syntax: &FieldSyntax, budget: &Budget, world: World) -> Result<Field> {
    let build = || {
        let mut base = Field::rationals(budget.clone());
        if let Some(modulus) = &syntax.modulus {
            let numbers = Ring::new(base, Vec::new(), Order::LEX);
            let order = Evaluator::new(&numbers, world).object(modulus)?;
            if syntax.is_galois {
                return galois_field(&order, &syntax.generators, budget);
            }
            base = finite_field(&order, budget)?;
        }
        match (&syntax.minimal, &syntax.generators[..]) {
            (None, []) => Ok(base),
            (None, parameters) => Ok(world
                .cache
                .shared_field(base.functions(parameters.to_vec()))),
            (Some(minimal), [generator]) => number_field(base, generator, minimal, world),
            (Some(_), _) => Err(Error::unsupported(
                "A number field has one generator and no parameters. \
                 Use a primitive element, such as w = √2 + √3.",
            )),
        }
    };
    build().map_err(|error| error.at(syntax.place))
}

/// Builds GF(p).
pub(super) fn finite_field(p: &Object, budget: &Budget) -> Result<Field> {
    let p = p.number().filter(|p| p.is_integer() && p.is_positive());
    let p = p.ok_or_else(|| Error::math("GF(p) needs a prime p."))?;
    Ok(Field::finite(
        p.numer().to_u32().unwrap_or(u32::MAX),
        budget.clone(),
    )?)
}

/// Builds GF(q) for a proper prime power q.
fn galois_field(q: &Object, generators: &[String], budget: &Budget) -> Result<Field> {
    let [generator] = generators else {
        return Err(Error::unsupported(
            "Parameters over GF(q) need a prime q. Make them variables of the ring.",
        ));
    };
    let q = q
        .number()
        .and_then(|q| q.numer().to_u32())
        .unwrap_or(u32::MAX);
    Ok(Field::galois(q, generator, budget.clone())?)
}

fn number_field(
    base: Field,
    generator: &str,
    minimal: &MinimalPolynomial,
    world: World,
) -> Result<Field> {
    let typed_in = Ring::new(base.clone(), vec![minimal.variable.clone()], Order::LEX);
    let polynomial = Evaluator::new(&typed_in, world)
        .object(&minimal.polynomial)?
        .polynomial(&typed_in)?;
    let named = Ring::new(base, vec![generator.into()], Order::LEX);
    Ok(Field::algebraic(
        &polynomial.compose(&named, &[named.variable(0)])?,
    )?)
}

pub(super) fn build_order(syntax: &OrderSyntax, arity: usize, field: &Field) -> Result<Order> {
    let wrong_length = || {
        Error::math(format!(
            "This order needs one weight for each of the {arity} variables."
        ))
    };
    Ok(match syntax {
        OrderSyntax::Lex => Order::LEX,
        OrderSyntax::Grlex => Order::GRLEX,
        OrderSyntax::Grevlex => Order::GREVLEX,
        OrderSyntax::Elim(count) if (0..=arity as i32).contains(count) => {
            Order::GREVLEX.eliminating(&(0..*count as usize).collect::<Vec<_>>())
        }
        OrderSyntax::Elim(_) => {
            return Err(Error::math(format!("elim(k) needs k from 0 to {arity}.")));
        }
        OrderSyntax::Weights(weights) if weights.len() == arity => Order::weighted(weights)?,
        OrderSyntax::Matrix(rows)
            if !rows.is_empty() && rows.iter().all(|row| row.len() == arity) =>
        {
            Order::matrix(rows, field)?
        }
        _ => return Err(wrong_length()),
    })
}

impl Weigh for Setting {
    fn bytes(&self) -> usize {
        // The description spells out the names, the field and the order, so the ring holds about as
        // much again.
        2 * wire_bytes(&self.info)
    }
}
