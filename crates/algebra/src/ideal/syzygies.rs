//! Syzygies, with a vector written as a polynomial that is linear in new variables e_i.

use super::Ideal;
use crate::{Order, Polynomial, Result, Ring};
use alloc::{format, string::String, vec::Vec};

/// Returns rows that generate all h with Σ h_i f_i = 0.
///
/// Modulo the products of two e's, the combinations of f_i e_0 + e_i that lack e_0 are just the
/// syzygies.
pub fn syzygies(ring: &Ring, polynomials: &[Polynomial]) -> Result<Vec<Vec<Polynomial>>> {
    let n = ring.arity();
    let names = (0..=polynomials.len())
        .map(|i| format!("e{i}"))
        .collect::<Vec<String>>();
    let module = ring
        .with_order(Order::GREVLEX.eliminating(&[n]))
        .extended(&names);
    let e = &module.variables()[n..];
    let mut generators = Vec::new();
    for (f, unit) in polynomials.iter().zip(&e[1..]) {
        generators.push(f.to_ring(&module)?.mul(&e[0])?.add(unit)?);
    }
    for (i, first) in e.iter().enumerate() {
        for second in &e[i..] {
            generators.push(first.mul(second)?);
        }
    }
    let is_syzygy =
        |g: &&Polynomial| !g.uses(n) && g.lm().exponents()[n..].iter().sum::<u32>() == 1;
    let row = |g: &Polynomial| {
        let g = g.primitive()?;
        (n + 1..module.arity())
            .map(|i| g.coefficient_in(i, 1).to_ring(ring))
            .collect()
    };
    Ideal::new(&module, generators)
        .basis()?
        .iter()
        .rev()
        .filter(is_syzygy)
        .map(row)
        .collect()
}
