//! Adjoining one complex number to a field, by way of a primitive element.

use super::Search;
use crate::field::embedding::{Name, NamedNumber};
use crate::limits::MAX_FIELD_DEGREE;
use crate::matrix::Span;
use crate::solve::{Coordinate, DOUBLE_ACCURACY, solve};
use crate::{Dense, Error, Field, Ideal, Order, Result, Ring, Scalar, irreducible_factors};
use alloc::{format, vec, vec::Vec};

pub fn too_large() -> Error {
    Error::limit(format!(
        "The roots in one statement generate a field of degree at most {MAX_FIELD_DEGREE}."
    ))
}

fn line(field: &Field) -> Ring {
    Ring::new(field.clone(), vec!["y".into()], Order::GREVLEX)
}

/// Lists the complex roots of a polynomial.
pub fn roots(f: &Dense) -> Result<Vec<Coordinate>> {
    let ring = line(f.field());
    let ideal = Ideal::new(&ring, vec![f.to_polynomial(&ring, 0)?]);
    let points = solve(&ideal, DOUBLE_ACCURACY)?.points;
    Ok(points
        .into_iter()
        .flat_map(|point| point.coordinates)
        .collect())
}

/// Returns the complex number that an element of QQ or of a number field is.
pub fn value(field: &Field, a: &Scalar) -> Result<Coordinate> {
    Ok(roots(&Dense::linear(field, a))?.remove(0))
}

/// Returns the element that a number is, if that has been found before.
pub fn known(field: &Field, number: &Coordinate) -> Option<Scalar> {
    let found = field.embedding()?.found.borrow();
    let (_, element) = found.iter().find(|(own, _)| own.is_same(number))?;
    Some(element.clone())
}

fn remember(field: &Field, number: &Coordinate, element: &Scalar) {
    if let Some(embedding) = field.embedding() {
        embedding
            .found
            .borrow_mut()
            .push((number.clone(), element.clone()));
    }
}

/// Looks for a number that is a root of f, in the field of f.
pub fn adjoin(f: &Dense, number: &Coordinate, name: Name) -> Result<Search<Scalar>> {
    let field = f.field();
    if let Some(element) = known(field, number) {
        return Ok(Search::Found(element));
    }
    let minimal = factor_with_root(f, number)?;
    if minimal.degree() == 1 {
        let element = field.neg(&minimal.coefficient(0));
        remember(field, number, &element);
        return Ok(Search::Found(element));
    }
    let number = NamedNumber {
        name,
        value: number.clone(),
    };
    extension(&minimal, number).map(Search::Needs)
}

/// Finds the monic irreducible factor of f that vanishes at a root of f.
fn factor_with_root(f: &Dense, number: &Coordinate) -> Result<Dense> {
    let mut factors = irreducible_factors(&f.to_polynomial(&line(f.field()), 0)?)?;
    while let Some(factor) = factors.pop() {
        let factor = factor.to_dense(0)?.monic()?;
        if factors.is_empty() || roots(&factor)?.iter().any(|root| root.is_same(number)) {
            return Ok(factor);
        }
    }
    Err(Error::math("A constant has no root."))
}

/// Builds K(α) from the minimal polynomial of α over K. If θ generates K, then α + kθ generates
/// K(α) for all but a few k.
fn extension(minimal: &Dense, number: NamedNumber) -> Result<Field> {
    let field = minimal.field();
    let rationals = field.prime_field();
    let degree = minimal.degree() * field.in_powers(&field.one()).len();
    if degree > MAX_FIELD_DEGREE {
        return Err(too_large());
    }
    let theta = match field.embedding() {
        Some(_) => field.generator(0)?,
        None => field.zero(),
    };
    let over_rationals = |element: &Dense| -> Vec<Scalar> {
        let coefficients = (0..minimal.degree()).map(|power| element.coefficient(power));
        coefficients.flat_map(|a| field.in_powers(&a)).collect()
    };
    for k in 1.. {
        let shift = field.mul(&field.integer(k), &theta)?;
        let primitive = Dense::new(field, vec![shift.clone(), field.one()]);
        let mut span = Span::new(&rationals);
        let mut powers = Vec::new();
        let mut power = Dense::power(field, 0);
        let relation = loop {
            if let Some(relation) = span.insert(over_rationals(&power))? {
                break relation;
            }
            let next = power.mul(&primitive)?.rem(minimal)?;
            powers.push(core::mem::replace(&mut power, next));
        };
        if powers.len() < degree {
            continue;
        }
        let modulus = Dense::power(&rationals, degree).sub(&Dense::new(&rationals, relation))?;
        let generator = shifted(minimal, &number.value, &shift)?;
        let mut members = vec![(number.value.clone(), Dense::power(field, 1))];
        if let Some(embedding) = field.embedding() {
            members.push((embedding.generator.clone(), Dense::new(field, vec![theta])));
            let found = embedding.found.borrow();
            members.extend(
                found
                    .iter()
                    .map(|(value, a)| (value.clone(), Dense::new(field, vec![a.clone()]))),
            );
        }
        let larger = field.with_number(number, modulus, generator, &powers)?;
        for (value, element) in members {
            let coefficients = span.insert(over_rationals(&element))?.unwrap_or_default();
            remember(
                &larger,
                &value,
                &larger.reduce_dense(&Dense::new(&rationals, coefficients))?,
            );
        }
        return Ok(larger);
    }
    unreachable!("some shift gives a primitive element")
}

/// Returns the sum of a root of a polynomial and an element of its field.
fn shifted(minimal: &Dense, root: &Coordinate, shift: &Scalar) -> Result<Coordinate> {
    if shift.is_zero() {
        return Ok(root.clone());
    }
    let ring = line(minimal.field()).extended(&["z"]);
    let sum = (&ring.variable(1) - &ring.variable(0) - &ring.constant(shift.clone())).result()?;
    let system = Ideal::new(&ring, vec![minimal.to_polynomial(&ring, 0)?, sum]);
    let mut points = solve(&system, DOUBLE_ACCURACY)?.points.into_iter();
    let point = points.find(|point| point.coordinates[0].is_same(root));
    let point = point.ok_or_else(|| Error::math("The number is no root of its polynomial."))?;
    Ok(point.coordinates[1].clone())
}

/// Returns the element of a larger field that is the same complex number.
pub(crate) fn carried(a: &Scalar, from: &Field, to: &Field) -> Result<Scalar> {
    let lacks = || Error::math("This field lacks a number that the coefficients use.");
    let theta = &from.embedding().ok_or_else(lacks)?.generator;
    let minimal = Dense::from_integers(to, &theta.minimal);
    match adjoin(&minimal, theta, Name::Letter("θ".into()))? {
        Search::Found(image) => Dense::new(to, from.in_powers(a)).evaluate(&image),
        Search::Needs(_) => Err(lacks()),
    }
}
