//! The route by way of the grevlex basis.

use super::Image;
use super::run::{Run, reduced_basis};
use crate::groebner::Problem;
use crate::groebner::f4::{F4, Row};
use crate::groebner::fglm::{Staircase, Walk};
use crate::{HilbertSeries, Result, Ring, order::Tiebreak, sort::sort_by_key};
use alloc::vec::Vec;
use staircase_lanes::LANES;

/// FGLM starts in the first turn that it would overrun at most this many times.
const FGLM_OVERRUN: u64 = 4;

/// This is the stage that a conversion has reached.
pub(super) enum Conversion {
    /// The grevlex basis is being computed.
    Starting(Run),
    /// The grevlex basis is known and its quotient is finite. FGLM has yet to start.
    Finite(Run, Staircase),
    /// A basis of the homogenized ideal is being computed in the wanted order.
    Driven(Run),
    Done(Image),
}

impl Conversion {
    pub fn bytes(&self) -> usize {
        match self {
            Self::Starting(run) | Self::Finite(run, _) | Self::Driven(run) => run.bytes(),
            Self::Done(_) => 0,
        }
    }

    /// Goes on until it is done, or until some stage needs more than `turn` operations.
    pub fn advance(self, problem: &Problem, turn: u64) -> Result<Self> {
        let budget = problem.ring.budget();
        match self {
            Self::Starting(mut run) => match budget.within(turn, || run.finish(&[]))? {
                Some(basis) => Self::after_grevlex(problem, run, basis)?.advance(problem, turn),
                None => Ok(Self::Starting(run)),
            },
            // The cost of FGLM is known beforehand, so it waits for a turn that is worth it and is
            // never cut short.
            Self::Finite(run, staircase) if turn < staircase.work() / FGLM_OVERRUN => {
                Ok(Self::Finite(run, staircase))
            }
            Self::Finite(Run { mut f4, mut trace }, staircase) => {
                let (walk, table, basis) = Walk::new(problem, &staircase, &mut f4, &mut trace)?;
                Ok(Self::Done(Image {
                    table,
                    basis,
                    trace,
                    walk: Some(walk),
                }))
            }
            Self::Driven(mut run) => {
                match budget.within(turn, || finish_driven(problem, &mut run))? {
                    Some((f4, basis)) => Ok(Self::Done(Run { f4, ..run }.into_image(basis))),
                    None => Ok(Self::Driven(run)),
                }
            }
            Self::Done(_) => Ok(self),
        }
    }

    /// Goes on without interruption.
    pub fn finish(mut self, problem: &Problem) -> Result<Image> {
        loop {
            self = self.advance(problem, u64::MAX)?;
            if let Self::Done(image) = self {
                return Ok(image);
            }
        }
    }

    /// Chooses the stage that follows a finished run under grevlex.
    fn after_grevlex(problem: &Problem, mut run: Run, basis: Vec<Row>) -> Result<Self> {
        let lanes = if run.trace.is_recorded() { LANES } else { 1 };
        let budget = problem.ring.budget();
        match Staircase::new(&mut run.f4, &problem.variables(), lanes, budget)? {
            Some(staircase) => Ok(Self::Finite(run, staircase)),
            None => {
                let f4 = homogenized(&run.f4, basis, problem.ring)?;
                Ok(Self::Driven(Run { f4, ..run }))
            }
        }
    }
}

/// Completes the homogeneous basis, and returns the reduced affine one with the run that holds its
/// monomials.
fn finish_driven(problem: &Problem, run: &mut Run) -> Result<(F4, Vec<Row>)> {
    run.f4.complete(&mut run.trace)?;
    let mut affine = dehomogenized(&run.f4, problem.ring)?;
    let basis = reduced_basis(&mut affine, &mut run.trace, problem.dropped)?;
    Ok((affine, basis))
}

/// Starts F4 in the ring's order on the homogenization of an ideal. The homogenized grevlex basis
/// generates that (CLO 8.4), and its leading monomials give the Hilbert series.
fn homogenized(affine: &F4, basis: Vec<Row>, ring: &Ring) -> Result<F4> {
    let arity = ring.arity();
    let mut order = ring.order().clone();
    // Monomials of one degree must compare as they do without the new, last variable.
    if order.tiebreak == Tiebreak::Grlex {
        order.weights.push((0..arity).map(|x| (x, 1)).collect());
    }
    let mut f4 = F4::new(&order, arity + 1, ring.budget());
    let leading = affine.leading_monomials()?;
    f4.series = Some(HilbertSeries::new(leading, arity + 1, ring.budget())?);
    for mut row in basis {
        let degree = affine.table.degree(row.places[0]);
        for place in &mut row.places {
            let mut exponents = affine.table.exponents(*place);
            exponents.push(degree - affine.table.degree(*place));
            *place = f4.table.intern(&exponents)?;
        }
        f4.add_generator(row);
    }
    Ok(f4)
}

/// Sets the last variable to 1 in a homogeneous Gröbner basis, which gives a Gröbner basis of the
/// affine ideal.
fn dehomogenized(homogeneous: &F4, ring: &Ring) -> Result<F4> {
    let mut f4 = F4::new(ring.order(), ring.arity(), ring.budget());
    let mut elements: Vec<&Row> = homogeneous.elements().collect();
    sort_by_key(&mut elements, |row| homogeneous.table.degree(row.places[0]));
    for element in elements {
        let mut row = element.clone();
        for place in &mut row.places {
            let exponents = homogeneous.table.exponents(*place);
            *place = f4.table.intern(&exponents[..ring.arity()])?;
        }
        f4.adopt(row);
    }
    Ok(f4)
}
