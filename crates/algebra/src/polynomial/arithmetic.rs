//! Sums, products, powers and exact quotients.

use super::packed::{self, Division};
use super::{Accumulator, Polynomial, Term, accumulator::too_many_terms};
use crate::{Error, Monomial, Result, Ring, Scalar, limits::max_terms};
use alloc::vec::Vec;

/// A power is refused if its coefficients are foreseen to take more bits than this, which is 256
/// MB.
const MAX_POWER_BITS: f64 = 2.1e9;

impl Polynomial {
    /// Returns the sum.
    pub fn add(&self, other: &Self) -> Result<Self> {
        let mut sum = Accumulator::new(&self.ring);
        sum.add(self)?;
        sum.add(other)?;
        sum.finish()
    }

    /// Returns the difference.
    pub fn sub(&self, other: &Self) -> Result<Self> {
        self.add(&other.neg())
    }

    /// Returns the negative.
    pub fn neg(&self) -> Self {
        let negate = |term: &Term| Term {
            coefficient: self.field().neg(&term.coefficient),
            monomial: term.monomial.clone(),
        };
        Self::from_sorted(&self.ring, self.terms.iter().map(negate).collect())
    }

    /// Returns the product.
    pub fn mul(&self, other: &Self) -> Result<Self> {
        self.ring.check_same(&other.ring)?;
        match (self.terms(), other.terms()) {
            ([term], _) => other.mul_term(&term.coefficient, &term.monomial),
            (_, [term]) => self.mul_term(&term.coefficient, &term.monomial),
            _ => {
                // In separate variables no two products are alike, so the size is known.
                let is_many = self.len().saturating_mul(other.len()) > max_terms(self.ring.arity());
                if is_many && !self.variables().iter().any(|&x| other.uses(x)) {
                    return Err(too_many_terms(&self.ring));
                }
                if let Some(product) = packed::product(self, other)? {
                    return Ok(product);
                }
                let mut product = Accumulator::new(&self.ring);
                product.add_product(self, other)?;
                product.finish()
            }
        }
    }

    /// Returns the sum of the products of the two lists, place by place.
    pub fn combination(ring: &Ring, cofactors: &[Self], generators: &[Self]) -> Result<Self> {
        let mut sum = Accumulator::new(ring);
        for (f, g) in cofactors.iter().zip(generators) {
            sum.add_product(f, g)?;
        }
        sum.finish()
    }

    /// Returns the product of a list, which is 1 if the list is empty.
    pub fn product(ring: &Ring, factors: &[Self]) -> Result<Self> {
        factors
            .iter()
            .try_fold(ring.one(), |product, f| product.mul(f))
    }

    /// Multiplies by a term.
    pub fn mul_term(&self, coefficient: &Scalar, monomial: &Monomial) -> Result<Self> {
        if coefficient.is_zero() {
            return Ok(self.ring.zero());
        }
        if coefficient.is_one() && monomial.is_one() {
            return Ok(self.clone());
        }
        self.ring
            .budget()
            .spend((1 + self.len()) * (4 + self.ring.arity()))?;
        let times = |term: &Term| {
            Ok(Term {
                coefficient: self.field().mul(&term.coefficient, coefficient)?,
                monomial: term.monomial.mul(monomial)?,
            })
        };
        Ok(Self::from_sorted(
            &self.ring,
            self.terms.iter().map(times).collect::<Result<_>>()?,
        ))
    }

    /// Multiplies by an element of the field.
    pub fn scale(&self, factor: &Scalar) -> Result<Self> {
        self.mul_term(factor, &Monomial::one(self.ring.arity()))
    }

    /// Divides by the leading coefficient. Zero stays zero.
    pub fn monic(&self) -> Result<Self> {
        if self.is_zero() {
            Ok(self.clone())
        } else {
            self.scale(&self.field().inv(self.lc())?)
        }
    }

    /// Returns the multiple with coprime integral coefficients, the first of them positive. Over
    /// GF(p) or a number field, it returns the monic multiple.
    pub fn primitive(&self) -> Result<Self> {
        self.scale(&self.field().inv(&self.content()?)?)
    }

    /// Returns the scalar by which [`Polynomial::primitive`] divides.
    pub(crate) fn content(&self) -> Result<Scalar> {
        let coefficients: Vec<_> = self.terms.iter().map(|term| &term.coefficient).collect();
        self.field().content(&coefficients)
    }

    /// Raises the polynomial to a power.
    pub fn pow(&self, exponent: u32) -> Result<Self> {
        let p = self.field().characteristic();
        match self.terms() {
            _ if exponent == 0 => return Ok(self.ring.one()),
            _ if exponent == 1 || self.is_zero() => return Ok(self.clone()),
            [term] => return self.raise_terms(core::slice::from_ref(term), exponent),
            // In characteristic p the p-th power of a sum is the sum of the p-th powers.
            terms if p > 0 && exponent >= p => {
                return self
                    .raise_terms(terms, p)?
                    .pow(exponent / p)?
                    .mul(&self.pow(exponent % p)?);
            }
            _ => self.foresee_power(exponent)?,
        }
        if let [a, b] = self.terms() {
            return self.binomial_power(a, b, exponent);
        }
        // Against a short base, repeated multiplication does less work than squaring.
        (1..exponent).try_fold(self.clone(), |power, _| power.mul(self))
    }

