//! Sums, products and powers of numbers, polynomials and ideals.

use super::matrices;
use crate::error::{Error, Result};
use crate::object::{Object, common_ring};
use num_traits::{Signed, ToPrimitive};
use staircase_algebra::internal::Accumulator;
use staircase_algebra::limits::{MAX_COEFFICIENT_BITS, MAX_DEGREE};
use staircase_algebra::{Field, Fraction, Ideal, Integer, Rational, Ring, Scalar};

/// Arithmetic on typed numbers goes through QQ, whose budget and limits then hold for it.
fn in_rationals(
    ring: &Ring,
    work: impl FnOnce(&Field) -> staircase_algebra::Result<Scalar>,
) -> Result<Object> {
    let value = match ring.field().characteristic() {
        0 => work(ring.field()),
        _ => work(&Field::rationals(ring.budget().clone())),
    };
    Ok(Object::Number(
        value?.as_rational().cloned().unwrap_or_default(),
    ))
}

/// Gives the value of a number token.
pub fn number(text: &str, ring: &Ring) -> Result<Object> {
    let too_long = || {
        Error::limit(format!(
            "A number has at most {} digits.",
            MAX_COEFFICIENT_BITS * 3 / 10
        ))
    };
    let whole = |digits: &str| {
        if digits.len() > MAX_COEFFICIENT_BITS * 3 / 10 {
            Err(too_long())
        } else {
            Ok(Object::Number(Rational::from_integer(
                digits.parse::<Integer>().unwrap_or_default(),
            )))
        }
    };
    if let Some((top, bottom)) = text.split_once('/') {
        return multiply(&whole(top)?, &whole(bottom)?, true, ring);
    }
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let Some((units, decimals)) = mantissa
        .split_once('.')
        .or((mantissa != text).then_some((mantissa, "")))
    else {
        return whole(text);
    };
    let exponent =
        i64::from(exponent.parse::<i32>().map_err(|_| too_long())?) - decimals.len() as i64;
    let scale = in_rationals(ring, |field| {
        field.pow(&field.integer(10), exponent.unsigned_abs() as u32)
    })?;
    let (Object::Number(digits), Object::Number(scale)) =
        (whole(&format!("{units}{decimals}"))?, scale)
    else {
        return Err(too_long());
    };
    let operation = if exponent < 0 { Field::div } else { Field::mul };
    in_rationals(ring, |field| {
        operation(field, &digits.into(), &scale.into())
    })
}

fn as_ideals(a: &Object, b: &Object, ring: &Ring) -> Result<(Ideal, Ideal)> {
    let ring = common_ring(ring, [a, b].into_iter())?;
    let is_point = |object: &Object| match object {
        Object::List(_, items) => {
            !items.is_empty()
                && items
                    .iter()
                    .all(|i| i.number().is_some() || i.is_collection())
        }
        _ => false,
    };
    if is_point(a) || is_point(b) {
        return Err(Error::mismatch(
            "This cannot be done with a point or a matrix. For an ideal, write <f, g>.",
        ));
    }
    Ok((a.ideal(&ring)?, b.ideal(&ring)?))
}

/// Each term comes with whether it is subtracted.
pub fn sum(terms: &[(bool, Object)], ring: &Ring) -> Result<Object> {
    if terms
        .iter()
        .any(|(_, term)| term.is_matrix() || term.is_vector())
    {
        return matrices::sum(terms, ring);
    }
    if terms.iter().any(|(_, term)| term.is_collection()) {
        if terms
            .iter()
            .any(|(negative, term)| *negative || !term.is_collection())
        {
            return Err(Error::mismatch(
                "An ideal can only be added to an ideal. To add a generator f, write I + <f>.",
            ));
        }
        let mut total = terms[0].1.clone();
        for (_, term) in &terms[1..] {
            let (i, j) = as_ideals(&total, term, ring)?;
            total = Object::Ideal(i.with(j.generators()));
        }
        return reduced(total);
    }
    if terms
        .iter()
        .all(|(_, term)| matches!(term, Object::Number(_)))
    {
        return in_rationals(ring, |field| {
            terms
                .iter()
                .try_fold(field.zero(), |total, (negative, term)| {
                    let operation = if *negative { Field::sub } else { Field::add };
                    operation(field, &total, &term.number().unwrap_or_default().into())
                })
        });
    }
    let ring = common_ring(ring, terms.iter().map(|(_, term)| term))?;
    let mut polynomial = Accumulator::new(&ring);
    let mut rest = Fraction::from(ring.zero());
    for (negative, term) in terms {
        let term = if *negative {
            term.fraction(&ring)?.neg()
        } else {
            term.fraction(&ring)?
        };
        match term.as_polynomial() {
            Some(f) => polynomial.add(f)?,
            None => rest = rest.add(&term)?,
        }
    }
    Ok(rest.add(&polynomial.finish()?.into())?.into())
}

