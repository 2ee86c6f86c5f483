//! What is worked out exactly, once a curve.

mod arcs;
mod gap;
mod isolated;
mod point;
mod projection;
mod reach;
mod screen;
mod solve;
mod variety;

pub use arcs::Arcs;
pub(crate) use arcs::{between, merge};
pub use point::Point;
pub use reach::{Reach, SpaceCurve};
pub(crate) use solve::solve;
pub use variety::{SpecialPoint, Variety};
