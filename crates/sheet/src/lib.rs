//! The sheet language: read a sheet, evaluate it statement by statement, and present each answer.
//!
//! ```
//! use staircase_sheet::{Monitor, Session};
//!
//! struct NoClock;
//! impl Monitor for NoClock {
//!     fn now_ms(&self) -> f64 {
//!         0.0
//!     }
//! }
//!
//! let mut sheet = Session::new(NoClock).open("gcd(x^4 - 1, x^6 - 1)");
//! assert_eq!(sheet.next_cell(10.0).unwrap().text.unwrap(), "x^2 - 1");
//! ```
//!
//! [`run_json`] evaluates a whole sheet in one call, and [`export()`] writes one as a script for
//! another system.
#![deny(missing_docs)]

mod cache;
mod error;
mod eval;
mod export;
mod limits;
mod object;
mod ops;
mod practice;
mod run;
mod session;
mod show;
mod weight;
#[doc(hidden)]
pub mod wire;

pub use export::export;
pub use ops::operations;
pub use run::run_json;
pub use session::{Session, Sheet};
pub use staircase_algebra::Monitor;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
