//! Solving systems with finitely many solutions, with every digit and every multiplicity certified.

mod approximate;
mod ball;
mod finite;
mod generic;
mod representation;
mod roots;

pub use approximate::{DOUBLE_ACCURACY, accuracy, real_points, sort_points};
pub use ball::Ball;
pub use finite::points_over_finite_field;
pub use generic::{Description, Orbit, generic_solutions, solution_count};
pub use representation::Representation;

use crate::ideal::{MAX_MATRIX_SIZE, Quotient};
use crate::integer_poly::IntegerPoly;
use crate::{
    Budget, Dense, Error, Field, Ideal, Order, Polynomial, Rational, Result, Ring,
    irreducible_factors, modular,
};
use alloc::{rc::Rc, vec, vec::Vec};
use num_traits::ToPrimitive;

/// An algebraic number.
#[derive(Clone)]
pub struct Coordinate {
    pub minimal: Rc<IntegerPoly>,
    /// Holds this root of `minimal`, and at four times the radius still no other.
    pub ball: Ball,
    pub is_real: bool,
}

pub struct Point {
    pub coordinates: Vec<Coordinate>,
    pub multiplicity: u64,
}

pub struct Solutions {
    pub points: Vec<Point>,
    /// Over QQ, unless there is no point.
    pub representation: Option<Representation>,
    /// Over a number field, the complex number that its generator was taken to be.
    pub generator: Option<Coordinate>,
}

/// The complex solutions, each coordinate to `accuracy` bits of its modulus. They must be finitely many.
pub fn solve(ideal: &Ideal, accuracy: usize) -> Result<Solutions> {
    let field = ideal.ring().field();
    if field.characteristic() > 0 || field.has_parameters() {
        return Err(Error::unsupported(
            "Solutions as numbers need QQ or a number field. A lex basis shows them over any field.",
        ));
    }
    if let Some(minimal) = field.minimal_polynomial() {
        return solve_over_number_field(ideal, &minimal, accuracy);
    }
    let ideal = ideal.in_grevlex()?;
    let mut points = Vec::new();
    let ring = ideal.ring();
    let total = ideal.degree()?.to_u64().unwrap_or(u64::MAX);
    if total == 0 {
        return Ok(Solutions {
            points,
            representation: None,
            generator: None,
        });
    }
    // By Seidenberg's lemma, square-free polynomials in each variable alone make the ideal radical.
    let mut candidates = Vec::new();
    let mut missing = Vec::new();
    let mut degrees = Vec::new();
    let reduced = ideal.reduced()?;
    let mut is_field = false;
    for x in 0..ring.arity() {
        let eliminant = reduced.eliminant(x)?;
        if eliminant.degree() as usize > MAX_MATRIX_SIZE
            && eliminant.len() > 1
            && crate::squarefree(&eliminant)?.degree() as usize > MAX_MATRIX_SIZE
        {
            return Err(Error::limit(alloc::format!(
                "There are more than {MAX_MATRIX_SIZE} solutions."
            )));
        }
        // Once one variable shows the quotient to be a field, every eliminant is irreducible.
        let factors = if is_field {
            vec![eliminant.clone()]
        } else {
            irreducible_factors(&eliminant)?
        };
        is_field |= u64::from(factors[0].degree()) == total;
        let squarefree = Polynomial::product(ring, &factors)?;
        candidates.push(
            factors
                .iter()
                .map(|f| Ok(Rc::new(integral(&f.to_dense(x)?))))
                .collect::<Result<Vec<_>>>()?,
        );
        degrees.push(squarefree.degree() as usize);
        if squarefree.degree() < eliminant.degree() {
            missing.push(squarefree);
        }
    }
    let radical = if missing.is_empty() {
        ideal.clone()
    } else {
        ideal.with(&missing)
    };
    let count = Quotient::new(&radical)?.monomials.len();
    let separating = degrees.iter().rposition(|&degree| degree == count);
    let representation = Representation::new(ideal.generators(), &radical, count, separating)?;
    let orbits = match representation
        .form
        .as_variable()
        .filter(|&x| degrees[x] == count)
    {
        Some(x) => candidates[x]
            .iter()
            .map(|f| IntegerPoly::clone(f))
            .collect(),
        None => factors_of(&representation.eliminant, ring.field())?,
    };
    let multiplicities = match &orbits[..] {
        _ if total == count as u64 || orbits.len() == 1 => vec![total / count as u64; orbits.len()],
        _ => multiplicities(&ideal, &representation, &orbits)?,
    };
    for (orbit, multiplicity) in orbits.into_iter().zip(multiplicities) {
        let mut roots = roots::Roots::new(orbit);
        let mut bits = 64;
        let found = loop {
            if let Some(roots) = roots
                .isolate(bits, ring.budget())?
                .filter(|_| bits > accuracy)
                && let Some(found) = conjugates(
                    &roots,
                    &representation,
                    &candidates,
                    (bits, accuracy),
                    ring.budget(),
                )?
            {
                break found;
            }
            bits *= 2;
        };
        points.extend(found.into_iter().map(|coordinates| Point {
            coordinates,
            multiplicity,
        }));
    }
    Ok(Solutions {
        points,
        representation: Some(representation),
        generator: None,
    })
}

