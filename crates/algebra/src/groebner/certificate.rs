//! Proving a basis over QQ that was lifted from primes.

use super::packed::{Membership, is_basis_for};
use super::{Problem, exact, lifting};
use crate::{Order, Polynomial, Result, Ring};
use alloc::{format, vec::Vec};

/// Returns the basis, proved. It returns `None` if a lifted candidate fails its proof, which takes
/// several unlucky primes.
///
/// Let G be the grevlex basis of I, and L lifted from G's image modulo p. Normal forms by G commute
/// with reduction modulo p, so the standard monomials of L, being independent there, are
/// independent modulo I. If L lies in I, they also span, and L is a Gröbner basis.
pub(super) fn basis(problem: &Problem) -> Result<Option<Vec<Polynomial>>> {
    let graded = problem.ring.with_order(Order::GREVLEX);
    let Some(known) = grevlex_basis(&graded, &graded.import_all(problem.generators)?)? else {
        return Ok(None);
    };
    if *problem.ring == graded {
        return Ok(Some(known));
    }
    // The generators stay in grevlex, so that it is their leading coefficients there that the prime
    // must not divide.
    let candidate = lifting::basis(&Problem {
        generators: &known,
        ..*problem
    })?;
    let mut membership = Membership::new(&graded, &known)?;
    for (at, f) in candidate.iter().enumerate().rev() {
        graded
            .budget()
            .progress(|| format!("Proof: {} polynomials left", at + 1));
        if !membership.holds(f)? {
            return Ok(None);
        }
    }
    Ok(Some(candidate))
}

/// Lifts the grevlex basis and proves it by Arnold's argument.
///
/// Let J be the ideal of the homogenized generators, and H a candidate with the leading monomials
/// of J modulo p. If H is a Gröbner basis and J ⊆ ⟨H⟩, then in each degree dim J ≤ dim ⟨H⟩ = dim (J
/// mod p) ≤ dim J, since a rank can only drop modulo p. So J = ⟨H⟩, and setting the new variable to
/// 1 gives a Gröbner basis of the ideal.
fn grevlex_basis(ring: &Ring, generators: &[Polynomial]) -> Result<Option<Vec<Polynomial>>> {
    // Nothing needs lifting where the generators are a basis already.
    if are_minimal(generators) && is_basis_for(ring, generators, &[])? {
        return exact::interreduced(generators.to_vec()).map(Some);
    }
    let larger = ring.extended(&["h"]);
    let h = ring.arity();
    let mut forms = Vec::new();
    for f in larger.import_all(generators)? {
        forms.push(f.homogenize(h)?.primitive()?);
    }
    let candidate = lifting::basis(&Problem {
        ring: &larger,
        generators: &forms,
        dropped: &[],
    })?;
    if !is_basis_for(&larger, &candidate, &forms)? {
        return Ok(None);
    }
    let mut minimal: Vec<Polynomial> = Vec::new();
    for form in candidate.iter().rev() {
        let g = form.specialize(h, &ring.field().one())?.to_ring(ring)?;
        if !minimal.iter().any(|other| other.lm().divides(g.lm())) {
            minimal.retain(|other| !g.lm().divides(other.lm()));
            minimal.push(g);
        }
    }
    exact::interreduced(minimal).map(Some)
}

fn are_minimal(polynomials: &[Polynomial]) -> bool {
    polynomials.iter().all(|f| {
        polynomials
            .iter()
            .filter(|g| g.lm().divides(f.lm()))
            .count()
            == 1
    })
}
