//! Dimension, from the largest set of variables in which no leading monomial lies (CLO 9.1, 9.5).

use super::Ideal;
use crate::{Budget, Integer, Result, hilbert::HilbertSeries};
use alloc::vec::Vec;

impl Ideal {
    /// Returns the dimension of the variety over the algebraic closure, or `None` if that is empty.
    pub fn dimension(&self) -> Result<Option<usize>> {
        Ok(self.independent_variables()?.map(|free| free.len()))
    }

    /// Returns the Hilbert series of the leading terms under a graded order. For a homogeneous
    /// ideal I that is the series of R/I. For any ideal, its [running
    /// totals](HilbertSeries::cumulative) are the affine Hilbert function.
    pub fn hilbert_series(&self) -> Result<HilbertSeries> {
        let graded = if self.ring().order().is_graded() {
            self.clone()
        } else {
            self.in_grevlex()?
        };
        HilbertSeries::new(
            graded.leading_monomials()?,
            self.ring().arity(),
            self.ring().budget(),
        )
    }

    /// Returns the degree of the projective closure, or zero for the unit ideal. For finitely many
    /// solutions it counts them with their multiplicities.
    pub fn degree(&self) -> Result<Integer> {
        Ok(self
            .hilbert_series()?
            .dimension_and_degree()
            .map(|(_, degree)| degree)
            .unwrap_or_default())
    }

    /// Returns as many variables as possible with no relation among them, ascending, or `None` for
    /// the unit ideal.
    pub fn independent_variables(&self) -> Result<Option<Vec<usize>>> {
        let leading = self.with_any_basis()?.leading_monomials()?;
        let supports: Vec<Vec<usize>> = leading
            .iter()
            .map(|monomial| monomial.support().collect())
            .collect();
        let mut best = None;
        least_cover(supports, &mut Vec::new(), &mut best, self.ring().budget())?;
        Ok(best.map(|cover| self.ring().others(&cover)))
    }
}

/// Finds the fewest variables that meet every support, by branch and bound.
fn least_cover(
    mut supports: Vec<Vec<usize>>,
    chosen: &mut Vec<usize>,
    best: &mut Option<Vec<usize>>,
    budget: &Budget,
) -> Result<()> {
    budget.spend(16 * supports.len())?;
    crate::sort::sort_by_key(&mut supports, Vec::len);
    // Supports that share no variable each need one of their own.
    let mut taken = Vec::<usize>::new();
    let mut needed = 0;
    for support in &supports {
        if !support.iter().any(|x| taken.contains(x)) {
            taken.extend(support);
            needed += 1;
        }
    }
    if best
        .as_ref()
        .is_some_and(|best| chosen.len() + needed >= best.len())
    {
        return Ok(());
    }
    let Some(smallest) = supports.first().cloned() else {
        *best = Some(chosen.clone());
        return Ok(());
    };
    for x in smallest {
        chosen.push(x);
        let unmet = supports.iter().filter(|support| !support.contains(&x));
        least_cover(unmet.cloned().collect(), chosen, best, budget)?;
        chosen.pop();
        // Every cover with x has now been tried.
        for support in &mut supports {
            support.retain(|&other| other != x);
        }
    }
    Ok(())
}