    fn raise_terms(&self, terms: &[Term], exponent: u32) -> Result<Self> {
        let raise = |term: &Term| {
            let monomial = term.monomial.pow(exponent)?;
            Ok(Term {
                coefficient: self.field().pow(&term.coefficient, exponent)?,
                monomial,
            })
        };
        Ok(Self::from_sorted(
            &self.ring,
            terms.iter().map(raise).collect::<Result<_>>()?,
        ))
    }

    /// Expands (a + b)^n. In a positive characteristic, n must be below it.
    fn binomial_power(&self, a: &Term, b: &Term, n: u32) -> Result<Self> {
        let field = self.field();
        let ratio = field.without_assumptions(|| field.div(&b.coefficient, &a.coefficient))?;
        let mut coefficient = field.pow(&a.coefficient, n)?;
        let mut terms = Vec::new();
        for k in 0..=n {
            self.ring.budget().spend(16)?;
            terms.push(Term {
                coefficient: coefficient.clone(),
                monomial: a.monomial.pow(n - k)?.mul(&b.monomial.pow(k)?)?,
            });
            if k < n {
                let step = field.div(&field.integer(n - k), &field.integer(k + 1))?;
                coefficient = field.mul(&coefficient, &field.mul(&step, &ratio)?)?;
            }
        }
        Ok(Self::from_sorted(&self.ring, terms))
    }

    /// Refuses a power whose size can be seen in advance to pass a limit.
    fn foresee_power(&self, exponent: u32) -> Result<()> {
        Monomial::new(&[self.degree()])?.pow(exponent)?;
        let n = f64::from(exponent);
        let variables = self.variables();
        let choose =
            |n: f64, k: usize| (1..=k).fold(1.0, |product, i| product * (n + i as f64) / i as f64);
        // The terms are no more than the products of terms, nor than the monomials within the
        // degrees of the variables, nor than those within the total degree.
        let in_box: f64 = variables
            .iter()
            .map(|&variable| n * f64::from(self.degree_in(variable)) + 1.0)
            .product();
        let free = variables.len() - usize::from(self.is_homogeneous());
        let terms = choose(n, self.len() - 1)
            .min(in_box)
            .min(choose(n * f64::from(self.degree()), free));
        if terms > max_terms(self.ring.arity()) as f64 {
            return Err(too_many_terms(&self.ring));
        }
        let growth = self.coefficient_bits().saturating_sub(1) + self.len().ilog2() as usize;
        if self.field().characteristic() == 0 && terms * n * growth as f64 > MAX_POWER_BITS {
            return Err(Error::limit(
                "The coefficients of this power would take more than 256 MB.",
            ));
        }
        Ok(())
    }

    /// Returns the quotient, if the division leaves no remainder. It is an error if the divisor is
    /// zero.
    pub fn try_divide(&self, divisor: &Self) -> Result<Option<Self>> {
        self.ring.check_same(&divisor.ring)?;
        let field = self.field();
        if divisor.is_zero() {
            return Err(Error::math("Division by zero."));
        }
        let inverse = field.inv(divisor.lc())?;
        if divisor.is_constant() || self.is_zero() {
            return self.scale(&inverse).map(Some);
        }
        // The degrees of a product add, and its last term is the product of the last terms.
        let Some(quotient_degree) = self.degree().checked_sub(divisor.degree()) else {
            return Ok(None);
        };
        let last = |f: &Self| f.terms[f.len() - 1].monomial.clone();
        if !last(divisor).divides(&last(self)) {
            return Ok(None);
        }
        match packed::quotient(self, divisor)? {
            Division::Exact(quotient) => return Ok(Some(quotient)),
            Division::Inexact => return Ok(None),
            Division::NotTried => {}
        }
        let mut rest = Accumulator::new(&self.ring);
        let mut quotient = Vec::new();
        rest.add(self)?;
        while let Some(term) = rest.pop()? {
            let monomial = term.monomial.quotient(divisor.lm());
            if !divisor.lm().divides(&term.monomial) || monomial.degree() > quotient_degree {
                return Ok(None);
            }
            if quotient.len() >= max_terms(self.ring.arity()) {
                return Err(too_many_terms(&self.ring));
            }
            let coefficient = field.mul(&term.coefficient, &inverse)?;
            rest.add_multiple(&field.neg(&coefficient), &monomial, &divisor.terms[1..])?;
            quotient.push(Term {
                coefficient,
                monomial,
            });
        }
        Ok(Some(Self::from_sorted(&self.ring, quotient)))
    }

    /// Returns the quotient. It is an error if the division leaves a remainder.
    pub fn divide_exactly(&self, divisor: &Self) -> Result<Self> {
        self.try_divide(divisor)?
            .ok_or_else(|| Error::math("The division leaves a remainder."))
    }
}
