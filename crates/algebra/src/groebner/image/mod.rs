//! A reduced basis modulo one prime, in any order.
//!
//! Under grevlex, F4 alone finds it. Under another order there are two routes, and either may be
//! quicker by any factor, so they take [`turns`]:
//!
//! ```text
//!   direct       F4 in the wanted order
//!   conversion   F4 in grevlex ─┬─ finitely many solutions: FGLM
//!                               └─ otherwise: F4 in the wanted order on the homogenized basis,
//!                                  driven by its Hilbert series
//! ```

mod conversion;
mod run;
mod turns;

use super::Problem;
use super::f4::{Method, Row, Table, Trace, check_memory, make_room};
use super::fglm::Walk;
use crate::{Order, Polynomial, Result, Ring, Scalar, Term};
use alloc::{vec, vec::Vec};
use run::{Run, residues};
use staircase_lanes::Residues;

/// The heap is grown in advance by this much for each term of the answer.
const ROOM_FOR_A_TERM: usize = 200;

/// This is a reduced basis modulo a prime, in the engine's own representation.
pub struct Image {
    /// This holds the monomials of the basis.
    pub table: Table,
    /// The elements descend by leading monomial. A coefficient may be zero.
    pub basis: Vec<Row>,
    /// This holds the coefficients of the basis, and the steps of F4 if those were recorded.
    pub trace: Trace,
    /// If the route was FGLM, this is the rest of the trace.
    walk: Option<Walk>,
}

impl Image {
    /// Computes the basis modulo a prime. The generators' coefficients must be residues or
    /// integers.
    pub fn new(problem: &Problem, prime: u32, method: Method) -> Result<Self> {
        let mut direct = Run::new(problem, problem.ring.order(), prime, method)?;
        if *problem.ring.order() == Order::GREVLEX {
            let basis = direct.finish(problem.dropped)?;
            return Ok(direct.into_image(basis));
        }
        let graded = Run::new(problem, &Order::GREVLEX, prime, method)?;
        turns::first_to_finish(problem, direct, graded)
    }

    /// Computes the basis by conversion alone, which on small problems never gets its turn.
    #[cfg(test)]
    pub fn by_conversion(problem: &Problem, prime: u32) -> Result<Self> {
        let graded = Run::new(problem, &Order::GREVLEX, prime, Method::Certain)?;
        conversion::Conversion::Starting(graded).finish(problem)
    }

    /// Returns the coefficients of the basis modulo eight more primes, if the recorded computation
    /// holds for them all.
    pub fn replay(
        &self,
        problem: &Problem,
        primes: Residues,
        stage: &str,
    ) -> Result<Option<Vec<Vec<u32>>>> {
        let budget = problem.ring.budget();
        let mut coefficients = residues(problem, &primes)?;
        if !self
            .trace
            .replay(&mut coefficients, primes, budget, stage)?
        {
            return Ok(None);
        }
        if let Some(walk) = &self.walk
            && !walk.replay(&mut coefficients, primes, budget)?
        {
            return Ok(None);
        }
        let take = |row: &Row| core::mem::take(&mut coefficients[row.source]);
        Ok(Some(self.basis.iter().map(take).collect()))
    }

    /// Returns the basis in a ring over the prime's field.
    pub fn residue_polynomials(&self, ring: &Ring) -> Result<Vec<Polynomial>> {
        self.polynomials(ring, &mut |element, place| {
            Scalar::residue(self.trace.coefficients[self.basis[element].source][place])
        })
    }

    /// Returns the basis with other coefficients. `coefficient` is given the number of an element
    /// and the place of a term in it.
    pub fn polynomials(
        &self,
        ring: &Ring,
        coefficient: &mut dyn FnMut(usize, usize) -> Scalar,
    ) -> Result<Vec<Polynomial>> {
        let term_count: usize = self.basis.iter().map(|row| row.places.len()).sum();
        make_room(term_count.saturating_mul(ROOM_FOR_A_TERM));
        let mut basis = Vec::new();
        let mut bytes = 0;
        // The elements share most of their monomials, and a copy costs less than unpacking.
        let mut places = vec![u32::MAX; self.table.len()];
        let mut unpacked = Vec::new();
        for (element, row) in self.basis.iter().enumerate() {
            let mut terms = Vec::with_capacity(row.places.len());
            for (place, &monomial) in row.places.iter().enumerate() {
                let coefficient = coefficient(element, place);
                if !coefficient.is_zero() {
                    bytes += bytes_of_term(ring, &coefficient);
                    let known = &mut places[monomial as usize];
                    if *known == u32::MAX {
                        *known = unpacked.len() as u32;
                        unpacked.push(self.table.monomial(monomial)?);
                    }
                    terms.push(Term {
                        coefficient,
                        monomial: unpacked[*known as usize].clone(),
                    });
                }
            }
            check_memory(bytes)?;
            ring.budget().spend(terms.len() * (16 + ring.arity()))?;
            basis.push(Polynomial::from_sorted(ring, terms));
        }
        Ok(basis)
    }
}

/// Estimates the memory of a term together with its text, which is copied on its way to the page.
fn bytes_of_term(ring: &Ring, coefficient: &Scalar) -> usize {
    const TEXT_OF_A_MONOMIAL: usize = 60;
    const BYTES_FOR_A_BIT: usize = 3;
    let exponents = size_of::<u32>() * ring.arity();
    size_of::<Term>() + exponents + TEXT_OF_A_MONOMIAL + BYTES_FOR_A_BIT * coefficient.bits()
}
