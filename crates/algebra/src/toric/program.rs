//! Integer programs, solved by division by a toric ideal, as Conti and Traverso proposed.

use super::{check_shape, lattice::Echelon, lifting::Lifting, moves::Moves};
use crate::{Budget, Error, Integer, Order, Result};
use alloc::{format, vec, vec::Vec};

/// At most this many steps towards the optimum are kept.
const STEPS_KEPT: usize = 200;

/// This is the solution of an integer program, with the way to it.
#[derive(Clone, Debug)]
pub struct Optimum {
    /// This is the cheapest point. Among several, it is the least under grevlex.
    pub point: Vec<i64>,
    /// This is its cost.
    pub cost: Integer,
    /// This is the reduced basis of the toric ideal, in the order that compares costs first. The
    /// vector u stands for x^(u⁺) - x^(u⁻), and subtracting it never raises the cost.
    pub moves: Vec<Vec<i64>>,
    /// The reduction begins at this feasible point.
    pub start: Vec<i64>,
    /// Each step subtracts a move so many times. Only the first 200 steps are kept.
    pub steps: Vec<(Vec<i64>, i64)>,
}

/// Minimizes c·x over the natural numbers x with Ax = b. It returns `None` if there is no such x.
/// No cost may be negative.
///
/// ```
/// use staircase_algebra::{Budget, integer_program};
///
/// let coins = [vec![1, 5, 10, 25]];
/// let optimum = integer_program(&coins, &[117], &[1, 1, 1, 1], &Budget::unlimited())?;
/// assert_eq!(optimum.map(|optimum| optimum.point), Some(vec![2, 1, 1, 4]));
/// # Ok::<(), staircase_algebra::Error>(())
/// ```
pub fn integer_program(
    matrix: &[Vec<i64>],
    right_side: &[i64],
    costs: &[i32],
    budget: &Budget,
) -> Result<Option<Optimum>> {
    let arity = costs.len();
    check_shape(matrix, arity)?;
    if right_side.len() != matrix.len() {
        return Err(Error::math(format!(
            "The right side needs {} entries, one for each row of the matrix.",
            matrix.len()
        )));
    }
    if costs.iter().any(|&cost| cost < 0) {
        return Err(Error::math("A negative cost gives no monomial order."));
    }
    let echelon = Echelon::new(matrix, arity, budget)?;
    let Some(whole_point) = echelon.solution(right_side)? else {
        return Ok(None);
    };
    let lifting = Lifting::run(echelon.kernel()?, arity, Some(whole_point), budget)?;
    let Some(found) = lifting.point.clone() else {
        return Ok(None);
    };
    let start = slack_point(matrix, right_side, arity).unwrap_or(found);
    let order = Order::GREVLEX.after_rows(&[costs.to_vec()])?.rows(arity);
    let moves = lifting.groebner_basis(&order)?.reduced()?;
    let divisors = Moves::of_basis(&moves, budget);
    let mut point = start.clone();
    let mut steps = Vec::new();
    while let Some((step, times)) = divisors.step(&mut point)? {
        if steps.len() < STEPS_KEPT {
            steps.push((step.to_vec(), times));
        }
    }
    let terms = point.iter().zip(costs);
    Ok(Some(Optimum {
        cost: terms.map(|(&x, &cost)| Integer::from(x) * cost).sum(),
        point,
        moves,
        start,
        steps,
    }))
}

/// Returns the obvious feasible point, where each equation has an unknown of its own to take up b.
fn slack_point(matrix: &[Vec<i64>], right_side: &[i64], arity: usize) -> Option<Vec<i64>> {
    let mut point = vec![0; arity];
    for (own, &b) in right_side.iter().enumerate() {
        let is_slack =
            |&x: &usize| (0..matrix.len()).all(|at| matrix[at][x] == i64::from(at == own));
        let slack = (0..arity).rfind(is_slack).filter(|_| b >= 0)?;
        point[slack] = b;
    }
    Some(point)
}
