//! From residues to the fractions of one polynomial. Its coefficients share most of a denominator,
//! and times that they are integers, which need half the primes and no Euclidean algorithm.

use super::remainders::Remainders;
use crate::{
    Budget, Integer, Rational, Result,
    modular::{gcd, likely_fraction},
};
use alloc::vec::Vec;
use dashu_int::ops::BitTest;
use staircase_lanes::LANES;

/// These are the coefficients of one polynomial, on their way from residues to fractions.
pub struct Coefficients {
    count: usize,
    /// These first coefficients have been found.
    pub known: Vec<Rational>,
    /// For each eight primes, this holds all the residues.
    images: Vec<Vec<u32>>,
}

impl Coefficients {
    pub fn new(count: usize) -> Self {
        Self {
            count,
            known: Vec::new(),
            images: Vec::new(),
        }
    }

    pub fn add_image(&mut self, values: Vec<u32>) {
        self.images.push(values);
    }

    pub fn bytes(&self) -> usize {
        let size = self
            .known
            .last()
            .map_or(0, |q| 64 + (q.numer().bit_len() + q.denom().bit_len()) / 8);
        self.images.len() * self.count * LANES * 4 + self.known.len() * size
    }

    pub fn greatest_denominator(&self) -> Integer {
        self.known
            .iter()
            .map(Rational::denom)
            .max()
            .cloned()
            .unwrap_or(Integer::ONE)
    }

    /// Finds as many more as the primes allow, and tells whether that is all. `hint` may be near
    /// their denominator.
    pub fn reconstruct(
        &mut self,
        remainders: &Remainders,
        hint: Option<Integer>,
        budget: &Budget,
    ) -> Result<bool> {
        if self.known.is_empty() {
            self.known.push(Integer::ONE.into());
        }
        let own = self.greatest_denominator();
        let guesses = [
            hint.filter(|hint| *hint > own),
            Some(own).filter(|own| !own.is_one()),
            Some(Integer::ONE),
        ];
        for guess in guesses.into_iter().flatten() {
            let before = self.known.len();
            self.extend(remainders, guess, budget)?;
            if self.known.len() == self.count {
                self.images = Vec::new();
                return Ok(true);
            }
            // A guess that has helped may since have gathered factors that the next coefficient
            // lacks.
            if self.known.len() > before {
                return self.reconstruct(remainders, None, budget);
            }
        }
        Ok(false)
    }

    fn extend(
        &mut self,
        remainders: &Remainders,
        mut denominator: Integer,
        budget: &Budget,
    ) -> Result<()> {
        let mut weights = remainders.weights(&denominator);
        let mut residues = Vec::new();
        while self.known.len() < self.count {
            residues.clear();
            for image in &self.images {
                residues.extend_from_slice(&image[self.known.len() * LANES..][..LANES])
            }
            if residues.iter().all(|&residue| residue == 0) {
                self.known
                    .push(Rational::new_raw(Integer::ZERO, Integer::ONE));
                continue;
            }
            budget.spend(residues.len().saturating_mul(40 + residues.len()))?;
            let value = remainders.combine(&mut residues, &weights);
            let Some((numerator, more)) = likely_fraction(value, remainders.modulus(), budget)?
            else {
                break;
            };
            if !more.is_one() {
                denominator *= more;
                weights = remainders.weights(&denominator);
            }
            let common = gcd(&numerator, &denominator);
            self.known.push(Rational::new_raw(
                numerator / &common,
                &denominator / common,
            ));
        }
        Ok(())
    }
}
