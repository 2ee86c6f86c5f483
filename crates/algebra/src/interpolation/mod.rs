//! Finding polynomials from their values. Resultants, gcds and factoring all go through here.

mod dense;
mod primes;
mod sparse;
mod variables;

pub use dense::in_one_variable;
pub(crate) use primes::{Images, over_rationals};
pub(crate) use sparse::{Progression, Rows, width_of};
pub(crate) use variables::{Slice, at_value, free_variables};
