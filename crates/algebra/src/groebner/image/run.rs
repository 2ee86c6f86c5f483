//! A run of F4 on the generators of a problem.

use super::Image;
use crate::groebner::Problem;
use crate::groebner::f4::{F4, Method, Row, Trace, depth};
use crate::{Order, Result, Term, modular};
use alloc::vec::Vec;
use staircase_lanes::{LANES, Residues};

/// These are the two halves of a run: `f4` knows the monomials, and `trace` the coefficients.
pub(super) struct Run {
    pub f4: F4,
    pub trace: Trace,
}

impl Run {
    /// Starts a run under any order, which need not be the problem's.
    pub fn new(problem: &Problem, order: &Order, prime: u32, method: Method) -> Result<Self> {
        let mut f4 = F4::new(order, problem.ring.arity(), problem.ring.budget());
        for (source, f) in problem.generators.iter().enumerate() {
            let intern = |term: &Term| f4.table.intern(term.monomial.exponents());
            let places = f.terms().iter().map(intern).collect::<Result<_>>()?;
            f4.add_generator(Row { places, source });
        }
        let trace = Trace::new(prime, residues(problem, &[prime; LANES])?, method);
        Ok(Self { f4, trace })
    }

    pub fn bytes(&self) -> usize {
        self.trace.bytes + self.f4.table.bytes()
    }

    /// Runs to the end, and returns [`reduced_basis`]. If the budget stops it, another call goes on
    /// from there.
    pub fn finish(&mut self, dropped: &[usize]) -> Result<Vec<Row>> {
        self.f4.complete(&mut self.trace)?;
        reduced_basis(&mut self.f4, &mut self.trace, dropped)
    }

    /// Keeps the basis that [`Run::finish`] returned, with its monomials and coefficients.
    pub fn into_image(self, basis: Vec<Row>) -> Image {
        Image {
            table: self.f4.table,
            basis,
            trace: self.trace,
            walk: None,
        }
    }
}

/// Returns the elements of the reduced basis that lack the dropped variables, which the order must
/// eliminate.
pub(super) fn reduced_basis(f4: &mut F4, trace: &mut Trace, dropped: &[usize]) -> Result<Vec<Row>> {
    let mut corners = f4.corners();
    corners.retain(|&corner| {
        let exponents = f4.table.exponents(corner);
        dropped.iter().all(|&x| exponents[x] == 0)
    });
    f4.rewrite(&corners, trace)
}

/// Returns the coefficients of each generator modulo the primes: one value if the lanes share a
/// prime, and else one for each lane.
pub(super) fn residues(problem: &Problem, primes: &Residues) -> Result<Vec<Vec<u32>>> {
    let budget = problem.ring.budget();
    let distinct = &primes[..depth(primes)];
    let mut all = Vec::new();
    for f in problem.generators {
        let mut values = Vec::new();
        for Term { coefficient, .. } in f.terms() {
            budget.spend(LANES * (8 + coefficient.bits() / 32))?;
            match coefficient.as_rational() {
                Some(q) => values.extend(distinct.iter().map(|&p| modular::residue(q.numer(), p))),
                None => values.extend(coefficient.as_residue()),
            }
        }
        all.push(values);
    }
    Ok(all)
}
