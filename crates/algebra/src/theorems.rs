//! Proving theorems of geometry, by Gröbner bases and by Wu's method (CLO 6.4, 6.5).

use crate::decomposition::generic::add_factors;
use crate::{
    Error, Ideal, Order, Polynomial, PseudoDivision, Result, Ring, Weigh, pseudo_divide,
    random::Random,
};
use alloc::{vec, vec::Vec};

/// Conditions are shown to be needless only while that is quick.
const WORK_TO_PRUNE: u64 = 70_000_000;
/// A parameter takes one of this many values at a random point.
const SAMPLE_VALUES: u64 = 97;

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
    let mut proof = Proof::Strict;
    for conclusion in conclusions {
        proof = match (proof, prove(hypotheses, conclusion, parameters)?) {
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
    let is_vacuous = is_proved && over_parameters(hypotheses, parameters)?.is_unit()?;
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

/// Decides whether one conclusion follows strictly or generically, and finds the conditions (CLO
/// 6.4).
pub fn prove(hypotheses: &Ideal, conclusion: &Polynomial, parameters: &[usize]) -> Result<Proof> {
    let ring = hypotheses.ring();
    let counterexamples = hypotheses.inverting(conclusion)?;
    let generic = over_parameters(&counterexamples, parameters)?;
    if !generic.is_unit()? {
        return Ok(Proof::Unproved);
    }
    if parameters.is_empty() {
        return Ok(Proof::Strict);
    }
    // The proof over the parameters holds at every value where nothing that it divided by is zero.
    let mut conditions = Vec::new();
    for divisor in generic.ring().field().take_assumptions() {
        add_factors(&mut conditions, &divisor.to_ring(ring)?)?;
    }
    let mut doubtful = Vec::new();
    for condition in core::mem::take(&mut conditions) {
        // A condition that is kept in error leaves the proof sound.
        let needed = ring
            .budget()
            .unmarked(|| fails_on(&counterexamples, &condition, parameters))?;
        if needed {
            conditions.push(condition);
        } else {
            doubtful.push(condition);
        }
    }
    // Only a yes can make the proof unsound, so only a yes may leave it merely probable.
    let suffice = |conditions: &[Polynomial]| {
        let add = |ideal: Ideal, condition: &Polynomial| {
            ideal.inverting(&condition.to_ring(ideal.ring())?)
        };
        let remaining = conditions.iter().try_fold(counterexamples.clone(), add)?;
        Ok::<_, Error>(ring.budget().unmarked(|| remaining.is_unit())? && remaining.is_unit()?)
    };
    if conditions.is_empty() && (doubtful.is_empty() || suffice(&[])?) {
        return Ok(Proof::Strict);
    }
    crate::sort::sort_by_key(&mut doubtful, |f| (f.degree(), f.len()));
    let needed = conditions.len();
    conditions.append(&mut doubtful);
    let prune = || {
        for at in (needed..conditions.len()).rev() {
            let mut fewer = conditions.clone();
            fewer.remove(at);
            if suffice(&fewer)? && !ring.budget().take_unproved() {
                conditions = fewer;
            }
        }
        Ok(())
    };
    ring.budget()
        .unmarked(|| ring.budget().within(WORK_TO_PRUNE, prune))?;
    Ok(Proof::Generic(conditions))
}

/// Tells whether there is a counterexample at some point, chosen at random, where the condition
/// vanishes.
fn fails_on(counterexamples: &Ideal, condition: &Polynomial, parameters: &[usize]) -> Result<bool> {
    let ring = counterexamples.ring();
    let mut random = Random::new(7);
    let free = condition
        .variables()
        .into_iter()
        .min_by_key(|&u| condition.degree_in(u));
    let mut equations = vec![condition.to_ring(ring)?];
    for &u in parameters.iter().filter(|&&u| Some(u) != free) {
        // The values 0 and 1 are too often special.
        let value = ring.integer(2 + random.below(SAMPLE_VALUES) as i64);
        equations.push(ring.variable(u).sub(&value)?);
    }
    Ok(!counterexamples.with(&equations).is_unit()?)
}

/// This is one pseudo-division of Wu's method.
pub struct WuStep {
    /// The division is in this variable.
    pub variable: usize,
    /// This polynomial is divided.
    pub dividend: Polynomial,
    /// It is divided by this one.
    pub divisor: Polynomial,
    /// This is the outcome.
    pub division: PseudoDivision,
}

/// This is the course of a proof by Wu's method.
pub struct Wu {
    /// These are the hypotheses in triangular form, lowest first, each with its highest dependent
    /// variable.
    pub triangular: Vec<(usize, Polynomial)>,
    /// The hypotheses say this of the parameters alone.
    pub leftover: Vec<Polynomial>,
    /// These divisions led to the triangular form.
    pub triangulation: Vec<WuStep>,
    /// These divide the conclusion by each of `triangular`, from the highest down.
    pub descent: Vec<WuStep>,
    /// These are the factors of the leading coefficients, which must not vanish.
    pub conditions: Vec<Polynomial>,
    /// The last remainder is zero.
    pub proved: bool,
}

/// Runs Wu's method (CLO 6.5). The dependent variables are listed lowest first.
pub fn wu(hypotheses: &[Polynomial], conclusion: &Polynomial, dependent: &[usize]) -> Result<Wu> {
    let step = |variable: usize, dividend: &Polynomial, divisor: &Polynomial| {
        let division = pseudo_divide(dividend, divisor, variable)?;
        Ok::<_, Error>(WuStep {
            variable,
            dividend: dividend.clone(),
            divisor: divisor.clone(),
            division,
        })
    };
    let mut leftover = hypotheses.to_vec();
    let mut triangular = Vec::new();
    let mut triangulation = Vec::new();
    for &x in dependent.iter().rev() {
        loop {
            let mut with_x: Vec<Polynomial> = leftover.extract_if(.., |f| f.uses(x)).collect();
            let Some(lowest) = (0..with_x.len()).min_by_key(|&at| with_x[at].degree_in(x)) else {
                break;
            };
            let divisor = with_x.remove(lowest);
            if with_x.is_empty() {
                triangular.insert(0, (x, divisor));
                break;
            }
            for dividend in &with_x {
                let divided = step(x, dividend, &divisor)?;
                leftover.push(divided.division.remainder.clone());
                triangulation.push(divided);
            }
            leftover.push(divisor);
        }
    }
    leftover.retain(|f| !f.is_zero());
    let mut remainder = conclusion.clone();
    let mut descent = Vec::new();
    let mut conditions = Vec::new();
    for (x, f) in triangular.iter().rev() {
        let divided = step(*x, &remainder, f)?;
        remainder = divided.division.remainder.clone();
        add_factors(&mut conditions, &f.leading_in(*x))?;
        descent.push(divided);
    }
    Ok(Wu {
        triangular,
        leftover,
        triangulation,
        descent,
        conditions,
        proved: remainder.is_zero(),
    })
}
