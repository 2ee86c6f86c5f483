//! The moving parts of an envelope's picture: its family, the current member, and what real
//! parameters reach.

use crate::angles::parameter_at;
use crate::shape::{SHARE, Shape};
use crate::steps::{fraction, round_step, snapped};
use crate::{Arcs, Bivariate, Family, Path, Point, Quality, Reach, Sweep, Variety, Window};
use alloc::vec::Vec;
use core::cell::{Cell, RefCell};
use staircase_algebra::internal::{Angle, Weigh};
use staircase_algebra::{Budget, Integer, Rational, Result};

/// The members that are drawn faintly have this many gaps between them.
const MEMBER_STEPS: i32 = 24;

/// A range is searched for real contacts in at least this many steps.
const SEARCH_STEPS: i64 = 16;
/// The first member that is shown lies at one of these twentieths of the range, the best first.
/// They avoid the middle, where a symmetric family often has a degenerate member.
const START_TWENTIETHS: [i64; 8] = [14, 6, 18, 2, 12, 8, 1, 10];
/// A parameter that is a slope or a small number is shown between this and its negative.
const SMALL_PARAMETER: i64 = 4;

/// This is a family of curves as its first parameter moves.
pub struct Motion {
    members: Sweep,
    contacts: Sweep,
    constraints: Option<Sweep>,
    /// Values are asked for in this angle, for which the family has a rational parameter.
    angle: Option<Angle>,
    /// These are the faint members for the range last asked for.
    faint: RefCell<Option<([Rational; 2], Vec<Arcs>)>>,
    faint_bytes: Cell<usize>,
}

impl Motion {
    /// Prepares a family whose members lie in the plane of these two variables.
    pub fn new(family: &Family, axes: [usize; 2], angle: Option<Angle>) -> Result<Self> {
        Ok(Self {
            angle,
            members: family.members(axes)?,
            contacts: family.contacts(axes)?,
            constraints: family.constraints(axes),
            faint: RefCell::new(None),
            faint_bytes: Cell::new(0),
        })
    }

    /// Gives the equations of a sweep for a value of the parameter or the angle.
    fn equations(&self, sweep: &Sweep, t: &Rational) -> Result<Vec<Bivariate>> {
        match &self.angle {
            Some(angle) => sweep.at(&parameter_at(angle, t)?),
            None => sweep.at(t),
        }
    }

    /// Returns the stretch of a span of values over which the points of contact are real, and in
    /// any window.
    pub fn range(
        &self,
        span: [Rational; 2],
        window: Option<&Window>,
        budget: &Budget,
    ) -> Result<[Rational; 2]> {
        let step = round_step(&(&span[1] - &span[0]), SEARCH_STEPS)?;
        let start = snapped(&span[0], &fraction(0, 1), &step);
        let trials: Vec<Rational> = (0..)
            .map(|i| &start + &step * Integer::from(i))
            .take_while(|t| *t <= span[1])
            .collect();
        let mut is_real = Vec::new();
        let mut inside = Vec::new();
        for (i, t) in trials.iter().enumerate() {
            let points = self.contacts_at(t, budget)?;
            is_real.push(!points.is_empty());
            for point in points {
                let at = point.to_f64(budget)?;
                if window.is_none_or(|window| window.contains(at)) {
                    inside.push(i);
                }
            }
        }
        let (Some(mut first), Some(mut last)) = (inside.first().copied(), inside.last().copied())
        else {
            return Ok(span);
        };
        // One more step on each side lets the contact leave the window.
        if first > 0 && is_real[first - 1] {
            first -= 1;
        }
        if is_real.get(last + 1) == Some(&true) {
            last += 1;
        }
        Ok(if first < last {
            [trials[first].clone(), trials[last].clone()]
        } else {
            span
        })
    }

    /// Returns a round value in the range, if possible one whose member touches the envelope in the
    /// window.
    pub fn start(
        &self,
        [from, to]: &[Rational; 2],
        window: &Window,
        budget: &Budget,
    ) -> Result<Rational> {
        let width = to - from;
        let step = round_step(&width, 20)?;
        let value = |twentieths| snapped(&(from + &width * fraction(twentieths, 20)), from, &step);
        for twentieths in START_TWENTIETHS {
            for point in self.contacts_at(&value(twentieths), budget)? {
                if window.contains(point.to_f64(budget)?) {
                    return Ok(value(twentieths));
                }
            }
        }
        Ok(value(START_TWENTIETHS[0]))
    }

    /// Tells whether the other parameters can be real beside this value of the first. If not, it
    /// has no member to draw.
    fn is_real(&self, t: &Rational, budget: &Budget) -> Result<bool> {
        let Some(constraints) = &self.constraints else {
            return Ok(true);
        };
        let others = Variety::new(&self.equations(constraints, t)?, budget)?;
        Ok(others.is_whole_plane() || others.has_arcs || !others.points.is_empty())
    }

