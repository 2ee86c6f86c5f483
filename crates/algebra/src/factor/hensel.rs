//! Factors modulo a power of a prime, from those modulo the prime.

use crate::{Budget, Dense, Integer, Result, modular};
use alloc::{vec, vec::Vec};
use dashu_int::ops::{BitTest, RemEuclid};

/// Lifts the factors modulo p of a monic f to factors modulo p^digits, and adds those to `lifted`.
/// It splits the list in halves, lifts the two products, and goes on within each.
pub fn lift(
    f: &[Integer],
    factors: &[Dense],
    digits: usize,
    budget: &Budget,
    lifted: &mut Vec<Vec<Integer>>,
) -> Result<()> {
    if factors.len() == 1 {
        lifted.push(f.to_vec());
        return Ok(());
    }
    let field = factors[0].field();
    let (left, right) = factors.split_at(factors.len() / 2);
    let product = |all: &[Dense]| {
        all.iter()
            .try_fold(Dense::power(field, 0), |product, g| product.mul(g))
    };
    let residues = |g: &Dense| -> Vec<Integer> {
        g.coefficients()
            .iter()
            .filter_map(|c| c.as_residue())
            .map(Integer::from)
            .collect()
    };
    let g0 = product(left)?;
    let h0 = product(right)?;
    // Newton's iteration on both g and the inverse of f / g modulo g.
    let mut g = residues(&g0);
    let mut inverse = residues(&h0.inverse_modulo(&g0)?);
    let mut h = residues(&h0);
    for halvings in (0..digits.next_power_of_two().ilog2()).rev() {
        let m = Modulus {
            value: Integer::from(field.characteristic()).pow(digits.div_ceil(1 << halvings)),
            budget,
        };
        let correction = m.div_rem(&m.mul(&m.div_rem(f, &g)?.1, &inverse)?, &g)?.1;
        for (c, more) in g.iter_mut().zip(correction) {
            *c = m.reduce(&*c + more);
        }
        h = m.div_rem(f, &g)?.0;
        if halvings > 0 {
            // The next inverse is inverse (2 - inverse h).
            let (_, nearly_one) = m.div_rem(&m.mul(&inverse, &h)?, &g)?;
            let mut defect: Vec<Integer> = nearly_one.into_iter().map(|c| -c).collect();
            defect[0] += 2;
            inverse = m.div_rem(&m.mul(&inverse, &defect)?, &g)?.1;
        }
    }
    lift(&g, left, digits, budget, lifted)?;
    lift(&h, right, digits, budget, lifted)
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

    fn spend(&self, products: usize) -> Result<()> {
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

    /// Returns the quotient and the remainder on division by a monic g.
    pub fn div_rem(&self, f: &[Integer], g: &[Integer]) -> Result<(Vec<Integer>, Vec<Integer>)> {
        let mut rest = f.to_vec();
        let degree = g.len() - 1;
        for top in (degree..rest.len()).rev() {
            self.spend(degree)?;
            let quotient = self.reduce(core::mem::take(&mut rest[top]));
            for (c, b) in rest[top - degree..top].iter_mut().zip(g) {
                *c -= &quotient * b;
            }
            rest[top] = quotient;
        }
        let quotient = rest.split_off(degree.min(rest.len()));
        Ok((quotient, rest.into_iter().map(|c| self.reduce(c)).collect()))
    }
}
