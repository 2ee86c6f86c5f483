//! Submodules that are given by the rows of a matrix.

use super::basis::Generators;
use super::{FreeModule, ModuleBasis};
use crate::groebner::{remainder, sort_descending};
use crate::{Error, Polynomial, PolynomialMatrix, Result, Ring, limits::MAX_MODULE_RANK};
use alloc::{format, vec, vec::Vec};

/// This extends a ring's order to the terms m e_i of vectors. In both, e_1 > e_2 > ...
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModuleOrder {
    /// The monomials decide, and the positions break ties.
    TermOverPosition,
    /// The positions decide, and the monomials break ties.
    PositionOverTerm,
}

/// This is the module that the rows of a matrix generate, with its reduced Gröbner basis.
///
/// ```
/// use staircase_algebra::{ModuleOrder, PolynomialMatrix, Ring, Submodule};
///
/// let ring: Ring = "QQ[x,y]".parse()?;
/// let row = |text| Ok(ring.parse_ideal(text)?.generators().to_vec());
/// let matrix = PolynomialMatrix::new(&ring, vec![row("x, 1")?, row("y, 1")?])?;
/// let module = Submodule::new(&matrix, ModuleOrder::PositionOverTerm)?;
/// assert_eq!(module.basis()?.len(), 3);
/// assert_eq!(module.normal_form(&row("x + 1, x")?)?, row("1, y - 1")?);
/// # Ok::<(), staircase_algebra::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Submodule {
    free: FreeModule,
    tagged: Ring,
    /// These are the vectors of the basis, as polynomials of the tagged ring.
    basis: Vec<Polynomial>,
}

pub(crate) fn check_rank(rank: usize) -> Result<()> {
    if rank > MAX_MODULE_RANK {
        return Err(Error::limit(format!(
            "A vector of a module may have {MAX_MODULE_RANK} entries, and these would have {rank}."
        )));
    }
    Ok(())
}

impl Submodule {
    /// Computes the basis. The matrix must have at least one row and one column.
    pub fn new(matrix: &PolynomialMatrix, order: ModuleOrder) -> Result<Self> {
        let [_, rank] = matrix.shape();
        check_rank(rank)?;
        if rank == 0 {
            return Err(Error::math("A module needs a row with at least one entry."));
        }
        let free = FreeModule::ordered(matrix.ring(), rank, order)?;
        let mut growing = ModuleBasis::new(free.clone());
        let mut vectors = Vec::new();
        for row in matrix.rows() {
            vectors.push(growing.vector(&numbered(row))?);
        }
        let mut generators = Generators::new(vectors);
        while let Some(remainder) = generators.next_remainder(&mut growing, 0..rank)? {
            growing.insert(remainder)?;
        }
        let tagged = free.tagged_ring();
        let mut basis = Vec::new();
        for position in 0..rank {
            for element in growing.reduced_elements(position)? {
                basis.push(free.tag(&numbered(&element), &tagged)?.monic()?);
            }
        }
        sort_descending(&mut basis);
        Ok(Self {
            free,
            tagged,
            basis,
        })
    }

    /// Returns the reduced basis. Its vectors are monic, and descend by leading term.
    pub fn basis(&self) -> Result<Vec<Vec<Polynomial>>> {
        self.basis.iter().map(|vector| self.row(vector)).collect()
    }

    /// Returns the position of the leading term of each vector of the basis, counted from 0.
    pub fn leading_positions(&self) -> Vec<usize> {
        let position = |vector: &Polynomial| FreeModule::position_of(vector.lm());
        self.basis.iter().map(position).collect()
    }

    /// Returns the remainder of a vector on division by the basis. It is zero just for the members.
    pub fn normal_form(&self, vector: &[Polynomial]) -> Result<Vec<Polynomial>> {
        self.free.ring.check_members(vector)?;
        if vector.len() != self.free.rank() {
            return Err(Error::math(format!(
                "The vectors of this module have length {}, not {}.",
                self.free.rank(),
                vector.len()
            )));
        }
        let tagged = self.free.tag(&numbered(vector), &self.tagged)?;
        self.row(&remainder(&tagged, &self.basis)?)
    }

    fn row(&self, tagged: &Polynomial) -> Result<Vec<Polynomial>> {
        let mut row = vec![self.free.ring.zero(); self.free.rank()];
        for (position, entry) in self.free.untagged(tagged)? {
            row[position] = entry;
        }
        Ok(row)
    }
}

fn numbered(row: &[Polynomial]) -> Vec<(usize, &Polynomial)> {
    row.iter().enumerate().collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{FIELDS, for_each_case, polynomial};
    use crate::{Ideal, Order, random::Random};

    fn draw(ring: &Ring, random: &mut Random) -> Result<PolynomialMatrix> {
        let mut rows = vec![vec![ring.zero(); 2]; 3];
        for entry in rows.iter_mut().flatten() {
            if random.below(5) > 0 {
                *entry = polynomial(ring, 2, 2, random)?;
            }
        }
        PolynomialMatrix::new(ring, rows)
    }

    /// Finds the basis as part of that of an ideal, with a variable for each position.
    fn by_ideal(matrix: &PolynomialMatrix, order: ModuleOrder) -> Result<Vec<Vec<Polynomial>>> {
        let ring = matrix.ring();
        let mut larger = Order::LEX.after_order(ring.order(), &[0, 1]);
        if order == ModuleOrder::PositionOverTerm {
            larger = larger.eliminating(&[2]);
        }
        let larger = ring.extended(&["e", "f"]).with_order(larger);
        let mut generators = larger.parse_ideal("e^2, e*f, f^2")?.generators().to_vec();
        for row in matrix.rows() {
            let row = larger.import_all(row)?;
            generators.push(Polynomial::combination(
                &larger,
                &row,
                &larger.variables()[2..],
            )?);
        }
        let ideal = Ideal::new(&larger, generators);
        let is_vector = |g: &&Polynomial| g.lm().exponents()[2..].iter().sum::<u32>() == 1;
        let row = |g: &Polynomial| ring.import_all(&[2, 3].map(|e| g.coefficient_in(e, 1)));
        ideal.basis()?.iter().filter(is_vector).map(row).collect()
    }

    #[test]
    fn the_basis_is_that_of_an_ideal_with_a_variable_for_each_position() {
        for variables in ["[x,y] grevlex", "[x,y] lex", "[x,y] weights(1,3)"] {
            for_each_case(&FIELDS[..6], variables, 8, |ring, random| {
                let matrix = draw(ring, random)?;
                for order in [ModuleOrder::TermOverPosition, ModuleOrder::PositionOverTerm] {
                    let module = Submodule::new(&matrix, order)?;
                    assert_eq!(module.basis()?, by_ideal(&matrix, order)?);
                }
                Ok(())
            });
        }
    }
}
