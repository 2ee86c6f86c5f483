//! The primes below 2^31, from the greatest down.

use super::Prime;
use crate::modular;

const GREATEST: u32 = (1 << 31) - 1;
/// So many odd numbers are sieved while compiling. Nearly a tenth of them are prime.
const SIEVED: usize = 1 << 13;
/// Bit k tells whether `GREATEST - 2k` is composite.
static COMPOSITE: [u8; SIEVED / 8] = sieve();

const fn sieve() -> [u8; SIEVED / 8] {
    let mut composite = [0; SIEVED / 8];
    let mut divisor = 3;
    while divisor <= GREATEST.isqrt() {
        // The greatest odd multiple of the divisor lies an even distance below.
        let rest = GREATEST % divisor;
        let mut k = ((rest + rest % 2 * divisor) / 2) as usize;
        while k < SIEVED {
            composite[k / 8] |= 1 << (k % 8);
            k += divisor as usize;
        }
        divisor += 2;
    }
    composite
}

impl Prime {
    /// Yields the primes below 2^31, descending.
    pub fn all() -> impl Iterator<Item = Self> {
        let odd = |k: u32| GREATEST - 2 * k;
        // Most problems need only the sieved ones, and are spared the search.
        let is_prime = move |&k: &u32| match COMPOSITE.get(k as usize / 8) {
            Some(bits) => bits >> (k % 8) & 1 == 0,
            None => modular::is_prime(odd(k)),
        };
        (0..GREATEST / 2).filter(is_prime).map(odd).map(Self)
    }
}
