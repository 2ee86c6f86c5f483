//! All complex roots of a square-free polynomial, by Aberth's iteration, in discs that are then proved to isolate them.

use super::ball::{Ball, Complex};
use crate::integer_poly::{IntegerPoly, bit_length};
use crate::{Budget, Result};
use alloc::{format, vec, vec::Vec};
use num_traits::Float;

pub(super) struct Roots {
    f: IntegerPoly,
    derivative: IntegerPoly,
    guesses: Vec<Complex>,
}

/// Points on circles whose radii the Newton polygon of the coefficients suggests.
fn first_guesses(f: &IntegerPoly) -> Vec<Complex> {
    let coefficients = f.coefficients();
    let height = |i: usize| bit_length(&coefficients[i]) as f64;
    let mut from = coefficients.iter().position(|c| !c.is_zero()).unwrap_or(0);
    let mut guesses = vec![Complex::default(); from];
    while from < f.degree() {
        let slope = |to: usize| (height(to) - height(from)) / (to - from) as f64;
        let later = (from + 1..=f.degree()).filter(|&to| !coefficients[to].is_zero());
        let to = later
            .max_by(|&a, &b| slope(a).total_cmp(&slope(b)))
            .unwrap_or(f.degree());
        let exponent = Float::floor(-slope(to));
        let size = Float::exp2(-slope(to) - Float::floor(-slope(to)));
        for k in 0..to - from {
            // The offset breaks the symmetry about the real axis, which the iteration would keep.
            let angle = core::f64::consts::TAU * k as f64 / (to - from) as f64 + 0.7 + from as f64;
            guesses.push(Complex::from_f64(
                size * Float::cos(angle),
                size * Float::sin(angle),
                exponent as isize,
            ));
        }
        from = to;
    }
    guesses
}

impl Roots {
    pub fn new(f: IntegerPoly) -> Self {
        Self {
            guesses: first_guesses(&f),
            derivative: f.derivative(),
            f,
        }
    }

    /// A disc for each root, if this precision is enough to prove them apart.
    pub fn isolate(&mut self, bits: usize, budget: &Budget) -> Result<Option<Vec<Ball>>> {
        let mut moving: Vec<usize> = (0..self.guesses.len()).collect();
        for _ in 0..100 + bits {
            budget.progress(|| format!("Isolating {} roots at {bits} bits", self.guesses.len()));
            for i in core::mem::take(&mut moving) {
                if self.improve(i, bits, budget)? {
                    moving.push(i);
                }
            }
            if moving.is_empty() {
                break;
            }
        }
        // Within n |f/f'| of any point there is a root, so n such discs that are apart hold one each.
        let mut discs: Vec<Ball> = Vec::new();
        for guess in &self.guesses {
            let (value, slope) = self.values(guess, bits, budget)?;
            let step = value.centre.log().max(value.radius) - slope.centre.log() + 2.1;
            let disc = Ball {
                centre: guess.clone(),
                radius: step + Float::log2(self.guesses.len() as f64),
            };
            if !slope.avoids_zero() || !discs.iter().all(|other| other.is_far_from(&disc)) {
                return Ok(None);
            }
            discs.push(disc);
        }
        Ok(Some(discs))
    }

    fn values(&self, at: &Complex, bits: usize, budget: &Budget) -> Result<(Ball, Ball)> {
        let point = Ball::point(at.clone());
        Ok((
            point.image(&self.f, bits, budget)?,
            point.image(&self.derivative, bits, budget)?,
        ))
    }

    /// One step for one root; false when the precision can tell no better.
    fn improve(&mut self, i: usize, bits: usize, budget: &Budget) -> Result<bool> {
        let guess = &self.guesses[i];
        let (value, slope) = self.values(guess, bits, budget)?;
        if !value.avoids_zero() {
            return Ok(false);
        }
        let nudge = || Complex::from_f64(0.3, 0.4, guess.log().max(-1e6) as isize - 4);
        let newton = value.centre.div(&slope.centre, bits).unwrap_or_else(nudge);
        // The pull of the other roots, S = Σ newton / (z_i - z_j), has no scale, so doubles serve.
        let scale = newton.log() as isize;
        let (a, b) = newton.to_f64(scale);
        let quotient = |(a, b): (f64, f64), (c, d): (f64, f64)| {
            let norm = c * c + d * d;
            Some(((a * c + b * d) / norm, (b * c - a * d) / norm))
                .filter(|(re, im)| (re + im).is_finite())
        };
        let pulls = self
            .guesses
            .iter()
            .filter_map(|other| quotient((a, b), guess.sub(other).to_f64(scale)));
        let pull = pulls.fold((0.0, 0.0), |sum, each| (sum.0 + each.0, sum.1 + each.1));
        let step = match quotient(pull, (1.0 - pull.0, -pull.1)) {
            Some((re, im)) if re.abs() + im.abs() < 0.5 => {
                newton.add(&newton.mul(&Complex::from_f64(re, im, 0)))
            }
            _ => {
                let (re, im) = quotient((1.0, 0.0), (1.0 - pull.0, -pull.1)).unwrap_or((0.5, 0.1));
                newton.mul(&Complex::from_f64(re, im, 0))
            }
        };
        self.guesses[i] = guess.sub(&step).rounded(bits);
        Ok(true)
    }
}
