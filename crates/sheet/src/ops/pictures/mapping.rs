//! Arguments of `plot` that are given by parameters: parametrizations, tuples with functions of
//! angles, and surfaces.

use super::plane::{range, too_many};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Object, with_variables};
use crate::object::Parametrization;
use crate::show::{self, Show, Written};
use staircase_algebra::internal::Angle;
use staircase_algebra::{Fraction, Order, Polynomial, Ring};
use staircase_geometry::internal::angles::Substitution;
use staircase_geometry::internal::steps::fraction;
use staircase_geometry::internal::{Parameter, Shape};

const AXES: [&str; 3] = ["x", "y", "z"];

/// A mapping has two or three coordinates in the call's ring, and fewer parameters.
pub struct Mapping {
    pub coordinates: Vec<Fraction>,
    pub parameters: Vec<Parameter>,
    /// These are the control points of a Bézier curve.
    pub controls: Vec<Vec<Polynomial>>,
}

/// Gives the call's ring the variables of the parametrizations among the arguments, and gives the
/// axes that they name. One that cannot be drawn from its parameters gives way to its equations.
pub fn adopt_parametrizations(call: &mut Call, arguments: &mut [Argument]) -> Result<Vec<String>> {
    if !call.angles.is_empty() && call.ring != call.sheet_ring {
        return Err(not_algebraic());
    }
    let mut axes: Vec<String> = Vec::new();
    for argument in arguments.iter_mut() {
        let Object::Parametrization(own) = argument.object.clone() else {
            continue;
        };
        let names = own.map.target().names();
        if !(2..=3).contains(&names.len()) {
            let message = format!(
                "A picture has two or three axes, and this parametrization gives {}. A ring line can choose the variables.",
                names.join(", ")
            );
            return Err(Error::unsupported(message).at(argument.place));
        }
        if !axes.is_empty() && axes != names {
            let message = "The parametrizations of one plot must give the same variables.";
            return Err(Error::unsupported(message).at(argument.place));
        }
        axes = names.to_vec();
        if names.iter().any(|name| name == "t") {
            call.note("Here t is a variable of the ring, so it is an axis. To make it the parameter, declare a ring without it.");
        }
        call.ring = with_variables(&call.ring, names);
        if is_direct(&own).map_err(|error| error.at(argument.place))? {
            call.ring = with_variables(&call.ring, own.map.source().ring().names());
        } else {
            argument.object = Object::Ideal(own.map.image()?);
            if own.map.source().ring().arity() == 0 {
                continue;
            }
            call.note(
                "This parametrization is drawn by the equations of its image, so the picture may \
                 have points that no real parameters reach.",
            );
        }
    }
    for argument in arguments {
        argument.ring = call.ring.clone();
    }
    Ok(axes)
}

/// Tells whether the parameters are free, fewer than the coordinates, and have names of their own.
fn is_direct(Parametrization { map, controls }: &Parametrization) -> Result<bool> {
    let parameters = map.source().ring().names();
    if let (false, [_, symbol, ..]) = (controls.is_empty(), parameters) {
        return Err(needs_numbers(symbol));
    }
    let axes = map.target().names();
    Ok(map.source().is_zero()
        && (1..axes.len()).contains(&parameters.len())
        && parameters.iter().all(|name| !axes.contains(name)))
}

pub fn needs_numbers(symbol: &str) -> Error {
    too_many(format!("A picture needs a value for {symbol}."), symbol)
}

fn not_algebraic() -> Error {
    Error::unsupported(
        "No polynomial describes this, so it cannot be drawn. A function such as sin may stand only \
         in the coordinates of a parametric curve or surface, as in plot((cos(t), sin(2t))).",
    )
}

impl Mapping {
    /// Reads an argument, unless it is of another kind. A curve in one plain parameter is.
    pub fn of(argument: &Argument, call: &Call) -> Result<Option<Self>> {
        let found = match &argument.object {
            Object::Parametrization(own) => Self::of_parametrization(own, call).map(Some),
            _ => Self::of_tuple(argument, call),
        };
        found.map_err(|error| error.at(argument.place))
    }

    fn of_parametrization(own: &Parametrization, call: &Call) -> Result<Self> {
        let ring = &call.ring;
        let mut parameters = Vec::new();
        for name in own.map.source().ring().names() {
            let unknown = || {
                Error::name(format!(
                    "{name} belongs to the field, so it cannot be a parameter."
                ))
            };
            let unit = (!own.controls.is_empty()).then(|| [fraction(0, 1), fraction(1, 1)]);
            parameters.push(Parameter {
                variable: ring.index_of(name).ok_or_else(unknown)?,
                angle: None,
                range: range(call, name)?.or(unit),
            });
        }
        let moved = |f: &Fraction| Object::Fraction(f.clone()).fraction(ring);
        let controls = own.controls.iter().map(|point| Ok(ring.import_all(point)?));
        Ok(Self {
            coordinates: own
                .map
                .coordinates()
                .iter()
                .map(moved)
                .collect::<Result<_>>()?,
            parameters,
            controls: controls.collect::<Result<_>>()?,
        })
    }

