//! Monomial orders (CLO 2.2, 2.4).

use crate::{Error, Field, Monomial, Result, matrix::Span, sort::sort_by};
use alloc::{format, vec, vec::Vec};
use core::cmp::Ordering;

/// This is a monomial order. It compares by rows of weights in turn, and then by one of the three
/// classical orders.
#[derive(Clone, Debug)]
pub struct Order {
    /// Each row lists its non-zero weights by variable.
    pub(crate) weights: Vec<Vec<(usize, i32)>>,
    pub(crate) tiebreak: Tiebreak,
    /// These are the rows that depend on no earlier ones, if [`Order::matrix`] has found them. Else
    /// there are none.
    independent: Vec<usize>,
}

impl PartialEq for Order {
    fn eq(&self, other: &Self) -> bool {
        self.weights == other.weights && self.tiebreak == other.tiebreak
    }
}

impl Eq for Order {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tiebreak {
    Lex,
    Grlex,
    Grevlex,
}

fn sparse(row: &[i32]) -> Vec<(usize, i32)> {
    row.iter()
        .copied()
        .enumerate()
        .filter(|(_, weight)| *weight != 0)
        .collect()
}

/// Finds the rows that do not depend on earlier ones over QQ. The work spends the field's budget.
fn independent_positions(rows: &[Vec<i32>], field: &Field) -> Result<Vec<usize>> {
    let rationals = Field::rationals(field.budget().clone());
    let mut span = Span::new(&rationals);
    let mut positions = Vec::new();
    for (position, row) in rows.iter().enumerate() {
        let entries = row.iter().map(|&weight| rationals.integer(weight));
        if span.insert(entries.collect())?.is_none() {
            positions.push(position);
        }
    }
    Ok(positions)
}

impl Order {
    /// Lexicographic order: the first exponent that differs decides, and the greater wins.
    pub const LEX: Self = Self {
        weights: Vec::new(),
        tiebreak: Tiebreak::Lex,
        independent: Vec::new(),
    };
    /// Graded lex order: the total degree decides, and lex breaks ties.
    pub const GRLEX: Self = Self {
        weights: Vec::new(),
        tiebreak: Tiebreak::Grlex,
        independent: Vec::new(),
    };
    /// Graded reverse lex order: the total degree decides, and then the last exponent that differs,
    /// where the smaller wins. Its bases are usually the cheapest.
    pub const GREVLEX: Self = Self {
        weights: Vec::new(),
        tiebreak: Tiebreak::Grevlex,
        independent: Vec::new(),
    };

    /// Returns the order that compares the degree in the given variables, and then as this one
    /// does. It eliminates them.
    pub fn eliminating(&self, variables: &[usize]) -> Self {
        let mut order = self.clone();
        if !variables.is_empty() {
            order.independent.clear();
            let mut row: Vec<_> = variables.iter().map(|&variable| (variable, 1)).collect();
            // A row has one form, so that equal orders compare equal.
            sort_by(&mut row, Ord::cmp);
            row.dedup();
            order.weights.insert(0, row);
        }
        order
    }

    /// Returns the product order that compares by grevlex in the given variables, and then as this
    /// one does.
    pub fn after_block(&self, variables: &[usize]) -> Self {
        let mut order = self.clone();
        for &variable in variables.iter().skip(1) {
            order.weights.insert(0, vec![(variable, -1)]);
        }
        order.eliminating(variables)
    }

    /// Returns the product order that compares by `first` in the given variables, listed ascending,
    /// and then as this one does.
    pub(crate) fn after_order(&self, first: &Self, variables: &[usize]) -> Self {
        if *first == Self::GREVLEX {
            return self.after_block(variables);
        }
        let spread = |row: &Vec<i32>| {
            sparse(row)
                .into_iter()
                .map(|(at, weight)| (variables[at], weight))
                .collect()
        };
        let weights = first
            .rows(variables.len())
            .iter()
            .map(spread)
            .chain(self.weights.clone())
            .collect();
        Self {
            weights,
            tiebreak: self.tiebreak,
            independent: Vec::new(),
        }
    }

    /// Returns the order that compares weighted degrees, and then by lex. No weight may be
    /// negative.
    pub fn weighted(weights: &[i32]) -> Result<Self> {
        if weights.iter().any(|&weight| weight < 0) {
            return Err(Error::math(
                "A negative weight does not give a monomial order: 1 must be the least monomial.",
            ));
        }
        Ok(Self {
            weights: vec![sparse(weights)],
            tiebreak: Tiebreak::Lex,
            independent: Vec::new(),
        })
    }

