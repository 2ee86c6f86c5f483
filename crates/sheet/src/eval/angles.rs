//! Functions of angles among the arguments of a call.
//!
//! The call gets a ring with two more variables for each angle, its cosine and its sine.

use super::evaluator::Evaluator;
use crate::error::{Error, Result};
use crate::object::Object;
use num_traits::ToPrimitive;
use staircase_algebra::internal::{Angle, cosine_and_sine};
use staircase_algebra::{Fraction, Integer, Rational, Ring};
use staircase_syntax::{Call, Expr, Form, Place, Trigonometric};

/// An angle is at most this multiple of the smallest part of its parameter.
const GREATEST_MULTIPLE: u32 = 100;

/// Lists the functions of angles in the arguments of a call, apart from those of inner calls.
fn functions_in(call: &Call) -> Vec<(Trigonometric, &Expr)> {
    let mut inner_calls: Vec<Place> = Vec::new();
    let mut functions = Vec::new();
    for argument in call.arguments.iter().flatten() {
        argument.value.walk(&mut |node| match &node.form {
            Form::Call(_) => inner_calls.push(node.place),
            Form::Trigonometric(function, angle)
                if !inner_calls.iter().any(|call| call.holds(node.place)) =>
            {
                functions.push((*function, &**angle));
            }
            _ => {}
        });
    }
    functions
}

fn too_fine() -> Error {
    Error::limit(format!(
        "An angle is at most {GREATEST_MULTIPLE} times the smallest part of its parameter that occurs."
    ))
}

impl Evaluator<'_> {
    /// Finds the angles of a call, and the ring that has their cosines and sines.
    pub(super) fn angles_of(&mut self, call: &Call) -> Result<(Vec<Angle>, Ring)> {
        let mut ring = self.ring.clone();
        let mut angles: Vec<Angle> = Vec::new();
        if !call.signature.takes_angles {
            return Ok((angles, ring));
        }
        for (function, expr) in functions_in(call) {
            for (parameter, multiple) in self.multiples(expr)? {
                if angles.iter().all(|own| own.parameter != parameter) {
                    let name = &self.ring.names()[parameter];
                    ring = ring.extended(&[format!("c_{name}"), format!("s_{name}")]);
                    angles.push(Angle {
                        parameter,
                        divisor: 1,
                        cosine: ring.arity() - 2,
                        sine: ring.arity() - 1,
                        is_hyperbolic: function.is_hyperbolic(),
                    });
                }
                for angle in angles.iter_mut().filter(|own| own.parameter == parameter) {
                    if angle.is_hyperbolic != function.is_hyperbolic() {
                        let message = "No polynomial relates the circular and the hyperbolic functions of one parameter.";
                        return Err(Error::math(message).at(expr.place));
                    }
                    let scaled = &multiple * Integer::from(angle.divisor);
                    let divisor = (scaled.denom() * angle.divisor).to_u32();
                    let divisor = divisor.filter(|&own| own <= GREATEST_MULTIPLE);
                    angle.divisor = divisor.ok_or_else(|| too_fine().at(expr.place))?;
                }
            }
        }
        Ok((angles, ring))
    }

    /// Moves to the ring that has the angles of a call, and evaluates all its arguments there.
    pub fn arguments_with_angles(&mut self, call: &Call) -> Result<(Vec<Angle>, Vec<Object>)> {
        (self.angles, self.ring) = self.angles_of(call)?;
        let mut values = Vec::new();
        for argument in call.arguments.iter().flatten() {
            values.push(self.object(&argument.value)?);
        }
        self.check_algebraic(&Object::list('[', values.clone())?)?;
        Ok((self.angles.clone(), values))
    }

    /// Evaluates an angle as a sum of rational multiples of variables.
    fn multiples(&mut self, angle: &Expr) -> Result<Vec<(usize, Rational)>> {
        let refusal = || {
            let message = "An angle is a sum of rational multiples of parameters, as in cos(2t) or sin(s + t).";
            Error::math(message).at(angle.place)
        };
        let sum = self
            .object(angle)?
            .polynomial(&self.ring)
            .map_err(|_| refusal())?;
        let multiple = |term: &staircase_algebra::Term| {
            let variable = term
                .monomial
                .support()
                .next()
                .filter(|_| term.monomial.degree() == 1)?;
            Some((variable, term.coefficient.as_rational()?.clone()))
        };
        sum.terms()
            .iter()
            .map(multiple)
            .collect::<Option<_>>()
            .ok_or_else(refusal)
    }

    pub(super) fn of_angle(&mut self, function: Trigonometric, angle: &Expr) -> Result<Object> {
        let mut multiples = Vec::new();
        for (parameter, multiple) in self.multiples(angle)? {
            let own = self.angles.iter().find(|own| own.parameter == parameter);
            let own = own.ok_or_else(|| {
                Error::unsupported(format!("{} is unsupported here.", function.name))
            })?;
            let whole = (multiple * Integer::from(own.divisor))
                .to_integer()
                .to_i64();
            let whole = whole.filter(|own| own.unsigned_abs() <= GREATEST_MULTIPLE.into());
            multiples.push((whole.ok_or_else(too_fine)?, own));
        }
        let [cosine, sine] = cosine_and_sine(&self.ring, &multiples)?;
        let one = self.ring.one();
        let (top, bottom) = match function.name.trim_end_matches('h') {
            "cos" => (cosine, one),
            "sin" => (sine, one),
            "tan" => (sine, cosine),
            "cot" => (cosine, sine),
            "sec" => (one, cosine),
            _ => (one, sine),
        };
        Ok(Fraction::new(top, bottom)?.into())
    }

    /// Refuses a value that has a parameter both inside and outside a function of an angle.
    pub(super) fn check_algebraic(&self, value: &Object) -> Result<()> {
        for angle in &self.angles {
            let mut is_bare = false;
            let mut is_inside = false;
            value.visit(&mut |f| {
                if *f.ring() == self.ring {
                    is_bare |= f.uses(angle.parameter);
                    is_inside |= f.uses(angle.cosine) || f.uses(angle.sine);
                }
            });
            if is_bare && is_inside {
                let name = &self.ring.names()[angle.parameter];
                return Err(Error::math(format!(
                    "{name} occurs both alone and as an angle. No polynomial equation describes such a curve."
                )));
            }
        }
        Ok(())
    }
}
