//! Points of the projective plane over extensions of the field, and the singular points of a curve.

use super::{X, Y, with_exponents};
use crate::field::RootField;
use crate::{Error, Field, Ideal, Polynomial, Result, Scalar, gcd, irreducible_factors, resultant};
use alloc::{format, vec, vec::Vec};

/// This is an affine chart of the projective plane with coordinates (x : y : z).
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Chart {
    /// Here z = 1, and the coordinates are x and y.
    Affine,
    /// Here y = 1, and the coordinates are x and z.
    YIsOne,
    /// Here x = 1, and the coordinates are y and z.
    XIsOne,
}

impl Chart {
    /// Homogenizes an affine polynomial to a degree, and writes it in this chart.
    pub fn equation(self, f: &Polynomial, degree: u32) -> Result<Polynomial> {
        with_exponents(f, &|[i, j]| match self {
            Self::Affine => [i, j],
            Self::YIsOne => [i, degree - i - j],
            Self::XIsOne => [j, degree - i - j],
        })
    }
}

/// This is a point that stands for all its conjugates.
pub(crate) struct PlanePoint {
    chart: Chart,
    /// These extensions lead, one after another, to the field of the coordinates.
    tower: Vec<RootField>,
    coordinates: [Scalar; 2],
}

impl PlanePoint {
    /// Makes a point whose coordinates in a chart lie in the curve's own field.
    pub fn rational(chart: Chart, coordinates: [Scalar; 2]) -> Self {
        Self {
            chart,
            tower: Vec::new(),
            coordinates,
        }
    }

    /// Returns the zero of a maximal ideal, if its coordinates lie in the field.
    pub fn of_prime(chart: Chart, prime: &Ideal) -> Result<Option<Self>> {
        let value = |x: usize| Ok(prime.normal_form(&prime.ring().variable(x))?.as_constant());
        let coordinates = value(X)?.zip(value(Y)?);
        Ok(coordinates.map(|(x, y)| Self::rational(chart, [x, y])))
    }

    pub fn conjugates(&self) -> usize {
        self.tower.iter().map(|step| step.degree).product()
    }

    /// Returns (x : y : z), with 1 for the last coordinate that is not zero.
    pub fn homogeneous(&self, field: &Field) -> [Scalar; 3] {
        let [first, second] = self.coordinates.clone();
        match self.chart {
            Chart::Affine => [first, second, field.one()],
            Chart::YIsOne => [first, field.one(), second],
            Chart::XIsOne => [field.one(), first, second],
        }
    }

    /// Writes f, taken as a curve of this degree, in coordinates that are centred at the point.
    pub fn localize(&self, f: &Polynomial, degree: u32) -> Result<Polynomial> {
        let mut local = self.chart.equation(f, degree)?;
        for step in &self.tower {
            local = step.polynomial(&local)?;
        }
        local.translate(&self.coordinates)
    }
}

/// Returns the singular points of the projective closure of an irreducible curve.
pub(crate) fn singular_points(f: &Polynomial) -> Result<Vec<PlanePoint>> {
    if f.field().has_parameters() {
        let rational = |(chart, prime): &(Chart, Ideal)| {
            PlanePoint::of_prime(*chart, prime)?.ok_or_else(|| {
                Error::unsupported(
                    "The curve has singular points outside the field, and roots cannot be \
                     adjoined to a field with parameters. Give the parameters values.",
                )
            })
        };
        return singular_primes(f)?.iter().map(rational).collect();
    }
    let zero = f.field().zero();
    let mut points = affine_singular_points(f)?;

    let at_infinity = with_gradient(&Chart::YIsOne.equation(f, f.degree())?)?;
    for x in common_roots(&at_infinity, Y, &zero)? {
        points.push(PlanePoint {
            chart: Chart::YIsOne,
            coordinates: [x.root.clone(), zero.clone()],
            tower: vec![x],
        });
    }

    let last = PlanePoint::rational(Chart::XIsOne, [zero.clone(), zero]);
    let local = last.localize(f, f.degree())?;
    if local.terms().iter().all(|term| term.monomial.degree() > 1) {
        points.push(last);
    }
    Ok(points)
}

/// Returns the prime ideal of each set of conjugate singular points, in its chart. This is slower
/// than resultants are, but needs no larger field, and records what it assumes of the parameters.
pub(crate) fn singular_primes(f: &Polynomial) -> Result<Vec<(Chart, Ideal)>> {
    let variables = f.ring().variables();
    let mut primes = Vec::new();
    // Each chart adds only the points that those before it lack.
    for (chart, new_points) in [
        (Chart::Affine, &[][..]),
        (Chart::YIsOne, &variables[Y..]),
        (Chart::XIsOne, &variables[..]),
    ] {
        let equations = with_gradient(&chart.equation(f, f.degree())?)?;
        let locus = Ideal::new(f.ring(), equations).with(new_points);
        primes.extend(
            locus
                .minimal_primes()?
                .into_iter()
                .map(|prime| (chart, prime)),
        );
    }
    Ok(primes)
}

fn affine_singular_points(f: &Polynomial) -> Result<Vec<PlanePoint>> {
    let equations = with_gradient(f)?;
    let by_partial = |variable: usize| resultant(f, &equations[variable], Y);
    let candidates = gcd(&by_partial(X)?, &by_partial(Y)?)?;
    let mut points = Vec::new();
    for abscissa in irreducible_factors(&candidates)? {
        let budget = f.ring().budget();
        budget.progress(|| format!("Singular points of degree {}", abscissa.degree()));
        let x = RootField::new(&abscissa, X)?;
        let extended = equations.iter().map(|g| x.polynomial(g));
        for y in common_roots(&extended.collect::<Result<Vec<_>>>()?, X, &x.root)? {
            points.push(PlanePoint {
                chart: Chart::Affine,
                coordinates: [y.scalar(&x.root)?, y.root.clone()],
                tower: vec![x.clone(), y],
            });
        }
    }
    Ok(points)
}

/// Returns the two partial derivatives, and then f.
fn with_gradient(f: &Polynomial) -> Result<Vec<Polynomial>> {
    Ok([f.gradient()?, vec![f.clone()]].concat())
}

/// Returns the common zeros on the line where the variable `fixed` has a value.
fn common_roots(equations: &[Polynomial], fixed: usize, value: &Scalar) -> Result<Vec<RootField>> {
    let ring = equations[0].ring();
    let free = if fixed == X { Y } else { X };
    let mut common = ring.zero();
    for f in equations {
        common = gcd(&common, &f.specialize(fixed, value)?)?;
    }
    irreducible_factors(&common)?
        .iter()
        .map(|g| RootField::new(g, free))
        .collect()
}
