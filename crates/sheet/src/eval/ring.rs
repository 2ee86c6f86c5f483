//! From a ring line to a ring.

use super::Evaluator;
use crate::cache::{Cache, Kept};
use crate::fault::{Fault, Result};
use crate::read::{FieldSyntax, OrderSyntax, RingSyntax, too_many_variables};
use crate::weight::wire_bytes;
use crate::wire::RingInfo;
use num_traits::{Signed, ToPrimitive};
use staircase_algebra::{Budget, Caveats, Field, Order, Ring, Weigh, limits::MAX_VARIABLES};
use std::rc::Rc;

/// A ring in force.
pub struct Setting {
    pub ring: Ring,
    pub stands_for: Option<&'static str>,
    /// Every cell under the ring shows this description.
    pub info: RingInfo,
}

pub fn build_ring(
    syntax: &RingSyntax,
    budget: &Budget,
    cache: &Cache,
) -> Result<Rc<Kept<Setting>>> {
    if syntax.variables.len() > MAX_VARIABLES {
        return Err(too_many_variables());
    }
    let field =
        build_field(&syntax.field, budget, cache).map_err(|fault| fault.at(syntax.field.place))?;
    let order = build_order(&syntax.order, syntax.variables.len(), &field)
        .map_err(|f| f.at(syntax.order_place))?;
    let ring = Ring::new(field, syntax.variables.clone(), order);
    let stands_for = syntax.field.stands_for;
    let info = crate::show::ring_info(&ring, stands_for, None);
    let key = info.declaration.clone();
    if let Some(known) = cache.get(&key, f64::INFINITY) {
        return Ok(known);
    }
    let setting = Setting {
        ring,
        stands_for,
        info,
    };
    Ok(cache.keep(key, setting, Caveats::default()))
}

fn build_field(syntax: &FieldSyntax, budget: &Budget, cache: &Cache) -> Result<Field> {
    let mut base = Field::rationals(budget.clone());
    if let Some(modulus) = &syntax.modulus {
        let numbers = Ring::new(base, Vec::new(), Order::LEX);
        let p = Evaluator::new(&numbers, cache, &[])
            .object(modulus)?
            .number()
            .filter(|p| p.is_integer() && p.is_positive());
        let p = p.ok_or_else(|| Fault::math("GF(p) needs a prime p."))?;
        base = Field::finite(p.numer().to_u32().unwrap_or(u32::MAX), budget.clone())?;
    }
    match &syntax.minimal {
        None if syntax.generators.is_empty() => Ok(base),
        None => Ok(cache.shared_field(base.functions(syntax.generators.clone()))),
        Some(_) if syntax.generators.len() > 1 => Err(Fault::unsupported(
            "A number field has one generator and no parameters. Use a primitive element, such as w = √2 + √3.",
        )),
        Some(minimal) => {
            let ring = Ring::new(base, syntax.generators.clone(), Order::LEX);
            Ok(Field::algebraic(
                &Evaluator::new(&ring, cache, &[])
                    .object(minimal)?
                    .polynomial(&ring)?,
            )?)
        }
    }
}

fn build_order(syntax: &OrderSyntax, arity: usize, field: &Field) -> Result<Order> {
    let wrong_length = || {
        Fault::math(format!(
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
            return Err(Fault::math(format!("elim(k) needs k from 0 to {arity}.")));
        }
        OrderSyntax::Weights(weights) if weights.len() == arity => Order::weighted(weights)?,
        OrderSyntax::Matrix(rows) if rows.iter().all(|row| row.len() == arity) => {
            Order::matrix(rows, field)?
        }
        _ => return Err(wrong_length()),
    })
}

impl Weigh for Setting {
    fn bytes(&self) -> usize {
        // The description spells out the names, the field and the order, so the ring holds about as much again.
        2 * wire_bytes(&self.info)
    }
}
