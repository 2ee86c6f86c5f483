//! The real solutions of equations in two variables that have no common factor.
//!
//! Resultants give the possible abscissas and ordinates. Above a rational one a gcd finds the
//! points. Any other candidate is refuted by evaluation, or proved in one of two ways:
//!
//! - By exclusion. Exactly one solution lies above the abscissa, and every other ordinate is
//!   refuted. The same may hold with the axes exchanged.
//! - By a gap. Both polynomials are smaller there than they could be at a candidate that is no
//!   solution. This always decides, but can take thousands of bits.

use super::projection::{Candidate, Projection};
use super::{Point, point::unite, screen::Screen};
use crate::Bivariate;
use alloc::vec::Vec;
use staircase_algebra::internal::real::real_roots;
use staircase_algebra::{Budget, Result};

/// A candidate is tried to this many bits before a proof is sought.
const SCREENING_BITS: isize = 40;

/// A rival that passes the screening is tried to this many bits, before exclusion is given up.
const RIVAL_BITS: isize = 400;

/// A proof by a gap is first tried with the bits that it needs divided by this, since most candidates that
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
    let curve = equations.remove(0);
    Projection::new(curve, equations, budget)?.solutions(budget)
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

impl Projection {
    /// Finds the real solutions of all the equations.
    pub(super) fn solutions(&self, budget: &Budget) -> Result<Vec<Point>> {
        let pairs = Vec::from_iter(0..self.others.len());
        let is_solution = |candidates| self.holds_at(&pairs, candidates, budget);
        self.lift(&pairs, &is_solution, budget)
    }

    /// Finds the real solutions of one pair, and any candidate that is very nearly one.
    pub(super) fn near_solutions(&self, pair: usize, budget: &Budget) -> Result<Vec<Point>> {
        self.lift(&[pair], &|_| Ok(true), budget)
    }

