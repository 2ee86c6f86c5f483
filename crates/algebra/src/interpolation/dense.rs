//! Interpolation modulo a prime, where a bound on the degree is all that is known.

use crate::residues::Prime;
use crate::{Budget, Result};
use alloc::{vec, vec::Vec};

/// This gives the values of several polynomials at a point, unless the point is unlucky.
pub type BlackBox<'a> = dyn FnMut(u32) -> Result<Option<Vec<u32>>> + 'a;

/// Finds polynomials of at most this degree from their values, unless the field has too few lucky
/// points. Their constants are listed first, then their coefficients of x, and so on.
///
/// The values may be the coefficients of polynomials in further variables, so calls can be nested.
pub fn in_one_variable(
    prime: Prime,
    degree: usize,
    budget: &Budget,
    values_at: &mut BlackBox,
) -> Result<Option<Vec<u32>>> {
    let mut nodes = Vec::new();
    let mut rows = Vec::new();
    for x in 0..prime.0 {
        if let Some(values) = values_at(x)? {
            nodes.push(x);
            rows.push(values);
        }
        if nodes.len() > degree {
            return through(prime, &nodes, &rows, budget).map(Some);
        }
    }
    Ok(None)
}

/// Uses Lagrange's formula: with V the product of all x - node, each value is weighed by V / (x -
/// node), divided by V' at its node.
fn through(prime: Prime, nodes: &[u32], rows: &[Vec<u32>], budget: &Budget) -> Result<Vec<u32>> {
    let count = nodes.len();
    let width = rows[0].len();
    let mut vanishing = vec![1];
    for &node in nodes {
        budget.spend(count)?;
        vanishing = prime.product(&vanishing, &[prime.sub(0, node), 1]);
    }
    // All the quotients are found at once by Horner's rule, from their leading coefficients down.
    let mut slopes = vec![0; count];
    for &c in prime.derivative(&vanishing).iter().rev() {
        budget.spend(count)?;
        prime.horner_step(&mut slopes, nodes, c);
    }
    let mut weighted = vec![0; width * count];
    for (at, (row, &slope)) in rows.iter().zip(&slopes).enumerate() {
        let weight = prime.inverse(slope);
        for (column, &value) in row.iter().enumerate() {
            weighted[column * count + at] = prime.mul(value, weight);
        }
    }
    let mut coefficients = vec![0; count * width];
    let mut quotients = vec![0; count];
    for power in (0..count).rev() {
        budget.spend(count * (1 + width))?;
        prime.horner_step(&mut quotients, nodes, vanishing[power + 1]);
        for (column, values) in weighted.chunks(count).enumerate() {
            coefficients[power * width + column] = prime.dot(&quotients, values);
        }
    }
    Ok(coefficients)
}
