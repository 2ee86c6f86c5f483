//! Buchberger's algorithm for a submodule.

use super::FreeModule;
use crate::groebner::{Basis, Divisors, Id, Packed, Row, Sum, Wanted};
use crate::{Monomial, Polynomial, Result, Ring};
use alloc::{format, vec, vec::Vec};
use core::ops::Range;

/// This is a vector up to a scalar factor. It belongs to the basis that made it.
#[derive(Clone)]
pub struct Vector {
    terms: Packed,
    /// The vector would have this degree if the input had been homogenized.
    pub sugar: u64,
}

impl Vector {
    pub fn is_zero(&self) -> bool {
        self.terms.is_zero()
    }
}

/// This names a pair that waits to be reduced, until the basis next changes.
#[derive(Clone, Copy)]
pub struct WaitingPair {
    position: usize,
    place: usize,
    pub sugar: u64,
}

/// This is a growing basis. It is a Gröbner basis once no pair is left, and for homogeneous vectors
/// it is one in all the degrees below the sugar of the pairs.
pub struct ModuleBasis {
    module: FreeModule,
    tagged: Ring,
    sum: Sum,
    divisors: Divisors,
    /// Only elements that lead in the same position make a pair, so each position keeps its own
    /// leading monomials. The source of a row is an index among the divisors.
    by_position: Vec<Basis>,
    /// The sugar of each divisor exceeds the degree of its leading monomial by this much.
    excesses: Vec<u64>,
}

impl ModuleBasis {
    /// Starts with the zero submodule.
    pub fn new(module: FreeModule) -> Self {
        let tagged = module.tagged_ring();
        Self {
            sum: Sum::new(&tagged),
            divisors: Divisors::new(tagged.field()),
            by_position: (0..module.rank()).map(|_| Basis::default()).collect(),
            excesses: Vec::new(),
            module,
            tagged,
        }
    }

    /// Makes a vector from some distinct positions and their entries.
    pub fn vector(&mut self, entries: &[(usize, &Polynomial)]) -> Result<Vector> {
        let tagged = self.module.tag(entries, &self.tagged)?;
        Ok(Vector {
            terms: Packed::new(&tagged, &mut self.sum.table)?,
            sugar: u64::from(tagged.degree()).saturating_sub(self.module.tag_degree()),
        })
    }

    pub fn entries(&self, vector: &Vector) -> Result<Vec<Polynomial>> {
        self.module.entries(&vector.terms, &self.sum.table)
    }

    /// Returns the position of the leading term, unless the vector is zero.
    pub fn position(&self, vector: &Vector) -> Option<usize> {
        let leading = *vector.terms.monomials.first()?;
        Some(self.module.position(leading, &self.sum.table))
    }

    fn degree(&self, monomial: Id) -> u64 {
        u64::from(self.sum.table.degree(monomial)) - self.module.tag_degree()
    }

    /// Returns the remainder of a vector.
    pub fn reduce(&mut self, vector: &Vector) -> Result<Vector> {
        self.sum.start(&vector.terms);
        self.divide_sum(vector.sugar, Wanted::Whole)
    }

    fn divide_sum(&mut self, mut sugar: u64, wanted: Wanted) -> Result<Vector> {
        let remainder = self.divisors.reduce(&mut self.sum, wanted)?;
        for (index, monomial) in remainder.steps {
            sugar = sugar.max(self.degree(monomial) + self.excesses[index]);
        }
        Ok(Vector {
            terms: remainder.polynomial,
            sugar,
        })
    }

    /// Adds a remainder to the basis, unless it is zero.
    pub fn insert(&mut self, remainder: Vector) -> Result<()> {
        self.take_in(remainder, true)
    }

    /// Adds a vector without its pairs. The vectors that are added so must come first, and make a
    /// minimal Gröbner basis.
    pub fn adopt(&mut self, entries: &[(usize, &Polynomial)]) -> Result<()> {
        let vector = self.vector(entries)?;
        self.take_in(vector, false)
    }

