//! Dense polynomials in x and y over the integers.

mod factor;
mod fibres;
mod gcd;
mod modular_resultant;
mod resultant;

use crate::{Budget, Error, Integer, Polynomial, Rational, Result};
use crate::{
    Weigh,
    integer_poly::{IntegerPoly, bit_length},
    real::Dyadic,
};
use alloc::{vec, vec::Vec};
use core::ops::{Mul, Sub};

/// Beyond this degree in a variable, the dense form would not fit a page's memory or time.
const MAX_DEGREE: usize = 1000;

/// This is a dense polynomial in ZZ\[x\]\[y\]. Row j is the coefficient of y^j.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bivariate(Vec<IntegerPoly>);

impl Bivariate {
    /// Converts polynomials that have rational coefficients and use only the variables at places x
    /// and y. Each result is a positive multiple of its polynomial.
    pub fn from_all(polynomials: &[Polynomial], [x, y]: [usize; 2]) -> Result<Vec<Self>> {
        let mut all = Vec::new();
        for f in polynomials {
            let is_plane = x != y && x.max(y) < f.ring().arity();
            if !is_plane || f.variables().iter().any(|&used| used != x && used != y) {
                return Err(Error::math(
                    "A plane curve needs equations in its two axes alone.",
                ));
            }
            let mut terms = Vec::new();
            for term in f.terms() {
                let Some(coefficient) = term.coefficient.as_rational() else {
                    return Err(Error::unsupported("A picture needs rational coefficients."));
                };
                let exponent = |axis: usize| term.monomial.exponents()[axis] as usize;
                terms.push((exponent(x), exponent(y), coefficient.clone()));
            }
            all.push(Self::from_terms(&terms)?);
        }
        Ok(all)
    }

    /// Gives a positive multiple of the sum of the terms c x^i y^j, given as (i, j, c).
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

    /// Makes a polynomial from its rows, the constant one first.
    pub fn new(mut rows: Vec<IntegerPoly>) -> Self {
        while rows.last().is_some_and(IntegerPoly::is_zero) {
            rows.pop();
        }
        Self(rows)
    }

    /// Makes a polynomial in x alone.
    pub fn in_x(f: &IntegerPoly) -> Self {
        Self::new(vec![f.clone()])
    }

    /// Makes a polynomial in y alone.
    pub fn in_y(f: &IntegerPoly) -> Self {
        Self::in_x(f).transposed()
    }

    /// Gives the coefficient of each power of y, the constant one first.
    pub fn rows(&self) -> &[IntegerPoly] {
        &self.0
    }

    /// Tells whether the polynomial is 0.
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// Tells whether it has neither variable.
    pub fn is_constant(&self) -> bool {
        self.degree_x() + self.degree_y() == 0
    }

    /// Gives the degree in x.
    pub fn degree_x(&self) -> usize {
        self.0.iter().map(IntegerPoly::degree).max().unwrap_or(0)
    }

    /// Gives the degree in y.
    pub fn degree_y(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    /// Gives the total degree.
    pub fn degree(&self) -> usize {
        self.0
            .iter()
            .enumerate()
            .map(|(j, row)| j + row.degree())
            .max()
            .unwrap_or(0)
    }

    /// Tells about how many words the polynomial takes, for a budget.
    pub fn words(&self) -> usize {
        self.0.iter().map(IntegerPoly::words).sum()
    }

    /// Gives a number of bits that bounds the sum of the terms' sizes where |x| ≤ 2^x_bits and |y|
    /// ≤ 2^y_bits.
    pub fn size(&self, x_bits: usize, y_bits: usize) -> usize {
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

    /// Exchanges x and y.
    pub fn transposed(&self) -> Self {
        let entry =
            |row: &IntegerPoly, i: usize| row.coefficients().get(i).cloned().unwrap_or_default();
        let column = |i| IntegerPoly::new(self.0.iter().map(|row| entry(row, i)).collect());
        Self::new((0..=self.degree_x()).map(column).collect())
    }

    /// Gives the derivative by x.
    pub fn derivative_x(&self) -> Self {
        self.map_rows(&IntegerPoly::derivative)
    }

    /// Gives the derivative by y.
    pub fn derivative_y(&self) -> Self {
        Self::new(
            self.0
                .iter()
                .enumerate()
                .skip(1)
                .map(|(j, row)| row.scale(&j.into()))
                .collect(),
        )
    }

    /// Gives a positive multiple of f(x, y) as a polynomial in y.
    pub fn at_x(&self, x: &Rational) -> IntegerPoly {
        let degree = self.degree_x();
        IntegerPoly::new(
            self.0
                .iter()
                .map(|row| row.evaluate_cleared(x, degree))
                .collect(),
        )
    }

    /// Gives a positive multiple of f(origin + 2^exponent x, y).
    pub fn zoom_x(&self, origin: &Dyadic, exponent: isize, budget: &Budget) -> Result<Self> {
        let degree = self.degree_x();
        let unit = exponent.min(-(origin.as_fraction().1 as isize));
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
        for (a, b) in rows.iter_mut().zip(&other.0) {
            *a = &*a - b;
        }
        Bivariate::new(rows)
    }
}

impl Mul for &Bivariate {
    type Output = Bivariate;
    fn mul(self, other: Self) -> Bivariate {
        let mut rows = vec![IntegerPoly::default(); self.0.len() + other.0.len()];
        for (j, a) in self.0.iter().enumerate() {
            for (sum, b) in rows[j..].iter_mut().zip(&other.0) {
                *sum = &*sum + &(a * b);
            }
        }
        Bivariate::new(rows)
    }
}

impl Weigh for Bivariate {
    fn bytes(&self) -> usize {
        self.0.bytes()
    }
}