/// Solves for the generator too, and keeps the points where it is its greatest real root, or else its highest.
fn solve_over_number_field(
    ideal: &Ideal,
    minimal: &Polynomial,
    accuracy: usize,
) -> Result<Solutions> {
    let field = ideal.ring().field();
    let ring = Ring::new(
        field.prime_field(),
        [ideal.ring().names(), field.names()].concat(),
        Order::GREVLEX,
    );
    let mut points = solve(
        &ideal.to_ring(&ring)?.with(&[minimal.to_ring(&ring)?]),
        accuracy,
    )?
    .points;
    let mut generators: Vec<Coordinate> = points
        .iter_mut()
        .filter_map(|point| point.coordinates.pop())
        .collect();
    let rank = |w: &Coordinate| (w.is_real, w.ball.centre()[usize::from(!w.is_real)].clone());
    let generator = generators.iter().max_by_key(|w| rank(w)).cloned();
    generators.reverse();
    points.retain(|_| {
        generators
            .pop()
            .zip(generator.as_ref())
            .is_some_and(|(w, chosen)| !w.ball.is_far_from(&chosen.ball))
    });
    Ok(Solutions {
        points,
        representation: None,
        generator,
    })
}

fn integral(f: &Dense) -> IntegerPoly {
    IntegerPoly::from_rationals(
        &f.coefficients()
            .iter()
            .filter_map(|c| c.as_rational().cloned())
            .collect::<Vec<Rational>>(),
    )
}

fn dense(f: &IntegerPoly, field: &Field) -> Dense {
    Dense::new(
        field,
        f.coefficients()
            .iter()
            .map(|c| field.integer(c.clone()))
            .collect(),
    )
}

/// A polynomial with integer coefficients, in one variable of a ring.
pub fn in_variable(f: &IntegerPoly, ring: &Ring, x: usize) -> Result<Polynomial> {
    dense(f, ring.field()).to_polynomial(ring, x)
}

fn factors_of(f: &IntegerPoly, field: &Field) -> Result<Vec<IntegerPoly>> {
    let ring = Ring::new(field.clone(), vec!["t".into()], Order::LEX);
    irreducible_factors(&in_variable(f, &ring, 0)?)?
        .iter()
        .map(|factor| Ok(integral(&factor.to_dense(0)?)))
        .collect()
}

/// The power of each factor in the characteristic polynomial of the form. Any prime that keeps the roots apart tells.
fn multiplicities(
    ideal: &Ideal,
    representation: &Representation,
    orbits: &[IntegerPoly],
) -> Result<Vec<u64>> {
    for p in modular::large_primes() {
        let Some(image) = representation::modulo(ideal, p)? else {
            continue;
        };
        let field = image.ring().field();
        let eliminant = dense(&representation.eliminant, field);
        if eliminant.degree() < representation.eliminant.degree() || !eliminant.is_squarefree()? {
            continue;
        }
        let characteristic = Quotient::new(&image)?
            .characteristic_polynomial(&representation.form.to_ring(image.ring())?)?;
        let power_of = |orbit: &IntegerPoly| {
            let factor = dense(orbit, field);
            let mut rest = characteristic.clone();
            let mut power = 0;
            loop {
                let (quotient, remainder) = rest.div_rem(&factor)?;
                if !remainder.is_zero() {
                    return Ok(power);
                }
                rest = quotient;
                power += 1;
            }
        };
        return orbits.iter().map(power_of).collect();
    }
    Err(Error::limit("No prime keeps the solutions apart."))
}

/// The points over the roots of one irreducible factor, unless more precision is needed.
fn conjugates(
    roots: &[Ball],
    representation: &Representation,
    candidates: &[Vec<Rc<IntegerPoly>>],
    (bits, accuracy): (usize, usize),
    budget: &Budget,
) -> Result<Option<Vec<Vec<Coordinate>>>> {
    let images = |f: &IntegerPoly| {
        roots
            .iter()
            .map(|root| root.image(f, bits, budget))
            .collect::<Result<Vec<_>>>()
    };
    let denominators = images(&representation.denominator)?;
    let mut points = vec![Vec::new(); roots.len()];
    for (numerator, candidates) in representation.numerators.iter().zip(candidates) {
        let quotients = images(numerator)?
            .into_iter()
            .zip(&denominators)
            .map(|(top, bottom)| top.div(bottom, bits));
        let Some(values) = quotients.collect::<Option<Vec<Ball>>>() else {
            return Ok(None);
        };
        let mut possible = Vec::new();
        for candidate in candidates {
            if !values[0].image(candidate, bits, budget)?.avoids_zero() {
                possible.push(candidate);
            }
        }
        // The conjugates take every root of the minimal polynomial, so as many discs far apart isolate them all.
        let mut distinct: Vec<&Ball> = Vec::new();
        for value in &values {
            if distinct.iter().all(|other| other.is_far_from(value)) {
                distinct.push(value);
            }
        }
        let [minimal] = possible[..] else {
            return Ok(None);
        };
        let is_accurate = |ball: &&Ball| {
            minimal.degree() == 1 || ball.radius < ball.centre.log() - accuracy as f64
        };
        if distinct.len() != minimal.degree() || !distinct.iter().all(is_accurate) {
            return Ok(None);
        }
        for (point, value) in points.iter_mut().zip(&values) {
            let near: Vec<&&Ball> = distinct
                .iter()
                .filter(|ball| !ball.is_far_from(value))
                .collect();
            let [&ball] = near[..] else { return Ok(None) };
            point.push(Coordinate {
                minimal: minimal.clone(),
                ball: ball.clone(),
                is_real: ball.meets_real_axis(),
            });
        }
    }
    Ok(Some(points))
}
