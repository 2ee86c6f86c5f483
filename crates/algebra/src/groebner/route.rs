//! Which algorithm serves which request. Every operation on ideals comes through here.

use super::exact;
use crate::{Order, Polynomial, Result, Ring};
use alloc::vec::Vec;

/// The reduced basis in the ring's order: monic, descending by leading monomial.
pub(crate) fn reduced_basis(ring: &Ring, generators: &[Polynomial]) -> Result<Vec<Polynomial>> {
    exact::reduced_basis(ring, generators)
}

/// The reduced basis, in the ring's order, of the polynomials of the ideal that lack the given variables.
pub(crate) fn eliminate(ring: &Ring, generators: &[Polynomial], variables: &[usize]) -> Result<Vec<Polynomial>> {
    let eliminating = ring.with_order(Order::GREVLEX.eliminating(variables));
    let mut basis = reduced_basis(&eliminating, &eliminating.import_all(generators)?)?;
    basis.retain(|f| !variables.iter().any(|&x| f.uses(x)));
    let kept = ring.import_all(&basis)?;
    if *ring.order() == Order::GREVLEX { Ok(kept) } else { reduced_basis(ring, &kept) }
}
