//! Reduced Gröbner bases, by the best route for the field and the order.
//!
//! The exact engine is [`packed`]. [`exact`] is its plain form, which also finds cofactors and
//! needs no table of monomials.

mod attempt;
mod certificate;
mod exact;
mod extension;
mod f4;
mod fglm;
mod image;
mod lifting;
mod normal_forms;
mod packed;
mod pairs;
mod point;
mod prime_field;
mod reduction;
mod route;
#[cfg(test)]
mod tests;

pub(crate) use exact::cofactors;
pub(crate) use f4::{Basis, Id, Row, Table};
pub(crate) use packed::{Divisors, Membership, Packed, Sum, Wanted, reduces_to_zero};
pub(crate) use pairs::{Pair, PairSet};
pub(crate) use point::{Fibre, Point};
pub use reduction::remainder;
pub(crate) use route::{certified_basis, eliminate, reduced_basis};

use crate::{Order, Polynomial, Ring, random::Random, sort::sort_by};
use alloc::vec::Vec;

/// Sorts non-zero polynomials by leading monomial, the greatest first.
pub(crate) fn sort_descending(polynomials: &mut [Polynomial]) {
    sort_by(polynomials, |f, g| f.ring().order().compare(g.lm(), f.lm()));
}

/// This is a request for the elements of a reduced basis that lack some variables, which the ring's
/// order eliminates.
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

    fn is_monomial(&self) -> bool {
        self.generators.iter().all(|f| f.len() == 1)
    }

    /// Tells whether f lacks all the dropped variables.
    fn keeps(&self, f: &Polynomial) -> bool {
        !self.dropped.iter().any(|&x| f.uses(x))
    }

    /// Returns the elements of a basis that lack all the dropped variables.
    fn kept(&self, mut basis: Vec<Polynomial>) -> Vec<Polynomial> {
        basis.retain(|f| self.keeps(f));
        basis
    }

    /// Tells whether there are enough equations for finitely many solutions.
    fn may_be_finite(&self) -> bool {
        self.generators.len() >= self.variables().len()
    }

    fn may_suit_fglm(&self) -> bool {
        *self.ring.order() != Order::GREVLEX && self.may_be_finite()
    }

    /// Returns a seed that depends on every digit of the generators, and not on the machine.
    fn hash(&self) -> u64 {
        let mut hash = 0;
        let mut mix = |value: u32| hash = Random::new(hash ^ u64::from(value)).below(u64::MAX);
        for term in self.generators.iter().flat_map(Polynomial::terms) {
            for &exponent in term.monomial.exponents() {
                mix(exponent);
            }
            if let Some(residue) = term.coefficient.as_residue() {
                mix(residue);
            }
            if let Some(q) = term.coefficient.as_rational() {
                for part in [q.numer(), q.denom()] {
                    for &byte in &part.to_le_bytes() {
                        mix(byte.into());
                    }
                }
            }
        }
        hash
    }
}
