//! Parametrizing a plane curve of genus 0 and degree d by a pencil of adjoint curves.
//!
//! An adjoint has multiplicity m - 1 wherever the curve or one of its blow-ups has multiplicity m.
//! One of degree d - 2 meets the curve in d - 2 further points. If d - 3 of those are held at one
//! rational place, a pencil is left, and its last point runs through the curve once.

use super::search::find_point;
use super::{
    Found, ParametrizationStep, compose, identity, no_point_found, not_found, root_of_linear,
};
use crate::curves::germ::Germ;
use crate::curves::points::{Chart, PlanePoint, singular_points, singular_primes};
use crate::curves::{X, Y};
use crate::ideal::Quotient;
use crate::matrix::Span;
use crate::{Error, Fraction, Ideal, Monomial, Polynomial, Result, Ring, Scalar};
use crate::{gcd::content_in, resultant};
use alloc::{format, vec, vec::Vec};

/// A curve is parametrized by its adjoints up to this degree.
const MAX_DEGREE: u32 = 30;

/// Parametrizes a curve of degree at least 3, in two of the variables of its ring. It finds nothing
/// unless the genus is 0.
pub(super) fn parametrize(f: &Polynomial, through: Option<&[Scalar]>) -> Result<Found> {
    if f.degree() > MAX_DEGREE {
        return Err(Error::limit(format!(
            "The curve has degree {}; adjoint curves are found up to {MAX_DEGREE}.",
            f.degree()
        )));
    }
    let ring = f.ring();
    let used = f.variables();
    let curve = f.to_ring(&ring.restricted(&used))?;
    let through = through.map(|point| [X, Y].map(|axis| point[used[axis]].clone()));
    let mut pencil = pencil(&curve, through)?;

    let mut coordinates = identity(ring);
    let as_parameter = [ring.zero(), ring.zero(), ring.variable(used[X])];
    for (axis, other) in [(X, Y), (Y, X)] {
        let value = moving_coordinate(&curve, &pencil, axis, other)?;
        coordinates[used[axis]] = Fraction::new(
            value.numerator().compose(ring, &as_parameter)?,
            value.denominator().compose(ring, &as_parameter)?,
        )?;
    }
    // Exchanging the two members replaces t by 1/t, which may clear the denominators.
    let mut reciprocal = identity(ring);
    reciprocal[used[X]] = reciprocal[used[X]].inv()?;
    let exchanged = coordinates
        .iter()
        .map(|q| compose(q, ring, &reciprocal, &[]));
    let exchanged = exchanged.collect::<Result<Vec<_>>>()?;
    let poles = |all: &[Fraction]| all.iter().map(|q| q.denominator().degree()).sum::<u32>();
    if poles(&exchanged) < poles(&coordinates) {
        coordinates = exchanged;
        pencil.reverse();
    }
    Ok(Found {
        coordinates,
        steps: vec![ParametrizationStep::Adjoints {
            equation: f.clone(),
            pencil: [pencil[0].to_ring(ring)?, pencil[1].to_ring(ring)?],
        }],
    })
}

/// Returns one coordinate of the moving point, in a third variable that is the parameter.
fn moving_coordinate(
    curve: &Polynomial,
    pencil: &[Polynomial; 2],
    axis: usize,
    other: usize,
) -> Result<Fraction> {
    const PARAMETER: usize = 2;
    let ring = curve.ring().extended(&["t"]);
    let member = pencil[0]
        .to_ring(&ring)?
        .sub(&pencil[1].to_ring(&ring)?.mul(&ring.variable(PARAMETER))?)?;
    let meetings = resultant(&curve.to_ring(&ring)?, &member, other)?;
    // The points that stay fixed give the factors without the parameter.
    let moving = meetings.divide_exactly(&content_in(&meetings, PARAMETER)?)?;
    if moving.degree_in(axis) != 1 {
        return Err(not_found());
    }
    root_of_linear(&moving, axis)
}

