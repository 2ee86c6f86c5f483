//! Dense polynomials in one variable over the integers.

mod gcd;
pub mod lift;
pub mod primes;
mod squarefree;
#[cfg(test)]
mod tests;

use crate::{Budget, Integer, Rational, Result, real::Dyadic};
use alloc::{vec, vec::Vec};
use core::ops::{Add, Mul, Neg, Sub};
use dashu_int::ops::DivRem;

pub use crate::integer::{bit_length, sign};

/// The first attempt at a value allows for this many bits to cancel.
const CANCELLATION_BITS: usize = 64;

/// This is an element of ZZ\[x\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct IntegerPoly(Vec<Integer>);

impl IntegerPoly {
    /// Makes a polynomial from its coefficients, the constant one first.
    pub fn new(mut coefficients: Vec<Integer>) -> Self {
        while coefficients.last().is_some_and(Integer::is_zero) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    /// Makes a polynomial from machine integers, the constant one first.
    pub fn from_small(coefficients: &[i64]) -> Self {
        Self::new(coefficients.iter().map(|&c| c.into()).collect())
    }

    /// Returns the primitive polynomial with the same roots as the one with these coefficients.
    pub fn from_rationals(coefficients: &[Rational]) -> Self {
        let common = coefficients.iter().fold(Integer::ONE, |l, c| {
            num_integer::Integer::lcm(&l, c.denom())
        });
        Self::new(
            coefficients
                .iter()
                .map(|c| &common / c.denom() * c.numer())
                .collect(),
        )
        .primitive()
    }

    /// Returns a constant polynomial.
    pub fn constant(value: Integer) -> Self {
        Self::new(vec![value])
    }

    /// Returns the polynomial 1.
    pub fn one() -> Self {
        Self::constant(Integer::ONE)
    }

    /// Returns the coefficients, the constant one first. Zero has none.
    pub fn coefficients(&self) -> &[Integer] {
        &self.0
    }

    /// Tells whether the polynomial is 0.
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// Returns the degree, which is zero for every constant, zero itself included.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    /// Returns the leading coefficient, or zero for zero.
    pub fn leading(&self) -> &Integer {
        static ZERO: Integer = Integer::ZERO;
        self.0.last().unwrap_or(&ZERO)
    }

    /// Returns the bit length of the largest coefficient.
    pub fn height(&self) -> usize {
        self.0.iter().map(bit_length).max().unwrap_or(0)
    }

    /// Returns about how many words the polynomial takes, for a budget.
    pub fn words(&self) -> usize {
        self.0.len().saturating_mul(self.height() / 64 + 4)
    }

    /// Returns the gcd of the coefficients, which is never negative.
    pub fn content(&self) -> Integer {
        let mut content = Integer::ZERO;
        for c in self.0.iter().rev().filter(|c| !c.is_zero()) {
            content = num_integer::Integer::gcd(&content, c);
            if content.is_one() {
                break;
            }
        }
        content
    }

    /// Returns the multiple with coprime coefficients, the leading one positive.
    pub fn primitive(&self) -> Self {
        let content = self.content() * sign(self.leading());
        Self(self.0.iter().map(|c| c / &content).collect())
    }

    /// Multiplies by an integer.
    pub fn scale(&self, factor: &Integer) -> Self {
        Self::new(self.0.iter().map(|c| c * factor).collect())
    }

    /// Returns the derivative.
    pub fn derivative(&self) -> Self {
        Self(
            self.0
                .iter()
                .enumerate()
                .skip(1)
                .map(|(i, c)| c * i)
                .collect(),
        )
    }

    /// Returns x^n p(1/x), where n is the degree.
    pub fn reversed(&self) -> Self {
        Self::new(self.0.iter().rev().cloned().collect())
    }

    /// Returns p(x^2).
    pub fn at_square(&self) -> Self {
        let spread = self.0.iter().flat_map(|c| [c.clone(), Integer::ZERO]);
        Self::new(spread.collect())
    }

    /// Returns the q with p = q(x^2), if p is even and not constant.
    pub fn halved(&self) -> Option<Self> {
        let is_even = self.degree() > 0 && self.0.iter().skip(1).step_by(2).all(Integer::is_zero);
        is_even.then(|| Self(self.0.iter().step_by(2).cloned().collect()))
    }

    /// Returns the quotient in ZZ\[x\], if there is one.
    pub fn divide_exactly(&self, divisor: &Self, budget: &Budget) -> Result<Option<Self>> {
        if divisor.is_zero() || self.0.len() < divisor.0.len() {
            return Ok((self.is_zero() && !divisor.is_zero()).then(Self::default));
        }
        let n = divisor.degree();
        let work = divisor.words();
        // Mignotte's bound on a factor ends a hopeless division before its numbers swell.
        let largest = self.height() + 2 * self.0.len();
        let mut rest = self.0.clone();
        let mut quotient = vec![Integer::ZERO; rest.len() - n];
        for i in (0..quotient.len()).rev() {
            let (q, r) = (&rest[i + n]).div_rem(divisor.leading());
            let bits = bit_length(&q);
            if !r.is_zero() || bits > largest {
                return Ok(None);
            }
            if bits > 0 {
                budget.spend(work.saturating_mul(bits / 64 + 1))?;
                for (target, c) in rest[i..i + n].iter_mut().zip(&divisor.0) {
                    *target -= c * &q;
                }
            }
            quotient[i] = q;
        }
        Ok(rest[..n]
            .iter()
            .all(Integer::is_zero)
            .then_some(Self(quotient)))
    }

    /// Returns p(x + by).
    pub fn taylor_shift(&self, by: &Integer, budget: &Budget) -> Result<Self> {
        let mut shifted = self.0.clone();
        if !by.is_zero() {
            let unit = by.is_one();
            let work = self.words().saturating_mul(bit_length(by) / 64 + 1);
            for done in 0..self.degree() {
                budget.spend(work)?;
                for i in (done..self.degree()).rev() {
                    let (low, high) = shifted.split_at_mut(i + 1);
                    if unit {
                        low[i] += &high[0]
                    } else {
                        low[i] += &high[0] * by
                    }
                }
            }
        }
        Ok(Self(shifted))
    }

    /// Returns p(2^exponent x), times 2^(-exponent degree) if the exponent is negative. `degree` is
    /// at least p's.
    pub fn stretch(&self, exponent: isize, degree: usize) -> Self {
        let step = exponent.unsigned_abs();
        let power = |i: usize| if exponent < 0 { degree - i } else { i };
        let coefficients = self.0.iter().enumerate();
        Self(coefficients.map(|(i, c)| c << (step * power(i))).collect())
    }

    /// Returns the value at an integer.
    pub fn evaluate(&self, x: &Integer) -> Integer {
        self.0
            .iter()
            .rev()
            .fold(Integer::ZERO, |sum, c| sum * x + c)
    }

    /// Returns p(x) times the denominator of x to the power `degree`, which is at least p's.
    pub fn evaluate_cleared(&self, x: &Rational, degree: usize) -> Integer {
        let mut power = x.denom().pow(degree - self.degree());
        let mut sum = Integer::ZERO;
        for c in self.0.iter().rev() {
            sum = sum * x.numer() + c * &power;
            power *= x.denom();
        }
        sum
    }

    /// Returns the exact sign at a fraction.
    pub fn sign_at(&self, x: &Rational) -> i32 {
        sign(&self.evaluate_cleared(x, self.degree()))
    }

    /// Returns the exact sign at a dyadic number.
    pub fn sign_at_dyadic(&self, x: &Dyadic) -> i32 {
        self.approximate(x, 1).sign()
    }

    /// Returns a number of bits that bounds the derivative between two numbers.
    pub(crate) fn slope_bits(&self, low: &Dyadic, high: &Dyadic) -> isize {
        // The derivative has n terms, each at most n times a coefficient times |x|^n.
        let size = low.magnitude().max(high.magnitude()).max(0);
        let degree_bits = (self.degree() + 1).ilog2() as usize + 1;
        (self.height() + 2 * degree_bits) as isize + size * self.degree() as isize
    }

    /// Returns p(x) with a relative error below 2^-bits.
    pub fn approximate(&self, x: &Dyadic, bits: usize) -> Dyadic {
        let (numerator, shift) = x.as_fraction();
        let exact = shift * self.degree();
        // Each step of Horner's rule drops less than a unit, which later steps multiply by x.
        let lost = self.degree() * x.magnitude().max(0) as usize
            + self.0.len().max(1).ilog2() as usize
            + 2;
        let mut precision = shift + bits + lost + CANCELLATION_BITS;
        loop {
            precision = precision.min(exact);
            let value = self.0.iter().rev().fold(Integer::ZERO, |sum, c| {
                ((sum * &numerator) >> shift) + (c << precision)
            });
            if precision == exact || bit_length(&value) > lost + bits {
                return Dyadic::new(value, -(precision as isize));
            }
            precision *= 2;
        }
    }
}

impl Add for &IntegerPoly {
    type Output = IntegerPoly;
    fn add(self, other: Self) -> IntegerPoly {
        let mut sum = self.0.clone();
        sum.resize(sum.len().max(other.0.len()), Integer::ZERO);
        for (a, b) in sum.iter_mut().zip(&other.0) {
            *a += b;
        }
        IntegerPoly::new(sum)
    }
}

impl Neg for &IntegerPoly {
    type Output = IntegerPoly;
    fn neg(self) -> IntegerPoly {
        self.scale(&Integer::NEG_ONE)
    }
}

impl Sub for &IntegerPoly {
    type Output = IntegerPoly;
    fn sub(self, other: Self) -> IntegerPoly {
        self + &-other
    }
}

impl Mul for &IntegerPoly {
    type Output = IntegerPoly;
    fn mul(self, other: Self) -> IntegerPoly {
        let mut product = vec![Integer::ZERO; self.0.len() + other.0.len()];
        for (i, a) in self.0.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
            for (sum, b) in product[i..].iter_mut().zip(&other.0) {
                *sum += a * b;
            }
        }
        IntegerPoly::new(product)
    }
}
