//! Moving a polynomial between rings and representations.

use super::{Accumulator, Polynomial, Term};
use crate::{Dense, Error, Fraction, Monomial, Order, Result, Ring, field::Repr, lcm};
use alloc::{format, vec, vec::Vec};

impl Polynomial {
    /// Returns the polynomial of another ring that is written the same. A variable may become a
    /// parameter, or the reverse, and fractions may become residues.
    ///
    /// It is an error if a name or a coefficient has no meaning there.
    pub fn to_ring(&self, ring: &Ring) -> Result<Self> {
        if self.ring == *ring {
            return Ok(Self {
                ring: ring.clone(),
                terms: self.terms.clone(),
            });
        }
        let from = self.field();
        let to = ring.field();
        let places: Vec<Option<usize>> = self
            .ring
            .names()
            .iter()
            .map(|name| ring.index_of(name))
            .collect();
        let mut simple = Vec::new();
        let mut sum = Accumulator::new(ring);
        for term in self.terms() {
            let mut exponents = vec![0; ring.arity()];
            let mut factor = to.one();
            for variable in term.monomial.support() {
                let exponent = term.monomial.exponents()[variable];
                match places[variable] {
                    Some(place) => exponents[place] = exponent,
                    None => {
                        let parameter = generator(ring, &self.ring.names()[variable])?;
                        factor = to.mul(&factor, &to.pow(&parameter, exponent)?)?;
                    }
                }
            }
            let monomial = Monomial::new(&exponents)?;
            if from == to || matches!(term.coefficient.0, Repr::Rational(_) | Repr::Residue(_)) {
                simple.push(Term {
                    coefficient: to.mul(&to.import(&term.coefficient, from)?, &factor)?,
                    monomial,
                });
            } else {
                let coefficient = self.coefficient_to_ring(term, ring)?;
                sum.add(&coefficient.mul_term(&factor, &monomial)?)?;
            }
        }
        sum.add(&Self::new(ring, simple)?)?;
        sum.finish()
    }

    fn coefficient_to_ring(&self, term: &Term, ring: &Ring) -> Result<Self> {
        if self.field().embedding().is_some() && ring.field().embedding().is_some() {
            let image = crate::radicals::carried(&term.coefficient, self.field(), ring.field())?;
            return Ok(ring.constant(image));
        }
        let names = self.field().names();
        if self.field().minimal_polynomial().is_some()
            && ring.field().names().iter().any(|name| names.contains(name))
        {
            return Err(Error::math(format!(
                "{} means different things in the two fields.",
                names[0]
            )));
        }
        let fraction = self.field().to_fraction(&term.coefficient)?;
        let denominator = fraction.denominator();
        let Some(denominator) = denominator.to_ring(ring)?.as_constant() else {
            return Err(Error::math(format!(
                "The denominator {denominator} is not a constant of this ring."
            )));
        };
        fraction
            .numerator()
            .to_ring(ring)?
            .scale(&ring.field().inv(&denominator)?)
    }

    /// Returns a non-zero scalar multiple in a ring over the prime field, whose last variables are
    /// this field's parameters or generator.
    pub(crate) fn flatten(&self) -> Result<Self> {
        let field = self.field();
        let Some(generators) = field.generator_ring() else {
            return Ok(self.clone());
        };
        let mut denominator = generators.one();
        for term in self.terms() {
            let fraction = field.to_fraction(&term.coefficient)?;
            denominator = lcm(&denominator, fraction.denominator())?;
        }
        let names = [self.ring.names(), generators.names()].concat();
        let ring = Ring::new(field.prime_field(), names, Order::GREVLEX);
        self.scale(&field.evaluate(Fraction::from(denominator))?)?
            .to_ring(&ring)
    }

    /// Converts a polynomial that uses only the given variable.
    pub(crate) fn to_dense(&self, variable: usize) -> Result<Dense> {
        let mut coefficients = vec![self.field().zero(); self.dense_length(variable)?];
        for term in self.terms() {
            debug_assert_eq!(term.monomial.degree(), term.monomial.exponents()[variable]);
            coefficients[term.monomial.degree() as usize] = term.coefficient.clone();
        }
        Ok(Dense::new(self.field(), coefficients))
    }

    /// Returns the polynomial in one variable that is left when the others take their values at a
    /// point.
    pub(crate) fn image_at(&self, variable: usize, point: &[crate::Scalar]) -> Result<Dense> {
        let field = self.field();
        let mut point = point.to_vec();
        point[variable] = field.one();
        let mut coefficients = vec![field.zero(); self.dense_length(variable)?];
        for term in self.terms() {
            let sum = &mut coefficients[term.monomial.exponents()[variable] as usize];
            *sum = field.add(sum, &term.evaluate(field, &point)?)?;
        }
        Ok(Dense::new(field, coefficients))
    }
}

fn generator(ring: &Ring, name: &str) -> Result<crate::Scalar> {
    match ring.field().names().iter().position(|known| known == name) {
        Some(index) => ring.field().generator(index),
        None => Err(Error::math(format!("This ring has no variable {name}."))),
    }
}
