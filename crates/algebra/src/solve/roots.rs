//! All complex roots of a square-free polynomial, each in a disc that is proved to isolate it.
//!
//! Aberth's iteration improves a guess z_i for every root at once. With Newton's step N = f(z_i) /
//! f'(z_i), and the pull of the other guesses S = Σ N / (z_i - z_j), it moves z_i to z_i - N / (1 -
//! S). The pull keeps two guesses from settling on one root.
//!
//! Nothing rests on the iteration, or on its constants: [`Roots::enclose`] proves the outcome.

use super::ball::{Ball, LOG_SLACK, Sketch};
use super::complex::{Complex, Complex64};
use super::{
    powers::{Powers, Rounded},
    secular,
};
use crate::integer_poly::{IntegerPoly, bit_length};
use crate::{Budget, Result};
use alloc::{format, vec, vec::Vec};
use core::f64::consts::TAU;
use num_traits::Float;

/// The iteration gets this many rounds, and one more for each bit of precision, since near a
/// cluster of roots it gains only about a bit in a round.
const SPARE_ROUNDS: usize = 100;
/// The first guesses are turned by this angle. That breaks their symmetry about the real axis,
/// which the iteration would keep.
const TWIST: f64 = 0.7;
/// Where f' vanishes, a guess moves in this arbitrary direction.
const NUDGE: Complex64 = Complex64 { re: 0.3, im: 0.4 };
/// A nudge is this many bits smaller than the guess.
const NUDGE_BITS: isize = 4;
/// A guess of zero is nudged as if its modulus had this logarithm.
const LEAST_LOG: f64 = -1e6;
/// Where the pull is exactly 1, Newton's step is multiplied by this arbitrary number instead.
const FALLBACK_FACTOR: Complex64 = Complex64 { re: 0.5, im: 0.1 };
/// A correction to Newton's step is small if its two parts add up to less than this.
const SMALL_CORRECTION: f64 = 0.5;

/// This is a polynomial with a guess for each of its roots. The guesses carry over from one
/// precision to the next.
pub(super) struct Roots {
    f: IntegerPoly,
    derivative: IntegerPoly,
    guesses: Vec<Complex>,
}

impl Roots {
    pub fn new(f: IntegerPoly) -> Self {
        Self {
            guesses: first_guesses(&f),
            derivative: f.derivative(),
            f,
        }
    }

    /// Improves the guesses as far as doubles can, and returns the precision that f needed for
    /// that.
    pub fn approach(&mut self, bits: usize, budget: &Budget) -> Result<usize> {
        secular::improve(&self.f, &mut self.guesses, bits, budget)
    }

    /// Returns a disc for each root, if this precision is enough to prove them apart.
    pub fn isolate(&mut self, bits: usize, budget: &Budget) -> Result<Option<Vec<Ball>>> {
        let rounded = [&self.f, &self.derivative].map(|f| Rounded::new(f, bits));
        let values = self.iterate(&rounded, bits, budget)?;
        Ok(self.enclose(&values))
    }

    /// Improves the guesses until the precision can tell no better, or the rounds are used up. It
    /// returns discs that hold f and f' at each guess.
    fn iterate(
        &mut self,
        rounded: &[Rounded; 2],
        bits: usize,
        budget: &Budget,
    ) -> Result<Vec<[Ball; 2]>> {
        let evaluate = |guess: &Complex| {
            let powers = Powers::new(&Ball::point(guess.clone()), self.f.degree(), bits, budget)?;
            Ok([
                powers.image(&rounded[0], budget)?,
                powers.image(&rounded[1], budget)?,
            ])
        };
        let mut values: Vec<[Ball; 2]> =
            self.guesses.iter().map(evaluate).collect::<Result<_>>()?;
        let mut moving: Vec<usize> = (0..self.guesses.len()).collect();
        for _ in 0..SPARE_ROUNDS + bits {
            budget.progress(|| format!("Isolating {} roots at {bits} bits", self.guesses.len()));
            for i in core::mem::take(&mut moving) {
                if let Some(step) = self.step(&self.guesses[i], &values[i], bits) {
                    self.guesses[i] = self.guesses[i].sub(&step).rounded(bits);
                    values[i] = evaluate(&self.guesses[i])?;
                    moving.push(i);
                }
            }
            if moving.is_empty() {
                break;
            }
        }
        Ok(values)
    }

