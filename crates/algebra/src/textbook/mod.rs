//! The algorithms as the book writes them. Each run yields its steps one at a time, as plain data.

mod buchberger;
mod division;
mod euclid;
pub mod f4;
pub mod f5;
pub mod fglm;
pub mod hilbert_driven;

pub use buchberger::{Buchberger, Minimal, Outcome, PairStep, Variant, minimize};
pub use division::{Division, DivisionStep};
pub use euclid::{Euclid, EuclidStep};

use crate::{Polynomial, Result};

/// S(f, g) = a f - b g, where the terms a and b bring both leading terms to their monic least common multiple.
pub struct SPolynomial {
    pub multipliers: [Polynomial; 2],
    pub value: Polynomial,
}

pub fn s_polynomial(f: &Polynomial, g: &Polynomial) -> Result<SPolynomial> {
    let lcm = f.leading()?.monomial.lcm(&g.leading()?.monomial)?;
    let multiplier =
        |h: &Polynomial| Ok(h.ring().term(h.field().inv(h.lc())?, lcm.quotient(h.lm())));
    let a: Polynomial = multiplier(f)?;
    let b: Polynomial = multiplier(g)?;
    Ok(SPolynomial {
        value: a.mul(f)?.sub(&b.mul(g)?)?,
        multipliers: [a, b],
    })
}
