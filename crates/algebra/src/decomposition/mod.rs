//! Radicals, minimal primes and primary decomposition (CLO 4.2, 4.6, 4.8), over the field of the
//! ring.

pub(crate) mod generic;
mod primes;
#[cfg(test)]
mod tests;

use crate::{Ideal, Integer, Polynomial, Result, squarefree};
use alloc::vec::Vec;
use generic::GenericFibre;

/// This is one component of a [primary decomposition](Ideal::primary_decomposition).
#[derive(Clone, Debug)]
pub struct Component {
    /// This is the primary ideal. An embedded one is not unique.
    pub primary: Ideal,
    /// This is its radical.
    pub prime: Ideal,
    /// This is set if the prime contains that of another component.
    pub embedded: bool,
}

impl Ideal {
    /// Returns the minimal primes over the ideal, by descending dimension, each as its reduced
    /// basis.
    ///
    /// They are prime over the field of the ring, and may split over a larger one. An inseparable
    /// component can give [`Error::Unsupported`](crate::Error::Unsupported).
    pub fn minimal_primes(&self) -> Result<Vec<Self>> {
        let answer = self.answer(|_| {
            let primes = primes::minimal_primes(&self.in_grevlex()?)?;
            primes
                .iter()
                .map(|prime| self.in_own_ring(prime))
                .collect::<Result<Vec<_>>>()
        })?;
        let mark = |prime: Self| prime.proved_only_if(answer.is_proved);
        Ok(answer.value.into_iter().map(mark).collect())
    }

    /// Brings an ideal that was computed under grevlex back to this one's ring, as a reduced basis.
    fn in_own_ring(&self, ideal: &Self) -> Result<Self> {
        ideal.to_ring(self.ring())?.reduced()
    }

    /// Returns the radical, as a reduced basis.
    pub fn radical(&self) -> Result<Self> {
        self.derive(&|| self.in_own_ring(&self.radical_in_grevlex()?))
    }

    fn radical_in_grevlex(&self) -> Result<Self> {
        let graded = self.in_grevlex()?.reduced()?;
        let ring = graded.ring();
        let basis = graded.generators();
        let is_perfect = ring.field().characteristic() == 0 || !ring.field().has_parameters();
        let radical = if basis.len() <= 1 || basis.iter().all(|f| f.len() == 1) {
            Self::new(ring, basis.iter().map(squarefree).collect::<Result<_>>()?)
        } else if is_perfect && graded.dimension()? == Some(0) {
            // Seidenberg's lemma.
            let parts = (0..ring.arity()).map(|x| squarefree(&graded.eliminant(x)?));
            graded.with(&parts.collect::<Result<Vec<_>>>()?)
        } else {
            Self::intersection_of(ring, &primes::minimal_primes(&graded)?)?
        };
        Ok(radical)
    }

    /// Returns an irredundant primary decomposition: the isolated components, then the embedded
    /// ones.
    ///
    /// ```
    /// # use staircase_algebra::Ring;
    /// let ring: Ring = "QQ[x,y]".parse()?;
    /// let components = ring.parse_ideal("x^2, x*y")?.primary_decomposition()?;
    /// assert_eq!(components[0].prime.to_string(), "<x>");
    /// assert_eq!(components[1].prime.to_string(), "<x, y>");
    /// assert!(components[1].embedded);
    /// # Ok::<(), staircase_algebra::Error>(())
    /// ```
    pub fn primary_decomposition(&self) -> Result<Vec<Component>> {
        let answer = self.answer(Self::components)?;
        let mark = |component: Component| Component {
            primary: component.primary.proved_only_if(answer.is_proved),
            prime: component.prime.proved_only_if(answer.is_proved),
            embedded: component.embedded,
        };
        Ok(answer.value.into_iter().map(mark).collect())
    }

