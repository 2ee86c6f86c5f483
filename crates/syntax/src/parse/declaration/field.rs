//! Fields by their names, and what brackets, a slash or a method make of a structure.

use super::variables::is_name;
use super::{Generators, Structure, constructors};
use crate::document::{FieldSyntax, MinimalPolynomial, RingSyntax};
use crate::error::{Error, Result};
use crate::lex::token::{ARROW, Token};
use crate::parse::parser::Parser;
use crate::parse::word::has_no_value;
use crate::place::Place;
use crate::scope::Meaning;
use crate::spelling::{edit_distance, stem};
use crate::tree::{Bracket, Expr, Form};

const FIELDS: &str = "The fields are QQ, GF(q), QQ(a,b) and QQ(w : w^2 + w + 1).";

/// The generator of GF(q) takes the first of these names that the ring line does not use.
const USUAL_GENERATORS: [&str; 3] = ["a", "w", "α"];

/// Tells whether a number is a square, a cube or a higher power of a whole number.
fn is_proper_power(number: i64) -> bool {
    let is_power = |exponent: u32| {
        let root = (number as f64).powf(1.0 / f64::from(exponent)).round() as i64;
        root.checked_pow(exponent) == Some(number)
    };
    number > 1 && (2..=number.ilog2()).any(is_power)
}

pub fn not_a_field() -> Error {
    Error::unsupported("The integers are not a field. Use QQ, or GF(p) for a prime p.")
}

pub fn no_quotient_rings() -> Error {
    Error::unsupported(
        "A quotient ring is unsupported as a ring to compute in. \
         Use reduce(f, I), or for a number field ring QQ(w : w^2 + w + 1)[x,y].",
    )
}

pub fn unknown_field(word: &str) -> Error {
    Error::name(format!("{word} is not a field. {FIELDS}"))
}

impl FieldSyntax {
    /// Adds parameters to the field.
    pub(super) fn with_parameters(mut self, names: Vec<String>) -> Result<Self> {
        if self.minimal.is_some() || self.is_galois {
            return Err(Error::unsupported(
                "Parameters over a number field are unsupported. Make them variables of the ring.",
            ));
        }
        self.generators.extend(names);
        Ok(self)
    }

    /// Adds a root of a polynomial to the field.
    pub(super) fn with_root(mut self, name: String, minimal: MinimalPolynomial) -> Self {
        self.generators.push(name);
        self.minimal = Some(minimal);
        self
    }
}

impl Structure {
    pub(super) fn into_field(self, place: Place) -> Result<FieldSyntax> {
        match self {
            Self::Field(field) => Ok(field),
            Self::Ring(_) => Err(Error::unsupported(
                "The coefficients must be a field, and this is a ring. \
                 List all the variables in one ring, or take parameters as in QQ(a,b)[x,y].",
            )
            .at(place)),
        }
    }

    /// Gives the field of fractions.
    pub(super) fn fractions(self) -> Result<Self> {
        match self {
            Self::Ring(ring) => ring.field.with_parameters(ring.variables).map(Self::Field),
            field @ Self::Field(_) => Ok(field),
        }
    }
}

