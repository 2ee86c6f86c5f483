//! The calls with which Sage, Macaulay2, CoCoA and Magma make rings and fields.

use super::variables::numbered;
use super::{Generators, Structure, field};
use crate::document::{FieldSyntax, MinimalPolynomial, RingSyntax};
use crate::error::{Error, Result};
use crate::lex::token::is_among;
use crate::order::OrderSyntax;
use crate::parse::parser::Parser;
use crate::tree::{Expr, Form};

const POLYNOMIAL_RINGS: &str = "PolynomialRing PolynomialAlgebra NewPolyRing NewPolynomialRing";
const FRACTION_FIELDS: &str = "FractionField Frac frac NewFractionField FieldOfFractions";
const FUNCTION_FIELDS: &str = "FunctionField RationalFunctionField";
const PRIME_FIELDS: &str = "NewZZmod NewRingFp GaloisField IntegerModRing";
const OTHERS: &str = "toField NumberField QuadraticField";

/// Sage calls the generator of a number field a, unless it is told otherwise.
const DEFAULT_GENERATOR: &str = "a";

/// Tells whether a word makes a ring or a field. Some that do are not supported.
pub fn is_constructor(word: &str) -> bool {
    let is_known = [
        POLYNOMIAL_RINGS,
        FRACTION_FIELDS,
        FUNCTION_FIELDS,
        PRIME_FIELDS,
        OTHERS,
    ]
    .iter()
    .any(|words| is_among(word, words));
    let is_capitalized = word.starts_with(|first: char| first.is_ascii_uppercase());
    let looks_like_one = is_capitalized
        && ["Field", "Ring"]
            .iter()
            .any(|end| word.ends_with(end) && word.len() > end.len());
    is_known || (looks_like_one && !is_among(word, "RationalField FiniteField ChangeRing"))
}

