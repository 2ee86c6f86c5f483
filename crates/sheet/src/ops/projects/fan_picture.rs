//! Cones of weights as a chart: a quadrant in two variables, and a triangular slice in three.

use super::chart::{Vertex, clipped, pixel};
use crate::wire::{Chart, Pixel};
use staircase_algebra::{Cone, Ring};

const SIDE: f64 = 290.0;
const MARGIN: f64 = 26.0;
/// An equilateral triangle is so much higher than wide.
const TRIANGLE_HEIGHT: f64 = 0.866;

/// Draws some cones, if the ring has two or three variables.
pub fn chart(ring: &Ring, cones: &[Cone]) -> Option<Chart> {
    let frame: Vec<Vertex> = match ring.arity() {
        2 => [[0.0, 1.0], [0.0, 0.0], [1.0, 0.0], [1.0, 1.0]]
            .map(Vec::from)
            .into(),
        3 => [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]
            .map(Vec::from)
            .into(),
        _ => return None,
    };
    let outline = |cone: &Cone| {
        let mut polygon = frame.clone();
        for normal in &cone.inequalities {
            let height = |w: &[f64]| normal.iter().zip(w).map(|(&a, w)| a as f64 * w).sum();
            polygon = clipped(&polygon, &height);
        }
        polygon.iter().map(|vertex| place(vertex)).collect()
    };
    let corners: Vec<Pixel> = frame.iter().map(|vertex| place(vertex)).collect();
    let label = |x: usize, [across, down]: Pixel, shift: f32| {
        (ring.names()[x].clone(), [across, down + shift])
    };
    let mut axes = corners[..3].to_vec();
    let labels = if ring.arity() == 2 {
        vec![label(0, corners[2], 13.0), label(1, corners[0], -13.0)]
    } else {
        axes.push(corners[0]);
        let shifts = [13.0, 13.0, -13.0];
        (0..3).map(|x| label(x, corners[x], shifts[x])).collect()
    };
    Some(Chart {
        description: format!("Cones of weights for {}", ring.names().join(", ")),
        size: [(SIDE + 2.0 * MARGIN) as f32, corners[1][1] + MARGIN as f32],
        axes,
        labels,
        regions: cones.iter().map(outline).collect(),
        ..Chart::default()
    })
}

/// Says how to read the chart.
pub fn caption(ring: &Ring) -> &'static str {
    if ring.arity() == 2 {
        "Each axis is the weight of its variable."
    } else {
        "The triangle holds the weights with sum 1. A variable weighs most at its own corner."
    }
}

/// Finds where the ray through some weights meets the line or plane of the weights with sum 1.
pub fn place_of_ray(weights: &[i32]) -> Pixel {
    let sum: f64 = weights.iter().map(|&weight| f64::from(weight)).sum();
    let scaled: Vertex = weights.iter().map(|&w| f64::from(w) / sum).collect();
    place(&scaled)
}

fn place(weights: &[f64]) -> Pixel {
    let [across, down] = match *weights {
        [_, y, z] => [y + z / 2.0, TRIANGLE_HEIGHT * (1.0 - z)],
        _ => [weights[0], 1.0 - weights[1]],
    };
    pixel(MARGIN + SIDE * across, MARGIN + SIDE * down)
}
