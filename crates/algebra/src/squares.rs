//! Square roots of integers, as far as they are integers.

use crate::{Budget, Integer, Rational, Result};
use alloc::{vec, vec::Vec};
use dashu_int::UBig;
use dashu_int::ops::{BitTest, SquareRoot, UnsignedAbs};

/// The squares of the primes below this are taken out of a root.
const PRIME_BOUND: u32 = 10_000;
/// This many primes are tried with one division of the whole number.
const PRIMES_AT_ONCE: usize = 64;

/// Returns r and s with r² s = n, for n ≥ 0. Here s is 1 if n is a square, and has no square factor
/// below 10^8.
///
/// The work is a few divisions of n for each prime, whatever the power to which the prime occurs.
pub fn square_part(n: &Integer) -> (Integer, Integer) {
    let mut root = UBig::ONE;
    let mut single = UBig::ONE;
    let mut rest = n.unsigned_abs();
    // Past the square root of n, no prime has a square to give.
    let bound = u32::try_from(rest.sqrt())
        .map_or(PRIME_BOUND, |root| root.saturating_add(1).min(PRIME_BOUND));
    let mut primes = primes_below(bound as usize).into_iter();
    while rest > UBig::ONE {
        let batch: Vec<UBig> = primes
            .by_ref()
            .take(PRIMES_AT_ONCE)
            .map(UBig::from)
            .collect();
        if batch.is_empty() {
            break;
        }
        let residue = &rest % batch.iter().product::<UBig>();
        for prime in batch.iter().filter(|&prime| (&residue % prime).is_zero()) {
            let power = rest.remove(prime).unwrap_or(0);
            root *= prime.pow(power / 2);
            single *= prime.pow(power % 2);
        }
    }
    let large = rest.sqrt();
    if &large * &large == rest {
        root *= large;
    } else {
        single *= rest;
    }
    (root.into(), single.into())
}

/// Lists primes by the sieve of Eratosthenes.
fn primes_below(bound: usize) -> Vec<usize> {
    let mut is_composite = vec![false; bound];
    let mut primes = Vec::new();
    for n in 2..bound {
        if !is_composite[n] {
            primes.push(n);
            for multiple in (n * n..bound).step_by(n) {
                is_composite[multiple] = true;
            }
        }
    }
    primes
}

/// Returns the square root of q ≥ 0, if it is rational.
pub fn rational_square_root(q: &Rational, budget: &Budget) -> Result<Option<Rational>> {
    let exact_root = |n: &Integer| -> Result<Option<Integer>> {
        let n = n.unsigned_abs();
        let words = n.bit_len().div_ceil(64);
        budget.spend(words.saturating_mul(words))?;
        let root = n.sqrt();
        Ok((&root * &root == n).then(|| Integer::from(root)))
    };
    let roots = exact_root(q.numer())?.zip(exact_root(q.denom())?);
    Ok(roots.map(|(numerator, denominator)| Rational::new_raw(numerator, denominator)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn takes_out_every_small_square() {
        for n in 1..2000u32 {
            let root = (1..=n).rfind(|r| n % (r * r) == 0).unwrap();
            let expected = (root.into(), (n / (root * root)).into());
            assert_eq!(square_part(&n.into()), expected);
        }
    }

    #[test]
    fn takes_out_high_powers_and_large_squares() {
        let root = Integer::from(2 * 9973).pow(20_000) * Integer::from(1_000_003);
        let n = &root * &root * Integer::from(6);
        assert_eq!(square_part(&n), (root, 6.into()));
    }
}
