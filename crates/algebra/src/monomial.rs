use crate::{BLOCK_OVERHEAD, Error, Result, Weigh, limits::MAX_DEGREE};
use alloc::format;
use smallvec::SmallVec;

/// A product of powers of variables. Its derived ordering serves as a key only: see [`crate::Order`].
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
    pub fn new(exponents: &[u32]) -> Result<Self> {
        let degree = checked_degree(exponents.iter().map(|&e| u64::from(e)).sum())?;
        Ok(Self {
            degree,
            exponents: SmallVec::from_slice(exponents),
        })
    }

    pub fn one(variables: usize) -> Self {
        Self {
            degree: 0,
            exponents: SmallVec::from_elem(0, variables),
        }
    }

    /// This monomial with one exponent replaced.
    pub fn with(&self, variable: usize, exponent: u32) -> Result<Self> {
        let mut result = self.without(variable);
        result.degree = checked_degree(u64::from(result.degree) + u64::from(exponent))?;
        result.exponents[variable] = exponent;
        Ok(result)
    }

    /// This monomial with one variable set to 1.
    pub fn without(&self, variable: usize) -> Self {
        let mut result = self.clone();
        result.degree -= core::mem::take(&mut result.exponents[variable]);
        result
    }

    pub fn exponents(&self) -> &[u32] {
        &self.exponents
    }

    pub fn degree(&self) -> u32 {
        self.degree
    }

    pub fn is_one(&self) -> bool {
        self.degree == 0
    }

    /// The variables that occur.
    pub fn support(&self) -> impl Iterator<Item = usize> + '_ {
        self.exponents
            .iter()
            .enumerate()
            .filter(|(_, e)| **e > 0)
            .map(|(variable, _)| variable)
    }

    pub fn mul(&self, other: &Self) -> Result<Self> {
        let degree = checked_degree(u64::from(self.degree) + u64::from(other.degree))?;
        let mut exponents = SmallVec::from_slice(&self.exponents);
        for (a, b) in exponents.iter_mut().zip(other.exponents()) {
            *a += b;
        }
        Ok(Self { degree, exponents })
    }

    pub fn pow(&self, power: u32) -> Result<Self> {
        let degree = checked_degree(u64::from(self.degree) * u64::from(power))?;
        Ok(Self {
            degree,
            exponents: self.exponents.iter().map(|e| e * power).collect(),
        })
    }

    pub fn divides(&self, other: &Self) -> bool {
        self.degree <= other.degree
            && self
                .exponents
                .iter()
                .zip(other.exponents())
                .all(|(a, b)| a <= b)
    }

    /// What is left of this monomial when all that it shares with `other` is divided out.
    pub fn quotient(&self, other: &Self) -> Self {
        let mut result = self.clone();
        for (a, b) in result.exponents.iter_mut().zip(other.exponents()) {
            *a = a.saturating_sub(*b);
        }
        result.degree = result.exponents.iter().sum();
        result
    }

    pub fn lcm(&self, other: &Self) -> Result<Self> {
        self.quotient(other).mul(other)
    }

    pub fn gcd(&self, other: &Self) -> Self {
        self.quotient(&self.quotient(other))
    }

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
