//! Where the shapes of a plot meet.

use crate::Point;
use crate::shape::Shape;
use alloc::{vec, vec::Vec};
use staircase_algebra::internal::Weigh;
use staircase_algebra::{Budget, Result};

/// This is what some shapes have in common. Each is known by its index.
#[derive(Default)]
pub struct Meetings {
    /// Each point comes with the shapes through it.
    pub points: Vec<(Point, Vec<usize>)>,
    /// These pairs of implicit curves have an arc in common.
    pub overlaps: Vec<[usize; 2]>,
}

impl Meetings {
    /// Intersects every pair of the shapes.
    pub fn of(shapes: &[&Shape], budget: &Budget) -> Result<Self> {
        let mut found = Self::default();
        for (later, second) in shapes.iter().enumerate() {
            for (earlier, first) in shapes[..later].iter().enumerate() {
                let (points, shares_arcs) = first.meet(second, budget)?;
                if shares_arcs {
                    found.overlaps.push([earlier, later]);
                }
                for point in points {
                    found.add(point, [earlier, later], budget)?;
                }
            }
        }
        Ok(found)
    }

    fn add(&mut self, point: Point, [earlier, later]: [usize; 2], budget: &Budget) -> Result<()> {
        for (known, shapes) in &mut self.points {
            if point.is_among(core::slice::from_ref(known), budget)? {
                if !shapes.contains(&later) {
                    shapes.push(later);
                }
                return Ok(());
            }
        }
        self.points.push((point, vec![earlier, later]));
        Ok(())
    }
}

impl Weigh for Meetings {
    fn bytes(&self) -> usize {
        let points = self
            .points
            .iter()
            .map(|(point, curves)| point.bytes() + size_of_val(&curves[..]));
        points.sum::<usize>() + size_of_val(&self.overlaps[..])
    }
}
