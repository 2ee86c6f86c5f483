//! The real solutions of equations in two variables that have no common factor.
//!
//! Resultants give the possible abscissas and ordinates. Above a rational one a gcd finds the
//! points. Any other pair is refuted by evaluation, or proved by a gap: both polynomials are
//! smaller there than they could be at a pair that is no solution (Berberich, Emeliyanenko and
//! Sagraloff's inclusion test).

use super::{
    Point,
    point::{reach_in_bits, unite},
};
use crate::Bivariate;
use alloc::{boxed::Box, vec, vec::Vec};
use core::cell::OnceCell;
use num_traits::Signed;
use staircase_algebra::internal::{
    Weigh,
    integer_poly::IntegerPoly,
    real::{Dyadic, RealAlgebraic, isolate, real_roots},
};
use staircase_algebra::{Budget, Integer, Rational, Result};

/// A candidate is tried to this many bits before a proof is sought.
const SCREENING_BITS: isize = 40;

/// A proof is first tried with the bits that it needs divided by this, since most candidates that
/// are no solutions fail there cheaply.
const CHEAP_TRIAL_DIVISOR: isize = 8;

/// Gives the common real zeros of polynomials whose gcd is constant.
pub(crate) fn solve(equations: &[Bivariate], budget: &Budget) -> Result<Vec<Point>> {
    let mut equations: Vec<_> = equations.iter().filter(|f| !f.is_zero()).cloned().collect();
    if equations.len() < 2 || equations.iter().any(Bivariate::is_constant) {
        return Ok(Vec::new());
    }
    let simplest = (0..equations.len())
        .min_by_key(|&i| equations[i].degree())
        .unwrap_or(0);
    equations.swap(0, simplest);
    for i in 1..equations.len() {
        let common = equations[0].gcd(&equations[i], budget)?;
        if !common.is_constant() {
            return solve_by_cases(equations, i, common, budget);
        }
    }
    Projection::new(equations, budget)?.lift(true, budget)
}

/// Solves equations of which the first has a factor in common with the one at `other`.
///
/// At a solution either that factor vanishes, or what is left of both equations does.
fn solve_by_cases(
    equations: Vec<Bivariate>,
    other: usize,
    common: Bivariate,
    budget: &Budget,
) -> Result<Vec<Point>> {
    let mut off_common = equations.clone();
    for k in [0, other] {
        off_common[k] = equations[k].cofactor(&common, budget)?;
    }
    let mut on_common = equations;
    on_common[0] = common;
    on_common.remove(other);
    let mut points = solve(&on_common, budget)?;
    unite(&mut points, solve(&off_common, budget)?, budget)?;
    Ok(points)
}

/// A projection has equations, of which the first is coprime to each other one, and its resultants
/// with those in y.
pub(super) struct Projection {
    equations: Vec<Bivariate>,
    pub resultants: Vec<Resultant>,
    /// This is the same with x and y exchanged, once that has been needed.
    upright: OnceCell<Box<Self>>,
}

#[derive(Clone)]
pub(super) struct Resultant {
    polynomial: IntegerPoly,
    pub factors: Vec<(IntegerPoly, usize)>,
}

impl Projection {
    pub fn new(equations: Vec<Bivariate>, budget: &Budget) -> Result<Self> {
        let mut resultants = Vec::new();
        for g in &equations[1..] {
            let polynomial = equations[0].resultant(g, budget)?;
            resultants.push(Resultant {
                factors: polynomial.squarefree_decomposition(budget)?,
                polynomial,
            });
        }
        Ok(Self {
            equations,
            resultants,
            upright: OnceCell::new(),
        })
    }

    /// Gives the first equation with just one of the others.
    pub fn pair(&self, other: usize) -> Self {
        let equations = vec![self.equations[0].clone(), self.equations[other + 1].clone()];
        Self {
            equations,
            resultants: vec![self.resultants[other].clone()],
            upright: self
                .upright
                .get()
                .map_or_else(OnceCell::new, |known| Box::new(known.pair(other)).into()),
        }
    }

    /// Finds the solutions. Without `prove`, any candidate that is very nearly one is kept too.
    pub fn lift(&self, prove: bool, budget: &Budget) -> Result<Vec<Point>> {
        let mut points = Vec::new();
        let mut irrational = Vec::new();
        for x in self.candidates(budget)? {
            match x.to_rational(budget)? {
                Some(value) => {
                    let above = real_roots(&self.fibre(&value, budget)?, budget)?;
                    points.extend(above.into_iter().map(|y| Point { x: x.clone(), y }));
                }
                None => irrational.push(x),
            }
        }
        if irrational.is_empty() {
            return Ok(points);
        }
        let upright = self.upright(budget)?;
        for y in upright.candidates(budget)? {
            for x in &irrational {
                let point = Point {
                    x: x.clone(),
                    y: y.clone(),
                };
                if self.is_small_at(&point, SCREENING_BITS, budget)?
                    && (!prove || self.holds_at(&point, upright, budget)?)
                {
                    points.push(point);
                }
            }
        }
        Ok(points)
    }

    fn upright(&self, budget: &Budget) -> Result<&Self> {
        if let Some(known) = self.upright.get() {
            return Ok(known);
        }
        let found = Self::new(
            self.equations.iter().map(Bivariate::transposed).collect(),
            budget,
        )?;
        Ok(self.upright.get_or_init(|| Box::new(found)))
    }

