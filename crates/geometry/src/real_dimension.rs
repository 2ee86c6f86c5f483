//! The dimension of the real points of a variety.
//!
//! Near a smooth real point, an irreducible variety has real points of its full dimension. If it has
//! no such point, all its real points are singular, and the search goes on among those.

use crate::topology::{between, merge};
use crate::{Bivariate, Variety};
use alloc::{vec, vec::Vec};
use staircase_algebra::internal::integer_poly::IntegerPoly;
use staircase_algebra::internal::real::real_roots;
use staircase_algebra::solve::real_points;
use staircase_algebra::{Error, Ideal, Order, Polynomial, Rational, Result, resultant};

/// The equations may use this many variables.
pub const MAX_VARIABLES: usize = 3;

/// This is what was found about one irreducible variety.
pub struct Finding {
    /// This is its ideal.
    pub prime: Ideal,
    /// This is its dimension over the complex numbers.
    pub dimension: usize,
    /// It has a smooth real point, so its real points have that dimension too.
    pub has_smooth_real_point: bool,
    /// It was met among the singular points of another.
    pub is_singular_part: bool,
}

/// Examines the components of an ideal over QQ, and the singular parts of those that have no smooth
/// real point. The real dimension is the greatest among those that have one.
pub fn examine(ideal: &Ideal) -> Result<Vec<Finding>> {
    if used_variables(ideal).len() > MAX_VARIABLES {
        return Err(Error::limit(
            "The real dimension is found for equations in at most three variables.",
        ));
    }
    let mut findings: Vec<Finding> = Vec::new();
    let mut pending = vec![(ideal.clone(), false)];
    while let Some((ideal, is_singular_part)) = pending.pop() {
        for prime in ideal.minimal_primes()? {
            let Some(dimension) = prime.dimension()? else {
                continue;
            };
            let has_smooth_real_point = has_smooth_real_point(&prime)?;
            if !has_smooth_real_point && dimension > 0 {
                pending.push((prime.singular_locus()?, true));
            }
            findings.push(Finding {
                prime,
                dimension,
                has_smooth_real_point,
                is_singular_part,
            });
        }
    }
    Ok(findings)
}

fn used_variables(ideal: &Ideal) -> Vec<usize> {
    let is_used = |&x: &usize| ideal.generators().iter().any(|f| f.uses(x));
    (0..ideal.ring().arity()).filter(is_used).collect()
}

fn has_smooth_real_point(prime: &Ideal) -> Result<bool> {
    // A variable that no equation has only stretches the variety into a cylinder.
    let prime = prime.reduced()?;
    let used = used_variables(&prime);
    if used.is_empty() {
        return Ok(true);
    }
    let prime = prime.to_ring(&prime.ring().restricted(&used).with_order(Order::GREVLEX))?;
    match (prime.dimension()?, prime.generators()) {
        (Some(0), _) => Ok(!real_points(&prime)?.is_empty()),
        (Some(2), [f]) => has_real_sheet(f),
        (_, [f]) => Ok(Variety::of(core::slice::from_ref(f), [0, 1])?.has_arcs),
        _ => has_real_arc(&prime),
    }
}

/// Tells whether an irreducible surface has a real point above an open part of the plane.
///
/// The number of real heights changes only where two of them meet or one escapes, which is on the
/// curve of the resultant. So one point is tested in each cell that this curve leaves.
fn has_real_sheet(f: &Polynomial) -> Result<bool> {
    let budget = f.ring().budget();
    let up = (0..3).min_by_key(|&x| f.degree_in(x)).unwrap_or(2);
    if f.degree_in(up) % 2 == 1 {
        return Ok(true);
    }
    let [across, along] = [(up + 1) % 3, (up + 2) % 3];
    let contour = resultant(f, &f.derivative(up)?, up)?;
    let contour = Bivariate::from_all(&[contour], [across, along])?.remove(0);
    let contour = contour.squarefree_part(budget)?;
    let cuts = Variety::new(core::slice::from_ref(&contour), budget)?.cuts(budget)?;
    for x in between(&cuts, budget)? {
        let slice = f.specialize(across, &x.clone().into())?;
        let slice = Bivariate::from_all(&[slice], [along, up])?.remove(0);
        for y in between(&real_roots(&contour.at_x(&x), budget)?, budget)? {
            let heights: IntegerPoly = slice.at_x(&y);
            if !real_roots(&heights, budget)?.is_empty() {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// Tells whether an irreducible curve in space, on which no coordinate is missing from the
/// equations, has a real arc.
///
/// Between the cuts of its two shadows, each branch stays real or stays complex. So one plane is
/// tested in each strip.
fn has_real_arc(curve: &Ideal) -> Result<bool> {
    let ring = curve.ring();
    let budget = ring.budget();
    let independent = curve.independent_variables()?.unwrap_or_default();
    let across = independent.first().copied().unwrap_or(0);
    let others = ring.others(&[across]);
    let mut cuts = Vec::new();
    for (kept, dropped) in [(others[0], others[1]), (others[1], others[0])] {
        let shadow = ring.import_all(curve.eliminate(&[dropped])?.generators())?;
        let shadow = Variety::of(&shadow, [across, kept])?;
        merge(&mut cuts, shadow.cuts(budget)?, budget)?;
    }
    let samples: Vec<Rational> = between(&cuts, budget)?;
    for x in samples {
        let plane = ring.variable(across).sub(&ring.constant(x.into()))?;
        if !real_points(&curve.with(&[plane]))?.is_empty() {
            return Ok(true);
        }
    }
    Ok(false)
}
