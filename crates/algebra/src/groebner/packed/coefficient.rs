//! Coefficients without fractions.

use crate::field::rational::too_large;
use crate::limits::MAX_COEFFICIENT_BITS;
use crate::{Field, Integer, Polynomial, Result, Scalar, gcd, integer::bit_length, modular};
use alloc::vec::Vec;
use num_traits::{Signed, Zero};

/// This is a coefficient of a polynomial whose denominators have been cleared. All those of one
/// computation are of one kind.
#[derive(Clone)]
pub enum Coefficient {
    /// The field is QQ.
    Integer(Integer),
    /// The field has parameters. Over QQ, this polynomial in them has integer coefficients.
    Polynomial(Polynomial),
    /// The field is any other, and divisors are kept monic.
    Scalar(Scalar),
}

use Coefficient as C;

const ONE_KIND: &str = "the coefficients of a computation are of one kind";

impl Coefficient {
    /// Converts an element that has no denominator.
    pub fn new(a: &Scalar, field: &Field) -> Result<Self> {
        Ok(match a.as_rational() {
            _ if field.has_parameters() => C::Polynomial(field.to_fraction(a)?.numerator().clone()),
            Some(q) if field.is_rationals() => C::Integer(q.numer().clone()),
            _ => C::Scalar(a.clone()),
        })
    }

    pub fn to_scalar(&self, field: &Field) -> Result<Scalar> {
        match self {
            C::Integer(n) => Ok(field.integer(n.clone())),
            C::Polynomial(f) => field.evaluate(f.clone().into()),
            C::Scalar(a) => Ok(a.clone()),
        }
    }

    pub fn is_zero(&self) -> bool {
        match self {
            C::Integer(n) => Zero::is_zero(n),
            C::Polynomial(f) => f.is_zero(),
            C::Scalar(a) => a.is_zero(),
        }
    }

    pub fn is_one(&self) -> bool {
        match self {
            C::Integer(n) => n.is_one(),
            C::Polynomial(f) => f.is_one(),
            C::Scalar(a) => a.is_one(),
        }
    }

    /// Returns about how many words the coefficient has.
    pub fn words(&self) -> usize {
        match self {
            C::Integer(n) => 1 + bit_length(n) / 32,
            C::Polynomial(f) => f.len() * (1 + f.coefficient_bits() / 32),
            C::Scalar(a) => 1 + a.bits() / 32,
        }
    }

    pub fn neg(&self, field: &Field) -> Self {
        match self {
            C::Integer(n) => C::Integer(-n),
            C::Polynomial(f) => C::Polynomial(f.neg()),
            C::Scalar(a) => C::Scalar(field.neg(a)),
        }
    }

    pub fn mul(&self, other: &Self, field: &Field) -> Result<Self> {
        Ok(match (self, other) {
            (C::Integer(a), C::Integer(b)) => C::Integer(product(a, b, field)?),
            (C::Polynomial(f), C::Polynomial(g)) => C::Polynomial(f.mul(g)?),
            (C::Scalar(a), C::Scalar(b)) => C::Scalar(field.mul(a, b)?),
            _ => unreachable!("{ONE_KIND}"),
        })
    }

    /// Adds the product of two others to this coefficient.
    pub fn add_product(&mut self, first: &Self, second: &Self, field: &Field) -> Result<()> {
        match (self, first, second) {
            (C::Integer(sum), C::Integer(a), C::Integer(b)) => *sum += product(a, b, field)?,
            (C::Polynomial(sum), C::Polynomial(f), C::Polynomial(g)) => {
                *sum = sum.add(&f.mul(g)?)?;
            }
            (C::Scalar(sum), C::Scalar(a), C::Scalar(b)) => {
                *sum = field.add(sum, &field.mul(a, b)?)?;
            }
            _ => unreachable!("{ONE_KIND}"),
        }
        Ok(())
    }

