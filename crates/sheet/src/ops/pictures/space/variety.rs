//! A variety in space, split exactly into surfaces, curves and points.

use super::cube::Cube;
use crate::fault::{Fault, Result};
use crate::ops::solving::DOUBLE_ACCURACY;
use crate::show::algebraic;
use crate::wire::Solid;
use staircase_algebra::{
    Ideal, Polynomial, Rational, Weigh, determinant, irreducible_factors, solve::solve,
};
use staircase_geometry::space::{Vector, follow};

/// Single precision, in which the page draws, is of no use beyond this.
const MAX_SURFACE_DEGREE: u32 = 16;
/// A curve is sought on so many planes across each axis, the faces of the window among them.
const SLICES: i64 = 7;
/// The shares of the statement's time for what a picture can do without.
const SINGULAR_SHARE: f64 = 0.3;
const LANDMARK_SHARE: f64 = 0.05;

pub struct Variety {
    surfaces: Vec<Polynomial>,
    /// Each prime of dimension 1, the singular curves of the surfaces among them, with its turning points.
    curves: Vec<(Ideal, Vec<Vector>)>,
    points: Vec<Vector>,
    pub has_singular_locus: bool,
    /// What a window should take in.
    pub landmarks: Vec<Vector>,
}

impl Variety {
    pub fn new(ideal: &Ideal) -> Result<Self> {
        let (ring, budget) = (ideal.ring(), ideal.ring().budget());
        if ideal.is_zero() {
            return Err(Fault::unsupported(
                "Every point of space satisfies this, so there is nothing to draw.",
            ));
        }
        let (mut surfaces, mut smaller) = (Vec::new(), Vec::new());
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
            return Err(Fault::limit(format!(
                "A surface is drawn up to degree {MAX_SURFACE_DEGREE}."
            )));
        }
        let (mut landmarks, mut has_singular_locus) = (Vec::new(), true);
        for f in &surfaces {
            let level = Ideal::new(ring, f.gradient()?);
            match budget.attempt(SINGULAR_SHARE, || {
                level.with(std::slice::from_ref(f)).minimal_primes()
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
        let (mut curves, mut points) = (Vec::new(), Vec::new());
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

    pub fn draw(&self, cube: &Cube) -> Result<Solid> {
        let (mut paths, mut points) = (Vec::new(), Vec::new());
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
        Ok(Solid {
            surfaces,
            ..cube.solid(paths, points)
        })
    }
}

/// Where a curve is singular, or at a top or bottom in one skew direction: every closed part has such a point.
fn turning_points(curve: &Ideal) -> Result<Vec<Vector>> {
    let ring = curve.ring();
    let direction = vec![ring.integer(11), ring.integer(13), ring.integer(17)];
    let gradients = curve
        .generators()
        .iter()
        .map(Polynomial::gradient)
        .collect::<staircase_algebra::Result<Vec<_>>>()?;
    let mut minors = Vec::new();
    for (i, first) in gradients.iter().enumerate() {
        for second in &gradients[..i] {
            minors.push(determinant(
                ring,
                vec![first.clone(), second.clone(), direction.clone()],
            )?);
        }
    }
    Ok(real_points(&curve.with(&minors))?)
}

/// None, unless there are finitely many complex ones.
fn real_points(ideal: &Ideal) -> staircase_algebra::Result<Vec<Vector>> {
    if ideal.dimension()? != Some(0) {
        return Ok(Vec::new());
    }
    let solutions = solve(ideal, DOUBLE_ACCURACY)?;
    let real = solutions
        .points
        .iter()
        .filter(|point| point.coordinates.iter().all(|c| c.is_real));
    Ok(real
        .map(|point| [0, 1, 2].map(|x| algebraic::approximate(&point.coordinates[x])[0]))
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
