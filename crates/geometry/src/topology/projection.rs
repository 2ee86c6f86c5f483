//! The abscissas at which plane curves can meet: the real roots of their resultants.

use crate::Bivariate;
use alloc::{boxed::Box, vec, vec::Vec};
use core::cell::OnceCell;
use staircase_algebra::internal::{
    Weigh,
    integer_poly::IntegerPoly,
    real::{RealAlgebraic, roots_by_kind},
};
use staircase_algebra::{Budget, Integer, Rational, Result};

/// A projection has a curve, others that are each coprime to it, and its resultants with those in
/// y. A pair is the curve with one of the others, and is known by the place of that one.
pub(super) struct Projection {
    pub curve: Bivariate,
    pub others: Vec<Bivariate>,
    /// The resultant of each pair is this constant, up to sign, times powers of the factors.
    pub constants: Vec<Integer>,
    /// These are square-free and coprime, so each root is isolated and refined only once.
    pub factors: Vec<Factor>,
    /// This is the same with x and y exchanged, once that has been needed.
    upright: OnceCell<Box<Self>>,
}

/// This is a factor of some of the resultants.
pub(super) struct Factor {
    pub polynomial: IntegerPoly,
    /// This is its power in the resultant of each pair.
    pub powers: Vec<usize>,
    roots: OnceCell<Vec<Root>>,
    /// For each pair, this remembers the answer of [`Projection::meets_once`].
    meets_once: Vec<OnceCell<bool>>,
}

struct Root {
    number: RealAlgebraic,
    nearest_double: OnceCell<f64>,
}

/// This is a real root of a factor.
#[derive(Clone, Copy)]
pub(super) struct Candidate<'a> {
    pub factor: &'a Factor,
    root: &'a Root,
}

impl Projection {
    pub fn new(curve: Bivariate, others: Vec<Bivariate>, budget: &Budget) -> Result<Self> {
        let mut constants = Vec::new();
        let mut factors = Vec::new();
        for (pair, other) in others.iter().enumerate() {
            let mut constant = Integer::ONE;
            for (part, power) in curve.resultant_in_parts(other, budget)? {
                constant *= part.content().pow(power);
                for (polynomial, multiplicity) in part.squarefree_decomposition(budget)? {
                    let mut powers = vec![0; others.len()];
                    powers[pair] = power * multiplicity;
                    include(&mut factors, Factor::new(polynomial, powers), budget)?;
                }
            }
            constants.push(constant);
        }
        Ok(Self {
            curve,
            others,
            constants,
            factors,
            upright: OnceCell::new(),
        })
    }

    /// Gives the projection to the other axis.
    pub fn upright(&self, budget: &Budget) -> Result<&Self> {
        if let Some(known) = self.upright.get() {
            return Ok(known);
        }
        let others = self.others.iter().map(Bivariate::transposed).collect();
        let found = Self::new(self.curve.transposed(), others, budget)?;
        Ok(self.upright.get_or_init(|| Box::new(found)))
    }

    /// Gives the common real roots of the resultants of some pairs.
    pub fn candidates(&self, pairs: &[usize], budget: &Budget) -> Result<Vec<Candidate<'_>>> {
        let mut candidates = Vec::new();
        for factor in &self.factors {
            if pairs.iter().all(|&pair| factor.powers[pair] > 0) {
                let roots = factor.roots(budget)?;
                candidates.extend(roots.iter().map(|root| Candidate { factor, root }));
            }
        }
        Ok(candidates)
    }

    /// Lists the equations of some pairs. The curve comes last, since it has the highest degree as
    /// a rule.
    pub fn equations(&self, pairs: &[usize]) -> Vec<&Bivariate> {
        let others = pairs.iter().map(|&pair| &self.others[pair]);
        others.chain([&self.curve]).collect()
    }

    /// Gives the polynomial in y whose roots are the common solutions of some pairs above x.
    pub fn fibre(&self, pairs: &[usize], x: &Rational, budget: &Budget) -> Result<IntegerPoly> {
        let mut common = IntegerPoly::default();
        for f in self.equations(pairs) {
            common = common.gcd(&f.at_x(x), budget)?;
        }
        Ok(common)
    }

    /// Returns true only if a pair has exactly one complex solution above an irrational root of its
    /// resultant. That solution is its own conjugate, and so is real.
    ///
    /// There is at least one where the curve keeps its degree in y, by the Extension Theorem.
    pub fn meets_once(&self, pair: usize, x: Candidate, budget: &Budget) -> Result<bool> {
        let answer = &x.factor.meets_once[pair];
        if let Some(&known) = answer.get() {
            return Ok(known);
        }
        // The irrational roots of a factor share this polynomial, and so the answer.
        let abscissas = x.number().polynomial();
        let most = (self.curve).most_common_roots(&self.others[pair], &abscissas, budget)?;
        Ok(*answer.get_or_init(|| most == Some(1)))
    }
}

/// Adds a square-free factor to a list of coprime ones, and splits them so that they stay coprime.
fn include(factors: &mut Vec<Factor>, mut new: Factor, budget: &Budget) -> Result<()> {
    for at in 0..factors.len() {
        let old = &mut factors[at];
        let common = old.polynomial.gcd(&new.polynomial, budget)?;
        if common.degree() > 0 {
            old.polynomial = old.polynomial.cofactor(&common, budget)?;
            new.polynomial = new.polynomial.cofactor(&common, budget)?;
            let powers = old.powers.iter().zip(&new.powers).map(|(a, b)| a + b);
            let shared = Factor::new(common, powers.collect());
            factors.push(shared);
        }
    }
    factors.push(new);
    factors.retain(|factor| factor.polynomial.degree() > 0);
    Ok(())
}

impl Factor {
    fn new(polynomial: IntegerPoly, powers: Vec<usize>) -> Self {
        Self {
            polynomial,
            roots: OnceCell::new(),
            meets_once: vec![OnceCell::new(); powers.len()],
            powers,
        }
    }

    fn roots(&self, budget: &Budget) -> Result<&[Root]> {
        if let Some(known) = self.roots.get() {
            return Ok(known);
        }
        let root = |number| Root {
            number,
            nearest_double: OnceCell::new(),
        };
        let numbers = roots_by_kind(&self.polynomial, budget)?;
        Ok(self
            .roots
            .get_or_init(|| numbers.into_iter().map(root).collect()))
    }
}

impl<'a> Candidate<'a> {
    pub fn number(self) -> &'a RealAlgebraic {
        &self.root.number
    }

    /// Tells whether two candidates of one projection are the same number.
    pub fn is(self, other: Self) -> bool {
        core::ptr::eq(self.root, other.root)
    }

    /// Gives the nearest double.
    pub fn to_f64(self, budget: &Budget) -> Result<f64> {
        if let Some(&known) = self.root.nearest_double.get() {
            return Ok(known);
        }
        let found = self.root.number.to_f64(budget)?;
        Ok(*self.root.nearest_double.get_or_init(|| found))
    }
}

impl Weigh for Projection {
    fn bytes(&self) -> usize {
        let upright = self.upright.get().map_or(0, |known| known.bytes());
        self.curve.bytes() + self.others.bytes() + self.factors.bytes() + upright
    }
}

impl Weigh for Factor {
    fn bytes(&self) -> usize {
        let roots = self.roots.get().into_iter().flatten();
        let root_bytes = roots.map(|root| size_of::<Root>() + root.number.bytes());
        size_of::<Self>() + self.polynomial.bytes() + root_bytes.sum::<usize>()
    }
}
