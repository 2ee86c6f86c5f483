//! Exact polynomial algebra, without the standard library. "CLO" is Cox, Little and O'Shea,
//! *Ideals, Varieties, and Algorithms*, 4th edition.
//!
//! ```
//! use staircase_algebra::{Budget, Field, Ideal, Order, Ring};
//!
//! let ring = Ring::new(Field::rationals(Budget::unlimited()), vec!["x".into(), "y".into()], Order::LEX);
//! let (x, y) = (ring.variable(0), ring.variable(1));
//! let ideal = Ideal::new(&ring, vec![x.pow(2)?.sub(&y)?, x.mul(&y)?.sub(&ring.one())?]);
//! assert_eq!(format!("{:?}", ideal.basis()?), "[x - y^2, y^3 - 1]");
//! # Ok::<(), staircase_algebra::Error>(())
//! ```
//!
//! The items at the root are the stable interface. The hidden modules serve the other Staircase crates, and change
//! with them.
#![no_std]

extern crate alloc;

mod budget;
mod caveats;
mod decomposition;
mod dense;
mod error;
mod factor;
mod field;
mod fraction;
mod gcd;
mod groebner;
mod matrix;
mod modular;
mod monomial;
mod order;
mod polynomial;
mod random;
mod resultant;
mod ring;
mod squares;
mod subsets;
mod weigh;

#[doc(hidden)]
pub mod hilbert;
#[doc(hidden)]
pub mod ideal;
#[doc(hidden)]
pub mod integer_poly;
#[doc(hidden)]
pub mod invariants;
#[doc(hidden)]
pub mod limits;
#[doc(hidden)]
pub mod projective;
#[doc(hidden)]
pub mod real;
#[doc(hidden)]
pub mod solve;
#[doc(hidden)]
pub mod sort;
#[doc(hidden)]
pub mod textbook;
#[doc(hidden)]
pub mod theorems;

pub use budget::{Budget, Monitor};
#[doc(hidden)]
pub use caveats::Caveats;
#[doc(hidden)]
pub use decomposition::Component;
pub use error::{Error, Result};
pub use factor::{Factorization, factor, irreducible_factors, squarefree};
pub use field::{Field, Scalar};
pub use fraction::Fraction;
pub use gcd::{gcd, lcm};
pub use groebner::remainder;
pub use ideal::Ideal;
#[doc(hidden)]
pub use matrix::Matrix;
pub use monomial::Monomial;
pub use order::Order;
#[doc(hidden)]
pub use polynomial::Accumulator;
pub use polynomial::{Polynomial, Term};
#[doc(hidden)]
pub use resultant::{PseudoDivision, determinant, pseudo_divide, sylvester};
pub use resultant::{discriminant, resultant};
pub use ring::Ring;
#[doc(hidden)]
pub use squares::{rational_square_root, square_part};
#[doc(hidden)]
pub use weigh::{BLOCK_OVERHEAD, Weigh};

pub(crate) use dense::Dense;

/// An integer of any size.
pub type Integer = dashu_int::IBig;
/// A fraction in lowest terms.
pub type Rational = num_rational::Ratio<Integer>;
