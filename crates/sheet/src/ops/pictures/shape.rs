//! What one argument of a plot is, worked out once, and how it comes out in a window.

use crate::wire::{Curve, CurveKind, Extent, Mark, MarkKind};
use staircase_algebra::{Budget, Result, Weigh};
use staircase_geometry::{Bivariate, Parametric, Point, Quality, Variety, Window, sample_signs};

/// The share of the time left that a step gets, where there is a way to do without it.
pub const SHARE: f64 = 0.3;

pub enum Shape {
    Exact(Variety),
    /// A curve whose topology took too long.
    Sampled(Bivariate),
    Points(Vec<Point>),
    /// With the whole curve that it lies on, if that was found in time.
    Parametric(Parametric, Option<Variety>),
}

impl Shape {
    pub fn of(equations: &[Bivariate], budget: &Budget) -> Result<Self> {
        budget.progress(|| "Finding the curve's exact shape".into());
        if let Some(variety) = budget.attempt(SHARE, || Variety::new(equations, budget))? {
            return Ok(Self::Exact(variety));
        }
        let curve = match equations {
            [f] => budget
                .attempt(0.1, || Bivariate::common_curve(equations, budget))?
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

    pub fn variety(&self) -> Option<&Variety> {
        match self {
            Self::Exact(variety) => Some(variety),
            Self::Parametric(_, variety) => variety.as_ref(),
            _ => None,
        }
    }

    /// Points that a window chosen for this shape should hold.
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

    /// Whether it runs off to infinity. A curve that is only sampled may.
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

    /// The real points that the two have in common, apart from arcs; and whether two implicit curves share arcs.
    pub fn meet(&self, other: &Self, budget: &Budget) -> Result<(Vec<Point>, bool)> {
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

    /// For a point of its variety.
    fn holds(&self, point: &Point, budget: &Budget) -> Result<bool> {
        if let Self::Parametric(curve, _) = self {
            curve.passes_through(point, budget)
        } else {
            Ok(true)
        }
    }

    fn special_points(&self, budget: &Budget) -> Result<Vec<(&Point, MarkKind)>> {
        if let Self::Points(points) = self {
            return Ok(points
                .iter()
                .map(|point| (point, MarkKind::Point))
                .collect());
        }
        let mut points = Vec::new();
        for special in self.variety().map_or(&[][..], |variety| &variety.points) {
            let kind = match (special.singular, special.isolated) {
                (true, true) => MarkKind::Isolated,
                (true, false) => MarkKind::Singular,
                _ => MarkKind::Point,
            };
            if self.holds(&special.point, budget)? {
                points.push((&special.point, kind));
            }
        }
        Ok(points)
    }

    /// The curve with this index, whose marks are added to `marks`.
    pub fn draw(
        &self,
        window: &Window,
        index: usize,
        marks: &mut Vec<Mark>,
        budget: &Budget,
    ) -> Result<Curve> {
        let mut curve = Curve::default();
        match self {
            Self::Exact(variety) => {
                curve.paths = variety.arcs.trace(window, Quality::Proved, budget)?
            }
            Self::Sampled(f) => {
                (curve.paths, curve.approximate) = (sample_signs(f, window, budget)?, true)
            }
            Self::Points(_) => curve.kind = CurveKind::Points,
            Self::Parametric(path, _) => {
                (curve.paths, curve.kind) = (path.trace(window, budget)?, CurveKind::Parametric)
            }
        }
        for (point, kind) in self.special_points(budget)? {
            let Some(mark) = mark(point, kind, vec![index], window, budget)? else {
                continue;
            };
            curve
                .isolated_points
                .extend((kind != MarkKind::Singular).then_some(mark.at));
            curve
                .singular_points
                .extend((kind != MarkKind::Point).then_some(mark.at));
            marks.push(mark);
        }
        curve.extent = match self {
            Self::Exact(variety) if variety.is_whole_plane() => Extent::WholePlane,
            Self::Exact(variety) if !variety.has_arcs && variety.points.is_empty() => Extent::Empty,
            Self::Sampled(_) => Extent::Visible,
            _ if curve.paths.is_empty() && curve.isolated_points.is_empty() => Extent::Outside,
            _ => Extent::Visible,
        };
        Ok(curve)
    }
}

/// None outside the window.
pub fn mark(
    point: &Point,
    kind: MarkKind,
    curves: Vec<usize>,
    window: &Window,
    budget: &Budget,
) -> Result<Option<Mark>> {
    let at = point.to_f64(budget)?;
    if !window.contains(at) {
        return Ok(None);
    }
    let exact = [point.x.to_rational(budget)?, point.y.to_rational(budget)?]
        .map(|q| q.map(|q| q.to_string()));
    Ok(Some(Mark {
        kind,
        at,
        exact,
        curves,
    }))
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
