//! A variety near one of its points: tangent space, tangent cone, intersection multiplicity (CLO
//! 8.7, 9.6, 9.7).

use super::Ideal;
use crate::turns::{Method, take_turns};
use crate::{Error, Integer, Order, Polynomial, Result, Ring, Scalar, Term, gcd, mora};
use alloc::{format, vec::Vec};

/// An intersection multiplicity is first sought up to this bound, which then doubles.
const FIRST_BOUND: u32 = 4;
/// Mora's algorithm has a first turn of this much work to find a tangent cone.
const MORA_WORK: u64 = 4_000_000;
/// With a guess at the highest degree that matters, it has this much.
const TRUNCATED_WORK: u64 = 40_000_000;
/// The basis of the homogenized generators has this much. It gains on dense input.
const HOMOGENIZED_WORK: u64 = 80_000_000;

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
    pub fn tangent_cone(&self, point: &[Scalar]) -> Result<Self> {
        self.derive(&|| {
            let ring = self.ring();
            let centred = self.centred_at(point)?;
            let homogenize = || lowest_forms_by_homogenizing(ring, &centred);
            let divide = || mora::lowest_forms(ring, &centred);
            let truncate = || mora::lowest_forms_if_isolated(ring, &centred);
            let mut methods: Vec<Method<_>> = Vec::new();
            // Mora's algorithm would assume more of the parameters than the answer needs.
            if !ring.field().has_parameters() {
                methods.push((MORA_WORK, &divide));
                if centred.len() >= ring.arity() {
                    methods.push((TRUNCATED_WORK, &truncate));
                }
            }
            methods.push((HOMOGENIZED_WORK, &homogenize));
            let forms = take_turns(ring.field(), methods)?;
            self.moved_to(forms.into_iter(), point)
        })
    }

    /// Returns the dimension, as a vector space, of the quotient of the local ring at a point. That
    /// is the multiplicity of the point as a solution, and 0 off the variety. It is an error if the
    /// point is not isolated in the variety.
    ///
    /// The partial derivatives of f give its Milnor number, and with f itself its Tjurina number.
    ///
    /// ```
    /// # use staircase_algebra::{Ideal, Ring};
    /// let ring: Ring = "QQ[x,y]".parse()?;
    /// let f = ring.parse("x^5 + y^5 + x^2*y^2")?;
    /// let origin = [ring.field().zero(), ring.field().zero()];
    /// let jacobian = Ideal::new(&ring, f.gradient()?);
    /// assert_eq!(jacobian.local_dimension(&origin)?, 11.into());
    /// assert_eq!(jacobian.with(&[f]).local_dimension(&origin)?, 10.into());
    /// # Ok::<(), staircase_algebra::Error>(())
    /// ```
    pub fn local_dimension(&self, point: &[Scalar]) -> Result<Integer> {
        self.ring().check_members(self.generators())?;
        for f in self.generators() {
            let value = f.evaluate(point)?;
            if !value.is_zero() {
                f.field().assume_nonzero(&value);
                return Ok(Integer::ZERO);
            }
        }
        if let ([f, g], 2) = (self.generators(), self.ring().arity()) {
            return intersection_multiplicity(f, g, point);
        }
        // The local quotient has the same dimension as the quotient by the tangent cone.
        let cone = self.tangent_cone(point)?;
        match cone.dimension()? {
            Some(dimension @ 1..) => Err(Error::math(format!(
                "The local quotient is infinite: the variety has dimension {dimension} at this point."
            ))),
            _ => cone.degree(),
        }
    }
}

/// Returns generators of the tangent cone at the origin. A basis of the homogenized generators that
/// favours the new variable has them (CLO 9.7, Proposition 4).
fn lowest_forms_by_homogenizing(ring: &Ring, generators: &[Polynomial]) -> Result<Vec<Polynomial>> {
    let h = ring.arity();
    let larger = ring
        .with_order(Order::GREVLEX.eliminating(&[h]))
        .extended(&["h"]);
    let forms = generators
        .iter()
        .map(|f| f.to_ring(&larger)?.homogenize(h))
        .collect::<Result<_>>()?;
    let homogenized = Ideal::new(&larger, forms);
    let basis = homogenized.basis()?;
    Ok(basis.iter().map(|g| g.leading_in(h)).collect())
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{for_each_case, polynomial};
    use crate::{modular::large_primes, random::Random};
    use core::cell::Cell;

    const FIELDS: [&str; 5] = ["QQ", "GF(2)", "GF(3)", "GF(32003)", "QQ(i : i^2 + 1)"];

    /// Draws polynomials that vanish at the origin. One coefficient is a prime of the engine.
    fn draw(ring: &Ring, count: usize, random: &mut Random) -> Result<Vec<Polynomial>> {
        let prime = ring.integer(large_primes().next().map_or(1, i64::from));
        let mut polynomials = Vec::new();
        for x in 0..count {
            let f = polynomial(ring, 3, 4, random)?.filter(|monomial| monomial.degree() > 1);
            polynomials.push(f.add(&ring.power(x, 5)?.mul(&prime)?)?);
        }
        Ok(polynomials)
    }

    fn cone(ring: &Ring, forms: Vec<Polynomial>) -> Result<Vec<Polynomial>> {
        Ok(Ideal::new(ring, ring.import_all(&forms)?).basis()?.to_vec())
    }

    #[test]
    fn every_method_gives_the_same_tangent_cone() {
        let finished = [Cell::new(0), Cell::new(0)];
        for_each_case(&FIELDS, "[x,y,z] grevlex", 24, |ring, random| {
            let generators = draw(ring, 2 + random.below(2) as usize, random)?;
            let plain = cone(ring, lowest_forms_by_homogenizing(ring, &generators)?)?;
            let is_isolated = Ideal::new(ring, plain.clone()).dimension()? == Some(0);
            let methods = [mora::lowest_forms, mora::lowest_forms_if_isolated];
            // Either method takes very long on a few of these, which is why they take turns.
            for (method, count) in methods[..=usize::from(is_isolated)].iter().zip(&finished) {
                let run = || method(ring, &generators);
                if let Some(forms) = ring.budget().within(MORA_WORK, run)? {
                    assert_eq!(cone(ring, forms)?, plain);
                    count.set(count.get() + 1);
                }
            }
            Ok(())
        });
        let [divided, truncated] = finished.map(Cell::into_inner);
        assert!(divided >= 100 && truncated >= 30, "{divided}, {truncated}");
    }

    #[test]
    fn no_ceiling_is_accepted_along_a_curve() -> Result<()> {
        let ring: Ring = "QQ[x,y]".parse()?;
        let curve = ring.parse_ideal("x*(y - x^2), y*(y - x^2)")?;
        let truncate = || mora::lowest_forms_if_isolated(&ring, curve.generators());
        assert!(!matches!(
            ring.budget().within(1_000_000, truncate),
            Ok(Some(_))
        ));
        Ok(())
    }
}
