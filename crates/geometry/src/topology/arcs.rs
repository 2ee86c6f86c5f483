//! A curve cut into strips, over each of which its arcs are disjoint and monotone.

use super::projection::Projection;
use crate::Bivariate;
use alloc::{vec, vec::Vec};
use core::cmp::Ordering;
use staircase_algebra::internal::{
    Weigh,
    integer_poly::IntegerPoly,
    real::{Dyadic, RealAlgebraic, isolate},
};
use staircase_algebra::{Budget, Rational, Result};

/// A curve of lower degree is worked out whole sooner than it is factored.
const LEAST_DEGREE_TO_FACTOR: usize = 7;
/// If factoring takes more work than this, the curve is worked out whole.
const WORK_TO_FACTOR: u64 = 100_000_000;

/// The arcs are the one-dimensional part of a real curve.
pub struct Arcs {
    /// The core is square-free, and has no vertical or horizontal lines.
    pub(crate) core: Bivariate,
    pub(crate) core_transposed: Bivariate,
    /// These are the equations of the vertical and of the horizontal lines, and where those are.
    pub(crate) lines: [(IntegerPoly, Vec<RealAlgebraic>); 2],
    /// These abscissas ascend. They include all those where the core turns, crosses itself or
    /// escapes to infinity.
    pub(crate) breaks: Vec<RealAlgebraic>,
    /// Each piece of the core is here with the square-free parts of its derivatives in y and in x.
    pub(super) critical: Vec<Projection>,
    /// Each pair of pieces is here.
    pub(super) crossings: Vec<Projection>,
}

impl Arcs {
    /// Works out the arcs of f = 0. A constant has none, and neither has zero.
    pub fn new(f: &Bivariate, budget: &Budget) -> Result<Self> {
        let f = if f.is_zero() {
            Bivariate::in_x(&IntegerPoly::one())
        } else {
            f.squarefree_part(budget)?
        };
        let (vertical, rest) = f.split_content(budget)?;
        let (horizontal, core_transposed) = rest.transposed().split_content(budget)?;
        let core = core_transposed.transposed();
        let pieces = pieces_of(&core, budget)?;
        let mut critical = Vec::new();
        let mut crossings = Vec::new();
        for (at, piece) in pieces.iter().enumerate() {
            // Without repeated factors in the derivatives, the resultants of x^n + y^n - 1 have
            // degree n and not n².
            let [f_y, f_x] =
                [piece.derivative_y(), piece.derivative_x()].map(|g| g.squarefree_part(budget));
            critical.push(Projection::new(piece.clone(), vec![f_y?, f_x?], budget)?);
            for other in &pieces[..at] {
                crossings.push(Projection::new(piece.clone(), vec![other.clone()], budget)?);
            }
        }
        let mut breaks = Vec::new();
        for projection in critical.iter().chain(&crossings) {
            // With no pair to satisfy, every root of every resultant is a candidate.
            let roots = projection.candidates(&[], budget)?;
            let numbers = roots.iter().map(|root| root.number().clone());
            merge(&mut breaks, numbers.collect(), budget)?;
        }
        let xs = isolate(&vertical, budget)?;
        let ys = isolate(&horizontal, budget)?;
        Ok(Self {
            core,
            core_transposed,
            lines: [(vertical, xs), (horizontal, ys)],
            breaks,
            critical,
            crossings,
        })
    }

    /// Tells whether the curve has at most isolated real points.
    pub fn is_empty(&self, budget: &Budget) -> Result<bool> {
        for x in between(&self.breaks, budget)? {
            if !isolate(&self.core.at_x(&x), budget)?.is_empty() {
                return Ok(false);
            }
        }
        Ok(self.lines.iter().all(|(_, places)| places.is_empty()))
    }
}

/// Splits a square-free curve into coprime pieces. Their resultants are far smaller than its own.
fn pieces_of(core: &Bivariate, budget: &Budget) -> Result<Vec<Bivariate>> {
    let mut factors = None;
    if core.degree() >= LEAST_DEGREE_TO_FACTOR {
        factors = budget.within(WORK_TO_FACTOR, || core.irreducible_factors(budget))?;
    }
    Ok(factors.unwrap_or_else(|| vec![core.clone()]))
}

/// Adds numbers to an ascending list, each once.
pub(crate) fn merge(
    list: &mut Vec<RealAlgebraic>,
    more: Vec<RealAlgebraic>,
    budget: &Budget,
) -> Result<()> {
    'next: for number in more {
        let mut from = 0;
        let mut to = list.len();
        while from < to {
            let middle = (from + to) / 2;
            match number.compare(&list[middle], budget)? {
                Ordering::Less => to = middle,
                Ordering::Greater => from = middle + 1,
                Ordering::Equal => continue 'next,
            }
        }
        list.insert(from, number);
    }
    Ok(())
}

/// Gives a short number in each of the gaps that ascending numbers leave on the line.
pub(crate) fn between(numbers: &[RealAlgebraic], budget: &Budget) -> Result<Vec<Rational>> {
    let (Some(first), Some(last)) = (numbers.first(), numbers.last()) else {
        return Ok(vec![Rational::default()]);
    };
    let one = Dyadic::power_of_two(0);
    let mut samples = vec![(&first.refine(2, budget)?.0 - &one).to_rational()];
    for pair in numbers.windows(2) {
        pair[0].compare(&pair[1], budget)?;
        samples.push(
            pair[0]
                .bounds()
                .1
                .short_between(&pair[1].bounds().0)
                .to_rational(),
        );
    }
    samples.push((&last.refine(2, budget)?.1 + &one).to_rational());
    Ok(samples)
}

impl Weigh for Arcs {
    fn bytes(&self) -> usize {
        let lines = self
            .lines
            .iter()
            .map(|(f, roots)| f.bytes() + roots.bytes());
        let core = self.core.bytes() + self.core_transposed.bytes();
        let projections = self.critical.bytes() + self.crossings.bytes();
        core + lines.sum::<usize>() + self.breaks.bytes() + projections
    }
}
