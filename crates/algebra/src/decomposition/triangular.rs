//! A variety as a union of triangular sets (CLO 6.5 and Appendix D).

use super::generic::add_factors;
use crate::{Ideal, Order, Polynomial, Result};
use alloc::vec::Vec;

/// This is a triangular set that describes one irreducible component. Its polynomials have distinct
/// main variables, where the main variable of a polynomial is the first of the ring that it uses.
#[derive(Clone, Debug)]
pub struct RegularChain {
    /// These are the polynomials with their main variables, the last variable first. Each has the
    /// least possible degree in its main variable.
    pub polynomials: Vec<(usize, Polynomial)>,
    /// These are the irreducible factors of the leading coefficients in the main variables.
    pub conditions: Vec<Polynomial>,
    /// This is the prime ideal of the component: the chain, saturated by its conditions.
    pub prime: Ideal,
}

impl Ideal {
    /// Returns a regular chain for each minimal prime. The variety is the closure of the points at
    /// which one chain vanishes and none of its conditions does.
    ///
    /// ```
    /// # use staircase_algebra::Ring;
    /// let ring: Ring = "QQ[x,y,z]".parse()?;
    /// let chains = ring.parse_ideal("x - z^3, y - z^2")?.regular_chains()?;
    /// assert_eq!(chains[0].polynomials[0].1, ring.parse("y - z^2")?);
    /// assert!(chains[0].conditions.is_empty());
    /// # Ok::<(), staircase_algebra::Error>(())
    /// ```
    pub fn regular_chains(&self) -> Result<Vec<RegularChain>> {
        self.minimal_primes()?.into_iter().map(chain_of).collect()
    }
}

/// Picks the least element of the lex basis for each main variable. That is the variable's minimal
/// polynomial over the later variables, as no coefficient of a reduced basis lies in the prime.
fn chain_of(prime: Ideal) -> Result<RegularChain> {
    let ring = prime.ring();
    let in_lex = prime.to_ring(&ring.with_order(Order::LEX))?;
    let mut polynomials: Vec<(usize, Polynomial)> = Vec::new();
    let mut conditions = Vec::new();
    for f in in_lex.basis()?.iter().rev() {
        let main = f.variables()[0];
        if polynomials.iter().all(|(earlier, _)| *earlier != main) {
            let f = f.primitive()?.to_ring(ring)?;
            add_factors(&mut conditions, &f.leading_in(main))?;
            polynomials.push((main, f));
        }
    }
    Ok(RegularChain {
        polynomials,
        conditions,
        prime,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{for_each_case, polynomial};

    #[test]
    fn a_chain_saturated_by_its_conditions_is_its_prime() {
        for_each_case(&["QQ", "GF(32003)"], "[x,y,z]", 20, |ring, random| {
            let f = polynomial(ring, 3, 3, random)?;
            let g = polynomial(ring, 2, 2, random)?;
            for chain in Ideal::new(ring, alloc::vec![f, g]).regular_chains()? {
                let set = chain.polynomials.iter().map(|(_, f)| f.clone()).collect();
                let initials = Polynomial::product(ring, &chain.conditions)?;
                let saturated = Ideal::new(ring, set).saturation_by(&initials)?;
                assert!(saturated.equals(&chain.prime)?);
            }
            Ok(())
        });
    }
}
