//! `envelope`, and the curves that are envelopes: `evolute`, `offset` and `dual`.

use super::explanation::{degenerate_note, explain};
use super::plane::{Plane, check_coefficients, make_room, range, too_many};
use super::plot::APPROXIMATE;
use super::shape::{self, mark};
use super::slider::control;
use super::subject::equations_written;
use super::turning;
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Object, Variables};
use crate::ops::explain::variable_names;
use crate::ops::parametrize::angle_equations;
use crate::show::{self, Answer, Show, Written, declaration, inline, prose, strings, vanishing};
use crate::wire::{self, Curve, MarkKind, Picture, Plot, Value};
use staircase_algebra::internal::{Angle, Weigh};
use staircase_algebra::{Budget, Ideal, Polynomial, Rational, squarefree};
use staircase_geometry::internal::steps::{fraction, round_step};
use staircase_geometry::internal::{Motion, Reached, Shape};
use staircase_geometry::{Construction, Family, Quality, Window};

/// These are the equations of an envelope, with where they came from.
struct Found {
    family: Family,
    ideal: Ideal,
}

/// A family with angles has a second form, with a rational parameter for each, which moves in the
/// picture. The angle is that of the first parameter, if that is one.
struct Turning<'a> {
    family: &'a dyn Fn() -> Result<Family>,
    angle: Option<Angle>,
}

/// This is all that the pictures of an envelope have in common, whatever the window.
struct Scenery {
    shape: Shape,
    /// This is the curve that it was constructed from.
    base: Option<Shape>,
    motion: Motion,
    /// This is the name of the parameter that moves.
    parameter: String,
    reached: Option<Reached>,
    landmarks: Vec<[f64; 2]>,
    range: [Rational; 2],
    /// This member is shown first.
    start: Rational,
}

/// This is a call whose arguments have been read.
struct Request<'a> {
    /// Or why there can be no picture.
    plane: Result<Plane>,
    base: Option<Polynomial>,
    caption: String,
    /// The member for this value is to be shown.
    at: Option<Rational>,
    /// This spells out the family, for the cache.
    key: String,
    family: &'a dyn Fn() -> Result<Family>,
    turning: Option<Turning<'a>>,
}

pub fn envelope(
    call: &mut Call,
    family: Argument,
    parameters: Option<Variables>,
    at: Option<Rational>,
) -> Result<Answer> {
    let (equations, denominator) = cleared(&family)?;
    let parameters = match parameters {
        Some(Variables(parameters)) => parameters,
        None => likely_parameters(call, &equations)?,
    };
    let angles = call.angles.clone();
    let mut hidden = parameters.clone();
    if !angles.is_empty() {
        turning::check_angles(call, &parameters)?;
        angle_equations(call)?;
        hidden.extend(angles.iter().flat_map(|angle| [angle.cosine, angle.sine]));
    }
    if !denominator.is_constant() {
        call.note(prose(
            "Members with {} are left out.",
            &[&vanishing(&denominator)],
        ));
    }
    let plane = real_plane(call, &equations, &hidden, None)?;
    let ring = plane
        .as_ref()
        .map_or(&call.ring, |plane| &plane.ring)
        .clone();
    let names = variable_names(&ring, &parameters);
    let caption = match parameters[..] {
        [t] => format!(
            "Eliminating {names} from $F = \\partial F/\\partial {} = 0$:",
            ring.variable(t).tex()
        ),
        _ => format!("Eliminating {names} from the equations and their Jacobian determinant:"),
    };
    let key = format!(
        "{} {} over {} in {names} {angles:?}",
        declaration(&ring),
        equations.text(),
        denominator.text()
    );
    let equations = ring.import_all(&equations)?;
    let denominator = denominator.to_ring(&ring)?;
    let family = || match angles[..] {
        [] => Ok(Family::new(equations.clone(), parameters.clone())?.away_from(&denominator)?),
        _ => turning::on_circles(&equations, &denominator, &parameters, &angles),
    };
    let rational = || turning::rational(&equations, &denominator, &parameters, &angles);
    let is_first = |angle: &&Angle| parameters.first() == Some(&angle.parameter);
    let turning = (!angles.is_empty()).then(|| Turning {
        family: &rational,
        angle: angles.iter().find(is_first).cloned(),
    });
    answer(
        call,
        Request {
            plane,
            base: None,
            caption,
            key,
            at,
            family: &family,
            turning,
        },
    )
}

