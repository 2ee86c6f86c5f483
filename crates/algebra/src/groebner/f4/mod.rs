//! Faugère's F4 modulo a prime: all the pairs of least degree are reduced together, as the rows of
//! one matrix.

mod basis;
mod dense_rows;
mod echelon;
mod heap;
mod key;
mod matrix;
mod monomials;
mod trace;

pub use basis::{Basis, Pair};
pub use heap::Heap;
use matrix::Matrix;
pub use matrix::Row;
use monomials::NONE;
pub use monomials::{Id, Table};
pub use trace::{Method, Trace};

use crate::{Budget, Error, Monomial, Order, Result, hilbert::HilbertSeries, sort::sort_by};
use alloc::{format, vec::Vec};
use staircase_lanes::{LANES, Residues};

/// One computation may hold this much. The rest of a gigabyte is for vectors that grow, and for the
/// answer as text.
const MAX_BYTES: usize = 600 << 20;
/// A pair takes about this much memory, with room for its vector to grow.
const BYTES_FOR_A_PAIR: usize = 64;
/// Before a matrix is built, the heap is grown by this much for each half of a pair.
const ROOM_FOR_A_ROW: usize = 4096;

pub fn check_memory(bytes: usize) -> Result<()> {
    if bytes > MAX_BYTES {
        Err(Error::limit(
            "This Gröbner basis needs too much memory: over 600 MB.",
        ))
    } else {
        Ok(())
    }
}

/// Grows the heap in one step. WebAssembly's allocator would take 64 KB at a time, and each step is
/// slow.
pub fn make_room(bytes: usize) {
    core::hint::black_box(Vec::<u8>::with_capacity(bytes.min(MAX_BYTES / 8)));
}

/// Returns how many values a coefficient has: one if the lanes share a prime, and else one for
/// each.
pub fn depth(primes: &Residues) -> usize {
    if primes[0] == primes[1] { 1 } else { LANES }
}

/// This is a computation that can be taken up again after its budget has stopped it.
pub struct F4 {
    pub table: Table,
    basis: Basis,
    /// These generators are not yet taken in. Each has its degree beside it.
    waiting: Vec<(u64, Row)>,
    /// This is set if pairs go by sugar, and not by the degree of their lcm.
    uses_sugar: bool,
    /// This is the Hilbert series of a homogeneous ideal, if it is known. It tells how many
    /// elements each degree lacks (Traverso).
    pub series: Option<HilbertSeries>,
    budget: Budget,
}

impl F4 {
    pub fn new(order: &Order, arity: usize, budget: &Budget) -> Self {
        Self {
            table: Table::new(order, arity),
            basis: Basis::default(),
            waiting: Vec::new(),
            uses_sugar: !order.is_graded(),
            series: None,
            budget: budget.clone(),
        }
    }

    /// Adds a generator, whose terms may come in any order.
    pub fn add_generator(&mut self, generator: Row) {
        self.waiting.push((self.degree(&generator), generator));
    }

    /// Takes a monic element of what is known to be a Gröbner basis, unless an earlier one makes it
    /// redundant.
    pub fn adopt(&mut self, element: Row) {
        if self.is_standard(element.places[0]) {
            self.basis.adopt(&self.table, element, 0);
        }
    }

    pub fn degree(&self, f: &Row) -> u64 {
        f.places.iter().fold(0, |degree, &term| {
            degree.max(self.table.degree(term).into())
        })
    }

    pub fn is_standard(&self, monomial: Id) -> bool {
        self.basis.reducer(&self.table, monomial).is_none()
    }

    /// Returns the minimal leading monomials.
    pub fn corners(&self) -> Vec<Id> {
        self.basis
            .corners
            .iter()
            .map(|corner| corner.leading)
            .collect()
    }

    /// Yields the elements that the corners lead.
    pub fn elements(&self) -> impl Iterator<Item = &Row> {
        self.basis
            .corners
            .iter()
            .map(|corner| &self.basis.elements[corner.element])
    }

    pub fn leading_monomials(&self) -> Result<Vec<Monomial>> {
        self.corners()
            .into_iter()
            .map(|corner| self.table.monomial(corner))
            .collect()
    }

