//! The real zeros of polynomials in two variables: a curve, and finitely many points beside it.

use super::{
    Arcs, Point,
    arcs::{between, merge},
    isolated::Hessian,
    point::unite,
    solve::solve,
};
use crate::Bivariate;
use alloc::vec::Vec;
use core::cell::OnceCell;
use staircase_algebra::internal::{
    Weigh,
    real::{Dyadic, RealAlgebraic, rational_to_f64, real_roots},
};
use staircase_algebra::{Budget, Integer, Polynomial, Rational, Result};

/// A variety is the set of real zeros of some polynomials in two variables.
pub struct Variety {
    /// These are its curves.
    pub arcs: Arcs,
    /// These are its singular points and its isolated points.
    pub points: Vec<SpecialPoint>,
    /// This tells whether there are arcs anywhere.
    pub has_arcs: bool,
    /// This is the square-free gcd of the equations. It is zero for the whole plane.
    curve: Bivariate,
    equations: Vec<Bivariate>,
    landmarks: OnceCell<Vec<[f64; 2]>>,
}

/// This is a point that is singular, isolated, or both.
#[derive(Clone, Debug)]
pub struct SpecialPoint {
    /// This is where it lies.
    pub point: Point,
    /// The point is a singular point of the reduced curve.
    pub singular: bool,
    /// No real arc passes through the point.
    pub isolated: bool,
}

/// Gives the gcd of equations, and what is left of each.
pub(super) fn split_common(
    equations: &[Bivariate],
    budget: &Budget,
) -> Result<(Bivariate, Vec<Bivariate>)> {
    let common = equations
        .iter()
        .try_fold(Bivariate::default(), |gcd, f| gcd.gcd(f, budget))?;
    let mut rest = Vec::new();
    for f in equations.iter().filter(|f| !f.is_zero()) {
        rest.push(f.cofactor(&common, budget)?.squarefree_part(budget)?);
    }
    Ok((common.squarefree_part(budget)?, rest))
}

/// Gives the solutions of `rest` that are not on the curve.
fn points_off(curve: &Bivariate, mut rest: Vec<Bivariate>, budget: &Budget) -> Result<Vec<Point>> {
    let mut points = solve(&rest, budget)?;
    if !points.is_empty() {
        rest.push(curve.clone());
        let on_curve = solve(&rest, budget)?;
        for point in core::mem::take(&mut points) {
            if !point.is_among(&on_curve, budget)? {
                points.push(point);
            }
        }
    }
    Ok(points)
}

impl Variety {
    /// Works out the real zeros of polynomials with rational coefficients.
    ///
    /// `axes` are the places of the two variables in their ring, and no other variable may occur.
    /// The work spends the budget of that ring.
    pub fn of(equations: &[Polynomial], axes: [usize; 2]) -> Result<Self> {
        let budget = equations
            .first()
            .map_or_else(Budget::unlimited, |f| f.ring().budget().clone());
        Self::new(&Bivariate::from_all(equations, axes)?, &budget)
    }

    /// Works out the real zeros of equations that are already in dense form.
    pub fn new(equations: &[Bivariate], budget: &Budget) -> Result<Self> {
        let (curve, rest) = split_common(equations, budget)?;
        let arcs = Arcs::new(&curve, budget)?;
        let mut points = singular_points(&arcs, budget)?;
        for point in points_off(&curve, rest, budget)? {
            points.push(SpecialPoint {
                point,
                singular: false,
                isolated: true,
            });
        }
        let has_arcs = !arcs.is_empty(budget)?;
        Ok(Self {
            arcs,
            points,
            has_arcs,
            curve,
            equations: equations.to_vec(),
            landmarks: OnceCell::new(),
        })
    }

    /// Tells whether all the equations are zero.
    pub fn is_whole_plane(&self) -> bool {
        self.curve.is_zero()
    }

    /// Gives the degree of its curve, without repeated factors.
    pub(crate) fn degree(&self) -> usize {
        self.curve.degree()
    }

    /// Gives ascending abscissas between which its arcs are disjoint, and none is vertical.
    pub(crate) fn cuts(&self, budget: &Budget) -> Result<Vec<RealAlgebraic>> {
        let mut cuts = self.arcs.breaks.clone();
        let mut more = self.arcs.lines[0].1.clone();
        more.extend(self.points.iter().map(|special| special.point.x.clone()));
        merge(&mut cuts, more, budget)?;
        Ok(cuts)
    }

    /// Gives the real points in common, apart from the arcs in common, and tells whether there are
    /// such arcs.
    pub fn meet(&self, other: &Self, budget: &Budget) -> Result<(Vec<Point>, bool)> {
        if self.is_whole_plane() || other.is_whole_plane() {
            return Ok((Vec::new(), false));
        }
        let both = Self::new(
            &[&self.equations[..], &other.equations[..]].concat(),
            budget,
        )?;
        Ok((
            both.points
                .into_iter()
                .filter(|p| p.isolated)
                .map(|p| p.point)
                .collect(),
            both.has_arcs,
        ))
    }

