//! Writing polynomials: `x^2*y - 1/2*z + 3`, and with parameters `(a + 1)/(a*b)*x - b`.

use crate::{Field, Fraction, Integer, Polynomial, Scalar, field::Repr};
use alloc::{format, string::String};
use core::fmt::{Debug, Display, Error, Formatter, Result, Write};
use dashu_int::ops::UnsignedAbs;

/// Writes the terms in descending order, as [`Ring::parse`](crate::Ring::parse) reads them.
impl Display for Polynomial {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        if self.is_zero() {
            return out.write_str("0");
        }
        let field = self.field();
        // A lone coefficient such as a + 1 needs no brackets.
        if let Some(constant) = self.as_constant()
            && let Ok(fraction) = field.written(&constant)
            && let Some(sum) = fraction.as_polynomial()
        {
            return Display::fmt(sum, out);
        }
        // A basis can have a million terms, so the common cases avoid the machinery of formatting,
        // and a denominator that repeats is converted once.
        let mut text = String::new();
        let mut denominator = &Integer::ONE;
        let mut denominator_text = String::new();
        for (place, term) in self.terms().iter().enumerate() {
            let is_negative = field.is_written_negative(&term.coefficient);
            if place > 0 {
                text += if is_negative { " - " } else { " + " };
            } else if is_negative {
                text.push('-');
            }
            let start = text.len();
            match &term.coefficient.0 {
                Repr::Residue(r) => push_digits(&mut text, *r),
                Repr::Rational(q) => {
                    write!(text, "{}", q.numer().unsigned_abs())?;
                    if !q.denom().is_one() {
                        if q.denom() != denominator {
                            denominator = q.denom();
                            denominator_text = format!("/{denominator}");
                        }
                        text += &denominator_text;
                    }
                }
                _ if is_negative => write_scalar(&mut text, field, &field.neg(&term.coefficient))?,
                _ => write_scalar(&mut text, field, &term.coefficient)?,
            }
            if !term.monomial.is_one() && text.as_bytes()[start..] == *b"1" {
                text.pop();
            }
            for (name, &exponent) in self.ring().names().iter().zip(term.monomial.exponents()) {
                if exponent == 0 {
                    continue;
                }
                if text.len() > start {
                    text.push('*');
                }
                text += name;
                if exponent > 1 {
                    text.push('^');
                    push_digits(&mut text, exponent);
                }
            }
        }
        out.write_str(&text)
    }
}

impl Debug for Polynomial {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        Display::fmt(self, out)
    }
}

fn push_digits(text: &mut String, mut n: u32) {
    const MOST_DIGITS: usize = u32::MAX.ilog10() as usize + 1;
    let mut digits = [0; MOST_DIGITS];
    let mut start = MOST_DIGITS;
    while n > 0 || start == MOST_DIGITS {
        start -= 1;
        digits[start] = b'0' + (n % 10) as u8;
        n /= 10;
    }
    *text += str::from_utf8(&digits[start..]).unwrap_or_default();
}

/// Writes a coefficient that has parameters or an algebraic number in it.
fn write_scalar(out: &mut String, field: &Field, a: &Scalar) -> Result {
    // Printing must not fail because the time for computing has run out.
    let fraction = field
        .budget()
        .untimed(|| field.written(a))
        .map_err(|_| Error)?;
    match fraction.as_polynomial() {
        Some(f) => write_bracketed(out, f, f.len() > 1),
        None => write_quotient(out, &fraction),
    }
}

/// Writes a fraction with integral coefficients above and below, and the brackets that it needs.
pub(super) fn write_quotient(out: &mut dyn Write, fraction: &Fraction) -> Result {
    let field = fraction.numerator().field();
    let parts = field.without_assumptions(|| field.budget().untimed(|| fraction.integral_parts()));
    let (top, bottom) = match &parts {
        Ok((top, bottom)) => (top, bottom),
        Err(_) => (fraction.numerator(), fraction.denominator()),
    };
    // A constant of an extension field is one term, and may yet be written as a sum.
    let may_be_sum = top.len() > 1
        || (top.is_constant() && matches!(top.lc().0, Repr::Algebraic(_) | Repr::Function(_)));
    write_bracketed(out, top, may_be_sum)?;
    out.write_str("/")?;
    let is_power = bottom.len() == 1 && bottom.lc().is_one() && bottom.lm().support().count() == 1;
    write_bracketed(out, bottom, !is_power)
}

fn write_bracketed(out: &mut dyn Write, f: &Polynomial, needs_brackets: bool) -> Result {
    if needs_brackets {
        write!(out, "({f})")
    } else {
        write!(out, "{f}")
    }
}
