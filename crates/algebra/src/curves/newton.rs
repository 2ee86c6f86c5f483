//! The Newton polygon of a curve at the origin.

use super::{X, Y, check_plane, exponents};
use crate::{Error, Polynomial, Result, sort::sort_by_key};
use alloc::vec::Vec;

/// Returns the vertices of the lower left boundary of the exponents of f, by ascending power of x.
/// It is an error if f is zero.
///
/// ```
/// use staircase_algebra::{Ring, curves::newton_polygon};
///
/// let ring: Ring = "QQ[x,y]".parse()?;
/// let folium = ring.parse("x^3 + y^3 - 3*x*y")?;
/// assert_eq!(newton_polygon(&folium)?, [[0, 3], [1, 1], [3, 0]]);
/// # Ok::<(), staircase_algebra::Error>(())
/// ```
pub fn newton_polygon(f: &Polynomial) -> Result<Vec<[u32; 2]>> {
    check_plane(f)?;
    if f.is_zero() {
        return Err(Error::math("The zero polynomial has no Newton polygon."));
    }
    f.ring().budget().spend(f.len())?;
    let mut points: Vec<[u32; 2]> = f.terms().iter().map(exponents).collect();
    sort_by_key(&mut points, |&point| point);
    let mut vertices: Vec<[u32; 2]> = Vec::new();
    for point in points {
        if vertices.last().is_some_and(|last| last[Y] <= point[Y]) {
            continue;
        }
        while let [.., before, last] = vertices[..]
            && !turns_left(before, last, point)
        {
            vertices.pop();
        }
        vertices.push(point);
    }
    for vertex in &vertices {
        let coefficient = f.coefficient(&crate::Monomial::new(vertex)?);
        f.field().assume_nonzero(&coefficient);
    }
    Ok(vertices)
}

fn turns_left(from: [u32; 2], via: [u32; 2], to: [u32; 2]) -> bool {
    let step = |end: [u32; 2], axis: usize| i64::from(end[axis]) - i64::from(from[axis]);
    step(via, X) * step(to, Y) > step(via, Y) * step(to, X)
}
