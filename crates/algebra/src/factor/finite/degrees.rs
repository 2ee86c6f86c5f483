//! Sorting the irreducible factors by degree, with baby steps and giant steps (Kaltofen and Shoup).
//!
//! An irreducible polynomial of degree d divides x^(q^j) - x^(q^i) just when d divides j - i. So a
//! few powers near x, and a few that lie far apart, test every degree between them.

use super::forms::Form;
use super::frobenius::{Composition, Frobenius};
use crate::{Dense, Result};
use alloc::{format, vec, vec::Vec};

/// Returns, for each degree that occurs in a monic square-free polynomial, the product of the
/// irreducible factors of that degree. The degrees ascend.
pub fn distinct_degrees<P: Form>(mut rest: P) -> Result<Vec<(usize, Dense)>> {
    let mut parts = Vec::new();
    if rest.degree() > 1 {
        let mut steps = Steps::new(&rest)?;
        let mut tested = 0;
        while 2 * (tested + 1) <= rest.degree() {
            let field = rest.field();
            field.budget().progress(|| {
                format!(
                    "Factoring modulo {}: degree {tested}",
                    field.characteristic()
                )
            });
            if tested > 0 {
                steps.advance(&rest)?;
            }
            let mut found = rest.gcd(&steps.interval()?)?;
            rest = rest.div_rem(&found)?.0;
            for baby in steps.babies.iter().rev() {
                tested += 1;
                // With less than twice this degree, there is room for only one factor.
                let is_single = found.degree() < 2 * tested;
                let part = if is_single {
                    found.clone()
                } else {
                    found.gcd(&steps.giant.sub(baby)?)?
                };
                if part.degree() > 0 {
                    found = found.div_rem(&part)?.0;
                    parts.push((
                        if is_single { part.degree() } else { tested },
                        part.to_dense(),
                    ));
                }
            }
        }
    }
    if rest.degree() > 0 {
        parts.push((rest.degree(), rest.to_dense()));
    }
    Ok(parts)
}

/// These are powers of x modulo a polynomial, for a stride s.
struct Steps<P: Form> {
    modulus: P::Modulus,
    degree: usize,
    /// These are x^(q^i) for each i below s.
    babies: Vec<P>,
    /// This is x^(q^s).
    first_giant: P,
    /// This is x^(q^j) for the present multiple j of s.
    giant: P,
    /// This takes one giant step. It is made when it is first needed.
    leap: Option<Composition<P>>,
}

impl<P: Form> Steps<P> {
    fn new(f: &P) -> Result<Self> {
        let stride = (f.degree() / 2).isqrt();
        let frobenius = Frobenius::new(f, stride - 1)?;
        let mut babies = vec![f.power_of_x(1)];
        let mut giant = frobenius.of_x.clone();
        while babies.len() < stride {
            let next = frobenius.apply(&giant)?;
            babies.push(core::mem::replace(&mut giant, next));
        }
        Ok(Self {
            modulus: frobenius.modulus,
            degree: f.degree(),
            babies,
            first_giant: giant.clone(),
            giant,
            leap: None,
        })
    }

    /// Returns a polynomial that every irreducible one divides whose degree lies in the last
    /// stride.
    fn interval(&self) -> Result<P> {
        let mut product = self.giant.power_of_x(0);
        for baby in &self.babies {
            product = product.mul_modulo(&self.giant.sub(baby)?, &self.modulus)?;
        }
        Ok(product)
    }

    /// Takes a giant step. If much has been split off, it goes on modulo the rest alone.
    fn advance(&mut self, rest: &P) -> Result<()> {
        if 4 * rest.degree() <= 3 * self.degree {
            for power in self
                .babies
                .iter_mut()
                .chain([&mut self.first_giant, &mut self.giant])
            {
                *power = power.div_rem(rest)?.1;
            }
            self.modulus = rest.prepared();
            self.degree = rest.degree();
            self.leap = None;
        }
        let leap = match self.leap.take() {
            Some(leap) => leap,
            None => Composition::new(
                &self.first_giant,
                &self.modulus,
                self.degree,
                self.babies.len(),
            )?,
        };
        self.giant = leap.apply(&self.giant, &self.modulus)?;
        self.leap = Some(leap);
        Ok(())
    }
}
