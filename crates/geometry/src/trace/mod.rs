//! Polylines for a window.
//!
//! Between two breaks every arc is monotone, so it stays in the box that two neighbouring samples
//! span. Samples are added until each box is thinner than a pixel; that alone proves the picture,
//! whatever the curve.

mod column;
mod frame;
mod polyline;
mod signs;
mod strips;

pub(crate) use frame::{Frame, PIXELS};
pub(crate) use polyline::{Pieces, distance_squared};
pub use signs::sample_signs;
pub(crate) use strips::Strip;

use crate::{Arcs, Path, Window, topology::merge};
use alloc::{vec, vec::Vec};
use column::{Column, Local};
use staircase_algebra::internal::real::{Dyadic, RealAlgebraic, excludes_roots, isolate_between};
use staircase_algebra::{Budget, Result};

/// All of these are in pixels, of which a side has 800.
const THIN_BOX: f64 = 0.7;
const END_SLACK: f64 = 0.2;
const FINEST_STEP: f64 = 1.0 / 64.0;
/// The first try at an arc's end is made this near a break, in bits of the window's width.
const END_BITS: isize = 26;
/// Two breaks are first told apart this finely, in the same bits.
const GAP_BITS: isize = 12;

/// This says how closely paths follow a curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quality {
    /// The paths are within a pixel of the curve, and the curve is within a pixel of them.
    Proved,
    /// Every arc is drawn through points of the curve, but only through as many as make it look
    /// smooth.
    Sketch,
}

impl Arcs {
    /// Gives the paths that draw the arcs in a window.
    pub fn trace(&self, window: &Window, quality: Quality, budget: &Budget) -> Result<Vec<Path>> {
        let frame = Frame::new(window);
        let mut paths = Vec::new();
        if !self.core.is_constant() {
            let tracer = Tracer {
                arcs: self,
                local: Local::new(&self.core, &frame, budget)?,
                quality,
                budget,
            };
            paths = tracer.trace()?;
        }
        let [left, right, bottom, top] = window.bounds();
        for x in &self.lines[0].1 {
            let x = x.to_f64(budget)?;
            if window.contains([x, top]) {
                paths.push(vec![[x, bottom], [x, top]]);
            }
        }
        for y in &self.lines[1].1 {
            let y = y.to_f64(budget)?;
            if window.contains([left, y]) {
                paths.push(vec![[left, y], [right, y]]);
            }
        }
        Ok(paths)
    }
}

struct Tracer<'a> {
    arcs: &'a Arcs,
    local: Local<'a>,
    quality: Quality,
    budget: &'a Budget,
}

/// These are the arcs' ordinates at one abscissa, ascending, in the frame's coordinates.
#[derive(Clone)]
struct Sample {
    u: f64,
    vs: Vec<f64>,
}

