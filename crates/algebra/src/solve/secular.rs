//! Guesses for all roots in doubles, however badly the coefficients cancel (Bini and Robol).
//!
//! For distinct nodes z_j, a monic f is Π (x - z_j) times 1 + Σ w_j / (x - z_j), where the weight
//! w_j is f(z_j) over the product of z_j's distances from the other nodes. Only the weights need
//! many bits to be found. Aberth's iteration on that sum runs in doubles, and its roots are the
//! next nodes. Nothing here is proved, and it simply stops where doubles overflow.

use super::ball::Ball;
use super::complex::{Complex, Complex64};
use super::powers::{Powers, Rounded};
use crate::integer_poly::IntegerPoly;
use crate::{Budget, Result};
use alloc::{format, vec, vec::Vec};
use num_traits::Float;

/// Below this degree the iteration with many bits is quick enough.
const LEAST_DEGREE: usize = 8;
/// The nodes are renewed at most so often.
const RENEWALS: usize = 60;
/// Between two renewals, each guess takes at most so many steps.
const STEPS: usize = 100;
/// A node is good if its weight is this much smaller than itself.
const GOOD_WEIGHT: f64 = 1e-14;
/// A value is wanted to this many bits.
const VALUE_BITS: f64 = 40.0;
/// The precision grows at most by this factor, since a node may be a root.
const MOST_GROWTH: usize = 64;
/// Doubles are used where the logarithm of every guess is between this and its negative.
const LARGEST_LOG: f64 = 100.0;
/// A long product is scaled when its size passes this number or its reciprocal.
const LARGE: f64 = 1e100;

/// Improves the guesses, and returns the precision that the values of f needed.
pub(super) fn improve(
    f: &IntegerPoly,
    guesses: &mut [Complex],
    first_bits: usize,
    budget: &Budget,
) -> Result<usize> {
    let mut bits = first_bits;
    if f.degree() < LEAST_DEGREE || guesses.iter().any(|z| z.log().abs() > LARGEST_LOG) {
        return Ok(bits);
    }
    let leading = Complex::from_integer(f.leading().clone());
    let mut rounded = Rounded::new(f, bits);
    let mut nodes: Vec<Complex64> = guesses.iter().map(|z| z.to_f64(0)).collect();
    let mut values = vec![Complex::default(); nodes.len()];
    let mut moving: Vec<usize> = (0..nodes.len()).collect();
    for _ in 0..RENEWALS {
        budget.progress(|| format!("Approaching {} roots", moving.len()));
        for &i in &moving {
            let point = Ball::point(Complex::from_f64(nodes[i], 0));
            let value = loop {
                let value =
                    Powers::new(&point, f.degree(), bits, budget)?.image(&rounded, budget)?;
                if value.centre.log() > value.radius + VALUE_BITS
                    || bits >= MOST_GROWTH * first_bits
                {
                    break value.centre;
                }
                bits *= 2;
                rounded = Rounded::new(f, bits);
            };
            values[i] = value.div(&leading, first_bits).unwrap_or_default();
        }
        let weights: Vec<_> = (0..nodes.len())
            .map(|i| weight(&nodes, i, &values[i]))
            .collect();
        if !weights.iter().all(|w| w.size().is_finite()) {
            break;
        }
        for (guess, &node) in guesses.iter_mut().zip(&nodes) {
            *guess = Complex::from_f64(node, 0);
        }
        moving = (0..nodes.len())
            .filter(|&i| weights[i].size() > GOOD_WEIGHT * nodes[i].size())
            .collect();
        if moving.is_empty() {
            break;
        }
        nodes = Secular {
            nodes: &nodes,
            weights: &weights,
        }
        .roots(moving.clone(), budget)?;
    }
    Ok(bits)
}

/// Divides a value by the product of a node's distances from the others.
fn weight(nodes: &[Complex64], i: usize, value: &Complex) -> Complex64 {
    let mut product = Complex64::ONE;
    let mut exponent = 0.0;
    for (_, &other) in nodes.iter().enumerate().filter(|&(j, _)| j != i) {
        product = product.mul(nodes[i].sub(other));
        if !(1.0 / LARGE..LARGE).contains(&product.size()) {
            let log = Float::floor(Float::log2(product.size()));
            product = product.scaled(Float::exp2(-log));
            exponent += log;
        }
    }
    // Two equal nodes leave no exponent, and the product then has no finite reciprocal.
    let exponent = if exponent.is_finite() { exponent } else { 0.0 };
    value.to_f64(exponent as isize).mul(product.recip())
}

/// This is the equation 1 + Σ w_j / (x - z_j) = 0.
struct Secular<'a> {
    nodes: &'a [Complex64],
    weights: &'a [Complex64],
}

impl Secular<'_> {
    /// Moves some of the nodes towards the roots.
    fn roots(&self, mut moving: Vec<usize>, budget: &Budget) -> Result<Vec<Complex64>> {
        let mut guesses = self.nodes.to_vec();
        for _ in 0..STEPS {
            budget.spend(20 * moving.len() * guesses.len())?;
            moving.retain(|&i| {
                let step = self.step(&guesses, i);
                guesses[i] = guesses[i].sub(step.unwrap_or_default());
                step.is_some_and(|step| step.size() > f64::EPSILON * guesses[i].size())
            });
        }
        Ok(guesses)
    }

    /// Returns Aberth's step for a guess, unless rounding errors hide its direction.
    ///
    /// The guess's own pole is multiplied out, since the guess starts on it. With d = x - z_i and
    /// the other terms A, what is to vanish is d A + w_i.
    fn step(&self, guesses: &[Complex64], i: usize) -> Option<Complex64> {
        let x = guesses[i];
        let mut others = Complex64::ONE;
        let mut size = 1.0;
        let mut slope = Complex64::default();
        let mut pull = Complex64::default();
        for j in (0..guesses.len()).filter(|&j| j != i) {
            let inverse = x.sub(self.nodes[j]).recip();
            let term = self.weights[j].mul(inverse);
            others = others.add(term);
            size += term.size();
            slope = slope.sub(term.mul(inverse));
            pull = pull.add(inverse).sub(x.sub(guesses[j]).recip());
        }
        let offset = x.sub(self.nodes[i]);
        let value = offset.mul(others).add(self.weights[i]);
        let noise = 8.0 * f64::EPSILON * (offset.size() * size + self.weights[i].size());
        let step = value.div(others.add(offset.mul(slope)).add(value.mul(pull)));
        step.filter(|_| value.size() > noise)
    }
}
