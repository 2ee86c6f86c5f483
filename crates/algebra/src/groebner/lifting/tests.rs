use super::{fractions::Coefficients, remainders::Moduli};
use crate::testing::integer;
use crate::{Budget, Integer, Rational, Result, modular, random::Random};
use alloc::{vec, vec::Vec};
use staircase_lanes::LANES;

#[test]
fn the_tree_of_remainders_recovers_a_multiple_of_an_integer() -> Result<()> {
    let budget = Budget::unlimited();
    // These fill part of a leaf, a whole one, and uneven trees.
    for count in [2, 8, 64, 65, 200] {
        let random = &mut Random::new(count as u64);
        let primes: Vec<u32> = modular::large_primes().take(count).collect();
        let mut moduli = Moduli::default();
        moduli.extend(&primes, &budget)?;
        let remainders = moduli.prepare(&budget)?;
        for _ in 0..10 {
            let n = integer(count, random);
            let factor = integer(count / 2, random);
            let mut residues: Vec<u32> = primes.iter().map(|&p| modular::residue(&n, p)).collect();
            assert_eq!(
                remainders.combine(&mut residues, &remainders.weights(&factor)),
                n * factor
            );
        }
    }
    Ok(())
}

#[test]
fn fractions_of_any_proportion_are_reconstructed() -> Result<()> {
    let budget = Budget::unlimited();
    for seed in 0..20 {
        let random = &mut Random::new(seed);
        let shared = integer(random.below(40) as usize, random) * 2 + 1;
        let mut expected = vec![Rational::from(Integer::ONE)];
        for _ in 0..6 {
            let numerator = integer(random.below(40) as usize, random);
            expected.push(Rational::new(numerator, &shared * (1 + random.below(50))));
        }
        let mut coefficients = Coefficients::new(expected.len());
        let mut moduli = Moduli::default();
        let mut primes = modular::large_primes();
        loop {
            let batch: Vec<u32> = primes.by_ref().take(LANES).collect();
            let residues = expected.iter().flat_map(|q| {
                batch
                    .iter()
                    .filter_map(|&p| modular::rational_residue(q, p))
            });
            coefficients.add_image(residues.collect());
            moduli.extend(&batch, &budget)?;
            if coefficients.reconstruct(&moduli.prepare(&budget)?, None, &budget)? {
                break;
            }
            // The two parts have at most 1,300 bits together.
            assert!(moduli.len() < 48, "seed {seed} needs too many primes");
        }
        assert_eq!(coefficients.known, expected);
    }
    Ok(())
}
