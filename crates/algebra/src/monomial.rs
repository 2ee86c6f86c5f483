//! Monomials, as vectors of exponents.

use crate::{BLOCK_OVERHEAD, Error, Result, Weigh, limits::MAX_DEGREE};
use alloc::format;
use smallvec::SmallVec;

/// This is a product of powers of variables. Monomials that meet in an operation must have the same
/// number of exponents.
///
/// Its `Ord` serves only to make it a key. For a monomial order, see [`Order`](crate::Order).
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Monomial {
    degree: u32,
    exponents: SmallVec<[u32; 6]>,
}

impl Clone for Monomial {
    fn clone(&self) -> Self {
        Self {
            degree: self.degree,
            exponents: SmallVec::from_slice(&self.exponents),
        }
    }
}

pub(crate) fn checked_degree(degree: u64) -> Result<u32> {
    if degree > u64::from(MAX_DEGREE) {
        return Err(Error::limit(format!(
            "An exponent is too large: the degree of a term is at most {MAX_DEGREE}."
        )));
    }
    Ok(degree as u32)
}

impl Monomial {
    /// Makes a monomial from an exponent for each variable. It is an error if the degree passes the
    /// [limit](crate::limits::MAX_DEGREE).
    pub fn new(exponents: &[u32]) -> Result<Self> {
        let degree = checked_degree(exponents.iter().map(|&e| u64::from(e)).sum())?;
        Ok(Self {
            degree,
            exponents: SmallVec::from_slice(exponents),
        })
    }

    /// Returns the monomial 1 in so many variables.
    pub fn one(variables: usize) -> Self {
        Self {
            degree: 0,
            exponents: SmallVec::from_elem(0, variables),
        }
    }

    /// Returns this monomial with one exponent replaced.
    pub fn with(&self, variable: usize, exponent: u32) -> Result<Self> {
        let mut result = self.without(variable);
        result.degree = checked_degree(u64::from(result.degree) + u64::from(exponent))?;
        result.exponents[variable] = exponent;
        Ok(result)
    }

    /// Returns this monomial with one variable set to 1.
    pub fn without(&self, variable: usize) -> Self {
        let mut result = self.clone();
        result.degree -= core::mem::take(&mut result.exponents[variable]);
        result
    }

    /// Returns the exponent of each variable: the multidegree.
    pub fn exponents(&self) -> &[u32] {
        &self.exponents
    }

    /// Returns the total degree.
    pub fn degree(&self) -> u32 {
        self.degree
    }

    /// Tells whether every exponent is zero.
    pub fn is_one(&self) -> bool {
        self.degree == 0
    }

    /// Yields the variables that occur, ascending.
    pub fn support(&self) -> impl Iterator<Item = usize> + '_ {
        self.exponents
            .iter()
            .enumerate()
            .filter(|(_, e)| **e > 0)
            .map(|(variable, _)| variable)
    }

    /// Returns the product.
    pub fn mul(&self, other: &Self) -> Result<Self> {
        let degree = checked_degree(u64::from(self.degree) + u64::from(other.degree))?;
        let mut exponents = SmallVec::from_slice(&self.exponents);
        for (a, b) in exponents.iter_mut().zip(other.exponents()) {
            *a += b;
        }
        Ok(Self { degree, exponents })
    }

    /// Raises the monomial to a power.
    pub fn pow(&self, power: u32) -> Result<Self> {
        let degree = checked_degree(u64::from(self.degree) * u64::from(power))?;
        Ok(Self {
            degree,
            exponents: self.exponents.iter().map(|e| e * power).collect(),
        })
    }

    /// Tells whether `other` is a multiple of this monomial.
    pub fn divides(&self, other: &Self) -> bool {
        self.degree <= other.degree
            && self
                .exponents
                .iter()
                .zip(other.exponents())
                .all(|(a, b)| a <= b)
    }

    /// Divides out all that this monomial shares with `other`. If `other` divides it, that is the
    /// exact quotient.
    pub fn quotient(&self, other: &Self) -> Self {
        let mut result = self.clone();
        for (a, b) in result.exponents.iter_mut().zip(other.exponents()) {
            *a = a.saturating_sub(*b);
        }
        result.degree = result.exponents.iter().sum();
        result
    }

    /// Returns the least common multiple.
    pub fn lcm(&self, other: &Self) -> Result<Self> {
        self.quotient(other).mul(other)
    }

    /// Returns the greatest common divisor.
    pub fn gcd(&self, other: &Self) -> Self {
        self.quotient(&self.quotient(other))
    }

    /// Tells whether the two monomials have no variable in common.
    pub fn is_coprime(&self, other: &Self) -> bool {
        self.exponents
            .iter()
            .zip(other.exponents())
            .all(|(a, b)| *a == 0 || *b == 0)
    }
}

impl Weigh for Monomial {
    fn bytes(&self) -> usize {
        if self.exponents.spilled() {
            size_of::<Self>() + BLOCK_OVERHEAD + self.exponents.capacity() * size_of::<u32>()
        } else {
            size_of::<Self>()
        }
    }
}
