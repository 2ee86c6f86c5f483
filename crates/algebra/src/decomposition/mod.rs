//! Radicals, minimal primes and primary decomposition (CLO 4.2, 4.6, 4.8), over the field of the
//! ring.

mod absolute;
mod branch;
mod finite;
pub(crate) mod generic;
mod primary;
mod primes;
#[cfg(test)]
mod tests;
mod triangular;

pub use absolute::is_absolutely_irreducible;
pub use triangular::RegularChain;

use crate::{Ideal, Result, squarefree};
use alloc::vec::Vec;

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

    fn components(&self) -> Result<Vec<Component>> {
        let mut components = primary::components(&self.in_grevlex()?)?;
        for component in &mut components {
            component.primary = self.in_own_ring(&component.primary)?;
            component.prime = self.in_own_ring(&component.prime)?;
        }
        Ok(components)
    }
}
