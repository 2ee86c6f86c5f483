//! Ideals, and what their Gröbner bases tell.

mod arithmetic;
mod certainty;
mod dimension;
mod elimination;
mod local;
mod maps;
mod points;
mod quotient;
mod rational_map;
mod singular;
mod system;
mod syzygies;

pub use certainty::Answer;
pub use elimination::{Elimination, Extension, implicitize};
pub use local::intersection_multiplicity;
pub use maps::{Graph, numbered_ring};
pub(crate) use points::kernel;
pub use quotient::Quotient;
pub(crate) use quotient::{MAX_MATRIX_SIZE, next_standard_monomials};
pub use rational_map::RationalMap;
pub use singular::jacobian;
pub use system::Case;
pub(crate) use syzygies::has_regular_generators;
pub use syzygies::syzygies;

use crate::{
    Caveats, Error, Monomial, Order, Polynomial, Result, Ring, Weigh, groebner, textbook::Division,
};
use alloc::{rc::Rc, vec, vec::Vec};
use core::cell::OnceCell;

/// The textbook division, which is slow, is tried for cofactors on polynomials with fewer terms.
const LONGEST_DIVIDED: usize = 200;
/// It takes about this much work to pack one term of a basis for the quick division.
const WORK_TO_PACK: u64 = 200;

/// This is an ideal given by generators. It keeps the bases computed for it, and its clones share
/// them.
///
/// Read one with [`Ring::parse_ideal`]. An operation that gives an ideal gives its reduced basis as
/// the generators. [`Ideal::is_proved`] tells whether that is proved.
///
/// The arguments of an operation must belong to the ideal's ring. Membership, intersection,
/// saturation, elimination and dimension do not depend on the monomial order of their input, so
/// they also take a ring that differs only in that.
#[derive(Clone, Debug)]
pub struct Ideal {
    parts: Rc<Parts>,
    /// This is set if the generators come from an operation that was probable and not proved.
    rests_on_guess: bool,
}

/// No answer and no caveat may depend on which of the two cells happen to be filled.
#[derive(Debug)]
struct Parts {
    ring: Ring,
    generators: Vec<Polynomial>,
    origin: Origin,
    basis: OnceCell<Basis>,
    /// This is the same ideal under grevlex, with the bytes of its generators.
    in_grevlex: OnceCell<(Ideal, usize)>,
}

/// This is what is known of an ideal's generators from the start.
#[derive(Debug)]
enum Origin {
    /// They are any polynomials.
    Generators,
    /// They are a reduced basis.
    Basis,
    /// They are a reduced basis, and very probably that of the ideal of these polynomials.
    ProbableBasisOf(Vec<Polynomial>),
}

/// This is a reduced basis with the caveats that every use of it inherits.
#[derive(Debug)]
struct Basis {
    polynomials: Vec<Polynomial>,
    caveats: Caveats,
}

impl Ideal {
    /// Makes the ideal of some generators. If one belongs to another ring, computing with the ideal
    /// gives [`Error::Mismatch`](crate::Error::Mismatch).
    pub fn new(ring: &Ring, generators: Vec<Polynomial>) -> Self {
        Self::with_origin(ring, generators, Origin::Generators)
    }

    /// Makes an ideal whose generators are known to be its reduced basis.
    pub(crate) fn from_basis(ring: &Ring, polynomials: Vec<Polynomial>) -> Self {
        Self::with_origin(ring, polynomials, Origin::Basis)
    }

    fn with_origin(ring: &Ring, generators: Vec<Polynomial>, origin: Origin) -> Self {
        let parts = Parts {
            ring: ring.clone(),
            generators,
            origin,
            basis: OnceCell::new(),
            in_grevlex: OnceCell::new(),
        };
        Self {
            parts: Rc::new(parts),
            rests_on_guess: false,
        }
    }

    fn is_given_by_basis(&self) -> bool {
        !matches!(self.parts.origin, Origin::Generators)
    }

    /// Returns the whole ring, as the ideal ⟨1⟩.
    pub fn unit(ring: &Ring) -> Self {
        Self::from_basis(ring, vec![ring.one()])
    }

    /// Returns the ring that the ideal lies in.
    pub fn ring(&self) -> &Ring {
        &self.parts.ring
    }

    /// Returns the generators as they were given.
    pub fn generators(&self) -> &[Polynomial] {
        &self.parts.generators
    }

    /// Returns the reduced Gröbner basis in the ring's order. Its elements are monic, and descend
    /// by leading monomial.
    pub fn basis(&self) -> Result<&[Polynomial]> {
        if self.is_given_by_basis() {
            return Ok(self.generators());
        }
        Ok(&self.computed_basis()?.polynomials)
    }

