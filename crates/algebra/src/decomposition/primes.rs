//! Minimal primes. An ideal is split along any element that factors. One that does not split is
//! prime at its generic point once some element's minimal polynomial there is irreducible and of
//! full degree: that holds over any field.

use super::generic::GenericFibre;
use crate::random::Random;
use crate::{Error, Ideal, Integer, Polynomial, Result, factor, sort::sort_by_key};
use alloc::{format, vec, vec::Vec};

/// After the variables, this many elements are tried before a quotient is given up as having no
/// primitive element.
const ATTEMPTS: usize = 90;
/// Longer basis elements are seldom reducible, and dear to factor.
const LONGEST_FACTORED: usize = 200;
/// The range of a random form's weights doubles with each attempt, up to this many times.
const MOST_DOUBLINGS: usize = 20;
/// In characteristic p, one of this many random elements is not linear.
const CURVED_EVERY: usize = 3;
/// Such an element is multiplied by a variable up to this many times, if the quotient is finite and
/// so keeps it small.
const MANY_PRODUCTS: usize = 20;
/// Otherwise it is multiplied up to this many times.
const FEW_PRODUCTS: usize = 3;

/// This is what is learnt of an ideal: perhaps a prime that contains it, and larger ideals that
/// hold the other components.
#[derive(Default)]
struct Split {
    prime: Option<Ideal>,
    rest: Vec<Ideal>,
}

/// Returns the minimal primes of an ideal in grevlex, by descending dimension.
pub(super) fn minimal_primes(ideal: &Ideal) -> Result<Vec<Ideal>> {
    let mut pending = vec![ideal.clone()];
    let mut primes = Vec::<Ideal>::new();
    let mut seen = Vec::<Ideal>::new();
    while let Some(next) = pending.pop() {
        ideal.ring().budget().progress(|| {
            format!(
                "{} primes found, {} branches left",
                primes.len(),
                pending.len() + 1
            )
        });
        let basis = next.basis()?;
        if next.is_unit()?
            || seen.iter().any(|known| known.generators() == basis)
            || includes_any(&next, &primes)?
        {
            continue;
        }
        seen.push(next.reduced()?);
        let Split { prime, rest } = split(&next)?;
        primes.extend(prime);
        pending.extend(rest.into_iter().rev());
    }
    let mut ranked = primes
        .into_iter()
        .map(|prime| Ok((prime.dimension()?, prime)))
        .collect::<Result<Vec<_>>>()?;
    sort_by_key(&mut ranked, |(dimension, _)| core::cmp::Reverse(*dimension));
    let mut minimal = Vec::new();
    for (_, prime) in ranked {
        if !includes_any(&prime, &minimal)? {
            minimal.push(prime);
        }
    }
    Ok(minimal)
}

fn includes_any(ideal: &Ideal, others: &[Ideal]) -> Result<bool> {
    for other in others {
        if ideal.includes(other)? {
            return Ok(true);
        }
    }
    Ok(false)
}

fn branches(ideal: &Ideal, factors: &[Polynomial]) -> Result<Split> {
    let basis = ideal.reduced()?;
    Ok(Split {
        prime: None,
        rest: factors
            .iter()
            .map(|f| basis.with(core::slice::from_ref(f)))
            .collect(),
    })
}

fn split(ideal: &Ideal) -> Result<Split> {
    let basis = ideal.basis()?;
    let is_worth_factoring = |f: &Polynomial| f.len() <= LONGEST_FACTORED || basis.len() == 1;
    // Linear elements have their leading variables to themselves, and only cut down the space.
    let curved: Vec<&Polynomial> = basis.iter().filter(|f| f.degree() > 1).collect();
    for f in curved.iter().rev().filter(|f| is_worth_factoring(f)) {
        let factors = factor(f)?.factors;
        if !matches!(factors[..], [(_, 1)]) {
            let distinct: Vec<_> = factors.into_iter().map(|(g, _)| g).collect();
            return branches(ideal, &distinct);
        }
    }
    // One curved element that was just found irreducible leaves the ideal prime.
    if curved.is_empty() || (curved.len() == 1 && is_worth_factoring(curved[0])) {
        return Ok(Split {
            prime: Some(ideal.reduced()?),
            rest: Vec::new(),
        });
    }
    let independent = ideal.independent_variables()?.unwrap_or_default();
    let fibre = GenericFibre::new(ideal, &independent)?;
    // Only where the characteristic divides the degree can the fibre be inseparable, and lack a
    // primitive element.
    let p = ideal.ring().field().characteristic();
    if p > 0
        && (&fibre.degree % Integer::from(p)).is_zero()
        && let Some(split) = without_a_graph_variable(ideal)?
    {
        return Ok(split);
    }
    if fibre.degree > Integer::ONE
        && let Some(factors) = splitting_factors(ideal, &fibre)?
    {
        return branches(ideal, &factors);
    }
    let mut prime = ideal.reduced()?;
    let mut rest = Vec::new();
    for exception in &fibre.exceptions {
        let saturated = prime.saturation_by(exception)?;
        if saturated.generators() != prime.generators() {
            rest.push(prime.with(core::slice::from_ref(exception)));
            prime = saturated;
        }
    }
    Ok(Split {
        prime: Some(prime),
        rest,
    })
}

