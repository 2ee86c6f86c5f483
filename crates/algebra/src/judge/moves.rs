//! What can be wrong with one move of the division algorithm or of Buchberger's.

use super::{
    Difference, Divisible, difference, divisible_term, leading_term, quotient_term, ratio,
};
use crate::textbook::s_polynomial;
use crate::{Monomial, Order, Polynomial, Result, Ring, Scalar, remainder};
use alloc::{vec, vec::Vec};

/// The search for a way to a remainder looks at no more polynomials than this.
const MOST_STATES: usize = 3000;

/// This says why a polynomial is not the one that was asked for.
#[derive(Clone, Debug, PartialEq)]
pub enum Mistake {
    /// It is the right one times this constant, which is not 1.
    Multiple(Scalar),
    /// It is the right one with the signs of these monomials changed.
    Signs(Vec<Monomial>),
    /// It would be right in the order of this ring.
    OtherOrder(Ring),
    /// One term was asked for, and it has none or several.
    NotOneTerm,
    /// It is the leading monomial, without its coefficient.
    CoefficientLeftOut,
    /// It is a term of the polynomial, but not the greatest.
    SmallerTerm,
    /// It is not a term of the polynomial.
    NoSuchTerm,
    /// The monomials were divided, and the coefficient of p was kept.
    CoefficientNotDivided,
    /// It is the quotient term times the divisor, which is what is then subtracted.
    WholeMultiple,
    /// Times the leading term of the divisor it gives this, and not the leading term of p.
    DoesNotCancel(Polynomial),
    /// The two multiples were added.
    Added,
    /// The minus sign reached only the leading term of the second multiple.
    MinusOnLeadingTermOnly,
    /// The polynomials were multiplied by monomials, and not divided by their leading coefficients.
    NotScaled,
    /// Of one polynomial or of both, only the leading term was multiplied.
    OnlyLeadingTermMultiplied,
    /// The product of the leading monomials was taken for their least common multiple.
    ProductForLcm,
    /// It still has the least common multiple of the leading monomials.
    LcmLeft,
    /// The division passes through it, and would go on with this term.
    StoppedEarly(Divisible),
    /// It has this term, which no remainder can have.
    NoRemainder(Divisible),
    /// No choice of divisors leaves it.
    Unreachable,
    /// There are too many choices of divisors to tell whether one leaves it.
    TooManyWays,
    /// No known mistake explains it. This is where it differs from the right one.
    Differs(Difference),
}

/// Judges what should be the leading term of p, which is not zero.
pub fn leading(given: &Polynomial, p: &Polynomial) -> Result<Option<Mistake>> {
    let right = leading_term(p);
    if *given == right {
        return Ok(None);
    }
    if given.len() != 1 {
        return Ok(Some(Mistake::NotOneTerm));
    }
    if let Some(c) = ratio(given, &right)? {
        let is_bare = given.lc().is_one();
        return Ok(Some(if is_bare {
            Mistake::CoefficientLeftOut
        } else {
            Mistake::Multiple(c)
        }));
    }
    if p.coefficient(given.lm()) != *given.lc() {
        return Ok(Some(Mistake::NoSuchTerm));
    }
    let in_order = |ring: &Ring| Ok(leading_term(&p.to_ring(ring)?));
    Ok(Some(
        other_order(given, &in_order)?.unwrap_or(Mistake::SmallerTerm),
    ))
}

/// Judges what should be LT(p) / LT(divisor).
pub fn quotient(
    given: &Polynomial,
    p: &Polynomial,
    divisor: &Polynomial,
) -> Result<Option<Mistake>> {
    let right = leading_term(p).divide_exactly(&leading_term(divisor))?;
    Ok(Some(if *given == right {
        return Ok(None);
    } else if *given == right.scale(divisor.lc())? {
        Mistake::CoefficientNotDivided
    } else if let Some(c) = ratio(given, &right)? {
        Mistake::Multiple(c)
    } else if *given == right.mul(divisor)? {
        Mistake::WholeMultiple
    } else if given.len() != 1 {
        Mistake::NotOneTerm
    } else {
        Mistake::DoesNotCancel(given.mul(&leading_term(divisor))?)
    }))
}

/// Judges what should be S(f, g).
pub fn s_pair(given: &Polynomial, f: &Polynomial, g: &Polynomial) -> Result<Option<Mistake>> {
    let right = s_polynomial(f, g)?.value;
    let Some(difference) = difference(given, &right)? else {
        return Ok(None);
    };
    if let Some(c) = ratio(given, &right)? {
        return Ok(Some(Mistake::Multiple(c)));
    }
    let mut usual = wrong_s_polynomials(f, g)?.into_iter();
    let made = usual
        .find(|(_, result)| result == given)
        .map(|(mistake, _)| mistake);
    // Where wrong signs alone explain the answer, they are the likelier cause.
    let likeliest = match made {
        Some(Mistake::MinusOnLeadingTermOnly) => made,
        _ => signs(given, &right).or(made),
    };
    if likeliest.is_some() {
        return Ok(likeliest);
    }
    let in_order = |ring: &Ring| Ok(s_polynomial(&f.to_ring(ring)?, &g.to_ring(ring)?)?.value);
    if let Some(order) = other_order(given, &in_order)? {
        return Ok(Some(order));
    }
    let has_lcm = !given.coefficient(&f.lm().lcm(g.lm())?).is_zero();
    Ok(Some(if has_lcm {
        Mistake::LcmLeft
    } else {
        Mistake::Differs(difference)
    }))
}

