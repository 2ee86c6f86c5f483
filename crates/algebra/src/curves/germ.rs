//! Resolving a singular point by blowing it up until the curve is smooth. This works in any
//! characteristic.

use super::{X, Y, with_exponents};
use crate::field::RootField;
use crate::{Polynomial, Result, factor, gcd};
use alloc::{format, vec, vec::Vec};

/// This is what blowing up tells of one point of a curve, over the algebraic closure.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Singularity {
    /// These are the multiplicities above 1: that of the point, then those of the singular points
    /// that appear as it is blown up.
    pub multiplicities: Vec<u32>,
    /// This many branches pass through the point.
    pub branches: usize,
}

impl Singularity {
    /// Returns the delta invariant, which is the sum of m(m - 1)/2 over the multiplicities.
    pub fn delta(&self) -> u32 {
        self.multiplicities.iter().map(|m| m * (m - 1) / 2).sum()
    }
}

/// This is a curve without repeated factors, near one of its points, which has been moved to the
/// origin.
#[derive(Clone)]
pub(crate) struct Germ {
    pub curve: Polynomial,
    /// The point stands for this many conjugate ones.
    pub conjugates: usize,
    /// These polynomials go through the same changes of coordinates as the curve.
    pub carried: Vec<Polynomial>,
}

impl Germ {
    pub fn new(curve: Polynomial, carried: Vec<Polynomial>) -> Self {
        Self {
            curve,
            conjugates: 1,
            carried,
        }
    }

    pub fn multiplicity(&self) -> u32 {
        let degrees = self.curve.terms().iter().map(|term| term.monomial.degree());
        degrees.min().unwrap_or(0)
    }

    /// Returns the polynomial in y whose roots are the slopes of the tangents, and the multiplicity
    /// of the vertical tangent.
    fn tangents(&self) -> Result<(Polynomial, u32)> {
        let multiplicity = self.multiplicity();
        let cone = self.curve.filter(|term| term.degree() == multiplicity);
        let slopes = cone.specialize(X, &cone.field().one())?;
        let vertical = multiplicity - slopes.degree();
        Ok((slopes, vertical))
    }

    /// Tells whether the tangents are distinct, so that one blow-up separates the branches.
    fn is_ordinary(&self) -> Result<bool> {
        let (slopes, vertical) = self.tangents()?;
        if vertical > 1 || !gcd(&slopes, &slopes.derivative(Y)?)?.is_constant() {
            return Ok(false);
        }
        if slopes.field().has_parameters() && slopes.uses(Y) {
            let discriminant = crate::discriminant(&slopes, Y)?.mul(&slopes.leading_in(Y))?;
            slopes.field().assume_nonzero(discriminant.lc());
        }
        Ok(true)
    }

    /// Blows up the origin, and returns the germs at the points above it, one for each set of
    /// conjugate tangents. `is_wanted` is given their number and their multiplicity as tangents.
    ///
    /// The carried polynomials are taken to have the multiplicity `carried_order`: their lower
    /// terms are dropped, and they are divided by that power of the exceptional line.
    pub fn blow_up(
        &self,
        carried_order: u32,
        is_wanted: &mut dyn FnMut(usize, u32) -> bool,
    ) -> Result<Vec<Self>> {
        let (slopes, vertical) = self.tangents()?;
        slopes.field().assume_nonzero(slopes.lc());
        let mut above = Vec::new();
        for (slope, multiplicity) in factor(&slopes)?.factors {
            if is_wanted(slope.degree() as usize, multiplicity) {
                let chart = self.chart(Y, carried_order)?;
                above.push(chart.moved_up(&RootField::new(&slope, Y)?)?);
            }
        }
        if vertical > 0 && is_wanted(1, vertical) {
            above.push(self.chart(X, carried_order)?);
        }
        Ok(above)
    }

    /// Takes the chart in which the variable `divided` is replaced by its quotient by the other.
    /// That quotient becomes y, and the exceptional line is x = 0.
    fn chart(&self, divided: usize, carried_order: u32) -> Result<Self> {
        let transform = |f: &Polynomial, order: u32| {
            let kept = f.filter(|monomial| monomial.degree() >= order);
            with_exponents(&kept, &|old| [old[X] + old[Y] - order, old[divided]])
        };
        let carried = self.carried.iter().map(|g| transform(g, carried_order));
        Ok(Self {
            curve: transform(&self.curve, self.multiplicity())?,
            conjugates: self.conjugates,
            carried: carried.collect::<Result<_>>()?,
        })
    }

    /// Moves the point (0, root) to the origin.
    fn moved_up(&self, extension: &RootField) -> Result<Self> {
        let offset = [extension.field.zero(), extension.root.clone()];
        let moved = |f: &Polynomial| extension.polynomial(f)?.translate(&offset);
        Ok(Self {
            curve: moved(&self.curve)?,
            conjugates: self.conjugates * extension.degree,
            carried: self.carried.iter().map(moved).collect::<Result<_>>()?,
        })
    }

    /// Blows up until the curve is smooth, and shows `visit` each singular germ on the way. The
    /// carried polynomials are taken to be adjoint: of multiplicity m - 1 where the curve has m.
    pub fn resolve(self, visit: &mut dyn FnMut(&Self)) -> Result<Singularity> {
        let mut found = Singularity::default();
        let mut waiting = vec![self];
        while let Some(germ) = waiting.pop() {
            let multiplicity = germ.multiplicity();
            let budget = germ.curve.ring().budget();
            budget.progress(|| format!("Blowing up a point of multiplicity {multiplicity}"));
            if multiplicity > 1 {
                visit(&germ);
                let copies = core::iter::repeat_n(multiplicity, germ.conjugates);
                found.multiplicities.extend(copies);
            }
            if germ.is_ordinary()? {
                found.branches += germ.conjugates * multiplicity as usize;
                continue;
            }
            // A simple tangent belongs to one smooth branch, which needs no more work.
            let mut is_repeated = |count: usize, times: u32| {
                if times == 1 {
                    found.branches += germ.conjugates * count;
                }
                times > 1
            };
            waiting.extend(germ.blow_up(multiplicity - 1, &mut is_repeated)?);
        }
        Ok(found)
    }

    /// Follows a branch that is defined over the germ's own field until it is smooth, if there is
    /// one. The carried polynomials are taken to be adjoint.
    pub fn rational_branch(self) -> Result<Option<Self>> {
        let mut waiting = vec![self];
        while let Some(germ) = waiting.pop() {
            match germ.multiplicity() {
                1 => return Ok(Some(germ)),
                m => waiting.extend(germ.blow_up(m - 1, &mut |count, _| count == 1)?),
            }
        }
        Ok(None)
    }
}
