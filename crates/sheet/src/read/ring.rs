//! Ring lines: ours, and those of Sage, Macaulay2 and Singular.

use super::scope::{Meaning, is_same_word};
use super::syntax::{Expr, FieldSyntax, Form, RingSyntax};
use super::token::{ARROW, DEFINE, Kind};
use super::{parser::Parser, ring_variables::extend_range};
use crate::fault::{Fault, Result};

const LONG_FIELD_NAMES: &str =
    "QQ RR CC ZZ GF FF FiniteField Zmod Integers RationalField QQbar PolynomialRing frac";

impl Parser<'_> {
    /// Whether the statement declares a ring or names a field.
    pub fn is_declaration(&self) -> bool {
        let is_field = |at: usize| {
            self.word(at).is_some_and(|word| {
                let known = self.scope.meaning(word).is_some();
                let declares = self.mark(at + 1) == Some('[') && self.word(at + 2).is_some();
                (!known && LONG_FIELD_NAMES.split(' ').any(|name| name == word))
                    || (declares
                        && self.scope.meaning(word) != Some(Meaning::Bound)
                        && crate::ops::find(word).is_none())
            })
        };
        self.word(0).is_some_and(|word| {
            word.eq_ignore_ascii_case("ring") || word == "minpoly" || word == "qring"
        }) || (self.mark(1) == Some('.') && self.mark(2) == Some('<'))
            || is_field(0)
            || (matches!(self.mark(1), Some('=' | DEFINE)) && is_field(2))
    }

    /// None where the statement only names a field.
    pub fn declaration(&mut self) -> Result<Option<RingSyntax>> {
        if self.eat_word("minpoly qring") {
            let advice = "For a number field write ring QQ(w : w^2 + w + 1)[x,y]; for a quotient ring use reduce(f, I).";
            return Err(
                Fault::unsupported(format!("This declaration is unsupported. {advice}"))
                    .at(self.since(self.here())),
            );
        }
        if let Some(sign) = self
            .tokens
            .iter()
            .find(|token| token.mark() == Some('>'))
            .filter(|_| self.count('<') == 0)
        {
            return Err(Fault::parse(
                "List the variables from the greatest down: ring QQ[y,x] has y > x.",
            )
            .at(sign.place));
        }
        let (keyword, mut ring) = (self.eat_word("ring"), RingSyntax::default());
        let name = self
            .word(0)
            .filter(|_| matches!(self.mark(1), Some('=' | DEFINE | '.')));
        self.at += usize::from(name.is_some());
        self.scope.indexes_from_zero = self.eat('.');
        if self.scope.indexes_from_zero {
            self.variables(&mut ring.variables)?;
        }
        let _ = name.is_some() && (self.eat('=') || self.eat(DEFINE));
        if keyword
            && name.is_some()
            && (self.word(0).is_none() || matches!(self.word(0), Some("real" | "complex")))
        {
            self.singular_ring(&mut ring)?;
        } else if self.eat_word("PolynomialRing") {
            self.sage_ring(&mut ring)?;
        } else {
            ring.field = self.field()?;
            if let (Some(name), false, true) =
                (name, keyword, self.is_done() && ring.variables.is_empty())
            {
                self.scope.fields.push((name.into(), ring.field));
                return Ok(None);
            }
            self.variables_and_order(&mut ring)?;
        }
        self.finish()?;
        let all = [&ring.variables[..], &ring.field.generators].concat();
        if let Some(at) =
            (0..all.len()).find(|&at| all[..at].iter().any(|other| is_same_word(other, &all[at])))
        {
            return Err(Fault::name(format!("{} is declared twice.", all[at])));
        }
        self.scope.enter_ring(&all);
        if let Some(name) = name.filter(|name| !self.scope.is_variable(name)) {
            self.scope.define(name, Meaning::Ring);
        }
        Ok(Some(ring))
    }

    fn variables_and_order(&mut self, ring: &mut RingSyntax) -> Result<()> {
        if self.mark(0) != Some('[') {
            return Err(self.expected("the variables in square brackets, as in ring QQ[x,y]"));
        }
        self.bracketed(&mut |parser| match parser.mark(1) {
            Some(ARROW) if parser.eat_word("MonomialOrder") => {
                parser.at += 1;
                parser.order(ring)
            }
            Some(ARROW) => Err(
                Fault::unsupported("The only option of a ring is MonomialOrder.").at(parser.here()),
            ),
            _ => parser.variable_item(&mut ring.variables),
        })?;
        let _ = (
            self.eat(','),
            self.eat_word("with"),
            self.eat_word("order"),
            self.eat('='),
        );
        if !self.is_done() {
            self.order(ring)?;
            self.eat_word("order");
        }
        Ok(())
    }

    /// `(0,a),(x,y),dp`
    fn singular_ring(&mut self, ring: &mut RingSyntax) -> Result<()> {
        let (start, bracketed) = (self.here(), self.eat('('));
        if self.eat_word("real complex") {
            ring.field.stands_for = Some(if self.tokens[self.at - 1].word() == Some("real") {
                "RR"
            } else {
                "CC"
            });
        } else {
            ring.field.modulus = Some(self.power()?)
                .filter(|p| !matches!(&p.form, Form::Number(zero) if zero == "0"));
        }
        while bracketed && !self.eat(')') {
            self.expect(',')?;
            self.variable_item(&mut ring.field.generators)?;
        }
        ring.field.place = self.since(start);
        self.expect(',')?;
        self.singular_variables_and_order(ring)
    }

    fn singular_variables_and_order(&mut self, ring: &mut RingSyntax) -> Result<()> {
        if self.mark(0) == Some('(') {
            self.variables(&mut ring.variables)
        } else {
            self.variable_item(&mut ring.variables)
        }?;
        self.expect(',')?;
        self.order(ring)
    }

    /// `(QQ, 3, 'x', order='lex')`
    fn sage_ring(&mut self, ring: &mut RingSyntax) -> Result<()> {
        let (mut has_field, mut count) = (false, None);
        self.scope.indexes_from_zero = true;
        let named_before = !ring.variables.is_empty();
        let mut names = Vec::new();
        self.bracketed(&mut |parser| {
            if !std::mem::replace(&mut has_field, true) {
                ring.field = parser.field()?;
            } else if parser.eat_word("order") {
                parser.expect('=')?;
                parser.order(ring)?;
            } else if let Some(Kind::Number(_)) = parser.peek(0).map(|token| &token.kind) {
                count = Some(parser.whole_number()?);
            } else {
                let _ = parser.eat_word("names") && parser.eat('=');
                if parser.mark(0).is_some() {
                    parser.variables(&mut names)
                } else {
                    parser.variable_item(&mut names)
                }?;
            }
            Ok(())
        })?;
        match (count, &names[..]) {
            _ if named_before => {}
            (Some(count @ 2..), [stem]) => extend_range(&mut ring.variables, stem, 0, count - 1)?,
            (Some(2..), _) | (_, [_, ..]) => ring.variables = names,
            _ => return Err(Fault::parse("This ring names no variables.")),
        }
        Ok(())
    }

    fn field(&mut self) -> Result<FieldSyntax> {
        let (start, mut field) = (self.here(), FieldSyntax::default());
        let word = self
            .word(0)
            .ok_or_else(|| self.expected("a field, such as QQ or GF(7)"))?;
        self.at += 1;
        if let Some((_, known)) = self
            .scope
            .fields
            .iter()
            .rev()
            .find(|(name, _)| name == word)
        {
            return Ok(FieldSyntax {
                place: start,
                ..known.clone()
            });
        }
        let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
        match (
            stem.trim_end_matches('_').to_ascii_uppercase().as_str(),
            &word[stem.len()..],
        ) {
            ("QQ" | "Q" | "RATIONALFIELD" | "RATIONALS" | "K", "") => {}
            ("RR" | "R" | "RDF" | "AA", _) => field.stands_for = Some("RR"),
            ("CC" | "C" | "CDF" | "QQBAR", _) => field.stands_for = Some("CC"),
            ("ZZ" | "Z", "") if self.eat('/') => {
                field.modulus = Some(self.modulus()?);
                self.eat_word("Z ZZ");
            }
            ("ZZ" | "Z", "") => {
                return Err(Fault::unsupported(
                    "The integers are not a field. Use QQ, or GF(p) for a prime p.",
                )
                .at(start));
            }
            ("GF" | "F" | "FF" | "FINITEFIELD" | "ZMOD" | "INTEGERS", "") => {
                field.modulus = Some(self.modulus()?)
            }
            ("GF" | "F" | "FF" | "Z" | "ZZ", p) => {
                field.modulus = Some(Expr {
                    form: Form::Number(p.into()),
                    place: start,
                })
            }
            _ => {
                let known = "QQ, GF(p), QQ(a,b) and QQ(w : w^2 + w + 1)";
                return Err(
                    Fault::name(format!("{word} is not a field. The fields are {known}."))
                        .at(start),
                );
            }
        }
        if self.mark(0) == Some('(') {
            self.bracketed(&mut |parser| {
                if parser.word(0).is_some_and(|word| word.ends_with("sqrt"))
                    || parser.mark(0) == Some('√')
                {
                    let advice =
                        "Name the root and give its minimal polynomial, as in QQ(r : r^2 - 2).";
                    return Err(Fault::parse(advice).at(parser.here()));
                }
                parser.variable_item(&mut field.generators)?;
                if parser.eat(':') {
                    parser.scope.enter_ring(&field.generators);
                    field.minimal = Some(parser.expression()?);
                } else if field.generators == ["i"] {
                    parser.guess(
                        "i was read as a parameter. For the imaginary unit, write QQ(i : i^2 + 1)."
                            .into(),
                    );
                }
                Ok(())
            })?;
        }
        Ok(FieldSyntax {
            place: self.since(start),
            ..field
        })
    }

    fn modulus(&mut self) -> Result<Expr> {
        match self.peek(0).map(|token| (&token.kind, token.place)) {
            Some((Kind::Number(p), place)) => {
                self.at += 1;
                Ok(Expr {
                    form: Form::Number(p.clone()),
                    place,
                })
            }
            _ => {
                self.expect('(')?;
                let p = self.sum()?;
                self.expect(')').map(|()| p)
            }
        }
    }
}