/// Forms S(f, g) = a f - b g with each of the usual mistakes.
fn wrong_s_polynomials(f: &Polynomial, g: &Polynomial) -> Result<Vec<(Mistake, Polynomial)>> {
    let s = s_polynomial(f, g)?;
    let [a, b] = &s.multipliers;
    let f_tail = f.sub(&leading_term(f))?;
    let g_tail = g.sub(&leading_term(g))?;
    let af_tail = a.mul(&f_tail)?;
    let bg_tail = b.mul(&g_tail)?;
    let not_scaled = a.monic()?.mul(f)?.sub(&b.monic()?.mul(g)?)?;
    let common_factor = f.ring().monomial(f.lm().gcd(g.lm()));
    Ok(vec![
        (Mistake::Added, a.mul(f)?.add(&b.mul(g)?)?),
        (Mistake::MinusOnLeadingTermOnly, af_tail.add(&bg_tail)?),
        (Mistake::NotScaled, not_scaled),
        (Mistake::ProductForLcm, s.value.mul(&common_factor)?),
        (Mistake::OnlyLeadingTermMultiplied, f_tail.sub(&g_tail)?),
        (Mistake::OnlyLeadingTermMultiplied, af_tail.sub(&g_tail)?),
        (Mistake::OnlyLeadingTermMultiplied, f_tail.sub(&bg_tail)?),
    ])
}

/// Judges what should be a remainder of the dividend. Any choice of divisors may lead to it.
pub fn any_remainder(
    given: &Polynomial,
    dividend: &Polynomial,
    divisors: &[Polynomial],
) -> Result<Option<Mistake>> {
    let usual = remainder(dividend, divisors)?;
    if *given == usual {
        return Ok(None);
    }
    let is_reached = passes_through(dividend, divisors, given)?;
    Ok(Some(match (divisible_term(given, divisors), is_reached) {
        (None, Some(true)) => return Ok(None),
        (Some(divisible), Some(true)) => Mistake::StoppedEarly(divisible),
        (Some(divisible), _) => Mistake::NoRemainder(divisible),
        (None, _) => match ratio(given, &usual)? {
            Some(c) => Mistake::Multiple(c),
            None if is_reached.is_none() => Mistake::TooManyWays,
            None => signs(given, &usual).unwrap_or(Mistake::Unreachable),
        },
    }))
}

/// Tells whether some choice of divisors makes p + r equal to the goal at some step of the
/// division. There is no answer if the choices are too many to try.
fn passes_through(
    dividend: &Polynomial,
    divisors: &[Polynomial],
    goal: &Polynomial,
) -> Result<Option<bool>> {
    let ring = dividend.ring();
    let mut seen = vec![dividend.clone()];
    let mut untried = seen.clone();
    while let Some(state) = untried.pop() {
        let gap = state.sub(goal)?;
        if gap.is_zero() {
            return Ok(Some(true));
        }
        let Some(Divisible { term, .. }) = divisible_term(&state, divisors) else {
            continue;
        };
        // The terms above this one have moved to the remainder, and will never change.
        if ring.order().compare(gap.lm(), term.lm()).is_gt() {
            continue;
        }
        for divisor in divisors.iter().rev() {
            let Some(quotient) = quotient_term(&term, divisor)? else {
                continue;
            };
            let next = state.sub(&quotient.mul(divisor)?)?;
            ring.budget().spend(seen.len())?;
            if !seen.contains(&next) {
                seen.push(next.clone());
                untried.push(next);
            }
        }
        if seen.len() > MOST_STATES {
            return Ok(None);
        }
    }
    Ok(Some(false))
}

/// Finds the terms whose signs must change to make one polynomial the other, if that suffices.
fn signs(given: &Polynomial, right: &Polynomial) -> Option<Mistake> {
    if given.len() != right.len() {
        return None;
    }
    let mut changed = Vec::new();
    for (own, wanted) in given.terms().iter().zip(right.terms()) {
        let is_opposite = own.coefficient == given.field().neg(&wanted.coefficient);
        if own.monomial != wanted.monomial {
            return None;
        } else if own.coefficient != wanted.coefficient {
            changed.push(is_opposite.then(|| own.monomial.clone())?);
        }
    }
    Some(Mistake::Signs(changed))
}

/// Finds a usual order in which some work gives the student's polynomial.
fn other_order(
    given: &Polynomial,
    work: &dyn Fn(&Ring) -> Result<Polynomial>,
) -> Result<Option<Mistake>> {
    let ring = given.ring();
    let reversed = ring.names().iter().rev().cloned().collect();
    for names in [ring.names().to_vec(), reversed] {
        for order in [Order::LEX, Order::GRLEX, Order::GREVLEX] {
            let rival = Ring::new(ring.field().clone(), names.clone(), order);
            if work(&rival)?.to_ring(ring)? == *given {
                return Ok(Some(Mistake::OtherOrder(rival)));
            }
        }
    }
    Ok(None)
}
