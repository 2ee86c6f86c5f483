//! Reduced Gröbner bases, by the best route for the field and the order.

mod certificate;
mod exact;
mod extension;
mod f4;
mod fglm;
mod image;
mod lifting;
mod normal_forms;
mod pairs;
mod reduction;
mod route;
#[cfg(test)]
mod tests;

pub(crate) use exact::cofactors;
pub(crate) use pairs::{Pair, PairSet};
pub use reduction::remainder;
pub(crate) use route::{certified_basis, eliminate, reduced_basis};

use crate::{Polynomial, Ring, random::Random, sort::sort_by};
use alloc::vec::Vec;

/// Sorts non-zero polynomials by leading monomial, the greatest first.
pub(crate) fn sort_descending(polynomials: &mut [Polynomial]) {
    sort_by(polynomials, |f, g| f.ring().order().compare(g.lm(), f.lm()));
}

/// A request for the elements of a reduced basis that lack some variables, which the ring's order
/// eliminates.
#[derive(Clone, Copy)]
struct Problem<'a> {
    ring: &'a Ring,
    /// No generator is zero. For the modular engine they may be in another order.
    generators: &'a [Polynomial],
    dropped: &'a [usize],
}

impl Problem<'_> {
    /// Returns the variables that occur, ascending.
    fn variables(&self) -> Vec<usize> {
        (0..self.ring.arity())
            .filter(|&x| self.generators.iter().any(|f| f.uses(x)))
            .collect()
    }

    /// Tells whether f lacks all the dropped variables.
    fn keeps(&self, f: &Polynomial) -> bool {
        !self.dropped.iter().any(|&x| f.uses(x))
    }

    /// Returns a seed that depends on every digit of the generators, and not on the machine.
    fn hash(&self) -> u64 {
        let mut hash = 0;
        let mut mix = |value: u32| hash = Random::new(hash ^ u64::from(value)).below(u64::MAX);
        for term in self.generators.iter().flat_map(Polynomial::terms) {
            term.monomial
                .exponents()
                .iter()
                .copied()
                .chain(term.coefficient.as_residue())
                .for_each(&mut mix);
            for part in term
                .coefficient
                .as_rational()
                .into_iter()
                .flat_map(|q| [q.numer(), q.denom()])
            {
                for &byte in &part.to_le_bytes() {
                    mix(byte.into());
                }
            }
        }
        hash
    }
}
