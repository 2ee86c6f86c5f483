//! Buchberger's algorithm made practical, over any field: Gebauer-Möller, sugar, and no fractions.
//! This plain form works on ordinary polynomials, and can record how each element was made.

use super::{PairSet, Problem, reduction::reduce, sort_descending};
use crate::hilbert::minimal_generators;
use crate::{Monomial, Polynomial, Result, Ring, Scalar, Term, sort::sort_by};
use alloc::{format, vec, vec::Vec};

pub(super) fn reduced_basis(ring: &Ring, generators: &[Polynomial]) -> Result<Vec<Polynomial>> {
    let mut run = Run::new(ring, generators, false);
    while run.advance()? {}
    let minimal = run.pairs.active.iter().map(|&i| run.elements[i].clone());
    interreduced(minimal.collect())
}

/// Returns the basis of an ideal whose generators are terms, which needs no pairs.
pub(super) fn of_monomials(problem: &Problem) -> Result<Vec<Polynomial>> {
    let ring = problem.ring;
    let mut kept = Vec::new();
    for f in problem.generators {
        ring.field().assume_nonzero(f.lc());
        if problem.keeps(f) {
            kept.push(f.lm().clone());
        }
    }
    let minimal = minimal_generators(kept, ring.budget())?;
    let mut basis: Vec<_> = minimal.into_iter().map(|m| ring.monomial(m)).collect();
    sort_descending(&mut basis);
    Ok(basis)
}

/// Turns a minimal basis into the reduced one.
pub(super) fn interreduced(mut basis: Vec<Polynomial>) -> Result<Vec<Polynomial>> {
    sort_descending(&mut basis);
    // From the least up, so that each is reduced by elements already reduced.
    for i in (0..basis.len()).rev() {
        let mut choose = |monomial: &Monomial| {
            (i + 1..basis.len())
                .rev()
                .find(|&j| basis[j].lm().divides(monomial))
        };
        basis[i] = reduce(&basis[i], &basis, &mut choose, false)?
            .remainder
            .primitive()?;
    }
    basis.iter().map(Polynomial::monic).collect()
}

/// Returns polynomials h with f = Σ h_i generators_i, if there are any.
pub(crate) fn cofactors(
    f: &Polynomial,
    generators: &[Polynomial],
) -> Result<Option<Vec<Polynomial>>> {
    let ring = f.ring();
    let mut run = Run::new(ring, generators, true);
    let mut rest = f.clone();
    let mut weights = Vec::new();
    // The run stops as soon as its elements suffice, which is often long before they are a basis.
    while !rest.is_zero() {
        let known = run.elements.len();
        if !run.advance()? {
            return Ok(None);
        }
        if run.elements.len() > known {
            let reduction = reduce(
                &rest,
                &run.elements,
                &mut |monomial| run.reducer(monomial),
                true,
            )?;
            rest = reduction
                .remainder
                .scale(&ring.field().inv(&reduction.scale)?)?;
            weights.extend(reduction.steps);
        }
    }
    // From the last element back, each is replaced by what it was made from.
    let mut by_element = gather(ring, weights, run.elements.len())?;
    let mut result = vec![ring.zero(); generators.len()];
    while let (Some(weight), Some(origin)) = (by_element.pop(), run.origins.pop()) {
        if weight.is_zero() {
            continue;
        }
        let weight = weight.scale(&origin.scale)?;
        if let Some(i) = origin.generator {
            result[i] = weight.clone();
        }
        let multiples = gather(ring, origin.subtracted, by_element.len())?;
        for (earlier, multiple) in multiples.iter().enumerate() {
            by_element[earlier] = by_element[earlier].sub(&weight.mul(multiple)?)?;
        }
    }
    Ok(Some(result))
}

/// Returns the sum of the terms listed for each index.
fn gather(ring: &Ring, terms: Vec<(usize, Term)>, count: usize) -> Result<Vec<Polynomial>> {
    let mut groups = vec![Vec::new(); count];
    for (index, term) in terms {
        groups[index].push(term);
    }
    groups
        .into_iter()
        .map(|group| Polynomial::new(ring, group))
        .collect()
}

/// An element is `scale` times: its generator, if it has one, less multiples of earlier elements.
struct Origin {
    scale: Scalar,
    generator: Option<usize>,
    subtracted: Vec<(usize, Term)>,
}

struct Run<'a> {
    ring: &'a Ring,
    generators: &'a [Polynomial],
    /// These generators are not yet taken in. The least is last.
    waiting: Vec<usize>,
    elements: Vec<Polynomial>,
    sugars: Vec<u64>,
    /// These are the costs and places of the elements, those that are cheapest to reduce by first.
    by_cost: Vec<(usize, usize)>,
    pairs: PairSet,
    record: bool,
    origins: Vec<Origin>,
}

