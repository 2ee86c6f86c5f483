use crate::{LANES, Multiplier, Residues, Sums};

/// This is the multiplier for any machine. Its sums equal those of the SIMD one bit for bit.
pub struct Portable {
    factors: Residues,
    bounds: [u64; LANES],
}

impl Multiplier for Portable {
    #[inline]
    fn new(factors: &Residues, primes: &Residues) -> Self {
        Self {
            factors: *factors,
            bounds: primes.map(|p| u64::from(p) << 32),
        }
    }

    #[inline]
    fn add(&self, sums: &mut Sums, values: &Residues) {
        for (lane, sum) in sums.0.iter_mut().enumerate() {
            let total = *sum + u64::from(self.factors[lane]) * u64::from(values[lane]);
            *sum = total.min(total.wrapping_sub(self.bounds[lane]));
        }
    }

    #[inline]
    fn add_shared(&self, sums: &mut Sums, value: u32) {
        self.add(sums, &[value; LANES]);
    }
}
