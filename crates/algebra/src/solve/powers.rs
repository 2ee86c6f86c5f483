//! The values of integer polynomials on a disc. The powers of its centre serve for all of them.

use super::ball::{Ball, ROUNDING_BITS};
use super::complex::{Complex, LOG_ZERO};
use crate::integer_poly::{IntegerPoly, bit_length};
use crate::{Budget, Integer, Result};
use alloc::{vec, vec::Vec};
use num_traits::Float;

/// A disc is tiny if its radius is this many bits below its centre.
const TINY_BITS: f64 = 20.0;
/// The points of a tiny disc pass its centre by a factor of at most 1 + 2^-20, whose logarithm is
/// below this.
const TINY_GROWTH: f64 = 1e-5;

/// This is a polynomial whose coefficients are cut to a precision.
pub(super) struct Rounded {
    /// Each term that is not zero has its power, its coefficient, and the bit length of that.
    terms: Vec<(usize, Complex, f64)>,
    length: usize,
}

impl Rounded {
    pub fn new(f: &IntegerPoly, bits: usize) -> Self {
        let terms = f.coefficients().iter().enumerate();
        let term = |(power, c): (usize, &Integer)| {
            let rounded = Complex::from_integer(c.clone()).rounded(bits);
            (power, rounded, bit_length(c) as f64)
        };
        Self {
            terms: terms.filter(|(_, c)| !c.is_zero()).map(term).collect(),
            length: f.coefficients().len(),
        }
    }
}

/// These are the powers of a disc's centre, each rounded from the one before.
pub(super) struct Powers {
    powers: Vec<Complex>,
    /// This is the logarithm of a bound on the modulus of every point of the disc.
    modulus: f64,
    radius: f64,
    bits: usize,
}

fn product_cost(bits: usize) -> usize {
    let words = 2 + bits / 64;
    20 + 2 * words * words
}

impl Powers {
    pub fn new(disc: &Ball, degree: usize, bits: usize, budget: &Budget) -> Result<Self> {
        budget.spend(2 * degree * product_cost(bits))?;
        let mut powers = vec![Complex::from_integer(Integer::ONE)];
        for last in 0..degree {
            powers.push(powers[last].mul(&disc.centre).rounded(bits));
        }
        let centre = disc.centre.log();
        let is_tiny = disc.radius < centre - TINY_BITS;
        Ok(Self {
            powers,
            modulus: centre.max(disc.radius) + if is_tiny { TINY_GROWTH } else { 1.0 },
            radius: disc.radius,
            bits,
        })
    }

    /// Returns a disc that holds f of every point. The degree of f is at most that of the powers.
    pub fn image(&self, f: &Rounded, budget: &Budget) -> Result<Ball> {
        budget.spend(f.terms.len() * product_cost(self.bits))?;
        let size = |&(power, _, bits): &(usize, Complex, f64)| bits + power as f64 * self.modulus;
        let largest_term = f.terms.iter().map(size).fold(LOG_ZERO, f64::max);
        let varying = f.terms.iter().filter(|(power, ..)| *power > 0);
        let largest_varying = varying.map(size).fold(LOG_ZERO, f64::max);
        let unit = Float::floor(largest_term) - self.bits as f64;
        let mut sum = Complex::default();
        // Where every term is a power of zero, there is nothing to add.
        if largest_term > LOG_ZERO / 4.0 {
            sum = Complex::zero_in_units(unit as isize);
            for term in f.terms.iter().filter(|term| size(term) >= unit) {
                sum.add_product(&term.1, &self.powers[term.0]);
            }
        }
        // Each of n terms is moved by at most n + 1 roundings, the last to the unit. But for the
        // constant, it is also moved by n times the relative radius.
        let by_rounding = largest_term + ROUNDING_BITS - self.bits as f64;
        let by_radius = largest_varying + self.radius - self.modulus;
        let log_n = Float::log2(f.length.max(1) as f64);
        Ok(Ball {
            centre: sum,
            radius: by_rounding.max(by_radius) + 1.0 + 2.0 * log_n,
        })
    }
}
