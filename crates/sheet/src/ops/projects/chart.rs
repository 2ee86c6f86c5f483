//! Convex polygons for charts. They are only drawn, so doubles are exact enough.

use crate::wire::Pixel;

/// A vertex may have any number of coordinates, as long as the polygon lies in a plane.
pub type Vertex = Vec<f64>;

/// Keeps the part of a convex polygon where an affine function is not negative.
pub fn clipped(polygon: &[Vertex], height: &dyn Fn(&[f64]) -> f64) -> Vec<Vertex> {
    let mut kept = Vec::new();
    for (at, from) in polygon.iter().enumerate() {
        let to = &polygon[(at + 1) % polygon.len()];
        let start = height(from);
        let end = height(to);
        if start >= 0.0 {
            kept.push(from.clone());
        }
        if start * end < 0.0 {
            let share = start / (start - end);
            let between = from.iter().zip(to).map(|(a, b)| a + share * (b - a));
            kept.push(between.collect());
        }
    }
    kept
}

pub fn pixel(x: f64, y: f64) -> Pixel {
    [x, y].map(|length| ((length * 100.0).round() / 100.0) as f32)
}

/// Writes whole numbers as a vector, the same in text and in LaTeX.
pub fn tuple<T: ToString>(entries: &[T]) -> String {
    let entries: Vec<String> = entries.iter().map(T::to_string).collect();
    format!("({})", entries.join(", "))
}