impl Parser<'_> {
    /// Reads the arguments of the constructor just taken.
    pub(super) fn constructor(&mut self, word: &str, generators: &Generators) -> Result<Structure> {
        if is_among(word, POLYNOMIAL_RINGS) {
            return self.polynomial_ring(generators).map(Structure::Ring);
        }
        if is_among(word, FUNCTION_FIELDS) {
            return Structure::Ring(self.polynomial_ring(generators)?).fractions();
        }
        if is_among(word, FRACTION_FIELDS) {
            return self.operand_structure()?.fractions();
        }
        let start = self.here();
        let field = match word {
            "toField" => self.operand_structure()?.into_field(start)?,
            "NumberField" => self.number_field(FieldSyntax::default(), generators)?,
            "QuadraticField" => self.quadratic_field(generators)?,
            _ if is_among(word, PRIME_FIELDS) => FieldSyntax {
                modulus: Some(self.modulus()?),
                ..FieldSyntax::default()
            },
            _ => {
                let known = field::unknown_field(word)
                    .message
                    .replace("is not a field", "is unsupported");
                return Err(Error::unsupported(known));
            }
        };
        Ok(Structure::Field(field))
    }

    /// Reads the operand of `frac(A)` or `frac A`. What follows it belongs to the result.
    fn operand_structure(&mut self) -> Result<Structure> {
        let none = Generators::default();
        if !self.eat('(') {
            return self.structure(&none);
        }
        let inner = self.structure(&none)?;
        self.expect(')').map(|()| inner)
    }

    /// Reads `(QQ, 3, 'x', order='lex')`, or Magma's `(Q, 2, "grevlex")`.
    fn polynomial_ring(&mut self, generators: &Generators) -> Result<RingSyntax> {
        self.expect('(')?;
        let start = self.here();
        let field = self
            .structure(&Generators::default())?
            .into_field(self.since(start))?;
        let mut ring = generators.clone().into_ring(field);
        let mut count = None;
        let mut names = Vec::new();
        // The order is read last, since it may depend on the number of variables.
        let mut order_at = None;
        while self.eat(',') && self.mark(0) != Some(')') {
            let is_magma_order = !generators.names.is_empty()
                && self.text(0).is_some_and(super::order::is_order_name);
            if self.is_word(0, "order") || is_magma_order {
                self.at += if is_magma_order { 0 } else { 2 };
                order_at = Some(self.at);
                self.skip_item();
                // Magma's `"elim", 2` has its argument after a comma.
                if is_magma_order && self.eat(',') {
                    self.skip_item();
                }
            } else if self.number(0).is_some() {
                count = Some(self.whole_number()?);
            } else if self.is_word(0, "sparse implementation") {
                self.skip_item();
            } else {
                if self.mark(1) == Some('=') && self.eat_word("names name") {
                    self.at += 1;
                }
                if self.is_at_bracket() {
                    names.extend(self.variables()?.names);
                } else {
                    self.variable_item(&mut names)?;
                }
            }
        }
        self.expect(')')?;
        if generators.names.is_empty() {
            ring.variables = counted_variables(names, count)?;
        }
        if count.is_some_and(|count| count as usize != ring.variables.len()) {
            return Err(Error::parse(format!(
                "The number of variables differs from the {} names.",
                ring.variables.len()
            )));
        }
        if let Some(order_at) = order_at {
            let end = std::mem::replace(&mut self.at, order_at);
            self.ring_order(&mut ring)?;
            if !matches!(self.mark(0), Some(',' | ')')) {
                return Err(self.expected("a comma or “)”"));
            }
            self.at = end;
        } else if self.conventions().prefers_lex {
            ring.order = OrderSyntax::Lex;
            if ring.variables.len() > 1 {
                self.note_dialect("the order is lex where none is stated.");
            }
        }
        Ok(ring)
    }

    /// Reads `(z^2 - 2)` or `(z^2 - 2, 'r')`.
    pub(super) fn number_field(
        &mut self,
        base: FieldSyntax,
        generators: &Generators,
    ) -> Result<FieldSyntax> {
        let (polynomial, name) = self.expression_and_generator(generators)?;
        let variables = Vec::from_iter(polynomial.variables());
        let [variable] = &variables[..] else {
            return Err(
                Error::mismatch("A number field needs a polynomial in one variable.")
                    .at(polynomial.place),
            );
        };
        Ok(base.with_root(
            name,
            MinimalPolynomial {
                variable: variable.clone(),
                polynomial,
            },
        ))
    }

    /// Reads the `(3)` of a quadratic field, whose generator has the polynomial a^2 - 3.
    fn quadratic_field(&mut self, generators: &Generators) -> Result<FieldSyntax> {
        let (square, name) = self.expression_and_generator(generators)?;
        let place = square.place;
        let power = Expr::pair(
            Form::Power,
            Expr::variable(&name, place),
            Expr::number(2, place),
        );
        let polynomial = Expr::new(Form::Sum(vec![(false, power), (true, square)]), place);
        Ok(FieldSyntax::default().with_root(
            name.clone(),
            MinimalPolynomial {
                variable: name,
                polynomial,
            },
        ))
    }

    fn expression_and_generator(&mut self, generators: &Generators) -> Result<(Expr, String)> {
        self.expect('(')?;
        let expression = self.nested(Self::expression)?;
        let mut names = generators.names.clone();
        if self.eat(',') {
            if self.mark(1) == Some('=') && self.eat_word("names name") {
                self.at += 1;
            }
            self.variable_item(&mut names)?;
        }
        self.expect(')')?;
        Ok((
            expression,
            names.into_iter().next().unwrap_or(DEFAULT_GENERATOR.into()),
        ))
    }
}

/// With a count, `'x'` stands for x0, x1, ..., and `'xyz'` for its letters.
fn counted_variables(names: Vec<String>, count: Option<i32>) -> Result<Vec<String>> {
    match (&names[..], count) {
        ([], _) => Err(Error::parse("This ring names no variables.")),
        ([letters], Some(count @ 2..))
            if letters.len() == count as usize
                && letters.chars().all(|c| c.is_ascii_alphabetic()) =>
        {
            Ok(letters.chars().map(String::from).collect())
        }
        ([stem], Some(count @ 2..)) => numbered(stem, 0, count - 1),
        _ => Ok(names),
    }
}