    /// Points that a window should hold to show every special point and oval, and something of the
    /// curve.
    pub fn landmarks(&self, budget: &Budget) -> Result<&[[f64; 2]]> {
        if let Some(known) = self.landmarks.get() {
            return Ok(known);
        }
        let mut places = Vec::new();
        for special in &self.points {
            places.push(special.point.to_f64(budget)?);
        }
        if self.has_arcs {
            for piece in &self.arcs.critical {
                for direction in 0..2 {
                    for turning in piece.near_solutions(direction, budget)? {
                        places.push(turning.to_f64(budget)?);
                    }
                }
            }
            for (axis, (_, lines)) in self.arcs.lines.iter().enumerate() {
                let beside = places.first().copied().unwrap_or_default();
                for line in lines {
                    let mut place = beside;
                    place[axis] = line.to_f64(budget)?;
                    places.push(place);
                }
            }
            if places.is_empty() {
                places = self.points_near_the_origin(budget)?;
            }
        }
        Ok(self.landmarks.get_or_init(|| places))
    }

    /// Tells whether an arc runs off to infinity.
    pub fn is_unbounded(&self, budget: &Budget) -> Result<bool> {
        // Every bounded part lies among the landmarks.
        let reach = self
            .landmarks(budget)?
            .iter()
            .flatten()
            .fold(1.0_f64, |reach, c| reach.max(c.abs()));
        let far = Dyadic::from_f64((2.0 * reach).min(1e300)).to_rational();
        for axis in 0..2 {
            if !self.crossings(axis, &far, budget)?.is_empty()
                || !self.crossings(axis, &-&far, budget)?.is_empty()
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Finds where the curve crosses the line on which one coordinate has this value.
    pub fn crossings(
        &self,
        axis: usize,
        value: &Rational,
        budget: &Budget,
    ) -> Result<Vec<[f64; 2]>> {
        let core = [&self.arcs.core, &self.arcs.core_transposed][axis];
        let mut places = Vec::new();
        for other in real_roots(&core.at_x(value), budget)?
            .iter()
            .chain(&self.arcs.lines[1 - axis].1)
        {
            let mut place = [other.to_f64(budget)?; 2];
            place[axis] = rational_to_f64(value);
            places.push(place);
        }
        Ok(places)
    }

    /// Finds where the curve meets the axes. If it has asymptotes, this adds where it meets the
    /// diagonals, or else a point in each strip.
    fn points_near_the_origin(&self, budget: &Budget) -> Result<Vec<[f64; 2]>> {
        let zero = Rational::default();
        let mut places = [
            self.crossings(0, &zero, budget)?,
            self.crossings(1, &zero, budget)?,
        ]
        .concat();
        for slope in [1, -1].into_iter().filter(|_| !self.arcs.breaks.is_empty()) {
            let diagonal = Bivariate::from_terms(&[
                (0, 1, Integer::ONE.into()),
                (1, 0, Integer::from(slope).into()),
            ])?;
            let meeting = [self.arcs.core.clone(), diagonal];
            for point in solve(&split_common(&meeting, budget)?.1, budget)? {
                places.push(point.to_f64(budget)?);
            }
        }
        if places.len() < 2 {
            for x in between(&self.arcs.breaks, budget)? {
                places.extend(self.crossings(0, &x, budget)?);
            }
        }
        Ok(places)
    }
}

/// Finds the singular points of the core, and the points where a vertical or horizontal line meets
/// the rest.
fn singular_points(arcs: &Arcs, budget: &Budget) -> Result<Vec<SpecialPoint>> {
    let [(vertical, xs), (horizontal, ys)] = &arcs.lines;
    let mut crossings = Vec::new();
    for x in xs {
        crossings.extend(ys.iter().map(|y| Point {
            x: x.clone(),
            y: y.clone(),
        }));
    }
    for lines in [Bivariate::in_x(vertical), Bivariate::in_y(horizontal)] {
        unite(
            &mut crossings,
            solve(&[lines, arcs.core.clone()], budget)?,
            budget,
        )?;
    }
    let mut of_pieces = Vec::new();
    let mut cusps = Vec::new();
    for piece in &arcs.critical {
        let singular = piece.solutions(budget)?;
        for point in &singular {
            if piece.shows_arcs_at(point, budget)? {
                cusps.push(point.clone());
            }
        }
        unite(&mut of_pieces, singular, budget)?;
    }
    let hessian = Hessian::of(&arcs.core);
    let mut points = Vec::new();
    for point in &of_pieces {
        if !point.is_among(&crossings, budget)? {
            points.push(SpecialPoint {
                isolated: !point.is_among(&cusps, budget)?
                    && arcs.is_isolated(point, &hessian, budget)?,
                point: point.clone(),
                singular: true,
            });
        }
    }
    // Where two pieces meet and each is smooth, their arcs pass through.
    for pair in &arcs.crossings {
        for point in pair.solutions(budget)? {
            if !point.is_among(&of_pieces, budget)? && !point.is_among(&crossings, budget)? {
                crossings.push(point);
            }
        }
    }
    points.extend(crossings.into_iter().map(|point| SpecialPoint {
        point,
        singular: true,
        isolated: false,
    }));
    Ok(points)
}

impl Weigh for SpecialPoint {
    fn bytes(&self) -> usize {
        size_of::<Self>() + self.point.bytes()
    }
}

impl Weigh for Variety {
    fn bytes(&self) -> usize {
        self.arcs.bytes() + self.points.bytes() + self.curve.bytes() + self.equations.bytes()
    }

    fn bytes_gained(&self) -> usize {
        self.landmarks
            .get()
            .map_or(0, |places| size_of_val(&places[..]))
    }
}
