//! The Jacobian criterion (CLO 3.4, 9.6).

use super::Ideal;
use crate::{Polynomial, Result, determinant, subsets};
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
