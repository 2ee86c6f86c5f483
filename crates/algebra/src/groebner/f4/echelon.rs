//! Sparse elimination, eight lanes at a time.
//!
//! ```text
//!   reducers   1 * . * * . *      A sweep takes a dense row from left to right, and clears each column
//!                1 * . * * .      that has a pivot. What is left of a pending row is a new pivot.
//!                    1 . * *      At the end the new pivots are swept by one another.
//!   pending    * * . * * . *
//!                * * . * * *
//! ```

use super::{Matrix, NONE, check_memory, dense_rows::DenseRows};
use crate::{Budget, Result, modular, random::Random, sort::sort_by_key};
use alloc::{format, vec, vec::Vec};
use staircase_lanes::{LANES, Residues, Sums, add_sparse, multiply};

/// Random combinations stop when a missing pivot would have shown with all but this chance, as a
/// power of 1/2.
const BITS_OF_CONFIDENCE: usize = 60;
/// The first samples have about this many rows: a few for each lane.
const ROWS_IN_A_SAMPLE: usize = 3 * LANES;
/// When some combinations of a sample give zero, the samples grow by this factor.
const SAMPLE_GROWTH: usize = 8;

/// This is a monic row found by elimination. It has one value in a column, or one for each lane.
#[derive(Default)]
pub struct Pivot {
    pub columns: Vec<u32>,
    pub values: Vec<u32>,
}

/// This is the elimination of one matrix, in progress.
pub struct Echelon<'a> {
    matrix: &'a Matrix,
    coefficients: &'a [Vec<u32>],
    primes: Residues,
    /// A column has this many values: 1 where the lanes are rows, and `LANES` where they are
    /// primes.
    depth: usize,
    budget: &'a Budget,
    /// The progress report begins with this.
    stage: &'a str,
    /// This much memory is in use.
    bytes: usize,
    rows: DenseRows,
    /// For each column, this is the number of its reducer or, counting on from those, of its new
    /// pivot.
    pivots: Vec<u32>,
    found: Vec<Pivot>,
    /// The last sweep left these columns and values.
    rest: Vec<(u32, Residues)>,
}

impl<'a> Echelon<'a> {
    pub fn new(
        matrix: &'a Matrix,
        coefficients: &'a [Vec<u32>],
        primes: Residues,
        budget: &'a Budget,
        stage: &'a str,
        bytes: usize,
    ) -> Self {
        let mut pivots = vec![NONE; matrix.width];
        for (number, row) in (0..).zip(&matrix.reducers) {
            pivots[row.places[0] as usize] = number;
        }
        let depth = super::depth(&primes);
        Self {
            matrix,
            coefficients,
            primes,
            depth,
            budget,
            stage,
            bytes,
            rows: DenseRows::new(matrix.width, primes),
            pivots,
            found: Vec::new(),
            rest: Vec::new(),
        }
    }

    /// Reduces the pending rows modulo one prime until `rank` pivots are found, and lists the rows
    /// that gave them.
    pub fn reduce_each(&mut self, rank: usize) -> Result<Vec<usize>> {
        let mut useful = Vec::new();
        for (batch, rows) in self.matrix.pending.chunks(LANES).enumerate() {
            if self.found.len() >= rank {
                break;
            }
            for (lane, row) in rows.iter().enumerate() {
                self.rows
                    .add(&row.places, &self.coefficients[row.source], &only(lane));
            }
            let columns = rows.iter().flat_map(|row| &row.places);
            self.sweep(columns.fold(NONE, |least, &column| least.min(column)))?;
            for lane in self.keep_lanes() {
                useful.push(batch * LANES + lane);
            }
        }
        Ok(useful)
    }

    /// Reduces random combinations of the pending rows modulo one prime, so that few reductions
    /// give zero. While a pivot is missing, a combination of all rows gives zero with chance at
    /// most 1/p. The result tells whether none can be missing.
    pub fn reduce_combinations(&mut self, rank: usize, random: &mut Random) -> Result<bool> {
        let height = self.matrix.pending.len();
        let bits = self.primes[0].ilog2() as usize;
        // While pivots abound, samples of the rows give them more cheaply.
        let mut stride = (height / ROWS_IN_A_SAMPLE).max(1);
        let mut passes = 0;
        while self.found.len() < rank {
            let step = if passes == 0 { 1 } else { stride };
            self.sweep_combinations(passes % step, step, random)?;
            let zeros = LANES - self.keep_lanes().last().map_or(0, |last| last + 1);
            if step == 1 && zeros * bits >= BITS_OF_CONFIDENCE {
                return Ok(false);
            }
            passes += 1;
            stride = match zeros {
                0 => stride,
                LANES => 1,
                _ => stride.div_ceil(SAMPLE_GROWTH),
            };
        }
        Ok(true)
    }

    /// Sweeps eight combinations of every `step`-th pending row from the `first`.
    fn sweep_combinations(&mut self, first: usize, step: usize, random: &mut Random) -> Result<()> {
        for row in self.matrix.pending[first..].iter().step_by(step) {
            let factors = self.primes.map(|p| random.below(p.into()) as u32);
            self.rows
                .add(&row.places, &self.coefficients[row.source], &factors);
            self.budget.spend(row.places.len())?;
        }
        self.sweep(0)
    }