    /// Computes the basis on first use. Every use inherits its caveats.
    fn computed_basis(&self) -> Result<&Basis> {
        let field = self.ring().field();
        let basis = match self.parts.basis.get() {
            Some(basis) => basis,
            None => {
                let (polynomials, mut caveats) =
                    field.record(|| groebner::reduced_basis(self.ring(), self.generators()));
                let polynomials = polynomials?;
                // A basis is proved as a whole, so it counts as one guess.
                caveats.guesses = caveats.guesses.min(1);
                caveats.bytes = polynomials.bytes() + caveats.assumed.bytes();
                self.parts.basis.get_or_init(|| Basis {
                    polynomials,
                    caveats,
                })
            }
        };
        field.replay(&basis.caveats);
        Ok(basis)
    }

    /// Returns the same ideal, generated by its reduced basis.
    pub fn reduced(&self) -> Result<Self> {
        if self.is_given_by_basis() {
            return Ok(self.clone());
        }
        let basis = self.computed_basis()?;
        let origin = if basis.caveats.is_probable() {
            Origin::ProbableBasisOf(self.generators().to_vec())
        } else {
            Origin::Basis
        };
        Ok(Self::with_origin(self.ring(), basis.polynomials.clone(), origin).inheriting_from(self))
    }

    /// Returns the same ideal, generated by its reduced basis, which is proved however long that
    /// takes.
    ///
    /// A probable result of [`Ideal::reduced`] is proved against the ideal that it came from. Other
    /// operations that led to the generators are not proved again, so the result of a probable
    /// elimination stays probable.
    pub fn certified(&self) -> Result<Self> {
        let generators = match &self.parts.origin {
            Origin::Generators => self.generators(),
            Origin::Basis => return Ok(self.clone()),
            Origin::ProbableBasisOf(generators) => generators,
        };
        // Over parameters, a basis that was found by another route may have assumed other things.
        let is_proved = |basis: &Basis| !basis.caveats.is_probable();
        if self.parts.basis.get().is_some_and(is_proved) && !self.ring().field().has_parameters() {
            return self.reduced();
        }
        let basis = groebner::certified_basis(self.ring(), generators)?;
        Ok(Self::from_basis(self.ring(), basis).inheriting_from(self))
    }

    /// Tells whether this is a probable result of [`Ideal::reduced`], whose one guess
    /// [`Ideal::certified`] settles.
    pub(crate) fn is_probable_basis(&self) -> bool {
        matches!(self.parts.origin, Origin::ProbableBasisOf(_))
    }

    /// Returns the ideal of another ring whose generators are written the same.
    pub fn to_ring(&self, ring: &Ring) -> Result<Self> {
        if ring == self.ring() {
            return Ok(self.clone());
        }
        self.ring().check_members_but_for_order(self.generators())?;
        Ok(Self::new(ring, ring.import_all(self.generators())?)
            .proved_only_if(self.has_proved_generators()))
    }

    /// Returns the same ideal under grevlex, the cheapest order for a question that any order
    /// answers.
    pub fn in_grevlex(&self) -> Result<Self> {
        if *self.ring().order() == Order::GREVLEX {
            return Ok(self.clone());
        }
        if let Some((known, _)) = self.parts.in_grevlex.get() {
            let parts = known.parts.clone();
            return Ok(Self {
                parts,
                rests_on_guess: !self.has_proved_generators(),
            });
        }
        let moved = self.to_ring(&self.ring().with_order(Order::GREVLEX))?;
        self.parts
            .in_grevlex
            .get_or_init(|| (moved.clone(), moved.bytes()));
        Ok(moved)
    }

    /// Returns the ideal with more generators. With those of another ideal, that is the sum.
    pub fn with(&self, more: &[Polynomial]) -> Self {
        Self::new(self.ring(), [self.generators(), more].concat())
            .proved_only_if(self.has_proved_generators())
    }

    /// Tells whether every generator is zero.
    pub fn is_zero(&self) -> bool {
        self.generators().iter().all(Polynomial::is_zero)
    }

    /// Tells whether the ideal is the whole ring. Then its equations have no solution over the
    /// algebraic closure.
    pub fn is_unit(&self) -> Result<bool> {
        Ok(self
            .with_any_basis()?
            .basis()?
            .iter()
            .any(Polynomial::is_constant))
    }

    /// Chooses the order for a question that any basis answers.
    fn with_any_basis(&self) -> Result<Self> {
        if self.is_given_by_basis() {
            Ok(self.clone())
        } else {
            self.in_grevlex()
        }
    }

