//! Polynomial rings.

use crate::{Budget, Error, Field, Monomial, Order, Polynomial, Result, Scalar, Term};
use alloc::{format, rc::Rc, string::String, vec, vec::Vec};

/// These are the polynomials over a field in named variables, with a monomial order. Cloning is
/// cheap.
///
/// Read one with [`str::parse`] or [`Ring::from_text`]. Two rings are equal if their fields, names
/// and orders are. A variable is known by its place among the names, counted from 0, and a place
/// beyond them causes a panic, as it does in a slice.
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
    /// Makes a ring whose first name is the greatest variable. `order` must not weigh more
    /// variables than there are.
    pub fn new(field: Field, names: Vec<String>, order: Order) -> Self {
        Self(Rc::new(Parts {
            field,
            names,
            order,
        }))
    }

    /// Fails unless the two rings are equal. As a rule they are clones, and one comparison tells.
    #[inline]
    pub(crate) fn check_same(&self, other: &Self) -> Result<()> {
        if self == other {
            Ok(())
        } else {
            Err(self.mismatch(other))
        }
    }

    /// Fails unless the two rings have the same field and names, whatever their orders.
    pub(crate) fn check_same_but_for_order(&self, other: &Self) -> Result<()> {
        if self == other || (self.field() == other.field() && self.names() == other.names()) {
            Ok(())
        } else {
            Err(self.mismatch(other))
        }
    }

    /// Fails unless all the polynomials belong to this ring.
    pub(crate) fn check_members(&self, polynomials: &[Polynomial]) -> Result<()> {
        // Neighbours share their ring, even when it is only equal to this one and not a clone.
        let mut checked = self;
        for f in polynomials {
            checked.check_same(f.ring())?;
            checked = f.ring();
        }
        Ok(())
    }

    /// Fails unless all the polynomials belong to this ring, under some order. That is enough for
    /// work that begins by converting them.
    pub(crate) fn check_members_but_for_order(&self, polynomials: &[Polynomial]) -> Result<()> {
        polynomials
            .iter()
            .try_for_each(|f| self.check_same_but_for_order(f.ring()))
    }

    #[cold]
    pub(crate) fn mismatch(&self, other: &Self) -> Error {
        let message = format!("The rings {self} and {other} differ. Convert with to_ring first.");
        Error::Mismatch(message.into())
    }

    /// Returns the field of coefficients.
    pub fn field(&self) -> &Field {
        &self.0.field
    }

    /// Returns the budget that computations in this ring spend.
    pub fn budget(&self) -> &Budget {
        self.0.field.budget()
    }

    /// Returns the names of the variables.
    pub fn names(&self) -> &[String] {
        &self.0.names
    }

    /// Returns the monomial order.
    pub fn order(&self) -> &Order {
        &self.0.order
    }

    /// Returns the number of variables.
    pub fn arity(&self) -> usize {
        self.0.names.len()
    }

    /// Returns the place of the variable with this name.
    pub fn index_of(&self, name: &str) -> Option<usize> {
        self.0.names.iter().position(|known| known == name)
    }

    /// Returns this ring under another order.
    pub fn with_order(&self, order: Order) -> Self {
        Self::new(self.field().clone(), self.names().to_vec(), order)
    }

    /// Returns this ring over another field.
    pub fn with_field(&self, field: Field) -> Self {
        Self::new(field, self.names().to_vec(), self.order().clone())
    }

    /// Returns this ring with more variables at the end. A name that is taken gets a suffix.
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

    /// Returns the ring of some of the variables, listed ascending, with the order induced on them.
    pub fn restricted(&self, kept: &[usize]) -> Self {
        let names = kept
            .iter()
            .map(|&variable| self.names()[variable].clone())
            .collect();
        Self::new(self.field().clone(), names, self.order().restricted(kept))
    }

    /// Returns the variables that are not listed.
    pub fn others(&self, listed: &[usize]) -> Vec<usize> {
        (0..self.arity())
            .filter(|variable| !listed.contains(variable))
            .collect()
    }

    /// Returns the polynomial 0.
    pub fn zero(&self) -> Polynomial {
        Polynomial::from_sorted(self, Vec::new())
    }

    /// Returns the polynomial 1.
    pub fn one(&self) -> Polynomial {
        self.integer(1)
    }

    /// Returns an integer as a constant polynomial.
    pub fn integer(&self, n: i64) -> Polynomial {
        self.constant(self.field().integer(n))
    }

    /// Returns an element of the field as a constant polynomial.
    pub fn constant(&self, coefficient: Scalar) -> Polynomial {
        self.term(coefficient, Monomial::one(self.arity()))
    }

    /// Returns each element of the field as a constant polynomial.
    pub fn constants(&self, scalars: &[Scalar]) -> Vec<Polynomial> {
        scalars.iter().map(|a| self.constant(a.clone())).collect()
    }

    /// Returns a monomial as a polynomial. It must have an exponent for each variable.
    pub fn monomial(&self, monomial: Monomial) -> Polynomial {
        self.term(self.field().one(), monomial)
    }

    /// Returns a monomial times an element of the field.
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

    /// Returns a variable as a polynomial.
    pub fn variable(&self, variable: usize) -> Polynomial {
        self.power(variable, 1).expect("1 is a small exponent")
    }

    /// Returns all the variables as polynomials.
    pub fn variables(&self) -> Vec<Polynomial> {
        (0..self.arity())
            .map(|variable| self.variable(variable))
            .collect()
    }

    /// Returns a power of a variable.
    pub fn power(&self, variable: usize, exponent: u32) -> Result<Polynomial> {
        Ok(self.monomial(Monomial::one(self.arity()).with(variable, exponent)?))
    }

    /// Converts each polynomial to this ring, as [`Polynomial::to_ring`] does.
    pub fn import_all(&self, polynomials: &[Polynomial]) -> Result<Vec<Polynomial>> {
        polynomials.iter().map(|f| f.to_ring(self)).collect()
    }
}
