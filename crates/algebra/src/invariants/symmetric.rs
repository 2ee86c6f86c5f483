//! Symmetric polynomials (CLO 7.1).

use crate::ideal::numbered_ring;
use crate::{Accumulator, limits::MAX_LISTED, subsets};
use crate::{Error, Monomial, Polynomial, Result, Ring};
use alloc::{format, vec, vec::Vec};

/// This is one step of writing a symmetric polynomial in the elementary ones.
pub struct Rewriting {
    /// This is left to be rewritten.
    pub before: Polynomial,
    /// This product of elementary polynomials has the same leading term.
    pub term: Polynomial,
    /// This is the difference.
    pub after: Polynomial,
}

/// Returns the elementary symmetric polynomials σ_1, ..., σ_count.
pub fn elementary(ring: &Ring, count: usize) -> Result<Vec<Polynomial>> {
    let mut sigma = [vec![ring.one()], vec![ring.zero(); count]].concat();
    for x in ring.variables() {
        for k in (1..=count).rev() {
            sigma[k] = sigma[k].add(&sigma[k - 1].mul(&x)?)?;
        }
    }
    Ok(sigma.split_off(1))
}

/// Writes f in the elementary symmetric polynomials s1, s2, ..., by the proof of the Fundamental
/// Theorem.
pub fn in_elementary(f: &Polynomial) -> Result<(Polynomial, Vec<Rewriting>)> {
    let ring = f.ring().with_order(crate::Order::LEX);
    let n = f.ring().arity();
    let mut rest = f.to_ring(&ring)?;
    let target = numbered_ring(&ring, "s", n);
    for x in 1..n {
        let mut exchanged = ring.variables();
        exchanged.swap(x - 1, x);
        if rest.compose(&ring, &exchanged)? != rest {
            let (a, b) = (&ring.names()[x - 1], &ring.names()[x]);
            return Err(Error::math(format!(
                "This is not symmetric: exchanging {a} and {b} changes it."
            )));
        }
    }
    let mut sigma = elementary(&ring, n.min(f.degree() as usize))?;
    sigma.resize(n, ring.zero());
    let mut sum = target.zero();
    let mut steps = Vec::new();
    while let Some(leading) = rest.terms().first() {
        let a = leading.monomial.exponents();
        let gaps: Vec<u32> = (0..n).map(|i| a[i] - a.get(i + 1).unwrap_or(&0)).collect();
        let term = target.term(leading.coefficient.clone(), Monomial::new(&gaps)?);
        let after = rest.sub(&term.compose(&ring, &sigma)?)?;
        sum = sum.add(&term)?;
        steps.push(Rewriting {
            before: core::mem::replace(&mut rest, after.clone()),
            term,
            after,
        });
    }
    Ok((sum, steps))
}

/// Rewrites a polynomial in s1, s2, ... in the power sums p1, p2, ..., by Newton's identities.
pub fn in_power_sums(f: &Polynomial) -> Result<Polynomial> {
    let ring = numbered_ring(f.ring(), "p", f.ring().arity());
    let needed = f.variables().last().map_or(0, |highest| highest + 1);
    if (1..=needed).contains(&(f.field().characteristic() as usize)) {
        return Err(Error::math(format!(
            "Newton's identities divide by the numbers up to {needed}, and one is zero in this field."
        )));
    }
    let mut sigma = vec![ring.one()];
    for k in 1..=needed {
        let signed: Vec<_> = (0..k)
            .map(|i| {
                if i % 2 == 0 {
                    ring.variable(i)
                } else {
                    ring.variable(i).neg()
                }
            })
            .collect();
        let lower: Vec<_> = sigma.iter().rev().cloned().collect();
        sigma.push(
            Polynomial::combination(&ring, &lower, &signed)?
                .divide_exactly(&ring.integer(k as i64))?,
        );
    }
    sigma.resize(ring.arity() + 1, ring.zero());
    f.compose(&ring, &sigma[1..])
}

/// Returns σ_k alone, which may be short where those before it are long.
pub fn one_elementary(ring: &Ring, k: usize) -> Result<Polynomial> {
    if k > ring.arity() {
        return Ok(ring.zero());
    }
    if subsets::count(ring.arity(), k) > MAX_LISTED as f64 {
        return Err(Error::limit(format!(
            "This polynomial has more than {MAX_LISTED} terms."
        )));
    }
    let mut sum = Accumulator::new(ring);
    let mut chosen: Vec<usize> = (0..k).collect();
    loop {
        let factors: Vec<Polynomial> = chosen.iter().map(|&x| ring.variable(x)).collect();
        sum.add(&Polynomial::product(ring, &factors)?)?;
        if !subsets::advance(&mut chosen, ring.arity()) {
            return sum.finish();
        }
    }
}

/// Returns the sum of the k-th powers of the variables.
pub fn power_sum(ring: &Ring, k: u32) -> Result<Polynomial> {
    (0..ring.arity()).try_fold(ring.zero(), |sum, x| sum.add(&ring.power(x, k)?))
}

/// Returns the sum of all monomials of degree k.
pub fn complete(ring: &Ring, k: u32) -> Result<Polynomial> {
    let term = |monomial| crate::Term {
        coefficient: ring.field().one(),
        monomial,
    };
    Polynomial::new(
        ring,
        crate::graded::monomials(ring, k)?
            .into_iter()
            .map(term)
            .collect(),
    )
}
