//! Whether an answer is proved, or only overwhelmingly probable.
//!
//! A step that is not proved leaves a mark on the budget. The functions here watch for such marks,
//! and copy what they see into the result.

use super::Ideal;
use crate::Result;

/// This is an answer about an ideal, with how certain it is. [`Ideal::answer`] makes one.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Answer<T> {
    /// This is what was asked for.
    pub value: T,
    /// If this is false, some step was overwhelmingly probable but not proved.
    pub is_proved: bool,
}

impl Ideal {
    /// Tells whether the reduced basis is proved, and so is each operation that led to this ideal.
    /// It computes the basis if that is not yet known.
    ///
    /// Small problems are always proved. A large basis is found by random choices and checked, and
    /// is then only overwhelmingly probable, until [`Ideal::certified`] proves it.
    pub fn is_proved(&self) -> Result<bool> {
        Ok(self.answer(|ideal| ideal.basis().map(drop))?.is_proved)
    }

    /// Asks a question whose plain answer, such as a `bool` or a dimension, has no room to say
    /// whether it is proved.
    ///
    /// The answer accounts for this ideal and for all the work done over its field. If the question
    /// uses a second ideal, ask that one too whether it [is proved](Ideal::is_proved).
    ///
    /// ```
    /// use staircase_algebra::{Ideal, Ring};
    ///
    /// let ring: Ring = "QQ[x,y,z]".parse()?;
    /// let answer = ring.parse_ideal("y - x^2, z - x^3")?.answer(Ideal::dimension)?;
    /// assert_eq!(answer.value, Some(1));
    /// assert!(answer.is_proved);
    /// # Ok::<(), staircase_algebra::Error>(())
    /// ```
    pub fn answer<T>(&self, question: impl FnOnce(&Self) -> Result<T>) -> Result<Answer<T>> {
        let (value, has_guessed) = self.ring().budget().watch(|| question(self));
        Ok(Answer {
            value: value?,
            is_proved: !has_guessed && self.has_proved_generators(),
        })
    }

    /// Tells whether the generators are proved to generate the ideal that was asked for.
    pub(super) fn has_proved_generators(&self) -> bool {
        !self.rests_on_guess && !self.is_probable_basis()
    }

    /// Computes an ideal from this one, and notes in it whether it rests on a guess.
    pub(crate) fn derive(&self, work: &dyn Fn() -> Result<Self>) -> Result<Self> {
        let answer = self.answer(|_| work())?;
        Ok(answer.value.proved_only_if(answer.is_proved))
    }

    /// Computes an ideal from this one and another, whose ring may differ only in its order.
    pub(crate) fn derive_with(
        &self,
        other: &Self,
        work: &dyn Fn() -> Result<Self>,
    ) -> Result<Self> {
        self.ring().check_same_but_for_order(other.ring())?;
        // Equal rings may have different budgets, so both are watched.
        self.derive(&|| other.derive(work))
    }

    pub(crate) fn proved_only_if(mut self, is_proved: bool) -> Self {
        self.rests_on_guess |= !is_proved;
        self
    }

    /// Passes the doubts about earlier operations on to a new basis of the same ideal.
    pub(super) fn inheriting_from(self, source: &Self) -> Self {
        self.proved_only_if(!source.rests_on_guess)
    }
}
