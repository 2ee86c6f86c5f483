//! Solving systems of equations that have finitely many solutions.
//!
//! | Field | Function | Result |
//! | --- | --- | --- |
//! | QQ, a number field | [`solve`], [`real_points`] | Complex or real numbers |
//! | GF(p) | [`points_over_finite_field`] | The points with coordinates in the field |
//! | Parameters | [`generic_solutions`] | Formulas or triangular systems |

pub(crate) mod approximate;
mod ball;
mod border;
mod complex;
mod conjugates;
pub(crate) mod finite;
pub(crate) mod generic;
mod lifted;
mod powers;
mod proof;
mod rational;
pub(crate) mod representation;
mod roots;
mod secular;
#[cfg(test)]
mod tests;
pub(crate) mod univariate;
mod wiedemann;

pub use approximate::{DOUBLE_ACCURACY, accuracy, real_points};
pub use ball::Ball;
pub use finite::points_over_finite_field;
pub use generic::{Description, Orbit, generic_solutions};

use crate::integer_poly::IntegerPoly;
use crate::{Error, Ideal, Order, Polynomial, Result, Ring};
use alloc::{rc::Rc, vec::Vec};
use representation::Representation;

/// This is an algebraic number, given by its minimal polynomial and a disc that tells which root it
/// is.
#[derive(Clone, Debug)]
pub struct Coordinate {
    /// Outside Staircase, use [`Coordinate::minimal_polynomial`].
    #[doc(hidden)]
    pub minimal: Rc<IntegerPoly>,
    /// This disc holds the number. At four times the radius it still holds no other root of the
    /// minimal polynomial.
    pub ball: Ball,
    /// This tells whether the number is real. It is decided exactly, not by a tolerance.
    pub is_real: bool,
}

/// This is one solution of a system.
#[derive(Clone, Debug)]
pub struct Point {
    /// There is one coordinate for each variable of the ring.
    pub coordinates: Vec<Coordinate>,
    /// This is the dimension of the local ring at the point: 1 for a simple solution.
    pub multiplicity: u64,
}

/// These are all the complex solutions of a system.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solutions {
    /// Each solution is listed once, in no particular order.
    pub points: Vec<Point>,
    /// Over QQ the points are read from this representation, unless there are none.
    #[doc(hidden)]
    pub representation: Option<Representation>,
    /// Over a number field, the generator was taken to be this complex number: the greatest real
    /// root of its minimal polynomial, or else the root with the greatest imaginary part.
    pub generator: Option<Coordinate>,
    /// If this is false, the solutions are overwhelmingly probable but not proved.
    pub is_proved: bool,
}

/// Finds the complex solutions over QQ or a number field, each coordinate to `accuracy` bits of its
/// modulus.
///
/// # Errors
///
/// It is an error if the solutions are infinitely many, or the field is of another kind.
///
/// ```
/// use staircase_algebra::{Ring, solve::{accuracy, solve}};
///
/// let ring: Ring = "QQ[x,y]".parse()?;
/// let tangent = ring.parse_ideal("x^2 + y^2 - 1, y - 1")?;
/// let points = solve(&tangent, accuracy(Some(50)))?.points;
/// assert_eq!(points[0].to_string(), "(0, 1)");
/// assert_eq!(points[0].multiplicity, 2);
/// # Ok::<(), staircase_algebra::Error>(())
/// ```
pub fn solve(ideal: &Ideal, accuracy: usize) -> Result<Solutions> {
    let field = ideal.ring().field();
    if field.characteristic() > 0 || field.has_parameters() {
        return Err(Error::unsupported(
            "Solutions as numbers need QQ or a number field. \
             A lex basis shows them over any field.",
        ));
    }
    let answer = ideal.answer(|_| match field.minimal_polynomial() {
        Some(minimal) => over_number_field(ideal, &minimal, accuracy),
        None => over_rationals(ideal, accuracy),
    })?;
    Ok(Solutions {
        is_proved: answer.is_proved,
        ..answer.value
    })
}

fn over_rationals(ideal: &Ideal, accuracy: usize) -> Result<Solutions> {
    let (points, representation) = rational::solve(ideal, accuracy)?.unzip();
    Ok(Solutions {
        points: points.unwrap_or_default(),
        representation,
        generator: None,
        is_proved: false,
    })
}

/// Solves for the generator too, and keeps the points where it is the chosen root.
fn over_number_field(ideal: &Ideal, minimal: &Polynomial, accuracy: usize) -> Result<Solutions> {
    let field = ideal.ring().field();
    let names = [ideal.ring().names(), field.names()].concat();
    let ring = Ring::new(field.prime_field(), names, Order::GREVLEX);
    let system = ideal.to_ring(&ring)?.with(&[minimal.to_ring(&ring)?]);
    let mut solutions = over_rationals(&system, accuracy)?;
    solutions.representation = None;

    let rank = |w: &&Coordinate| {
        let [re, im] = w.ball.centre();
        (w.is_real, if w.is_real { re } else { im })
    };
    let roots = solutions
        .points
        .iter()
        .filter_map(|point| point.coordinates.last());
    let given = field.embedding().map(|embedding| &embedding.generator);
    let candidates = roots.filter(|w| given.is_none_or(|given| given.is_same(w)));
    if let Some(chosen) = candidates.max_by_key(rank).cloned() {
        let is_chosen = |w: Coordinate| !w.ball.is_far_from(&chosen.ball);
        solutions
            .points
            .retain_mut(|point| point.coordinates.pop().is_some_and(is_chosen));
        solutions.generator = given.is_none().then_some(chosen);
    }
    Ok(solutions)
}
