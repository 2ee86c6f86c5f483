//! From a ring line to a ring.

use super::Evaluator;
use crate::cache::Cache;
use crate::fault::{Fault, Result};
use crate::read::{FieldSyntax, OrderSyntax, RingSyntax, too_many_variables};
use num_traits::{Signed, ToPrimitive};
use staircase_algebra::{Budget, Field, Order, Ring, limits::MAX_VARIABLES};
use std::rc::Rc;

/// A ring in force.
pub struct Setting {
    /// Stands for it in the keys of results. All of those share its field, which gathers their assumptions.
    pub serial: u64,
    pub ring: Ring,
    pub stands_for: Option<&'static str>,
}

pub fn build_ring(syntax: &RingSyntax, budget: &Budget, cache: &Cache) -> Result<Rc<Setting>> {
    if syntax.variables.len() > MAX_VARIABLES {
        return Err(too_many_variables());
    }
    let field =
        build_field(&syntax.field, budget, cache).map_err(|fault| fault.at(syntax.field.place))?;
    let order = build_order(&syntax.order, syntax.variables.len(), &field)
        .map_err(|f| f.at(syntax.order_place))?;
    let (ring, stands_for) = (
        Ring::new(field, syntax.variables.clone(), order),
        syntax.field.stands_for,
    );
    let key = format!(
        "{} {}",
        crate::show::declaration(&ring),
        stands_for.unwrap_or_default()
    );
    Ok(cache.get(&key).unwrap_or_else(|| {
        let setting = Rc::new(Setting {
            serial: cache.serial(),
            ring,
            stands_for,
        });
        cache.insert(key, 0, setting.clone());
        setting
    }))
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
        None => Ok(base.functions(syntax.generators.clone())),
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
