//! A rational univariate representation: each solution as a function of a root of one polynomial.

use crate::ideal::Quotient;
use crate::integer_poly::{
    IntegerPoly,
    lift::Lift,
    primes::{Image, Modular, solve_by_primes},
};
use crate::residues::Prime;
use crate::{
    Dense, Error, Field, Ideal, Integer, Polynomial, Rational, Result, Ring, Scalar, matrix::Span,
    modular, random::Random,
};
use alloc::{format, vec, vec::Vec};

/// Up to this many solutions, the linear algebra is done over QQ itself.
const SMALL: usize = 10;
/// A lifted representation is proved if that takes at most this many products of coefficients.
const WORK_TO_PROVE: f64 = 2e7;
/// The lift starts at one of this many primes, depending on the input, so that no one prime is
/// unlucky every time.
const FIRST_PRIMES: usize = 200;
/// The weights of a random form double with each attempt, up to this many times.
const MOST_DOUBLINGS: u64 = 30;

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

/// Finds the list of [`coefficients`] over QQ from its images modulo primes, confirmed by one more.
fn lifted(ideal: &Ideal, form: &Polynomial) -> Result<Option<Vec<Rational>>> {
    let seed: usize = ideal
        .basis()?
        .iter()
        .map(Polynomial::coefficient_bits)
        .sum();
    let mut primes = Prime::all().skip(seed % FIRST_PRIMES);
    let mut lifting = Lifting {
        ideal,
        form,
        candidate: None,
    };
    Ok(solve_by_primes(&mut lifting, &mut primes)?.flatten())
}

struct Lifting<'a> {
    ideal: &'a Ideal,
    form: &'a Polynomial,
    /// These fractions wait for the next prime to confirm them.
    candidate: Option<Vec<Rational>>,
}

impl Modular for Lifting<'_> {
    /// `None` says that the form does not seem to separate the solutions.
    type Answer = Option<Vec<Rational>>;

    fn image(&mut self, prime: Prime, lift: &Lift) -> Result<Image<Self::Answer>> {
        let p = prime.0;
        let budget = self.ideal.ring().budget();
        budget.progress(|| format!("Univariate representation: prime {}", lift.primes() + 1));
        let Some(image) = modulo(self.ideal, p)? else {
            return Ok(Image::Unlucky);
        };
        let Some(image) = coefficients(&image, self.form)? else {
            // If the form has served for an earlier prime, this one is to blame.
            return Ok(if lift.primes() == 0 {
                Image::Answer(None)
            } else {
                Image::Unlucky
            });
        };
        let residues = image.iter().filter_map(Scalar::as_residue);
        if let Some(candidate) = self.candidate.take() {
            let expected = candidate.iter().map(|q| modular::rational_residue(q, p));
            if expected.eq(residues.clone().map(Some)) {
                return Ok(Image::Answer(Some(candidate)));
            }
        }
        Ok(Image::Residues(residues.collect()))
    }

    fn answer(&mut self, lift: &Lift) -> Result<Option<Self::Answer>> {
        self.candidate = lift.fractions(self.ideal.ring().budget())?;
        Ok(None)
    }

    fn gap(&self, primes: usize) -> usize {
        primes.div_ceil(4)
    }
}

/// Draws a linear form, with weights that grow with the attempt.
fn random_form(ring: &Ring, attempt: u64) -> Result<Polynomial> {
    let mut random = Random::new(attempt);
    let bound = 2 << attempt.min(MOST_DOUBLINGS);
    let weights: Vec<_> = (0..ring.arity())
        .map(|_| ring.integer(random.within(bound)))
        .collect();
    Polynomial::combination(ring, &weights, &ring.variables())
}

impl Representation {
    /// Finds a representation. The equations and their `radical` have `count` solutions, at least
    /// one. `separating` is a variable known to tell them apart.
    pub(super) fn new(
        equations: &[Polynomial],
        radical: &Ideal,
        count: usize,
        separating: Option<usize>,
    ) -> Result<Self> {
        let ring = radical.ring();
        // One equation and some linear ones are all but solved already.
        let is_easy = count <= SMALL || radical.basis()?[1..].iter().all(|f| f.degree() == 1);
        for attempt in 0.. {
            let form = match separating.filter(|_| attempt == 0) {
                Some(x) => ring.variable(x),
                None => random_form(ring, attempt)?,
            };
            let found = if is_easy {
                coefficients(radical, &form)?.map(|all| {
                    all.iter()
                        .filter_map(|c| c.as_rational().cloned())
                        .collect()
                })
            } else {
                lifted(radical, &form)?
            };
            let Some(all): Option<Vec<Rational>> = found else {
                continue;
            };
            let representation = Self::integral(form, &all, count);
            if is_easy || representation.withstands_proof(equations)? {
                return Ok(representation);
            }
        }
        Err(Error::limit(
            "No linear form was found to separate the solutions.",
        ))
    }

    /// Clears the denominators of the list that [`coefficients`] gives.
    fn integral(form: Polynomial, all: &[Rational], count: usize) -> Self {
        let common = all.iter().fold(Integer::ONE, |lcm, q| {
            q.denom() / modular::gcd(&lcm, q.denom()) * lcm
        });
        let scaled = |chunk: &[Rational]| {
            IntegerPoly::new(
                chunk
                    .iter()
                    .map(|q| q.numer() * (&common / q.denom()))
                    .collect(),
            )
        };
        let mut parts: Vec<IntegerPoly> = all.chunks(count + 1).map(scaled).collect();
        let minimal = parts.remove(0);
        Self {
            form,
            eliminant: minimal.primitive(),
            denominator: minimal.derivative(),
            numerators: parts,
        }
    }

    /// Puts the points into the equations. As many distinct points as there are solutions are then
    /// all of them. Where that would take too long, the result is marked as not proved.
    fn withstands_proof(&self, equations: &[Polynomial]) -> Result<bool> {
        let budget = self.form.ring().budget();
        let size = self.eliminant.degree() as f64;
        let work = |f: &Polynomial| {
            f.len() as f64 * size * size * f64::from(f.degree()) * f64::from(f.degree()) / 2.0
        };
        if equations.iter().map(work).sum::<f64>() > WORK_TO_PROVE {
            budget.mark_unproved();
            return Ok(true);
        }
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
                    f.ring().budget().check()?;
                    product = &product * factor;
                }
            }
            sum = &sum + &product;
        }
        Ok(sum)
    }
}
