//! A variety in space, split exactly into surfaces, curves and points.

use super::cube::{Cube, Drawing};
use super::{Vector, follow};
use alloc::{format, vec, vec::Vec};
use staircase_algebra::internal::{Weigh, determinant};
use staircase_algebra::{Error, Ideal, Polynomial, Rational, Result, irreducible_factors, solve};

/// The page draws in single precision, which is of no use beyond this degree.
const MAX_SURFACE_DEGREE: u32 = 16;
/// A curve is sought on so many planes across each axis, the faces of the window among them.
const SLICES: i64 = 7;
/// The shares of the statement's time for what a picture can do without.
const SINGULAR_SHARE: f64 = 0.3;
const LANDMARK_SHARE: f64 = 0.05;

/// A variety is the set of zeros of an ideal in three variables with real coefficients, worked
/// out once for all windows.
pub struct Variety {
    surfaces: Vec<Polynomial>,
    /// Each prime of dimension 1, the singular curves of the surfaces among them, with its turning
    /// points.
    curves: Vec<(Ideal, Vec<Vector>)>,
    points: Vec<Vector>,
    /// This is false if the singular points of a surface took too long to find.
    pub has_singular_locus: bool,
    /// A window should take in these points.
    pub landmarks: Vec<Vector>,
}

impl Variety {
    /// Splits the zeros of an ideal into their components.
    pub fn new(ideal: &Ideal) -> Result<Self> {
        let ring = ideal.ring();
        let budget = ring.budget();
        if ideal.is_zero() {
            return Err(Error::unsupported(
                "Every point of space satisfies this, so there is nothing to draw.",
            ));
        }
        let mut surfaces = Vec::new();
        let mut smaller = Vec::new();
        if let [f] = ideal.generators() {
            surfaces = irreducible_factors(f)?;
        } else {
            for prime in ideal.minimal_primes()? {
                if let [f] = prime.generators() {
                    surfaces.push(f.clone())
                } else {
                    smaller.push(prime)
                }
            }
        }
        if surfaces.iter().map(Polynomial::degree).sum::<u32>() > MAX_SURFACE_DEGREE {
            return Err(Error::limit(format!(
                "A surface is drawn up to degree {MAX_SURFACE_DEGREE}."
            )));
        }
        let mut landmarks = Vec::new();
        let mut has_singular_locus = true;
        for f in &surfaces {
            let level = Ideal::new(ring, f.gradient()?);
            match budget.attempt(SINGULAR_SHARE, || {
                level.with(core::slice::from_ref(f)).minimal_primes()
            })? {
                Some(mut primes) => smaller.append(&mut primes),
                None => has_singular_locus = false,
            }
            for x in 0..3 {
                landmarks.extend(real_points(&Ideal::new(
                    ring,
                    vec![f.clone(), ring.variable(x), ring.variable((x + 1) % 3)],
                ))?);
            }
            // A closed sheet that misses the axes has a critical point inside it.
            if landmarks.is_empty() {
                landmarks = budget
                    .attempt(LANDMARK_SHARE, || real_points(&level))?
                    .unwrap_or_default();
            }
        }
        let mut curves = Vec::new();
        let mut points = Vec::new();
        for prime in smaller {
            if prime.dimension()? == Some(1) {
                let turns = turning_points(&prime)?;
                landmarks.extend_from_slice(&turns);
                curves.push((prime, turns));
            } else {
                points.extend(real_points(&prime)?);
            }
        }
        landmarks.extend_from_slice(&points);
        Ok(Self {
            surfaces,
            curves,
            points,
            has_singular_locus,
            landmarks,
        })
    }

    /// Draws the part that lies in a window.
    pub fn draw(&self, cube: &Cube) -> Result<Drawing> {
        let mut paths = Vec::new();
        let mut points = Vec::new();
        for (prime, turns) in &self.curves {
            let mut seeds = Vec::new();
            for x in 0..3 {
                for slice in 0..=SLICES {
                    let level = Rational::new((2 * slice - SLICES).into(), SLICES.into());
                    seeds.extend(real_points(&prime.with(&[cube.plane(x, level)?]))?);
                }
            }
            let seeds: Vec<Vector> = seeds.iter().chain(turns).map(|&p| cube.inward(p)).collect();
            let equations = prime
                .generators()
                .iter()
                .map(|f| cube.terms(f))
                .collect::<Result<Vec<_>>>()?;
            let (mut arcs, mut lone) = follow(&equations, &seeds, prime.ring().budget())?;
            paths.append(&mut arcs);
            points.append(&mut lone);
        }
        points.extend(self.points.iter().map(|&p| cube.inward(p)));
        let surfaces = self
            .surfaces
            .iter()
            .map(|f| cube.terms(f))
            .collect::<Result<_>>()?;
        Ok(Drawing {
            surfaces,
            ..cube.outward(paths, points)
        })
    }
}

/// Finds where a curve is singular, or is at a top or bottom in one skew direction. Every closed
/// part has such a point.
fn turning_points(curve: &Ideal) -> Result<Vec<Vector>> {
    let ring = curve.ring();
    let direction = vec![ring.integer(11), ring.integer(13), ring.integer(17)];
    let gradients = curve
        .generators()
        .iter()
        .map(Polynomial::gradient)
        .collect::<Result<Vec<_>>>()?;
    let mut minors = Vec::new();
    for (i, first) in gradients.iter().enumerate() {
        for second in &gradients[..i] {
            minors.push(determinant(
                ring,
                vec![first.clone(), second.clone(), direction.clone()],
            )?);
        }
    }
    real_points(&curve.with(&minors))
}

/// Finds the real points. It finds none unless there are finitely many complex ones.
fn real_points(ideal: &Ideal) -> Result<Vec<Vector>> {
    let points = solve::real_points(ideal)?;
    Ok(points
        .iter()
        .map(|point| [point[0], point[1], point[2]])
        .collect())
}

impl Weigh for Variety {
    fn bytes(&self) -> usize {
        let curves = self
            .curves
            .iter()
            .map(|(prime, turns)| prime.bytes() + prime.bytes_gained() + size_of_val(&turns[..]));
        let places = size_of_val(&self.points[..]) + size_of_val(&self.landmarks[..]);
        self.surfaces.bytes() + curves.sum::<usize>() + places
    }
}