    /// If A is the intersection of the components found so far, the minimal primes of I : A are the
    /// next associated primes. For such a P, the part of I + P^k at P serves once k is so large
    /// that I : A leaves P.
    fn components(&self) -> Result<Vec<Component>> {
        let ideal = self.in_grevlex()?.reduced()?;
        let isolated = primes::minimal_primes(&ideal)?;
        let is_finite = ideal.dimension()? == Some(0);
        let is_radical = if is_finite {
            isolated.iter().map(Self::degree).sum::<Result<Integer>>()? == ideal.degree()?
        } else {
            ideal.includes(&Self::intersection_of(ideal.ring(), &isolated)?)?
        };
        let mut components = Vec::new();
        for prime in &isolated {
            let primary = if is_radical {
                prime.clone()
            } else if is_finite {
                ideal.component_at_point(prime)?
            } else {
                ideal.isolated_component(prime, &isolated)?
            };
            components.push(Component {
                primary,
                prime: prime.clone(),
                embedded: false,
            });
        }
        // Finitely many points, like one hypersurface, leave no room for an embedded component.
        if !is_radical && !is_finite && ideal.generators().len() > 1 {
            let primaries: Vec<Self> = components
                .iter()
                .map(|component| component.primary.clone())
                .collect();
            let mut found = Self::intersection_of(ideal.ring(), &primaries)?;
            while !ideal.includes(&found)? {
                for prime in primes::minimal_primes(&ideal.quotient(&found)?)? {
                    let (primary, smaller) = ideal.embedded_component(&prime, &found)?;
                    found = smaller;
                    components.push(Component {
                        primary,
                        prime,
                        embedded: true,
                    });
                }
            }
        }
        for component in &mut components {
            component.primary = self.in_own_ring(&component.primary)?;
            component.prime = self.in_own_ring(&component.prime)?;
        }
        Ok(components)
    }

    /// Returns the component at one of finitely many points. By Nakayama's lemma it is I + P^k,
    /// once a higher power changes nothing.
    fn component_at_point(&self, maximal: &Self) -> Result<Self> {
        let mut component = maximal.clone();
        let mut powers = maximal.generators().to_vec();
        loop {
            powers = powers
                .iter()
                .map(|f| self.normal_form(&f.pow(2)?))
                .collect::<Result<_>>()?;
            let smaller = self.with(&powers);
            if smaller.degree()? == component.degree()? {
                return Ok(component);
            }
            component = smaller;
        }
    }

    /// Returns the component of one of the minimal primes.
    pub(crate) fn isolated_component(&self, prime: &Self, minimal_primes: &[Self]) -> Result<Self> {
        let mut rest = self.clone();
        for other in minimal_primes {
            let mut separators: Vec<Polynomial> = other.generators().to_vec();
            crate::sort::sort_by_key(&mut separators, |f| (f.degree(), f.len()));
            if let Some(separator) = prime.first_outside(&separators)?
                && other.includes(&rest)?
            {
                rest = rest.saturation_by(separator)?;
            }
        }
        rest.top_component(prime)
    }

    /// Returns the component of a prime that is the radical.
    fn top_component(&self, prime: &Self) -> Result<Self> {
        if self.includes(prime)? {
            return Ok(prime.clone());
        }
        let fibre = GenericFibre::new(self, &prime.independent_variables()?.unwrap_or_default())?;
        fibre
            .exceptions
            .iter()
            .try_fold(self.reduced()?, |rest, exception| {
                rest.saturation_by(exception)
            })
    }

    /// Returns a component for an embedded prime, and its intersection with those found.
    fn embedded_component(&self, prime: &Self, found: &Self) -> Result<(Self, Self)> {
        let mut exponent = 2;
        loop {
            let powers = prime
                .generators()
                .iter()
                .map(|f| f.pow(exponent))
                .collect::<Result<Vec<_>>>()?;
            let primary = self.with(&powers).top_component(prime)?;
            let smaller = found.intersection(&primary)?;
            let still_differs = |differs: bool, f: &Polynomial| {
                Ok::<_, crate::Error>(differs || prime.includes(&self.quotient_by(f)?)?)
            };
            if !smaller.generators().iter().try_fold(false, still_differs)? {
                return Ok((primary, smaller));
            }
            // The cost climbs steeply with the exponent, so it grows by a third and is not doubled.
            exponent += exponent.div_ceil(3);
        }
    }
}