    /// Goes on until the elements are a Gröbner basis.
    pub fn complete(&mut self, trace: &mut Trace) -> Result<()> {
        // This keeps the series of the leading monomials while no element is added.
        let mut reached = None;
        loop {
            let degrees = self
                .basis
                .pairs
                .iter()
                .map(|pair| pair.sugar)
                .chain(self.waiting.iter().map(|(d, _)| *d));
            let Some(degree) = degrees.min() else {
                return Ok(());
            };
            let mut lacking = None;
            if let Some(series) = &self.series {
                let so_far = match reached.take() {
                    Some(known) => known,
                    None => HilbertSeries::new(
                        self.leading_monomials()?,
                        self.table.arity(),
                        &self.budget,
                    )?,
                };
                if so_far == *series {
                    return Ok(());
                }
                lacking = usize::try_from(so_far.value(degree) - series.value(degree)).ok();
                if lacking == Some(0) {
                    reached = Some(so_far);
                }
            }
            let found = if lacking == Some(0) {
                Vec::new()
            } else {
                self.reduce_degree(degree, lacking, trace)?
            };
            // Nothing below spends the budget, so a stop never leaves a degree half done.
            self.basis.pairs.retain(|pair| pair.sugar != degree);
            self.waiting.retain(|(other, _)| *other != degree);
            for element in found {
                let leading = u64::from(self.table.degree(element.places[0]));
                let excess = if self.uses_sugar {
                    degree.max(self.degree(&element)) - leading
                } else {
                    0
                };
                self.basis.insert(&mut self.table, element, excess)?;
                check_memory(
                    trace.bytes + self.table.bytes() + self.basis.pairs.len() * BYTES_FOR_A_PAIR,
                )?;
                if leading == 0 {
                    self.basis.pairs.clear();
                    self.waiting.clear();
                }
            }
        }
    }

    /// Returns the new elements from the pairs and generators of one degree, descending.
    fn reduce_degree(
        &mut self,
        degree: u64,
        rank: Option<usize>,
        trace: &mut Trace,
    ) -> Result<Vec<Row>> {
        let chosen = self.basis.pairs.iter().filter(|pair| pair.sugar == degree);
        let mut halves: Vec<(Id, usize)> = chosen
            .flat_map(|pair| pair.elements.map(|at| (pair.lcm, at)))
            .collect();
        self.budget
            .spend(self.basis.pairs.len() + halves.len() * self.basis.corners.len())?;
        make_room(halves.len() * ROOM_FOR_A_ROW + trace.bytes);
        sort_by(&mut halves, Ord::cmp);
        halves.dedup();
        let mut reducers = Vec::<Row>::new();
        let mut pending = Vec::new();
        let mut bytes = trace.bytes;
        for (lcm, at) in halves {
            let element = &self.basis.elements[at];
            let row = Row {
                places: self.table.shifted(&element.places, lcm)?,
                source: element.source,
            };
            bytes += row.bytes();
            self.budget.spend(2 * row.places.len())?;
            check_memory(bytes + self.table.bytes())?;
            // The first row with each leading monomial reduces the others.
            if reducers.last().is_some_and(|last| last.places[0] == lcm) {
                pending.push(row)
            } else {
                reducers.push(row)
            }
        }
        pending.extend(
            self.waiting
                .iter()
                .filter(|(other, _)| *other == degree)
                .map(|(_, row)| row.clone()),
        );
        self.eliminate(
            (reducers, pending),
            &[],
            rank,
            trace,
            &format!("Degree {degree}"),
        )
    }

    /// Returns each monomial less its normal form, descending. The monomials must be distinct, and
    /// none of them standard.
    pub fn rewrite(&mut self, monomials: &[Id], trace: &mut Trace) -> Result<Vec<Row>> {
        let mut pending = Vec::new();
        for &monomial in monomials {
            if let Some(element) = self.basis.reducer(&self.table, monomial) {
                self.budget.spend(2 * element.places.len())?;
                pending.push(Row {
                    places: self.table.shifted(&element.places, monomial)?,
                    source: element.source,
                });
            }
        }
        self.eliminate(
            (Vec::new(), pending),
            monomials,
            Some(monomials.len()),
            trace,
            "Normal forms",
        )
    }

    fn eliminate(
        &mut self,
        rows: (Vec<Row>, Vec<Row>),
        spared: &[Id],
        rank: Option<usize>,
        trace: &mut Trace,
        stage: &str,
    ) -> Result<Vec<Row>> {
        let (matrix, monomials) = Matrix::new(
            (&mut self.table, &self.basis),
            rows,
            spared,
            trace.bytes,
            &self.budget,
        )?;
        let mut found = trace.eliminate(matrix, rank, &self.budget, stage)?;
        for row in &mut found {
            row.rename(&monomials);
        }
        Ok(found)
    }
}
