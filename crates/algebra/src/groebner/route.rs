//! Which algorithm serves which request. Every operation on ideals comes through here.

use super::{Problem, exact, extension, prime_field};
use crate::{Order, Polynomial, Result, Ring};
use alloc::vec::Vec;

/// Returns the reduced basis in the ring's order: monic, and descending by leading monomial.
pub(crate) fn reduced_basis(ring: &Ring, generators: &[Polynomial]) -> Result<Vec<Polynomial>> {
    solve(ring, generators, &[], false)
}

/// Returns the reduced basis, with nothing left to chance.
pub(crate) fn certified_basis(ring: &Ring, generators: &[Polynomial]) -> Result<Vec<Polynomial>> {
    solve(ring, generators, &[], true)
}

/// Returns the reduced basis, in the ring's order, of the polynomials of the ideal that lack the
/// given variables.
pub(crate) fn eliminate(
    ring: &Ring,
    generators: &[Polynomial],
    variables: &[usize],
) -> Result<Vec<Polynomial>> {
    ring.check_members_but_for_order(generators)?;
    let eliminating = ring.with_order(Order::GREVLEX.eliminating(variables));
    let generators = eliminating.import_all(generators)?;
    let kept = ring.import_all(&solve(&eliminating, &generators, variables, false)?)?;
    if *ring.order() == Order::GREVLEX {
        Ok(kept)
    } else {
        reduced_basis(ring, &kept)
    }
}

fn solve(
    ring: &Ring,
    generators: &[Polynomial],
    dropped: &[usize],
    certify: bool,
) -> Result<Vec<Polynomial>> {
    ring.check_members(generators)?;
    let mut generators = generators.to_vec();
    generators.retain(|f| !f.is_zero());
    let problem = &Problem {
        ring,
        generators: &generators,
        dropped,
    };
    if ring.field().is_prime_field() {
        prime_field::basis(problem, certify)
    } else if problem.is_monomial() {
        exact::of_monomials(problem)
    } else {
        extension::basis(problem, certify)
    }
}
