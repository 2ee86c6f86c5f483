//! Splitting finitely many points by the values of one element.

use crate::{Ideal, Polynomial, Result, factor, module};
use alloc::{vec, vec::Vec};

/// The ideal of a factor is found as a quotient if the factor has at most one part in this many of
/// the degree.
const SMALL_SHARE: u32 = 4;
/// Such a quotient may take this much work.
const QUOTIENT_WORK: u64 = 30_000_000;
/// A minimal polynomial that is irreducible stays probable if its proof takes more work than this.
const PROOF_WORK: u64 = 30_000_000;

/// This is the minimal polynomial m of an element a, in a quotient ring of finite dimension.
pub(super) struct Values {
    minimal: Polynomial,
    /// These are the irreducible factors of m, with their multiplicities.
    pub factors: Vec<(Polynomial, u32)>,
    /// These are the normal forms of the powers of a, up to the degree of m. If m is irreducible,
    /// some may be missing.
    powers: Vec<Polynomial>,
}

impl Values {
    /// `guess` finds m as a polynomial in any one variable, and is called again if it was wrong.
    pub fn new(
        ideal: &Ideal,
        element: &Polynomial,
        guess: &dyn Fn() -> Result<Polynomial>,
    ) -> Result<Self> {
        let budget = ideal.ring().budget();
        // Proofs are skipped after a guess. The one below is far cheaper than that of a basis.
        let unproved = budget.unmarked(|| {
            budget.mark_unproved();
            guess()
        })?;
        let mut values = Self::factored(unproved)?;
        // Only factors need the powers. Without those, they serve the proof alone.
        let is_irreducible = matches!(values.factors[..], [(_, 1)]);
        let work = if is_irreducible { PROOF_WORK } else { u64::MAX };
        match budget.within(work, || values.vanishes_at(ideal, element))? {
            Some(true) => {}
            Some(false) => {
                values = Self::factored(guess()?)?;
                values.vanishes_at(ideal, element)?;
            }
            None => budget.mark_unproved(),
        }
        Ok(values)
    }

    fn factored(minimal: Polynomial) -> Result<Self> {
        Ok(Self {
            factors: factor(&minimal)?.factors,
            minimal,
            powers: Vec::new(),
        })
    }

    /// Computes the powers of the element, and tells whether m(a) is in the ideal.
    fn vanishes_at(&mut self, ideal: &Ideal, element: &Polynomial) -> Result<bool> {
        self.powers = vec![ideal.ring().one()];
        for exponent in 0..self.minimal.degree() as usize {
            let power = self.powers[exponent].mul(element)?;
            self.powers.push(ideal.normal_form(&power)?);
        }
        Ok(self.at_element(&self.minimal)?.is_zero())
    }

    /// Returns the normal form of f(a), for an f of at most the degree of m.
    fn at_element(&self, f: &Polynomial) -> Result<Polynomial> {
        let ring = self.powers[0].ring();
        let mut weights = vec![ring.zero(); self.powers.len()];
        for term in f.terms() {
            weights[term.monomial.degree() as usize] = ring.constant(term.coefficient.clone());
        }
        Polynomial::combination(ring, &weights, &self.powers)
    }

    /// Returns I + ⟨f(a)⟩ for each factor f, where m is reducible.
    ///
    /// If m = f^e g, then I + ⟨f(a)^e⟩ is I : g(a). The multiples of g(a) span only as many
    /// dimensions as that ideal has points, so its basis comes with small coefficients throughout.
    pub fn parts(&self, ideal: &Ideal) -> Result<Vec<Ideal>> {
        let ring = ideal.ring();
        let reduced = ideal.reduced()?;
        let mut parts = Vec::new();
        for (f, multiplicity) in &self.factors {
            let mut quotient = None;
            if f.degree() * multiplicity <= self.minimal.degree() / SMALL_SHARE {
                let cofactor = self.minimal.divide_exactly(&f.pow(*multiplicity)?)?;
                let cofactor = self.at_element(&cofactor)?;
                let divide = || module::quotient(reduced.generators(), &cofactor, &[ring.one()]);
                quotient = module::attempt(ring, QUOTIENT_WORK, &divide)?;
            }
            parts.push(match quotient {
                Some(part) if *multiplicity == 1 => part,
                Some(part) => part.with(&[self.at_element(f)?]),
                None => reduced.with(&[self.at_element(f)?]),
            });
        }
        Ok(parts)
    }
}
