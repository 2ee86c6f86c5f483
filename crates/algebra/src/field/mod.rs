//! The four kinds of field. The kind is a value and not a type, so each algorithm is compiled once.

mod adjoin;
mod arithmetic;
pub(crate) mod embedding;
mod extension;
mod galois;
pub(crate) mod rational;
mod scalar;
mod tables;

pub(crate) use adjoin::RootField;
pub(crate) use scalar::Repr;
pub use scalar::Scalar;

use crate::{Budget, Dense, Error, Integer, Order, Polynomial, Rational, Result, Ring, modular};
use alloc::{format, rc::Rc, string::String, vec, vec::Vec};
use core::cell::RefCell;
use embedding::Embedding;
use tables::Tables;

/// This is a field of coefficients, with the [`Budget`] that all computations over it spend.
/// Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Field(Rc<Parts>);

#[derive(Debug)]
struct Parts {
    kind: Kind,
    characteristic: u32,
    budget: Budget,
    /// These polynomials in the parameters have been taken to be non-zero.
    assumed: RefCell<Vec<Polynomial>>,
    /// A small extension that stands in for GF(p) has these, and its elements are single words.
    tables: Option<Tables>,
    /// This is the largest such extension that has been made of this field.
    extension: RefCell<Option<Field>>,
    /// A number field that is made of given complex numbers has this.
    embedding: Option<Embedding>,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Kind {
    /// The field is QQ or GF(p).
    Prime,
    /// The elements are the polynomials in the one variable of `ring`, modulo a monic irreducible
    /// one.
    Algebraic { ring: Ring, modulus: Dense },
    /// The elements are the quotients of polynomials of `ring`.
    Functions { ring: Ring },
}

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
            || (self.characteristic() == other.characteristic()
                && self.kind() == other.kind()
                && self.0.embedding == other.0.embedding)
    }
}

impl Field {
    fn new(kind: Kind, characteristic: u32, budget: Budget) -> Self {
        Self(Rc::new(Parts {
            kind,
            characteristic,
            budget,
            assumed: RefCell::default(),
            tables: None,
            extension: RefCell::default(),
            embedding: None,
        }))
    }

    /// Returns the field QQ.
    pub fn rationals(budget: Budget) -> Self {
        Self::new(Kind::Prime, 0, budget)
    }

    /// Returns the field GF(p). It is an error unless p is a prime below 2^31.
    pub fn finite(p: u32, budget: Budget) -> Result<Self> {
        if p >= 1 << 31 {
            return Err(Error::limit(
                "GF(p) needs a prime p below 2^31 = 2147483648.",
            ));
        }
        if !modular::is_prime(p) {
            return Err(Error::math(format!(
                "GF(p) needs a prime p, and {p} is not prime."
            )));
        }
        Ok(Self::new(Kind::Prime, p, budget))
    }

    /// Returns the field of rational functions of the named parameters, over this field's prime
    /// field.
    pub fn functions(&self, parameters: Vec<String>) -> Self {
        let ring = Ring::new(self.prime_field(), parameters, Order::GREVLEX);
        Self::new(
            Kind::Functions { ring },
            self.characteristic(),
            self.budget().clone(),
        )
    }

    /// Adjoins a root of an irreducible polynomial, whose ring must be one variable over QQ or
    /// GF(p). The root takes that variable's name.
    pub fn algebraic(minimal: &Polynomial) -> Result<Self> {
        if minimal.ring().arity() != 1 || !minimal.field().is_prime_field() || minimal.is_constant()
        {
            return Err(Error::math(
                "A number field needs a polynomial of positive degree in its one generator.",
            ));
        }
        if !matches!(crate::factor(minimal)?.factors[..], [(_, 1)]) {
            return Err(Error::math(format!(
                "{minimal} is not irreducible, so it does not define a field."
            )));
        }
        Ok(Self::with_modulus(
            minimal.to_dense(0)?.monic()?,
            &minimal.ring().names()[0],
        ))
    }

    pub(crate) fn with_modulus(modulus: Dense, name: &str) -> Self {
        let base = modulus.field().clone();
        let ring = Ring::new(base.clone(), vec![name.into()], Order::LEX);
        Self::new(
            Kind::Algebraic { ring, modulus },
            base.characteristic(),
            base.budget().clone(),
        )
    }

    pub(crate) fn kind(&self) -> &Kind {
        &self.0.kind
    }

    /// Returns the budget that computations over this field spend.
    pub fn budget(&self) -> &Budget {
        &self.0.budget
    }

