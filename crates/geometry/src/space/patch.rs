//! A curve or a surface in space whose one or two parameters may be angles.

use super::cube::{Cube, Drawing};
use super::{Vector, along, distance, is_inside, length, sample};
use crate::angles::radians;
use crate::numbers::rounded;
use alloc::{format, vec, vec::Vec};
use core::f64::consts::{PI, TAU};
use num_traits::Float;
use staircase_algebra::internal::real::rational_to_f64;
use staircase_algebra::internal::{Angle, sort::sort_by};
use staircase_algebra::{Budget, Error, Fraction, Polynomial, Rational, Result};

/// Beyond this degree, the terms of a coordinate cancel too much for doubles.
const MAX_DEGREE: u32 = 60;
/// A surface has this many cells along each parameter.
const CELLS: usize = 72;
/// The parameters are narrowed this often to the part that reaches the window.
const NARROWINGS: usize = 4;
/// A cell is left out if its middle is this far from that of its corners, as it is across a pole.
/// The window has the side 2.
const MOST_SAG: f64 = 0.08;
/// A cell is left out if a corner is this far away, where single precision would fail.
const FARTHEST: f64 = 1e3;

/// This is a parameter, with the values that it takes.
pub struct Parameter {
    /// This is its place in the ring.
    pub variable: usize,
    /// It occurs only through the cosine and sine of this angle.
    pub angle: Option<Angle>,
    /// Without a range it takes all real values.
    pub range: Option<[Rational; 2]>,
}

/// This is a surface as a grid of points, in the coordinates of the cube.
pub struct Mesh {
    /// Each row has one value of the first parameter.
    pub rows: Vec<Vec<Vector>>,
    /// Each of these cells is left out. It is known by the row and column of its first corner.
    pub gaps: Vec<[usize; 2]>,
    /// One of those has a corner in the window.
    pub is_torn: bool,
}

/// This is a coefficient, with the exponents of the first parameter and then of the second. An angle
/// has an exponent for its cosine and one for its sine.
type Term = (f64, [i32; 4]);

/// This tells how a parameter moves as a share goes from 0 to 1.
struct Course {
    /// The ends are absent for the whole real line.
    ends: Option<[f64; 2]>,
    /// This is present for an angle, and tells whether that is hyperbolic.
    is_hyperbolic: Option<bool>,
}

/// A patch is the image of an interval or a rectangle under three fractions.
pub struct Patch {
    /// Each coordinate has a numerator and a denominator.
    coordinates: Vec<[Vec<Term>; 2]>,
    courses: Vec<Course>,
}

impl Course {
    fn new(Parameter { angle, range, .. }: &Parameter) -> Self {
        let ends = match (angle, range) {
            (None, _) => range
                .as_ref()
                .map(|ends| ends.each_ref().map(rational_to_f64)),
            (Some(angle), Some(ends)) => {
                let [from, to] = ends.each_ref().map(|t| radians(angle, t));
                Some([
                    from,
                    if angle.is_hyperbolic {
                        to
                    } else {
                        to.min(from + TAU)
                    },
                ])
            }
            (Some(angle), None) => (!angle.is_hyperbolic).then_some([0.0, TAU]),
        };
        Self {
            ends,
            is_hyperbolic: angle.as_ref().map(|angle| angle.is_hyperbolic),
        }
    }

    fn values(&self, share: f64) -> [f64; 2] {
        let t = match self.ends {
            Some([from, to]) => from + share * (to - from),
            None => Float::tan(PI * (share - 0.5)),
        };
        match self.is_hyperbolic {
            None => [t, 1.0],
            Some(false) => [Float::cos(t), Float::sin(t)],
            Some(true) => [Float::cosh(t), Float::sinh(t)],
        }
    }

    /// Gives evenly spaced shares of the range. An endless one is shown about the part from -1 to 1.
    fn landmark_shares(&self) -> impl Iterator<Item = f64> + use<> {
        let margin = if self.ends.is_some() { 0.0 } else { 0.25 };
        (0..=24).map(move |i| margin + (1.0 - 2.0 * margin) * f64::from(i) / 24.0)
    }
}

impl Patch {
    /// Takes three fractions with real coefficients, in one or two parameters.
    pub fn new(coordinates: &[Fraction], parameters: &[Parameter]) -> Result<Self> {
        let mut parts = Vec::new();
        for f in coordinates {
            parts.push([
                terms(f.numerator(), parameters)?,
                terms(f.denominator(), parameters)?,
            ]);
        }
        let courses: Vec<Course> = parameters.iter().map(Course::new).collect();
        let mut ends = courses.iter().filter_map(|course| course.ends);
        if ends.any(|[from, to]| !(to - from).is_finite()) {
            return Err(Error::limit(
                "The range of a parameter is too large to draw.",
            ));
        }
        Ok(Self {
            coordinates: parts,
            courses,
        })
    }

    /// Tells whether it has two parameters.
    pub fn is_surface(&self) -> bool {
        self.courses.len() == 2
    }

    fn at(&self, shares: [f64; 2]) -> Vector {
        let mut values = [1.0; 4];
        for (which, course) in self.courses.iter().enumerate() {
            values[2 * which..2 * which + 2].copy_from_slice(&course.values(shares[which]));
        }
        let term = |(coefficient, exponents): &Term| {
            let powers = (0..4).map(|i| Float::powi(values[i], exponents[i]));
            coefficient * powers.product::<f64>()
        };
        let value = |terms: &[Term]| terms.iter().map(term).sum::<f64>();
        [0, 1, 2].map(|x| value(&self.coordinates[x][0]) / value(&self.coordinates[x][1]))
    }

