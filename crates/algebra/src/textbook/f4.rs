//! The F4 algorithm as CLO 10.3 teaches it: many S-polynomials at once, by row reduction.

use crate::groebner::{Pair, PairSet, sort_descending};
use crate::{Monomial, Polynomial, Result, sort::sort_by};
use alloc::{format, vec::Vec};

/// This is a monomial times an element of the list.
pub struct Row {
    /// The element is multiplied by this monomial.
    pub multiplier: Monomial,
    /// This is the element's place in the list.
    pub element: usize,
    /// This is the product, made monic.
    pub value: Polynomial,
}

/// This is the reduction of one matrix.
pub struct Round {
    /// The lcms of the pairs have this degree.
    pub degree: u32,
    /// These pairs were taken.
    pub pairs: Vec<[usize; 2]>,
    /// These are the halves of the S-polynomials, then what symbolic preprocessing adds.
    pub rows: Vec<Row>,
    /// The first so many rows are halves.
    pub halves: usize,
    /// These are the monomials of the rows, descending.
    pub columns: Vec<Monomial>,
    /// These are the non-zero rows of the reduced echelon form.
    pub echelon: Vec<Polynomial>,
    /// The rows of `echelon` at these places join the list.
    pub new: Vec<usize>,
}

/// This is a run of the F4 algorithm.
pub struct F4 {
    basis: Vec<Polynomial>,
    pairs: PairSet,
    criteria: bool,
}

impl F4 {
    /// Starts a run. Without `criteria` every pair is taken, as in the book.
    pub fn new(generators: &[Polynomial], criteria: bool) -> Result<Self> {
        let mut run = Self {
            basis: Vec::new(),
            pairs: PairSet::default(),
            criteria,
        };
        for f in generators.iter().filter(|f| !f.is_zero()) {
            run.add(f)?;
        }
        Ok(run)
    }

    /// Returns the generators, then each row added so far.
    pub fn basis(&self) -> &[Polynomial] {
        &self.basis
    }

    fn add(&mut self, f: &Polynomial) -> Result<()> {
        f.field().assume_nonzero(f.lc());
        if self.criteria {
            self.pairs.insert(f.lm(), 0)?;
        } else {
            for (first, g) in self.basis.iter().enumerate() {
                self.pairs.pairs.push(Pair {
                    first,
                    second: self.basis.len(),
                    lcm: g.lm().lcm(f.lm())?,
                    sugar: 0,
                });
            }
        }
        self.basis.push(f.clone());
        Ok(())
    }

    /// Takes all the pairs of least degree.
    pub fn round(&mut self) -> Result<Option<Round>> {
        let Some(degree) = self.pairs.pairs.iter().map(|pair| pair.lcm.degree()).min() else {
            return Ok(None);
        };
        let chosen: Vec<Pair> = self
            .pairs
            .pairs
            .extract_if(.., |pair| pair.lcm.degree() == degree)
            .collect();
        let mut rows: Vec<Row> = Vec::new();
        for pair in &chosen {
            for element in [pair.first, pair.second] {
                self.basis[element].ring().budget().spend(rows.len())?;
                let is_same = |row: &Row| row.element == element && *row.value.lm() == pair.lcm;
                if !rows.iter().any(is_same) {
                    rows.push(self.row(element, &pair.lcm)?);
                }
            }
        }
        let halves = rows.len();
        let columns = self.preprocess(&mut rows)?;
        self.basis[0].ring().budget().progress(|| {
            format!(
                "Degree {degree}: a {} × {} matrix",
                rows.len(),
                columns.len()
            )
        });
        let echelon = echelon_form(&rows)?;
        let is_new = |at: &usize| {
            !rows
                .iter()
                .any(|row| row.value.lm().divides(echelon[*at].lm()))
        };
        let new: Vec<usize> = (0..echelon.len()).filter(is_new).collect();
        for &at in &new {
            self.add(&echelon[at])?;
        }
        let pairs = chosen
            .iter()
            .map(|pair| [pair.first, pair.second])
            .collect();
        Ok(Some(Round {
            degree,
            pairs,
            rows,
            halves,
            columns,
            echelon,
            new,
        }))
    }

    /// Returns the monic multiple of an element that has this leading monomial.
    fn row(&self, element: usize, leading: &Monomial) -> Result<Row> {
        let f = &self.basis[element];
        let multiplier = leading.quotient(f.lm());
        Ok(Row {
            value: f.mul_term(&f.field().inv(f.lc())?, &multiplier)?,
            multiplier,
            element,
        })
    }

    /// Adds a row for every monomial that a leading monomial divides, and returns all the
    /// monomials.
    fn preprocess(&self, rows: &mut Vec<Row>) -> Result<Vec<Monomial>> {
        let ring = self.basis[0].ring();
        let halves = rows.len();
        let mut done = Vec::new();
        let mut waiting = Vec::new();
        let mut read = 0;
        loop {
            if read < rows.len() {
                waiting.extend(
                    rows[read..]
                        .iter()
                        .flat_map(|row| row.value.terms())
                        .map(|term| term.monomial.clone()),
                );
                ring.budget().spend(16 * waiting.len())?;
                sort_by(&mut waiting, |a, b| ring.order().compare(a, b));
                waiting.dedup();
                waiting.retain(|monomial| done.last() != Some(monomial));
                read = rows.len();
            }
            let Some(monomial) = waiting.pop() else {
                return Ok(done);
            };
            if !rows[..halves].iter().any(|row| *row.value.lm() == monomial)
                && let Some(element) = self.basis.iter().position(|f| f.lm().divides(&monomial))
            {
                rows.push(self.row(element, &monomial)?);
            }
            done.push(monomial);
        }
    }
}

fn echelon_form(rows: &[Row]) -> Result<Vec<Polynomial>> {
    let clear = |f: Polynomial, pivot: &Polynomial| match f.coefficient(pivot.lm()) {
        c if c.is_zero() => f.ring().budget().spend(8).map(|()| f),
        c => f.sub(&pivot.scale(&c)?),
    };
    let mut pivots: Vec<Polynomial> = Vec::new();
    for row in rows.iter().rev() {
        let rest = pivots.iter().try_fold(row.value.clone(), clear)?.monic()?;
        if !rest.is_zero() {
            pivots = pivots
                .into_iter()
                .map(|pivot| clear(pivot, &rest))
                .collect::<Result<_>>()?;
            pivots.push(rest);
        }
    }
    sort_descending(&mut pivots);
    Ok(pivots)
}
