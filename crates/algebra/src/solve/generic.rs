//! Solving over a field of parameters, where a solution is a function of them.

use crate::{Error, Ideal, Order, Polynomial, Result};
use alloc::vec::Vec;
use num_traits::ToPrimitive;

/// These are solutions that are conjugate over the field.
#[derive(Clone, Debug)]
pub struct Orbit {
    /// They are the zeros of this prime ideal.
    pub prime: Ideal,
    /// There are this many of them.
    pub count: usize,
    /// Each of them has this multiplicity.
    pub multiplicity: usize,
    /// This is the plainest way to give them.
    pub description: Description,
}

/// This tells how the solutions of an [`Orbit`] are given.
#[derive(Clone, Debug)]
pub enum Description {
    /// The one solution has these coordinates, which are fractions in the parameters.
    Point(Vec<Polynomial>),
    /// They solve this lex basis, one variable after another.
    Triangular(Ideal),
}

/// Returns the solutions for general values of the parameters. It is an error if they are
/// infinitely many.
pub fn generic_solutions(ideal: &Ideal) -> Result<Vec<Orbit>> {
    let ring = ideal.ring();
    if ideal.dimension()? > Some(0) {
        return Err(Error::math("The solutions are infinitely many."));
    }
    let mut orbits = Vec::new();
    for part in ideal.primary_decomposition()? {
        let count = solution_count(&part.prime)?;
        let multiplicity = solution_count(&part.primary)? / count;
        let description = if count == 1 {
            let variables = ring.variables();
            let coordinates = variables.iter().map(|x| part.prime.normal_form(x));
            Description::Point(coordinates.collect::<Result<_>>()?)
        } else {
            let in_lex = part.prime.to_ring(&ring.with_order(Order::LEX))?;
            Description::Triangular(in_lex.reduced()?)
        };
        orbits.push(Orbit {
            prime: part.prime,
            count,
            multiplicity,
            description,
        });
    }
    Ok(orbits)
}

/// Counts the solutions with their multiplicities. They must be finitely many.
pub fn solution_count(ideal: &Ideal) -> Result<usize> {
    Ok(ideal.degree()?.to_usize().unwrap_or(usize::MAX))
}
