//! Symbolic preprocessing: from the polynomials to be reduced, a matrix with all the multiples that
//! reduce them.

use super::{Basis, Id, NONE, Table, check_memory};
use crate::{Budget, Result, sort::sort_by};
use alloc::{vec, vec::Vec};

/// This is a polynomial or a row. Multiples of one polynomial share its coefficients, which are
/// kept apart.
#[derive(Clone)]
pub struct Row {
    /// These are the monomials of a polynomial, or the columns of a row.
    pub places: Vec<u32>,
    /// This is the number of its list of coefficients.
    pub source: usize,
}

/// This is a sparse matrix whose columns descend by monomial.
pub struct Matrix {
    pub width: usize,
    /// These rows are monic, and each has a leading column of its own.
    pub reducers: Vec<Row>,
    /// These rows are to be reduced.
    pub pending: Vec<Row>,
}

impl Matrix {
    /// Completes rows of monomials to a matrix, and names its columns. The monomials in `spared`
    /// get no reducer.
    pub fn new(
        (table, basis): (&mut Table, &Basis),
        (mut reducers, mut pending): (Vec<Row>, Vec<Row>),
        spared: &[Id],
        mut bytes: usize,
        budget: &Budget,
    ) -> Result<(Self, Vec<Id>)> {
        let mut columns = Columns {
            monomials: Vec::new(),
            numbers: vec![NONE; table.len()],
        };
        columns.number(&mut spared.to_vec());
        for row in &reducers {
            columns.number(&mut [row.places[0]]);
        }
        let mut next = columns.monomials.len();
        for row in reducers.iter_mut().chain(&mut pending) {
            columns.number(&mut row.places);
            bytes += row.bytes();
        }
        while let Some(&monomial) = columns.monomials.get(next) {
            next += 1;
            budget.spend(150 + basis.corners.len() / 4 + 4 * table.arity())?;
            let Some(element) = basis.reducer(table, monomial) else {
                continue;
            };
            let mut row = Row {
                places: table.shifted(&element.places, monomial)?,
                source: element.source,
            };
            columns.numbers.resize(table.len(), NONE);
            columns.number(&mut row.places);
            bytes += row.bytes() + BYTES_FOR_A_COLUMN;
            budget.spend(row.places.len() * (2 + table.arity() / 8))?;
            check_memory(bytes + table.bytes())?;
            reducers.push(row);
        }
        check_memory(bytes + table.bytes() + columns.monomials.len() * BYTES_FOR_A_COLUMN)?;

        let Columns {
            mut monomials,
            numbers,
        } = columns;
        table.sort(&mut monomials);
        let mut sorted = vec![0; monomials.len()];
        for (column, &monomial) in (0..).zip(&monomials) {
            sorted[numbers[monomial as usize] as usize] = column;
        }
        reducers
            .iter_mut()
            .chain(&mut pending)
            .for_each(|row| row.rename(&sorted));
        // Neighbours then need much the same reducers, and the rows found to matter are the
        // cheapest.
        sort_by(&mut pending, |a, b| {
            b.places[0]
                .cmp(&a.places[0])
                .then(a.places.len().cmp(&b.places.len()))
        });
        Ok((
            Self {
                width: monomials.len(),
                reducers,
                pending,
            },
            monomials,
        ))
    }

    /// Keeps the given pending rows, and the reducers that they can come to need.
    pub fn restrict(&mut self, useful: &[usize]) {
        self.pending = useful.iter().map(|&at| self.pending[at].clone()).collect();
        let mut reached = vec![false; self.width];
        self.pending
            .iter()
            .flat_map(|row| &row.places)
            .for_each(|&column| reached[column as usize] = true);
        sort_by(&mut self.reducers, |a, b| a.places[0].cmp(&b.places[0]));
        self.reducers.retain(|row| {
            let needed = reached[row.places[0] as usize];
            if needed {
                for &column in &row.places {
                    reached[column as usize] = true;
                }
            }
            needed
        });
    }

    pub fn rows(&self) -> impl Iterator<Item = &Row> {
        self.reducers.iter().chain(&self.pending)
    }
}

/// A column takes about this much memory for its sums, its pivot and its names.
const BYTES_FOR_A_COLUMN: usize = 100;

impl Row {
    pub fn bytes(&self) -> usize {
        self.places.len() * 4 + 48
    }

    #[inline(never)]
    pub fn rename(&mut self, names: &[u32]) {
        for place in &mut self.places {
            *place = names[*place as usize];
        }
    }
}

/// These are monomials in the order in which they were met.
struct Columns {
    monomials: Vec<Id>,
    /// For each monomial of the table, this is its place in that order.
    numbers: Vec<u32>,
}

impl Columns {
    /// Replaces monomials by their numbers.
    #[inline(never)]
    fn number(&mut self, terms: &mut [Id]) {
        let numbers = &mut self.numbers[..];
        for term in terms {
            let number = &mut numbers[*term as usize];
            if *number == NONE {
                *number = self.monomials.len() as u32;
                self.monomials.push(*term);
            }
            *term = *number;
        }
    }
}