/// Takes the variables other than x and y if there is one for each equation, and else t.
fn likely_parameters(call: &Call, equations: &[Polynomial]) -> Result<Vec<usize>> {
    let is_parameter = |&t: &usize| {
        let is_function = call
            .angles
            .iter()
            .any(|own| t == own.cosine || t == own.sine);
        let is_angle = call.angles.iter().any(|own| t == own.parameter);
        let is_used = is_angle || equations.iter().any(|f| f.uses(t));
        !matches!(&*call.ring.names()[t], "x" | "y") && is_used && !is_function
    };
    let parameters: Vec<usize> = (0..call.ring.arity()).filter(is_parameter).collect();
    if parameters.len() == equations.len() {
        return Ok(parameters);
    }
    Ok(vec![
        call.ring.index_of("t").ok_or_else(|| call.needs("t"))?,
    ])
}

/// Gives the numerators of a family's equations, and a polynomial that vanishes where a denominator
/// does.
fn cleared(family: &Argument) -> Result<(Vec<Polynomial>, Polynomial)> {
    let mut numerators = Vec::new();
    let mut denominator = family.ring.one();
    for item in family.items() {
        if let Object::Fraction(_) = item.object {
            let f = item.fraction()?;
            numerators.push(f.numerator().clone());
            denominator = squarefree(&denominator.mul(f.denominator())?)?;
        } else {
            numerators.extend(item.polynomials()?);
        }
    }
    Ok((numerators, denominator))
}

pub fn evolute(call: &mut Call, curve: Argument, at: Option<Rational>) -> Result<Answer> {
    construct(call, &curve, at, Construction::Evolute, "the normals at")
}

pub fn offset(
    call: &mut Call,
    curve: Argument,
    distance: Argument,
    at: Option<Rational>,
) -> Result<Answer> {
    if let Ok(r) = distance.variable() {
        return Err(too_many(
            "The distance must be a number.".into(),
            &call.ring.names()[r],
        )
        .at(distance.place));
    }
    let radius = call
        .ring
        .constant(call.ring.field().rational(&distance.number()?)?);
    let members = format!("the circles of radius {} about", inline(&radius));
    construct(call, &curve, at, Construction::Offset(radius), &members)
}

pub fn dual(call: &mut Call, curve: Argument, at: Option<Rational>) -> Result<Answer> {
    construct(
        call,
        &curve,
        at,
        Construction::Dual,
        "the lines $aX + bY + 1 = 0$ for",
    )
}

fn construct(
    call: &mut Call,
    curve: &Argument,
    at: Option<Rational>,
    construction: Construction,
    members: &str,
) -> Result<Answer> {
    let f = curve
        .fraction()
        .map_err(|_| curve.mismatch("the equation of a curve"))?
        .numerator()
        .clone();
    if f.is_constant() {
        return Err(curve.mismatch("the equation of a curve"));
    }
    let plane = real_plane(call, std::slice::from_ref(&f), &[], Some("a"))?
        .map_err(|error| error.at(curve.place))?;
    let f = f.to_ring(&plane.ring)?;
    let axes = plane.axes;
    let caption = format!("The envelope of {members} the points $(a, b)$ of the thin curve:");
    let key = format!(
        "{} {members} {}",
        declaration(&plane.ring),
        plane.key(std::slice::from_ref(&f))
    );
    let family = || Ok(Family::constructed(&f, axes, &construction)?);
    answer(
        call,
        Request {
            plane: Ok(plane),
            base: Some(f.clone()),
            caption,
            key,
            at,
            turning: None,
            family: &family,
        },
    )
}

