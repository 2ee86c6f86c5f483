use crate::{Error, Field, Monomial, Result, matrix::Span};
use alloc::{format, vec, vec::Vec};
use core::cmp::Ordering;

/// A monomial order: rows of weights compared in turn, then one of the three classical orders.
#[derive(Clone, Debug)]
pub struct Order {
    /// Each row lists its non-zero weights by variable.
    pub(crate) weights: Vec<Vec<(usize, i32)>>,
    pub(crate) tiebreak: Tiebreak,
    /// These are the rows that depend on no earlier ones, if [`Order::matrix`] has found them. Else there are none.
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
    pub const LEX: Self = Self {
        weights: Vec::new(),
        tiebreak: Tiebreak::Lex,
        independent: Vec::new(),
    };
    pub const GRLEX: Self = Self {
        weights: Vec::new(),
        tiebreak: Tiebreak::Grlex,
        independent: Vec::new(),
    };
    pub const GREVLEX: Self = Self {
        weights: Vec::new(),
        tiebreak: Tiebreak::Grevlex,
        independent: Vec::new(),
    };

    /// Degree in the given variables, then this order: it eliminates them.
    pub fn eliminating(&self, variables: &[usize]) -> Self {
        let mut order = self.clone();
        if !variables.is_empty() {
            order.independent.clear();
            order
                .weights
                .insert(0, variables.iter().map(|&variable| (variable, 1)).collect());
        }
        order
    }

    /// Grevlex in the given variables, then this order: a product order.
    pub fn after_block(&self, variables: &[usize]) -> Self {
        let mut order = self.clone();
        for &variable in variables.iter().skip(1) {
            order.weights.insert(0, vec![(variable, -1)]);
        }
        order.eliminating(variables)
    }

    /// `first` in the given variables, listed ascending, then this order: a product order.
    #[doc(hidden)]
    pub fn after_order(&self, first: &Self, variables: &[usize]) -> Self {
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

    /// Weighted degree, then lex.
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

    /// The order that compares by each row's weights in turn.
    pub fn matrix(rows: &[Vec<i32>], field: &Field) -> Result<Self> {
        let columns = rows.first().map_or(0, Vec::len);
        let independent = independent_positions(rows, field)?;
        if independent.len() < columns {
            return Err(Error::math(format!(
                "This matrix leaves some monomials tied: it needs {columns} linearly independent rows."
            )));
        }
        if let Some(column) =
            (0..columns).find(|&j| rows.iter().map(|row| row[j]).find(|&w| w != 0) < Some(0))
        {
            return Err(Error::math(format!(
                "This matrix is not a monomial order: the first non-zero entry of column {} must be positive.",
                column + 1
            )));
        }
        Ok(Self {
            weights: rows.iter().map(|row| sparse(row)).collect(),
            tiebreak: Tiebreak::Lex,
            independent,
        })
    }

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

    /// Rows of weights that give this order on so many variables, perhaps more than it needs.
    #[doc(hidden)]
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

    /// As many of those rows as there are variables: one that depends on earlier ones never decides.
    #[doc(hidden)]
    pub fn independent_rows(&self, arity: usize, like: &Field) -> Result<Vec<Vec<i32>>> {
        let rows = self.rows(arity);
        let positions = if self.independent.len() == arity {
            self.independent.clone()
        } else {
            independent_positions(&rows, like)?
        };
        Ok(positions.iter().map(|&at| rows[at].clone()).collect())
    }

    /// Whether this is grlex or grevlex.
    pub fn is_graded(&self) -> bool {
        self.weights.is_empty() && self.tiebreak != Tiebreak::Lex
    }

    /// The order induced on some of the variables, which must be listed ascending.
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
