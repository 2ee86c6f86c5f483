//! The written form: `x^2*y - 1/2*z + 3`, and with parameters `(a + 1)/(a*b)*x - b`.

use super::{Polynomial, Term};
use crate::{Scalar, field::Repr};
use core::fmt::{Debug, Display, Error, Formatter, Result};

impl Display for Polynomial {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        if self.is_zero() {
            return out.write_str("0");
        }
        if let Some(inner) = self.as_constant().and_then(|c| self.field().to_fraction(&c).ok())
            && let Some(sum) = inner.as_polynomial()
        {
            return Display::fmt(sum, out);
        }
        for (place, term) in self.terms().iter().enumerate() {
            let negative = term.coefficient.is_negative();
            out.write_str([["", "-"], [" + ", " - "]][usize::from(place > 0)][usize::from(negative)])?;
            self.write_unsigned(term, negative, out)?;
        }
        Ok(())
    }
}

impl Debug for Polynomial {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        Display::fmt(self, out)
    }
}

impl Polynomial {
    fn write_unsigned(&self, term: &Term, negative: bool, out: &mut Formatter<'_>) -> Result {
        let size = if negative { self.field().neg(&term.coefficient) } else { term.coefficient.clone() };
        let mut separator = "";
        if !size.is_one() || term.monomial.is_one() {
            self.write_scalar(&size, out)?;
            separator = "*";
        }
        for variable in term.monomial.support() {
            write!(out, "{}{}", core::mem::replace(&mut separator, "*"), self.ring.names()[variable])?;
            if let exponent @ 2.. = term.monomial.exponents()[variable] {
                write!(out, "^{exponent}")?;
            }
        }
        Ok(())
    }

    fn write_scalar(&self, a: &Scalar, out: &mut Formatter<'_>) -> Result {
        let bracketed = |f: &Self, needed: bool, out: &mut Formatter<'_>| {
            if needed { write!(out, "({f})") } else { write!(out, "{f}") }
        };
        match &a.0 {
            Repr::Rational(q) if q.denom().is_one() => write!(out, "{}", q.numer()),
            Repr::Rational(q) => write!(out, "{}/{}", q.numer(), q.denom()),
            Repr::Residue(r) => write!(out, "{r}"),
            _ => {
                // Printing must not fail because the time for computing has run out.
                let budget = self.ring.budget();
                let fraction = budget.untimed(|| self.field().to_fraction(a)).map_err(|_| Error)?;
                if let Some(f) = fraction.as_polynomial() {
                    return bracketed(f, f.len() > 1, out);
                }
                let parts = budget.untimed(|| fraction.integral_parts());
                let (top, bottom) =
                    parts.unwrap_or_else(|_| (fraction.numerator().clone(), fraction.denominator().clone()));
                bracketed(&top, top.len() > 1, out)?;
                out.write_str("/")?;
                let is_power = bottom.len() == 1 && bottom.lc().is_one() && bottom.lm().support().count() == 1;
                bracketed(&bottom, !is_power, out)
            }
        }
    }
}
