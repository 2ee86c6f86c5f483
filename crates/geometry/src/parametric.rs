//! Curves given by rational functions of t, drawn as rational Bézier curves with exact control
//! points.

use crate::{
    Bivariate, Path, Point, Window,
    topology::solve,
    trace::{Frame, distance_squared},
};
use alloc::{vec, vec::Vec};
use staircase_algebra::internal::{
    Weigh,
    integer_poly::IntegerPoly,
    real::{Dyadic, RealAlgebraic, rational_to_f64, real_roots},
};
use staircase_algebra::{Budget, Error, Integer, Rational, Result};

/// Control points may be this many pixels from their chord.
const FLAT: f64 = 0.1;

/// This is the curve of the point (x/w, y/w), as t runs through an interval or the whole line.
pub struct Parametric {
    /// These are x, y and w, without a common factor.
    coordinates: [IntegerPoly; 3],
    range: Option<[Rational; 2]>,
}

/// These are homogeneous control points.
type Controls = Vec<[Dyadic; 3]>;

impl Parametric {
    /// Makes a curve from the coefficients of x, y and w, the constant ones first.
    pub fn new(
        coefficients: [Vec<Rational>; 3],
        range: Option<[Rational; 2]>,
        budget: &Budget,
    ) -> Result<Self> {
        let scale = coefficients.iter().flatten().fold(Integer::ONE, |l, c| {
            num_integer::Integer::lcm(&l, c.denom())
        });
        let mut coordinates = coefficients
            .map(|f| IntegerPoly::new(f.iter().map(|c| &scale / c.denom() * c.numer()).collect()));
        if coordinates[2].is_zero() {
            return Err(Error::math("The denominator of this curve is zero."));
        }
        let common = coordinates[0]
            .gcd(&coordinates[1], budget)?
            .gcd(&coordinates[2], budget)?;
        for f in &mut coordinates {
            *f = f.cofactor(&common, budget)?;
        }
        Ok(Self { coordinates, range })
    }

    fn degree(&self) -> usize {
        self.coordinates
            .iter()
            .map(IntegerPoly::degree)
            .max()
            .unwrap_or(0)
    }

    /// Gives the points at which the curve ends or turns, and a few more if t is unbounded.
    pub fn landmarks(&self, budget: &Budget) -> Result<Vec<[f64; 2]>> {
        let mut times = self.range.clone().map_or_else(
            || [-1, 0, 1].map(|t| Integer::from(t).into()).to_vec(),
            Vec::from,
        );
        let [x, y, w] = &self.coordinates;
        for f in [x, y] {
            for t in real_roots(&(&(&f.derivative() * w) - &(f * &w.derivative())), budget)? {
                if !t.is_root_of(w, budget)? {
                    times.push(t.refine(40, budget)?.0.to_rational());
                }
            }
        }
        times.retain(|t| {
            self.range
                .as_ref()
                .is_none_or(|[from, to]| from <= t && t <= to)
        });
        let at = |t: &Rational| {
            let [x, y, w] = [x, y, w].map(|f| f.evaluate_cleared(t, self.degree()));
            (!w.is_zero()).then(|| [x, y].map(|n| rational_to_f64(&Rational::new(n, w.clone()))))
        };
        Ok(times.iter().filter_map(at).collect())
    }

    /// Tells whether t runs through an interval, and not through the whole line.
    pub fn has_range(&self) -> bool {
        self.range.is_some()
    }

    /// Tells whether t takes all real values, and gives almost every point only once, on a curve that
    /// has this degree.
    pub(crate) fn sweeps_once(&self, curve_degree: usize) -> bool {
        self.range.is_none() && self.degree() == curve_degree
    }

    /// Gives the point that the curve tends to as t grows, unless that is at infinity.
    pub(crate) fn limit(&self) -> Option<Point> {
        let top = |f: &IntegerPoly| f.coefficients().get(self.degree()).cloned();
        let [x, y, w] = self.coordinates.each_ref().map(top);
        let w = w?;
        let coordinates = [x, y].map(|top| Rational::new(top.unwrap_or_default(), w.clone()));
        Some(Point::from_rationals(&coordinates))
    }

