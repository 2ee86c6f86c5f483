//! Going through the subsets of one size.

/// Moves a choice of ascending numbers below `count` on to the next. It returns false after the
/// last.
pub(crate) fn advance(chosen: &mut [usize], count: usize) -> bool {
    let size = chosen.len();
    let Some(place) = (0..size).rev().find(|&i| chosen[i] + size - i < count) else {
        return false;
    };
    let first = chosen[place] + 1;
    for (slot, value) in chosen[place..].iter_mut().zip(first..) {
        *slot = value;
    }
    true
}

/// Counts the subsets of a size, nearly enough to compare with a limit.
pub(crate) fn count(all: usize, size: usize) -> f64 {
    let fewer = size.min(all - size);
    (0..fewer).fold(1.0, |count, i| count * (all - i) as f64 / (i + 1) as f64)
}
