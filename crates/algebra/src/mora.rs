//! Standard bases at the origin, by Mora's tangent cone algorithm.
//!
//! Under a local order the terms of lowest degree lead, so plain division need not end. The ecart
//! of a polynomial is the gap between its lowest and its highest degree. A divisor of small ecart
//! does not raise the highest degree of the dividend. Where there is none, the dividend becomes a
//! divisor itself, which amounts to dividing by a unit of the local ring.

use crate::groebner::{Basis, Divisors, Id, Packed, Row, Sum};
use crate::{HilbertSeries, Order, Polynomial, Result, Ring, monomial::checked_degree};
use alloc::{format, vec, vec::Vec};

/// A ceiling that is guessed starts at this degree, and then grows by half.
const FIRST_CEILING: u64 = 8;

/// Returns the lowest forms of a standard basis. They generate the tangent cone at the origin, and
/// their leading monomials under grevlex are those of the ideal in the local ring.
///
/// The field must have no parameters.
pub fn lowest_forms(ring: &Ring, generators: &[Polynomial]) -> Result<Vec<Polynomial>> {
    completed(ring, generators, None)?.lowest_forms(ring)
}

/// Returns the same where the origin is an isolated zero, and otherwise runs until it is stopped.
///
/// It drops all the terms from some degree on. That was harmless if the leading monomials then
/// cover a lower degree.
pub fn lowest_forms_if_isolated(ring: &Ring, generators: &[Polynomial]) -> Result<Vec<Polynomial>> {
    let mut ceiling = FIRST_CEILING;
    loop {
        let run = completed(ring, generators, Some(ceiling))?;
        if run.ceiling < Some(ceiling) {
            return run.lowest_forms(ring);
        }
        ceiling = checked_degree(ceiling + ceiling / 2)?.into();
    }
}

/// Computes a standard basis, modulo the monomials from the ceiling on.
fn completed(ring: &Ring, generators: &[Polynomial], ceiling: Option<u64>) -> Result<Run> {
    let mut order = Order::GREVLEX;
    order.weights = vec![(0..ring.arity()).map(|x| (x, -1)).collect()];
    let local = ring.with_order(order);
    let mut run = Run::new(&local, ceiling);
    for f in generators.iter().filter(|f| !f.is_zero()) {
        let generator = Packed::new(&f.to_ring(&local)?, &mut run.sum.table)?;
        run.waiting.push(Task {
            sugar: f.degree().into(),
            leading: generator.monomials[0],
            dividend: Dividend::Generator(generator),
        });
    }
    while let Some(task) = run.next_task()? {
        run.reduce(task)?;
    }
    Ok(run)
}

enum Dividend {
    Generator(Packed),
    /// This is the S-polynomial of two divisors.
    Pair([usize; 2]),
}

/// This is a division that has yet to be done.
struct Task {
    dividend: Dividend,
    /// This is the leading monomial of a generator, or the lcm of a pair.
    leading: Id,
    /// No term of the dividend has a higher degree.
    sugar: u64,
}

struct Run {
    ring: Ring,
    sum: Sum,
    /// These are the elements of the basis, and the dividends that became divisors.
    divisors: Divisors,
    ecarts: Vec<u64>,
    /// This has the leading monomials of the basis, and their pairs. The source of a row is an
    /// index among the divisors.
    basis: Basis,
    /// These are the generators, and the divisions that were put off.
    waiting: Vec<Task>,
    /// All the monomials of this degree are known or taken to lie in the ideal, so terms from there on are
    /// dropped.
    ceiling: Option<u64>,
}

impl Run {
    fn new(ring: &Ring, ceiling: Option<u64>) -> Self {
        Self {
            ring: ring.clone(),
            sum: Sum::new(ring),
            divisors: Divisors::new(ring.field()),
            ecarts: Vec::new(),
            basis: Basis::default(),
            waiting: Vec::new(),
            ceiling,
        }
    }

    fn lowest_forms(&self, ring: &Ring) -> Result<Vec<Polynomial>> {
        let mut forms = Vec::new();
        for corner in &self.basis.corners {
            let element = &self.divisors.elements[self.basis.elements[corner.element].source];
            let f = element.to_polynomial(&self.ring, &self.sum.table)?;
            let form = f.filter(|monomial| monomial.degree() == f.lm().degree());
            forms.push(form.to_ring(ring)?);
        }
        Ok(forms)
    }

    fn degree(&self, monomial: Id) -> u64 {
        self.sum.table.degree(monomial).into()
    }

    /// Takes the task of least sugar off its list, and among those the one of lowest degree.
    fn next_task(&mut self) -> Result<Option<Task>> {
        let left = self.waiting.len() + self.basis.pairs.len();
        let count = self.basis.corners.len();
        let budget = self.ring.budget();
        budget.spend(4 * left)?;
        budget.progress(|| format!("Standard basis: {count} polynomials, {left} pairs left"));
        let ceiling = self.ceiling.unwrap_or(u64::MAX);
        let rank = |sugar: u64, leading: Id| (sugar.min(ceiling), self.degree(leading));
        let waiting = self
            .waiting
            .iter()
            .map(|task| rank(task.sugar, task.leading));
        let pairs = self.basis.pairs.iter();
        let ranks = waiting.chain(pairs.map(|pair| rank(pair.sugar, pair.lcm)));
        let Some((place, _)) = ranks.enumerate().min_by_key(|&(_, rank)| rank) else {
            return Ok(None);
        };
        if place < self.waiting.len() {
            return Ok(Some(self.waiting.remove(place)));
        }
        let pair = self.basis.pairs.remove(place - self.waiting.len());
        let indices = pair.elements.map(|at| self.basis.elements[at].source);
        Ok(Some(Task {
            dividend: Dividend::Pair(indices),
            leading: pair.lcm,
            sugar: pair.sugar,
        }))
    }

