//! Counting the monomials under a staircase, slab by slab.

use crate::{Budget, Integer, Result};
use alloc::vec::Vec;

/// Counts the monomials in the first `arity` variables that no corner divides. None means
/// infinitely many.
pub fn count_below(corners: &[&[u32]], arity: usize, budget: &Budget) -> Result<Option<Integer>> {
    let Some(last) = arity.checked_sub(1) else {
        return Ok(Some(u8::from(corners.is_empty()).into()));
    };
    let mut total = Integer::ZERO;
    let mut level = 0;
    loop {
        budget.spend(corners.len())?;
        let reached: Vec<&[u32]> = corners
            .iter()
            .copied()
            .filter(|corner| corner[last] <= level)
            .collect();
        let next = corners
            .iter()
            .map(|corner| corner[last])
            .filter(|&exponent| exponent > level)
            .min();
        match (count_below(&reached, last, budget)?, next) {
            (Some(slab), _) if slab.is_zero() => return Ok(Some(total)),
            (Some(slab), Some(next)) => {
                total += slab * (next - level);
                level = next;
            }
            _ => return Ok(None),
        }
    }
}
