//! Factoring into irreducibles, over every kind of field and in any number of variables.

mod conjugates;
mod digits;
mod finite;
mod grouping;
mod hensel;
mod integer;
mod lattice;
mod lifting;
mod number_field;
mod recombine;
mod series;
mod sparse;
#[cfg(test)]
mod tests;

pub(crate) use finite::{
    is_irreducible as is_irreducible_over_finite_field, roots as roots_in_finite_field,
};

use crate::{
    Error, Monomial, Polynomial, Result, Scalar, Term, gcd, gcd::content_in, gcd::monomial_content,
};
use crate::{random::Random, sort::sort_by};
use alloc::vec::Vec;
use core::cmp::Ordering;
use num_traits::Signed;

/// This is a polynomial as `unit` times the product of the factors, each to its multiplicity.
#[derive(Clone, Debug)]
pub struct Factorization {
    /// This is a non-zero element of the field.
    pub unit: Scalar,
    /// The factors are irreducible and [primitive](Polynomial::primitive), and ascend by degree.
    pub factors: Vec<(Polynomial, u32)>,
}

/// Factors a polynomial into irreducibles over the field of its ring. It is an error if the
/// polynomial is zero.
pub fn factor(f: &Polynomial) -> Result<Factorization> {
    if f.is_zero() {
        return Err(Error::math("The zero polynomial has no factorization."));
    }
    let ring = f.ring();
    let field = f.field();
    field.without_assumptions(|| {
        let power = monomial_content(f);
        let mut factors: Vec<_> = power
            .support()
            .map(|x| (ring.variable(x), power.exponents()[x]))
            .collect();
        let rest = f.divide_exactly(&ring.monomial(power))?;
        if field.has_parameters() {
            for (g, multiplicity) in factor(&rest.flatten()?)?.factors {
                factors.push((g.to_ring(ring)?.primitive()?, multiplicity));
            }
            factors.retain(|(g, _)| !g.is_constant());
        } else {
            collect_factors(rest.primitive()?, 1, &mut factors, &mut Random::new(2))?;
        }
        sort_by(&mut factors, |(a, _), (b, _)| {
            a.degree()
                .cmp(&b.degree())
                .then(ring.order().compare(b.lm(), a.lm()))
                .then(a.len().cmp(&b.len()))
                .then_with(|| compare_terms(a, b))
        });
        let unit = factors.iter().try_fold(f.lc().clone(), |unit, (g, m)| {
            field.div(&unit, &field.pow(g.lc(), *m)?)
        })?;
        Ok(Factorization { unit, factors })
    })
}

/// Orders factors that look alike, so that their order does not depend on how they were found.
fn compare_terms(a: &Polynomial, b: &Polynomial) -> Ordering {
    let size = |c: &Scalar| {
        (
            c.as_rational().map(Signed::abs),
            c.as_residue(),
            !c.is_negative(),
        )
    };
    let mut orders = a.terms().iter().zip(b.terms()).map(|(s, t)| {
        let by_monomial = a.ring().order().compare(&t.monomial, &s.monomial);
        by_monomial.then_with(|| size(&s.coefficient).cmp(&size(&t.coefficient)))
    });
    orders
        .find(|order| order.is_ne())
        .unwrap_or(Ordering::Equal)
}

/// Returns the distinct irreducible factors. It is an error if the polynomial is zero.
pub fn irreducible_factors(f: &Polynomial) -> Result<Vec<Polynomial>> {
    Ok(factor(f)?.factors.into_iter().map(|(g, _)| g).collect())
}

/// Returns the monic product of the distinct irreducible factors. Zero stays zero.
pub fn squarefree(f: &Polynomial) -> Result<Polynomial> {
    if f.is_constant() {
        return f.monic();
    }
    if f.field().has_parameters() {
        return squarefree(&f.flatten()?)?.to_ring(f.ring())?.monic();
    }
    let mut repeated = f
        .gradient()?
        .iter()
        .try_fold(f.clone(), |common, partial| gcd(&common, partial))?;
    let simple = f.divide_exactly(&repeated)?.monic()?;
    if f.field().characteristic() == 0 {
        return Ok(simple);
    }
    // A factor whose multiplicity the characteristic divides is missing from `simple`.
    let mut shared = simple.clone();
    while !shared.is_constant() {
        shared = gcd(&repeated, &shared)?;
        repeated = repeated.divide_exactly(&shared)?;
    }
    simple.mul(&squarefree(&pth_root(&repeated)?)?)
}

