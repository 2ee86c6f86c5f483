//! The operators of an expression, from the loosest to the tightest.

use super::ideals::{generated_by, refuse_as_divisor};
use super::parser::Parser;
use crate::bind::equations;
use crate::conventions::Slashes;
use crate::error::{Error, Result};
use crate::lex::token::{
    AND, ARROW, DOTS, EQUALS, FRACTION, GREATER, Gap, Kind, LESS, MODULO, REPLACE, SLASHES,
    is_among,
};
use crate::place::Place;
use crate::tree::{Argument, Bracket, CallRing, Expr, Form, Handover, Others, Sort};

impl Parser<'_> {
    pub fn expression(&mut self) -> Result<Expr> {
        let depth = self.depth;
        let mut left = self.conjunction()?;
        loop {
            left = match self.mark(0) {
                Some(REPLACE) if self.conventions().is_wolfram => self.replacement(left)?,
                Some(SLASHES) if self.conventions().slashes == Slashes::Application => {
                    self.application(left)?
                }
                Some(MODULO) => self.modulo(left)?,
                _ => break,
            };
            self.descend()?;
        }
        self.depth = depth;
        Ok(left)
    }

    /// Reads Mathematica's `f /. x -> 2`.
    fn replacement(&mut self, target: Expr) -> Result<Expr> {
        self.at += 1;
        let outer = std::mem::replace(&mut self.reads_arrows, true);
        let rules = self.relation();
        self.reads_arrows = outer;
        let place = self.since(target.place);
        self.translated("ReplaceAll", vec![target, rules?], place)
    }

    /// Reads Mathematica's `f // Factor`.
    fn application(&mut self, operand: Expr) -> Result<Expr> {
        self.at += 1;
        let word = self.word(0).filter(|word| self.is_callable(word));
        let word = word.ok_or_else(|| self.expected("the name of an operation"))?;
        self.at += 1;
        let place = self.since(operand.place);
        self.translated(word, vec![operand], place)
    }

    /// Reads Maple's `Factor(f) mod 7`.
    fn modulo(&mut self, mut operand: Expr) -> Result<Expr> {
        let place = self.here();
        self.at += 1;
        let modulus = Some(Box::new(self.sum()?));
        let mut calls = 0;
        operand.walk(&mut |inner| calls += usize::from(matches!(inner.form, Form::Call(_))));
        let Some(ring) = operand.ring_mut().filter(|_| calls == 1) else {
            let advice = "For more, start with ring GF(p)[x,y].";
            return Err(Error::unsupported(format!(
                "mod is read only after one call, as in Factor(f) mod 7. {advice}"
            ))
            .at(place));
        };
        let others = Others::Parameters;
        let handover = Handover::Descending;
        ring.get_or_insert(CallRing {
            variables: None,
            order: None,
            modulus: None,
            others,
            handover,
            place,
        })
        .modulus = modulus;
        operand.place = self.since(operand.place);
        Ok(operand)
    }

    /// In Mathematica, `&&` joins equations into a list.
    fn conjunction(&mut self) -> Result<Expr> {
        let first = self.relation()?;
        if self.mark(0) != Some(AND) || !self.conventions().is_wolfram {
            return Ok(first);
        }
        let start = first.place;
        let mut items = vec![first];
        while self.eat(AND) {
            items.push(self.relation()?);
        }
        items.iter_mut().for_each(equations::unask);
        if let Some(other) = items
            .iter()
            .find(|item| !matches!(item.ungrouped().form, Form::Equation(_) | Form::Name(_)))
        {
            return Err(Error::parse(
                "&& joins equations, such as x == 1. Separate polynomials with a comma.",
            )
            .at(other.place));
        }
        Ok(Expr::new(
            Form::List(Bracket::Square, items),
            self.since(start),
        ))
    }

    fn relation(&mut self) -> Result<Expr> {
        let left = self.ideal_operations()?;
        if self.eat('=') || (self.reads_arrows && self.eat(ARROW)) {
            return Ok(Expr::pair(Form::Equation, left, self.ideal_operations()?));
        }
        if self.eat(DOTS) {
            return Ok(Expr::pair(Form::Range, left, self.ideal_operations()?));
        }
        let (operation, length) = match (self.mark(0), self.word(0)) {
            (Some(EQUALS), _) => ("equal", 1),
            (Some('⊆'), _) => ("subset", 1),
            (Some('∈'), _) | (_, Some("in")) => ("member", 1),
            (Some('∉'), _) => ("not_member", 1),
            _ if self.is_at_not_in() => ("not_member", 2),
            _ => return Ok(left),
        };
        self.at += length;
        self.refuse_stated_space()?;
        let right = self.ideal_operations()?;
        if operation.ends_with("member")
            && self.conventions().is_python
            && matches!(right.sort(), Sort::List(_))
        {
            self.note(
                "The list was read as an ideal, so this asks about \
                 the ideal and not about the items.",
            );
        }
        // Radical membership needs no radical.
        if operation == "member"
            && let Form::Call(call) = &right.form
            && right.is_call_of("radical")
            && call.typed.is_none()
        {
            let ideal = call.arguments[0][0].value.clone();
            return self.infix("radical_member", left, ideal);
        }
        self.infix(operation, left, right)
    }

    fn is_at_not_in(&self) -> bool {
        self.word(0) == Some("not") && self.word(1) == Some("in")
    }

    fn infix(&mut self, operation: &str, left: Expr, right: Expr) -> Result<Expr> {
        let place = left.place.through(right.place);
        self.own_call(
            operation,
            vec![Argument::positional(left), Argument::positional(right)],
            place,
        )
    }

    fn ideal_operations(&mut self) -> Result<Expr> {
        let depth = self.depth;
        let first_token = self.at;
        let mut left = self.sum()?;
        if let Some(point) = self.projective_point(&left, first_token)? {
            return Ok(point);
        }
        while let Some(mark @ ('∩' | '∪' | '∖' | ':' | '%')) = self.mark(0) {
            let place = self.here();
            self.at += 1;
            self.descend()?;
            if mark == '∩' && self.is_at_subring() {
                left = self.part_in_subring(left)?;
                continue;
            }
            let right = self.sum()?;
            left = match mark {
                '∖' => self.infix("difference", left, right)?,
                '∩' if left.sort() == Sort::Variety || right.sort() == Sort::Variety => {
                    self.common_points(left, right)?
                }
                '∪' => self.infix("union", left, right)?,
                '∩' => self.infix("intersect", left, right)?,
                '%' => self.remainder(left, right)?,
                // In a dictionary, a colon stands between a variable and its value.
                _ if self.reads_arrows
                    && self.conventions().is_python
                    && left.as_variable().is_some() =>
                {
                    Expr::pair(Form::Equation, left, right)
                }
                _ if left.sort() == Sort::Number && right.sort() == Sort::Number => {
                    let message = "A projective point stands in brackets, as in (1 : 2 : 3).";
                    return Err(Error::parse(message).at(place));
                }
                _ => self.colon(left, right)?,
            };
        }
        self.depth = depth;
        Ok(left)
    }

    fn colon(&mut self, left: Expr, right: Expr) -> Result<Expr> {
        let Some(length) = self.infinite_power() else {
            return self.infix("quotient", left, right);
        };
        self.at += length;
        self.infix("saturate", left, right)
    }

    /// Counts the tokens of `^∞` or `^{∞}`, if that comes next.
    fn infinite_power(&self) -> Option<usize> {
        let is_infinity = |ahead: usize| {
            self.mark(ahead) == Some('∞')
                || (self.is_word(ahead, "infinity infty inf oo")
                    && !self.scope.knows(self.word(ahead).unwrap_or_default()))
        };
        match (self.mark(0)?, self.mark(1), self.mark(3)) {
            ('^', Some('{'), Some('}')) | ('^', Some('('), Some(')')) => {
                is_infinity(2).then_some(4)
            }
            ('^', ..) => is_infinity(1).then_some(2),
            _ => None,
        }
    }

    fn remainder(&mut self, left: Expr, right: Expr) -> Result<Expr> {
        if right.sort() == Sort::Number {
            let advice = "For coefficients modulo p, start with ring GF(p)[x,y].";
            if !self.dialect.is_own() {
                return Err(Error::unsupported(format!(
                    "A remainder by a number is unsupported. {advice}"
                ))
                .at(right.place));
            }
            self.note(format!(
                "% divides polynomials, and a number other than 0 divides every one. {advice}"
            ));
        }
        self.infix("reduce", left, right)
    }

    /// Gives the quotient of a division with remainder.
    fn whole_quotient(&mut self, left: Expr, right: Expr) -> Result<Expr> {
        if right.sort() == Sort::Number && left.sort() == Sort::Number {
            let message = "A division of whole numbers with remainder is unsupported. \
                           For a fraction, write /.";
            return Err(Error::unsupported(message).at(left.place.through(right.place)));
        }
        self.note_dialect("this division gives the quotient, and drops any remainder.");
        Ok(self.infix("divide", left, right)?.item(1).item(1))
    }

    /// Takes any signs, and tells whether they make a minus.
    fn signs(&mut self) -> bool {
        let mut is_negative = false;
        while let Some(sign @ ('+' | '-')) = self.mark(0) {
            is_negative ^= sign == '-';
            self.at += 1;
        }
        is_negative
    }

    pub fn sum(&mut self) -> Result<Expr> {
        let start = self.here();
        let mut terms = Vec::new();
        let mut has_tight_remainder = false;
        while terms.is_empty() || matches!(self.mark(0), Some('+' | '-')) {
            let is_negative = self.signs();
            let first_token = self.at;
            terms.push((is_negative, self.product()?));
            has_tight_remainder |= self.conventions().percent_is_tight
                && self.tokens[first_token..self.at]
                    .iter()
                    .any(|token| token.mark() == Some('%'));
        }
        if has_tight_remainder && terms.len() > 1 {
            self.note_dialect(
                "% binds as tightly as a product, so it takes only the term before it.",
            );
        }
        self.read_terms_as_ideals(&mut terms);
        Ok(joined(Form::Sum, terms, self.since(start)))
    }

    pub fn product(&mut self) -> Result<Expr> {
        let start = self.here();
        let depth = self.depth;
        let mut factors = vec![(false, self.power()?)];
        loop {
            let place = self.since(start);
            if self.eat_times_ring() {
                self.descend()?;
                factors = vec![(false, generated_by(joined(Form::Product, factors, place)))];
            }
            let operator = self.mark(0);
            let is_division = match operator {
                Some('%') => self.conventions().percent_is_tight,
                Some(SLASHES) => self.conventions().slashes != Slashes::Application,
                _ => false,
            };
            if !is_division && !matches!(operator, Some('*' | '/')) {
                if !self.is_at_another_factor(&factors)? {
                    break;
                }
                factors.push((false, self.power()?));
                continue;
            }
            let place = self.since(start);
            if operator == Some('/') {
                self.note_split_exponent(&factors[factors.len() - 1].1);
            }
            self.at += 1;
            let right = self.signed_power()?;
            if operator == Some('/') {
                refuse_as_divisor(&right)?;
            }
            let drops_remainder = operator == Some('/')
                && self.conventions().slash_drops_remainder
                && !right.variables().is_empty();
            if !is_division && !drops_remainder {
                factors.push((operator == Some('/'), right));
                continue;
            }
            self.descend()?;
            let left = joined(Form::Product, factors, place);
            let result = if operator == Some('%') {
                self.remainder(left, right)
            } else {
                self.whole_quotient(left, right)
            };
            factors = vec![(false, result?)];
        }
        self.depth = depth;
        for (_, factor) in factors.iter().filter(|_| factors.len() > 1) {
            if let Form::List(Bracket::Round, items) = &factor.form {
                equations::check_commas(&items.iter().collect::<Vec<_>>(), self.dialect.is_own())?;
            }
        }
        Ok(joined(Form::Product, factors, self.since(start)))
    }

    fn note_split_exponent(&mut self, before_slash: &Expr) {
        if let Form::Power(pair) = &before_slash.form
            && matches!(&pair[1].form, Form::Number(digits) if digits == "1")
        {
            self.note("An exponent ends before a slash: x^1/2 was read as x/2.");
        }
    }

    /// Tells whether a factor follows with no operator, and refuses one that is probably no factor.
    fn is_at_another_factor(&mut self, factors: &[(bool, Expr)]) -> Result<bool> {
        if self.is_at_inequality() {
            return Err(Error::parse(
                "A variety has equations, and no inequalities. To draw a region, write plot(y > x^2).",
            )
            .at(self.here()));
        }
        if self.mark(0) == Some('\'') {
            return Err(
                Error::parse("A prime is not read. For a derivative, write diff(f, x).")
                    .at(self.here()),
            );
        }
        let is_at_matrix =
            self.dialect.is_own() && self.mark(0) == Some('[') && self.mark(1) == Some('[');
        if !self.starts_factor() && !is_at_matrix {
            return Ok(false);
        }
        match self.gap(0) {
            Gap::Break => return Err(self.missing_comma()),
            Gap::Wide => self.note(
                "A wide space was read as a product. \
                 To list two polynomials, put a comma between them.",
            ),
            Gap::None | Gap::Space => {}
        }
        let (is_divisor, last) = &factors[factors.len() - 1];
        if *is_divisor {
            self.note(
                "What follows a denominator multiplies the whole \
                 fraction: a/bc was read as (a/b)·c.",
            );
        }
        if let Some(number) = self.number(0) {
            if matches!(last.form, Form::Number(_)) {
                return Err(self.expected("an operator between two numbers"));
            }
            self.note(format!(
                "The {number} after a factor was read as a factor. For a power, write ^{number}."
            ));
        }
        Ok(true)
    }

    /// After an operand, an angle bracket without a partner is a comparison if something follows
    /// it.
    fn is_at_inequality(&self) -> bool {
        let goes_on = || {
            self.peek(1)
                .is_some_and(|next| matches!(next.mark(), None | Some('=' | '-')))
        };
        match self.mark(0) {
            Some('≤' | '≥' | '≠' | LESS | GREATER) => self.keywords.is_empty(),
            Some('!' | '<') if self.mark(1) == Some('=') => true,
            Some('<') => goes_on() && self.count('<') > self.count('>'),
            Some('>') => goes_on() && self.count('>') > self.count('<'),
            _ => false,
        }
    }

    pub fn starts_factor(&self) -> bool {
        let Some(token) = self.peek(0) else {
            return !self.pending.is_empty();
        };
        match &token.kind {
            Kind::Word(word) => {
                word != "in" && !self.is_at_not_in() && !is_among(word, self.keywords)
            }
            Kind::Number(_) | Kind::Mark('(' | '{' | '<' | '√' | '∛' | '∂' | FRACTION) => {
                true
            }
            _ => false,
        }
    }

    fn signed_power(&mut self) -> Result<Expr> {
        let start = self.here();
        let terms = vec![(self.signs(), self.power()?)];
        Ok(joined(Form::Sum, terms, self.since(start)))
    }

    pub fn power(&mut self) -> Result<Expr> {
        let depth = self.depth;
        self.descend()?;
        let atom = self.atom()?;
        let mut base = self.postfixes(atom)?;
        if self.is_at_transpose(&base) {
            self.at += 2;
            let place = self.since(base.place);
            base = self.built_call("transpose", vec![Argument::positional(base)], place)?;
        } else if self.infinite_power().is_none() && self.eat('^') {
            base = Expr::pair(Form::Power, base, self.signed_power()?);
        } else if let Some(digits) = self.lost_exponent(&base) {
            self.note(format!("(…){digits} was read as (…)^{digits}."));
            let exponent = Expr::number(digits, self.here());
            self.at += 1;
            base = Expr::pair(Form::Power, base, exponent);
        }
        self.depth = depth;
        Ok(base)
    }

    /// Tells whether the `^T` or `^t` of a matrix comes next.
    fn is_at_transpose(&self, base: &Expr) -> bool {
        let is_letter = |word: &str| {
            is_among(word, "T t")
                && self.scope.bound(word).is_none()
                && !self.scope.is_counter(word)
        };
        self.mark(0) == Some('^') && self.word(1).is_some_and(is_letter) && base.sort().is_matrix()
    }

    /// Text from a PDF has lost its raised type, as in `(x - y)2`. With a letter after them, as in
    /// `(x - y)2z`, the digits are a coefficient.
    fn lost_exponent(&self, base: &Expr) -> Option<String> {
        let digits = self
            .number(0)
            .filter(|_| matches!(base.form, Form::Group(_)) && self.gap(0) == Gap::None)?;
        let letter_follows = self.word(1).is_some() && self.gap(1) == Gap::None;
        let is_exponent =
            digits.parse::<u32>().is_ok_and(|exponent| exponent > 1) && !letter_follows;
        is_exponent.then(|| digits.into())
    }
}

/// Makes a sum or a product, unless there is only one plain part.
fn joined(form: fn(Vec<(bool, Expr)>) -> Form, mut parts: Vec<(bool, Expr)>, place: Place) -> Expr {
    if let [(false, _)] = parts[..] {
        parts.remove(0).1
    } else {
        Expr::new(form(parts), place)
    }
}
