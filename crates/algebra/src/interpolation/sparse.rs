//! Interpolation over any field, where the monomials are known (Zippel).
//!
//! The points are the powers of one point. There each monomial runs through the powers of its value
//! at that point, so evaluating takes one product for each term, and the unknown coefficients solve
//! a Vandermonde system.

use crate::{Dense, Field, Monomial, Polynomial, Result, Scalar, Term};
use alloc::{vec, vec::Vec};

/// This is a polynomial in x and y, as one polynomial in x for each power of y.
pub type Rows = Vec<Dense>;

/// Returns the degree in x, plus 1.
pub fn width_of(rows: &[Dense]) -> usize {
    1 + rows.iter().map(Dense::degree).max().unwrap_or(0)
}

/// This evaluates a polynomial at one point of a geometric progression after another. Two variables
/// stay, and the others are evaluated.
pub struct Progression {
    field: Field,
    terms: Vec<Moving>,
    /// The variables that stay have these degrees, plus 1.
    lengths: [usize; 2],
}

struct Moving {
    /// These are its exponents of the variables that stay.
    powers: [usize; 2],
    value: Scalar,
    ratio: Scalar,
}

/// Returns the value of a monomial, leaving out some variables.
fn value_without(
    monomial: &Monomial,
    kept: [Option<usize>; 2],
    powers: &[Vec<Scalar>],
    field: &Field,
) -> Result<Scalar> {
    let mut value = field.one();
    for x in monomial.support().filter(|&x| !kept.contains(&Some(x))) {
        let exponent = monomial.exponents()[x];
        value = match powers[x].get(exponent as usize) {
            Some(power) => field.mul(&value, power)?,
            None => field.mul(&value, &field.pow(&powers[x][1], exponent)?)?,
        };
    }
    Ok(value)
}

/// Lists the first powers of each coordinate, as far as f is likely to need them.
fn power_table(f: &Polynomial, point: &[Scalar]) -> Result<Vec<Vec<Scalar>>> {
    let field = f.field();
    let highest = (f.degree() as usize).min(f.len());
    let mut table = Vec::new();
    for coordinate in point {
        let mut powers = vec![field.one(), coordinate.clone()];
        for exponent in 1..highest {
            powers.push(field.mul(&powers[exponent], coordinate)?);
        }
        table.push(powers);
    }
    Ok(table)
}

impl Progression {
    /// Prepares the points `start` times the powers of `ratio`, from the first power on. The
    /// variables x and y stay.
    pub fn new(
        f: &Polynomial,
        x: usize,
        y: Option<usize>,
        start: &[Scalar],
        ratio: &[Scalar],
    ) -> Result<Self> {
        let field = f.field();
        let kept = [Some(x), y];
        let start = power_table(f, start)?;
        let ratio = power_table(f, ratio)?;
        field.budget().spend(4 * f.len() * f.ring().arity())?;
        let moving = |Term {
                          coefficient,
                          monomial,
                      }: &Term| {
            Ok(Moving {
                powers: kept
                    .map(|variable| variable.map_or(0, |x| monomial.exponents()[x] as usize)),
                value: field.mul(coefficient, &value_without(monomial, kept, &start, field)?)?,
                ratio: value_without(monomial, kept, &ratio, field)?,
            })
        };
        Ok(Self {
            field: field.clone(),
            terms: f.terms().iter().map(moving).collect::<Result<_>>()?,
            lengths: [f.dense_length(x)?, y.map_or(Ok(1), |y| f.dense_length(y))?],
        })
    }

    /// Returns the image at the next point.
    pub fn advance(&mut self) -> Result<Rows> {
        let field = &self.field;
        let [in_x, in_y] = self.lengths;
        field
            .budget()
            .spend((4 * self.terms.len()).saturating_add(in_x.saturating_mul(in_y)))?;
        let mut rows = vec![vec![field.zero(); in_x]; in_y];
        for Moving {
            powers: [i, j],
            value,
            ratio,
        } in &mut self.terms
        {
            *value = field.mul(value, ratio)?;
            rows[*j][*i] = field.add(&rows[*j][*i], value)?;
        }
        Ok(rows.into_iter().map(|row| Dense::new(field, row)).collect())
    }
}

/// This has the monomials that some polynomials may have, and finds their coefficients from their
/// values at the powers of a point.
pub struct Support {
    field: Field,
    monomials: Vec<Monomial>,
    /// These are the values of the monomials at the point.
    nodes: Vec<Scalar>,
}

impl Support {
    /// Takes the monomials of a polynomial, unless two have the same value at the point or one
    /// vanishes there.
    pub fn new(shape: &Polynomial, ratio: &[Scalar]) -> Result<Option<Self>> {
        let field = shape.field();
        let powers = power_table(shape, ratio)?;
        let monomials: Vec<Monomial> = shape
            .terms()
            .iter()
            .map(|term| term.monomial.clone())
            .collect();
        let mut nodes = Vec::new();
        for monomial in &monomials {
            let node = value_without(monomial, [None; 2], &powers, field)?;
            field.budget().spend(nodes.len())?;
            if node.is_zero() || nodes.contains(&node) {
                return Ok(None);
            }
            nodes.push(node);
        }
        Ok(Some(Self {
            field: field.clone(),
            monomials,
            nodes,
        }))
    }

    /// Counts the monomials. So many values fix a polynomial.
    pub fn count(&self) -> usize {
        self.monomials.len()
    }

    /// Returns the terms of each polynomial, from its values at the first powers of the point.
    pub fn solve(&self, values: &[Vec<Scalar>]) -> Result<Vec<Vec<Term>>> {
        let field = &self.field;
        let mut all = Dense::power(field, 0);
        for node in &self.nodes {
            all = Dense::linear(field, node).mul(&all)?;
        }
        let mut polynomials = vec![Vec::new(); values.len()];
        for (monomial, node) in self.monomials.iter().zip(&self.nodes) {
            // Weighed by the coefficients of this, the values lose every other monomial.
            let others = all.without_root(node)?;
            let weight = field.inv(&field.mul(node, &others.evaluate(node)?)?)?;
            for (terms, own) in polynomials.iter_mut().zip(values) {
                let coefficient = field.mul(&field.dot(others.coefficients(), own)?, &weight)?;
                if !coefficient.is_zero() {
                    terms.push(Term {
                        coefficient,
                        monomial: monomial.clone(),
                    });
                }
            }
        }
        Ok(polynomials)
    }
}
