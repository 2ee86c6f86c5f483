//! Which modular factors belong together, by lattice reduction (van Hoeij).
//!
//! A true factor is a vector of zeros and ones, on which some known linear forms are nearly zero
//! modulo a power of two. The lattice always holds those vectors, and each form leaves less room
//! for others.

use crate::{Budget, Result};
use alloc::{vec, vec::Vec};
use num_traits::Float;

/// Doubles keep their Gram-Schmidt coefficients apart up to this many bits.
pub const FORM_BITS: usize = 26;
const MODULUS: f64 = (1 << FORM_BITS) as f64;
/// Sums and products of entries below this are exact.
const LARGEST_EXACT: f64 = (1u64 << 51) as f64;
/// Lowering the diagonal by this factor outweighs all rounding errors of the orthogonalization.
const SAFE_DIAGONAL: f64 = 1.0 - 1e-9;
/// A row is reduced while a Gram-Schmidt coefficient passes this: a half, with a margin for
/// rounding.
const SIZE_BOUND: f64 = 0.51;
/// This is δ in Lovász's condition for exchanging two rows.
const LOVASZ: f64 = 0.9;
/// After subtracting a greater multiple than this, the coefficients are computed afresh.
const ROUGH_MULTIPLE: f64 = 16.0;
/// A reduction is given up after this many steps for each row.
const STEPS_FOR_A_ROW: usize = 100 * FORM_BITS;

/// This is a lattice that holds the vector of every true factor.
pub struct Lattice {
    factors: usize,
    /// A row holds whole numbers: `factors` times the multiple of each factor, then the value of
    /// each form.
    rows: Vec<Vec<f64>>,
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

impl Lattice {
    pub fn new(factors: usize) -> Self {
        let row = |i: usize| {
            (0..factors)
                .map(|j| if i == j { factors as f64 } else { 0.0 })
                .collect()
        };
        Self {
            factors,
            rows: (0..factors).map(row).collect(),
        }
    }

    /// Takes in a form whose value on each true factor is within `factors` of a multiple of
    /// 2^FORM_BITS.
    pub fn restrict(&mut self, form: &[f64], budget: &Budget) -> Result<()> {
        let scale = self.factors as f64;
        let width = self.rows[0].len();
        budget.spend(self.rows.len() * width)?;
        let centered = |value: f64| value - MODULUS * Float::round(value / MODULUS);
        let value = |row: &[f64]| {
            let products = row
                .iter()
                .zip(form)
                .map(|(x, c)| centered(centered(x / scale) * c));
            centered(products.sum())
        };
        let rounding = |row: &[f64]| {
            row[..self.factors]
                .iter()
                .map(|x| x.abs() / scale)
                .sum::<f64>()
        };
        // A form that nearly vanishes on every row already has nothing to tell.
        let nearly_vanishes = |row: &Vec<f64>| value(row).abs() <= 2.0 * rounding(row);
        if self.rows.iter().all(nearly_vanishes) {
            return Ok(());
        }
        let mut rows = vec![[vec![0.0; width], vec![MODULUS]].concat()];
        rows.extend(
            self.rows
                .iter()
                .map(|row| [row, &[value(row)][..]].concat()),
        );
        if !reduce(&mut rows, budget)? {
            return Ok(());
        }
        // With the diagonal lowered by more than all rounding errors, the lengths are lower bounds
        // (Rump).
        let mut orthogonal = Vec::new();
        for k in 0..rows.len() {
            orthogonal.push(project(&rows, &orthogonal, k, SAFE_DIAGONAL));
            if orthogonal[k][k] <= 0.0 {
                return Ok(());
            }
        }
        // No entry of a true factor's vector passes `scale`, so it has no part of a last row that
        // is longer.
        let longest = scale * scale * (width + 1) as f64;
        let last_needed = (0..rows.len()).rfind(|&k| orthogonal[k][k] <= longest);
        rows.truncate(last_needed.unwrap_or(0) + 1);
        self.rows = rows;
        Ok(())
    }

    /// Returns the number of vectors in a basis.
    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    /// Returns the groups of factors that every vector takes equally often. No true factor parts
    /// such a group.
    pub fn groups(&self) -> Vec<Vec<usize>> {
        let mut groups: Vec<Vec<usize>> = Vec::new();
        for i in 0..self.factors {
            let goes_with = |j: usize| self.rows.iter().all(|row| row[i] == row[j]);
            match groups.iter_mut().find(|group| goes_with(group[0])) {
                Some(group) => group.push(i),
                None => groups.push(vec![i]),
            }
        }
        groups
    }
}

/// Returns row k's Gram-Schmidt coefficients on the earlier rows, then the squared length of what
/// is left of it.
fn project(rows: &[Vec<f64>], earlier: &[Vec<f64>], k: usize, diagonal: f64) -> Vec<f64> {
    let mut products = Vec::with_capacity(k);
    let mut coefficients = Vec::with_capacity(k + 1);
    for j in 0..k {
        products.push(dot(&rows[k], &rows[j]) - dot(&products, &earlier[j]));
        coefficients.push(products[j] / earlier[j][j]);
    }
    coefficients.push(dot(&rows[k], &rows[k]) * diagonal - dot(&products, &coefficients));
    coefficients
}

/// Runs the algorithm of Lenstra, Lenstra and Lovász, and returns false if doubles do not suffice.
fn reduce(rows: &mut [Vec<f64>], budget: &Budget) -> Result<bool> {
    let mut orthogonal: Vec<Vec<f64>> = Vec::new();
    for _ in 0..STEPS_FOR_A_ROW * rows.len() {
        let k = orthogonal.len();
        if k == rows.len() {
            return Ok(true);
        }
        budget.spend(k * rows[k].len())?;
        let mut own = project(rows, &orthogonal, k, 1.0);
        let mut is_rough = false;
        for j in (0..k).rev() {
            if own[j].abs() > SIZE_BOUND {
                let [row, other] = rows.get_disjoint_mut([k, j]).expect("j < k");
                let times = Float::round(own[j]);
                for (x, y) in row.iter_mut().zip(&*other) {
                    *x -= times * y;
                }
                if !row.iter().all(|x| x.abs() < LARGEST_EXACT) {
                    return Ok(false);
                }
                for (x, y) in own[..j].iter_mut().zip(&orthogonal[j]) {
                    *x -= times * y;
                }
                own[j] -= times;
                is_rough |= times.abs() > ROUGH_MULTIPLE;
            }
        }
        if is_rough {
            continue;
        }
        if k > 0 && own[k] < (LOVASZ - own[k - 1] * own[k - 1]) * orthogonal[k - 1][k - 1] {
            rows.swap(k - 1, k);
            orthogonal.pop();
        } else {
            orthogonal.push(own);
        }
    }
    Ok(false)
}
