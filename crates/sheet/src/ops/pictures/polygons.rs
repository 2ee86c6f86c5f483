//! `segment`, `polygon` and `bezier`: things that are made from a few points.

use super::mapping::needs_numbers;
use super::numbers::{check_real, position};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Many, Object};
use crate::object::Parametrization;
use crate::show::{self, Answer, Written, declaration, inline, latex, prose, tex};
use crate::wire::{ControlPolygon, Value};
use staircase_algebra::internal::{FieldInternals, radicals::Name};
use staircase_algebra::{Ideal, Order, Polynomial, RationalMap, Ring};
use staircase_geometry::internal::{self as geometry, bezier_path};

const MAX_CORNERS: usize = 100;
const MAX_CONTROL_POINTS: usize = 30;

type Points = Vec<Vec<Polynomial>>;

/// Reads points of the plane or of space. A list of points counts as its items.
fn points(arguments: &[Argument], least: usize, most: usize) -> Result<Points> {
    let mut points: Points = Vec::new();
    for argument in arguments {
        let mut items = argument.items();
        if !items
            .iter()
            .all(|item| matches!(item.object, Object::List(..)))
        {
            items = vec![argument.clone()];
        }
        for item in items {
            let is_tuple =
                matches!(&item.object, Object::List(_, parts) if (2..=3).contains(&parts.len()));
            if !is_tuple {
                return Err(item.mismatch("a point, such as (1, 2) or (1, 2, 3),"));
            }
            let point = item
                .items()
                .iter()
                .map(Argument::polynomial)
                .collect::<Result<Vec<_>>>()?;
            if points
                .first()
                .is_some_and(|first| first.len() != point.len())
            {
                let message = "The points must all have two coordinates, or all have three.";
                return Err(Error::mismatch(message).at(item.place));
            }
            if points.len() == most {
                return Err(
                    Error::limit(format!("This takes at most {most} points.")).at(item.place)
                );
            }
            points.push(point);
        }
    }
    if points.len() < least {
        return Err(Error::mismatch(format!(
            "This needs at least {least} points."
        )));
    }
    Ok(points)
}

fn listed(points: &Points) -> Vec<Written> {
    points
        .iter()
        .map(|point| show::tuple(point, ", "))
        .collect()
}

/// Tells whether all the coordinates are real numbers.
fn can_be_drawn(points: &Points, ring: &Ring) -> bool {
    let coordinates = points.concat();
    ring.field().characteristic() == 0
        && coordinates.iter().all(Polynomial::is_constant)
        && check_real(&coordinates).is_ok()
}

/// Shows the plot of an operation on some points.
fn illustrate(call: &mut Call, operation: &str, points: &Points) {
    if call.is_shown && can_be_drawn(points, &call.ring) && !has_letters(&call.ring) {
        let names = ["x", "y", "z"][..points[0].len()]
            .iter()
            .map(|&name| name.into());
        let ring = Ring::new(
            call.ring.field().prime_field(),
            names.collect(),
            Order::GREVLEX,
        );
        let arguments = show::joined_text(&listed(points));
        call.illustrate("Picture", &|blocks| {
            blocks.figure(
                "",
                format!("{}\nplot({operation}({arguments}))", declaration(&ring)),
            );
            Ok(())
        });
    }
}

/// Tells whether the field has a number such as α, which another sheet could not read.
fn has_letters(ring: &Ring) -> bool {
    let mut numbers = ring.field().named_numbers().iter();
    numbers.any(|number| matches!(number.name, Name::Letter(_)))
}

/// Writes a polygon, or a segment, by its corners.
pub fn written(corners: &Points) -> Written {
    let name = if corners.len() == 2 {
        "segment"
    } else {
        "polygon"
    };
    let all = listed(corners);
    Written {
        text: format!("{name}({})", show::joined_text(&all)),
        tex: tex!(
            "{}{}",
            latex::words(&format!("{name} ")),
            latex::joined(&all)
        ),
    }
}

/// Gives the corners of a polygon that is to be drawn, which must be numbers.
pub fn corners(objects: &[Object], ring: &Ring) -> Result<Points> {
    let corners = objects.iter().map(|corner| corner.polynomials(ring));
    let corners = corners.collect::<Result<Points>>()?;
    match corners
        .iter()
        .flatten()
        .flat_map(Polynomial::variables)
        .next()
    {
        Some(x) => Err(needs_numbers(&ring.names()[x])),
        None => Ok(corners),
    }
}

