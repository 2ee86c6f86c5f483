//! Products, intersections, quotients and saturations (CLO 4.3, 4.4).

use super::{Elimination, Ideal};
use crate::{Error, Order, Polynomial, Result, Ring, limits::MAX_GENERATORS, module};
use alloc::{format, vec, vec::Vec};

/// A basis of a module, in exact arithmetic, may take this much work. After that a variable is
/// eliminated instead.
const MODULE_WORK: u64 = 40_000_000;
/// A saturation has less, since it takes a basis for each power and the elimination only one.
const SATURATION_WORK: u64 = 4_000_000;

/// This takes a reduced basis under grevlex, with its ring, and returns another.
type OnBasis<'a> = &'a dyn Fn(&Ring, &[Polynomial]) -> Result<Vec<Polynomial>>;

impl Ideal {
    /// Runs a method that works with modules on this ideal's basis, unless that takes too long.
    fn by_modules(&self, work: u64, method: OnBasis) -> Result<Option<Self>> {
        if self.ring().field().has_parameters() {
            return Ok(None);
        }
        let graded = self.in_grevlex()?;
        let ring = graded.ring();
        let basis = graded.basis()?;
        let found = module::attempt(ring, work, &|| method(ring, basis))?;
        found
            .map(|ideal| ideal.to_ring(self.ring())?.reduced())
            .transpose()
    }

    /// Returns the product I J, as a reduced basis.
    pub fn product(&self, other: &Self) -> Result<Self> {
        let count = self.generators().len();
        if count.saturating_mul(other.generators().len()) > MAX_GENERATORS {
            return Err(Error::limit(format!(
                "A product of ideals has at most {MAX_GENERATORS} generators."
            )));
        }
        self.derive_with(other, &|| {
            let mut products = Vec::new();
            for f in self.generators() {
                for g in other.generators() {
                    products.push(f.mul(g)?);
                }
            }
            Self::new(self.ring(), products).reduced()
        })
    }

    /// Returns a power of the ideal, as a reduced basis.
    pub fn power(&self, exponent: u32) -> Result<Self> {
        self.derive(&|| match self.generators() {
            _ if exponent == 0 => Ok(Self::unit(self.ring())),
            [f] => Self::new(self.ring(), vec![f.pow(exponent)?]).reduced(),
            _ if self.is_zero() || self.is_unit()? => self.reduced(),
            _ => (1..exponent).try_fold(self.reduced()?, |power, _| power.product(self)),
        })
    }