    fn take_in(&mut self, vector: Vector, makes_pairs: bool) -> Result<()> {
        let Some(position) = self.position(&vector) else {
            return Ok(());
        };
        let field = self.tagged.field();
        let mut element = vector.terms;
        element.make_primitive(field)?;
        field.assume_nonzero(&element.coefficients[0].to_scalar(field)?);
        let leading = element.monomials[0];
        let excess = vector.sugar.saturating_sub(self.degree(leading));
        let row = Row {
            places: vec![leading],
            source: self.excesses.len(),
        };
        let basis = &mut self.by_position[position];
        field
            .budget()
            .spend(basis.pairs.len() + 16 * basis.corners.len())?;
        if makes_pairs {
            basis.insert(&mut self.sum.table, row, excess)?;
        } else {
            basis.adopt(&self.sum.table, row, excess);
        }
        self.excesses.push(excess);
        self.divisors.push(element, &self.sum.table);
        Ok(())
    }

    /// Finds the pair of least sugar in some positions, and among those the one of least lcm.
    pub fn next_pair(&self, positions: Range<usize>) -> Option<WaitingPair> {
        let mut best: Option<(WaitingPair, Id)> = None;
        for position in positions {
            for (place, pair) in self.by_position[position].pairs.iter().enumerate() {
                let sugar = pair.sugar - self.module.tag_degree();
                let is_better = best.is_none_or(|(known, lcm)| {
                    let by_lcm = || self.sum.table.compare(pair.lcm, lcm);
                    sugar.cmp(&known.sugar).then_with(by_lcm).is_lt()
                });
                if is_better {
                    let waiting = WaitingPair {
                        position,
                        place,
                        sugar,
                    };
                    best = Some((waiting, pair.lcm));
                }
            }
        }
        best.map(|(waiting, _)| waiting)
    }

    /// Takes a pair off its list, and returns the remainder of its S-vector.
    pub fn reduce_pair(&mut self, waiting: WaitingPair) -> Result<Vector> {
        let left: usize = self.by_position.iter().map(|basis| basis.pairs.len()).sum();
        let count = self.excesses.len();
        let sugar = waiting.sugar;
        let budget = self.tagged.budget();
        budget.spend(left + self.module.rank())?;
        budget.progress(|| format!("Degree {sugar}: {count} elements, {left} pairs left"));
        let basis = &mut self.by_position[waiting.position];
        let pair = basis.pairs.remove(waiting.place);
        let indices = pair.elements.map(|element| basis.elements[element].source);
        self.divisors.start_pair(indices, pair.lcm, &mut self.sum)?;
        self.divide_sum(sugar, Wanted::Whole)
    }

    /// Reduces the pairs in some positions up to this sugar, and adds their remainders.
    pub fn complete(&mut self, positions: Range<usize>, sugar: u64) -> Result<()> {
        while let Some(pair) = self.next_pair(positions.clone())
            && pair.sugar <= sugar
        {
            let remainder = self.reduce_pair(pair)?;
            self.insert(remainder)?;
        }
        Ok(())
    }

    /// Returns the minimal leading monomials in a position.
    pub fn leading_monomials(&self, position: usize) -> Result<Vec<Monomial>> {
        let mut monomials = Vec::new();
        for corner in &self.by_position[position].corners {
            monomials.push(self.module.untag(corner.leading, &self.sum.table)?.1);
        }
        Ok(monomials)
    }

    /// Returns the elements with those leading monomials, descending, with their tails reduced.
    pub fn reduced_elements(&mut self, position: usize) -> Result<Vec<Vec<Polynomial>>> {
        let mut elements = Vec::new();
        for corner in self.by_position[position].corners.clone().iter().rev() {
            let index = self.by_position[position].elements[corner.element].source;
            self.sum.start(&self.divisors.elements[index]);
            let reduced = self.divide_sum(0, Wanted::Tail)?;
            elements.push(self.entries(&reduced)?);
        }
        Ok(elements)
    }
}

/// These are vectors that wait to enter a basis.
pub struct Generators(Vec<Vector>);

impl Generators {
    pub fn new(mut vectors: Vec<Vector>) -> Self {
        crate::sort::sort_by_key(&mut vectors, |vector| vector.sugar);
        vectors.reverse();
        Self(vectors)
    }

    /// Reduces whichever has the least sugar, of the generators and of the pairs in some positions.
    /// It returns `None` when nothing is left.
    pub fn next_remainder(
        &mut self,
        basis: &mut ModuleBasis,
        positions: Range<usize>,
    ) -> Result<Option<Vector>> {
        let pair = basis.next_pair(positions);
        let is_due = |vector: &mut Vector| pair.is_none_or(|pair| vector.sugar <= pair.sugar);
        match self.0.pop_if(is_due) {
            Some(vector) => basis.reduce(&vector).map(Some),
            None => pair.map(|pair| basis.reduce_pair(pair)).transpose(),
        }
    }
}
