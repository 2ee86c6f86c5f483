//! Gröbner bases of submodules of a free module, in exact arithmetic.
//!
//! A [`FreeModule`] writes each vector as one polynomial, so that the division of the engine for
//! ideals serves here too. A [`ModuleBasis`] is Buchberger's algorithm on such polynomials, which
//! its user drives pair by pair. Syzygies, intersections and quotients are all read off the
//! elements that lack the first position.

mod basis;
mod free;
mod ideals;
mod submodule;
mod syzygies;
#[cfg(test)]
mod tests;

pub(crate) use basis::ModuleBasis;
pub(crate) use free::FreeModule;
pub(crate) use ideals::{attempt, intersection, quotient, saturation, sum};
pub(crate) use submodule::check_rank;
pub use submodule::{ModuleOrder, Submodule};
pub(crate) use syzygies::{irredundant, row_syzygies, syzygies};
