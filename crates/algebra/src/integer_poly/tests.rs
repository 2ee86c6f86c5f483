use super::IntegerPoly;
use super::lift::Lift;
use crate::residues::Prime;
use crate::testing::integer;
use crate::{Budget, Integer, Rational, Result, modular, random::Random};
use alloc::{vec, vec::Vec};

fn polynomial(degree: usize, random: &mut Random) -> IntegerPoly {
    IntegerPoly::new((0..=degree).map(|_| integer(5, random)).collect())
}

#[test]
fn the_primes_are_the_primes() {
    for n in 0..3000 {
        assert_eq!(
            modular::is_prime(n),
            n > 1 && (2..n).all(|d| n % d != 0),
            "{n}"
        );
    }
    let listed = Prime::all().map(|prime| prime.0).take(1000);
    assert!(listed.eq(modular::large_primes().take(1000)));
}

#[test]
fn remaindering_recovers_integers_of_either_sign() {
    for seed in 0..30 {
        let random = &mut Random::new(seed);
        let values: Vec<Integer> = (0..10).map(|words| integer(words, random)).collect();
        let mut lift = Lift::new(0);
        // Five primes pass twice the largest value, and a sixth changes nothing.
        for prime in Prime::all().take(6) {
            assert!(!lift.is_stable());
            let residues: Vec<u32> = values.iter().map(|n| prime.residue(n)).collect();
            lift.include(prime, &residues);
        }
        assert!(lift.is_stable());
        assert_eq!(lift.values, values);
    }
}

#[test]
fn reconstruction_finds_a_fraction_once_the_modulus_passes_its_square_by_a_margin() {
    let budget = &crate::Budget::unlimited();
    for seed in 0..30 {
        let random = &mut Random::new(seed);
        let q = Rational::new(integer(4, random), integer(4, random) * 2 + 1);
        let mut lift = Lift::new(1);
        // The fraction has 129 bits. Three primes have too few, and six have the margin.
        for (count, prime) in (1..=6).zip(Prime::all()) {
            let residue = modular::rational_residue(&q, prime.0).unwrap();
            lift.include(prime, &[residue]);
            if count <= 3 {
                assert_ne!(lift.fractions(budget), Ok(Some(vec![q.clone()])));
            }
        }
        assert_eq!(lift.fractions(budget), Ok(Some(vec![q])));
    }
}

#[test]
fn a_planted_factor_is_the_gcd_even_after_unlucky_primes() -> Result<()> {
    let budget = Budget::unlimited();
    for seed in 0..20 {
        let random = &mut Random::new(seed);
        let common = polynomial(4, random);
        let a = polynomial(3, random);
        // Modulo two of the first primes, the cofactors are equal.
        let unlucky = Prime::all().skip(seed as usize % 3).take(2);
        let b = &a + &IntegerPoly::constant(unlucky.map(|p| Integer::from(p.0)).product());
        assert_eq!(
            (&common * &a).gcd(&(&common * &b), &budget)?,
            common.primitive()
        );
        assert_eq!(a.gcd(&b, &budget)?, IntegerPoly::one());

        let powers = &(&a * &b) * &(&b * &b);
        assert_eq!(
            powers.squarefree_decomposition(&budget)?,
            [(a.primitive(), 1), (b.primitive(), 3)]
        );
    }
    Ok(())
}
