//! Buchberger's algorithm in exact arithmetic, made fast: monomials are numbered as in F4, and
//! coefficients have no fractions.
//!
//! Over parameters, each element is a combination of earlier ones divided by its content. So it
//! lies in the ideal at every value of the parameters where no content vanishes. If no leading
//! coefficient of the final basis vanishes either, the divisions that show it to be a Gröbner basis
//! of the generators hold there too. Only those two kinds of polynomial are assumed to be non-zero.

mod coefficient;
mod division;
mod guide;
mod membership;
mod run;
mod sum;

use super::point::{Fibre, Point};
use crate::{Polynomial, Result, Ring};
use alloc::vec::Vec;
pub(crate) use division::{Divisors, Packed, Wanted};
use guide::Guide;
pub(crate) use membership::Membership;
use run::{Run, Task};
pub(crate) use sum::Sum;

/// F4 is the better method once the work for each monomial that was met passes this.
const WORK_FOR_A_MONOMIAL: u64 = 2200;
/// It is better much sooner if the monomials are reduced again and again.
const WORK_FOR_A_FREQUENT_MONOMIAL: u64 = 700;
/// That is so once they have been reduced this many times each, on average.
const FREQUENT_USE: u64 = 2;

/// Returns the reduced basis of generators that are not zero.
pub(super) fn reduced_basis(ring: &Ring, generators: &[Polynomial]) -> Result<Vec<Polynomial>> {
    let basis = match Point::of_parameters(ring.field())? {
        Some(point) if generators.len() > 1 => guided(ring, generators, &point)?,
        _ => unguided(ring, generators)?,
    };
    monic(&basis)
}

/// Returns the reduced basis over QQ or GF(p), unless F4 proves to be the better method. The first
/// `trial` operations are spent in any case.
///
/// F4 pays much for each monomial that it meets, and little for each use of one. So it is the better
/// once the same monomials are used over and over, or once their coefficients have grown long.
pub(super) fn while_sparse(
    ring: &Ring,
    generators: &[Polynomial],
    trial: u64,
) -> Result<Option<Vec<Polynomial>>> {
    let start = ring.budget().spent();
    let mut run = Run::new(ring, generators)?;
    while run.advance()? {
        let monomials = run.sum.table.len() as u64;
        let rate = if run.steps > FREQUENT_USE * monomials {
            WORK_FOR_A_FREQUENT_MONOMIAL
        } else {
            WORK_FOR_A_MONOMIAL
        };
        if ring.budget().spent() - start > trial.max(rate * monomials) {
            return Ok(None);
        }
    }
    monic(&run.finish()?).map(Some)
}

fn monic(basis: &[Polynomial]) -> Result<Vec<Polynomial>> {
    basis.iter().map(Polynomial::monic).collect()
}

fn unguided(ring: &Ring, generators: &[Polynomial]) -> Result<Vec<Polynomial>> {
    let mut run = Run::new(ring, generators)?;
    while run.advance()? {}
    run.finish()
}

fn guided(ring: &Ring, generators: &[Polynomial], point: &Point) -> Result<Vec<Polynomial>> {
    let mut run = Run::new(ring, generators)?;
    Guide::new(point).lead(&mut run)?;
    let members = run.finish()?;
    if members.iter().any(Polynomial::is_constant)
        || Fibre::new(ring, generators, point)?.shows_complete(&members)?
        || is_basis_for(ring, &members, generators)?
    {
        return Ok(members);
    }
    unguided(ring, &[&members, generators].concat())
}

/// Tells whether the candidate is a Gröbner basis whose ideal holds the generators. Its leading
/// monomials must be minimal.
pub(super) fn is_basis_for(
    ring: &Ring,
    candidate: &[Polynomial],
    generators: &[Polynomial],
) -> Result<bool> {
    let mut run = Run::new(ring, candidate)?;
    while let Some(element) = run.waiting.pop() {
        run.insert(element, 0)?;
    }
    for f in generators {
        run.waiting.push(Packed::new(f, &mut run.sum.table)?);
    }
    loop {
        // Nothing is added, so the order of the tasks does not matter.
        let task = match (run.waiting.len(), run.basis.pairs.len()) {
            (0, 0) => return Ok(true),
            (0, pairs) => Task::Pair(pairs - 1),
            (waiting, _) => Task::Generator(waiting - 1),
        };
        if !run.reduce(task, Wanted::LeadingTerm)?.0.is_zero() {
            return Ok(false);
        }
    }
}

/// Tells whether a Gröbner basis divides f without a remainder.
pub(crate) fn reduces_to_zero(f: &Polynomial, basis: &[Polynomial]) -> Result<bool> {
    let field = f.field();
    let mut sum = Sum::new(f.ring());
    let mut divisors = Divisors::new(field);
    for g in basis {
        let divisor = Packed::new(g, &mut sum.table)?;
        divisors.push(divisor, &sum.table);
    }
    let dividend = field.without_assumptions(|| Packed::new(f, &mut sum.table))?;
    sum.start(&dividend);
    Ok(divisors
        .reduce(&mut sum, Wanted::LeadingTerm)?
        .polynomial
        .is_zero())
}
