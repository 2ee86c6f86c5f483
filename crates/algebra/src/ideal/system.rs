//! Comprehensive Gröbner systems by Kapur, Sun and Wang's algorithm (CLO 6.3), and exact
//! projections from them (4.7).

use super::Ideal;
use crate::decomposition::generic::{add_factors, minimal_in_block};
use crate::groebner::Point;
use crate::{Order, Polynomial, Result};
use alloc::{vec, vec::Vec};

/// These are the parameters at which all of `zero` vanish and not all of `nonzero`.
pub struct Case {
    /// These all vanish.
    pub zero: Vec<Polynomial>,
    /// At least one of these does not vanish.
    pub nonzero: Vec<Polynomial>,
    /// At each of those parameters this is a Gröbner basis, with leading monomials that do not
    /// change.
    pub basis: Vec<Polynomial>,
    /// This is set if the basis is 1.
    pub is_empty: bool,
}

/// Asks modulo a prime whether a power of f is in an ideal over QQ. Over other fields it says yes.
fn seems_in_radical(f: &Polynomial, ideal: &Ideal) -> Result<bool> {
    let ring = ideal.ring();
    let Some(field) = Point::field_for(ring.field())?.filter(|_| ring.field().is_rationals())
    else {
        return Ok(true);
    };
    let modular = ring.with_field(field);
    let image = |g: &Polynomial| g.primitive()?.to_ring(&modular);
    let generators = ideal
        .generators()
        .iter()
        .map(image)
        .collect::<Result<_>>()?;
    let ideal = Ideal::new(&modular, generators);
    ring.budget()
        .unmarked(|| ideal.radical_contains(&image(f)?))
}

/// Returns simpler polynomials that, on the variety of `zero`, all vanish just where the given ones
/// do.
fn inequations(zero: &Ideal, given: &[Polynomial]) -> Result<Vec<Polynomial>> {
    if zero.with(given).is_unit()? {
        return Ok(vec![zero.ring().one()]);
    }
    let mut kept = Vec::new();
    for f in given {
        let shortest = [zero.normal_form(f)?, f.clone()]
            .into_iter()
            .min_by_key(Polynomial::len)
            .unwrap_or_else(|| f.clone());
        kept.push(crate::squarefree(&shortest)?.primitive()?);
    }
    for at in (0..kept.len()).rev() {
        let f = kept.remove(at);
        let others = zero.with(&kept);
        // A polynomial that is kept in error changes no case, so a no needs no proof.
        if !seems_in_radical(&f, &others)? || !others.radical_contains(&f)? {
            kept.insert(at, f);
        }
    }
    Ok(kept)
}

impl Ideal {
    /// Returns cases that partition the space of the parameters. The other variables keep the
    /// ring's order.
    pub(crate) fn groebner_system(&self, parameters: &[usize]) -> Result<Vec<Case>> {
        let ring = self.ring();
        let unknowns = self.ring().others(parameters);
        let blocked = ring
            .with_order(Order::GREVLEX.after_order(ring.restricted(&unknowns).order(), &unknowns));
        let mut cases = Vec::new();
        // Each branch is an ideal with its conditions among the generators, those conditions, and
        // what is not zero.
        let mut pending = vec![(
            self.to_ring(&blocked)?,
            Self::new(&blocked, Vec::new()),
            Vec::<Polynomial>::new(),
        )];
        while let Some((ideal, zero, nonzero)) = pending.pop() {
            let mut add_case =
                |zero: &Self, nonzero: &[Polynomial], basis: &[Polynomial], is_empty: bool| {
                    let zero = zero.to_ring(ring)?.basis()?.to_vec();
                    cases.push(Case {
                        zero,
                        nonzero: ring.import_all(nonzero)?,
                        basis: ring.import_all(basis)?,
                        is_empty,
                    });
                    Ok::<(), crate::Error>(())
                };
            let product = Polynomial::product(&blocked, &nonzero)?;
            let (rest, conditions): (Vec<_>, Vec<_>) = ideal
                .basis()?
                .iter()
                .cloned()
                .partition(|f| unknowns.iter().any(|&x| f.uses(x)));
            // Where a condition on the parameters alone fails, there is no solution.
            let mut failing = Vec::new();
            for condition in &conditions {
                let witness = crate::squarefree(&condition.mul(&product)?)?.primitive()?;
                if !zero.radical_contains(&witness)? {
                    failing.push(witness);
                }
            }
            if !failing.is_empty() {
                add_case(
                    &zero,
                    &inequations(&zero, &failing)?,
                    &[blocked.one()],
                    true,
                )?;
            }
            // Where they hold and no leading coefficient vanishes, the minimal elements are a
            // basis.
            let zero = Self::new(&blocked, conditions);
            let mut basis = Vec::new();
            let mut factors = nonzero.clone();
            for (f, _, coefficient) in minimal_in_block(&rest, &unknowns)? {
                basis.insert(0, f.primitive()?);
                add_factors(&mut factors, &coefficient)?;
            }
            let generic = Polynomial::product(&blocked, &factors)?;
            if !zero.radical_contains(&generic)? {
                let closure = zero.saturation_by(&generic)?;
                add_case(&closure, &inequations(&closure, &[generic])?, &basis, false)?;
            }
            // What is left branches by the first factor of a leading coefficient that vanishes.
            for at in (nonzero.len()..factors.len()).rev() {
                let special = zero
                    .with(&factors[at..=at])
                    .saturation_by(&Polynomial::product(&blocked, &factors[..at])?)?;
                if !special.is_unit()? {
                    pending.push((
                        ideal.reduced()?.with(special.generators()),
                        special,
                        factors[..at].to_vec(),
                    ));
                }
            }
        }
        crate::sort::sort_by_key(&mut cases, |case| case.zero.len());
        Ok(cases)
    }

    /// Returns disjoint pieces of the image of the variety when some variables are forgotten, over
    /// the algebraic closure.
    pub(crate) fn projection(&self, forgotten: &[usize]) -> Result<Vec<Case>> {
        let cases = self
            .in_grevlex()?
            .groebner_system(&self.ring().others(forgotten))?;
        let closure = self.eliminate(forgotten)?;
        let ring = self.ring();
        let mut pieces = Vec::new();
        let mut is_closed = true;
        for Case {
            zero,
            nonzero,
            is_empty,
            ..
        } in cases
        {
            let zero = Self::new(ring, ring.import_all(&zero)?);
            let nonzero = ring.import_all(&nonzero)?;
            if is_empty {
                for f in &nonzero {
                    is_closed &= closure.with(zero.generators()).radical_contains(f)?;
                }
            } else {
                pieces.push(Case {
                    zero: zero.basis()?.to_vec(),
                    nonzero,
                    basis: Vec::new(),
                    is_empty,
                });
            }
        }
        if is_closed && pieces.len() > 1 {
            pieces = vec![Case {
                zero: closure.generators().to_vec(),
                nonzero: vec![ring.one()],
                basis: Vec::new(),
                is_empty: false,
            }];
        }
        Ok(pieces)
    }
}
