//! The conditions of a generic proof.
//!
//! The proof holds at every value of the parameters where nothing that it divided by is zero. Some
//! of those divisors mark degenerate figures, and others are accidents of the computation.

use crate::decomposition::generic::add_factors;
use crate::groebner::Point;
use crate::{
    Ideal, Polynomial, Result, Ring,
    random::Random,
    sort::{sort_by, sort_by_key},
};
use alloc::vec::Vec;

/// Conditions are shown to be needless only while that is quick.
const WORK_TO_PRUNE: u64 = 20_000_000;
/// One condition may take this much of that.
const WORK_FOR_A_CONDITION: u64 = WORK_TO_PRUNE / 4;
/// A counterexample is looked for where any two of this many conditions vanish.
const CONDITIONS_PAIRED: usize = 6;
/// A parameter takes one of this many values at a random point.
const SAMPLE_VALUES: u64 = 97;

/// Returns irreducible factors of the assumed polynomials, one of which vanishes at each
/// counterexample. There are none just if there is no counterexample.
pub fn sufficient(
    ring: &Ring,
    counterexamples: &Ideal,
    assumed: &[Polynomial],
    parameters: &[usize],
) -> Result<Vec<Polynomial>> {
    let budget = ring.budget();
    // The factors of the short ones divide the long ones, which then need little factoring.
    let mut assumed = assumed.to_vec();
    sort_by_key(&mut assumed, |f| (f.degree(), f.len()));
    let mut factors = Vec::new();
    for divisor in assumed {
        add_factors(&mut factors, &divisor.to_ring(ring)?)?;
    }
    sort_by(&mut factors, |f, g| {
        let sizes = (f.degree(), f.len()).cmp(&(g.degree(), g.len()));
        sizes.then_with(|| ring.order().compare(f.lm(), g.lm()))
    });
    let search = Search::new(counterexamples, parameters)?;
    let mut needed = Vec::new();
    let mut doubtful = Vec::new();
    for condition in factors {
        // A condition that is kept in error leaves the proof sound. But the first rules out a
        // strict proof, so it is not left to a prime.
        let is_needed = if needed.is_empty() {
            search.finds(&[&condition])?
        } else {
            search.finds_in(&search.modular, &[&condition])?
        };
        if is_needed {
            needed.push(condition);
        } else {
            doubtful.push(condition);
        }
    }
    if needed.is_empty() && is_strict(&search, &doubtful)? {
        return Ok(Vec::new());
    }
    let first_doubtful = needed.len();
    let mut conditions = [needed, doubtful].concat();
    let prune = || {
        for at in (first_doubtful..conditions.len()).rev() {
            let is_needless = || is_needless(counterexamples, &conditions, at);
            if budget.within(WORK_FOR_A_CONDITION, is_needless)? == Some(true) {
                conditions.remove(at);
            }
        }
        Ok(())
    };
    budget.within(WORK_TO_PRUNE, prune)?;
    Ok(conditions)
}

/// Tells whether there is no counterexample at all, given that each makes one of the conditions
/// vanish.
fn is_strict(search: &Search, conditions: &[Polynomial]) -> Result<bool> {
    if conditions.is_empty() {
        return Ok(true);
    }
    let simplest = &conditions[..conditions.len().min(CONDITIONS_PAIRED)];
    for (at, second) in simplest.iter().enumerate() {
        for first in &simplest[..at] {
            if search.finds(&[first, second])? {
                return Ok(false);
            }
        }
    }
    // Only a yes can make the proof unsound, so only a yes may leave it merely probable.
    let is_unit = || search.counterexamples.is_unit();
    Ok(search.modular.budget().unmarked(is_unit)? && is_unit()?)
}

/// This is a search for counterexamples at random values of the parameters.
struct Search<'a> {
    counterexamples: &'a Ideal,
    parameters: &'a [usize],
    /// This is the ring of the counterexamples, over a field where computing is cheap.
    modular: Ring,
}

impl<'a> Search<'a> {
    fn new(counterexamples: &'a Ideal, parameters: &'a [usize]) -> Result<Self> {
        let ring = counterexamples.ring();
        let field = Point::field_for(ring.field())?.unwrap_or_else(|| ring.field().clone());
        Ok(Self {
            counterexamples,
            parameters,
            modular: ring.with_field(field),
        })
    }

    /// Tells whether there is a counterexample at some point where the conditions vanish.
    fn finds(&self, conditions: &[&Polynomial]) -> Result<bool> {
        Ok(self.finds_in(&self.modular, conditions)?
            && self.finds_in(self.counterexamples.ring(), conditions)?)
    }

    /// Leaves one parameter free for each condition, and draws values for the others.
    fn finds_in(&self, ring: &Ring, conditions: &[&Polynomial]) -> Result<bool> {
        let mut equations = Vec::new();
        let mut free = Vec::new();
        for condition in conditions {
            let candidates = condition.variables().into_iter();
            let chosen = candidates
                .filter(|u| !free.contains(u))
                .min_by_key(|&u| condition.degree_in(u));
            free.extend(chosen);
            equations.push(condition.primitive()?.to_ring(ring)?);
        }
        for f in self.counterexamples.generators() {
            equations.push(f.primitive()?.to_ring(ring)?);
        }
        let mut random = Random::new(7);
        for &u in self.parameters.iter().filter(|u| !free.contains(u)) {
            // The values 0 and 1 are too often special.
            let value = ring.integer(2 + random.below(SAMPLE_VALUES) as i64);
            equations.push(ring.variable(u).sub(&value)?);
        }
        let is_unit = || Ideal::new(ring, equations).is_unit();
        Ok(!ring.budget().unmarked(is_unit)?)
    }
}

/// Proves, if it is true, that no counterexample makes only this one of the conditions vanish.
fn is_needless(counterexamples: &Ideal, conditions: &[Polynomial], at: usize) -> Result<bool> {
    let mut remaining = counterexamples.with(&[conditions[at].to_ring(counterexamples.ring())?]);
    for other in conditions.iter().filter(|&other| *other != conditions[at]) {
        remaining = remaining.inverting(&other.to_ring(remaining.ring())?)?;
    }
    remaining.in_grevlex()?.certified()?.is_unit()
}
