//! Multiplying together the modular factors that belong to one true factor (van Hoeij).
//!
//! The coefficients of f g'/g add up over a product. For a true factor g they are below n^2 2^n
//! times f's height, so as fractions of the modulus their first [`SHARP_BITS`] binary places are
//! all 0 or all 1. Each coefficient thus gives linear forms for the lattice.

use super::hensel::Modulus;
use super::lattice::{FORM_BITS, Lattice};
use crate::integer_poly::{IntegerPoly, bit_length};
use crate::{Integer, Result, sort::sort_by_key};
use alloc::{format, vec, vec::Vec};

/// This many forms are cut from one coefficient.
const WINDOWS: usize = 3;
/// Their windows of binary places are this many bits apart.
const WINDOW_STEP: usize = 20;
/// The forms of a true factor must vanish to this many binary places, where the last window ends.
pub const SHARP_BITS: usize = FORM_BITS + (WINDOWS - 1) * WINDOW_STEP;

/// This lists the coefficients of f g'/g for a monic factor g, from the highest down. The first few
/// are enough as a rule, so each is found only when it is asked for.
struct LogarithmicDerivative<'a> {
    g: &'a [Integer],
    /// These are the coefficients of f / g so far, from the highest down.
    quotient: Vec<Integer>,
}

impl LogarithmicDerivative<'_> {
    fn next(&mut self, f: &IntegerPoly, modulus: &Modulus) -> Result<Integer> {
        let degree = self.g.len() - 1;
        let done = self.quotient.len();
        modulus.spend(2 * degree.min(done + 1))?;
        let mut next = f.coefficients()[f.degree() - done].clone();
        for (earlier, c) in self
            .quotient
            .iter()
            .rev()
            .zip(self.g[..degree].iter().rev())
        {
            next -= earlier * c;
        }
        // Past the end of the quotient this is zero, since g divides f.
        self.quotient.push(modulus.reduce(next));
        let terms = self.quotient.iter().rev().zip((1..=degree).rev());
        Ok(modulus.reduce(terms.map(|(q, power)| q * &self.g[power] * power).sum()))
    }
}

/// Returns the products of those factors that must go together. As a rule, they are the true
/// factors.
pub fn merged(
    f: &IntegerPoly,
    lifted: &[Vec<Integer>],
    modulus: &Modulus,
) -> Result<Vec<Vec<Integer>>> {
    let start = |g| LogarithmicDerivative {
        g,
        quotient: Vec::new(),
    };
    let mut derivatives = Vec::from_iter(lifted.iter().map(Vec::as_slice).map(start));
    let mut lattice = Lattice::new(lifted.len());
    let mut tried = Vec::new();
    for _ in 0..f.degree() {
        modulus.budget.progress(|| {
            let count = lifted.len();
            format!("Factoring: sorting {count} modular factors by a lattice")
        });
        let mut coefficients = Vec::new();
        for derivative in &mut derivatives {
            coefficients.push(derivative.next(f, modulus)?);
        }
        for places in (0..WINDOWS).map(|window| FORM_BITS + window * WINDOW_STEP) {
            let window = |c: &Integer| {
                let rounded = ((c << (places + 1)) / &modulus.value + Integer::ONE) >> 1;
                u32::try_from(rounded % Integer::from(1 << FORM_BITS)).map_or(0.0, f64::from)
            };
            lattice.restrict(
                &Vec::from_iter(coefficients.iter().map(window)),
                modulus.budget,
            )?;
        }
        let groups = lattice.groups();
        if groups.len() == lattice.rank() && groups != tried {
            tried = groups.clone();
            if let Some(products) = products_if_short(f, lifted, groups, modulus)? {
                return Ok(products);
            }
        }
    }
    let groups = lattice.groups();
    groups
        .iter()
        .map(|group| product(lifted, group, modulus))
        .collect()
}

/// Multiplies out the groups, unless one of them gives coefficients too long for a true factor.
fn products_if_short(
    f: &IntegerPoly,
    lifted: &[Vec<Integer>],
    mut groups: Vec<Vec<usize>>,
    modulus: &Modulus,
) -> Result<Option<Vec<Vec<Integer>>>> {
    let is_short = |c: &Integer| {
        let integral = modulus.centered(modulus.reduce(c * f.leading()));
        bit_length(&integral) + SHARP_BITS <= bit_length(&modulus.value)
    };
    // A small group that is wrong shows it soonest.
    sort_by_key(&mut groups, Vec::len);
    let mut products = Vec::new();
    for group in &groups {
        let g = product(lifted, group, modulus)?;
        modulus.spend(2 * g.len())?;
        if !g.iter().all(is_short) {
            return Ok(None);
        }
        products.push(g);
    }
    Ok(Some(products))
}

fn product(lifted: &[Vec<Integer>], group: &[usize], modulus: &Modulus) -> Result<Vec<Integer>> {
    let mut factors = group.iter().map(|&at| &lifted[at]);
    factors.try_fold(vec![Integer::ONE], |product, g| modulus.mul(&product, g))
}
