//! The finite fields GF(q), where q is a power of a prime.

use super::{Field, Kind, Scalar};
use crate::factor::is_irreducible_over_finite_field;
use crate::{Budget, Dense, Error, Result};
use alloc::{format, vec, vec::Vec};

/// Up to this order a field is built from its Conway polynomial, as in other programs.
const LARGEST_CONWAY_ORDER: u64 = 1 << 16;

impl Field {
    /// Returns the field with q elements, where q is a prime power below 2^31. Its generator has
    /// the given name, and its powers are all the non-zero elements.
    ///
    /// ```
    /// use staircase_algebra::{Budget, Field};
    ///
    /// let field = Field::galois(8, "w", Budget::unlimited())?;
    /// assert_eq!(field.to_string(), "GF(2)(w : w^3 + w + 1)");
    /// # Ok::<(), staircase_algebra::Error>(())
    /// ```
    pub fn galois(q: u32, generator: &str, budget: Budget) -> Result<Self> {
        if q >= 1 << 31 {
            return Err(Error::limit(
                "GF(q) needs a prime power q below 2^31 = 2147483648.",
            ));
        }
        let [p] = prime_divisors(q.into())[..] else {
            return Err(Error::math(format!(
                "No field has {q} elements: the order of a finite field is a power of a prime."
            )));
        };
        let base = Self::finite(p as u32, budget)?;
        Ok(match u64::from(q).ilog(p) {
            1 => base,
            degree => Self::with_modulus(primitive_polynomial(&base, degree)?, generator),
        })
    }

    /// Returns an extension of GF(p) of some degree.
    pub(crate) fn of_degree(&self, degree: usize, generator: &str) -> Result<Self> {
        let modulus = match self.characteristic().checked_pow(degree as u32) {
            Some(q) if q < 1 << 31 => primitive_polynomial(self, degree as u32)?,
            _ => self.random_irreducible(degree, &mut crate::random::Random::new(1))?,
        };
        Ok(Self::with_modulus(modulus, generator))
    }

    /// Returns the element of a finite field whose coefficients are the digits of a number to the
    /// base p.
    pub(crate) fn numbered_element(&self, number: u64) -> Result<Scalar> {
        let Kind::Algebraic { modulus, .. } = self.kind() else {
            return Ok(self.integer(number));
        };
        let digits = digits(
            number,
            self.characteristic().into(),
            modulus.degree() as u32,
        );
        self.reduce_dense(&Dense::from_residues(modulus.field(), &digits))
    }
}

/// Lists so many digits of a number, the least first.
fn digits(number: u64, base: u64, count: u32) -> Vec<u32> {
    let quotients = core::iter::successors(Some(number), |rest| Some(rest / base));
    quotients
        .take(count as usize)
        .map(|rest| (rest % base) as u32)
        .collect()
}

fn prime_divisors(mut n: u64) -> Vec<u64> {
    let mut primes = Vec::new();
    let mut candidate = 2;
    while candidate * candidate <= n {
        if n.is_multiple_of(candidate) {
            primes.push(candidate);
            while n.is_multiple_of(candidate) {
                n /= candidate;
            }
        }
        candidate += 1;
    }
    primes.extend((n > 1).then_some(n));
    primes
}

/// Finds the first polynomial, in Conway's order, whose root generates all non-zero elements. In a
/// small field the norms of that root must also be the generators of the subfields.
fn primitive_polynomial(base: &Field, degree: u32) -> Result<Dense> {
    let p = u64::from(base.characteristic());
    let units = p.pow(degree) - 1;
    let cofactors: Vec<u64> = prime_divisors(units)
        .iter()
        .map(|prime| units / prime)
        .collect();
    let mut subfields = Vec::new();
    for smaller in
        (1..degree).filter(|&own| degree.is_multiple_of(own) && units < LARGEST_CONWAY_ORDER)
    {
        let norm = units / (p.pow(smaller) - 1);
        subfields.push((norm, primitive_polynomial(base, smaller)?));
    }
    for number in (1..=units).filter(|number| !number.is_multiple_of(p)) {
        // Conway's order takes the coefficients with alternating signs.
        let mut coefficients = vec![base.one(); degree as usize + 1];
        for (power, &digit) in digits(number, p, degree).iter().enumerate() {
            let sign = if (degree as usize - power) % 2 == 1 {
                -1
            } else {
                1
            };
            coefficients[power] = base.integer(sign * i64::from(digit));
        }
        let candidate = Dense::new(base, coefficients);
        if is_irreducible_over_finite_field(&candidate)?
            && suits(&candidate, &cofactors, &subfields)?
        {
            return Ok(candidate);
        }
    }
    unreachable!("every finite field has a Conway polynomial")
}

/// Tells whether no listed power of the root is 1, and each norm is a root of its polynomial.
fn suits(candidate: &Dense, cofactors: &[u64], subfields: &[(u64, Dense)]) -> Result<bool> {
    let field = Field::with_modulus(candidate.clone(), "w");
    let root = field.generator(0)?;
    for &exponent in cofactors {
        if field.pow(&root, exponent as u32)?.is_one() {
            return Ok(false);
        }
    }
    for (norm, minimal) in subfields {
        let over_field = Dense::new(&field, minimal.coefficients().to_vec());
        if !over_field
            .evaluate(&field.pow(&root, *norm as u32)?)?
            .is_zero()
        {
            return Ok(false);
        }
    }
    Ok(true)
}

#[cfg(test)]
mod tests {
    use super::*;
    use alloc::string::ToString;

    #[test]
    fn small_fields_have_their_conway_polynomials() {
        let known = [
            (4, "w^2 + w + 1"),
            (9, "w^2 + 2*w + 2"),
            (25, "w^2 + 4*w + 2"),
            (27, "w^3 + 2*w + 1"),
            (64, "w^6 + w^4 + w^3 + w + 1"),
            (81, "w^4 + 2*w^3 + 2"),
            (256, "w^8 + w^4 + w^3 + w^2 + 1"),
        ];
        for (q, polynomial) in known {
            let field = Field::galois(q, "w", Budget::unlimited()).unwrap();
            assert_eq!(field.minimal_polynomial().unwrap().to_string(), polynomial);
        }
        assert!(Field::galois(36, "w", Budget::unlimited()).is_err());
    }
}
