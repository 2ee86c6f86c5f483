//! Parametrizing a hypersurface slice by slice, with one variable taken for a constant (CLO 1.3,
//! Exercise 11).

use super::{Found, ParametrizationStep, compose, identity, of_hypersurface};
use crate::{Error, Fraction, Polynomial, Result};
use alloc::{vec, vec::Vec};

/// The slices along one variable get this much work, as the variables can be taken in many orders.
const WORK_FOR_A_VARIABLE: u64 = 50_000_000;

pub(super) fn parametrize(f: &Polynomial) -> Result<Option<Found>> {
    // A number field cannot have parameters as well.
    if f.field().degree() > 1 {
        return Ok(None);
    }
    for variable in f.variables() {
        match f
            .ring()
            .budget()
            .within(WORK_FOR_A_VARIABLE, || along(f, variable))
        {
            Ok(None) | Err(Error::Math(_) | Error::Unsupported(_)) => {}
            outcome => return outcome,
        }
    }
    Ok(None)
}

fn along(f: &Polynomial, variable: usize) -> Result<Found> {
    let ring = f.ring();
    let field = f.field();
    let kept = ring.others(&[variable]);
    let constants = [field.names(), &ring.names()[variable..=variable]].concat();
    let slice_ring = ring
        .restricted(&kept)
        .with_field(field.functions(constants));
    let slice = of_hypersurface(&f.to_ring(&slice_ring)?, None)?;

    let mut coordinates = identity(ring);
    let variables: Vec<Fraction> = kept.iter().map(|&x| coordinates[x].clone()).collect();
    let mut constants: Vec<Fraction> = Vec::new();
    for at in 0..field.names().len() {
        constants.push(ring.constant(field.generator(at)?).into());
    }
    constants.push(coordinates[variable].clone());
    for (&x, value) in kept.iter().zip(&slice.coordinates) {
        coordinates[x] = compose(value, ring, &variables, &constants)?;
    }
    let equation = f.clone();
    Ok(Found {
        coordinates,
        steps: vec![ParametrizationStep::Slices { equation, variable }],
    })
}
