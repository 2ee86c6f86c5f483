//! The cone of a reduced basis: the weights that choose its leading terms.

use crate::inequalities::{Inequalities, make_primitive};
use crate::{Budget, Error, Integer, Monomial, Polynomial, Result, sort::sort_by_key};
use alloc::vec::Vec;
use num_traits::ToPrimitive;

/// A weight w is on the inner side of a normal where their dot product is positive.
pub type Normal = Vec<i64>;

/// With more normals than this for each variable, it pays to thin them out before seeking walls.
const NORMALS_PER_VARIABLE: usize = 4;

/// Returns the exponents of one monomial less those of another.
pub fn difference(a: &Monomial, b: &Monomial) -> Vec<i64> {
    let pairs = a.exponents().iter().zip(b.exponents());
    pairs.map(|(&a, &b)| i64::from(a) - i64::from(b)).collect()
}

pub fn opposite(normal: &[i64]) -> Normal {
    normal.iter().map(|entry| -entry).collect()
}

fn primitive(mut vector: Vec<i64>) -> Normal {
    let mut divisor = 0;
    for entry in &vector {
        let mut other = entry.abs();
        while other != 0 {
            (divisor, other) = (other, divisor % other);
        }
    }
    vector.iter_mut().for_each(|entry| *entry /= divisor);
    vector
}

/// Returns normals that cut the cone of a reduced basis out of the positive weights. No two are
/// parallel, and not all of them need be walls.
pub fn normals(basis: &[Polynomial], arity: usize, budget: &Budget) -> Result<Vec<Normal>> {
    // Weights are positive, so a normal says nothing new if another is nowhere greater.
    let implies = |a: &Normal, b: &Normal| a.iter().zip(b).all(|(a, b)| a <= b);
    let mut kept: Vec<Normal> = Vec::new();
    for f in basis {
        for term in &f.terms()[1..] {
            budget.spend((kept.len() + 8) * arity)?;
            let normal = primitive(difference(f.lm(), &term.monomial));
            let always_holds = normal.iter().all(|&entry| entry >= 0);
            if !always_holds && !kept.iter().any(|known| implies(known, &normal)) {
                kept.retain(|known| !implies(&normal, known));
                kept.push(normal);
            }
        }
    }
    // Short normals are the likeliest to be walls.
    sort_by_key(&mut kept, |normal| {
        normal.iter().map(|entry| entry.abs()).sum::<i64>()
    });
    if kept.len() <= NORMALS_PER_VARIABLE * arity {
        return Ok(kept);
    }
    let mut cutting = Vec::new();
    let mut so_far = Inequalities::new(arity);
    for normal in kept {
        let mut beyond = so_far.clone();
        beyond.require(&opposite(&normal), 1);
        if beyond.solve(budget)?.is_some() {
            so_far.require(&normal, 0);
            cutting.push(normal);
        }
    }
    Ok(cutting)
}

/// Finds small positive weights strictly inside all the normals, except that they lie on the plane
/// of the one in the place `wall`. There are such weights just when that plane is a wall.
pub fn weights_inside(
    normals: &[Normal],
    wall: Option<usize>,
    arity: usize,
    budget: &Budget,
) -> Result<Option<Vec<i32>>> {
    // The unknowns are the weights less 1.
    let mut system = Inequalities::new(arity);
    let total = |normal: &Normal| normal.iter().sum::<i64>();
    if let Some(normal) = wall.map(|at| &normals[at]) {
        system.require(normal, -total(normal));
        system.require(&opposite(normal), total(normal));
    }
    for (at, normal) in normals.iter().enumerate() {
        if Some(at) != wall {
            system.require(normal, 1 - total(normal));
        }
    }
    budget.spend(8 * normals.len() * arity)?;
    let Some(solution) = system.solve(budget)? else {
        return Ok(None);
    };
    let numerators = solution.numerators.iter();
    as_weights(numerators.map(|n| n + &solution.denominator).collect()).map(Some)
}

/// Returns the shortest whole vector on a ray, as the weights of an order.
pub fn as_weights(mut ray: Vec<Integer>) -> Result<Vec<i32>> {
    make_primitive(&mut ray);
    let too_large = || Error::limit("A cone is so thin that its weights pass 2^31.");
    let small = |weight: &Integer| weight.to_i32().ok_or_else(too_large);
    ray.iter().map(small).collect()
}
