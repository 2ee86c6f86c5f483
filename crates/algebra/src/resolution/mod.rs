//! Free resolutions (CLO Appendix D).

mod koszul;
mod pruning;
mod schreyer;
#[cfg(test)]
mod tests;

use crate::ideal::has_regular_generators;
use crate::limits::MAX_RESOLUTION_RANK;
use crate::{Error, Ideal, Polynomial, PolynomialMatrix, Result, Ring, sort::sort_by_key};
use alloc::{format, vec, vec::Vec};
use schreyer::Map;

/// This is a free resolution R = F_0 ← F_1 ← F_2 ← ... of a quotient ring R/I.
#[derive(Clone, Debug)]
pub struct Resolution {
    /// The matrix in place i has a row for each generator of F_i, and a column for each generator
    /// of F_(i+1). The columns of each matrix generate the syzygies of the columns of the one before.
    pub maps: Vec<PolynomialMatrix>,
    /// These are the degrees of the generators of each F_i, ascending. They are given if I is
    /// homogeneous and not the whole ring, and then the resolution is minimal.
    pub degrees: Option<Vec<Vec<u32>>>,
    /// Schreyer's resolution, from which this one was cut down, has these ranks. There are none if
    /// the generators are a regular sequence, since this is then their Koszul complex.
    pub schreyer_ranks: Option<Vec<usize>>,
}

impl Resolution {
    /// Returns the rank of each free module, from F_0.
    pub fn ranks(&self) -> Vec<usize> {
        let later = self.maps.iter().map(|map| map.shape()[1]);
        [1].into_iter().chain(later).collect()
    }
}

impl Ideal {
    /// Returns a free resolution of the quotient ring.
    ///
    /// ```
    /// # use staircase_algebra::Ring;
    /// let ring: Ring = "QQ[x,y,z,w]".parse()?;
    /// let cubic = ring.parse_ideal("x*z - y^2, y*w - z^2, x*w - y*z")?;
    /// let resolution = cubic.resolution()?;
    /// assert_eq!(resolution.ranks(), [1, 3, 2]);
    /// assert_eq!(resolution.degrees, Some(vec![vec![0], vec![2, 2, 2], vec![3, 3]]));
    /// # Ok::<(), staircase_algebra::Error>(())
    /// ```
    pub fn resolution(&self) -> Result<Resolution> {
        let graded = self.in_grevlex()?;
        let basis = graded.basis()?;
        let is_graded = basis.iter().all(|f| f.is_homogeneous() && !f.is_constant());
        let given = self.generators();
        let shows_grading = !is_graded || given.iter().all(Polynomial::is_homogeneous);
        let is_koszul = shows_grading && has_regular_generators(self)?;
        let mut maps = if is_koszul {
            koszul::complex(given)?
        } else {
            schreyer::resolve(graded.ring(), basis)?
        };
        let is_kept = pruning::prune(graded.ring(), &mut maps)?;
        let mut matrices = Vec::new();
        let mut degrees = vec![vec![0]];
        let mut rows = vec![0];
        for (map, is_kept) in maps.iter().zip(&is_kept[1..]) {
            let mut columns: Vec<usize> = (0..is_kept.len()).filter(|&at| is_kept[at]).collect();
            if columns.is_empty() {
                break;
            }
            check_rank(degrees.len(), columns.len())?;
            if !is_koszul {
                // Schreyer's order lists the vectors against the order of their leading terms.
                columns.reverse();
            }
            sort_by_key(&mut columns, |&at| map.degrees[at]);
            matrices.push(submatrix(self.ring(), map, &rows, &columns)?);
            degrees.push(columns.iter().map(|&at| map.degrees[at]).collect());
            rows = columns;
        }
        Ok(Resolution {
            maps: matrices,
            degrees: is_graded.then_some(degrees),
            schreyer_ranks: (!is_koszul).then(|| is_kept.iter().map(Vec::len).collect()),
        })
    }
}

fn check_rank(step: usize, rank: usize) -> Result<()> {
    if rank > MAX_RESOLUTION_RANK {
        return Err(Error::limit(format!(
            "Step {step} of this resolution has rank {rank}, and the most is {MAX_RESOLUTION_RANK}."
        )));
    }
    Ok(())
}

fn submatrix(
    ring: &Ring,
    map: &Map,
    rows: &[usize],
    columns: &[usize],
) -> Result<PolynomialMatrix> {
    ring.budget().spend(8 * rows.len() * columns.len())?;
    let mut new_rows = vec![None; rows.iter().max().map_or(0, |last| last + 1)];
    for (new, &old) in rows.iter().enumerate() {
        new_rows[old] = Some(new);
    }
    let mut entries = vec![vec![ring.zero(); columns.len()]; rows.len()];
    for (at, &column) in columns.iter().enumerate() {
        for (row, entry) in &map.columns[column] {
            if let Some(&Some(row)) = new_rows.get(*row) {
                entries[row][at] = Polynomial::new(ring, entry.terms().to_vec())?;
            }
        }
    }
    PolynomialMatrix::new(ring, entries)
}
