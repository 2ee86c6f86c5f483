//! Dense linear algebra over any field.

use crate::{Error, Field, Result, Scalar};
use alloc::{vec, vec::Vec};

/// This is a dense matrix over a field.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    field: Field,
    rows: Vec<Vec<Scalar>>,
}

impl Matrix {
    /// Makes a matrix from its rows, which must have one length.
    pub fn new(field: &Field, rows: Vec<Vec<Scalar>>) -> Result<Self> {
        if rows.windows(2).any(|pair| pair[0].len() != pair[1].len()) {
            return Err(Error::math(
                "The rows of a matrix must have the same length.",
            ));
        }
        Ok(Self {
            field: field.clone(),
            rows,
        })
    }

    /// Returns the identity matrix of a size.
    pub fn identity(field: &Field, size: usize) -> Self {
        let rows = (0..size)
            .map(|i| (0..size).map(|j| field.integer(u8::from(i == j))).collect())
            .collect();
        Self {
            field: field.clone(),
            rows,
        }
    }

    /// Returns the entries, row by row.
    pub fn rows(&self) -> &[Vec<Scalar>] {
        &self.rows
    }

    /// Returns the product. This matrix must have a column for each row of the other.
    pub fn mul(&self, other: &Self) -> Result<Self> {
        let mut rows =
            vec![vec![self.field.zero(); other.rows.first().map_or(0, Vec::len)]; self.rows.len()];
        for (target, row) in rows.iter_mut().zip(&self.rows) {
            for (a, source) in row.iter().zip(&other.rows) {
                self.field.add_multiple(target, a, source)?;
            }
        }
        Self::new(&self.field, rows)
    }

    /// Exchanges rows and columns.
    pub fn transpose(&self) -> Self {
        let column = |j: usize| self.rows.iter().map(|row| row[j].clone()).collect();
        Self {
            field: self.field.clone(),
            rows: (0..self.rows.first().map_or(0, Vec::len))
                .map(column)
                .collect(),
        }
    }

    /// Returns the dimension of the span of the rows.
    pub fn rank(&self) -> Result<usize> {
        let mut span = Span::new(&self.field);
        for row in &self.rows {
            span.insert(row.clone())?;
        }
        Ok(span.rows.len())
    }
}

/// This is the span of the vectors inserted so far. It finds how another vector depends on them.
pub(crate) struct Span {
    field: Field,
    rows: Vec<EchelonRow>,
}

struct EchelonRow {
    pivot: usize,
    /// The row is 1 at its pivot, and 0 at the pivots of earlier rows.
    entries: Vec<Scalar>,
    /// The row is this combination of the inserted vectors.
    combination: Vec<Scalar>,
}

impl Span {
    pub fn new(field: &Field) -> Self {
        Self {
            field: field.clone(),
            rows: Vec::new(),
        }
    }

    /// Keeps an independent vector. For a dependent one, gives its coefficients on those kept, in
    /// their order. A vector may be longer than earlier ones, which then count as padded with
    /// zeros.
    pub fn insert(&mut self, mut entries: Vec<Scalar>) -> Result<Option<Vec<Scalar>>> {
        let field = &self.field;
        let mut combination = vec![field.zero(); self.rows.len()];
        for row in &self.rows {
            let factor = entries[row.pivot].clone();
            field.add_multiple(&mut entries, &field.neg(&factor), &row.entries)?;
            field.add_multiple(&mut combination, &factor, &row.combination)?;
        }
        let Some(pivot) = entries.iter().position(|entry| !entry.is_zero()) else {
            return Ok(Some(combination));
        };
        combination.push(field.integer(-1));
        let scale = field.inv(&entries[pivot])?;
        let scaled = |all: &[Scalar], by: &Scalar| {
            all.iter()
                .map(|a| field.mul(a, by))
                .collect::<Result<Vec<_>>>()
        };
        let row = EchelonRow {
            pivot,
            entries: scaled(&entries, &scale)?,
            combination: scaled(&combination, &field.neg(&scale))?,
        };
        self.rows.push(row);
        Ok(None)
    }
}
