//! One variable over QQ: factor modulo a prime, lift by Hensel's lemma, and recombine (Zassenhaus,
//! van Hoeij).

use super::grouping::{SHARP_BITS, merged};
use super::hensel::{Modulus, lift};
use super::{finite, recombine::recombine};
use crate::{
    Budget, Dense, Field, Integer, Result, integer_poly::IntegerPoly, modular, random::Random,
};
use alloc::{format, vec, vec::Vec};

/// Of at least this many primes, the one that gives the fewest factors is used.
const LEAST_PRIMES: usize = 5;
/// Long coefficients make lifting dear, and up to this many primes worth a try.
const MOST_PRIMES: usize = 40;
/// Up to this many modular factors, trying their subsets is quicker than reducing a lattice.
const FEW_FACTORS: usize = 14;
/// The modulus passes the bound on a factor by the places that the lattice reads, and a margin for rounding.
const SPARE_BITS: usize = SHARP_BITS + 6;
/// A trace is kept as a fraction of the modulus, to this many binary places.
const TRACE_BITS: usize = u64::BITS as usize;
/// Each trace is rounded by less than one last place, so those of a true factor add up to far less
/// than this.
const TRACE_TOLERANCE: u64 = 1 << 20;
/// The search for a prime starts here. Smaller primes too often give an image that is not
/// square-free.
const FIRST_PRIME: u32 = 131;

/// Returns the monic irreducible factors of a square-free polynomial.
pub(super) fn split(given: &Dense, random: &mut Random) -> Result<Vec<Dense>> {
    let field = given.field();
    let budget = given.field().budget();
    let mut f = given.to_integers();
    let Some(images) = choose_prime(&f, budget)? else {
        return Ok(vec![given.monic()?]);
    };
    let factors = finite::split_all(images.parts, random)?;
    // Mignotte's bound on a factor's coefficients, and room for the trace and the lattice's forms
    // to be sharp.
    let bits = f.degree() + 2 * f.degree().ilog2() as usize + f.height() + SPARE_BITS;
    let p = factors[0].field().characteristic();
    let digits = bits.div_ceil(p.ilog2() as usize);
    let modulus = Modulus {
        value: Integer::from(p).pow(digits),
        budget,
    };
    let monic = modulus.monic(f.coefficients(), p);
    let mut lifted = lift(&monic, &factors, digits, budget)?;
    if lifted.len() > FEW_FACTORS {
        lifted = merged(&f, &lifted, &modulus)?;
    }

    // The leading coefficient times the sum of a true factor's roots is small: as a fraction of the
    // modulus, near 0.
    let leading = f.coefficients()[f.degree()].clone();
    let trace = |g: &Vec<Integer>| {
        u64::try_from((modulus.reduce(&leading * &g[g.len() - 2]) << TRACE_BITS) / &modulus.value)
    };
    let traces: Vec<u64> = lifted.iter().map(|g| trace(g).unwrap_or(0)).collect();
    let mut found = Vec::new();
    recombine(lifted.len(), &mut |subset| {
        budget.spend(subset.len())?;
        let degree: usize = subset.iter().map(|&i| lifted[i].len() - 1).sum();
        let trace = subset
            .iter()
            .fold(0u64, |sum, &i| sum.wrapping_add(traces[i])) as i64;
        if !images.possible[degree] || trace.unsigned_abs() > TRACE_TOLERANCE {
            return Ok(false);
        }
        budget.spend(subset.len() * bits)?;
        budget.progress(|| {
            format!(
                "Factoring: products of {} of {} modular factors",
                subset.len(),
                lifted.len()
            )
        });
        // The constant term alone rules out most other subsets, and costs little.
        let constant = modulus.centered(
            subset
                .iter()
                .fold(leading.clone(), |c, &i| modulus.reduce(c * &lifted[i][0])),
        );
        let target = &leading * &f.coefficients()[0];
        if !target.is_zero() && (constant.is_zero() || !(target % constant).is_zero()) {
            return Ok(false);
        }
        let product = subset
            .iter()
            .try_fold(vec![leading.clone()], |product, &i| {
                modulus.mul(&product, &lifted[i])
            })?;
        let candidate =
            IntegerPoly::new(product.into_iter().map(|c| modulus.centered(c)).collect())
                .primitive();
        let Some(quotient) = f.divide_exactly(&candidate, budget)? else {
            return Ok(false);
        };
        f = quotient;
        found.push(candidate);
        Ok(true)
    })?;
    found.push(f);
    found
        .iter()
        .map(|g| Dense::from_integers(field, g).monic())
        .collect()
}

/// This is what the images of a polynomial modulo a few primes tell.
struct Images {
    /// These are the products of the factors of each degree, modulo the prime that gave the fewest.
    parts: Vec<(usize, Dense)>,
    /// For each degree, this tells whether every prime tried allows a factor of it.
    possible: Vec<bool>,
}

/// Compares a few primes. It returns `None` if the degrees of the modular factors already prove f
/// irreducible.
fn choose_prime(f: &IntegerPoly, budget: &Budget) -> Result<Option<Images>> {
    let n = f.degree();
    let mut best = Images {
        parts: Vec::new(),
        possible: vec![true; n + 1],
    };
    let mut fewest = usize::MAX;
    let mut tried = 0;
    let words = f.height() / 32;
    let to_compare =
        (words.saturating_mul(words) / (64 * n.isqrt())).clamp(LEAST_PRIMES, MOST_PRIMES);
    for p in (FIRST_PRIME..).filter(|&p| modular::is_prime(p)) {
        let image = Dense::from_integers(&Field::finite(p, budget.clone())?, f);
        if image.degree() < n || !image.is_squarefree()? {
            continue;
        }
        let parts = finite::by_degree(&image.monic()?)?;
        let degrees: Vec<usize> = parts
            .iter()
            .flat_map(|(d, part)| core::iter::repeat_n(*d, part.degree() / d))
            .collect();
        // A true factor's degree is the sum of some of these degrees.
        let mut sums: Vec<bool> = (0..=n).map(|sum| sum == 0).collect();
        for &d in &degrees {
            for sum in (d..=n).rev() {
                sums[sum] |= sums[sum - d];
            }
        }
        for (possible, here) in best.possible.iter_mut().zip(sums) {
            *possible &= here;
        }
        if !best.possible[1..n].contains(&true) {
            return Ok(None);
        }
        if degrees.len() < fewest {
            fewest = degrees.len();
            best.parts = parts;
        }
        tried += 1;
        if tried >= to_compare {
            break;
        }
    }
    Ok(Some(best))
}
