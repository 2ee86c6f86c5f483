//! Bases over parameters and number fields. Three ways take turns, because any may be quicker by
//! any factor.

use super::normal_forms::NormalForms;
use super::route::{self, TEXTBOOK_WORK, attempt, exactly, unless_too_large};
use super::{Problem, exact};
use crate::decomposition::generic::minimal_in_block;
use crate::ideal::kernel;
use crate::{Ideal, Monomial, Order, Polynomial, Result, Ring};
use alloc::vec::Vec;

/// The exact engine may spend this much to replace a probable basis.
const PROOF_WORK: u64 = 8_000_000;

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
    let mut may_convert = *problem.ring.order() != Order::GREVLEX
        && problem.generators.len() >= problem.variables().len();
    let mut may_flatten = problem.generators.len() > 1;
    let mut turn = 5 * TEXTBOOK_WORK;
    loop {
        if let Some(basis) = exactly(
            problem,
            if may_convert || may_flatten {
                turn
            } else {
                u64::MAX
            },
        )? {
            return Ok(basis);
        }
        let take_turn =
            |may: &mut bool, share: u64, way: &dyn Fn() -> Result<Option<Vec<Polynomial>>>| {
                if *may {
                    attempt(problem.ring, turn.saturating_mul(share), &mut || {
                        unless_too_large(way()).inspect(|basis| *may = basis.is_some())
                    })
                } else {
                    Ok(None)
                }
            };
        if let Some(basis) = take_turn(&mut may_convert, 2, &|| converted(problem))? {
            return Ok(basis);
        }
        // A counted operation of F4 takes far less time than one in these fields.
        if let Some(basis) = take_turn(&mut may_flatten, 32, &|| {
            flattened(problem, certify).map(Some)
        })? {
            return Ok(basis);
        }
        turn = turn.saturating_mul(4);
    }
}

/// Converts the grevlex basis by FGLM in exact arithmetic, unless the solutions are infinitely
/// many.
pub(super) fn converted(problem: &Problem) -> Result<Option<Vec<Polynomial>>> {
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
    let mut forms = NormalForms::new(&graded, ideal.basis()?)?;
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
        let mut basis =
            ring.import_all(&route::solve(&flat, &generators, problem.dropped, certify)?)?;
        basis.retain(|f| !f.is_zero());
        return Ok(basis);
    }
    // The elements that are dropped have conditions on the parameters too.
    let whole = route::solve(&flat, &generators, &[], certify)?;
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
