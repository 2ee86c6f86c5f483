use crate::{Budget, Field, Monomial, Order, Polynomial, Result, Scalar, Term};
use alloc::{format, rc::Rc, string::String, vec, vec::Vec};

/// Polynomials over a field in named variables, with a monomial order. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Ring(Rc<Parts>);

#[derive(Debug, PartialEq)]
struct Parts {
    field: Field,
    names: Vec<String>,
    order: Order,
}

impl PartialEq for Ring {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

impl Ring {
    /// The first name is the greatest variable. `order` must not weigh more variables than there are.
    pub fn new(field: Field, names: Vec<String>, order: Order) -> Self {
        Self(Rc::new(Parts {
            field,
            names,
            order,
        }))
    }

    pub fn field(&self) -> &Field {
        &self.0.field
    }

    pub fn budget(&self) -> &Budget {
        self.0.field.budget()
    }

    pub fn names(&self) -> &[String] {
        &self.0.names
    }

    pub fn order(&self) -> &Order {
        &self.0.order
    }

    /// The number of variables.
    pub fn arity(&self) -> usize {
        self.0.names.len()
    }

    pub fn index_of(&self, name: &str) -> Option<usize> {
        self.0.names.iter().position(|known| known == name)
    }

    pub fn with_order(&self, order: Order) -> Self {
        Self::new(self.field().clone(), self.names().to_vec(), order)
    }

    pub fn with_field(&self, field: Field) -> Self {
        Self::new(field, self.names().to_vec(), self.order().clone())
    }

    /// This ring with more variables at the end, each renamed if its name is taken.
    pub fn extended(&self, wanted: &[impl AsRef<str>]) -> Self {
        let mut names = self.names().to_vec();
        for stem in wanted.iter().map(AsRef::as_ref) {
            let mut name = String::from(stem);
            let mut attempt = 0;
            while names.contains(&name) || self.field().names().contains(&name) {
                name = format!("{stem}_{attempt}");
                attempt += 1;
            }
            names.push(name);
        }
        Self::new(self.field().clone(), names, self.order().clone())
    }

    /// The ring of some of the variables, listed ascending, with the order induced on them.
    pub fn restricted(&self, kept: &[usize]) -> Self {
        let names = kept
            .iter()
            .map(|&variable| self.names()[variable].clone())
            .collect();
        Self::new(self.field().clone(), names, self.order().restricted(kept))
    }

    /// The variables that are not listed.
    pub fn others(&self, listed: &[usize]) -> Vec<usize> {
        (0..self.arity())
            .filter(|variable| !listed.contains(variable))
            .collect()
    }

    pub fn zero(&self) -> Polynomial {
        Polynomial::from_sorted(self, Vec::new())
    }

    pub fn one(&self) -> Polynomial {
        self.integer(1)
    }

    pub fn integer(&self, n: i64) -> Polynomial {
        self.constant(self.field().integer(n))
    }

    pub fn constant(&self, coefficient: Scalar) -> Polynomial {
        self.term(coefficient, Monomial::one(self.arity()))
    }

    #[doc(hidden)]
    pub fn constants(&self, scalars: &[Scalar]) -> Vec<Polynomial> {
        scalars.iter().map(|a| self.constant(a.clone())).collect()
    }

    pub fn monomial(&self, monomial: Monomial) -> Polynomial {
        self.term(self.field().one(), monomial)
    }

    pub fn term(&self, coefficient: Scalar, monomial: Monomial) -> Polynomial {
        Polynomial::from_sorted(
            self,
            if coefficient.is_zero() {
                vec![]
            } else {
                vec![Term {
                    coefficient,
                    monomial,
                }]
            },
        )
    }

    pub fn variable(&self, variable: usize) -> Polynomial {
        self.power(variable, 1).expect("1 is a small exponent")
    }

    pub fn variables(&self) -> Vec<Polynomial> {
        (0..self.arity())
            .map(|variable| self.variable(variable))
            .collect()
    }

    pub fn power(&self, variable: usize, exponent: u32) -> Result<Polynomial> {
        Ok(self.monomial(Monomial::one(self.arity()).with(variable, exponent)?))
    }

    /// Each polynomial in this ring, by the names of its variables.
    pub fn import_all(&self, polynomials: &[Polynomial]) -> Result<Vec<Polynomial>> {
        polynomials.iter().map(|f| f.to_ring(self)).collect()
    }
}
