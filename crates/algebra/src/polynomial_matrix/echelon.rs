//! Row reduction, and what it gives: the rank, the inverse and the kernel.

use super::PolynomialMatrix;
use crate::{Error, Polynomial, Result, Scalar};
use alloc::{format, vec::Vec};

impl PolynomialMatrix {
    /// Returns the rank over the field of fractions.
    ///
    /// Bareiss's elimination keeps every entry a minor, so no fraction appears.
    pub fn rank(&self) -> Result<usize> {
        let field = self.ring.field();
        let mut rows = self.rows.clone();
        let mut minor = self.ring.one();
        let mut rank = 0;
        for column in 0..self.shape()[1] {
            let candidates = (rank..rows.len()).filter(|&i| !rows[i][column].is_zero());
            let Some(found) = candidates.min_by_key(|&i| rows[i][column].len()) else {
                continue;
            };
            rows.swap(rank, found);
            let pivot_row = rows[rank].clone();
            let pivot = &pivot_row[column];
            rank += 1;
            for row in &mut rows[rank..] {
                let factor = row[column].clone();
                for (entry, above) in row.iter_mut().zip(&pivot_row).skip(column) {
                    let cross = (pivot * &*entry - &factor * above).result()?;
                    *entry = field.without_assumptions(|| cross.divide_exactly(&minor))?;
                }
            }
            minor = pivot.clone();
        }
        field.assume_nonzero(minor.lc());
        Ok(rank)
    }

    /// Returns the reduced row echelon form, with its zero rows. The entries must be constants.
    pub fn echelon_form(&self) -> Result<Self> {
        self.reduce_rows(&mut |_, _| {})
    }

    /// Returns the same, and shows `watch` each column that gets a pivot, with the rows after it has.
    pub fn reduce_rows(&self, watch: &mut dyn FnMut(usize, &[Vec<Scalar>])) -> Result<Self> {
        let field = self.ring.field();
        let mut rows = self.constants()?;
        let mut rank = 0;
        for column in 0..self.shape()[1] {
            let candidates = (rank..rows.len()).filter(|&i| !rows[i][column].is_zero());
            // A pivot without parameters needs no assumption.
            let has_parameters = |a: &Scalar| a.as_rational().is_none() && a.as_residue().is_none();
            let Some(found) = candidates.min_by_key(|&i| has_parameters(&rows[i][column])) else {
                continue;
            };
            rows.swap(rank, found);
            field.assume_nonzero(&rows[rank][column]);
            let inverse = field.inv(&rows[rank][column])?;
            let scaled = rows[rank].iter().map(|a| field.mul(a, &inverse));
            let pivot_row: Vec<Scalar> = scaled.collect::<Result<_>>()?;
            for row in &mut rows {
                let factor = field.neg(&row[column]);
                field.add_multiple(row, &factor, &pivot_row)?;
            }
            rows[rank] = pivot_row;
            watch(column, &rows);
            rank += 1;
        }
        Self::new(
            &self.ring,
            rows.iter().map(|row| self.ring.constants(row)).collect(),
        )
    }

    /// Lists the column of the first non-zero entry of each row that has one.
    pub fn pivots(&self) -> Vec<usize> {
        let first = |row: &Vec<Polynomial>| row.iter().position(|entry| !entry.is_zero());
        self.rows.iter().filter_map(first).collect()
    }

    /// Returns the inverse of a square matrix of constants. It is an error if there is none.
    pub fn inverse(&self) -> Result<Self> {
        let size = self.size("An inverse")?;
        let field = self.ring.field();
        let identity = Self::identity(&self.ring, size)?;
        let beside = self.rows.iter().zip(&identity.rows);
        let augmented = Self::new(
            &self.ring,
            beside.map(|(a, b)| [&a[..], b].concat()).collect(),
        )?;
        // The inverse holds wherever the determinant is not zero, whatever the pivots were.
        let reduced = field.without_assumptions(|| augmented.echelon_form())?;
        if reduced
            .pivots()
            .last()
            .is_some_and(|&column| column >= size)
        {
            return Err(Error::math(
                "This matrix has no inverse: its determinant is 0.",
            ));
        }
        if field.has_parameters() {
            field.assume_nonzero(self.determinant()?.lc());
        }
        Self::new(
            &self.ring,
            reduced
                .rows
                .iter()
                .map(|row| row[size..].to_vec())
                .collect(),
        )
    }

    /// Returns a basis of the v with Av = 0, as rows in reduced echelon form. The entries must be
    /// constants.
    pub fn kernel(&self) -> Result<Self> {
        let reduced = self.echelon_form()?;
        let pivots = reduced.pivots();
        let width = self.shape()[1];
        let free: Vec<usize> = (0..width)
            .filter(|column| !pivots.contains(column))
            .collect();
        let entry = |i: usize, j: usize| {
            Ok(match pivots.binary_search(&j) {
                Ok(row) => reduced.rows[row][free[i]].neg(),
                Err(_) => self.ring.integer((j == free[i]).into()),
            })
        };
        Self::from_entries(&self.ring, [free.len(), width], &entry)?.echelon_form()
    }

    fn constants(&self) -> Result<Vec<Vec<Scalar>>> {
        let constant = |entry: &Polynomial| {
            entry.as_constant().ok_or_else(|| {
                let name = &self.ring.names()[entry.variables()[0]];
                Error::math(format!(
                    "This needs entries in the field, and {name} is a variable. To divide by it, \
                     make it a parameter, as in ring QQ({name})[…]."
                ))
            })
        };
        self.rows
            .iter()
            .map(|row| row.iter().map(constant).collect())
            .collect()
    }
}
