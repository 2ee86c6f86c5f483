//! Families of curves whose parameters are angles.

use crate::error::{Error, Result};
use crate::eval::Call;
use staircase_algebra::Polynomial;
use staircase_algebra::internal::Angle;
use staircase_geometry::Family;
use staircase_geometry::internal::angles::Substitution;

/// Refuses an angle that is not among the parameters, since it would stay in the answer.
pub fn check_angles(call: &Call, parameters: &[usize]) -> Result<()> {
    if call.ring != call.sheet_ring {
        return Err(Error::unsupported(
            "Functions of angles need a family in the ring of the sheet.",
        ));
    }
    if call.ring.field().characteristic() > 0 {
        return Err(Error::unsupported(
            "A family with angles needs a field of characteristic 0.",
        ));
    }
    match call
        .angles
        .iter()
        .find(|angle| !parameters.contains(&angle.parameter))
    {
        Some(angle) => Err(Error::math(format!(
            "{} occurs as an angle, so it must be a parameter of the family.",
            call.ring.names()[angle.parameter]
        ))),
        None => Ok(()),
    }
}

/// Makes the family in which each angle has given way to its cosine and sine, and their equation.
pub fn on_circles(
    equations: &[Polynomial],
    denominator: &Polynomial,
    parameters: &[usize],
    angles: &[Angle],
) -> Result<Family> {
    let mut equations = equations.to_vec();
    let mut parameters = parameters.to_vec();
    for angle in angles {
        equations.push(angle.equation(denominator.ring())?);
        parameters.retain(|&t| t != angle.parameter);
        parameters.extend([angle.cosine, angle.sine]);
    }
    Ok(Family::new(equations, parameters)?.away_from(denominator)?)
}

/// Makes the same family with a rational parameter for each angle, which gives one member at a time.
pub fn rational(
    equations: &[Polynomial],
    denominator: &Polynomial,
    parameters: &[usize],
    angles: &[Angle],
) -> Result<Family> {
    let mut equations = equations.to_vec();
    let mut denominator = denominator.clone();
    for angle in angles {
        let substitution = Substitution::whole(denominator.ring(), angle)?;
        let cleared =
            |f: &Polynomial| Ok(substitution.apply(&f.clone().into())?.numerator().clone());
        equations = equations.iter().map(cleared).collect::<Result<_>>()?;
        denominator = cleared(&denominator)?.mul(substitution.poles())?;
    }
    Ok(Family::new(equations, parameters.to_vec())?.away_from(&denominator)?)
}
