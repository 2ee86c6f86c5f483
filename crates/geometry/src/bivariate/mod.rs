//! Dense polynomials in x and y over the integers.

mod gcd;
mod resultant;

use alloc::{vec, vec::Vec};
use core::ops::{Mul, Sub};
use staircase_algebra::internal::{
    Weigh,
    integer_poly::{IntegerPoly, bit_length},
    real::Dyadic,
};
use staircase_algebra::{Budget, Error, Integer, Polynomial, Rational, Result, Scalar};

/// Beyond this degree in a variable, the dense form would not fit a page's memory or time.
const MAX_DEGREE: usize = 1000;

/// An element of ZZ\[x\]\[y\]: row j is the coefficient of y^j.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bivariate(Vec<IntegerPoly>);

pub(crate) fn rational(coefficient: &Scalar) -> Result<Rational> {
    coefficient
        .as_rational()
        .cloned()
        .ok_or_else(|| Error::unsupported("A picture needs rational coefficients."))
}

impl Bivariate {
    /// Positive multiples of polynomials that have rational coefficients and use only the variables x and y.
    pub fn from_all(polynomials: &[Polynomial], [x, y]: [usize; 2]) -> Result<Vec<Self>> {
        let mut all = Vec::new();
        for f in polynomials {
            let mut terms = Vec::new();
            for term in f.terms() {
                let exponents = term.monomial.exponents();
                terms.push((
                    exponents[x] as usize,
                    exponents[y] as usize,
                    rational(&term.coefficient)?,
                ));
            }
            all.push(Self::from_terms(&terms)?);
        }
        Ok(all)
    }

    /// A positive multiple of the sum of the terms c x^i y^j, given as (i, j, c).
    pub fn from_terms(terms: &[(usize, usize, Rational)]) -> Result<Self> {
        let common = terms.iter().fold(Integer::ONE, |l, term| {
            num_integer::Integer::lcm(&l, term.2.denom())
        });
        let mut rows: Vec<Vec<Integer>> = Vec::new();
        for &(i, j, ref c) in terms {
            if i.max(j) > MAX_DEGREE {
                return Err(Error::limit(
                    "A curve of degree above 1000 in a variable is too large to draw.",
                ));
            }
            rows.resize(rows.len().max(j + 1), Vec::new());
            let row = &mut rows[j];
            row.resize(row.len().max(i + 1), Integer::ZERO);
            row[i] += &common / c.denom() * c.numer();
        }
        Ok(Self::new(rows.into_iter().map(IntegerPoly::new).collect()))
    }

    pub(crate) fn new(mut rows: Vec<IntegerPoly>) -> Self {
        while rows.last().is_some_and(IntegerPoly::is_zero) {
            rows.pop();
        }
        Self(rows)
    }

    pub(crate) fn in_x(f: &IntegerPoly) -> Self {
        Self::new(vec![f.clone()])
    }

    pub(crate) fn in_y(f: &IntegerPoly) -> Self {
        Self::in_x(f).transposed()
    }

    pub(crate) fn rows(&self) -> &[IntegerPoly] {
        &self.0
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_constant(&self) -> bool {
        self.degree_x() + self.degree_y() == 0
    }

    pub(crate) fn degree_x(&self) -> usize {
        self.0.iter().map(IntegerPoly::degree).max().unwrap_or(0)
    }

    pub(crate) fn degree_y(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn degree(&self) -> usize {
        self.0
            .iter()
            .enumerate()
            .map(|(j, row)| j + row.degree())
            .max()
            .unwrap_or(0)
    }

    pub(crate) fn words(&self) -> usize {
        self.0.iter().map(IntegerPoly::words).sum()
    }

    /// A number of bits that bounds the sum of the terms' sizes where |x| ≤ 2^x_bits and |y| ≤ 2^y_bits.
    pub(crate) fn size(&self, x_bits: usize, y_bits: usize) -> usize {
        let mut sum = Integer::ZERO;
        for (j, row) in self.0.iter().enumerate() {
            for (i, c) in row.coefficients().iter().enumerate() {
                sum += num_traits::Signed::abs(c) << (i * x_bits + j * y_bits);
            }
        }
        bit_length(&sum)
    }

    fn map_rows(&self, map: &dyn Fn(&IntegerPoly) -> IntegerPoly) -> Self {
        Self::new(self.0.iter().map(map).collect())
    }

    /// With x and y exchanged.
    pub fn transposed(&self) -> Self {
        let entry =
            |row: &IntegerPoly, i: usize| row.coefficients().get(i).cloned().unwrap_or_default();
        let column = |i| IntegerPoly::new(self.0.iter().map(|row| entry(row, i)).collect());
        Self::new((0..=self.degree_x()).map(column).collect())
    }

    pub(crate) fn derivative_x(&self) -> Self {
        self.map_rows(&IntegerPoly::derivative)
    }

    pub(crate) fn derivative_y(&self) -> Self {
        Self::new(
            self.0
                .iter()
                .enumerate()
                .skip(1)
                .map(|(j, row)| row.scale(&j.into()))
                .collect(),
        )
    }

    /// A positive multiple of f(x, y) as a polynomial in y.
    pub(crate) fn at_x(&self, x: &Rational) -> IntegerPoly {
        let degree = self.degree_x();
        IntegerPoly::new(
            self.0
                .iter()
                .map(|row| row.evaluate_cleared(x, degree))
                .collect(),
        )
    }

    /// A positive multiple of f(origin + 2^exponent x, y).
    pub(crate) fn zoom_x(&self, origin: &Dyadic, exponent: isize, budget: &Budget) -> Result<Self> {
        let (degree, unit) = (
            self.degree_x(),
            exponent.min(-(origin.as_fraction().1 as isize)),
        );
        let mut rows = Vec::new();
        for row in &self.0 {
            let shifted = row
                .stretch(unit, degree)
                .taylor_shift(&origin.floor_at(unit), budget)?;
            rows.push(shifted.stretch(exponent - unit, degree));
        }
        Ok(Self(rows))
    }
}

impl Sub for &Bivariate {
    type Output = Bivariate;
    fn sub(self, other: Self) -> Bivariate {
        let mut rows = self.0.clone();
        rows.resize(rows.len().max(other.0.len()), IntegerPoly::default());
        rows.iter_mut()
            .zip(&other.0)
            .for_each(|(a, b)| *a = &*a - b);
        Bivariate::new(rows)
    }
}

#[expect(
    clippy::suspicious_arithmetic_impl,
    reason = "a product of polynomials is a sum of products"
)]
impl Mul for &Bivariate {
    type Output = Bivariate;
    fn mul(self, other: Self) -> Bivariate {
        let mut rows = vec![IntegerPoly::default(); self.0.len() + other.0.len()];
        for (j, a) in self.0.iter().enumerate() {
            rows[j..]
                .iter_mut()
                .zip(&other.0)
                .for_each(|(sum, b)| *sum = &*sum + &(a * b));
        }
        Bivariate::new(rows)
    }
}

impl Weigh for Bivariate {
    fn bytes(&self) -> usize {
        self.0.bytes()
    }
}
