//! Seeded input for the tests.

use crate::random::Random;
use crate::{Integer, Monomial, Polynomial, Result, Ring, Term};
use alloc::{vec, vec::Vec};

/// One field of each kind, with a small and a large characteristic.
pub const FIELDS: [&str; 7] = [
    "QQ",
    "GF(2)",
    "GF(32003)",
    "QQ(i : i^2 + 1)",
    "GF(2)(w : w^2 + w + 1)",
    "QQ(a)",
    "GF(5)(a,b)",
];

/// A case that takes more work than this fails, where it might otherwise hang.
const WORK_FOR_A_CASE: u64 = 200_000_000;

/// Checks a law for so many seeds over each field. `variables` is the rest of the ring's text.
pub fn for_each_case(
    fields: &[&str],
    variables: &str,
    seeds: u64,
    law: impl Fn(&Ring, &mut Random) -> Result<()>,
) {
    for field in fields {
        let ring: Ring = [field, variables].concat().parse().unwrap();
        for seed in 0..seeds {
            let outcome = ring
                .budget()
                .within(WORK_FOR_A_CASE, || law(&ring, &mut Random::new(seed)));
            assert_eq!(outcome, Ok(Some(())), "{ring}, seed {seed}");
        }
    }
}

/// Draws a polynomial that is not constant, with at most so many terms and at most this degree.
pub fn polynomial(
    ring: &Ring,
    terms: usize,
    degree: u32,
    random: &mut Random,
) -> Result<Polynomial> {
    loop {
        let terms = (0..terms)
            .map(|_| term(ring, degree, random))
            .collect::<Result<Vec<_>>>()?;
        let f = Polynomial::new(ring, terms)?;
        if !f.is_constant() {
            return Ok(f);
        }
    }
}

fn term(ring: &Ring, degree: u32, random: &mut Random) -> Result<Term> {
    let field = ring.field();
    let mut exponents = vec![0; ring.arity()];
    for _ in 0..random.below(u64::from(degree) + 1) {
        exponents[random.below(ring.arity() as u64) as usize] += 1;
    }
    let mut coefficient = field.integer(random.within(9));
    for index in 0..field.names().len() {
        if random.below(3) == 0 {
            coefficient = field.add(&coefficient, &field.generator(index)?)?;
        }
    }
    Ok(Term {
        coefficient,
        monomial: Monomial::new(&exponents)?,
    })
}

/// Draws an integer of either sign, below 2^(16 words) in size.
pub fn integer(words: usize, random: &mut Random) -> Integer {
    let size = (0..words).fold(Integer::ZERO, |n, _| (n << 16) + random.below(1 << 16));
    if random.below(2) == 0 { size } else { -size }
}
