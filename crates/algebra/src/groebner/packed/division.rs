//! Division without fractions, on numbered monomials.

use super::coefficient::{Coefficient, remove_content};
use super::sum::Sum;
use crate::groebner::f4::{Id, Table};
use crate::{Field, Polynomial, Result, Ring, Term};
use alloc::vec::Vec;

/// This is a polynomial up to a scalar factor. Its terms descend, and none is zero.
#[derive(Clone, Default)]
pub struct Packed {
    pub monomials: Vec<Id>,
    pub coefficients: Vec<Coefficient>,
}

impl Packed {
    /// Clears the denominators of f. Over parameters, its content is assumed to be non-zero.
    pub fn new(f: &Polynomial, table: &mut Table) -> Result<Self> {
        let mut packed = Self::default();
        for term in f.primitive()?.terms() {
            let monomial = table.intern(term.monomial.exponents())?;
            packed.monomials.push(monomial);
            let coefficient = Coefficient::new(&term.coefficient, f.field())?;
            packed.coefficients.push(coefficient);
        }
        Ok(packed)
    }

    pub fn to_polynomial(&self, ring: &Ring, table: &Table) -> Result<Polynomial> {
        ring.budget()
            .spend(self.monomials.len() * (16 + ring.arity()))?;
        let mut terms = Vec::new();
        for (&monomial, coefficient) in self.monomials.iter().zip(&self.coefficients) {
            terms.push(Term {
                coefficient: coefficient.to_scalar(ring.field())?,
                monomial: table.monomial(monomial)?,
            });
        }
        Ok(Polynomial::from_sorted(ring, terms))
    }

    pub fn is_zero(&self) -> bool {
        self.monomials.is_empty()
    }

    /// Divides by the content, which over parameters is assumed to be non-zero.
    pub fn make_primitive(&mut self, field: &Field) -> Result<()> {
        let content = remove_content(&mut self.coefficients, field)?;
        field.assume_all(content.as_slice());
        Ok(())
    }

    /// Estimates the work of one reduction by this polynomial: the words of all coefficients,
    /// times those of the leading one.
    pub fn cost(&self) -> usize {
        let total: usize = self.coefficients.iter().map(Coefficient::words).sum();
        total.saturating_mul(self.coefficients[0].words())
    }
}

/// This is what the search for a divisor needs to know of it.
struct Entry {
    cost: usize,
    mask: u64,
    leading: Id,
    index: usize,
}

/// These are primitive polynomials to divide by.
pub struct Divisors {
    pub field: Field,
    pub elements: Vec<Packed>,
    /// The cheapest come first.
    by_cost: Vec<Entry>,
}

/// This says how much of a remainder is wanted.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    LeadingTerm,
    Whole,
    /// The leading term stays, and the others are reduced.
    Tail,
}

/// This is a multiple of a remainder, with the steps that led to it.
pub struct Remainder {
    pub polynomial: Packed,
    /// Each step took a multiple of this divisor, whose leading monomial was this one.
    pub steps: Vec<(usize, Id)>,
}

impl Divisors {
    pub fn new(field: &Field) -> Self {
        Self {
            field: field.clone(),
            elements: Vec::new(),
            by_cost: Vec::new(),
        }
    }

    /// Puts a divisor at an index, which is either in use or the next.
    pub fn set(&mut self, index: usize, element: Packed, cost: usize, table: &Table) {
        let leading = element.monomials[0];
        if index < self.elements.len() {
            self.by_cost.retain(|entry| entry.index != index);
            self.elements[index] = element;
        } else {
            self.elements.push(element);
        }
        let place = self.by_cost.partition_point(|entry| entry.cost < cost);
        let entry = Entry {
            cost,
            mask: table.mask(leading),
            leading,
            index,
        };
        self.by_cost.insert(place, entry);
    }

    /// Adds a divisor at the next index.
    pub fn push(&mut self, element: Packed, table: &Table) {
        let cost = element.cost();
        self.set(self.elements.len(), element, cost, table);
    }

    fn find(&self, monomial: Id, table: &Table) -> Option<usize> {
        let absent = !table.mask(monomial);
        let fits =
            |entry: &&Entry| entry.mask & absent == 0 && table.divides(entry.leading, monomial);
        self.by_cost.iter().find(fits).map(|entry| entry.index)
    }

    /// Starts a sum at the S-polynomial of two divisors.
    pub fn start_pair(&self, pair: [usize; 2], lcm: Id, sum: &mut Sum) -> Result<()> {
        let field = &self.field;
        let [f, g] = pair.map(|index| &self.elements[index]);
        let (numerator, denominator) = f.coefficients[0].clone().over(&g.coefficients[0], field)?;
        sum.clear();
        sum.add_tail(&denominator, f, lcm, field)?;
        sum.add_tail(&numerator.neg(field), g, lcm, field)
    }

    /// Divides the sum. Where a step would make a fraction, everything is multiplied up instead.
    pub fn reduce(&self, sum: &mut Sum, wanted: Wanted) -> Result<Remainder> {
        let field = &self.field;
        let mut kept = Packed::default();
        let mut steps = Vec::new();
        // Each factor is owed to the terms that had been kept when the sum was multiplied by it.
        let mut owed: Vec<(usize, Coefficient)> = Vec::new();
        while let Some((monomial, coefficient)) = sum.pop() {
            field.budget().spend(16 + self.by_cost.len() / 2)?;
            let is_spared = wanted == Wanted::Tail && kept.is_zero();
            let Some(index) = self.find(monomial, &sum.table).filter(|_| !is_spared) else {
                kept.monomials.push(monomial);
                kept.coefficients.push(coefficient);
                if wanted == Wanted::LeadingTerm {
                    break;
                }
                continue;
            };
            let divisor = &self.elements[index];
            let (numerator, denominator) = coefficient.over(&divisor.coefficients[0], field)?;
            if !denominator.is_one() {
                sum.scale(&denominator, field)?;
                if !kept.is_zero() {
                    owed.push((kept.monomials.len(), denominator));
                }
            }
            sum.add_tail(&numerator.neg(field), divisor, monomial, field)?;
            steps.push((index, monomial));
        }
        while let Some((end, factor)) = owed.pop() {
            let start = owed.last().map_or(0, |(count, _)| *count);
            for coefficient in &mut kept.coefficients[start..end] {
                *coefficient = coefficient.mul(&factor, field)?;
            }
            if let Some((_, earlier)) = owed.last_mut() {
                *earlier = earlier.mul(&factor, field)?;
            }
        }
        Ok(Remainder {
            polynomial: kept,
            steps,
        })
    }
}
