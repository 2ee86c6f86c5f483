//! Plots over GF(p): the grid of points.

use crate::wire::{Curve, Extent};
use staircase_algebra::{Error, Polynomial, Result};
use staircase_geometry::internal::grid;

const LARGEST_MODULUS: u32 = 1021;

/// Makes a window with room for the numbers on the axes.
pub fn window(p: u32) -> Result<[f64; 4]> {
    if p > LARGEST_MODULUS {
        return Err(Error::limit(format!(
            "A grid over GF(p) is drawn for p up to {LARGEST_MODULUS}."
        )));
    }
    let low = -0.5 - f64::from(p / 2) / 8.0;
    let high = f64::from(p) - 0.5 + f64::from(p / 2) / 16.0;
    Ok([low, high, low, high])
}

/// Gives the common zeros of polynomials in two variables.
pub fn zeros(equations: &[Polynomial], axes: [usize; 2], p: u32) -> Result<Curve> {
    if equations.iter().all(Polynomial::is_zero) {
        return Ok(Curve {
            extent: Extent::WholePlane,
            ..Curve::default()
        });
    }
    Ok(listed(grid::zeros(equations, axes, p)?))
}

pub fn listed(points: Vec<[u32; 2]>) -> Curve {
    let extent = if points.is_empty() {
        Extent::Empty
    } else {
        Extent::Visible
    };
    Curve {
        extent,
        isolated_points: points
            .into_iter()
            .map(|point| point.map(f64::from))
            .collect(),
        ..Curve::default()
    }
}
