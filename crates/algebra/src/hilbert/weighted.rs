//! Hilbert series where each variable has a degree of its own (CLO 10.2, Exercise 13).

use super::HilbertSeries;
use crate::{Budget, Error, Ideal, Integer, Monomial, Order, Polynomial, Result, Ring, Term};
use alloc::{format, vec, vec::Vec};

/// A weighted Hilbert function is found up to this degree.
const HIGHEST_DEGREE: u64 = 1_000_000;

/// This is a series that counts monomials by weighted degree. Its denominator has a factor
/// 1 - t^w for each weight w.
#[derive(Clone, Debug, PartialEq)]
pub struct WeightedSeries {
    /// With each variable raised to its weight, the usual series has the same numerator.
    stretched: HilbertSeries,
    weights: Vec<u32>,
}

impl Monomial {
    pub(crate) fn weighted_degree(&self, weights: &[u32]) -> u64 {
        let pairs = self.exponents().iter().zip(weights);
        pairs
            .map(|(&exponent, &weight)| u64::from(exponent) * u64::from(weight))
            .sum()
    }
}

impl WeightedSeries {
    /// Returns the series of an ideal that is homogeneous for the weights of its ring's order, and
    /// not in the usual sense. Any other ideal has none.
    pub fn of(ideal: &Ideal) -> Result<Option<Self>> {
        let ring = ideal.ring();
        let first_row = ring
            .order()
            .rows(ring.arity())
            .into_iter()
            .next()
            .unwrap_or_default();
        let is_weighted = Order::weighted(&first_row).is_ok_and(|order| order == *ring.order());
        if !is_weighted || first_row.contains(&0) || ideal.is_homogeneous()? {
            return Ok(None);
        }
        let weights: Vec<u32> = first_row
            .iter()
            .map(|weight| weight.unsigned_abs())
            .collect();
        if !ideal.basis()?.iter().all(|f| is_form(f, &weights)) {
            return Ok(None);
        }
        Self::new(&ideal.leading_monomials()?, weights, ring.budget()).map(Some)
    }

    /// Computes the series of the quotient by some monomials.
    pub(crate) fn new(generators: &[Monomial], weights: Vec<u32>, budget: &Budget) -> Result<Self> {
        let stretch = |monomial: &Monomial| {
            let pairs = monomial.exponents().iter().zip(&weights);
            Monomial::new(
                &pairs
                    .map(|(exponent, &weight)| exponent.saturating_mul(weight))
                    .collect::<Vec<_>>(),
            )
        };
        let generators = generators.iter().map(stretch).collect::<Result<_>>()?;
        let stretched = HilbertSeries::new(generators, weights.len(), budget)?;
        Ok(Self { stretched, weights })
    }

    /// Takes a series in which every variable has degree 1.
    pub(crate) fn usual(series: HilbertSeries) -> Self {
        Self {
            weights: vec![1; series.variables],
            stretched: series,
        }
    }

    /// Returns the degree of each variable.
    pub fn weights(&self) -> &[u32] {
        &self.weights
    }

    /// Returns the Hilbert function at s.
    pub fn value(&self, s: u64, budget: &Budget) -> Result<Integer> {
        if self.weights.iter().all(|&weight| weight == 1) {
            return Ok(self.stretched.value(s));
        }
        if s > HIGHEST_DEGREE {
            return Err(Error::limit(format!(
                "A weighted Hilbert function is found up to degree {HIGHEST_DEGREE}."
            )));
        }
        let mut values = vec![Integer::ZERO; s as usize + 1];
        for (degree, coefficient) in self
            .stretched
            .numerator
            .iter()
            .filter(|(degree, _)| *degree <= s)
        {
            values[*degree as usize] = coefficient.clone();
        }
        for &weight in &self.weights {
            budget.spend(values.len())?;
            // This divides by 1 - t^weight.
            for degree in weight as usize..values.len() {
                values[degree] = &values[degree] + &values[degree - weight as usize];
            }
        }
        Ok(values.swap_remove(s as usize))
    }

    /// Returns the numerator in a ring of one variable over QQ, and the weights w of the factors
    /// 1 - t^w that do not cancel.
    pub fn parts(&self, ring: &Ring) -> Result<(Polynomial, Vec<u32>)> {
        let term = |(degree, coefficient): &(u64, Integer)| {
            Ok(Term {
                coefficient: ring.field().integer(coefficient.clone()),
                monomial: Monomial::new(&[u32::try_from(*degree).unwrap_or(u32::MAX)])?,
            })
        };
        let terms = self.stretched.numerator.iter().map(term);
        let mut numerator = Polynomial::new(ring, terms.collect::<Result<_>>()?)?;
        let mut ascending = self.weights.clone();
        crate::sort::sort_by_key(&mut ascending, |&weight| weight);
        let mut left = Vec::new();
        for &weight in ascending.iter().rev() {
            match numerator.try_divide(&ring.one().sub(&ring.power(0, weight)?)?)? {
                Some(quotient) => numerator = quotient,
                None => left.insert(0, weight),
            }
        }
        Ok((numerator, left))
    }
}

/// Tells whether all the terms have one weighted degree.
pub(crate) fn is_form(f: &Polynomial, weights: &[u32]) -> bool {
    let degree = |term: &Term| term.monomial.weighted_degree(weights);
    f.terms()
        .windows(2)
        .all(|pair| degree(&pair[0]) == degree(&pair[1]))
}
