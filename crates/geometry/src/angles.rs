//! Functions of an angle as rational functions, through the tangent of the half angle (CLO 1.3).
//!
//! If the half angle points along (p, q), the cosine is (p² - q²)/(p² + q²) and the sine is
//! 2pq/(p² + q²). For the hyperbolic functions, q² changes its sign.

use alloc::{format, vec::Vec};
use core::f64::consts::TAU;
use num_traits::Float;
use staircase_algebra::internal::Angle;
use staircase_algebra::internal::real::{Dyadic, rational_to_f64};
use staircase_algebra::{Error, Fraction, Integer, Polynomial, Rational, Result, Ring};

/// The direction of a half angle is rounded to this many binary places.
const DIRECTION_BITS: i32 = 36;
/// The parameter of a member of a family keeps this many bits.
const MEMBER_BITS: isize = 24;
/// Beyond this, the hyperbolic functions are too large for any window.
const LARGEST_HYPERBOLIC: f64 = 300.0;
/// A picture takes polynomials up to this degree in the cosine and sine.
const MAX_DEGREE: u32 = 16;
/// A range that falls short of a full turn by less than this is one. The number π is only a decimal.
const TURN_SLACK: f64 = 1e-9;
/// The whole circle is run through from this half angle. It is an odd one, so that the one point
/// which no finite parameter gives is of no interest.
const START: [i64; 2] = [13, -7];

/// This is a rational parametrization of the cosine and sine of an angle. Its parameter takes the
/// place of the angle in the ring.
pub struct Substitution {
    /// This is the cosine, and then the sine.
    values: [Fraction; 2],
    /// The new parameter runs through this range, or through all reals.
    pub range: Option<[Rational; 2]>,
    angle: Angle,
}

impl Substitution {
    /// Covers just the values of the angle in a range, or all real ones.
    pub fn covering(ring: &Ring, angle: &Angle, range: Option<&[Rational; 2]>) -> Result<Self> {
        let ends = range.map(|ends| ends.each_ref().map(|t| radians(angle, t)));
        if ends.is_some_and(|ends| !(ends[1] - ends[0]).is_finite()) {
            return Err(Error::limit("This range is too large for an angle."));
        }
        let [from, to] = match ends {
            None if angle.is_hyperbolic => [[1.0, -1.0], [1.0, 1.0]].map(|own| own.map(rounded)),
            Some(ends) if angle.is_hyperbolic => {
                [half_on_hyperbola(ends[0])?, half_on_hyperbola(ends[1])?]
            }
            Some([from, to]) if to - from < TAU - TURN_SLACK => [from, to].map(half_on_circle),
            _ => return Self::whole(ring, angle),
        };
        if from == to {
            return Err(Error::limit("This range is too narrow for an angle."));
        }
        let u = ring.variable(angle.parameter);
        let part = |axis: usize| {
            let step = u.scale(&(&to[axis] - &from[axis]).into())?;
            step.add(&ring.constant(from[axis].clone().into()))
        };
        let range = [0, 1].map(|end| Integer::from(end).into());
        Self::of_half_angle([part(0)?, part(1)?], angle, Some(range))
    }

    /// Gives each real angle for a real value of the parameter, and only those. [`parameter_at`]
    /// tells for which.
    pub fn whole(ring: &Ring, angle: &Angle) -> Result<Self> {
        let u = ring.variable(angle.parameter);
        let half = if angle.is_hyperbolic {
            // With u = exp(t/2), the other branch of the hyperbola needs an imaginary u.
            [(&u * &u + 1).result()?, (&u * &u - 1).result()?]
        } else {
            let [p, q] = START.map(|n| ring.integer(n));
            [(&p - &q * &u).result()?, (&q + &p * &u).result()?]
        };
        Self::of_half_angle(half, angle, None)
    }

