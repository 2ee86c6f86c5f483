//! The feasible points of an integer program, where they lie in a plane.

use super::chart::{Vertex, clipped, pixel};
use crate::wire::{Chart, Pixel};
use staircase_algebra::Optimum;
use std::collections::BTreeSet;

const SIDE: f64 = 270.0;
const MARGIN: f64 = 34.0;
/// With more lattice points than this, only the region and the path are drawn.
const MOST_DOTS: usize = 900;

/// The plane of the solutions of Ax = b is seen along two coordinates that determine the others.
pub struct Region {
    axes: [usize; 2],
    /// Each axis is drawn up to this value.
    reach: [f64; 2],
    outline: Vec<Vertex>,
    points: Vec<Vec<i64>>,
}

impl Region {
    /// Gives the region, if it is bounded and the moves span a plane.
    pub fn new(matrix: &[Vec<i64>], right_side: &[i64], optimum: &Optimum) -> Option<Self> {
        let (axes, [u, v]) = plane_of(&optimum.moves)?;
        let [i, j] = axes;
        let bound = |x: usize| {
            let limiting = matrix.iter().zip(right_side).filter(|(row, _)| row[x] > 0);
            limiting
                .map(|(row, &b)| (b / row[x] + 1) as f64)
                .reduce(f64::min)
        };
        let [width, height] = [bound(i)?, bound(j)?];
        let origin = &optimum.point;
        let area = minor(u, v, i, j) as f64;
        // Cramer's rule gives the solution of Ax = b that has these two coordinates.
        let lifted = |[across, up]: [f64; 2]| -> Vertex {
            let shift = [across - origin[i] as f64, up - origin[j] as f64];
            let change =
                |x| shift[0] * minor(u, v, x, j) as f64 + shift[1] * minor(u, v, i, x) as f64;
            (0..origin.len())
                .map(|x| origin[x] as f64 + change(x) / area)
                .collect()
        };
        let frame = [[0.0, 0.0], [width, 0.0], [width, height], [0.0, height]];
        let mut outline: Vec<Vertex> = frame.map(lifted).into();
        for x in (0..origin.len()).filter(|x| !axes.contains(x)) {
            outline = clipped(&outline, &|vertex| vertex[x]);
        }
        let farthest = |x: usize| {
            outline
                .iter()
                .fold(origin[x] as f64, |most, v| most.max(v[x]))
        };
        Some(Self {
            axes,
            reach: axes.map(|x| (farthest(x) - 1e-9).ceil().max(1.0)),
            points: lattice_points(optimum),
            outline,
        })
    }

    fn place(&self, across: f64, up: f64) -> Pixel {
        let x = MARGIN + SIDE * across / self.reach[0];
        pixel(x, MARGIN + SIDE * (1.0 - up / self.reach[1]))
    }

    pub fn chart(&self, path: &[Vec<i64>]) -> Chart {
        let [i, j] = self.axes;
        let [width, height] = self.reach;
        let of_point = |x: &Vec<i64>| self.place(x[i] as f64, x[j] as f64);
        let [left, top] = self.place(0.0, height);
        let [right, bottom] = self.place(width, 0.0);
        let name = |x: usize| format!("x{}", subscript(x + 1));
        Chart {
            description: format!("The feasible points by {} and {}", name(i), name(j)),
            size: [(SIDE + 2.0 * MARGIN) as f32; 2],
            axes: vec![[left, top], [left, bottom], [right, bottom]],
            labels: vec![
                (name(i), [right + 18.0, bottom]),
                (name(j), [left, top - 18.0]),
                ("0".into(), [left - 12.0, bottom + 14.0]),
                ((width as i64).to_string(), [right, bottom + 16.0]),
                ((height as i64).to_string(), [left - 18.0, top]),
            ],
            regions: vec![
                self.outline
                    .iter()
                    .map(|x| self.place(x[i], x[j]))
                    .collect(),
            ],
            dots: self.points.iter().map(of_point).collect(),
            path: path.iter().map(of_point).collect(),
            ..Chart::default()
        }
    }
}

fn subscript(number: usize) -> String {
    let digits = number.to_string().into_bytes().into_iter();
    digits
        .filter_map(|digit| char::from_u32('₀' as u32 + u32::from(digit - b'0')))
        .collect()
}

fn minor(u: &[i64], v: &[i64], i: usize, j: usize) -> i128 {
    i128::from(u[i]) * i128::from(v[j]) - i128::from(u[j]) * i128::from(v[i])
}

/// If the moves span a plane, finds the first two coordinates on it, and two moves that span it.
fn plane_of(moves: &[Vec<i64>]) -> Option<([usize; 2], [&[i64]; 2])> {
    // No two moves of a reduced basis are parallel.
    let [u, v, others @ ..] = moves else {
        return None;
    };
    let mut pairs = (0..u.len()).flat_map(|i| (i + 1..u.len()).map(move |j| [i, j]));
    let [i, j] = pairs.find(|&[i, j]| minor(u, v, i, j) != 0)?;
    let is_in_plane = |w: &Vec<i64>| {
        (0..u.len()).all(|x| {
            let terms = [(x, i, j), (i, j, x), (j, x, i)];
            let mut terms = terms.into_iter();
            let determinant = terms.try_fold(0_i128, |sum, (a, b, c)| {
                sum.checked_add(minor(u, v, b, c).checked_mul(w[a].into())?)
            });
            determinant == Some(0)
        })
    };
    others.iter().all(is_in_plane).then_some(([i, j], [u, v]))
}

/// Every feasible point reduces to the optimum, so the moves reach them all from there.
fn lattice_points(optimum: &Optimum) -> Vec<Vec<i64>> {
    if optimum.moves.len() > MOST_DOTS {
        return Vec::new();
    }
    let mut seen = BTreeSet::from([optimum.point.clone()]);
    let mut waiting = vec![optimum.point.clone()];
    while let Some(point) = waiting.pop() {
        for step in &optimum.moves {
            let next: Vec<i64> = point.iter().zip(step).map(|(x, u)| x + u).collect();
            if next.iter().all(|&x| x >= 0) && seen.insert(next.clone()) {
                waiting.push(next);
            }
        }
        if seen.len() > MOST_DOTS {
            return Vec::new();
        }
    }
    seen.into_iter().collect()
}