    /// Draws a disc around each guess, and returns them if they isolate the roots.
    ///
    /// A polynomial of degree n has a root within n |f / f'| of any point. So n such discs that are
    /// apart hold one root each.
    fn enclose(&self, values: &[[Ball; 2]]) -> Option<Vec<Ball>> {
        let log_degree = Float::log2(self.guesses.len() as f64);
        let mut discs: Vec<Ball> = Vec::new();
        for (guess, [value, slope]) in self.guesses.iter().zip(values) {
            // |f| is at most twice the greater of its centre and its radius. |f'| is at least
            // half of its centre, if its disc avoids zero. That makes two bits.
            let log_value = value.centre.log().max(value.radius);
            let log_quotient = log_value - slope.centre.log() + (2.0 + LOG_SLACK);
            let disc = Ball {
                centre: guess.clone(),
                radius: log_quotient + log_degree,
            };
            if !slope.avoids_zero() {
                return None;
            }
            discs.push(disc);
        }
        let sketches = Vec::from_iter(discs.iter().map(Sketch::of));
        let is_apart = |at: usize| {
            sketches[..at]
                .iter()
                .all(|other| other.is_far_from(&sketches[at]))
        };
        (0..discs.len()).all(is_apart).then_some(discs)
    }

    /// Returns Aberth's step N / (1 - S), or `None` if at this precision the guess may be a root.
    fn step(&self, guess: &Complex, [value, slope]: &[Ball; 2], bits: usize) -> Option<Complex> {
        if !value.avoids_zero() {
            return None;
        }
        let nudge = || Complex::from_f64(NUDGE, guess.log().max(LEAST_LOG) as isize - NUDGE_BITS);
        let newton = value.centre.div(&slope.centre, bits).unwrap_or_else(nudge);
        let pull = self.pull(guess, &newton);
        let denominator = Complex64 {
            re: 1.0 - pull.re,
            im: -pull.im,
        };
        // Near a root the pull is tiny, and 1 / (1 - S) in doubles would round it away. Written as
        // N + N S / (1 - S), the step keeps all the bits of N.
        if let Some(correction) = pull.div(denominator)
            && correction.size() < SMALL_CORRECTION
        {
            return Some(newton.add(&newton.mul(&Complex::from_f64(correction, 0))));
        }
        let factor = Complex64::ONE.div(denominator).unwrap_or(FALLBACK_FACTOR);
        Some(newton.mul(&Complex::from_f64(factor, 0)))
    }

    /// Returns S = Σ N / (z_i - z_j). It is a ratio of lengths, so doubles serve at any scale.
    fn pull(&self, guess: &Complex, newton: &Complex) -> Complex64 {
        let scale = newton.log() as isize;
        let newton = newton.to_f64(scale);
        let mut sum = Complex64::default();
        for other in &self.guesses {
            // The guess itself is at distance zero, and so is left out.
            if let Some(term) = newton.div(guess.sub(other).to_f64(scale)) {
                sum.re += term.re;
                sum.im += term.im;
            }
        }
        sum
    }
}

/// Spreads the guesses over circles, whose radii come from the Newton polygon of f.
///
/// That polygon is the upper hull of the points (i, log2 |a_i|). An edge of width k and slope s
/// stands for k roots of modulus about 2^-s.
fn first_guesses(f: &IntegerPoly) -> Vec<Complex> {
    let coefficients = f.coefficients();
    let height = |i: usize| bit_length(&coefficients[i]) as f64;
    // If x^from divides f, so many roots are zero.
    let mut from = coefficients.iter().position(|c| !c.is_zero()).unwrap_or(0);
    let mut guesses = vec![Complex::default(); from];
    while from < f.degree() {
        let slope = |to: usize| (height(to) - height(from)) / (to - from) as f64;
        let later = (from + 1..=f.degree()).filter(|&to| !coefficients[to].is_zero());
        let to = later
            .max_by(|&a, &b| slope(a).total_cmp(&slope(b)))
            .unwrap_or(f.degree());
        // The radius may be beyond a double, so its power of two is kept apart.
        let log_radius = -slope(to);
        let exponent = Float::floor(log_radius);
        let radius = Float::exp2(log_radius - exponent);
        let count = to - from;
        for k in 0..count {
            let angle = TAU * k as f64 / count as f64 + TWIST + from as f64;
            let point = Complex64 {
                re: radius * Float::cos(angle),
                im: radius * Float::sin(angle),
            };
            guesses.push(Complex::from_f64(point, exponent as isize));
        }
        from = to;
    }
    guesses
}
