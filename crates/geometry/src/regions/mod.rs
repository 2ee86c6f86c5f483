//! Sets in the plane that are given by the signs of polynomials.
//!
//! All the polynomials together have one border curve. Its arcs cut the plane into cells, in each
//! of which no sign changes, so one exact test settles a whole cell. An equation with coefficients
//! such as √2 is treated alike: the border has all its conjugates, and the signs pick out its arcs.

mod shading;
mod signs;

pub use shading::Shading;

use crate::topology::{between, merge};
use crate::{Bivariate, Point, Variety};
use alloc::{format, vec, vec::Vec};
use core::cell::OnceCell;
use signs::RealPolynomial;
use staircase_algebra::internal::Weigh;
use staircase_algebra::internal::integer_poly::IntegerPoly;
use staircase_algebra::internal::real::{Dyadic, RealAlgebraic, real_roots};
use staircase_algebra::{Budget, Error, Polynomial, Rational, Result, gcd, squarefree};

/// The border, with all its conjugates, is worked out up to this degree.
const MAX_BORDER_DEGREE: usize = 60;
/// A landmark is only near its curve, so it is tested to this many bits.
const LANDMARK_BITS: isize = 16;

/// A condition says which signs a polynomial may have.
pub struct Condition {
    /// The ring of this polynomial has just the two axes.
    pub polynomial: Polynomial,
    /// These tell whether it may be negative, zero and positive.
    pub allows: [bool; 3],
}

/// This is a condition that is ready to be tested.
struct Test {
    polynomial: RealPolynomial,
    /// The square-free part has the same zeros, and changes its sign across each of its arcs.
    reduced: RealPolynomial,
    allows: [bool; 3],
}

/// A region holds the points that pass all the conditions of one of its lists.
pub struct Region {
    /// No polynomial changes its sign off this curve.
    pub border: Variety,
    /// This is the square-free equation of the border.
    equation: Bivariate,
    choices: Vec<Vec<Test>>,
    /// Where the region is the zeros of equations, these vanish at its singular points.
    singular_equations: Option<Vec<RealPolynomial>>,
    bounding_box: OnceCell<Option<[[f64; 2]; 2]>>,
}

/// This is how a horizontal or vertical line passes through a region.
struct Passage {
    /// The line crosses the border at these places, ascending.
    crossings: Vec<RealAlgebraic>,
    /// This tells for each crossing whether it belongs to the region.
    holds_crossing: Vec<bool>,
    /// This tells the same of the stretch before each crossing, and of the one after the last.
    holds_stretch: Vec<bool>,
}

impl Region {
    /// Works out the points that pass all the conditions of one of the lists.
    pub fn new(choices: &[Vec<Condition>], budget: &Budget) -> Result<Self> {
        budget.progress(|| "Finding the exact shape of the border".into());
        let mut equation = Bivariate::in_x(&IntegerPoly::one());
        let mut prepared = Vec::new();
        for conditions in choices {
            let mut tests = Vec::new();
            for condition in conditions {
                let test = Test::new(condition)?;
                if !condition.polynomial.is_constant() {
                    equation = (&equation * &test.reduced.norm()?).squarefree_part(budget)?;
                    check_degree(equation.degree())?;
                }
                tests.push(test);
            }
            prepared.push(tests);
        }
        Ok(Self {
            border: Variety::new(core::slice::from_ref(&equation), budget)?,
            equation,
            choices: prepared,
            singular_equations: None,
            bounding_box: OnceCell::new(),
        })
    }

    /// Works out the common zeros of equations, of which there must be at least one.
    pub fn of_zeros(equations: &[Polynomial], budget: &Budget) -> Result<Self> {
        let vanishes = |f: &Polynomial| Condition {
            polynomial: f.clone(),
            allows: [false, true, false],
        };
        let mut region = Self::new(&[equations.iter().map(vanishes).collect()], budget)?;
        let mut common = equations[0].clone();
        for f in &equations[1..] {
            common = gcd(&common, f)?;
        }
        let curve = squarefree(&common)?;
        let singular = [curve.derivative(0)?, curve.derivative(1)?, curve];
        let singular = singular.iter().map(RealPolynomial::new);
        region.singular_equations = Some(singular.collect::<Result<_>>()?);
        Ok(region)
    }

    /// Tells whether it was given by equations alone.
    pub fn is_zeros(&self) -> bool {
        self.singular_equations.is_some()
    }

    /// Tells whether a point belongs to the region.
    pub fn holds(&self, point: &Point) -> Result<bool> {
        self.passes(&|test| test.polynomial.sign_at(point))
    }

    /// Tells whether a point is a singular point of the curve that the equations have in common.
    pub fn is_singular_at(&self, point: &Point) -> Result<bool> {
        for f in self.singular_equations.iter().flatten() {
            if f.sign_at(point)? != 0 {
                return Ok(false);
            }
        }
        Ok(self.is_zeros())
    }

