//! What a plot in the plane draws: zeros, points or a parametric curve.

use crate::{Bivariate, Parametric, Point, Variety};
use alloc::{format, vec::Vec};
use staircase_algebra::internal::Weigh;
use staircase_algebra::{Budget, Error, Fraction, Polynomial, Rational, Result, resultant};

/// A step gets this share of the time left, where there is a way to do without it.
pub const SHARE: f64 = 0.3;

/// A parametric curve is drawn up to this degree.
const MAX_PARAMETRIC_DEGREE: u32 = 200;

/// A shape is something to draw in the plane, worked out once for all windows.
pub enum Shape {
    /// These are the zeros of equations, with their exact topology.
    Exact(Variety),
    /// This is a curve whose topology took too long.
    Sampled(Bivariate),
    /// These are some points.
    Points(Vec<Point>),
    /// This is a parametric curve, with the whole curve that it lies on, if that was found in time.
    Parametric(Parametric, Option<Variety>),
}

impl Shape {
    /// Works out the zeros of equations, exactly if there is time.
    pub fn of(equations: &[Bivariate], budget: &Budget) -> Result<Self> {
        budget.progress(|| "Finding the curve's exact shape".into());
        if let Some(variety) = budget.attempt(SHARE, || Variety::new(equations, budget))? {
            return Ok(Self::Exact(variety));
        }
        let curve = match equations {
            [f] => budget
                .attempt(SHARE / 3.0, || Bivariate::common_curve(equations, budget))?
                .unwrap_or_else(|| f.clone()),
            _ => Bivariate::common_curve(equations, budget)?,
        };
        // Signs show nothing of a finite set.
        Ok(if curve.is_constant() {
            Self::Exact(Variety::new(equations, budget)?)
        } else {
            Self::Sampled(curve)
        })
    }

    /// Works out the curve that two fractions over QQ trace as the variable `t` runs through a
    /// range, or through all reals.
    pub fn of_path([x, y]: &[Fraction; 2], t: usize, range: Option<[Rational; 2]>) -> Result<Self> {
        let given_ring = x.numerator().ring();
        let budget = given_ring.budget();
        let homogeneous = [
            product_coefficients(x.numerator(), y.denominator(), t)?,
            product_coefficients(y.numerator(), x.denominator(), t)?,
            product_coefficients(x.denominator(), y.denominator(), t)?,
        ];
        let path = Parametric::new(homogeneous, range, budget)?;
        let ring = given_ring.extended(&["x", "y"]);
        let axes = [given_ring.arity(), given_ring.arity() + 1];
        let graph = |f: &Fraction, axis| {
            let cleared = f.denominator().to_ring(&ring)?.mul(&ring.variable(axis))?;
            cleared.sub(&f.numerator().to_ring(&ring)?)
        };
        let whole = budget.attempt(SHARE / 3.0, || {
            let equation = resultant(&graph(x, axes[0])?, &graph(y, axes[1])?, t)?;
            Variety::new(&Bivariate::from_all(&[equation], axes)?, budget)
        })?;
        Ok(Self::Parametric(path, whole))
    }

    /// Makes the shape of some points, whose coordinates are rational constants.
    pub fn of_points(points: &[[Polynomial; 2]]) -> Self {
        let exact =
            |point: &[Polynomial; 2]| Point::from_rationals(&point.each_ref().map(constant));
        Self::Points(points.iter().map(exact).collect())
    }

    /// Returns the variety that it is or lies on, if that is known.
    pub fn variety(&self) -> Option<&Variety> {
        match self {
            Self::Exact(variety) => Some(variety),
            Self::Parametric(_, variety) => variety.as_ref(),
            _ => None,
        }
    }

    /// Returns points that a window chosen for this shape should hold.
    pub fn landmarks(&self, budget: &Budget) -> Result<Vec<[f64; 2]>> {
        let mut places = match self {
            Self::Exact(variety) => {
                if let Some(all) = budget.attempt(SHARE, || variety.landmarks(budget))? {
                    return Ok(all.to_vec());
                }
                Vec::new()
            }
            Self::Parametric(curve, _) => curve.landmarks(budget)?,
            _ => Vec::new(),
        };
        for (point, ..) in self.special_points(budget)? {
            places.push(point.to_f64(budget)?);
        }
        Ok(places)
    }

