//! Exact algebra with polynomials and their ideals, without the standard library. It follows Cox,
//! Little and O'Shea, *Ideals, Varieties, and Algorithms*, 4th edition, which these pages call CLO.
//!
//! # Rings and polynomials
//!
//! A [`Ring`] is a field, some variables and a monomial order. The field may be the rationals, a
//! finite field, a number field, or rational functions of parameters: see [`Ring::from_text`]. A
//! ring reads its [`Polynomial`]s from text, and they print as they are read.
//!
//! ```
//! use staircase_algebra::{Ring, factor, gcd};
//!
//! let ring: Ring = "QQ[x,y] lex".parse()?;
//! let f = ring.parse("x^2*y - y^3")?;
//! let g = ring.parse("x + y")?;
//! assert_eq!(gcd(&f, &g)?, g);
//! assert_eq!(factor(&f)?.factors.len(), 3);
//!
//! let h = (&f - 2 * &g * &g + 1).result()?;
//! assert_eq!(h.to_string(), "x^2*y - 2*x^2 - 4*x*y - y^3 - 2*y^2 + 1");
//! # Ok::<(), staircase_algebra::Error>(())
//! ```
//!
//! Arithmetic can fail, so methods such as [`Polynomial::mul`] return a [`Result`], and operators
//! return a [`Checked`] that holds the first error of a formula. Mixing two rings is such an error.
//! [`Polynomial::to_ring`] converts by the names of the variables. Where a function takes a
//! variable, it takes its place in the ring, counted from 0.
//!
//! # Ideals
//!
//! An [`Ideal`] computes its reduced Gröbner basis when that is first needed, and keeps it.
//!
//! ```
//! # use staircase_algebra::Ring;
//! let ring: Ring = "QQ[t,x,y] lex".parse()?;
//! let curve = ring.parse_ideal("x - t^2, y - t^3")?;
//! assert_eq!(curve.reduced()?.to_string(), "<t^2 - x, t*x - y, t*y - x^2, x^3 - y^2>");
//! assert_eq!(curve.eliminate(&[0])?.to_string(), "<x^3 - y^2>");
//! assert!(curve.contains(&ring.parse("x^3 - y^2")?)?);
//! assert_eq!(curve.dimension()?, Some(1));
//! # Ok::<(), staircase_algebra::Error>(())
//! ```
//!
//! # The book's algorithms, step by step
//!
//! Ideals use a fast engine. The [`textbook`] module has the algorithms as CLO writes them, each as
//! an iterator of its steps.
//!
//! ```
//! use staircase_algebra::textbook::{Buchberger, Outcome, Variant};
//! # use staircase_algebra::Ring;
//!
//! let ring: Ring = "QQ[x,y] grlex".parse()?;
//! let ideal = ring.parse_ideal("x^3 - 2*x*y, x^2*y - 2*y^2 + x")?;
//! let mut added = Vec::new();
//! for step in Buchberger::new(ideal.generators(), Variant::Criteria) {
//!     let step = step?;
//!     if let (Outcome::New(_), Some((_, remainder))) = (step.outcome, step.reduction) {
//!         added.push(remainder.to_string());
//!     }
//! }
//! assert_eq!(added, ["-x^2", "-2*x*y", "-2*y^2 + x"]);
//! # Ok::<(), staircase_algebra::Error>(())
//! ```
//!
//! # Solving
//!
//! [`solve::solve`] finds the complex solutions of a system that has finitely many, with their
//! multiplicities.
//!
//! ```
//! use staircase_algebra::solve::{DOUBLE_ACCURACY, solve};
//! # use staircase_algebra::Ring;
//!
//! let ring: Ring = "QQ[x,y]".parse()?;
//! let solutions = solve(&ring.parse_ideal("x^2 - 2, 2*y - 1")?, DOUBLE_ACCURACY)?;
//! let mut points: Vec<String> = solutions.points.iter().map(|p| format!("{p:.3}")).collect();
//! points.sort();
//! assert_eq!(points, ["(-1.414, 1/2)", "(1.414, 1/2)"]);
//! # Ok::<(), staircase_algebra::Error>(())
//! ```
//!
//! # Decomposition and Hilbert series
//!
//! ```
//! # use staircase_algebra::Ring;
//! let ring: Ring = "QQ[x,y,z]".parse()?;
//! let ideal = ring.parse_ideal("x*z, y*z^2")?;
//! assert_eq!(ideal.radical()?.to_string(), "<x*z, y*z>");
//! assert_eq!(ideal.minimal_primes()?[1].to_string(), "<x, y>");
//! assert_eq!(ideal.primary_decomposition()?.len(), 3);
//!
//! let series = ideal.hilbert_series()?;
//! assert_eq!(series.to_string(), "(1 - t^2 - t^3 + t^4)/(1 - t)^3");
//! assert_eq!(series.value(4), 7.into());
//! # Ok::<(), staircase_algebra::Error>(())
//! ```
//!
//! # Proved or probable
//!
//! A small problem is always solved with proof. For a large one the engine makes random choices and
//! checks the outcome, which is then overwhelmingly probable. The result says which: ask
//! [`Ideal::is_proved`], read [`solve::Solutions::is_proved`], or put any other question through
//! [`Ideal::answer`]. [`Ideal::certified`] proves a basis however long that takes.
//!
//! ```
//! # use staircase_algebra::Ring;
//! let ring: Ring = "QQ[x,y]".parse()?;
//! let basis = ring.parse_ideal("x^2 - y, x*y - 1")?.reduced()?;
//! assert!(basis.is_proved()?);
//! # Ok::<(), staircase_algebra::Error>(())
//! ```
//!
//! # Time limits
//!
//! Every long loop spends the [`Budget`] of its field, which reads a clock that you supply.
//!
//! ```
//! use staircase_algebra::{Budget, Error, Monitor, Ring};
//! use std::time::Instant;
//!
//! struct Clock(Instant);
//!
//! impl Monitor for Clock {
//!     fn now_ms(&self) -> f64 {
//!         self.0.elapsed().as_secs_f64() * 1000.0
//!     }
//! }
//!
//! let budget = Budget::new(Clock(Instant::now()));
//! let ring = Ring::from_text("QQ[x,y,z]", budget.clone())?;
//! budget.start(0.001);
//! assert_eq!(ring.parse("(x + y + z + 1)^150"), Err(Error::Time));
//! # Ok::<(), Error>(())
//! ```
//!
//! # Stability and threads
//!
//! What these pages show is the stable interface. The hidden module `internal` serves the other
//! Staircase crates, and changes with them. Values share their parts through `Rc`, so they stay on
//! one thread; send them to another as text.

