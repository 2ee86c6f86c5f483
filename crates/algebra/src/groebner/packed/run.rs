//! The state of Buchberger's algorithm.

use super::division::{Divisors, Packed, Wanted};
use super::sum::Sum;
use crate::groebner::f4::{Basis, Id, Pair, Row};
use crate::{Polynomial, Result, Ring, sort::sort_by};
use alloc::{format, vec, vec::Vec};

/// This is something whose remainder may be a new element.
#[derive(Clone, Copy)]
pub enum Task {
    /// This is a place in [`Run::waiting`].
    Generator(usize),
    /// This is a place among the pairs.
    Pair(usize),
}

pub struct Run {
    pub ring: Ring,
    pub sum: Sum,
    pub divisors: Divisors,
    /// This has the leading monomials of the divisors, and their pairs.
    pub basis: Basis,
    /// These generators are not yet taken in. The least is last.
    pub waiting: Vec<Packed>,
    /// The sugar of each divisor exceeds the degree of its leading monomial by this much.
    excesses: Vec<u64>,
    /// The pairs among the first so many elements are in order.
    elements_sorted: usize,
    /// This many terms have been reduced.
    pub steps: u64,
}

impl Run {
    /// Starts a run on generators that are not zero.
    pub fn new(ring: &Ring, generators: &[Polynomial]) -> Result<Self> {
        let mut sum = Sum::new(ring);
        let mut ascending: Vec<&Polynomial> = generators.iter().collect();
        sort_by(&mut ascending, |f, g| ring.order().compare(f.lm(), g.lm()));
        let mut waiting = Vec::new();
        for f in ascending {
            waiting.push(Packed::new(f, &mut sum.table)?);
        }
        waiting.reverse();
        Ok(Self {
            ring: ring.clone(),
            sum,
            divisors: Divisors::new(ring.field()),
            basis: Basis::default(),
            waiting,
            excesses: Vec::new(),
            elements_sorted: 0,
            steps: 0,
        })
    }

    /// Returns the least generator, or else the pair of least sugar, and among those of least lcm.
    fn next_task(&mut self) -> Option<Task> {
        if let Some(last) = self.waiting.len().checked_sub(1) {
            return Some(Task::Generator(last));
        }
        let table = &self.sum.table;
        let pairs = &mut self.basis.pairs;
        // The pairs descend, except for the new ones at the end.
        let compare = |a: &Pair, b: &Pair| {
            let by_lcm = || table.compare(a.lcm, b.lcm);
            a.sugar.cmp(&b.sugar).then_with(by_lcm)
        };
        let is_new = |pair: &&Pair| pair.elements[1] >= self.elements_sorted;
        let mut old = pairs.len() - pairs.iter().rev().take_while(is_new).count();
        let mut new = pairs[old..].to_vec();
        sort_by(&mut new, compare);
        // From the least up, each new pair moves the old ones that are no greater out of its way.
        for (done, pair) in new.iter().enumerate() {
            let left = new.len() - done;
            let place = pairs[..old].partition_point(|other| compare(other, pair).is_gt());
            pairs.copy_within(place..old, place + left);
            pairs[place + left - 1] = *pair;
            old = place;
        }
        self.elements_sorted = self.excesses.len();
        pairs.len().checked_sub(1).map(Task::Pair)
    }

    /// Takes a task off its list, and returns its remainder with the sugar of that.
    pub fn reduce(&mut self, task: Task, wanted: Wanted) -> Result<(Packed, u64)> {
        let mut sugar = match task {
            Task::Generator(place) => {
                let f = self.waiting.remove(place);
                self.sum.start(&f);
                let degrees = f.monomials.iter().map(|&monomial| self.degree(monomial));
                degrees.max().unwrap_or(0)
            }
            Task::Pair(place) => {
                let pair = self.basis.pairs.remove(place);
                self.divisors
                    .start_pair(pair.elements, pair.lcm, &mut self.sum)?;
                pair.sugar
            }
        };
        let count = self.basis.corners.len();
        let left = self.basis.pairs.len();
        let budget = self.ring.budget();
        budget.spend(100)?;
        budget.progress(|| format!("Degree {sugar}: {count} polynomials, {left} pairs left"));
        let remainder = self.divisors.reduce(&mut self.sum, wanted)?;
        self.steps += remainder.steps.len() as u64;
        for (index, monomial) in remainder.steps {
            sugar = sugar.max(self.degree(monomial) + self.excesses[index]);
        }
        Ok((remainder.polynomial, sugar))
    }

    fn degree(&self, monomial: Id) -> u64 {
        self.sum.table.degree(monomial).into()
    }

    /// Adds a remainder to the basis, unless it is zero.
    pub fn insert(&mut self, mut element: Packed, sugar: u64) -> Result<()> {
        let Some(&leading) = element.monomials.first() else {
            return Ok(());
        };
        element.make_primitive(self.ring.field())?;
        let work = self.basis.pairs.len() + 16 * self.basis.corners.len();
        self.ring.budget().spend(work)?;
        let excess = sugar.saturating_sub(self.degree(leading));
        let row = Row {
            places: vec![leading],
            source: self.excesses.len(),
        };
        self.basis.insert(&mut self.sum.table, row, excess)?;
        self.excesses.push(excess);
        self.divisors.push(element, &self.sum.table);
        if self.degree(leading) == 0 {
            self.waiting.clear();
            self.basis.pairs.clear();
        }
        Ok(())
    }

    /// Reduces one generator or pair, and returns false when none is left.
    pub fn advance(&mut self) -> Result<bool> {
        let Some(task) = self.next_task() else {
            return Ok(false);
        };
        let (remainder, sugar) = self.reduce(task, Wanted::Whole)?;
        self.insert(remainder, sugar)?;
        Ok(true)
    }

    /// Reduces all but the leading term of an element.
    pub fn reduce_tail(&mut self, index: usize) -> Result<()> {
        self.sum.start(&self.divisors.elements[index]);
        let remainder = self.divisors.reduce(&mut self.sum, Wanted::Tail)?;
        if remainder.steps.is_empty() {
            return Ok(());
        }
        let mut element = remainder.polynomial;
        element.make_primitive(self.ring.field())?;
        let cost = element.cost();
        self.divisors.set(index, element, cost, &self.sum.table);
        Ok(())
    }

    /// Returns the elements with minimal leading monomials, reduced, primitive and descending. Over
    /// parameters, their leading coefficients are assumed to be non-zero.
    pub fn finish(mut self) -> Result<Vec<Polynomial>> {
        let mut corners = core::mem::take(&mut self.basis.corners);
        let mut basis = Vec::new();
        // From the least up, so that each is reduced by elements already reduced.
        for corner in &corners {
            self.reduce_tail(corner.element)?;
            let element = &self.divisors.elements[corner.element];
            basis.push(element.to_polynomial(&self.ring, &self.sum.table)?);
        }
        basis.reverse();
        // A reader expects the assumptions in the order in which they arose.
        sort_by(&mut corners, |a, b| a.element.cmp(&b.element));
        let field = self.ring.field();
        for corner in corners {
            let leading = &self.divisors.elements[corner.element].coefficients[0];
            field.assume_nonzero(&leading.to_scalar(field)?);
        }
        Ok(basis)
    }
}
