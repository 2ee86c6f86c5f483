//! The ideal of finitely many points, by Buchberger and Möller's linear algebra.

use super::Ideal;
use crate::{Error, Monomial, Polynomial, Result, Ring, Scalar, Term, matrix::Span, sort::sort_by};
use alloc::{format, vec, vec::Vec};

impl Ideal {
    /// Returns the ideal of all polynomials that vanish at the points, as a reduced basis.
    pub fn of_points(ring: &Ring, points: &[Vec<Scalar>]) -> Result<Self> {
        if let Some(point) = points.iter().find(|point| point.len() != ring.arity()) {
            let needed = ring.arity();
            let names = ring.names().join(", ");
            let given = point.len();
            return Err(Error::math(format!(
                "A point needs {needed} coordinates, for {names}; one has {given}."
            )));
        }
        let mut values = |m: &Monomial| {
            points
                .iter()
                .map(|point| ring.monomial(m.clone()).evaluate(point))
                .collect()
        };
        Ok(Self::from_basis(
            ring,
            kernel(ring, &mut values, &mut |_, _| Ok(()))?,
        ))
    }
}

/// This is a function that sees each monomial of the walk, with the basis element that it leads if
/// it is dependent.
pub(crate) type Observer<'a> = &'a mut dyn FnMut(&Monomial, Option<&Polynomial>) -> Result<()>;

/// Returns the reduced basis of the kernel of a linear map onto a space of finite dimension, where
/// that kernel is an ideal. Monomials are mapped in ascending order, each after a divisor of one
/// degree less.
pub(crate) fn kernel(
    ring: &Ring,
    image: &mut dyn FnMut(&Monomial) -> Result<Vec<Scalar>>,
    observe: Observer<'_>,
) -> Result<Vec<Polynomial>> {
    let field = ring.field();
    let mut span = Span::new(field);
    let mut standard = Vec::<Monomial>::new();
    let mut basis = Vec::<Polynomial>::new();
    let mut next = vec![Monomial::one(ring.arity())];
    while let Some(monomial) = next.pop() {
        if basis.iter().any(|g| g.lm().divides(&monomial)) {
            continue;
        }
        if let Some(weights) = span.insert(image(&monomial)?)? {
            let lower = weights.iter().zip(&standard).map(|(c, m)| Term {
                coefficient: field.neg(c),
                monomial: m.clone(),
            });
            let leading = Term {
                coefficient: field.one(),
                monomial: monomial.clone(),
            };
            basis.push(Polynomial::new(ring, lower.chain([leading]).collect())?);
            observe(&monomial, basis.last())?;
            continue;
        }
        observe(&monomial, None)?;
        for x in 0..ring.arity() {
            next.push(monomial.with(x, monomial.exponents()[x] + 1)?);
        }
        sort_by(&mut next, |a, b| ring.order().compare(b, a));
        next.dedup();
        standard.push(monomial);
    }
    basis.reverse();
    Ok(basis)
}
