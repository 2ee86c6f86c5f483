//! What one value of the parameters, modulo a prime, proves about generic values.
//!
//! Suppose that m equations in n unknowns have, at one value of the parameters, a variety of
//! dimension n - m. Then they are a regular sequence there, and the family is flat along that
//! fibre. A linear relation among monomials that holds generically can be scaled so that it does
//! not vanish at the value, and by flatness it still holds there. So monomials that are independent
//! modulo the fibre's ideal are independent generically.

use crate::{Field, Ideal, Polynomial, Result, Ring, Scalar, Term, modular, random::Random};
use alloc::vec::Vec;

/// Over QQ, values are taken modulo this prime, which is far from any round number.
const PRIME: u32 = 1_873_465_579;
/// In a smaller field, too many points are special.
const LEAST_PRIME: u32 = 100;

/// This is a value in GF(p) for each parameter.
pub(crate) struct Point {
    field: Field,
    values: Vec<u32>,
}

impl Point {
    /// Draws a point, if the field has parameters and enough points.
    pub fn of_parameters(field: &Field) -> Result<Option<Self>> {
        if !field.has_parameters() {
            return Ok(None);
        }
        let Some(residues) = Self::field_for(field)? else {
            return Ok(None);
        };
        let p = u64::from(residues.characteristic());
        let mut random = Random::new(p);
        let values = field.names().iter().map(|_| random.below(p) as u32);
        Ok(Some(Self {
            field: residues,
            values: values.collect(),
        }))
    }

    /// Returns a prime field that stands in for this field's, if that is large enough.
    pub fn field_for(field: &Field) -> Result<Option<Field>> {
        Ok(match field.characteristic() {
            0 => Some(Field::finite(PRIME, field.budget().clone())?),
            p => (p >= LEAST_PRIME).then(|| field.prime_field()),
        })
    }

    pub fn field(&self) -> &Field {
        &self.field
    }

    /// Returns the value of a polynomial in the parameters, whose coefficients are integers or
    /// residues.
    pub fn value(&self, f: &Polynomial) -> Result<Scalar> {
        let p = self.field.characteristic();
        self.field.budget().spend(f.len() * 8 * self.values.len())?;
        let mut sum = 0;
        for term in f.terms() {
            let mut product = match term.coefficient.as_rational() {
                Some(q) => modular::residue(q.numer(), p),
                None => term.coefficient.as_residue().unwrap_or(0),
            };
            for (&value, &exponent) in self.values.iter().zip(term.monomial.exponents()) {
                if exponent > 0 {
                    product = modular::multiply(product, modular::power(value, exponent, p), p);
                }
            }
            sum = (sum + product) % p;
        }
        Ok(Scalar::residue(sum))
    }

    /// Returns a multiple of f at this point, in a ring over its field.
    fn image(&self, f: &Polynomial, ring: &Ring) -> Result<Polynomial> {
        let field = f.field();
        let mut terms = Vec::new();
        for term in field.without_assumptions(|| f.primitive())?.terms() {
            terms.push(Term {
                coefficient: self.value(field.to_fraction(&term.coefficient)?.numerator())?,
                monomial: term.monomial.clone(),
            });
        }
        Polynomial::new(ring, terms)
    }
}

/// This is the ideal of some generators at a point.
pub(crate) struct Fibre<'a> {
    point: &'a Point,
    /// This is given by its proved basis.
    ideal: Ideal,
    /// This is the number of the generators.
    equations: usize,
}

impl<'a> Fibre<'a> {
    pub fn new(ring: &Ring, generators: &[Polynomial], point: &'a Point) -> Result<Self> {
        let there = ring.with_field(point.field.clone());
        let mut images = Vec::new();
        for f in generators.iter().filter(|f| !f.is_zero()) {
            images.push(point.image(f, &there)?);
        }
        Ok(Self {
            point,
            equations: images.len(),
            ideal: Ideal::new(&there, images).certified()?,
        })
    }

    pub fn is_empty(&self) -> Result<bool> {
        self.ideal.is_unit()
    }

    /// Tells whether f is a member at the point, which proves nothing.
    pub fn seems_to_contain(&self, f: &Polynomial) -> Result<bool> {
        self.ideal
            .contains(&self.point.image(f, self.ideal.ring())?)
    }

    /// Tells whether each equation lowers the dimension by one. That proves that they have a
    /// solution for generic parameters.
    pub fn is_regular(&self) -> Result<bool> {
        let expected = self.ideal.ring().arity().checked_sub(self.equations);
        Ok(expected.is_some() && self.ideal.dimension()? == expected)
    }

    /// Tells whether the fibre proves that descending members of the generic ideal are a Gröbner
    /// basis of it. Their standard monomials span the quotient, so it is enough that they are
    /// independent.
    pub fn shows_complete(&self, members: &[Polynomial]) -> Result<bool> {
        let leading = self.ideal.generators().iter().map(Polynomial::lm);
        Ok(leading.eq(members.iter().map(Polynomial::lm)) && self.is_regular()?)
    }
}
