//! What a plot in the plane draws: zeros, points, a parametric curve, a polygon or a region.

use crate::bezier::bezier;
use crate::numbers::{is_rational, required_real_value, rounded_fraction};
use crate::regions::Region;
use crate::steps::fraction;
use crate::{Bivariate, Parametric, Point, Variety};
use alloc::{boxed::Box, format, vec::Vec};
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
    /// The special points of that are only those which the parameter reaches.
    Parametric(Parametric, Option<Variety>),
    /// This is a parametric curve whose irrational coefficients were rounded.
    Rounded(Parametric),
    /// These are the sides of a polygon, and its corners.
    Polygon(Vec<Shape>, Vec<Point>),
    /// This is a region, or the zeros of equations with irrational coefficients.
    Region(Box<Region>),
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

    /// Works out the curve that two fractions with real coefficients trace as the variable `t` runs
    /// through a range, or through all reals.
    pub fn of_path([x, y]: &[Fraction; 2], t: usize, range: Option<[Rational; 2]>) -> Result<Self> {
        let is_exact = [x, y]
            .iter()
            .all(|f| is_rational(f.numerator()) && is_rational(f.denominator()));
        let x = &rounded_fraction(x)?;
        let y = &rounded_fraction(y)?;
        let given_ring = x.numerator().ring();
        let budget = given_ring.budget();
        let homogeneous = [
            product_coefficients(x.numerator(), y.denominator(), t)?,
            product_coefficients(y.numerator(), x.denominator(), t)?,
            product_coefficients(x.denominator(), y.denominator(), t)?,
        ];
        let path = Parametric::new(homogeneous, range, budget)?;
        if !is_exact {
            // Rounding may have changed its singular points.
            return Ok(Self::Rounded(path));
        }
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
        let marked = match whole {
            Some(whole) => budget.attempt(SHARE / 2.0, || keep_reached(whole, &path, budget))?,
            None => None,
        };
        Ok(Self::Parametric(path, marked))
    }

    /// Makes the shape of some points, whose coordinates are real constants.
    pub fn of_points(points: &[[Polynomial; 2]]) -> Result<Self> {
        Ok(Self::Points(exact_points(points)?))
    }

    /// Makes the shape of a polygon with real corners. With two corners it is a segment.
    pub fn of_polygon(corners: &[[Polynomial; 2]]) -> Result<Self> {
        let side_count = if corners.len() == 2 { 1 } else { corners.len() };
        let mut sides = Vec::new();
        for (at, from) in corners.iter().enumerate().take(side_count) {
            let to = &corners[(at + 1) % corners.len()];
            if from == to {
                continue;
            }
            let ring = from[0].ring().extended(&["t"]);
            let t = ring.arity() - 1;
            let ends = [ring.import_all(from)?, ring.import_all(to)?];
            let line = bezier(&ends, &ring.variable(t))?;
            let pair = [0, 1].map(|axis| line[axis].clone().into());
            sides.push(Self::of_path(
                &pair,
                t,
                Some([fraction(0, 1), fraction(1, 1)]),
            )?);
        }
        Ok(Self::Polygon(sides, exact_points(corners)?))
    }

    /// Tells whether it was drawn from rounded coefficients, so that nothing is known to lie on it.
    pub fn is_rounded(&self) -> bool {
        match self {
            Self::Polygon(sides, _) => sides.iter().any(Self::is_rounded),
            _ => matches!(self, Self::Rounded(_)),
        }
    }

    /// Returns the variety that it is or lies on, if that is known.
    pub fn variety(&self) -> Option<&Variety> {
        match self {
            Self::Exact(variety) => Some(variety),
            Self::Parametric(_, variety) => variety.as_ref(),
            Self::Region(region) => Some(&region.border),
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
            Self::Parametric(curve, _) | Self::Rounded(curve) => curve.landmarks(budget)?,
            Self::Region(region) => region.landmarks(budget)?,
            _ => Vec::new(),
        };
        for (point, ..) in self.special_points()? {
            places.push(point.to_f64(budget)?);
        }
        Ok(places)
    }

    /// Tells whether it runs off to infinity. A curve that is only sampled may.
    pub fn is_unbounded(&self, budget: &Budget) -> Result<bool> {
        let variety = match self {
            Self::Sampled(_) => return Ok(true),
            Self::Parametric(curve, _) if curve.has_range() => None,
            Self::Region(region) if !region.is_zeros() => {
                return Ok(region.bounding_box(budget)?.is_none());
            }
            Self::Rounded(curve) => return Ok(!curve.has_range()),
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
        if let (Self::Polygon(sides, _), other) | (other, Self::Polygon(sides, _)) = (self, other) {
            let mut points = Vec::new();
            for side in sides {
                points.extend(side.meet(other, budget)?.0);
            }
            return Ok((points, false));
        }
        let is_area = |shape: &Self| matches!(shape, Self::Region(region) if !region.is_zeros());
        let (Some(a), Some(b), false) = (
            self.variety(),
            other.variety(),
            is_area(self) || is_area(other),
        ) else {
            return Ok((Vec::new(), false));
        };
        let (mut points, shares_arcs) = a.meet(b, budget)?;
        if shares_arcs && matches!((self, other), (Self::Region(_), Self::Region(_))) {
            // Conjugate curves have one border, and meet where that crosses itself.
            for special in &a.points {
                if !self.is_singular_at(&special.point)? {
                    points.push(special.point.clone());
                }
            }
        }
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
        match self {
            Self::Parametric(curve, _) => curve.passes_through(point, budget),
            Self::Region(region) => region.holds(point),
            _ => Ok(true),
        }
    }

    /// Tells whether a singular point of its variety is one of its own.
    fn is_singular_at(&self, point: &Point) -> Result<bool> {
        match self {
            Self::Region(region) => region.is_singular_at(point),
            _ => Ok(true),
        }
    }

    /// Returns the points that a picture marks.
    pub fn special_points(&self) -> Result<Vec<(&Point, PointKind)>> {
        if let Self::Points(points) | Self::Polygon(_, points) = self {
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
            if self.is_singular_at(&special.point)? {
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

/// Drops the special points of a curve that a path on it does not pass through.
fn keep_reached(mut whole: Variety, path: &Parametric, budget: &Budget) -> Result<Variety> {
    let is_swept_once = path.sweeps_once(whole.degree());
    let limit = path.limit();
    for special in core::mem::take(&mut whole.points) {
        // Such a path reaches every point of a real arc, unless it only tends to it.
        let is_reached = if is_swept_once && !special.point.is_among(limit.as_slice(), budget)? {
            !special.isolated
        } else {
            path.passes_through(&special.point, budget)?
        };
        if is_reached {
            whole.points.push(special);
        }
    }
    Ok(whole)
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

fn exact_points(points: &[[Polynomial; 2]]) -> Result<Vec<Point>> {
    let value = |f: &Polynomial| {
        let constant = f.as_constant().unwrap_or_else(|| f.field().zero());
        required_real_value(f.field(), &constant)
    };
    let exact = |[x, y]: &[Polynomial; 2]| {
        Ok(Point {
            x: value(x)?,
            y: value(y)?,
        })
    };
    points.iter().map(exact).collect()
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
            Self::Rounded(curve) => curve.bytes(),
            Self::Polygon(sides, corners) => sides.bytes() + corners.bytes(),
            Self::Region(region) => region.bytes(),
        };
        size_of::<Self>() + contents
    }

    fn bytes_gained(&self) -> usize {
        self.variety().map_or(0, Variety::bytes_gained)
    }
}
