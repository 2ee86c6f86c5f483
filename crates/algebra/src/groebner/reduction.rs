//! Division without the quotients, and without fractions on the way.

use crate::{Accumulator, Error, Monomial, Polynomial, Result, Scalar, Term, limits::max_terms};
use alloc::vec::Vec;

/// Returns the remainder of the division algorithm (CLO 2.3), which uses the first divisor that
/// fits. Zero divisors in the list are passed over.
///
/// For the quotients and the steps, see [`Division`](crate::textbook::Division).
pub fn remainder(f: &Polynomial, divisors: &[Polynomial]) -> Result<Polynomial> {
    f.ring().check_members(divisors)?;
    let fits = |monomial: &Monomial| {
        divisors
            .iter()
            .position(|g| !g.is_zero() && g.lm().divides(monomial))
    };
    let mut rest = Accumulator::new(f.ring());
    rest.add(f)?;
    let field = f.field();
    let mut kept = Vec::new();
    while let Some(term) = rest.pop()? {
        f.ring().budget().spend(divisors.len())?;
        match fits(&term.monomial).map(|i| &divisors[i]) {
            Some(g) => {
                let coefficient = field.neg(&field.div(&term.coefficient, g.lc())?);
                rest.add_multiple(
                    &coefficient,
                    &term.monomial.quotient(g.lm()),
                    &g.terms()[1..],
                )?;
            }
            None => keep(&mut kept, term)?,
        }
    }
    Ok(Polynomial::from_sorted(f.ring(), kept))
}

fn keep(kept: &mut Vec<Term>, term: Term) -> Result<()> {
    if kept.len() >= max_terms(term.monomial.exponents().len()) {
        return Err(Error::limit("A remainder has too many terms."));
    }
    kept.push(term);
    Ok(())
}

/// This is the equation `remainder` = `scale` (f - Σ term × divisor). The sum is over `steps`, if
/// they were asked for.
pub(super) struct Reduction {
    pub remainder: Polynomial,
    pub scale: Scalar,
    pub steps: Vec<(usize, Term)>,
}

/// Reduces by whichever divisor `choose` names for a monomial. Where the field has fractions, the
/// dividend is multiplied up instead, so integral coefficients stay integral.
pub(super) fn reduce(
    f: &Polynomial,
    divisors: &[Polynomial],
    choose: &mut dyn FnMut(&Monomial) -> Option<usize>,
    record: bool,
) -> Result<Reduction> {
    let ring = f.ring();
    let field = f.field();
    let mut rest = Accumulator::new(ring);
    let mut kept = Vec::<Term>::new();
    let mut scale = field.one();
    let mut steps = Vec::new();
    rest.add(f)?;
    while let Some(term) = rest.pop()? {
        ring.budget().spend(divisors.len())?;
        let Some(index) = choose(&term.monomial) else {
            keep(&mut kept, term)?;
            continue;
        };
        let g = &divisors[index];
        let (coefficient, denominator) = field.split(&field.div(&term.coefficient, g.lc())?)?;
        if !denominator.is_one() {
            rest.scale(&denominator)?;
            for term in &mut kept {
                term.coefficient = field.mul(&term.coefficient, &denominator)?;
            }
            if record {
                scale = field.mul(&scale, &denominator)?;
            }
        }
        let monomial = term.monomial.quotient(g.lm());
        rest.add_multiple(&field.neg(&coefficient), &monomial, &g.terms()[1..])?;
        if record {
            let coefficient = field.div(&coefficient, &scale)?;
            steps.push((
                index,
                Term {
                    coefficient,
                    monomial,
                },
            ));
        }
    }
    Ok(Reduction {
        remainder: Polynomial::from_sorted(ring, kept),
        scale,
        steps,
    })
}
