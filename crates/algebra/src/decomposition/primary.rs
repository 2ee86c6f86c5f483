//! Primary components: first the isolated ones, and then the embedded ones by descending dimension.
//!
//! Near a prime P, the ideals I + P^k approach I. Their degrees tell when k is large enough, so no
//! trial needs an intersection or a quotient.

use super::{Component, generic::GenericFibre, primes::minimal_primes};
use crate::{Ideal, Integer, Polynomial, Result, ideal::jacobian, turns::take_turns};
use alloc::{format, vec, vec::Vec};

/// Each way to an isolated component has a first turn of this much work.
const FIRST_TURN: u64 = 4_000_000;

/// Returns an irredundant decomposition of an ideal under grevlex.
pub(super) fn components(given: &Ideal) -> Result<Vec<Component>> {
    let ideal = given.reduced()?;
    let Some(dimension) = ideal.dimension()? else {
        return Ok(Vec::new());
    };
    let primes = minimal_primes(given)?;
    let mut top_degree = Integer::ZERO;
    for prime in &primes {
        top_degree += degree_in_dimension(prime, dimension)?;
    }
    let is_top_reduced = top_degree == ideal.degree()?;
    let mut components = Vec::new();
    for prime in &primes {
        let budget = ideal.ring().budget();
        budget.progress(|| format!("Component {} of {}", components.len() + 1, primes.len()));
        let is_reduced = (is_top_reduced && prime.dimension()? == Some(dimension))
            || budget.within(FIRST_TURN, || is_smooth_along(given, prime))? == Some(true);
        let by_powers = || ideal.near(prime)?.top_component(prime);
        let by_saturation = || ideal.isolated_component(prime, &primes);
        let primary = if is_reduced {
            prime.clone()
        } else if dimension == 0 {
            ideal.near(prime)?
        } else {
            take_turns(
                ideal.ring().field(),
                vec![(FIRST_TURN, &by_powers), (FIRST_TURN, &by_saturation)],
            )?
        };
        components.push(Component {
            primary,
            prime: prime.clone(),
            embedded: false,
        });
    }
    // Finitely many points leave no room for an embedded component, and by Macaulay's unmixedness
    // theorem a complete intersection has none.
    let equations = given.generators().len().min(ideal.generators().len());
    if dimension > 0 && dimension + equations > ideal.ring().arity() {
        add_embedded(&ideal, &mut components)?;
    }
    Ok(components)
}

/// Tells whether the Jacobian matrix has the rank codim P modulo a prime P. Then the generators
/// generate P near it, so P is its own component.
fn is_smooth_along(ideal: &Ideal, prime: &Ideal) -> Result<bool> {
    let codimension = ideal.ring().arity() - prime.dimension()?.unwrap_or(0);
    let mut rows = jacobian(ideal.generators())?;
    for entry in rows.iter_mut().flatten() {
        *entry = prime.normal_form(entry)?;
    }
    for _ in 0..codimension {
        let Some((place, column)) = simplest_entry(&rows) else {
            return Ok(false);
        };
        let pivot_row = rows.remove(place);
        let pivot = &pivot_row[column];
        pivot.field().assume_nonzero(pivot.lc());
        // The quotient by a prime has no zero divisors, so a row may be multiplied by the pivot.
        for row in rows.iter_mut().filter(|row| !row[column].is_zero()) {
            let factor = row[column].clone();
            for (entry, above) in row.iter_mut().zip(&pivot_row) {
                *entry = prime.normal_form(&entry.mul(pivot)?.sub(&above.mul(&factor)?)?)?;
            }
        }
    }
    Ok(true)
}

/// Returns the row and the column of the shortest entry that is not zero.
fn simplest_entry(rows: &[Vec<Polynomial>]) -> Option<(usize, usize)> {
    let places = (0..rows.len()).flat_map(|i| (0..rows[i].len()).map(move |j| (i, j)));
    places
        .filter(|&(i, j)| !rows[i][j].is_zero())
        .min_by_key(|&(i, j)| (rows[i][j].len(), rows[i][j].degree()))
}

/// Returns the degree of an ideal that has this dimension, and zero for one of another.
fn degree_in_dimension(ideal: &Ideal, dimension: usize) -> Result<Integer> {
    Ok(match ideal.hilbert_series()?.dimension_and_degree() {
        Some((own, degree)) if own == dimension => degree,
        _ => Integer::ZERO,
    })
}