fn outline(call: &mut Call, operation: &str, corners: &Points) -> Result<Answer> {
    illustrate(call, operation, corners);
    let object = Object::Polygon(Object::matrix(corners).items()?);
    let value = Value::Points {
        points: corners.iter().map(|corner| show::strings(corner)).collect(),
    };
    Ok(Answer::new(object, value, &written(corners)))
}

pub fn segment(call: &mut Call, from: Argument, to: Argument) -> Result<Answer> {
    outline(call, "segment", &points(&[from, to], 2, 2)?)
}

pub fn polygon(call: &mut Call, Many(corners): Many<Argument>) -> Result<Answer> {
    outline(call, "polygon", &points(&corners, 3, MAX_CORNERS)?)
}

/// Chooses the variables for a curve's coordinates: x, y and z, unless the ring has just as many of
/// its own.
fn target_ring(ring: &Ring, dimension: usize, has_symbols: bool) -> Ring {
    let usual = &["x", "y", "z"][..dimension];
    let is_usual = |name: &String| usual.contains(&&**name) || name == "t";
    let has_own_names = !has_symbols && !ring.names().iter().any(is_usual);
    if ring.arity() == dimension && (has_own_names || ring.names() == usual) {
        return ring.clone();
    }
    let names = usual.iter().map(|&name| name.into()).collect();
    Ring::new(ring.field().clone(), names, Order::GREVLEX)
}

pub fn bezier(call: &mut Call, Many(arguments): Many<Argument>) -> Result<Answer> {
    let given = points(&arguments, 2, MAX_CONTROL_POINTS)?;
    let ring = call.ring.clone();
    let is_used = |&x: &usize| given.iter().flatten().any(|f| f.uses(x));
    let symbols = (0..ring.arity())
        .filter(is_used)
        .map(|x| ring.names()[x].clone());
    let names: Vec<String> = std::iter::once("t".into()).chain(symbols).collect();
    let mut taken = names[1..].iter().chain(ring.field().names());
    if let Some(name) =
        taken.find(|name| ["t", "x", "y", "z"][..=given[0].len()].contains(&&***name))
    {
        return Err(Error::name(format!(
            "A Bézier curve needs the letter {name} for itself, so its control points and its field cannot use it."
        )));
    }
    let source = Ring::new(ring.field().clone(), names, Order::LEX);
    let controls = given.iter().map(|point| Ok(source.import_all(point)?));
    let controls = controls.collect::<Result<Points>>()?;
    let coordinates = geometry::bezier(&controls, &source.variable(0))?;
    let target = target_ring(&ring, given[0].len(), source.arity() > 1);
    let coordinates = coordinates.into_iter().map(Into::into).collect();
    let map = RationalMap::new(Ideal::new(&source, Vec::new()), coordinates, &target)?;
    let curve = Parametrization { map, controls };

    if source.arity() > 1 {
        let symbols = source.variables().split_off(1);
        call.note(prose(
            "The letters in the control points count as further parameters: {}.",
            &[&show::Prose::list(&symbols)],
        ));
    }
    let (mut value, written) = show::parametrization(&curve);
    if given[0].len() == 3 {
        illustrate(call, "bezier", &given);
    } else if let Value::Parametrization {
        control_polygon, ..
    } = &mut value
        && call.is_shown
        && can_be_drawn(&given, &ring)
    {
        *control_polygon = draggable(&given)?;
    }
    call.explain("How it was found", &|blocks| {
        let n = given.len() - 1;
        blocks.prose(format!(
            "Each control point is weighted by one term of $((1 - t) + t)^{{{n}}}$. As $t$ goes from 0 to 1, the \
             curve leaves {} and arrives at {}, each time along the control polygon.",
            inline(&show::tuple(&given[0], ", ")),
            inline(&show::tuple(&given[n], ", "))
        ));
        blocks.math(format!("\\sum_{{i=0}}^{{{n}}} \\binom{{{n}}}{{i}} (1 - t)^{{{n} - i}}\\, t^i\\, P_i"));
        Ok(())
    });
    Ok(Answer::new(
        Object::Parametrization(curve.into()),
        value,
        &written,
    ))
}

/// Draws a plane curve with its control polygon, unless the numbers are too large for doubles.
fn draggable(controls: &Points) -> Result<Option<ControlPolygon>> {
    let points = controls.iter().map(|point| position(point));
    let points = points.collect::<Result<Vec<[f64; 2]>>>()?;
    let is_drawable = points.iter().flatten().all(|c| c.abs() < 1e100);
    Ok(is_drawable.then(|| ControlPolygon {
        path: bezier_path(&points),
        points,
    }))
}