    /// Tells whether some t in the range gives exactly this point.
    pub fn passes_through(&self, point: &Point, budget: &Budget) -> Result<bool> {
        let w = &self.coordinates[2];
        let mut times: Option<Vec<RealAlgebraic>> = None;
        for (f, s) in self.coordinates.iter().zip([&point.x, &point.y]) {
            // f(t) - s w(t), with s across and t up. It has a factor in s alone if the coordinate
            // is constant.
            let equation = Bivariate::new(vec![f.clone(), -w]).transposed();
            let (constant, equation) = equation.split_content(budget)?;
            if s.is_root_of(&constant, budget)? {
                continue;
            } else if constant.degree() > 0 {
                return Ok(false);
            }
            let mut kept = Vec::new();
            for found in solve(&[equation, Bivariate::in_x(&s.polynomial())], budget)? {
                let mut is_shared = times.is_none();
                for t in times.iter().flatten() {
                    is_shared = is_shared || t.compare(&found.y, budget)?.is_eq();
                }
                if is_shared
                    && found.x.compare(s, budget)?.is_eq()
                    && !found.y.is_root_of(w, budget)?
                {
                    kept.push(found.y);
                }
            }
            times = Some(kept);
        }
        let (Some(times), Some(range)) = (&times, &self.range) else {
            return Ok(times.is_none_or(|t| !t.is_empty()));
        };
        let [from, to] = range.each_ref().map(RealAlgebraic::from_rational);
        for t in times {
            if from.compare(t, budget)?.is_le() && t.compare(&to, budget)?.is_le() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Polylines within a pixel of the curve, and it of them. A curve stays in the hull of its
    /// control points.
    pub fn trace(&self, window: &Window, budget: &Budget) -> Result<Vec<Path>> {
        let frame = Frame::new(window);
        let stops: Vec<[Integer; 2]> = match &self.range {
            Some(range) => range
                .iter()
                .map(|t| [t.numer().clone(), t.denom().clone()])
                .collect(),
            None => [[-1, 0], [0, 1], [1, 0]]
                .map(|t| t.map(Integer::from))
                .to_vec(),
        };
        let mut pending = Vec::new();
        for pair in stops.windows(2).rev() {
            pending.push(self.controls(&pair[0], &pair[1], &frame, budget)?);
        }
        let mut paths: Vec<Path> = vec![Vec::new()];
        while let Some(controls) = pending.pop() {
            budget.spend(
                controls
                    .len()
                    .pow(2)
                    .saturating_mul(controls[0][2].as_fraction().1 / 16 + 50),
            )?;
            if is_outside(&controls) {
                if paths.last().is_some_and(|path| !path.is_empty()) {
                    paths.push(Vec::new());
                }
            } else if let (Some([from, to]), Some(path)) =
                (chord(&controls, &frame), paths.last_mut())
            {
                if path.is_empty() {
                    path.push(from);
                }
                path.push(to);
            } else {
                pending.extend(halve(controls));
            }
        }
        Ok(paths
            .iter()
            .filter(|path| !path.is_empty())
            .map(|path| frame.finish(path, FLAT / 2.0))
            .collect())
    }

    /// Gives the control points for t between two points of the projective line, in the frame's
    /// coordinates.
    fn controls(
        &self,
        from: &[Integer; 2],
        to: &[Integer; 2],
        frame: &Frame,
        budget: &Budget,
    ) -> Result<Controls> {
        let n = self.degree();
        let [top, bottom] = [0, 1].map(|i| IntegerPoly::new(vec![from[i].clone(), to[i].clone()]));
        let entry =
            |f: &IntegerPoly, i: usize| f.coefficients().get(i).cloned().unwrap_or_default();
        let mut sums = <[IntegerPoly; 3]>::default();
        let mut power = IntegerPoly::one();
        for i in (0..=n).rev() {
            budget.spend(16 * power.words() + 16 * sums[2].words())?;
            for (sum, f) in sums.iter_mut().zip(&self.coordinates) {
                *sum = &(&*sum * &top) + &power.scale(&entry(f, i));
            }
            power = &power * &bottom;
        }
        let mut weight = (1..=n).fold(Integer::ONE, |product, k| product * k);
        let mut controls = Vec::new();
        for i in 0..=n {
            let [x, y, w] = [0, 1, 2].map(|k| Dyadic::from(entry(&sums[k], i) * &weight));
            let [u, v] = [(x, &frame.x), (y, &frame.y)]
                .map(|(x, axis)| (&x - &(&axis.origin * &w)).shifted(-axis.exponent));
            controls.push([u, v, w]);
            weight = &weight * (i + 1) / (n - i).max(1);
        }
        Ok(controls)
    }
}

/// Tells whether |u| or |v| stays above |w|, which holds near a pole too. The window lies in the
/// unit square.
fn is_outside(controls: &Controls) -> bool {
    (0..2).any(|k| {
        controls
            .iter()
            .all(|c| c[k].sign() == controls[0][k].sign() && c[k].abs() > c[2].abs())
    })
}

/// Gives the ends, if the piece is flat and near the window.
fn chord(controls: &Controls, frame: &Frame) -> Option<[[f64; 2]; 2]> {
    let mut points = Vec::new();
    for [u, v, w] in controls {
        let [u, v, scale] = [u, v, w].map(|c| c.shifted(-w.magnitude().max(-1 << 24)).to_f64());
        let is_near = w.sign() == controls[0][2].sign() && u.abs().max(v.abs()) < 2.0 * scale.abs();
        points.push(is_near.then_some([u / scale, v / scale])?);
    }
    let ends = [points[0], points[points.len() - 1]];
    let pixels = |[u, v]: [f64; 2]| [u / frame.x.pixel, v / frame.y.pixel];
    points
        .iter()
        .all(|&p| distance_squared(pixels(p), pixels(ends[0]), pixels(ends[1])) < FLAT * FLAT)
        .then_some(ends)
}

/// Halves a piece, and gives the second half before the first.
fn halve(mut second: Controls) -> [Controls; 2] {
    let mut first = Vec::new();
    for length in (0..second.len()).rev() {
        first.push(second[0].clone());
        for i in 0..length {
            second[i] = [0, 1, 2].map(|k| second[i][k].midpoint(&second[i + 1][k]));
        }
    }
    [second, first]
}

impl Weigh for Parametric {
    fn bytes(&self) -> usize {
        self.coordinates.bytes() + self.range.as_ref().map_or(0, |ends| ends.bytes())
    }
}
