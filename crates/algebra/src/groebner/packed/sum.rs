//! A polynomial that is being reduced.

use super::coefficient::Coefficient;
use super::division::Packed;
use crate::groebner::f4::{Heap, Id, Table};
use crate::{Error, Field, Integer, Result, Ring};
use alloc::vec::Vec;

/// A table never forgets a monomial, so a long chain of reductions would fill any memory.
const MAX_TABLE_BYTES: usize = 64 << 20;
/// A term costs about this much to find and to add to, if its numbers are small.
const WORK_FOR_A_TERM: usize = 20;
const ABSENT: u32 = u32::MAX;

/// This is a running sum. A term is found by the number of its monomial, and only a new monomial
/// is compared with others.
pub struct Sum {
    /// This holds all the monomials of the computation.
    pub table: Table,
    /// For each monomial of the table, this is the place of its coefficient.
    places: Vec<u32>,
    coefficients: Vec<Coefficient>,
    /// These places are free to be used again.
    vacant: Vec<u32>,
    /// This has the monomials of the sum.
    heap: Heap,
}

impl Sum {
    pub fn new(ring: &Ring) -> Self {
        Self {
            table: Table::new(ring.order(), ring.arity()),
            places: Vec::new(),
            coefficients: Vec::new(),
            vacant: Vec::new(),
            heap: Heap::default(),
        }
    }

    /// Sets the sum to zero.
    pub fn clear(&mut self) {
        for monomial in self.heap.monomials() {
            self.places[monomial as usize] = ABSENT;
        }
        self.heap.clear();
        self.coefficients.clear();
        self.vacant.clear();
    }

    /// Sets the sum to f.
    pub fn start(&mut self, f: &Packed) {
        self.clear();
        self.places.resize(self.table.len(), ABSENT);
        for (&monomial, coefficient) in f.monomials.iter().zip(&f.coefficients) {
            self.insert(monomial, coefficient.clone());
        }
    }

    /// Adds all but the first term of the multiple of f that has this factor and leading monomial.
    pub fn add_tail(
        &mut self,
        factor: &Coefficient,
        f: &Packed,
        leading: Id,
        field: &Field,
    ) -> Result<()> {
        self.add_terms(factor, &f.monomials, &f.coefficients, leading, field)
    }

    /// Does the same with as many terms of a polynomial as there are monomials here.
    pub fn add_terms(
        &mut self,
        factor: &Coefficient,
        monomials: &[Id],
        coefficients: &[Coefficient],
        leading: Id,
        field: &Field,
    ) -> Result<()> {
        let work = monomials.len() * (WORK_FOR_A_TERM + self.table.arity() / 2);
        field.budget().spend(work)?;
        let monomials = self.table.shifted(monomials, leading)?;
        if self.table.bytes() > MAX_TABLE_BYTES {
            return Err(Error::limit("This division meets too many monomials."));
        }
        self.places.resize(self.table.len(), ABSENT);
        for (&monomial, coefficient) in monomials.iter().zip(coefficients).skip(1) {
            let place = self.places[monomial as usize];
            match self.coefficients.get_mut(place as usize) {
                Some(sum) => sum.add_product(factor, coefficient, field)?,
                None => self.insert(monomial, factor.mul(coefficient, field)?),
            }
        }
        Ok(())
    }

    pub fn scale(&mut self, factor: &Coefficient, field: &Field) -> Result<()> {
        field.budget().spend(4 * self.heap.len())?;
        for monomial in self.heap.monomials() {
            let coefficient = &mut self.coefficients[self.places[monomial as usize] as usize];
            *coefficient = coefficient.mul(factor, field)?;
        }
        Ok(())
    }

    fn insert(&mut self, monomial: Id, coefficient: Coefficient) {
        self.places[monomial as usize] = match self.vacant.pop() {
            Some(place) => {
                self.coefficients[place as usize] = coefficient;
                place
            }
            None => {
                self.coefficients.push(coefficient);
                self.coefficients.len() as u32 - 1
            }
        };
        self.heap.push(monomial, &self.table);
    }

    /// Removes the leading term.
    pub fn pop(&mut self) -> Option<(Id, Coefficient)> {
        loop {
            let monomial = self.heap.pop(&self.table)?;
            let place = core::mem::replace(&mut self.places[monomial as usize], ABSENT);
            self.vacant.push(place);
            let filler = Coefficient::Integer(Integer::ZERO);
            let coefficient = core::mem::replace(&mut self.coefficients[place as usize], filler);
            if !coefficient.is_zero() {
                return Some((monomial, coefficient));
            }
        }
    }
}
