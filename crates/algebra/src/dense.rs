//! Dense polynomials in one variable over any field, on which gcds and factoring work.

use crate::residues::{Prime, product_cost};
use crate::{
    Error, Field, Monomial, Polynomial, Result, Ring, Scalar, Term, integer_poly::IntegerPoly,
    random::Random,
};
use alloc::{vec, vec::Vec};

/// Where the field is infinite, a random coefficient is an integer up to this size.
const RANDOM_BOUND: u64 = 100;

/// From this degree on, products and quotients over GF(p) are computed on residues.
const LONG: usize = 8;
/// A product or a gcd of more word operations than this is done in pieces, so that the clock is
/// read.
const LONGEST_STEP: usize = 50_000_000;

/// This is a polynomial in one variable. It has a coefficient for every power, ascending, and the
/// last is not zero.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Dense {
    field: Field,
    coefficients: Vec<Scalar>,
}

impl Dense {
    pub fn new(field: &Field, mut coefficients: Vec<Scalar>) -> Self {
        while coefficients.last().is_some_and(Scalar::is_zero) {
            coefficients.pop();
        }
        Self {
            field: field.clone(),
            coefficients,
        }
    }

    /// Returns x^degree.
    pub fn power(field: &Field, degree: usize) -> Self {
        let mut coefficients = vec![field.zero(); degree];
        coefficients.push(field.one());
        Self::new(field, coefficients)
    }

    /// Returns x - root.
    pub fn linear(field: &Field, root: &Scalar) -> Self {
        Self::new(field, vec![field.neg(root), field.one()])
    }

    /// Draws a polynomial of degree below `length`.
    pub fn random(field: &Field, length: usize, random: &mut Random) -> Result<Self> {
        let coefficients = (0..length).map(|_| field.random(random, RANDOM_BOUND));
        Ok(Self::new(field, coefficients.collect::<Result<_>>()?))
    }

    /// Takes the image of a polynomial over the integers.
    pub fn from_integers(field: &Field, f: &IntegerPoly) -> Self {
        Self::new(
            field,
            f.coefficients()
                .iter()
                .map(|c| field.integer(c.clone()))
                .collect(),
        )
    }

    /// Makes a polynomial over GF(p) from its residues.
    pub fn from_residues(field: &Field, residues: &[u32]) -> Self {
        Self::new(
            field,
            residues.iter().copied().map(Scalar::residue).collect(),
        )
    }

    /// Lists the coefficients. The field must be GF(p).
    pub fn residues(&self) -> Vec<u32> {
        self.coefficients
            .iter()
            .filter_map(Scalar::as_residue)
            .collect()
    }

    /// Gives the prime, where the field is GF(p). Its arithmetic is quicker on residues than on
    /// scalars.
    fn prime(&self) -> Option<Prime> {
        let p = self.field.characteristic();
        (p > 0 && self.field.is_prime_field()).then_some(Prime(p))
    }

    /// Gives the prime, where the polynomial is long enough to repay the change to residues.
    fn prime_if_long(&self) -> Option<Prime> {
        self.prime().filter(|_| self.degree() >= LONG)
    }

    /// Returns the primitive polynomial over the integers that has the same roots. The field must
    /// be QQ.
    pub fn to_integers(&self) -> IntegerPoly {
        let fractions = self.coefficients.iter().filter_map(Scalar::as_rational);
        IntegerPoly::from_rationals(&fractions.cloned().collect::<Vec<_>>())
    }

    pub fn field(&self) -> &Field {
        &self.field
    }

    pub fn coefficients(&self) -> &[Scalar] {
        &self.coefficients
    }

    pub fn coefficient(&self, power: usize) -> Scalar {
        self.coefficients
            .get(power)
            .cloned()
            .unwrap_or_else(|| self.field.zero())
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// Returns the degree, which is zero for any constant.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    pub fn leading(&self) -> Scalar {
        self.coefficient(self.degree())
    }

    /// Returns this plus `factor` times `other`.
    pub fn add_multiple(&self, factor: &Scalar, other: &Self) -> Result<Self> {
        let mut sum = self.coefficients.clone();
        sum.resize(sum.len().max(other.coefficients.len()), self.field.zero());
        self.field
            .add_multiple(&mut sum, factor, &other.coefficients)?;
        Ok(Self::new(&self.field, sum))
    }

    pub fn add(&self, other: &Self) -> Result<Self> {
        self.add_multiple(&self.field.one(), other)
    }

    pub fn sub(&self, other: &Self) -> Result<Self> {
        self.add_multiple(&self.field.integer(-1), other)
    }

    pub fn scale(&self, factor: &Scalar) -> Result<Self> {
        Self::new(&self.field, Vec::new()).add_multiple(factor, self)
    }

    pub fn monic(&self) -> Result<Self> {
        if self.is_zero() {
            Ok(self.clone())
        } else {
            self.scale(&self.field.inv(&self.leading())?)
        }
    }

