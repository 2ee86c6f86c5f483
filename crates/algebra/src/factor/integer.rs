//! One variable over QQ: factor modulo a prime, lift by Hensel's lemma, and recombine (Zassenhaus).

use super::{finite, recombine};
use crate::{Budget, Dense, Field, Integer, Rational, Result, integer_poly::IntegerPoly, modular, random::Random};
use alloc::{format, vec, vec::Vec};
use dashu_int::ops::{BitTest, RemEuclid, UnsignedAbs};

const PRIMES_COMPARED: usize = 5;

/// The monic irreducible factors of a square-free polynomial.
pub(super) fn split(given: &Dense, random: &mut Random) -> Result<Vec<Dense>> {
    let (field, budget) = (given.field(), given.field().budget());
    let mut f = to_integers(given);
    let Some(images) = choose_prime(&f, budget)? else { return Ok(vec![given.monic()?]) };
    let factors = finite::split_all(images.parts, random)?;
    // Mignotte's bound on a factor's coefficients, and room for the test of the trace to be sharp.
    let bits = f.degree() + f.degree().ilog2() as usize + 2 * height(f.coefficients()) + 66;
    let p = factors[0].field().characteristic();
    let digits = bits.div_ceil(p.ilog2() as usize);
    let modulus = Modulus { value: Integer::from(p).pow(digits), budget };
    let mut lifted = Vec::new();
    lift(&modulus.monic(f.coefficients(), p), &factors, digits, budget, &mut lifted)?;

    // The leading coefficient times the sum of a true factor's roots is small: as a fraction of the modulus, near 0.
    let leading = f.coefficients()[f.degree()].clone();
    let trace = |g: &Vec<Integer>| u64::try_from((modulus.reduce(&leading * &g[g.len() - 2]) << 64) / &modulus.value);
    let traces: Vec<u64> = lifted.iter().map(|g| trace(g).unwrap_or(0)).collect();
    let mut found = Vec::new();
    recombine(lifted.len(), &mut |subset| {
        budget.spend(subset.len())?;
        let degree: usize = subset.iter().map(|&i| lifted[i].len() - 1).sum();
        let trace = subset.iter().fold(0u64, |sum, &i| sum.wrapping_add(traces[i])) as i64;
        if !images.possible[degree] || trace.unsigned_abs() > 1 << 20 {
            return Ok(false);
        }
        budget.spend(subset.len() * bits)?;
        budget.progress(|| format!("Factoring: products of {} of {} modular factors", subset.len(), lifted.len()));
        let constant = modulus.centered(subset.iter().fold(leading.clone(), |c, &i| modulus.reduce(c * &lifted[i][0])));
        let target = &leading * &f.coefficients()[0];
        if !target.is_zero() && (constant.is_zero() || !(target % constant).is_zero()) {
            return Ok(false);
        }
        let product = subset.iter().try_fold(vec![leading.clone()], |product, &i| modulus.mul(&product, &lifted[i]))?;
        let candidate = IntegerPoly::new(product.into_iter().map(|c| modulus.centered(c)).collect()).primitive();
        let Some(quotient) = f.divide_exactly(&candidate, budget)? else { return Ok(false) };
        f = quotient;
        found.push(candidate);
        Ok(true)
    })?;
    found.push(f);
    found.iter().map(|g| from_integers(field, g.coefficients()).monic()).collect()
}

pub(crate) fn to_integers(f: &Dense) -> IntegerPoly {
    let fractions: Vec<Rational> = f.coefficients().iter().filter_map(|c| c.as_rational().cloned()).collect();
    IntegerPoly::from_rationals(&fractions)
}

fn from_integers(field: &Field, f: &[Integer]) -> Dense {
    Dense::new(field, f.iter().map(|c| field.integer(c.clone())).collect())
}

fn height(f: &[Integer]) -> usize {
    f.iter().map(|c| c.unsigned_abs().bit_len()).max().unwrap_or(0)
}

struct Images {
    /// By degree, modulo the prime that gave the fewest factors.
    parts: Vec<(usize, Dense)>,
    /// The degrees that a factor could have, as far as every prime tried allows.
    possible: Vec<bool>,
}

