//! The arithmetic of a computation modulo a prime, which can be recorded and replayed modulo others
//! (Traverso's trace).

use super::echelon::{Echelon, Pivot};
use super::{Matrix, Row, check_memory};
use crate::{Budget, Result, random::Random};
use alloc::{vec, vec::Vec};
use staircase_lanes::{LANES, Residues};

/// Smaller fields are never left to chance.
const LEAST_PRIME_FOR_CHANCE: u32 = 1 << 12;
/// A matrix is not left to chance if its pending rows times its entries are fewer than this, which
/// takes a few milliseconds.
const LEAST_WORK_FOR_CHANCE: u64 = 20_000_000;
/// Nor is one with at most this many pending rows, which two sweeps reduce outright.
const FEW_ROWS: usize = 2 * LANES;
/// Nor is one whose rows have fewer entries than this on average. Their combinations would be far
/// denser than they are.
const LEAST_ROW_LENGTH: usize = 12;

/// This is the way in which matrices are reduced.
#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    /// Every row is reduced.
    Certain,
    /// Every row is reduced, and the rows that mattered are kept for replay.
    Recorded,
    /// Large matrices are reduced through random combinations, drawn from this seed.
    Random(u64),
}

/// A trace holds the coefficients of a computation, and its steps if those are recorded.
pub struct Trace {
    pub prime: u32,
    /// These are the coefficients of the generators, then those of each row found.
    pub coefficients: Vec<Vec<u32>>,
    /// This is set if a step rests on chance.
    pub is_probable: bool,
    pub bytes: usize,
    method: Method,
    steps: Vec<Step>,
}

/// This is a matrix without the rows that gave nothing, and the columns of the rows that it gave.
struct Step {
    matrix: Matrix,
    results: Vec<Vec<u32>>,
}

impl Trace {
    pub fn new(prime: u32, coefficients: Vec<Vec<u32>>, method: Method) -> Self {
        Self {
            prime,
            coefficients,
            is_probable: false,
            bytes: 0,
            method,
            steps: Vec::new(),
        }
    }

    pub fn is_recorded(&self) -> bool {
        self.method == Method::Recorded
    }

    /// Returns the reduced echelon form of the pending rows modulo the reducers, from left to
    /// right. `rank` may say how many rows that is. A failure leaves the trace as it was.
    pub fn eliminate(
        &mut self,
        mut matrix: Matrix,
        rank: Option<usize>,
        budget: &Budget,
        stage: &str,
    ) -> Result<Vec<Row>> {
        let height = matrix.pending.len();
        let entries = matrix.rows().map(|row| row.places.len()).sum::<usize>();
        let most = rank
            .unwrap_or(height)
            .min(matrix.width - matrix.reducers.len());
        // Combinations pay only if most rows would reduce to zero.
        let is_worth_chance = self.prime >= LEAST_PRIME_FOR_CHANCE
            && height > FEW_ROWS
            && rank.is_none_or(|rank| 2 * rank < height)
            && height as u64 * entries as u64 >= LEAST_WORK_FOR_CHANCE
            && entries >= LEAST_ROW_LENGTH * (height + matrix.reducers.len());
        let mut echelon = Echelon::new(
            &matrix,
            &self.coefficients,
            [self.prime; LANES],
            budget,
            stage,
            self.bytes + 4 * entries,
        );
        let (useful, is_certain) = match self.method {
            Method::Random(seed) if is_worth_chance => {
                // Each matrix gets combinations of its own.
                let seed = Random::new(seed ^ self.bytes as u64).below(u64::MAX) ^ entries as u64;
                let mut random = Random::new(seed);
                (Vec::new(), echelon.reduce_combinations(most, &mut random)?)
            }
            _ => (echelon.reduce_each(most)?, true),
        };
        let mut rows = Vec::new();
        for Pivot { columns, values } in echelon.finish()? {
            rows.push(Row {
                places: columns,
                source: self.coefficients.len(),
            });
            self.bytes += 8 * values.len() + 64;
            self.coefficients.push(values);
        }
        self.is_probable |= !is_certain;
        if self.is_recorded() && !rows.is_empty() {
            matrix.restrict(&useful);
            // A replay holds the coefficients once for each lane.
            self.bytes += matrix.rows().map(Row::bytes).sum::<usize>()
                + (LANES + 1) * rows.iter().map(Row::bytes).sum::<usize>();
            self.steps.push(Step {
                matrix,
                results: rows.iter().map(|row| row.places.clone()).collect(),
            });
        }
        check_memory(self.bytes)?;
        Ok(rows)
    }

    /// Extends the generators' coefficients modulo eight primes by those of each row found. It
    /// returns false if the computation takes another course: then one of these primes, or the
    /// recorded one, is unlucky.
    pub fn replay(
        &self,
        coefficients: &mut Vec<Vec<u32>>,
        primes: Residues,
        budget: &Budget,
        stage: &str,
    ) -> Result<bool> {
        for Step { matrix, results } in &self.steps {
            let mut echelon = Echelon::new(matrix, coefficients, primes, budget, stage, 0);
            if !echelon.reduce_lanewise()? {
                return Ok(false);
            }
            for (pivot, recorded) in echelon.finish()?.into_iter().zip(results) {
                let Some(values) = spread(pivot, recorded) else {
                    return Ok(false);
                };
                coefficients.push(values);
            }
        }
        Ok(true)
    }
}

/// Returns the values in the recorded columns, if the pivot leads in the first of them and has no
/// others.
fn spread(pivot: Pivot, recorded: &[u32]) -> Option<Vec<u32>> {
    if pivot.columns == recorded {
        return Some(pivot.values);
    }
    let mut spread = vec![0; recorded.len() * LANES];
    for (column, values) in pivot.columns.iter().zip(pivot.values.chunks(LANES)) {
        spread[recorded.binary_search(column).ok()? * LANES..][..LANES].copy_from_slice(values);
    }
    (pivot.columns[0] == recorded[0]).then_some(spread)
}
