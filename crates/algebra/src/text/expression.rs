//! Reading polynomials, by recursive descent.
//!
//! ```text
//! sum     = ["-"] product {("+" | "-") product}
//! product = power {("*" | "/") power}
//! power   = atom ["^" digits]
//! atom    = digits | name | "(" sum ")"
//! ```

use super::cursor::{Cursor, error_at, located};
use crate::field::rational::too_large;
use crate::limits::{MAX_COEFFICIENT_BITS, MAX_NESTING};
use crate::polynomial::Accumulator;
use crate::{Ideal, Integer, Polynomial, Result, Ring, integer::bit_length};
use alloc::{format, vec};

impl Ring {
    /// Reads a polynomial of this ring, such as `x^2*y - 1/2`.
    ///
    /// The text is made of integers, the names of the ring and of its field, `+ - * / ^` and
    /// brackets. Every product needs its `*`, an exponent is a whole number, and a divisor must lie
    /// in the field.
    ///
    /// # Errors
    ///
    /// [`Error::Parse`](crate::Error::Parse) says where the text goes wrong. Text that is well
    /// formed can still pass a [limit](crate::limits), or the deadline.
    ///
    /// ```
    /// use staircase_algebra::{Error, Ring};
    ///
    /// let ring: Ring = "QQ(a)[x,y]".parse()?;
    /// assert_eq!(ring.parse("(x + y/a)^2 - x^2")?.to_string(), "2/a*x*y + 1/a^2*y^2");
    /// assert!(matches!(ring.parse("x + 2y"), Err(Error::Parse { position: 5, .. })));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn parse(&self, text: &str) -> Result<Polynomial> {
        Cursor::read_all(text, |cursor| cursor.polynomial(self))
    }

    /// Reads the generators of an ideal, such as `x^2 - y, x*y - 1`. They may stand between `<` and
    /// `>`.
    pub fn parse_ideal(&self, text: &str) -> Result<Ideal> {
        let generators = Cursor::read_all(text, |cursor| {
            if cursor.eat('<') {
                return cursor.list('>', |cursor| cursor.polynomial(self));
            }
            let mut generators = vec![cursor.polynomial(self)?];
            while cursor.eat(',') {
                generators.push(cursor.polynomial(self)?);
            }
            Ok(generators)
        })?;
        Ok(Ideal::new(self, generators))
    }
}

impl Cursor<'_> {
    pub(super) fn polynomial(&mut self, ring: &Ring) -> Result<Polynomial> {
        self.sum(ring, 0)
    }

    /// `depth` counts the brackets that are open.
    fn sum(&mut self, ring: &Ring, depth: usize) -> Result<Polynomial> {
        let mut sum = Accumulator::new(ring);
        let mut is_negative = self.eat('-');
        loop {
            let product = self.product(ring, depth)?;
            sum.add(&if is_negative { product.neg() } else { product })?;
            is_negative = self.eat('-');
            if !is_negative && !self.eat('+') {
                return sum.finish();
            }
        }
    }

    fn product(&mut self, ring: &Ring, depth: usize) -> Result<Polynomial> {
        let mut product = self.power(ring, depth)?;
        loop {
            if self.eat('*') {
                product = product.mul(&self.power(ring, depth)?)?;
            } else if self.eat('/') {
                let position = self.position();
                let Some(divisor) = self.power(ring, depth)?.as_constant() else {
                    return Err(error_at(position, "A divisor must have no variable in it."));
                };
                product = product.scale(&located(position, ring.field().inv(&divisor))?)?;
            } else if self.peek().is_some_and(|c| c.is_alphanumeric() || c == '(') {
                return Err(self.expected("an operator such as `*`"));
            } else {
                return Ok(product);
            }
        }
    }

    fn power(&mut self, ring: &Ring, depth: usize) -> Result<Polynomial> {
        let base = self.atom(ring, depth)?;
        if self.eat('^') {
            base.pow(self.number("an exponent")?)
        } else {
            Ok(base)
        }
    }

    fn atom(&mut self, ring: &Ring, depth: usize) -> Result<Polynomial> {
        let position = self.position();
        let field = ring.field();
        if let Some(digits) = self.digits() {
            return Ok(ring.constant(field.integer(integer(digits)?)));
        }
        if let Some(name) = self.name() {
            if let Some(variable) = ring.index_of(name) {
                return Ok(ring.variable(variable));
            }
            return match field.names().iter().position(|known| known == name) {
                Some(index) => Ok(ring.constant(field.generator(index)?)),
                None => Err(error_at(
                    position,
                    format!("The ring {ring} has no variable {name}."),
                )),
            };
        }
        if !self.eat('(') {
            return Err(self.expected("a number, a name or `(`"));
        }
        if depth == MAX_NESTING {
            return Err(error_at(
                position,
                format!("Brackets nest at most {MAX_NESTING} deep."),
            ));
        }
        let inner = self.sum(ring, depth + 1)?;
        self.expect(')')?;
        Ok(inner)
    }
}

fn integer(digits: &str) -> Result<Integer> {
    // A digit is worth more than three bits, so the longest numbers are refused unread.
    if digits.trim_start_matches('0').len() > MAX_COEFFICIENT_BITS / 3 {
        return Err(too_large());
    }
    match digits.parse() {
        Ok(n) if bit_length(&n) <= MAX_COEFFICIENT_BITS => Ok(n),
        _ => Err(too_large()),
    }
}
