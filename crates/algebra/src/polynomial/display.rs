//! The written form: `x^2*y - 1/2*z + 3`, and with parameters `(a + 1)/(a*b)*x - b`.

use super::{Polynomial, Term};
use crate::{Integer, Scalar, field::Repr};
use alloc::{format, string::String};
use core::fmt::{Debug, Display, Error, Formatter, Result, Write};
use dashu_int::ops::UnsignedAbs;

impl Display for Polynomial {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        if self.is_zero() {
            return out.write_str("0");
        }
        if let Some(inner) = self
            .as_constant()
            .and_then(|c| self.field().to_fraction(&c).ok())
            && let Some(sum) = inner.as_polynomial()
        {
            return Display::fmt(sum, out);
        }
        // A basis can have a million terms, so the common cases avoid the machinery of formatting.
        let one = Integer::ONE;
        let mut text = String::new();
        let mut last_denominator = (&one, String::new());
        for (
            place,
            Term {
                coefficient,
                monomial,
            },
        ) in self.terms().iter().enumerate()
        {
            let negative = coefficient.is_negative();
            text += [["", "-"], [" + ", " - "]][usize::from(place > 0)][usize::from(negative)];
            let start = text.len();
            match &coefficient.0 {
                Repr::Residue(r) => push_digits(&mut text, *r),
                Repr::Rational(q) => {
                    write!(text, "{}", q.numer().unsigned_abs())?;
                    if !q.denom().is_one() {
                        if q.denom() != last_denominator.0 {
                            last_denominator = (q.denom(), format!("/{}", q.denom()));
                        }
                        text += &last_denominator.1;
                    }
                }
                _ if negative => self.write_scalar(&self.field().neg(coefficient), &mut text)?,
                _ => self.write_scalar(coefficient, &mut text)?,
            }
            if !monomial.is_one() && text.as_bytes()[start..] == *b"1" {
                text.pop();
            }
            for (name, &exponent) in self
                .ring
                .names()
                .iter()
                .zip(monomial.exponents())
                .filter(|(_, e)| **e > 0)
            {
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

fn push_digits(text: &mut String, mut n: u32) {
    let mut digits = [0; 10];
    let mut start = 10;
    while n > 0 || start == 10 {
        start -= 1;
        digits[start] = b'0' + (n % 10) as u8;
        n /= 10;
    }
    *text += str::from_utf8(&digits[start..]).unwrap_or_default();
}

impl Debug for Polynomial {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        Display::fmt(self, out)
    }
}

impl Polynomial {
    /// A coefficient with parameters or an algebraic number in it.
    fn write_scalar(&self, a: &Scalar, out: &mut String) -> Result {
        let bracketed = |f: &Self, needed: bool, out: &mut String| {
            if needed {
                write!(out, "({f})")
            } else {
                write!(out, "{f}")
            }
        };
        // Printing must not fail because the time for computing has run out.
        let budget = self.ring.budget();
        let fraction = budget
            .untimed(|| self.field().to_fraction(a))
            .map_err(|_| Error)?;
        if let Some(f) = fraction.as_polynomial() {
            return bracketed(f, f.len() > 1, out);
        }
        let parts = budget.untimed(|| fraction.integral_parts());
        let (top, bottom) = parts
            .unwrap_or_else(|_| (fraction.numerator().clone(), fraction.denominator().clone()));
        bracketed(&top, top.len() > 1, out)?;
        out.write_str("/")?;
        let is_power =
            bottom.len() == 1 && bottom.lc().is_one() && bottom.lm().support().count() == 1;
        bracketed(&bottom, !is_power, out)
    }
}
