//! A planar arm (CLO 6.1 to 6.3).
//!
//! The variables of its ring are the cosine and the sine of each joint's angle in turn. Each angle
//! is measured from the segment before the joint. The lengths of any slides come after them.

use crate::Path;
use crate::instance::value_at;
use crate::slides::{Slide, Travel};
use alloc::{vec, vec::Vec};
use num_traits::{Float, Signed};
use staircase_algebra::internal::real::rational_to_f64;
use staircase_algebra::internal::{rational_square_root, sort::sort_by};
use staircase_algebra::solve::{DOUBLE_ACCURACY, Point, solve};
use staircase_algebra::{Budget, Field, Ideal, Polynomial, Rational, Result, Ring, Scalar};

/// This is an arm, and the direction in which its hand must point, if any.
pub struct Arm {
    lengths: Vec<Polynomial>,
    pub(crate) slides: Vec<Slide>,
    direction: Option<Direction>,
}

struct Direction {
    given: [Rational; 2],
    /// This is the unit vector, if it is rational.
    exact_unit: Option<[Rational; 2]>,
    unit: [f64; 2],
}

/// A pose has the ways in which an arm reaches a target, and all that the arm can reach.
pub struct Pose {
    /// These are the lengths of the segments.
    pub lengths: Vec<f64>,
    /// The hand is to be here.
    pub target: [f64; 2],
    /// The hand must point along this unit vector.
    pub direction: Option<[f64; 2]>,
    /// Each real solution is a path from the base to the hand. None means infinitely many complex
    /// solutions.
    pub configurations: Option<Vec<Path>>,
    /// The reachable targets form a ring about this point.
    pub centre: [f64; 2],
    /// These are the inner and outer radius of that ring.
    pub reach: [f64; 2],
    /// On circles of these radii the arm can lie straight or folded.
    pub singular_radii: Vec<f64>,
    /// An arm with slides has this. Its `lengths` are the greatest ones.
    pub travel: Option<Travel>,
}

impl Direction {
    /// The arithmetic goes through a field, which spends the budget.
    fn new(given: [Rational; 2], budget: &Budget) -> Result<Self> {
        let field = Field::rationals(budget.clone());
        let rational = |a: Scalar| a.as_rational().cloned().unwrap_or_default();
        let [x, y] = given.clone().map(Scalar::from);
        let divided_by = |length: Rational| -> Result<[Rational; 2]> {
            let length = length.into();
            Ok([field.div(&x, &length)?, field.div(&y, &length)?].map(rational))
        };
        let norm = rational(field.add(&field.mul(&x, &x)?, &field.mul(&y, &y)?)?);
        let exact_unit = rational_square_root(&norm, budget)?
            .map(divided_by)
            .transpose()?;
        // Once the larger part is 1, no float can overflow, and the length cannot round to zero.
        let excess = rational(field.sub(&given[0].abs().into(), &given[1].abs().into())?);
        let larger = if excess.is_negative() {
            &given[1]
        } else {
            &given[0]
        };
        let scaled = divided_by(larger.abs())?.map(|part| rational_to_f64(&part));
        let length = Float::hypot(scaled[0], scaled[1]);
        Ok(Self {
            given,
            exact_unit,
            unit: scaled.map(|part| part / length),
        })
    }
}

impl Arm {
    /// Makes an arm with segments of these lengths. The direction must not be zero.
    pub fn new(
        lengths: Vec<Polynomial>,
        slides: Vec<Slide>,
        direction: Option<[Rational; 2]>,
        budget: &Budget,
    ) -> Result<Self> {
        let direction = direction
            .map(|given| Direction::new(given, budget))
            .transpose()?;
        Ok(Self {
            lengths,
            slides,
            direction,
        })
    }

    /// Tells whether the equations also let the hand point the opposite way, as they do for an
    /// irrational length.
    pub fn allows_opposite(&self) -> bool {
        self.direction
            .as_ref()
            .is_some_and(|direction| direction.exact_unit.is_none())
    }

