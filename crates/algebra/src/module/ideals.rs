//! Arithmetic of ideals, from their reduced bases under grevlex.
//!
//! An intersection or a quotient asks for the members q of one ideal whose multiple q f lies in
//! another, I. Those are the vectors (0, q) in the module that the (q f, q) generate together with
//! the (g, 0) for g in I. The basis of I needs no pairs, which an elimination of a variable would
//! have to reduce again.

use super::basis::Generators;
use super::{FreeModule, ModuleBasis};
use crate::{Error, Ideal, Monomial, Polynomial, Result, Ring};
use alloc::{vec, vec::Vec};

/// Gives one of these methods at most so much work, and returns the ideal of the basis that it
/// finds. They compute exactly, so on dense input or large coefficients F4 is quicker.
pub fn attempt(
    ring: &Ring,
    work: u64,
    method: &dyn Fn() -> Result<Vec<Polynomial>>,
) -> Result<Option<Ideal>> {
    // They would assume more of the parameters than the answer needs.
    if ring.field().has_parameters() {
        return Ok(None);
    }
    match ring.budget().within(work, method) {
        Err(Error::Limit(_)) => Ok(None),
        outcome => Ok(outcome?.map(|basis| Ideal::from_basis(ring, basis))),
    }
}

/// Returns the reduced basis of I + ⟨f⟩.
pub fn sum(basis: &[Polynomial], f: &Polynomial) -> Result<Vec<Polynomial>> {
    let mut ideal = adopted(f.ring(), basis)?;
    let vector = ideal.vector(&[(0, f)])?;
    let remainder = ideal.reduce(&vector)?;
    ideal.insert(remainder)?;
    ideal.complete(0..1, u64::MAX)?;
    let elements = ideal.reduced_elements(0)?;
    elements.iter().map(|entries| entries[0].monic()).collect()
}

fn adopted(ring: &Ring, basis: &[Polynomial]) -> Result<ModuleBasis> {
    let mut ideal = ModuleBasis::new(FreeModule::of_ideals(ring)?);
    for g in basis {
        ideal.adopt(&[(0, g)])?;
    }
    Ok(ideal)
}

/// Returns the reduced basis of the intersection of two ideals.
pub fn intersection(
    ring: &Ring,
    basis: &[Polynomial],
    other: &[Polynomial],
) -> Result<Vec<Polynomial>> {
    preimage(basis, other, &ring.one(), &[])
}

/// Returns the reduced basis of Q ∩ (I : f), from those of I and of an ideal Q that includes it.
pub fn quotient(
    basis: &[Polynomial],
    f: &Polynomial,
    within: &[Polynomial],
) -> Result<Vec<Polynomial>> {
    if f.is_zero() || holds_multiples(basis, f, within)? {
        return Ok(within.to_vec());
    }
    preimage(basis, within, f, basis)
}

/// Returns the reduced basis of I : f^∞.
pub fn saturation(basis: &[Polynomial], f: &Polynomial) -> Result<Vec<Polynomial>> {
    let whole = vec![f.ring().one()];
    let mut basis = basis.to_vec();
    loop {
        let larger = quotient(&basis, f, &whole)?;
        if larger == basis {
            return Ok(basis);
        }
        basis = larger;
    }
}

/// Tells whether the ideal of a basis holds f times each of some factors.
fn holds_multiples(basis: &[Polynomial], f: &Polynomial, factors: &[Polynomial]) -> Result<bool> {
    let mut ideal = adopted(f.ring(), basis)?;
    for factor in factors.iter().rev() {
        let product = ideal.vector(&[(0, &factor.mul(f)?)])?;
        if !ideal.reduce(&product)?.is_zero() {
            return Ok(false);
        }
    }
    Ok(true)
}

/// `known` is the reduced basis of an ideal that lies in the answer.
fn preimage(
    target: &[Polynomial],
    source: &[Polynomial],
    f: &Polynomial,
    known: &[Polynomial],
) -> Result<Vec<Polynomial>> {
    let ring = f.ring();
    let shifts = [Monomial::one(ring.arity()), f.lm().clone()];
    let mut basis = ModuleBasis::new(FreeModule::new(ring, &shifts, 1)?);
    for (position, elements) in [target, known].into_iter().enumerate() {
        for g in elements {
            basis.adopt(&[(position, g)])?;
        }
    }
    let mut vectors = Vec::new();
    for q in source.iter().rev() {
        vectors.push(basis.vector(&[(0, &q.mul(f)?), (1, q)])?);
    }
    let mut generators = Generators::new(vectors);
    while let Some(remainder) = generators.next_remainder(&mut basis, 0..2)? {
        basis.insert(remainder)?;
    }
    let elements = basis.reduced_elements(1)?;
    elements.iter().map(|entries| entries[1].monic()).collect()
}
