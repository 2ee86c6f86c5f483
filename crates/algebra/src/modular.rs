//! Arithmetic modulo a prime below 2^31, and the way back from residues to fractions.

use crate::{Budget, Integer, Rational, Result};
use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{DoubleWord, Sign, Word};
use num_traits::{Signed, Zero};

/// No composite number below 4,759,123,141 is a strong pseudoprime to all these bases (Jaeschke).
const WITNESSES: [u32; 3] = [2, 7, 61];

/// These are the primes below [`NEXT_PRIME`].
const SMALL_PRIMES: [u32; 15] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];
const NEXT_PRIME: u32 = 53;
/// An integer of up to so many words is simply divided to find its residue.
const SHORT_WORDS: usize = 4;
/// A fraction is believed when it takes this many bits fewer than the modulus has.
const SPARE_BITS: usize = 40;
/// Lehmer's steps work on this many leading bits, so that a sum of two still fits an `i64`.
const LEADING_BITS: usize = 62;

#[inline]
pub fn multiply(a: u32, b: u32, p: u32) -> u32 {
    (u64::from(a) * u64::from(b) % u64::from(p)) as u32
}

pub fn power(mut base: u32, mut exponent: u32, p: u32) -> u32 {
    let mut result = 1 % p;
    while exponent > 0 {
        if exponent & 1 == 1 {
            result = multiply(result, base, p);
        }
        base = multiply(base, base, p);
        exponent >>= 1;
    }
    result
}

/// Returns the inverse of a non-zero residue, by the extended Euclidean algorithm.
pub fn inverse(a: u32, p: u32) -> u32 {
    let mut r = p;
    let mut next_r = a;
    let mut t = 0i64;
    let mut next_t = 1i64;
    while next_r != 0 {
        let q = r / next_r;
        (r, next_r) = (next_r, r - q * next_r);
        (t, next_t) = (next_t, t - i64::from(q) * next_t);
    }
    t.rem_euclid(i64::from(p)) as u32
}

/// Tests by Miller and Rabin's method, with bases that decide every 32-bit number.
pub fn is_prime(n: u32) -> bool {
    // Most numbers have a small factor, which a division finds sooner.
    if let Some(factor) = SMALL_PRIMES.into_iter().find(|&p| n.is_multiple_of(p)) {
        return n == factor;
    }
    if n < NEXT_PRIME * NEXT_PRIME {
        return n > 1;
    }
    let twos = (n - 1).trailing_zeros();
    let passes = |base: u32| {
        let first = power(base % n, (n - 1) >> twos, n);
        let squares = core::iter::successors(Some(first), |&x| Some(multiply(x, x, n)));
        first == 1 || squares.take(twos as usize).any(|x| x == n - 1)
    };
    WITNESSES
        .into_iter()
        .filter(|base| base % n != 0)
        .all(passes)
}

/// Yields the primes below 2^31, descending.
pub fn large_primes() -> impl Iterator<Item = u32> {
    (3..1 << 31).rev().filter(|&n| is_prime(n))
}

/// Returns n modulo p, from 0 to p - 1.
pub fn residue(n: &Integer, p: u32) -> u32 {
    let (sign, words) = n.as_sign_words();
    if words.len() <= SHORT_WORDS {
        // The remainder has the sign of n.
        return (n % p as i32).rem_euclid(p as i32) as u32;
    }
    // Horner's rule in base 2^32. Both halves of the sum are folded back by a product, not a
    // division.
    let p = u64::from(p);
    let base = (1 << 32) % p;
    let square = base * base % p;
    let mut sum = 0;
    for word in words.iter().rev() {
        for place in (0..Word::BITS / 32).rev() {
            let digit = (DoubleWord::from(*word) >> (32 * place)) as u32;
            sum = u64::from(digit) + u64::from(sum as u32) * base + (sum >> 32) * square;
        }
    }
    let size = sum % p;
    (if sign == Sign::Negative && size != 0 {
        p - size
    } else {
        size
    }) as u32
}

/// Returns the residue of a fraction, unless p divides its denominator.
pub fn rational_residue(q: &Rational, p: u32) -> Option<u32> {
    let numerator = residue(q.numer(), p);
    match residue(q.denom(), p) {
        0 => None,
        1 => Some(numerator),
        denominator => Some(multiply(numerator, inverse(denominator, p), p)),
    }
}

/// Finds the fraction with this residue whose two parts are well below the square root of the
/// modulus, if there is one (Wang).
pub fn reconstruct(value: &Integer, modulus: &Integer) -> Option<Rational> {
    // With both parts below 2^half, twice their product is below the modulus, so the fraction is
    // unique.
    let half = modulus.bit_len().saturating_sub(2) / 2;
    let mut r = modulus.clone();
    let mut next_r = value.abs();
    let mut t = Integer::ZERO;
    let mut next_t = if value.is_negative() {
        Integer::NEG_ONE
    } else {
        Integer::ONE
    };
    while next_r.bit_len() > half {
        let q = &r / &next_r;
        (r, next_r) = (next_r.clone(), r - &q * next_r);
        (t, next_t) = (next_t.clone(), t - q * next_t);
    }
    if (&next_t).unsigned_abs().bit_len() > half || !gcd(&next_r, &next_t).is_one() {
        return None;
    }
    Some(if next_t.is_negative() {
        Rational::new_raw(-next_r, -next_t)
    } else {
        Rational::new_raw(next_r, next_t)
    })
}

/// Returns the numerator and the positive denominator, of any proportion, that come before the
/// first huge quotient of Euclid's algorithm (Monagan). Steps are taken on leading words where they
/// can be (Lehmer).
pub fn likely_fraction(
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

/// Returns the greatest common divisor, which is never negative.
pub fn gcd(a: &Integer, b: &Integer) -> Integer {
    if Zero::is_zero(a) && Zero::is_zero(b) {
        Integer::ZERO
    } else {
        Integer::from(a.gcd(b))
    }
}