/// If A is the intersection of the components so far, the primes that are missing are those of the
/// module A/I. Its largest ones are minimal over I : A.
fn add_embedded(ideal: &Ideal, components: &mut Vec<Component>) -> Result<()> {
    let series = ideal.hilbert_series()?;
    let mut found = Ideal::unit(ideal.ring());
    let mut met = 0;
    loop {
        for component in &components[met..] {
            found = found.intersection(&component.primary)?;
        }
        met = components.len();
        let missing = series.less(&found.hilbert_series()?);
        let Some((dimension, degree)) = missing.dimension_and_degree() else {
            return Ok(());
        };
        let mut primes = Vec::new();
        for prime in minimal_primes(&ideal.quotient(&found)?)? {
            if prime.dimension()? == Some(dimension) {
                primes.push(prime);
            }
        }
        components.extend(embedded_at(ideal, &found, &primes, dimension, &degree)?);
        if dimension == 0 {
            return Ok(());
        }
    }
}

/// Returns components for the largest primes of A/I, which has this dimension and degree.
///
/// Meeting A with Q = I + P^k takes away A/(A ∩ Q), whose degree is that of Q less that of A + Q.
/// The exponents grow until those parts add up to the whole.
fn embedded_at(
    ideal: &Ideal,
    found: &Ideal,
    primes: &[Ideal],
    dimension: usize,
    degree: &Integer,
) -> Result<Vec<Component>> {
    let unmet = |prime: &Ideal| (prime.clone(), Integer::ZERO);
    let mut best: Vec<(Ideal, Integer)> = primes.iter().map(unmet).collect();
    let mut left = degree.clone();
    let mut exponent = 2;
    while left > Integer::ZERO {
        let budget = ideal.ring().budget();
        budget.check()?;
        budget.progress(|| format!("Embedded components: power {exponent}"));
        for (prime, (near, taken)) in primes.iter().zip(&mut best) {
            let powers = prime.generators().iter().map(|f| f.pow(exponent));
            let powers = powers.collect::<Result<Vec<_>>>()?;
            let candidate = ideal.with(&powers).reduced()?;
            let shared = degree_in_dimension(&found.with(&powers), dimension)?;
            let gain = candidate.degree()? - shared - &*taken;
            if gain > Integer::ZERO {
                left -= &gain;
                *taken += gain;
                *near = candidate;
            }
            if left.is_zero() {
                break;
            }
        }
        // The cost climbs steeply with the exponent, so it grows by a third and is not doubled.
        exponent += exponent.div_ceil(3);
    }
    let mut components = Vec::new();
    for (prime, (near, _)) in primes.iter().zip(best) {
        components.push(Component {
            primary: near.top_component(prime)?,
            prime: prime.clone(),
            embedded: true,
        });
    }
    Ok(components)
}

impl Ideal {
    /// Returns an ideal that has a minimal prime for its radical, and the same component there. By
    /// Nakayama's lemma I + P^k is one, once a higher power leaves its degree as it is.
    fn near(&self, prime: &Self) -> Result<Self> {
        let mut near = prime.clone();
        let mut powers = prime.generators().to_vec();
        loop {
            powers = powers
                .iter()
                .map(|f| self.normal_form(&f.pow(2)?))
                .collect::<Result<_>>()?;
            let smaller = self.with(&powers);
            if smaller.degree()? == near.degree()? {
                return Ok(near);
            }
            near = smaller;
        }
    }

    /// Returns the component of one of the minimal primes, by saturating the others away.
    pub(crate) fn isolated_component(&self, prime: &Self, minimal_primes: &[Self]) -> Result<Self> {
        let mut rest = self.clone();
        for other in minimal_primes {
            let mut separators: Vec<Polynomial> = other.generators().to_vec();
            crate::sort::sort_by_key(&mut separators, |f| (f.degree(), f.len()));
            if let Some(separator) = prime.first_outside(&separators)?
                && other.includes(&rest)?
            {
                rest = rest.saturation_by(separator)?;
            }
        }
        rest.top_component(prime)
    }

    /// Returns the component of a prime that is the radical.
    fn top_component(&self, prime: &Self) -> Result<Self> {
        if self.degree()? == prime.degree()? {
            return Ok(prime.clone());
        }
        let fibre = GenericFibre::new(self, &prime.independent_variables()?.unwrap_or_default())?;
        fibre
            .exceptions
            .iter()
            .try_fold(self.reduced()?, |rest, exception| {
                rest.saturation_by(exception)
            })
    }
}
