//! Adjoining a root to a field that may be an extension already.

use super::{Field, Kind, Scalar};
use crate::matrix::Span;
use crate::{Dense, Error, Polynomial, Result, Ring, Term, random::Random};
use alloc::{format, string::String, vec, vec::Vec};

/// A field that is made by adjoining roots has at most this degree over QQ or GF(p).
const MAX_FIELD_DEGREE: usize = 200;

/// This is a field with a root of an irreducible polynomial, and the way into it from the field of
/// that polynomial. It has one generator over QQ or GF(p), however many roots came before.
#[derive(Clone)]
pub(crate) struct RootField {
    base: Field,
    pub field: Field,
    pub root: Scalar,
    /// The root has this many conjugates over the base, itself included.
    pub degree: usize,
    /// Where the base has a generator and the field is larger, that generator is this element.
    old_generator: Option<Scalar>,
}

impl RootField {
    /// Adjoins a root of an irreducible polynomial in the variable `x` alone.
    pub fn new(irreducible: &Polynomial, x: usize) -> Result<Self> {
        let base = irreducible.field().clone();
        let modulus = irreducible.to_dense(x)?.monic()?;
        let degree = modulus.degree();
        if degree == 1 {
            return Ok(Self {
                root: base.neg(&modulus.coefficient(0)),
                field: base.clone(),
                base,
                degree,
                old_generator: None,
            });
        }
        if base.has_parameters() {
            return Err(Error::unsupported(format!(
                "This needs a root of {irreducible}, which cannot be adjoined to a field with \
                 parameters. Give the parameters values."
            )));
        }
        if degree * base.degree() > MAX_FIELD_DEGREE {
            return Err(Error::limit(format!(
                "This needs a field of degree {}; the limit is {MAX_FIELD_DEGREE}.",
                degree * base.degree()
            )));
        }
        if !base.is_prime_field() {
            return Self::by_primitive_element(&modulus, irreducible.ring());
        }
        let name = generator_name(&modulus, irreducible.ring());
        let field = Field::with_modulus(modulus, &name);
        Ok(Self {
            root: field.generator(0)?,
            field,
            base,
            degree,
            old_generator: None,
        })
    }

    /// Looks in K[y]/⟨modulus⟩ for an element whose powers span it over the prime field.
    fn by_primitive_element(modulus: &Dense, ring: &Ring) -> Result<Self> {
        let base = modulus.field();
        let prime_field = base.prime_field();
        let dimension = modulus.degree() * base.degree();
        let coordinates = |element: &Dense| -> Vec<Scalar> {
            (0..modulus.degree())
                .flat_map(|power| base.coordinates(&element.coefficient(power)))
                .collect()
        };
        let root = Dense::power(base, 1);
        let old_generator = Dense::new(base, vec![base.generator(0)?]);
        let mut random = Random::new(1);
        let mut shift = 0;
        loop {
            let candidate = match base.characteristic() {
                0 => root.add_multiple(&base.integer(shift), &old_generator)?,
                _ => Dense::random(base, modulus.degree(), &mut random)?,
            };
            shift += 1;
            let mut span = Span::new(&prime_field);
            let mut power = Dense::power(base, 0);
            let relation = loop {
                match span.insert(coordinates(&power))? {
                    Some(relation) => break relation,
                    None => power = power.mul(&candidate)?.rem(modulus)?,
                }
            };
            if relation.len() < dimension {
                continue;
            }
            let minimal =
                Dense::power(&prime_field, dimension).sub(&Dense::new(&prime_field, relation))?;
            let name = generator_name(&minimal, ring);
            let field = Field::with_modulus(minimal, &name);
            let mut in_powers = |element: &Dense| {
                let weights = span.insert(coordinates(element))?.unwrap_or_default();
                field.reduce_dense(&Dense::new(&prime_field, weights))
            };
            return Ok(Self {
                root: in_powers(&root)?,
                old_generator: Some(in_powers(&old_generator)?),
                base: base.clone(),
                degree: modulus.degree(),
                field,
            });
        }
    }

    /// Brings an element of the base into the field.
    pub fn scalar(&self, a: &Scalar) -> Result<Scalar> {
        match &self.old_generator {
            Some(generator) => {
                Dense::new(&self.field, self.base.coordinates(a)).evaluate(generator)
            }
            None => Ok(a.clone()),
        }
    }

    /// Brings a polynomial over the base into the ring with the same variables over the field.
    pub fn polynomial(&self, f: &Polynomial) -> Result<Polynomial> {
        if self.degree == 1 {
            return Ok(f.clone());
        }
        let mut terms = Vec::new();
        for term in f.terms() {
            terms.push(Term {
                coefficient: self.scalar(&term.coefficient)?,
                monomial: term.monomial.clone(),
            });
        }
        let ring = f.ring().with_field(self.field.clone());
        Ok(Polynomial::from_sorted(&ring, terms))
    }
}

/// Picks a name that the ring does not use. A square root of -1 is called i.
fn generator_name(minimal: &Dense, ring: &Ring) -> String {
    let field = minimal.field();
    let is_i = field.characteristic() == 0
        && minimal.coefficients() == [field.one(), field.zero(), field.one()];
    let wanted = &["i", "alpha", "beta", "gamma"][usize::from(!is_i)..];
    let is_free = |name: &&&str| {
        let mut taken = ring.names().iter().chain(ring.field().names());
        taken.all(|other| other != **name)
    };
    let name = wanted.iter().find(is_free).unwrap_or(&"alpha");
    ring.extended(&[name]).names()[ring.arity()].clone()
}

impl Field {
    /// Returns the degree of the algebraic generator, or 1 if there is none.
    pub(crate) fn degree(&self) -> usize {
        match self.kind() {
            Kind::Algebraic { modulus, .. } => modulus.degree(),
            _ => 1,
        }
    }

    /// Returns the coefficients of an element on the powers of the algebraic generator. Without
    /// such a generator, the element is its own coefficient.
    pub(crate) fn coordinates(&self, a: &Scalar) -> Vec<Scalar> {
        let Kind::Algebraic { modulus, .. } = self.kind() else {
            return vec![a.clone()];
        };
        let dense = a.to_dense(modulus);
        (0..modulus.degree())
            .map(|power| dense.coefficient(power))
            .collect()
    }
}
