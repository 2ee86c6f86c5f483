//! A parametric curve, by halving the parameter's steps until they are short in space.

use super::{STEP, Vector, distance, exit, is_inside};
use alloc::{vec, vec::Vec};

/// A curve is first sampled at this many even steps.
const FIRST_STEPS: usize = 1024;
const HALVINGS: u32 = 14;
const MOST_POINTS: usize = 100_000;

/// Gives the parts of `curve(0)` to `curve(1)` that are in the cube. At a pole its values may be
/// infinite or NaN.
pub fn sample(curve: &dyn Fn(f64) -> Vector) -> Vec<Vec<Vector>> {
    let mut paths = Vec::<Vec<Vector>>::new();
    let mut count = 0;
    let mut is_drawing = false;
    let at = |i: usize| i as f64 / FIRST_STEPS as f64;
    let mut pending: Vec<_> = (0..FIRST_STEPS)
        .rev()
        .map(|i| (at(i), at(i + 1), 0))
        .collect();
    while let Some((from, to, depth)) = pending.pop() {
        let (a, b) = (curve(from), curve(to));
        let is_short = distance(a, b) <= STEP;
        let passes_by = (0..3).any(|x| (a[x] > 1.0 && b[x] > 1.0) || (a[x] < -1.0 && b[x] < -1.0));
        if !is_short && !passes_by && depth < HALVINGS && count < MOST_POINTS {
            let middle = (from + to) / 2.0;
            pending.extend([(middle, to, depth + 1), (from, middle, depth + 1)]);
            count += 1;
            continue;
        }
        let ends = match (is_short, is_inside(a), is_inside(b)) {
            (true, true, true) => Some([a, b]),
            (true, true, false) => Some([a, exit(a, b)]),
            (true, false, true) => Some([exit(b, a), b]),
            _ => None,
        };
        match (ends, paths.last_mut()) {
            (Some([_, end]), Some(path)) if is_drawing => path.push(end),
            (Some([start, end]), _) => paths.push(vec![start, end]),
            (None, _) => {}
        }
        is_drawing = ends.is_some() && is_inside(b);
    }
    paths
}
