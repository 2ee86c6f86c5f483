//! Statements of plane geometry as polynomial equations (CLO 6.4, Proposition 2).
//!
//! Each function returns what must vanish for its statement to hold.

use staircase_algebra::{Polynomial, Result};

/// This is a point or a vector, whose two coordinates are polynomials.
pub type Pair = [Polynomial; 2];

/// Returns the vector from one point to another.
fn vector(from: &Pair, to: &Pair) -> Result<Pair> {
    Ok([to[0].sub(&from[0])?, to[1].sub(&from[1])?])
}

fn dot(u: &Pair, v: &Pair) -> Result<Polynomial> {
    Polynomial::combination(u[0].ring(), u, v)
}

fn cross(u: &Pair, [x, y]: &Pair) -> Result<Polynomial> {
    dot(u, &[y.clone(), x.neg()])
}

/// Says that AB is parallel to CD.
pub fn parallel([a, b, c, d]: [&Pair; 4]) -> Result<Polynomial> {
    cross(&vector(a, b)?, &vector(c, d)?)
}

/// Says that AB is perpendicular to CD.
pub fn perpendicular([a, b, c, d]: [&Pair; 4]) -> Result<Polynomial> {
    dot(&vector(a, b)?, &vector(c, d)?)
}

/// Says that AB is as long as CD.
pub fn equal_length([a, b, c, d]: [&Pair; 4]) -> Result<Polynomial> {
    let first = vector(a, b)?;
    let second = vector(c, d)?;
    dot(&first, &first)?.sub(&dot(&second, &second)?)
}

/// Says that A, B and C lie on a line.
pub fn collinear(a: &Pair, b: &Pair, c: &Pair) -> Result<Polynomial> {
    parallel([a, b, a, c])
}

/// Says that a point lies on the circle with this centre through another point.
pub fn on_circle(point: &Pair, centre: &Pair, through: &Pair) -> Result<Polynomial> {
    equal_length([centre, point, centre, through])
}

/// Says that the angles ABC and DEF have the same tangent, so that they are equal as directed angles
/// modulo π.
pub fn equal_angle([a, b, c]: [&Pair; 3], [d, e, f]: [&Pair; 3]) -> Result<Polynomial> {
    let sine_and_cosine = |from: &Pair, vertex: &Pair, to: &Pair| -> Result<Pair> {
        let first = vector(vertex, from)?;
        let second = vector(vertex, to)?;
        Ok([cross(&first, &second)?, dot(&first, &second)?])
    };
    cross(&sine_and_cosine(a, b, c)?, &sine_and_cosine(d, e, f)?)
}

/// Says that the line AB touches the circle about O through P: its distance from O is the radius.
pub fn tangent([a, b, o, p]: [&Pair; 4]) -> Result<Polynomial> {
    let line = vector(a, b)?;
    let radius = vector(o, p)?;
    let area = cross(&line, &vector(a, o)?)?;
    area.pow(2)?
        .sub(&dot(&line, &line)?.mul(&dot(&radius, &radius)?)?)
}

/// Says that M is the midpoint of AB, which takes two equations.
pub fn is_midpoint(m: &Pair, a: &Pair, b: &Pair) -> Result<Pair> {
    vector(&vector(m, b)?, &vector(a, m)?)
}

/// Returns the midpoint of AB itself.
pub fn midpoint(a: &Pair, b: &Pair) -> Result<Pair> {
    let two = a[0].ring().integer(2);
    let mean = |axis: usize| a[axis].add(&b[axis])?.divide_exactly(&two);
    Ok([mean(0)?, mean(1)?])
}
