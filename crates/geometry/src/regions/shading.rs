//! How a region comes out in a window.

use super::Region;
use crate::topology::between;
use crate::trace::{Frame, PIXELS, Pieces, Strip, distance_squared};
use crate::{Path, Point, Window};
use alloc::{vec, vec::Vec};
use staircase_algebra::internal::real::RealAlgebraic;
use staircase_algebra::{Budget, Result};

/// These are in pixels, of which a side has 800. Paths are simplified by less than the first, and
/// a point within the second lies on a path.
const TOLERANCE: f64 = 0.06;
const TOUCHING: f64 = 1.0;

/// This is the part of a region that lies in a window.
#[derive(Default)]
pub struct Shading {
    /// These polygons do not overlap, and together they cover the inside.
    pub fills: Vec<Path>,
    /// These arcs belong to the region, and have the outside on at least one side.
    pub included: Vec<Path>,
    /// These arcs do not belong to the region, and have the inside on at least one side.
    pub excluded: Vec<Path>,
    /// These points belong to the region, though nothing drawn above says so.
    pub lone_points: Vec<Point>,
    /// These points are missing from the region, though nothing drawn above says so.
    pub holes: Vec<[f64; 2]>,
}

/// An arc of the border is drawn in one of these ways, if at all.
#[derive(Clone, Copy, PartialEq)]
enum Stroke {
    Included,
    Excluded,
}

impl super::Passage {
    fn stroke(&self, crossing: usize) -> Option<Stroke> {
        let sides = &self.holds_stretch[crossing..=crossing + 1];
        match self.holds_crossing[crossing] {
            true => sides.contains(&false).then_some(Stroke::Included),
            false => sides.contains(&true).then_some(Stroke::Excluded),
        }
    }
}

impl Region {
    /// Draws the region in a window. Each path is within a pixel of the true border.
    pub fn shade(&self, window: &Window, budget: &Budget) -> Result<Shading> {
        let mut shading = Shading::default();
        self.shade_strips(window, &mut shading, budget)?;
        for wall in &self.border.arcs.lines[0].1 {
            self.stroke_wall(wall, window, &mut shading, budget)?;
        }
        let drawn = [&shading.fills, &shading.included, &shading.excluded];
        let segment_count: usize = drawn.into_iter().flatten().map(Vec::len).sum();
        for special in &self.border.points {
            budget.spend(8 * segment_count)?;
            let at = special.point.to_f64(budget)?;
            if !window.contains(at) {
                continue;
            }
            let is_on = |paths: &[Path]| touches(paths, at, window);
            let seems_inside = is_on(&shading.fills) && !is_on(&shading.excluded);
            let seems_held = is_on(&shading.included) || seems_inside;
            match self.holds(&special.point)? {
                true if !seems_held => shading.lone_points.push(special.point.clone()),
                false if seems_held => shading.holes.push(at),
                _ => {}
            }
        }
        Ok(shading)
    }

    /// Gives two opposite corners of a box about the region, if it is bounded and not empty.
    pub(crate) fn bounding_box(&self, budget: &Budget) -> Result<Option<[[f64; 2]; 2]>> {
        if let Some(known) = self.bounding_box.get() {
            return Ok(*known);
        }
        // Every bounded cell lies among the landmarks, so what nears the edge goes on for ever.
        let window = Window::around(self.border.landmarks(budget)?, [None, None])?;
        let shading = self.shade(&window, budget)?;
        let mut places = [shading.fills, shading.included].concat().concat();
        for point in &shading.lone_points {
            places.push(point.to_f64(budget)?);
        }
        let extreme = |pick: fn(f64, f64) -> f64| {
            let both = |a: [f64; 2], b: [f64; 2]| [pick(a[0], b[0]), pick(a[1], b[1])];
            places.iter().copied().reduce(both)
        };
        let [left, right, bottom, top] = window.bounds();
        let is_inside = |[x, y]: &[f64; 2]| left < *x && *x < right && bottom < *y && *y < top;
        let corners = extreme(f64::min).zip(extreme(f64::max)).map(<[_; 2]>::from);
        let corners = corners.filter(|corners| corners.iter().all(is_inside));
        Ok(*self.bounding_box.get_or_init(|| corners))
    }

