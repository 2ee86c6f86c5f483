//! The inner loops of arithmetic on whole rows of residues or of bits.
//!
//! Where there are vector instructions, they take the start of a row, and the plain loop does the
//! few entries that are left. Elsewhere the plain loop does all.

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod simd;

/// Lets the vector instructions do what they can of a row, and gives what they return.
macro_rules! by_vectors {
    ($function:ident($($argument:expr),*)) => {{
        #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
        let done = simd::$function($($argument),*);
        #[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
        let done = Default::default();
        done
    }};
}

/// This is a factor modulo a prime below 2^31. With factor / p to 32 places, a product is reduced
/// without a division (Shoup).
#[derive(Clone, Copy)]
struct Factor {
    value: u32,
    ratio: u32,
    p: u32,
}

impl Factor {
    fn new(value: u32, p: u32) -> Self {
        let ratio = ((u64::from(value) << 32) / u64::from(p)) as u32;
        Self { value, ratio, p }
    }

    /// Reduces a number below twice the prime.
    fn reduced(self, r: u32) -> u32 {
        r.min(r.wrapping_sub(self.p))
    }

    fn times(self, other: u32) -> u32 {
        let quotient = ((u64::from(self.ratio) * u64::from(other)) >> 32) as u32;
        let product = self.value.wrapping_mul(other);
        self.reduced(product.wrapping_sub(quotient.wrapping_mul(self.p)))
    }
}

/// Adds `factor` times `source` to `target`, modulo a prime below 2^31. All must be residues.
#[inline(never)]
pub fn add_multiple(target: &mut [u32], factor: u32, source: &[u32], p: u32) {
    let factor = Factor::new(factor, p);
    let done: usize = by_vectors!(add_multiple(target, factor, source));
    for (entry, &other) in target[done..].iter_mut().zip(&source[done..]) {
        *entry = factor.reduced(*entry + factor.times(other));
    }
}

/// Multiplies a row of residues by one residue, modulo a prime below 2^31.
#[inline(never)]
pub fn scale(row: &mut [u32], factor: u32, p: u32) {
    let factor = Factor::new(factor, p);
    let done: usize = by_vectors!(scale(row, factor));
    for entry in &mut row[done..] {
        *entry = factor.times(*entry);
    }
}

/// Sets each entry t of `target` to (t a + b c) / 2^32 modulo an odd prime below 2^31, where a, b
/// and c are the residues at its place in the other rows. Those are at least as long.
///
/// Adding a multiple of p clears the low half of the sum, so no division is needed (Montgomery).
#[inline(never)]
pub fn cross(target: &mut [u32], a: &[u32], b: &[u32], c: &[u32], p: u32) {
    // An odd number is its own inverse to three bits, and each of Newton's steps doubles those.
    let mut inverse = p;
    for _ in 0..4 {
        inverse = inverse.wrapping_mul(2u32.wrapping_sub(p.wrapping_mul(inverse)));
    }
    let clearing = inverse.wrapping_neg();
    let done: usize = by_vectors!(cross(target, [a, b, c], p, clearing));
    let product = |x: u32, y: u32| u64::from(x) * u64::from(y);
    for at in done..target.len() {
        let sum = product(target[at], a[at]) + product(b[at], c[at]);
        let high = ((sum + product((sum as u32).wrapping_mul(clearing), p)) >> 32) as u32;
        target[at] = high.min(high.wrapping_sub(p));
    }
}

/// This is the sum of some products. It may overflow, so their upper halves are also added apart.
#[derive(Default)]
struct Products {
    count: usize,
    wrapped: u64,
    upper: u64,
}

/// Returns the sum of the products, which must fit in 64 bits.
#[inline(never)]
pub fn dot(a: &[u32], b: &[u32]) -> u64 {
    let Products { count, wrapped, .. } = by_vectors!(products(a, b));
    let rest = a[count..].iter().zip(&b[count..]);
    wrapped
        + rest
            .map(|(&a, &b)| u64::from(a) * u64::from(b))
            .sum::<u64>()
}

/// Adds up the products of numbers below 2^31. It gives the sum modulo 2^64, and a part of the sum
/// in units of 2^32, which leaves less than 2^64.
#[inline(always)]
fn sum_of_products(a: &[u32], b: &[u32]) -> (u64, u64) {
    let Products {
        count,
        mut wrapped,
        mut upper,
    } = by_vectors!(products(a, b));
    for (&a, &b) in a[count..].iter().zip(&b[count..]) {
        let product = u64::from(a) * u64::from(b);
        wrapped = wrapped.wrapping_add(product);
        upper += product >> 32;
    }
    (wrapped, upper)
}

/// Returns the sum of the products of two rows of numbers below 2^31.
#[inline(never)]
pub fn wide_dot(a: &[u32], b: &[u32]) -> u128 {
    let (wrapped, upper) = sum_of_products(a, b);
    (u128::from(upper) << 32) + u128::from(wrapped.wrapping_sub(upper << 32))
}

/// Returns the sum of the products of two rows of residues, modulo a prime below 2^31.
#[inline(never)]
pub fn dot_modulo(a: &[u32], b: &[u32], p: u32) -> u32 {
    let (wrapped, upper) = sum_of_products(a, b);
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
    let done: usize = by_vectors!(add_bits(target, source));
    for (entry, other) in target[done..].iter_mut().zip(&source[done..]) {
        *entry ^= other;
    }
}

/// Adds a row of bits, moved up by fewer than 8 places. What passes the end of `target` is lost.
#[inline(never)]
pub fn add_shifted_bits(target: &mut [u8], source: &[u8], shift: u32) {
    if shift == 0 || target.is_empty() {
        return add_bits(target, source);
    }
    // The low bits of a byte stay in it, and the high bits go to the next.
    add_moved_bytes(target, source, shift, 0);
    add_moved_bytes(&mut target[1..], source, 0, 8 - shift);
}

fn add_moved_bytes(target: &mut [u8], source: &[u8], up: u32, down: u32) {
    let done: usize = by_vectors!(add_moved_bytes(target, source, up, down));
    for (entry, other) in target[done..].iter_mut().zip(&source[done..]) {
        *entry ^= other << up >> down;
    }
}
