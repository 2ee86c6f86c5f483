//! The numerator of a monomial ideal's Hilbert series, by Bigatti's pivoting.
//!
//! N(I) = N(I + p) + t^deg(p) N(I : p), for a power p of the variable that most generators have.
//! Where the generators fall into groups with no variable in common, the numerators of the groups
//! multiply.

use crate::{Budget, Integer, Monomial, Result, sort::sort_by_key};
use alloc::{rc::Rc, vec, vec::Vec};

/// A polynomial in t, as its non-zero coefficients by ascending degree.
pub(super) type Numerator = Vec<(u64, Integer)>;

#[derive(Clone)]
pub(super) struct Generator {
    /// A bit for each variable, modulo 64.
    mask: u64,
    /// Each variable with its exponent, ascending.
    pub powers: Rc<[(usize, u32)]>,
}

impl Generator {
    fn new(powers: Rc<[(usize, u32)]>) -> Self {
        Self {
            mask: powers.iter().fold(0, |mask, (x, _)| mask | 1 << (x % 64)),
            powers,
        }
    }

    fn of(monomial: &Monomial) -> Self {
        Self::new(
            monomial
                .support()
                .map(|x| (x, monomial.exponents()[x]))
                .collect(),
        )
    }

    fn exponent(&self, x: usize) -> u32 {
        if self.mask >> (x % 64) & 1 == 0 {
            0
        } else {
            self.powers
                .iter()
                .find(|power| power.0 == x)
                .map_or(0, |power| power.1)
        }
    }

    fn degree(&self) -> u64 {
        self.powers.iter().map(|power| u64::from(power.1)).sum()
    }

    #[inline(always)]
    fn divides(&self, other: &Self) -> bool {
        self.mask & !other.mask == 0
            && self
                .powers
                .iter()
                .all(|&(x, exponent)| exponent <= other.exponent(x))
    }

    fn lowered(&self, x: usize, by: u32) -> Self {
        let lower = |&(y, exponent): &(usize, u32)| {
            (
                y,
                if y == x {
                    exponent.saturating_sub(by)
                } else {
                    exponent
                },
            )
        };
        Self::new(
            self.powers
                .iter()
                .map(lower)
                .filter(|power| power.1 > 0)
                .collect(),
        )
    }
}

/// Returns the generators that no other divides.
pub fn minimal_generators(mut monomials: Vec<Monomial>, budget: &Budget) -> Result<Vec<Monomial>> {
    sort_by_key(&mut monomials, Monomial::degree);
    let mut kept = Vec::new();
    let mut divisors = Vec::<Generator>::new();
    for monomial in monomials {
        budget.spend(divisors.len())?;
        let generator = Generator::of(&monomial);
        if !divisors.iter().any(|divisor| divisor.divides(&generator)) {
            divisors.push(generator);
            kept.push(monomial);
        }
    }
    Ok(kept)
}

/// Returns a + factor t^shift b.
fn add_shifted(a: Numerator, b: &Numerator, shift: u64, factor: &Integer) -> Numerator {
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

pub(super) fn numerator(
    monomials: Vec<Monomial>,
    variables: usize,
    budget: &Budget,
) -> Result<Numerator> {
    of_groups(
        minimal_generators(monomials, budget)?
            .iter()
            .map(Generator::of)
            .collect(),
        variables,
        budget,
    )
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
        let mut mask = first.mask;
        let mut before = 0;
        while mask != core::mem::replace(&mut before, mask) {
            mask = generators.iter().fold(mask, |mask, other| {
                if other.mask & mask == 0 {
                    mask
                } else {
                    mask | other.mask
                }
            });
        }
        let group: Vec<Generator> = generators
            .extract_if(.., |other| other.mask & !mask == 0)
            .collect();
        match pivot(&group, variables) {
            None => alone.extend(group.iter().map(Generator::degree)),
            Some((x, exponent)) => {
                let factor = by_pivot(group, x, exponent, variables, budget)?;
                budget.spend(product.len() * factor.len())?;
                product = match product.len() {
                    1 => factor,
                    _ => factor.iter().fold(Vec::new(), |sum, (degree, c)| {
                        add_shifted(sum, &product, *degree, c)
                    }),
                };
            }
        }
    }
    for degree in alone {
        budget.spend(product.len())?;
        product = add_shifted(product.clone(), &product, degree, &Integer::NEG_ONE);
    }
    Ok(product)
}

/// Greatest near the middle of any stretch of numbers. A chain such as x1 x2, x2 x3, ... is then
/// cut in halves; eaten from one end, it would take exponential time.
pub(super) fn tiebreak(place: usize) -> u8 {
    !(place as u8).reverse_bits()
}

/// Picks the commonest variable and a middling exponent of it, unless the generators are pairwise
/// coprime.
fn pivot(generators: &[Generator], variables: usize) -> Option<(usize, u32)> {
    let mut counts = vec![0u32; if generators.len() > 1 { variables } else { 0 }];
    for generator in generators.iter().filter(|_| generators.len() > 1) {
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
    if let Some(dense) = super::polarized::numerator(&generators, variables, budget)? {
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
