//! What a student is asked to find, and what she answers.

use super::Object;
use staircase_algebra::internal::Weigh;
use staircase_algebra::textbook::Variant;
use staircase_algebra::{Fraction, Ideal, Polynomial, Rational, RationalMap, Ring};
use staircase_syntax::Signature;

/// A task holds all that is needed to judge an answer.
#[derive(Clone)]
pub enum Task {
    Number(Rational),
    Truth(bool),
    /// This polynomial or quotient is to be found.
    Expression(Fraction),
    /// Any generators of this ideal will do.
    Generators(Ideal),
    /// The reduced basis of this ideal is to be found. The book's run would be of this variant.
    Basis(Ideal, Variant),
    Remainder {
        dividend: Polynomial,
        divisors: Vec<Polynomial>,
    },
    /// The irreducible factors of this polynomial are to be found.
    Factors(Polynomial),
    /// This system has so many solutions.
    Solutions(Ideal, usize),
    /// Any parametrization with the same image as this one will do.
    Parametrization(RationalMap),
}

pub struct Question {
    pub task: Task,
    /// This is how it is put to the student. A question that is only a name has no such form.
    pub posed: Option<Posed>,
    /// The question is put in this ring.
    pub ring: Ring,
}

/// This is an expression whose plain arithmetic is done, and whose operations are left to do.
pub enum Posed {
    Value(Object),
    /// Each parameter has its arguments, and each argument may have a name.
    Call(&'static Signature, Vec<Vec<(Option<String>, Posed)>>),
    /// Each term comes with whether it is subtracted.
    Sum(Vec<(bool, Posed)>),
    /// Each factor comes with whether it divides.
    Product(Vec<(bool, Posed)>),
    Power(Box<[Posed; 2]>),
}

/// A reply is a student's answer.
pub struct Reply {
    pub object: Object,
    /// These are its factors as they were typed, without their exponents.
    pub factors: Vec<Object>,
}

impl Task {
    /// Makes the task of finding an object, if such an answer can be judged.
    pub fn of(object: &Object) -> Option<Self> {
        Some(match object {
            Object::Number(q) => Self::Number(q.clone()),
            Object::Polynomial(f) => Self::Expression(f.clone().into()),
            Object::Fraction(f) => Self::Expression(f.clone()),
            Object::Ideal(ideal) => Self::Generators(ideal.clone()),
            Object::Fact(fact) if fact.equations.len() == 1 => {
                Self::Expression(fact.equations[0].clone().into())
            }
            _ => return None,
        })
    }

    pub fn ideal(&self) -> Option<&Ideal> {
        match self {
            Self::Generators(ideal) | Self::Basis(ideal, _) | Self::Solutions(ideal, _) => {
                Some(ideal)
            }
            _ => None,
        }
    }

    /// Gives the ring that the result lives in. A number or a truth value has none.
    pub fn ring(&self) -> Option<&Ring> {
        match self {
            Self::Expression(f) => Some(f.numerator().ring()),
            Self::Remainder { dividend: f, .. } | Self::Factors(f) => Some(f.ring()),
            Self::Parametrization(map) => Some(map.target()),
            _ => self.ideal().map(Ideal::ring),
        }
    }
}

impl Weigh for Task {
    fn bytes(&self) -> usize {
        match self {
            Self::Number(q) => q.bytes(),
            Self::Expression(f) => f.bytes(),
            Self::Remainder { dividend, divisors } => dividend.bytes() + divisors.bytes(),
            Self::Factors(f) => f.bytes(),
            Self::Parametrization(map) => map.coordinates().iter().map(Weigh::bytes).sum(),
            _ => self.ideal().map_or(0, Weigh::bytes),
        }
    }
}