    /// Returns the order that compares by each row's weights in turn. The field lends only its
    /// budget.
    ///
    /// It is an error if the rows leave ties, or make some variable less than 1.
    pub fn matrix(rows: &[Vec<i32>], field: &Field) -> Result<Self> {
        let columns = rows.first().map_or(0, Vec::len);
        let independent = independent_positions(rows, field)?;
        if independent.len() < columns {
            return Err(Error::math(format!(
                "This matrix leaves some monomials tied: it needs {columns} linearly independent rows."
            )));
        }
        Ok(Self {
            independent,
            ..Self::LEX.after_rows(rows)?
        })
    }

    /// Returns the order that compares by each row's weights in turn, and then as this one does.
    pub(crate) fn after_rows(&self, rows: &[Vec<i32>]) -> Result<Self> {
        for column in 0..rows.first().map_or(0, Vec::len) {
            let first_weight = rows
                .iter()
                .map(|row| row[column])
                .find(|&weight| weight != 0);
            if first_weight.is_some_and(i32::is_negative) {
                return Err(Error::math(format!(
                    "This matrix is not a monomial order: the first non-zero entry of column {} must be positive.",
                    column + 1
                )));
            }
        }
        let weights = rows
            .iter()
            .map(|row| sparse(row))
            .chain(self.weights.clone());
        Ok(Self {
            weights: weights.collect(),
            tiebreak: self.tiebreak,
            independent: Vec::new(),
        })
    }

    /// Tells whether the rows of weights are known to leave no ties.
    pub(crate) fn is_full_matrix(&self, arity: usize) -> bool {
        arity > 0 && self.independent.len() == arity
    }

    /// Compares two monomials under this order.
    pub fn compare(&self, a: &Monomial, b: &Monomial) -> Ordering {
        let (x, y) = (a.exponents(), b.exponents());
        for row in &self.weights {
            // Weights and degrees are below 2^31, so the sum fits.
            let difference: i64 = row
                .iter()
                .map(|&(i, w)| i64::from(w) * (i64::from(x[i]) - i64::from(y[i])))
                .sum();
            if difference != 0 {
                return difference.cmp(&0);
            }
        }
        match self.tiebreak {
            Tiebreak::Lex => x.cmp(y),
            Tiebreak::Grlex => a.degree().cmp(&b.degree()).then_with(|| x.cmp(y)),
            Tiebreak::Grevlex => a
                .degree()
                .cmp(&b.degree())
                .then_with(|| y.iter().rev().cmp(x.iter().rev())),
        }
    }

    /// Returns rows of weights that give this order on so many variables, perhaps more rows than it
    /// needs.
    pub fn rows(&self, arity: usize) -> Vec<Vec<i32>> {
        let unit = |x: usize, weight: i32| vec![(x, weight)];
        let mut rows = self.weights.clone();
        if self.tiebreak != Tiebreak::Lex {
            rows.push(sparse(&vec![1; arity]));
        }
        rows.extend((0..arity).map(|x| {
            if self.tiebreak == Tiebreak::Grevlex {
                unit(arity - 1 - x, -1)
            } else {
                unit(x, 1)
            }
        }));
        let weight = |row: &[(usize, i32)], x: usize| {
            row.iter()
                .find(|(known, _)| *known == x)
                .map_or(0, |(_, w)| *w)
        };
        rows.iter()
            .map(|row| (0..arity).map(|x| weight(row, x)).collect())
            .collect()
    }

    /// Returns as many of those rows as there are variables. A row that depends on earlier ones
    /// never decides.
    pub(crate) fn independent_rows(&self, arity: usize, like: &Field) -> Result<Vec<Vec<i32>>> {
        let rows = self.rows(arity);
        let positions = if self.independent.len() == arity {
            self.independent.clone()
        } else {
            independent_positions(&rows, like)?
        };
        Ok(positions.iter().map(|&at| rows[at].clone()).collect())
    }

    /// Tells whether this is grlex or grevlex.
    pub fn is_graded(&self) -> bool {
        self.weights.is_empty() && self.tiebreak != Tiebreak::Lex
    }

    /// Returns the order induced on some of the variables, which must be listed ascending.
    pub(crate) fn restricted(&self, kept: &[usize]) -> Self {
        let renumber = |&(variable, weight): &(usize, i32)| {
            Some((kept.iter().position(|&k| k == variable)?, weight))
        };
        let rows = self
            .weights
            .iter()
            .map(|row| row.iter().filter_map(renumber).collect::<Vec<_>>());
        Self {
            weights: rows.filter(|row| !row.is_empty()).collect(),
            tiebreak: self.tiebreak,
            independent: Vec::new(),
        }
    }
}