    /// Intersects by eliminating t from tI + (1 - t)J, and keeps the work.
    pub(crate) fn intersection_work(&self, other: &Self) -> Result<Elimination> {
        let (larger, t) = with_new_variable(self.ring(), "t");
        let mut generators = Vec::new();
        for (ideal, factor) in [(self, t.clone()), (other, larger.one().sub(&t)?)] {
            ideal
                .ring()
                .check_members_but_for_order(ideal.generators())?;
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

    /// Returns I ∩ J, as a reduced basis.
    pub fn intersection(&self, other: &Self) -> Result<Self> {
        self.derive_with(other, &|| {
            let other = other.to_ring(self.ring())?;
            match (self.generators(), other.generators()) {
                ([one], _) if one.is_one() => other.reduced(),
                (_, [one]) if one.is_one() => self.reduced(),
                ([f], [g]) => Self::new(self.ring(), vec![crate::lcm(f, g)?]).reduced(),
                _ => {
                    let intersect = |ring: &Ring, basis: &[Polynomial]| {
                        module::intersection(ring, basis, &ring.import_all(other.generators())?)
                    };
                    match self.by_modules(MODULE_WORK, &intersect)? {
                        Some(common) => Ok(common),
                        None => Ok(self.intersection_work(&other)?.result),
                    }
                }
            }
        })
    }

    /// Returns the intersection of a list, which is the whole ring if the list is empty.
    pub fn intersection_of(ring: &Ring, ideals: &[Self]) -> Result<Self> {
        ideals
            .iter()
            .try_fold(Self::unit(ring), |common, ideal| common.intersection(ideal))
    }

    /// Returns I : f, which is (I ∩ ⟨f⟩) / f.
    pub fn quotient_by(&self, f: &Polynomial) -> Result<Self> {
        self.ring().check_same_but_for_order(f.ring())?;
        self.quotient(&Self::new(self.ring(), vec![f.to_ring(self.ring())?]))
    }

    /// Returns the ideal quotient I : J.
    pub fn quotient(&self, other: &Self) -> Result<Self> {
        self.derive_with(other, &|| {
            let graded = self.in_grevlex()?;
            let mut quotient = Self::unit(graded.ring());
            // A basis has its simplest elements last, and they often settle the answer.
            for f in other.generators().iter().rev() {
                self.ring().check_same_but_for_order(f.ring())?;
                quotient = graded.quotient_within(&f.to_ring(graded.ring())?, &quotient)?;
            }
            quotient.to_ring(self.ring())?.reduced()
        })
    }

    /// Returns Q ∩ (I : f) under grevlex, for an ideal Q that includes I.
    fn quotient_within(&self, f: &Polynomial, within: &Self) -> Result<Self> {
        let divide = |_: &Ring, basis: &[Polynomial]| module::quotient(basis, f, within.basis()?);
        if let Some(quotient) = self.by_modules(MODULE_WORK, &divide)? {
            return Ok(quotient);
        }
        if self.contains(f)? {
            return Ok(within.clone());
        }
        let principal = Self::new(self.ring(), vec![f.clone()]);
        let multiples = match self.generators() {
            [_] => self.intersection(&principal)?,
            _ => self.intersection_work(&principal)?.result,
        };
        let quotients = multiples.generators().iter().map(|g| g.divide_exactly(f));
        let quotient = Self::new(self.ring(), quotients.collect::<Result<_>>()?);
        within.intersection(&quotient.reduced()?)
    }

    /// Returns I + ⟨1 - yf⟩ in one more variable, where f has an inverse.
    pub(crate) fn inverting(&self, f: &Polynomial) -> Result<Self> {
        let name = ["y", "w", "t", "u"]
            .into_iter()
            .find(|name| self.ring().index_of(name).is_none());
        let (larger, y) = with_new_variable(self.ring(), name.unwrap_or("y"));
        Ok(self
            .to_ring(&larger)?
            .with(&[larger.one().sub(&y.mul(&f.to_ring(&larger)?)?)?]))
    }

    /// Returns the saturation I : f^∞.
    pub fn saturation_by(&self, f: &Polynomial) -> Result<Self> {
        self.ring().check_same_but_for_order(f.ring())?;
        if f.is_zero() {
            return Ok(Self::unit(self.ring()));
        }
        if f.is_constant() {
            f.field().assume_nonzero(f.lc());
            return self.reduced();
        }
        let y = self.ring().arity();
        let divide =
            |ring: &Ring, basis: &[Polynomial]| module::saturation(basis, &f.to_ring(ring)?);
        self.derive(&|| {
            // The ideal's own basis may be far harder to find than that of its saturation.
            if self.is_given_by_basis()
                && *self.ring().order() == Order::GREVLEX
                && let Some(saturation) = self.by_modules(SATURATION_WORK, &divide)?
            {
                return Ok(saturation);
            }
            Ok(Elimination::new(self.inverting(f)?, vec![y], self.ring())?.result)
        })
    }

    /// Returns the saturation I : J^∞.
    pub fn saturation(&self, other: &Self) -> Result<Self> {
        self.derive_with(other, &|| {
            let parts = other.generators().iter().map(|f| self.saturation_by(f));
            Self::intersection_of(self.ring(), &parts.collect::<Result<Vec<_>>>()?)
        })
    }

    /// Tells whether some power of f is in the ideal.
    pub fn radical_contains(&self, f: &Polynomial) -> Result<bool> {
        Ok(self.contains(f)? || self.inverting(f)?.is_unit()?)
    }

    /// Returns the least m with f^m in the ideal. There must be one.
    pub(crate) fn least_power_of(&self, f: &Polynomial) -> Result<u32> {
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
