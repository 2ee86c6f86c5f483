//! The generators of a monomial ideal, in a form that makes divisibility quick to test.

use crate::{Budget, Monomial, Result, sort::sort_by_key};
use alloc::{rc::Rc, vec::Vec};

/// This is a sparse monomial.
#[derive(Clone)]
pub(super) struct Generator {
    /// Each variable that occurs sets a bit here, which is its number modulo 64.
    pub mask: u64,
    /// These are the variables that occur, ascending, each with its exponent.
    pub powers: Rc<[(usize, u32)]>,
}

fn bit_of(x: usize) -> u64 {
    1 << (x % u64::BITS as usize)
}

impl Generator {
    pub fn new(powers: Rc<[(usize, u32)]>) -> Self {
        Self {
            mask: powers.iter().fold(0, |mask, &(x, _)| mask | bit_of(x)),
            powers,
        }
    }

    pub fn of(monomial: &Monomial) -> Self {
        let powers = monomial.support().map(|x| (x, monomial.exponents()[x]));
        Self::new(powers.collect())
    }

    pub fn exponent(&self, x: usize) -> u32 {
        if self.mask & bit_of(x) == 0 {
            return 0;
        }
        let power = self.powers.iter().find(|&&(y, _)| y == x);
        power.map_or(0, |&(_, exponent)| exponent)
    }

    pub fn degree(&self) -> u64 {
        self.powers
            .iter()
            .map(|&(_, exponent)| u64::from(exponent))
            .sum()
    }

    #[inline(always)]
    pub fn divides(&self, other: &Self) -> bool {
        self.mask & !other.mask == 0
            && self
                .powers
                .iter()
                .all(|&(x, exponent)| exponent <= other.exponent(x))
    }

    /// Lowers the exponent of x, but not below zero.
    pub fn lowered(&self, x: usize, by: u32) -> Self {
        let lower = |&(y, exponent): &(usize, u32)| {
            let left = if y == x {
                exponent.saturating_sub(by)
            } else {
                exponent
            };
            (left > 0).then_some((y, left))
        };
        Self::new(self.powers.iter().filter_map(lower).collect())
    }
}

/// Returns the generators that no other divides.
pub fn minimal_generators(mut monomials: Vec<Monomial>, budget: &Budget) -> Result<Vec<Monomial>> {
    sort_by_key(&mut monomials, Monomial::degree);
    let mut kept = Vec::new();
    let mut divisors: Vec<Generator> = Vec::new();
    for monomial in monomials {
        budget.spend(divisors.len())?;
        let generator = Generator::of(&monomial);
        if !divisors.iter().any(|divisor| divisor.divides(&generator)) {
            divisors.push(generator);
            kept.push(monomial);
        }
    }
    Ok(kept)
}

/// Ranks pivots that are otherwise equally good. The rank is greatest near the middle of any
/// stretch of numbers.
///
/// A chain such as x1 x2, x2 x3, ... is then cut in halves. Eaten from one end, it would take
/// exponential time.
pub(super) fn tiebreak(place: usize) -> u8 {
    !(place as u8).reverse_bits()
}
