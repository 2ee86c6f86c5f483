//! Reduced Gröbner bases, by the best route for the field and the order.

mod exact;
mod pairs;
mod reduction;
mod route;

pub(crate) use exact::cofactors;
pub(crate) use pairs::{Pair, PairSet};
pub use reduction::remainder;
pub(crate) use route::{eliminate, reduced_basis};

use crate::{Polynomial, sort::sort_by};

/// Sorts non-zero polynomials by leading monomial, the greatest first.
pub(crate) fn sort_descending(polynomials: &mut [Polynomial]) {
    sort_by(polynomials, |f, g| f.ring().order().compare(g.lm(), f.lm()));
}