    fn of_half_angle(
        [p, q]: [Polynomial; 2],
        angle: &Angle,
        range: Option<[Rational; 2]>,
    ) -> Result<Self> {
        let sign: i64 = if angle.is_hyperbolic { -1 } else { 1 };
        let norm = (&p * &p + sign * &q * &q).result()?;
        let cosine = Fraction::new((&p * &p - sign * &q * &q).result()?, norm.clone())?;
        let sine = Fraction::new((2 * &p * &q).result()?, norm)?;
        Ok(Self {
            values: [cosine, sine],
            range,
            angle: angle.clone(),
        })
    }

    /// Gives a polynomial that vanishes at the values of the parameter that stand for no angle.
    pub fn poles(&self) -> &Polynomial {
        self.values[0].denominator()
    }

    /// Writes a fraction in the new parameter.
    pub fn apply(&self, f: &Fraction) -> Result<Fraction> {
        let ring = f.numerator().ring();
        let mut terms = f.numerator().terms().iter().chain(f.denominator().terms());
        let degree = |exponents: &[u32]| {
            exponents[self.angle.cosine].saturating_add(exponents[self.angle.sine])
        };
        if terms.any(|term| degree(term.monomial.exponents()) > MAX_DEGREE) {
            return Err(Error::limit(format!(
                "A picture in the plane takes multiples of an angle, and powers of its functions, up to {MAX_DEGREE}."
            )));
        }
        let mut images: Vec<Fraction> = ring.variables().into_iter().map(Into::into).collect();
        images[self.angle.cosine] = self.values[0].clone();
        images[self.angle.sine] = self.values[1].clone();
        let numerator = f.numerator().compose_fractions(ring, &images, &[])?;
        let denominator = f.denominator().compose_fractions(ring, &images, &[])?;
        numerator.mul(&denominator.inv()?)
    }
}

/// Gives a close value of the parameter of [`Substitution::whole`] for a value of the angle.
pub fn parameter_at(angle: &Angle, t: &Rational) -> Result<Rational> {
    let half = radians(angle, t) / 2.0;
    let value = if angle.is_hyperbolic {
        Float::exp(half)
    } else {
        Float::tan(half - Float::atan2(START[1] as f64, START[0] as f64))
    };
    if !value.is_finite() || (angle.is_hyperbolic && value == 0.0) {
        return Err(Error::limit("This value is too large for an angle."));
    }
    // Short numbers keep the exact work on each member quick.
    Ok(shortened(value, MEMBER_BITS))
}

/// Gives the angle that the cosine and sine variables belong to, for a value of its parameter.
pub(crate) fn radians(angle: &Angle, t: &Rational) -> f64 {
    rational_to_f64(t) / f64::from(angle.divisor)
}

/// Gives the direction of half an angle. Its larger part is 1 or -1, so that quarter turns are exact.
fn half_on_circle(angle: f64) -> [Rational; 2] {
    let direction = [Float::cos(angle / 2.0), Float::sin(angle / 2.0)];
    let larger = direction[0].abs().max(direction[1].abs());
    direction.map(|part| rounded(part / larger))
}

/// Gives the direction (exp t + 1, exp t - 1) of half a hyperbolic angle.
fn half_on_hyperbola(angle: f64) -> Result<[Rational; 2]> {
    if angle.abs() > LARGEST_HYPERBOLIC {
        return Err(Error::limit(format!(
            "The range of a hyperbolic angle must lie within ±{LARGEST_HYPERBOLIC}. Leave it out for the whole branch."
        )));
    }
    let power = shortened(Float::exp(angle), DIRECTION_BITS as isize);
    Ok([&power + Integer::ONE, power - Integer::ONE])
}

/// Keeps the leading bits of a number.
fn shortened(value: f64, bits: isize) -> Rational {
    let value = Dyadic::from_f64(value);
    let unit = value.magnitude().max(-1000) - bits;
    Dyadic::new(value.floor_at(unit), unit).to_rational()
}

fn rounded(value: f64) -> Rational {
    let units = Float::round(value * Float::powi(2.0, DIRECTION_BITS));
    Dyadic::from_f64(units)
        .shifted(-DIRECTION_BITS as isize)
        .to_rational()
}
