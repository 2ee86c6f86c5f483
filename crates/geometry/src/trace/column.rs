//! The points of a curve above one abscissa.
//!
//! Their number is known, so as many sign changes prove that all are found. Signs come from doubles
//! with a running error bound, and from integers where that bound is not met.

use super::Frame;
use crate::Bivariate;
use alloc::{vec, vec::Vec};
use core::cell::OnceCell;
use staircase_algebra::internal::{
    integer_poly::IntegerPoly,
    real::{Dyadic, isolate_between},
};
use staircase_algebra::{Budget, Result};

/// A root is found to within this many pixels.
const ROOT_TOLERANCE: f64 = 0.01;
/// This covers whatever underflows.
const TINY: f64 = 1e-290;

/// This is a polynomial in a frame's coordinates, rounded to doubles.
pub(super) struct Local<'a> {
    pub frame: &'a Frame,
    exact: &'a Bivariate,
    rows: Vec<Vec<f64>>,
    /// This is the error of a value, relative to the sum of its terms' sizes.
    rounding: f64,
}

impl<'a> Local<'a> {
    pub fn new(exact: &'a Bivariate, frame: &'a Frame, budget: &Budget) -> Result<Self> {
        let moved = exact
            .transposed()
            .zoom_x(&frame.y.origin, frame.y.exponent, budget)?;
        let moved = moved
            .transposed()
            .zoom_x(&frame.x.origin, frame.x.exponent, budget)?;
        let top = moved
            .rows()
            .iter()
            .map(IntegerPoly::height)
            .max()
            .unwrap_or(0) as isize;
        let round = |row: &IntegerPoly| {
            row.coefficients()
                .iter()
                .map(|c| Dyadic::new(c.clone(), -top).to_f64())
                .collect()
        };
        let rounding = (2 * (exact.degree_x() + exact.degree_y()) + 4) as f64 * f64::EPSILON;
        Ok(Self {
            frame,
            exact,
            rows: moved.rows().iter().map(round).collect(),
            rounding,
        })
    }

    pub fn exact_column(&self, x: Dyadic) -> Column<'_> {
        let mut column = Column::new(self, self.frame.x.to_local(&x));
        column.x = Some(x);
        column
    }

    /// Says true only if the curve misses the horizontal segment within `radius` of (u, v).
    pub fn is_clear(&self, u: f64, radius: f64, v: f64) -> bool {
        let radius = radius + f64::EPSILON;
        let mut value = 0.0;
        let mut slope = 0.0;
        let mut size = 0.0;
        let mut bend = 0.0;
        let far = u.abs() + radius;
        for row in self.rows.iter().rev() {
            let mut a = 0.0;
            let mut b = 0.0;
            let mut bound = [0.0; 3];
            for c in row.iter().rev() {
                (a, b) = (a * u + c, b * u + a);
                bound = [
                    bound[0] * far + c.abs(),
                    bound[1] * far + bound[0],
                    bound[2] * far + bound[1],
                ];
            }
            value = value * v + a;
            slope = slope * v + b;
            size = size * v.abs() + bound[0] + radius * bound[1];
            bend = bend * v.abs() + bound[2];
        }
        value.abs()
            > 1.01 * (2.0 * self.rounding * size + radius * (slope.abs() + radius * bend)) + TINY
    }
}

pub(super) struct Column<'a> {
    pub u: f64,
    local: &'a Local<'a>,
    /// This is the abscissa, where u is only near it.
    x: Option<Dyadic>,
    /// Each coefficient, and the sum of the sizes of its terms.
    coefficients: Vec<(f64, f64)>,
    exact: OnceCell<IntegerPoly>,
}

impl<'a> Column<'a> {
    pub fn new(local: &'a Local<'a>, u: f64) -> Self {
        let at_u = |row: &Vec<f64>| {
            row.iter()
                .rev()
                .fold((0.0, 0.0), |(a, b), c| (a * u + c, b * u.abs() + c.abs()))
        };
        Self {
            u,
            local,
            x: None,
            coefficients: local.rows.iter().map(at_u).collect(),
            exact: OnceCell::new(),
        }
    }

    fn exact(&self) -> &IntegerPoly {
        let x = || {
            self.x
                .clone()
                .unwrap_or_else(|| self.local.frame.x.to_exact(self.u))
        };
        self.exact
            .get_or_init(|| self.local.exact.at_x(&x().to_rational()))
    }

    /// Gives a value, and a bound on its error.
    pub fn value(&self, v: f64) -> (f64, f64) {
        let (value, size) = self
            .coefficients
            .iter()
            .rev()
            .fold((0.0, 0.0), |(a, b), c| (a * v + c.0, b * v.abs() + c.1));
        (value, size * self.local.rounding + TINY)
    }

    fn sign(&self, v: f64) -> i32 {
        match self.value(v) {
            (value, error) if value.abs() > error => value.signum() as i32,
            _ => self.exact().sign_at_dyadic(&self.local.frame.y.to_exact(v)),
        }
    }

