//! Real plane curves: exact topology, then polylines for a window.
//!
//! A [`Variety`] is worked out once from its equations. Its [`Arcs`] are then traced in any [`Window`].
#![no_std]

extern crate alloc;

mod bivariate;
mod family;
mod parametric;
pub mod space;
mod topology;
mod trace;
mod window;

pub use bivariate::Bivariate;
pub use family::{Construction, Family, Sweep};
pub use parametric::Parametric;
pub use topology::{Arcs, Point, Reach, SpaceCurve, SpecialPoint, Variety};
pub use trace::{Quality, sample_signs};
pub use window::Window;

/// A polyline.
pub type Path = alloc::vec::Vec<[f64; 2]>;
