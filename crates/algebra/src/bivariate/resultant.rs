//! Resultants of polynomials in two variables.

use super::Bivariate;
use crate::integer_poly::IntegerPoly;
use crate::resultant::modular::{Grid, Resultant};
use crate::{Budget, Result};
use alloc::{vec, vec::Vec};

impl Bivariate {
    /// Gives the resultant with respect to y.
    pub fn resultant(&self, other: &Self, budget: &Budget) -> Result<IntegerPoly> {
        if self.is_zero() || other.is_zero() {
            return Ok(IntegerPoly::default());
        }
        let problem = Resultant {
            inputs: [&self.grid(), &other.grid()],
            budget,
        };
        problem.over_integers().map(IntegerPoly::new)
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
