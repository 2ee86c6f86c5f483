//! What the sheet crate needs from this one. It changes with that crate, in any release.

pub use crate::bezier::{bezier, bezier_path};
pub use crate::instance::Instance;
pub use crate::meetings::Meetings;
pub use crate::motion::{Motion, Reached};
pub use crate::regions::{Condition, Region, Shading};
pub use crate::shape::{PointKind, SHARE, Shape};
pub use crate::space::patch::{Mesh, Parameter, Patch};
pub use crate::space::polyline::polyline;

/// Functions of angles as rational functions.
pub mod angles {
    pub use crate::angles::*;
}

/// The real values of irrational coefficients.
pub mod numbers {
    pub use crate::numbers::*;
}

/// The dimension of the real points.
pub mod real_dimension {
    pub use crate::real_dimension::*;
}

/// Robot arms in the plane.
pub mod arm {
    pub use crate::arm::*;
    pub use crate::slides::*;
}

/// Curves over GF(p).
pub mod grid {
    pub use crate::grid::*;
}

/// The statements of geometric theorems.
pub mod statements {
    pub use crate::statements::*;
}

/// Round values for a slider.
pub mod steps {
    pub use crate::steps::*;
}
