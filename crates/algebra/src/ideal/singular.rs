//! The Jacobian criterion (CLO 3.4, 9.6).

use super::Ideal;
use crate::{Integer, Polynomial, Result, Scalar, determinant, subsets};
use alloc::vec::Vec;

/// Returns a row of partial derivatives for each polynomial.
pub fn jacobian(polynomials: &[Polynomial]) -> Result<Vec<Vec<Polynomial>>> {
    polynomials.iter().map(Polynomial::gradient).collect()
}

impl Ideal {
    /// Returns the ideal plus the c × c minors of its Jacobian, where c is its codimension. For a
    /// radical ideal whose components have one dimension, its zeros are the singular points.
    pub fn singular_locus(&self) -> Result<Self> {
        self.derive(&|| self.with_jacobian_minors())
    }

    /// Returns the ideal of the singular points of the variety, which is radical. They are those of
    /// each component, and the points where components meet (CLO 9.6, Theorem 8).
    pub fn singular_points(&self) -> Result<Self> {
        self.derive(&|| {
            let primes = self.minimal_primes()?;
            let mut parts = Vec::new();
            for (at, prime) in primes.iter().enumerate() {
                parts.push(prime.singular_locus()?.radical()?);
                for other in &primes[..at] {
                    parts.push(prime.with(other.generators()).radical()?);
                }
            }
            Self::intersection_of(self.ring(), &parts)
        })
    }

    /// Returns the multiplicity at a point, which is the degree of the tangent cone. Off the variety
    /// it is 0.
    pub fn multiplicity(&self, point: &[Scalar]) -> Result<Integer> {
        for f in self.generators() {
            let value = f.evaluate(point)?;
            if !value.is_zero() {
                f.field().assume_nonzero(&value);
                return Ok(Integer::ZERO);
            }
        }
        self.tangent_cone(point)?.degree()
    }

    fn with_jacobian_minors(&self) -> Result<Self> {
        let ring = self.ring();
        let Some(dimension) = self.dimension()? else {
            return Ok(Self::unit(ring));
        };
        let size = ring.arity() - dimension;
        let matrix = jacobian(self.generators())?;
        let mut rows: Vec<usize> = (0..size).collect();
        let mut minors = Vec::new();
        loop {
            let mut columns: Vec<usize> = (0..size).collect();
            loop {
                ring.budget().spend(16 * size * size)?;
                let entries = rows
                    .iter()
                    .map(|&i| columns.iter().map(|&j| matrix[i][j].clone()).collect())
                    .collect();
                let minor = determinant(ring, entries)?;
                if !minor.is_zero() {
                    minors.push(minor);
                }
                if !subsets::advance(&mut columns, ring.arity()) {
                    break;
                }
            }
            if !subsets::advance(&mut rows, matrix.len()) {
                return self.with(&minors).reduced();
            }
        }
    }
}
