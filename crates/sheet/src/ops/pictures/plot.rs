//! `plot`: several subjects in one window, and where they meet.

use super::mapping::{Mapping, adopt_parametrizations};
use super::numbers::{check_real, position};
use super::plane::Plane;
use super::shape::{draw, mark};
use super::space;
use super::subject::Subject;
use super::{advice::advice, grid};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Many, Object, variable};
use crate::show::{self, Answer, Show, Written, counted, latex};
use crate::wire::{Curve, CurveKind, Extent, MarkKind, Picture, Plot, Value};
use staircase_geometry::internal::{Meetings, SHARE, Shape};
use staircase_syntax::{Expr, Form};

const MAX_SUBJECTS: usize = 200;
pub const APPROXIMATE: &str = "The exact shape of a curve took too long, so its picture is \
    approximate: it was \
    sampled on a grid, and may lack small ovals, isolated points and marks.";

pub fn plot(
    call: &mut Call,
    Many(arguments): Many<Argument>,
    labels: Option<Argument>,
    view: Option<Argument>,
) -> Result<Answer> {
    let mut arguments: Vec<Argument> = arguments.into_iter().flat_map(unpacked).collect();
    if let Some(advice) = advice(&arguments) {
        call.note(advice);
    }
    if let Some(surplus) = arguments.get(MAX_SUBJECTS) {
        return Err(
            Error::limit(format!("A plot takes at most {MAX_SUBJECTS} arguments."))
                .at(surplus.place),
        );
    }
    let labels = read_labels(labels, arguments.len())?;
    let named_axes = adopt_parametrizations(call, &mut arguments)?;
    let mappings = arguments.iter().map(|argument| Mapping::of(argument, call));
    let mappings = mappings.collect::<Result<Vec<_>>>()?;
    let space_axes = match named_axes.len() {
        0 => space::axes(call, &arguments, &mappings),
        count => (count == 3).then(|| named_axes.clone()),
    };
    if let Some(axes) = space_axes {
        return space::plot(call, &arguments, &mappings, axes, &labels, view);
    }
    if let Some(view) = view {
        return Err(Error::mismatch("Only a picture in space has a view.").at(view.place));
    }
    let mut subjects = Vec::new();
    // The variables of these equations are the axes.
    let equations = named_axes.iter().map(|name| variable(&call.ring, name));
    let mut equations = equations.collect::<Result<Vec<_>>>()?;
    let mut parameters = Vec::new();
    for (argument, mapping) in arguments.iter().zip(mappings) {
        let subject = Subject::new(argument, mapping, call)?;
        check_real(&subject.polynomials()).map_err(|error| error.at(argument.place))?;
        match &subject {
            Subject::Zeros(more) => equations.extend_from_slice(more),
            Subject::Path(_, t) => parameters.push(*t),
            Subject::Mapping(mapping) => parameters.push(mapping.parameters[0].variable),
            Subject::Region(inequalities) => equations.extend(inequalities.polynomials()),
            Subject::Points(_) | Subject::Polygon(_) => {}
        }
        subjects.push(subject);
    }
    if let Some(&t) = parameters
        .iter()
        .find(|&&t| equations.iter().any(|f| f.uses(t)))
    {
        let name = &call.ring.names()[t];
        return Err(Error::mismatch(format!(
            "{name} is the parameter of a curve here, so no equation can use it."
        )));
    }
    let plane = Plane::new(call, &equations, &parameters, None)?;
    let mut plot = match call.ring.field().characteristic() {
        0 => real_plot(call, &plane, &subjects)?,
        p => finite_plot(call, &plane, &subjects, p)?,
    };
    let zeros = |subject: &Subject| match subject {
        Subject::Zeros(equations) => Some(show::strings(equations)),
        _ => None,
    };
    plot.equations = subjects.iter().map(zeros).collect();
    let mut formulas = Vec::new();
    for (i, curve) in plot.curves.iter_mut().enumerate() {
        let Written { text, tex } = subjects[i].written(&arguments[i])?;
        curve.text = show::brief(text);
        curve.latex = tex.source.clone();
        curve.label = labels.get(i).cloned();
        formulas.push(tex);
    }
    let text = plot
        .curves
        .iter()
        .map(|curve| summary(curve, plot.modulus))
        .collect::<Vec<_>>()
        .join("\n");
    let tex = latex::join(formulas.len(), ",\\quad ", &|at| formulas[at].clone());
    Ok(Answer::new(
        Object::Opaque("a picture"),
        Value::Picture(Picture::Plot(plot.into())),
        &Written { text, tex },
    ))
}

/// Takes a list of segments and polygons as so many arguments.
fn unpacked(argument: Argument) -> Vec<Argument> {
    let is_polygon = |item: &Object| matches!(item, Object::Polygon(_));
    match &argument.object {
        Object::List(_, items) if items.iter().any(is_polygon) => argument.items(),
        _ => vec![argument],
    }
}

fn read_labels(option: Option<Argument>, count: usize) -> Result<Vec<String>> {
    let Some(option) = option else {
        return Ok(Vec::new());
    };
    let typed = match option.syntax {
        Some(Expr {
            form: Form::List(_, items),
            ..
        }) => &items[..],
        _ => &[],
    };
    let mut labels = Vec::new();
    for (i, item) in option.items().iter().enumerate() {
        labels.push(match (typed.get(i).map(|expr| &expr.form), &item.object) {
            (Some(Form::Name(reference)), _) => reference.name.clone(),
            (Some(Form::Variable(word)), _) | (_, Object::Text(word)) => word.clone(),
            (_, Object::Number(number)) => number.text(),
            _ => item.polynomial()?.text(),
        });
    }
    if labels.len() != count {
        let message = format!(
            "There must be one label for each argument, and this plot has {}.",
            counted(count, "argument")
        );
        return Err(Error::mismatch(message).at(option.place));
    }
    Ok(labels.into_iter().map(show::brief).collect())
}

