//! Making a resolution minimal.
//!
//! A constant entry says that the generator of its row is a combination of the others. So that
//! generator can be left out, together with the relation in the entry's column.

use super::schreyer::Map;
use crate::{Polynomial, Result, Ring, Scalar};
use alloc::{format, vec, vec::Vec};

type Column = Vec<(usize, Polynomial)>;

/// Cancels the constant entries of all maps but the first. For each free module it returns which
/// generators are left. The maps keep the numbers of their rows and columns.
pub fn prune(ring: &Ring, maps: &mut [Map]) -> Result<Vec<Vec<bool>>> {
    let mut is_kept = vec![vec![true]];
    is_kept.extend(maps.iter().map(|map| vec![true; map.columns.len()]));
    for step in (1..maps.len()).rev() {
        let columns = &mut maps[step].columns;
        for (column, &is_kept) in columns.iter_mut().zip(&is_kept[step + 1]) {
            if !is_kept {
                column.clear();
            }
        }
        let mut pivots: Vec<_> = columns.iter().map(pivot_of).collect();
        let mut cancelled = 0;
        while let Some((_, row, place)) = cheapest(&pivots) {
            let budget = ring.budget();
            budget.progress(|| format!("Step {}: {cancelled} constants cancelled", step + 1));
            budget.spend(8 * columns.len())?;
            let mut relation = core::mem::take(&mut columns[place]);
            pivots[place] = None;
            let unit = take_entry(&mut relation, row).expect("a pivot is an entry");
            ring.field().assume_nonzero(unit.lc());
            let scale = ring.field().neg(&ring.field().inv(unit.lc())?);
            for (column, pivot) in columns.iter_mut().zip(&mut pivots) {
                if let Some(entry) = take_entry(column, row) {
                    add_multiple(column, &entry, &scale, &relation)?;
                    *pivot = pivot_of(column);
                }
            }
            is_kept[step][row] = false;
            is_kept[step + 1][place] = false;
            cancelled += 1;
        }
    }
    Ok(is_kept)
}

/// Returns the number of terms in a column and the row of a constant entry, if it has one.
fn pivot_of(column: &Column) -> Option<(usize, usize)> {
    let constants = column.iter().filter(|(_, entry)| entry.is_constant());
    let (row, _) = constants.min_by_key(|(_, entry)| entry.lc().bits())?;
    Some((column.iter().map(|(_, entry)| entry.len()).sum(), *row))
}

/// Chooses the shortest column, which fills the others in least. It returns its length, the row of
/// its constant, and its place.
fn cheapest(pivots: &[Option<(usize, usize)>]) -> Option<(usize, usize, usize)> {
    let placed = pivots.iter().enumerate();
    let candidates =
        placed.filter_map(|(place, pivot)| pivot.map(|(size, row)| (size, row, place)));
    candidates.min()
}

fn take_entry(column: &mut Column, row: usize) -> Option<Polynomial> {
    let at = column.binary_search_by_key(&row, |entry| entry.0).ok()?;
    Some(column.remove(at).1)
}

fn add_multiple(column: &mut Column, f: &Polynomial, scale: &Scalar, other: &Column) -> Result<()> {
    let factor = f.scale(scale)?;
    for (row, entry) in other {
        let product = factor.mul(entry)?;
        match column.binary_search_by_key(row, |entry| entry.0) {
            Ok(at) => column[at].1 = column[at].1.add(&product)?,
            Err(at) => column.insert(at, (*row, product)),
        }
    }
    column.retain(|(_, entry)| !entry.is_zero());
    Ok(())
}