    /// Returns the minimal generators of the ideal of leading terms.
    pub fn leading_monomials(&self) -> Result<Vec<Monomial>> {
        Ok(self.basis()?.iter().map(|g| g.lm().clone()).collect())
    }

    /// Returns the ideal of leading terms.
    pub fn leading_ideal(&self) -> Result<Self> {
        self.derive(&|| {
            let leading = self
                .basis()?
                .iter()
                .map(|g| self.ring().monomial(g.lm().clone()));
            Ok(Self::from_basis(self.ring(), leading.collect()))
        })
    }

    /// Returns the ideal with the same basis in the ring of some variables, listed ascending, which
    /// must be all that it uses.
    pub(crate) fn restricted(&self, kept: &[usize]) -> Result<Self> {
        let ring = self.ring().restricted(kept);
        self.derive(&|| Ok(Self::from_basis(&ring, ring.import_all(self.basis()?)?)))
    }

    /// Returns the remainder of f on division by the reduced basis.
    pub fn normal_form(&self, f: &Polynomial) -> Result<Polynomial> {
        self.ring().check_same(f.ring())?;
        groebner::remainder(f, self.basis()?)
    }

    /// Tells whether f is in the ideal.
    pub fn contains(&self, f: &Polynomial) -> Result<bool> {
        self.ring().check_same_but_for_order(f.ring())?;
        let ideal = self.with_any_basis()?;
        let f = f.to_ring(ideal.ring())?;
        let basis = ideal.basis()?;
        let divide = || groebner::remainder(&f, basis);
        // The quick division must first pack the whole basis, which only a long one repays.
        let terms: usize = basis.iter().map(Polynomial::len).sum();
        let rest = match f
            .ring()
            .budget()
            .within(WORK_TO_PACK * terms as u64, divide)?
        {
            Some(rest) => rest,
            None => match groebner::reduces_to_zero(&f, basis) {
                // The plain division keeps no table of monomials, which can grow too large.
                Err(Error::Limit(_)) => divide()?,
                // Over parameters, a no rests on a coefficient of the remainder.
                Ok(false) if f.field().has_parameters() => divide()?,
                answer => return answer,
            },
        };
        if let Some(term) = rest.terms().first() {
            f.field().assume_nonzero(&term.coefficient);
        }
        Ok(rest.is_zero())
    }

    /// Returns the first of these polynomials that is not in the ideal.
    pub fn first_outside<'a>(
        &self,
        polynomials: &'a [Polynomial],
    ) -> Result<Option<&'a Polynomial>> {
        for f in polynomials {
            if !self.contains(f)? {
                return Ok(Some(f));
            }
        }
        Ok(None)
    }

    /// Tells whether the other ideal lies within this one.
    pub fn includes(&self, other: &Self) -> Result<bool> {
        self.ring().check_same_but_for_order(other.ring())?;
        Ok(self.first_outside(other.generators())?.is_none())
    }

    /// Tells whether the two ideals have the same elements.
    pub fn equals(&self, other: &Self) -> Result<bool> {
        Ok(self.includes(other)? && other.includes(self)?)
    }

    /// Returns polynomials h with f = Σ h_i g_i over the generators g, if f is a member.
    pub fn cofactors(&self, f: &Polynomial) -> Result<Option<Vec<Polynomial>>> {
        if !self.contains(f)? {
            return Ok(None);
        }
        let divisible =
            !self.generators().iter().any(Polynomial::is_zero) && f.len() < LONGEST_DIVIDED;
        if divisible && groebner::remainder(f, self.generators())?.is_zero() {
            return Ok(Some(
                Division::new(f, self.generators())?.finish()?.quotients,
            ));
        }
        let graded = self.in_grevlex()?;
        let found = groebner::cofactors(&f.to_ring(graded.ring())?, graded.generators())?;
        found
            .map(|cofactors| self.ring().import_all(&cofactors))
            .transpose()
    }
}

impl Weigh for Ideal {
    fn bytes(&self) -> usize {
        let source = match &self.parts.origin {
            Origin::ProbableBasisOf(generators) => generators.bytes(),
            _ => 0,
        };
        size_of::<Parts>() + self.parts.generators.bytes() + source
    }

    fn bytes_gained(&self) -> usize {
        let mut gained = self
            .parts
            .basis
            .get()
            .map_or(0, |basis| basis.caveats.bytes);
        if let Some((graded, bytes)) = self.parts.in_grevlex.get() {
            gained += bytes + graded.bytes_gained();
        }
        gained
    }
}
