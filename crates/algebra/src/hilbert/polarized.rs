//! Bigatti's pivoting in machine words, for ideals whose exponents are small.
//!
//! Polarization writes x^e as a product of e variables of its own, and leaves the numerator of the
//! Hilbert series as it is. A monomial is then a set of bits. Each variable has a field of bits as
//! wide as its greatest exponent, and x^e fills the lowest e of them. With fields of three bits for
//! x and two for y, and the lowest bit on the right:
//!
//! ```text
//!            y  x
//!   x^2 y    01 011      the lcm is the union, and the degree is the number of bits
//!   x^3      00 111      a divides b just when a is a subset of b
//!   y^2      11 000
//! ```
//!
//! Taking a quotient clears the low bits of a field in every generator at once. What is left of a
//! power is still a run of bits, so nothing has to be shifted.

use super::generator::{Generator, tiebreak};
use crate::{Budget, Result};
use alloc::{vec, vec::Vec};

/// This is a polarized monomial.
type Set = u128;
const BITS: usize = Set::BITS as usize;

/// Up to this many generators, summing over their subsets is quicker than pivoting.
const FEW: usize = 6;
/// Coefficients stay below this after each product. That leaves more room than additions of 1 could
/// fill in a lifetime.
const LARGEST: i64 = 1 << 61;
/// A tiebreak is divided by this, so that it changes a pivot's score by less than 0.3%.
const TIEBREAK_DAMPING: f32 = 1e5;

/// Returns the coefficients of the numerator for minimal generators, or `None` if the bits or a
/// coefficient do not fit.
pub(super) fn numerator(
    generators: &[Generator],
    variables: usize,
    budget: &Budget,
) -> Result<Option<Vec<i64>>> {
    let Some(layout) = Layout::new(generators, variables) else {
        return Ok(None);
    };
    let mut sets: Vec<Set> = generators.iter().map(|g| layout.polarize(g)).collect();
    let mut search = Search {
        borders: layout.borders(),
        weights: [0.0; BITS],
        budget,
    };
    let numerator = search.numerator(&mut sets, lowest_bits(layout.length));
    // The search also gives up when the time is out, and that must be an error.
    budget.check()?;
    Ok(numerator)
}

/// Returns the set of the bits below `count`.
#[inline(always)]
fn lowest_bits(count: u32) -> Set {
    (1 << count) - 1
}

#[inline(always)]
fn divides(divisor: Set, multiple: Set) -> bool {
    divisor & !multiple == 0
}

/// These are the places of the variables' fields.
struct Layout {
    /// Each variable's field starts at this bit.
    starts: Vec<u32>,
    /// The fields take so many bits in all.
    length: u32,
}

impl Layout {
    /// Lays the fields side by side, if they fit with one bit to spare for the last border.
    fn new(generators: &[Generator], variables: usize) -> Option<Self> {
        let mut widths = vec![0; variables];
        for generator in generators {
            for &(x, exponent) in generator.powers.iter() {
                widths[x] = exponent.max(widths[x]);
            }
        }
        let mut starts = Vec::new();
        let mut length = 0;
        for width in widths {
            if width >= Set::BITS - length {
                return None;
            }
            starts.push(length);
            length += width;
        }
        Some(Self { starts, length })
    }

    fn polarize(&self, generator: &Generator) -> Set {
        let mut set = 0;
        for &(x, exponent) in generator.powers.iter() {
            set |= lowest_bits(exponent) << self.starts[x];
        }
        set
    }

    /// Returns the lowest bit of each field, and the bit after the last field.
    fn borders(&self) -> Set {
        self.starts
            .iter()
            .fold(1 << self.length, |borders, start| borders | 1 << start)
    }
}

/// This is a power of one variable, by which the ideal is split.
#[derive(Clone, Copy)]
struct Pivot {
    /// These are all its bits.
    set: Set,
    /// This is the highest of them. A generator is a multiple of the pivot just when it has this
    /// bit.
    top: Set,
}

/// This is what the whole recursion shares. Its methods return `None` on overflow, or when the time
/// is out.
struct Search<'a> {
    /// See [`Layout::borders`].
    borders: Set,
    /// This is scratch space for [`Search::choose_pivot`], which leaves it zero.
    weights: [f32; BITS],
    budget: &'a Budget,
}