impl<'a> Run<'a> {
    fn new(ring: &'a Ring, generators: &'a [Polynomial], record: bool) -> Self {
        let mut waiting: Vec<usize> = (0..generators.len())
            .filter(|&i| !generators[i].is_zero())
            .collect();
        sort_by(&mut waiting, |&i, &j| {
            ring.order()
                .compare(generators[j].lm(), generators[i].lm())
                .then(j.cmp(&i))
        });
        Self {
            ring,
            generators,
            waiting,
            elements: Vec::new(),
            sugars: Vec::new(),
            by_cost: Vec::new(),
            pairs: PairSet::default(),
            record,
            origins: Vec::new(),
        }
    }

    /// Reduces one generator or pair, and returns false when none is left.
    fn advance(&mut self) -> Result<bool> {
        let field = self.ring.field();
        if let Some(i) = self.waiting.pop() {
            let f = &self.generators[i];
            field.assume_nonzero(f.lc());
            let scale = field.inv(&f.content()?)?;
            let primitive = f.scale(&scale)?;
            let origin = Origin {
                scale,
                generator: Some(i),
                subtracted: Vec::new(),
            };
            self.take_in(&primitive, f.degree().into(), origin)?;
            return Ok(true);
        }
        let Some(pair) = self.pairs.pop(self.ring.order()) else {
            return Ok(false);
        };
        let count = self.pairs.active.len();
        let left = self.pairs.pairs.len();
        self.ring.budget().spend(left)?;
        self.ring.budget().progress(|| {
            format!(
                "Degree {}: {count} polynomials, {left} pairs left",
                pair.sugar
            )
        });
        let (f, g) = (&self.elements[pair.first], &self.elements[pair.second]);
        // With a and b chosen to have no fractions, the S-polynomial is a m f - b n g.
        let (b, a) = field.split(&field.div(f.lc(), g.lc())?)?;
        let (m, n) = (pair.lcm.quotient(f.lm()), pair.lcm.quotient(g.lm()));
        let s = f.mul_term(&a, &m)?.sub(&g.mul_term(&b, &n)?)?;
        let first = Term {
            coefficient: field.neg(&a),
            monomial: m,
        };
        let second = Term {
            coefficient: b,
            monomial: n,
        };
        let origin = Origin {
            scale: field.one(),
            generator: None,
            subtracted: vec![(pair.first, first), (pair.second, second)],
        };
        self.take_in(&s, pair.sugar, origin)?;
        Ok(true)
    }

    fn reducer(&self, monomial: &Monomial) -> Option<usize> {
        self.by_cost
            .iter()
            .map(|&(_, i)| i)
            .find(|&i| self.elements[i].lm().divides(monomial))
    }

    /// Adds the remainder of f, which is `origin.scale` times what its origin says.
    fn take_in(&mut self, f: &Polynomial, mut sugar: u64, mut origin: Origin) -> Result<()> {
        let field = self.ring.field();
        let mut choose = |monomial: &Monomial| {
            let i = self.reducer(monomial)?;
            sugar = sugar.max(
                self.sugars[i] + u64::from(monomial.degree() - self.elements[i].lm().degree()),
            );
            Some(i)
        };
        let reduction = reduce(f, &self.elements, &mut choose, self.record)?;
        if reduction.remainder.is_zero() {
            return Ok(());
        }
        let unit = field.inv(&reduction.remainder.content()?)?;
        let element = reduction.remainder.scale(&unit)?;
        field.assume_nonzero(element.lc());
        if self.record {
            for (index, mut term) in reduction.steps {
                term.coefficient = field.div(&term.coefficient, &origin.scale)?;
                origin.subtracted.push((index, term));
            }
            origin.scale = field.mul(&origin.scale, &field.mul(&reduction.scale, &unit)?)?;
            self.origins.push(origin);
        }
        self.pairs.insert(element.lm(), sugar)?;
        if element.is_constant() {
            self.waiting.clear();
            self.pairs.pairs.clear();
        }
        let cost = cost_of_reducing_by(&element);
        let place = self.by_cost.partition_point(|&(other, _)| other < cost);
        self.by_cost.insert(place, (cost, self.elements.len()));
        self.sugars.push(sugar);
        self.elements.push(element);
        Ok(())
    }
}

/// Estimates the work of one reduction: the words of all coefficients, times those of the leading
/// one.
fn cost_of_reducing_by(f: &Polynomial) -> usize {
    let words = |coefficient: &Scalar| 1 + coefficient.bits() / 32;
    let total: usize = f.terms().iter().map(|term| words(&term.coefficient)).sum();
    total * words(f.lc())
}
