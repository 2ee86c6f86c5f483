//! What an evaluation hands back. These types are the JSON of `run`, and the source of its
//! TypeScript types.
//!
//! A polynomial is a string: expanded, terms descending in the ring's order, with explicit `*`, as
//! in `x^2*y - 1/2*z + 3`. A coefficient that is itself a sum or a quotient of sums stands in round
//! brackets: `(a + 1)/(a*b)*x - b`. Terms are separated by ` + ` or ` - ` outside brackets.

mod attempt;
mod block;
mod cell;
mod help;
mod outline;
mod picture;
mod projects;
mod request;
mod results;
mod steps;
mod typeset;
mod value;

pub use attempt::*;
pub use block::*;
pub use cell::*;
pub use help::*;
pub use outline::*;
pub use picture::*;
pub use projects::*;
pub use request::*;
pub use results::*;
pub use steps::*;
pub use typeset::*;
pub use value::*;
