//! The Koszul complex, which resolves the ideal of a regular sequence.

use super::{check_rank, schreyer::Map};
use crate::{Polynomial, Result, monomial::checked_degree};
use alloc::{vec, vec::Vec};

/// Returns the maps of the complex. Step k has a generator for each set of k polynomials, which is
/// sent to the alternating sum of each of them times the set of the others.
pub fn complex(polynomials: &[Polynomial]) -> Result<Vec<Map>> {
    let count = polynomials.len();
    let mut maps = Vec::new();
    // The sets of each size are kept in dictionary order.
    let mut smaller: Vec<Vec<usize>> = vec![Vec::new()];
    let mut rank = 1;
    for step in 1..=count {
        rank = rank * (count + 1 - step) / step;
        check_rank(step, rank)?;
    }
    for _ in 0..count {
        let mut sets = Vec::new();
        for set in &smaller {
            let first_free = set.last().map_or(0, |last| last + 1);
            sets.extend((first_free..count).map(|next| [&set[..], &[next]].concat()));
        }
        let mut map = Map {
            columns: Vec::new(),
            degrees: Vec::new(),
        };
        for set in &sets {
            let mut column = Vec::new();
            for (at, &member) in set.iter().enumerate().rev() {
                let f = &polynomials[member];
                f.ring().budget().spend(64 + 16 * f.len())?;
                let others = [&set[..at], &set[at + 1..]].concat();
                let row = smaller.partition_point(|known| *known < others);
                column.push((row, if at % 2 == 0 { f.clone() } else { f.neg() }));
            }
            let degrees = set.iter().map(|&at| u64::from(polynomials[at].degree()));
            map.degrees.push(checked_degree(degrees.sum())?);
            map.columns.push(column);
        }
        maps.push(map);
        smaller = sets;
    }
    Ok(maps)
}
