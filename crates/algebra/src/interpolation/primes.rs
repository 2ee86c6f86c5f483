//! Sparse polynomials over QQ, from their images modulo primes.

use crate::integer_poly::lift::Lift;
use crate::integer_poly::primes::{Image, Modular, solve_by_primes};
use crate::residues::Prime;
use crate::{Field, Monomial, Polynomial, Result, Ring, Term, field::rational::too_large};
use alloc::{collections::BTreeMap, vec, vec::Vec};

/// This is what one prime tells of some polynomials.
pub enum Images {
    Unlucky,
    /// These are their images, with a rank. An unlucky prime may give too high a rank, but never
    /// too low.
    Found(Vec<Polynomial>, u32),
    /// The problem is given up.
    Hopeless,
}

/// Lifts images until `confirm` makes an answer of them. `input` has the ring, and a height and a
/// degree that bound those of the polynomials as a multiple's do.
pub fn over_rationals(
    input: &Polynomial,
    images: &mut dyn FnMut(&Ring) -> Result<Images>,
    confirm: &mut dyn FnMut(Vec<Polynomial>) -> Result<Option<Vec<Polynomial>>>,
) -> Result<Option<Vec<Polynomial>>> {
    let mut lifting = Lifting {
        input,
        images,
        confirm,
        places: Vec::new(),
        rank: u32::MAX,
    };
    solve_by_primes(&mut lifting, &mut Prime::all())?.ok_or_else(too_large)
}

struct Lifting<'a> {
    input: &'a Polynomial,
    images: &'a mut dyn FnMut(&Ring) -> Result<Images>,
    confirm: &'a mut dyn FnMut(Vec<Polynomial>) -> Result<Option<Vec<Polynomial>>>,
    /// For each polynomial, each monomial seen so far has its coefficient at this place in the
    /// lift.
    places: Vec<BTreeMap<Monomial, usize>>,
    /// This is the least rank that an image has had.
    rank: u32,
}

impl Lifting<'_> {
    /// Returns far more primes than a true answer can need.
    ///
    /// By Mignotte's bound, a factor has about as many bits as its multiple, and one more for each
    /// degree in each variable. This allows a whole prime for each such bit.
    fn too_many_primes(&self) -> usize {
        const SPARE: usize = 4;
        let f = self.input;
        2 * (SPARE + f.coefficient_bits() + f.degree() as usize) * f.ring().arity()
    }
}

impl Modular for Lifting<'_> {
    type Answer = Option<Vec<Polynomial>>;

    fn image(&mut self, prime: Prime, lift: &Lift) -> Result<Image<Self::Answer>> {
        let ring = self.input.ring();
        let field = Field::finite(prime.0, ring.budget().clone())?;
        let (images, rank) = match (self.images)(&ring.with_field(field))? {
            Images::Found(images, rank) if rank <= self.rank => (images, rank),
            Images::Hopeless => return Ok(Image::Answer(None)),
            _ => return Ok(Image::Unlucky),
        };
        // A wrong image would spoil every later lift, so one that goes on too long starts again.
        let must_restart = rank < self.rank || lift.primes() > self.too_many_primes();
        if must_restart {
            self.places = vec![BTreeMap::new(); images.len()];
            self.rank = rank;
        }
        let mut residues = vec![0; self.places.iter().map(BTreeMap::len).sum()];
        for (image, places) in images.iter().zip(&mut self.places) {
            for term in image.terms() {
                let place = *places
                    .entry(term.monomial.clone())
                    .or_insert(residues.len());
                residues.resize(residues.len().max(place + 1), 0);
                residues[place] = term.coefficient.word();
            }
        }
        Ok(if must_restart {
            Image::Restart(residues)
        } else {
            Image::Residues(residues)
        })
    }

    fn answer(&mut self, lift: &Lift) -> Result<Option<Self::Answer>> {
        let ring = self.input.ring();
        let Some(fractions) = lift.fractions(ring.budget())? else {
            return Ok(None);
        };
        let term = |(monomial, &place): (&Monomial, &usize)| Term {
            coefficient: fractions[place].clone().into(),
            monomial: monomial.clone(),
        };
        let polynomial =
            |places: &BTreeMap<_, _>| Polynomial::new(ring, places.iter().map(term).collect());
        let candidates = self.places.iter().map(polynomial).collect::<Result<_>>()?;
        Ok((self.confirm)(candidates)?.map(Some))
    }

    fn gap(&self, primes: usize) -> usize {
        primes.div_ceil(2)
    }
}
