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
const WEIGHT_STEPS: usize = 12;
/// They go up to this.
const GREATEST_WEIGHT: usize = 6;

/// Lists the coefficients of the resultant in y of two polynomials that are not zero.
pub(super) fn coefficients(pair: [&Bivariate; 2], budget: &Budget) -> Result<Vec<Integer>> {
    let [f, g] = pair;
    // This is Hadamard's bound on the square of a coefficient (Goldstein and Graham).
    let square_bits = g.degree_y() * row_bits(f) + f.degree_y() * row_bits(g);
    let mut problem = Lifting {
        pair,
        points: degree_bound(f, g) + 1,
        bits: square_bits.div_ceil(2) + 2,
        budget,
    };
    solve_by_primes(&mut problem, &mut Prime::all())?
        .ok_or_else(|| Error::limit("This resultant has too many digits."))
}

/// Bounds the degree of the resultant.
///
/// Let y have the weight w, and let f and g have the weighted degrees a and b, and the degrees m and
/// n in y. Then the degree is at most n a + m b - w m n. The weight 1 gives Bézout's bound at most,
/// and a symmetric curve that has been halved needs 2 or 1/2.
fn degree_bound(f: &Bivariate, g: &Bivariate) -> usize {
    let (m, n) = (f.degree_y(), g.degree_y());
    let bound = |weight: usize| {
        let degree = |f: &Bivariate| {
            let rows = f.0.iter().enumerate();
            let degrees = rows.map(|(j, row)| WEIGHT_STEPS * row.degree() + weight * j);
            degrees.max().unwrap_or(0)
        };
        (n * degree(f) + m * degree(g) - weight * m * n) / WEIGHT_STEPS
    };
    (0..=GREATEST_WEIGHT * WEIGHT_STEPS)
        .map(bound)
        .min()
        .unwrap_or(0)
}

/// Bounds the bits of the squared length of a row of the Sylvester matrix, for x on the unit circle.
fn row_bits(f: &Bivariate) -> usize {
    let size = |c: &IntegerPoly| c.coefficients().iter().map(Signed::abs).sum::<Integer>();
    bit_length(&f.0.iter().map(|c| size(c).pow(2)).sum())
}

struct Lifting<'a> {
    pair: [&'a Bivariate; 2],
    /// The resultant has at most so many coefficients.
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
        // The points are asked for in order, from zero on.
        let mut value_at = |x: u32| {
            if x.is_multiple_of(POINTS_AT_ONCE) {
                let xs = Vec::from_iter(x..(x + POINTS_AT_ONCE).min(self.points as u32));
                budget.spend(xs.len() * (terms / 2 + f.len() * g.len() + 50))?;
                batch = prime.resultants_at([&f, &g], &xs);
            }
            Ok(Some(vec![batch[(x % POINTS_AT_ONCE) as usize]]))
        };
        let residues =
            interpolation::in_one_variable(prime, self.points - 1, budget, &mut value_at)?;
        Ok(residues.map_or(Image::Unlucky, Image::Residues))
    }

    fn answer(&mut self, lift: &Lift) -> Result<Option<Vec<Integer>>> {
        Ok((lift.bits() > self.bits).then(|| lift.values.clone()))
    }
}