    /// Gives the roots in the window, by exact isolation.
    pub fn isolate(&self, budget: &Budget) -> Result<Vec<f64>> {
        let y = &self.local.frame.y;
        let mut roots = Vec::new();
        for root in isolate_between(self.exact(), &y.exact[0], &y.exact[1], budget)? {
            let (low, high) = root.bounds();
            let (a, b) = (y.to_local(&low), y.to_local(&high));
            let is_exact = y.to_exact(a) == low && y.to_exact(b) == high;
            roots.push(if is_exact && a < b {
                self.close_in(a, b, self.sign(a), a.midpoint(b))
            } else {
                y.to_local(&root.refine(18 - y.exponent, budget)?.0)
            });
        }
        Ok(roots)
    }

    /// Gives the roots in the window, which are as many as the guesses.
    pub fn roots(&self, guesses: &[f64], budget: &Budget) -> Result<Vec<f64>> {
        budget.spend(8 * self.coefficients.len() * (self.coefficients.len() + guesses.len()))?;
        let mut fences: Vec<f64> = guesses
            .windows(2)
            .map(|pair| pair[0].midpoint(pair[1]))
            .collect();
        if let Some(roots) = self.separated_by(&fences, guesses) {
            return Ok(roots);
        }
        budget.spend(40 * self.coefficients.len().pow(3))?;
        fences = self.turning_points();
        self.separated_by(&fences, guesses)
            .map_or_else(|| self.isolate(budget), Ok)
    }

    fn separated_by(&self, fences: &[f64], guesses: &[f64]) -> Option<Vec<f64>> {
        let [mut from, top] = self.local.frame.y.ends;
        let mut sign = self.sign(from);
        let mut roots = Vec::with_capacity(guesses.len());
        for &to in fences.iter().chain([&top]) {
            if to > from && self.sign(to) == -sign {
                roots.push(self.close_in(from, to, sign, *guesses.get(roots.len())?));
                from = to;
                sign = -sign;
            }
        }
        (roots.len() == guesses.len()).then_some(roots)
    }

    /// Closes in on a root. Newton's method proposes a value, and proved signs on either side
    /// confirm it.
    fn close_in(&self, mut low: f64, mut high: f64, sign_at_low: i32, mut v: f64) -> f64 {
        let tolerance = ROOT_TOLERANCE * self.local.frame.y.pixel;
        loop {
            for _ in 0..4 {
                let (value, slope) = self
                    .coefficients
                    .iter()
                    .rev()
                    .fold((0.0, 0.0), |(a, b), c| (a * v + c.0, b * v + a));
                let step = value / slope;
                v -= step;
                if step.abs() < tolerance {
                    break;
                }
            }
            let mut cut = |at: f64| {
                if low < at && at < high {
                    if self.sign(at) == sign_at_low {
                        low = at
                    } else {
                        high = at
                    }
                }
                (low.midpoint(high), high - low < 3.0 * tolerance)
            };
            cut(v - tolerance);
            let (middle, is_done) = cut(v + tolerance);
            if is_done {
                return if low <= v && v <= high { v } else { middle };
            }
            v = cut(middle).0;
        }
    }

    /// Estimates of the roots of the derivative in the window, found from those of each higher
    /// derivative in turn.
    fn turning_points(&self) -> Vec<f64> {
        let mut derivatives = vec![self.coefficients.iter().map(|c| c.0).collect::<Vec<_>>()];
        while let Some(last) = derivatives.last().filter(|last| last.len() > 2) {
            let scale = 1.0 / last.len() as f64;
            derivatives.push(
                last.iter()
                    .enumerate()
                    .skip(1)
                    .map(|(i, c)| c * i as f64 * scale)
                    .collect(),
            );
        }
        let [bottom, top] = self.local.frame.y.ends;
        let mut roots = Vec::new();
        for f in derivatives[1..].iter().rev() {
            let mut from = bottom;
            for to in core::mem::take(&mut roots).into_iter().chain([top]) {
                roots.extend(estimate_root(f, from, to));
                from = to;
            }
        }
        roots
    }
}

/// Gives the root of a polynomial that is monotone on the interval, if its sign changes there.
fn estimate_root(f: &[f64], mut low: f64, mut high: f64) -> Option<f64> {
    let at = |v: f64| {
        f.iter()
            .rev()
            .fold((0.0, 0.0), |(a, b): (f64, f64), c| (a * v + c, b * v + a))
    };
    let rising = at(low).0 < 0.0;
    if rising == (at(high).0 < 0.0) {
        return None;
    }
    let mut v = low.midpoint(high);
    for _ in 0..60 {
        let (value, slope) = at(v);
        if (value < 0.0) == rising {
            low = v
        } else {
            high = v
        }
        let next = v - value / slope;
        if (next - v).abs() <= 2.0 * f64::EPSILON * v.abs() {
            return Some(next.clamp(low, high));
        }
        v = if low < next && next < high {
            next
        } else {
            low.midpoint(high)
        };
    }
    Some(v)
}
