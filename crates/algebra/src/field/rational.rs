//! Fractions, with the shortcuts that spare a gcd of large numbers.

use crate::{Budget, Error, Integer, Rational, Result, limits::MAX_COEFFICIENT_BITS, modular::gcd};
use alloc::format;
use dashu_int::ops::BitTest;
use num_traits::Zero;

pub fn bits(q: &Rational) -> usize {
    q.numer().bit_len().max(q.denom().bit_len())
}

pub fn too_large() -> Error {
    Error::limit(format!(
        "A number is too large: the limit is {MAX_COEFFICIENT_BITS} bits, about 630,000 digits."
    ))
}

/// Accounts for a product or a gcd of numbers of these sizes.
fn spend(a: &Rational, b: &Rational, budget: &Budget) -> Result<()> {
    budget.spend((2 + bits(a) / 64).saturating_mul(2 + bits(b) / 64))
}

fn checked(q: Rational) -> Result<Rational> {
    if bits(&q) > MAX_COEFFICIENT_BITS {
        Err(too_large())
    } else {
        Ok(q)
    }
}

pub fn add(a: &Rational, b: &Rational, budget: &Budget) -> Result<Rational> {
    if a.denom().is_one() && b.denom().is_one() {
        return Ok(Rational::new_raw(a.numer() + b.numer(), Integer::ONE));
    }
    spend(a, b, budget)?;
    let common = gcd(a.denom(), b.denom());
    let a_part = a.denom() / &common;
    let b_part = b.denom() / &common;
    let numerator = a.numer() * &b_part + b.numer() * &a_part;
    if Zero::is_zero(&numerator) {
        return Ok(Rational::new_raw(numerator, Integer::ONE));
    }
    let cancelled = gcd(&numerator, &common);
    checked(Rational::new_raw(
        numerator / &cancelled,
        a_part * (b.denom() / cancelled),
    ))
}

pub fn mul(a: &Rational, b: &Rational, budget: &Budget) -> Result<Rational> {
    spend(a, b, budget)?;
    if a.denom().is_one() && b.denom().is_one() {
        return checked(Rational::new_raw(a.numer() * b.numer(), Integer::ONE));
    }
    let first = gcd(a.numer(), b.denom());
    let second = gcd(b.numer(), a.denom());
    let numerator = (a.numer() / &first) * (b.numer() / &second);
    checked(Rational::new_raw(
        numerator,
        (a.denom() / second) * (b.denom() / first),
    ))
}

pub fn pow(q: &Rational, exponent: u32, budget: &Budget) -> Result<Rational> {
    let exponent = exponent as usize;
    // The power has at least this many bits, so a hopeless one is never computed.
    if bits(q).saturating_sub(1).saturating_mul(exponent) > MAX_COEFFICIENT_BITS {
        return Err(too_large());
    }
    let power = Rational::new_raw(q.numer().pow(exponent), q.denom().pow(exponent));
    budget.spend(bits(&power))?;
    checked(power)
}

/// Returns the positive fraction by which all of these divide into coprime integers.
pub fn content<'a>(
    fractions: impl Iterator<Item = &'a Rational>,
    budget: &Budget,
) -> Result<Rational> {
    let mut numerator = Integer::ZERO;
    let mut denominator = Integer::ONE;
    for q in fractions {
        spend(q, q, budget)?;
        if !numerator.is_one() {
            numerator = gcd(&numerator, q.numer());
        }
        if !q.denom().is_one() {
            denominator *= q.denom() / gcd(&denominator, q.denom());
        }
    }
    checked(Rational::new_raw(numerator, denominator))
}
