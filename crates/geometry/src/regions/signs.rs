//! The sign of a polynomial in the plane, whose coefficients are real algebraic numbers.

use crate::numbers::{close_fraction, is_rational, required_real_value};
use crate::{Bivariate, Point};
use alloc::{vec, vec::Vec};
use staircase_algebra::internal::Weigh;
use staircase_algebra::internal::real::{Dyadic, RealAlgebraic};
use staircase_algebra::{Order, Polynomial, Rational, Result, Ring, resultant};

/// At an irrational point, a value counts as zero if its terms cancel to this many bits.
const ZERO_BITS: isize = 200;
/// The variable in this place, after x and y, stands for the generator θ of the field.
const THETA: usize = 2;

/// This is a polynomial in x, y and θ over QQ, together with the real number that θ is.
pub(super) struct RealPolynomial {
    lifted: Polynomial,
    theta: RealAlgebraic,
}

impl RealPolynomial {
    /// Takes a polynomial whose ring has just the two axes.
    pub fn new(f: &Polynomial) -> Result<Self> {
        let field = f.field();
        let names = ["x", "y", "θ"].map(Into::into).into();
        let ring = Ring::new(field.prime_field(), names, Order::GREVLEX);
        let mut lifted = ring.zero();
        for term in f.terms() {
            let coefficient = match term.coefficient.as_rational() {
                Some(q) => ring.constant(q.clone().into()),
                None => in_theta(field.to_fraction(&term.coefficient)?.numerator(), &ring)?,
            };
            let exponents = term.monomial.exponents();
            let monomial = ring
                .power(0, exponents[0])?
                .mul(&ring.power(1, exponents[1])?)?;
            lifted = lifted.add(&coefficient.mul(&monomial)?)?;
        }
        let theta = if is_rational(f) {
            RealAlgebraic::from_dyadic(Dyadic::default())
        } else {
            required_real_value(field, &field.generator(0)?)?
        };
        Ok(Self { lifted, theta })
    }

    /// Gives a multiple with rational coefficients: the product of all its conjugates.
    pub fn norm(&self) -> Result<Bivariate> {
        let ring = self.lifted.ring();
        let mut norm = self.lifted.clone();
        if norm.uses(THETA) {
            let mut minimal = ring.zero();
            for (coefficient, power) in self.theta.polynomial().coefficients().iter().zip(0..) {
                let coefficient = ring.field().integer(coefficient.clone());
                minimal = minimal.add(&ring.power(THETA, power)?.scale(&coefficient)?)?;
            }
            norm = resultant(&norm, &minimal, THETA)?;
        }
        Ok(Bivariate::from_all(&[norm], [0, 1])?.remove(0))
    }

    /// Gives the exact signs at some places on the line where the coordinate `axis` is fixed.
    pub fn signs_along(
        &self,
        axis: usize,
        fixed: &Rational,
        places: &[Rational],
    ) -> Result<Vec<i32>> {
        let on_line = self.lifted.specialize(axis, &fixed.clone().into())?;
        let on_line = Bivariate::from_all(&[on_line], [1 - axis, THETA])?.remove(0);
        let budget = self.lifted.ring().budget();
        let sign = |place| {
            budget.spend(on_line.words())?;
            self.theta.sign_of(&on_line.at_x(place), budget)
        };
        places.iter().map(sign).collect()
    }

    /// Gives the sign at a point. It is exact where the point is rational.
    pub fn sign_at(&self, point: &Point) -> Result<i32> {
        let budget = self.lifted.ring().budget();
        match (point.x.to_rational(budget)?, point.y.to_rational(budget)?) {
            (Some(x), Some(y)) => Ok(self.signs_along(0, &x, &[y])?[0]),
            _ => self.rough_sign_at(point, ZERO_BITS),
        }
    }

    /// Gives the sign at a point, or zero if the terms there cancel to so many bits.
    pub fn rough_sign_at(&self, point: &Point, bits: isize) -> Result<i32> {
        let field = self.lifted.field();
        let mut values = vec![];
        for number in [&point.x, &point.y, &self.theta] {
            values.push(close_fraction(number, bits + 40, field)?.into());
        }
        let value = self.lifted.evaluate(&values)?;
        let mut size = field.zero();
        for term in self.lifted.terms() {
            let alone = self.lifted.filter(|monomial| *monomial == term.monomial);
            let part = alone.evaluate(&values)?;
            size = if part.is_negative() {
                field.sub(&size, &part)?
            } else {
                field.add(&size, &part)?
            };
        }
        let tolerance = field.mul(&size, &Dyadic::power_of_two(-bits).to_rational().into())?;
        Ok(if field.sub(&tolerance, &value)?.is_negative() {
            1
        } else if field.add(&tolerance, &value)?.is_negative() {
            -1
        } else {
            0
        })
    }
}

/// Writes a polynomial in the generator of a field as one in θ.
fn in_theta(f: &Polynomial, ring: &Ring) -> Result<Polynomial> {
    f.compose(ring, &[ring.variable(THETA)])
}

impl Weigh for RealPolynomial {
    fn bytes(&self) -> usize {
        self.lifted.bytes() + self.theta.bytes()
    }
}
