//! Random numbers and polynomials for exercises.
//!
//! Sheets depend on these values, so the way in which they are drawn must never change.

use crate::random::Random;
use crate::{Error, Monomial, Polynomial, Result, Ring, Term};
use alloc::{collections::BTreeSet, format, vec, vec::Vec};

/// A coefficient is at most this in size, so that it can be worked with by hand.
const LARGEST_COEFFICIENT: u64 = 5;

/// These are the random choices of one call. They depend on nothing but a seed and the number of
/// the call.
pub struct Draws(Random);

impl Draws {
    /// Starts on the choices of the call with this number.
    pub fn new(seed: u64, call: u64) -> Self {
        let scramble = |n: u64| Random::new(n).below(u64::MAX);
        Self(Random::new(scramble(scramble(seed).wrapping_add(call))))
    }

    /// Draws an integer from `least` to `most`. They must be in order, and less than 2^63 apart.
    pub fn integer(&mut self, least: i64, most: i64) -> i64 {
        least + self.0.below(most.abs_diff(least) + 1) as i64
    }

    /// Draws a polynomial with just this degree and just so many terms, at least one.
    pub fn polynomial(&mut self, ring: &Ring, degree: u32, count: usize) -> Result<Polynomial> {
        let available = count_monomials(ring.arity(), degree, count);
        if available < count || (ring.arity() == 0 && degree > 0) {
            return Err(Error::math(format!(
                "No polynomial of degree {degree} has {count} terms in this ring. \
                 It has at most {available}."
            )));
        }
        let mut exponents = BTreeSet::from([self.shares(degree, ring.arity())]);
        while exponents.len() < count {
            ring.budget().spend(ring.arity() + degree as usize)?;
            // The extra share is the degree that the monomial does not use.
            let mut shares = self.shares(degree, ring.arity() + 1);
            shares.pop();
            exponents.insert(shares);
        }
        let mut terms = Vec::new();
        for exponents in exponents {
            let mut coefficient = ring.field().zero();
            while coefficient.is_zero() {
                coefficient = ring.field().integer(self.0.within(LARGEST_COEFFICIENT));
            }
            let monomial = Monomial::new(&exponents)?;
            terms.push(Term {
                coefficient,
                monomial,
            });
        }
        Polynomial::new(ring, terms)
    }

    /// Divides a total into so many shares. Each way to do that is equally likely.
    fn shares(&mut self, total: u32, count: usize) -> Vec<u32> {
        let mut shares = vec![0; count];
        let mut left = total;
        for (at, share) in shares.iter_mut().enumerate() {
            // The units that are left and the walls between the later shares are shuffled.
            let walls = (count - 1 - at) as u64;
            while left > 0 && self.0.below(u64::from(left) + walls) >= walls {
                *share += 1;
                left -= 1;
            }
        }
        shares
    }
}

/// Counts the monomials up to a degree, but stops once there are `enough`.
fn count_monomials(variables: usize, degree: u32, enough: usize) -> usize {
    let mut count = 1;
    for used in 1..=variables {
        if count >= enough {
            break;
        }
        count = count * (degree as usize + used) / used;
    }
    count
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{FIELDS, for_each_case};

    #[test]
    fn a_polynomial_has_the_degree_and_the_terms_asked_for() {
        for_each_case(&FIELDS, "[x,y] lex", 20, |ring, random| {
            let mut draws = Draws::new(random.below(1000), 0);
            for (degree, count) in [(0, 1), (1, 3), (3, 4), (3, 10), (40, 2)] {
                let f = draws.polynomial(ring, degree, count)?;
                assert_eq!((f.degree(), f.len()), (degree, count));
            }
            assert!(draws.polynomial(ring, 3, 11).is_err());
            Ok(())
        });
    }

    #[test]
    fn every_integer_of_a_range_is_drawn_and_no_other() {
        let drawn: BTreeSet<i64> = (0..200)
            .map(|call| Draws::new(1, call).integer(-2, 6))
            .collect();
        assert_eq!(drawn, (-2..=6).collect());
    }
}
