//! Minimal primes. An ideal is split along any element that factors. One that does not split is
//! prime at its generic point once some element's minimal polynomial there is irreducible and of
//! full degree: that holds over any field.

use super::{branch::Branch, finite::Values, generic::GenericFibre};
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

/// This is what is learnt of an ideal.
enum Split {
    /// The product of these polynomials is in its radical, and none of them is in the ideal.
    Factors(Vec<Polynomial>),
    /// These larger ideals hold all its components.
    Parts(Vec<Ideal>),
    /// This is one of its minimal primes. If it has others, the larger ideal holds them.
    Prime(Ideal, Option<Ideal>),
}

/// Returns the minimal primes of an ideal in grevlex, by descending dimension.
pub(super) fn minimal_primes(ideal: &Ideal) -> Result<Vec<Ideal>> {
    let mut pending = vec![Branch::root(ideal)];
    let mut primes = Vec::<Ideal>::new();
    while let Some(mut branch) = pending.pop() {
        ideal.ring().budget().progress(|| {
            format!(
                "{} primes found, {} branches left",
                primes.len(),
                pending.len() + 1
            )
        });
        if !branch.settle()? || includes_any(&branch.ideal, &primes)? {
            continue;
        }
        let narrowed = |part: Ideal| branch.narrowed(part);
        match split(&branch.ideal)? {
            Split::Factors(factors) => {
                pending.extend(branch.by_factors(factors)?.into_iter().rev())
            }
            Split::Parts(parts) => pending.extend(parts.into_iter().rev().map(narrowed)),
            Split::Prime(prime, others) => {
                primes.push(prime);
                pending.extend(others.map(narrowed));
            }
        }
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

fn split(ideal: &Ideal) -> Result<Split> {
    let basis = ideal.basis()?;
    let is_worth_factoring = |f: &Polynomial| f.len() <= LONGEST_FACTORED || basis.len() == 1;
    // Linear elements have their leading variables to themselves, and only cut down the space.
    let curved: Vec<&Polynomial> = basis.iter().filter(|f| f.degree() > 1).collect();
    for f in curved.iter().rev().filter(|f| is_worth_factoring(f)) {
        let factors = factor(f)?.factors;
        if !matches!(factors[..], [(_, 1)]) {
            return Ok(Split::Factors(
                factors.into_iter().map(|(g, _)| g).collect(),
            ));
        }
    }
    // One curved element that was just found irreducible leaves the ideal prime.
    if curved.is_empty() || (curved.len() == 1 && is_worth_factoring(curved[0])) {
        return Ok(Split::Prime(ideal.reduced()?, None));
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
        && let Some(split) = split_fibre(ideal, &fibre)?
    {
        return Ok(split);
    }
    let mut prime = ideal.reduced()?;
    for exception in &fibre.exceptions {
        prime = prime.saturation_by(exception)?;
    }
    // The other components lie where an exception vanishes. Adding one to the ideal would also cut
    // the prime's own variety, and leave pieces of it to be decomposed in vain.
    let mut others = ideal.reduced()?;
    let has_others = prime.generators() != basis;
    while has_others && prime.includes(&others)? {
        others = others.quotient(&prime)?;
    }
    Ok(Split::Prime(prime, has_others.then_some(others)))
}

/// Splits an ideal by the minimal polynomial of some element, or returns `None` if the generic
/// fibre is a field.
fn split_fibre(ideal: &Ideal, fibre: &GenericFibre) -> Result<Option<Split>> {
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
        let relation = || {
            let relations = graph
                .with(&[larger.variable(t).sub(&element.to_ring(&larger)?)?])
                .eliminate(&fibre.dependent)?;
            let mut generators = relations.generators().iter();
            generators.try_fold(larger.zero(), |common, f| crate::gcd(&common, f))
        };
        let is_finite = fibre.dependent.len() == ring.arity() && !ring.field().has_parameters();
        let values = is_finite
            .then(|| Values::new(ideal, &element, &relation))
            .transpose()?;
        let mut minimal = match &values {
            Some(values) => values.factors.clone(),
            None => factor(&relation()?)?.factors,
        };
        minimal.retain(|(f, _)| f.uses(t));
        if let [(irreducible, 1)] = &minimal[..] {
            if Integer::from(irreducible.degree_in(t)) == fibre.degree {
                return Ok(None);
            }
            continue;
        }
        if let Some(values) = values {
            return Ok(Some(Split::Parts(values.parts(ideal)?)));
        }
        // The product of the factors is in the ideal away from the exceptions.
        let images = [ring.variables(), vec![element]].concat();
        let factors = minimal
            .iter()
            .map(|(f, _)| ideal.normal_form(&f.compose(ring, &images)?));
        let mut factors = factors.collect::<Result<Vec<_>>>()?;
        factors.extend_from_slice(&fibre.exceptions);
        return Ok(Some(Split::Factors(factors)));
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
        [prime] => Split::Prime(prime.reduced()?, None),
        _ => Split::Parts(primes),
    }))
}
