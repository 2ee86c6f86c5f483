//! Matrices with one non-zero entry in each row, such as permutations. They take each monomial to
//! a term, so they are cheap to apply.

use crate::{Matrix, Monomial, Polynomial, Result, Ring, Scalar, Term};
use alloc::{vec, vec::Vec};

/// This has the column and the value of the entry in each row of an invertible matrix.
pub(super) struct MonomialMatrix(Vec<(usize, Scalar)>);

impl MonomialMatrix {
    /// Returns `None` unless the matrix has that shape.
    pub fn new(matrix: &Matrix) -> Option<Self> {
        let mut entries = Vec::new();
        for row in matrix.rows() {
            let mut columns = (0..row.len()).filter(|&column| !row[column].is_zero());
            let column = columns.next()?;
            if columns.next().is_some() {
                return None;
            }
            entries.push((column, row[column].clone()));
        }
        Some(Self(entries))
    }

    /// Returns f(Ax), for this matrix A.
    pub fn act(&self, f: &Polynomial) -> Result<Polynomial> {
        let field = f.field();
        let mut terms = Vec::new();
        let mut exponents = vec![0; self.0.len()];
        for term in f.terms() {
            let mut coefficient = term.coefficient.clone();
            for ((column, entry), &exponent) in self.0.iter().zip(term.monomial.exponents()) {
                exponents[*column] = exponent;
                if !entry.is_one() {
                    coefficient = field.mul(&coefficient, &field.pow(entry, exponent)?)?;
                }
            }
            terms.push(Term {
                coefficient,
                monomial: Monomial::new(&exponents)?,
            });
        }
        Polynomial::new(f.ring(), terms)
    }

    /// Returns det(I - tA). A cycle of length k, whose entries have the product c, gives it the
    /// factor 1 - c t^k.
    pub fn characteristic_determinant(&self, line: &Ring) -> Result<Polynomial> {
        let field = line.field();
        let mut determinant = line.one();
        let mut is_seen = vec![false; self.0.len()];
        for start in 0..self.0.len() {
            let mut row = start;
            let mut product = field.one();
            let mut length = 0;
            while !is_seen[row] {
                is_seen[row] = true;
                let (column, entry) = &self.0[row];
                product = field.mul(&product, entry)?;
                length += 1;
                row = *column;
            }
            if length > 0 {
                let shifted = determinant.mul_term(&product, &Monomial::new(&[length])?)?;
                determinant = determinant.sub(&shifted)?;
            }
        }
        Ok(determinant)
    }
}
