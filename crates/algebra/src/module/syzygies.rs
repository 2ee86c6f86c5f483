//! Syzygies by Schreyer's theorem: the pairs that reduce to zero give relations that generate all.

use super::basis::{Generators, Vector};
use super::{FreeModule, ModuleBasis};
use crate::{Monomial, Polynomial, Result, Ring};
use alloc::{vec, vec::Vec};
use core::ops::Range;

/// Returns rows that generate the syzygies of polynomials under grevlex. If those are homogeneous,
/// no row can be left out.
///
/// The vector f_i e_0 + e_i carries along how it was made. So a remainder without e_0 is a syzygy.
pub fn syzygies(ring: &Ring, polynomials: &[Polynomial]) -> Result<Vec<Vec<Polynomial>>> {
    let mut shifts = vec![Monomial::one(ring.arity())];
    shifts.extend(schreyer_shifts(ring, polynomials));
    let mut basis = ModuleBasis::new(FreeModule::new(ring, &shifts, 1)?);
    let mut vectors = Vec::new();
    for (at, f) in polynomials.iter().enumerate() {
        vectors.push(basis.vector(&[(0, f), (at + 1, &ring.one())])?);
    }
    let mut generators = Generators::new(vectors);
    let mut rows = Vec::new();
    while let Some(remainder) = generators.next_remainder(&mut basis, 0..1)? {
        if basis.position(&remainder) == Some(0) {
            basis.insert(remainder)?;
        } else if let Some(entries) = insert_if_new(&mut basis, &remainder, 1..shifts.len())? {
            rows.push(entries[1..].to_vec());
        }
    }
    Ok(rows)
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
