//! Telling what an argument of `plot` is: zeros, points, a parametric curve, a polygon or a region.

use super::grid;
use super::mapping::Mapping;
use super::plane::{Plane, range, too_many};
use super::polygons;
use super::regions::{self, Inequalities};
use crate::cache::Kept;
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Object};
use crate::show::{self, Show, Written, latex, prose, tex};
use crate::wire::{Curve, CurveKind};
use staircase_algebra::{Fraction, Ideal, Polynomial};
use staircase_geometry::internal::Shape;
use staircase_geometry::internal::numbers::is_rational;
use staircase_syntax::Form;
use std::rc::Rc;

pub enum Subject {
    Zeros(Vec<Polynomial>),
    /// The coordinates of these points are constants.
    Points(Vec<[Polynomial; 2]>),
    /// A path comes with the index of its parameter.
    Path([Fraction; 2], usize),
    Mapping(Mapping),
    Polygon(Vec<[Polynomial; 2]>),
    Region(Inequalities),
}

pub fn mixed_dimensions() -> Error {
    Error::unsupported(
        "A point or a parametric curve has two or three coordinates, and \
         the same number throughout a plot.",
    )
}

impl Subject {
    pub fn new(argument: &Argument, mapping: Option<Mapping>, call: &mut Call) -> Result<Self> {
        let placed = |error: Error| error.at(argument.place);
        match (mapping, &argument.object) {
            (Some(mapping), _) if mapping.coordinates.len() == 2 => {
                return Ok(Self::Mapping(mapping));
            }
            (Some(_), _) => return Err(placed(mixed_dimensions())),
            (_, Object::Region(region)) => {
                return Ok(Self::Region(Inequalities::new(region, &call.ring)?));
            }
            (_, Object::Polygon(corners)) => {
                let corners = polygons::corners(corners, &call.ring).map_err(placed)?;
                let pairs = corners.into_iter().map(|corner| corner.try_into().ok());
                let pairs = pairs.collect::<Option<_>>();
                return pairs
                    .map(Self::Polygon)
                    .ok_or_else(|| placed(mixed_dimensions()));
            }
            _ => {}
        }
        if let Object::Fraction(_) = argument.object {
            let f = argument.fraction()?;
            if !Ideal::new(
                &call.ring,
                vec![f.numerator().clone(), f.denominator().clone()],
            )
            .is_unit()?
            {
                call.note(prose(
                    "The denominator {} was cleared, so points where it vanishes may be drawn too.",
                    &[f.denominator()],
                ));
            }
            return Ok(Self::Zeros(vec![f.numerator().clone()]));
        }
        let Object::List(bracket, objects) = &argument.object else {
            return Ok(Self::Zeros(argument.polynomials()?));
        };
        let items = argument.items();
        if let Some(points) = point(argument)
            .map(|one| vec![one])
            .or_else(|| items.iter().map(point).collect())
            && !points.is_empty()
        {
            return Ok(Self::Points(points));
        }
        let mut used = Vec::new();
        argument
            .object
            .to_ring(&call.ring)?
            .visit(&mut |f| used.extend(f.variables()));
        let is_fraction = |object: &Object| matches!(object, Object::Fraction(_));
        let parameter = used
            .first()
            .copied()
            .filter(|&t| used.iter().all(|&x| x == t))
            .filter(|&t| {
                let name = call.ring.names()[t].as_str();
                name == "t"
                    || !matches!(name, "x" | "y")
                        && (*bracket == '(' || objects.iter().any(is_fraction))
            });
        let names: Vec<&str> = used
            .iter()
            .map(|&x| call.ring.names()[x].as_str())
            .collect();
        let is_in_t = names.contains(&"t") && !names.iter().any(|name| matches!(*name, "x" | "y"));
        let stray = names.iter().find(|&&name| is_in_t && name != "t");
        match (&items[..], parameter) {
            ([x, y], Some(t)) => Ok(Self::Path([x.fraction()?, y.fraction()?], t)),
            ([_, _], None) if let Some(extra) = stray.filter(|_| *bracket == '(') => Err(too_many(
                "A parametric curve has one parameter.".into(),
                extra,
            )
            .at(argument.place)),
            _ if (used.is_empty() || parameter.is_some())
                && argument.polynomials().is_ok_and(|all| all.len() > 2) =>
            {
                Err(placed(mixed_dimensions()))
            }
            _ => Ok(Self::Zeros(argument.polynomials()?)),
        }
    }

    pub fn polynomials(&self) -> Vec<Polynomial> {
        match self {
            Self::Zeros(equations) => equations.clone(),
            Self::Points(points) | Self::Polygon(points) => points.concat(),
            Self::Mapping(mapping) => mapping.polynomials(),
            Self::Region(inequalities) => inequalities.polynomials(),
            Self::Path(pair, _) => pair
                .iter()
                .flat_map(|f| [f.numerator().clone(), f.denominator().clone()])
                .collect(),
        }
    }

