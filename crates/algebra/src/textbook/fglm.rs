//! The FGLM algorithm (CLO 10.1): from a grevlex basis to another order, by linear algebra in the
//! quotient ring.

use crate::ideal::{Quotient, kernel};
use crate::{Error, Ideal, Monomial, Polynomial, Result};
use alloc::vec::Vec;

/// This is one monomial of the walk.
pub struct Visit {
    /// This monomial is visited.
    pub monomial: Monomial,
    /// This is its remainder by the grevlex basis.
    pub remainder: Polynomial,
    /// It leads this basis element, if that remainder depends on the earlier ones.
    pub relation: Option<Polynomial>,
}

/// Returns the monomials in the order of the walk, and the reduced basis.
pub fn fglm(ideal: &Ideal) -> Result<(Vec<Visit>, Vec<Polynomial>)> {
    let known = ideal.in_grevlex()?;
    if known.dimension()? > Some(0) {
        return Err(Error::math(
            "FGLM needs an ideal with finitely many solutions, and this one has infinitely many.",
        ));
    }
    let quotient = Quotient::new(&known)?;
    let ring = known.ring();
    let mut remainders = Vec::<(Monomial, Polynomial)>::new();
    let mut relations = Vec::new();
    let mut image = |monomial: &Monomial| {
        // A remainder comes cheaply from that of a divisor visited before.
        let divisor = remainders
            .iter()
            .rfind(|(earlier, _)| earlier.divides(monomial));
        let congruent = match divisor {
            Some((earlier, remainder)) => {
                remainder.mul(&ring.monomial(monomial.quotient(earlier)))?
            }
            None => ring.one(),
        };
        let remainder = known.normal_form(&congruent)?;
        remainders.push((monomial.clone(), remainder.clone()));
        quotient.coordinates(&remainder)
    };
    let basis = kernel(ideal.ring(), &mut image, &mut |_, relation| {
        relations.push(relation.cloned());
        Ok(())
    })?;
    let visit = |((monomial, remainder), relation)| Visit {
        monomial,
        remainder,
        relation,
    };
    Ok((
        remainders.into_iter().zip(relations).map(visit).collect(),
        basis,
    ))
}
