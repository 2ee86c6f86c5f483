//! The eight rows that are being reduced.

use alloc::{vec, vec::Vec};
use staircase_lanes::{Residues, Sums, add_sparse, take_next};

const WORD_BITS: usize = u64::BITS as usize;
/// Marking a column costs about this many times less than looking at an empty one.
const MARKS_FOR_A_LOOK: usize = 2;

/// These rows have a sum in every column. They are filled, then emptied from left to right, and so
/// on in turn.
pub struct DenseRows {
    sums: Vec<Sums>,
    primes: Residues,
    /// While `is_marking` is set, this has a bit for each column that may not be zero.
    marks: Vec<u64>,
    /// Marks are kept if the last turn had few entries for the width of the rows.
    is_marking: bool,
    /// This many entries were added in this turn.
    entries: usize,
}

impl DenseRows {
    pub fn new(width: usize, primes: Residues) -> Self {
        Self {
            sums: vec![Sums::default(); width],
            primes,
            marks: vec![0; width.div_ceil(WORD_BITS)],
            is_marking: false,
            entries: 0,
        }
    }

    /// Adds to each lane its own multiple of a sparse row.
    pub fn add(&mut self, columns: &[u32], values: &[u32], factors: &Residues) {
        add_sparse(&mut self.sums, columns, values, factors, &self.primes);
        self.entries += columns.len();
        if self.is_marking {
            for &column in columns {
                self.marks[column as usize / WORD_BITS] |= 1 << (column as usize % WORD_BITS);
            }
        }
    }

    /// Estimates the work of finding all the columns that are not zero, from this one on.
    pub fn cost_of_search(&self, start: u32) -> usize {
        let width = self.sums.len() - start as usize;
        if self.is_marking {
            width / WORD_BITS
        } else {
            width
        }
    }

    /// Clears the first column that is not zero, and returns it with its residues. All before
    /// `start` must be zero. If there is none, the turn is over.
    pub fn take_next(&mut self, start: usize) -> Option<(usize, Residues)> {
        let next = if self.is_marking {
            self.take_marked(start)
        } else {
            take_next(&mut self.sums, start, &self.primes)
        };
        if next.is_none() {
            let entries = core::mem::take(&mut self.entries);
            self.is_marking = entries < MARKS_FOR_A_LOOK * self.sums.len();
        }
        next
    }

    fn take_marked(&mut self, start: usize) -> Option<(usize, Residues)> {
        for place in start / WORD_BITS..self.marks.len() {
            let word = &mut self.marks[place];
            while *word != 0 {
                let column = place * WORD_BITS + word.trailing_zeros() as usize;
                // This clears the lowest bit.
                *word &= *word - 1;
                let next = take_next(&mut self.sums[..=column], column, &self.primes);
                if next.is_some() {
                    return next;
                }
            }
        }
        None
    }
}