/// Adds the factors of f to the power `times`, none of which is yet in the list.
fn collect_factors(
    mut f: Polynomial,
    mut times: u32,
    found: &mut Vec<(Polynomial, u32)>,
    random: &mut Random,
) -> Result<()> {
    while !f.is_constant() {
        let Some(x) = main_variable(&f)? else {
            times *= f.field().characteristic();
            f = pth_root(&f)?;
            continue;
        };
        let primitive = f.divide_exactly(&content_in(&f, x)?)?;
        let separable = primitive
            .divide_exactly(&gcd(&primitive, &primitive.derivative(x)?)?)?
            .primitive()?;
        for g in split(&separable, x, random)? {
            let g = g.primitive()?;
            let mut multiplicity = 0;
            while let Some(quotient) = f.try_divide(&g)? {
                f = quotient;
                multiplicity += times;
            }
            found.push((g, multiplicity));
        }
    }
    Ok(())
}

/// Picks a variable with a non-zero derivative, in which f is linear or has a simple leading
/// coefficient if possible.
fn main_variable(f: &Polynomial) -> Result<Option<usize>> {
    let gradient = f.gradient()?;
    let cost = |&x: &usize| (f.degree_in(x) > 1, f.leading_in(x).degree(), f.degree_in(x));
    Ok((0..gradient.len())
        .filter(|&x| !gradient[x].is_zero())
        .min_by_key(cost))
}

/// Returns the irreducible factors of a polynomial that is primitive and separable in x.
fn split(f: &Polynomial, x: usize, random: &mut Random) -> Result<Vec<Polynomial>> {
    if f.degree_in(x) == 1 {
        return Ok(alloc::vec![f.clone()]);
    }
    if f.variables().len() > 1 {
        return split_multivariate(f, x, random);
    }
    split_univariate(&f.to_dense(x)?, random)?
        .iter()
        .map(|g| g.to_polynomial(f.ring(), x))
        .collect()
}

fn split_multivariate(f: &Polynomial, x: usize, random: &mut Random) -> Result<Vec<Polynomial>> {
    if f.field().is_prime_field() {
        let ring = f.ring().with_field(f.field().with_points(f.len(), random)?);
        match sparse::split(&f.to_ring(&ring)?, x, random)? {
            Some(factors) if ring == *f.ring() => return Ok(factors),
            Some(factors) => return conjugates::over_prime_field(&factors, f.ring()),
            None => {}
        }
    }
    lifting::split(f, x, random)
}

/// Returns the monic irreducible factors of a square-free polynomial.
fn split_univariate(f: &crate::Dense, random: &mut Random) -> Result<Vec<crate::Dense>> {
    match f.field() {
        _ if f.degree() == 1 => Ok(alloc::vec![f.monic()?]),
        field if field.characteristic() > 0 => finite::split(&f.monic()?, random),
        field if field.is_rationals() => integer::split(f, random),
        _ => number_field::split(&f.monic()?, random),
    }
}

/// Returns the p-th root of a p-th power over a finite field.
fn pth_root(f: &Polynomial) -> Result<Polynomial> {
    let field = f.field();
    let p = f.field().characteristic();
    let degree = field
        .minimal_polynomial()
        .map_or(1, |modulus| modulus.degree());
    let root = |term: &Term| {
        let coefficient =
            (1..degree).try_fold(term.coefficient.clone(), |c, _| field.pow(&c, p))?;
        let exponents: Vec<u32> = term.monomial.exponents().iter().map(|e| e / p).collect();
        Ok(Term {
            coefficient,
            monomial: Monomial::new(&exponents)?,
        })
    };
    Ok(Polynomial::from_sorted(
        f.ring(),
        f.terms().iter().map(root).collect::<Result<_>>()?,
    ))
}
