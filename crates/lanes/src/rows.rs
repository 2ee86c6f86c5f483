//! The inner loops of arithmetic on whole rows of residues or of bits. The compiler turns them into
//! vector instructions by itself.

/// Adds `factor` times `source` to `target`, modulo a prime below 2^31. All must be residues.
#[inline(never)]
pub fn add_multiple(target: &mut [u32], factor: u32, source: &[u32], p: u32) {
    // With factor / p to 32 places, a product is reduced without a division (Shoup).
    let ratio = ((u64::from(factor) << 32) / u64::from(p)) as u32;
    let reduced = |r: u32| r.min(r.wrapping_sub(p));
    for (entry, &other) in target.iter_mut().zip(source) {
        let quotient = ((u64::from(ratio) * u64::from(other)) >> 32) as u32;
        let product = factor
            .wrapping_mul(other)
            .wrapping_sub(quotient.wrapping_mul(p));
        *entry = reduced(*entry + reduced(product));
    }
}

/// Returns the sum of the products of two rows of residues, modulo a prime below 2^31.
#[inline(never)]
pub fn dot_modulo(a: &[u32], b: &[u32], p: u32) -> u32 {
    // The sum may overflow, so the upper halves of the products are also added up apart.
    let mut wrapped = 0u64;
    let mut upper = 0u64;
    for (&a, &b) in a.iter().zip(b) {
        let product = u64::from(a) * u64::from(b);
        wrapped = wrapped.wrapping_add(product);
        upper += product >> 32;
    }
    let lower = wrapped.wrapping_sub(upper << 32);
    let p = u64::from(p);
    if upper < 1 << 31 {
        return (wrapped % p) as u32;
    }
    ((((upper % p) << 32) + lower) % p) as u32
}

/// Adds one row of bits to another.
#[inline(never)]
pub fn add_bits(target: &mut [u8], source: &[u8]) {
    for (entry, other) in target.iter_mut().zip(source) {
        *entry ^= other;
    }
}