fn real_plot(call: &mut Call, plane: &Plane, subjects: &[Subject]) -> Result<Plot> {
    let budget = plane.ring.budget();
    let shapes = subjects
        .iter()
        .map(|subject| subject.shape(plane, call))
        .collect::<Result<Vec<_>>>()?;
    let serials: Vec<u64> = shapes.iter().map(|shape| shape.serial).collect();
    let shapes: Vec<&Shape> = shapes.iter().map(|shape| &***shape).collect();
    let meetings = call.memo(format!("meetings of {serials:?}"), || {
        Ok(budget.attempt(SHARE, || Meetings::of(&shapes, budget))?)
    })?;
    let meetings: &Option<Meetings> = &meetings;
    let crossings = meetings.as_ref().map_or(&[][..], |found| &found.points);
    let controls = subjects
        .iter()
        .map(control_points)
        .collect::<Result<Vec<_>>>()?;
    let window = plane.window(call, &shapes, &|| {
        let mut places = crossings
            .iter()
            .map(|(point, _)| Ok(point.to_f64(budget)?))
            .collect::<Result<Vec<_>>>()?;
        for shape in &shapes {
            places.extend(shape.landmarks(budget)?);
        }
        places.extend(controls.iter().flatten().flatten());
        Ok(places)
    })?;
    let mut plot = plane.empty_plot(window.bounds());
    for (i, (shape, control_points)) in shapes.iter().zip(controls).enumerate() {
        let curve = draw(shape, &window, i, &mut plot, budget)?;
        plot.curves.push(Curve {
            control_points,
            ..curve
        });
    }
    for (point, curves) in crossings {
        plot.marks.extend(mark(
            point,
            MarkKind::Intersection,
            curves.clone(),
            &window,
            budget,
        )?);
    }
    if plot.curves.iter().any(|curve| curve.approximate) {
        call.note(APPROXIMATE);
    }
    // Alone, a polygon has nothing to mark but its corners, which are exact.
    let is_lone_polygon = matches!(shapes[..], [Shape::Polygon(..)]);
    if !is_lone_polygon && shapes.iter().any(|shape| shape.is_rounded()) {
        call.note(
            "A parametric curve or a polygon is drawn from its irrational numbers rounded to 30 digits, \
             so its singular points and intersections are not marked.",
        );
    }
    if meetings.is_none()
        || shapes
            .iter()
            .any(|shape| matches!(**shape, Shape::Parametric(_, None)))
    {
        call.note(
            "Some intersections or singular points may be unmarked: finding them took too long.",
        );
    }
    for [i, j] in meetings.iter().flat_map(|found| &found.overlaps).take(5) {
        call.note(format!(
            "Arguments {} and {} have a whole arc in common.",
            i + 1,
            j + 1
        ));
    }
    Ok(plot)
}

fn control_points(subject: &Subject) -> Result<Option<Vec<[f64; 2]>>> {
    match subject {
        Subject::Mapping(Mapping { controls, .. }) if !controls.is_empty() => {
            let points = controls.iter().map(|point| position(point));
            let points = points.collect::<Result<Vec<[f64; 2]>>>()?;
            Ok(points
                .iter()
                .flatten()
                .all(|c| c.is_finite())
                .then_some(points))
        }
        _ => Ok(None),
    }
}

fn finite_plot(call: &mut Call, plane: &Plane, subjects: &[Subject], p: u32) -> Result<Plot> {
    let mut plot = Plot {
        modulus: Some(p),
        ..plane.empty_plot(grid::window(p)?)
    };
    plot.curves = subjects
        .iter()
        .map(|subject| subject.on_grid(plane, p))
        .collect::<Result<_>>()?;
    if !call.ranges.is_empty() {
        call.note("Over a finite field the whole grid is drawn, whatever the ranges.");
    }
    Ok(plot)
}

/// Writes a line for those who cannot see the picture.
fn summary(curve: &Curve, modulus: Option<u32>) -> String {
    let counts = [
        (
            curve.paths.len(),
            if curve.approximate {
                "approximate path"
            } else {
                "path"
            },
        ),
        (
            curve.isolated_points.len(),
            if curve.singular_points.is_empty() {
                "point"
            } else {
                "isolated point"
            },
        ),
        (curve.singular_points.len(), "singular point"),
    ];
    let parts: Vec<String> = counts
        .iter()
        .filter(|(n, _)| *n > 0)
        .map(|(n, noun)| counted(*n, noun))
        .collect();
    let what = match curve.extent {
        Extent::Visible if curve.kind == CurveKind::Region => "a region".into(),
        Extent::Visible if parts.is_empty() => "nothing found".into(),
        Extent::Visible => parts.join(", "),
        Extent::Outside => "outside the window".into(),
        Extent::Empty => if modulus.is_some() {
            "no points"
        } else {
            "no real points"
        }
        .into(),
        Extent::WholePlane => "the whole plane".into(),
    };
    format!("{}: {what}", curve.text)
}
