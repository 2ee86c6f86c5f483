//! One variable over a finite field: distinct degrees, then Cantor and Zassenhaus's random
//! splitting.

mod degrees;
mod forms;
mod frobenius;

use crate::{Dense, Result, Scalar, random::Random};
use alloc::{vec, vec::Vec};
use dashu_int::ops::BitTest;
use forms::{Form, InBits, InWords};
use frobenius::Frobenius;

/// Runs a function on a polynomial in the quickest form that its field has.
macro_rules! in_quickest_form {
    ($f:expr, $function:ident $(, $argument:expr)*) => {
        match $f.field().characteristic() {
            _ if !$f.field().is_prime_field() => $function($f.clone() $(, $argument)*),
            2 => $function(InBits::from_dense($f) $(, $argument)*),
            _ => $function(InWords::from_dense($f) $(, $argument)*),
        }
    };
}

/// Returns the monic irreducible factors of a monic square-free polynomial.
pub(super) fn split(f: &Dense, random: &mut Random) -> Result<Vec<Dense>> {
    split_all(by_degree(f)?, random)
}

/// Splits products of irreducible factors, each given with the degree that its factors share.
pub(super) fn split_all(products: Vec<(usize, Dense)>, random: &mut Random) -> Result<Vec<Dense>> {
    let mut factors = Vec::new();
    for (degree, f) in products.iter().rev() {
        factors.extend(in_quickest_form!(f, split_equal_degrees, *degree, random)?);
    }
    Ok(factors)
}

/// Returns, for each degree that occurs, the product of the irreducible factors of that degree.
pub(super) fn by_degree(f: &Dense) -> Result<Vec<(usize, Dense)>> {
    use degrees::distinct_degrees;
    in_quickest_form!(f, distinct_degrees)
}

pub(crate) fn is_irreducible(f: &Dense) -> Result<bool> {
    Ok(f.is_squarefree()? && matches!(&by_degree(f)?[..], [(degree, _)] if *degree == f.degree()))
}

/// Returns the distinct roots in the field of a non-zero polynomial.
pub(crate) fn roots(f: &Dense) -> Result<Vec<Scalar>> {
    if f.degree() == 0 {
        return Ok(Vec::new());
    }
    let factors = in_quickest_form!(f, linear_factors)?;
    Ok(factors
        .iter()
        .map(|g| f.field().neg(&g.coefficient(0)))
        .collect())
}

fn linear_factors<P: Form>(f: P) -> Result<Vec<Dense>> {
    let x = f.power_of_x(1);
    let linear = f.gcd(&Frobenius::new(&f, 0)?.of_x.sub(&x)?)?;
    split_equal_degrees(linear, 1, &mut Random::new(3))
}

fn split_equal_degrees<P: Form>(f: P, degree: usize, random: &mut Random) -> Result<Vec<Dense>> {
    let mut factors = Vec::new();
    let mut pending = vec![f];
    while let Some(f) = pending.pop() {
        if f.degree() <= degree {
            factors.extend((f.degree() > 0).then(|| f.to_dense()));
            continue;
        }
        let frobenius = (degree > 1)
            .then(|| Frobenius::new(&f, 2 * degree))
            .transpose()?;
        let part = loop {
            let part = f.gcd(&coin(&f, frobenius.as_ref(), degree, random)?)?;
            if part.degree() > 0 && part.degree() < f.degree() {
                break part;
            }
        };
        pending.extend([f.div_rem(&part)?.0, part]);
    }
    Ok(factors)
}

/// Draws a polynomial that each irreducible factor of f divides with even odds. They all have this
/// degree, and need the Frobenius map unless they are linear.
fn coin<P: Form>(
    f: &P,
    frobenius: Option<&Frobenius<P>>,
    degree: usize,
    random: &mut Random,
) -> Result<P> {
    let field = f.field();
    let size = field.size().unwrap_or_default();
    let modulus = f.prepared();
    let a = P::from_dense(&Dense::random(field, f.degree(), random)?);
    // Modulo each factor the trace is a random element of the field.
    let mut trace = a.clone();
    if let Some(frobenius) = frobenius {
        for _ in 1..degree {
            trace = frobenius.apply(&trace)?.add(&a)?;
        }
    }
    if field.characteristic() == 2 {
        return (2..size.bit_len()).try_fold(trace.clone(), |sum, _| {
            sum.mul_modulo(&sum, &modulus)?.add(&trace)
        });
    }
    trace
        .pow_modulo(&(size >> 1), &modulus)?
        .sub(&f.power_of_x(0))
}