    /// Tells whether it runs off to infinity. A curve that is only sampled may.
    pub fn is_unbounded(&self, budget: &Budget) -> Result<bool> {
        let variety = match self {
            Self::Sampled(_) => return Ok(true),
            Self::Parametric(curve, _) if curve.has_range() => None,
            _ => self.variety().filter(|variety| variety.has_arcs),
        };
        let Some(variety) = variety else {
            return Ok(false);
        };
        Ok(budget.attempt(SHARE / 10.0, || variety.is_unbounded(budget))? == Some(true))
    }

    /// Returns the real points that the two have in common, apart from arcs, and whether two
    /// implicit curves share arcs.
    pub(crate) fn meet(&self, other: &Self, budget: &Budget) -> Result<(Vec<Point>, bool)> {
        let (Some(a), Some(b)) = (self.variety(), other.variety()) else {
            return Ok((Vec::new(), false));
        };
        let (points, shares_arcs) = a.meet(b, budget)?;
        let mut kept = Vec::new();
        for point in points {
            if self.holds(&point, budget)? && other.holds(&point, budget)? {
                kept.push(point);
            }
        }
        Ok((
            kept,
            shares_arcs && matches!((self, other), (Self::Exact(_), Self::Exact(_))),
        ))
    }

    /// Tells whether a point of its variety belongs to it.
    fn holds(&self, point: &Point, budget: &Budget) -> Result<bool> {
        if let Self::Parametric(curve, _) = self {
            curve.passes_through(point, budget)
        } else {
            Ok(true)
        }
    }

    /// Returns the points that a picture marks.
    pub fn special_points(&self, budget: &Budget) -> Result<Vec<(&Point, PointKind)>> {
        if let Self::Points(points) = self {
            return Ok(points
                .iter()
                .map(|point| (point, PointKind::Plain))
                .collect());
        }
        let mut points = Vec::new();
        for special in self.variety().map_or(&[][..], |variety| &variety.points) {
            let kind = match (special.singular, special.isolated) {
                (true, true) => PointKind::Isolated,
                (true, false) => PointKind::Singular,
                _ => PointKind::Plain,
            };
            if self.holds(&special.point, budget)? {
                points.push((&special.point, kind));
            }
        }
        Ok(points)
    }
}

/// This tells why a point of a [`Shape`] is marked.
#[derive(Clone, Copy, PartialEq)]
pub enum PointKind {
    /// It stands alone, and is not a singular point of a curve.
    Plain,
    /// It is a singular point on an arc.
    Singular,
    /// It is a singular point that no real arc passes through.
    Isolated,
}

/// Returns the coefficients in `t` of the product of two polynomials in `t` alone.
fn product_coefficients(f: &Polynomial, g: &Polynomial, t: usize) -> Result<Vec<Rational>> {
    if f.degree().saturating_add(g.degree()) > MAX_PARAMETRIC_DEGREE {
        return Err(Error::limit(format!(
            "A parametric curve is drawn up to degree {MAX_PARAMETRIC_DEGREE}."
        )));
    }
    Ok(f.mul(g)?.coefficients_in(t)?.iter().map(constant).collect())
}

fn constant(f: &Polynomial) -> Rational {
    f.as_constant()
        .and_then(|c| c.as_rational().cloned())
        .unwrap_or_default()
}

impl Weigh for Shape {
    fn bytes(&self) -> usize {
        let contents = match self {
            Self::Exact(variety) => variety.bytes(),
            Self::Sampled(f) => f.bytes(),
            Self::Points(points) => points.bytes(),
            Self::Parametric(curve, variety) => curve.bytes() + variety.bytes(),
        };
        size_of::<Self>() + contents
    }

    fn bytes_gained(&self) -> usize {
        self.variety().map_or(0, Variety::bytes_gained)
    }
}
