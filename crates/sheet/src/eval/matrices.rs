//! Sums, products and powers of matrices and vectors.

use crate::error::{Error, Result};
use crate::object::{Object, VECTOR, common_ring};
use staircase_algebra::{Polynomial, PolynomialMatrix, Ring};

/// Takes a list as a matrix of one row.
fn row(vector: &Object, ring: &Ring) -> Result<PolynomialMatrix> {
    Ok(PolynomialMatrix::new(
        ring,
        vec![vector.polynomials(ring)?],
    )?)
}

/// Makes the vector of a matrix of one row. A point that was written in round brackets keeps them.
fn vector(row: &PolynomialMatrix, like: &Object) -> Object {
    let entries = row.rows().concat();
    let is_point =
        matches!(like, Object::List('(', _)) && entries.iter().all(Polynomial::is_constant);
    let bracket = if is_point { '(' } else { VECTOR };
    Object::List(
        bracket,
        entries.into_iter().map(Object::Polynomial).collect(),
    )
}

/// Adds matrices, or vectors. Each term comes with whether it is subtracted.
pub fn sum(terms: &[(bool, Object)], ring: &Ring) -> Result<Object> {
    let ring = common_ring(ring, terms.iter().map(|(_, term)| term))?;
    let has_matrix = terms.iter().any(|(_, term)| term.is_matrix());
    let mut total: Option<PolynomialMatrix> = None;
    for (is_negative, term) in terms {
        let matrix = match term {
            _ if has_matrix && term.is_matrix() => term.to_matrix(&ring)?,
            _ if !has_matrix && term.is_row() => row(term, &ring)?,
            _ if has_matrix => {
                return Err(Error::mismatch(
                    "Only a matrix can be added to a matrix. For the identity, write identity(n).",
                ));
            }
            _ => {
                return Err(Error::mismatch(
                    "Only a point can be added to a point. For an ideal, write <f, g>.",
                ));
            }
        };
        let signed = matrix.scale(&ring.integer(if *is_negative { -1 } else { 1 }))?;
        total = Some(match total {
            Some(so_far) => so_far.add(&signed)?,
            None => signed,
        });
    }
    let total = total.expect("a sum has a term");
    Ok(if has_matrix {
        Object::matrix(total.rows())
    } else {
        vector(&total, &terms[0].1)
    })
}

/// Gives a product or a quotient, if it is one of matrices, vectors and scalars.
pub fn product(a: &Object, b: &Object, divides: bool, ring: &Ring) -> Result<Option<Object>> {
    let is_linear = |object: &Object| object.is_matrix() || object.is_vector();
    if !is_linear(a) && !is_linear(b) {
        return Ok(None);
    }
    let ring = &common_ring(ring, [a, b].into_iter())?;
    if divides && b.is_collection() {
        return Err(Error::mismatch(
            "Nothing is divided by a matrix or a point. Multiply by inverse(A), on the side that is meant.",
        ));
    }
    let scaled = |linear: &Object, factor: Polynomial| -> Result<Object> {
        Ok(match linear.is_matrix() {
            true => Object::matrix(linear.to_matrix(ring)?.scale(&factor)?.rows()),
            false => vector(&row(linear, ring)?.scale(&factor)?, linear),
        })
    };
    Ok(Some(match (a, b) {
        _ if divides => scaled(a, Object::from(b.fraction(ring)?.inv()?).polynomial(ring)?)?,
        _ if !b.is_collection() => scaled(a, b.polynomial(ring)?)?,
        _ if !a.is_collection() => scaled(b, a.polynomial(ring)?)?,
        _ if a.is_matrix() && b.is_matrix() => {
            Object::matrix(a.to_matrix(ring)?.mul(&b.to_matrix(ring)?)?.rows())
        }
        _ if a.is_matrix() && b.is_row() => {
            let column = a.to_matrix(ring)?.mul(&row(b, ring)?.transpose()?)?;
            vector(&column.transpose()?, b)
        }
        _ if a.is_row() && b.is_matrix() => vector(&row(a, ring)?.mul(&b.to_matrix(ring)?)?, a),
        _ if a.is_row() && b.is_row() => {
            return Err(Error::mismatch(
                "Two vectors have no product here. For the dot product, write [u]*v.",
            ));
        }
        _ => return Ok(None),
    }))
}

pub fn power(base: &Object, (size, is_negative): (u32, bool), ring: &Ring) -> Result<Object> {
    let mut matrix = base.to_matrix(&common_ring(ring, [base].into_iter())?)?;
    if is_negative {
        matrix = matrix.inverse()?;
    }
    Ok(Object::matrix(matrix.pow(size)?.rows()))
}
