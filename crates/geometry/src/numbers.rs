//! The real values of coefficients such as √2, which live in a number field.

use alloc::vec::Vec;
use num_traits::Signed;
use staircase_algebra::internal::real::{Dyadic, RealAlgebraic, real_roots};
use staircase_algebra::internal::{FieldInternals, radicals};
use staircase_algebra::{Error, Field, Fraction, Polynomial, Rational, Result, Scalar, Term};

/// A rounded coefficient keeps this many bits, which are 30 digits.
const ROUNDING_BITS: isize = 100;
/// The roots of a minimal polynomial are told apart by this many bits.
const MATCHING_BITS: isize = 400;

/// Tells whether the field is QQ with some numbers adjoined, each of which has a complex value.
pub fn has_values(field: &Field) -> bool {
    !field.named_numbers().is_empty()
}

/// Tells whether all the coefficients of a polynomial are rational.
pub fn is_rational(f: &Polynomial) -> bool {
    f.terms()
        .iter()
        .all(|term| term.coefficient.as_rational().is_some())
}

/// Gives the real number that an element is, or nothing if it is not real.
pub fn real_value(field: &Field, element: &Scalar) -> Result<Option<RealAlgebraic>> {
    if let Some(q) = element.as_rational() {
        return Ok(Some(RealAlgebraic::from_rational(q)));
    }
    let number = radicals::value(field, element)?;
    if !number.is_real {
        return Ok(None);
    }
    let [centre, _] = number.parts();
    let mut nearest: Option<(Rational, RealAlgebraic)> = None;
    for root in real_roots(&number.minimal, field.budget())? {
        let distance = (close_fraction(&root, MATCHING_BITS, field)? - &centre).abs();
        if nearest.as_ref().is_none_or(|(least, _)| distance < *least) {
            nearest = Some((distance, root));
        }
    }
    Ok(nearest.map(|(_, root)| root))
}

/// Gives the real number that an element is, and refuses one that is not real.
pub fn required_real_value(field: &Field, element: &Scalar) -> Result<RealAlgebraic> {
    real_value(field, element)?.ok_or_else(|| {
        Error::unsupported(
            "A picture needs real numbers. Write its coefficients without roots that are not real.",
        )
    })
}

/// Gives the number itself if it is rational, and else a fraction that shares its leading bits.
pub(crate) fn close_fraction(
    number: &RealAlgebraic,
    bits: isize,
    field: &Field,
) -> Result<Rational> {
    let budget = field.budget();
    if let Some(exact) = number.to_rational(budget)? {
        return Ok(exact);
    }
    // A small number needs more places before its leading bits appear.
    let mut places = bits;
    loop {
        let floor = number.scaled_floor(places, budget)?;
        let close = Dyadic::new(floor, -places);
        if close.sign() != 0 && close.magnitude() + places >= bits {
            return Ok(close.to_rational());
        }
        places += bits / 4;
    }
}

/// Replaces each irrational coefficient by a close fraction. The ring stays the same.
pub fn rounded(f: &Polynomial) -> Result<Polynomial> {
    if is_rational(f) {
        return Ok(f.clone());
    }
    let mut terms = Vec::new();
    for term in f.terms() {
        let value = required_real_value(f.field(), &term.coefficient)?;
        terms.push(Term {
            coefficient: close_fraction(&value, ROUNDING_BITS, f.field())?.into(),
            monomial: term.monomial.clone(),
        });
    }
    Polynomial::new(f.ring(), terms)
}

/// Rounds the numerator and the denominator of a fraction, and moves it to a ring over QQ.
pub fn rounded_fraction(f: &Fraction) -> Result<Fraction> {
    let ring = f.numerator().ring();
    if ring.field().is_rationals() {
        return Ok(f.clone());
    }
    let over_rationals = ring.with_field(ring.field().prime_field());
    Fraction::new(
        rounded(f.numerator())?.to_ring(&over_rationals)?,
        rounded(f.denominator())?.to_ring(&over_rationals)?,
    )
}
