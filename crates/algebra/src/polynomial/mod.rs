//! Sparse polynomials.

mod accumulator;
mod arithmetic;
mod conversion;
mod operators;
mod packed;
mod substitution;
mod sums;

pub use accumulator::Accumulator;
pub use operators::Checked;

use crate::{BLOCK_OVERHEAD, Error, Field, Monomial, Result, Ring, Scalar, Weigh, sort::sort_by};
use alloc::{rc::Rc, vec::Vec};

/// This is a coefficient times a monomial.
#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    /// Within a polynomial, this is never zero.
    pub coefficient: Scalar,
    /// This has an exponent for each variable of the ring.
    pub monomial: Monomial,
}

/// This is an immutable polynomial, whose terms descend in its ring's order. Cloning is cheap.
///
/// Read one with [`Ring::parse`]. For operators, see [`Checked`]. Polynomials that meet in an
/// operation must share a ring, or the result is [`Error::Mismatch`]: see [`Polynomial::to_ring`].
#[derive(Clone, PartialEq)]
pub struct Polynomial {
    ring: Ring,
    terms: Rc<Vec<Term>>,
}

impl Polynomial {
    /// Returns the sum of any terms, in any order.
    pub fn new(ring: &Ring, mut terms: Vec<Term>) -> Result<Self> {
        ring.budget().spend(terms.len() * 16)?;
        sort_by(&mut terms, |a, b| {
            ring.order().compare(&b.monomial, &a.monomial)
        });
        let mut collected: Vec<Term> = Vec::with_capacity(terms.len());
        for term in terms {
            match collected.last_mut() {
                Some(last) if last.monomial == term.monomial => {
                    last.coefficient = ring.field().add(&last.coefficient, &term.coefficient)?;
                }
                _ => collected.push(term),
            }
        }
        collected.retain(|term| !term.coefficient.is_zero());
        Ok(Self::from_sorted(ring, collected))
    }

    pub(crate) fn from_sorted(ring: &Ring, terms: Vec<Term>) -> Self {
        debug_assert!(terms.iter().all(|term| !term.coefficient.is_zero()));
        debug_assert!(terms.windows(2).all(|pair| {
            ring.order()
                .compare(&pair[0].monomial, &pair[1].monomial)
                .is_gt()
        }));
        Self {
            ring: ring.clone(),
            terms: Rc::new(terms),
        }
    }

    /// Adds terms that all come after this polynomial's own.
    pub(crate) fn append(&mut self, lower: &Self) {
        Rc::make_mut(&mut self.terms).extend_from_slice(lower.terms());
    }

    /// Returns the ring that the polynomial belongs to.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// Returns the field of its coefficients.
    pub fn field(&self) -> &Field {
        self.ring.field()
    }

    /// Returns the non-zero terms, the leading one first.
    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    /// Returns the number of terms.
    #[expect(clippy::len_without_is_empty, reason = "it is called is_zero")]
    pub fn len(&self) -> usize {
        self.terms.len()
    }

    /// Tells whether the polynomial is 0.
    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// Tells whether no variable occurs. Zero is a constant too.
    pub fn is_constant(&self) -> bool {
        self.terms.first().is_none_or(|term| term.monomial.is_one())
    }

    /// Tells whether the polynomial is 1.
    pub fn is_one(&self) -> bool {
        self.as_constant().is_some_and(|c| c.is_one())
    }

    /// Returns the polynomial as an element of the field, if it is constant.
    pub fn as_constant(&self) -> Option<Scalar> {
        if self.is_zero() {
            return Some(self.field().zero());
        }
        self.is_constant().then(|| self.lc().clone())
    }

    /// Returns the variable that this polynomial is, if it is just one.
    pub fn as_variable(&self) -> Option<usize> {
        match self.terms() {
            [term] if term.coefficient.is_one() && term.monomial.degree() == 1 => {
                term.monomial.support().next()
            }
            _ => None,
        }
    }

    /// Returns the leading term. It is an error if the polynomial is zero.
    pub fn leading(&self) -> Result<&Term> {
        self.terms
            .first()
            .ok_or_else(|| Error::math("The zero polynomial has no leading term."))
    }

    /// Returns the leading monomial of a polynomial known not to be zero.
    pub(crate) fn lm(&self) -> &Monomial {
        &self.terms[0].monomial
    }

    /// Returns the leading coefficient of a polynomial known not to be zero.
    pub(crate) fn lc(&self) -> &Scalar {
        &self.terms[0].coefficient
    }

    /// Returns the total degree, which is zero for any constant.
    pub fn degree(&self) -> u32 {
        self.terms
            .iter()
            .map(|term| term.monomial.degree())
            .max()
            .unwrap_or(0)
    }

    /// Returns the highest exponent of a variable.
    pub fn degree_in(&self, variable: usize) -> u32 {
        self.terms
            .iter()
            .map(|term| term.monomial.exponents()[variable])
            .max()
            .unwrap_or(0)
    }

    /// Tells whether a variable occurs.
    pub fn uses(&self, variable: usize) -> bool {
        self.terms
            .iter()
            .any(|term| term.monomial.exponents()[variable] > 0)
    }

    /// Returns the variables that occur, ascending.
    pub fn variables(&self) -> Vec<usize> {
        (0..self.ring.arity())
            .filter(|&variable| self.uses(variable))
            .collect()
    }

    /// Tells whether all terms have one total degree.
    pub fn is_homogeneous(&self) -> bool {
        self.terms
            .windows(2)
            .all(|pair| pair[0].monomial.degree() == pair[1].monomial.degree())
    }

    /// Returns the number of bits of the largest integer among the coefficients.
    pub fn coefficient_bits(&self) -> usize {
        self.terms
            .iter()
            .map(|term| term.coefficient.bits())
            .max()
            .unwrap_or(0)
    }

    /// Returns the coefficient of a monomial, which is zero if that does not occur.
    pub fn coefficient(&self, monomial: &Monomial) -> Scalar {
        let found = self
            .terms
            .binary_search_by(|term| self.ring.order().compare(monomial, &term.monomial));
        found.map_or_else(
            |_| self.field().zero(),
            |at| self.terms[at].coefficient.clone(),
        )
    }

    /// Returns the sum of the terms of the highest total degree.
    pub fn highest_form(&self) -> Self {
        let degree = self.degree();
        self.filter(|monomial| monomial.degree() == degree)
    }

    /// Returns the sum of the terms whose monomials pass the test.
    pub fn filter(&self, keep: impl Fn(&Monomial) -> bool) -> Self {
        let kept = self.terms.iter().filter(|term| keep(&term.monomial));
        Self::from_sorted(&self.ring, kept.cloned().collect())
    }
}

impl Weigh for Polynomial {
    fn bytes(&self) -> usize {
        size_of::<Self>() + BLOCK_OVERHEAD + self.terms.bytes()
    }
}
