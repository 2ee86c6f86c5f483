//! The loop over primes that the modular algorithms share.
//!
//! Such an algorithm solves its problem modulo one prime after another, combines the residues by
//! Chinese remaindering, and now and then looks whether the answer can be read off.

use super::lift::Lift;
use crate::Result;
use crate::residues::Prime;
use alloc::vec::Vec;

/// This is what one prime tells.
pub enum Image<T> {
    /// The prime is unlucky, and is passed over.
    Unlucky,
    /// These are the residues of the numbers that are sought.
    Residues(Vec<u32>),
    /// These residues show that all earlier primes were unlucky, and the lift starts again from
    /// them.
    Restart(Vec<u32>),
    /// This prime settles the problem.
    Answer(T),
}

/// This is a problem over the integers or the rationals that is solved modulo primes.
pub trait Modular {
    /// This is the type of the answer.
    type Answer;

    /// Solves the problem modulo a prime, and spends the budget for it. `lift` holds what the
    /// earlier primes told.
    fn image(&mut self, prime: Prime, lift: &Lift) -> Result<Image<Self::Answer>>;

    /// Reads the answer from the lift, or returns `None` to ask for more primes.
    fn answer(&mut self, lift: &Lift) -> Result<Option<Self::Answer>>;

    /// Says how many more primes to take before the next call of `answer`, when so many were too
    /// few. Where that call is dear, the gaps should grow.
    fn gap(&self, _primes: usize) -> usize {
        1
    }
}

/// Runs the loop. It returns `None` only if the primes run out.
pub fn solve_by_primes<P: Modular>(
    problem: &mut P,
    primes: &mut dyn Iterator<Item = Prime>,
) -> Result<Option<P::Answer>> {
    let mut lift = Lift::new(0);
    let mut next_look = 1;
    for prime in primes {
        let residues = match problem.image(prime, &lift)? {
            Image::Unlucky => continue,
            Image::Answer(answer) => return Ok(Some(answer)),
            Image::Residues(residues) => residues,
            Image::Restart(residues) => {
                lift = Lift::new(0);
                next_look = 1;
                residues
            }
        };
        lift.include(prime, &residues);
        if lift.primes() >= next_look {
            next_look += problem.gap(lift.primes());
            if let Some(answer) = problem.answer(&lift)? {
                return Ok(Some(answer));
            }
        }
    }
    Ok(None)
}
