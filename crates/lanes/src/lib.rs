//! The inner loop of linear algebra modulo primes below 2^31: adding a multiple of a row to eight
//! rows at once. The lanes may be eight rows modulo one prime, or one row modulo eight primes.
//!
//! This is a crate of its own so that it alone is compiled for speed and not for size.
#![no_std]
#![deny(missing_docs)]

mod portable;
mod rows;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod simd;

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
pub use Portable as Fastest;
pub use portable::Portable;
pub use rows::{add_bits, add_multiple, add_shifted_bits, cross, dot, dot_modulo, scale, wide_dot};
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
pub use simd::Simd as Fastest;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

/// Every operation works on this many numbers at once.
pub const LANES: usize = 8;

/// This is one number for each lane, at most that lane's prime.
pub type Residues = [u32; LANES];

/// This is a running sum for each lane, kept below 2^32 times that lane's prime. A product of
/// residues is less than that bound too, so one conditional subtraction from the upper half
/// restores it, and no division is needed.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C, align(16))]
pub struct Sums(pub [u64; LANES]);

impl Sums {
    /// Reduces each sum modulo its lane's prime.
    pub fn residues(&self, primes: &Residues) -> Residues {
        core::array::from_fn(|lane| (self.0[lane] % u64::from(primes[lane])) as u32)
    }
}

/// Clears sums from `start` up to the first that is not zero modulo the primes, and gives its place
/// and residues.
#[inline(never)]
pub fn take_next(sums: &mut [Sums], start: usize, primes: &Residues) -> Option<(usize, Residues)> {
    for (place, sums) in sums.iter_mut().enumerate().skip(start) {
        if sums.0.iter().fold(0, |any, sum| any | sum) != 0 {
            let residues = core::mem::take(sums).residues(primes);
            if residues.iter().fold(0, |any, residue| any | residue) != 0 {
                return Some((place, residues));
            }
        }
    }
    None
}

/// Multiplies residues, lane by lane.
pub fn multiply(a: &Residues, b: &Residues, primes: &Residues) -> Residues {
    core::array::from_fn(|lane| {
        (u64::from(a[lane]) * u64::from(b[lane]) % u64::from(primes[lane])) as u32
    })
}

/// This is a factor for each lane, ready to multiply by.
pub trait Multiplier {
    /// Prepares the factors for these primes.
    fn new(factors: &Residues, primes: &Residues) -> Self;
    /// Adds to each lane its factor times its own value.
    fn add(&self, sums: &mut Sums, values: &Residues);
    /// Adds to each lane its factor times the one value.
    fn add_shared(&self, sums: &mut Sums, value: u32);
}

/// Adds a multiple of a sparse row, which has for each column either one value or one for each
/// lane.
#[inline(never)]
pub fn add_sparse_by<M: Multiplier>(
    sums: &mut [Sums],
    columns: &[u32],
    values: &[u32],
    by: &Residues,
    primes: &Residues,
) {
    let multiplier = M::new(by, primes);
    if values.len() == columns.len() {
        for (&column, &value) in columns.iter().zip(values) {
            multiplier.add_shared(&mut sums[column as usize], value);
        }
    } else {
        for (&column, values) in columns.iter().zip(values.as_chunks().0) {
            multiplier.add(&mut sums[column as usize], values);
        }
    }
}

/// Adds a multiple of a dense row, which has a value for each lane and may end early.
#[inline(never)]
pub fn add_dense_by<M: Multiplier>(
    sums: &mut [Sums],
    values: &[u32],
    by: &Residues,
    primes: &Residues,
) {
    let multiplier = M::new(by, primes);
    for (sums, values) in sums.iter_mut().zip(values.as_chunks().0) {
        multiplier.add(sums, values);
    }
}

/// Calls [`add_sparse_by`] with the fastest multiplier.
#[inline(never)]
pub fn add_sparse(
    sums: &mut [Sums],
    columns: &[u32],
    values: &[u32],
    by: &Residues,
    primes: &Residues,
) {
    add_sparse_by::<Fastest>(sums, columns, values, by, primes);
}

/// Calls [`add_dense_by`] with the fastest multiplier.
#[inline(never)]
pub fn add_dense(sums: &mut [Sums], values: &[u32], by: &Residues, primes: &Residues) {
    add_dense_by::<Fastest>(sums, values, by, primes);
}