impl Parser<'_> {
    /// Reads a field or a ring. The `generators` name the variables of the outermost part.
    pub(super) fn structure(&mut self, generators: &Generators) -> Result<Structure> {
        self.descend()?;
        let start = self.here();
        let ends_in_brackets = self.tokens.last().and_then(Token::mark) == Some(']');
        let none = Generators::default();
        let mut structure =
            self.innermost_structure(if ends_in_brackets { &none } else { generators })?;
        loop {
            if let Structure::Field(field) = &mut structure {
                field.place = self.since(start);
            }
            structure = match self.mark(0) {
                Some('[') => {
                    let field = structure.into_field(self.since(start))?;
                    Structure::Ring(self.ring_in_brackets(field, generators)?)
                }
                Some('/') => {
                    self.at += 1;
                    self.quotient(structure, generators, start)?
                }
                Some('.') if self.word(1).is_some() => {
                    self.ring_method(structure, generators, start)?
                }
                _ => break,
            };
        }
        self.depth -= 1;
        Ok(structure)
    }

    fn innermost_structure(&mut self, generators: &Generators) -> Result<Structure> {
        if self.eat('(') {
            let inner = self.structure(generators)?;
            return self.expect(')').map(|()| inner);
        }
        let start = self.here();
        let word = self
            .word(0)
            .ok_or_else(|| self.expected("a field, such as QQ or GF(7)"))?;
        self.at += 1;
        match self.scope.meaning(word) {
            Some(Meaning::Field(field)) => Ok(Structure::Field(FieldSyntax::clone(field))),
            Some(Meaning::Ring(ring)) if !self.redeclares_letter(word) => {
                Ok(Structure::Ring(ring.syntax.clone()))
            }
            Some(Meaning::Failed(line)) => Err(has_no_value(word, *line).at(start)),
            Some(Meaning::Bound(_)) if self.tokens[0].word() != Some("ring") => {
                Err(unknown_field(word).at(start))
            }
            _ if constructors::is_constructor(word) => self
                .constructor(word, generators)
                .map_err(|error| error.at(start)),
            _ => {
                let mut field = self.named_field(word, start)?;
                // Sage names the generator in `K.<b> = GF(9)`.
                if field.is_galois && generators.names.len() == 1 {
                    field.generators.clone_from(&generators.names);
                }
                Ok(Structure::Field(field))
            }
        }
    }

    /// In `ring R[x,y]` the R is the real numbers, even where an earlier ring is called R.
    fn redeclares_letter(&self, word: &str) -> bool {
        matches!(word, "R" | "C" | "Q" | "K")
            && self.at == 2
            && self.tokens[0].word() == Some("ring")
            && self.mark(0) == Some('[')
    }

    fn named_field(&mut self, word: &str, start: Place) -> Result<FieldSyntax> {
        let mut field = FieldSyntax::default();
        let letters = stem(word);
        let digits = &word[letters.len()..];
        match (
            letters.trim_end_matches('_').to_ascii_uppercase().as_str(),
            digits,
        ) {
            ("QQ" | "Q" | "RATIONALFIELD" | "RATIONALS", "") => {}
            ("K", "") => self.note(format!("{word} names no field, so it was taken to be QQ.")),
            ("RR" | "R" | "RDF" | "AA", _) => field.stands_for = Some("RR"),
            ("CC" | "C" | "CDF" | "QQBAR", _) => field.stands_for = Some("CC"),
            ("ZZ" | "Z", "") if self.eat('/') => {
                field.modulus = Some(self.modulus()?);
                self.eat_word("Z ZZ");
            }
            ("ZZ" | "Z", "") => return Err(not_a_field().at(start)),
            ("INTEGERS", "") if self.mark(1) == Some(')') => return Err(not_a_field().at(start)),
            ("GF" | "F" | "FF" | "FINITEFIELD", "") => {
                let name = self.name_after_order();
                field = self.galois_field(name, Self::modulus)?;
            }
            ("GF" | "F" | "FF", _) => {
                field = self.galois_field(None, |_| Ok(Expr::number(digits, start)))?;
            }
            ("ZMOD" | "INTEGERS", "") => field.modulus = Some(self.modulus()?),
            ("Z" | "ZZ", _) => field.modulus = Some(Expr::number(digits, start)),
            _ if self.at == 1 && edit_distance(&word.to_ascii_lowercase(), "ring", 2).is_some() => {
                let error = Error::name(format!("{word} is not defined. Did you mean ring?"));
                return Err(error.at(start).fixed_by("Use ring", start, "ring"));
            }
            _ => return Err(unknown_field(word).at(start)),
        }
        if self.mark(0) == Some('(') {
            self.bracketed(&mut |parser| parser.generator_of(&mut field))?;
        }
        Ok(field)
    }

    /// Looks for the w of `GF(8, w)`, or of Sage's `GF(8, 'w')`.
    fn name_after_order(&self) -> Option<String> {
        let length = self.bracket_length(0).filter(|&length| length > 4)?;
        let last = self.peek(length - 2)?;
        let is_named = matches!(self.mark(length - 3), Some(',' | '='));
        last.word()
            .or(last.text())
            .filter(|name| is_named && is_name(name))
            .map(String::from)
    }

    /// Reads the order of a finite field. A proper power of a prime brings a generator with it.
    fn galois_field(
        &mut self,
        name: Option<String>,
        order: impl FnOnce(&mut Self) -> Result<Expr>,
    ) -> Result<FieldSyntax> {
        let order = order(self)?;
        let is_galois = order.whole().is_some_and(is_proper_power);
        let is_free = |name: &&str| {
            let is_listed = |token: &Token| {
                token.word() == Some(name) || token.text().is_some_and(|text| text.contains(name))
            };
            !self.tokens.iter().any(is_listed)
        };
        let usual = USUAL_GENERATORS.into_iter().find(is_free).unwrap_or("ω");
        let generator = name.unwrap_or(usual.into());
        Ok(FieldSyntax {
            modulus: Some(order),
            is_galois,
            generators: is_galois.then_some(generator).into_iter().collect(),
            ..FieldSyntax::default()
        })
    }

    /// Reads one item in the brackets of `QQ(a,b)` or `QQ(w : w^2 + w + 1)`.
    fn generator_of(&mut self, field: &mut FieldSyntax) -> Result<()> {
        if self.word(0).is_some_and(|word| word.ends_with("sqrt")) || self.mark(0) == Some('√') {
            let advice = "Name the root and give its minimal polynomial, as in QQ(r : r^2 - 2).";
            return Err(Error::parse(advice).at(self.here()));
        }
        self.variable_item(&mut field.generators)?;
        if self.eat(':') {
            let polynomial = self.polynomial_in(&field.generators)?;
            let variable = field.generators[field.generators.len() - 1].clone();
            field.minimal = Some(MinimalPolynomial {
                variable,
                polynomial,
            });
        } else if field.generators == ["i"] {
            self.note("i was read as a parameter. For the imaginary unit, write QQ(i : i^2 + 1).");
        }
        Ok(())
    }

    /// Reads an expression in which these words are variables, and their powers may be written
    /// `w2`.
    fn polynomial_in(&mut self, variables: &[String]) -> Result<Expr> {
        let placeholder = self.scope.ring.is_none();
        if placeholder {
            let syntax = RingSyntax {
                variables: variables.to_vec(),
                ..RingSyntax::default()
            };
            self.scope.ring = Some(
                crate::scope::DeclaredRing {
                    statement: 0,
                    syntax,
                }
                .into(),
            );
        }
        let polynomial = self.with_variables(variables, Self::expression);
        if placeholder {
            self.scope.ring = None;
        }
        polynomial
    }

    /// Reads the p of `GF(p)` or `ZZ/p`, which may be a name.
    pub(super) fn modulus(&mut self) -> Result<Expr> {
        let place = self.here();
        let modulus = if let Some(digits) = self.number(0) {
            self.at += 1;
            Expr::number(digits, place)
        } else if let Some(word) = self.word(0) {
            self.at += 1;
            self.piece(crate::scope::Piece::whole(word), place)?
        } else {
            self.expect('(')?;
            let modulus = self.nested(Self::sum)?;
            // Sage names the generator of a field such as GF(9, 'a').
            if self.eat(',') {
                self.skip_item();
            }
            self.expect(')')?;
            modulus
        };
        match modulus.variables().first() {
            Some(name) => Err(Error::name(format!(
                "{name} is not a number, and a finite field needs a prime. \
                 Define it above, as in {name} = 7."
            ))
            .at(modulus.place)),
            None => Ok(modulus),
        }
    }

    /// Reads the `[x,y]` after a field, with Macaulay2's options in it.
    fn ring_in_brackets(
        &mut self,
        field: FieldSyntax,
        generators: &Generators,
    ) -> Result<RingSyntax> {
        let mut ring = generators.clone().into_ring(field);
        let mut listed = Generators::default();
        self.bracketed(&mut |parser| {
            if parser.mark(1) != Some(ARROW) {
                return parser.generator_item(&mut listed);
            }
            if generators.names.is_empty() {
                ring.variables.clone_from(&listed.names);
            }
            // Macaulay2's `Weights => {..}` is an order by itself.
            if !parser.is_word(0, "Weights") {
                if !parser.eat_word("MonomialOrder") {
                    return Err(Error::unsupported(
                        "The only options of a ring are MonomialOrder and Weights.",
                    )
                    .at(parser.here()));
                }
                parser.at += 1;
            }
            if ring.order_place != Place::default() {
                let advice = "Write it as MonomialOrder => {Weights => {1,2}, Lex}.";
                return Err(Error::unsupported(format!(
                    "This ring states its order twice. {advice}"
                ))
                .at(parser.here()));
            }
            parser.ring_order(&mut ring)
        })?;
        if generators.names.is_empty() {
            ring.variables = listed.names;
            ring.end_of_variables = listed.end;
        }
        Ok(ring)
    }

    /// Reads the polynomial of `QQ[r]/(r^2 - 2)`. Only a ring in one variable has a field for a
    /// quotient.
    fn quotient(
        &mut self,
        dividend: Structure,
        generators: &Generators,
        start: Place,
    ) -> Result<Structure> {
        let Structure::Ring(ring) = dividend else {
            return Err(no_quotient_rings().at(start));
        };
        let [variable] = &ring.variables[..] else {
            return Err(no_quotient_rings().at(self.since(start)));
        };
        let mut polynomial = self.with_variables(&ring.variables, Self::power)?;
        if let Form::List(Bracket::Angle, items) = &polynomial.form
            && let [only] = &items[..]
        {
            polynomial = only.clone();
        }
        let name = generators.names.first().unwrap_or(variable).clone();
        Ok(Structure::Field(ring.field.with_root(
            name,
            MinimalPolynomial {
                variable: variable.clone(),
                polynomial,
            },
        )))
    }

    /// Reads one of Sage's methods that make a structure from another.
    fn ring_method(
        &mut self,
        base: Structure,
        generators: &Generators,
        start: Place,
    ) -> Result<Structure> {
        let place = self.peek(1).map_or(start, |token| token.place);
        let method = self.word(1).unwrap_or_default();
        self.at += 2;
        match (method, base) {
            ("fraction_field", base) => {
                self.expect('(')?;
                self.expect(')')?;
                base.fractions()
            }
            ("quotient" | "quo" | "quotient_ring", base) => self.quotient(base, generators, start),
            ("extension", base) => {
                let field = base.into_field(start)?;
                self.number_field(field, generators).map(Structure::Field)
            }
            ("change_ring", Structure::Ring(mut ring)) => {
                self.bracketed(&mut |parser| {
                    if parser.eat_word("order") {
                        parser.expect('=')?;
                        return parser.ring_order(&mut ring);
                    }
                    let start = parser.here();
                    ring.field = parser
                        .structure(&Generators::default())?
                        .into_field(start)?;
                    Ok(())
                })?;
                Ok(Structure::Ring(ring))
            }
            _ => Err(
                Error::unsupported(format!("{method} is unsupported for a ring or a field."))
                    .at(place),
            ),
        }
    }
}
