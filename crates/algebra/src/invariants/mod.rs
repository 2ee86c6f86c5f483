//! Invariants of finite groups (CLO 7).

mod group;
mod molien;
mod monomial_matrix;
mod symmetric;
#[cfg(test)]
mod tests;

pub use group::Group;
pub use symmetric::{
    Rewriting, complete, elementary, in_elementary, in_power_sums, one_elementary, power_sum,
};

use crate::ideal::next_standard_monomials;
use crate::module::{FreeModule, ModuleBasis};
use crate::{Fraction, Monomial, Order, Polynomial, Result, Ring, Scalar};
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
    /// that have no invariant. The basis of the ideal is needed only up to the degree at hand.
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
        let mut basis = ModuleBasis::new(FreeModule::of_ideals(&ring)?);
        let mut standard = vec![Monomial::one(ring.arity())];
        // By Noether's bound, no generator's degree passes the order.
        for degree in 1..=self.elements.len() {
            basis.complete(0..1, degree as u64)?;
            standard = next_standard_monomials(&standard, &basis.leading_monomials(0)?)?;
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
            let mut orbit_sums: Vec<Polynomial> = Vec::new();
            for monomial in &standard {
                if dimension
                    .as_ref()
                    .is_some_and(|all| all[degree] == field.integer(found.len() - before))
                {
                    break;
                }
                // Monomials of one orbit have the same average, up to a factor.
                ring.budget().spend(16 * orbit_sums.len())?;
                let has_monomial = |sum: &Polynomial| !sum.coefficient(monomial).is_zero();
                if orbit_sums.iter().any(has_monomial) {
                    continue;
                }
                let orbit_sum = self.sum_over_monomial(&self.ring().monomial(monomial.clone()))?;
                let invariant = self.sum_over_cosets(&orbit_sum)?.primitive()?;
                orbit_sums.push(orbit_sum);
                let vector = basis.vector(&[(0, &invariant)])?;
                let remainder = basis.reduce(&vector)?;
                if !remainder.is_zero() {
                    basis.insert(remainder)?;
                    found.push(invariant);
                }
            }
        }
        Ok(found)
    }
}
