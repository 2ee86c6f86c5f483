//! The forms of one degree: monomials, the pieces of a homogeneous ideal, and Macaulay's matrices
//! (CLO 9.3, 10.1).

use crate::limits::MAX_LISTED;
use crate::sort::{sort_by, sort_by_key};
use crate::{Error, Ideal, Monomial, Polynomial, Result, Ring, Term, remainder};
use alloc::{format, vec, vec::Vec};

/// Lists the monomials of a degree that none of some others divides, ascending.
pub fn monomials_outside(ring: &Ring, excluded: &[Monomial], degree: u32) -> Result<Vec<Monomial>> {
    let mut found = Vec::new();
    // Each entry has the exponents before some variable, and the degree that is left for the rest.
    let mut unfinished = vec![(Monomial::one(ring.arity()), 0, degree)];
    while let Some((start, x, left)) = unfinished.pop() {
        ring.budget().spend(ring.arity() * (excluded.len() + 1))?;
        if excluded.iter().any(|own| own.divides(&start)) {
            continue;
        }
        if left == 0 {
            found.push(start);
        } else if x + 1 == ring.arity() {
            unfinished.push((start.with(x, left)?, x + 1, 0));
        } else if x < ring.arity() {
            unfinished.push((start.with(x, start.exponents()[x] + 1)?, x, left - 1));
            unfinished.push((start, x + 1, left));
        }
        if found.len() > MAX_LISTED {
            return Err(Error::limit(format!(
                "At most {MAX_LISTED} monomials of one degree are listed."
            )));
        }
    }
    sort_by(&mut found, |a, b| ring.order().compare(a, b));
    Ok(found)
}

/// Lists the monomials of a degree, descending.
pub fn monomials(ring: &Ring, degree: u32) -> Result<Vec<Monomial>> {
    let mut all = monomials_outside(ring, &[], degree)?;
    all.reverse();
    Ok(all)
}

/// Returns the matrix whose rows are the multiples of some forms that have a degree. Its columns
/// belong to the monomials of that degree, descending. The rows come with their multipliers, and
/// with the places of their forms.
pub fn macaulay_rows(ring: &Ring, forms: &[Polynomial], degree: u32) -> Result<Vec<MacaulayRow>> {
    let columns = monomials(ring, degree)?;
    let mut rows = Vec::new();
    for (place, form) in forms.iter().enumerate() {
        if !form.is_homogeneous() {
            return Err(Error::math(format!(
                "This needs homogeneous polynomials, and number {} is not.",
                place + 1
            )));
        }
        if form.is_zero() || form.degree() > degree {
            continue;
        }
        for multiplier in monomials(ring, degree - form.degree())? {
            if (rows.len() + 1) * columns.len() > MAX_LISTED {
                return Err(Error::limit(format!(
                    "A matrix has at most {MAX_LISTED} entries."
                )));
            }
            let multiple = form.mul_term(&ring.field().one(), &multiplier)?;
            let entries = columns
                .iter()
                .map(|own| ring.constant(multiple.coefficient(own)));
            rows.push(MacaulayRow {
                form: place,
                multiplier,
                entries: entries.collect(),
            });
        }
    }
    Ok(rows)
}

/// This is one multiple of a form.
pub struct MacaulayRow {
    /// This is the place of the form.
    pub form: usize,
    /// It is multiplied by this.
    pub multiplier: Monomial,
    /// These are the coefficients of the product.
    pub entries: Vec<Polynomial>,
}

impl Polynomial {
    /// Returns the non-zero homogeneous parts, by ascending degree.
    pub fn homogeneous_components(&self) -> Result<Vec<Self>> {
        let mut terms: Vec<Term> = self.terms().to_vec();
        sort_by_key(&mut terms, |term| term.monomial.degree());
        let parts = terms.chunk_by(|a, b| a.monomial.degree() == b.monomial.degree());
        parts
            .map(|part| Self::new(self.ring(), part.to_vec()))
            .collect()
    }

    /// Writes the polynomial in some of its variables. Each monomial in those comes with its
    /// coefficient, a polynomial in the others, and the monomials descend.
    pub fn collect(&self, variables: &[usize]) -> Result<Vec<(Monomial, Self)>> {
        let ring = self.ring();
        let mut split = Vec::new();
        for term in self.terms() {
            let rest = variables
                .iter()
                .fold(term.monomial.clone(), |rest, &x| rest.without(x));
            let coefficient = term.coefficient.clone();
            split.push((
                term.monomial.quotient(&rest),
                Term {
                    coefficient,
                    monomial: rest,
                },
            ));
        }
        sort_by(&mut split, |a, b| ring.order().compare(&b.0, &a.0));
        let gathered = |group: &[(Monomial, Term)]| {
            let terms = group.iter().map(|(_, term)| term.clone()).collect();
            Ok((group[0].0.clone(), Self::new(ring, terms)?))
        };
        split.chunk_by(|a, b| a.0 == b.0).map(gathered).collect()
    }
}

impl Ideal {
    /// Tells whether forms generate the ideal.
    pub fn is_homogeneous(&self) -> Result<bool> {
        let are_forms = |all: &[Polynomial]| all.iter().all(Polynomial::is_homogeneous);
        Ok(are_forms(self.generators()) || are_forms(self.in_grevlex()?.basis()?))
    }

    /// Returns forms that generate the ideal. It is an error if there are none.
    pub(crate) fn forms(&self) -> Result<Vec<Polynomial>> {
        if !self.is_homogeneous()? {
            return Err(Error::math("This needs a homogeneous ideal."));
        }
        // A homogeneous ideal has the homogeneous parts of its elements.
        let parts = self
            .generators()
            .iter()
            .map(Polynomial::homogeneous_components);
        Ok(parts.collect::<Result<Vec<_>>>()?.concat())
    }

    /// Returns the reduced echelon basis of the forms of a degree in a homogeneous ideal.
    pub fn graded_piece(&self, degree: u32) -> Result<Vec<Polynomial>> {
        self.forms()?;
        let leading = self.leading_monomials()?;
        let mut basis = Vec::new();
        for monomial in monomials(self.ring(), degree)? {
            if leading.iter().any(|own| own.divides(&monomial)) {
                let monomial = self.ring().monomial(monomial);
                basis.push(monomial.sub(&self.normal_form(&monomial)?)?);
            }
        }
        Ok(basis)
    }

    /// Returns forms that generate a homogeneous ideal, of which none can be left out. Their degrees
    /// ascend.
    pub fn minimal_generators(&self) -> Result<Vec<Polynomial>> {
        let graded = self.ring().with_order(crate::Order::GREVLEX);
        let mut forms = graded.import_all(&self.forms()?)?;
        sort_by_key(&mut forms, Polynomial::degree);
        let mut kept = Vec::new();
        for of_one_degree in forms.chunk_by(|a, b| a.degree() == b.degree()) {
            let lower = Self::new(&graded, kept.clone());
            let mut independent = Vec::new();
            for form in of_one_degree {
                let rest = remainder(&lower.normal_form(form)?, &independent)?;
                if !rest.is_zero() {
                    graded.field().assume_nonzero(rest.lc());
                    independent.push(rest);
                    kept.push(form.clone());
                }
            }
        }
        self.ring().import_all(&kept)
    }
}
