//! Real plane curves: exact topology, then polylines for a window.
//!
//! A [`Variety`] is worked out once from its equations. Its [`Arcs`] are then traced in any [`Window`].
//! The crate also holds the other mathematics behind pictures: moving families, varieties in [`space`], curves on a
//! finite [`grid`], robot [`arm`]s, and the [`statements`] and figures of theorems.
#![no_std]

extern crate alloc;

pub mod arm;
mod bivariate;
mod family;
pub mod grid;
mod instance;
mod meetings;
mod motion;
mod parametric;
mod shape;
pub mod space;
pub mod statements;
pub mod steps;
mod topology;
mod trace;
mod window;

pub use bivariate::Bivariate;
pub use family::{Construction, Family, Sweep};
pub use instance::Instance;
pub use meetings::Meetings;
pub use motion::{Motion, Reached};
pub use parametric::Parametric;
pub use shape::{PointKind, SHARE, Shape};
pub use topology::{Arcs, Point, Reach, SpaceCurve, SpecialPoint, Variety};
pub use trace::{Quality, sample_signs};
pub use window::Window;

/// A polyline.
pub type Path = alloc::vec::Vec<[f64; 2]>;
