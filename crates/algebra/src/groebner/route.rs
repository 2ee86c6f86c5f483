//! Which algorithm serves which request. Every operation on ideals comes through here.
//!
//! Allowances are in word operations and not in time, so that a result is proved on every machine or on none.

use super::normal_forms::NormalForms;
use super::{Problem, certificate, exact, f4::Method, image::Image, lifting};
use crate::ideal::kernel;
use crate::{Error, Ideal, Monomial, Order, Polynomial, Result, Ring};
use alloc::vec::Vec;

/// What the exact engine may spend before anything else is tried: a few milliseconds.
const TEXTBOOK_WORK: u64 = 200_000;
/// A basis that is lifted with less work than this is small, and a proof of it is attempted.
const SMALL_WORK: u64 = 4_000_000;
/// Generators with so few terms in all look like an exercise, and count as small for fifty times longer.
const FEW_TERMS: usize = 24;
/// What each way of proving it may spend.
const PROOF_WORK: u64 = 30_000_000;
/// What the exact engine may spend where the matrices are too large, as they are for long chains of short reductions.
const LAST_RESORT_WORK: u64 = 500_000_000;

/// The reduced basis in the ring's order: monic, descending by leading monomial.
pub(crate) fn reduced_basis(ring: &Ring, generators: &[Polynomial]) -> Result<Vec<Polynomial>> {
    solve(ring, generators, &[], false)
}

/// The same, with nothing left to chance.
pub(crate) fn certified_basis(ring: &Ring, generators: &[Polynomial]) -> Result<Vec<Polynomial>> {
    solve(ring, generators, &[], true)
}

/// The reduced basis, in the ring's order, of the polynomials of the ideal that lack the given variables.
pub(crate) fn eliminate(ring: &Ring, generators: &[Polynomial], variables: &[usize]) -> Result<Vec<Polynomial>> {
    let eliminating = ring.with_order(Order::GREVLEX.eliminating(variables));
    let kept = ring.import_all(&solve(&eliminating, &eliminating.import_all(generators)?, variables, false)?)?;
    if *ring.order() == Order::GREVLEX { Ok(kept) } else { reduced_basis(ring, &kept) }
}

fn solve(ring: &Ring, generators: &[Polynomial], dropped: &[usize], certify: bool) -> Result<Vec<Polynomial>> {
    let generators: Vec<Polynomial> = generators.iter().filter(|f| !f.is_zero()).cloned().collect();
    let problem = &Problem { ring, generators: &generators, dropped };
    if generators.iter().all(|f| f.len() == 1) {
        return of_monomials(problem);
    }
    if !ring.field().is_prime_field() {
        return over_extension(problem);
    }
    // One polynomial is its own basis, however large.
    if let Some(basis) = exactly(problem, if generators.len() < 2 { u64::MAX } else { TEXTBOOK_WORK })? {
        return Ok(basis);
    }
    let outcome = match ring.field().characteristic() {
        0 if certify => proved(problem),
        0 => over_rationals(problem),
        p => over_finite_field(problem, p, if certify { Method::Certain } else { Method::Random(problem.hash()) }),
    };
    match outcome {
        Err(limit @ Error::Limit(_)) => exactly(problem, LAST_RESORT_WORK)?.ok_or(limit),
        other => other,
    }
}

fn of_monomials(&Problem { ring, generators, dropped }: &Problem) -> Result<Vec<Polynomial>> {
    generators.iter().for_each(|f| ring.field().assume_nonzero(f.lc()));
    let kept = generators.iter().filter(|f| !dropped.iter().any(|&x| f.uses(x))).map(|f| f.lm().clone());
    let minimal = crate::hilbert::minimal_generators(kept.collect(), ring.budget())?;
    let mut basis: Vec<Polynomial> = minimal.into_iter().map(|monomial| ring.monomial(monomial)).collect();
    super::sort_descending(&mut basis);
    Ok(basis)
}

/// By the exact engine, if so much work is enough.
fn exactly(problem: &Problem, work: u64) -> Result<Option<Vec<Polynomial>>> {
    attempt(problem.ring, work, &mut || {
        let mut basis = exact::reduced_basis(problem.ring, problem.generators)?;
        basis.retain(|f| !problem.dropped.iter().any(|&x| f.uses(x)));
        Ok(Some(basis))
    })
}

