//! The resultant of two plane curves, by evaluation and interpolation modulo enough primes to pass a
//! proved bound. With only one variable left, many points are evaluated in lockstep.

use super::Bivariate;
use crate::integer_poly::primes::{Image, Modular, solve_by_primes};
use crate::integer_poly::{IntegerPoly, bit_length, lift::Lift};
use crate::residues::Prime;
use crate::{Budget, Error, Integer, Result, interpolation};
use alloc::{format, vec, vec::Vec};
use num_traits::Signed;

/// So many points are evaluated at once. Their rows then stay in the processor's cache.
const POINTS_AT_ONCE: u32 = 128;
/// The weights that are tried for y are multiples of one over this number.
const WEIGHT_STEPS: i64 = 12;
/// They go up to this, and down to its negative.
const GREATEST_WEIGHT: i64 = 6;

/// Lists the coefficients of the resultant in y of two polynomials that are not zero.
pub(super) fn coefficients(pair: [&Bivariate; 2], budget: &Budget) -> Result<Vec<Integer>> {
    let [f, g] = pair;
    // This is Hadamard's bound on the square of a coefficient (Goldstein and Graham).
    let square_bits = g.degree_y() * row_bits(f) + f.degree_y() * row_bits(g);
    let [order, degree] = exponent_bounds(f, g);
    let mut problem = Lifting {
        pair,
        order,
        points: degree - order + 1,
        bits: square_bits.div_ceil(2) + 2,
        budget,
    };
    let found = solve_by_primes(&mut problem, &mut Prime::all())?;
    let found = found.ok_or_else(|| Error::limit("This resultant has too many digits."))?;
    Ok([vec![Integer::ZERO; order], found].concat())
}

/// Bounds the least and the greatest exponent in the resultant.
///
/// Let y have the weight w, and let f and g have the weighted degrees a and b, and the degrees m and
/// n in y. Then the degree is at most n a + m b - w m n, and the same holds for the least terms.
/// The weight 1 gives Bézout's bound, and a symmetric curve that has been halved needs another.
fn exponent_bounds(f: &Bivariate, g: &Bivariate) -> [usize; 2] {
    let (m, n) = (f.degree_y() as i64, g.degree_y() as i64);
    let [of_f, of_g] = [f, g].map(outer_terms);
    let mut least = 0;
    let mut greatest = i64::MAX;
    for weight in -GREATEST_WEIGHT * WEIGHT_STEPS..=GREATEST_WEIGHT * WEIGHT_STEPS {
        let extremes = |terms: &[(i64, i64)]| {
            let degrees = terms.iter().map(|(i, j)| WEIGHT_STEPS * i + weight * j);
            [degrees.clone().min(), degrees.max()].map(Option::unwrap_or_default)
        };
        let (a, b) = (extremes(&of_f), extremes(&of_g));
        let bound = |end: usize| (n * a[end] + m * b[end] - weight * m * n) / WEIGHT_STEPS;
        least = least.max(bound(0));
        greatest = greatest.min(bound(1));
    }
    // The bounds can cross only if the resultant is zero.
    [least as usize, greatest.max(least) as usize]
}

/// Lists the exponents of x and y in the first and the last term of each row.
fn outer_terms(f: &Bivariate) -> Vec<(i64, i64)> {
    let mut terms = Vec::new();
    for (j, row) in f.0.iter().enumerate() {
        if let Some(first) = row.coefficients().iter().position(|c| !c.is_zero()) {
            terms.extend([first, row.degree()].map(|i| (i as i64, j as i64)));
        }
    }
    terms
}

/// Bounds the bits of the squared length of a row of the Sylvester matrix, for x on the unit circle.
fn row_bits(f: &Bivariate) -> usize {
    let size = |c: &IntegerPoly| c.coefficients().iter().map(Signed::abs).sum::<Integer>();
    bit_length(&f.0.iter().map(|c| size(c).pow(2)).sum())
}

struct Lifting<'a> {
    pair: [&'a Bivariate; 2],
    /// This power of x divides the resultant.
    order: usize,
    /// The quotient has at most so many coefficients.
    points: usize,
    /// A modulus with more bits than this tells each of them, with its sign.
    bits: usize,
    budget: &'a Budget,
}

impl Modular for Lifting<'_> {
    type Answer = Vec<Integer>;

    fn image(&mut self, prime: Prime, lift: &Lift) -> Result<Image<Vec<Integer>>> {
        let budget = self.budget;
        budget.progress(|| format!("Resultant: {} of {} bits", lift.bits(), self.bits));
        budget.spend(lift.values.len().saturating_mul(8 + lift.bits() / 32))?;
        let reduce = |f: &Bivariate| Vec::from_iter(f.0.iter().map(|row| prime.reduce(row)));
        let [f, g] = self.pair.map(reduce);
        let terms: usize = f.iter().chain(&g).map(Vec::len).sum();
        let mut batch = Vec::new();
        // The points are asked for in order. Zero is passed over, since powers of x are divisors.
        let mut value_at = |x: u32| {
            if x == 0 {
                return Ok(None);
            }
            if batch.is_empty() {
                let xs =
                    Vec::from_iter((x..(x + POINTS_AT_ONCE).min(self.points as u32 + 1)).rev());
                budget.spend(xs.len() * (terms / 2 + f.len() * g.len() + 50))?;
                batch = prime.resultants_at([&f, &g], &xs);
            }
            let divisor = prime.inverse(prime.power(x, self.order));
            Ok(batch.pop().map(|value| vec![prime.mul(value, divisor)]))
        };
        let residues =
            interpolation::in_one_variable(prime, self.points - 1, budget, &mut value_at)?;
        Ok(residues.map_or(Image::Unlucky, Image::Residues))
    }

    fn answer(&mut self, lift: &Lift) -> Result<Option<Vec<Integer>>> {
        Ok((lift.bits() > self.bits).then(|| lift.values.clone()))
    }
}
