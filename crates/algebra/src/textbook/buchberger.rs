//! Buchberger's algorithm (CLO 2.7, Theorem 2, and 2.10, Theorem 9).

use super::{SPolynomial, s_polynomial};
use crate::{Monomial, Polynomial, Result, groebner::remainder};
use alloc::{format, vec::Vec};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variant {
    /// Every pair once, divided by the current list.
    Plain,
    /// The same, skipping the pairs that the two criteria allow.
    Criteria,
    /// The REPEAT loop: each pass takes all pairs and divides by the list as it stood at its start.
    Passes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The remainder joined the list at this place.
    New(usize),
    Zero,
    /// The leading monomials are coprime.
    Coprime,
    /// This element's leading monomial divides the pair's lcm, and its pairs with both are done.
    Chain(usize),
    /// The remainder is already in the list, at this place.
    Repeat(usize),
}

pub struct PairStep {
    pub pair: [usize; 2],
    pub lcm: Monomial,
    pub outcome: Outcome,
    /// The S-polynomial and its remainder, unless a criterion skipped them.
    pub reduction: Option<(SPolynomial, Polynomial)>,
    /// How many of the list were the divisors.
    pub divisors: usize,
    /// From 1.
    pub pass: usize,
}

/// A run, taking pairs in the order (0,1), (0,2), (1,2), (0,3), ...
pub struct Buchberger {
    variant: Variant,
    basis: Vec<Polynomial>,
    next: [usize; 2],
    pass: usize,
    length_at_pass_start: usize,
}

impl Buchberger {
    /// Zero polynomials are left out.
    pub fn new(generators: &[Polynomial], variant: Variant) -> Self {
        let basis: Vec<_> = generators
            .iter()
            .filter(|f| !f.is_zero())
            .cloned()
            .collect();
        Self {
            variant,
            length_at_pass_start: basis.len(),
            basis,
            next: [0, 1],
            pass: 1,
        }
    }

    /// The generators, then each remainder added so far.
    pub fn basis(&self) -> &[Polynomial] {
        &self.basis
    }

    pub fn step(&mut self) -> Result<Option<PairStep>> {
        if self.next[1] >= self.divisors() {
            if self.divisors() == self.basis.len() {
                return Ok(None);
            }
            self.next = [0, 1];
            self.pass += 1;
            self.length_at_pass_start = self.basis.len();
        }
        let pair @ [i, j] = self.next;
        let divisors = self.divisors();
        self.next = if i + 1 < j { [i + 1, j] } else { [0, j + 1] };
        let (f, g) = (&self.basis[i], &self.basis[j]);
        f.ring().budget().spend(divisors)?;
        f.ring()
            .budget()
            .progress(|| format!("Pair ({}, {}) of {divisors} polynomials", i + 1, j + 1));
        let lcm = f.lm().lcm(g.lm())?;
        if let Some(outcome) = self.criterion(pair, &lcm) {
            return Ok(Some(PairStep {
                pair,
                lcm,
                outcome,
                reduction: None,
                divisors,
                pass: self.pass,
            }));
        }
        let s = s_polynomial(f, g)?;
        let r = remainder(&s.value, &self.basis[..divisors])?;
        let outcome = match self.basis.iter().position(|known| *known == r) {
            _ if r.is_zero() => Outcome::Zero,
            Some(place) => Outcome::Repeat(place),
            None => {
                self.basis.push(r.clone());
                Outcome::New(self.basis.len() - 1)
            }
        };
        Ok(Some(PairStep {
            pair,
            lcm,
            outcome,
            reduction: Some((s, r)),
            divisors,
            pass: self.pass,
        }))
    }

    fn divisors(&self) -> usize {
        if self.variant == Variant::Passes {
            self.length_at_pass_start
        } else {
            self.basis.len()
        }
    }

    fn criterion(&self, [i, j]: [usize; 2], lcm: &Monomial) -> Option<Outcome> {
        if self.variant != Variant::Criteria {
            return None;
        }
        if self.basis[i].lm().is_coprime(self.basis[j].lm()) {
            return Some(Outcome::Coprime);
        }
        // In this order of pairs, [i, l] and [j, l] are both done just when l is below i.
        (0..i)
            .find(|&l| self.basis[l].lm().divides(lcm))
            .map(Outcome::Chain)
    }
}

/// The way from a Gröbner basis to the reduced one (CLO 2.7, Lemma 3 and Theorem 5).
pub struct Minimal {
    /// Each redundant element, with a kept one whose leading monomial divides its own.
    pub dropped: Vec<(usize, usize)>,
    /// The others, monic.
    pub minimal: Vec<Polynomial>,
    /// Each of `minimal` after division by the rest.
    pub interreduced: Vec<Polynomial>,
    /// The same, descending by leading monomial.
    pub reduced: Vec<Polynomial>,
}

/// `basis` must be a Gröbner basis without zeros.
pub fn minimize(basis: &[Polynomial]) -> Result<Minimal> {
    let covers = |by: usize, i: usize| {
        basis[by].lm().divides(basis[i].lm()) && (by < i || basis[by].lm() != basis[i].lm())
    };
    let kept: Vec<usize> = (0..basis.len())
        .filter(|&i| !(0..basis.len()).any(|by| covers(by, i)))
        .collect();
    let dropped = (0..basis.len())
        .filter_map(|i| Some((i, *kept.iter().find(|&&by| covers(by, i))?)))
        .collect();
    let minimal = kept
        .iter()
        .map(|&i| basis[i].monic())
        .collect::<Result<Vec<_>>>()?;
    let mut interreduced = minimal.clone();
    for i in 0..interreduced.len() {
        let f = interreduced.remove(i);
        interreduced.insert(i, remainder(&f, &interreduced)?);
    }
    let mut reduced = interreduced.clone();
    crate::groebner::sort_descending(&mut reduced);
    Ok(Minimal {
        dropped,
        minimal,
        interreduced,
        reduced,
    })
}