fn pencil(curve: &Polynomial, through: Option<[Scalar; 2]>) -> Result<[Polynomial; 2]> {
    let degree = curve.degree();
    let candidates = spanning_set(curve.ring(), degree - 2)?;
    let germ_at = |point: &PlanePoint| {
        let carried = candidates.iter().map(|g| point.localize(g, degree - 2));
        let carried = carried.collect::<Result<_>>()?;
        Ok::<_, Error>(Germ::new(point.localize(curve, degree)?, carried))
    };
    let mut place = match through {
        Some(point) => germ_at(&PlanePoint::rational(Chart::Affine, point))?.rational_branch()?,
        None => None,
    };
    let mut conditions = Conditions(vec![Vec::new(); candidates.len()]);
    let mut points = Vec::new();
    if curve.field().has_parameters() {
        for (chart, prime) in singular_primes(curve)? {
            match PlanePoint::of_prime(chart, &prime)? {
                Some(point) => points.push(point),
                None => conditions.require_at_prime(curve, chart, &prime, &candidates)?,
            }
        }
    } else {
        points = singular_points(curve)?;
    }
    for point in points {
        let germ = germ_at(&point)?;
        if place.is_none() && point.conjugates() == 1 {
            place = germ.clone().rational_branch()?;
        }
        germ.resolve(&mut |germ| conditions.require(germ, germ.multiplicity() - 1))?;
    }
    let mut place = match place {
        Some(place) => place,
        None => germ_at(&smooth_point(curve)?.ok_or_else(no_point_found)?)?,
    };
    for left in (1..=degree - 3).rev() {
        conditions.require(&place, 1);
        // Higher terms cannot reach the constant term in the blow-ups that are left.
        for g in place.carried.iter_mut().chain([&mut place.curve]) {
            *g = g.filter(|monomial| monomial.degree() <= left);
        }
        place = place.blow_up(1, &mut |_, _| true)?.remove(0);
    }
    let members = conditions.solutions(curve.ring(), &candidates)?;
    let first = members.first().ok_or_else(not_found)?;
    let second = members.iter().find(|g| *g != first).ok_or_else(not_found)?;
    Ok([second.clone(), first.clone()])
}

/// Returns the monomials up to a degree, ascending. Over a number field each comes times every
/// power of the generator, so that they span over the prime field, where all conditions can meet.
fn spanning_set(plane: &Ring, degree: u32) -> Result<Vec<Polynomial>> {
    let field = plane.field();
    let mut scalars = vec![field.one()];
    for power in 1..field.degree() {
        scalars.push(field.pow(&field.generator(0)?, power as u32)?);
    }
    let mut spanning = Vec::new();
    for total in 0..=degree {
        for i in 0..=total {
            let monomial = Monomial::new(&[i, total - i])?;
            spanning.extend(
                scalars
                    .iter()
                    .map(|a| plane.term(a.clone(), monomial.clone())),
            );
        }
    }
    Ok(spanning)
}

/// Looks for a smooth rational point with a small coordinate, in each chart.
fn smooth_point(curve: &Polynomial) -> Result<Option<PlanePoint>> {
    let ring = curve.ring();
    for chart in [Chart::Affine, Chart::YIsOne, Chart::XIsOne] {
        let origin = PlanePoint::rational(chart, [ring.field().zero(), ring.field().zero()]);
        let equation = origin.localize(curve, curve.degree())?;
        let gradient = equation.gradient()?;
        let mut if_smooth = |point: &[Scalar]| {
            for partial in &gradient {
                if !partial.evaluate(point)?.is_zero() {
                    let coordinates = [point[X].clone(), point[Y].clone()];
                    return Ok(Some(PlanePoint::rational(chart, coordinates)));
                }
            }
            Ok(None)
        };
        if let Some(point) = find_point(&Ideal::new(ring, vec![equation]), &mut if_smooth)? {
            return Ok(Some(point));
        }
    }
    Ok(None)
}

/// These are linear conditions on a combination of polynomials: for each polynomial, the values of
/// all the conditions.
struct Conditions(Vec<Vec<Scalar>>);

impl Conditions {
    /// Requires the combination of a germ's carried polynomials to have no term below an order.
    fn require(&mut self, germ: &Germ, order: u32) {
        let field = germ.curve.field();
        for (values, g) in self.0.iter_mut().zip(&germ.carried) {
            for i in 0..order {
                for monomial in (0..order - i).flat_map(|j| Monomial::new(&[i, j])) {
                    values.extend(field.coordinates(&g.coefficient(&monomial)));
                }
            }
        }
    }

    /// Requires the multiplicity m - 1 at conjugate points where the curve has m. That is all that
    /// an adjoint needs if one blow-up resolves them. If not, no parametrization comes of it.
    fn require_at_prime(
        &mut self,
        curve: &Polynomial,
        chart: Chart,
        prime: &Ideal,
        candidates: &[Polynomial],
    ) -> Result<()> {
        let equation = chart.equation(curve, curve.degree())?;
        let mut multiplicity = 2;
        while prime.power(multiplicity + 1)?.contains(&equation)? {
            multiplicity += 1;
        }
        let quotient = Quotient::new(&prime.power(multiplicity - 1)?)?;
        for (values, g) in self.0.iter_mut().zip(candidates) {
            values.extend(quotient.coordinates(&chart.equation(g, curve.degree() - 2)?)?);
        }
        Ok(())
    }

    /// Returns primitive combinations that span all those that meet the conditions.
    fn solutions(self, ring: &Ring, candidates: &[Polynomial]) -> Result<Vec<Polynomial>> {
        let mut span = Span::new(ring.field());
        let mut independent = Vec::new();
        let mut solutions = Vec::new();
        for (values, g) in self.0.into_iter().zip(candidates) {
            match span.insert(values)? {
                None => independent.push(g.clone()),
                Some(weights) => {
                    let same =
                        Polynomial::combination(ring, &ring.constants(&weights), &independent)?;
                    solutions.push(g.sub(&same)?.primitive()?);
                }
            }
        }
        Ok(solutions)
    }
}
