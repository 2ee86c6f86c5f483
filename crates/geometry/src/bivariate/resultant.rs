//! Resultants by evaluation and interpolation modulo enough primes to pass a proved bound.

use super::Bivariate;
use alloc::{vec, vec::Vec};
use staircase_algebra::internal::integer_poly::{
    IntegerPoly,
    modular::{Lift, Prime},
};
use staircase_algebra::{Budget, Result};

impl Bivariate {
    /// The resultant with respect to y.
    pub(crate) fn resultant(&self, other: &Self, budget: &Budget) -> Result<IntegerPoly> {
        if self.is_zero() || other.is_zero() {
            return Ok(IntegerPoly::default());
        }
        let (m, n) = (self.degree_y(), other.degree_y());
        let degree =
            (self.degree() * other.degree()).min(n * self.degree_x() + m * other.degree_x());
        let bits = n * self.size(0, 0) + m * other.size(0, 0) + 2;
        let mut lift = Lift::new(degree + 1);
        for prime in Prime::all() {
            budget.spend(
                (self.words() + other.words())
                    .saturating_add(degree.saturating_mul(lift.bits() / 32)),
            )?;
            let reduce = |f: &Self| f.0.iter().map(|row| prime.reduce(row)).collect::<Vec<_>>();
            let (f, g) = (reduce(self), reduce(other));
            if !f[m].is_empty() && !g[n].is_empty() {
                lift.include(prime, &interpolate(prime, &f, &g, degree, budget)?);
            }
            if lift.bits() > bits {
                break;
            }
        }
        Ok(IntegerPoly::new(lift.values))
    }
}

/// Newton's interpolation through abscissas at which neither degree in y drops.
fn interpolate(
    prime: Prime,
    f: &[Vec<u64>],
    g: &[Vec<u64>],
    degree: usize,
    budget: &Budget,
) -> Result<Vec<u64>> {
    let p = prime.0;
    let mut result = Vec::new();
    let mut vanishing = vec![1];
    for x in 0.. {
        budget.spend(4 * (result.len() + f.len() * g.len()))?;
        let at = |rows: &[Vec<u64>]| {
            rows.iter()
                .map(|row| prime.evaluate(row, x))
                .collect::<Vec<_>>()
        };
        let (a, b) = (at(f), at(g));
        if a.last() == Some(&0) || b.last() == Some(&0) {
            continue;
        }
        let miss = univariate_resultant(prime, a, b) + p - prime.evaluate(&result, x);
        let weight = miss * prime.inverse(prime.evaluate(&vanishing, x)) % p;
        result.push(0);
        let mut previous = 0;
        for (r, v) in result.iter_mut().zip(&mut vanishing) {
            *r = (*r + weight * *v) % p;
            (*v, previous) = ((previous + (p - x) * *v) % p, *v);
        }
        vanishing.push(1);
        if result.len() > degree {
            break;
        }
    }
    Ok(result)
}

fn univariate_resultant(prime: Prime, mut f: Vec<u64>, mut g: Vec<u64>) -> u64 {
    let mut result = 1;
    while let Some(&leading) = g.last() {
        let (m, n) = (f.len() as u64 - 1, g.len() as u64 - 1);
        if n == 0 {
            return result * prime.power(leading, m) % prime.0;
        }
        prime.remainder(&mut f, &g);
        result = result * prime.power(leading, m + 1 - f.len() as u64) % prime.0;
        if m & n & 1 == 1 {
            result = prime.0 - result;
        }
        core::mem::swap(&mut f, &mut g);
    }
    0
}
