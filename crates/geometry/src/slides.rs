//! The picture of an arm with prismatic joints, whose segments can change their length (CLO 6.1).

use crate::Path;
use crate::arm::{Arm, Pose};
use alloc::{vec, vec::Vec};
use num_traits::Float;
use staircase_algebra::internal::real::rational_to_f64;
use staircase_algebra::{Ideal, Rational, Result};

/// The slides are tried at this many steps from their least lengths to their greatest.
const STEPS: i32 = 24;

/// This is a segment whose length is a variable.
pub struct Slide {
    /// This is its place among the segments.
    pub segment: usize,
    /// This variable is its length.
    pub variable: usize,
    /// These are its least and its greatest length.
    pub ends: [Rational; 2],
}

/// This is what the slides add to a pose.
pub struct Travel {
    /// Each segment has a least and a greatest length.
    pub extents: Vec<[f64; 2]>,
    /// The ring of reachable targets can have its centre at each of these points, and between them.
    pub centres: Vec<[f64; 2]>,
    /// The configurations are infinitely many, and those of the pose are for a few lengths.
    pub is_sampled: bool,
    /// Some lengths let the hand reach the target.
    pub is_in_reach: bool,
}

impl Arm {
    /// Completes the pose for the greatest lengths to one for all lengths.
    pub(crate) fn let_slide(&self, pose: &mut Pose, system: &Ideal) -> Result<()> {
        let mut extents: Vec<[f64; 2]> = pose.lengths.iter().map(|&length| [length; 2]).collect();
        for slide in &self.slides {
            extents[slide.segment] = slide.ends.each_ref().map(rational_to_f64);
        }
        let whole = Span::new(&extents, pose);
        let is_sampled = pose.configurations.is_none();
        if is_sampled {
            pose.configurations = self.sampled(system, pose, &extents)?;
        }
        pose.reach = whole.radii;
        // A slide lets the hand move along a straight arm too, so no circle is singular.
        pose.singular_radii.clear();
        let centre = |step: i32| whole.centre(f64::from(step) / f64::from(STEPS));
        let mut centres: Vec<[f64; 2]> = (0..=STEPS).map(centre).collect();
        centres.dedup();
        pose.travel = Some(Travel {
            is_in_reach: whole.reaches(pose.target),
            extents,
            centres,
            is_sampled,
        });
        Ok(())
    }

    /// Solves for a middle setting of the slides that reaches the target, and then for the shortest and
    /// the longest.
    fn sampled(
        &self,
        system: &Ideal,
        pose: &Pose,
        extents: &[[f64; 2]],
    ) -> Result<Option<Vec<Path>>> {
        let reaches = |&step: &i32| {
            let share = f64::from(step) / f64::from(STEPS);
            let fixed = |[least, most]: &[f64; 2]| [least + share * (most - least); 2];
            Span::new(&extents.iter().map(fixed).collect::<Vec<_>>(), pose).reaches(pose.target)
        };
        let feasible: Vec<i32> = (0..=STEPS).filter(reaches).collect();
        let Some(last) = feasible.len().checked_sub(1) else {
            return Ok(None);
        };
        let mut chosen = vec![feasible[last / 2]];
        for end in [feasible[0], feasible[last]] {
            if !chosen.contains(&end) {
                chosen.push(end);
            }
        }
        let ring = system.ring();
        let mut paths = Vec::new();
        for step in chosen {
            let mut settings = Vec::new();
            for Slide { variable, ends, .. } in &self.slides {
                let share = Rational::new(step.into(), STEPS.into());
                let length = &ends[0] + (&ends[1] - &ends[0]) * share;
                settings.push(
                    ring.variable(*variable)
                        .sub(&ring.constant(length.into()))?,
                );
            }
            paths.extend(
                self.configurations(&system.with(&settings))?
                    .unwrap_or_default(),
            );
        }
        Ok((!paths.is_empty()).then_some(paths))
    }
}

/// The hand reaches the rings with these radii, about each point of a segment.
struct Span {
    radii: [f64; 2],
    /// The segment runs from the base along this direction, between two distances.
    direction: [f64; 2],
    distances: [f64; 2],
}

impl Span {
    fn new(extents: &[[f64; 2]], pose: &Pose) -> Self {
        let mut free = extents;
        let last = pose.direction.and_then(|_| free.split_off_last().copied());
        let total: f64 = free.iter().map(|[_, most]| most).sum();
        // The hand stays away from the base if one segment is longer than all the others together.
        let overhangs = free.iter().map(|[least, most]| least - (total - most));
        Self {
            radii: [overhangs.fold(0.0, f64::max), total],
            direction: pose.direction.unwrap_or([1.0, 0.0]),
            distances: last.unwrap_or_default(),
        }
    }

    fn centre(&self, share: f64) -> [f64; 2] {
        let [least, most] = self.distances;
        self.direction
            .map(|part| part * (least + share * (most - least)))
    }

    fn reaches(&self, [x, y]: [f64; 2]) -> bool {
        let [dx, dy] = self.direction;
        let [least, most] = self.distances;
        let away = |distance: f64| Float::hypot(x - distance * dx, y - distance * dy);
        let nearest = away((x * dx + y * dy).max(least).min(most));
        let farthest = away(least).max(away(most));
        let rounding = 1e-12 * (self.radii[1] + most);
        nearest <= self.radii[1] + rounding && farthest >= self.radii[0] - rounding
    }
}
