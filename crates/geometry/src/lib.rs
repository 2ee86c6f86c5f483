//! Real plane curves, drawn from their exact topology. The crate needs no standard library, and it
//! takes its polynomials from [`staircase_algebra`].
//!
//! # A curve and its special points
//!
//! A [`Variety`] is worked out once from its equations. It knows its singular and isolated points
//! exactly, so it finds what a grid of samples would miss.
//!
//! ```
//! use staircase_algebra::Ring;
//! use staircase_geometry::Variety;
//!
//! let ring: Ring = "QQ[x,y]".parse()?;
//! let curve = Variety::of(&[ring.parse("y^2 - x^2*(x - 1)")?], [0, 1])?;
//! let origin = &curve.points[0];
//! assert!(origin.singular && origin.isolated);
//! assert_eq!(origin.point.to_f64(ring.budget())?, [0.0, 0.0]);
//! # Ok::<(), staircase_algebra::Error>(())
//! ```
//!
//! # Drawing
//!
//! The [`Arcs`] of a variety can be traced in any [`Window`]. With [`Quality::Proved`], the paths
//! and the curve are within a pixel of each other, where a side of the window has 800 pixels.
//!
//! ```
//! # use staircase_algebra::Ring;
//! use staircase_geometry::{Quality, Variety, Window};
//!
//! let ring: Ring = "QQ[x,y]".parse()?;
//! let hyperbola = Variety::of(&[ring.parse("x*y - 1")?], [0, 1])?;
//! let window = Window::from_bounds([-3.0, 3.0, -3.0, 3.0])?;
//! let paths = hyperbola.arcs.trace(&window, Quality::Proved, ring.budget())?;
//! assert_eq!(paths.len(), 2);
//! assert!(paths.iter().flatten().all(|[x, y]| (x * y - 1.0).abs() < 0.05));
//! # Ok::<(), staircase_algebra::Error>(())
//! ```
//!
//! [`Window::around`] chooses a window that holds the [landmarks](Variety::landmarks) of a curve.
//! [`Parametric`] draws a rational curve from its parametrization, and [`space`] samples varieties
//! in three variables.
//!
//! # Envelopes
//!
//! A [`Family`] of curves has an envelope (CLO 3.4). These unit circles slide along the x-axis.
//!
//! ```
//! # use staircase_algebra::Ring;
//! use staircase_geometry::Family;
//!
//! let ring: Ring = "QQ[x,y,t]".parse()?;
//! let circles = Family::new(vec![ring.parse("(x - t)^2 + y^2 - 1")?], vec![2])?;
//! assert_eq!(circles.envelope(&ring)?.to_string(), "<y^2 - 1>");
//! # Ok::<(), staircase_algebra::Error>(())
//! ```
//!
//! # Stability
//!
//! What these pages show is the stable interface. The hidden module `internal` serves the
//! Staircase playground, and changes with it.

#![no_std]
#![deny(missing_docs)]

extern crate alloc;

mod angles;
mod arm;
mod bezier;
mod family;
mod grid;
mod instance;
mod meetings;
mod motion;
mod numbers;
mod parametric;
mod real_dimension;
mod regions;
mod shape;
mod slides;
mod statements;
mod steps;
mod topology;
mod trace;
mod window;

#[doc(hidden)]
pub mod internal;
pub mod space;

pub use family::{Construction, Family, Sweep};
pub use parametric::Parametric;
#[doc(inline)]
pub use staircase_algebra::internal::Bivariate;
pub use topology::{Arcs, Point, Reach, SpaceCurve, SpecialPoint, Variety};
pub use trace::{Quality, sample_signs};
pub use window::Window;

/// A path is a list of points that are joined up in order.
pub type Path = alloc::vec::Vec<[f64; 2]>;
