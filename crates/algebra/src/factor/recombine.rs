//! Finding which lifted factors multiply to true ones, by trying their subsets (Zassenhaus).

use crate::{Result, subsets};
use alloc::vec::Vec;

/// Splits off true factors from `count` lifted ones, trying their subsets smallest first. `attempt`
/// says whether a subset gave a factor. What remains at the end is irreducible.
pub(super) fn recombine(
    count: usize,
    attempt: &mut dyn FnMut(&[usize]) -> Result<bool>,
) -> Result<()> {
    let mut left: Vec<usize> = (0..count).collect();
    let mut size = 1;
    let mut subset = Vec::new();
    'sizes: while 2 * size <= left.len() {
        let mut places: Vec<usize> = (0..size).collect();
        loop {
            subset.clear();
            subset.extend(places.iter().map(|&place| left[place]));
            if attempt(&subset)? {
                left.retain(|i| !subset.contains(i));
                continue 'sizes;
            }
            if !subsets::advance(&mut places, left.len()) {
                break;
            }
        }
        size += 1;
    }
    Ok(())
}
