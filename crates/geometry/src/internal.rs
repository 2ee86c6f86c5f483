//! What the sheet crate needs from this one. It changes with that crate, in any release.

pub use crate::instance::Instance;
pub use crate::meetings::Meetings;
pub use crate::motion::{Motion, Reached};
pub use crate::shape::{PointKind, SHARE, Shape};

/// Robot arms in the plane.
pub mod arm {
    pub use crate::arm::*;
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
