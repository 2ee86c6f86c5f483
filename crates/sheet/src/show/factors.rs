//! Writing a factorization as a product.

use super::{Latex, Show, Written, latex, tex};
use staircase_algebra::{Factorization, Ring};

pub fn factorization(ring: &Ring, Factorization { unit, factors }: &Factorization) -> Written {
    let unit = ring.constant(unit.clone());
    let mut text = Vec::new();
    let mut tex = Latex::default();
    if !unit.is_one() || factors.is_empty() {
        let is_simple = ring.field().is_prime_field();
        text.push(if is_simple {
            unit.text()
        } else {
            format!("({unit})")
        });
        tex = if unit.neg().is_one() && !factors.is_empty() {
            "-".into()
        } else if is_simple {
            unit.tex()
        } else {
            latex::factor(&unit)
        };
    }
    let power = |multiplicity: u32, open: &str, close: &str| match multiplicity {
        1 => String::new(),
        _ => format!("^{open}{multiplicity}{close}"),
    };
    for (factor, multiplicity) in factors.iter() {
        let base = if factor.len() > 1 {
            format!("({factor})")
        } else {
            factor.text()
        };
        text.push(base + &power(*multiplicity, "", ""));
    }
    tex += latex::join(factors.len(), "\\allowbreak ", &|at| {
        tex!(
            "{}{}",
            latex::factor(&factors[at].0),
            power(factors[at].1, "{", "}")
        )
    });
    Written {
        text: text.join("*"),
        tex,
    }
}
