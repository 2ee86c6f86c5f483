//! Greatest common divisors by primes and trial division.

use super::{
    IntegerPoly,
    lift::Lift,
    primes::{Image, Modular, solve_by_primes},
};
use crate::residues::Prime;
use crate::{Budget, Error, Integer, Result};

impl IntegerPoly {
    /// Returns the gcd over QQ, made [primitive](Self::primitive). It is zero only if both
    /// polynomials are.
    pub fn gcd(&self, other: &Self, budget: &Budget) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok((self + other).primitive());
        }
        if self.degree() == 0 || other.degree() == 0 {
            return Ok(Self::one());
        }
        if self == other {
            return Ok(self.primitive());
        }
        if let (Some(f), Some(g)) = (self.halved(), other.halved()) {
            return Ok(f.gcd(&g, budget)?.at_square());
        }
        let mut problem = Gcd {
            f: self,
            g: other,
            leading: num_integer::Integer::gcd(self.leading(), other.leading()),
            budget,
        };
        solve_by_primes(&mut problem, &mut Prime::all())?
            .ok_or_else(|| Error::limit("The coefficients of this gcd are too large."))
    }

    /// Returns the quotient by a polynomial that is known to divide this one in ZZ\[x\].
    pub fn cofactor(&self, divisor: &Self, budget: &Budget) -> Result<Self> {
        self.divide_exactly(divisor, budget)?
            .ok_or_else(|| Error::math("The division is not exact."))
    }

    /// Returns the primitive polynomial with the same roots, each once.
    pub fn squarefree_part(&self, budget: &Budget) -> Result<Self> {
        if self.is_zero() {
            return Ok(Self::default());
        }
        Ok(self
            .cofactor(&self.gcd(&self.derivative(), budget)?, budget)?
            .primitive())
    }
}

/// This is the problem of a gcd of two polynomials of positive degree.
struct Gcd<'a> {
    f: &'a IntegerPoly,
    g: &'a IntegerPoly,
    /// The gcd's leading coefficient divides this, so images that lead with it have integers for a
    /// lift.
    leading: Integer,
    budget: &'a Budget,
}

impl Modular for Gcd<'_> {
    type Answer = IntegerPoly;

    fn image(&mut self, prime: Prime, lift: &Lift) -> Result<Image<IntegerPoly>> {
        let (f, g) = (self.f, self.g);
        let leading = prime.residue(&self.leading);
        if leading == 0 {
            return Ok(Image::Unlucky);
        }
        let products = f.0.len().saturating_mul(g.0.len());
        self.budget
            .spend(products.saturating_add(f.words() + g.words()))?;
        let image = prime.leading_with(&prime.gcd(prime.reduce(f), prime.reduce(g)), leading);
        // An unlucky prime gives too high a degree, never too low.
        Ok(if image.len() == 1 {
            Image::Answer(IntegerPoly::one())
        } else if lift.primes() == 0 || image.len() < lift.values.len() {
            Image::Restart(image)
        } else if image.len() == lift.values.len() {
            Image::Residues(image)
        } else {
            Image::Unlucky
        })
    }

    fn answer(&mut self, lift: &Lift) -> Result<Option<IntegerPoly>> {
        if !lift.is_stable() {
            return Ok(None);
        }
        // The degree is not too low, so dividing both is proof.
        let gcd = IntegerPoly::new(lift.values.clone()).primitive();
        let divides_both = self.f.divide_exactly(&gcd, self.budget)?.is_some()
            && self.g.divide_exactly(&gcd, self.budget)?.is_some();
        Ok(divides_both.then_some(gcd))
    }
}
