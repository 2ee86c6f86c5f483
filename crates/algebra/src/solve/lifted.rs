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
        // From the top down, the denominators come in little by little, which saves primes.
        let padded = |mut part: Vec<u32>| {
            part.resize(values + 1, 0);
            part.reverse();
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
    Ok(found.map(|mut all| {
        let length = all.len() / (ring.arity() + 1);
        all.chunks_mut(length).for_each(<[_]>::reverse);
        Representation::from_integers(form, &all)
    }))
}

/// Finds the minimal polynomial of each variable, at the solutions over an irreducible factor of
/// the representation's eliminant.
pub(super) fn minimal_polynomials(
    representation: &Representation,
    orbit: &IntegerPoly,
) -> Result<Vec<IntegerPoly>> {
    let mut images = OrbitImages {
        representation,
        orbit,
        known: Vec::new(),
    };
    let mut all = Vec::new();
    for (x, numerator) in representation.numerators.iter().enumerate() {
        if representation.form.as_variable() == Some(x) {
            all.push(orbit.clone());
            continue;
        }
        let fractions = Fractions {
            subject: "Minimal polynomials",
            images: &mut |prime| images.minimal_polynomial(numerator, prime),
            least_bits: LEAST_BITS + orbit.height(),
            budget: representation.form.ring().budget(),
        };
        let found = fractions.numerators()?;
        let found = found.ok_or_else(|| Error::limit("The solutions have too many digits."))?;
        all.push(IntegerPoly::new(found).primitive());
    }
    Ok(all)
}

/// This is an orbit modulo the primes that have been used, which are the same for each variable.
struct OrbitImages<'a> {
    representation: &'a Representation,
    orbit: &'a IntegerPoly,
    /// Each prime comes with the image of the orbit, and the inverse of the denominator modulo that
    /// unless the prime is unlucky. The primes descend.
    known: Vec<(u32, Vec<u32>, Option<Vec<u32>>)>,
}

impl OrbitImages<'_> {
    /// Gives a multiple of the minimal polynomial of the coordinate with this numerator.
    fn minimal_polynomial(
        &mut self,
        numerator: &IntegerPoly,
        prime: Prime,
    ) -> Result<Option<Vec<u32>>> {
        let budget = self.representation.form.ring().budget();
        let degree = self.orbit.degree();
        budget.spend(2 * numerator.words() + 4 * degree * degree * (1 + degree.isqrt()))?;
        let at = self.known.partition_point(|(p, ..)| *p > prime.0);
        if self.known.get(at).is_none_or(|(p, ..)| *p != prime.0) {
            let modulus = prime.reduce(self.orbit);
            let denominator = prime.reduce(&self.representation.denominator);
            let inverse =
                (modulus.len() > degree).then(|| prime.inverse_modulo(&denominator, &modulus));
            self.known.insert(at, (prime.0, modulus, inverse.flatten()));
        }
        let (_, modulus, Some(inverse)) = &self.known[at] else {
            return Ok(None);
        };
        let reduced = prime.div_rem(prime.reduce(numerator), modulus).1;
        let coordinate = prime.div_rem(prime.product(&reduced, inverse), modulus).1;
        let minimal = prime.squarefree_part(&prime.characteristic(&coordinate, modulus));
        // As a rule the orbit's leading coefficient clears the denominators, which saves primes.
        Ok(Some(prime.leading_with(&minimal, modulus[degree])))
    }
}
