//! A gcd over QQ, from its images modulo primes.

use super::{confirm, interpolation::Problem};
use crate::integer_poly::modular::{Lift, Prime};
use crate::integer_poly::primes::{Image, Modular, solve_by_primes};
use crate::{
    Field, Monomial, Polynomial, Result, Term, field::rational::too_large, random::Random,
};
use alloc::{collections::BTreeMap, vec};

/// Returns the primitive gcd.
pub(super) fn by_primes(problem: &Problem, random: &mut Random) -> Result<Polynomial> {
    let mut lifting = Lifting {
        problem,
        random,
        places: BTreeMap::new(),
        degree: u32::MAX,
    };
    solve_by_primes(&mut lifting, &mut Prime::all())?.ok_or_else(too_large)
}

struct Lifting<'a> {
    problem: &'a Problem,
    random: &'a mut Random,
    /// Each monomial seen so far has its coefficient at this place in the lift.
    places: BTreeMap<Monomial, usize>,
    /// This is the least degree in x that an image has had.
    degree: u32,
}

impl Lifting<'_> {
    /// Returns far more primes than a true answer can need.
    ///
    /// By Mignotte's bound, a factor has about as many bits as its multiple, and one more for each
    /// degree in each variable. This allows a whole prime for each such bit.
    fn too_many_primes(&self) -> usize {
        const SPARE: usize = 4;
        let Problem { f, g, .. } = self.problem;
        let bits = f.coefficient_bits() + g.coefficient_bits() + 2 * f.degree() as usize;
        2 * (SPARE + bits / 2) * f.ring().arity()
    }
}

impl Modular for Lifting<'_> {
    type Answer = Polynomial;

    fn image(&mut self, prime: Prime, lift: &Lift) -> Result<Image<Polynomial>> {
        let Problem { f, g, x, .. } = self.problem;
        let field = Field::finite(prime.0 as u32, f.ring().budget().clone())?;
        let Some(image) = self
            .problem
            .over(&field)?
            .filter(|image| image.keeps_degrees(f, g))
        else {
            return Ok(Image::Unlucky);
        };
        let Some(multiple) = image.interpolate(self.random)? else {
            return Ok(Image::Unlucky);
        };
        // An unlucky prime gives too high a degree, never too low.
        let degree = multiple.degree_in(*x);
        if degree > self.degree {
            return Ok(Image::Unlucky);
        }
        // A wrong image would spoil every later lift, so one that goes on too long starts again.
        let must_restart = degree < self.degree || lift.primes() > self.too_many_primes();
        if must_restart {
            self.places.clear();
            self.degree = degree;
        }
        let mut residues = vec![0; self.places.len()];
        for term in multiple.terms() {
            let place = *self
                .places
                .entry(term.monomial.clone())
                .or_insert(residues.len());
            residues.resize(self.places.len(), 0);
            residues[place] = term.coefficient.as_residue().map_or(0, u64::from);
        }
        Ok(if must_restart {
            Image::Restart(residues)
        } else {
            Image::Residues(residues)
        })
    }

    fn answer(&mut self, lift: &Lift) -> Result<Option<Polynomial>> {
        let Some(fractions) = lift.fractions() else {
            return Ok(None);
        };
        let term = |(monomial, &place): (&Monomial, &usize)| Term {
            coefficient: fractions[place].clone().into(),
            monomial: monomial.clone(),
        };
        let terms = self.places.iter().map(term).collect();
        confirm(
            self.problem,
            &Polynomial::new(self.problem.f.ring(), terms)?,
        )
    }

    fn gap(&self, primes: usize) -> usize {
        primes.div_ceil(2)
    }
}
