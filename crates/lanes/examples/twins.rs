//! A module for tests/kernel.test.ts, which holds the SIMD multiplier to the portable one where
//! both can run.

use staircase_lanes::{
    Fastest, LANES, Multiplier, Portable, Residues, Sums, add_dense_by, add_sparse_by,
};

const COLUMNS: usize = 6;
const PRIMES: [u32; 8] = [2, 3, 251, 32003, 65537, 1073741827, 2147483629, 2147483647];

/// The sums after many seeded additions, if they are right modulo the primes.
fn sums<M: Multiplier>(seed: u32) -> Option<[Sums; COLUMNS]> {
    let mut state = u64::from(seed);
    let mut below = |bound: u32| {
        state = state
            .wrapping_mul(6364136223846793005)
            .wrapping_add(1442695040888963407);
        // The greatest value is the likeliest to overflow, so it comes often.
        if state >> 62 == 0 {
            bound - 1
        } else {
            (state >> 24) as u32 % bound
        }
    };
    let primes: Residues =
        std::array::from_fn(|lane| PRIMES[(seed as usize + lane * (seed as usize / 8 % 2)) % 8]);
    let mut sums = [Sums::default(); COLUMNS];
    let mut expected = [[0u128; LANES]; COLUMNS];
    for round in 0..300 {
        let by = primes.map(|p| below(p + 1));
        let column = below(COLUMNS as u32);
        let mut values = primes.map(&mut below);
        match round % 3 {
            0 => add_dense_by::<M>(&mut sums[column as usize..], &values, &by, &primes),
            1 => add_sparse_by::<M>(&mut sums, &[column], &values, &by, &primes),
            _ => {
                values = [below(primes.into_iter().min()?); LANES];
                add_sparse_by::<M>(&mut sums, &[column], &values[..1], &by, &primes);
            }
        }
        for lane in 0..LANES {
            expected[column as usize][lane] += u128::from(by[lane]) * u128::from(values[lane])
        }
    }
    let reduced = |sums: [u128; LANES]| {
        std::array::from_fn(|lane| (sums[lane] % u128::from(primes[lane])) as u32)
    };
    (sums.map(|sums| sums.residues(&primes)) == expected.map(reduced)).then_some(sums)
}

#[expect(unsafe_code, reason = "an export needs its plain name")]
#[unsafe(no_mangle)]
pub extern "C" fn twins_agree(seed: u32) -> bool {
    sums::<Portable>(seed).is_some_and(|portable| sums::<Fastest>(seed) == Some(portable))
}

#[expect(unsafe_code, reason = "an export needs its plain name")]
#[unsafe(no_mangle)]
pub extern "C" fn uses_simd() -> bool {
    std::any::type_name::<Fastest>() != std::any::type_name::<Portable>()
}
