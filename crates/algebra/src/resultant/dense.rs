//! Handing the resultant of two sparse polynomials to the modular method.

use super::modular::{Grid, Resultant, cost, sides_of_resultant};
use crate::residues::Prime;
use crate::{Integer, Monomial, Polynomial, Result, Term};
use alloc::{vec, vec::Vec};

/// The boxes of the inputs and of the resultant have at most this many coefficients each.
const LARGEST_BOX: f64 = 2e6;

/// This is a resultant that the modular method can find.
pub struct Plan<'a> {
    inputs: [&'a Polynomial; 2],
    /// The variable that is eliminated comes first.
    variables: Vec<usize>,
    /// This is about the number of word operations that it takes.
    pub cost: f64,
}

fn sides(f: &Polynomial, variables: &[usize]) -> Vec<usize> {
    variables
        .iter()
        .map(|&y| f.degree_in(y) as usize + 1)
        .collect()
}

impl<'a> Plan<'a> {
    /// Plans the resultant in x, unless the field or the sizes rule the method out.
    pub fn new(f: &'a Polynomial, g: &'a Polynomial, x: usize) -> Option<Self> {
        let field = f.field();
        if !field.is_prime_field() || !f.uses(x) || !g.uses(x) {
            return None;
        }
        let others = (0..f.ring().arity()).filter(|&y| y != x && (f.uses(y) || g.uses(y)));
        let variables: Vec<usize> = [x].into_iter().chain(others).collect();
        let boxes = [f, g].map(|own| sides(own, &variables));
        let result = sides_of_resultant(
            [&boxes[0], &boxes[1]],
            [f, g].map(|own| own.degree() as usize),
        );
        let fits = |sides: &Vec<usize>| {
            sides.iter().map(|&side| side as f64).product::<f64>() <= LARGEST_BOX
        };
        let p = field.characteristic() as usize;
        if !boxes.iter().chain([&result]).all(fits)
            || (p > 0 && result.iter().any(|&side| side > p))
        {
            return None;
        }
        let [m, n] = [boxes[0][0] - 1, boxes[1][0] - 1];
        let bits = n
            .saturating_mul(f.coefficient_bits() + 2)
            .saturating_add(m.saturating_mul(g.coefficient_bits() + 2));
        let cost = cost(&result, if p > 0 { 0 } else { bits }, [m, n]);
        Some(Self {
            inputs: [f, g],
            variables,
            cost,
        })
    }

    pub fn resultant(&self) -> Result<Polynomial> {
        let [f, g] = self.inputs;
        let ring = f.ring();
        let field = f.field();
        let grids = [self.grid(&f.primitive()?), self.grid(&g.primitive()?)];
        let problem = Resultant {
            inputs: grids.each_ref(),
            budget: ring.budget(),
        };
        let coefficients = match field.characteristic() {
            0 => problem.over_integers()?,
            p => problem
                .modulo(Prime(p))?
                .into_iter()
                .map(Integer::from)
                .collect(),
        };
        let sides = problem.sides();
        let mut exponents = vec![0; ring.arity()];
        let mut terms = Vec::new();
        for (mut place, c) in coefficients
            .into_iter()
            .enumerate()
            .filter(|(_, c)| !c.is_zero())
        {
            for (&y, side) in self.variables[1..].iter().zip(&sides) {
                exponents[y] = (place % side) as u32;
                place /= side;
            }
            terms.push(Term {
                coefficient: field.integer(c),
                monomial: Monomial::new(&exponents)?,
            });
        }
        // Each row of the Sylvester matrix has lost the content of its polynomial.
        let x = self.variables[0];
        let of_f = field.pow(&f.content()?, g.degree_in(x))?;
        let of_g = field.pow(&g.content()?, f.degree_in(x))?;
        Polynomial::new(ring, terms)?.scale(&field.mul(&of_f, &of_g)?)
    }

    /// Lays out a polynomial whose coefficients are integers or residues.
    fn grid(&self, f: &Polynomial) -> Grid {
        let sides = sides(f, &self.variables);
        let mut coefficients = vec![Integer::ZERO; sides.iter().product()];
        for Term {
            coefficient,
            monomial,
        } in f.terms()
        {
            let digits = self.variables.iter().zip(&sides).rev();
            let place = digits.fold(0, |place, (&y, side)| {
                place * side + monomial.exponents()[y] as usize
            });
            coefficients[place] = coefficient
                .as_rational()
                .map_or_else(|| coefficient.word().into(), |q| q.numer().clone());
        }
        Grid {
            coefficients,
            sides,
            total_degree: f.degree() as usize,
        }
    }
}
