//! Bases over parameters and number fields. Three ways take turns, because any may be quicker by
//! any factor.

use super::attempt::{Attempt, TEXTBOOK_WORK, exact_basis, exactly};
use super::normal_forms::NormalForms;
use super::{Problem, exact, prime_field};
use crate::decomposition::generic::minimal_in_block;
use crate::ideal::kernel;
use crate::turns::{Method, take_turns};
use crate::{Error, Ideal, Monomial, Order, Polynomial, Result, Ring};
use alloc::{vec, vec::Vec};

/// The exact engine may spend this much to replace a probable basis.
const PROOF_WORK: u64 = 8_000_000;
/// The exact engine's first turn is this much work.
const FIRST_TURN: u64 = 5 * TEXTBOOK_WORK;
/// The conversion's turns are this many times as long as the exact engine's.
const CONVERSION_SHARE: u64 = 2;
/// Over a number field F4 usually wins, so its turns are longer still. Over parameters it seldom
/// does, since it also finds the bases for their special values.
const FLATTENING_SHARE: u64 = 32;

pub(super) fn basis(problem: &Problem, certify: bool) -> Result<Vec<Polynomial>> {
    let field = problem.ring.field();
    let (first, caveats) = field.record(|| first_to_finish(problem, certify));
    let first = first?;
    let proof_work = if certify { u64::MAX } else { PROOF_WORK };
    if caveats.is_probable()
        && let Some(proved) = exactly(problem, proof_work)?
    {
        return Ok(proved);
    }
    field.replay(&caveats);
    Ok(first)
}

fn first_to_finish(problem: &Problem, certify: bool) -> Result<Vec<Polynomial>> {
    let field = problem.ring.field();
    let flattening_share = if field.has_parameters() {
        1
    } else {
        FLATTENING_SHARE
    };
    let exact = || exact_basis(problem);
    // With infinitely many solutions this way drops out, as one does that passes a limit. Its error
    // is seen only if the other ways have passed theirs.
    let convert = || converted(problem)?.ok_or_else(|| Error::limit("This basis is too large."));
    let flatten = || flattened(problem, certify);
    let mut ways: Vec<Method<_>> = vec![(FIRST_TURN, &exact)];
    if problem.may_suit_fglm() {
        ways.push((CONVERSION_SHARE * FIRST_TURN, &convert));
    }
    if problem.generators.len() > 1 {
        ways.push((flattening_share * FIRST_TURN, &flatten));
    }
    take_turns(field, ways)
}

/// Converts the grevlex basis by FGLM in exact arithmetic, unless the solutions are infinitely
/// many.
pub(super) fn converted(problem: &Problem) -> Attempt {
    let variables = problem.variables();
    let graded = problem
        .ring
        .restricted(&variables)
        .with_order(Order::GREVLEX);
    let ideal = Ideal::new(&graded, graded.import_all(problem.generators)?);
    if ideal.dimension()? > Some(0) {
        return Ok(None);
    }
    let standard = ideal.standard_monomials()?;
    let mut forms = NormalForms::new(&graded, ideal.basis()?);
    let kept: Vec<usize> = variables
        .into_iter()
        .filter(|x| !problem.dropped.contains(x))
        .collect();
    let target = problem.ring.restricted(&kept);
    let mut coordinates = |monomial: &Monomial| {
        let form = forms.of_monomial(target.monomial(monomial.clone()).to_ring(&graded)?.lm())?;
        graded.budget().spend(16 * standard.len())?;
        Ok(standard
            .iter()
            .map(|monomial| form.coefficient(monomial))
            .collect())
    };
    problem
        .ring
        .import_all(&kernel(&target, &mut coordinates, &mut |_, _| Ok(()))?)
        .map(Some)
}

/// Computes over the prime field, with the field's generators as the last variables of a product
/// order.
///
/// With the minimal polynomial added, the other elements of that basis are the reduced basis over a
/// number field. Over parameters they are a basis wherever the leading coefficients of the minimal
/// ones do not vanish (Kalkbrener).
pub(super) fn flattened(problem: &Problem, certify: bool) -> Result<Vec<Polynomial>> {
    let ring = problem.ring;
    let field = problem.ring.field();
    let variables: Vec<usize> = (0..ring.arity()).collect();
    let order = Order::GREVLEX.after_order(ring.order(), &variables);
    let flat = Ring::new(
        field.prime_field(),
        [ring.names(), field.names()].concat(),
        order,
    );
    let mut generators = problem
        .generators
        .iter()
        .map(|f| f.primitive()?.flatten()?.to_ring(&flat))
        .collect::<Result<Vec<_>>>()?;
    if let Some(minimal) = field.minimal_polynomial() {
        generators.push(minimal.to_ring(&flat)?);
        let system = Problem {
            ring: &flat,
            generators: &generators,
            dropped: problem.dropped,
        };
        let mut basis = ring.import_all(&prime_field::basis(&system, certify)?)?;
        basis.retain(|f| !f.is_zero());
        return Ok(basis);
    }
    // The elements that are dropped have conditions on the parameters too.
    let system = Problem {
        ring: &flat,
        generators: &generators,
        dropped: &[],
    };
    let whole = prime_field::basis(&system, certify)?;
    let mut kept = Vec::new();
    for (f, ..) in minimal_in_block(&whole, &variables)? {
        let f = f.to_ring(ring)?;
        field.assume_nonzero(f.lc());
        if problem.keeps(&f) {
            kept.push(f);
        }
    }
    exact::interreduced(kept)
}
