//! The resultant by Euclid's algorithm, with its cofactors (CLO 3.6, Exercises 10 and 11).

use crate::textbook::{Euclid, EuclidStep};
use crate::{Error, Polynomial, Result};
use alloc::vec::Vec;

/// This is the work of [`resultant_by_euclid`]. The other variables of the ring have become
/// parameters of the field, so that one can divide by them.
pub struct EuclidResultant {
    /// Each division of h by s with remainder r comes with the c in Res(h, s) = c Res(s, r).
    pub divisions: Vec<(EuclidStep, Polynomial)>,
    /// This is the resultant of the last pair: a power of a constant remainder, or else zero.
    pub last: Polynomial,
    /// These are A and B with A f + B g = Res(f, g), in the ring of f. Where the resultant is zero,
    /// they are the multipliers of least degree that are not zero.
    pub cofactors: [Polynomial; 2],
}

/// Finds the resultant in `x` of two polynomials that have positive degrees in it.
///
/// ```
/// use staircase_algebra::{Ring, textbook::resultant_by_euclid};
///
/// let ring: Ring = "QQ[x,y]".parse()?;
/// let f = ring.parse("x*y - 1")?;
/// let g = ring.parse("x^2 + y^2 - 4")?;
/// let [a, b] = resultant_by_euclid(&f, &g, 0)?.cofactors;
/// assert_eq!((&a * &f + &b * &g).result()?.to_string(), "y^4 - 4*y^2 + 1");
/// # Ok::<(), staircase_algebra::Error>(())
/// ```
pub fn resultant_by_euclid(f: &Polynomial, g: &Polynomial, x: usize) -> Result<EuclidResultant> {
    let ring = f.ring();
    ring.check_same(g.ring())?;
    if !f.uses(x) || !g.uses(x) {
        return Err(Error::math("Both polynomials must have the variable."));
    }
    let mut others = ring.others(&[x]);
    others.retain(|&y| f.uses(y) || g.uses(y));
    let mut line = ring.restricted(&[x]);
    if !others.is_empty() {
        if ring.field().minimal_polynomial().is_some() {
            return Err(Error::unsupported(
                "Over a number field, Euclid's algorithm takes one variable.",
            ));
        }
        let parameters = [ring.field().names(), ring.restricted(&others).names()].concat();
        line = line.with_field(ring.field().functions(parameters));
    }
    let f = f.to_ring(&line)?;
    let g = g.to_ring(&line)?;

    let mut run = Euclid::new(&f, &g)?;
    let mut divisions = Vec::new();
    let mut product = line.one();
    let mut last = line.zero();
    while let Some(step) = run.step()? {
        let degree = step.dividend.degree();
        if step.divisor.is_constant() {
            last = step.divisor.pow(degree)?;
            break;
        }
        let mut factor = step
            .divisor
            .leading_in(0)
            .pow(degree - step.remainder.degree())?;
        if degree % 2 == 1 && step.divisor.degree() % 2 == 1 {
            factor = factor.neg();
        }
        product = product.mul(&factor)?;
        divisions.push((step, factor));
    }
    let [common, a, b] = run.finish()?;
    let [a, b] = if last.is_zero() {
        // With a monic gcd these quotients have no denominators in the other variables.
        [g.divide_exactly(&common)?, f.divide_exactly(&common)?.neg()]
    } else {
        let resultant = product.mul(&last)?;
        [a.mul(&resultant)?, b.mul(&resultant)?]
    };
    Ok(EuclidResultant {
        divisions,
        last,
        cofactors: [a.to_ring(ring)?, b.to_ring(ring)?],
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{for_each_case, polynomial};

    #[test]
    fn the_cofactors_give_the_resultant() {
        for_each_case(&["QQ", "GF(3)", "QQ(a)"], "[x,y]", 20, |ring, random| {
            let f = polynomial(ring, 3, 3, random)?;
            let g = polynomial(ring, 3, 3, random)?;
            if f.uses(0) && g.uses(0) {
                let [a, b] = resultant_by_euclid(&f, &g, 0)?.cofactors;
                assert_eq!((&a * &f + &b * &g).result()?, crate::resultant(&f, &g, 0)?);
            }
            Ok(())
        });
    }
}
