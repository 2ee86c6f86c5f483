//! Proving theorems of geometry, by Gröbner bases and by Wu's method (CLO 6.4, 6.5).

mod conditions;
#[cfg(test)]
mod tests;
mod wu;

pub use wu::{Wu, WuStep, wu};

use crate::groebner::{Fibre, Point};
use crate::{Error, Ideal, Order, Polynomial, Result, Ring, Weigh};
use alloc::vec::Vec;

/// Where the equations have a solution at a random point, this much is spent to prove that they
/// have one generically.
const WORK_TO_CONFIRM: u64 = 30_000_000;

/// This is the sense in which a conclusion follows from the hypotheses.
pub enum Proof {
    /// The conclusion vanishes wherever the hypotheses do.
    Strict,
    /// The conclusion vanishes with the hypotheses wherever none of these polynomials in the
    /// parameters does.
    Generic(Vec<Polynomial>),
    /// The conclusion does not follow, even generically.
    Unproved,
}

/// This is what can be said of a theorem with several conclusions.
pub struct Verdict {
    /// This is the weakest of the proofs of the conclusions, with all of their conditions.
    pub proof: Proof,
    /// The hypotheses have no solution, or none for generic parameters.
    pub is_vacuous: bool,
}

impl Weigh for Verdict {
    fn bytes(&self) -> usize {
        match &self.proof {
            Proof::Generic(conditions) => conditions.bytes(),
            Proof::Strict | Proof::Unproved => size_of::<Self>(),
        }
    }
}

/// Decides whether all the conclusions follow from the hypotheses.
pub fn judge(
    hypotheses: &Ideal,
    conclusions: &[Polynomial],
    parameters: &[usize],
) -> Result<Verdict> {
    // One figure, at a random point of the parameters, serves all the conclusions.
    let generic = over_parameters(hypotheses, parameters)?;
    let point = match parameters {
        [] => None,
        _ => Point::of_parameters(generic.ring().field())?,
    };
    let figure = |point| Fibre::new(generic.ring(), generic.generators(), point);
    let figure = point.as_ref().map(figure).transpose()?;
    let mut proof = Proof::Strict;
    for conclusion in conclusions {
        let own = prove(hypotheses, conclusion, parameters, figure.as_ref())?;
        proof = match (proof, own) {
            (Proof::Unproved, _) | (_, Proof::Unproved) => Proof::Unproved,
            (Proof::Strict, other) | (other, Proof::Strict) => other,
            (Proof::Generic(mut conditions), Proof::Generic(mut more)) => {
                more.retain(|f| !conditions.contains(f));
                conditions.append(&mut more);
                Proof::Generic(conditions)
            }
        };
    }
    let is_proved = !matches!(proof, Proof::Unproved);
    let is_vacuous = is_proved && !is_solvable(&over_parameters(hypotheses, parameters)?)?;
    Ok(Verdict { proof, is_vacuous })
}

/// Returns the ideal over the rational functions of the parameters.
pub fn over_parameters(ideal: &Ideal, parameters: &[usize]) -> Result<Ideal> {
    let ring = ideal.ring();
    if parameters.is_empty() {
        return Ok(ideal.clone());
    }
    if !ring.field().is_prime_field() {
        return Err(Error::unsupported(
            "A generic proof needs QQ or GF(p), with the parameters among the ring's variables.",
        ));
    }
    let names = |variables: &[usize]| variables.iter().map(|&x| ring.names()[x].clone()).collect();
    ideal.to_ring(&Ring::new(
        ring.field().functions(names(parameters)),
        names(&ring.others(parameters)),
        Order::GREVLEX,
    ))
}

/// Tells whether the equations have a solution. Over parameters, one point usually proves a yes.
fn is_solvable(ideal: &Ideal) -> Result<bool> {
    let ring = ideal.ring();
    if let Some(point) = Point::of_parameters(ring.field())? {
        let fibre = Fibre::new(ring, ideal.generators(), &point)?;
        if fibre.is_regular()? {
            return Ok(true);
        }
        // A smaller field has too many special points for one of them to be believed.
        if ring.field().characteristic() == 0 && !fibre.is_empty()? {
            let is_unit = ring.budget().within(WORK_TO_CONFIRM, || ideal.is_unit())?;
            if is_unit.is_none() {
                ring.budget().mark_unproved();
            }
            return Ok(is_unit != Some(true));
        }
    }
    Ok(!ideal.is_unit()?)
}

/// Proves that the conclusion follows for generic parameters, if it does, and returns what the
/// proof assumed to be non-zero.
fn prove_generically(
    hypotheses: &Ideal,
    conclusion: &Polynomial,
    parameters: &[usize],
    figure: Option<&Fibre>,
) -> Result<Option<Vec<Polynomial>>> {
    let generic = over_parameters(hypotheses, parameters)?;
    let ring = generic.ring();
    let wanted = conclusion.to_ring(ring)?;
    // The conclusion is usually in the ideal itself, which is cheaper to show than for the radical.
    let (is_member, assumed) = ring.field().with_own_assumptions(|| {
        let Some(fibre) = figure else {
            return Ok(false);
        };
        Ok::<_, Error>(fibre.seems_to_contain(&wanted)? && generic.contains(&wanted)?)
    });
    if is_member? {
        return Ok(Some(assumed));
    }
    let counterexamples = over_parameters(&hypotheses.inverting(conclusion)?, parameters)?;
    if is_solvable(&counterexamples)? {
        return Ok(None);
    }
    Ok(Some(counterexamples.ring().field().take_assumptions()))
}

/// Decides whether one conclusion follows strictly or generically, and finds the conditions (CLO
/// 6.4).
fn prove(
    hypotheses: &Ideal,
    conclusion: &Polynomial,
    parameters: &[usize],
    figure: Option<&Fibre>,
) -> Result<Proof> {
    let counterexamples = hypotheses.inverting(conclusion)?;
    if parameters.is_empty() {
        let follows = counterexamples.is_unit()?;
        return Ok(if follows {
            Proof::Strict
        } else {
            Proof::Unproved
        });
    }
    let Some(assumed) = prove_generically(hypotheses, conclusion, parameters, figure)? else {
        return Ok(Proof::Unproved);
    };
    let conditions =
        conditions::sufficient(hypotheses.ring(), &counterexamples, &assumed, parameters)?;
    Ok(if conditions.is_empty() {
        Proof::Strict
    } else {
        Proof::Generic(conditions)
    })
}
