//! Varieties in space. They are split exactly, and their curves are then followed in floating point
//! within the cube from -1 to 1, which is not certified.

mod cube;
mod follow;
pub(crate) mod patch;
pub(crate) mod polyline;
mod sample;
mod triple;
mod variety;

pub use cube::{Cube, Drawing};
pub use follow::follow;
pub use sample::sample;
pub use triple::Triple;
pub use variety::Variety;

use alloc::vec::Vec;
use num_traits::Float;

/// This is a point or a direction in space.
pub type Vector = [f64; 3];

/// This is a polynomial in three variables, as each coefficient with its exponents.
pub type Terms = Vec<(f64, [u32; 3])>;

/// No segment of a path is longer than this.
const STEP: f64 = 0.02;

/// Allows for rounding at a face.
pub fn is_inside(p: Vector) -> bool {
    p.iter().all(|c| c.abs() <= 1.0 + 1e-9)
}

/// Evaluates a polynomial at a point.
pub fn value(f: &Terms, p: Vector) -> f64 {
    f.iter()
        .map(|&(c, exponents)| c * power_product(p, exponents))
        .sum()
}

fn power_product(p: Vector, exponents: [u32; 3]) -> f64 {
    (0..3)
        .map(|x| Float::powi(p[x], exponents[x] as i32))
        .product()
}

fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn length(a: Vector) -> f64 {
    Float::sqrt(dot(a, a))
}

/// Gives a + t·b.
fn along(a: Vector, t: f64, b: Vector) -> Vector {
    [a[0] + t * b[0], a[1] + t * b[1], a[2] + t * b[2]]
}

fn distance(a: Vector, b: Vector) -> f64 {
    length(along(a, -1.0, b))
}

/// Finds where the segment from a point inside the cube to one outside leaves it.
fn exit(inside: Vector, outside: Vector) -> Vector {
    let step = along(outside, -1.0, inside);
    let shares = (0..3)
        .filter(|&x| outside[x].abs() > 1.0)
        .map(|x| (outside[x].signum() - inside[x]) / step[x]);
    along(inside, shares.fold(1.0, f64::min).max(0.0), step)
}
