//! The same pivoting in machine words, for ideals whose exponents are small.
//!
//! Polarization writes x^e as e variables of its own, and keeps the numerator. Each monomial is
//! then a set of bits, in which a power of a variable is a run.

use super::numerator::{Generator, tiebreak};
use crate::{Budget, Result};
use alloc::{vec, vec::Vec};

/// Up to this many generators, summing over their subsets is quicker than pivoting.
const FEW: usize = 6;
/// Coefficients of products stay below this, so that no number of additions of 1 can overflow.
const LARGEST: i64 = 1 << 61;

/// The coefficients of the numerator for minimal generators; None if the bits or a coefficient do
/// not fit.
pub(super) fn numerator(
    generators: &[Generator],
    variables: usize,
    budget: &Budget,
) -> Result<Option<Vec<i64>>> {
    let mut widths = vec![0; variables];
    for &(x, exponent) in generators.iter().flat_map(|generator| &*generator.powers) {
        widths[x] = exponent.max(widths[x]);
    }
    let mut places = Vec::new();
    let mut first_bit = 0;
    let mut starts = 0;
    for width in widths {
        if width >= u128::BITS - first_bit {
            return Ok(None);
        }
        places.push(first_bit);
        starts |= 1 << first_bit;
        first_bit += width;
    }
    let set = |g: &Generator| {
        g.powers.iter().fold(0u128, |set, &(x, exponent)| {
            set | ((1 << exponent) - 1) << places[x]
        })
    };
    let mut sets: Vec<u128> = generators.iter().map(set).collect();
    let mut search = Search {
        starts: starts | 1 << first_bit,
        weights: [0.0; 128],
        budget,
    };
    let numerator = search.numerator(&mut sets, (1 << first_bit) - 1);
    budget.check()?;
    Ok(numerator)
}

struct Search<'a> {
    /// The lowest bit of each variable, and the one after the last.
    starts: u128,
    /// For `pivot`, which leaves them zero.
    weights: [f32; 128],
    budget: &'a Budget,
}

impl Search<'_> {
    /// Of sets within `support`. None on overflow, or when the time is out.
    fn numerator(&mut self, sets: &mut [u128], support: u128) -> Option<Vec<i64>> {
        let mut sum = vec![0; support.count_ones() as usize + 1];
        self.add_numerator(sets, &mut sum).map(|()| sum)
    }

    fn add_numerator(&mut self, sets: &mut [u128], sum: &mut [i64]) -> Option<()> {
        if sets.len() <= FEW {
            add_over_subsets(sets, sum);
            return Some(());
        }
        self.budget.spend(100 + 16 * sets.len()).ok()?;
        let (size, support) = gather_group(sets);
        if size < sets.len() {
            let (group, others) = sets.split_at_mut(size);
            let others_support = others.iter().fold(0, |all, set| all | set);
            let first = self.numerator(group, support)?;
            let second = self.numerator(others, others_support)?;
            return if size < others.len() {
                add_product(&first, &second, sum)
            } else {
                add_product(&second, &first, sum)
            };
        }
        let (pivot, top) = self.pivot(sets, support);
        self.add_numerator(
            &mut quotient(sets, pivot, top),
            &mut sum[pivot.count_ones() as usize..],
        )?;
        // The pivot takes the place of its multiples, of which there is at least one.
        let mut kept = 0;
        for at in 0..sets.len() {
            sets[kept] = sets[at];
            kept += usize::from(sets[at] & top == 0);
        }
        sets[kept] = pivot;
        self.add_numerator(&mut sets[..=kept], sum)
    }

    /// The power of a variable that both divides many generators and frees many of that variable,
    /// with its highest bit. Short generators count for more.
    fn pivot(&mut self, sets: &[u128], support: u128) -> (u128, u128) {
        for &set in sets {
            let mut tops = set & !((set & !self.starts) >> 1);
            let weight = if tops.count_ones() > 1 {
                1.0 / set.count_ones() as f32
            } else {
                0.0
            };
            while tops != 0 {
                self.weights[tops.trailing_zeros() as usize % 128] += weight;
                tops &= tops - 1;
            }
        }
        let mut best = (0.0, 0, 0);
        let mut rest = support;
        while rest != 0 {
            let first = rest.trailing_zeros() as usize;
            let end = first + 1 + (self.starts >> (first + 1)).trailing_zeros() as usize;
            let weights = &mut self.weights[first..end];
            let total = weights.iter().sum::<f32>();
            let mut below = 0.0;
            for (at, weight) in (first..).zip(weights) {
                let score =
                    (total - below) * (below + *weight) * (1.0 + f32::from(tiebreak(at)) / 1e5);
                if *weight > 0.0 && score > best.0 {
                    best = (score, first, at);
                }
                below += core::mem::take(weight);
            }
            rest &= u128::MAX << end;
        }
        ((2 << best.2) - (1 << best.1), 1 << best.2)
    }
}

/// Moves to the front the sets that shared bits tie to the first, and gives their number and their
/// union.
fn gather_group(sets: &mut [u128]) -> (usize, u128) {
    let mut support = sets[0];
    let mut size = 1;
    loop {
        let before = size;
        for at in before..sets.len() {
            if sets[at] & support != 0 {
                support |= sets[at];
                sets.swap(at, size);
                size += 1;
            }
        }
        if size == before || size == sets.len() {
            return (size, support);
        }
    }
}

/// The minimal generators of I : pivot. Only one that loses the pivot's variable can come to divide
/// another.
fn quotient(sets: &[u128], pivot: u128, top: u128) -> Vec<u128> {
    let mut minimal: Vec<u128> = Vec::with_capacity(sets.len());
    minimal.extend(
        sets.iter()
            .filter(|&&set| set & top != 0)
            .map(|set| set & !pivot),
    );
    for &set in sets
        .iter()
        .filter(|&&set| set & top == 0 && set & pivot != 0)
    {
        let freed = set & !pivot;
        if minimal.iter().all(|divisor| divisor & !freed != 0) {
            minimal.retain(|multiple| freed & !multiple != 0);
            minimal.push(freed);
        }
    }
    let lowered = minimal.len();
    for &set in sets.iter().filter(|&&set| set & pivot == 0) {
        if minimal[..lowered].iter().all(|divisor| divisor & !set != 0) {
            minimal.push(set);
        }
    }
    minimal
}

fn add_product(sparse: &[i64], other: &[i64], sum: &mut [i64]) -> Option<()> {
    let largest = |all: &[i64]| all.iter().fold(0, |largest: i64, c| largest.max(c.abs()));
    largest(sparse)
        .checked_mul(largest(other))
        .filter(|&product| product < LARGEST / 128)?;
    for (shift, &factor) in sparse
        .iter()
        .enumerate()
        .filter(|(_, factor)| **factor != 0)
    {
        for (total, c) in sum[shift..].iter_mut().zip(other) {
            *total += factor * c;
        }
    }
    (largest(sum) < LARGEST).then_some(())
}

/// Adds ± t^deg(lcm) for every subset.
fn add_over_subsets(sets: &[u128], sum: &mut [i64]) {
    let mut lcms = [0u128; 1 << FEW];
    sum[0] += 1;
    for (at, set) in sets.iter().enumerate() {
        let (known, new) = lcms.split_at_mut(1 << at);
        for (subset, (lcm, with_set)) in known.iter().zip(new).enumerate() {
            *with_set = lcm | set;
            sum[with_set.count_ones() as usize] += (subset.count_ones() as i64 & 1) * 2 - 1;
        }
    }
}
