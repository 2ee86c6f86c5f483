//! The algorithms as CLO writes them.
//!
//! [`Division`], [`Euclid`] and [`Buchberger`] are iterators of their steps. A step is plain data,
//! and each comes in a [`Result`], since time can run out. Iterate over `&mut run` to read the
//! state of the run afterwards. For speed, use [`Ideal`](crate::Ideal) and
//! [`remainder`](crate::remainder) instead.

mod buchberger;
mod division;
mod euclid;
pub(crate) mod f4;
pub(crate) mod f5;
pub(crate) mod fglm;
pub(crate) mod hilbert_driven;
mod resultant;

pub use buchberger::{Buchberger, Minimal, Outcome, PairStep, Variant, minimize};
pub use division::{Division, DivisionStep};
pub use euclid::{Euclid, EuclidStep};
pub use resultant::{EuclidResultant, resultant_by_euclid};

use crate::{Polynomial, Result};

/// This is the S-polynomial S(f, g) = a f - b g, where the terms a and b bring both leading terms
/// to their monic least common multiple.
#[derive(Clone, Debug)]
pub struct SPolynomial {
    /// These are the terms a and b.
    pub multipliers: [Polynomial; 2],
    /// This is a f - b g.
    pub value: Polynomial,
}

/// Returns the S-polynomial of f and g (CLO 2.6, Definition 4). It is an error if either is zero.
pub fn s_polynomial(f: &Polynomial, g: &Polynomial) -> Result<SPolynomial> {
    f.ring().check_same(g.ring())?;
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
