//! A word in an expression: a variable, a name, a call, or a run of letters that splits.

use super::characters::greek_letter;
use super::scope::{Meaning, Piece};
use super::syntax::{ArgumentSyntax, Expr, Form};
use super::token::{ARROW, DOTS, Kind};
use super::{Place, parser::Parser};
use crate::fault::{Fault, Result};
use crate::limits::MAX_NAME_LENGTH;
use crate::ops::{self, Operation};

/// What other systems wrap around a value only to show it.
const WRAPPERS: [&str; 10] = [
    "gens",
    "generators",
    "print",
    "show",
    "expand",
    "flatten",
    "entries",
    "toString",
    "list",
    "simplify",
];
const FUNCTIONS: [&str; 10] = [
    "sqrt", "sin", "cos", "tan", "exp", "log", "cot", "sec", "csc", "cbrt",
];

pub fn not_polynomial(function: &str) -> Fault {
    let hint = match function {
        "sqrt" | "cbrt" => {
            "For a root, use a variable r with r^2 - 2 among the equations, or ring QQ(r : r^2 - 2)[x,y]. \
             For an ideal, write radical(I)."
        }
        "sin" | "cos" | "tan" => {
            "For an angle, use variables c and s with c^2 + s^2 - 1 among the equations."
        }
        _ => "Only sums, products and whole powers make polynomials.",
    };
    Fault::name(format!("{function} is not a polynomial. {hint}"))
}

/// People write the variables of a product in order, and seldom with vowels other than a.
fn looks_spoken(word: &str) -> bool {
    word.contains('o') || (word.contains(['a', 'e', 'i', 'u']) && !word.chars().is_sorted())
}

/// What a postfix makes of the expression before it.
type Extender = Box<dyn FnOnce(Expr) -> Expr>;

