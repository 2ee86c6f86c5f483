//! Factors modulo a power of a prime, from those modulo the prime (Hensel's lemma).
//!
//! The factors are found one digit at a time. The base is the greatest power of the prime below
//! 2^31, and the arithmetic of [`Prime`] serves for it, since only monic polynomials are divisors.

use super::digits::{Digits, add_convolution};
use crate::residues::{Prime, trimmed};
use crate::{Budget, Dense, Integer, Result, modular};
use alloc::{vec, vec::Vec};
use dashu_int::ops::{BitTest, RemEuclid};

/// Lifts the factors modulo p of a monic f to factors modulo p^exponent. The coefficients of f must
/// not be negative.
pub fn lift(
    f: &[Integer],
    factors: &[Dense],
    exponent: usize,
    budget: &Budget,
) -> Result<Vec<Vec<Integer>>> {
    let p = factors[0].field().characteristic();
    let in_a_digit = (i32::MAX as u32).ilog(p);
    let base = p.pow(in_a_digit);
    let count = exponent.div_ceil(in_a_digit as usize);
    let lifter = Lifter {
        prime: Prime(p),
        base: Prime(base),
        budget,
    };
    let modulus = Modulus {
        value: Integer::from(p).pow(exponent),
        budget,
    };
    budget.spend((2 * f.len() * count).saturating_mul(count))?;
    let images = Vec::from_iter(factors.iter().map(Dense::residues));
    // Each list of factors is split in halves, and the two products are lifted.
    let mut pending = vec![(Digits::from_integers(f, base, count), &images[..])];
    let mut lifted = Vec::new();
    while let Some((product, factors)) = pending.pop() {
        if factors.len() == 1 {
            let coefficients = product.to_integers(base).into_iter();
            lifted.push(coefficients.map(|c| modulus.reduce(c)).collect());
            continue;
        }
        let (left, right) = factors.split_at(factors.len() / 2);
        let [g, h] = lifter.split(&product, left)?;
        pending.push((h, right));
        pending.push((g, left));
    }
    Ok(lifted)
}

struct Lifter<'a> {
    prime: Prime,
    base: Prime,
    budget: &'a Budget,
}

impl Lifter<'_> {
    /// Writes f as g h, where g is the product of these factors modulo the prime.
    fn split(&self, f: &Digits, factors: &[Vec<u32>]) -> Result<[Digits; 2]> {
        let base = self.base;
        let [g0, h0, inverse] = self.first_digits(&f.at(0), factors)?;
        let mut g = Digits::from_residues(&g0);
        let mut h = Digits::from_residues(&h0);
        // These are the sums in one column of the long multiplication, for each coefficient of g h.
        let mut sums = vec![0; g0.len() + h0.len() - 1];
        add_convolution(&g0, h0.clone(), 1, &mut sums);
        let wide_base = u128::from(base.0);
        for place in 1..f.count() {
            let work = (g0.len() * h0.len()).saturating_mul(place + 8) / 4;
            self.budget
                .spend(work.saturating_add(sums.len() * (place + 60)))?;
            for sum in &mut sums {
                *sum /= wide_base;
            }
            g.add_products(&h, 1..place, &mut sums);
            let missing = |(digit, sum): (u32, &u128)| base.sub(digit, (sum % wide_base) as u32);
            let error = trimmed(f.at(place).into_iter().zip(&sums).map(missing).collect());
            // The new digits make up for it: error = new_g h0 + new_h g0.
            let new_g = self.product_modulo(&base.div_rem(error.clone(), &g0).1, &inverse, &g0);
            let rest = base.combination(&error, base.0 - 1, &base.product(&new_g, &h0));
            let new_h = base.div_rem(rest, &g0).0;
            g.push(&new_g);
            h.push(&new_h);
            add_convolution(&h0, new_g, 1, &mut sums);
            add_convolution(&g0, new_h, 1, &mut sums);
        }
        Ok([g, h])
    }

    /// Finds g, h and the inverse of h modulo g, all modulo the base, by Newton's iteration.
    fn first_digits(&self, f: &[u32], factors: &[Vec<u32>]) -> Result<[Vec<u32>; 3]> {
        let Self { prime, base, .. } = *self;
        self.budget.spend((10 * f.len()).saturating_mul(f.len()))?;
        let mut g = factors
            .iter()
            .fold(vec![1], |all, factor| prime.product(&all, factor));
        let mut h = prime.div_rem(f.iter().map(|c| c % prime.0).collect(), &g).0;
        let inverse = prime.inverse_modulo(&h, &g);
        let mut inverse = inverse.expect("the factors of a square-free image are coprime");
        let mut known = u64::from(prime.0);
        while known < base.0.into() {
            known *= known;
            let error = base.div_rem(f.to_vec(), &g).1;
            g = base.combination(&g, 1, &self.product_modulo(&error, &inverse, &g));
            h = base.div_rem(f.to_vec(), &g).0;
            // The next inverse is inverse (2 - inverse h).
            let defect = base.combination(&[2], base.0 - 1, &self.product_modulo(&inverse, &h, &g));
            inverse = self.product_modulo(&inverse, &defect, &g);
        }
        Ok([g, h, inverse])
    }

    fn product_modulo(&self, a: &[u32], b: &[u32], g: &[u32]) -> Vec<u32> {
        self.base.div_rem(self.base.product(a, b), g).1
    }
}

/// This is the arithmetic of polynomials modulo a prime power. A polynomial is its coefficients,
/// ascending.
pub struct Modulus<'a> {
    pub value: Integer,
    pub budget: &'a Budget,
}

impl Modulus<'_> {
    pub fn reduce(&self, c: Integer) -> Integer {
        c.rem_euclid(&self.value).into()
    }

    /// Returns the representative of a reduced number that is least in size.
    pub fn centered(&self, c: Integer) -> Integer {
        if (&c << 1) > self.value {
            c - &self.value
        } else {
            c
        }
    }

    /// Spends the budget for so many products.
    pub fn spend(&self, products: usize) -> Result<()> {
        self.budget
            .spend(products.saturating_mul(4 + self.value.bit_len() / 16))
    }

    /// Divides by the leading coefficient, whose inverse modulo p is lifted by Newton's iteration.
    pub fn monic(&self, f: &[Integer], p: u32) -> Vec<Integer> {
        let leading = &f[f.len() - 1];
        let mut inverse = Integer::from(modular::inverse(modular::residue(leading, p), p));
        for _ in 0..=self.value.bit_len().ilog2() {
            inverse = self.reduce(&inverse * (Integer::from(2) - leading * &inverse));
        }
        f.iter().map(|c| self.reduce(c * &inverse)).collect()
    }

    pub fn mul(&self, f: &[Integer], g: &[Integer]) -> Result<Vec<Integer>> {
        let mut product = vec![Integer::ZERO; (f.len() + g.len()).saturating_sub(1)];
        for (i, a) in f.iter().enumerate() {
            self.spend(g.len())?;
            for (sum, b) in product[i..].iter_mut().zip(g) {
                *sum += a * b;
            }
        }
        Ok(product.into_iter().map(|c| self.reduce(c)).collect())
    }
}
