//! Schreyer's resolution: the S-vectors of a Gröbner basis give a Gröbner basis of its syzygies.

use crate::limits::MAX_SCHREYER_RANK;
use crate::module::FreeModule;
use crate::sort::{sort_by, sort_by_key};
use crate::{Accumulator, Error, Monomial, Polynomial, Result, Ring, Term};
use alloc::{format, vec, vec::Vec};

/// This is a map of free modules. Each column lists its entries that are not zero, by row.
pub struct Map {
    pub columns: Vec<Vec<(usize, Polynomial)>>,
    /// Each column has this degree, if the ideal is homogeneous.
    pub degrees: Vec<u32>,
}

/// Resolves the quotient by a monic, minimal basis under grevlex.
pub fn resolve(ring: &Ring, basis: &[Polynomial]) -> Result<Vec<Map>> {
    let mut module = FreeModule::of_ideals(ring)?;
    let tagged = module.tagged_ring();
    let vectors = basis.iter().map(|f| module.tag(&[(0, f)], &tagged));
    let mut vectors = vectors.collect::<Result<Vec<_>>>()?;
    let mut maps = Vec::new();
    while !vectors.is_empty() {
        // With the vectors in this order, the leading terms lose a variable at each step. So there
        // are no more steps than variables, which is Hilbert's syzygy theorem.
        sort_by(&mut vectors, |a, b| {
            let by_position = position(a).cmp(&position(b));
            let backwards = b.lm().exponents().iter().rev();
            by_position.then_with(|| backwards.cmp(a.lm().exponents().iter().rev()))
        });
        let shifts = vectors.iter().map(|v| FreeModule::shifted_part(v.lm()));
        let shifts = shifts.collect::<Result<Vec<_>>>()?;
        let columns = vectors.iter().map(|vector| module.untagged(vector));
        maps.push(Map {
            columns: columns.collect::<Result<_>>()?,
            degrees: shifts.iter().map(Monomial::degree).collect(),
        });
        let next = FreeModule::new(ring, &shifts, 0)?;
        vectors = syzygies(&vectors, module.rank(), &next, maps.len() + 1)?;
        module = next;
    }
    Ok(maps)
}

fn position(vector: &Polynomial) -> usize {
    FreeModule::position_of(vector.lm())
}

/// Returns a minimal Gröbner basis of the syzygies of the vectors, which lie in a module of this
/// rank. The syzygies lie in `next`.
fn syzygies(
    vectors: &[Polynomial],
    rank: usize,
    next: &FreeModule,
    step: usize,
) -> Result<Vec<Polynomial>> {
    let budget = next.ring.budget();
    let mut by_position = vec![Vec::new(); rank];
    for (place, vector) in vectors.iter().enumerate() {
        by_position[position(vector)].push(place);
    }
    let mut leading_terms = Vec::new();
    for places in &by_position {
        for (at, &place) in places.iter().enumerate() {
            let later = places[at + 1..].iter();
            let quotients = later.map(|&other| vectors[other].lm().quotient(vectors[place].lm()));
            let factors = minimal(quotients.collect(), &next.ring)?;
            leading_terms.extend(factors.into_iter().map(|factor| (place, factor)));
            if leading_terms.len() > MAX_SCHREYER_RANK {
                return Err(Error::limit(format!(
                    "Step {step} of this resolution has more than {MAX_SCHREYER_RANK} syzygies \
                     before it is made minimal."
                )));
            }
        }
    }
    let divisors = Divisors {
        vectors,
        by_position: &by_position,
    };
    let mut found = Vec::new();
    for (place, factor) in &leading_terms {
        let total = leading_terms.len();
        budget.progress(|| format!("Step {step}: {} of {total} syzygies", found.len()));
        found.push(divisors.syzygy(*place, factor, next)?);
    }
    Ok(found)
}

/// Keeps the monomials that no other divides, each once.
fn minimal(mut monomials: Vec<Monomial>, ring: &Ring) -> Result<Vec<Monomial>> {
    sort_by_key(&mut monomials, Monomial::degree);
    let mut kept: Vec<Monomial> = Vec::new();
    for monomial in monomials {
        ring.budget().spend(32 + 4 * kept.len())?;
        if !kept.iter().any(|known| known.divides(&monomial)) {
            kept.push(monomial);
        }
    }
    Ok(kept)
}

/// These are the vectors of a Gröbner basis, with their places by leading position.
struct Divisors<'a> {
    vectors: &'a [Polynomial],
    by_position: &'a [Vec<usize>],
}

impl Divisors<'_> {
    /// Finds the last vector whose leading term divides a product of two monomials.
    fn find(&self, factor: &Monomial, tagged: &Monomial) -> Option<usize> {
        let fits = |&place: &usize| {
            let leading = self.vectors[place].lm().exponents().iter();
            let product = factor.exponents().iter().zip(tagged.exponents());
            leading.zip(product).all(|(&own, (a, b))| own <= a + b)
        };
        let candidates = &self.by_position[FreeModule::position_of(tagged)];
        candidates.iter().copied().rfind(fits)
    }

    /// Adds a term times some terms to a sum, but for the products that no leading term divides.
    /// The whole division leaves no remainder, so those would only cancel one another.
    fn add_multiple(&self, sum: &mut Accumulator, factor: &Term, terms: &[Term]) -> Result<()> {
        let field = self.vectors[0].field();
        let mut products = Vec::new();
        for term in terms.iter().rev() {
            let candidates = &self.by_position[FreeModule::position_of(&term.monomial)];
            field.budget().spend(8 + 8 * candidates.len())?;
            if self.find(&factor.monomial, &term.monomial).is_some() {
                products.push(Term {
                    coefficient: field.mul(&factor.coefficient, &term.coefficient)?,
                    monomial: factor.monomial.mul(&term.monomial)?,
                });
            }
        }
        sum.insert(products)
    }

    /// Divides a multiple of one vector by the others, and returns the relation that this gives.
    ///
    /// The last divisor that fits is used, so the terms of the relation come out descending.
    fn syzygy(&self, place: usize, factor: &Monomial, next: &FreeModule) -> Result<Polynomial> {
        let tagged = self.vectors[place].ring();
        let field = tagged.field();
        let one = Monomial::one(tagged.arity());
        let in_position = |term: Term, position: usize| -> Result<Term> {
            let monomial = term.monomial.mul(next.unit(position))?;
            Ok(Term { monomial, ..term })
        };
        let first = Term {
            coefficient: field.one(),
            monomial: factor.clone(),
        };
        let mut rest = Accumulator::new(tagged);
        self.add_multiple(&mut rest, &first, self.vectors[place].terms())?;
        let mut terms = vec![in_position(first, place)?];
        while let Some(term) = rest.pop()? {
            let found = self.find(&one, &term.monomial);
            let place = found.expect("only terms with a divisor were added");
            let divisor = &self.vectors[place];
            let quotient = Term {
                coefficient: field.neg(&term.coefficient),
                monomial: term.monomial.quotient(divisor.lm()),
            };
            self.add_multiple(&mut rest, &quotient, &divisor.terms()[1..])?;
            terms.push(in_position(quotient, place)?);
        }
        Ok(Polynomial::from_sorted(tagged, terms))
    }
}
