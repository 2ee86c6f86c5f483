//! Resultants by evaluation and interpolation modulo enough primes to pass a proved bound.

use super::Bivariate;
use crate::integer_poly::{
    IntegerPoly,
    modular::{Lift, Prime},
    primes::{Image, Modular, solve_by_primes},
};
use crate::{Budget, Error, Result};
use alloc::{vec, vec::Vec};

impl Bivariate {
    /// Gives the resultant with respect to y.
    pub fn resultant(&self, other: &Self, budget: &Budget) -> Result<IntegerPoly> {
        if self.is_zero() || other.is_zero() {
            return Ok(IntegerPoly::default());
        }
        let m = self.degree_y();
        let n = other.degree_y();
        // One bound on the degree is Bézout's, and the other counts the rows of the Sylvester
        // matrix.
        let degree =
            (self.degree() * other.degree()).min(n * self.degree_x() + m * other.degree_x());
        // A coefficient of a determinant is at most the product of the sizes of its rows.
        let bits = n * self.size(0, 0) + m * other.size(0, 0) + SPARE_BITS;
        let mut problem = Resultant {
            f: self,
            g: other,
            degree,
            bits,
            budget,
        };
        solve_by_primes(&mut problem, &mut Prime::all())?
            .ok_or_else(|| Error::limit("This resultant has too many digits."))
    }
}

/// The modulus needs one bit more than the coefficients for their signs, and one for rounding.
const SPARE_BITS: usize = 2;

/// This is the problem of finding the resultant of f and g, with bounds on its degree and its bits.
struct Resultant<'a> {
    f: &'a Bivariate,
    g: &'a Bivariate,
    degree: usize,
    bits: usize,
    budget: &'a Budget,
}

impl Modular for Resultant<'_> {
    type Answer = IntegerPoly;

    fn image(&mut self, prime: Prime, lift: &Lift) -> Result<Image<IntegerPoly>> {
        let reducing = self.f.words() + self.g.words();
        let lifting = self.degree.saturating_mul(lift.bits() / 32);
        self.budget.spend(reducing.saturating_add(lifting))?;
        let reduce = |f: &Bivariate| Vec::from_iter(f.0.iter().map(|row| prime.reduce(row)));
        let f = reduce(self.f);
        let g = reduce(self.g);
        let loses_degree = |rows: &[Vec<u64>]| rows.last().is_none_or(Vec::is_empty);
        if loses_degree(&f) || loses_degree(&g) {
            return Ok(Image::Unlucky);
        }
        interpolate(prime, &f, &g, self.degree, self.budget).map(Image::Residues)
    }

    fn answer(&mut self, lift: &Lift) -> Result<Option<IntegerPoly>> {
        Ok((lift.bits() > self.bits).then(|| IntegerPoly::new(lift.values.clone())))
    }
}

/// Finds the resultant modulo a prime by Newton's interpolation, through abscissas at which neither
/// degree in y drops.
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

#[cfg(test)]
mod tests {
    use crate::bivariate::Bivariate;
    use crate::{Ring, gcd, resultant};

    #[test]
    fn resultants_and_gcds_are_those_of_sparse_polynomials() {
        let ring: Ring = "QQ[x,y]".parse().unwrap();
        let texts = [
            "x^2 + y^2 - 1",
            "x*y^3 - 123456789012345*x^2 + y",
            "(x*y - 1)*(y - x^3)",
            "(x*y - 1)*(x + 2)",
        ];
        let polynomials = texts.map(|text| ring.parse(text).unwrap());
        let dense = |f: &crate::Polynomial| {
            Bivariate::from_all(core::slice::from_ref(f), [0, 1])
                .unwrap()
                .remove(0)
        };
        let budget = ring.budget();
        for f in &polynomials {
            for g in &polynomials {
                let found = dense(f).resultant(&dense(g), budget).unwrap();
                assert_eq!(Bivariate::in_x(&found), dense(&resultant(f, g, 1).unwrap()));
                let common = dense(f).gcd(&dense(g), budget).unwrap();
                assert!(
                    common
                        .cofactor(&dense(&gcd(f, g).unwrap()), budget)
                        .unwrap()
                        .is_constant()
                );
            }
        }
    }
}
