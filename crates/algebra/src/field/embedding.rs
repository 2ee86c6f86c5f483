//! Number fields that are made of given complex numbers, such as QQ(√2, √3).
//!
//! Arithmetic uses one primitive element θ, as in any number field. An embedding says which complex
//! number θ is, and how to write an element in the numbers that were given.

use super::{Field, Kind, Repr, Scalar};
use crate::solve::Coordinate;
use crate::{Dense, Fraction, Order, Polynomial, Result, Ring};
use alloc::{format, rc::Rc, string::String, vec, vec::Vec};
use core::cell::RefCell;
use num_integer::Integer as _;

/// No variable has this name.
const PRIMITIVE_ELEMENT: &str = "θ'";

/// This says how an adjoined number is written.
#[derive(Clone, Debug, PartialEq)]
pub enum Name {
    /// It is the principal root of this degree of the number that is written so.
    Root(String, u32),
    /// It has a letter, such as i or α.
    Letter(String),
}

/// This is a number that was adjoined.
#[derive(Clone, Debug)]
pub struct NamedNumber {
    /// This says how it is written.
    pub name: Name,
    /// This is the complex number.
    pub value: Coordinate,
}

#[derive(Debug)]
pub(crate) struct Embedding {
    /// This is the value of θ.
    pub generator: Coordinate,
    pub numbers: Vec<NamedNumber>,
    /// The products of powers of the numbers make a basis. Each but 1 is a variable of this ring.
    products: Ring,
    /// These are the coordinates of 1, θ, θ², ... in that basis, which starts with 1.
    powers: Vec<Vec<Scalar>>,
    /// These complex numbers have been found in the field.
    pub found: RefCell<Vec<(Coordinate, Scalar)>>,
}

impl PartialEq for Embedding {
    fn eq(&self, other: &Self) -> bool {
        self.products == other.products && self.generator.is_same(&other.generator)
    }
}

impl Name {
    /// Writes a positive power of the number.
    pub fn power(&self, exponent: u32) -> String {
        match self {
            Self::Letter(letter) if exponent == 1 => letter.clone(),
            Self::Letter(letter) => format!("{letter}^{exponent}"),
            Self::Root(radicand, degree) => {
                let common = exponent.gcd(degree);
                let is_whole = radicand.bytes().all(|digit| digit.is_ascii_digit());
                match (exponent / common, degree / common) {
                    (1, 2) => format!("sqrt({radicand})"),
                    (top, bottom) if is_whole => format!("{radicand}^({top}/{bottom})"),
                    (top, bottom) => format!("({radicand})^({top}/{bottom})"),
                }
            }
        }
    }
}

impl Field {
    pub(crate) fn embedding(&self) -> Option<&Embedding> {
        self.0.embedding.as_ref()
    }

    /// Lists the complex numbers that were adjoined to QQ to make this field.
    pub(crate) fn named_numbers(&self) -> &[NamedNumber] {
        self.embedding().map_or(&[], |embedding| &embedding.numbers)
    }

    /// Makes the field that this one generates with one more number α.
    ///
    /// Its primitive element has the minimal polynomial `modulus` and the value `generator`. Its
    /// `powers` are polynomials in α over this field.
    pub(crate) fn with_number(
        &self,
        number: NamedNumber,
        modulus: Dense,
        generator: Coordinate,
        powers: &[Dense],
    ) -> Result<Self> {
        let old_products = self.embedding().map_or(&[][..], |own| own.products.names());
        let relative_degree = modulus.degree() / (old_products.len() + 1);
        let mut products = old_products.to_vec();
        for exponent in 1..relative_degree {
            let power = number.name.power(exponent as u32);
            products.push(power.clone());
            products.extend(old_products.iter().map(|old| format!("{old}*{power}")));
        }
        let mut rows = Vec::new();
        for power in powers {
            let parts = (0..relative_degree).map(|own| self.in_products(&power.coefficient(own)));
            rows.push(parts.collect::<Result<Vec<_>>>()?.concat());
        }
        let embedding = Embedding {
            generator,
            numbers: [self.named_numbers(), &[number]].concat(),
            products: Ring::new(self.prime_field(), products, Order::LEX),
            powers: rows,
            found: RefCell::default(),
        };
        let mut field = Self::with_modulus(modulus, PRIMITIVE_ELEMENT);
        if let Some(parts) = Rc::get_mut(&mut field.0) {
            parts.embedding = Some(embedding);
        }
        Ok(field)
    }

    /// Returns the coefficients of an element on 1, θ, θ², ..., all of them.
    pub(crate) fn in_powers(&self, a: &Scalar) -> Vec<Scalar> {
        let Kind::Algebraic { modulus, .. } = self.kind() else {
            return vec![a.clone()];
        };
        let polynomial = a.to_dense(modulus);
        (0..modulus.degree())
            .map(|power| polynomial.coefficient(power))
            .collect()
    }

    fn in_products(&self, a: &Scalar) -> Result<Vec<Scalar>> {
        let Some(embedding) = self.embedding() else {
            return Ok(vec![a.clone()]);
        };
        let rationals = self.prime_field();
        let mut sum = vec![rationals.zero(); embedding.powers.len()];
        for (coefficient, power) in self.in_powers(a).iter().zip(&embedding.powers) {
            rationals.add_multiple(&mut sum, coefficient, power)?;
        }
        Ok(sum)
    }

    /// Gives the quotient of polynomials that an element is written as. With adjoined numbers, the
    /// variables have names such as `sqrt(2)`.
    pub(crate) fn written(&self, a: &Scalar) -> Result<Fraction> {
        let Some(Embedding { products, .. }) = self.embedding() else {
            return self.to_fraction(a);
        };
        self.budget().untimed(|| {
            let basis = [vec![products.one()], products.variables()].concat();
            let coefficients = products.constants(&self.in_products(a)?);
            Ok(Polynomial::combination(products, &coefficients, &basis)?.into())
        })
    }

    /// Tells whether an element is written with a minus sign in front.
    pub(crate) fn is_written_negative(&self, a: &Scalar) -> bool {
        if self.embedding().is_none() || !matches!(a.0, Repr::Algebraic(_)) {
            return a.is_negative();
        }
        self.written(a)
            .is_ok_and(|sum| sum.numerator().lc().is_negative())
    }
}
