//! The whole solutions of Ax = b, by Hermite's normal form.

use crate::{Budget, Error, Integer, Result, integer::sign};
use alloc::{vec, vec::Vec};
use dashu_int::ops::{Abs, DivEuclid};
use num_traits::ToPrimitive;

/// Entries stay below this, so that sums of a vector's entries fit in a word.
const LARGEST_ENTRY: u64 = 1 << 53;

pub fn checked_entry(entry: Option<i64>) -> Result<i64> {
    let small = entry.filter(|entry| entry.unsigned_abs() < LARGEST_ENTRY);
    small.ok_or_else(|| Error::limit("The whole solutions of this system have entries past 2^53."))
}

pub fn small_vector(vector: &[Integer]) -> Result<Vec<i64>> {
    vector.iter().map(|a| checked_entry(a.to_i64())).collect()
}

/// This is the echelon form of the columns of a matrix A. Each row is Ax followed by x.
pub struct Echelon {
    equations: usize,
    unknowns: usize,
    /// Each row comes with the place of its first entry, which is positive. The entries above that
    /// one are not positive.
    rows: Vec<(usize, Vec<Integer>)>,
}

fn subtract_multiple(row: &mut [Integer], factor: &Integer, other: &[Integer]) {
    if !factor.is_zero() {
        for (entry, other) in row.iter_mut().zip(other) {
            *entry -= factor * other;
        }
    }
}

impl Echelon {
    pub fn new(matrix: &[Vec<i64>], unknowns: usize, budget: &Budget) -> Result<Self> {
        let equations = matrix.len();
        let mut waiting = Vec::new();
        for column in 0..unknowns {
            let mut row: Vec<Integer> = matrix.iter().map(|row| row[column].into()).collect();
            row.resize(equations + unknowns, Integer::ZERO);
            row[equations + column] = Integer::ONE;
            waiting.push(row);
        }
        let mut rows: Vec<(usize, Vec<Integer>)> = Vec::new();
        for place in 0..equations + unknowns {
            if let Some(pivot) = take_pivot(&mut waiting, place, budget)? {
                for (_, row) in &mut rows {
                    let rounded_up = -(-&row[place]).div_euclid(&pivot[place]);
                    subtract_multiple(row, &rounded_up, &pivot);
                }
                rows.push((place, pivot));
            }
        }
        Ok(Self {
            equations,
            unknowns,
            rows,
        })
    }

    /// Returns a basis of the whole solutions of Ax = 0, each with the place of its first entry.
    pub fn kernel(&self) -> Result<Vec<(usize, Vec<i64>)>> {
        let mut basis = Vec::new();
        for (place, row) in &self.rows {
            if let Some(place) = place.checked_sub(self.equations) {
                basis.push((place, small_vector(&row[self.equations..])?));
            }
        }
        Ok(basis)
    }

    /// Returns a whole solution of Ax = b that is not negative where the kernel's basis has its
    /// first entries.
    pub fn solution(&self, right_side: &[i64]) -> Result<Option<Vec<i64>>> {
        // This is Ax - b followed by x.
        let mut rest: Vec<Integer> = right_side.iter().map(|&b| -Integer::from(b)).collect();
        rest.extend(vec![Integer::ZERO; self.unknowns]);
        for (place, row) in &self.rows {
            let factor = (&rest[*place]).div_euclid(&row[*place]);
            subtract_multiple(&mut rest, &factor, row);
        }
        let (error, point) = rest.split_at(self.equations);
        if error.iter().all(Integer::is_zero) {
            small_vector(point).map(Some)
        } else {
            Ok(None)
        }
    }
}

/// Runs Euclid's algorithm on the rows until just one has an entry in this place, and takes it out.
fn take_pivot(
    rows: &mut Vec<Vec<Integer>>,
    place: usize,
    budget: &Budget,
) -> Result<Option<Vec<Integer>>> {
    loop {
        let present = (0..rows.len()).filter(|&at| !rows[at][place].is_zero());
        let Some(least) = present.min_by_key(|&at| (&rows[at][place]).abs()) else {
            return Ok(None);
        };
        let mut pivot = rows.swap_remove(least);
        if sign(&pivot[place]) < 0 {
            pivot.iter_mut().for_each(|entry| *entry = -&*entry);
        }
        let half: Integer = &pivot[place] / 2;
        for row in rows.iter_mut() {
            budget.spend(32 * row.len())?;
            let nearest = (&row[place] + &half).div_euclid(&pivot[place]);
            subtract_multiple(row, &nearest, &pivot);
        }
        if rows.iter().all(|row| row[place].is_zero()) {
            return Ok(Some(pivot));
        }
        rows.push(pivot);
    }
}
