//! Elements of a number field or a field of parameters, seen as polynomials and quotients of them.

use super::tables::{LARGEST_TABLE, Tables};
use super::{Field, Kind, Repr, Scalar, rational};
use crate::{Dense, Error, Fraction, Integer, Polynomial, Result, Ring, gcd, lcm, random::Random};
use alloc::{format, rc::Rc, vec, vec::Vec};

/// A field with fewer elements than this has too many unlucky points.
const FEWEST_POINTS: u64 = 500;

impl Scalar {
    pub(crate) fn to_dense(&self, modulus: &Dense) -> Dense {
        let coefficients = if let Repr::Algebraic(all) = &self.0 {
            all.to_vec()
        } else {
            vec![self.clone()]
        };
        Dense::new(modulus.field(), coefficients)
    }
}

impl Field {
    /// Returns the parameter or algebraic generator at this place in [`Field::names`].
    pub fn generator(&self, index: usize) -> Result<Scalar> {
        self.evaluate(self.generators()?.variable(index).into())
    }

    fn generators(&self) -> Result<&Ring> {
        self.generator_ring()
            .ok_or_else(|| Error::math("This field has no parameters or generator."))
    }

    /// Writes an element as a quotient of polynomials of [`Field::generator_ring`]. It is an error
    /// in QQ and GF(p).
    pub fn to_fraction(&self, a: &Scalar) -> Result<Fraction> {
        let ring = self.generators()?;
        Ok(match &a.0 {
            Repr::Function(f) => Fraction::clone(f),
            Repr::Algebraic(all) => Dense::new(ring.field(), all.to_vec())
                .to_polynomial(ring, 0)?
                .into(),
            _ => ring.constant(a.clone()).into(),
        })
    }

    /// Returns the element that a quotient of polynomials of [`Field::generator_ring`] stands for.
    pub(crate) fn evaluate(&self, f: Fraction) -> Result<Scalar> {
        if let Kind::Algebraic { .. } = self.kind() {
            let reduce = |part: &Polynomial| self.reduce_dense(&part.to_dense(0)?);
            return self.div(&reduce(f.numerator())?, &reduce(f.denominator())?);
        }
        Ok(f.as_polynomial()
            .and_then(Polynomial::as_constant)
            .unwrap_or_else(|| Scalar(Repr::Function(f.into()))))
    }

    /// Returns the value of a polynomial at the algebraic generator.
    pub(crate) fn reduce_dense(&self, f: &Dense) -> Result<Scalar> {
        let Kind::Algebraic { modulus, .. } = self.kind() else {
            return Ok(f.coefficient(0));
        };
        let reduced = f.rem(modulus)?;
        Ok(if reduced.degree() == 0 {
            reduced.coefficient(0)
        } else {
            Scalar(Repr::Algebraic(reduced.coefficients().into()))
        })
    }

    /// Returns the numerator and the denominator in a field of fractions, and otherwise the element
    /// and 1.
    pub(crate) fn split(&self, a: &Scalar) -> Result<(Scalar, Scalar)> {
        match &a.0 {
            Repr::Rational(q) if !matches!(self.kind(), Kind::Algebraic { .. }) => Ok((
                self.integer(q.numer().clone()),
                self.integer(q.denom().clone()),
            )),
            Repr::Function(f) => {
                let (numerator, denominator) = f.integral_parts()?;
                Ok((
                    self.evaluate(numerator.into())?,
                    self.evaluate(denominator.into())?,
                ))
            }
            _ => Ok((a.clone(), self.one())),
        }
    }

    /// Returns what a list of non-zero elements is best divided by. Over QQ or parameters that
    /// leaves them integral and coprime. In other fields it is the first of them.
    pub(crate) fn content(&self, elements: &[&Scalar]) -> Result<Scalar> {
        let Some(&first) = elements.first() else {
            return Ok(self.one());
        };
        let content = match self.kind() {
            Kind::Prime if self.characteristic() == 0 => {
                let fractions = elements.iter().filter_map(|a| a.as_rational());
                rational::content(fractions, self.budget())?.into()
            }
            Kind::Functions { ring } => self.function_content(ring, elements)?,
            _ => return Ok(first.clone()),
        };
        Ok(if first.is_negative() {
            self.neg(&content)
        } else {
            content
        })
    }

    fn function_content(&self, ring: &Ring, elements: &[&Scalar]) -> Result<Scalar> {
        let mut fractions = elements
            .iter()
            .map(|a| self.to_fraction(a))
            .collect::<Result<Vec<_>>>()?;
        crate::sort::sort_by_key(&mut fractions, |f| f.numerator().len());
        let mut common = ring.zero();
        let mut denominator = ring.one();
        for f in &fractions {
            common = gcd(&common, f.numerator())?;
            denominator = lcm(&denominator, f.denominator())?;
        }
        let numbers = fractions
            .iter()
            .flat_map(|f| f.numerator().terms())
            .filter_map(|t| t.coefficient.as_rational());
        if self.characteristic() == 0 {
            common = common
                .primitive()?
                .scale(&rational::content(numbers, self.budget())?.into())?;
        }
        self.evaluate(Fraction::new(common, denominator)?)
    }

