//! A variety near one of its points: tangent space, tangent cone, intersection multiplicity (CLO
//! 8.7, 9.6, 9.7).

use super::Ideal;
use crate::{Error, Integer, Order, Polynomial, Result, Scalar, Term, gcd};
use alloc::{format, vec::Vec};

/// An intersection multiplicity is first sought up to this bound, which then doubles.
const FIRST_BOUND: u32 = 4;

impl Ideal {
    /// Returns the generators, moved so that a point of the variety is the origin.
    fn centred_at(&self, point: &[Scalar]) -> Result<Vec<Polynomial>> {
        self.ring().check_members(self.generators())?;
        for (at, f) in self.generators().iter().enumerate() {
            if !f.evaluate(point)?.is_zero() {
                return Err(Error::math(format!(
                    "The point is not on the variety: generator {} does not vanish there.",
                    at + 1
                )));
            }
        }
        self.generators()
            .iter()
            .map(|f| f.translate(point))
            .collect()
    }

    /// Returns the ideal of some forms, moved from the origin back to the point.
    fn moved_to(&self, forms: impl Iterator<Item = Polynomial>, point: &[Scalar]) -> Result<Self> {
        let back: Vec<Scalar> = point.iter().map(|a| self.ring().field().neg(a)).collect();
        let moved = forms.map(|f| f.to_ring(self.ring())?.translate(&back));
        Self::new(self.ring(), moved.collect::<Result<_>>()?).reduced()
    }

    /// Returns the ideal of the linear parts of the generators at a point, which must be on the
    /// variety (CLO 9.6).
    pub fn tangent_space(&self, point: &[Scalar]) -> Result<Self> {
        self.derive(&|| {
            let centred = self.centred_at(point)?;
            let linear_parts = centred
                .iter()
                .map(|f| f.filter(|monomial| monomial.degree() == 1));
            self.moved_to(linear_parts, point)
        })
    }

    /// Returns the ideal of the lowest forms of all the ideal's polynomials at a point of the
    /// variety.
    ///
    /// A basis of the homogenized generators that favours the new variable has them (CLO 9.7,
    /// Proposition 4).
    pub fn tangent_cone(&self, point: &[Scalar]) -> Result<Self> {
        let h = self.ring().arity();
        let ring = self
            .ring()
            .with_order(Order::GREVLEX.eliminating(&[h]))
            .extended(&["h"]);
        let forms = self
            .centred_at(point)?
            .iter()
            .map(|f| f.to_ring(&ring)?.homogenize(h))
            .collect::<Result<_>>()?;
        let homogenized = Self::new(&ring, forms);
        self.derive(&|| {
            let lowest_forms = homogenized.basis()?.iter().map(|g| g.leading_in(h));
            self.moved_to(lowest_forms, point)
        })
    }
}

/// Returns the dimension of the local ring of ⟨f, g⟩ at a point of the plane.
pub fn intersection_multiplicity(
    f: &Polynomial,
    g: &Polynomial,
    point: &[Scalar],
) -> Result<Integer> {
    let common = gcd(f, g)?;
    if common.evaluate(point)?.is_zero() {
        return Err(Error::math(format!(
            "The curves share the component {common} through this point, so the multiplicity is infinite."
        )));
    }
    let local = |f: &Polynomial| f.divide_exactly(&common)?.translate(point);
    let f = local(f)?;
    let g = local(g)?;
    let mut bound = FIRST_BOUND;
    loop {
        if let Some(multiplicity) = multiplicity_up_to(bound, f.clone(), g.clone())? {
            return Ok(multiplicity.into());
        }
        bound = bound
            .checked_mul(2)
            .ok_or_else(|| Error::limit("The multiplicity passes 2^31."))?;
    }
}

/// Runs Fulton's algorithm at the origin, and returns `None` past the bound.
///
/// By Nakayama's lemma, terms of a degree above the multiplicity do not change it, so those above
/// what is left of the bound are dropped.
fn multiplicity_up_to(bound: u32, mut f: Polynomial, mut g: Polynomial) -> Result<Option<u32>> {
    let field = f.field().clone();
    let mut left = bound;
    let lowest_on_axis = |f: &Polynomial| {
        f.terms()
            .iter()
            .rfind(|term| term.monomial.exponents()[1] == 0)
            .cloned()
    };
    loop {
        [f, g] = [f, g].map(|h| h.filter(|monomial| monomial.degree() <= left));
        let [mut low, mut high] = [&f, &g].map(lowest_on_axis);
        let order = |term: &Option<Term>| {
            term.as_ref()
                .map_or(u32::MAX, |term| term.monomial.degree())
        };
        if order(&high) < order(&low) {
            core::mem::swap(&mut f, &mut g);
            core::mem::swap(&mut low, &mut high);
        }
        let Some(low) = low else { return Ok(None) };
        field.assume_nonzero(&low.coefficient);
        g = match high {
            _ if low.monomial.degree() == 0 => return Ok(Some(bound - left)),
            Some(high) => {
                let factor = field.div(&high.coefficient, &low.coefficient)?;
                g.sub(&f.mul_term(&factor, &high.monomial.quotient(&low.monomial))?)?
            }
            // Each factor y of g meets f as often as f vanishes along the axis.
            None => {
                let powers_of_y = g.terms().iter().map(|term| term.monomial.exponents()[1]);
                let Some(power) = powers_of_y.min() else {
                    return Ok(None);
                };
                let Some(rest) = left.checked_sub(power.saturating_mul(low.monomial.degree()))
                else {
                    return Ok(None);
                };
                left = rest;
                g.divide_exactly(&g.ring().power(1, power)?)?
            }
        };
    }
}
