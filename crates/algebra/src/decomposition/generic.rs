//! An ideal seen over the rational functions of some variables, computed without fractions in a
//! product order.

use crate::hilbert::HilbertSeries;
use crate::{Ideal, Integer, Monomial, Order, Polynomial, Result, irreducible_factors};
use alloc::vec::Vec;

/// Returns the part of f's leading monomial in some variables, which its order compares first, and
/// that part's coefficient.
fn leading_in_block(f: &Polynomial, block: &[usize]) -> Result<(Monomial, Polynomial)> {
    let part = |monomial: &Monomial| {
        let outside = block
            .iter()
            .fold(monomial.clone(), |rest, &x| rest.without(x));
        monomial.quotient(&outside)
    };
    let leading = part(f.lm());
    let coefficient = f
        .filter(|monomial| part(monomial) == leading)
        .divide_exactly(&f.ring().monomial(leading.clone()))?;
    Ok((leading, coefficient))
}

/// Picks, from a descending basis in a product order, the elements that make a minimal basis over
/// the other variables. They come ascending, each with its leading monomial in the block and that
/// monomial's coefficient.
pub(crate) fn minimal_in_block<'a>(
    basis: &'a [Polynomial],
    block: &[usize],
) -> Result<Vec<(&'a Polynomial, Monomial, Polynomial)>> {
    let mut minimal: Vec<(_, Monomial, _)> = Vec::new();
    for f in basis.iter().rev() {
        let (monomial, coefficient) = leading_in_block(f, block)?;
        if !minimal
            .iter()
            .any(|(_, corner, _)| corner.divides(&monomial))
        {
            minimal.push((f, monomial, coefficient));
        }
    }
    Ok(minimal)
}

/// Adds the irreducible factors of f that are not yet in the list.
pub(crate) fn add_factors(factors: &mut Vec<Polynomial>, f: &Polynomial) -> Result<()> {
    factors.extend(new_factors(f, &*factors)?);
    Ok(())
}

/// Returns the irreducible factors of f that are not among some known ones.
pub fn new_factors<'a>(
    f: &Polynomial,
    known: impl IntoIterator<Item = &'a Polynomial>,
) -> Result<Vec<Polynomial>> {
    // Division is far cheaper than factoring, and the same factors recur.
    let mut rest = f.clone();
    for factor in known {
        while let Some(quotient) = rest
            .try_divide(factor)?
            .filter(|quotient| !quotient.is_zero())
        {
            rest = quotient;
        }
    }
    irreducible_factors(&rest)
}

/// This is an ideal over K(u), for as many independent variables u as there are, where it has
/// finitely many solutions.
pub(super) struct GenericFibre {
    /// These are the other variables.
    pub dependent: Vec<usize>,
    /// The quotient has this dimension over K(u).
    pub degree: Integer,
    /// These are the irreducible factors of the leading coefficients. Saturating by them contracts
    /// the ideal from K(u).
    pub exceptions: Vec<Polynomial>,
}

impl GenericFibre {
    pub fn new(ideal: &Ideal, independent: &[usize]) -> Result<Self> {
        let ring = ideal.ring();
        let dependent = ideal.ring().others(independent);
        if independent.is_empty() {
            return Ok(Self {
                dependent,
                degree: ideal.degree()?,
                exceptions: Vec::new(),
            });
        }
        let blocked = ideal.to_ring(&ring.with_order(Order::GREVLEX.after_block(&dependent)))?;
        let mut corners = Vec::new();
        let mut exceptions = Vec::new();
        for (_, monomial, coefficient) in minimal_in_block(blocked.basis()?, &dependent)? {
            corners.push(monomial);
            add_factors(&mut exceptions, &coefficient.to_ring(ring)?)?;
        }
        let series = HilbertSeries::new(corners, ring.arity(), ring.budget())?;
        Ok(Self {
            dependent,
            degree: series.dimension_and_degree().unwrap_or_default().1,
            exceptions,
        })
    }
}