    /// Reduces the pending rows modulo a prime in each lane, and tells whether each gave one pivot
    /// for all lanes.
    pub fn reduce_lanewise(&mut self) -> Result<bool> {
        for row in &self.matrix.pending {
            self.rows
                .add(&row.places, &self.coefficients[row.source], &[1; LANES]);
            let columns = row.places.iter();
            self.sweep(columns.fold(NONE, |least, &column| least.min(column)))?;
            let Some((_, leading)) = self.rest.first() else {
                return Ok(false);
            };
            if leading.contains(&0) {
                return Ok(false);
            }
            let inverses =
                core::array::from_fn(|lane| modular::inverse(leading[lane], self.primes[lane]));
            let mut pivot = Pivot::default();
            for (column, values) in &self.rest {
                pivot.columns.push(*column);
                pivot
                    .values
                    .extend_from_slice(&multiply(values, &inverses, &self.primes));
            }
            self.keep(pivot);
        }
        Ok(true)
    }

    /// Returns the new pivots, reduced by one another, from left to right.
    pub fn finish(mut self) -> Result<Vec<Pivot>> {
        let depth = self.depth;
        let mut order = (0..self.found.len()).collect::<Vec<_>>();
        sort_by_key(&mut order, |&at| self.found[at].columns[0]);
        for batch in order.rchunks(LANES / depth) {
            for (lane, &at) in batch.iter().enumerate() {
                let Pivot { columns, values } = &self.found[at];
                let by = if depth == 1 { only(lane) } else { [1; LANES] };
                self.rows.add(&columns[1..], &values[depth..], &by);
            }
            self.sweep(self.found[batch[0]].columns[0])?;
            for (lane, &at) in batch.iter().enumerate() {
                let mut pivot = Pivot {
                    columns: vec![self.found[at].columns[0]],
                    values: vec![1; depth],
                };
                for (column, values) in &self.rest {
                    if depth > 1 {
                        pivot.columns.push(*column);
                        pivot.values.extend_from_slice(values);
                    } else if values[lane] != 0 {
                        pivot.columns.push(*column);
                        pivot.values.push(values[lane]);
                    }
                }
                pivot.columns.shrink_to_fit();
                pivot.values.shrink_to_fit();
                self.found[at] = pivot;
            }
        }
        Ok(order
            .into_iter()
            .map(|at| core::mem::take(&mut self.found[at]))
            .collect())
    }

    /// Clears the sums, which are zero before `start`, into `rest`.
    #[inline(never)]
    fn sweep(&mut self, start: u32) -> Result<()> {
        let matrix = self.matrix;
        let primes = self.primes;
        let stage = self.stage;
        let height = matrix.reducers.len() + matrix.pending.len();
        self.budget
            .progress(|| format!("{stage}: matrix of {height} × {}", matrix.width));
        self.budget.spend(self.rows.cost_of_search(start))?;
        check_memory(self.bytes)?;
        self.rest.clear();
        let mut next = start as usize;
        while let Some((column, mut values)) = self.rows.take_next(next) {
            next = column + 1;
            let number = self.pivots[column];
            if number == NONE {
                self.rest.push((column as u32, values));
                continue;
            }
            let (columns, entries) = match matrix.reducers.get(number as usize) {
                Some(row) => (&row.places, &self.coefficients[row.source]),
                None => {
                    let pivot = &self.found[number as usize - matrix.reducers.len()];
                    (&pivot.columns, &pivot.values)
                }
            };
            for (value, p) in values.iter_mut().zip(&primes) {
                *value = p - *value;
            }
            self.rows
                .add(&columns[1..], &entries[self.depth..], &values);
            self.budget.spend(16 + columns.len())?;
        }
        Ok(())
    }

    /// Makes a pivot of each lane of `rest` that the earlier lanes do not span, and lists those
    /// lanes.
    fn keep_lanes(&mut self) -> Vec<usize> {
        let p = self.primes[0];
        let mut lanes = Vec::new();
        let mut sums: Vec<Sums> = self
            .rest
            .iter()
            .map(|(_, values)| Sums(values.map(u64::from)))
            .collect();
        for lane in 0..LANES {
            let mut pivot = Pivot::default();
            let mut inverse = 0;
            for (place, sum) in (0..).zip(&sums) {
                let value = (sum.0[lane] % u64::from(p)) as u32;
                if value != 0 {
                    if inverse == 0 {
                        inverse = modular::inverse(value, p);
                    }
                    pivot.columns.push(place);
                    pivot.values.push(modular::multiply(value, inverse, p));
                }
            }
            let Some(&leading) = pivot.columns.first() else {
                continue;
            };
            let factors = sums[leading as usize]
                .residues(&self.primes)
                .map(|value| p - value);
            add_sparse(
                &mut sums,
                &pivot.columns,
                &pivot.values,
                &factors,
                &self.primes,
            );
            for place in &mut pivot.columns {
                *place = self.rest[*place as usize].0;
            }
            self.keep(pivot);
            lanes.push(lane);
        }
        lanes
    }

    fn keep(&mut self, pivot: Pivot) {
        self.pivots[pivot.columns[0] as usize] =
            (self.matrix.reducers.len() + self.found.len()) as u32;
        self.bytes += 4 * (pivot.columns.capacity() + pivot.values.capacity());
        self.found.push(pivot);
    }
}

/// Returns the factors that pick out one lane.
fn only(lane: usize) -> Residues {
    core::array::from_fn(|other| u32::from(other == lane))
}
