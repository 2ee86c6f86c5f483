//! Whether any real branch leaves a singular point.

use super::{Arcs, Point, point::reach_in_bits, projection::Projection};
use crate::Bivariate;
use core::cell::OnceCell;
use staircase_algebra::internal::real::{Dyadic, RealAlgebraic, excludes_roots, isolate_between};
use staircase_algebra::{Budget, Result};

/// A value is clearly not zero if its sign shows at this precision.
const CLEAR_BITS: isize = 64;
/// These bits cover the error of such a value, and the few units by which a box passes its point.
const MARGIN_BITS: isize = 6;

/// This is the determinant of a curve's second derivatives, which is found when it is first needed.
pub(super) struct Hessian<'a> {
    curve: &'a Bivariate,
    determinant: OnceCell<Bivariate>,
}

impl<'a> Hessian<'a> {
    pub fn of(curve: &'a Bivariate) -> Self {
        Self {
            curve,
            determinant: OnceCell::new(),
        }
    }

    /// Gives the sign at a point, or zero if it is not clear.
    fn sign_at(&self, point: &Point, budget: &Budget) -> Result<i32> {
        let determinant = self.determinant.get_or_init(|| {
            let f_x = self.curve.derivative_x();
            let f_y = self.curve.derivative_y();
            let mixed = f_x.derivative_y();
            &(&f_x.derivative_x() * &f_y.derivative_y()) - &(&mixed * &mixed)
        });
        point.sign_beyond(determinant, CLEAR_BITS, budget)
    }
}

impl Projection {
    /// Returns true only if real arcs end at a singular point of the curve, as they do at a cusp.
    /// The two others must be the square-free parts of its derivatives in y and in x.
    pub(super) fn shows_arcs_at(&self, point: &Point, budget: &Budget) -> Result<bool> {
        if point.x.to_rational(budget)?.is_some() {
            return Ok(false);
        }
        Ok(self.changes_its_arcs(0, &point.x, budget)?
            || self
                .upright(budget)?
                .changes_its_arcs(1, &point.y, budget)?)
    }

    /// Returns true only if the curve has one critical point above x, and its discriminant changes
    /// sign there. The number of arcs then changes, which it can do only at that point.
    fn changes_its_arcs(&self, pair: usize, x: &RealAlgebraic, budget: &Budget) -> Result<bool> {
        let is_whole_derivative = self.others[pair].degree() == self.curve.derivative_y().degree();
        if !is_whole_derivative || self.curve.is_even_in_y() || x.to_rational(budget)?.is_some() {
            return Ok(false);
        }
        for candidate in self.candidates(&[0, 1], budget)? {
            if candidate.factor.powers[pair] % 2 == 1
                && candidate.number().compare(x, budget)?.is_eq()
            {
                return self.meets_once(pair, candidate, budget);
            }
        }
        Ok(false)
    }
}

impl Arcs {
    /// Tells whether no real arc passes through a singular point of the core, which has this
    /// Hessian.
    pub(super) fn is_isolated(
        &self,
        point: &Point,
        hessian: &Hessian,
        budget: &Budget,
    ) -> Result<bool> {
        match hessian.sign_at(point, budget)? {
            0 => self.has_an_empty_box(point, budget),
            sign => Ok(sign > 0),
        }
    }

    /// Finds a box about the point in which every arc must end at the point, and looks for arcs on
    /// its sides.
    fn has_an_empty_box(&self, point: &Point, budget: &Budget) -> Result<bool> {
        let mut bits = match self.bits_about_a_double_root(point, budget)? {
            Some(bits) => bits,
            None => self.bits_apart_from_other_roots(point, budget)?,
        };
        let (bottom, top) = surround(&point.y, bits, budget)?;
        let lids = [&bottom, &top].map(|y| self.core_transposed.at_x(&y.to_rational()));
        loop {
            let (left, right) = surround(&point.x, bits, budget)?;
            let mut breaks_inside = 0;
            for x in &self.breaks {
                let (low, high) = x.bounds();
                if low <= right && left <= high {
                    let (low, high) = x.refine(bits, budget)?;
                    breaks_inside += usize::from(low <= right && left <= high);
                }
            }
            if breaks_inside == 1
                && excludes_roots(&lids[0], &left, &right, budget)?
                && excludes_roots(&lids[1], &left, &right, budget)?
            {
                let arcs = |x: Dyadic| {
                    isolate_between(&self.core.at_x(&x.to_rational()), &bottom, &top, budget)
                };
                return Ok(arcs(left)?.is_empty() && arcs(right)?.is_empty());
            }
            bits *= 2;
        }
    }

    /// Gives bits to which the point is alone on its vertical line, if f_yy is clearly not zero. As
    /// long as that keeps its sign, f has no root beside its double one.
    fn bits_about_a_double_root(&self, point: &Point, budget: &Budget) -> Result<Option<isize>> {
        let f_yy = self.core.derivative_y().derivative_y();
        if point.sign_beyond(&f_yy, CLEAR_BITS, budget)? == 0 {
            return Ok(None);
        }
        let slope = f_yy.derivative_y().size(
            reach_in_bits(&point.x, budget)?,
            reach_in_bits(&point.y, budget)?,
        );
        Ok(Some(CLEAR_BITS + slope as isize + MARGIN_BITS))
    }

    /// Gives such bits in any case, from a polynomial that has the ordinates of all points on that
    /// line.
    fn bits_apart_from_other_roots(&self, point: &Point, budget: &Budget) -> Result<isize> {
        let ordinates = match point.x.to_rational(budget)? {
            Some(x) => self.core.at_x(&x),
            None => self
                .core_transposed
                .resultant(&Bivariate::in_y(&point.x.polynomial()), budget)?,
        };
        let ordinates = ordinates.squarefree_part(budget)?;
        let mut bits = 4;
        loop {
            let (bottom, top) = surround(&point.y, bits, budget)?;
            let clear =
                ordinates.sign_at_dyadic(&bottom) != 0 && ordinates.sign_at_dyadic(&top) != 0;
            if clear && isolate_between(&ordinates, &bottom, &top, budget)?.len() == 1 {
                return Ok(bits);
            }
            bits *= 2;
        }
    }
}

/// Multiples of 2^-bits strictly on either side of a number.
fn surround(x: &RealAlgebraic, bits: isize, budget: &Budget) -> Result<(Dyadic, Dyadic)> {
    let (low, high) = x.refine(bits, budget)?;
    Ok((
        Dyadic::new(low.floor_at(-bits) - 1, -bits),
        Dyadic::new(high.floor_at(-bits) + 1, -bits),
    ))
}
