//! The resultant of two plane curves, by evaluation and interpolation modulo enough primes to pass a
//! proved bound. With only one variable left, many points are evaluated in lockstep.

use super::Bivariate;
use crate::integer_poly::primes::{Image, Modular, solve_by_primes};
use crate::integer_poly::{IntegerPoly, bit_length, lift::Lift};
use crate::residues::Prime;
use crate::resultant::modular::sides_of_resultant;
use crate::{Budget, Error, Integer, Result, interpolation};
use alloc::{format, vec, vec::Vec};
use num_traits::Signed;

/// So many points are evaluated at once. Their rows then stay in the processor's cache.
const POINTS_AT_ONCE: u32 = 128;

/// Lists the coefficients of the resultant in y of two polynomials that are not zero.
pub(super) fn coefficients(pair: [&Bivariate; 2], budget: &Budget) -> Result<Vec<Integer>> {
    let [f, g] = pair;
    let [of_f, of_g] = pair.map(|f| [f.degree_y() + 1, f.degree_x() + 1]);
    // This is Hadamard's bound on the square of a coefficient (Goldstein and Graham).
    let square_bits = g.degree_y() * row_bits(f) + f.degree_y() * row_bits(g);
    let mut problem = Lifting {
        pair,
        points: sides_of_resultant([&of_f, &of_g], pair.map(Bivariate::degree))[0],
        bits: square_bits.div_ceil(2) + 2,
        budget,
    };
    solve_by_primes(&mut problem, &mut Prime::all())?
        .ok_or_else(|| Error::limit("This resultant has too many digits."))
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
