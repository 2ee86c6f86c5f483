//! Proving a representation and minimal polynomials that were lifted from primes.
//!
//! The points of the representation are put into the equations. If they are as many as the quotient
//! ring has dimensions, they are all the solutions. Then each variable's minimal polynomials are
//! multiplied together, and the product is shown to lie in the ideal. That they are irreducible is
//! seen later, when the conjugate solutions take as many values as a polynomial has roots.

use super::{representation::Representation, univariate::in_variable};
use crate::groebner::Membership;
use crate::{Ideal, Result, integer_poly::IntegerPoly};
use alloc::{rc::Rc, vec::Vec};

/// The minimal polynomials of all the variables together get this much work.
const WORK_FOR_NORMAL_FORMS: u64 = 30_000_000;
/// Putting the points into the equations gets this much.
const WORK_TO_SUBSTITUTE: u64 = 20_000_000;

/// Returns true only if the representation has all the solutions of a grevlex ideal, and each
/// coordinate is a root of one of its variable's polynomials. The eliminant's degree must be the
/// dimension of the quotient ring.
pub(super) fn is_quickly_proved(
    ideal: &Ideal,
    representation: &Representation,
    minimal: &[Vec<Rc<IntegerPoly>>],
) -> Result<bool> {
    let ring = ideal.ring();
    let budget = ring.budget();
    let mut products = Vec::new();
    for (x, factors) in minimal.iter().enumerate() {
        // The representation speaks for its own form.
        if representation.form.as_variable() != Some(x) {
            let product = factors.iter().fold(IntegerPoly::one(), |all, f| &all * f);
            products.push((x, product));
        }
    }
    // Each variable gets its share of the work, so a proof that is out of reach ends at the first.
    let weight = |f: &IntegerPoly| (f.words() * f.degree()) as f64;
    let total: f64 = products.iter().map(|(_, f)| weight(f)).sum();
    let mut membership = Membership::new(ring, ideal.basis()?)?;
    let start = budget.spent();
    let mut share = 0.0;
    for (x, f) in &products {
        share += weight(f) / total;
        let allowed = (share * WORK_FOR_NORMAL_FORMS as f64) as u64;
        let left = allowed.saturating_sub(budget.spent() - start);
        if budget.within(left, || membership.holds(&in_variable(f, ring, *x)?))? != Some(true) {
            return Ok(false);
        }
    }
    let substitute = || representation.withstands_proof(ideal.generators());
    Ok(budget.within(WORK_TO_SUBSTITUTE, substitute)? == Some(true))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Ring;
    use alloc::vec;

    #[test]
    fn what_is_right_only_modulo_a_prime_is_not_proved() -> Result<()> {
        let ring: Ring = "QQ[x,y]".parse()?;
        let ideal = ring.parse_ideal("x^2 - 2, y^2 - x")?.in_grevlex()?;
        let right = Representation::exact(&ideal, ring.variable(1))?.unwrap();
        let is_proved = |representation: &Representation, constant: i64| {
            let of_x = Rc::new(IntegerPoly::from_small(&[constant, 0, 1]));
            let of_y = Rc::new(representation.eliminant.clone());
            is_quickly_proved(&ideal, representation, &[vec![of_x], vec![of_y]])
        };
        assert!(is_proved(&right, -2)?);
        assert!(!is_proved(&right, 2147483647 - 2)?);
        let mut wrong = right.clone();
        wrong.numerators[0] = &wrong.numerators[0] + &IntegerPoly::from_small(&[2147483647]);
        assert!(!is_proved(&wrong, -2)?);
        Ok(())
    }
}
