//! Toric ideals and integer programs (CLO Appendix D).

mod lattice;
mod lifting;
mod moves;
mod program;
#[cfg(test)]
mod tests;

pub use program::{Optimum, integer_program};

use crate::groebner::sort_descending;
use crate::limits::MAX_TORIC_COLUMNS;
use crate::{Error, Ideal, Monomial, Result, Ring};
use alloc::{format, vec::Vec};
use lattice::Echelon;
use lifting::Lifting;

/// Returns the ideal of the binomials x^u - x^v with Au = Av. The matrix has a column for each
/// variable of the ring.
///
/// ```
/// # use staircase_algebra::{Ring, toric_ideal};
/// let ring: Ring = "QQ[x,y,z]".parse()?;
/// let curve = toric_ideal(&ring, &[vec![1, 2, 3]])?;
/// assert_eq!(curve.to_string(), "<x^2 - y, x*y - z, y^2 - x*z>");
/// # Ok::<(), staircase_algebra::Error>(())
/// ```
pub fn toric_ideal(ring: &Ring, matrix: &[Vec<i64>]) -> Result<Ideal> {
    let arity = ring.arity();
    check_shape(matrix, arity)?;
    let kernel = Echelon::new(matrix, arity, ring.budget())?.kernel()?;
    let lifting = Lifting::run(kernel, arity, None, ring.budget())?;
    let order = ring.order().rows(arity);
    let mut basis = Vec::new();
    for vector in lifting.groebner_basis(&order)?.reduced()? {
        let part = |sign: i64| {
            let exponent = |entry: &i64| (sign * entry).clamp(0, u32::MAX.into()) as u32;
            let exponents: Vec<u32> = vector.iter().map(exponent).collect();
            Monomial::new(&exponents).map(|monomial| ring.monomial(monomial))
        };
        basis.push(part(1)?.sub(&part(-1)?)?);
    }
    sort_descending(&mut basis);
    Ok(Ideal::from_basis(ring, basis))
}

fn check_shape(matrix: &[Vec<i64>], columns: usize) -> Result<()> {
    if columns > MAX_TORIC_COLUMNS {
        return Err(Error::limit(format!(
            "The matrix may have at most {MAX_TORIC_COLUMNS} columns, and this has {columns}."
        )));
    }
    if matrix.iter().any(|row| row.len() != columns) {
        return Err(Error::math(format!(
            "Each row of the matrix needs {columns} entries, one for each variable."
        )));
    }
    Ok(())
}
