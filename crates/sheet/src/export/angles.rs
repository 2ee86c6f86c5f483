//! Curves that are given by angles. A script gets a cosine and a sine variable for each angle.

use super::term::Term;
use super::translator::Translator;
use staircase_algebra::internal::Angle;
use staircase_algebra::{Fraction, Polynomial, Ring};
use staircase_syntax::{Call, Form};

const REMARK: &str = "Staircase has given the cosine and the sine of each angle a variable.";

/// Tells whether the arguments of a call have a function of an angle.
pub fn has_angles(call: &Call) -> bool {
    let mut found = false;
    for argument in call.arguments.iter().flatten() {
        let value = &argument.value;
        value.walk(&mut |inner| found |= matches!(inner.form, Form::Trigonometric(..)));
    }
    found
}

impl Translator<'_> {
    pub fn call_with_angles(&mut self, call: &Call) -> Option<Term> {
        let arguments: Vec<_> = call.arguments.iter().flatten().collect();
        let is_plain = arguments
            .iter()
            .all(|own| self.knowledge.is_plain(&own.value));
        if !is_plain || call.ring.is_some() {
            return None;
        }
        let mut evaluator = self.knowledge.evaluator(&self.ring);
        let (angles, values) = evaluator.arguments_with_angles(call).ok()?;
        let ring = evaluator.ring;
        let values = values.iter().map(|value| value.fraction(&ring).ok());
        let values: Vec<Fraction> = values.collect::<Option<_>>()?;
        let equations = angles.iter().map(|angle| angle.equation(&ring).ok());
        let mut equations: Vec<Polynomial> = equations.collect::<Option<_>>()?;
        let coordinates = match (call.signature.name, &values[..], &angles[..]) {
            ("implicitize", ..) => {
                let names = arguments
                    .iter()
                    .map(|own| ring.index_of(own.name.as_ref()?));
                let places: Vec<usize> = names.collect::<Option<_>>()?;
                places.into_iter().zip(values).collect()
            }
            ("polar", [curve], [angle]) => {
                equations.push(curve.as_polynomial()?.clone());
                polar_coordinates(&ring, curve.numerator(), angle)?
            }
            _ => return None,
        };
        let is_angle = |x: usize| angles.iter().any(|own| own.parameter == x);
        if coordinates.iter().any(|(x, _)| is_angle(*x)) {
            return None;
        }
        self.remark(REMARK);
        let sheet = std::mem::replace(&mut self.ring, ring);
        let image = self.closure_of_image(&equations, &coordinates);
        self.ring = sheet;
        image
    }
}

/// Gives x = r cos θ and y = r sin θ, for a curve that has only r and the functions of θ itself.
fn polar_coordinates(
    ring: &Ring,
    curve: &Polynomial,
    angle: &Angle,
) -> Option<Vec<(usize, Fraction)>> {
    let radius = ring.index_of("r")?;
    let is_own = |x: &usize| [radius, angle.cosine, angle.sine].contains(x);
    let is_simple = curve.uses(radius) && curve.variables().iter().all(is_own);
    if !is_simple || angle.divisor != 1 || angle.is_hyperbolic {
        return None;
    }
    let coordinate = |(name, part)| {
        let value = ring.variable(radius).mul(&ring.variable(part)).ok()?;
        Some((ring.index_of(name)?, value.into()))
    };
    [("x", angle.cosine), ("y", angle.sine)]
        .into_iter()
        .map(coordinate)
        .collect()
}
