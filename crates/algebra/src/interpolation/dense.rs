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
    let mut table = Vec::new();
    for x in 0..prime.0 {
        if let Some(values) = values_at(x)? {
            nodes.push(x);
            table.extend(values);
        }
        if nodes.len() > degree {
            return through(prime, &nodes, table, budget).map(Some);
        }
    }
    Ok(None)
}

/// Uses Newton's divided differences. `table` has the values at each node in turn.
fn through(prime: Prime, nodes: &[u32], mut table: Vec<u32>, budget: &Budget) -> Result<Vec<u32>> {
    let count = nodes.len();
    let width = table.len() / count;
    let span = (nodes[count - 1] - nodes[0]) as usize;
    let inverses: Vec<u32> = (1..=span as u32).map(|gap| prime.inverse(gap)).collect();
    let mut lower = Vec::new();
    let mut owed = 1;
    let mut scales = vec![1];
    for order in 1..count {
        budget.spend((count - order) * width)?;
        lower.clear();
        lower.extend_from_slice(&table[(order - 1) * width..(count - 1) * width]);
        prime.add_multiple(&mut table[order * width..], prime.0 - 1, &lower);
        // Between nodes that have no gaps, all differences of one order have the same divisor.
        if span < count {
            owed = prime.mul(owed, inverses[order - 1]);
        } else {
            for at in order..count {
                let inverse = inverses[(nodes[at] - nodes[at - order]) as usize - 1];
                prime.scale(&mut table[at * width..][..width], inverse);
            }
        }
        scales.push(owed);
    }
    for (at, &owed) in scales.iter().enumerate() {
        prime.scale(&mut table[at * width..][..width], owed);
    }
    // Horner's rule multiplies out c_0 + (x - x_0) (c_1 + (x - x_1) (c_2 + ...)).
    for at in (0..count - 1).rev() {
        budget.spend((count - at) * width)?;
        lower.clear();
        lower.extend_from_slice(&table[(at + 1) * width..]);
        prime.add_multiple(&mut table[at * width..], prime.sub(0, nodes[at]), &lower);
    }
    Ok(table)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn polynomials_come_back_with_or_without_unlucky_points() {
        let prime = Prime(101);
        let [f, g] = [[5, 0, 100, 7, 3], [0, 1, 2, 0, 0]];
        for unlucky in [&[][..], &[0], &[1, 2, 5]] {
            let mut values = |x: u32| {
                let both = vec![prime.evaluate(&f, x), prime.evaluate(&g, x)];
                Ok((!unlucky.contains(&x)).then_some(both))
            };
            let found = in_one_variable(prime, 4, &Budget::unlimited(), &mut values);
            assert_eq!(found, Ok(Some(vec![5, 0, 0, 1, 100, 2, 7, 0, 3, 0])));
        }
    }
}
