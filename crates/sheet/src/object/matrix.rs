//! Lists as matrices and vectors.

use super::Object;
use crate::error::Result;
use staircase_algebra::{PolynomialMatrix, Ring};

/// A list has this for its bracket where it came from matrix arithmetic. Two such lists are added
/// entry by entry, while two plain lists of polynomials are added as ideals.
pub const VECTOR: char = '|';

impl Object {
    /// Tells whether this is a list of rows, each a list of polynomials.
    pub fn is_matrix(&self) -> bool {
        matches!(self, Self::List(_, rows) if !rows.is_empty() && rows.iter().all(Self::is_row))
    }

    /// Tells whether this is a list with no list or ideal in it.
    pub fn is_row(&self) -> bool {
        matches!(self, Self::List(_, entries) if !entries.iter().any(Self::is_collection))
    }

    /// Tells whether this list cannot be meant as an ideal: it is a point, or a matrix made it.
    pub fn is_vector(&self) -> bool {
        let is_number = |entry: &Self| match entry {
            Self::Polynomial(f) if entry.field_of_numbers().is_some() => f.is_constant(),
            _ => entry.number().is_some(),
        };
        match self {
            Self::List(bracket, entries) => {
                *bracket == VECTOR || (!entries.is_empty() && entries.iter().all(is_number))
            }
            _ => false,
        }
    }

    pub fn to_matrix(&self, ring: &Ring) -> Result<PolynomialMatrix> {
        match self {
            Self::List(_, rows) if rows.iter().all(Self::is_row) => {
                let rows = rows.iter().map(|row| row.polynomials(ring));
                Ok(PolynomialMatrix::new(ring, rows.collect::<Result<_>>()?)?)
            }
            _ => Err(self.mismatch("a matrix, such as [[1, 2], [3, 4]],")),
        }
    }
}