impl Search<'_> {
    /// Returns the numerator for generators that lie within `support`.
    fn numerator(&mut self, sets: &mut [Set], support: Set) -> Option<Vec<i64>> {
        // No degree passes that of the lcm of all the generators.
        let mut sum = vec![0; support.count_ones() as usize + 1];
        self.add_numerator(sets, &mut sum)?;
        Some(sum)
    }

    /// Adds the numerator to `sum`, and uses `sets` up. Passing `&mut sum[k..]` multiplies it by
    /// t^k.
    fn add_numerator(&mut self, sets: &mut [Set], sum: &mut [i64]) -> Option<()> {
        if sets.len() <= FEW {
            add_over_subsets(sets, sum);
            return Some(());
        }
        self.budget.spend(100 + 16 * sets.len()).ok()?;

        // The numerators of groups with no bit in common multiply.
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

        // N(I) = t^deg(p) N(I : p) + N(I + p).
        let pivot = self.choose_pivot(sets, support);
        let degree = pivot.set.count_ones() as usize;
        self.add_numerator(&mut quotient(sets, pivot), &mut sum[degree..])?;
        self.add_numerator(with_pivot(sets, pivot), sum)
    }

    /// Picks the pivot that makes both I + p and I : p much smaller than I.
    ///
    /// In I + x^e, the generators with at least that power of x disappear. In I : x^e, those with
    /// at most that power lose x. The score of x^e is the product of the weights of these two
    /// kinds.
    fn choose_pivot(&mut self, sets: &[Set], support: Set) -> Pivot {
        self.weigh_powers(sets);
        let mut best_score = 0.0;
        let mut best_first = 0;
        let mut best_top = 0;
        let mut unvisited = support;
        while unvisited != 0 {
            // What is left of one variable's field runs from `first` up to the next border.
            let first = unvisited.trailing_zeros() as usize;
            let end = first + 1 + (self.borders >> (first + 1)).trailing_zeros() as usize;
            let weights = &mut self.weights[first..end];
            let total: f32 = weights.iter().sum();
            let mut below = 0.0;
            for (top, weight) in (first..).zip(weights) {
                let at_least = total - below;
                let at_most = below + *weight;
                let score =
                    at_least * at_most * (1.0 + f32::from(tiebreak(top)) / TIEBREAK_DAMPING);
                if *weight > 0.0 && score > best_score {
                    best_score = score;
                    best_first = first;
                    best_top = top;
                }
                below += core::mem::take(weight);
            }
            unvisited &= Set::MAX << end;
        }
        Pivot {
            set: (2 << best_top) - (1 << best_first),
            top: 1 << best_top,
        }
    }

    /// Adds each generator's weight at the top bit of each of its powers. Short generators weigh
    /// more.
    #[inline(always)]
    fn weigh_powers(&mut self, sets: &[Set]) {
        for &set in sets {
            // A bit is a top unless the next bit is set and belongs to the same field.
            let mut tops = set & !((set & !self.borders) >> 1);
            // A power of a single variable is no pivot: adding it would leave the ideal as it is.
            let weight = if tops.count_ones() > 1 {
                1.0 / set.count_ones() as f32
            } else {
                0.0
            };
            while tops != 0 {
                // The remainder spares a bounds check.
                self.weights[tops.trailing_zeros() as usize % BITS] += weight;
                tops &= tops - 1;
            }
        }
    }
}

/// Moves to the front the sets that a chain of shared bits ties to the first, and returns their
/// number and their union.
fn gather_group(sets: &mut [Set]) -> (usize, Set) {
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

/// Turns the minimal generators of I into those of I + pivot, in place.
#[inline(always)]
fn with_pivot(sets: &mut [Set], pivot: Pivot) -> &mut [Set] {
    // This is `retain` without a branch, which could not be predicted.
    let mut kept = 0;
    for at in 0..sets.len() {
        sets[kept] = sets[at];
        kept += usize::from(sets[at] & pivot.top == 0);
    }
    // The pivot had at least one multiple, so there is room for it.
    sets[kept] = pivot.set;
    &mut sets[..=kept]
}

/// Returns the minimal generators of I : pivot.
fn quotient(sets: &[Set], pivot: Pivot) -> Vec<Set> {
    let mut minimal: Vec<Set> = Vec::with_capacity(sets.len());
    // The multiples of the pivot all lose the same bits, so none comes to divide another.
    let multiples = sets.iter().filter(|&&set| set & pivot.top != 0);
    minimal.extend(multiples.map(|set| set & !pivot.set));

    // Those with a lower power lose the variable altogether, and may divide or be divided.
    for &set in sets {
        if set & pivot.top != 0 || set & pivot.set == 0 {
            continue;
        }
        let freed = set & !pivot.set;
        if !minimal.iter().any(|&other| divides(other, freed)) {
            minimal.retain(|&other| !divides(freed, other));
            minimal.push(freed);
        }
    }

    // Those without the variable do not change, so only a changed one can divide them.
    let changed = minimal.len();
    for &set in sets {
        if set & pivot.set == 0 && !minimal[..changed].iter().any(|&other| divides(other, set)) {
            minimal.push(set);
        }
    }
    minimal
}

/// Adds the product of two polynomials to `sum`, unless a coefficient might overflow.
fn add_product(sparse: &[i64], other: &[i64], sum: &mut [i64]) -> Option<()> {
    let largest = |all: &[i64]| all.iter().fold(0, |largest: i64, c| largest.max(c.abs()));
    // A coefficient of the product is a sum of at most `BITS` products.
    if largest(sparse).checked_mul(largest(other))? >= LARGEST / BITS as i64 {
        return None;
    }
    for (shift, &factor) in sparse.iter().enumerate() {
        if factor != 0 {
            for (total, c) in sum[shift..].iter_mut().zip(other) {
                *total += factor * c;
            }
        }
    }
    (largest(sum) < LARGEST).then_some(())
}

/// Adds the numerator by inclusion and exclusion: (-1)^|S| t^deg(lcm S) for every subset S.
fn add_over_subsets(sets: &[Set], sum: &mut [i64]) {
    // The bits of an index say which generators are in the subset.
    let mut lcms: [Set; 1 << FEW] = [0; 1 << FEW];
    sum[0] += 1;
    for (at, set) in sets.iter().enumerate() {
        let (without_set, with_set) = lcms.split_at_mut(1 << at);
        for (subset, (lcm, larger)) in without_set.iter().zip(with_set).enumerate() {
            *larger = lcm | set;
            // One more generator makes an odd subset even.
            let sign = if subset.count_ones() % 2 == 1 { 1 } else { -1 };
            sum[larger.count_ones() as usize] += sign;
        }
    }
}
