//! Buchberger's algorithm for the ideal of a lattice, on vectors.
//!
//! A move u stands for the binomial x^(u⁺) - x^(u⁻), whose first term leads. Subtracting two moves
//! cancels any common factor of the terms, which is right because the ideal is saturated.

use super::lattice::checked_entry;
use crate::limits::MAX_BINOMIALS;
use crate::{Budget, Error, Result, sort::sort_by_key};
use alloc::{collections::BinaryHeap, format, vec::Vec};
use core::cmp::Reverse;

/// This is a set of coordinates, with one bit for each.
pub type Coordinates = u64;

pub fn members(mut set: Coordinates) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let first = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        first
    })
}

pub fn positive_part(vector: &[i64]) -> Coordinates {
    let bits = vector.iter().rev();
    bits.fold(0, |set, &entry| set << 1 | u64::from(entry > 0))
}

fn negate(vector: &mut [i64]) {
    vector.iter_mut().for_each(|entry| *entry = -*entry);
}

pub fn subtract(vector: &mut [i64], times: i64, other: &[i64]) -> Result<()> {
    for (entry, other) in vector.iter_mut().zip(other) {
        let product = times.checked_mul(*other);
        *entry = checked_entry(product.and_then(|product| entry.checked_sub(product)))?;
    }
    Ok(())
}

/// This is a basis of moves, for points that must not be negative in some coordinates.
pub struct Moves<'a> {
    /// Points are compared by each of these rows of weights in turn.
    order: &'a [Vec<i32>],
    /// Only these coordinates count as variables. The others are carried along.
    active: Coordinates,
    all: Vec<Vec<i64>>,
    /// These are the moves whose leading terms are minimal: the variables of that term, and the
    /// move's place.
    minimal: Vec<(Coordinates, usize)>,
    /// Pairs wait by the degree of their lcm.
    pairs: BinaryHeap<Reverse<(i64, usize, usize)>>,
    budget: &'a Budget,
}

impl<'a> Moves<'a> {
    /// Completes generators of the ideal to a Gröbner basis. Among the points that moves connect,
    /// the coordinates in `bounded` must be bounded.
    pub fn complete(
        mut generators: Vec<Vec<i64>>,
        order: &'a [Vec<i32>],
        active: Coordinates,
        bounded: Coordinates,
        budget: &'a Budget,
    ) -> Result<Self> {
        let mut moves = Self {
            order,
            active,
            all: Vec::new(),
            minimal: Vec::new(),
            pairs: BinaryHeap::new(),
            budget,
        };
        generators.iter_mut().for_each(|u| moves.orient(u));
        let degree = |u: &Vec<i64>| members(active).map(|x| u[x].max(0)).sum::<i64>();
        sort_by_key(&mut generators, |u| -degree(u));
        loop {
            let next_degree = moves.pairs.peek().map(|Reverse(pair)| pair.0);
            let is_due = |u: &mut Vec<i64>| next_degree.is_none_or(|next| degree(u) <= next);
            let candidate = if let Some(generator) = generators.pop_if(is_due) {
                generator
            } else if let Some(Reverse((_, first, second))) = moves.pairs.pop() {
                let mut difference = moves.all[first].clone();
                subtract(&mut difference, 1, &moves.all[second])?;
                difference
            } else {
                return Ok(moves);
            };
            if let Some(remainder) = moves.remainder(candidate)? {
                moves.insert(remainder, bounded)?;
            }
        }
    }

    /// Takes a finished basis, only to reduce points by it.
    pub fn of_basis(basis: &[Vec<i64>], budget: &'a Budget) -> Self {
        Self {
            order: &[],
            active: Coordinates::MAX,
            all: basis.to_vec(),
            minimal: basis.iter().map(|u| positive_part(u)).zip(0..).collect(),
            pairs: BinaryHeap::new(),
            budget,
        }
    }

    /// Turns a move so that its positive part leads.
    fn orient(&self, vector: &mut [i64]) {
        for row in self.order {
            let terms = row.iter().zip(&*vector).filter(|(weight, _)| **weight != 0);
            let weight: i128 = terms.map(|(&w, &u)| i128::from(w) * i128::from(u)).sum();
            if weight < 0 {
                negate(vector);
            }
            if weight != 0 {
                return;
            }
        }
    }

