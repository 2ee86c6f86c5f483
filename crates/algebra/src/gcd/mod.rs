//! Greatest common divisors in any number of variables.
//!
//! Images in one variable are interpolated, sparsely, and over QQ lifted from prime fields, so that
//! nothing larger than the inputs and a multiple of the answer is ever formed. A trial division
//! proves each answer.

mod algebraic;
mod interpolation;

#[cfg(test)]
mod tests;

use crate::interpolation::{Images, over_rationals};
use crate::{
    Field, Monomial, Polynomial, Result, Ring, field::rational::too_large, pseudo_divide,
    random::Random, sort::sort_by_key,
};
use alloc::{vec, vec::Vec};
use interpolation::Problem;

/// Over a number field, a gcd up to this degree is quicker without primes.
const SMALL_DEGREE: u32 = 2;
/// Over QQ, the degree of the gcd is bounded modulo this prime, 2^31 - 1.
const PROBE_PRIME: u32 = i32::MAX as u32;
/// A smaller field is extended to 2^8 elements, so that a random point is seldom unlucky.
const PROBE_BITS: u32 = 8;
/// So many attempts at interpolation keep to a field whose arithmetic is quick.
const QUICK_ATTEMPTS: usize = 4;
/// Each later one asks for a field of so many more bits, up to a limit.
const MORE_BITS: u32 = 2;
const MOST_BITS: u32 = 40;

/// Returns the monic greatest common divisor, in any number of variables. It is zero only if both
/// polynomials are.
pub fn gcd(f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
    let ring = f.ring();
    ring.check_same(g.ring())?;
    if f.is_zero() || g.is_zero() || f == g {
        return if f.is_zero() { g.monic() } else { f.monic() };
    }
    if f.is_constant() || g.is_constant() {
        return Ok(ring.one());
    }
    let f_power = monomial_content(f);
    let g_power = monomial_content(g);
    let common = ring.monomial(f_power.gcd(&g_power));
    if f.len() == 1 || g.len() == 1 {
        return Ok(common);
    }
    if ring.field().has_parameters() {
        return gcd(&f.flatten()?, &g.flatten()?)?.to_ring(ring)?.monic();
    }
    let f = f.divide_exactly(&ring.monomial(f_power))?;
    let g = g.divide_exactly(&ring.monomial(g_power))?;
    let is_large = f.degree().min(g.degree()) > SMALL_DEGREE;
    let rest = match ring.field().minimal_polynomial() {
        Some(minimal) if is_large && minimal.field().is_rationals() => {
            algebraic::by_primes(&f, &g, &minimal)?
        }
        _ => gcd_without_monomials(&f, &g)?,
    };
    rest.mul(&common)?.monic()
}

/// Returns the monic least common multiple. It is zero if either polynomial is.
pub fn lcm(f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
    f.ring().check_same(g.ring())?;
    if f.is_zero() || g.is_zero() {
        return Ok(f.ring().zero());
    }
    f.mul(&g.divide_exactly(&gcd(f, g)?)?)?.monic()
}

/// Returns the greatest monomial that divides a non-zero polynomial.
pub(crate) fn monomial_content(f: &Polynomial) -> Monomial {
    f.terms()
        .iter()
        .fold(f.lm().clone(), |common, term| common.gcd(&term.monomial))
}

/// Returns the gcd of the coefficients of the powers of x.
pub(crate) fn content_in(f: &Polynomial, x: usize) -> Result<Polynomial> {
    gcd_of_coefficients(&[f], x)
}

fn gcd_of_coefficients(polynomials: &[&Polynomial], x: usize) -> Result<Polynomial> {
    let mut all = Vec::new();
    for f in polynomials {
        all.extend(f.coefficients_in(x)?);
    }
    sort_by_key(&mut all, Polynomial::len);
    all.iter()
        .try_fold(polynomials[0].ring().zero(), |common, next| {
            gcd(&common, next)
        })
}

