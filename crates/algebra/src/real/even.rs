//! The real roots of an even polynomial, as the square roots of those of one of half the degree.

use super::{Dyadic, RealAlgebraic};
use crate::{Budget, Integer, Result, integer_poly::IntegerPoly};
use alloc::{rc::Rc, vec::Vec};
use dashu_int::ops::{SquareRoot, UnsignedAbs};

/// The square roots are first found to this many binary places.
const FIRST_PLACES: isize = 8;

/// Returns the real roots of f, ascending. `squares` are their distinct squares, which ascend and
/// are positive.
pub(super) fn square_roots(
    f: &IntegerPoly,
    squares: &[RealAlgebraic],
    budget: &Budget,
) -> Result<Vec<RealAlgebraic>> {
    let mut places = FIRST_PLACES;
    let intervals = loop {
        if let Some(intervals) = apart(squares, places, budget)? {
            break intervals;
        }
        places *= 2;
    };
    let shared = Rc::new(f.clone());
    let negative = intervals.iter().rev().map(|(low, high)| (-high, -low));
    let all = negative.chain(intervals.iter().cloned());
    let root = |(low, high)| RealAlgebraic::isolated(shared.clone(), low, high);
    Ok(all.map(root).collect())
}

/// Puts each positive square root strictly inside an interval. If these keep apart from each other
/// and from zero, each holds only its own root.
fn apart(
    squares: &[RealAlgebraic],
    places: isize,
    budget: &Budget,
) -> Result<Option<Vec<(Dyadic, Dyadic)>>> {
    let floor_of_root = |square: Dyadic| {
        let scaled = square.floor_at(-2 * places).unsigned_abs();
        Integer::from(scaled.sqrt())
    };
    let mut intervals = Vec::new();
    let mut previous = Dyadic::default();
    for square in squares {
        let (low, high) = square.refine(2 * places, budget)?;
        let low = Dyadic::new(floor_of_root(low) - 1, -places);
        if low <= previous {
            return Ok(None);
        }
        previous = Dyadic::new(floor_of_root(high) + 1, -places);
        intervals.push((low, previous.clone()));
    }
    Ok(Some(intervals))
}

#[cfg(test)]
mod tests {
    use crate::real::{Dyadic, isolate, isolate_between};
    use crate::{Budget, Result, integer_poly::IntegerPoly, random::Random};

    #[test]
    fn the_roots_are_those_that_plain_halving_finds() -> Result<()> {
        let budget = &Budget::unlimited();
        let mut random = Random::new(3);
        let far = Dyadic::power_of_two(64);
        for _ in 0..100 {
            // Some of the squares are tiny, some are whole, and some lie close together.
            let mut half = IntegerPoly::one();
            for _ in 0..10 {
                let scale = 1 << (20 * random.below(3));
                let square = scale * random.within(2) + random.within(4);
                half = &half * &IntegerPoly::from_small(&[-square, scale]);
            }
            let f = half.at_square().squarefree_part(budget)?;
            let found = isolate(&f, budget)?;
            let plain = isolate_between(&f, &-&far, &far, budget)?;
            assert_eq!(found.len(), plain.len());
            for (root, other) in found.iter().zip(&plain) {
                assert!(root.compare(other, budget)?.is_eq());
            }
        }
        Ok(())
    }
}
