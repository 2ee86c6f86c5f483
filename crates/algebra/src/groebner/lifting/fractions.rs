//! From residues to the fractions of one polynomial. Its coefficients share most of a denominator,
//! and times that they are integers, which need half the primes and no Euclidean algorithm.

use super::remainders::Remainders;
use crate::{Budget, Integer, Rational, Result, modular::gcd};
use alloc::vec::Vec;
use dashu_int::ops::BitTest;
use num_traits::Signed;
use staircase_lanes::LANES;

/// A fraction is believed when it takes this many bits fewer than the modulus has.
const SPARE_BITS: usize = 40;
/// Lehmer's steps work on this many leading bits, so that a sum of two still fits an `i64`.
const LEADING_BITS: usize = 62;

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
            let Some((numerator, more)) = fraction(value, remainders.modulus(), budget)? else {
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

/// Returns the numerator and the positive denominator, of any proportion, that come before the
/// first huge quotient of Euclid's algorithm (Monagan). Steps are taken on leading words where they
/// can be (Lehmer).
fn fraction(
    value: Integer,
    modulus: &Integer,
    budget: &Budget,
) -> Result<Option<(Integer, Integer)>> {
    if value.bit_len() + SPARE_BITS < modulus.bit_len() {
        return Ok((!value.is_zero()).then_some((value, Integer::ONE)));
    }
    let mut r = [modulus.clone(), value.abs()];
    let mut t = [Integer::ZERO, value.signum()];
    while r[1].bit_len() + SPARE_BITS >= r[0].bit_len() && !r[1].is_zero() {
        budget.spend(100 + modulus.bit_len() / 8)?;
        let leading = |n: &Integer| {
            i64::try_from(n >> r[0].bit_len().saturating_sub(LEADING_BITS)).unwrap_or_default()
        };
        let steps = sure_steps(leading(&r[0]), leading(&r[1]));
        let rows = match steps {
            // No step is sure, so one is taken on the whole numbers.
            [[_, 0], _] => [
                [Integer::ZERO, Integer::ONE],
                [Integer::ONE, -(&r[0] / &r[1])],
            ],
            _ => steps.map(|row| row.map(Integer::from)),
        };
        let apply =
            |pair: &[Integer; 2]| [0, 1].map(|i| &rows[i][0] * &pair[0] + &rows[i][1] * &pair[1]);
        r = apply(&r);
        t = apply(&t);
    }
    Ok((!r[1].is_zero()).then(|| (&r[1] * t[1].signum(), t[1].abs())))
}

/// Returns the matrix of the steps of Euclid's algorithm that all numbers with these leading words
/// share.
fn sure_steps(mut x: i64, mut y: i64) -> [[i64; 2]; 2] {
    let [mut a, mut b] = [1, 0];
    let [mut c, mut d] = [0, 1];
    while y + c > 0 && y + d > 0 && (x + a) / (y + c) == (x + b) / (y + d) {
        let q = (x + a) / (y + c);
        (a, c) = (c, a - q * c);
        (b, d) = (d, b - q * d);
        (x, y) = (y, x - q * y);
    }
    [[a, b], [c, d]]
}
