//! Exact polynomial algebra.
#![no_std]

extern crate alloc;

mod budget;
mod error;
pub mod integer_poly;
pub mod real;

pub use budget::{Budget, Monitor};
pub use error::{Error, Result};

/// An integer of any size.
pub type Integer = dashu_int::IBig;
/// A fraction in lowest terms.
pub type Rational = num_rational::Ratio<Integer>;