    /// Gives the common real roots of the resultants.
    fn candidates(&self, budget: &Budget) -> Result<Vec<RealAlgebraic>> {
        let mut factors: Vec<_> = self.resultants[0]
            .factors
            .iter()
            .map(|(factor, _)| factor.clone())
            .collect();
        for resultant in &self.resultants[1..] {
            for factor in core::mem::take(&mut factors) {
                for (other, _) in &resultant.factors {
                    factors.push(factor.gcd(other, budget)?);
                }
            }
        }
        let mut roots = Vec::new();
        for factor in &factors {
            roots.extend(isolate(factor, budget)?);
        }
        Ok(roots)
    }

    /// Gives the polynomial in y whose roots are the solutions above x.
    fn fibre(&self, x: &Rational, budget: &Budget) -> Result<IntegerPoly> {
        self.equations
            .iter()
            .try_fold(IntegerPoly::default(), |gcd, f| gcd.gcd(&f.at_x(x), budget))
    }

    /// Tells whether every equation is below 2^-bits at a point.
    fn is_small_at(&self, point: &Point, bits: isize, budget: &Budget) -> Result<bool> {
        for f in self.equations.iter().rev() {
            if point.sign_beyond(f, bits, budget)? != 0 {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Proves or refutes that a point is a solution. `upright` has x and y exchanged.
    fn holds_at(&self, point: &Point, upright: &Self, budget: &Budget) -> Result<bool> {
        if let Some(y) = point.y.to_rational(budget)? {
            return point.x.is_root_of(&upright.fibre(&y, budget)?, budget);
        }
        let gap = self
            .gap(&point.x, &point.y, budget)?
            .max(upright.gap(&point.y, &point.x, budget)?);
        Ok(self.is_small_at(point, gap / CHEAP_TRIAL_DIVISOR, budget)?
            && self.is_small_at(point, gap, budget)?)
    }

    /// Bits b such that, on a small circle about x, each resultant u f + v g exceeds 2^-b (|u| +
    /// |v|).
    fn gap(&self, x: &RealAlgebraic, y: &RealAlgebraic, budget: &Budget) -> Result<isize> {
        let x_bits = reach_in_bits(x, budget)?;
        let y_bits = reach_in_bits(y, budget)?;
        let f = &self.equations[0];
        let mut gap = 0;
        for (g, resultant) in self.equations[1..].iter().zip(&self.resultants) {
            let (m, n) = (f.degree_y(), g.degree_y());
            // Hadamard's bound on the cofactors, which are minors of the Sylvester matrix times
            // powers of y.
            let cofactors =
                n * f.size(x_bits, 0) + m * g.size(x_bits, 0) + (m + n) * (y_bits + 1) + 2;
            gap = gap.max(cofactors as isize - resultant.least_on_a_circle(x, budget)?);
        }
        Ok(gap)
    }
}

impl Resultant {
    /// Gives the logarithm of a lower bound for the resultant on a small circle about a root.
    ///
    /// At a root of multiplicity m, the Taylor series starts with c z^m. The circle is so small
    /// that the later terms add up to less than half of that one.
    fn least_on_a_circle(&self, root: &RealAlgebraic, budget: &Budget) -> Result<isize> {
        let multiplicity = self.multiplicity_of(root, budget)?;
        let taylor = self.taylor_coefficient(multiplicity, budget)?;
        // The magnitude is rounded up and is that of an approximation, which costs a bit each.
        let first = root.nonzero_value_of(&taylor, budget)?.magnitude() - 2;
        // The k-th Taylor coefficient after the first is at most degree^k 2^size.
        let size = size_near(&taylor, root);
        // With this radius those terms fall by a factor of 4 each, so they add up to under half.
        let degree_bits = (self.polynomial.degree() + 1).ilog2() as isize + 1;
        let radius = first - size - degree_bits - 2;
        Ok(first + multiplicity as isize * radius - 1)
    }

    fn multiplicity_of(&self, root: &RealAlgebraic, budget: &Budget) -> Result<usize> {
        for (factor, multiplicity) in &self.factors {
            if root.is_root_of(factor, budget)? {
                return Ok(*multiplicity);
            }
        }
        Ok(0)
    }

    /// Gives the derivative of this order, divided by the factorial of the order.
    fn taylor_coefficient(&self, order: usize, budget: &Budget) -> Result<IntegerPoly> {
        let mut derivative = self.polynomial.clone();
        let mut factorial = Integer::ONE;
        for k in 1..=order {
            derivative = derivative.derivative();
            factorial *= k;
        }
        derivative.cofactor(&IntegerPoly::constant(factorial), budget)
    }
}

/// Bounds, in bits, the sum of the sizes of f's terms at a number, or at 1 if that is larger.
fn size_near(f: &IntegerPoly, number: &RealAlgebraic) -> isize {
    // Only the magnitude is used, so a few bits are enough, with one more to cover their error.
    const ROUGH_BITS: usize = 4;
    let (low, high) = number.bounds();
    let largest = low.abs().max(high.abs()).max(Dyadic::power_of_two(0));
    let absolute = IntegerPoly::new(f.coefficients().iter().map(Signed::abs).collect());
    absolute.approximate(&largest, ROUGH_BITS).magnitude() + 1
}

impl Weigh for Projection {
    fn bytes(&self) -> usize {
        let upright = self.upright.get().map_or(0, |known| known.bytes());
        self.equations.bytes() + self.resultants.bytes() + upright
    }
}

impl Weigh for Resultant {
    fn bytes(&self) -> usize {
        let factors = self.factors.iter().map(|(factor, _)| factor.bytes());
        self.polynomial.bytes() + factors.sum::<usize>()
    }
}
