//! Invariants of finite groups (CLO 7).

mod group;
mod molien;
mod symmetric;
#[cfg(test)]
mod tests;

pub use group::Group;
pub use symmetric::{Rewriting, elementary, in_elementary, in_power_sums};

use crate::ideal::next_standard_monomials;
use crate::{Fraction, Ideal, Monomial, Order, Polynomial, Result, Ring, Scalar, matrix::Span};
use alloc::{format, vec, vec::Vec};

/// Returns the first coefficients of a power series in one variable, whose denominator has a
/// constant term.
pub fn series_coefficients(series: &Fraction, count: usize) -> Result<Vec<Scalar>> {
    let field = series.numerator().field();
    let at = |f: &Polynomial, degree: usize| {
        Ok::<_, crate::Error>(f.coefficient(&Monomial::new(&[degree as u32])?))
    };
    let mut coefficients: Vec<Scalar> = Vec::new();
    for degree in 0..count {
        let mut rest = at(series.numerator(), degree)?;
        for (lower, known) in coefficients.iter().enumerate() {
            let factor = at(series.denominator(), degree - lower)?;
            rest = field.sub(&rest, &field.mul(known, &factor)?)?;
        }
        coefficients.push(field.div(&rest, &at(series.denominator(), 0)?)?);
    }
    Ok(coefficients)
}

impl Group {
    /// Returns minimal homogeneous generators of the invariants, by ascending degree, by King's
    /// algorithm.
    ///
    /// An invariant is a polynomial in others just when it is in their ideal, so only the averages
    /// of the standard monomials of that ideal can be new. Molien's series rules out the degrees
    /// that have no invariant.
    pub fn invariants(&self) -> Result<Vec<Polynomial>> {
        self.weight()?;
        let ring = self.ring().with_order(Order::GREVLEX);
        let field = self.ring().field();
        let series_ring = Ring::new(field.prime_field(), vec!["t".into()], Order::LEX);
        let molien = if field.characteristic() == 0 {
            Some(self.molien(&series_ring)?)
        } else {
            None
        };
        let mut found = Vec::new();
        let mut ideal = Ideal::new(&ring, Vec::new());
        let mut standard = vec![Monomial::one(ring.arity())];
        // By Noether's bound, no generator's degree passes the order.
        for degree in 1..=self.elements.len() {
            standard = next_standard_monomials(&standard, &ideal.leading_monomials()?)?;
            if standard.is_empty() {
                break;
            }
            ring.budget()
                .progress(|| format!("Degree {degree}: {} invariants so far", found.len()));
            let dimension = molien
                .as_ref()
                .map(|series| series_coefficients(series, degree + 1))
                .transpose()?;
            let before = found.len();
            let mut span = Span::new(field);
            for monomial in &standard {
                if dimension
                    .as_ref()
                    .is_some_and(|all| all[degree] == field.integer(found.len() - before))
                {
                    break;
                }
                let average = self.reynolds(&self.ring().monomial(monomial.clone()))?;
                let reduced = ideal.normal_form(&average.to_ring(&ring)?)?;
                let coordinates = standard
                    .iter()
                    .map(|monomial| reduced.coefficient(monomial));
                let is_independent = span.insert(coordinates.collect())?.is_none();
                if is_independent {
                    found.push(average.primitive()?);
                }
            }
            if found.len() > before {
                ideal = ideal.reduced()?.with(&ring.import_all(&found[before..])?);
            }
        }
        Ok(found)
    }
}
