//! Finite groups of matrices, and how they act (CLO 7.2).

use super::monomial_matrix::MonomialMatrix;
use crate::{Accumulator, Error, Matrix, Polynomial, Rational, Result, Ring, Scalar};
use alloc::{collections::BTreeSet, format, string::String, vec, vec::Vec};
use num_traits::Signed;

/// A group is given up as infinite past this many elements.
const MAX_ORDER: usize = 20_000;
/// The entries of a finite group's elements stay near those of its generators. A group is given up
/// as infinite once they have grown by this many bits.
const MAX_GROWTH_BITS: usize = 2000;
/// Large generators allow more growth: their own bits, times this much for each variable.
const GROWTH_FOR_A_VARIABLE: usize = 8;

/// This is a finite group of matrices, which acts on the variables of a ring.
pub struct Group {
    ring: Ring,
    /// These are all the elements, the identity first.
    pub elements: Vec<Matrix>,
    /// These are the elements that are monomial matrices.
    monomial: Vec<MonomialMatrix>,
    /// This has one element of each right coset of the monomial matrices.
    cosets: Vec<Matrix>,
}

/// Returns a text that is equal just for equal scalars.
fn key<'a>(ring: &Ring, scalars: impl Iterator<Item = &'a Scalar>) -> String {
    let mut text = String::new();
    for a in scalars {
        // Most entries are 0 or 1, which need no printer.
        if a.is_one() {
            text.push('1');
        } else if !a.is_zero() {
            text += &format!("{}", ring.constant(a.clone()));
        }
        text.push(',');
    }
    text
}

impl Group {
    /// Lists the group that the matrices generate. It is an error if that is infinite or too large.
    pub fn generated_by(ring: &Ring, generators: &[Matrix]) -> Result<Self> {
        let n = ring.arity();
        for (at, matrix) in generators.iter().enumerate() {
            if matrix.rows().len() != n || matrix.rows().iter().any(|row| row.len() != n) {
                let names = ring.names().join(", ");
                return Err(Error::math(format!(
                    "Matrix {} must be {n} by {n}, to act on {names}.",
                    at + 1
                )));
            }
            if matrix.rank()? < n {
                return Err(Error::math(format!(
                    "Matrix {} has no inverse, so it is in no group.",
                    at + 1
                )));
            }
        }
        let bits = |matrix: &Matrix| {
            matrix
                .rows()
                .iter()
                .flatten()
                .map(Scalar::bits)
                .max()
                .unwrap_or(0)
        };
        let most_bits = MAX_GROWTH_BITS
            + GROWTH_FOR_A_VARIABLE * n * generators.iter().map(bits).max().unwrap_or(0);
        let mut elements = vec![Matrix::identity(ring.field(), n)];
        let mut seen = BTreeSet::from([key(ring, elements[0].rows().iter().flatten())]);
        let mut next = 0;
        while next < elements.len() {
            for generator in generators {
                let product = elements[next].mul(generator)?;
                if !seen.insert(key(ring, product.rows().iter().flatten())) {
                    continue;
                }
                if has_infinite_order(ring, &product) {
                    return Err(Error::math("These matrices generate an infinite group."));
                }
                if elements.len() == MAX_ORDER || bits(&product) > most_bits {
                    return Err(Error::limit(format!(
                        "The group seems infinite: it passes {MAX_ORDER} elements, or its entries keep growing."
                    )));
                }
                elements.push(product);
            }
            next += 1;
        }
        let is_monomial = |a: &&Matrix| MonomialMatrix::new(a).is_some();
        let monomial: Vec<&Matrix> = elements.iter().filter(is_monomial).collect();
        let mut cosets = Vec::new();
        // Each element that is still in `seen` starts a coset, which is then struck out.
        for element in &elements {
            if seen.contains(&key(ring, element.rows().iter().flatten())) {
                for other in &monomial {
                    seen.remove(&key(ring, other.mul(element)?.rows().iter().flatten()));
                }
                cosets.push(element.clone());
            }
        }
        Ok(Self {
            ring: ring.clone(),
            monomial: elements.iter().filter_map(MonomialMatrix::new).collect(),
            elements,
            cosets,
        })
    }

    /// Returns the ring on which the group acts.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// Returns the distinct images of a point.
    pub fn orbit(&self, point: &[Scalar]) -> Result<Vec<Vec<Scalar>>> {
        let column = Matrix::new(self.ring.field(), vec![point.to_vec()])?.transpose();
        let mut seen = BTreeSet::new();
        let mut orbit = Vec::new();
        for element in &self.elements {
            let image = element.mul(&column)?.rows().concat();
            if seen.insert(key(&self.ring, image.iter())) {
                orbit.push(image);
            }
        }
        Ok(orbit)
    }

    /// Returns f(Ax), for the matrix A.
    pub fn act(&self, matrix: &Matrix, f: &Polynomial) -> Result<Polynomial> {
        let ring = &self.ring;
        let variables = self.ring.variables();
        let images = matrix
            .rows()
            .iter()
            .map(|row| Polynomial::combination(ring, &ring.constants(row), &variables));
        f.compose(ring, &images.collect::<Result<Vec<_>>>()?)
    }

    /// Returns one over the order, which averaging needs.
    pub(super) fn weight(&self) -> Result<Scalar> {
        let field = self.ring.field();
        let order = self.elements.len();
        let p = field.characteristic();
        field.inv(&field.integer(order)).map_err(|_| {
            Error::math(format!(
                "The characteristic {p} divides the group's order {order}, so there is no averaging over the group."
            ))
        })
    }

    /// Returns the average of f over the group.
    pub fn reynolds(&self, f: &Polynomial) -> Result<Polynomial> {
        let weight = self.weight()?;
        self.sum_over_cosets(&self.sum_over_monomial(f)?)?
            .scale(&weight)
    }

    /// Returns the sum of the images of f under the monomial matrices.
    pub(super) fn sum_over_monomial(&self, f: &Polynomial) -> Result<Polynomial> {
        let mut sum = Accumulator::new(&self.ring);
        for matrix in &self.monomial {
            sum.add(&matrix.act(f)?)?;
        }
        sum.finish()
    }

    /// Returns the sum of the images of f under one element of each coset.
    pub(super) fn sum_over_cosets(&self, f: &Polynomial) -> Result<Polynomial> {
        // The first coset is that of the identity.
        let mut sum = Accumulator::new(&self.ring);
        sum.add(f)?;
        for matrix in &self.cosets[1..] {
            sum.add(&self.act(matrix, f)?)?;
        }
        sum.finish()
    }
}

/// Tells whether the trace shows that a matrix, which is not the identity, has infinite order.
///
/// In characteristic zero, an element of finite order has a sum of roots of unity for its trace,
/// and only the identity has all of them 1.
fn has_infinite_order(ring: &Ring, matrix: &Matrix) -> bool {
    let field = ring.field();
    let n = Rational::from_integer(ring.arity().into());
    let trace =
        (0..ring.arity()).try_fold(field.zero(), |sum, i| field.add(&sum, &matrix.rows()[i][i]));
    trace.is_ok_and(|trace| match trace.as_rational() {
        Some(q) => !q.is_integer() || q.abs() > n || *q == n,
        None => field.has_parameters() && trace.as_residue().is_none(),
    })
}
