//! A rational univariate representation: each solution as a function of a root of one polynomial.

use crate::ideal::Quotient;
use crate::integer_poly::IntegerPoly;
use crate::{Dense, Error, Field, Ideal, Integer, Polynomial, Rational, Result, Ring, Scalar};
use crate::{matrix::Span, random::Random};
use alloc::{vec, vec::Vec};

/// The weights of a random form double with each attempt, up to this many times.
const MOST_DOUBLINGS: u64 = 30;
/// In up to so many variables, powers are small enough for weights.
const FEW_VARIABLES: usize = 6;

/// At the roots t of `eliminant`, the i-th coordinate is `numerators[i](t) / denominator(t)`, and
/// `form` is t.
#[derive(Clone, Debug)]
pub struct Representation {
    /// This linear form takes a different value at each solution.
    pub form: Polynomial,
    /// Those values are the roots of this polynomial.
    pub eliminant: IntegerPoly,
    /// This is a multiple of the eliminant's derivative.
    pub denominator: IntegerPoly,
    /// There is one numerator for each variable.
    pub numerators: Vec<IntegerPoly>,
}

/// Returns the ideal modulo p, unless p divides a denominator of its basis.
pub(super) fn modulo(ideal: &Ideal, p: u32) -> Result<Option<Ideal>> {
    let ring = ideal
        .ring()
        .with_field(Field::finite(p, ideal.ring().budget().clone())?);
    match ring.import_all(ideal.basis()?) {
        Ok(basis) => Ok(Some(Ideal::from_basis(&ring, basis))),
        Err(Error::Math(_)) => Ok(None),
        Err(error) => Err(error),
    }
}

/// Lists the monic minimal polynomial m of the form, then each coordinate times m', as `size + 1`
/// coefficients each. It returns `None` if the powers of the form do not span the quotient.
fn coefficients(ideal: &Ideal, form: &Polynomial) -> Result<Option<Vec<Scalar>>> {
    let ring = ideal.ring();
    let quotient = Quotient::new(ideal)?;
    let size = quotient.monomials.len();
    let mut span = Span::new(ring.field());
    let minimal = quotient.krylov(
        &quotient.multiplication(&form.to_ring(ring)?)?,
        0,
        &mut span,
    )?;
    if minimal.degree() < size {
        return Ok(None);
    }
    let mut all = minimal.coefficients().to_vec();
    for x in ring.variables() {
        let in_powers = Dense::new(
            ring.field(),
            span.insert(quotient.coordinates(&x)?)?.unwrap_or_default(),
        );
        let numerator = in_powers.mul(&minimal.derivative()?)?.rem(&minimal)?;
        all.extend((0..=size).map(|power| numerator.coefficient(power)));
    }
    Ok(Some(all))
}

/// Chooses a linear form, with weights that grow with the attempt.
///
/// In few variables they are powers of 2 at first, and then of 3. No two sets of those have the
/// same sum, which suits a symmetric system.
fn linear_form(ring: &Ring, attempt: u64) -> Result<Polynomial> {
    let mut random = Random::new(attempt);
    let bound = 2 << attempt.min(MOST_DOUBLINGS);
    let by_powers = attempt <= 1 && ring.arity() <= FEW_VARIABLES;
    let weight = |x: usize| {
        if by_powers {
            (2 + attempt as i64).pow(x as u32)
        } else {
            random.within(bound)
        }
    };
    let weights: Vec<_> = (0..ring.arity())
        .map(weight)
        .map(|w| ring.integer(w))
        .collect();
    Polynomial::combination(ring, &weights, &ring.variables())
}

impl Representation {
    /// Tries a variable if one is given, and then other linear forms, until `by_form` succeeds.
    pub(super) fn search(
        ring: &Ring,
        first: Option<usize>,
        by_form: &dyn Fn(Polynomial) -> Result<Option<Self>>,
    ) -> Result<Self> {
        if let Some(x) = first
            && let Some(found) = by_form(ring.variable(x))?
        {
            return Ok(found);
        }
        let mut attempt = 0;
        loop {
            if let Some(found) = by_form(linear_form(ring, attempt)?)? {
                return Ok(found);
            }
            attempt += 1;
        }
    }

    /// Finds the representation of a radical ideal by linear algebra over QQ, unless the form fails
    /// to tell the solutions apart.
    pub(super) fn exact(radical: &Ideal, form: Polynomial) -> Result<Option<Self>> {
        Ok(coefficients(radical, &form)?.map(|all| {
            let all: Vec<Rational> = all
                .iter()
                .filter_map(|c| c.as_rational().cloned())
                .collect();
            let mut integers = IntegerPoly::from_rationals(&all).coefficients().to_vec();
            integers.resize(all.len(), Integer::ZERO);
            Self::from_integers(form, &integers)
        }))
    }

    /// Reads a multiple of the list that [`coefficients`] gives.
    pub(super) fn from_integers(form: Polynomial, all: &[Integer]) -> Self {
        let length = all.len() / (form.ring().arity() + 1);
        let sign = Integer::from(crate::integer::sign(&all[length - 1]));
        let part = |chunk: &[Integer]| IntegerPoly::new(chunk.to_vec()).scale(&sign);
        let mut parts: Vec<IntegerPoly> = all.chunks(length).map(part).collect();
        let minimal = parts.remove(0);
        Self {
            form,
            eliminant: minimal.primitive(),
            denominator: minimal.derivative(),
            numerators: parts,
        }
    }

    /// Puts the points into the equations. As many distinct points as there are solutions are then
    /// all of them.
    pub(super) fn withstands_proof(&self, equations: &[Polynomial]) -> Result<bool> {
        let budget = self.form.ring().budget();
        let times_t = &self.denominator * &IntegerPoly::new(vec![Integer::ZERO, Integer::ONE]);
        let mut zeros = vec![&self.homogenized_value(&self.form)? - &times_t];
        for f in equations {
            zeros.push(self.homogenized_value(&f.primitive()?)?);
        }
        let is_squarefree =
            self.eliminant.squarefree_part(budget)?.degree() == self.eliminant.degree();
        zeros.iter().try_fold(is_squarefree, |holds, zero| {
            Ok(holds && zero.divide_exactly(&self.eliminant, budget)?.is_some())
        })
    }

    /// Returns an integral f at the points, times the denominator to f's degree.
    fn homogenized_value(&self, f: &Polynomial) -> Result<IntegerPoly> {
        let mut sum = IntegerPoly::default();
        for term in f.terms() {
            let coefficient = term.coefficient.as_rational().map(|q| q.numer().clone());
            let mut product = IntegerPoly::constant(coefficient.unwrap_or_default());
            let padding = f.degree() - term.monomial.degree();
            let powers = self.numerators.iter().zip(term.monomial.exponents());
            for (factor, &exponent) in powers.chain([(&self.denominator, &padding)]) {
                for _ in 0..exponent {
                    let work = product.words().saturating_mul(factor.words());
                    f.ring().budget().spend(work / 2)?;
                    product = &product * factor;
                }
            }
            sum = &sum + &product;
        }
        Ok(sum)
    }
}
