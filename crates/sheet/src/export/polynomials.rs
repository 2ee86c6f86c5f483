//! Polynomials written term by term, in a form that all the systems read alike.

use super::names::Names;
use staircase_algebra::{Field, Polynomial, Scalar};

/// Writes a polynomial. It fails if the budget runs out.
pub fn write(f: &Polynomial, names: &mut Names) -> Option<String> {
    if f.is_zero() {
        return Some("0".into());
    }
    let mut text = String::new();
    for term in f.terms() {
        let is_negative = term.coefficient.is_negative();
        text += match (text.is_empty(), is_negative) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        let size = if is_negative {
            f.field().neg(&term.coefficient)
        } else {
            term.coefficient.clone()
        };
        let mut factors = Vec::new();
        if !size.is_one() || term.monomial.is_one() {
            factors.push(coefficient(&size, f.field(), names)?);
        }
        for (name, &exponent) in f.ring().names().iter().zip(term.monomial.exponents()) {
            match exponent {
                0 => {}
                1 => factors.push(names.variable(name)),
                _ => factors.push(format!("{}^{exponent}", names.variable(name))),
            }
        }
        text += &factors.join("*");
    }
    Some(text)
}

fn coefficient(a: &Scalar, field: &Field, names: &mut Names) -> Option<String> {
    let words = a.bits() / 64 + 1;
    field
        .budget()
        .spend(64 + words.saturating_mul(words))
        .ok()?;
    if let Some(residue) = a.as_residue() {
        return Some(residue.to_string());
    }
    if let Some(rational) = a.as_rational() {
        if rational.is_integer() {
            return Some(rational.numer().to_string());
        }
        return Some(format!("{}/{}", rational.numer(), rational.denom()));
    }
    let fraction = field.to_fraction(a).ok()?;
    match fraction.as_polynomial() {
        Some(sum) if sum.len() > 1 => Some(format!("({})", write(sum, names)?)),
        Some(product) => write(product, names),
        None => {
            let numerator = write(fraction.numerator(), names)?;
            let denominator = write(fraction.denominator(), names)?;
            Some(format!("({numerator})/({denominator})"))
        }
    }
}
