//! The numerator of a monomial ideal's Hilbert series, by Bigatti's pivoting.
//!
//! N(I) = N(I + p) + t^deg(p) N(I : p), for a power p of the variable that most generators have.
//! Where the generators fall into groups with no variable in common, the numerators of the groups
//! multiply.

use super::generator::{Generator, minimal_generators, tiebreak};
use super::polarized;
use crate::{Budget, Integer, Monomial, Result};
use alloc::{rc::Rc, vec, vec::Vec};

/// This is a polynomial in t, as its non-zero coefficients by ascending degree.
pub(super) type Numerator = Vec<(u64, Integer)>;

/// Returns a + factor t^shift b.
pub(super) fn add_shifted(a: Numerator, b: &Numerator, shift: u64, factor: &Integer) -> Numerator {
    let mut sum = Vec::with_capacity(a.len() + b.len());
    let mut rest = a.into_iter().peekable();
    for (degree, coefficient) in b {
        while let Some(lower) = rest.next_if(|term| term.0 < degree + shift) {
            sum.push(lower);
        }
        let mut total = if factor.is_one() {
            coefficient.clone()
        } else {
            coefficient * factor
        };
        if let Some((_, same)) = rest.next_if(|term| term.0 == degree + shift) {
            total += same;
        }
        if !total.is_zero() {
            sum.push((degree + shift, total));
        }
    }
    sum.extend(rest);
    sum
}

fn multiply(a: &Numerator, b: &Numerator) -> Numerator {
    let mut product = Vec::new();
    for (degree, coefficient) in a {
        product = add_shifted(product, b, *degree, coefficient);
    }
    product
}

pub(super) fn numerator(
    monomials: Vec<Monomial>,
    variables: usize,
    budget: &Budget,
) -> Result<Numerator> {
    let minimal = minimal_generators(monomials, budget)?;
    let generators = minimal.iter().map(Generator::of).collect();
    of_groups(generators, variables, budget)
}

/// Splits minimal generators into groups that share no variable, and multiplies their numerators.
fn of_groups(
    mut generators: Vec<Generator>,
    variables: usize,
    budget: &Budget,
) -> Result<Numerator> {
    let mut product = vec![(0, Integer::ONE)];
    let mut alone = Vec::new();
    while let Some(first) = generators.first() {
        // The group grows from the first generator until no other shares a variable with it.
        let mut mask = first.mask;
        loop {
            let before = mask;
            for other in &generators {
                if other.mask & mask != 0 {
                    mask |= other.mask;
                }
            }
            if mask == before {
                break;
            }
        }
        let group: Vec<Generator> = generators
            .extract_if(.., |other| other.mask & !mask == 0)
            .collect();
        match pivot(&group, variables) {
            None => alone.extend(group.iter().map(Generator::degree)),
            Some((x, exponent)) => {
                let factor = by_pivot(group, x, exponent, variables, budget)?;
                budget.spend(product.len() * factor.len())?;
                product = if product.len() == 1 {
                    factor
                } else {
                    multiply(&factor, &product)
                };
            }
        }
    }
    // A generator that shares no variable contributes the factor 1 - t^degree.
    for degree in alone {
        budget.spend(product.len())?;
        product = add_shifted(product.clone(), &product, degree, &Integer::NEG_ONE);
    }
    Ok(product)
}

/// Picks the commonest variable and a middling exponent of it, unless the generators are pairwise
/// coprime.
fn pivot(generators: &[Generator], variables: usize) -> Option<(usize, u32)> {
    if generators.len() <= 1 {
        return None;
    }
    let mut counts = vec![0u32; variables];
    for generator in generators {
        for &(x, _) in generator.powers.iter() {
            counts[x] += 1;
        }
    }
    let is_mixed = |generator: &&Generator| generator.powers.len() > 1;
    let x = (0..counts.len())
        .max_by_key(|&x| (counts[x], tiebreak(x)))
        .filter(|&x| counts[x] > 1)?;
    let mut exponents: Vec<u32> = generators
        .iter()
        .filter(is_mixed)
        .map(|g| g.exponent(x))
        .filter(|&e| e > 0)
        .collect();
    let middle = (exponents.len() - 1) / 2;
    Some((x, *exponents.select_nth_unstable(middle).1))
}

/// Returns N(I + p) + t^exponent N(I : p), for p = x^exponent.
fn by_pivot(
    mut generators: Vec<Generator>,
    x: usize,
    exponent: u32,
    variables: usize,
    budget: &Budget,
) -> Result<Numerator> {
    if let Some(dense) = polarized::numerator(&generators, variables, budget)? {
        return Ok((0..)
            .zip(dense)
            .filter(|term| term.1 != 0)
            .map(|(degree, c)| (degree, c.into()))
            .collect());
    }
    budget.spend(generators.len() * (20 + generators.len() / 4))?;
    // Only a generator that loses x can come to divide another.
    let loses_x = |generator: &&Generator| (1..=exponent).contains(&generator.exponent(x));
    let mut quotient: Vec<Generator> = Vec::with_capacity(generators.len());
    for freed in generators
        .iter()
        .filter(loses_x)
        .map(|generator| generator.lowered(x, exponent))
    {
        if !quotient.iter().any(|other| other.divides(&freed)) {
            quotient.retain(|other| !freed.divides(other));
            quotient.push(freed);
        }
    }
    let freed = quotient.len();
    for other in generators.iter().filter(|generator| !loses_x(generator)) {
        if !quotient[..freed]
            .iter()
            .any(|divisor| divisor.divides(other))
        {
            quotient.push(if other.exponent(x) > 0 {
                other.lowered(x, exponent)
            } else {
                other.clone()
            });
        }
    }
    generators.retain(|generator| generator.exponent(x) < exponent);
    generators.push(Generator::new(Rc::new([(x, exponent)])));
    let sum = of_groups(generators, variables, budget)?;
    let quotient = of_groups(quotient, variables, budget)?;
    Ok(add_shifted(sum, &quotient, exponent.into(), &Integer::ONE))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn words_and_big_integers_give_one_numerator() -> Result<()> {
        let budget = Budget::unlimited();
        let mut random = Random::new(1);
        for round in 0..200 {
            let mut rows = vec![[0; 8]; round % 50];
            for row in &mut rows {
                (0..3 + round % 5).for_each(|_| row[random.below(8) as usize] += 1)
            }
            // Exponents a thousand times as large fit no word, and put t^1000 for t.
            let stretched = |by: u32| {
                let monomials = rows
                    .iter()
                    .map(|row| Monomial::new(&row.map(|exponent| exponent * by)));
                numerator(monomials.collect::<Result<_>>()?, 8, &budget)
            };
            let expected: Numerator = stretched(1)?
                .into_iter()
                .map(|(degree, c)| (1000 * degree, c))
                .collect();
            assert_eq!(stretched(1000)?, expected);
        }
        Ok(())
    }
}
