//! `plot` in three variables. The page ray-casts the surfaces; curves and points are found here.

mod outlines;

use super::mapping::Mapping;
use super::numbers::check_real;
use super::plane::range;
use super::subject::{as_typed, mixed_dimensions};
use crate::cache::Kept;
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Object};
use crate::show::{self, Answer, Show, Written, counted, latex};
use crate::wire::{Picture, Solid, Space, Value};
use outlines::{Outline, points_of};
use staircase_algebra::internal::real::rational_to_f64;
use staircase_algebra::{Fraction, Ideal, Order, Ring};
use staircase_geometry::internal::numbers::{has_values, is_rational, rounded_fraction};
use staircase_geometry::space::{Cube, Drawing, Triple, Variety, Vector};

const MAX_SUBJECTS: usize = 8;

fn triple(argument: &Argument) -> Option<Triple> {
    let Object::List(bracket, objects) = &argument.object else {
        return None;
    };
    if objects.len() != 3 || objects.iter().any(Object::is_collection) {
        return None;
    }
    let coordinates: Vec<Fraction> = argument
        .items()
        .iter()
        .map(|item| item.fraction().ok())
        .collect::<Option<_>>()?;
    let mut used = coordinates
        .iter()
        .flat_map(|f| [f.numerator().variables(), f.denominator().variables()].concat());
    let parameter = used.next();
    let name = parameter.map_or("t", |t| &coordinates[0].numerator().ring().names()[t]);
    let is_parameter = name == "t" || (*bracket == '(' && !matches!(name, "x" | "y" | "z"));
    (is_parameter && used.all(|x| Some(x) == parameter)).then_some(Triple {
        coordinates,
        parameter,
    })
}

/// Finds the three axes, if these arguments ask for a picture in space. Beside x and y, a third
/// variable other than z is more likely a parameter, unless it is given a range.
pub fn axes(
    call: &Call,
    arguments: &[Argument],
    mappings: &[Option<Mapping>],
) -> Option<Vec<String>> {
    let names = call.ring.names();
    let mut used = vec![false; names.len()];
    let mut parameters = Vec::new();
    let mut has_triple = false;
    for (argument, mapping) in arguments.iter().zip(mappings) {
        if let Some(mapping) = mapping {
            if mapping.coordinates.len() != 3 {
                return None;
            }
            parameters.extend(mapping.parameter_names().map(String::as_str));
            has_triple = true;
        } else if points_of(argument).is_some() {
            has_triple = true;
        } else if let Some(found) = triple(argument) {
            parameters.extend(found.parameter.map(|t| names[t].as_str()));
            has_triple = true;
        } else {
            argument
                .polynomials()
                .ok()?
                .iter()
                .flat_map(|f| f.variables())
                .for_each(|x| used[x] = true);
        }
    }
    let mut axes: Vec<&str> = (0..names.len())
        .filter(|&x| used[x])
        .map(|x| names[x].as_str())
        .collect();
    let is_usual = |name: &&str| matches!(*name, "x" | "y" | "z");
    let ranged: Vec<&str> = call.ranges.iter().filter_map(|range| range.name).collect();
    let is_open = |axes: &[&str], name: &&str| {
        axes.len() < 3 && !axes.contains(name) && !parameters.contains(name)
    };
    for name in ranged.iter().chain(if has_triple {
        &["x", "y", "z"][..]
    } else {
        &[]
    }) {
        if is_open(&axes, name) && (is_usual(name) || call.ring.index_of(name).is_some()) {
            axes.push(name);
        }
    }
    let is_plane_with_parameter = ["x", "y"].iter().all(|name| axes.contains(name))
        && axes
            .iter()
            .any(|name| !is_usual(name) && (*name == "t" || !ranged.contains(name)));
    if axes.iter().all(is_usual) && axes.len() == 3 {
        axes = vec!["x", "y", "z"];
    }
    (axes.len() == 3 && !is_plane_with_parameter)
        .then(|| axes.into_iter().map(String::from).collect())
}

enum Subject {
    Zeros(std::rc::Rc<Kept<Variety>>),
    Triple(Triple, Option<[f64; 2]>),
    Outline(Outline),
}

