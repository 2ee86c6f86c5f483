//! The same pivoting in machine words, for ideals whose exponents are small.
//!
//! Polarization writes x^e as e variables of its own, and keeps the numerator. Each monomial is then a set of bits.

use crate::{Budget, Monomial, Result};
use alloc::{vec, vec::Vec};

/// The coefficients of the numerator for minimal generators; None if the bits or a coefficient do not fit.
pub(super) fn numerator(generators: &[Monomial], budget: &Budget) -> Result<Option<Vec<i64>>> {
    let (mut sets, mut first_bit) = (vec![0u128; generators.len()], 0);
    for x in 0..generators.first().map_or(0, |first| first.exponents().len()) {
        let width = generators.iter().map(|monomial| monomial.exponents()[x]).max().unwrap_or(0);
        if width >= u128::BITS - first_bit {
            return Ok(None);
        }
        sets.iter_mut().zip(generators).for_each(|(set, m)| *set |= ((1 << m.exponents()[x]) - 1) << first_bit);
        first_bit += width;
    }
    let mut sum = vec![0; first_bit as usize + 1];
    let finished = add_numerator(&mut sets, &[1], &mut sum, budget).is_some();
    budget.check()?;
    Ok(finished.then_some(sum))
}

/// Adds `factor` times the numerator to `sum`. None on overflow, or when the time is out.
fn add_numerator(sets: &mut [u128], factor: &[i64], sum: &mut [i64], budget: &Budget) -> Option<()> {
    budget.spend(16 * sets.len()).ok()?;
    if let [] | [_] | [_, _] | [_, _, _] = sets {
        return add_by_inclusion_and_exclusion(sets, 0, 1, factor, sum);
    }
    // The group of generators that shared variables tie to the first.
    let (mut support, mut size) = (sets[0], 1);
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
            break;
        }
    }
    if size < sets.len() {
        let (group, others) = sets.split_at_mut(size);
        let mut product = vec![0; factor.len() + support.count_ones() as usize];
        add_numerator(group, factor, &mut product, budget)?;
        return add_numerator(others, &product, sum, budget);
    }
    let pivot = commonest_bit(sets);
    let mut quotient: Vec<u128> = Vec::with_capacity(sets.len());
    let mut without = 0;
    for at in 0..sets.len() {
        if sets[at] & pivot == 0 {
            sets.swap(at, without);
            without += 1;
        } else {
            quotient.push(sets[at] ^ pivot);
        }
    }
    let lowered = quotient.len();
    for &set in &sets[..without] {
        if quotient[..lowered].iter().all(|divisor| divisor & !set != 0) {
            quotient.push(set);
        }
    }
    add_numerator(&mut quotient, factor, &mut sum[1..], budget)?;
    let mut product = vec![0; factor.len() + 1];
    add_by_inclusion_and_exclusion(&[pivot], 0, 1, factor, &mut product)?;
    add_numerator(&mut sets[..without], &product, sum, budget)
}

fn commonest_bit(sets: &[u128]) -> u128 {
    // Each plane holds one binary digit of all the counts.
    let (mut planes, mut height) = ([0u128; usize::BITS as usize], 0);
    for &set in sets {
        let (mut carry, mut at) = (set, 0);
        while carry != 0 {
            (planes[at], carry) = (planes[at] ^ carry, planes[at] & carry);
            at += 1;
        }
        height = height.max(at);
    }
    let best = planes[..height]
        .iter()
        .rev()
        .fold(u128::MAX, |best, plane| if best & plane == 0 { best } else { best & plane });
    best & best.wrapping_neg()
}

/// Adds ± t^deg(lcm) times `factor` for `chosen` with every subset of the sets.
fn add_by_inclusion_and_exclusion(
    sets: &[u128],
    chosen: u128,
    sign: i64,
    factor: &[i64],
    sum: &mut [i64],
) -> Option<()> {
    for (total, &coefficient) in sum[chosen.count_ones() as usize..].iter_mut().zip(factor) {
        *total = if sign > 0 { total.checked_add(coefficient) } else { total.checked_sub(coefficient) }?;
    }
    (0..sets.len())
        .try_for_each(|at| add_by_inclusion_and_exclusion(&sets[..at], chosen | sets[at], -sign, factor, sum))
}
