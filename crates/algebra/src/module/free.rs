//! Free modules, whose vectors are written as polynomials.

use super::ModuleOrder;
use crate::groebner::{Id, Packed, Table};
use crate::{Monomial, Order, Polynomial, Result, Ring, Term, sort::sort_by};
use alloc::{vec, vec::Vec};

/// A tag has this many exponents. They come before those of the ring's variables, so grevlex looks
/// at them last.
const TAG_LENGTH: usize = 3;
/// This exponent of a tag is 1 in a position that is eliminated.
const ELIMINATED: usize = 0;
/// This exponent of a tag makes up its degree, so it falls as the position rises.
const FILLER: usize = 1;
/// This exponent of a tag is the position.
const POSITION: usize = 2;

/// This is a free module over a ring, with an order on its terms.
///
/// The term m e_i is written as m times the shift of position i times a tag. All tags have one
/// degree, so none divides another, and a term divides only terms of its own position.
///
/// The eliminated positions come before all others. Otherwise terms are compared by their shifted
/// monomials, and then e_0 > e_1 > ... If the shifts are the leading monomials of some polynomials,
/// that is Schreyer's order for their syzygies.
#[derive(Clone, Debug)]
pub struct FreeModule {
    pub ring: Ring,
    /// The unit vector of each position is written as this monomial.
    units: Vec<Monomial>,
    /// This is the order of the polynomials that stand for vectors.
    order: Order,
}

impl FreeModule {
    /// Makes a module with a position for each shift. The first `eliminated` positions, which must
    /// not be all, are eliminated.
    pub fn new(ring: &Ring, shifts: &[Monomial], eliminated: usize) -> Result<Self> {
        debug_assert!(*ring.order() == Order::GREVLEX && eliminated < shifts.len());
        let mut units = Vec::new();
        for (position, shift) in shifts.iter().enumerate() {
            let flag = usize::from(position < eliminated);
            let filler = shifts.len() - 1 - position - flag;
            let tag = [flag as u32, filler as u32, position as u32];
            units.push(Monomial::new(&[&tag, shift.exponents()].concat())?);
        }
        Ok(Self {
            ring: ring.clone(),
            units,
            order: Order::GREVLEX.eliminating(&[ELIMINATED]),
        })
    }

    /// Makes a module without shifts, whose monomials are compared in the ring's own order.
    pub(super) fn ordered(ring: &Ring, rank: usize, order: ModuleOrder) -> Result<Self> {
        let shifts = vec![Monomial::one(ring.arity()); rank];
        let mut module = Self::new(&ring.with_order(Order::GREVLEX), &shifts, 0)?;
        module.ring = ring.clone();
        if *ring.order() != Order::GREVLEX {
            let variables: Vec<usize> = (TAG_LENGTH..TAG_LENGTH + ring.arity()).collect();
            module.order = Order::GREVLEX.after_order(ring.order(), &variables);
        }
        if order == ModuleOrder::PositionOverTerm {
            module.order = module.order.eliminating(&[FILLER]);
        }
        Ok(module)
    }

    /// Makes the module of rank one, whose submodules are the ideals.
    pub fn of_ideals(ring: &Ring) -> Result<Self> {
        Self::new(ring, &[Monomial::one(ring.arity())], 0)
    }

    pub fn rank(&self) -> usize {
        self.units.len()
    }

    /// Returns the ring of the polynomials that stand for vectors. Its names are never read.
    pub(crate) fn tagged_ring(&self) -> Ring {
        let names = vec!["".into(); TAG_LENGTH + self.ring.arity()];
        Ring::new(self.ring.field().clone(), names, self.order.clone())
    }

    pub(super) fn position(&self, monomial: Id, table: &Table) -> usize {
        table.exponents(monomial)[POSITION] as usize
    }

    /// Returns the degree that the tag adds to each term.
    pub(super) fn tag_degree(&self) -> u64 {
        self.rank() as u64 - 1
    }

    /// Writes a vector, given by some positions and their entries, as a polynomial of the tagged
    /// ring.
    pub(crate) fn tag(
        &self,
        entries: &[(usize, &Polynomial)],
        tagged: &Ring,
    ) -> Result<Polynomial> {
        let mut terms = Vec::new();
        for (position, entry) in entries {
            for term in entry.terms() {
                let exponents = [&[0; TAG_LENGTH], term.monomial.exponents()].concat();
                terms.push(Term {
                    coefficient: term.coefficient.clone(),
                    monomial: Monomial::new(&exponents)?.mul(&self.units[*position])?,
                });
            }
        }
        self.ring.budget().spend(16 * terms.len())?;
        sort_by(&mut terms, |a, b| {
            tagged.order().compare(&b.monomial, &a.monomial)
        });
        Ok(Polynomial::from_sorted(tagged, terms))
    }

    /// Returns the position of a term, and its monomial without tag and shift.
    pub(super) fn untag(&self, monomial: Id, table: &Table) -> Result<(usize, Monomial)> {
        self.split(&table.monomial(monomial)?)
    }

    fn split(&self, tagged: &Monomial) -> Result<(usize, Monomial)> {
        let position = tagged.exponents()[POSITION] as usize;
        let plain = tagged.quotient(&self.units[position]);
        Ok((position, Monomial::new(&plain.exponents()[TAG_LENGTH..])?))
    }

    /// Returns the entries of a vector that is written as a polynomial of the tagged ring.
    pub(crate) fn untagged(&self, vector: &Polynomial) -> Result<Vec<(usize, Polynomial)>> {
        let ring = &self.ring;
        ring.budget().spend(vector.len() * (32 + ring.arity()))?;
        let mut terms = Vec::new();
        for term in vector.terms() {
            let (position, monomial) = self.split(&term.monomial)?;
            let coefficient = term.coefficient.clone();
            terms.push((
                position,
                Term {
                    coefficient,
                    monomial,
                },
            ));
        }
        sort_by(&mut terms, |a, b| a.0.cmp(&b.0));
        let entry = |terms: &[(usize, Term)]| {
            let own = terms.iter().map(|(_, term)| term.clone());
            (terms[0].0, Polynomial::from_sorted(ring, own.collect()))
        };
        Ok(terms.chunk_by(|a, b| a.0 == b.0).map(entry).collect())
    }

    /// Returns the position of a tagged monomial.
    pub(crate) fn position_of(tagged: &Monomial) -> usize {
        tagged.exponents()[POSITION] as usize
    }

    /// Returns a tagged monomial without its tag. The shift stays in it.
    pub(crate) fn shifted_part(tagged: &Monomial) -> Result<Monomial> {
        Monomial::new(&tagged.exponents()[TAG_LENGTH..])
    }

    /// Returns the tagged monomial of a unit vector.
    pub(crate) fn unit(&self, position: usize) -> &Monomial {
        &self.units[position]
    }

    /// Returns the entries of a vector.
    pub(super) fn entries(&self, vector: &Packed, table: &Table) -> Result<Vec<Polynomial>> {
        let ring = &self.ring;
        ring.budget()
            .spend(self.rank() + vector.monomials.len() * (16 + ring.arity()))?;
        let mut entries = vec![Vec::new(); self.rank()];
        for (&monomial, coefficient) in vector.monomials.iter().zip(&vector.coefficients) {
            let (position, monomial) = self.untag(monomial, table)?;
            entries[position].push(Term {
                coefficient: coefficient.to_scalar(ring.field())?,
                monomial,
            });
        }
        let polynomial = |terms| Polynomial::from_sorted(ring, terms);
        Ok(entries.into_iter().map(polynomial).collect())
    }
}