    /// Returns the characteristic: 0 or a prime.
    pub fn characteristic(&self) -> u32 {
        self.0.characteristic
    }

    /// Tells whether a clone of this field exists, in a ring or elsewhere.
    pub(crate) fn is_shared(&self) -> bool {
        Rc::strong_count(&self.0) > 1
    }

    /// Tells whether this is QQ or GF(p).
    pub fn is_prime_field(&self) -> bool {
        matches!(self.kind(), Kind::Prime)
    }

    /// Tells whether this is QQ.
    pub fn is_rationals(&self) -> bool {
        self.is_prime_field() && self.characteristic() == 0
    }

    /// Tells whether this is a field of rational functions.
    pub fn has_parameters(&self) -> bool {
        matches!(self.kind(), Kind::Functions { .. })
    }

    /// Returns the QQ or GF(p) within this field.
    pub fn prime_field(&self) -> Self {
        self.generator_ring().map_or(self, Ring::field).clone()
    }

    /// Returns the ring of polynomials, over the prime field, in the parameters or the algebraic
    /// generator.
    pub fn generator_ring(&self) -> Option<&Ring> {
        match self.kind() {
            Kind::Prime => None,
            Kind::Algebraic { ring, .. } | Kind::Functions { ring } => Some(ring),
        }
    }

    /// Returns the names of the parameters, or of the algebraic generator.
    pub fn names(&self) -> &[String] {
        self.generator_ring().map_or(&[], Ring::names)
    }

    /// Returns the monic minimal polynomial of the algebraic generator, if there is one.
    pub fn minimal_polynomial(&self) -> Option<Polynomial> {
        let Kind::Algebraic { ring, modulus } = self.kind() else {
            return None;
        };
        modulus.to_polynomial(ring, 0).ok()
    }

    /// Returns the element 0.
    pub fn zero(&self) -> Scalar {
        self.integer(0)
    }

    /// Returns the element 1.
    pub fn one(&self) -> Scalar {
        self.integer(1)
    }

    /// Returns the image of an integer.
    pub fn integer(&self, n: impl Into<Integer>) -> Scalar {
        match self.characteristic() {
            0 => Rational::new_raw(n.into(), Integer::ONE).into(),
            p => Scalar::residue(modular::residue(&n.into(), p)),
        }
    }

    /// Returns the image of a fraction. It is an error if the characteristic divides the
    /// denominator.
    pub fn rational(&self, q: &Rational) -> Result<Scalar> {
        match self.characteristic() {
            0 => Ok(q.clone().into()),
            p => modular::rational_residue(q, p)
                .map(Scalar::residue)
                .ok_or_else(|| {
                    Error::math(format!(
                        "Division by zero: the denominator of {q} is 0 in GF({p})."
                    ))
                }),
        }
    }

    /// Records that an answer holds only where this element, a function of the parameters, is not
    /// zero.
    pub fn assume_nonzero(&self, a: &Scalar) {
        if let Repr::Function(f) = &a.0 {
            self.assume_all(core::slice::from_ref(f.numerator()));
        }
    }

    pub(crate) fn assume_all(&self, polynomials: &[Polynomial]) {
        let mut assumed = self.0.assumed.borrow_mut();
        for f in polynomials {
            if !f.is_constant() && !assumed.contains(f) {
                assumed.push(f.clone());
            }
        }
    }

    /// Does work whose divisions do not bear on when its result holds.
    pub(crate) fn without_assumptions<T>(&self, work: impl FnOnce() -> T) -> T {
        let earlier = self.take_assumptions();
        let result = work();
        self.0.assumed.replace(earlier);
        result
    }

    /// Does work, and hands back its assumptions in place of recording them.
    pub(crate) fn with_own_assumptions<T>(&self, work: impl FnOnce() -> T) -> (T, Vec<Polynomial>) {
        self.without_assumptions(|| (work(), self.take_assumptions()))
    }

    /// Gives at most `seconds` to work that the answer does not rest on, and tells whether it
    /// succeeded.
    pub(crate) fn aside(&self, seconds: f64, work: &mut dyn FnMut() -> Result<()>) -> bool {
        self.without_assumptions(|| self.budget().aside(seconds, work))
    }

    /// Returns the polynomials in the parameters that were assumed non-zero since the last call.
    pub fn take_assumptions(&self) -> Vec<Polynomial> {
        self.0.assumed.take()
    }
}
