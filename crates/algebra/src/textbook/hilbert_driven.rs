//! The Hilbert driven Buchberger algorithm (CLO 10.2): in each degree, stop as soon as enough
//! leading terms are found.

use super::s_polynomial;
use crate::hilbert::{WeightedSeries, is_form};
use crate::{Error, Ideal, Integer, Polynomial, Result, Ring, monomial::checked_degree, remainder};
use alloc::{format, vec, vec::Vec};

/// This is the work in one degree.
pub struct Degree {
    /// The lcms of the pairs have this degree.
    pub degree: u32,
    /// The Hilbert function of the leading terms so far has this value.
    pub current: Integer,
    /// The Hilbert function of the ideal has this value.
    pub target: Integer,
    /// These pairs were reduced, each to this remainder.
    pub reduced: Vec<([usize; 2], Polynomial)>,
    /// These pairs were not needed.
    pub saved: Vec<[usize; 2]>,
}

/// This is a run of the Hilbert driven algorithm.
pub struct HilbertDriven {
    ring: Ring,
    /// These are the generators, then each remainder added so far.
    pub basis: Vec<Polynomial>,
    target: WeightedSeries,
    /// These pairs are left, each with the degree of its lcm.
    pub pairs: Vec<(u32, [usize; 2])>,
}

impl HilbertDriven {
    /// Starts a run on homogeneous generators. The Hilbert function comes from a basis in a graded
    /// order.
    pub fn new(ideal: &Ideal) -> Result<Self> {
        let weighted = WeightedSeries::of(ideal)?;
        let usual = vec![1; ideal.ring().arity()];
        let weights = weighted
            .as_ref()
            .map_or(&usual[..], WeightedSeries::weights);
        if let Some(at) = ideal.generators().iter().position(|f| !is_form(f, weights)) {
            return Err(Error::math(format!(
                "This algorithm needs homogeneous polynomials, and number {} is not.",
                at + 1
            )));
        }
        let mut run = Self {
            ring: ideal.ring().clone(),
            basis: Vec::new(),
            target: match weighted {
                Some(series) => series,
                None => WeightedSeries::usual(ideal.hilbert_series()?),
            },
            pairs: Vec::new(),
        };
        for f in ideal.generators().iter().filter(|f| !f.is_zero()) {
            run.add(f)?;
        }
        Ok(run)
    }

    /// Returns the degree of each variable.
    pub fn weights(&self) -> &[u32] {
        self.target.weights()
    }

    fn add(&mut self, f: &Polynomial) -> Result<()> {
        f.field().assume_nonzero(f.lc());
        for (first, g) in self.basis.iter().enumerate() {
            let degree = g.lm().lcm(f.lm())?.weighted_degree(self.target.weights());
            self.pairs
                .push((checked_degree(degree)?, [first, self.basis.len()]));
        }
        self.basis.push(f.clone());
        Ok(())
    }

    /// Treats the next degree that has pairs. It returns `None` once the two series agree, which
    /// saves all the pairs left.
    pub fn step(&mut self) -> Result<Option<Degree>> {
        let budget = self.ring.budget();
        let leading: Vec<_> = self.basis.iter().map(|f| f.lm().clone()).collect();
        let series = WeightedSeries::new(&leading, self.target.weights().to_vec(), budget)?;
        if series == self.target {
            return Ok(None);
        }
        let Some(degree) = self.pairs.iter().map(|(degree, _)| *degree).min() else {
            return Ok(None);
        };
        self.ring
            .budget()
            .progress(|| format!("Degree {degree}: {} polynomials", self.basis.len()));
        let current = series.value(degree.into(), budget)?;
        let target = self.target.value(degree.into(), budget)?;
        let mut missing = &current - &target;
        let mut reduced = Vec::new();
        let mut saved = Vec::new();
        let chosen = self.pairs.extract_if(.., |(own, _)| *own == degree);
        for (_, pair) in chosen.collect::<Vec<_>>() {
            if missing.is_zero() {
                saved.push(pair);
                continue;
            }
            let s = s_polynomial(&self.basis[pair[0]], &self.basis[pair[1]])?;
            let rest = remainder(&s.value, &self.basis)?;
            if !rest.is_zero() {
                self.add(&rest)?;
                missing -= 1;
            }
            reduced.push((pair, rest));
        }
        Ok(Some(Degree {
            degree,
            current,
            target,
            reduced,
            saved,
        }))
    }
}
