//! How a shape comes out in a window.

use super::regions;
use crate::error::Result;
use crate::wire::{Curve, CurveKind, Extent, Mark, MarkKind, Plot};
use staircase_algebra::Budget;
use staircase_geometry::internal::{PointKind, Shape};
use staircase_geometry::{Point, Quality, Window, sample_signs};

/// Draws the curve with this index, and adds its marks to the plot.
pub fn draw(
    shape: &Shape,
    window: &Window,
    index: usize,
    plot: &mut Plot,
    budget: &Budget,
) -> Result<Curve> {
    let mut curve = Curve::default();
    match shape {
        Shape::Exact(variety) => {
            curve.paths = variety.arcs.trace(window, Quality::Proved, budget)?
        }
        Shape::Sampled(f) => {
            curve.paths = sample_signs(f, window, budget)?;
            curve.approximate = true;
        }
        Shape::Points(_) => curve.kind = CurveKind::Points,
        Shape::Region(region) => return regions::draw(region, window, index, plot, budget),
        Shape::Polygon(sides, _) => {
            for side in sides {
                if let Shape::Parametric(path, _) | Shape::Rounded(path) = side {
                    curve.paths.extend(path.trace(window, budget)?);
                }
            }
            curve.kind = CurveKind::Polygon;
        }
        Shape::Parametric(path, _) | Shape::Rounded(path) => {
            curve.paths = path.trace(window, budget)?;
            curve.kind = CurveKind::Parametric;
        }
    }
    for (point, kind) in shape.special_points()? {
        let kind = match kind {
            PointKind::Plain => MarkKind::Point,
            PointKind::Singular => MarkKind::Singular,
            PointKind::Isolated => MarkKind::Isolated,
        };
        let Some(mark) = mark(point, kind, vec![index], window, budget)? else {
            continue;
        };
        if kind != MarkKind::Singular {
            curve.isolated_points.push(mark.at);
        }
        if kind != MarkKind::Point {
            curve.singular_points.push(mark.at);
        }
        plot.marks.push(mark);
    }
    curve.extent = match shape {
        Shape::Exact(variety) if variety.is_whole_plane() => Extent::WholePlane,
        Shape::Exact(variety) if !variety.has_arcs && variety.points.is_empty() => Extent::Empty,
        Shape::Sampled(_) => Extent::Visible,
        _ if curve.paths.is_empty() && curve.isolated_points.is_empty() => Extent::Outside,
        _ => Extent::Visible,
    };
    Ok(curve)
}

/// Marks a point, unless it is outside the window.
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
