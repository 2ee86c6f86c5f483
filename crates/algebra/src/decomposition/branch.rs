//! The branches of the search for minimal primes, as in the factorizing Buchberger algorithm.

use crate::{Ideal, Polynomial, Result, module};
use alloc::vec::Vec;

/// Adding a factor to a basis in exact arithmetic may take this much work.
const SUM_WORK: u64 = 4_000_000;
/// A saturation only prunes the search, so it is left out if it takes more work than this.
const SATURATION_WORK: u64 = 2_000_000;

/// This is a part of the search. It answers for the minimal primes that include its ideal and its
/// factor, and hold none of its non-zero polynomials.
pub(super) struct Branch {
    pub ideal: Ideal,
    /// This has yet to be added to the ideal.
    factor: Option<Polynomial>,
    nonzero: Vec<Polynomial>,
    /// Those primes have at least this dimension.
    least_dimension: usize,
}

impl Branch {
    /// Makes the branch that answers for all the minimal primes of an ideal.
    pub fn root(ideal: &Ideal) -> Self {
        Self {
            ideal: ideal.clone(),
            factor: None,
            nonzero: Vec::new(),
            // By Krull's theorem, an equation lowers the dimension of a component by at most one.
            least_dimension: ideal
                .ring()
                .arity()
                .saturating_sub(ideal.generators().len()),
        }
    }

    /// Works the factor and the conditions into the ideal, and tells whether a prime may be left.
    pub fn settle(&mut self) -> Result<bool> {
        let ring = &self.ideal.ring().clone();
        if let Some(f) = self.factor.take() {
            let basis = self.ideal.basis()?;
            let sum = module::attempt(ring, SUM_WORK, &|| module::sum(basis, &f))?;
            self.ideal = sum.unwrap_or_else(|| self.ideal.with(&[f]));
        }
        for f in core::mem::take(&mut self.nonzero) {
            let rest = self.ideal.normal_form(&f)?;
            if rest.is_zero() {
                return Ok(false);
            }
            if rest.is_constant() {
                continue;
            }
            let basis = self.ideal.basis()?;
            let saturate = || module::saturation(basis, &rest);
            if let Some(saturated) = module::attempt(ring, SATURATION_WORK, &saturate)? {
                self.ideal = saturated;
            }
            self.nonzero.push(f);
        }
        Ok(self.ideal.dimension()? >= Some(self.least_dimension))
    }

    /// Makes a branch for each factor of a member of the ideal. A factor is non-zero on the later
    /// branches, so no component is found twice.
    pub fn by_factors(&self, factors: Vec<Polynomial>) -> Result<Vec<Self>> {
        let ideal = self.ideal.reduced()?;
        let mut nonzero = self.nonzero.clone();
        let mut branches = Vec::new();
        for f in factors {
            ideal.ring().budget().spend(16 * nonzero.len())?;
            if !nonzero.contains(&f) {
                branches.push(Self {
                    ideal: ideal.clone(),
                    factor: Some(f.clone()),
                    nonzero: nonzero.clone(),
                    least_dimension: self.least_dimension,
                });
                nonzero.push(f);
            }
        }
        Ok(branches)
    }

    /// Makes a branch with a larger ideal.
    pub fn narrowed(&self, ideal: Ideal) -> Self {
        Self {
            ideal,
            factor: None,
            nonzero: self.nonzero.clone(),
            least_dimension: self.least_dimension,
        }
    }
}
