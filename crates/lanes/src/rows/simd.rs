//! The same loops in WebAssembly's simd128. Each does the whole vectors at the start of its rows,
//! and tells how many entries that was.
#![expect(unsafe_code, reason = "views of integers as vectors")]

use super::{Factor, Products};
use core::arch::wasm32::{
    i32x4_add, i32x4_mul, i32x4_shuffle, i32x4_sub, i64x2_add, u8x16_shl, u8x16_shr, u32x4_min,
    u32x4_splat, u64x2_extmul_high_u32x4, u64x2_extmul_low_u32x4, u64x2_extract_lane, u64x2_shr,
    u64x2_splat, v128, v128_xor,
};

#[inline(always)]
fn from_words(words: [u32; 4]) -> v128 {
    // SAFETY: both types are 16 bytes, any of which are valid, and a copy needs no alignment.
    unsafe { core::mem::transmute(words) }
}

#[inline(always)]
fn to_words(vector: v128) -> [u32; 4] {
    // SAFETY: both types are 16 bytes, any of which are valid, and a copy needs no alignment.
    unsafe { core::mem::transmute(vector) }
}

#[inline(always)]
fn from_bytes(bytes: [u8; 16]) -> v128 {
    // SAFETY: both types are 16 bytes, any of which are valid, and a copy needs no alignment.
    unsafe { core::mem::transmute(bytes) }
}

#[inline(always)]
fn to_bytes(vector: v128) -> [u8; 16] {
    // SAFETY: both types are 16 bytes, any of which are valid, and a copy needs no alignment.
    unsafe { core::mem::transmute(vector) }
}

#[inline(always)]
fn reduced(r: v128, p: u32) -> v128 {
    u32x4_min(r, i32x4_sub(r, u32x4_splat(p)))
}

#[inline(always)]
fn times(factor: Factor, others: v128) -> v128 {
    let ratio = u32x4_splat(factor.ratio);
    let low = u64x2_extmul_low_u32x4(ratio, others);
    let high = u64x2_extmul_high_u32x4(ratio, others);
    let quotients = i32x4_shuffle::<1, 3, 5, 7>(low, high);
    let products = i32x4_mul(u32x4_splat(factor.value), others);
    let multiples = i32x4_mul(quotients, u32x4_splat(factor.p));
    reduced(i32x4_sub(products, multiples), factor.p)
}

#[inline(always)]
pub fn add_multiple(target: &mut [u32], factor: Factor, source: &[u32]) -> usize {
    let pairs = target
        .as_chunks_mut()
        .0
        .iter_mut()
        .zip(source.as_chunks().0);
    let count = 4 * pairs.len();
    for (entries, &others) in pairs {
        let sum = i32x4_add(from_words(*entries), times(factor, from_words(others)));
        *entries = to_words(reduced(sum, factor.p));
    }
    count
}

#[inline(always)]
pub fn scale(row: &mut [u32], factor: Factor) -> usize {
    let vectors = row.as_chunks_mut().0;
    for entries in vectors.iter_mut() {
        *entries = to_words(times(factor, from_words(*entries)));
    }
    4 * vectors.len()
}

#[inline(always)]
pub fn cross(target: &mut [u32], [a, b, c]: [&[u32]; 3], p: u32, clearing: u32) -> usize {
    let firsts = target.as_chunks_mut().0.iter_mut().zip(a.as_chunks().0);
    let seconds = b.as_chunks().0.iter().zip(c.as_chunks().0);
    let all = firsts.zip(seconds);
    let count = 4 * all.len();
    let modulus = u32x4_splat(p);
    for ((entries, &a), (&b, &c)) in all {
        let t = from_words(*entries);
        let a = from_words(a);
        let b = from_words(b);
        let c = from_words(c);
        let low = i64x2_add(u64x2_extmul_low_u32x4(t, a), u64x2_extmul_low_u32x4(b, c));
        let high = i64x2_add(u64x2_extmul_high_u32x4(t, a), u64x2_extmul_high_u32x4(b, c));
        let times = i32x4_mul(
            i32x4_shuffle::<0, 2, 4, 6>(low, high),
            u32x4_splat(clearing),
        );
        let low = i64x2_add(low, u64x2_extmul_low_u32x4(times, modulus));
        let high = i64x2_add(high, u64x2_extmul_high_u32x4(times, modulus));
        *entries = to_words(reduced(i32x4_shuffle::<1, 3, 5, 7>(low, high), p));
    }
    count
}

#[inline(always)]
pub fn products(a: &[u32], b: &[u32]) -> Products {
    let pairs = a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0);
    let count = 8 * pairs.len();
    let mut wrapped = u64x2_splat(0);
    let mut upper = u64x2_splat(0);
    for (a, b) in pairs {
        let two_products = |half: usize| {
            let a = from_words(a.as_chunks().0[half]);
            let b = from_words(b.as_chunks().0[half]);
            i64x2_add(u64x2_extmul_low_u32x4(a, b), u64x2_extmul_high_u32x4(a, b))
        };
        // Four products of residues fit in 64 bits.
        let sum = i64x2_add(two_products(0), two_products(1));
        wrapped = i64x2_add(wrapped, sum);
        upper = i64x2_add(upper, u64x2_shr(sum, 32));
    }
    let total =
        |sums: v128| u64x2_extract_lane::<0>(sums).wrapping_add(u64x2_extract_lane::<1>(sums));
    Products {
        count,
        wrapped: total(wrapped),
        upper: total(upper),
    }
}

#[inline(always)]
pub fn add_bits(target: &mut [u8], source: &[u8]) -> usize {
    add_changed(target, source, |bytes| bytes)
}

#[inline(always)]
pub fn add_moved_bytes(target: &mut [u8], source: &[u8], up: u32, down: u32) -> usize {
    add_changed(target, source, |bytes| {
        u8x16_shr(u8x16_shl(bytes, up), down)
    })
}

#[inline(always)]
fn add_changed(target: &mut [u8], source: &[u8], change: impl Fn(v128) -> v128) -> usize {
    let pairs = target
        .as_chunks_mut()
        .0
        .iter_mut()
        .zip(source.as_chunks().0);
    let count = 16 * pairs.len();
    for (entries, &others) in pairs {
        *entries = to_bytes(v128_xor(from_bytes(*entries), change(from_bytes(others))));
    }
    count
}
