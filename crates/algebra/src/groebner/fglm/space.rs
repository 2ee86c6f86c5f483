//! The dense linear algebra of FGLM. The lanes hold eight coordinates modulo one prime, or one
//! modulo eight.

use super::{Visit, Walk};
use crate::groebner::f4::depth;
use crate::{Budget, Result, modular};
use alloc::{vec, vec::Vec};
use staircase_lanes::{LANES, Residues, Sums, add_dense};

/// These are coordinates of `depth` values each, padded with zeros to whole lanes.
type Vector = Vec<u32>;

/// This is the span of the normal forms visited so far.
pub struct Space<'a> {
    primes: Residues,
    depth: usize,
    /// A full vector has this length.
    length: usize,
    budget: &'a Budget,
    /// These are the normal forms of the monomials found independent.
    independent: Vec<Vector>,
    /// These are the tails of the walk's borders.
    borders: Vec<Vector>,
    echelon: Vec<EchelonRow>,
    /// This is false once a pivot has vanished in some lanes only.
    pub lanes_agree: bool,
}

struct EchelonRow {
    /// This is the last coordinate that is not zero. The row is -1 there.
    pivot: usize,
    /// The vector ends soon after the pivot.
    entries: Vector,
    /// The row is this combination of the independent vectors.
    combination: Vector,
}

impl<'a> Space<'a> {
    /// Starts with the span of the monomial 1.
    pub fn new(size: usize, primes: Residues, budget: &'a Budget) -> Result<Self> {
        let depth = depth(&primes);

        let length = (size * depth).next_multiple_of(LANES);
        let mut space = Self {
            primes,
            depth,
            length,
            budget,
            independent: Vec::new(),
            borders: Vec::new(),
            echelon: Vec::new(),
            lanes_agree: true,
        };
        let mut one = vec![0; length];
        one[..depth].fill(1);
        space.insert(one)?;
        Ok(space)
    }

    pub fn bytes(&self) -> usize {
        self.independent.len() * self.length * 10
    }

    /// Keeps the monomial's normal form if it is independent. Otherwise gives the coefficients of
    /// its relation: 1, and those of the independent monomials, the latest first.
    pub fn visit(
        &mut self,
        walk: &Walk,
        visit: Visit,
        coefficients: &[Vec<u32>],
    ) -> Result<Option<Vec<u32>>> {
        let depth = self.depth;
        for row in &walk.borders[self.borders.len()..] {
            let length = row
                .places
                .get(1)
                .map_or(0, |&last| (last as usize + 1) * depth);
            let mut tail = vec![0; length.next_multiple_of(LANES)];
            let terms = row
                .places
                .iter()
                .zip(coefficients[row.source].chunks(depth));
            for (&place, values) in terms.skip(1) {
                tail[place as usize * depth..][..depth].copy_from_slice(values);
            }
            self.borders.push(tail);
        }
        // The parent's normal form is multiplied term by term. A product is standard, or else a
        // border whose normal form is known.
        let mut sums = vec![Sums::default(); self.length / LANES];
        let terms = walk.products[visit.variable]
            .iter()
            .zip(self.independent[visit.parent].chunks(depth));
        for (product, values) in terms.clone().filter(|(product, _)| **product < walk.size) {
            for (at, &value) in (product * depth..).zip(values) {
                sums[at / LANES].0[at % LANES] = value.into();
            }
        }
        for (&product, values) in terms {
            if product >= walk.size && values.iter().any(|&value| value != 0) {
                let factors =
                    core::array::from_fn(|lane| self.primes[lane] - values[lane & (depth - 1)]);
                add_dense(
                    &mut sums,
                    &self.borders[product - walk.size],
                    &factors,
                    &self.primes,
                );
                self.budget.spend(sums.len())?;
            }
        }
        self.insert(self.vector(&sums))
    }

    fn insert(&mut self, vector: Vector) -> Result<Option<Vec<u32>>> {
        let depth = self.depth;
        let count = self.independent.len();
        let primes = self.primes;
        let mut sums = vec![Sums::default(); self.length / LANES];
        add_dense(&mut sums, &vector, &[1; LANES], &primes);
        let mut combination = vec![Sums::default(); ((count + 1) * depth).div_ceil(LANES)];
        for at in count * depth..(count + 1) * depth {
            combination[at / LANES].0[at % LANES] = 1;
        }
        for row in &self.echelon {
            let factors = self.coordinate(&sums, row.pivot);
            if factors.iter().any(|&factor| factor != 0) {
                add_dense(&mut sums, &row.entries, &factors, &primes);
                add_dense(&mut combination, &row.combination, &factors, &primes);
                self.budget
                    .spend((row.entries.len() + row.combination.len()) / LANES)?;
            }
        }
        self.budget.spend(16 * (count + sums.len()))?;
        let mut entries = self.vector(&sums);
        let combination = self.vector(&combination);
        let Some(last) = entries.iter().rposition(|&value| value != 0) else {
            return Ok(Some(
                combination[..(count + 1) * depth]
                    .rchunks(depth)
                    .flatten()
                    .copied()
                    .collect(),
            ));
        };
        let pivot = last / depth;
        let leading = self.coordinate(&sums, last / depth);
        self.lanes_agree &= !leading.contains(&0);
        let scale: Residues = core::array::from_fn(|lane| {
            primes[lane] - modular::inverse(leading[lane], primes[lane])
        });
        let scaled = |vector: &[u32]| {
            let mut sums = vec![Sums::default(); vector.len() / LANES];
            add_dense(&mut sums, vector, &scale, &primes);
            self.vector(&sums)
        };
        entries.truncate((last + 1).next_multiple_of(LANES));
        self.echelon.push(EchelonRow {
            pivot,
            entries: scaled(&entries),
            combination: scaled(&combination),
        });
        self.independent.push(vector);
        Ok(None)
    }

    /// Returns a coordinate, in every lane.
    fn coordinate(&self, sums: &[Sums], at: usize) -> Residues {
        match self.depth {
            1 => [(sums[at / LANES].0[at % LANES] % u64::from(self.primes[0])) as u32; LANES],
            _ => sums[at].residues(&self.primes),
        }
    }

    fn vector(&self, sums: &[Sums]) -> Vector {
        let mut vector = Vec::with_capacity(sums.len() * LANES);
        for sums in sums {
            vector.extend_from_slice(&sums.residues(&self.primes));
        }
        vector
    }
}
