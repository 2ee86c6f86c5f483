//! Points of projective space. The last non-zero coordinate of a point is 1.

use crate::solve::{Point, finite::points_in_field, solve};
use crate::{Error, Field, Ideal, Polynomial, PolynomialMatrix, Result, Ring, Scalar, gcd};
use alloc::{format, vec, vec::Vec};

/// The points of two curves over GF(p) are written in an extension of at most this degree.
const LARGEST_EXTENSION: usize = 60;

/// Divides homogeneous coordinates by the last that is not zero.
pub fn normalized(field: &Field, coordinates: &[Scalar]) -> Result<Vec<Scalar>> {
    let last = coordinates.iter().rfind(|a| !a.is_zero());
    let last =
        last.ok_or_else(|| Error::math("A projective point needs a coordinate that is not 0."))?;
    field.assume_nonzero(last);
    coordinates.iter().map(|a| field.div(a, last)).collect()
}

/// Returns the Plücker coordinates of the line through two points (CLO 8.6).
pub fn plucker(ring: &Ring, points: [&[Scalar]; 2]) -> Result<Vec<Scalar>> {
    let rows = points.map(|point| ring.constants(point));
    let minors = PolynomialMatrix::new(ring, rows.into())?.minors(2)?;
    if minors.iter().all(Polynomial::is_zero) {
        return Err(Error::math(
            "The two points are the same, so they fix no line.",
        ));
    }
    Ok(minors.iter().filter_map(Polynomial::as_constant).collect())
}

/// Returns the dimension of the projective variety of a homogeneous ideal, or `None` if it is empty.
pub fn dimension(ideal: &Ideal) -> Result<Option<usize>> {
    if !ideal.is_homogeneous()? {
        return Err(Error::math(
            "A projective variety needs a homogeneous ideal. homogenize(I, w) gives the closure of \
             an affine one.",
        ));
    }
    Ok(ideal
        .dimension()?
        .and_then(|of_cone| of_cone.checked_sub(1)))
}

/// Returns the affine ideal of the points that end in 1 and then so many zeros.
///
/// Those last coordinates are raised to a power. If that is as high as any multiplicity, the points
/// keep theirs.
pub fn stratum(ideal: &Ideal, zeros: usize, power: u32) -> Result<Ideal> {
    let ring = ideal.ring();
    let last = ring.arity() - 1 - zeros;
    let mut equations = vec![ring.variable(last).sub(&ring.one())?];
    for x in last + 1..ring.arity() {
        equations.push(ring.power(x, power)?);
    }
    Ok(ideal.with(&equations))
}

/// Finds the points of a finite projective variety whose multiplicities add up to `total`. The
/// number beside a point counts the zeros at its end.
pub fn points(ideal: &Ideal, total: u64, accuracy: usize) -> Result<Vec<(Point, usize)>> {
    let mut left = total;
    let mut found = Vec::new();
    for zeros in 0..ideal.ring().arity() {
        if left == 0 {
            break;
        }
        let chart = stratum(ideal, zeros, u32::try_from(left).unwrap_or(u32::MAX))?;
        for point in solve(&chart, accuracy)?.points {
            left = left.saturating_sub(point.multiplicity);
            found.push((point, zeros));
        }
    }
    Ok(found)
}

/// Lists the points of a projective variety with coordinates in a finite field.
pub fn points_over_finite_field(ideal: &Ideal) -> Result<Vec<Vec<Scalar>>> {
    let in_stratum = |zeros| points_in_field(&stratum(ideal, zeros, 1)?);
    let strata = (0..ideal.ring().arity()).map(in_stratum);
    Ok(strata.collect::<Result<Vec<_>>>()?.concat())
}

/// Returns the ideal of two plane curves, with the number of times that they meet.
fn meeting(f: &Polynomial, g: &Polynomial) -> Result<(Ideal, u64)> {
    let common = gcd(f, g)?;
    if f.is_zero() || g.is_zero() || !common.is_constant() {
        return Err(Error::math(format!(
            "The curves have the component {common} in common, so they meet in infinitely many points."
        )));
    }
    let ideal = Ideal::new(f.ring(), vec![f.clone(), g.clone()]);
    Ok((ideal, u64::from(f.degree()) * u64::from(g.degree())))
}

/// Finds the common points of two forms in three variables, as [`points`] does.
pub fn intersections(
    f: &Polynomial,
    g: &Polynomial,
    accuracy: usize,
) -> Result<Vec<(Point, usize)>> {
    let (ideal, total) = meeting(f, g)?;
    points(&ideal, total, accuracy)
}

/// These are the common points of two curves over the algebraic closure of a finite field.
pub struct FiniteIntersections {
    /// This is the ring of the curves, over the least field that has all the points.
    pub ring: Ring,
    /// Each point comes with its multiplicity.
    pub points: Vec<(Vec<Scalar>, usize)>,
}

/// Finds the common points of two forms in three variables over a finite field. If that needs an
/// extension, its generator gets the given name.
pub fn finite_intersections(
    f: &Polynomial,
    g: &Polynomial,
    generator: &str,
) -> Result<FiniteIntersections> {
    let (ideal, total) = meeting(f, g)?;
    let count = |ideal: &Ideal| Ok::<_, Error>(ideal.standard_monomials()?.len());
    let mut orbits = Vec::new();
    let mut degree = 1;
    for zeros in 0..3 {
        let chart = stratum(
            &ideal,
            zeros,
            u32::try_from(total.max(1)).unwrap_or(u32::MAX),
        )?;
        for component in chart.primary_decomposition()? {
            let size = count(&component.prime)?;
            degree = num_integer::lcm(degree, size).min(LARGEST_EXTENSION + 1);
            if degree > LARGEST_EXTENSION {
                return Err(Error::limit(format!(
                    "These points need a field of degree above {LARGEST_EXTENSION}. \
                     primary_decomposition gives their equations."
                )));
            }
            orbits.push((count(&component.primary)? / size, component.prime));
        }
    }
    let ring = match f.field() {
        _ if degree == 1 => f.ring().clone(),
        field if field.is_prime_field() => f.ring().with_field(field.of_degree(degree, generator)?),
        _ => {
            return Err(Error::unsupported(
                "Some points lie outside this field, and only GF(p) can be extended. \
                 primary_decomposition gives their equations.",
            ));
        }
    };
    let mut points = Vec::new();
    for (multiplicity, prime) in orbits {
        let conjugates = points_in_field(&prime.to_ring(&ring)?)?;
        points.extend(conjugates.into_iter().map(|point| (point, multiplicity)));
    }
    Ok(FiniteIntersections { ring, points })
}
