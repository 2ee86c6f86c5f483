//! A window cut into vertical strips, each of which the arcs of a curve cross from side to side.

use super::column::Local;
use super::{Frame, Quality, Tracer};
use crate::{Arcs, Path};
use alloc::{vec, vec::Vec};
use staircase_algebra::internal::real::{RealAlgebraic, real_roots};
use staircase_algebra::{Budget, Rational, Result};

/// This is one strip, in the coordinates of the window's frame.
pub(crate) struct Strip {
    /// The strip runs between these two abscissas.
    pub ends: [f64; 2],
    /// This exact abscissa lies inside it.
    pub sample: Rational,
    /// These are the arcs in the window, horizontal lines among them, from the bottom up.
    pub arcs: Vec<Path>,
}

impl Arcs {
    /// Cuts a window into strips. The cuts must ascend, and include the breaks and the places where
    /// the core meets a horizontal line.
    pub(crate) fn strips(
        &self,
        frame: &Frame,
        cuts: &[RealAlgebraic],
        budget: &Budget,
    ) -> Result<Vec<Strip>> {
        let tracer = Tracer {
            arcs: self,
            local: Local::new(&self.core, frame, budget)?,
            quality: Quality::Proved,
            budget,
        };
        let [bottom, top] = frame.y.exact.clone().map(RealAlgebraic::from_dyadic);
        let is_shown = |y: &RealAlgebraic| -> Result<bool> {
            Ok(bottom.compare(y, budget)?.is_lt() && y.compare(&top, budget)?.is_lt())
        };
        let mut strips = Vec::new();
        for pair in tracer.breaks(cuts)?.windows(2) {
            let (sample, mut arcs) = tracer.strip(&pair[0], &pair[1])?;
            let sample = sample.to_rational();
            let ends = [
                frame.x.place_of(&pair[0], budget)?,
                frame.x.place_of(&pair[1], budget)?,
            ];
            let mut heights = Vec::new();
            if !self.lines[1].1.is_empty() {
                heights = real_roots(&self.core.at_x(&sample), budget)?;
            }
            // From the top down, so that each line is placed among the arcs of the core alone.
            for line in self.lines[1].1.iter().rev() {
                if !is_shown(line)? {
                    continue;
                }
                let mut below = 0;
                for height in &heights {
                    below +=
                        usize::from(is_shown(height)? && height.compare(line, budget)?.is_lt());
                }
                let v = frame.y.place_of(line, budget)?;
                arcs.insert(below, vec![[ends[0], v], [ends[1], v]]);
            }
            strips.push(Strip { ends, sample, arcs });
        }
        Ok(strips)
    }
}
