//! What can be wrong with a final answer. Places in a list count from 0.

use super::{Difference, Divisible, difference, divisible_term, ratio};
use crate::solve::points_over_finite_field;
use crate::textbook::{Buchberger, Outcome, Variant};
use crate::{Fraction, Ideal, Polynomial, RationalMap, Result, Ring, Scalar, factor, remainder};
use alloc::vec::Vec;

/// This is the first thing that is wrong with an answer.
#[derive(Clone, Debug, PartialEq)]
pub enum Flaw {
    /// The polynomial in this place is not in the ideal.
    Outside(usize),
    /// This generator of the ideal is not in the ideal of the answer.
    Incomplete(Polynomial),
    /// The S-polynomial of this pair leaves this remainder.
    NotGroebner([usize; 2], Polynomial),
    /// The polynomial in this place is zero, or its leading coefficient is not 1.
    NotMonic(usize),
    /// The leading term of another polynomial divides a term of the one in this place.
    NotReduced(usize, Divisible),
    /// The dividend differs from the answer by a combination of the divisors, but this term can
    /// still be divided.
    NotFinished(Divisible),
    /// The answer has both properties of a remainder, but the division algorithm gives another.
    OtherRemainder,
    /// The answer is a constant multiple of the right one.
    Multiple,
    /// The answer is another polynomial.
    Different(Difference),
    /// The answer is another quotient of polynomials.
    OtherQuotient,
    /// The factors have this product, which is not the polynomial.
    OtherProduct(Polynomial),
    /// This factor can be factored further.
    Reducible(Polynomial),
}

/// This is the first thing that is wrong with a list of solutions.
#[derive(Clone, Debug, PartialEq)]
pub enum PointFlaw {
    /// At the point in this place, this equation has this value.
    NoSolution(usize, Polynomial, Scalar),
    /// The points are solutions, but there are more than so many.
    TooFew(usize),
}

/// Judges what should be a certain polynomial.
pub fn polynomial(given: &Polynomial, right: &Polynomial) -> Result<Option<Flaw>> {
    let Some(difference) = difference(given, right)? else {
        return Ok(None);
    };
    Ok(Some(match ratio(given, right)? {
        Some(_) => Flaw::Multiple,
        None => Flaw::Different(difference),
    }))
}

/// Judges what should be a polynomial or a quotient of two.
pub fn fraction(given: &Fraction, right: &Fraction) -> Result<Option<Flaw>> {
    if let (Some(given), Some(right)) = (given.as_polynomial(), right.as_polynomial()) {
        return polynomial(given, right);
    }
    let left = given.numerator().mul(right.denominator())?;
    let flaw = polynomial(&left, &right.numerator().mul(given.denominator())?)?;
    // The terms of these products are not terms of the answer, so none is named.
    Ok(flaw.map(|flaw| {
        if flaw == Flaw::Multiple {
            flaw
        } else {
            Flaw::OtherQuotient
        }
    }))
}

/// Judges a list that should generate an ideal.
pub fn generators(given: &[Polynomial], ideal: &Ideal) -> Result<Option<Flaw>> {
    for (place, g) in given.iter().enumerate() {
        if !ideal.contains(g)? {
            return Ok(Some(Flaw::Outside(place)));
        }
    }
    let generated = Ideal::new(ideal.ring(), given.to_vec());
    let missing = generated.first_outside(ideal.generators())?;
    Ok(missing.cloned().map(Flaw::Incomplete))
}

/// Judges a list that should be the reduced Gröbner basis of an ideal, in any order.
pub fn reduced_basis(given: &[Polynomial], ideal: &Ideal) -> Result<Option<Flaw>> {
    if let Some(flaw) = generators(given, ideal)? {
        return Ok(Some(flaw));
    }
    if let Some((pair, left)) = failing_pair(given)? {
        return Ok(Some(Flaw::NotGroebner(pair, left)));
    }
    // The empty basis of the zero ideal is often written as a lone zero.
    if matches!(given, [only] if only.is_zero()) {
        return Ok(None);
    }
    for (place, g) in given.iter().enumerate() {
        let mut others = given.to_vec();
        others[place] = ideal.ring().zero();
        if let Some(divisible) = divisible_term(g, &others) {
            return Ok(Some(Flaw::NotReduced(place, divisible)));
        }
    }
    let not_monic = given.iter().position(|g| g.is_zero() || !g.lc().is_one());
    Ok(not_monic.map(Flaw::NotMonic))
}