/// The inner error says why there can be no picture, and the outer that the call is wrong.
fn real_plane(
    call: &Call,
    equations: &[Polynomial],
    parameters: &[usize],
    own_parameter: Option<&str>,
) -> Result<Result<Plane>> {
    if call.ring.field().characteristic() > 0 {
        return Ok(Err(Error::unsupported(
            "An envelope is drawn only over the real numbers.",
        )));
    }
    match check_coefficients(equations)
        .and_then(|()| Plane::new(call, equations, parameters, own_parameter))
    {
        Err(error) if error.code != wire::ErrorCode::Unsupported => Err(error),
        plane => Ok(plane),
    }
}

fn answer(call: &mut Call, request: Request) -> Result<Answer> {
    let ring = request
        .plane
        .as_ref()
        .map_or(&call.ring, |plane| &plane.ring)
        .clone();
    let find = || {
        let family = (request.family)()?;
        let mut eliminated = family.parameters.clone();
        eliminated.extend(call.angles.iter().map(|angle| angle.parameter));
        let ideal = family.envelope(&ring.restricted(&ring.others(&eliminated)))?;
        Ok(Found { family, ideal })
    };
    let found = call.memo(format!("envelope of {}", request.key), find)?;
    let mut plot = Plot::default();
    if call.is_shown {
        match &request.plane {
            Ok(plane) => plot = draw(call, &request, plane, &found)?,
            Err(error) => call.note(error.message.clone()),
        }
        explain(call, &request.key, &found.family);
    }
    let extent = plot.curves.first().map(|curve| curve.extent);
    if let Some(note) = degenerate_note(&found.ideal, extent)? {
        call.note(note);
    }
    let integral = found
        .ideal
        .generators()
        .iter()
        .map(|f| Ok(f.primitive()?))
        .collect::<Result<Vec<_>>>()?;
    let written = equations_written(&integral);
    if let Some(curve) = plot.curves.first_mut() {
        let Written { text, tex } = written.clone();
        curve.text = show::brief(text);
        curve.latex = tex.source;
    }
    plot.generators = Some(strings(found.ideal.generators()));
    Ok(Answer::new(
        Object::Ideal(found.ideal.clone()),
        Value::Picture(Picture::Envelope(plot.into())),
        &written,
    ))
}

fn draw(call: &mut Call, request: &Request, plane: &Plane, found: &Found) -> Result<Plot> {
    let budget = plane.ring.budget();
    let key = format!("scenery in {} of {}", plane.key(&[]), request.key);
    let scenery = call.memo(key, || Scenery::new(request, plane, found))?;
    let Scenery {
        shape,
        base,
        motion,
        reached,
        ..
    } = &**scenery;
    let window = plane.window(call, &[shape], &|| Ok(scenery.landmarks.clone()))?;
    // A construction's parameter is called a, even where the ring has had to rename it, unless an
    // axis is.
    let is_constructed = request.base.is_some() && plane.name(0) != "a" && plane.name(1) != "a";
    let parameter = if is_constructed {
        "a"
    } else {
        &scenery.parameter
    };
    let range = range(call, parameter)?.unwrap_or_else(|| scenery.range.clone());
    let width = &range[1] - &range[0];
    let at = match &request.at {
        Some(at) => at.clone(),
        None => scenery
            .start
            .clone()
            .clamp(range[0].clone(), range[1].clone()),
    };

    let mut plot = plane.empty_plot(window.bounds());
    let mut curve = shape::draw(shape, &window, 0, &mut plot, budget)?;
    match reached {
        Some(reached) => curve.reach = split(&curve, reached, budget)?,
        None => call.note(
            "There was no time to find which parts real parameters reach, so nothing is dashed.",
        ),
    }
    if curve.approximate {
        call.note(APPROXIMATE);
    }
    plot.curves.push(curve);
    let base = base
        .as_ref()
        .and_then(Shape::variety)
        .map(|base| base.arcs.trace(&window, Quality::Proved, budget));
    for point in motion.contacts_at(&at, budget)? {
        let Some(mut contact) = mark(&point, MarkKind::Contact, vec![0], &window, budget)? else {
            continue;
        };
        // The member for an angle is only very near the true one.
        if request.turning.is_some() {
            contact.exact = [None, None];
        }
        plot.marks.push(contact);
    }
    plot.family = Some(wire::Family {
        caption: request.caption.clone(),
        parameter: parameter.into(),
        parameter_latex: show::latex::name(parameter),
        slider: control(&range, &round_step(&width, 200)?, &at),
        members: motion.faint_members(&range, &window, budget)?,
        current: motion.current(&at, &window, budget)?,
        base: base.transpose()?.unwrap_or_default(),
    });
    Ok(plot)
}

