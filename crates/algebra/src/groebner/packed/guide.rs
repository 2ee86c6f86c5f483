//! Over parameters, a copy of the run at one point chooses its next step.
//!
//! A reduction with polynomials for coefficients costs hundreds of times what it does with numbers.
//! So each is tried at the point first. One that gives zero there is left out, and of the others
//! the one with the simplest remainder is made. The guide only chooses: every element is still
//! computed exactly, and the caller proves that no element is missing.

use super::coefficient::Coefficient;
use super::division::{Divisors, Packed, Wanted};
use super::run::{Run, Task};
use crate::groebner::f4::{Pair, Table};
use crate::groebner::point::Point;
use crate::{Result, sort::sort_by};
use alloc::vec::Vec;

/// The guide compares at most this many pairs for one step.
const PAIRS_COMPARED: usize = 24;

pub struct Guide<'a> {
    point: &'a Point,
    /// These are the elements of the run, at the point.
    divisors: Divisors,
}

/// This is the degree of a remainder, its length and the work to find it. The least is best.
type Score = [usize; 3];

impl<'a> Guide<'a> {
    pub fn new(point: &'a Point) -> Self {
        Self {
            point,
            divisors: Divisors::new(point.field()),
        }
    }

    /// Goes on until nothing is left at the point, or until a leading coefficient vanishes there.
    pub fn lead(&mut self, run: &mut Run) -> Result<()> {
        while let Some(task) = self.choose(run)? {
            let (remainder, sugar) = run.reduce(task, Wanted::Whole)?;
            if remainder.is_zero() {
                continue;
            }
            let leading = remainder.monomials[0];
            run.insert(remainder, sugar)?;
            if !self.copy(run, self.divisors.elements.len())? {
                break;
            }
            // Reduced elements have far shorter coefficients, as in Gauss-Jordan elimination.
            for corner in run.basis.corners.clone() {
                let tail = &run.divisors.elements[corner.element].monomials[1..];
                let table = &run.sum.table;
                if tail.iter().any(|&term| table.divides(leading, term)) {
                    run.reduce_tail(corner.element)?;
                    if !self.copy(run, corner.element)? {
                        return Ok(());
                    }
                }
            }
        }
        Ok(())
    }

    /// Copies an element, and tells whether it keeps its leading term at the point.
    fn copy(&mut self, run: &Run, index: usize) -> Result<bool> {
        let element = &run.divisors.elements[index];
        let mut image = self.image(element)?;
        if image.monomials.first() != element.monomials.first() {
            return Ok(false);
        }
        image.make_primitive(self.point.field())?;
        self.divisors
            .set(index, image, element.cost(), &run.sum.table);
        Ok(true)
    }

    fn image(&self, f: &Packed) -> Result<Packed> {
        let mut image = Packed::default();
        for (&monomial, coefficient) in f.monomials.iter().zip(&f.coefficients) {
            if let Coefficient::Polynomial(coefficient) = coefficient {
                let value = self.point.value(coefficient)?;
                if !value.is_zero() {
                    image.monomials.push(monomial);
                    image.coefficients.push(Coefficient::Scalar(value));
                }
            }
        }
        Ok(image)
    }

    /// Returns the best of the generators and the pairs of least degree. It drops those that give
    /// zero at the point.
    fn choose(&self, run: &mut Run) -> Result<Option<Task>> {
        let mut best: Option<(Score, Task)> = None;
        let mut consider = |score: Score, task: Task| {
            if best.is_none_or(|(least, _)| score < least) {
                best = Some((score, task));
            }
        };
        let mut scores = Vec::new();
        for place in (0..run.waiting.len()).rev() {
            let f = &run.waiting[place];
            run.sum.start(&self.image(f)?);
            match self.score(f.cost(), run)? {
                Some(score) => scores.push(score),
                None => drop(run.waiting.remove(place)),
            }
        }
        for (place, score) in (0..run.waiting.len()).rev().zip(scores) {
            consider(score, Task::Generator(place));
        }
        let table = &run.sum.table;
        let by_sugar = !run.ring.order().is_graded();
        let level = |pair: &Pair, table: &Table| {
            if by_sugar {
                pair.sugar
            } else {
                table.degree(pair.lcm).into()
            }
        };
        sort_by(&mut run.basis.pairs, |a, b| {
            let levels = level(a, table).cmp(&level(b, table));
            levels.then_with(|| table.compare(a.lcm, b.lcm))
        });
        let mut place = 0;
        while let Some(pair) = run.basis.pairs.get(place) {
            let table = &run.sum.table;
            if place == PAIRS_COMPARED || level(pair, table) > level(&run.basis.pairs[0], table) {
                break;
            }
            self.divisors
                .start_pair(pair.elements, pair.lcm, &mut run.sum)?;
            let costs = pair
                .elements
                .map(|index| run.divisors.elements[index].cost());
            match self.score(costs[0].saturating_add(costs[1]), run)? {
                Some(score) => {
                    consider(score, Task::Pair(place));
                    place += 1;
                }
                None => drop(run.basis.pairs.remove(place)),
            }
        }
        Ok(best.map(|(_, task)| task))
    }

    /// Reduces the run's sum at the point, and scores the remainder unless it is zero.
    fn score(&self, cost: usize, run: &mut Run) -> Result<Option<Score>> {
        let remainder = self.divisors.reduce(&mut run.sum, Wanted::Whole)?;
        let monomials = &remainder.polynomial.monomials;
        let Some(&leading) = monomials.first() else {
            return Ok(None);
        };
        let mut work = cost;
        for (index, _) in remainder.steps {
            work = work.saturating_add(run.divisors.elements[index].cost());
        }
        let degree = run.sum.table.degree(leading) as usize;
        Ok(Some([degree, monomials.len(), work]))
    }
}
