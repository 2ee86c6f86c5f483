//! Long products and exact quotients over QQ and GF(p), with each monomial packed in one word.
//!
//! The exponents are the digits of that word, so a product of monomials is a sum of words. Like
//! terms are found by hashing, and are put in the ring's order only at the end.

use super::accumulator::too_many_terms;
use super::sums::{Coefficients, Sums};
use super::{Polynomial, Term};
use crate::limits::{MAX_COEFFICIENT_BITS, max_terms};
use crate::{Monomial, Result, Scalar};
use alloc::{collections::BinaryHeap, vec, vec::Vec};

/// Packing repays itself from about this many products of terms.
const MANY_PRODUCTS: usize = 100;
/// Integers whose sums stay below 2^62 are added as plain words.
const WORD_BITS: usize = 62;

/// This has a base for the digit of each variable.
struct Packing(Vec<u64>);

fn degrees(f: &Polynomial) -> Vec<u32> {
    let mut degrees = vec![0; f.ring().arity()];
    for term in f.terms() {
        for (degree, &exponent) in degrees.iter_mut().zip(term.monomial.exponents()) {
            *degree = exponent.max(*degree);
        }
    }
    degrees
}

impl Packing {
    /// Makes room for monomials up to these degrees, if one word has it.
    fn new(degrees: &[u32]) -> Option<Self> {
        let bases: Vec<u64> = degrees
            .iter()
            .map(|&degree| u64::from(degree) + 1)
            .collect();
        bases
            .iter()
            .try_fold(1u64, |size, &base| size.checked_mul(base))?;
        Some(Self(bases))
    }

    fn pack(&self, f: &Polynomial) -> Vec<u64> {
        let word = |term: &Term| {
            let digits = term.monomial.exponents().iter().zip(&self.0);
            digits.fold(0, |word, (&digit, base)| word * base + u64::from(digit))
        };
        f.terms().iter().map(word).collect()
    }

    fn unpack(&self, mut word: u64) -> Result<Monomial> {
        let mut exponents = vec![0; self.0.len()];
        for (exponent, base) in exponents.iter_mut().zip(&self.0).rev() {
            *exponent = (word % base) as u32;
            word /= base;
        }
        Monomial::new(&exponents)
    }
}

fn is_worth_packing(f: &Polynomial, g: &Polynomial) -> bool {
    f.field().is_prime_field()
        && f.len().min(g.len()) > 2
        && f.len().saturating_mul(g.len()) >= MANY_PRODUCTS
        && f.coefficient_bits() + g.coefficient_bits() < MAX_COEFFICIENT_BITS / 2
}

/// Writes f as a scalar times a polynomial with coprime integers over QQ, and with residues over
/// GF(p).
fn integral(f: &Polynomial) -> Result<(Scalar, Polynomial)> {
    let field = f.field();
    if field.characteristic() > 0 {
        return Ok((field.one(), f.clone()));
    }
    let content = f.content()?;
    let rest = f.scale(&field.inv(&content)?)?;
    Ok((content, rest))
}

/// Returns the product, unless packing does not suit it.
pub fn product(f: &Polynomial, g: &Polynomial) -> Result<Option<Polynomial>> {
    if !is_worth_packing(f, g) {
        return Ok(None);
    }
    let ring = f.ring();
    let field = f.field();
    let bounds: Vec<u32> = degrees(f)
        .iter()
        .zip(degrees(g))
        .map(|(a, b)| a + b)
        .collect();
    let Some(packing) = Packing::new(&bounds) else {
        return Ok(None);
    };
    let (f_content, f) = integral(f)?;
    let (g_content, g) = integral(g)?;
    let bits = f.coefficient_bits() + g.coefficient_bits() + f.len().min(g.len()).ilog2() as usize;
    let in_words = field.characteristic() > 0 || bits < WORD_BITS;
    let row = Coefficients::of(&g, in_words);
    let row_words = packing.pack(&g);
    let mut sums = Sums::new(field, in_words);
    for (term, word) in f.terms().iter().zip(packing.pack(&f)) {
        sums.add_multiple(&term.coefficient, word, &row, &row_words)?;
        if sums.words().len() > max_terms(ring.arity()) {
            return Err(too_many_terms(ring));
        }
    }
    let content = field.mul(&f_content, &g_content)?;
    let mut terms = Vec::new();
    for at in 0..sums.words().len() {
        let word = sums.words()[at];
        let coefficient = field.mul(&sums.take(word), &content)?;
        if !coefficient.is_zero() {
            terms.push(Term {
                coefficient,
                monomial: packing.unpack(word)?,
            });
        }
    }
    Polynomial::new(ring, terms).map(Some)
}

