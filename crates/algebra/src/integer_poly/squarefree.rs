//! Square-free decomposition modulo primes. Only the factors are lifted, and their sizes prove the
//! result, so no long polynomial is ever divided over the integers.

use super::primes::{Image, Modular, solve_by_primes};
use super::{IntegerPoly, bit_length, lift::Lift};
use crate::residues::Prime;
use crate::{Budget, Error, Integer, Result};
use alloc::{vec, vec::Vec};
use num_traits::Signed;

/// Each factor comes with its multiplicity.
type Factors = Vec<(IntegerPoly, usize)>;

impl IntegerPoly {
    /// Returns primitive, square-free, coprime and non-constant factors, by ascending multiplicity.
    pub fn squarefree_decomposition(&self, budget: &Budget) -> Result<Factors> {
        if self.degree() == 0 {
            return Ok(Vec::new());
        }
        // A number has two square roots, unless it is zero.
        if let Some(half) = self.halved().filter(|half| !half.0[0].is_zero()) {
            let mut factors = half.squarefree_decomposition(budget)?;
            for (factor, _) in &mut factors {
                *factor = factor.at_square();
            }
            return Ok(factors);
        }
        let mut problem = Decomposition {
            f: self.primitive(),
            shape: Vec::new(),
            budget,
        };
        solve_by_primes(&mut problem, &mut Prime::all())?
            .ok_or_else(|| Error::limit("The coefficients of this polynomial are too large."))
    }
}

/// This is the problem of decomposing a primitive polynomial.
struct Decomposition<'a> {
    f: IntegerPoly,
    /// These are the number of coefficients and the multiplicity of each factor in the lift.
    shape: Vec<(usize, usize)>,
    budget: &'a Budget,
}

/// Counts the distinct roots of factors with this shape.
fn distinct_roots(shape: &[(usize, usize)]) -> usize {
    shape.iter().map(|(length, _)| length - 1).sum()
}

impl Modular for Decomposition<'_> {
    type Answer = Factors;

    fn image(&mut self, prime: Prime, _: &Lift) -> Result<Image<Factors>> {
        let degree = self.f.degree();
        self.budget
            .spend(degree.saturating_mul(degree).saturating_add(self.f.words()))?;
        let image = prime.reduce(&self.f);
        if image.len() <= degree {
            return Ok(Image::Unlucky);
        }
        let mut shape = Vec::new();
        let mut residues = Vec::new();
        for (factor, multiplicity) in prime.squarefree_decomposition(&image) {
            shape.push((factor.len(), multiplicity));
            // A factor's leading coefficient divides that of f, so this multiple of it is integral.
            residues.extend(prime.leading_with(&factor, image[degree]));
        }
        // An unlucky prime makes roots coincide, and never parts them.
        Ok(if distinct_roots(&shape) == degree {
            Image::Answer(vec![(self.f.clone(), 1)])
        } else if distinct_roots(&shape) > distinct_roots(&self.shape) {
            self.shape = shape;
            Image::Restart(residues)
        } else if shape == self.shape {
            Image::Residues(residues)
        } else {
            Image::Unlucky
        })
    }

    /// With the right leading coefficient, the product of the factors equals f modulo every prime
    /// so far. If both are less than half the product of the primes, they are equal.
    fn answer(&mut self, lift: &Lift) -> Result<Option<Factors>> {
        if !lift.is_stable() || lift.bits() <= self.f.height() + 1 {
            return Ok(None);
        }
        let mut factors = Vec::new();
        let mut leading = Integer::ONE;
        let mut product_bits = 0;
        let mut values = &lift.values[..];
        for &(length, multiplicity) in &self.shape {
            let (own, later) = values.split_at(length);
            values = later;
            let factor = IntegerPoly::new(own.to_vec()).primitive();
            self.budget.spend(factor.words() * lift.primes())?;
            leading *= factor.leading().pow(multiplicity);
            product_bits += multiplicity * bit_length(&factor.0.iter().map(Signed::abs).sum());
            factors.push((factor, multiplicity));
        }
        let is_proved = leading == *self.f.leading() && lift.bits() > product_bits + 1;
        Ok(is_proved.then_some(factors))
    }

    fn gap(&self, primes: usize) -> usize {
        primes.div_ceil(16)
    }
}