impl Parser<'_> {
    pub fn word_expression(&mut self, typed: &str) -> Result<Expr> {
        let (place, word) = (self.here(), typed.trim_start_matches('\\'));
        self.at += 1;
        if word.len() > MAX_NAME_LENGTH {
            return Err(Fault::limit(format!(
                "A run of letters has at most {MAX_NAME_LENGTH} of them."
            ))
            .at(place));
        }
        let (meaning, called) = (self.scope.meaning(word), self.mark(0) == Some('('));
        if self.in_option
            && (meaning != Some(Meaning::Bound) || self.mark(0).is_some_and(|mark| mark == ']'))
        {
            return Ok(Expr {
                form: Form::Text(word.into()),
                place,
            });
        }
        // Beside polynomials called f4 and f5, `f4(F)` and `f4([..])` are still the algorithm.
        let takes_list =
            || matches!(self.mark(1), Some('[' | '<')) || self.word(1).is_some_and(|w| w < "a");
        if (meaning.is_none() || (called && word.len() > 1 && takes_list()))
            && let Some(call) = self.operation(word, place)?
        {
            return Ok(call);
        }
        if meaning == Some(Meaning::Ring) {
            return self.after_ring_name(word, place);
        }
        if let Some(variable) = self.indexed_variable(word) {
            return Ok(Expr {
                form: Form::Variable(variable),
                place: self.since(place),
            });
        }
        let pieces = match self.scope.find(word) {
            Some((known, meaning)) => vec![Piece {
                word: known.into(),
                meaning,
                exponent: None,
                length: word.len(),
            }],
            None => self
                .pieces(typed, called)
                .map_err(|fault| fault.at(place))?,
        };
        let is_new =
            |piece: &&Piece| piece.word.len() == 1 && self.scope.find(&piece.word).is_none();
        if word.len() > 2 && pieces.iter().filter(is_new).count() > 1 && looks_spoken(word) {
            self.guess(format!(
                "{word} was read as a product of variables, one for each letter."
            ));
        }
        let mut factors: Vec<Expr> = pieces
            .into_iter()
            .map(|piece| self.piece(piece, place))
            .collect();
        if let Some(last) = factors.last_mut().filter(|_| called)
            && let Form::Name(name) = &last.form
        {
            *last = Expr {
                form: Form::Apply(name.clone(), self.items()?.0),
                place: self.since(place),
            };
        }
        self.pending = factors.into();
        self.pending
            .pop_front()
            .ok_or_else(|| self.expected("a name"))
    }

    fn piece(
        &mut self,
        Piece {
            word,
            meaning,
            exponent,
            ..
        }: Piece,
        place: Place,
    ) -> Expr {
        if meaning == Meaning::Bound {
            if !self.uses.contains(&word) {
                self.uses.push(word.clone());
            }
            return Expr {
                form: Form::Name(word),
                place,
            };
        }
        let word = match self.scope.find(&word) {
            Some((known, _)) => known.into(),
            None => self.new_variable(word),
        };
        let Some(exponent) = exponent else {
            return Expr {
                form: Form::Variable(word),
                place,
            };
        };
        self.guess(format!("{word}{exponent} was read as {word}^{exponent}."));
        Expr::pair(
            Form::Power,
            Expr {
                form: Form::Variable(word),
                place,
            },
            Expr {
                form: Form::Number(exponent),
                place,
            },
        )
    }

    pub fn new_variable(&mut self, word: String) -> String {
        self.scope.define(&word, Meaning::Variable);
        self.new_variables.push(word.clone());
        word
    }

    /// Splits a word that is not known as a whole, or says why it cannot be read.
    fn pieces(&self, typed: &str, called: bool) -> Result<Vec<Piece>> {
        let word = typed.trim_start_matches('\\');
        let lower = word.to_ascii_lowercase();
        let is_function = |name: &&&str| {
            let before_bracket = called && lower.trim_end_matches(['h', '2']).ends_with(**name);
            before_bracket || (lower.contains(**name) && word.len() <= name.len() + 2)
        };
        if let Some(function) = FUNCTIONS.iter().find(is_function) {
            return Err(not_polynomial(function));
        }
        let is_constant = !self.scope.has_ring && matches!(word, "pi" | "Pi" | "π");
        if is_constant || (called && (lower.ends_with("ln") || lower == "abs")) {
            return Err(not_polynomial(word));
        }
        let open = !self.scope.has_ring;
        let advice = match lower.as_str() {
            "mod" => {
                "For a normal form write f % I; for coefficients modulo p, start with ring GF(p)[x,y]."
            }
            _ if lower.ends_with("lex") || matches!(&lower[..], "order" | "tdeg") => {
                "The monomial order goes on a line of its own above, as in ring QQ[x,y] lex."
            }
            _ => "",
        };
        if !advice.is_empty() && (open || self.scope.split(word).is_none()) {
            return Err(Fault::name(format!("{word} is not defined. {advice}")));
        }
        if open && greek_letter(word).is_some() && word.len() > 2 && !(called && word.len() < 4) {
            return Ok(vec![Piece {
                word: word.into(),
                meaning: Meaning::Variable,
                exponent: None,
                length: 0,
            }]);
        }
        let nearest = || self.scope.nearest(word, called);
        let takes_arguments =
            called && (self.item_has(1, ',') || matches!(self.mark(1), Some('[' | '<')));
        let stands_alone = matches!(self.mark(0), Some(',' | ')'))
            && self.at > 2
            && self.tokens[self.at - 2].mark() == Some('(')
            && self.tokens[self.at - 3]
                .word()
                .is_some_and(|before| ops::find(before).is_some());
        let is_prose = || {
            let letters: Vec<char> = word.chars().collect();
            letters.len() > 4
                && !word.contains(|c: char| c.is_ascii_digit() || c == '_')
                && letters.windows(2).filter(|pair| pair[0] > pair[1]).count() > 1
        };
        let is_slip = open
            && (takes_arguments
                || (stands_alone
                    && word.starts_with(|c: char| c.is_ascii_uppercase())
                    && word.len() == 1)
                || is_prose()
                || (word.len() > 3 && (called || word.len() > 5) && nearest().is_some()));
        if let Some(pieces) = self
            .scope
            .split(word)
            .filter(|_| !is_slip && !typed.starts_with('\\'))
        {
            return Ok(pieces);
        }
        let advice = match nearest() {
            Some(known) => format!(" Did you mean {known}?"),
            None if called => " Help lists the operations.".into(),
            None if open => format!(" Define it above, as in {word} = x + y."),
            None => format!(
                " The variables here are {}.",
                self.scope.variables().join(", ")
            ),
        };
        Err(Fault::name(format!("{typed} is not defined.{advice}")))
    }

    /// Singular's `x(1)`, or `x[1]`, where the ring has x1 and no x.
    fn indexed_variable(&mut self, word: &str) -> Option<String> {
        let Kind::Number(index) = &self.peek(1)?.kind else {
            return None;
        };
        let bracketed = matches!((self.mark(0)?, self.mark(2)?), ('(', ')') | ('[', ']'));
        let (variable, meaning) = self.scope.find(&format!("{word}{index}"))?;
        let found = bracketed && meaning == Meaning::Variable && self.scope.meaning(word).is_none();
        found
            .then(|| String::from(variable))
            .inspect(|_| self.at += 3)
    }

    /// Sage's `R.ideal(f, g)`.
    fn after_ring_name(&mut self, ring: &str, place: Place) -> Result<Expr> {
        let method = if self.eat('.') {
            self.word(0)
                .filter(|word| word.eq_ignore_ascii_case("ideal"))
        } else {
            None
        };
        let misused = || {
            Fault::mismatch(format!(
                "{ring} is a ring, which is not a value. For an ideal, write <f, g>."
            ))
        };
        self.word_expression(method.ok_or_else(|| misused().at(place))?)
    }

    /// A call of an operation, with brackets or, as in Macaulay2, without.
    fn operation(&mut self, word: &str, start: Place) -> Result<Option<Expr>> {
        let called = self.mark(0) == Some('(');
        if WRAPPERS.contains(&word) && self.starts_factor() {
            let inner = self.power()?;
            return Ok(Some(if let Form::Group(inner) = inner.form {
                *inner
            } else {
                inner
            }));
        }
        if word.eq_ignore_ascii_case("ideal")
            && self.peek(0).is_some_and(|token| token.nesting() > 0)
        {
            return Ok(Some(Expr {
                form: Form::List('<', self.items()?.0),
                place: self.since(start),
            }));
        }
        // S(f, g) is the book's S-polynomial, and S(f) a product.
        let Some(operation) = ops::find(word).filter(|_| word != "S" || self.item_has(1, ','))
        else {
            return Ok(None);
        };
        let is_product =
            || word.len() < 3 || (self.scope.has_ring && self.scope.split(word).is_some());
        let arguments = if called || (self.mark(0) == Some('[') && word.len() > 2) {
            self.arguments(operation)?
        } else if is_product() && !(word == "gb" && self.word(0).is_some()) {
            return Ok(None);
        } else if self.starts_factor() {
            let operand = self.power()?;
            return Ok(Some(Expr::call(
                operation,
                vec![operand],
                self.since(start),
            )));
        } else {
            return Err(Fault::parse(format!(
                "{word} needs its arguments: {}.",
                operation.signature()
            ))
            .at(start));
        };
        Ok(Some(Expr {
            form: Form::Call(operation, arguments),
            place: self.since(start),
        }))
    }

    fn arguments(&mut self, operation: &'static Operation) -> Result<Vec<ArgumentSyntax>> {
        let mut arguments = Vec::new();
        self.bracketed(&mut |parser| {
            parser
                .argument(operation)
                .map(|argument| arguments.push(argument))
        })?;
        Ok(arguments)
    }

    fn argument(&mut self, operation: &'static Operation) -> Result<ArgumentSyntax> {
        let (start, mut name) = (self.here(), None);
        let outer = std::mem::take(&mut self.in_option);
        if let (Some(word), Some('=' | ARROW)) = (self.word(0), self.mark(1)) {
            if let Some(option) = operation
                .options
                .iter()
                .find(|option| option.eq_ignore_ascii_case(word))
            {
                (name, self.in_option) = (Some(option.to_string()), true);
            } else if operation.substitutes || self.item_has(2, DOTS) {
                name = Some(match self.scope.find(word) {
                    Some((known, _)) => known.into(),
                    None if self.scope.has_ring || operation.name == "subs" => word.into(),
                    None => self.new_variable(word.into()),
                });
            }
        }
        self.at += if name.is_some() { 2 } else { 0 };
        let value = self.expression()?;
        self.in_option = outer;
        Ok(ArgumentSyntax {
            name,
            value,
            place: self.since(start),
        })
    }

    /// Sage's `I.groebner_basis()`, or an index `G[1]`.
    pub fn postfix(&mut self, base: &Expr) -> Result<Option<Extender>> {
        if let (Some('.'), Some(word)) = (self.mark(0), self.word(1)) {
            self.at += 1;
            let place = self.here();
            if self.mark(1) != Some('(') {
                return Err(
                    Fault::parse("A dot does not multiply here: write * or nothing.").at(place),
                );
            }
            self.at += 1;
            if WRAPPERS.contains(&word) {
                self.items()?;
                return Ok(Some(Box::new(|base| base)));
            }
            let advice = || {
                self.scope
                    .nearest(word, true)
                    .map(|known| format!(" Did you mean {known}?"))
            };
            let unknown = || {
                Fault::name(format!(
                    "{word} is not an operation.{}",
                    advice().unwrap_or_default()
                ))
            };
            let operation = ops::find(word).ok_or_else(|| unknown().at(place))?;
            let (mut arguments, place) = (self.arguments(operation)?, self.since(base.place));
            return Ok(Some(Box::new(move |value| {
                arguments.insert(
                    0,
                    ArgumentSyntax {
                        name: None,
                        place: value.place,
                        value,
                    },
                );
                Expr {
                    form: Form::Call(operation, arguments),
                    place,
                }
            })));
        }
        let (Some('['), Some(Kind::Number(index)), Some(']')) =
            (self.mark(0), self.peek(1).map(|t| &t.kind), self.mark(2))
        else {
            return Ok(None);
        };
        let index = index.parse::<u32>().map_or(0, |i| {
            (i as usize).saturating_add(self.scope.indexes_from_zero.into())
        });
        if self.scope.indexes_from_zero {
            self.guess(
                "As in Sage, items are counted from 0. A basis here descends by leading monomial."
                    .into(),
            );
        }
        self.at += 3;
        let place = self.since(base.place);
        Ok(Some(Box::new(move |list| Expr {
            form: Form::Item(list.into(), index),
            place,
        })))
    }
}
