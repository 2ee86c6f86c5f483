//! Bézier curves (CLO 1.3).

use crate::Path;
use alloc::vec::Vec;
use staircase_algebra::{Polynomial, Result};

/// A curve is followed in this many steps.
const STEPS: u32 = 160;

/// Gives the coordinates of the curve with these control points, of which there is at least one.
///
/// This is de Casteljau's construction: the point at the share t of each side of the control polygon
/// is a corner of the next polygon, until one point is left.
pub fn bezier(controls: &[Vec<Polynomial>], t: &Polynomial) -> Result<Vec<Polynomial>> {
    let mut corners = controls.to_vec();
    while corners.len() > 1 {
        let along = |side: &[Vec<Polynomial>]| {
            let ends = side[0].iter().zip(&side[1]);
            ends.map(|(from, to)| from.add(&to.sub(from)?.mul(t)?))
                .collect::<Result<Vec<_>>>()
        };
        corners = corners.windows(2).map(along).collect::<Result<_>>()?;
    }
    Ok(corners.remove(0))
}

/// Follows a plane curve by the same construction in doubles, at even steps of t.
pub fn bezier_path(controls: &[[f64; 2]]) -> Path {
    let point = |step: u32| {
        let t = f64::from(step) / f64::from(STEPS);
        let mut corners = controls.to_vec();
        for sides in (1..corners.len()).rev() {
            for at in 0..sides {
                let [from, to] = [corners[at], corners[at + 1]];
                corners[at] = [0, 1].map(|axis| from[axis] + t * (to[axis] - from[axis]));
            }
        }
        corners[0]
    };
    (0..=STEPS).map(point).collect()
}