pub fn plot(
    call: &mut Call,
    arguments: &[Argument],
    mappings: &[Option<Mapping>],
    axes: Vec<String>,
    labels: &[String],
    view: Option<Argument>,
) -> Result<Answer> {
    if call.ring.field().characteristic() != 0 {
        return Err(Error::unsupported(
            "Over a finite field a picture has two variables.",
        ));
    }
    let mut costly = arguments
        .iter()
        .filter(|own| !matches!(own.object, Object::Polygon(_)));
    if let Some(surplus) = costly.nth(MAX_SUBJECTS) {
        return Err(Error::limit(format!(
            "A plot in space takes at most {MAX_SUBJECTS} arguments, apart from segments and polygons."
        ))
        .at(surplus.place));
    }
    let field = call.ring.field();
    let is_irrational = |argument: &Argument| {
        let equations = argument.polynomials().unwrap_or_default();
        !equations.iter().all(is_rational)
    };
    let field = match has_values(field) && arguments.iter().any(is_irrational) {
        true => field.clone(),
        false => field.prime_field(),
    };
    let ring = Ring::new(field, axes.clone(), Order::GREVLEX);
    let mut subjects = Vec::new();
    let mut titles = Vec::new();
    let mut landmarks = Vec::new();
    let mut known = axes.clone();
    for (argument, mapping) in arguments.iter().zip(mappings) {
        known.extend(mapping.iter().flat_map(Mapping::parameter_names).cloned());
        let (subject, title) = subject(call, argument, mapping.as_ref(), &ring)
            .map_err(|error| error.at(argument.place))?;
        match &subject {
            Subject::Zeros(variety) => landmarks.extend_from_slice(&variety.landmarks),
            Subject::Outline(outline) => landmarks.extend(outline.landmarks()),
            Subject::Triple(triple, ends) => {
                known.extend(triple.parameter.map(|t| call.ring.names()[t].clone()));
                landmarks.extend(triple.landmarks(*ends));
            }
        }
        subjects.push(subject);
        titles.push(title);
    }
    let is_stray = |name: &str| !known.iter().any(|other| other == name);
    if let Some(stray) = call
        .ranges
        .iter()
        .find(|option| option.name.is_some_and(is_stray))
    {
        return Err(Error::name(format!(
            "This picture's window is given by {}.",
            axes.join(", ")
        ))
        .at(stray.place));
    }
    let ranges = axes.iter().map(|name| range(call, name));
    let cube = Cube::new(&ring, ranges.collect::<Result<_>>()?, &landmarks)?;
    let mut formulas = Vec::new();
    let mut solids = Vec::new();
    for (i, (subject, title)) in subjects.iter().zip(&titles).enumerate() {
        let drawn = match subject {
            Subject::Zeros(variety) => {
                let key = format!("solid {:?} {:?} {}", axes, cube.window(), variety.serial);
                if !variety.has_singular_locus {
                    call.note(
                        "Finding the singular points of a surface took too long, so \
                         they are not marked.",
                    );
                }
                let kept = call.memo(key, || Ok(solid(variety.draw(&cube)?)))?;
                Solid::clone(&kept)
            }
            Subject::Triple(triple, ends) => solid(triple.draw(*ends, &cube)),
            Subject::Outline(outline) => outline.draw(call, &cube)?,
        };
        let text = show::brief(title.text.clone());
        let latex = title.tex.clone();
        solids.push(Solid {
            text,
            latex: latex.source.clone(),
            label: labels.get(i).cloned(),
            ..drawn
        });
        formulas.push(latex);
    }
    let text = solids.iter().map(summary).collect::<Vec<_>>().join("\n");
    let tex = latex::join(solids.len(), ",\\quad ", &|at| formulas[at].clone());
    let space = Space {
        variables: axes,
        window: cube.window(),
        view: view.as_ref().map(read_view).transpose()?,
        solids,
    };
    Ok(Answer::new(
        Object::Opaque("a picture"),
        Value::Picture(Picture::Space(space.into())),
        &Written { text, tex },
    ))
}

fn solid(drawing: Drawing) -> Solid {
    Solid {
        surfaces: drawing.surfaces,
        paths: drawing.paths,
        points: drawing.points,
        ..Solid::default()
    }
}

fn subject(
    call: &Call,
    argument: &Argument,
    mapping: Option<&Mapping>,
    ring: &Ring,
) -> Result<(Subject, Written)> {
    if let Some(mapping) = mapping {
        if mapping.coordinates.len() != 3 {
            return Err(mixed_dimensions());
        }
        return Ok((
            Subject::Outline(Outline::of_mapping(mapping)?),
            mapping.written(argument)?,
        ));
    }
    if let Some(points) = points_of(argument) {
        let (outline, written) = Outline::of_points(&points, argument)?;
        return Ok((Subject::Outline(outline), written));
    }
    if let Some(mut triple) = triple(argument) {
        for f in &triple.coordinates {
            check_real(&[f.numerator().clone(), f.denominator().clone()])?;
        }
        let ends = triple
            .parameter
            .map(|t| range(call, &call.ring.names()[t]))
            .transpose()?
            .flatten();
        let text = format!("({})", show::joined_text(&triple.coordinates));
        let tex = latex::bracketed(latex::joined(&triple.coordinates));
        for f in &mut triple.coordinates {
            *f = rounded_fraction(f)?;
        }
        return Ok((
            Subject::Triple(
                triple,
                ends.map(|ends| ends.each_ref().map(rational_to_f64)),
            ),
            Written { text, tex },
        ));
    }
    let equations = argument.polynomials()?;
    if let (Object::List('(', _), [x, y]) = (&argument.object, &equations[..])
        && x.is_constant()
        && y.is_constant()
    {
        return Err(mixed_dimensions());
    }
    check_real(&equations)?;
    let key = format!("variety {} {}", show::declaration(ring), equations.text());
    let variety = call.memo(key, || {
        Ok(Variety::new(&Ideal::new(
            ring,
            ring.import_all(&equations)?,
        ))?)
    })?;
    Ok((Subject::Zeros(variety), as_typed(&equations, argument)))
}

fn read_view(option: &Argument) -> Result<Vector> {
    let numbers = option
        .items()
        .iter()
        .map(|item| Ok(rational_to_f64(&item.number()?)))
        .collect::<Result<Vec<_>>>()?;
    match numbers[..] {
        [turn, tilt, zoom] if zoom > 0.0 && (turn + tilt + zoom).is_finite() => {
            Ok([turn, tilt, zoom])
        }
        _ => {
            Err(option.mismatch("two angles in degrees and a positive zoom, such as [30, 20, 1],"))
        }
    }
}

/// Writes a line for those who cannot see the picture.
fn summary(solid: &Solid) -> String {
    let counts = [
        (
            solid.surfaces.len() + usize::from(solid.mesh.is_some()),
            "surface",
        ),
        (solid.paths.len(), "path"),
        (solid.points.len(), "point"),
    ];
    let parts: Vec<String> = counts
        .iter()
        .filter(|(n, _)| *n > 0)
        .map(|(n, noun)| counted(*n, noun))
        .collect();
    let what = if parts.is_empty() {
        "nothing found in the window".into()
    } else {
        parts.join(", ")
    };
    format!("{}: {what} (numerical)", solid.text)
}
