//! Arguments of `plot` that are drawn by signs: inequalities, and equations with irrational
//! coefficients.

use super::plane::Plane;
use super::shape::mark;
use crate::error::Result;
use crate::eval::Argument;
use crate::object;
use crate::show::{self, Show, Written};
use crate::wire::{self, Curve, CurveKind, Extent, MarkKind, Plot};
use staircase_algebra::{Budget, Fraction, Order, Polynomial, Ring};
use staircase_geometry::Window;
use staircase_geometry::internal::{Condition, Region, Shape};
use staircase_syntax::{Comparison, Expr, Form, Relation};
use std::cmp::Ordering;

/// A point must pass all the comparisons with 0 of one of these lists.
pub struct Inequalities(Vec<Vec<(Fraction, Relation)>>);

/// Gives the ring that has just the two axes, the horizontal one first.
fn ring_of_axes(plane: &Plane) -> Ring {
    let names = [0, 1].map(|axis| plane.name(axis).into());
    Ring::new(plane.ring.field().clone(), names.into(), Order::GREVLEX)
}

/// Works out the zeros of equations whose coefficients are real, but not all rational.
pub fn zeros(equations: &[Polynomial], plane: &Plane) -> Result<Shape> {
    let ring = ring_of_axes(plane);
    let region = Region::of_zeros(&ring.import_all(equations)?, ring.budget())?;
    Ok(Shape::Region(region.into()))
}

impl Inequalities {
    pub fn new(region: &object::Region, ring: &Ring) -> Result<Self> {
        let mut choices = Vec::new();
        for inequalities in &region.choices {
            let compared =
                |own: &object::Inequality| Ok((own.difference.fraction(ring)?, own.relation));
            choices.push(inequalities.iter().map(compared).collect::<Result<_>>()?);
        }
        Ok(Self(choices))
    }

    pub fn polynomials(&self) -> Vec<Polynomial> {
        let parts =
            |(f, _): &(Fraction, Relation)| [f.numerator().clone(), f.denominator().clone()];
        self.0.iter().flatten().flat_map(parts).collect()
    }

    pub fn text(&self) -> String {
        let comparison = |(f, relation): &(Fraction, Relation)| {
            format!("{} {} 0", f.text(), relation.spelling())
        };
        let choice = |all: &Vec<_>| all.iter().map(comparison).collect::<Vec<_>>().join(" and ");
        self.0.iter().map(choice).collect::<Vec<_>>().join(" or ")
    }

    pub fn written(&self, argument: &Argument) -> Written {
        let text = self.text();
        let typed = argument.syntax.and_then(as_typed);
        Written {
            tex: typed.map_or_else(|| show::brief(text.clone()).tex(), Into::into),
            text,
        }
    }

    pub fn shape(&self, plane: &Plane) -> Result<Shape> {
        let ring = ring_of_axes(plane);
        let mut choices = Vec::new();
        for comparisons in &self.0 {
            let mut conditions = Vec::new();
            for (f, relation) in comparisons {
                // A quotient has the sign of the product, and no value where its denominator is 0.
                let denominator = f.denominator().to_ring(&ring)?;
                let signs = [Ordering::Less, Ordering::Equal, Ordering::Greater];
                conditions.push(Condition {
                    polynomial: f.numerator().to_ring(&ring)?.mul(&denominator)?,
                    allows: signs.map(|sign| relation.holds(sign)),
                });
                if !denominator.is_constant() {
                    conditions.push(Condition {
                        polynomial: denominator,
                        allows: [true, false, true],
                    });
                }
            }
            choices.push(conditions);
        }
        Ok(Shape::Region(Region::new(&choices, ring.budget())?.into()))
    }
}

/// Writes inequalities in LaTeX as they were typed.
fn as_typed(expr: &Expr) -> Option<String> {
    let Form::Condition(choices) = &expr.ungrouped().form else {
        return None;
    };
    let mut parts = Vec::new();
    for comparisons in choices {
        let chains = chains(comparisons)?;
        let all = chains.join("\\text{ and }\\allowbreak ");
        let needs_brackets = choices.len() > 1 && chains.len() > 1;
        parts.push(if needs_brackets {
            format!("({all})")
        } else {
            all
        });
    }
    Some(parts.join("\\text{ or }\\allowbreak "))
}

/// Writes comparisons, and joins those that share a side, as in 0 < x < 1.
fn chains(comparisons: &[Comparison]) -> Option<Vec<String>> {
    let mut chains: Vec<String> = Vec::new();
    let mut last_side = None;
    for Comparison { sides, relation } in comparisons {
        let sign = match relation {
            Relation::Less => "<",
            Relation::AtMost => "\\le",
            Relation::Greater => ">",
            Relation::AtLeast => "\\ge",
            Relation::Equal => "=",
            Relation::Unequal => "\\ne",
        };
        let start = match last_side.replace(sides[1].place) == Some(sides[0].place) {
            true => chains.pop()?,
            false => show::input(&sides[0])?,
        };
        chains.push(format!("{start} {sign} {}", show::input(&sides[1])?));
    }
    Some(chains)
}

/// Draws the curve with this index, and adds its marks and its shading to the plot.
pub fn draw(
    region: &Region,
    window: &Window,
    index: usize,
    plot: &mut Plot,
    budget: &Budget,
) -> Result<Curve> {
    let shading = region.shade(window, budget)?;
    let mut curve = Curve {
        paths: shading.included,
        ..Curve::default()
    };
    for point in &shading.lone_points {
        let is_singular = region.is_singular_at(point)?;
        let kind = if is_singular {
            MarkKind::Isolated
        } else {
            MarkKind::Point
        };
        if let Some(mark) = mark(point, kind, vec![index], window, budget)? {
            curve.isolated_points.push(mark.at);
            curve.singular_points.extend(is_singular.then_some(mark.at));
            plot.marks.push(mark);
        }
    }
    for special in &region.border.points {
        let point = &special.point;
        if region.is_singular_at(point)?
            && !point.is_among(&shading.lone_points, budget)?
            && let Some(mark) = mark(point, MarkKind::Singular, vec![index], window, budget)?
        {
            curve.singular_points.push(mark.at);
            plot.marks.push(mark);
        }
    }
    if shading.fills.is_empty() && curve.paths.is_empty() && curve.isolated_points.is_empty() {
        curve.extent = if region.is_empty(budget)? {
            Extent::Empty
        } else {
            Extent::Outside
        };
    }
    if !region.is_zeros() {
        curve.kind = CurveKind::Region;
        plot.regions.get_or_insert_default().push(wire::Region {
            curve: index,
            fills: shading.fills,
            excluded: shading.excluded,
            holes: shading.holes,
        });
    }
    Ok(curve)
}
