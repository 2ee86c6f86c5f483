//! The irreducible factors of a polynomial in two variables.

use super::Bivariate;
use crate::{Budget, Field, Monomial, Order, Polynomial, Result, Ring, Term, irreducible_factors};
use alloc::{vec, vec::Vec};

impl Bivariate {
    /// Gives the distinct irreducible factors over QQ. It is an error if the polynomial is zero.
    pub fn irreducible_factors(&self, budget: &Budget) -> Result<Vec<Self>> {
        let field = Field::rationals(budget.clone());
        let mut terms = Vec::new();
        for (j, row) in self.0.iter().enumerate() {
            for (i, c) in row.coefficients().iter().enumerate() {
                terms.push(Term {
                    coefficient: field.integer(c.clone()),
                    monomial: Monomial::new(&[i as u32, j as u32])?,
                });
            }
        }
        let ring = Ring::new(field, vec!["x".into(), "y".into()], Order::GREVLEX);
        Self::from_all(
            &irreducible_factors(&Polynomial::new(&ring, terms)?)?,
            [0, 1],
        )
    }
}
