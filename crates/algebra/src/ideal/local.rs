//! A variety near one of its points: tangent space, tangent cone, intersection multiplicity (CLO 8.7, 9.6, 9.7).

use super::Ideal;
use crate::{Error, Integer, Order, Polynomial, Result, Scalar, gcd};
use alloc::{format, vec, vec::Vec};

impl Ideal {
    /// The generators, moved so that a point of the variety is the origin.
    fn centred_at(&self, point: &[Scalar]) -> Result<Vec<Polynomial>> {
        for (at, f) in self.generators().iter().enumerate() {
            if !f.evaluate(point)?.is_zero() {
                return Err(Error::math(format!(
                    "The point is not on the variety: generator {} does not vanish there.",
                    at + 1
                )));
            }
        }
        self.generators().iter().map(|f| f.translate(point)).collect()
    }

    fn moved_to(&self, forms: impl Iterator<Item = Polynomial>, point: &[Scalar]) -> Result<Self> {
        let back: Vec<Scalar> = point.iter().map(|a| self.ring().field().neg(a)).collect();
        Self::new(self.ring(), forms.map(|f| f.to_ring(self.ring())?.translate(&back)).collect::<Result<_>>()?)
            .reduced()
    }

    pub fn tangent_space(&self, point: &[Scalar]) -> Result<Self> {
        self.moved_to(self.centred_at(point)?.iter().map(|f| f.filter(|monomial| monomial.degree() == 1)), point)
    }

    /// The lowest forms of all the ideal's polynomials at the point. A basis of the homogenized generators that
    /// favours the new variable has them (CLO 9.7, Proposition 4).
    pub fn tangent_cone(&self, point: &[Scalar]) -> Result<Self> {
        let h = self.ring().arity();
        let ring = self.ring().with_order(Order::GREVLEX.eliminating(&[h])).extended(&["h"]);
        let forms = self.centred_at(point)?.iter().map(|f| f.to_ring(&ring)?.homogenize(h)).collect::<Result<_>>()?;
        self.moved_to(Self::new(&ring, forms).basis()?.iter().map(|g| g.leading_in(h)), point)
    }
}

/// The dimension of the local ring of ⟨f, g⟩ at a point of the plane.
pub fn intersection_multiplicity(f: &Polynomial, g: &Polynomial, point: &[Scalar]) -> Result<Integer> {
    let (ring, common) = (f.ring(), gcd(f, g)?);
    if common.evaluate(point)?.is_zero() {
        return Err(Error::math(format!(
            "The curves share the component {common} through this point, so the multiplicity is infinite."
        )));
    }
    let local = |f: &Polynomial| f.divide_exactly(&common)?.translate(point);
    let ideal = Ideal::new(ring, vec![local(f)?, local(g)?]);
    // By Nakayama's lemma, once higher powers of the variables leave the dimension as it is, it is the local one.
    let (mut exponent, mut previous) = (1, None);
    loop {
        let dimension = ideal.with(&[ring.power(0, exponent)?, ring.power(1, exponent)?]).degree()?;
        if previous.replace(dimension.clone()).is_some_and(|previous| previous == dimension) {
            return Ok(dimension);
        }
        exponent = exponent.saturating_mul(2);
    }
}
