//! A polynomial as a function of its variables.

use super::{Accumulator, Polynomial, Term};
use crate::{Error, Fraction, Result, Ring, Scalar, limits::MAX_DENSE_DEGREE};
use alloc::{format, vec, vec::Vec};

impl Polynomial {
    /// Returns the partial derivative by a variable.
    pub fn derivative(&self, variable: usize) -> Result<Self> {
        let mut terms = Vec::new();
        for term in self.terms() {
            let exponent = term.monomial.exponents()[variable];
            let coefficient = self
                .field()
                .mul(&term.coefficient, &self.field().integer(exponent))?;
            if !coefficient.is_zero() {
                terms.push(Term {
                    coefficient,
                    monomial: term.monomial.with(variable, exponent - 1)?,
                });
            }
        }
        Ok(Self::from_sorted(&self.ring, terms))
    }

    /// Returns the partial derivative by each variable.
    pub fn gradient(&self) -> Result<Vec<Self>> {
        (0..self.ring.arity())
            .map(|variable| self.derivative(variable))
            .collect()
    }

    /// Returns the value at a point, which must have a coordinate for every variable.
    pub fn evaluate(&self, point: &[Scalar]) -> Result<Scalar> {
        let field = self.field();
        self.terms().iter().try_fold(field.zero(), |sum, term| {
            field.add(&sum, &term.evaluate(field, point)?)
        })
    }

    /// Gives one variable a value.
    pub fn specialize(&self, variable: usize, value: &Scalar) -> Result<Self> {
        let set = |term: &Term| {
            let power = self
                .field()
                .pow(value, term.monomial.exponents()[variable])?;
            Ok(Term {
                coefficient: self.field().mul(&term.coefficient, &power)?,
                monomial: term.monomial.without(variable),
            })
        };
        Self::new(
            &self.ring,
            self.terms().iter().map(set).collect::<Result<_>>()?,
        )
    }

    /// Replaces all the variables at once by polynomials of `ring`, which has the same field.
    pub fn compose(&self, ring: &Ring, images: &[Self]) -> Result<Self> {
        ring.check_members(images)?;
        if self.field() != ring.field() && *self.field() != ring.field().prime_field() {
            return Err(self.ring.mismatch(ring));
        }
        // For each variable, the powers of its image that some term needs, by ascending exponent.
        let mut powers: Vec<Vec<(u32, Self)>> = Vec::new();
        for (variable, image) in images.iter().enumerate() {
            let mut exponents: Vec<u32> = self
                .terms()
                .iter()
                .map(|term| term.monomial.exponents()[variable])
                .collect();
            crate::sort::sort_by_key(&mut exponents, |&exponent| exponent);
            let mut known = vec![(0, ring.one())];
            for exponent in exponents {
                if let Some((below, power)) = known.last().filter(|(below, _)| *below < exponent) {
                    known.push((exponent, power.mul(&image.pow(exponent - below)?)?));
                }
            }
            powers.push(known);
        }
        let mut sum = Accumulator::new(ring);
        for term in self.terms() {
            let mut product = ring.constant(term.coefficient.clone());
            for variable in term.monomial.support() {
                let known = &powers[variable];
                let exponent = term.monomial.exponents()[variable];
                product = product.mul(&known[known.partition_point(|(e, _)| *e < exponent)].1)?;
            }
            sum.add(&product)?;
        }
        sum.finish()
    }

    /// Replaces all the variables at once by fractions over `ring`. Unless `parameters` is empty,
    /// it replaces the field's parameters too.
    pub fn compose_fractions(
        &self,
        ring: &Ring,
        images: &[Fraction],
        parameters: &[Fraction],
    ) -> Result<Fraction> {
        let polynomials: Option<Vec<Self>> = images
            .iter()
            .map(|image| image.as_polynomial().cloned())
            .collect();
        if let Some(polynomials) = polynomials.filter(|_| parameters.is_empty()) {
            return Ok(self.compose(ring, &polynomials)?.into());
        }
        let mut sum = Fraction::from(ring.zero());
        for term in self.terms() {
            let mut product = Fraction::from(ring.constant(term.coefficient.clone()));
            if !parameters.is_empty() {
                let coefficient = self.field().to_fraction(&term.coefficient)?;
                let value = |f: &Self| f.compose_fractions(ring, parameters, &[]);
                product = value(coefficient.numerator())?
                    .mul(&value(coefficient.denominator())?.inv()?)?;
            }
            for x in term.monomial.support() {
                product = product.mul(&images[x].pow(term.monomial.exponents()[x])?)?;
            }
            sum = sum.add(&product)?;
        }
        Ok(sum)
    }

