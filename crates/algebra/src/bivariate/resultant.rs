//! Resultants of polynomials in two variables.

use super::{Bivariate, modular_resultant};
use crate::integer_poly::IntegerPoly;
use crate::{Budget, Integer, Result};
use alloc::{vec, vec::Vec};

/// This is a product of powers.
type Parts = Vec<(IntegerPoly, usize)>;

impl Bivariate {
    /// Gives the resultant with respect to y.
    pub fn resultant(&self, other: &Self, budget: &Budget) -> Result<IntegerPoly> {
        let mut product = IntegerPoly::one();
        for (part, power) in self.resultant_in_parts(other, budget)? {
            for _ in 0..power {
                budget.spend(product.words().saturating_mul(part.words()) / 2)?;
                product = &product * &part;
            }
        }
        Ok(product)
    }

    /// Gives that resultant as a product of powers, as far as symmetry splits it.
    pub fn resultant_in_parts(&self, other: &Self, budget: &Budget) -> Result<Parts> {
        if self.is_zero() || other.is_zero() {
            return Ok(vec![(IntegerPoly::default(), 1)]);
        }
        // A symmetric curve has only even powers, and so has a derivative of it, but for one
        // factor.
        if let Some(smaller) = self.resultant_of_even(other, budget)? {
            return Ok(smaller);
        }
        let mut coefficients = match (self.sheared_and_halved(), other.sheared_and_halved()) {
            (Some((f, a)), Some((g, b))) => {
                // The shear has multiplied the resultant by x^(m n), and the factors x^a and x^b
                // have been taken out.
                let (m, n) = (self.degree_y(), other.degree_y());
                let half = IntegerPoly::new(modular_resultant::coefficients([&f, &g], budget)?);
                let zeros = core::iter::repeat_n(Integer::ZERO, a * n + b * m);
                let spread = half.at_square().coefficients().to_vec();
                zeros.chain(spread).skip(m * n).collect()
            }
            _ => modular_resultant::coefficients([self, other], budget)?,
        };
        // A power of x is kept apart, since the rest may be even.
        let order = coefficients.iter().position(|c| !c.is_zero()).unwrap_or(0);
        let mut parts = vec![(IntegerPoly::new(coefficients.split_off(order)), 1)];
        if order > 0 {
            parts.push((IntegerPoly::from_small(&[0, 1]), order));
        }
        Ok(parts)
    }

    /// Finds the resultant from a smaller one, if this polynomial is even in a variable, and the
    /// other is even or odd in it.
    fn resultant_of_even(&self, other: &Self, budget: &Budget) -> Result<Option<Parts>> {
        if let (Some((f, false)), Some((g, is_odd))) = (self.halved(), other.halved()) {
            // The roots in y come in opposite pairs, and the resultant with y is the constant row.
            let mut parts = f.resultant_in_parts(&g, budget)?;
            for (_, power) in &mut parts {
                *power *= 2;
            }
            if is_odd {
                parts.push((self.0[0].clone(), 1));
            }
            return Ok(Some(parts));
        }
        let in_x = |f: &Self| f.transposed().halved();
        let (Some((f, false)), Some((g, is_odd))) = (in_x(self), in_x(other)) else {
            return Ok(None);
        };
        let mut parts = f.transposed().resultant_in_parts(&g.transposed(), budget)?;
        for (part, _) in &mut parts {
            *part = part.at_square();
        }
        if is_odd && self.degree_y() > 0 {
            parts.push((IntegerPoly::from_small(&[0, 1]), self.degree_y()));
        }
        Ok(Some(parts))
    }

    /// If the curve is symmetric about the origin, this writes f(x, x y) as g(x^2, y) or as
    /// x g(x^2, y). It gives g, and the exponent of that factor x.
    fn sheared_and_halved(&self) -> Option<(Self, usize)> {
        let parity = (self.degree_y() + self.0.last()?.degree()) % 2;
        let mut rows = Vec::new();
        for (j, row) in self.0.iter().enumerate() {
            let mut halved = vec![Integer::ZERO; (j + row.degree()) / 2 + 1];
            for (i, c) in row.coefficients().iter().enumerate() {
                if (i + j) % 2 == parity {
                    halved[(i + j) / 2] = c.clone();
                } else if !c.is_zero() {
                    return None;
                }
            }
            rows.push(IntegerPoly::new(halved));
        }
        Some((Self::new(rows), parity))
    }

    /// Tells whether y occurs, and only to even powers.
    pub fn is_even_in_y(&self) -> bool {
        self.degree_y() > 0 && self.0.iter().skip(1).step_by(2).all(IntegerPoly::is_zero)
    }

    /// Writes a polynomial that has y as g(x, y^2) or y g(x, y^2). It gives g, and tells whether
    /// there is that factor y.
    fn halved(&self) -> Option<(Self, bool)> {
        let parity = self.degree_y() % 2;
        let rows = |first: usize| self.0.iter().skip(first).step_by(2);
        (self.degree_y() > 0 && rows(1 - parity).all(IntegerPoly::is_zero))
            .then(|| (Self::new(rows(parity).cloned().collect()), parity == 1))
    }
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
            "x^4*y^4 - 3*x^2*y^2 + 5*y^2 - x^2 + 2",
            "x*y^2 + x^3 - 7*x",
            "x^2*y^3 + 2*y + x*y",
            "x^3*y + x*y^2 - x",
            "x^3*y^2 - 5*x*y^2 + 2*y^3 + x - 3*y",
            "x^2*y^4 + 2147483647*x*y^5 - x*y + 7",
            "x*y - 1",
            "x^3*y^3 + x^5*y - x^7",
            "x^9*y^2 + x^4*y + x^2",
            "y",
            "x",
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
