//! Which real points of a plane curve are shadows of real points of a curve in space.
//!
//! Along an arc the answer can change only where the height t turns or escapes, so one exact test
//! settles each arc of each strip between such abscissas.

use super::{
    Arcs, Point, Variety,
    arcs::{between, merge},
    solve::solve,
    variety::split_common,
};
use crate::{Bivariate, Path};
use alloc::{vec, vec::Vec};
use staircase_algebra::internal::{
    Weigh,
    integer_poly::{IntegerPoly, bit_length},
    real::{Dyadic, RealAlgebraic, isolate, real_roots},
};
use staircase_algebra::{Budget, Rational, Result};

/// An irrational isolated point counts as reached if it lifts to this many bits.
const LIFT_BITS: isize = 200;
/// For that test its coordinates are known to this many bits.
const CLOSE_BITS: isize = 3 * LIFT_BITS;

/// This is a curve in the space of t, x and y.
pub struct SpaceCurve {
    /// Each equation's terms, as exponents of x, y and t, and a coefficient.
    pub equations: Vec<Vec<([usize; 3], Rational)>>,
    /// These are the equations of its projections to the planes of (x, t) and of (y, t).
    pub projections: [Vec<Bivariate>; 2],
    /// This tells whether t is a rational function on all of the shadow but some points, and so is
    /// real along every arc.
    pub is_graph: bool,
}

impl SpaceCurve {
    /// Gives the equations in the other coordinate and t, where one coordinate is fixed.
    fn slice(&self, axis: usize, value: &Rational) -> Result<Vec<Bivariate>> {
        let fix =
            |(e, c): &([usize; 3], Rational)| (e[1 - axis], e[2], c * value.pow(e[axis] as i32));
        self.equations
            .iter()
            .map(|f| Bivariate::from_terms(&f.iter().map(fix).collect::<Vec<_>>()))
            .collect()
    }

    /// Tells whether a real t lies above the point. For two irrational coordinates, the answer is
    /// numerical.
    pub fn reaches(&self, point: &Point, budget: &Budget) -> Result<bool> {
        let coordinates = [&point.x, &point.y];
        for axis in 0..2 {
            if let Some(value) = coordinates[axis].to_rational(budget)? {
                let s = coordinates[1 - axis];
                return Ok(lift(
                    &self.slice(axis, &value)?,
                    &s.polynomial(),
                    core::slice::from_ref(s),
                    budget,
                )?[0]);
            }
        }
        self.nearly_reaches(point, budget)
    }

    /// Looks for a real t at which all equations are tiny, above a close fraction for each
    /// coordinate.
    ///
    /// That small move may take a multiple root off the real line. But each root is a simple root
    /// of some derivative, and there it stays real.
    fn nearly_reaches(&self, point: &Point, budget: &Budget) -> Result<bool> {
        let close = |c: &RealAlgebraic| {
            let floor = c.scaled_floor(CLOSE_BITS, budget)?;
            Ok(Dyadic::new(floor, -CLOSE_BITS).to_rational())
        };
        let [x, y] = [close(&point.x)?, close(&point.y)?];
        let mut in_t = Vec::new();
        for f in self.slice(0, &x)? {
            // Clearing the denominators has scaled f up, and what counts as tiny with it.
            let scale = f.size(0, 0) as isize + (f.degree_x() * bit_length(y.denom())) as isize;
            let cleared = f
                .rows()
                .iter()
                .map(|row| row.evaluate_cleared(&y, f.degree_x()));
            let g = IntegerPoly::new(cleared.collect());
            if g.height() as isize > scale - LIFT_BITS {
                in_t.push((g, scale - LIFT_BITS));
            }
        }
        let Some((simplest, _)) = in_t.iter().min_by_key(|(g, _)| g.degree()) else {
            return Ok(true);
        };
        let far = Dyadic::power_of_two(LIFT_BITS / 2);
        let mut derivative = simplest.clone();
        while derivative.degree() > 0 {
            for t in isolate(&derivative.squarefree_part(budget)?, budget)? {
                let t = t.refine(CLOSE_BITS, budget)?.0;
                let is_tiny = |(g, tiny): &(IntegerPoly, isize)| {
                    let growth = g.degree() as isize * t.magnitude().max(0);
                    g.approximate(&t, 1).magnitude() < tiny + growth.min(LIFT_BITS / 2)
                };
                if t.abs() < far && in_t.iter().all(is_tiny) {
                    return Ok(true);
                }
            }
            derivative = derivative.derivative();
        }
        Ok(false)
    }
}

/// For some roots of f, tells whether equations in s and t have a real solution with that s.
fn lift(
    equations: &[Bivariate],
    f: &IntegerPoly,
    roots: &[RealAlgebraic],
    budget: &Budget,
) -> Result<Vec<bool>> {
    if roots.is_empty() {
        return Ok(Vec::new());
    }
    let (lines, rest) = split_common(&[equations, &[Bivariate::in_x(f)]].concat(), budget)?;
    let points = solve(&rest, budget)?;
    let lifts = |s: &RealAlgebraic| {
        let on_line = s.is_root_of(&lines.rows()[0], budget)?;
        points.iter().try_fold(on_line, |found, point| {
            Ok(found || point.x.compare(s, budget)?.is_eq())
        })
    };
    roots.iter().map(lifts).collect()
}

/// For each arc of a curve, this tells whether real t reach it.
pub struct Reach([Strips; 2]);

