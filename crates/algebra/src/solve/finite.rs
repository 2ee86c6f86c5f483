//! The points of a variety with coordinates in a finite field.

use crate::{
    Dense, Error, Ideal, Order, Polynomial, Result, Scalar, factor::roots_in_finite_field,
};
use alloc::{format, vec, vec::Vec};

/// At most this many points are listed.
const MAX_POINTS: usize = 100_000;
/// Up to this prime, the equations of the field itself are added to a system.
const SMALL_PRIME: u64 = 3;

/// Lists the points of the variety with coordinates in GF(p), as residues, in ascending order. It
/// is an error over any other field, or past 100,000 points.
pub fn points_over_finite_field(ideal: &Ideal) -> Result<Vec<Vec<u32>>> {
    let field = ideal.ring().field();
    if field.characteristic() == 0 || !field.is_prime_field() {
        return Err(Error::unsupported(
            "Listing the points of a variety needs the field GF(p).",
        ));
    }
    let residues = |point: &Vec<Scalar>| point.iter().filter_map(Scalar::as_residue).collect();
    Ok(points_in_field(ideal)?.iter().map(residues).collect())
}

/// Lists the points of the variety with coordinates in any finite field, in ascending order.
///
/// They are found from the last coordinate back, along a lex basis.
pub fn points_in_field(ideal: &Ideal) -> Result<Vec<Vec<Scalar>>> {
    let field = ideal.ring().field();
    let size = field.size().ok_or_else(|| {
        Error::unsupported("Listing the points of a variety needs a finite field.")
    })?;
    let size = u64::try_from(size).unwrap_or(u64::MAX);
    let ring = ideal.ring().with_order(Order::LEX);
    let mut system = ideal.to_ring(&ring)?;
    if size <= SMALL_PRIME {
        // The equations x^p = x keep the basis small, and leave no dead ends.
        let variables = ring.variables();
        let equations = variables.iter().map(|x| x.pow(size as u32)?.sub(x));
        system = system.with(&equations.collect::<Result<Vec<_>>>()?);
    }
    let basis = system.basis()?;
    let too_many = || {
        Error::limit(format!(
            "There are more than {MAX_POINTS} points, or candidates for points, to list."
        ))
    };
    if basis.iter().any(Polynomial::is_constant) {
        return Ok(Vec::new());
    }
    let mut points = vec![vec![field.zero(); ring.arity()]];
    for x in (0..ring.arity()).rev() {
        let equations: Vec<&Polynomial> = basis
            .iter()
            .filter(|f| f.lm().support().next() == Some(x))
            .collect();
        for mut point in core::mem::take(&mut points) {
            let common = equations
                .iter()
                .try_fold(Dense::new(field, Vec::new()), |common, f| {
                    common.gcd(&f.image_at(x, &point)?)
                })?;
            let values = match common.degree() {
                _ if common.is_zero() && size > MAX_POINTS as u64 => return Err(too_many()),
                _ if common.is_zero() => {
                    let elements = (0..size).map(|number| field.numbered_element(number));
                    elements.collect::<Result<_>>()?
                }
                0 => continue,
                _ => roots_in_finite_field(&common)?,
            };
            if points.len() + values.len() > MAX_POINTS {
                return Err(too_many());
            }
            for value in values {
                point[x] = value;
                points.push(point.clone());
            }
        }
    }
    let digits = |point: &Vec<Scalar>| -> Vec<u32> {
        let coefficients = point
            .iter()
            .flat_map(|a| field.in_powers(a).into_iter().rev());
        coefficients.filter_map(|a| a.as_residue()).collect()
    };
    let mut keyed: Vec<_> = points
        .into_iter()
        .map(|point| (digits(&point), point))
        .collect();
    crate::sort::sort_by(&mut keyed, |a, b| a.0.cmp(&b.0));
    Ok(keyed.into_iter().map(|(_, point)| point).collect())
}
