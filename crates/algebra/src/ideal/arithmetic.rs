//! Products, intersections, quotients and saturations (CLO 4.3, 4.4).

use super::{Elimination, Ideal};
use crate::{Error, Polynomial, Result, Ring, limits::MAX_GENERATORS};
use alloc::{format, vec, vec::Vec};

impl Ideal {
    pub fn product(&self, other: &Self) -> Result<Self> {
        if self
            .generators()
            .len()
            .saturating_mul(other.generators().len())
            > MAX_GENERATORS
        {
            return Err(Error::limit(format!(
                "A product of ideals has at most {MAX_GENERATORS} generators."
            )));
        }
        let products = self
            .generators()
            .iter()
            .flat_map(|f| other.generators().iter().map(|g| f.mul(g)));
        Self::new(self.ring(), products.collect::<Result<_>>()?).reduced()
    }

    pub fn power(&self, exponent: u32) -> Result<Self> {
        match self.generators() {
            _ if exponent == 0 => Ok(Self::unit(self.ring())),
            [f] => Self::new(self.ring(), vec![f.pow(exponent)?]).reduced(),
            _ if self.is_zero() || self.is_unit()? => self.reduced(),
            _ => (1..exponent).try_fold(self.reduced()?, |power, _| power.product(self)),
        }
    }

    /// By eliminating t from tI + (1 - t)J.
    #[doc(hidden)]
    pub fn intersection_work(&self, other: &Self) -> Result<Elimination> {
        let (larger, t) = with_new_variable(self.ring(), "t");
        let mut generators = Vec::new();
        for (ideal, factor) in [(self, t.clone()), (other, larger.one().sub(&t)?)] {
            for f in ideal.generators() {
                generators.push(f.to_ring(&larger)?.mul(&factor)?);
            }
        }
        Elimination::new(
            Self::new(&larger, generators),
            vec![self.ring().arity()],
            self.ring(),
        )
    }

    pub fn intersection(&self, other: &Self) -> Result<Self> {
        match (self.generators(), other.generators()) {
            ([one], _) if one.is_one() => other.reduced(),
            (_, [one]) if one.is_one() => self.reduced(),
            ([f], [g]) => Self::new(self.ring(), vec![crate::lcm(f, g)?]).reduced(),
            _ => Ok(self.intersection_work(other)?.result),
        }
    }

    /// The intersection of none is the whole ring.
    pub fn intersection_of(ring: &Ring, ideals: &[Self]) -> Result<Self> {
        ideals
            .iter()
            .try_fold(Self::unit(ring), |common, ideal| common.intersection(ideal))
    }

    /// I : f, which is (I ∩ ⟨f⟩) / f.
    pub fn quotient_by(&self, f: &Polynomial) -> Result<Self> {
        if self.contains(f)? {
            return Ok(Self::unit(self.ring()));
        }
        let multiples = self.intersection(&Self::new(self.ring(), vec![f.clone()]))?;
        Self::new(
            self.ring(),
            multiples
                .generators()
                .iter()
                .map(|g| g.divide_exactly(f))
                .collect::<Result<_>>()?,
        )
        .reduced()
    }

    pub fn quotient(&self, other: &Self) -> Result<Self> {
        let parts = other
            .generators()
            .iter()
            .map(|f| self.quotient_by(f))
            .collect::<Result<Vec<_>>>()?;
        Self::intersection_of(self.ring(), &parts)
    }

    /// I + ⟨1 - yf⟩ in one more variable, where f has an inverse.
    #[doc(hidden)]
    pub fn inverting(&self, f: &Polynomial) -> Result<Self> {
        let name = ["y", "w", "t", "u"]
            .into_iter()
            .find(|name| self.ring().index_of(name).is_none());
        let (larger, y) = with_new_variable(self.ring(), name.unwrap_or("y"));
        Ok(self
            .to_ring(&larger)?
            .with(&[larger.one().sub(&y.mul(&f.to_ring(&larger)?)?)?]))
    }

    /// I : f^∞.
    pub fn saturation_by(&self, f: &Polynomial) -> Result<Self> {
        if f.is_constant() && !f.is_zero() {
            f.field().assume_nonzero(f.lc());
            return self.reduced();
        }
        Ok(Elimination::new(self.inverting(f)?, vec![self.ring().arity()], self.ring())?.result)
    }

    pub fn saturation(&self, other: &Self) -> Result<Self> {
        let parts = other
            .generators()
            .iter()
            .map(|f| self.saturation_by(f))
            .collect::<Result<Vec<_>>>()?;
        Self::intersection_of(self.ring(), &parts)
    }

    /// Whether some power of f is in the ideal.
    pub fn radical_contains(&self, f: &Polynomial) -> Result<bool> {
        Ok(self.contains(f)? || self.inverting(f)?.is_unit()?)
    }

    /// The least m with f^m in the ideal. There must be one.
    #[doc(hidden)]
    pub fn least_power_of(&self, f: &Polynomial) -> Result<u32> {
        let graded = self.in_grevlex()?;
        let f = f.to_ring(graded.ring())?;
        let mut power = graded.normal_form(&f)?;
        let mut exponent = 1;
        while !power.is_zero() {
            power = graded.normal_form(&power.mul(&f)?)?;
            exponent += 1;
        }
        Ok(exponent)
    }
}

fn with_new_variable(ring: &Ring, name: &str) -> (Ring, Polynomial) {
    let larger = ring.extended(&[name]);
    let variable = larger.variable(ring.arity());
    (larger, variable)
}