    /// Finds the divisor of least ecart for a monomial, and among those the shortest.
    fn divisor(&self, monomial: Id) -> Option<usize> {
        let elements = &self.divisors.elements;
        (0..elements.len())
            .filter(|&at| self.sum.table.divides(elements[at].monomials[0], monomial))
            .min_by_key(|&at| (self.ecarts[at], elements[at].monomials.len()))
    }

    /// Divides until the leading term has no divisor, or none that keeps the degrees down.
    fn reduce(&mut self, task: Task) -> Result<()> {
        let field = self.ring.field().clone();
        match &task.dividend {
            Dividend::Generator(f) => self.sum.start(f),
            Dividend::Pair(pair) => self
                .divisors
                .start_pair(*pair, task.leading, &mut self.sum)?,
        }
        let ceiling = self.ceiling.unwrap_or(u64::MAX);
        let mut rest = Packed::default();
        while let Some((monomial, coefficient)) = self.sum.pop()
            && self.degree(monomial) < ceiling
        {
            let degree = self.degree(monomial);
            // Below a ceiling there are finitely many monomials, so any division ends.
            let keeps_degrees_down = |&index: &usize| {
                self.ceiling.is_some() || degree + self.ecarts[index] <= task.sugar
            };
            let divisor = if rest.is_zero() {
                self.divisor(monomial).filter(keeps_degrees_down)
            } else {
                None
            };
            let Some(index) = divisor else {
                rest.monomials.push(monomial);
                rest.coefficients.push(coefficient);
                continue;
            };
            field.budget().spend(16 + self.ecarts.len())?;
            let divisor = &self.divisors.elements[index];
            let (numerator, denominator) = coefficient.over(&divisor.coefficients[0], &field)?;
            if !denominator.is_one() {
                self.sum.scale(&denominator, &field)?;
            }
            let shift = degree - self.degree(divisor.monomials[0]);
            let is_below = |&term: &Id| self.degree(term) + shift < ceiling;
            let count = divisor.monomials.partition_point(is_below);
            self.sum.add_terms(
                &numerator.neg(&field),
                &divisor.monomials[..count],
                &divisor.coefficients,
                monomial,
                &field,
            )?;
        }
        let rest = self.shortened(rest)?;
        self.take_in(rest)
    }

    /// Drops the terms of f that are multiples of a monomial of the ideal. If the others are all
    /// multiples of the first, f is that monomial times a unit, and only the monomial is kept.
    fn shortened(&self, f: Packed) -> Result<Packed> {
        let table = &self.sum.table;
        let elements = self.divisors.elements.iter();
        let members: Vec<Id> = elements
            .filter(|element| element.monomials.len() == 1)
            .map(|element| element.monomials[0])
            .collect();
        let work = f.monomials.len() * (16 + members.len());
        self.ring.budget().spend(work)?;
        let mut kept = Packed::default();
        for (monomial, coefficient) in f.monomials.into_iter().zip(f.coefficients) {
            if !members.iter().any(|&known| table.divides(known, monomial)) {
                kept.monomials.push(monomial);
                kept.coefficients.push(coefficient);
            }
        }
        let is_multiple = |&monomial: &Id| table.divides(kept.monomials[0], monomial);
        if kept.monomials.iter().all(is_multiple) {
            kept.monomials.truncate(1);
            kept.coefficients.truncate(1);
        }
        Ok(kept)
    }

    /// Makes a remainder a divisor. It joins the basis if its leading monomial is new, and
    /// otherwise its division goes on when that has its turn.
    fn take_in(&mut self, mut remainder: Packed) -> Result<()> {
        let Some(&last) = remainder.monomials.last() else {
            return Ok(());
        };
        remainder.make_primitive(self.ring.field())?;
        let leading = remainder.monomials[0];
        let ecart = self.degree(last) - self.degree(leading);
        let index = self.ecarts.len();
        let divisor = self.divisor(leading);
        self.ecarts.push(ecart);
        self.divisors.push(remainder, &self.sum.table);
        if let Some(divisor) = divisor {
            self.waiting.push(Task {
                dividend: Dividend::Pair([index, divisor]),
                leading,
                sugar: self.degree(leading) + self.ecarts[divisor],
            });
            return Ok(());
        }
        let row = Row {
            places: vec![leading],
            source: index,
        };
        self.basis.insert(&mut self.sum.table, row, ecart)?;
        self.lower_ceiling()
    }

    /// If the leading monomials cover a whole degree, then by Nakayama's lemma all the monomials of
    /// that degree lie in the ideal.
    fn lower_ceiling(&mut self) -> Result<()> {
        let mut corners = Vec::new();
        for corner in &self.basis.corners {
            corners.push(self.sum.table.monomial(corner.leading)?);
        }
        let arity = self.ring.arity();
        self.ring.budget().spend(corners.len() * (16 + arity))?;
        let has_power = |x: usize| corners.iter().any(|m| m.exponents()[x] == m.degree());
        if (0..arity).all(has_power) {
            let series = HilbertSeries::new(corners, arity, self.ring.budget())?;
            let covered = series.regularity();
            self.ceiling = Some(self.ceiling.map_or(covered, |known| known.min(covered)));
        }
        Ok(())
    }
}