    /// Subtracts from a point the first move that fits, as often as it fits. It returns the move
    /// and that number.
    pub fn step(&self, point: &mut [i64]) -> Result<Option<(&[i64], i64)>> {
        self.budget.spend(self.minimal.len() + 4 * point.len())?;
        let absent = !positive_part(point);
        for &(leading, place) in &self.minimal {
            if leading & absent != 0 {
                continue;
            }
            let step = &self.all[place];
            if members(leading).all(|x| step[x] <= point[x]) {
                let times = members(leading).map(|x| point[x] / step[x]).min();
                let times = times.expect("1 is the least monomial, so it leads no move");
                subtract(point, times, step)?;
                return Ok(Some((step, times)));
            }
        }
        Ok(None)
    }

    fn remainder(&self, mut vector: Vec<i64>) -> Result<Option<Vec<i64>>> {
        loop {
            if vector.iter().all(|&entry| entry == 0) {
                return Ok(None);
            }
            self.orient(&mut vector);
            if self.step(&mut vector)?.is_some() {
                continue;
            }
            // The other term is reduced too. That may cancel a factor, so the first is tried again.
            negate(&mut vector);
            if self.step(&mut vector)?.is_none() {
                negate(&mut vector);
                return Ok(Some(vector));
            }
        }
    }

    fn insert(&mut self, new: Vec<i64>, bounded: Coordinates) -> Result<()> {
        let count = self.minimal.len();
        if count == MAX_BINOMIALS {
            return Err(Error::limit(format!(
                "A basis on the way to this toric ideal has more than {MAX_BINOMIALS} binomials."
            )));
        }
        let waiting = self.pairs.len();
        let budget = self.budget;
        budget.progress(|| format!("{count} binomials, {waiting} pairs left"));
        let leading = positive_part(&new) & self.active;
        let degree: i64 = members(leading).map(|x| new[x]).sum();
        for partner in self.partners(&new)? {
            let old = &self.all[partner.place];
            let is_coprime = positive_part(old) & leading == 0;
            // Then the S-polynomial is a multiple of a binomial of lower degree in some grading.
            let has_factor = members(bounded & self.active).any(|x| old[x] < 0 && new[x] < 0);
            if !is_coprime && !has_factor {
                let pair = (degree + partner.degree, partner.place, self.all.len());
                self.pairs.push(Reverse(pair));
            }
        }
        let all = &self.all;
        self.minimal.retain(|&(own, place)| {
            leading & !own != 0 || members(leading).any(|x| new[x] > all[place][x])
        });
        self.minimal.push((leading, all.len()));
        self.all.push(new);
        Ok(())
    }

    /// Finds the moves whose lcm with a new one is minimal. By the chain criterion (CLO 2.10), it
    /// needs no other pairs.
    fn partners(&self, new: &[i64]) -> Result<Vec<Partner>> {
        self.budget.spend(self.minimal.len() * new.len())?;
        let mut candidates = Vec::new();
        // Most lcms are ruled out by one that has just one more variable than the new term.
        let mut single_variables = 0;
        for &(leading, place) in &self.minimal {
            let old = &self.all[place];
            if members(leading & single_variables).any(|x| old[x] > new[x]) {
                continue;
            }
            let mut partner = Partner {
                place,
                variables: 0,
                degree: 0,
            };
            for x in members(leading).filter(|&x| old[x] > new[x]) {
                partner.variables |= 1 << x;
                partner.degree += old[x] - new[x].max(0);
            }
            if partner.degree == 1 {
                single_variables |= partner.variables;
            }
            candidates.push(partner);
        }
        candidates.retain(|own| own.degree == 1 || own.variables & single_variables == 0);
        sort_by_key(&mut candidates, |partner| partner.degree);
        let mut partners: Vec<Partner> = Vec::new();
        for candidate in candidates {
            self.budget.spend(partners.len())?;
            let own = &self.all[candidate.place];
            let divides = |known: &Partner| {
                known.variables & !candidate.variables == 0
                    && members(known.variables).all(|x| self.all[known.place][x] <= own[x])
            };
            if !partners.iter().any(divides) {
                partners.push(candidate);
            }
        }
        Ok(partners)
    }

    /// Returns the reduced basis.
    pub fn reduced(&self) -> Result<Vec<Vec<i64>>> {
        let mut basis = Vec::new();
        for &(_, place) in &self.minimal {
            let mut vector = self.all[place].clone();
            negate(&mut vector);
            while self.step(&mut vector)?.is_some() {}
            negate(&mut vector);
            basis.push(vector);
        }
        Ok(basis)
    }
}

/// This is an old move, with the monomial by which its lcm with a new one exceeds the new one.
struct Partner {
    place: usize,
    variables: Coordinates,
    degree: i64,
}