/// Strips run along x for all but the vertical lines, and along y for those.
struct Strips {
    curve: Bivariate,
    cuts: Vec<f64>,
    reached: Vec<Vec<bool>>,
}

impl Reach {
    /// Finds which arcs of a space curve's shadow have real points above them.
    pub fn new(shadow: &Variety, space: &SpaceCurve, budget: &Budget) -> Result<Self> {
        let [(vertical, _), (horizontal, _)] = &shadow.arcs.lines;
        let mut breaks = shadow.arcs.breaks.clone();
        merge(
            &mut breaks,
            shadow
                .points
                .iter()
                .map(|special| special.point.x.clone())
                .collect(),
            budget,
        )?;
        let along_x = Strips::new(
            &shadow.arcs.core * &Bivariate::in_y(horizontal),
            breaks,
            space,
            0,
            budget,
        )?;
        Ok(Self([
            along_x,
            Strips::new(Bivariate::in_y(vertical), Vec::new(), space, 1, budget)?,
        ]))
    }

    /// Cuts paths of the curve into the parts that are reached and those that are not.
    pub fn split(&self, paths: &[Path], budget: &Budget) -> Result<[Vec<Path>; 2]> {
        let mut parts = [Vec::new(), Vec::new()];
        for path in paths {
            let axis = usize::from(
                path.len() == 2 && path[0][0] == path[1][0] && path[0][1] != path[1][1],
            );
            let strips = &self.0[axis];
            let mut previous = None;
            for run in strips.cut(path, axis) {
                let kind = usize::from(!strips.is_reached(&run, axis, budget)?);
                match parts[kind].last_mut() {
                    Some(last) if previous == Some(kind) => Vec::extend_from_slice(last, &run[1..]),
                    _ => parts[kind].push(run),
                }
                previous = Some(kind);
            }
        }
        Ok(parts)
    }
}

impl Strips {
    fn new(
        curve: Bivariate,
        mut breaks: Vec<RealAlgebraic>,
        space: &SpaceCurve,
        axis: usize,
        budget: &Budget,
    ) -> Result<Self> {
        let mut cuts = Vec::new();
        let mut reached = Vec::new();
        if !curve.is_constant() && !space.is_graph {
            let heights = Arcs::new(
                &Bivariate::common_curve(&space.projections[axis], budget)?,
                budget,
            )?;
            let [(_, walls), _] = heights.lines;
            merge(&mut breaks, [heights.breaks, walls].concat(), budget)?;
            for x in between(&breaks, budget)? {
                let slice = space.slice(axis, &x)?;
                let arcs = isolate(&curve.at_x(&x), budget)?;
                reached.push(lift(&slice, &curve.at_x(&x), &arcs, budget)?);
            }
            cuts = breaks
                .iter()
                .map(|x| x.to_f64(budget))
                .collect::<Result<_>>()?;
        }
        Ok(Self {
            curve,
            cuts,
            reached,
        })
    }

    /// Gives the runs of a path that each stay in one strip and head one way.
    fn cut(&self, path: &Path, axis: usize) -> Vec<Path> {
        let mut runs = Vec::new();
        let mut run = vec![path[0]];
        let mut heading = 0.0;
        for pair in path.windows(2) {
            let (a, b) = (pair[0], pair[1]);
            let step = b[axis] - a[axis];
            if step * heading < 0.0 {
                runs.push(core::mem::replace(&mut run, vec![a]));
            }
            heading = if step == 0.0 { heading } else { step.signum() };
            for k in 0..self.cuts.len() {
                let share = (self.cuts[if step > 0.0 {
                    k
                } else {
                    self.cuts.len() - 1 - k
                }] - a[axis])
                    / step;
                if share > 0.0 && share <= 1.0 {
                    let at = [0, 1].map(|i| a[i] + share * (b[i] - a[i]));
                    run.push(at);
                    runs.push(core::mem::replace(&mut run, vec![at]));
                }
            }
            run.push(b);
        }
        runs.push(run);
        runs
    }

    fn is_reached(&self, run: &Path, axis: usize, budget: &Budget) -> Result<bool> {
        let (a, b) = (run[(run.len() - 1) / 2], run[run.len() / 2]);
        let x = a[axis].midpoint(b[axis]);
        let y = a[1 - axis].midpoint(b[1 - axis]);
        let Some(flags) = self
            .reached
            .get(self.cuts.iter().filter(|&&cut| cut < x).count())
        else {
            return Ok(true);
        };
        if flags.iter().all(|flag| *flag == flags[0]) {
            return Ok(flags.first().copied().unwrap_or(true));
        }
        let mut nearest = (f64::INFINITY, true);
        for (root, &flag) in
            real_roots(&self.curve.at_x(&Dyadic::from_f64(x).to_rational()), budget)?
                .iter()
                .zip(flags)
        {
            let distance = (root.to_f64(budget)? - y).abs();
            if distance < nearest.0 {
                nearest = (distance, flag);
            }
        }
        Ok(nearest.1)
    }
}

impl Weigh for Reach {
    fn bytes(&self) -> usize {
        self.0.bytes()
    }
}

impl Weigh for Strips {
    fn bytes(&self) -> usize {
        let flags = self
            .reached
            .iter()
            .map(|strip| size_of_val(strip) + strip.len());
        self.curve.bytes() + size_of_val(&self.cuts[..]) + flags.sum::<usize>()
    }
}
