//! Judging a student's work: final answers, and the single moves of an algorithm.
//!
//! Each function gives `None` for what is right. A named mistake is given only where making that
//! very mistake leads to the student's polynomial. Otherwise the verdict says what does not hold.

pub mod answers;
pub mod moves;
#[cfg(test)]
mod tests;

use crate::{Monomial, Polynomial, Result, Scalar};

/// This is the greatest wrong term of a polynomial.
#[derive(Clone, Debug, PartialEq)]
pub enum Difference {
    /// Both have this monomial, with different coefficients.
    Coefficient(Monomial),
    /// The right one does not have this monomial.
    Surplus(Monomial),
    /// Each of its terms is right, but the right one has more.
    Missing,
}

/// This is a term, with the place of a divisor whose leading term divides it.
#[derive(Clone, Debug, PartialEq)]
pub struct Divisible {
    /// This is the term, with its coefficient.
    pub term: Polynomial,
    /// This is the place of the divisor.
    pub by: usize,
}

/// Finds where a polynomial differs from the right one, if it does.
pub fn difference(given: &Polynomial, right: &Polynomial) -> Result<Option<Difference>> {
    let error = given.sub(right)?;
    let mut wrong = error.terms().iter().map(|term| &term.monomial);
    Ok(
        match wrong.find(|monomial| !given.coefficient(monomial).is_zero()) {
            Some(own) if right.coefficient(own).is_zero() => Some(Difference::Surplus(own.clone())),
            Some(own) => Some(Difference::Coefficient(own.clone())),
            None => (!error.is_zero()).then_some(Difference::Missing),
        },
    )
}

/// Finds the constant c with f = c g, if there is one and neither is zero.
pub fn ratio(f: &Polynomial, g: &Polynomial) -> Result<Option<Scalar>> {
    if f.is_zero() || f.len() != g.len() {
        return Ok(None);
    }
    let c = f.field().div(f.lc(), g.lc())?;
    Ok((g.scale(&c)? == *f).then_some(c))
}

/// Gives the leading term as a polynomial. That of zero is zero.
pub fn leading_term(f: &Polynomial) -> Polynomial {
    f.filter(|monomial| monomial == f.lm())
}

/// Tells whether the leading term of a divisor divides a monomial. Zero divides nothing.
pub fn leads_into(divisor: &Polynomial, monomial: &Monomial) -> bool {
    !divisor.is_zero() && divisor.lm().divides(monomial)
}

/// Finds the greatest term of f that the leading term of a divisor divides.
pub fn divisible_term(f: &Polynomial, divisors: &[Polynomial]) -> Option<Divisible> {
    f.terms().iter().find_map(|term| {
        let by = divisors
            .iter()
            .position(|g| leads_into(g, &term.monomial))?;
        let term = f
            .ring()
            .term(term.coefficient.clone(), term.monomial.clone());
        Some(Divisible { term, by })
    })
}

/// Gives LT(p) / LT(divisor), where that is a polynomial and neither is zero.
pub fn quotient_term(p: &Polynomial, divisor: &Polynomial) -> Result<Option<Polynomial>> {
    if p.is_zero() || !leads_into(divisor, p.lm()) {
        return Ok(None);
    }
    let coefficient = p.field().div(p.lc(), divisor.lc())?;
    Ok(Some(
        p.ring().term(coefficient, p.lm().quotient(divisor.lm())),
    ))
}
