//! Marching squares, for curves whose exact topology is out of reach.

use super::{
    Frame,
    column::{Column, Local},
    polyline::Pieces,
};
use crate::{Bivariate, Path, Window};
use alloc::{vec, vec::Vec};
use staircase_algebra::{Budget, Result};

/// The grid has this many cells along each side.
const CELLS: usize = 400;

/// Finds where f is seen to change sign on a grid. This can miss small ovals, isolated points and
/// repeated factors.
pub fn sample_signs(f: &Bivariate, window: &Window, budget: &Budget) -> Result<Vec<Path>> {
    let frame = Frame::new(window);
    let local = Local::new(f, &frame, budget)?;
    let place = |[low, high]: [f64; 2], i: f64| low + (high - low) * i / CELLS as f64;
    let mut pieces = Pieces::default();
    // The end of a piece that waits on each of the vertical edges, and on the horizontal edge last
    // passed.
    let mut waiting = vec![None; CELLS + 1];
    let mut left = Vec::new();
    for i in 0..=CELLS {
        budget.spend(f.words() + 4 * CELLS * f.rows().len())?;
        let column = Column::new(&local, place(frame.x.ends, i as f64));
        // A value lost in rounding takes no side, so that noise is not drawn.
        let trusted = |(value, error): (f64, f64)| if value.abs() > error { value } else { 0.0 };
        let right: Vec<f64> = (0..=CELLS)
            .map(|j| trusted(column.value(place(frame.y.ends, j as f64))))
            .collect();
        waiting[CELLS] = None;
        for j in 0..left.len().saturating_sub(1) {
            let corners: [(f64, f64, f64); 4] = [
                (0.0, 0.0, left[j]),
                (1.0, 0.0, right[j]),
                (1.0, 1.0, right[j + 1]),
                (0.0, 1.0, left[j + 1]),
            ];
            let before = [waiting[CELLS].take(), None, None, waiting[j].take()];
            let mut crossings = Vec::new();
            for edge in 0..4 {
                let (a, b) = (corners[edge], corners[(edge + 1) % 4]);
                if (a.2 < 0.0) != (b.2 < 0.0) {
                    let share = a.2 / (a.2 - b.2);
                    let s = i as f64 - 1.0 + a.0 + share * (b.0 - a.0);
                    let t = j as f64 + a.1 + share * (b.1 - a.1);
                    crossings.push((edge, [place(frame.x.ends, s), place(frame.y.ends, t)]));
                }
            }
            for pair in crossings.chunks_exact(2) {
                let start = pieces.add(vec![pair[0].1, pair[1].1]);
                for (end, edge) in [(start, pair[0].0), (start + 1, pair[1].0)] {
                    match (edge, before[edge]) {
                        (_, Some(other)) => pieces.link(end, other),
                        (1, _) => waiting[j] = Some(end),
                        (2, _) => waiting[CELLS] = Some(end),
                        _ => {}
                    }
                }
            }
        }
        left = right;
    }
    Ok(pieces
        .join()
        .iter()
        .map(|path| frame.finish(path, 0.2))
        .collect())
}