/// None where the degrees of the modular factors already prove f irreducible.
fn choose_prime(f: &IntegerPoly, budget: &Budget) -> Result<Option<Images>> {
    let n = f.degree();
    let mut best = Images { parts: Vec::new(), possible: vec![true; n + 1] };
    let (mut fewest, mut tried) = (usize::MAX, 0);
    for p in (131..).filter(|&p| modular::is_prime(p)) {
        let image = from_integers(&Field::finite(p, budget.clone())?, f.coefficients());
        if image.degree() < n || !image.is_squarefree()? {
            continue;
        }
        let parts = finite::by_degree(&image.monic()?)?;
        let degrees: Vec<usize> =
            parts.iter().flat_map(|(d, part)| core::iter::repeat_n(*d, part.degree() / d)).collect();
        let mut sums: Vec<bool> = (0..=n).map(|sum| sum == 0).collect();
        degrees.iter().for_each(|&d| (d..=n).rev().for_each(|sum| sums[sum] |= sums[sum - d]));
        best.possible.iter_mut().zip(sums).for_each(|(possible, here)| *possible &= here);
        if !best.possible[1..n].contains(&true) {
            return Ok(None);
        }
        if degrees.len() < fewest {
            (fewest, best.parts) = (degrees.len(), parts);
        }
        tried += 1;
        if tried >= PRIMES_COMPARED {
            break;
        }
    }
    Ok(Some(best))
}

/// Lifts the factors modulo p of a monic f to factors modulo p^digits, by halves.
fn lift(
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
    let product = |all: &[Dense]| all.iter().try_fold(Dense::power(field, 0), |product, g| product.mul(g));
    let residues = |g: &Dense| -> Vec<Integer> {
        g.coefficients().iter().filter_map(|c| c.as_residue()).map(Integer::from).collect()
    };
    let (g0, h0) = (product(left)?, product(right)?);
    // Newton's iteration on both g and the inverse of f / g modulo g.
    let (mut g, mut inverse, mut h) = (residues(&g0), residues(&h0.inverse_modulo(&g0)?), residues(&h0));
    for halvings in (0..digits.next_power_of_two().ilog2()).rev() {
        let m = Modulus { value: Integer::from(field.characteristic()).pow(digits.div_ceil(1 << halvings)), budget };
        let correction = m.div_rem(&m.mul(&m.div_rem(f, &g)?.1, &inverse)?, &g)?.1;
        g.iter_mut().zip(correction).for_each(|(c, more)| *c = m.reduce(&*c + more));
        h = m.div_rem(f, &g)?.0;
        if halvings > 0 {
            let mut defect: Vec<Integer> = m.div_rem(&m.mul(&inverse, &h)?, &g)?.1.into_iter().map(|c| -c).collect();
            defect[0] += 2;
            inverse = m.div_rem(&m.mul(&inverse, &defect)?, &g)?.1;
        }
    }
    lift(&g, left, digits, budget, lifted)?;
    lift(&h, right, digits, budget, lifted)
}

/// Polynomials modulo a prime power, as coefficients ascending.
struct Modulus<'a> {
    value: Integer,
    budget: &'a Budget,
}

impl Modulus<'_> {
    fn reduce(&self, c: Integer) -> Integer {
        c.rem_euclid(&self.value).into()
    }

    fn centered(&self, c: Integer) -> Integer {
        if (&c << 1) > self.value { c - &self.value } else { c }
    }

    fn spend(&self, products: usize) -> Result<()> {
        self.budget.spend(products.saturating_mul(4 + self.value.bit_len() / 16))
    }

    fn monic(&self, f: &[Integer], p: u32) -> Vec<Integer> {
        let leading = &f[f.len() - 1];
        let mut inverse = Integer::from(modular::inverse(modular::residue(leading, p), p));
        for _ in 0..=self.value.bit_len().ilog2() {
            inverse = self.reduce(&inverse * (Integer::from(2) - leading * &inverse));
        }
        f.iter().map(|c| self.reduce(c * &inverse)).collect()
    }

    fn mul(&self, f: &[Integer], g: &[Integer]) -> Result<Vec<Integer>> {
        let mut product = vec![Integer::ZERO; (f.len() + g.len()).saturating_sub(1)];
        for (i, a) in f.iter().enumerate() {
            self.spend(g.len())?;
            product[i..].iter_mut().zip(g).for_each(|(sum, b)| *sum += a * b);
        }
        Ok(product.into_iter().map(|c| self.reduce(c)).collect())
    }

    /// Division by a monic g.
    fn div_rem(&self, f: &[Integer], g: &[Integer]) -> Result<(Vec<Integer>, Vec<Integer>)> {
        let (mut rest, degree) = (f.to_vec(), g.len() - 1);
        for top in (degree..rest.len()).rev() {
            self.spend(degree)?;
            let quotient = self.reduce(core::mem::take(&mut rest[top]));
            rest[top - degree..top].iter_mut().zip(g).for_each(|(c, b)| *c -= &quotient * b);
            rest[top] = quotient;
        }
        let quotient = rest.split_off(degree.min(rest.len()));
        Ok((quotient, rest.into_iter().map(|c| self.reduce(c)).collect()))
    }
}
