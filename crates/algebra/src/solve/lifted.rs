//! Large systems over QQ, modulo primes. Only what the answer needs is lifted: a univariate
//! representation, and the minimal polynomials of the coordinates. The result is probable.

use super::{border::Border, representation::Representation, wiedemann::Multiplication};
use crate::integer_poly::primes::{Image, Modular, solve_by_primes};
use crate::integer_poly::{IntegerPoly, lift::Lift};
use crate::residues::Prime;
use crate::{Budget, Error, Ideal, Integer, Monomial, Polynomial, Result, modular, random::Random};
use alloc::{format, vec::Vec};

/// The lift starts at one of this many primes, depending on the input, so that no one prime is
/// unlucky every time.
const FIRST_PRIMES: usize = 200;
/// No answer is believed before the modulus has this many bits.
const LEAST_BITS: usize = 120;

/// These are fractions, known by their residues.
struct Fractions<'a> {
    subject: &'a str,
    /// This gives the residues. An unlucky prime gives too few, and none give up the search.
    images: &'a mut dyn FnMut(Prime) -> Result<Option<Vec<u32>>>,
    least_bits: usize,
    budget: &'a Budget,
}

impl Fractions<'_> {
    /// Returns the fractions times a common denominator, unless the search is given up.
    fn numerators(mut self) -> Result<Option<Vec<Integer>>> {
        let mut primes = Prime::all().skip(self.least_bits % FIRST_PRIMES);
        Ok(solve_by_primes(&mut self, &mut primes)?.flatten())
    }
}

impl Modular for Fractions<'_> {
    type Answer = Option<Vec<Integer>>;

    fn image(&mut self, prime: Prime, lift: &Lift) -> Result<Image<Self::Answer>> {
        self.budget
            .progress(|| format!("{}: prime {}", self.subject, lift.primes() + 1));
        self.budget.spend(lift.values.len() * (8 + lift.primes()))?;
        Ok(match (self.images)(prime)? {
            Some(residues) if residues.is_empty() => Image::Answer(None),
            Some(residues) if residues.len() > lift.values.len() => Image::Restart(residues),
            Some(residues) if residues.len() == lift.values.len() => Image::Residues(residues),
            _ => Image::Unlucky,
        })
    }

    fn answer(&mut self, lift: &Lift) -> Result<Option<Self::Answer>> {
        if lift.bits() < self.least_bits {
            return Ok(None);
        }
        let found = lift.over_one_denominator(self.budget)?;
        Ok(found.map(|(numerators, _)| Some(numerators)))
    }

    fn gap(&self, primes: usize) -> usize {
        primes.div_ceil(12)
    }
}

/// Finds a representation of the solutions by this linear form, unless it fails to tell them apart.
pub(super) fn representation(
    ideal: &Ideal,
    border: &Border,
    form: Polynomial,
) -> Result<Option<Representation>> {
    let ring = ideal.ring();
    let budget = ring.budget();
    let mut weights = Vec::new();
    for x in 0..ring.arity() {
        let weight = form.coefficient(&Monomial::one(ring.arity()).with(x, 1)?);
        weights.push(weight.as_rational().cloned().unwrap_or_default());
    }
    let mut most_values = 0;
    let mut images = |prime: Prime| {
        let Some(forms) = border.modulo(prime) else {
            return Ok(None);
        };
        let residue = |weight| modular::rational_residue(weight, prime.0).unwrap_or(0);
        let weights: Vec<u32> = weights.iter().map(residue).collect();
        let multiplication = Multiplication::new(forms, &weights, border.size(), prime)?;
        let random = &mut Random::new(prime.0.into());
        let Some(parts) = multiplication.representation(random, budget)? else {
            return Ok(None);
        };
        let values = parts[0].len() - 1;
        // With fewer values than the quotient has dimensions, two solutions may share one. Then
        // another random map gives other coordinates.
        if most_values < values
            && values < border.size()
            && multiplication.representation(random, budget)?.as_ref() != Some(&parts)
        {
            return Ok(Some(Vec::new()));
        }
        most_values = most_values.max(values);
        let padded = |mut part: Vec<u32>| {
            part.resize(values + 1, 0);
            part
        };
        Ok(Some(parts.into_iter().flat_map(padded).collect()))
    };
    // With fewer bits than the input has, a large coefficient could pass for a small one.
    let input_bits = ideal.generators().iter().map(Polynomial::coefficient_bits);
    let fractions = Fractions {
        subject: "Univariate representation",
        images: &mut images,
        least_bits: LEAST_BITS + input_bits.max().unwrap_or(0),
        budget,
    };
    let found = fractions.numerators()?;
    Ok(found.map(|all| Representation::from_integers(form, &all)))
}

/// Finds the minimal polynomial of a variable, at the solutions over an irreducible factor of the
/// representation's eliminant.
pub(super) fn minimal_polynomial(
    representation: &Representation,
    orbit: &IntegerPoly,
    x: usize,
) -> Result<IntegerPoly> {
    let budget = representation.form.ring().budget();
    let numerator = &representation.numerators[x];
    let degree = orbit.degree();
    let mut images = |prime: Prime| {
        budget.spend(3 * numerator.words() + 4 * degree * degree * (1 + degree.isqrt()))?;
        let modulus = prime.reduce(orbit);
        if modulus.len() <= degree {
            return Ok(None);
        }
        let reduced = |f: &IntegerPoly| prime.div_rem(prime.reduce(f), &modulus).1;
        let Some(inverse) = prime.inverse_modulo(&reduced(&representation.denominator), &modulus)
        else {
            return Ok(None);
        };
        let product = prime.product(&reduced(numerator), &inverse);
        let coordinate = prime.div_rem(crate::residues::trimmed(product), &modulus).1;
        let minimal = prime.squarefree_part(&prime.characteristic(&coordinate, &modulus));
        // As a rule the orbit's leading coefficient clears the denominators, which saves primes.
        Ok(Some(prime.leading_with(&minimal, modulus[degree])))
    };
    let fractions = Fractions {
        subject: "Minimal polynomials",
        images: &mut images,
        least_bits: LEAST_BITS + orbit.height(),
        budget,
    };
    let found = fractions.numerators()?;
    let found = found.ok_or_else(|| Error::limit("The solutions have too many digits."))?;
    Ok(IntegerPoly::new(found).primitive())
}
