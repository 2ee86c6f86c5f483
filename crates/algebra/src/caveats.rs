//! What a result that is kept for later must remember of how it was found.

use crate::{Field, Polynomial};
use alloc::vec::Vec;

/// These are the conditions on which a result holds and may be used again.
#[derive(Clone, Debug, Default)]
pub struct Caveats {
    /// The result rests on this many steps that were probable and not proved.
    pub guesses: usize,
    /// If a deadline cut part of the work short, these are the seconds that the work had.
    pub cut_short: Option<f64>,
    /// These polynomials in the parameters were assumed to be non-zero.
    pub assumed: Vec<Polynomial>,
    /// The result took about this much memory when it was found. Whoever keeps it fills this in.
    pub bytes: usize,
}

impl Caveats {
    /// Tells whether the result is probable and not proved.
    pub fn is_probable(&self) -> bool {
        self.guesses > 0
    }

    /// Tells whether the result is as good as what so many seconds would give.
    pub fn suffices_for(&self, seconds: f64) -> bool {
        self.cut_short.is_none_or(|had| seconds <= had)
    }
}

impl Field {
    /// Does work as if nothing had been computed before it, and hands back its caveats.
    ///
    /// The work around it inherits the guesses and assumptions only through [`Field::replay`].
    pub(crate) fn record<T>(&self, work: impl FnOnce() -> T) -> (T, Caveats) {
        let ((result, caveats), assumed) = self.with_own_assumptions(|| self.budget().record(work));
        (result, Caveats { assumed, ..caveats })
    }

    /// Makes the work in progress inherit the caveats of a result that it uses.
    pub(crate) fn replay(&self, caveats: &Caveats) {
        self.budget().add_guesses(caveats.guesses);
        if caveats.cut_short.is_some() {
            self.budget().mark_cut_short();
        }
        self.assume_all(&caveats.assumed);
    }
}
