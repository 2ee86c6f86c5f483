//! How many roots in y two polynomials share, where x is a root of a third.
//!
//! Euclid's algorithm runs modulo one prime, with coefficients that are remainders by the third
//! polynomial. A common factor over the complex numbers stays one modulo the prime, so the degree
//! found there is a proved upper bound.

use super::Bivariate;
use crate::integer_poly::IntegerPoly;
use crate::residues::{Modulus, Prime, product_cost};
use crate::{Budget, Result};
use alloc::{vec, vec::Vec};

/// This is a polynomial in y. Each coefficient is a polynomial in x modulo the prime.
type Rows = Vec<Vec<u32>>;

impl Bivariate {
    /// Bounds the degree of the gcd of this and another polynomial above each root of `abscissas`,
    /// which is not constant. A bound also proves that this one keeps its degree in y there.
    pub fn most_common_roots(
        &self,
        other: &Self,
        abscissas: &IntegerPoly,
        budget: &Budget,
    ) -> Result<Option<usize>> {
        let keeps_degree = |prime: &Prime| prime.residue(abscissas.leading()) != 0;
        let Some(prime) = Prime::all().find(keeps_degree) else {
            return Ok(None);
        };
        let modulus = prime.leading_with(&prime.reduce(abscissas), 1);
        let [f, g] = [self, other].map(|f| Vec::from_iter(f.0.iter().map(|row| prime.reduce(row))));
        if f.last()
            .is_none_or(|leading| prime.inverse_modulo(leading, &modulus).is_none())
        {
            return Ok(None);
        }
        greatest_gcd_degree(prime, &modulus, [f, g], budget).map(Some)
    }
}

/// Runs Euclid's algorithm at all roots of the modulus at once. The leading coefficient of the
/// first polynomial vanishes at none of them.
fn greatest_gcd_degree(
    prime: Prime,
    modulus: &[u32],
    pair: [Rows; 2],
    budget: &Budget,
) -> Result<usize> {
    let mut greatest = 0;
    let mut pending = vec![(modulus.to_vec(), pair)];
    while let Some((modulus, pair)) = pending.pop() {
        let reduced = |row| prime.div_rem(row, &modulus).1;
        let [mut f, mut g] = pair.map(|rows| Vec::from_iter(rows.into_iter().map(reduced)));
        loop {
            while g.last().is_some_and(Vec::is_empty) {
                g.pop();
            }
            let Some(leading) = g.last() else {
                greatest = greatest.max(f.len() - 1);
                break;
            };
            let Some(inverse) = prime.inverse_modulo(leading, &modulus) else {
                // The roots where the leading coefficient vanishes go on apart from the others.
                let vanishing = prime.gcd(modulus.clone(), leading.clone());
                let others = prime.div_rem(modulus.clone(), &vanishing).0;
                pending.push((vanishing, [f.clone(), g.clone()]));
                pending.push((others, [f, g]));
                break;
            };
            divide(prime, &modulus, &mut f, &g, &inverse, budget)?;
            core::mem::swap(&mut f, &mut g);
        }
    }
    Ok(greatest)
}

/// Replaces f by its remainder on division by g, whose leading coefficient has this inverse.
fn divide(
    prime: Prime,
    modulus: &[u32],
    f: &mut Rows,
    g: &Rows,
    inverse: &[u32],
    budget: &Budget,
) -> Result<()> {
    let remainders = Modulus::new(prime, modulus);
    let degree = g.len() - 1;
    while f.len() > degree {
        budget.spend(g.len() * (50 + 3 * product_cost(modulus.len(), modulus.len())))?;
        let quotient = remainders.product(&f.pop().unwrap_or_default(), inverse);
        let start = f.len() - degree;
        for (target, row) in f[start..].iter_mut().zip(g) {
            *target = prime.combination(target, prime.0 - 1, &remainders.product(&quotient, row));
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Integer, random::Random};

    #[test]
    fn the_bound_is_never_below_the_degree_of_a_gcd() -> Result<()> {
        let budget = &Budget::unlimited();
        let mut random = Random::new(2);
        let xs = [-1, 0, 1];
        let abscissas = IntegerPoly::from_small(&[0, -1, 0, 1]);
        for round in 0..400 {
            let has_prime = round % 2 == 1;
            let mut draw = || {
                let mut entry = || match random.within(2) {
                    2 if has_prime => 2147483647,
                    small => small / 2 + small % 2,
                };
                let row = |_| IntegerPoly::from_small(&[entry(), entry()]);
                Bivariate::new((0..4).map(row).collect())
            };
            let [f, g] = [draw(), draw()];
            let mut greatest = 0;
            let mut keeps_degree = !f.is_zero();
            for x in xs.map(|x| Integer::from(x).into()) {
                greatest = greatest.max(f.at_x(&x).gcd(&g.at_x(&x), budget)?.degree());
                keeps_degree &= !f.at_x(&x).is_zero() && f.at_x(&x).degree() == f.degree_y();
            }
            let bound = f.most_common_roots(&g, &abscissas, budget)?;
            if has_prime {
                assert!(bound.is_none_or(|bound| keeps_degree && bound >= greatest));
            } else {
                assert_eq!(bound, keeps_degree.then_some(greatest));
            }
        }
        Ok(())
    }
}
