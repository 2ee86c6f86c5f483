//! Monomial orders as they are written, and how orders on blocks of variables make one matrix.

/// This is a monomial order as a ring line or a call states it.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum OrderSyntax {
    /// This is the lexicographic order.
    Lex,
    /// This compares total degrees, and then uses lex.
    Grlex,
    /// This compares total degrees, and then uses reverse lex.
    #[default]
    Grevlex,
    /// This compares the degree in so many of the first variables, and then uses grevlex.
    Elim(i32),
    /// This compares weighted degrees, and then uses lex.
    Weights(Vec<i32>),
    /// This compares by the weights of each row in turn.
    Matrix(Vec<Vec<i32>>),
}

/// A block is one part of an order that has several.
#[derive(Clone, Debug)]
pub(crate) enum Block {
    /// An order compares the next variables: so many, or else all that are left.
    Order(OrderSyntax, Option<usize>),
    /// Weights compare the next variables, and leave them for the following block.
    Weights(Vec<i32>),
}

/// Gives the row that has `weight` in one column and zeros elsewhere.
fn unit_row(size: usize, column: usize, weight: i32) -> Vec<i32> {
    let mut row = vec![0; size];
    row[column] = weight;
    row
}

impl OrderSyntax {
    /// This compares weighted degrees, and then uses reverse lex.
    pub(crate) fn weighted_revlex(weights: Vec<i32>) -> Self {
        let size = weights.len();
        let ties = (1..size).rev().map(|column| unit_row(size, column, -1));
        Self::Matrix([weights].into_iter().chain(ties).collect())
    }

    /// This is lex with the last variable greatest.
    pub(crate) fn inverse_lex(size: usize) -> Self {
        Self::Matrix(
            (0..size)
                .rev()
                .map(|column| unit_row(size, column, 1))
                .collect(),
        )
    }

    /// Writes the order on so many variables as rows of weights.
    fn rows(&self, size: usize) -> Vec<Vec<i32>> {
        let before = |first: Vec<i32>, rest: Self| [vec![first], rest.rows(size)].concat();
        match self {
            Self::Lex => (0..size).map(|column| unit_row(size, column, 1)).collect(),
            Self::Grlex => before(vec![1; size], Self::Lex),
            Self::Grevlex => Self::weighted_revlex(vec![1; size]).rows(size),
            Self::Elim(count) => {
                let first = (0..size).map(|column| i32::from((column as i32) < *count));
                before(first.collect(), Self::Grevlex)
            }
            Self::Weights(weights) => before(weights.clone(), Self::Lex),
            Self::Matrix(rows) => rows.clone(),
        }
    }

    /// Joins blocks into one order on so many variables. It fails if their sizes do not add up.
    pub(crate) fn from_blocks(blocks: &[Block], arity: usize) -> Option<Self> {
        if let [Block::Order(order, size)] = blocks
            && size.is_none_or(|size| size == arity)
        {
            return Some(order.clone());
        }
        let mut rows = Vec::new();
        let mut start = 0;
        for block in blocks {
            let left = arity - start;
            let (own_rows, size) = match block {
                Block::Order(_, Some(size)) if *size > left => return None,
                Block::Order(order, size) => {
                    let size = size.unwrap_or(left);
                    (order.rows(size), size)
                }
                Block::Weights(weights) => (vec![weights.clone()], 0),
            };
            for own in own_rows {
                let mut row = vec![0; arity];
                row.get_mut(start..start + own.len())?.copy_from_slice(&own);
                rows.push(row);
            }
            start += size;
        }
        (start == arity).then_some(Self::Matrix(rows))
    }
}