/// This is the outcome of a division that may not be exact.
pub enum Division {
    Exact(Polynomial),
    Inexact,
    /// Packing does not suit the division.
    NotTried,
}

/// Divides in the order of the packed words. An exact quotient is the same in every order.
pub fn quotient(f: &Polynomial, divisor: &Polynomial) -> Result<Division> {
    let ring = f.ring();
    let field = f.field();
    if !is_worth_packing(f, divisor) {
        return Ok(Division::NotTried);
    }
    let bounds = degrees(f);
    let room = bounds
        .iter()
        .zip(degrees(divisor))
        .map(|(bound, own)| bound.checked_sub(own));
    let Some(room) = room.collect::<Option<Vec<u32>>>() else {
        return Ok(Division::Inexact);
    };
    let Some(packing) = Packing::new(&bounds) else {
        return Ok(Division::NotTried);
    };
    let (f_content, f) = integral(f)?;
    let (divisor_content, divisor) = integral(divisor)?;
    let in_words = field.characteristic() > 0;
    let row = Coefficients::of(&divisor, in_words);
    let row_words = packing.pack(&divisor);
    let top = (0..row_words.len())
        .max_by_key(|&at| row_words[at])
        .unwrap_or(0);
    let leading = &divisor.terms()[top];
    let inverse = field.inv(&leading.coefficient)?;

    let mut rest = Sums::new(field, in_words);
    rest.add_multiple(
        &field.one(),
        0,
        &Coefficients::of(&f, in_words),
        &packing.pack(&f),
    )?;
    let mut waiting: BinaryHeap<u64> = rest.words().iter().copied().collect();
    let mut terms = Vec::new();
    while let Some(word) = waiting.pop() {
        let coefficient = field.mul(&rest.take(word), &inverse)?;
        if coefficient.is_zero() {
            continue;
        }
        let multiple = packing.unpack(word)?;
        let monomial = multiple.quotient(&leading.monomial);
        let fits = monomial
            .exponents()
            .iter()
            .zip(&room)
            .all(|(own, most)| own <= most);
        // By Gauss's lemma, a quotient of primitive polynomials has integer coefficients.
        let is_whole = coefficient.as_rational().is_none_or(|q| q.is_integer());
        if !leading.monomial.divides(&multiple) || !fits || !is_whole {
            return Ok(Division::Inexact);
        }
        let known = rest.words().len();
        rest.add_multiple(
            &field.neg(&coefficient),
            word - row_words[top],
            &row,
            &row_words,
        )?;
        waiting.extend(&rest.words()[known..]);
        terms.push(Term {
            coefficient,
            monomial,
        });
        if rest.words().len() > 2 * max_terms(ring.arity()) {
            return Err(too_many_terms(ring));
        }
    }
    let content = field.div(&f_content, &divisor_content)?;
    Ok(Division::Exact(
        Polynomial::new(ring, terms)?.scale(&content)?,
    ))
}

#[cfg(test)]
mod tests {
    use crate::testing::{for_each_case, polynomial};
    use crate::{Accumulator, Integer, Rational};

    #[test]
    fn packed_products_and_quotients_are_the_plain_ones() {
        let fields = ["QQ", "GF(2)", "GF(3)", "GF(2147483647)"];
        for_each_case(&fields, "[x,y,z] grlex", 24, |ring, random| {
            // Over QQ the sizes lie on both sides of a word, with and without denominators.
            let size = Rational::new(
                (Integer::from(6) << (14 * random.below(5) as usize)) + 1,
                [1, 35][random.below(2) as usize].into(),
            );
            let large = ring.constant(ring.field().rational(&size)?);
            let f = polynomial(ring, 30, 6, random)?
                .mul(&large)?
                .add(&polynomial(ring, 9, 5, random)?)?;
            let g = polynomial(ring, 30, 7, random)?;
            let mut plain = Accumulator::new(ring);
            plain.add_product(&f, &g)?;
            let product = plain.finish()?;
            assert_eq!(f.mul(&g)?, product);
            assert_eq!(product.try_divide(&g)?, Some(f.clone()));
            assert_eq!(product.try_divide(&f)?, Some(g.clone()));
            let changed = product.add(&polynomial(ring, 1, 9, random)?)?;
            assert_eq!(
                changed.try_divide(&g)?.is_some(),
                crate::remainder(&changed, &[g])?.is_zero()
            );
            Ok(())
        });
    }
}
