//! Greatest common divisors in any number of variables.
//!
//! Images in one variable are interpolated, sparsely, and over QQ lifted from prime fields, so that
//! nothing larger than the inputs and a multiple of the answer is ever formed. A trial division
//! proves each answer.

mod interpolation;

use crate::integer_poly::modular::{Lift, Prime};
use crate::{
    Field, Monomial, Polynomial, Result, Term, modular, random::Random, sort::sort_by_key,
};
use alloc::{collections::BTreeMap, vec, vec::Vec};
use interpolation::Problem;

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
    gcd_without_monomials(&f, &g)?.mul(&common)?.monic()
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
        (
            f.leading_in(x).len().min(g.leading_in(x).len()),
            !f.degree_in(x).min(g.degree_in(x)),
        )
    };
    let x = variables.iter().copied().min_by_key(cost).unwrap_or(0);
    let (f, g) = (f.primitive()?, g.primitive()?);
    let mut random = Random::new(1);
    let sample = if field.is_rationals() {
        Field::finite(i32::MAX as u32, field.budget().clone())?
    } else {
        field.enlarged(8, &mut random)?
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

/// Interpolates over the field itself, or over ever larger extensions if it is small.
fn directly(problem: &Problem, random: &mut Random) -> Result<Polynomial> {
    let ring = problem.f.ring();
    let mut bits = 8;
    loop {
        bits = (bits + 2).min(40);
        let Some(image) = problem.over(&ring.field().enlarged(bits, random)?)? else {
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

fn by_primes(problem: &Problem, random: &mut Random) -> Result<Polynomial> {
    let ring = problem.f.ring();
    let mut places = BTreeMap::<Monomial, usize>::new();
    let mut lift = Lift::new(0);
    let mut degree = u32::MAX;
    let mut used = 0usize;
    let mut next_try = 1;
    // A wrong image would spoil every later lift, so past what any true answer needs the lift
    // starts again.
    let enough = 4
        + (problem.f.coefficient_bits()
            + problem.g.coefficient_bits()
            + 2 * problem.f.degree() as usize)
            / 2;
    for p in modular::large_primes() {
        let image = problem.over(&Field::finite(p, ring.budget().clone())?)?;
        let Some(image) = image.filter(|image| image.keeps_degrees(&problem.f, &problem.g)) else {
            continue;
        };
        let Some(multiple) = image
            .interpolate(random)?
            .filter(|h| h.degree_in(problem.x) <= degree)
        else {
            continue;
        };
        if multiple.degree_in(problem.x) < degree || used > 2 * enough * ring.arity() {
            places = BTreeMap::new();
            lift = Lift::new(0);
            degree = multiple.degree_in(problem.x);
            used = 0;
            next_try = 1;
        }
        let mut residues = vec![0; places.len()];
        for term in multiple.terms() {
            let place = *places
                .entry(term.monomial.clone())
                .or_insert(residues.len());
            residues.resize(places.len(), 0);
            residues[place] = term.coefficient.as_residue().map_or(0, u64::from);
        }
        lift.include(Prime(p.into()), &residues);
        used += 1;
        if used < next_try {
            continue;
        }
        next_try += next_try.div_ceil(2);
        let Some(fractions) = lift.fractions() else {
            continue;
        };
        let term = |(monomial, &place): (&Monomial, &usize)| Term {
            coefficient: fractions[place].clone().into(),
            monomial: monomial.clone(),
        };
        if let Some(gcd) = confirm(
            problem,
            &Polynomial::new(ring, places.iter().map(term).collect())?,
        )? {
            return Ok(gcd);
        }
    }
    Err(crate::field::rational::too_large())
}
