#![expect(unsafe_code, reason = "views of integers as vectors")]

use crate::{Multiplier, Residues, Sums};
use core::arch::wasm32::{
    i32x4_sub, i64x2_add, u32x4, u32x4_min, u32x4_splat, u64x2_extmul_high_u32x4,
    u64x2_extmul_low_u32x4, v128,
};

/// This is the multiplier for WebAssembly's simd128.
pub struct Simd {
    factors: [v128; 2],
    /// Each prime in the upper half of its lane.
    bounds: [v128; 4],
}

#[inline(always)]
fn vectors(residues: &Residues) -> [v128; 2] {
    // SAFETY: both types are 32 bytes, any of which are valid, and a copy needs no alignment.
    unsafe { core::mem::transmute(*residues) }
}

impl Simd {
    #[inline(always)]
    fn add_vectors(&self, sums: &mut Sums, values: [v128; 2]) {
        // SAFETY: `Sums` is 64 bytes aligned to 16, as four vectors are, and any bytes are valid
        // for both.
        let sums = unsafe { &mut *core::ptr::from_mut(sums).cast::<[v128; 4]>() };
        let mut add = |at: usize, product: v128| {
            let total = i64x2_add(sums[at], product);
            // An upper half below the prime wraps round to something greater, and so stays.
            sums[at] = u32x4_min(total, i32x4_sub(total, self.bounds[at]));
        };
        add(0, u64x2_extmul_low_u32x4(self.factors[0], values[0]));
        add(1, u64x2_extmul_high_u32x4(self.factors[0], values[0]));
        add(2, u64x2_extmul_low_u32x4(self.factors[1], values[1]));
        add(3, u64x2_extmul_high_u32x4(self.factors[1], values[1]));
    }
}

impl Multiplier for Simd {
    #[inline(always)]
    fn new(factors: &Residues, primes: &Residues) -> Self {
        let bounds = [0, 2, 4, 6].map(|lane| u32x4(0, primes[lane], 0, primes[lane + 1]));
        Self {
            factors: vectors(factors),
            bounds,
        }
    }

    #[inline(always)]
    fn add(&self, sums: &mut Sums, values: &Residues) {
        self.add_vectors(sums, vectors(values));
    }

    #[inline(always)]
    fn add_shared(&self, sums: &mut Sums, value: u32) {
        self.add_vectors(sums, [u32x4_splat(value); 2]);
    }
}