    pub fn written(&self, argument: &Argument) -> Result<Written> {
        let pair = |x: &dyn Show, y: &dyn Show| Written {
            text: format!("({}, {})", x.text(), y.text()),
            tex: tex!("\\left({},\\ {}\\right)", x.tex(), y.tex()),
        };
        Ok(match self {
            Self::Zeros(equations) => as_typed(equations, argument),
            Self::Points(points) => {
                let all: Vec<Written> = points.iter().map(|[x, y]| pair(x, y)).collect();
                Written {
                    text: show::joined_text(&all),
                    tex: latex::joined(&all),
                }
            }
            Self::Path([x, y], _) => pair(x, y),
            Self::Mapping(mapping) => mapping.written(argument)?,
            Self::Polygon(corners) => {
                polygons::written(&corners.iter().map(|pair| pair.to_vec()).collect())
            }
            Self::Region(inequalities) => inequalities.written(argument),
        })
    }

    /// Spells out all that its shape depends on.
    fn key(&self, plane: &Plane, call: &Call) -> Result<String> {
        let kind = match self {
            Self::Zeros(_) => "zeros".into(),
            Self::Points(_) => "points".into(),
            Self::Polygon(_) => "polygon".into(),
            Self::Mapping(mapping) => format!("mapping {}", mapping.key()),
            Self::Region(inequalities) => format!("region {}", inequalities.text()),
            Self::Path(_, t) => {
                format!(
                    "path {}",
                    range(call, &call.ring.names()[*t])?
                        .map_or_else(Vec::new, Vec::from)
                        .text()
                )
            }
        };
        Ok(format!("{kind} {}", plane.key(&self.polynomials())))
    }

    pub fn shape(&self, plane: &Plane, call: &Call) -> Result<Rc<Kept<Shape>>> {
        call.memo(
            format!("shape of {}", self.key(plane, call)?),
            || match self {
                Self::Zeros(equations) if !equations.iter().all(is_rational) => {
                    regions::zeros(equations, plane)
                }
                Self::Zeros(equations) => {
                    Ok(Shape::of(&plane.equations(equations)?, call.ring.budget())?)
                }
                Self::Points(points) => Ok(Shape::of_points(points)?),
                Self::Polygon(corners) => Ok(Shape::of_polygon(corners)?),
                Self::Mapping(mapping) => mapping.shape(),
                Self::Region(inequalities) => inequalities.shape(plane),
                Self::Path(pair, t) => {
                    let range = range(call, &call.ring.names()[*t])?;
                    Ok(Shape::of_path(pair, *t, range)?)
                }
            },
        )
    }

    pub fn on_grid(&self, plane: &Plane, p: u32) -> Result<Curve> {
        Ok(match self {
            Self::Zeros(equations) => {
                grid::zeros(&plane.ring.import_all(equations)?, plane.axes, p)?
            }
            Self::Points(points) => {
                let residue =
                    |f: &Polynomial| f.as_constant().and_then(|c| c.as_residue()).unwrap_or(0);
                let residues = points
                    .iter()
                    .map(|point| point.each_ref().map(residue))
                    .collect();
                Curve {
                    kind: CurveKind::Points,
                    ..grid::listed(residues)
                }
            }
            Self::Path(pair, t) => Curve {
                kind: CurveKind::Parametric,
                ..grid::listed(staircase_geometry::internal::grid::image(pair, *t, p))
            },
            Self::Mapping(mapping) if mapping.parameters[0].angle.is_none() => {
                let pair = [0, 1].map(|axis| mapping.coordinates[axis].clone());
                Self::Path(pair, mapping.parameters[0].variable).on_grid(plane, p)?
            }
            Self::Mapping(_) | Self::Polygon(_) | Self::Region(_) => {
                return Err(Error::unsupported(
                    "Inequalities, segments and angles need the real numbers, and this field is finite.",
                ));
            }
        })
    }
}

/// Writes the equations of an argument. A product or an equation is easier to recognize as it was
/// typed.
pub fn as_typed(equations: &[Polynomial], argument: &Argument) -> Written {
    let Written { text, tex } = equations_written(equations);
    let typed = argument
        .syntax
        .filter(|_| !argument.object.is_collection())
        .and_then(|expr| match expr.form {
            Form::Equation(_) => show::input(expr),
            Form::Sum(_) | Form::Product(_) | Form::Power(_) => Some(show::input(expr)? + " = 0"),
            _ => None,
        });
    Written {
        text,
        tex: typed.map_or(tex, Into::into),
    }
}

/// Writes equations in the form `f = g = 0`.
pub fn equations_written(equations: &[Polynomial]) -> Written {
    if equations.is_empty() {
        return Written {
            text: "0 = 0".into(),
            tex: "0 = 0".into(),
        };
    }
    let texts: Vec<String> = equations.iter().map(Show::text).collect();
    let sides = latex::join(equations.len(), " = ", &|at| equations[at].tex());
    Written {
        text: format!("{} = 0", texts.join(" = ")),
        tex: tex!("{} = 0", sides),
    }
}

fn point(argument: &Argument) -> Option<[Polynomial; 2]> {
    let [x, y] = &argument.items()[..] else {
        return None;
    };
    let coordinate = |item: &Argument| {
        item.polynomial()
            .ok()
            .filter(|f| f.is_constant() && !item.object.is_collection())
    };
    Some([coordinate(x)?, coordinate(y)?])
}
