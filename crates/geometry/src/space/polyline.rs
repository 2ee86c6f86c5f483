//! Straight segments in space.

use super::cube::{Cube, Drawing};
use super::{Vector, along};
use alloc::{vec, vec::Vec};

/// Draws the part of a path of straight segments that lies in a window, and some points.
pub fn polyline(path: &[Vector], points: &[Vector], cube: &Cube) -> Drawing {
    let mut paths: Vec<Vec<Vector>> = Vec::new();
    for ends in path.windows(2) {
        let Some([from, to]) = clipped(cube.inward(ends[0]), cube.inward(ends[1])) else {
            continue;
        };
        match paths.last_mut() {
            Some(last) if last.last() == Some(&from) => last.push(to),
            _ => paths.push(vec![from, to]),
        }
    }
    cube.outward(paths, points.iter().map(|&p| cube.inward(p)).collect())
}

/// Gives the part of a segment that lies in the cube.
fn clipped(from: Vector, to: Vector) -> Option<[Vector; 2]> {
    let step = along(to, -1.0, from);
    let mut first: f64 = 0.0;
    let mut last: f64 = 1.0;
    for x in 0..3 {
        if !step[x].is_finite() || (step[x] == 0.0 && from[x].abs() > 1.0 + 1e-9) {
            return None;
        }
        if step[x] != 0.0 {
            let [low, high] = [-1.0, 1.0].map(|face| (face - from[x]) / step[x]);
            first = first.max(low.min(high));
            last = last.min(low.max(high));
        }
    }
    let end = if last == 1.0 {
        to
    } else {
        along(from, last, step)
    };
    (first <= last).then_some([along(from, first, step), end])
}
