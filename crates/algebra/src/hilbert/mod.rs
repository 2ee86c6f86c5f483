//! Hilbert series of monomial ideals, and the functions and polynomials that they hold (CLO 9.2,
//! 10.2).

mod count;
mod generator;
mod numerator;
mod polarized;
mod weighted;

pub use count::count_below;
pub use weighted::WeightedSeries;

pub(crate) use generator::minimal_generators;
pub(crate) use weighted::is_form;

use crate::{Budget, Error, Integer, Monomial, Polynomial, Rational, Result, Ring};
use alloc::vec::Vec;
use core::fmt;
use dashu_int::ops::UnsignedAbs;

/// This is a power series that counts monomials by degree, held as a numerator over (1 -
/// t)^variables. [`Ideal::hilbert_series`](crate::Ideal::hilbert_series) makes one.
#[derive(Clone, Debug, PartialEq)]
pub struct HilbertSeries {
    numerator: numerator::Numerator,
    variables: usize,
}

/// Returns n(n - 1)...(n - k + 1) / k!.
fn binomial(n: u64, k: usize) -> Integer {
    (0..k as u64).fold(Integer::ONE, |product, i| {
        product * (Integer::from(n) - i) / (i + 1)
    })
}

fn check_line(ring: &Ring) -> Result<()> {
    if ring.arity() != 1 || ring.field().characteristic() > 0 {
        return Err(Error::math(
            "A Hilbert polynomial or series needs a ring of one variable over QQ.",
        ));
    }
    Ok(())
}

impl HilbertSeries {
    /// Computes the series of the quotient by these monomials, each of which has an exponent for so
    /// many variables.
    pub fn new(generators: Vec<Monomial>, variables: usize, budget: &Budget) -> Result<Self> {
        Ok(Self {
            numerator: numerator::numerator(generators, variables, budget)?,
            variables,
        })
    }

    /// Returns the series whose values are this one's running totals: the affine Hilbert function.
    pub fn cumulative(&self) -> Self {
        Self {
            numerator: self.numerator.clone(),
            variables: self.variables + 1,
        }
    }

    /// Returns the coefficient of t^s, which is the Hilbert function at s.
    pub fn value(&self, s: u64) -> Integer {
        let monomials = |degree: u64| match self.variables {
            0 => Integer::from(u8::from(degree == 0)),
            n => binomial(degree + n as u64 - 1, n - 1),
        };
        self.numerator
            .iter()
            .take_while(|(degree, _)| *degree <= s)
            .map(|(degree, coefficient)| coefficient * monomials(s - degree))
            .sum()
    }

    /// Returns the dimension and the degree, or `None` for the zero series. They are the order of
    /// the pole at 1, and what is left of the numerator there.
    pub fn dimension_and_degree(&self) -> Option<(usize, Integer)> {
        // The first non-zero Taylor coefficient of the numerator at 1 tells both.
        for k in 0..=self.variables {
            let terms = self.numerator.iter();
            let taylor: Integer = terms.map(|(degree, c)| c * binomial(*degree, k)).sum();
            if !taylor.is_zero() {
                let degree = if k % 2 == 1 { -taylor } else { taylor };
                return Some((self.variables - k, degree));
            }
        }
        None
    }

    fn dimension(&self) -> usize {
        self.dimension_and_degree()
            .map_or(0, |(dimension, _)| dimension)
    }

    /// Returns the difference from a series in as many variables. If this is the series of R/I and
    /// the other that of R/J, for J ⊇ I, it is the series of J/I.
    pub(crate) fn less(&self, other: &Self) -> Self {
        let own = self.numerator.clone();
        Self {
            numerator: numerator::add_shifted(own, &other.numerator, 0, &Integer::NEG_ONE),
            variables: self.variables,
        }
    }

    /// Returns the least s from which the Hilbert function and the Hilbert polynomial agree.
    pub fn regularity(&self) -> u64 {
        self.numerator.last().map_or(0, |(degree, _)| {
            (degree + 1).saturating_sub(self.variables as u64)
        })
    }

    /// Returns the Hilbert polynomial in `ring`, which must be one variable over QQ.
    pub fn polynomial(&self, ring: &Ring) -> Result<Polynomial> {
        check_line(ring)?;
        let dimension = self.dimension();
        let start = self.regularity();
        let constant = |q: Rational| ring.constant(q.into());
        let mut differences: Vec<Integer> = (0..dimension as u64)
            .map(|i| self.value(start + i))
            .collect();
        // Newton's forward differences.
        let mut sum = ring.zero();
        let mut choose = ring.one();
        for k in 0..dimension as u64 {
            sum = sum.add(&choose.mul(&constant(differences[0].clone().into()))?)?;
            differences = differences
                .windows(2)
                .map(|pair| &pair[1] - &pair[0])
                .collect();
            let factor = ring
                .variable(0)
                .sub(&constant(Integer::from(start + k).into()))?;
            choose = choose
                .mul(&factor)?
                .scale(&Rational::new(Integer::ONE, (k + 1).into()).into())?;
        }
        Ok(sum)
    }

    /// Returns the numerator in lowest terms, and the power of 1 - t below it. `ring` must be one
    /// variable over QQ.
    pub fn lowest_terms(&self, ring: &Ring) -> Result<(Polynomial, u32)> {
        check_line(ring)?;
        let dimension = self.dimension();
        let term = |(degree, coefficient): &(u64, Integer)| {
            let degree = u32::try_from(*degree)
                .map_err(|_| Error::limit("The degree of this series is too large."))?;
            Ok(crate::Term {
                coefficient: ring.field().integer(coefficient.clone()),
                monomial: Monomial::new(&[degree])?,
            })
        };
        let numerator = Polynomial::new(
            ring,
            self.numerator.iter().map(term).collect::<Result<_>>()?,
        )?;
        let common = ring
            .one()
            .sub(&ring.variable(0))?
            .pow((self.variables - dimension) as u32)?;
        Ok((numerator.divide_exactly(&common)?, dimension as u32))
    }
}

/// Writes the series as it is held, such as `(1 - 3*t^2 + 2*t^3)/(1 - t)^4`.
impl fmt::Display for HilbertSeries {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.numerator.is_empty() {
            return out.write_str("0");
        }
        // The first term is always 1.
        out.write_str("(1")?;
        for (degree, coefficient) in &self.numerator[1..] {
            out.write_str(if *coefficient < Integer::ZERO {
                " - "
            } else {
                " + "
            })?;
            let size = coefficient.unsigned_abs();
            if !size.is_one() {
                write!(out, "{size}*")?;
            }
            if *degree == 1 {
                out.write_str("t")?;
            } else {
                write!(out, "t^{degree}")?;
            }
        }
        write!(out, ")/(1 - t)^{}", self.variables)
    }
}