#![no_std]
#![deny(missing_docs)]

extern crate alloc;

mod bivariate;
mod budget;
mod caveats;
mod decomposition;
mod dense;
mod draws;
mod error;
mod factor;
mod fan;
mod field;
mod finite_algebra;
mod fraction;
mod gcd;
mod graded;
mod groebner;
mod hilbert;
mod ideal;
mod inequalities;
mod integer;
mod integer_poly;
mod interpolation;
mod invariants;
mod judge;
mod matrix;
mod modular;
mod module;
mod monomial;
mod mora;
mod order;
mod parametrize;
mod polynomial;
mod polynomial_matrix;
mod projective;
mod radicals;
mod random;
mod real;
mod residues;
mod resolution;
mod resultant;
mod ring;
mod sort;
mod squares;
mod subsets;
#[cfg(test)]
mod testing;
mod text;
mod theorems;
mod toric;
mod trigonometry;
mod turns;
mod weigh;

pub mod curves;
#[doc(hidden)]
pub mod internal;
pub mod limits;
pub mod solve;
pub mod textbook;

pub use budget::{Budget, Monitor};
pub use decomposition::{Component, RegularChain, is_absolutely_irreducible};
pub use error::{Error, Result};
pub use factor::{Factorization, factor, irreducible_factors, squarefree};
pub use fan::{Cone, Crossing, Walk};
pub use field::{Field, Scalar};
pub use finite_algebra::TraceForm;
pub use fraction::Fraction;
pub use gcd::{gcd, lcm};
pub use groebner::remainder;
pub use hilbert::HilbertSeries;
pub use ideal::{Answer, Ideal, RationalMap};
pub use module::{ModuleOrder, Submodule};
pub use monomial::Monomial;
pub use order::Order;
pub use parametrize::{Parametrization, ParametrizationStep, parametrize};
pub use polynomial::{Checked, Polynomial, Term};
pub use polynomial_matrix::PolynomialMatrix;
pub use resolution::Resolution;
pub use resultant::{MacaulayMatrix, discriminant, macaulay_resultant, resultant};
pub use ring::Ring;
pub use toric::{Optimum, integer_program, toric_ideal};

pub(crate) use caveats::Caveats;
pub(crate) use dense::Dense;
pub(crate) use matrix::Matrix;
pub(crate) use polynomial::Accumulator;
pub(crate) use resultant::{PseudoDivision, determinant, pseudo_divide};
pub(crate) use weigh::{BLOCK_OVERHEAD, Weigh};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

/// This is an integer of any size.
pub type Integer = dashu_int::IBig;
/// This is a fraction in lowest terms.
pub type Rational = num_rational::Ratio<Integer>;
