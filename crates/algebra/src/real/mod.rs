//! Real roots and real algebraic numbers.

mod algebraic;
mod dyadic;
mod even;
mod isolate;
mod rational;

pub use algebraic::RealAlgebraic;
pub use dyadic::{Dyadic, rational_to_f64};
pub use isolate::{excludes_roots, isolate, isolate_between};
pub use rational::roots_by_kind;

use crate::{Budget, Rational, Result, integer_poly::IntegerPoly};
use alloc::vec::Vec;

/// Returns the distinct real roots, ascending. A constant has none.
pub fn real_roots(f: &IntegerPoly, budget: &Budget) -> Result<Vec<RealAlgebraic>> {
    isolate(&f.squarefree_part(budget)?, budget)
}

/// Returns the distinct rational roots, ascending.
pub fn rational_roots(f: &IntegerPoly, budget: &Budget) -> Result<Vec<Rational>> {
    let mut roots = Vec::new();
    for root in real_roots(f, budget)? {
        roots.extend(root.to_rational(budget)?);
    }
    Ok(roots)
}