    pub fn mul(&self, other: &Self) -> Result<Self> {
        let cost = product_cost(self.coefficients.len(), other.coefficients.len());
        if let Some(prime) = self.prime_if_long().and(other.prime_if_long())
            && cost < LONGEST_STEP
        {
            self.field.budget().spend(cost)?;
            return Ok(Self::from_residues(
                &self.field,
                &prime.product(&self.residues(), &other.residues()),
            ));
        }
        let mut product = vec![self.field.zero(); self.coefficients.len() + other.degree()];
        for (power, factor) in self.coefficients.iter().enumerate() {
            self.field
                .add_multiple(&mut product[power..], factor, &other.coefficients)?;
        }
        Ok(Self::new(&self.field, product))
    }

    /// Returns the quotient and the remainder.
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        let field = &self.field;
        let degree = divisor.degree();
        let cost = self.degree().saturating_sub(degree).saturating_mul(degree);
        if let Some(prime) = divisor.prime_if_long()
            && cost < LONGEST_STEP
        {
            field.budget().spend(cost + self.degree())?;
            let (quotient, rest) = prime.div_rem(self.residues(), &divisor.residues());
            return Ok((
                Self::from_residues(field, &quotient),
                Self::from_residues(field, &rest),
            ));
        }
        let inverse = field.inv(&divisor.leading())?;
        let mut rest = self.coefficients.clone();
        // Each quotient coefficient takes the place of the one that it cancels.
        for top in (degree..rest.len()).rev() {
            rest[top] = field.mul(&rest[top], &inverse)?;
            let factor = field.neg(&rest[top]);
            field.add_multiple(
                &mut rest[top - degree..top],
                &factor,
                &divisor.coefficients[..degree],
            )?;
        }
        let quotient = rest.split_off(degree.min(rest.len()));
        Ok((Self::new(field, quotient), Self::new(field, rest)))
    }

    /// Divides by x - root, and drops the remainder.
    pub fn without_root(&self, root: &Scalar) -> Result<Self> {
        let field = &self.field;
        field.budget().spend(self.coefficients.len())?;
        let mut quotient = self.coefficients.get(1..).unwrap_or_default().to_vec();
        for power in (1..quotient.len()).rev() {
            quotient[power - 1] =
                field.add(&quotient[power - 1], &field.mul(&quotient[power], root)?)?;
        }
        Ok(Self::new(field, quotient))
    }

    pub fn rem(&self, divisor: &Self) -> Result<Self> {
        Ok(self.div_rem(divisor)?.1)
    }

    /// Returns the monic gcd, by Euclid's algorithm.
    pub fn gcd(&self, other: &Self) -> Result<Self> {
        let (mut a, mut b) = (self.clone(), other.clone());
        while !b.is_zero() {
            let cost = a.coefficients.len().saturating_mul(b.coefficients.len());
            if let Some(prime) = self.prime()
                && cost < LONGEST_STEP
            {
                self.field.budget().spend(cost)?;
                return Ok(Self::from_residues(
                    &self.field,
                    &prime.gcd(a.residues(), b.residues()),
                ));
            }
            // Monic remainders keep fractions small.
            let divisor = if self.field.characteristic() == 0 {
                b.monic()?
            } else {
                b
            };
            b = a.rem(&divisor)?;
            a = divisor;
        }
        a.monic()
    }

    /// Returns the inverse modulo a polynomial, by the extended Euclidean algorithm.
    pub fn inverse_modulo(&self, modulus: &Self) -> Result<Self> {
        // Modulo the modulus, r = t self and next_r = next_t self throughout.
        let mut r = modulus.clone();
        let mut next_r = self.rem(modulus)?;
        let mut t = Self::new(&self.field, Vec::new());
        let mut next_t = Self::power(&self.field, 0);
        while !next_r.is_zero() {
            let scale = self.field.inv(&next_r.leading())?;
            let divisor = next_r.scale(&scale)?;
            let cofactor = next_t.scale(&scale)?;
            let (quotient, remainder) = r.div_rem(&divisor)?;
            next_t = t.sub(&quotient.mul(&cofactor)?)?;
            r = divisor;
            next_r = remainder;
            t = cofactor;
        }
        if r.degree() > 0 {
            Err(Error::math("Division by a zero divisor."))
        } else {
            Ok(t)
        }
    }

    pub fn derivative(&self) -> Result<Self> {
        let terms = self.coefficients.iter().enumerate().skip(1);
        let coefficients = terms.map(|(i, c)| self.field.mul(c, &self.field.integer(i)));
        Ok(Self::new(&self.field, coefficients.collect::<Result<_>>()?))
    }

    pub fn is_squarefree(&self) -> Result<bool> {
        Ok(self.gcd(&self.derivative()?)?.degree() == 0)
    }

    pub fn evaluate(&self, x: &Scalar) -> Result<Scalar> {
        let field = &self.field;
        field.budget().spend(self.coefficients.len())?;
        self.coefficients
            .iter()
            .rev()
            .try_fold(field.zero(), |sum, c| field.add(&field.mul(&sum, x)?, c))
    }

    pub fn to_polynomial(&self, ring: &Ring, variable: usize) -> Result<Polynomial> {
        let one = Monomial::one(ring.arity());
        let mut terms = Vec::new();
        for (power, coefficient) in self.coefficients.iter().enumerate().rev() {
            if !coefficient.is_zero() {
                terms.push(Term {
                    coefficient: coefficient.clone(),
                    monomial: one.with(variable, power as u32)?,
                });
            }
        }
        Ok(Polynomial::from_sorted(ring, terms))
    }
}
