//! Contents, exact quotients and greatest common divisors.

use super::Bivariate;
use crate::integer_poly::IntegerPoly;
use crate::{Budget, Error, Integer, Rational, Result};
use alloc::{vec, vec::Vec};
use num_integer::Integer as _;

/// The first value of x has this many bits, which is enough for small coefficients. Then it
/// doubles.
const FIRST_BITS: usize = 12;

impl Bivariate {
    /// Gives a gcd over QQ, with coprime coefficients. It is zero only if both polynomials are.
    pub fn gcd(&self, other: &Self, budget: &Budget) -> Result<Self> {
        let (a, f) = self.split_content(budget)?;
        let (b, g) = other.split_content(budget)?;
        Ok(&Self::in_x(&a.gcd(&b, budget)?) * &primitive_gcd(f, g, budget)?)
    }

    /// Gives the factor in x alone, and the rest, each with coprime coefficients.
    pub fn split_content(&self, budget: &Budget) -> Result<(IntegerPoly, Self)> {
        let mut content = IntegerPoly::default();
        let mut number = Integer::ZERO;
        for row in self.0.iter().rev() {
            content = content.gcd(row, budget)?;
            number = number.gcd(&row.content());
        }
        let rest = if self.is_zero() {
            Self::default()
        } else {
            self.cofactor(&Self::in_x(&content.scale(&number)), budget)?
        };
        Ok((content, rest))
    }

    /// Gives the quotient by a known divisor.
    pub fn cofactor(&self, divisor: &Self, budget: &Budget) -> Result<Self> {
        self.divide_exactly(divisor, budget)?
            .ok_or_else(|| Error::math("The division is not exact."))
    }

    fn divide_exactly(&self, divisor: &Self, budget: &Budget) -> Result<Option<Self>> {
        let Some((leading, lower)) = divisor.0.split_last() else {
            return Ok(None);
        };
        let mut rest = self.0.clone();
        let mut quotient = vec![IntegerPoly::default(); rest.len().saturating_sub(lower.len())];
        for j in (0..quotient.len()).rev() {
            let Some(q) = rest
                .pop()
                .unwrap_or_default()
                .divide_exactly(leading, budget)?
            else {
                return Ok(None);
            };
            budget.spend(q.words().saturating_mul(divisor.words()))?;
            for (target, row) in rest[j..].iter_mut().zip(lower) {
                *target = &*target - &(row * &q);
            }
            quotient[j] = q;
        }
        Ok(rest
            .iter()
            .all(IntegerPoly::is_zero)
            .then(|| Self::new(quotient)))
    }

    /// Gives the square-free equation of the curve on which all of these vanish. It is zero if they
    /// all are.
    pub fn common_curve(equations: &[Self], budget: &Budget) -> Result<Self> {
        equations
            .iter()
            .try_fold(Self::default(), |gcd, f| gcd.gcd(f, budget))?
            .squarefree_part(budget)
    }

    /// Gives the polynomial with the same zeros and no repeated factor.
    pub fn squarefree_part(&self, budget: &Budget) -> Result<Self> {
        let (content, rest) = self.split_content(budget)?;
        if rest.is_zero() {
            return Ok(rest);
        }
        let repeated = rest.gcd(&rest.derivative_y(), budget)?;
        Ok(&Self::in_x(&content.squarefree_part(budget)?) * &rest.cofactor(&repeated, budget)?)
    }
}

/// Sets x to a large power of two and reads the gcd off the digits of the univariate one. A
/// candidate that divides both is right, because the image's degree is never too low.
fn primitive_gcd(f: Bivariate, g: Bivariate, budget: &Budget) -> Result<Bivariate> {
    let (Some(a), Some(b)) = (f.0.last(), g.0.last()) else {
        return Ok(if f.is_zero() { g } else { f });
    };
    let leading = a.gcd(b, budget)?.scale(&a.content().gcd(&b.content()));
    let mut bits = FIRST_BITS;
    loop {
        budget.spend((f.words() + g.words()).saturating_mul(bits))?;
        let x = Rational::from(Integer::ONE << bits);
        let scale = leading.evaluate(x.numer());
        if !scale.is_zero() {
            let image = f.at_x(&x).gcd(&g.at_x(&x), budget)?;
            if image.degree() == 0 && !image.is_zero() {
                return Ok(Bivariate::in_x(&image));
            }
            let rows = image
                .coefficients()
                .iter()
                .map(|c| digits(c * &scale / image.leading(), bits))
                .collect();
            let gcd = Bivariate::new(rows).split_content(budget)?.1;
            if f.divide_exactly(&gcd, budget)?.is_some()
                && g.divide_exactly(&gcd, budget)?.is_some()
            {
                return Ok(gcd);
            }
        }
        bits *= 2;
    }
}

/// Gives the polynomial with least coefficients whose value at 2^bits is n.
fn digits(mut n: Integer, bits: usize) -> IntegerPoly {
    let mut digits = Vec::new();
    while !n.is_zero() {
        let rest = (&n + (Integer::ONE << (bits - 1))) >> bits;
        digits.push(n - (&rest << bits));
        n = rest;
    }
    IntegerPoly::new(digits)
}