    /// Replaces one variable by a polynomial.
    pub fn substitute(&self, variable: usize, image: &Self) -> Result<Self> {
        let mut images = self.ring.variables();
        images[variable] = image.clone();
        self.compose(&self.ring, &images)
    }

    /// Returns f(x + offset), which moves the point `offset` to the origin.
    pub fn translate(&self, offset: &[Scalar]) -> Result<Self> {
        let mut moved = self.clone();
        for (variable, by) in offset.iter().enumerate().filter(|(_, by)| !by.is_zero()) {
            let shift = self.ring.constant(by.clone());
            moved = moved.substitute(variable, &self.ring.variable(variable).add(&shift)?)?;
        }
        Ok(moved)
    }

    /// Returns the coefficients of the powers of a variable, ascending, as polynomials in the
    /// others. For zero the list is empty.
    pub fn coefficients_in(&self, variable: usize) -> Result<Vec<Self>> {
        let mut groups = vec![Vec::new(); self.dense_length(variable)?];
        for term in self.terms() {
            let rest = Term {
                coefficient: term.coefficient.clone(),
                monomial: term.monomial.without(variable),
            };
            groups[term.monomial.exponents()[variable] as usize].push(rest);
        }
        Ok(groups
            .into_iter()
            .map(|terms| Self::from_sorted(&self.ring, terms))
            .collect())
    }

    /// Returns how many coefficients the polynomial has in one variable. It is an error if they are
    /// too many to list.
    pub(crate) fn dense_length(&self, variable: usize) -> Result<usize> {
        let degree = self.degree_in(variable);
        if degree > MAX_DENSE_DEGREE {
            return Err(Error::limit(format!(
                "This operation takes degrees up to {MAX_DENSE_DEGREE}, not {degree}."
            )));
        }
        self.ring.budget().spend(degree as usize + self.len())?;
        Ok(degree as usize + usize::from(!self.is_zero()))
    }

    /// Returns the coefficient of one power of a variable.
    pub fn coefficient_in(&self, variable: usize, exponent: u32) -> Self {
        let matching = self
            .terms()
            .iter()
            .filter(|term| term.monomial.exponents()[variable] == exponent);
        let terms = matching.map(|t| Term {
            coefficient: t.coefficient.clone(),
            monomial: t.monomial.without(variable),
        });
        Self::from_sorted(&self.ring, terms.collect())
    }

    /// Returns the coefficient of the highest power of a variable.
    pub fn leading_in(&self, variable: usize) -> Self {
        self.coefficient_in(variable, self.degree_in(variable))
    }

    /// Pads every term to the total degree with a variable that does not occur.
    pub fn homogenize(&self, variable: usize) -> Result<Self> {
        let degree = self.degree();
        let pad = |term: &Term| {
            Ok(Term {
                monomial: term
                    .monomial
                    .with(variable, degree - term.monomial.degree())?,
                ..term.clone()
            })
        };
        Self::new(
            &self.ring,
            self.terms().iter().map(pad).collect::<Result<_>>()?,
        )
    }
}

impl Term {
    pub(crate) fn evaluate(&self, field: &crate::Field, point: &[Scalar]) -> Result<Scalar> {
        field.budget().spend(4 * point.len())?;
        let mut product = self.coefficient.clone();
        for variable in self.monomial.support() {
            let power = field.pow(&point[variable], self.monomial.exponents()[variable])?;
            product = field.mul(&product, &power)?;
        }
        Ok(product)
    }
}
