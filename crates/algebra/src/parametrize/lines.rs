//! The lines through a point of multiplicity d - 1 on a hypersurface of degree d (CLO 1.3).

use super::{Found, ParametrizationStep, identity, root_of_linear, search::find_point};
use crate::{Fraction, Ideal, Monomial, Polynomial, Result, Scalar, Term};
use alloc::{collections::BTreeMap, vec, vec::Vec};

/// Looks for a centre: among the affine points first, and then at infinity.
pub(super) fn through_any_point(f: &Polynomial) -> Result<Option<Found>> {
    let ring = f.ring();
    let used = f.variables();
    let pinned: Vec<Polynomial> = ring
        .others(&used)
        .iter()
        .map(|&x| ring.variable(x))
        .collect();
    let centres = Ideal::new(ring, derivatives_below(f, f.degree() - 1)?).with(&pinned);
    if let Some(found) = find_point(&centres, &mut |centre| through(f, centre))? {
        return Ok(Some(found));
    }
    if f.degree() == 2
        && let Some(found) = through_point_near_middle(f, &pinned)?
    {
        return Ok(Some(found));
    }
    // A centre at infinity is a point of that multiplicity on the highest form too.
    let at_infinity = Ideal::new(ring, derivatives_below(&f.highest_form(), f.degree() - 1)?);
    let mut directions = at_infinity.with(&pinned);
    for &x in &used {
        let chart = directions.with(&[ring.variable(x).sub(&ring.one())?]);
        if let Some(found) = find_point(&chart, &mut |direction| parallel(f, direction, x))? {
            return Ok(Some(found));
        }
        directions = directions.with(&[ring.variable(x)]);
    }
    Ok(None)
}

/// Looks around the middle of a quadric, which may lie far from all small points.
fn through_point_near_middle(f: &Polynomial, pinned: &[Polynomial]) -> Result<Option<Found>> {
    let ring = f.ring();
    let middles = Ideal::new(ring, f.gradient()?).with(pinned);
    let middle = find_point(&middles, &mut |point| Ok(Some(point.to_vec())))?;
    let Some(middle) = middle.filter(|point| point.iter().any(|a| !a.is_zero())) else {
        return Ok(None);
    };
    let centred = Ideal::new(ring, vec![f.translate(&middle)?]).with(pinned);
    find_point(&centred, &mut |offset| {
        let sums = middle
            .iter()
            .zip(offset)
            .map(|(a, b)| ring.field().add(a, b));
        through(f, &sums.collect::<Result<Vec<_>>>()?)
    })
}

/// Returns the coefficients of the Taylor expansion of f below an order, as polynomials in the
/// point. Unlike derivatives, they tell the multiplicity in every characteristic.
fn derivatives_below(f: &Polynomial, order: u32) -> Result<Vec<Polynomial>> {
    let ring = f.ring();
    let arity = ring.arity();
    let doubled = ring.extended(ring.names());
    let sums = (0..arity).map(|x| doubled.variable(x).add(&doubled.variable(arity + x)));
    let expanded = f.compose(&doubled, &sums.collect::<Result<Vec<_>>>()?)?;
    let mut by_increment: BTreeMap<&[u32], Vec<Term>> = BTreeMap::new();
    for term in expanded.terms() {
        let (point, increment) = term.monomial.exponents().split_at(arity);
        if increment.iter().sum::<u32>() < order {
            by_increment.entry(increment).or_default().push(Term {
                coefficient: term.coefficient.clone(),
                monomial: Monomial::new(point)?,
            });
        }
    }
    let coefficients = by_increment.into_values();
    coefficients
        .map(|terms| Polynomial::new(ring, terms))
        .collect()
}

/// Parametrizes by the lines through a point, if it has the right multiplicity.
pub(super) fn through(f: &Polynomial, point: &[Scalar]) -> Result<Option<Found>> {
    let ring = f.ring();
    let used = f.variables();
    let mut centre = vec![ring.field().zero(); ring.arity()];
    for &x in &used {
        centre[x] = point[x].clone();
    }
    let centred = f.translate(&centre)?;
    let highest = centred.highest_form();
    let lower = centred.sub(&highest)?;
    let is_next_form = |term: &Term| term.monomial.degree() + 1 == f.degree();
    if lower.is_zero() || !lower.terms().iter().all(is_next_form) {
        return Ok(None);
    }
    // In the plane the parameter is the slope. In space the parameters tell where the line meets a
    // coordinate plane, as in stereographic projection.
    let mut direction = ring.variables();
    match used
        .iter()
        .rfind(|&&x| used.len() > 2 && !centre[x].is_zero())
    {
        Some(&x) => direction[x] = ring.constant(centre[x].clone()).neg(),
        None => direction[used[0]] = ring.one(),
    }
    // At centre + s direction, f is s^(d - 1) (lower + s highest).
    let distance = Fraction::new(
        lower.compose(ring, &direction)?.neg(),
        highest.compose(ring, &direction)?,
    )?;
    let mut coordinates = identity(ring);
    for &x in &used {
        let offset = distance.mul(&direction[x].clone().into())?;
        coordinates[x] = offset.add(&ring.constant(centre[x].clone()).into())?;
    }
    let equation = f.clone();
    Ok(Some(Found {
        coordinates,
        steps: vec![ParametrizationStep::Lines { equation, centre }],
    }))
}

/// Parametrizes by the lines of a direction whose coordinate `along` is 1, if f is linear on them.
fn parallel(f: &Polynomial, direction: &[Scalar], along: usize) -> Result<Option<Found>> {
    let ring = f.ring();
    let mut line = ring.variables();
    for x in ring.others(&[along]) {
        line[x] = line[x].add(&ring.variable(along).scale(&direction[x])?)?;
    }
    let on_line = f.compose(ring, &line)?;
    if on_line.degree_in(along) != 1 {
        return Ok(None);
    }
    let mut meeting = identity(ring);
    meeting[along] = root_of_linear(&on_line, along)?;
    let coordinates = line
        .iter()
        .map(|g| g.compose_fractions(ring, &meeting, &[]));
    Ok(Some(Found {
        coordinates: coordinates.collect::<Result<_>>()?,
        steps: vec![ParametrizationStep::ParallelLines {
            equation: f.clone(),
            direction: direction.to_vec(),
        }],
    }))
}
