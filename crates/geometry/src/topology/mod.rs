//! What is worked out exactly, once a curve.

mod arcs;
mod isolated;
mod point;
mod reach;
mod solve;
mod variety;

pub use arcs::Arcs;
pub(crate) use arcs::merge;
pub use point::Point;
pub use reach::{Reach, SpaceCurve};
pub(crate) use solve::solve;
pub use variety::{SpecialPoint, Variety};
