//! What the operations on plane curves share.

use crate::error::{Error, Result};
use crate::eval::Argument;
use crate::show::Blocks;
use crate::wire::{Dots, Lattice};
use staircase_algebra::{Field, Monomial, Polynomial, Scalar};

/// Reads a polynomial into a ring of two variables. In a larger ring they are those that it uses.
pub fn curve(argument: &Argument) -> Result<Polynomial> {
    in_plane(&argument.polynomial()?).map_err(|error| error.at(argument.place))
}

pub fn in_plane(f: &Polynomial) -> Result<Polynomial> {
    let mut ring = f.ring().clone();
    for name in ["x", "y"] {
        if ring.arity() < 2 && ring.index_of(name).is_none() {
            ring = ring.extended(&[name]);
        }
    }
    let mut axes = f.variables();
    if axes.len() > 2 {
        return Err(Error::mismatch(format!(
            "A plane curve has two variables, and this has {}. \
             Give the others values, or make them parameters of the field.",
            ring.restricted(&axes).names().join(", ")
        )));
    }
    let usual = ["x", "y"]
        .into_iter()
        .filter_map(|name| ring.index_of(name));
    for candidate in usual.chain(0..ring.arity()) {
        if axes.len() < 2 && !axes.contains(&candidate) {
            axes.push(candidate);
        }
    }
    let plane = ring.restricted(&[axes[0].min(axes[1]), axes[0].max(axes[1])]);
    Ok(f.to_ring(&plane)?)
}

/// Reads a point of the space of f. Where none is given, it is the origin.
pub fn point_or_origin(point: Option<&Argument>, f: &Polynomial) -> Result<Vec<Scalar>> {
    match point {
        Some(point) => point.clone().point_of(f.ring()),
        None => Ok(vec![f.field().zero(); f.ring().arity()]),
    }
}

pub fn exponents(monomial: &Monomial) -> [u32; 2] {
    [monomial.exponents()[0], monomial.exponents()[1]]
}

/// Draws the terms of f with its Newton polygon.
pub fn draw_polygon(blocks: &mut Blocks, f: &Polynomial, vertices: &[[u32; 2]]) {
    let terms = f.terms().iter().map(|term| exponents(&term.monomial));
    blocks.lattice(Lattice {
        variables: f.ring().names().to_vec(),
        boundary: vertices.to_vec(),
        marked: Dots {
            label: "A vertex of the polygon",
            points: vertices.to_vec(),
        },
        others: Dots {
            label: "Another term",
            points: terms.filter(|point| !vertices.contains(point)).collect(),
        },
    });
}

/// Returns the minimal polynomial of the generator of a field that is larger than the ring's own.
pub fn adjoined(field: &Field, own: &Field) -> Option<Polynomial> {
    field.minimal_polynomial().filter(|_| field != own)
}