    /// Returns the numerator and the denominator of this coefficient over a leading one, in lowest
    /// terms.
    pub fn over(self, leading: &Self, field: &Field) -> Result<(Self, Self)> {
        let mut pair = [leading.clone(), self];
        if !leading.is_one() {
            remove_content(&mut pair, field)?;
        }
        let [denominator, numerator] = pair;
        Ok((numerator, denominator))
    }
}

fn product(a: &Integer, b: &Integer, field: &Field) -> Result<Integer> {
    if let (Ok(a), Ok(b)) = (i32::try_from(a), i32::try_from(b)) {
        return Ok((i64::from(a) * i64::from(b)).into());
    }
    let a_bits = bit_length(a);
    let b_bits = bit_length(b);
    if a_bits + b_bits > MAX_COEFFICIENT_BITS + 1 {
        return Err(too_large());
    }
    let work = (2 + a_bits / 64).saturating_mul(2 + b_bits / 64);
    field.budget().spend(work)?;
    Ok(a * b)
}

/// Divides non-zero coefficients by all that they share, so that the first is positive or, in a
/// field without fractions, 1. Over parameters it returns the polynomial that it divided by.
pub fn remove_content(all: &mut [Coefficient], field: &Field) -> Result<Option<Polynomial>> {
    match all.first() {
        None => {}
        Some(C::Integer(_)) => remove_common_integer(all, field)?,
        Some(C::Polynomial(_)) => return remove_common_polynomial(all).map(Some),
        Some(C::Scalar(leading)) => {
            let inverse = C::Scalar(field.inv(leading)?);
            for coefficient in all {
                *coefficient = coefficient.mul(&inverse, field)?;
            }
        }
    }
    Ok(None)
}

fn remove_common_integer(all: &mut [Coefficient], field: &Field) -> Result<()> {
    let mut common = Integer::ZERO;
    for coefficient in &*all {
        if let C::Integer(n) = coefficient
            && !common.is_one()
        {
            field
                .budget()
                .spend(coefficient.words().saturating_pow(2))?;
            common = modular::gcd(&common, n);
        }
    }
    if matches!(&all[0], C::Integer(leading) if leading.is_negative()) {
        common = -common;
    }
    if !common.is_one() {
        for coefficient in all {
            if let C::Integer(n) = coefficient {
                *n /= &common;
            }
        }
    }
    Ok(())
}

fn remove_common_polynomial(all: &mut [Coefficient]) -> Result<Polynomial> {
    let mut polynomials = Vec::new();
    for coefficient in all {
        if let C::Polynomial(f) = coefficient {
            polynomials.push(f);
        }
    }
    let mut by_length: Vec<usize> = (0..polynomials.len()).collect();
    crate::sort::sort_by_key(&mut by_length, |&at| polynomials[at].len());
    // The gcd of the two shortest is usually that of all, and a division costs less than a gcd.
    let mut common = polynomials[by_length[0]].primitive()?;
    for (done, &at) in by_length.iter().enumerate() {
        if common.is_constant() && done == 0 {
            break;
        }
        if let Some(quotient) = polynomials[at].try_divide(&common)? {
            *polynomials[at] = quotient;
            continue;
        }
        let smaller = gcd(&common, polynomials[at])?.primitive()?;
        let excess = common.divide_exactly(&smaller)?;
        for &earlier in &by_length[..done] {
            *polynomials[earlier] = polynomials[earlier].mul(&excess)?;
        }
        *polynomials[at] = polynomials[at].divide_exactly(&smaller)?;
        common = smaller;
    }
    let base = common.field();
    let terms = polynomials.iter().flat_map(|f| f.terms());
    let numbers: Vec<&Scalar> = terms.map(|term| &term.coefficient).collect();
    let inverse = base.inv(&base.content(&numbers)?)?;
    for f in polynomials {
        *f = f.scale(&inverse)?;
    }
    Ok(common)
}
