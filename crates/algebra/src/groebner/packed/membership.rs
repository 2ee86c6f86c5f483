//! Whether polynomials of high degree lie in an ideal over QQ.
//!
//! The normal form of each monomial comes from that of a divisor, so nothing large is ever divided.
//! It is kept without fractions, behind a marker: a leading term of higher degree than the rest,
//! which is never reduced. Its coefficient is scaled with the others, and so is their denominator.

use super::coefficient::Coefficient;
use super::division::{Divisors, Packed, Wanted};
use super::sum::Sum;
use crate::{Integer, Monomial, Polynomial, Result, Ring, modular};
use alloc::{vec, vec::Vec};

/// This is a Gröbner basis over QQ in a graded order, with the normal forms found so far.
pub struct Membership {
    sum: Sum,
    divisors: Divisors,
    /// These are sorted by monomial. The marker of each is its product with the first variable.
    known: Vec<(Monomial, Packed)>,
}

impl Membership {
    /// Prepares a basis, in a ring that has variables.
    pub fn new(ring: &Ring, basis: &[Polynomial]) -> Result<Self> {
        let mut sum = Sum::new(ring);
        let mut divisors = Divisors::new(ring.field());
        for g in basis {
            let divisor = Packed::new(g, &mut sum.table)?;
            divisors.push(divisor, &sum.table);
        }
        let marked_one = Packed::new(&ring.variable(0).add(&ring.one())?, &mut sum.table)?;
        sum.start(&marked_one);
        let of_one = divisors.reduce(&mut sum, Wanted::Tail)?.polynomial;
        Ok(Self {
            sum,
            divisors,
            known: vec![(Monomial::one(ring.arity()), of_one)],
        })
    }

    /// Tells whether f, in any order of the same variables, is in the ideal.
    pub fn holds(&mut self, f: &Polynomial) -> Result<bool> {
        let field = &self.divisors.field.clone();
        let f = f.primitive()?;
        let mut common = Integer::ONE;
        for term in f.terms() {
            let at = self.find(&term.monomial)?;
            let own = denominator(&self.known[at].1);
            let words = self.known[at].1.coefficients[0].words();
            field.budget().spend(words.saturating_mul(words))?;
            common *= own / modular::gcd(&common, own);
        }
        self.sum.clear();
        for term in f.terms() {
            let at = self.find(&term.monomial)?;
            let form = &self.known[at].1;
            let scale = Coefficient::Integer(&common / denominator(form));
            let factor = Coefficient::new(&term.coefficient, field)?.mul(&scale, field)?;
            self.sum.add_tail(&factor, form, form.monomials[0], field)?;
        }
        Ok(self.sum.pop().is_none())
    }

    /// Finds the normal form of a monomial, and returns its place.
    fn find(&mut self, monomial: &Monomial) -> Result<usize> {
        let mut divisor = monomial.clone();
        let mut missing = Vec::new();
        let mut at = loop {
            self.divisors.field.budget().spend(100)?;
            match (self.place(&divisor), divisor.support().last()) {
                (Err(_), Some(x)) => {
                    missing.push(divisor.clone());
                    divisor = divisor.with(x, divisor.exponents()[x] - 1)?;
                }
                (Ok(at) | Err(at), _) => break at,
            }
        };
        while let Some(multiple) = missing.pop() {
            let form = self.moved_to(&multiple, at)?;
            at = self.place(&multiple).unwrap_or_else(|free| free);
            self.known.insert(at, (multiple, form));
        }
        Ok(at)
    }

    /// Finds the normal form of a monomial from that of a divisor, which has this place.
    fn moved_to(&mut self, multiple: &Monomial, at: usize) -> Result<Packed> {
        let field = &self.divisors.field;
        let form = &self.known[at].1;
        let marker = multiple.with(0, multiple.exponents()[0] + 1)?;
        let marker = self.sum.table.intern(marker.exponents())?;
        self.sum.start(&Packed {
            monomials: vec![marker],
            coefficients: vec![form.coefficients[0].clone()],
        });
        let one = Coefficient::Integer(Integer::ONE);
        self.sum.add_tail(&one, form, marker, field)?;
        let mut moved = self
            .divisors
            .reduce(&mut self.sum, Wanted::Tail)?
            .polynomial;
        moved.make_primitive(field)?;
        Ok(moved)
    }

    fn place(&self, monomial: &Monomial) -> core::result::Result<usize, usize> {
        self.known
            .binary_search_by(|(other, _)| other.cmp(monomial))
    }
}

fn denominator(form: &Packed) -> &Integer {
    match &form.coefficients[0] {
        Coefficient::Integer(n) => n,
        _ => unreachable!("the field is QQ"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{for_each_case, polynomial};
    use crate::{Ideal, groebner::remainder};

    #[test]
    fn a_polynomial_is_held_just_when_its_remainder_is_zero() {
        for_each_case(&["QQ"], "[x,y,z]", 20, |ring, random| {
            let generators = (0..1 + random.below(4)).map(|_| polynomial(ring, 3, 2, random));
            let ideal = Ideal::new(ring, generators.collect::<Result<_>>()?).in_grevlex()?;
            let ring = ideal.ring();
            let mut membership = Membership::new(ring, ideal.basis()?)?;
            for _ in 0..4 {
                let f = polynomial(ring, 6, 7, random)?;
                let rest = remainder(&f, ideal.basis()?)?;
                assert_eq!(membership.holds(&f)?, rest.is_zero());
                assert!(membership.holds(&f.sub(&rest)?)?);
                let near = f.add(&rest.mul(&ring.integer(2147483647 - 1))?)?;
                assert_eq!(membership.holds(&near)?, rest.is_zero());
            }
            Ok(())
        });
    }
}