    /// Gives points that a window should hold. Those of the border may belong to conjugate curves, or
    /// lie far from a bounded region.
    pub(crate) fn landmarks(&self, budget: &Budget) -> Result<Vec<[f64; 2]>> {
        let landmarks = self.border.landmarks(budget)?;
        if !self.is_zeros() {
            let corners = self.bounding_box(budget)?;
            return Ok(corners.map_or_else(|| landmarks.to_vec(), Vec::from));
        }
        let mut own = Vec::new();
        for place in landmarks
            .iter()
            .filter(|place| place.iter().all(|c| c.is_finite()))
        {
            let point = Point::from_rationals(&place.map(|c| Dyadic::from_f64(c).to_rational()));
            if self.passes(&|test| test.reduced.rough_sign_at(&point, LANDMARK_BITS))? {
                own.push(*place);
            }
        }
        Ok(if own.is_empty() {
            landmarks.to_vec()
        } else {
            own
        })
    }

    /// Tells whether no point of the whole plane belongs to the region.
    pub fn is_empty(&self, budget: &Budget) -> Result<bool> {
        for special in &self.border.points {
            if self.holds(&special.point)? {
                return Ok(false);
            }
        }
        // Vertical lines through the strips meet all cells but the vertical parts of the border.
        let mut lines: Vec<(usize, Rational)> = Vec::new();
        let abscissas = between(&self.border.cuts(budget)?, budget)?;
        lines.extend(abscissas.into_iter().map(|x| (0, x)));
        for wall in &self.border.arcs.lines[0].1 {
            let ordinates = between(&self.corners_on(wall, budget)?, budget)?;
            lines.extend(ordinates.into_iter().map(|y| (1, y)));
        }
        for (axis, fixed) in lines {
            if axis == 1 && !self.is_clear_height(&fixed) {
                continue;
            }
            let passage = self.passage(axis, &fixed, budget)?;
            if passage.holds_stretch.contains(&true) || passage.holds_crossing.contains(&true) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Tells whether the horizontal line at this height is no part of the border.
    fn is_clear_height(&self, y: &Rational) -> bool {
        self.border.arcs.lines[1].0.sign_at(y) != 0
    }

    /// Gives the heights at which the rest of the border meets one of its vertical lines.
    fn corners_on(&self, wall: &RealAlgebraic, budget: &Budget) -> Result<Vec<RealAlgebraic>> {
        let mut corners = Vec::new();
        for special in &self.border.points {
            if special.point.x.compare(wall, budget)?.is_eq() {
                merge(&mut corners, vec![special.point.y.clone()], budget)?;
            }
        }
        Ok(corners)
    }

    fn passes(&self, sign_of: &dyn Fn(&Test) -> Result<i32>) -> Result<bool> {
        'choices: for tests in &self.choices {
            for test in tests {
                if !test.allows_sign(sign_of(test)?) {
                    continue 'choices;
                }
            }
            return Ok(true);
        }
        Ok(false)
    }

    /// Follows the line on which the coordinate `axis` is fixed. What it says of a crossing is true
    /// where the line is not tangent to the border, and the border is smooth.
    fn passage(&self, axis: usize, fixed: &Rational, budget: &Budget) -> Result<Passage> {
        let on_line = match axis {
            0 => self.equation.at_x(fixed),
            _ => self.equation.transposed().at_x(fixed),
        };
        let crossings = real_roots(&on_line, budget)?;
        let places = between(&crossings, budget)?;
        let mut holds_stretch = vec![false; places.len()];
        let mut holds_crossing = vec![false; crossings.len()];
        for tests in &self.choices {
            let mut stretches = vec![true; places.len()];
            let mut points = vec![true; crossings.len()];
            for test in tests {
                let signs = test.polynomial.signs_along(axis, fixed, &places)?;
                let reduced = test.reduced.signs_along(axis, fixed, &places)?;
                for (at, holds) in stretches.iter_mut().enumerate() {
                    *holds &= test.allows_sign(signs[at]);
                }
                for (at, holds) in points.iter_mut().enumerate() {
                    let vanishes = reduced[at] != reduced[at + 1];
                    *holds &= test.allows_sign(if vanishes { 0 } else { signs[at] });
                }
            }
            include(&mut holds_stretch, &stretches);
            include(&mut holds_crossing, &points);
        }
        Ok(Passage {
            crossings,
            holds_crossing,
            holds_stretch,
        })
    }
}

fn include(held: &mut [bool], more: &[bool]) {
    for (holds, also) in held.iter_mut().zip(more) {
        *holds |= also;
    }
}

fn check_degree(degree: usize) -> Result<()> {
    if degree <= MAX_BORDER_DEGREE {
        return Ok(());
    }
    Err(Error::limit(format!(
        "A region, or a curve with irrational coefficients, is drawn up to degree \
         {MAX_BORDER_DEGREE}. All its equations count, and so do their conjugates."
    )))
}

impl Test {
    fn new(Condition { polynomial, allows }: &Condition) -> Result<Self> {
        check_degree(polynomial.degree() as usize)?;
        let reduced = if polynomial.is_constant() {
            polynomial.clone()
        } else {
            squarefree(polynomial)?
        };
        Ok(Self {
            polynomial: RealPolynomial::new(polynomial)?,
            reduced: RealPolynomial::new(&reduced)?,
            allows: *allows,
        })
    }

    fn allows_sign(&self, sign: i32) -> bool {
        self.allows[(sign + 1) as usize]
    }
}

impl Weigh for Region {
    fn bytes(&self) -> usize {
        let tests = self.choices.iter().flatten();
        let tests = tests.map(|test| test.polynomial.bytes() + test.reduced.bytes());
        let curves = self.border.bytes() + self.equation.bytes();
        curves + tests.sum::<usize>() + self.singular_equations.bytes()
    }
}
