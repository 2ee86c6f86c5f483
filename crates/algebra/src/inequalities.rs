//! Systems of linear inequalities, solved exactly by the dual simplex method.

use crate::{Budget, Integer, Result, integer::sign, modular::gcd};
use alloc::{vec, vec::Vec};

/// This is a system of inequalities in unknowns that are not negative.
///
/// Each row is a quantity that must not be negative: a constant, and then a coefficient for each
/// column. The first rows are the unknowns themselves.
#[derive(Clone)]
pub struct Inequalities {
    unknowns: usize,
    rows: Vec<Vec<Integer>>,
}

/// This is a point whose coordinates have one positive denominator.
pub struct Solution {
    pub numerators: Vec<Integer>,
    pub denominator: Integer,
}

impl Inequalities {
    pub fn new(unknowns: usize) -> Self {
        let mut rows = vec![vec![Integer::ZERO; unknowns + 1]; unknowns];
        for (at, row) in rows.iter_mut().enumerate() {
            row[at + 1] = Integer::ONE;
        }
        Self { unknowns, rows }
    }

    /// Requires that the combination of the unknowns with these coefficients is at least `bound`.
    pub fn require(&mut self, coefficients: &[i64], bound: i64) {
        let mut row = vec![Integer::from(-bound)];
        row.extend(coefficients.iter().map(|&a| Integer::from(a)));
        self.rows.push(row);
    }

    /// Returns a solution with the least sum of coordinates, if there is any solution.
    ///
    /// Each column stands for a row that is 0 at the present point. A row that is negative there
    /// takes the place of one of them. Bland's rule, to prefer the first row, prevents cycles.
    pub fn solve(self, budget: &Budget) -> Result<Option<Solution>> {
        let mut rows = self.rows;
        let mut sum = vec![Integer::ONE; self.unknowns + 1];
        let mut row_of_column: Vec<usize> = (0..self.unknowns).collect();
        let mut denominator = Integer::ONE;
        while let Some(violated) = rows.iter().position(|row| sign(&row[0]) < 0) {
            budget.spend(8 * rows.len() * sum.len())?;
            let pivot_row = rows[violated].clone();
            let Some(column) = cheapest_column(&pivot_row, &sum, &row_of_column) else {
                return Ok(None);
            };
            for row in rows.iter_mut().chain([&mut sum]) {
                exchange(row, &pivot_row, column, &denominator);
            }
            denominator = pivot_row[column].clone();
            row_of_column[column - 1] = violated;
        }
        let unknowns = rows[..self.unknowns].iter();
        Ok(Some(Solution {
            numerators: unknowns.map(|row| row[0].clone()).collect(),
            denominator,
        }))
    }
}

/// Finds the column that raises a row at the least cost to the sum.
fn cheapest_column(row: &[Integer], sum: &[Integer], row_of_column: &[usize]) -> Option<usize> {
    let raising = (1..row.len()).filter(|&column| sign(&row[column]) > 0);
    raising.min_by(|&a, &b| {
        let by_cost = (&sum[a] * &row[b]).cmp(&(&sum[b] * &row[a]));
        by_cost.then(row_of_column[a - 1].cmp(&row_of_column[b - 1]))
    })
}

/// Rewrites a row once the pivot row has taken a column's place. The division is exact, as in
/// Bareiss's elimination.
fn exchange(row: &mut [Integer], pivot_row: &[Integer], column: usize, denominator: &Integer) {
    let pivot = &pivot_row[column];
    let factor = row[column].clone();
    if factor.is_zero() && pivot == denominator {
        return;
    }
    for (at, (entry, other)) in row.iter_mut().zip(pivot_row).enumerate() {
        if at != column && !(entry.is_zero() && other.is_zero()) {
            *entry = (&*entry * pivot - &factor * other) / denominator;
        }
    }
}

/// Divides a vector by the gcd of its entries.
pub fn make_primitive(vector: &mut [Integer]) {
    let divisor = vector.iter().fold(Integer::ZERO, |all, a| gcd(&all, a));
    if !divisor.is_zero() {
        vector.iter_mut().for_each(|entry| *entry /= &divisor);
    }
}
