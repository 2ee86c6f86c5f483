//! Multiplication in the quotient ring modulo a prime, read from a reduced basis over QQ.
//!
//! A variable times a standard monomial is standard, or lies on the border of the staircase. A
//! border monomial is a leading monomial, whose normal form the basis gives, or a variable times a
//! smaller border monomial (Faugère, Gianni, Lazard and Mora). Which is which is worked out once,
//! for all primes.

use crate::ideal::Quotient;
use crate::residues::Prime;
use crate::{Budget, Error, Ideal, Integer, Monomial, Polynomial, Result, sort::sort_by};
use alloc::{vec, vec::Vec};

/// This tells where a monomial is listed.
#[derive(Clone, Copy)]
enum Place {
    Standard(usize),
    Border(usize),
}

/// This tells how the normal form of a border monomial is found.
enum Recipe {
    /// It leads an element of the basis with these integer coefficients. Each later one comes with
    /// the place of its standard monomial.
    Leading(Integer, Vec<(usize, Integer)>),
    /// It is this variable times this border monomial.
    Multiple { variable: usize, of: usize },
}

/// This is the staircase of an ideal over QQ with finitely many solutions, and at least one.
pub(super) struct Border {
    /// For each variable, these are the places of its products with the standard monomials.
    products: Vec<Vec<Place>>,
    recipes: Vec<Recipe>,
    budget: Budget,
}

impl Border {
    pub fn new(ideal: &Ideal) -> Result<Self> {
        let ring = ideal.ring();
        let standard = Quotient::new(ideal)?.monomials;
        let find = |list: &[Monomial], monomial: &Monomial| {
            list.binary_search_by(|other| ring.order().compare(other, monomial))
                .ok()
        };
        let mut multiples = Vec::new();
        for x in 0..ring.arity() {
            for monomial in &standard {
                multiples.push(monomial.with(x, monomial.exponents()[x] + 1)?);
            }
        }
        let mut border = multiples.clone();
        border.retain(|monomial| find(&standard, monomial).is_none());
        sort_by(&mut border, |a, b| ring.order().compare(a, b));
        border.dedup();

        let not_reduced = || Error::math("The basis is not reduced.");
        let leading = |f: &Polynomial| {
            let f = f.primitive()?;
            let mut integers = f.terms().iter().map(|term| {
                let integer = term.coefficient.as_rational().map(|q| q.numer().clone());
                (find(&standard, &term.monomial), integer.unwrap_or_default())
            });
            let (_, first) = integers.next().ok_or_else(not_reduced)?;
            let tail: Option<_> = integers.map(|(place, c)| Some((place?, c))).collect();
            Ok(Recipe::Leading(first, tail.ok_or_else(not_reduced)?))
        };
        let recipe = |monomial: &Monomial| {
            for variable in monomial.support() {
                let divisor = monomial.with(variable, monomial.exponents()[variable] - 1)?;
                if let Some(of) = find(&border, &divisor) {
                    return Ok(Recipe::Multiple { variable, of });
                }
            }
            let element = ideal.basis()?.iter().find(|f| f.lm() == monomial);
            leading(element.ok_or_else(not_reduced)?)
        };
        let place = |monomial: &Monomial| match find(&standard, monomial) {
            Some(at) => Place::Standard(at),
            None => Place::Border(find(&border, monomial).unwrap_or_default()),
        };
        Ok(Self {
            products: multiples
                .chunks(standard.len())
                .map(|row| row.iter().map(place).collect())
                .collect(),
            recipes: border.iter().map(recipe).collect::<Result<_>>()?,
            budget: ring.budget().clone(),
        })
    }

    /// Returns the dimension of the quotient ring.
    pub fn size(&self) -> usize {
        self.products[0].len()
    }

    /// Prepares the work modulo a prime, unless that divides a denominator of the basis.
    pub fn modulo(&self, prime: Prime) -> Option<NormalForms<'_>> {
        let keeps_leader = |recipe: &Recipe| match recipe {
            Recipe::Leading(first, _) => prime.residue(first) != 0,
            Recipe::Multiple { .. } => true,
        };
        self.recipes.iter().all(keeps_leader).then(|| NormalForms {
            border: self,
            prime,
            known: vec![Vec::new(); self.recipes.len()],
        })
    }
}

/// These are the normal forms of the border monomials modulo a prime, each found when it is needed.
pub(super) struct NormalForms<'a> {
    border: &'a Border,
    prime: Prime,
    /// A normal form that is not yet known is empty.
    known: Vec<Vec<u32>>,
}

impl NormalForms<'_> {
    /// Returns the coordinates of a linear form times a standard monomial.
    pub fn product(&mut self, weights: &[u32], monomial: usize) -> Result<Vec<u32>> {
        let mut sum = vec![0; self.border.size()];
        for (products, &weight) in self.border.products.iter().zip(weights) {
            if weight != 0 {
                if let Place::Border(at) = products[monomial] {
                    self.find(at)?;
                }
                self.add(&mut sum, weight, products[monomial]);
            }
        }
        Ok(sum)
    }

    /// Adds a multiple of a normal form that is known.
    fn add(&self, sum: &mut [u32], factor: u32, place: Place) {
        match place {
            Place::Standard(at) => sum[at] = self.prime.add(sum[at], factor),
            Place::Border(at) => self.prime.add_multiple(sum, factor, &self.known[at]),
        }
    }

    /// Finds a normal form, after the smaller ones that it is made of.
    fn find(&mut self, wanted: usize) -> Result<()> {
        let mut pending = vec![wanted];
        while let Some(&at) = pending.last() {
            let missing = self.missing_for(at);
            if missing.is_empty() {
                if self.known[at].is_empty() {
                    self.known[at] = self.follow(&self.border.recipes[at])?;
                }
                pending.pop();
            }
            pending.extend(missing);
        }
        Ok(())
    }

    /// Lists border monomials whose normal forms must be found before this one's.
    fn missing_for(&self, at: usize) -> Vec<usize> {
        let is_missing = |at: usize| self.known[at].is_empty();
        match self.border.recipes[at] {
            Recipe::Multiple { of, .. } if is_missing(of) => vec![of],
            Recipe::Multiple { variable, of } if is_missing(at) => {
                let terms = self.known[of].iter().zip(&self.border.products[variable]);
                terms
                    .filter_map(|(&c, &place)| match place {
                        Place::Border(other) if c != 0 && is_missing(other) => Some(other),
                        _ => None,
                    })
                    .collect()
            }
            _ => Vec::new(),
        }
    }

    fn follow(&self, recipe: &Recipe) -> Result<Vec<u32>> {
        let prime = self.prime;
        let size = self.border.size();
        let mut form = vec![0; size];
        match recipe {
            Recipe::Leading(first, tail) => {
                let words = 4 + crate::integer::bit_length(first) / 16;
                self.border.budget.spend(size + tail.len() * words)?;
                let factor = prime.sub(0, prime.inverse(prime.residue(first)));
                for (at, c) in tail {
                    form[*at] = prime.mul(factor, prime.residue(c));
                }
            }
            &Recipe::Multiple { variable, of } => {
                self.border.budget.spend(size * size / 2)?;
                for (&c, &place) in self.known[of].iter().zip(&self.border.products[variable]) {
                    self.add(&mut form, c, place);
                }
            }
        }
        Ok(form)
    }
}
