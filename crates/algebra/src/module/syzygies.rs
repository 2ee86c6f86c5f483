//! Syzygies by Schreyer's theorem: the pairs that reduce to zero give relations that generate all.

use super::basis::{Generators, Vector};
use super::{FreeModule, ModuleBasis};
use crate::{Monomial, Polynomial, Result, Ring};
use alloc::{vec, vec::Vec};
use core::ops::Range;

/// Returns rows that generate the syzygies of polynomials under grevlex. If those are homogeneous,
/// no row can be left out.
pub fn syzygies(ring: &Ring, polynomials: &[Polynomial]) -> Result<Vec<Vec<Polynomial>>> {
    let rows: Vec<_> = polynomials.iter().map(|f| vec![f.clone()]).collect();
    row_syzygies(ring, &rows)
}

/// Returns rows that generate the syzygies of some vectors of one length, under grevlex.
///
/// Each vector is extended by a unit vector, which carries along how it was made. So a remainder
/// that is zero in the first positions is a syzygy.
pub fn row_syzygies(ring: &Ring, rows: &[Vec<Polynomial>]) -> Result<Vec<Vec<Polynomial>>> {
    let Some(width) = rows.first().map(Vec::len) else {
        return Ok(Vec::new());
    };
    let highest = |row: &Vec<Polynomial>| row.iter().max_by_key(|f| f.degree()).cloned();
    let highest: Vec<_> = rows
        .iter()
        .map(|row| highest(row).unwrap_or(ring.zero()))
        .collect();
    let mut shifts = vec![Monomial::one(ring.arity()); width];
    shifts.extend(schreyer_shifts(ring, &highest));
    let mut basis = ModuleBasis::new(FreeModule::new(ring, &shifts, width)?);
    let one = ring.one();
    let mut vectors = Vec::new();
    for (at, row) in rows.iter().enumerate() {
        let mut entries: Vec<_> = row.iter().enumerate().collect();
        entries.push((width + at, &one));
        vectors.push(basis.vector(&entries)?);
    }
    let mut generators = Generators::new(vectors);
    let mut found = Vec::new();
    while let Some(remainder) = generators.next_remainder(&mut basis, 0..width)? {
        if basis.position(&remainder).is_some_and(|at| at < width) {
            basis.insert(remainder)?;
        } else if let Some(entries) = insert_if_new(&mut basis, &remainder, width..shifts.len())? {
            found.push(entries[width..].to_vec());
        }
    }
    Ok(found)
}

/// Returns generators of the same module as some syzygies of the polynomials. If those are
/// homogeneous, no row can be left out.
pub fn irredundant(
    ring: &Ring,
    polynomials: &[Polynomial],
    rows: &[Vec<Polynomial>],
) -> Result<Vec<Vec<Polynomial>>> {
    let shifts = schreyer_shifts(ring, polynomials);
    let mut basis = ModuleBasis::new(FreeModule::new(ring, &shifts, 0)?);
    let mut vectors = Vec::new();
    for row in rows {
        let entries: Vec<_> = row.iter().enumerate().collect();
        vectors.push(basis.vector(&entries)?);
    }
    let mut generators = Generators::new(vectors);
    let mut kept = Vec::new();
    while let Some(remainder) = generators.next_remainder(&mut basis, 0..0)? {
        kept.extend(insert_if_new(&mut basis, &remainder, 0..shifts.len())?);
    }
    Ok(kept)
}

fn schreyer_shifts(ring: &Ring, polynomials: &[Polynomial]) -> Vec<Monomial> {
    let shift = |f: &Polynomial| match f.terms().first() {
        Some(term) => term.monomial.clone(),
        None => Monomial::one(ring.arity()),
    };
    polynomials.iter().map(shift).collect()
}

/// Adds a remainder to the basis and returns its entries, unless the elements that lead in these
/// positions generate it.
///
/// Their pairs are reduced only as far as that question needs. A whole Gröbner basis of the
/// syzygies can be far larger than their generators.
fn insert_if_new(
    basis: &mut ModuleBasis,
    candidate: &Vector,
    positions: Range<usize>,
) -> Result<Option<Vec<Polynomial>>> {
    if candidate.is_zero() {
        return Ok(None);
    }
    basis.complete(positions, candidate.sugar)?;
    let remainder = basis.reduce(candidate)?;
    if remainder.is_zero() {
        return Ok(None);
    }
    let entries = basis.entries(&remainder)?;
    basis.insert(remainder)?;
    Ok(Some(entries))
}