fn reduced(object: Object) -> Result<Object> {
    Ok(if let Object::Ideal(ideal) = object {
        Object::Ideal(ideal.reduced()?)
    } else {
        object
    })
}

pub fn multiply(a: &Object, b: &Object, divides: bool, ring: &Ring) -> Result<Object> {
    if let Some(product) = matrices::product(a, b, divides, ring)? {
        return Ok(product);
    }
    if a.is_collection() || b.is_collection() {
        if divides {
            return Err(Error::mismatch(
                "Ideals do not divide. For I : J, write quotient(I, J).",
            ));
        }
        let (i, j) = as_ideals(a, b, ring)?;
        return Ok(Object::Ideal(i.product(&j)?));
    }
    if divides && b.polynomial(ring).is_ok_and(|divisor| divisor.is_zero()) {
        return Err(Error::math("Division by zero."));
    }
    if let (Object::Number(a), Object::Number(b)) = (a, b) {
        let operation = if divides { Field::div } else { Field::mul };
        return in_rationals(ring, |field| {
            operation(field, &a.clone().into(), &b.clone().into())
        });
    }
    let ring = common_ring(ring, [a, b].into_iter())?;
    if !divides && !matches!(a, Object::Fraction(_)) && !matches!(b, Object::Fraction(_)) {
        return Ok(Object::Polynomial(
            a.polynomial(&ring)?.mul(&b.polynomial(&ring)?)?,
        ));
    }
    let factor = if divides {
        b.fraction(&ring)?.inv()?
    } else {
        b.fraction(&ring)?
    };
    Ok(a.fraction(&ring)?.mul(&factor)?.into())
}

/// Gives the size of a whole exponent, and tells whether it is negative.
pub fn exponent(object: &Object) -> Result<(u32, bool)> {
    let number = object
        .number()
        .ok_or_else(|| object.mismatch("a whole number as the exponent"))?;
    let size = number
        .numer()
        .abs()
        .to_u32()
        .filter(|&size| size <= MAX_DEGREE);
    Ok((
        size.ok_or_else(|| Error::limit(format!("An exponent is at most {MAX_DEGREE}.")))?,
        number.is_negative(),
    ))
}

/// Gives a power. The first is the object itself, whatever that is.
pub fn power_unless_first(base: &Object, exponent: (u32, bool), ring: &Ring) -> Result<Object> {
    if exponent == (1, false) {
        Ok(base.clone())
    } else {
        power(base, exponent, ring)
    }
}

pub fn power(base: &Object, (size, negative): (u32, bool), ring: &Ring) -> Result<Object> {
    let raised = match base {
        _ if base.is_matrix() => return matrices::power(base, (size, negative), ring),
        _ if base.is_collection() && negative => {
            return Err(Error::math("An ideal has no negative powers."));
        }
        _ if base.is_collection() => Object::Ideal(as_ideals(base, base, ring)?.0.power(size)?),
        Object::Number(q) if ring.field().characteristic() == 0 || size < 10_000 => {
            in_rationals(ring, |field| field.pow(&q.clone().into(), size))?
        }
        Object::Polynomial(f) => Object::Polynomial(f.pow(size)?),
        _ => base
            .fraction(&common_ring(ring, [base].into_iter())?)?
            .pow(size)?
            .into(),
    };
    if negative {
        multiply(
            &Object::Number(Rational::from_integer(1.into())),
            &raised,
            true,
            ring,
        )
    } else {
        Ok(raised)
    }
}
