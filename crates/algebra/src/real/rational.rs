//! The rational roots of a square-free polynomial, from its roots modulo a small prime (Loos).
//!
//! An interval would have to shrink by all the bits of the leading coefficient to show that its
//! root is irrational. Most polynomials have no root at all modulo one of a few primes.

use super::{RealAlgebraic, isolate};
use crate::integer_poly::{IntegerPoly, bit_length};
use crate::residues::Prime;
use crate::{Budget, Integer, Rational, Result, modular};
use alloc::{vec, vec::Vec};
use dashu_int::ops::RemEuclid;

/// Of this many primes, the one that gives the fewest roots is used.
const PRIMES_TO_COMPARE: usize = 8;
/// The search for them starts here. Modulo smaller primes, roots too often coincide.
const FIRST_PRIME: u32 = 29;

/// Returns the real roots of a square-free polynomial, the rational ones first. Each knows which
/// kind it is, and the irrational ones share a polynomial that has no rational root.
pub fn roots_by_kind(f: &IntegerPoly, budget: &Budget) -> Result<Vec<RealAlgebraic>> {
    let mut roots = Vec::new();
    if f.degree() == 0 {
        return Ok(roots);
    }
    let mut rest = f.clone();
    let (prime, residues) = fewest_roots(f, budget)?;
    for residue in residues {
        if let Some(root) = lift(&rest, prime, residue, budget)? {
            let linear = IntegerPoly::new(vec![-root.numer(), root.denom().clone()]);
            rest = rest.cofactor(&linear, budget)?;
            roots.push(RealAlgebraic::from_rational(&root));
        }
    }
    for root in isolate(&rest, budget)? {
        root.set_irrational();
        roots.push(root);
    }
    Ok(roots)
}

/// Finds a prime modulo which f keeps its degree and has few roots, all simple, and lists them.
fn fewest_roots(f: &IntegerPoly, budget: &Budget) -> Result<(Prime, Vec<u32>)> {
    let mut options = Vec::new();
    let mut p = FIRST_PRIME;
    while options.len() < PRIMES_TO_COMPARE {
        let prime = Prime(p);
        p = (p + 1..).find(|&n| modular::is_prime(n)).unwrap_or(p);
        budget.spend(f.words().saturating_add(f.degree() * p as usize))?;
        let image = prime.reduce(f);
        if image.len() <= f.degree() {
            continue;
        }
        let roots = Vec::from_iter((0..prime.0).filter(|&x| prime.evaluate(&image, x) == 0));
        if roots.is_empty() {
            return Ok((prime, roots));
        }
        let slope = prime.derivative(&image);
        if roots.iter().all(|&x| prime.evaluate(&slope, x) != 0) {
            options.push((prime, roots));
        }
    }
    let best = (0..options.len()).min_by_key(|&at| options[at].1.len());
    Ok(options.swap_remove(best.unwrap_or(0)))
}

/// Finds the rational root with this residue, if there is one. Each of Newton's steps squares the
/// modulus.
fn lift(f: &IntegerPoly, prime: Prime, residue: u32, budget: &Budget) -> Result<Option<Rational>> {
    // The parts of a root divide the first and the last coefficient that are not zero.
    let lowest = f.coefficients().iter().find(|c| !c.is_zero());
    let part_bits = lowest.map_or(0, bit_length).max(bit_length(f.leading()));
    let derivative = f.derivative();
    let mut modulus = Integer::from(prime.0);
    let mut root = Integer::from(residue);
    let slope = prime.evaluate(&prime.reduce(&derivative), residue);
    let mut inverse_slope = Integer::from(prime.inverse(slope));
    loop {
        budget.spend(f.words().saturating_mul(bit_length(&modulus) / 16 + 1))?;
        if let Some(x) = modular::reconstruct(&root, &modulus)
            && (f.leading() % x.denom()).is_zero()
            && f.sign_at(&x) == 0
        {
            return Ok(Some(x));
        }
        if bit_length(&modulus) >= 2 * part_bits + 2 {
            return Ok(None);
        }
        modulus = &modulus * &modulus;
        let reduced = |n: Integer| Integer::from(n.rem_euclid(&modulus));
        let value = |g: &IntegerPoly, x: &Integer| {
            let descending = g.coefficients().iter().rev();
            descending.fold(Integer::ZERO, |sum, c| reduced(sum * x + c))
        };
        root = reduced(&root - value(f, &root) * &inverse_slope);
        let defect = Integer::from(2) - value(&derivative, &root) * &inverse_slope;
        inverse_slope = reduced(inverse_slope * defect);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn roots_are_of_the_kind_that_refinement_finds() -> Result<()> {
        let budget = &Budget::unlimited();
        let mut random = Random::new(1);
        // The scales make the first primes divide the leading coefficient, or join two roots.
        let scales = [1, 1, 1, 29 * 31 * 37, 41 * 43 * 47 * 53 * 59, 2147483647];
        for _ in 0..200 {
            let mut f = IntegerPoly::one();
            for _ in 0..=random.below(5) {
                let degree = 1 + random.below(2);
                let coefficient = |_| random.within(6) * scales[random.below(6) as usize];
                f = &f * &IntegerPoly::from_small(&Vec::from_iter((0..=degree).map(coefficient)));
            }
            let f = f.squarefree_part(budget)?;
            let found = roots_by_kind(&f, budget)?;
            let plain = isolate(&f, budget)?;
            assert_eq!(found.len(), plain.len());
            for root in plain {
                let is_same = |other: &&RealAlgebraic| root.compare(other, budget).unwrap().is_eq();
                let same = found.iter().find(is_same).unwrap();
                assert_eq!(same.to_rational(budget)?, root.to_rational(budget)?);
            }
        }
        Ok(())
    }
}