    /// Returns the number of elements, if it is finite.
    pub(crate) fn size(&self) -> Option<Integer> {
        let p = Integer::from(self.characteristic());
        match self.kind() {
            _ if self.characteristic() == 0 => None,
            Kind::Prime => Some(p),
            Kind::Algebraic { modulus, .. } => Some(p.pow(modulus.degree())),
            Kind::Functions { .. } => None,
        }
    }

    /// Draws any element of a finite field. In characteristic zero, it draws an integer no larger
    /// than `bound`.
    pub(crate) fn random(&self, random: &mut Random, bound: u64) -> Result<Scalar> {
        let p = u64::from(self.characteristic());
        if let Some(tables) = &self.0.tables {
            return Ok(self.of_word(random.below(tables.size().into()) as u32));
        }
        match self.kind() {
            _ if p == 0 => Ok(self.integer(random.within(bound))),
            Kind::Algebraic { modulus, .. } => {
                self.reduce_dense(&Dense::random(modulus.field(), modulus.degree(), random)?)
            }
            _ => Ok(Scalar::residue(random.below(p) as u32)),
        }
    }

    /// Returns this field or, if it is a small GF(p), an extension with at least 2^bits elements.
    pub(crate) fn enlarged(&self, bits: u32, random: &mut Random) -> Result<Self> {
        let p = self.characteristic();
        if p == 0 || !self.is_prime_field() || p.ilog2() >= bits {
            return Ok(self.clone());
        }
        let sizes = core::iter::successors(Some(u128::from(p)), |size| Some(size * u128::from(p)));
        let degree = 1 + sizes.take_while(|size| size.ilog2() < bits).count();
        if u64::from(p).saturating_pow(degree as u32) <= LARGEST_TABLE {
            return self.tabulated(degree, random);
        }
        let modulus = self.random_irreducible(degree, random)?;
        Ok(Self::with_modulus(modulus, "'"))
    }

    /// Draws a monic irreducible polynomial of this degree over a finite field.
    pub(crate) fn random_irreducible(&self, degree: usize, random: &mut Random) -> Result<Dense> {
        loop {
            let f = Dense::random(self, degree, random)?.add(&Dense::power(self, degree))?;
            if crate::factor::is_irreducible_over_finite_field(&f)? {
                return Ok(f);
            }
        }
    }

    /// Returns this field or, if it is a small GF(p), an extension with tables. As far as tables
    /// allow, so many monomials are likely to have distinct values at one of its points.
    pub(crate) fn with_points(&self, monomials: usize, random: &mut Random) -> Result<Self> {
        let p = u64::from(self.characteristic());
        if p == 0 || !self.is_prime_field() {
            return Ok(self.clone());
        }
        let wanted = (monomials as u64).saturating_pow(2).max(FEWEST_POINTS);
        let mut degree = 1;
        while p.pow(degree) < wanted && p.pow(degree + 1) <= LARGEST_TABLE {
            degree += 1;
        }
        if degree == 1 {
            Ok(self.clone())
        } else {
            self.tabulated(degree as usize, random)
        }
    }

    /// Returns an extension of GF(p) with tables, of at least this degree. It is kept for the next call.
    fn tabulated(&self, degree: usize, random: &mut Random) -> Result<Self> {
        let wanted = Integer::from(self.characteristic()).pow(degree);
        let known = self.0.extension.borrow().clone();
        if let Some(known) = known.filter(|known| known.size() >= Some(wanted)) {
            return Ok(known);
        }
        // A base field of its own keeps the two from holding each other.
        let base = Self::new(Kind::Prime, self.characteristic(), self.budget().clone());
        let (modulus, tables) = Tables::search(&base, degree, random)?;
        let mut field = Self::with_modulus(modulus, "'");
        if let Some(parts) = Rc::get_mut(&mut field.0) {
            parts.tables = Some(tables);
        }
        self.0.extension.replace(Some(field.clone()));
        Ok(field)
    }

    /// Returns the element of this field that is written as `a` is in another.
    pub(crate) fn import(&self, a: &Scalar, from: &Self) -> Result<Scalar> {
        match &a.0 {
            Repr::Rational(q) => self.rational(q),
            Repr::Residue(_) if self.characteristic() == from.characteristic() => Ok(a.clone()),
            Repr::Residue(_) => Err(Error::math(format!(
                "Coefficients in GF({}) have no meaning in a field of another characteristic.",
                from.characteristic()
            ))),
            _ if self == from => Ok(a.clone()),
            _ => Err(Error::math(
                "This field lacks a parameter or generator that the coefficients use.",
            )),
        }
    }
}
