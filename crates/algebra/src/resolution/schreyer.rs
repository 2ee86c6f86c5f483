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
    let mut found = Vec::new();
    for (place, factor) in &leading_terms {
        let total = leading_terms.len();
        budget.progress(|| format!("Step {step}: {} of {total} syzygies", found.len()));
        found.push(syzygy(*place, factor, vectors, &by_position, next)?);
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

/// Divides a multiple of one vector by the others, and returns the relation that this gives.
///
/// The last divisor that fits is used, so the terms of the relation come out descending.
fn syzygy(
    place: usize,
    factor: &Monomial,
    vectors: &[Polynomial],
    by_position: &[Vec<usize>],
    next: &FreeModule,
) -> Result<Polynomial> {
    let tagged = vectors[place].ring();
    let field = tagged.field();
    let mut rest = Accumulator::new(tagged);
    rest.add_multiple(&field.one(), factor, vectors[place].terms())?;
    let mut terms = vec![Term {
        coefficient: field.one(),
        monomial: factor.mul(next.unit(place))?,
    }];
    while let Some(term) = rest.pop()? {
        let candidates = &by_position[FreeModule::position_of(&term.monomial)];
        tagged.budget().spend(32 + 4 * candidates.len())?;
        let fits = |&&other: &&usize| vectors[other].lm().divides(&term.monomial);
        // Only a basis that was probable, and wrong, can leave a remainder.
        let no_basis = || Error::math("The basis of the ideal is wrong. Use certify = true.");
        let divisor = *candidates.iter().rfind(fits).ok_or_else(no_basis)?;
        let coefficient = field.neg(&term.coefficient);
        let quotient = term.monomial.quotient(vectors[divisor].lm());
        rest.add_multiple(&coefficient, &quotient, &vectors[divisor].terms()[1..])?;
        terms.push(Term {
            coefficient,
            monomial: quotient.mul(next.unit(divisor))?,
        });
    }
    Ok(Polynomial::from_sorted(tagged, terms))
}
