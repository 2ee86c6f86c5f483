//! The fast arithmetic is held equal to the plainest, on seeded input.

use super::{BitModulus, Bits, Modulus, Prime, trimmed};
use crate::random::Random;
use alloc::{vec, vec::Vec};

const PRIMES: [u32; 4] = [2, 3, 32003, 2147483647];
/// These lengths lie on both sides of each change of method.
const LENGTHS: [usize; 10] = [1, 2, 9, 13, 64, 159, 161, 320, 401, 700];

/// Half of the draws have only the greatest residue, which tests the bounds on sums.
fn polynomial(prime: Prime, length: usize, random: &mut Random) -> Vec<u32> {
    let is_extreme = random.below(2) == 0;
    let mut draw = || {
        if is_extreme {
            prime.0 - 1
        } else {
            random.below(prime.0.into()) as u32
        }
    };
    let mut f: Vec<u32> = (1..length).map(|_| draw()).collect();
    f.push(draw().max(1));
    f
}

fn plain_product(prime: Prime, f: &[u32], g: &[u32]) -> Vec<u32> {
    let mut product = vec![0; f.len() + g.len()];
    for (i, &a) in f.iter().enumerate() {
        for (j, &b) in g.iter().enumerate() {
            product[i + j] = prime.add(product[i + j], prime.mul(a, b));
        }
    }
    trimmed(product)
}

#[test]
fn products_and_remainders() {
    let mut random = Random::new(1);
    for prime in PRIMES.map(Prime) {
        for (m, n) in LENGTHS.iter().flat_map(|&m| LENGTHS.map(|n| (m, n))) {
            let f = polynomial(prime, m, &mut random);
            let g = polynomial(prime, n, &mut random);
            let product = prime.product(&f, &g);
            assert_eq!(product, plain_product(prime, &f, &g));
            let modulus = polynomial(prime, m.max(n) + 1, &mut random);
            let (quotient, remainder) = prime.div_rem(product.clone(), &modulus);
            assert!(remainder.len() < modulus.len());
            assert_eq!(
                prime.combination(&remainder, 1, &prime.product(&quotient, &modulus)),
                product
            );
            assert_eq!(Modulus::new(prime, &modulus).product(&f, &g), remainder);
        }
    }
}

#[test]
fn packed_bits_agree_with_residues() {
    let prime = Prime(2);
    let mut random = Random::new(2);
    for (m, n) in (1..40)
        .chain([300])
        .flat_map(|m| [1, 7, 8, 9, 17, 130].map(|n| (m, n)))
    {
        let f = polynomial(prime, m, &mut random);
        let g = polynomial(prime, n, &mut random);
        let [a, b] = [&f, &g].map(|residues| Bits::from_residues(residues));
        let (quotient, remainder) = prime.div_rem(f.clone(), &g);
        assert_eq!(a.mul(&b).to_residues(), prime.product(&f, &g));
        assert_eq!(a.clone().div_rem(&b).0.to_residues(), quotient);
        assert_eq!(
            BitModulus::new(&b).reduce(a.clone()).to_residues(),
            remainder
        );
        assert_eq!(a.gcd(&b).to_residues(), prime.gcd(f, g));
    }
}

#[test]
fn inverses_and_recurrences() {
    let mut random = Random::new(3);
    for prime in PRIMES.map(Prime) {
        for length in 2..30 {
            let f = polynomial(prime, length, &mut random);
            let a = polynomial(prime, length - 1, &mut random);
            let common = prime.gcd(f.clone(), a.clone());
            let one = prime
                .inverse_modulo(&a, &f)
                .map(|b| Modulus::new(prime, &f).product(&a, &b));
            assert_eq!(one, (common == [1]).then(|| vec![1]));
            assert_eq!(prime.resultant(f.clone(), a.clone()) == 0, common != [1]);

            // The series a / f in 1 / x obeys the recurrence of its denominator in lowest terms.
            let shifted = [vec![0; 2 * length], a].concat();
            let mut series = prime.div_rem(shifted, &f).0;
            series.resize(2 * length, 0);
            series.reverse();
            let lowest = prime.leading_with(&prime.div_rem(f, &common).0, 1);
            assert_eq!(prime.minimal_recurrence(&series), lowest);
        }
    }
}

#[test]
fn the_characteristic_polynomial_has_the_values_at_the_roots() {
    let mut random = Random::new(7);
    let prime = Prime(32003);
    let with_roots = |roots: &[u32]| {
        let factors = roots.iter().map(|&root| [prime.sub(0, root), 1]);
        factors.fold(vec![1], |f, factor| plain_product(prime, &f, &factor))
    };
    for degree in [1, 2, 3, 8, 9, 40] {
        let roots = polynomial(prime, degree, &mut random);
        let g = polynomial(prime, degree, &mut random);
        let values: Vec<u32> = roots.iter().map(|&x| prime.evaluate(&g, x)).collect();
        assert_eq!(
            prime.characteristic(&g, &with_roots(&roots)),
            with_roots(&values)
        );
    }
}

#[test]
fn the_residue_of_a_long_integer_is_its_remainder() {
    let mut random = Random::new(8);
    for p in PRIMES {
        let all_ones = (crate::Integer::ONE << 1024) - crate::Integer::ONE;
        let drawn = (1..60).map(|words| crate::testing::integer(words, &mut random));
        for n in drawn.chain([-&all_ones * p, all_ones]) {
            let remainder = (&n % p as i32).rem_euclid(p as i32);
            assert_eq!(Prime(p).residue(&n), remainder as u32);
        }
    }
}

#[test]
fn resultants_in_lockstep_are_those_at_each_point() {
    let mut random = Random::new(9);
    // In the tiny fields, degrees drop at many points, or at all.
    for prime in [3, 7, 32003, 2147483647].map(Prime) {
        let xs = Vec::from_iter(0..prime.0.min(11));
        for _ in 0..300 {
            let mut draw = || {
                let rows = 0..=random.below(6);
                let row = |_| match random.below(4) as usize {
                    0 => Vec::new(),
                    length => polynomial(prime, length, &mut random),
                };
                Vec::from_iter(rows.map(row))
            };
            let [f, g] = [draw(), draw()];
            let at = |f: &[Vec<u32>], x| f.iter().map(|c| prime.evaluate(c, x)).collect();
            let plain = xs.iter().map(|&x| prime.resultant(at(&f, x), at(&g, x)));
            assert_eq!(prime.resultants_at([&f, &g], &xs), Vec::from_iter(plain));
        }
    }
}