/// Work that leaves its assumptions on parameters only if it comes to a result.
fn attempt(
    ring: &Ring,
    work: u64,
    compute: &mut dyn FnMut() -> Result<Option<Vec<Polynomial>>>,
) -> Result<Option<Vec<Polynomial>>> {
    let field = ring.field();
    let (outcome, assumed) =
        field.without_assumptions(|| (ring.budget().within(work, compute), field.take_assumptions()));
    Ok(outcome?.flatten().inspect(|_| field.assume_all(&assumed)))
}

pub(super) fn over_finite_field(problem: &Problem, p: u32, method: Method) -> Result<Vec<Polynomial>> {
    let image = Image::new(problem, p, method)?;
    if image.tape.is_probable {
        problem.ring.budget().mark_unproved();
    }
    image.residue_polynomials(problem.ring)
}

fn over_rationals(problem: &Problem) -> Result<Vec<Polynomial>> {
    let (budget, start) = (problem.ring.budget(), problem.ring.budget().spent());
    let candidate = lifting::basis(problem)?;
    let (cost, terms) = (budget.spent() - start, problem.generators.iter().map(Polynomial::len).sum::<usize>());
    let is_small = cost < if terms <= FEW_TERMS { 50 * SMALL_WORK } else { SMALL_WORK };
    // A proof is of no use to a result that already rests on a guess.
    if is_small
        && budget.unproved_steps() == 0
        && let Some(basis) = unless_too_large(quickly_proved(problem))?
    {
        return Ok(basis);
    }
    budget.mark_unproved();
    Ok(candidate)
}

fn quickly_proved(problem: &Problem) -> Result<Option<Vec<Polynomial>>> {
    for work in [PROOF_WORK / 32, PROOF_WORK] {
        if let Some(basis) = attempt(problem.ring, work, &mut || certificate::basis(problem))? {
            return Ok(Some(basis));
        }
        if let Some(basis) = exactly(problem, work)? {
            return Ok(Some(basis));
        }
    }
    Ok(None)
}

fn unless_too_large(outcome: Result<Option<Vec<Polynomial>>>) -> Result<Option<Vec<Polynomial>>> {
    if let Err(Error::Limit(_)) = outcome { Ok(None) } else { outcome }
}

fn proved(problem: &Problem) -> Result<Vec<Polynomial>> {
    if let Some(basis) = exactly(problem, PROOF_WORK / 8)? {
        return Ok(basis);
    }
    match certificate::basis(problem)? {
        Some(basis) => Ok(basis),
        None => exact::reduced_basis(problem.ring, problem.generators),
    }
}

/// Over parameters or a number field, the exact engine in the ring's order takes turns with grevlex and FGLM.
fn over_extension(problem: &Problem) -> Result<Vec<Polynomial>> {
    let mut may_be_finite =
        *problem.ring.order() != Order::GREVLEX && problem.generators.len() >= problem.variables().len();
    let mut turn = 10 * TEXTBOOK_WORK;
    loop {
        if let Some(basis) = exactly(problem, if may_be_finite { turn } else { u64::MAX })? {
            return Ok(basis);
        }
        let mut convert = || {
            let basis = unless_too_large(converted(problem))?;
            may_be_finite = basis.is_some();
            Ok(basis)
        };
        if let Some(basis) = attempt(problem.ring, 2 * turn, &mut convert)? {
            return Ok(basis);
        }
        turn = turn.saturating_mul(4);
    }
}

/// By FGLM in exact arithmetic; None where the solutions are infinitely many.
pub(super) fn converted(problem: &Problem) -> Result<Option<Vec<Polynomial>>> {
    let variables = problem.variables();
    let graded = problem.ring.restricted(&variables).with_order(Order::GREVLEX);
    let ideal = Ideal::new(&graded, graded.import_all(problem.generators)?);
    if ideal.dimension()? > Some(0) {
        return Ok(None);
    }
    let (standard, mut forms) = (ideal.standard_monomials()?, NormalForms::new(&graded, ideal.basis()?)?);
    let kept: Vec<usize> = variables.into_iter().filter(|x| !problem.dropped.contains(x)).collect();
    let target = problem.ring.restricted(&kept);
    let mut coordinates = |monomial: &Monomial| {
        let form = forms.of_monomial(target.monomial(monomial.clone()).to_ring(&graded)?.lm())?;
        graded.budget().spend(16 * standard.len())?;
        Ok(standard.iter().map(|monomial| form.coefficient(monomial)).collect())
    };
    problem.ring.import_all(&kernel(&target, &mut coordinates, &mut |_, _| Ok(()))?).map(Some)
}
