//! The quotient ring as a vector space with the standard monomials for a basis (CLO 5.3).

use super::Ideal;
use crate::{Dense, Error, Monomial, Polynomial, Result, Scalar, matrix::Span, sort::sort_by};
use alloc::{format, vec, vec::Vec};

/// At most this many standard monomials are listed.
const MAX_STANDARD_MONOMIALS: usize = 200_000;
/// Matrices are taken in a quotient of at most this dimension.
pub(crate) const MAX_MATRIX_SIZE: usize = 1500;

/// Returns the monomials one degree above `lower` that no corner divides. `lower` must be all such
/// monomials of its own degree.
pub(crate) fn next_standard_monomials(
    lower: &[Monomial],
    corners: &[Monomial],
) -> Result<Vec<Monomial>> {
    let mut next = Vec::new();
    for monomial in lower {
        for x in monomial.support().last().unwrap_or(0)..monomial.exponents().len() {
            let multiple = monomial.with(x, monomial.exponents()[x] + 1)?;
            if !corners.iter().any(|corner| corner.divides(&multiple)) {
                next.push(multiple);
            }
        }
        if next.len() > MAX_STANDARD_MONOMIALS {
            return Err(too_many_monomials());
        }
    }
    Ok(next)
}

fn too_many_monomials() -> Error {
    Error::limit(format!(
        "There are more than {MAX_STANDARD_MONOMIALS} standard monomials."
    ))
}

impl Ideal {
    /// Returns the monomials outside the ideal of leading terms, ascending. It is an error if they
    /// are infinitely many.
    pub fn standard_monomials(&self) -> Result<Vec<Monomial>> {
        let ring = self.ring();
        let corners = self.leading_monomials()?;
        if let Some(x) =
            (0..ring.arity()).find(|&x| !corners.iter().any(|m| m.exponents()[x] == m.degree()))
        {
            let x = &ring.names()[x];
            return Err(Error::math(format!(
                "The quotient ring has infinite dimension: every power of {x} is a standard monomial."
            )));
        }
        let mut all = Vec::new();
        let mut level = vec![Monomial::one(ring.arity())];
        level.retain(|one| !corners.contains(one));
        while !level.is_empty() {
            ring.budget()
                .spend(level.len() * corners.len() * ring.arity())?;
            let next = next_standard_monomials(&level, &corners)?;
            all.append(&mut level);
            level = next;
            if all.len() > MAX_STANDARD_MONOMIALS {
                return Err(too_many_monomials());
            }
        }
        sort_by(&mut all, |a, b| ring.order().compare(a, b));
        Ok(all)
    }

    /// Returns the inverse of f modulo the ideal, in normal form, if there is one.
    pub fn inverse_of(&self, f: &Polynomial) -> Result<Option<Polynomial>> {
        // Where f is a unit, y is a polynomial in the others modulo I + ⟨1 - yf⟩.
        if !self.with(core::slice::from_ref(f)).is_unit()? {
            return Ok(None);
        }
        let inverting = self.inverting(f)?;
        let y = self.ring().arity();
        let ring = inverting
            .ring()
            .with_order(crate::Order::GREVLEX.eliminating(&[y]));
        let inverse = inverting.to_ring(&ring)?.normal_form(&ring.variable(y))?;
        self.normal_form(&inverse.to_ring(self.ring())?).map(Some)
    }

    /// Returns the monic generator of the ideal's polynomials in x alone, or zero if there are
    /// none.
    pub fn eliminant(&self, x: usize) -> Result<Polynomial> {
        let found = self.eliminate(&self.ring().others(&[x]))?;
        Ok(found
            .generators()
            .first()
            .cloned()
            .unwrap_or_else(|| self.ring().zero()))
    }
}

/// This is a quotient ring of finite dimension.
pub struct Quotient {
    ideal: Ideal,
    /// These standard monomials are its basis, ascending.
    pub monomials: Vec<Monomial>,
}

impl Quotient {
    /// Takes the quotient by an ideal. It is an error if its dimension is infinite or too large.
    pub fn new(ideal: &Ideal) -> Result<Self> {
        let monomials = ideal.standard_monomials()?;
        if monomials.len() > MAX_MATRIX_SIZE {
            let size = monomials.len();
            return Err(Error::limit(format!(
                "The quotient ring has dimension {size}; this takes up to {MAX_MATRIX_SIZE}."
            )));
        }
        Ok(Self {
            ideal: ideal.clone(),
            monomials,
        })
    }

    /// Returns the coefficients of the normal form on the standard monomials.
    pub fn coordinates(&self, f: &Polynomial) -> Result<Vec<Scalar>> {
        let reduced = self.ideal.normal_form(f)?;
        Ok(self
            .monomials
            .iter()
            .map(|monomial| reduced.coefficient(monomial))
            .collect())
    }

    /// Returns the columns of the matrix of multiplication by f.
    pub fn multiplication(&self, f: &Polynomial) -> Result<Vec<Vec<Scalar>>> {
        let one = f.field().one();
        let f = self.ideal.normal_form(f)?;
        self.monomials
            .iter()
            .map(|monomial| self.coordinates(&f.mul_term(&one, monomial)?))
            .collect()
    }

    /// Adds to the span the `start`-th standard monomial times the powers of a matrix, and gives
    /// the monic polynomial that first takes it back into the span.
    pub(crate) fn krylov(
        &self,
        columns: &[Vec<Scalar>],
        start: usize,
        span: &mut Span,
    ) -> Result<Dense> {
        let field = self.ideal.ring().field();
        let size = self.monomials.len();
        let mut vector: Vec<Scalar> = (0..size)
            .map(|at| field.integer(u8::from(at == start)))
            .collect();
        let mut degree = 0;
        loop {
            if let Some(weights) = span.insert(vector.clone())? {
                let lower = weights[weights.len() - degree..]
                    .iter()
                    .map(|weight| field.neg(weight));
                return Ok(Dense::new(field, lower.chain([field.one()]).collect()));
            }
            let mut image = vec![field.zero(); size];
            for (a, column) in vector.iter().zip(columns) {
                field.add_multiple(&mut image, a, column)?;
            }
            vector = image;
            degree += 1;
        }
    }

    /// Returns the characteristic polynomial of multiplication by f, as a product over Krylov
    /// spaces.
    pub(crate) fn characteristic_polynomial(&self, f: &Polynomial) -> Result<Dense> {
        let columns = self.multiplication(f)?;
        let mut span = Span::new(f.field());
        let mut product = Dense::power(f.field(), 0);
        for start in 0..columns.len() {
            if product.degree() < columns.len() {
                product = product.mul(&self.krylov(&columns, start, &mut span)?)?;
            }
        }
        Ok(product)
    }
}