/// Finds a pair whose S-polynomial leaves a remainder other than zero, with that remainder. There
/// is none just when the list is a Gröbner basis (CLO 2.6, Theorem 6).
pub fn failing_pair(list: &[Polynomial]) -> Result<Option<([usize; 2], Polynomial)>> {
    let places: Vec<usize> = (0..list.len()).filter(|&i| !list[i].is_zero()).collect();
    for step in Buchberger::new(list, Variant::Criteria) {
        let step = step?;
        if let (Outcome::New(_), Some((_, left))) = (step.outcome, step.reduction) {
            return Ok(Some((step.pair.map(|i| places[i]), left)));
        }
    }
    Ok(None)
}

/// Judges what should be the remainder of the division algorithm.
pub fn division(
    given: &Polynomial,
    dividend: &Polynomial,
    divisors: &[Polynomial],
) -> Result<Option<Flaw>> {
    let Some(flaw) = polynomial(given, &remainder(dividend, divisors)?)? else {
        return Ok(None);
    };
    let ideal = Ideal::new(dividend.ring(), divisors.to_vec());
    if !ideal.contains(&dividend.sub(given)?)? {
        return Ok(Some(flaw));
    }
    let divisible = divisible_term(given, divisors);
    Ok(Some(
        divisible.map_or(Flaw::OtherRemainder, Flaw::NotFinished),
    ))
}

/// Judges a factorization of f, given by its product and by its factors without their exponents.
pub fn factorization(
    product: &Polynomial,
    factors: &[Polynomial],
    f: &Polynomial,
) -> Result<Option<Flaw>> {
    if product != f {
        return Ok(Some(Flaw::OtherProduct(product.clone())));
    }
    for g in factors.iter().filter(|g| !g.is_constant()) {
        if !matches!(factor(g)?.factors[..], [(_, 1)]) {
            return Ok(Some(Flaw::Reducible(g.clone())));
        }
    }
    Ok(None)
}

/// Judges a list of the solutions of a system that has `count` of them. A point may be repeated.
pub fn solutions(given: &[Vec<Scalar>], system: &Ideal, count: usize) -> Result<Option<PointFlaw>> {
    let mut distinct: Vec<&Vec<Scalar>> = Vec::new();
    for (place, point) in given.iter().enumerate() {
        for f in system.generators() {
            let value = f.evaluate(point)?;
            if !value.is_zero() {
                return Ok(Some(PointFlaw::NoSolution(place, f.clone(), value)));
            }
        }
        system.ring().budget().spend(distinct.len())?;
        if !distinct.contains(&point) {
            distinct.push(point);
        }
    }
    Ok((distinct.len() < count).then_some(PointFlaw::TooFew(distinct.len())))
}

/// Lists the solutions whose coordinates all lie in the field itself. The system must have
/// finitely many solutions, unless the field is GF(p).
pub fn points_in_field(system: &Ideal) -> Result<Vec<Vec<Scalar>>> {
    let field = system.ring().field();
    if field.characteristic() > 0 && field.is_prime_field() {
        let scalars = |point: Vec<u32>| point.into_iter().map(|n| field.integer(n)).collect();
        return Ok(points_over_finite_field(system)?
            .into_iter()
            .map(scalars)
            .collect());
    }
    let mut points = Vec::new();
    for prime in system.minimal_primes()? {
        let variables = system.ring().variables();
        let values = variables
            .iter()
            .map(|x| Ok(prime.normal_form(x)?.as_constant()));
        points.extend(values.collect::<Result<Option<Vec<Scalar>>>>()?);
    }
    Ok(points)
}

/// This is what can be wrong with a parametrization.
#[derive(Clone, Debug, PartialEq)]
pub enum MapFlaw {
    /// This equation of the variety does not hold.
    Outside(Polynomial),
    /// The image is a proper part of the variety.
    TooSmall,
}

/// Judges formulas for the coordinates of an irreducible variety. Their ring has the variety's
/// variables first. They may also be equations x - g, in any order.
pub fn parametrization(
    formulas: Vec<Fraction>,
    ring: &Ring,
    variety: &Ideal,
) -> Result<Option<MapFlaw>> {
    let has_coordinate = |f: &Fraction| {
        (0..formulas.len()).any(|x| f.numerator().uses(x) || f.denominator().uses(x))
    };
    let mut solved = Vec::new();
    for x in 0..formulas.len() {
        for equation in &formulas {
            let value = Fraction::from(ring.variable(x)).add(&equation.neg())?;
            if !has_coordinate(&value) {
                solved.push(value);
                break;
            }
        }
    }
    let are_equations = solved.len() == formulas.len();
    let coordinates = if are_equations { solved } else { formulas };
    let everywhere = Ideal::new(ring, Vec::new());
    let image = RationalMap::new(everywhere, coordinates, variety.ring())?.image()?;
    for f in variety.generators() {
        if !image.contains(f)? {
            return Ok(Some(MapFlaw::Outside(f.clone())));
        }
    }
    Ok((image.dimension()? < variety.dimension()?).then_some(MapFlaw::TooSmall))
}