impl Tracer<'_> {
    fn trace(&self) -> Result<Vec<Path>> {
        let frame = self.local.frame;
        let mut pieces = Pieces::new(frame.y.pixel * (2.0 * END_SLACK + 0.1));
        for pair in self.breaks(&self.arcs.breaks)?.windows(2) {
            let (_, arcs) = self.strip(&pair[0], &pair[1])?;
            pieces.add_strip(arcs);
        }
        let tolerance = if self.quality == Quality::Proved {
            0.06
        } else {
            0.2
        };
        Ok(pieces
            .join()
            .iter()
            .map(|path| frame.finish(path, tolerance))
            .collect())
    }

    /// Gives an abscissa between two neighbouring breaks, and the arcs there from the bottom up.
    fn strip(&self, left: &RealAlgebraic, right: &RealAlgebraic) -> Result<(Dyadic, Vec<Path>)> {
        let x = self.between(left, right)?;
        let column = self.local.exact_column(x.clone());
        let middle = Sample {
            u: column.u,
            vs: column.isolate(self.budget)?,
        };
        let mut arcs = vec![Vec::new(); middle.vs.len()];
        if !arcs.is_empty() {
            let first = self.end(left, 1, &x, &middle)?;
            let last = self.end(right, -1, &x, &middle)?;
            first.append_to(&mut arcs);
            self.fill(&first, &middle, &mut arcs)?;
            self.fill(&middle, &last, &mut arcs)?;
        }
        Ok((x, arcs))
    }

    /// Returns a short number between two breaks, the same however far other pictures have refined
    /// them.
    fn between(&self, left: &RealAlgebraic, right: &RealAlgebraic) -> Result<Dyadic> {
        let mut relative = GAP_BITS;
        loop {
            let bits = relative - self.local.frame.x.exponent;
            let above_left = Dyadic::new(left.scaled_floor(bits, self.budget)? + 1, -bits);
            let below_right = Dyadic::new(right.scaled_floor(bits, self.budget)?, -bits);
            if above_left < below_right {
                return Ok(above_left.short_between(&below_right));
            }
            relative *= 2;
        }
    }

    /// Gives the window's sides and, between them, the cuts and the curve's crossings of the top
    /// and bottom.
    fn breaks(&self, cuts: &[RealAlgebraic]) -> Result<Vec<RealAlgebraic>> {
        let Frame { x, y } = self.local.frame;
        let [left, right] = x.exact.clone().map(RealAlgebraic::from_dyadic);
        let mut breaks = Vec::new();
        for place in cuts {
            if left.compare(place, self.budget)?.is_lt()
                && place.compare(&right, self.budget)?.is_lt()
            {
                breaks.push(place.clone());
            }
        }
        for (edge, v) in y.exact.iter().zip(y.ends) {
            if !self.local.is_clear(
                x.ends[0].midpoint(x.ends[1]),
                (x.ends[1] - x.ends[0]) / 2.0,
                v,
            ) {
                let along = self
                    .arcs
                    .core_transposed
                    .at_x(&edge.to_rational())
                    .squarefree_part(self.budget)?;
                merge(
                    &mut breaks,
                    isolate_between(&along, &x.exact[0], &x.exact[1], self.budget)?,
                    self.budget,
                )?;
            }
        }
        breaks.insert(0, left);
        breaks.push(right);
        Ok(breaks)
    }

    /// Gives a sample on one side of a break, so near that no arc rises or falls by `END_SLACK` on
    /// the rest of the way.
    fn end(&self, place: &RealAlgebraic, side: i32, x: &Dyadic, middle: &Sample) -> Result<Sample> {
        let frame = self.local.frame;
        let mut relative = END_BITS;
        let mut slack = END_SLACK * frame.y.pixel;
        loop {
            let bits = relative - frame.x.exponent;
            let floor = place.scaled_floor(bits, self.budget)?;
            let from = Dyadic::new(&floor - 1, -bits);
            let to = Dyadic::new(floor + 1, -bits);
            let near = if side > 0 {
                to.clone().min(x.clone())
            } else {
                from.clone().max(x.clone())
            };
            let column = self.local.exact_column(near);
            let vs = column.roots(&middle.vs, self.budget)?;
            let width = (&to - &from).shifted(-frame.x.exponent).to_f64();
            let mut settled = true;
            for level in vs.iter().flat_map(|v| [v - slack, v + slack]) {
                let matters = self.quality == Quality::Proved
                    && frame.y.ends[0] < level
                    && level < frame.y.ends[1];
                if settled && matters && !self.local.is_clear(column.u, width, level) {
                    let along = self
                        .arcs
                        .core_transposed
                        .at_x(&frame.y.to_exact(level).to_rational());
                    settled = excludes_roots(&along, &from, &to, self.budget)?;
                }
            }
            if settled {
                return Ok(Sample { u: column.u, vs });
            }
            // The slack changes too, lest a level pass exactly through a point above the break.
            relative *= 2;
            slack *= 0.97;
        }
    }

    /// Appends the samples after `from`, up to `to`.
    fn fill(&self, from: &Sample, to: &Sample, arcs: &mut [Path]) -> Result<()> {
        let Frame { x, y } = self.local.frame;
        let width = (to.u - from.u) / x.pixel;
        let rise = |(a, b): (&f64, &f64)| (b - a).abs() / y.pixel;
        let highest = from.vs.iter().zip(&to.vs).map(rise).fold(0.0, f64::max);
        if width > FINEST_STEP && highest > THIN_BOX {
            let chord: Vec<f64> = from
                .vs
                .iter()
                .zip(&to.vs)
                .map(|(a, b)| a.midpoint(*b))
                .collect();
            let u = from.u.midpoint(to.u);
            let middle = Sample {
                u,
                vs: Column::new(&self.local, u).roots(&chord, self.budget)?,
            };
            let (thin, bend) = if self.quality == Quality::Proved {
                (2.0 * THIN_BOX, 0.05)
            } else {
                (100.0, 0.6)
            };
            let is_bent = |i: usize| {
                let miss = rise((&middle.vs[i], &chord[i]));
                let height = rise((&from.vs[i], &to.vs[i]));
                miss * width > bend * width.max(height)
            };
            if width > thin || (0..chord.len()).any(is_bent) {
                self.fill(from, &middle, arcs)?;
                return self.fill(&middle, to, arcs);
            }
            middle.append_to(arcs);
        }
        to.append_to(arcs);
        Ok(())
    }
}

impl Sample {
    fn append_to(&self, arcs: &mut [Path]) {
        for (arc, &v) in arcs.iter_mut().zip(&self.vs) {
            arc.push([self.u, v]);
        }
    }
}
