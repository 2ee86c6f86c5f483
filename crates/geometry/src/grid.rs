//! Curves over GF(p), as points of the grid. The prime must be below 2^16, so that products fit in
//! a word.

use alloc::{format, vec::Vec};
use staircase_algebra::{Error, Fraction, Polynomial, Result};

/// A picture shows at most this many points.
const MOST_POINTS: usize = 20_000;

/// Returns the common zeros of polynomials in two variables.
pub fn zeros(equations: &[Polynomial], [x, y]: [usize; 2], p: u32) -> Result<Vec<[u32; 2]>> {
    let mut points = Vec::new();
    for a in 0..p {
        let mut column: Vec<u32> = (0..p).collect();
        for f in equations {
            let f = f.specialize(x, &f.field().integer(a))?;
            f.ring().budget().spend(column.len() * f.len() * 16)?;
            column.retain(|&b| value(&f, y, b, p) == 0);
        }
        points.extend(column.into_iter().map(|b| [a, b]));
        if points.len() > MOST_POINTS {
            return Err(Error::limit(format!(
                "There are over {MOST_POINTS} points, too many to draw."
            )));
        }
    }
    Ok(points)
}

/// Returns the points that a pair of fractions in t gives as t runs through the field.
pub fn image(coordinates: &[Fraction; 2], t: usize, p: u32) -> Vec<[u32; 2]> {
    let mut points = Vec::new();
    for time in 0..p {
        let at = |f: &Fraction| {
            let [top, bottom] = [f.numerator(), f.denominator()].map(|f| value(f, t, time, p));
            (bottom != 0).then(|| top * power(bottom, p - 2, p) % p)
        };
        if let [Some(x), Some(y)] = coordinates.each_ref().map(at)
            && !points.contains(&[x, y])
        {
            points.push([x, y]);
        }
    }
    points
}

/// Evaluates a polynomial in one variable.
fn value(f: &Polynomial, variable: usize, at: u32, p: u32) -> u32 {
    f.terms().iter().fold(0, |sum, term| {
        let coefficient = term.coefficient.as_residue().unwrap_or(0);
        (sum + coefficient * power(at, term.monomial.exponents()[variable], p)) % p
    })
}

fn power(base: u32, exponent: u32, p: u32) -> u32 {
    let step = |result: u32, bit: u32| {
        result * result % p * if exponent >> bit & 1 == 1 { base } else { 1 } % p
    };
    (0..u32::BITS - exponent.leading_zeros())
        .rev()
        .fold(1, step)
}