fn gcd_without_monomials(f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
    let ring = f.ring();
    let field = f.field();
    let variables = f.variables();
    if let Some(x) = (0..ring.arity()).find(|&x| variables.contains(&x) != g.uses(x)) {
        return gcd_of_coefficients(&[f, g], x);
    }
    if variables.len() == 1 && !field.is_rationals() {
        return f
            .to_dense(variables[0])?
            .gcd(&g.to_dense(variables[0])?)?
            .to_polynomial(ring, variables[0]);
    }
    // The simpler the leading coefficients, the less the interpolated multiple exceeds the gcd.
    let cost = |&x: &usize| {
        let leading_terms = f.leading_in(x).len().min(g.leading_in(x).len());
        let degree = f.degree_in(x).min(g.degree_in(x));
        (leading_terms, core::cmp::Reverse(degree))
    };
    let x = variables.iter().copied().min_by_key(cost).unwrap_or(0);
    let (f, g) = (f.primitive()?, g.primitive()?);
    let mut random = Random::new(1);
    let sample = if field.is_rationals() {
        Field::finite(PROBE_PRIME, field.budget().clone())?
    } else {
        field.enlarged(PROBE_BITS, &mut random)?
    };
    let probe = Problem {
        f: f.clone(),
        g: g.clone(),
        leading: ring.one(),
        x,
    }
    .over(&sample)?;
    let degree = match probe.filter(|probe| probe.keeps_degrees(&f, &g)) {
        Some(probe) => probe.degree_bound(&mut random)?,
        None => None,
    };
    // One image settles the common cases: x is not in the gcd, or one input divides the other.
    if degree == Some(0) {
        return gcd_of_coefficients(&[&f, &g], x);
    }
    for (small, large) in [(&f, &g), (&g, &f)] {
        if degree == Some(small.degree_in(x) as usize) && large.try_divide(small)?.is_some() {
            return Ok(small.clone());
        }
    }
    let f_content = content_in(&f, x)?;
    let g_content = content_in(&g, x)?;
    let f = f.divide_exactly(&f_content)?.primitive()?;
    let g = g.divide_exactly(&g_content)?.primitive()?;
    let problem = Problem {
        leading: gcd(&f.leading_in(x), &g.leading_in(x))?.primitive()?,
        f,
        g,
        x,
    };
    let primitive = if field.is_rationals() {
        by_primes(&problem, &mut random)?
    } else {
        directly(&problem, &mut random)?
    };
    primitive.mul(&gcd(&f_content, &g_content)?)
}

/// Returns the gcd, if `multiple` is indeed a multiple of it by something free of x. Its degree in
/// x is that of an image's gcd, which is never too low, so dividing both inputs is proof.
fn confirm(problem: &Problem, multiple: &Polynomial) -> Result<Option<Polynomial>> {
    if multiple.is_zero() {
        return Ok(None);
    }
    let candidate = multiple
        .divide_exactly(&content_in(multiple, problem.x)?)?
        .primitive()?;
    let divides =
        problem.f.try_divide(&candidate)?.is_some() && problem.g.try_divide(&candidate)?.is_some();
    Ok(divides.then_some(candidate))
}

/// Returns the primitive gcd over QQ.
fn by_primes(problem: &Problem, random: &mut Random) -> Result<Polynomial> {
    let Problem { f, g, x, .. } = problem;
    let mut images = |ring: &Ring| {
        let image = problem
            .over(ring.field())?
            .filter(|image| image.keeps_degrees(f, g));
        let Some(multiple) = image
            .map(|image| image.interpolate(random))
            .transpose()?
            .flatten()
        else {
            return Ok(Images::Unlucky);
        };
        let degree = multiple.degree_in(*x);
        Ok(Images::Found(vec![multiple], degree))
    };
    let mut confirmed =
        |found: Vec<Polynomial>| Ok(confirm(problem, &found[0])?.map(|gcd| vec![gcd]));
    let larger = if f.coefficient_bits() > g.coefficient_bits() {
        f
    } else {
        g
    };
    let found = over_rationals(larger, &mut images, &mut confirmed)?;
    found.and_then(|mut only| only.pop()).ok_or_else(too_large)
}

/// Interpolates over the field itself, or over ever larger extensions if it is small.
fn directly(problem: &Problem, random: &mut Random) -> Result<Polynomial> {
    let ring = problem.f.ring();
    let mut bits = PROBE_BITS;
    // Only a prime field can be extended, and another finite one may have too few points.
    let is_stuck = ring.field().size().is_some() && !ring.field().is_prime_field();
    let mut attempt = 0;
    loop {
        if is_stuck && bits == MOST_BITS {
            return by_remainders(problem);
        }
        attempt += 1;
        let field = if attempt <= QUICK_ATTEMPTS {
            ring.field()
                .with_points(problem.f.len().min(problem.g.len()) << attempt, random)?
        } else {
            bits = (bits + MORE_BITS).min(MOST_BITS);
            ring.field().enlarged(bits, random)?
        };
        let Some(image) = problem.over(&field)? else {
            continue;
        };
        let Some(multiple) = image.interpolate(random)? else {
            continue;
        };
        let within = image.f.field() == ring.field()
            || multiple
                .terms()
                .iter()
                .all(|t| t.coefficient.as_residue().is_some());
        if within && let Some(gcd) = confirm(problem, &multiple.to_ring(ring)?)? {
            return Ok(gcd);
        }
    }
}

/// Runs Euclid's algorithm in x on primitive pseudo-remainders. It is slow, but needs no points.
fn by_remainders(problem: &Problem) -> Result<Polynomial> {
    let x = problem.x;
    let mut dividend = problem.f.clone();
    let mut divisor = problem.g.clone();
    loop {
        let remainder = pseudo_divide(&dividend, &divisor, x)?.remainder;
        if remainder.is_zero() {
            return Ok(divisor);
        }
        dividend = divisor;
        divisor = remainder.divide_exactly(&content_in(&remainder, x)?)?;
    }
}
