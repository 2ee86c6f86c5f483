//! Long sums of polynomials.

use super::{Polynomial, Term};
use crate::{Error, Monomial, Result, Ring, Scalar, limits::max_terms};
use alloc::{format, vec::Vec};
use core::cmp::Ordering;

/// This is a running sum of many polynomials, at a cost near the number of terms added (Yan's
/// geobuckets).
pub struct Accumulator {
    ring: Ring,
    /// Bucket i holds up to 4^(i + 1) terms, ascending, so that the greatest is cheap to take.
    buckets: Vec<Vec<Term>>,
}

pub(super) fn too_many_terms(ring: &Ring) -> Error {
    Error::limit(format!(
        "A polynomial would have more than {} terms.",
        max_terms(ring.arity())
    ))
}

impl Accumulator {
    /// Starts a sum at zero.
    pub fn new(ring: &Ring) -> Self {
        Self {
            ring: ring.clone(),
            buckets: Vec::new(),
        }
    }

    /// Adds a polynomial.
    pub fn add(&mut self, f: &Polynomial) -> Result<()> {
        self.ring.check_same(f.ring())?;
        self.insert(f.terms().iter().rev().cloned().collect())
    }

    /// Adds the product of two polynomials.
    pub fn add_product(&mut self, f: &Polynomial, g: &Polynomial) -> Result<()> {
        self.ring.check_same(f.ring())?;
        self.ring.check_same(g.ring())?;
        let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
        short
            .terms()
            .iter()
            .try_for_each(|term| self.add_multiple(&term.coefficient, &term.monomial, long.terms()))
    }

    /// Adds a non-zero term times descending terms.
    pub(crate) fn add_multiple(
        &mut self,
        coefficient: &Scalar,
        monomial: &Monomial,
        terms: &[Term],
    ) -> Result<()> {
        let mut product = Vec::with_capacity(terms.len());
        for term in terms.iter().rev() {
            let coefficient = self.ring.field().mul(coefficient, &term.coefficient)?;
            product.push(Term {
                coefficient,
                monomial: monomial.mul(&term.monomial)?,
            });
        }
        self.insert(product)
    }

    /// Adds terms that ascend, none of them zero.
    pub(crate) fn insert(&mut self, mut terms: Vec<Term>) -> Result<()> {
        let mut level = terms.len().saturating_sub(1).max(1).ilog(4) as usize;
        loop {
            if self.buckets.len() <= level {
                self.buckets.resize_with(level + 1, Vec::new);
            }
            terms = merge(&self.ring, core::mem::take(&mut self.buckets[level]), terms)?;
            if terms.len() <= 4 << (2 * level) {
                self.buckets[level] = terms;
                return Ok(());
            }
            level += 1;
        }
    }

    /// Multiplies the sum by a non-zero scalar.
    pub(crate) fn scale(&mut self, factor: &Scalar) -> Result<()> {
        for term in self.buckets.iter_mut().flatten() {
            term.coefficient = self.ring.field().mul(&term.coefficient, factor)?;
        }
        Ok(())
    }

    /// Removes the leading term.
    pub(crate) fn pop(&mut self) -> Result<Option<Term>> {
        loop {
            let tops = self
                .buckets
                .iter()
                .enumerate()
                .filter_map(|(level, bucket)| Some((level, bucket.last()?)));
            let greatest =
                tops.max_by(|a, b| self.ring.order().compare(&a.1.monomial, &b.1.monomial));
            let level = greatest.map(|(level, _)| level);
            let Some(mut leading) = level.and_then(|level| self.buckets[level].pop()) else {
                return Ok(None);
            };
            for bucket in &mut self.buckets {
                if let Some(like) = bucket.pop_if(|term| term.monomial == leading.monomial) {
                    leading.coefficient = self
                        .ring
                        .field()
                        .add(&leading.coefficient, &like.coefficient)?;
                }
            }
            if !leading.coefficient.is_zero() {
                return Ok(Some(leading));
            }
        }
    }

    /// Returns the sum.
    pub fn finish(self) -> Result<Polynomial> {
        let mut terms = self
            .buckets
            .into_iter()
            .try_fold(Vec::new(), |sum, bucket| merge(&self.ring, sum, bucket))?;
        terms.reverse();
        Ok(Polynomial::from_sorted(&self.ring, terms))
    }
}

/// Returns the sum of two ascending lists of terms.
fn merge(ring: &Ring, first: Vec<Term>, second: Vec<Term>) -> Result<Vec<Term>> {
    ring.budget()
        .spend((1 + first.len() + second.len()) * (4 + ring.arity()))?;
    if first.is_empty() || second.is_empty() {
        return Ok(if first.is_empty() { second } else { first });
    }
    let mut sum = Vec::with_capacity(first.len() + second.len());
    let mut first = first.into_iter();
    let mut second = second.into_iter();
    while let ([a, ..], [b, ..]) = (first.as_slice(), second.as_slice()) {
        let next = match ring.order().compare(&a.monomial, &b.monomial) {
            Ordering::Less => first.next(),
            Ordering::Greater => second.next(),
            Ordering::Equal => {
                let coefficient = ring.field().add(&a.coefficient, &b.coefficient)?;
                second.next();
                match first.next() {
                    Some(term) if !coefficient.is_zero() => Some(Term {
                        coefficient,
                        ..term
                    }),
                    _ => None,
                }
            }
        };
        if let Some(term) = next {
            sum.push(term);
        }
    }
    sum.extend(first);
    sum.extend(second);
    if sum.len() > max_terms(ring.arity()) {
        Err(too_many_terms(ring))
    } else {
        Ok(sum)
    }
}
