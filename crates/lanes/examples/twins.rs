//! A module for tests/kernel.test.ts, which holds the SIMD multiplier to the portable one where
//! both can run.

use staircase_lanes::{
    Fastest, LANES, Multiplier, Portable, Residues, Sums, add_dense_by, add_multiple,
    add_shifted_bits, add_sparse_by, cross, dot_modulo, scale, wide_dot,
};

const COLUMNS: usize = 6;
const PRIMES: [u32; 8] = [2, 3, 251, 32003, 65537, 1073741827, 2147483629, 2147483647];

/// Returns a function that draws a number below a bound.
fn draws(seed: u32) -> impl FnMut(u32) -> u32 {
    let mut state = u64::from(seed);
    move |bound: u32| {
        state = state
            .wrapping_mul(6364136223846793005)
            .wrapping_add(1442695040888963407);
        // The greatest value is the likeliest to overflow, so it comes often.
        if state >> 62 == 0 {
            bound - 1
        } else {
            (state >> 24) as u32 % bound
        }
    }
}

/// The sums after many seeded additions, if they are right modulo the primes.
fn sums<M: Multiplier>(seed: u32) -> Option<[Sums; COLUMNS]> {
    let mut below = draws(seed);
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

/// Holds the loops on whole rows to plain arithmetic, for rows of unequal lengths.
#[expect(unsafe_code, reason = "an export needs its plain name")]
#[unsafe(no_mangle)]
pub extern "C" fn rows_agree(seed: u32) -> bool {
    let mut below = draws(seed);
    let p = PRIMES[seed as usize % PRIMES.len()];
    let lengths = [below(70), below(70)];
    let [a, b] = lengths.map(|length| Vec::from_iter((0..length).map(|_| below(p))));
    let factor = below(p);
    let modulo = |n: u128| (n % u128::from(p)) as u32;
    let times = |x: u32, y: u32| u128::from(x) * u128::from(y);
    let b_at = |at: usize| b.get(at).copied().unwrap_or(0);

    let mut sum = a.clone();
    add_multiple(&mut sum, factor, &b, p);
    let mut scaled = a.clone();
    scale(&mut scaled, factor, p);
    let shift = below(8);
    let bytes = |row: &[u32]| Vec::from_iter(row.iter().map(|&entry| entry as u8));
    let mut bits = bytes(&a);
    add_shifted_bits(&mut bits, &bytes(&b), shift);
    let is_right = |(at, &entry): (usize, &u32)| {
        let pair = [at.checked_sub(1).map_or(0, b_at) as u8, b_at(at) as u8];
        sum[at] == modulo(u128::from(entry) + times(factor, b_at(at)))
            && scaled[at] == modulo(times(factor, entry))
            && bits[at] == entry as u8 ^ (u16::from_le_bytes(pair) >> (8 - shift)) as u8
    };
    let dot = a.iter().zip(&b).map(|(&x, &y)| times(x, y)).sum();
    let [c, d, e] = [(); 3].map(|()| Vec::from_iter(a.iter().map(|_| below(p))));
    let mut crossed = a.clone();
    cross(&mut crossed, &c, &d, &e, p);
    let is_crossed = |at: usize| {
        let expected = modulo(times(a[at], c[at]) + times(d[at], e[at]));
        crossed[at] < p && modulo(u128::from(crossed[at]) << 32) == expected
    };
    a.iter().enumerate().all(is_right)
        && dot_modulo(&a, &b, p) == modulo(dot)
        && wide_dot(&a, &b) == dot
        && (p == 2 || (0..a.len()).all(is_crossed))
}

#[expect(unsafe_code, reason = "an export needs its plain name")]
#[unsafe(no_mangle)]
pub extern "C" fn uses_simd() -> bool {
    std::any::type_name::<Fastest>() != std::any::type_name::<Portable>()
}