    fn shade_strips(&self, window: &Window, shading: &mut Shading, budget: &Budget) -> Result<()> {
        let frame = Frame::new(window);
        let mut included = Pieces::new(frame.y.pixel / 2.0);
        let mut excluded = Pieces::new(frame.y.pixel / 2.0);
        let cuts = self.border.cuts(budget)?;
        for strip in self.border.arcs.strips(&frame, &cuts, budget)? {
            let passage = self.passage(0, &strip.sample, budget)?;
            let bottom = RealAlgebraic::from_dyadic(frame.y.exact[0].clone());
            let mut below = 0;
            for crossing in &passage.crossings {
                below += usize::from(crossing.compare(&bottom, budget)?.is_le());
            }
            let with_stroke = |wanted: Stroke| -> Vec<Path> {
                let arcs = strip.arcs.iter().zip(below..);
                arcs.filter(|(_, crossing)| passage.stroke(*crossing) == Some(wanted))
                    .map(|(arc, _)| arc.clone())
                    .collect()
            };
            included.add_strip(with_stroke(Stroke::Included));
            excluded.add_strip(with_stroke(Stroke::Excluded));
            for cell in 0..=strip.arcs.len() {
                if passage.holds_stretch[below + cell] {
                    let outline = outline(&strip, cell, &frame);
                    shading.fills.push(frame.finish(&outline, TOLERANCE));
                }
            }
        }
        let finished = |pieces: Pieces| {
            let paths = pieces.join().into_iter();
            paths.map(|path| frame.finish(&path, TOLERANCE)).collect()
        };
        shading.included = finished(included);
        shading.excluded = finished(excluded);
        Ok(())
    }

    /// Draws a vertical line of the border, piece by piece between its corners.
    fn stroke_wall(
        &self,
        wall: &RealAlgebraic,
        window: &Window,
        shading: &mut Shading,
        budget: &Budget,
    ) -> Result<()> {
        let x = wall.to_f64(budget)?;
        let [_, _, bottom, top] = window.bounds();
        if !window.contains([x, top]) {
            return Ok(());
        }
        let corners = self.corners_on(wall, budget)?;
        let mut ends = vec![bottom];
        for corner in &corners {
            ends.push(corner.to_f64(budget)?.clamp(bottom, top));
        }
        ends.push(top);
        for (y, ends) in between(&corners, budget)?.iter().zip(ends.windows(2)) {
            if ends[0] == ends[1] {
                continue;
            }
            let passage = self.passage(1, y, budget)?;
            for (at, crossing) in passage.crossings.iter().enumerate() {
                if crossing.compare(wall, budget)?.is_ne() {
                    continue;
                }
                let piece = vec![[x, ends[0]], [x, ends[1]]];
                match passage.stroke(at) {
                    Some(Stroke::Included) => shading.included.push(piece),
                    Some(Stroke::Excluded) => shading.excluded.push(piece),
                    None => {}
                }
            }
        }
        Ok(())
    }
}

/// Goes once round a cell of a strip, counted from the bottom of the window.
fn outline(strip: &Strip, cell: usize, frame: &Frame) -> Path {
    let edge = |side: usize| strip.ends.map(|u| [u, frame.y.ends[side]]).to_vec();
    let mut path = match cell.checked_sub(1) {
        Some(below) => strip.arcs[below].clone(),
        None => edge(0),
    };
    let above = strip.arcs.get(cell).cloned().unwrap_or_else(|| edge(1));
    path.extend(above.into_iter().rev());
    path.push(path[0]);
    path
}

/// Tells whether one of the paths passes through a point, as far as the window shows.
fn touches(paths: &[Path], point: [f64; 2], window: &Window) -> bool {
    let [left, right, bottom, top] = window.bounds();
    let in_pixels = |[x, y]: [f64; 2]| {
        [
            PIXELS * (x - left) / (right - left),
            PIXELS * (y - bottom) / (top - bottom),
        ]
    };
    let mut segments = paths.iter().flat_map(|path| path.windows(2));
    segments.any(|ends| {
        let [from, to] = [ends[0], ends[1]].map(in_pixels);
        distance_squared(in_pixels(point), from, to) < TOUCHING * TOUCHING
    })
}
