//! Reading what a student types into the field of a card.

use crate::error::{Error, Result};
use crate::eval::{Evaluator, Object, Reply, World, substitute};
use crate::show;
use staircase_algebra::{Polynomial, Ring};
use staircase_syntax::{Expr, is_same_word, read_reply};

/// Reads an answer in a ring, with some further variables.
pub fn read(text: &str, ring: &Ring, further: &[String], world: World) -> Result<Expr> {
    let mut variables = [ring.names(), ring.field().names()].concat();
    for name in further {
        if !variables.iter().any(|known| is_same_word(known, name)) {
            variables.push(name.clone());
        }
    }
    Ok(read_reply(text, &variables, &world.table.library)?)
}

pub fn typeset(expr: &Expr) -> String {
    show::input(expr).unwrap_or_else(|| "\\ldots".into())
}

pub fn reply(expr: &Expr, ring: &Ring, world: World) -> Result<Reply> {
    Evaluator::new(ring, world).reply(expr)
}

/// Names the polynomials of a list as its card does: f1, f2 and so on.
pub fn names(list: &[Polynomial]) -> Vec<String> {
    (1..=list.len())
        .map(|number| format!("f{number}"))
        .collect()
}

/// Reads one polynomial, which may be written with the names of those in a list.
pub fn polynomial(
    text: &str,
    ring: &Ring,
    list: &[Polynomial],
    world: World,
) -> Result<Polynomial> {
    let names = names(list);
    let typed = reply(&read(text, ring, &names, world)?, ring, world)?.object;
    if typed.is_collection() || matches!(typed, Object::Text(_)) {
        return Err(Error::mismatch("Type one polynomial, such as 2x^2y - 1."));
    }
    let is_free = |name: &str| crate::eval::variable(ring, name).is_err();
    let named = names.iter().map(String::as_str).zip(list);
    let values: Vec<(&str, Object)> = named
        .filter(|(name, _)| is_free(name))
        .map(|(name, f)| (name, Object::Polynomial(f.clone())))
        .collect();
    if typed.foreign_variable(ring).is_none() {
        return typed.polynomial(ring);
    }
    substitute(&typed, &values, ring)?.polynomial(ring)
}
