//! Buchberger's algorithm (CLO 2.7, Theorem 2, and 2.10, Theorem 9).

use super::{SPolynomial, s_polynomial};
use crate::{Monomial, Polynomial, Result, groebner::remainder};
use alloc::{format, vec::Vec};

/// This is a version of Buchberger's algorithm.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variant {
    /// Every pair is taken once, and divided by the current list.
    Plain,
    /// As in `Plain`, but pairs are skipped where the two criteria of CLO 2.10 allow.
    Criteria,
    /// This is the REPEAT loop of CLO 2.7. Each pass takes all pairs, and divides by the list as it
    /// stood at its start.
    Passes,
}

/// This is what became of a pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The remainder joined the list at this place.
    New(usize),
    /// The remainder is zero.
    Zero,
    /// The leading monomials are coprime.
    Coprime,
    /// This element's leading monomial divides the pair's lcm, and its pairs with both are done.
    Chain(usize),
    /// The remainder is already in the list, at this place.
    Repeat(usize),
}

/// This is the treatment of one pair.
#[derive(Clone, Debug)]
pub struct PairStep {
    /// These are the places of the two polynomials in the list, counted from 0.
    pub pair: [usize; 2],
    /// This is the least common multiple of their leading monomials.
    pub lcm: Monomial,
    /// This is what became of the pair.
    pub outcome: Outcome,
    /// These are the S-polynomial and its remainder, unless a criterion skipped them.
    pub reduction: Option<(SPolynomial, Polynomial)>,
    /// The first so many of the list were the divisors.
    pub divisors: usize,
    /// The passes are counted from 1. Only [`Variant::Passes`] has more than one.
    pub pass: usize,
}

/// This is a run of Buchberger's algorithm. It takes the pairs in the order (0,1), (0,2), (1,2),
/// (0,3), and so on.
#[derive(Clone, Debug)]
pub struct Buchberger {
    variant: Variant,
    basis: Vec<Polynomial>,
    next: [usize; 2],
    pass: usize,
    length_at_pass_start: usize,
    has_failed: bool,
}

impl Buchberger {
    /// Starts a run. Zero polynomials are left out.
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
            has_failed: false,
        }
    }

    /// Returns the generators, then each remainder added so far. At the end they are a Gröbner
    /// basis.
    pub fn basis(&self) -> &[Polynomial] {
        &self.basis
    }

    /// Treats the next pair, or returns `None` at the end.
    pub fn step(&mut self) -> Result<Option<PairStep>> {
        if self.next[1] >= self.divisors() {
            if self.divisors() == self.basis.len() {
                return Ok(None);
            }
            self.next = [0, 1];
            self.pass += 1;
            self.length_at_pass_start = self.basis.len();
        }
        let pair = self.next;
        let [i, j] = pair;
        let divisors = self.divisors();
        self.next = if i + 1 < j { [i + 1, j] } else { [0, j + 1] };
        let (f, g) = (&self.basis[i], &self.basis[j]);
        f.ring().check_same(g.ring())?;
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

/// Yields a step for each pair that is left. After an error there are no more.
impl Iterator for Buchberger {
    type Item = Result<PairStep>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.has_failed {
            return None;
        }
        let step = self.step();
        self.has_failed = step.is_err();
        step.transpose()
    }
}

/// This is the way from a Gröbner basis to the reduced one (CLO 2.7, Lemma 3 and Theorem 5).
#[derive(Clone, Debug)]
pub struct Minimal {
    /// These are the places of the redundant elements, each with a kept one whose leading monomial
    /// divides its own.
    pub dropped: Vec<(usize, usize)>,
    /// These are the other elements, made monic.
    pub minimal: Vec<Polynomial>,
    /// These are the elements of `minimal`, each after division by the rest.
    pub interreduced: Vec<Polynomial>,
    /// This is the reduced basis: `interreduced`, descending by leading monomial.
    pub reduced: Vec<Polynomial>,
}

/// Turns a Gröbner basis into the reduced one. It is an error if an element is zero.
pub fn minimize(basis: &[Polynomial]) -> Result<Minimal> {
    for f in basis {
        basis[0].ring().check_same(f.ring())?;
        f.leading()?;
    }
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