    fn of_tuple(argument: &Argument, call: &Call) -> Result<Option<Self>> {
        let ring = &call.ring;
        let mut is_used = vec![false; ring.arity()];
        argument.object.visit(&mut |f| {
            let names = f.variables().into_iter().map(|x| &f.ring().names()[x]);
            names
                .filter_map(|name| ring.index_of(name))
                .for_each(|x| is_used[x] = true);
        });
        let mut angles: Vec<&Angle> = Vec::new();
        for angle in &call.angles {
            if is_used[angle.cosine] || is_used[angle.sine] {
                is_used[angle.cosine] = false;
                is_used[angle.sine] = false;
                is_used[angle.parameter] = true;
                angles.push(angle);
            }
        }
        let used: Vec<usize> = (0..ring.arity()).filter(|&x| is_used[x]).collect();
        let has_axis = used.iter().any(|&x| AXES.contains(&&*ring.names()[x]));
        let (bracket, length) = match &argument.object {
            Object::List(bracket, items) if !items.iter().any(Object::is_collection) => {
                (*bracket, items.len())
            }
            _ => (' ', 0),
        };
        if angles.is_empty() && (bracket != '(' || length != 3 || used.len() != 2 || has_axis) {
            return Ok(None);
        }
        if has_axis || !(2..=3).contains(&length) {
            return Err(not_algebraic());
        }
        if used.len() >= length {
            let is_plain = |x: &&usize| angles.iter().all(|angle| angle.parameter != **x);
            let extra = used.iter().find(is_plain).unwrap_or(&used[0]);
            let cause = "A parametric curve has one parameter, and a surface in space has two.";
            return Err(too_many(cause.into(), &ring.names()[*extra]));
        }
        let mut parameters = Vec::new();
        for variable in used {
            let angle = angles.iter().find(|angle| angle.parameter == variable);
            parameters.push(Parameter {
                variable,
                angle: angle.map(|&angle| angle.clone()),
                range: range(call, &ring.names()[variable])?,
            });
        }
        let coordinates = argument
            .items()
            .iter()
            .map(Argument::fraction)
            .collect::<Result<_>>()?;
        Ok(Some(Self {
            coordinates,
            parameters,
            controls: Vec::new(),
        }))
    }

    fn ring(&self) -> &Ring {
        self.coordinates[0].numerator().ring()
    }

    pub fn parameter_names(&self) -> impl Iterator<Item = &String> {
        self.parameters
            .iter()
            .map(|own| &self.ring().names()[own.variable])
    }

    pub fn polynomials(&self) -> Vec<Polynomial> {
        let parts = |f: &Fraction| [f.numerator().clone(), f.denominator().clone()];
        self.coordinates.iter().flat_map(parts).collect()
    }

    /// Spells out how its parameters run, for the cache.
    pub fn key(&self) -> String {
        let course = |own: &Parameter| {
            let range = own.range.clone().map_or_else(Vec::new, Vec::from);
            let angle = own
                .angle
                .as_ref()
                .map(|angle| (angle.divisor, angle.is_hyperbolic));
            format!("{angle:?} {}", range.text())
        };
        self.parameters.iter().map(course).collect()
    }

    /// Works out a curve in the plane. An angle gives way to a rational parameter.
    pub fn shape(&self) -> Result<Shape> {
        let parameter = &self.parameters[0];
        let mut pair = [0, 1].map(|axis| self.coordinates[axis].clone());
        let mut range = parameter.range.clone();
        if let Some(angle) = &parameter.angle {
            let substitution = Substitution::covering(self.ring(), angle, range.as_ref())?;
            pair = [substitution.apply(&pair[0])?, substitution.apply(&pair[1])?];
            range = substitution.range;
        }
        Ok(Shape::of_path(&pair, parameter.variable, range)?)
    }

    /// Writes the coordinates, with the functions that the variables of an angle stand for.
    pub fn written(&self, argument: &Argument) -> Result<Written> {
        let plain = show::tuple(&self.coordinates, ", ");
        let ring = self.ring();
        let mut names = ring.names().to_vec();
        for angle in self.parameters.iter().filter_map(|own| own.angle.as_ref()) {
            let h = if angle.is_hyperbolic { "h" } else { "" };
            let part = match angle.divisor {
                1 => names[angle.parameter].clone(),
                divisor => format!("{}/{divisor}", names[angle.parameter]),
            };
            names[angle.cosine] = format!("cos{h}({part})");
            names[angle.sine] = format!("sin{h}({part})");
        }
        if names == ring.names() {
            return Ok(plain);
        }
        let spelt = Ring::new(ring.field().clone(), names, Order::GREVLEX);
        let mut texts = Vec::new();
        for f in &self.coordinates {
            let numerator = f.numerator().compose(&spelt, &spelt.variables())?;
            let denominator = f.denominator().compose(&spelt, &spelt.variables())?;
            texts.push(Fraction::new(numerator, denominator)?.text());
        }
        let typed = argument.syntax.and_then(show::input);
        Ok(Written {
            text: format!("({})", texts.join(", ")),
            tex: typed.map_or(plain.tex, Into::into),
        })
    }
}