    /// Gives points that a window should take in.
    pub fn landmarks(&self) -> Vec<Vector> {
        let mut points = Vec::new();
        for first in self.courses[0].landmark_shares() {
            match self.courses.get(1) {
                Some(course) => {
                    points.extend(
                        course
                            .landmark_shares()
                            .map(|second| self.at([first, second])),
                    );
                }
                None => points.push(self.at([first, 0.0])),
            }
        }
        // Near a pole the points run off, and a window that held them would show nothing else.
        if self
            .coordinates
            .iter()
            .any(|[_, bottom]| bottom.iter().any(|(_, powers)| *powers != [0; 4]))
        {
            points.retain(|&p| length(p).is_finite());
            sort_by(&mut points, |&p, &q| length(p).total_cmp(&length(q)));
            let median = points.get(points.len() / 2).map_or(0.0, |&p| length(p));
            points.retain(|&p| length(p) <= 2.0 * median);
        }
        points
    }

    /// Draws a patch with one parameter.
    pub fn curve(&self, cube: &Cube) -> Drawing {
        let paths = sample(&|share| cube.inward(self.at([share, 0.0])));
        cube.outward(paths, vec![])
    }

    /// Draws a patch with two parameters, unless it misses the window.
    pub fn mesh(&self, cube: &Cube, budget: &Budget) -> Result<Option<Mesh>> {
        let mut spans = [[0.0, 1.0]; 2];
        let mut narrowings = 0;
        loop {
            let term_count: usize = self.coordinates.iter().flatten().map(Vec::len).sum();
            budget.spend(16 * CELLS * CELLS * term_count)?;
            let share = |which: usize, step: f64| {
                let [from, to] = spans[which];
                from + (to - from) * step / CELLS as f64
            };
            let point = |i: f64, j: f64| cube.inward(self.at([share(0, i), share(1, j)]));
            let row = |i: usize| (0..=CELLS).map(|j| point(i as f64, j as f64)).collect();
            let rows: Vec<Vec<Vector>> = (0..=CELLS).map(row).collect();
            let Some(reached) = cells_near_the_window(&rows) else {
                return Ok(None);
            };
            let is_tight = reached
                .iter()
                .all(|[first, last]| 10 * (last - first) >= 9 * CELLS);
            if is_tight || narrowings == NARROWINGS {
                return Ok(Some(Mesh::new(rows, &point)));
            }
            spans = [0, 1].map(|which| reached[which].map(|step| share(which, step as f64)));
            narrowings += 1;
        }
    }
}

fn cells() -> impl Iterator<Item = [usize; 2]> {
    (0..CELLS).flat_map(|i| (0..CELLS).map(move |j| [i, j]))
}

fn corners(rows: &[Vec<Vector>], [i, j]: [usize; 2]) -> [Vector; 4] {
    [
        rows[i][j],
        rows[i + 1][j],
        rows[i][j + 1],
        rows[i + 1][j + 1],
    ]
}

/// Gives the first and last step of each parameter between which the grid may enter the window.
fn cells_near_the_window(rows: &[Vec<Vector>]) -> Option<[[usize; 2]; 2]> {
    let mut reached = None;
    for cell in cells() {
        let corners = corners(rows, cell);
        let is_beyond = |x: usize, side: f64| corners.iter().all(|p| side * p[x] > 1.0);
        if (0..3).any(|x| is_beyond(x, 1.0) || is_beyond(x, -1.0)) {
            continue;
        }
        let spans = reached.get_or_insert([[CELLS, 0]; 2]);
        for (span, step) in spans.iter_mut().zip(cell) {
            *span = [
                span[0].min(step.saturating_sub(1)),
                span[1].max(CELLS.min(step + 2)),
            ];
        }
    }
    reached
}

impl Mesh {
    fn new(mut rows: Vec<Vec<Vector>>, point: &dyn Fn(f64, f64) -> Vector) -> Self {
        let is_near = |p: &Vector| p.iter().all(|c| c.abs() < FARTHEST);
        let mut gaps = Vec::new();
        let mut is_torn = false;
        for [i, j] in cells() {
            let corners = corners(&rows, [i, j]);
            let mean = corners.iter().fold([0.0; 3], |sum, &p| along(sum, 0.25, p));
            let is_flat = distance(mean, point(i as f64 + 0.5, j as f64 + 0.5)) < MOST_SAG;
            if !is_flat || !corners.iter().all(is_near) {
                gaps.push([i, j]);
                is_torn |= corners.into_iter().any(is_inside);
            }
        }
        // Five places are finer than any screen, and keep the answer short.
        for p in rows.iter_mut().flatten() {
            *p = if is_near(p) {
                p.map(|c| Float::round(c * 1e5) / 1e5)
            } else {
                [0.0; 3]
            };
        }
        Self {
            rows,
            gaps,
            is_torn,
        }
    }
}

fn terms(f: &Polynomial, parameters: &[Parameter]) -> Result<Vec<Term>> {
    if f.degree() > MAX_DEGREE {
        return Err(Error::limit(format!(
            "A parametric surface, or a curve in space with angles, is drawn up to degree {MAX_DEGREE}."
        )));
    }
    let mut terms = Vec::new();
    for term in rounded(f)?.terms() {
        let power = |x: usize| term.monomial.exponents()[x] as i32;
        let mut exponents = [0; 4];
        for (pair, parameter) in exponents.chunks_mut(2).zip(parameters) {
            pair.copy_from_slice(&match &parameter.angle {
                Some(angle) => [power(angle.cosine), power(angle.sine)],
                None => [power(parameter.variable), 0],
            });
        }
        let coefficient = term.coefficient.as_rational().map_or(0.0, rational_to_f64);
        terms.push((coefficient, exponents));
    }
    Ok(terms)
}
