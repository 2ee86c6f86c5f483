//! Resultants of polynomials in two variables.

use super::Bivariate;
use crate::integer_poly::IntegerPoly;
use crate::resultant::modular::{Grid, Resultant};
use crate::{Budget, Integer, Result};
use alloc::{vec, vec::Vec};

impl Bivariate {
    /// Gives the resultant with respect to y.
    pub fn resultant(&self, other: &Self, budget: &Budget) -> Result<IntegerPoly> {
        if self.is_zero() || other.is_zero() {
            return Ok(IntegerPoly::default());
        }
        // A symmetric curve has only even powers, and so has a derivative of it, but for one
        // factor.
        if let Some(smaller) = self.resultant_of_even(other, budget)? {
            return Ok(smaller);
        }
        let problem = Resultant {
            inputs: [&self.grid(), &other.grid()],
            budget,
        };
        problem.over_integers().map(IntegerPoly::new)
    }

    /// Finds the resultant from a smaller one, if this polynomial is even in a variable, and the
    /// other is even or odd in it.
    fn resultant_of_even(&self, other: &Self, budget: &Budget) -> Result<Option<IntegerPoly>> {
        if let (Some((f, false)), Some((g, is_odd))) = (self.halved(), other.halved()) {
            // The roots in y come in opposite pairs, and the resultant with y is the constant row.
            let half = f.resultant(&g, budget)?;
            budget.spend(half.words().saturating_mul(half.words()) / 2)?;
            let square = &half * &half;
            return Ok(Some(if is_odd { &square * &self.0[0] } else { square }));
        }
        let in_x = |f: &Self| f.transposed().halved();
        let (Some((f, false)), Some((g, is_odd))) = (in_x(self), in_x(other)) else {
            return Ok(None);
        };
        let half = f.transposed().resultant(&g.transposed(), budget)?;
        let mut spread = vec![Integer::ZERO; usize::from(is_odd) * self.degree_y()];
        for c in half.coefficients() {
            spread.extend([c.clone(), Integer::ZERO]);
        }
        Ok(Some(IntegerPoly::new(spread)))
    }

    /// Writes a polynomial that has y as g(x, y^2) or y g(x, y^2). It gives g, and tells whether
    /// there is that factor y.
    fn halved(&self) -> Option<(Self, bool)> {
        let parity = self.degree_y() % 2;
        let rows = |first: usize| self.0.iter().skip(first).step_by(2);
        (self.degree_y() > 0 && rows(1 - parity).all(IntegerPoly::is_zero))
            .then(|| (Self::new(rows(parity).cloned().collect()), parity == 1))
    }

    fn grid(&self) -> Grid {
        let mut coefficients = Vec::new();
        for power in 0..=self.degree_x() {
            let column = self
                .0
                .iter()
                .map(|row| row.coefficients().get(power).cloned());
            coefficients.extend(column.map(Option::unwrap_or_default));
        }
        Grid {
            coefficients,
            sides: vec![self.degree_y() + 1, self.degree_x() + 1],
            total_degree: self.degree(),
        }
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