    /// Returns the hand's position, and then the cosine and sine of its direction.
    fn kinematics(&self, ring: &Ring) -> Result<[Polynomial; 4]> {
        let mut x = ring.zero();
        let mut y = ring.zero();
        let mut cos = ring.one();
        let mut sin = ring.zero();
        for (joint, length) in self.lengths.iter().enumerate() {
            let c = ring.variable(2 * joint);
            let s = ring.variable(2 * joint + 1);
            let turned_cos = cos.mul(&c)?.sub(&sin.mul(&s)?)?;
            sin = cos.mul(&s)?.add(&sin.mul(&c)?)?;
            cos = turned_cos;
            let length = length.to_ring(ring)?;
            x = x.add(&cos.mul(&length)?)?;
            y = y.add(&sin.mul(&length)?)?;
        }
        Ok([x, y, cos, sin])
    }

    /// Returns the equations that put the hand at a point, whose coordinates may be further
    /// variables of the ring.
    pub fn equations(&self, target: &[Polynomial; 2]) -> Result<Ideal> {
        let ring = target[0].ring();
        let [x, y, cos, sin] = self.kinematics(ring)?;
        let mut generators = vec![x.sub(&target[0])?, y.sub(&target[1])?];
        for joint in 0..self.lengths.len() {
            let squares = ring
                .power(2 * joint, 2)?
                .add(&ring.power(2 * joint + 1, 2)?)?;
            generators.push(squares.sub(&ring.one())?);
        }
        if let Some(direction) = &self.direction {
            if let Some(unit) = &direction.exact_unit {
                let [dx, dy] = constants(ring, unit)?;
                generators.push(cos.sub(&dx)?);
                generators.push(sin.sub(&dy)?);
            } else {
                let [dx, dy] = constants(ring, &direction.given)?;
                generators.push(cos.mul(&dy)?.sub(&sin.mul(&dx)?)?);
            }
        }
        Ok(Ideal::new(ring, generators))
    }

    /// Solves for a target, or for one well within the arm's length. The ring of the joints must be
    /// over QQ.
    ///
    /// There is no pose if a length or the target is too large for a float.
    pub fn pose(&self, joints: &Ring, target: Option<[Rational; 2]>) -> Result<Option<Pose>> {
        let fixed = |length: &Polynomial| length.as_constant()?.as_rational().cloned();
        let mut exact_lengths: Vec<Rational> = (self.lengths.iter())
            .map(|length| fixed(length).unwrap_or_default())
            .collect();
        for slide in &self.slides {
            exact_lengths[slide.segment] = slide.ends[1].clone();
        }
        let lengths: Vec<f64> = exact_lengths.iter().map(rational_to_f64).collect();
        if !(2.0 * lengths.iter().sum::<f64>()).is_finite() {
            return Ok(None);
        }
        let exact_target = target.unwrap_or_else(|| {
            let total: Rational = exact_lengths.iter().sum();
            [5, 4].map(|tenths| &total * Rational::new(tenths.into(), 10.into()))
        });
        let target = exact_target.each_ref().map(rational_to_f64);
        if !target.iter().all(|part| part.is_finite()) {
            return Ok(None);
        }
        let direction = self.direction.as_ref().map(|direction| direction.unit);
        let system = self.equations(&constants(joints, &exact_target)?)?;
        let configurations = self.configurations(&system)?;

        // With the hand's direction fixed, the last segment only shifts what the others reach.
        let mut free = &lengths[..];
        let mut centre = [0.0, 0.0];
        if let Some(unit) = direction
            && let Some(last) = free.split_off_last()
        {
            centre = unit.map(|part| part * last);
        }
        let total: f64 = free.iter().sum();
        let longest = free.iter().copied().fold(0.0, f64::max);
        let mut pose = Pose {
            target,
            direction,
            configurations,
            centre,
            reach: [(2.0 * longest - total).max(0.0), total],
            singular_radii: singular_radii(free),
            lengths,
            travel: None,
        };
        if !self.slides.is_empty() {
            self.let_slide(&mut pose, &system)?;
        }
        Ok(Some(pose))
    }

