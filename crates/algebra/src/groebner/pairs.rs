//! The pairs still to be reduced, pruned by Gebauer and Möller's criteria.

use crate::{Monomial, Order, Result};
use alloc::vec::Vec;

#[derive(Clone)]
pub(crate) struct Pair {
    pub first: usize,
    pub second: usize,
    pub lcm: Monomial,
    /// The S-polynomial would have this degree if the input had been homogenized.
    pub sugar: u64,
}

#[derive(Default)]
pub(crate) struct PairSet {
    /// This holds each element's leading monomial, and by how much its sugar exceeds that
    /// monomial's degree.
    elements: Vec<(Monomial, u64)>,
    /// The leading monomials of these elements are no multiples of later ones.
    pub active: Vec<usize>,
    pub pairs: Vec<Pair>,
}

impl PairSet {
    /// Takes in the next element of the basis.
    pub fn insert(&mut self, leading: &Monomial, sugar: u64) -> Result<()> {
        let second = self.elements.len();
        let excess = sugar.saturating_sub(leading.degree().into());
        let lcms = self
            .elements
            .iter()
            .map(|(other, _)| other.lcm(leading))
            .collect::<Result<Vec<_>>>()?;
        self.pairs.retain(|p| {
            !leading.divides(&p.lcm) || lcms[p.first] == p.lcm || lcms[p.second] == p.lcm
        });

        let coprime = |i: usize| self.elements[i].0.is_coprime(leading);
        let mut candidates = self.active.clone();
        // Of pairs with one lcm a coprime one comes first, and so rules out the others before it is
        // dropped itself.
        crate::sort::sort_by_key(&mut candidates, |&i| {
            (lcms[i].degree(), !coprime(i), self.elements[i].1)
        });
        let mut kept: Vec<usize> = Vec::new();
        for i in candidates {
            if !kept.iter().any(|&k| lcms[k].divides(&lcms[i])) {
                kept.push(i);
            }
        }
        for first in kept.into_iter().filter(|&i| !coprime(i)) {
            let sugar = u64::from(lcms[first].degree()) + excess.max(self.elements[first].1);
            self.pairs.push(Pair {
                first,
                second,
                lcm: lcms[first].clone(),
                sugar,
            });
        }
        self.active
            .retain(|&i| !leading.divides(&self.elements[i].0));
        self.active.push(second);
        self.elements.push((leading.clone(), excess));
        Ok(())
    }

    /// Removes the pair of least sugar, and among those of least lcm.
    pub fn pop(&mut self, order: &Order) -> Option<Pair> {
        let compare = |a: &Pair, b: &Pair| {
            a.sugar
                .cmp(&b.sugar)
                .then_with(|| order.compare(&a.lcm, &b.lcm))
        };
        let (place, _) = self
            .pairs
            .iter()
            .enumerate()
            .min_by(|a, b| compare(a.1, b.1))?;
        Some(self.pairs.remove(place))
    }
}