    /// Finds the solutions of some pairs above rational abscissas. It adds the other candidates
    /// that pass the screening and are accepted.
    fn lift<'a>(
        &'a self,
        pairs: &[usize],
        accepts: &dyn Fn([Candidate<'a>; 2]) -> Result<bool>,
        budget: &Budget,
    ) -> Result<Vec<Point>> {
        let equations = self.equations(pairs);
        let mut points = Vec::new();
        for x in self.candidates(pairs, budget)? {
            if let Some(value) = x.number().to_rational(budget)? {
                for y in real_roots(&self.fibre(pairs, &value, budget)?, budget)? {
                    let x = x.number().clone();
                    points.push(Point { x, y });
                }
                continue;
            }
            let screen = Screen::new(&equations, x.number(), budget)?;
            for y in self.upright(budget)?.candidates(pairs, budget)? {
                if !screen.refutes(y.to_f64(budget)?)
                    && are_small(&equations, [x, y], SCREENING_BITS, budget)?
                    && accepts([x, y])?
                {
                    points.push(point_at([x, y]));
                }
            }
        }
        Ok(points)
    }

    /// Proves or refutes that a candidate with an irrational abscissa solves some pairs.
    fn holds_at(&self, pairs: &[usize], [x, y]: [Candidate; 2], budget: &Budget) -> Result<bool> {
        let upright = self.upright(budget)?;
        if let Some(value) = y.number().to_rational(budget)? {
            let abscissas = upright.fibre(pairs, &value, budget)?;
            return x.number().is_root_of(&abscissas, budget);
        }
        for &pair in pairs {
            let is_proved = self.is_proved_by_exclusion(upright, pair, [x, y], budget)?
                || upright.is_proved_by_exclusion(self, pair, [y, x], budget)?
                || self.is_within_the_gap(pair, [x, y], budget)?;
            if !is_proved {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Returns true only if y is the one ordinate left for the solution of a pair above x.
    fn is_proved_by_exclusion(
        &self,
        upright: &Self,
        pair: usize,
        [x, y]: [Candidate; 2],
        budget: &Budget,
    ) -> Result<bool> {
        // Solutions that are mirror images share their abscissa.
        if self.curve.is_even_in_y() || !self.meets_once(pair, x, budget)? {
            return Ok(false);
        }
        let equations = self.equations(&[pair]);
        let screen = Screen::new(&equations, x.number(), budget)?;
        for rival in upright.candidates(&[pair], budget)? {
            if !rival.is(y)
                && !screen.refutes(rival.to_f64(budget)?)
                && are_small(&equations, [x, rival], SCREENING_BITS, budget)?
                && are_small(&equations, [x, rival], RIVAL_BITS, budget)?
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Proves or refutes that a candidate solves a pair.
    fn is_within_the_gap(
        &self,
        pair: usize,
        [x, y]: [Candidate; 2],
        budget: &Budget,
    ) -> Result<bool> {
        let across = self.gap(pair, [x, y], budget)?;
        let up = self.upright(budget)?.gap(pair, [y, x], budget)?;
        let gap = across.max(up).max(0);
        let equations = self.equations(&[pair]);
        Ok(
            are_small(&equations, [x, y], gap / CHEAP_TRIAL_DIVISOR, budget)?
                && are_small(&equations, [x, y], gap, budget)?,
        )
    }
}

fn point_at([x, y]: [Candidate; 2]) -> Point {
    Point {
        x: x.number().clone(),
        y: y.number().clone(),
    }
}

/// Tells whether every equation is below 2^-bits at a candidate. If not, it is no solution.
fn are_small(
    equations: &[&Bivariate],
    candidate: [Candidate; 2],
    bits: isize,
    budget: &Budget,
) -> Result<bool> {
    let point = point_at(candidate);
    for f in equations {
        if point.sign_beyond(f, bits, budget)? != 0 {
            return Ok(false);
        }
    }
    Ok(true)
}

#[cfg(test)]
mod tests {
    use super::*;
    use alloc::{format, vec};
    use staircase_algebra::Ring;

    #[test]
    fn exclusion_proves_only_what_the_gap_does() -> Result<()> {
        let ring: Ring = "QQ[x,y]".parse()?;
        let budget = ring.budget();
        // These make shared abscissas, asymptotes, near misses, and multiples of the first prime.
        let parts = [
            "y^2 - 3",
            "x^2 - 2",
            "x*y - 1",
            "y - x",
            "(x^2 - 2)*y^2 + y - 1",
            "2147483647*y^2 + y - x",
            "y^3 - 3*y - x^2 + 1",
            "10^30*(y - x) - 1",
            "x^2 + y^2 + 2147483647*x*y - 5",
        ];
        let mut proved = 0;
        for seed in (0..parts.len().pow(4)).step_by(97) {
            let part = |place: u32| parts[seed / parts.len().pow(place) % parts.len()];
            let product = |at| ring.parse(&format!("({})*({})", part(at), part(at + 1)));
            let both = Bivariate::from_all(&[product(0)?, product(2)?], [0, 1])?;
            if !both[0].gcd(&both[1], budget)?.is_constant() {
                continue;
            }
            let projection = Projection::new(both[0].clone(), vec![both[1].clone()], budget)?;
            let upright = projection.upright(budget)?;
            for x in projection.candidates(&[0], budget)? {
                if x.number().to_rational(budget)?.is_some() {
                    continue;
                }
                let screen = Screen::new(&projection.equations(&[0]), x.number(), budget)?;
                for y in upright.candidates(&[0], budget)? {
                    let is_solution = projection.is_within_the_gap(0, [x, y], budget)?;
                    assert_eq!(projection.holds_at(&[0], [x, y], budget)?, is_solution);
                    assert!(!(is_solution && screen.refutes(y.to_f64(budget)?)));
                    if projection.is_proved_by_exclusion(upright, 0, [x, y], budget)? {
                        assert!(is_solution);
                        proved += 1;
                    }
                }
            }
        }
        assert!(proved > 20, "{proved}");
        Ok(())
    }
}