    /// Returns the positions of the joints in each real solution, unless the complex solutions are
    /// infinitely many.
    pub(crate) fn configurations(&self, system: &Ideal) -> Result<Option<Vec<Path>>> {
        if system.generators().len() < system.ring().arity() || system.dimension()? > Some(0) {
            return Ok(None);
        }
        let direction = self.direction.as_ref().map(|direction| direction.unit);
        let solutions = solve(system, DOUBLE_ACCURACY)?.points;
        let mut paths = Vec::new();
        for solution in solutions.into_iter().filter(Point::is_real) {
            let is_within_ends = |Slide { variable, ends, .. }: &Slide| {
                let [length, _] = solution.coordinates[*variable].parts();
                ends[0] <= length && length <= ends[1]
            };
            if !self.slides.iter().all(is_within_ends) {
                continue;
            }
            let values: Vec<f64> = (solution.coordinates.iter())
                .map(|number| number.approximate()[0])
                .collect();
            let mut position = [0.0, 0.0];
            let mut heading = [1.0, 0.0];
            let mut path = vec![position];
            for (angle, length) in values.chunks(2).zip(&self.lengths) {
                let length = value_at(length, &values);
                heading = [
                    heading[0] * angle[0] - heading[1] * angle[1],
                    heading[0] * angle[1] + heading[1] * angle[0],
                ];
                position = [0, 1].map(|axis| position[axis] + length * heading[axis]);
                path.push(position);
            }
            if direction.is_none_or(|[dx, dy]| dx * heading[0] + dy * heading[1] > 0.0) {
                paths.push(path);
            }
        }
        Ok(Some(paths))
    }
}

impl Pose {
    /// Gives the joints with which the hand comes nearest to a target that is out of reach.
    ///
    /// The arm lies on the line to the target: straight for a far one, and for a near one folded
    /// back along its longest segment.
    pub fn nearest(&self) -> Option<Path> {
        let away = [0, 1].map(|axis| self.target[axis] - self.centre[axis]);
        let distance = Float::hypot(away[0], away[1]);
        let is_reached = match &self.configurations {
            Some(found) => !found.is_empty(),
            None => (self.reach[0]..=self.reach[1]).contains(&distance),
        };
        if is_reached || self.travel.is_some() {
            return None;
        }
        let towards = if distance > 0.0 {
            away.map(|part| part / distance)
        } else {
            [1.0, 0.0]
        };
        let free = self.lengths.len() - usize::from(self.direction.is_some());
        let longest = (0..free).max_by(|&i, &j| self.lengths[i].total_cmp(&self.lengths[j]));
        let is_far = 2.0 * distance >= self.reach[0] + self.reach[1];
        let mut position = [0.0, 0.0];
        let mut path = vec![position];
        for (segment, length) in self.lengths.iter().enumerate() {
            let heading = match self.direction {
                Some(fixed) if segment == free => fixed,
                _ if is_far || Some(segment) == longest => towards,
                _ => towards.map(|part| -part),
            };
            position = [0, 1].map(|axis| position[axis] + length * heading[axis]);
            path.push(position);
        }
        Some(path)
    }
}

fn constants(ring: &Ring, [x, y]: &[Rational; 2]) -> Result<[Polynomial; 2]> {
    let field = ring.field();
    Ok([field.rational(x)?, field.rational(y)?].map(|part| ring.constant(part)))
}

/// Lists the distances that segments span when they all lie on one line, the least first.
fn singular_radii(lengths: &[f64]) -> Vec<f64> {
    let mut radii = vec![0.0];
    for length in lengths {
        radii = radii
            .iter()
            .flat_map(|radius| [radius + length, f64::abs(radius - length)])
            .collect();
    }
    sort_by(&mut radii, f64::total_cmp);
    radii.dedup();
    radii
}