/// Returns the factors of an element of the ideal, none of which is in it, or `None` if the generic
/// fibre is a field.
fn splitting_factors(ideal: &Ideal, fibre: &GenericFibre) -> Result<Option<Vec<Polynomial>>> {
    let ring = ideal.ring();
    let mut random = Random::new(5);
    let larger = ring.extended(&["t"]);
    let t = ring.arity();
    let graph = ideal.reduced()?.to_ring(&larger)?;
    let is_linear = |x: &usize| {
        graph
            .generators()
            .iter()
            .any(|f| f.degree() == 1 && f.lm().exponents()[*x] == 1)
    };
    let variables: Vec<usize> = fibre
        .dependent
        .iter()
        .rev()
        .copied()
        .filter(|x| !is_linear(x))
        .collect();
    for attempt in 0..=variables.len() + ATTEMPTS {
        let element = match variables.get(attempt) {
            Some(&x) => ring.variable(x),
            None => random_element(ideal, &variables, attempt - variables.len(), &mut random)?,
        };
        let relations = graph
            .with(&[larger.variable(t).sub(&element.to_ring(&larger)?)?])
            .eliminate(&fibre.dependent)?;
        let common = relations
            .generators()
            .iter()
            .try_fold(larger.zero(), |common, f| crate::gcd(&common, f))?;
        let minimal: Vec<_> = factor(&common)?
            .factors
            .into_iter()
            .filter(|(f, _)| f.uses(t))
            .collect();
        if let [(irreducible, 1)] = &minimal[..] {
            if Integer::from(irreducible.degree_in(t)) == fibre.degree {
                return Ok(None);
            }
            continue;
        }
        // The product of the factors is in the ideal away from the exceptions.
        let images = [ring.variables(), vec![element]].concat();
        let factors = minimal
            .iter()
            .map(|(f, _)| ideal.normal_form(&f.compose(ring, &images)?));
        return factors
            .chain(fibre.exceptions.iter().cloned().map(Ok))
            .collect::<Result<_>>()
            .map(Some);
    }
    Err(Error::unsupported(
        "In this characteristic a component is inseparable over the variables tried, so the method cannot tell whether it is prime.",
    ))
}

/// Draws a linear form. In a small field those may all fail, so there it sometimes draws a
/// polynomial.
fn random_element(
    ideal: &Ideal,
    variables: &[usize],
    attempt: usize,
    random: &mut Random,
) -> Result<Polynomial> {
    let ring = ideal.ring();
    let mut sum = ring.zero();
    for &x in variables {
        let weight = 1 + random.below(3 << attempt.min(MOST_DOUBLINGS)) as i64;
        sum = sum.add(&ring.variable(x).mul(&ring.integer(weight))?)?;
    }
    let is_curved = ring.field().characteristic() > 0 && attempt % CURVED_EVERY == CURVED_EVERY - 1;
    if !is_curved {
        return Ok(sum);
    }
    let most = if variables.len() < ring.arity() {
        FEW_PRODUCTS
    } else {
        MANY_PRODUCTS
    };
    for _ in 0..most.min(attempt / 2) {
        let mut variable = || ring.variable(random.below(ring.arity() as u64) as usize);
        sum = ideal.normal_form(&sum.mul(&variable())?.add(&variable())?)?;
    }
    Ok(sum)
}

/// Splits an ideal in which an element says x = g. Its primes are those of the ideal with g put for
/// x, each with that element.
fn without_a_graph_variable(ideal: &Ideal) -> Result<Option<Split>> {
    let basis = ideal.basis()?;
    let solved = |f: &Polynomial| {
        (0..f.ring().arity()).find(|&x| f.degree_in(x) == 1 && f.leading_in(x).is_constant())
    };
    let Some((f, x)) = basis.iter().find_map(|f| Some((f, solved(f)?))) else {
        return Ok(None);
    };
    let value = f
        .coefficient_in(x, 0)
        .neg()
        .divide_exactly(&f.leading_in(x))?;
    let substituted = basis.iter().map(|g| g.substitute(x, &value));
    let smaller = Ideal::new(ideal.ring(), substituted.collect::<Result<_>>()?);
    let primes: Vec<Ideal> = minimal_primes(&smaller)?
        .iter()
        .map(|prime| prime.with(core::slice::from_ref(f)))
        .collect();
    Ok(Some(match &primes[..] {
        [prime] => Split {
            prime: Some(prime.reduced()?),
            rest: Vec::new(),
        },
        _ => Split {
            prime: None,
            rest: primes,
        },
    }))
}