    /// Returns the real points at which the member for one value touches the envelope.
    pub fn contacts_at(&self, t: &Rational, budget: &Budget) -> Result<Vec<Point>> {
        if !self.is_real(t, budget)? {
            return Ok(Vec::new());
        }
        let touching = Variety::new(&self.equations(&self.contacts, t)?, budget)?;
        Ok(touching
            .points
            .into_iter()
            .filter(|p| p.isolated)
            .map(|p| p.point)
            .collect())
    }

    fn member(&self, t: &Rational, budget: &Budget) -> Result<Arcs> {
        let equations = if self.is_real(t, budget)? {
            self.equations(&self.members, t)?
        } else {
            Vec::new()
        };
        Arcs::new(&Bivariate::common_curve(&equations, budget)?, budget)
    }

    /// Returns points that a window should hold to show the member for one value.
    pub fn landmarks(&self, t: &Rational, budget: &Budget) -> Result<Vec<[f64; 2]>> {
        Shape::of(&self.equations(&self.members, t)?, budget)?.landmarks(budget)
    }

    /// Sketches members at even steps through a range.
    pub fn faint_members(
        &self,
        range: &[Rational; 2],
        window: &Window,
        budget: &Budget,
    ) -> Result<Vec<Path>> {
        let mut faint = self.faint.borrow_mut();
        if faint.as_ref().is_none_or(|(known, _)| known != range) {
            let step = (&range[1] - &range[0]) / Integer::from(MEMBER_STEPS);
            let member = |i| self.member(&(&range[0] + &step * Integer::from(i)), budget);
            let members = (0..=MEMBER_STEPS).map(member).collect::<Result<Vec<_>>>()?;
            self.faint_bytes.set(members.bytes());
            *faint = Some((range.clone(), members));
        }
        let mut paths = Vec::new();
        for arcs in faint.iter().flat_map(|(_, members)| members) {
            paths.extend(arcs.trace(window, Quality::Sketch, budget)?);
        }
        Ok(paths)
    }

    /// Traces the member for one value.
    pub fn current(&self, t: &Rational, window: &Window, budget: &Budget) -> Result<Vec<Path>> {
        self.member(t, budget)?
            .trace(window, Quality::Proved, budget)
    }

    /// Chooses a range for the parameter.
    ///
    /// Most parameters are slopes or small numbers. One that outruns those is a length, of the size
    /// of the window. An angle makes one full turn.
    pub fn usual_range(&self, window: &Window, budget: &Budget) -> Result<[Rational; 2]> {
        if let Some(angle) = self.angle.as_ref().filter(|angle| !angle.is_hyperbolic) {
            return Ok([
                fraction(0, 1),
                fraction(628 * i64::from(angle.divisor), 100),
            ]);
        }
        let small = fraction(SMALL_PARAMETER, 1);
        let range = self.range([-&small, small.clone()], Some(window), budget)?;
        let large = window.horizontal()[1].clone().max(-&window.horizontal()[0]);
        if large <= small || (range[0] > -&small && range[1] < small) {
            return Ok(range);
        }
        self.range([-&large, large], Some(window), budget)
    }
}

/// This tells which arcs and isolated points of an envelope belong to real parameters.
pub struct Reached {
    /// This tells the arcs apart.
    pub arcs: Reach,
    /// No real parameter reaches these isolated points.
    pub missed_points: Vec<[f64; 2]>,
}

impl Reached {
    /// Finds what is reached, unless there is no time to tell.
    pub fn new(
        family: &Family,
        axes: [usize; 2],
        envelope: &Variety,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        budget.progress(|| "Finding the parts that real parameters reach".into());
        budget.attempt(SHARE / 2.0, || {
            let space = family.contact_curve(axes)?;
            let mut missed_points = Vec::new();
            for special in envelope.points.iter().filter(|special| special.isolated) {
                if !space.reaches(&special.point, budget)? {
                    missed_points.push(special.point.to_f64(budget)?);
                }
            }
            Ok(Self {
                arcs: Reach::new(envelope, &space, budget)?,
                missed_points,
            })
        })
    }
}

impl Weigh for Motion {
    fn bytes(&self) -> usize {
        self.members.bytes() + self.contacts.bytes() + self.constraints.bytes()
    }

    fn bytes_gained(&self) -> usize {
        self.faint_bytes.get()
    }
}

impl Weigh for Reached {
    fn bytes(&self) -> usize {
        self.arcs.bytes() + size_of_val(&self.missed_points[..])
    }
}