/// Tells apart what real parameters reach of a drawn curve, unless they reach all of it.
fn split(curve: &Curve, known: &Reached, budget: &Budget) -> Result<Option<wire::Reach>> {
    let [reached, unreached] = known.arcs.split(&curve.paths, budget)?;
    let mut unreached_points = curve.isolated_points.clone();
    unreached_points.retain(|point| known.missed_points.contains(point));
    if unreached.is_empty() && unreached_points.is_empty() {
        return Ok(None);
    }
    Ok(Some(wire::Reach {
        reached,
        unreached,
        unreached_points,
    }))
}

impl Scenery {
    fn new(request: &Request, plane: &Plane, Found { family, ideal, .. }: &Found) -> Result<Self> {
        let budget = plane.ring.budget();
        let shape_of = |equations: &[Polynomial]| {
            Ok::<_, Error>(Shape::of(&plane.equations(equations)?, budget)?)
        };
        let shape = shape_of(ideal.generators())?;
        let turning = request.turning.as_ref();
        let rational = turning.map(|own| (own.family)()).transpose()?;
        let family = rational.as_ref().unwrap_or(family);
        let angle = turning.and_then(|own| own.angle.clone());
        let motion = Motion::new(family, plane.axes, angle)?;
        let base = (request.base.as_ref())
            .map(|f| shape_of(std::slice::from_ref(f)))
            .transpose()?;
        let mut landmarks = shape.landmarks(budget)?;
        let mut own = match &base {
            Some(base) => base.landmarks(budget)?,
            None if landmarks.len() < 2 => [
                motion.landmarks(&fraction(0, 1), budget)?,
                motion.landmarks(&fraction(1, 1), budget)?,
            ]
            .concat(),
            None => Vec::new(),
        };
        landmarks.extend_from_slice(&own);
        let mut room = landmarks.clone();
        make_room(&mut room, &[&shape], budget)?;
        let window = Window::around(&room, [None, None])?;
        let range = match &base {
            // The first parameter of a construction is an abscissa of its curve.
            Some(base) => {
                make_room(&mut own, &[base], budget)?;
                motion.range(
                    Window::around(&own, [None, None])?.horizontal().clone(),
                    None,
                    budget,
                )?
            }
            None => motion.usual_range(&window, budget)?,
        };
        let start = motion.start(&range, &window, budget)?;
        let reached = shape
            .variety()
            .map(|envelope| Reached::new(family, plane.axes, envelope, budget));
        Ok(Self {
            reached: reached.transpose()?.flatten(),
            shape,
            base,
            motion,
            parameter: family.critical.ring().names()[family.parameters[0]].clone(),
            landmarks,
            range,
            start,
        })
    }
}

impl Weigh for Found {
    fn bytes(&self) -> usize {
        self.family.bytes() + self.ideal.bytes()
    }

    fn bytes_gained(&self) -> usize {
        self.family.bytes_gained() + self.ideal.bytes_gained()
    }
}

impl Weigh for Scenery {
    fn bytes(&self) -> usize {
        let shapes = self.shape.bytes() + self.base.bytes();
        shapes + self.motion.bytes() + self.reached.bytes() + size_of_val(&self.landmarks[..])
    }

    fn bytes_gained(&self) -> usize {
        self.shape.bytes_gained() + self.base.bytes_gained() + self.motion.bytes_gained()
    }
}
