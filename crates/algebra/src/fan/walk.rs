//! The Gröbner walk of Collart, Kalkbrener and Mall.

use super::cone::as_weights;
use super::crossing::{Crossing, reordered, weight_of};
use super::{Cone, check_arity};
use crate::limits::MAX_CONES;
use crate::{Error, Ideal, Integer, Polynomial, Rational, Result, Ring};
use alloc::{format, vec, vec::Vec};

/// This is a straight path of weights from grevlex to another order, with the bases on the way.
#[derive(Clone, Debug)]
pub struct Walk {
    /// The path runs from (1, ..., 1) to these weights, by which the order compares first.
    pub target: Vec<i32>,
    /// The first is the cone of grevlex, and the last is that of the ring's order.
    pub cones: Vec<Cone>,
    /// Each leads from the cone in its place to the next.
    pub crossings: Vec<Crossing>,
}

impl Ideal {
    /// Converts the grevlex basis to the ring's order, one cone of the Gröbner fan at a time.
    ///
    /// ```
    /// # use staircase_algebra::Ring;
    /// let ring: Ring = "QQ[x,y] lex".parse()?;
    /// let walk = ring.parse_ideal("y^3 - x^2")?.walk()?;
    /// assert_eq!(walk.crossings[0].weights, [3, 2]);
    /// assert_eq!(walk.cones[1].basis[0].to_string(), "x^2 - y^3");
    /// # Ok::<(), staircase_algebra::Error>(())
    /// ```
    pub fn walk(&self) -> Result<Walk> {
        let ring = self.ring();
        check_arity(ring)?;
        let mut rows = ring.order().rows(ring.arity()).into_iter();
        let target = rows.find(|row| row.iter().any(|&weight| weight != 0));
        let target = target.unwrap_or_default();
        let mut basis = self.in_grevlex()?.basis()?.to_vec();
        let mut cones = vec![Cone::new(ring, &basis)?];
        let mut crossings = Vec::new();
        while let Some(time) = next_wall(&basis, ring, &target)? {
            if cones.len() == MAX_CONES {
                return Err(Error::limit(format!(
                    "This walk passes through more than {MAX_CONES} cones."
                )));
            }
            let budget = ring.budget();
            budget.progress(|| format!("{} walls crossed", crossings.len()));
            let rest = time.denom() - time.numer();
            let ray = target.iter().map(|&end| &rest + time.numer() * end);
            let weights = as_weights(ray.collect())?;
            let order = ring.order().after_rows(core::slice::from_ref(&weights))?;
            let crossing = Crossing::new(&basis, weights, &ring.with_order(order))?;
            basis = crossing.lift(&basis)?;
            cones.push(Cone::new(ring, &basis)?);
            crossings.push(crossing);
        }
        Ok(Walk {
            target,
            cones,
            crossings,
        })
    }
}

impl Walk {
    /// Returns the reduced basis that the walk ends with, in the ring of its ideal.
    pub fn basis(&self, ring: &Ring) -> Result<Vec<Polynomial>> {
        let mut basis = Vec::new();
        for f in self.cones.last().into_iter().flat_map(|cone| &cone.basis) {
            ring.check_same_but_for_order(f.ring())?;
            basis.push(reordered(f, ring)?);
        }
        crate::groebner::sort_descending(&mut basis);
        Ok(basis)
    }
}

/// Finds the first time, from 0 to 1, at which a term that the ring's order prefers catches up with
/// a leading term. If there is none, the basis is one for that order.
fn next_wall(basis: &[Polynomial], ring: &Ring, target: &[i32]) -> Result<Option<Rational>> {
    let mut first: Option<Rational> = None;
    for f in basis {
        ring.budget().spend(16 * f.len() * ring.arity())?;
        for term in &f.terms()[1..] {
            let rival = &term.monomial;
            if ring.order().compare(f.lm(), rival).is_gt() {
                continue;
            }
            let lead_at_start = Integer::from(f.lm().degree()) - rival.degree();
            let lag_at_end = weight_of(rival, target) - weight_of(f.lm(), target);
            let gain = (&lead_at_start + lag_at_end).max(Integer::ONE);
            let time = Rational::new(lead_at_start, gain);
            if first.as_ref().is_none_or(|known| time < *known) {
                first = Some(time);
            }
        }
    }
    Ok(first)
}
