//! A word in an expression: a variable, a name, a call, or a run of letters that splits.

use super::ideals::generated_by;
use super::parser::{Context, Parser};
use crate::error::{Error, Result};
use crate::lex::token::{Gap, is_among};
use crate::limits::MAX_RUN_LENGTH;
use crate::place::Place;
use crate::scope::{DeclaredRing, Meaning, Piece};
use crate::spelling::stem;
use crate::tree::{Application, Argument, Expr, Form, Reference, Sort};
use std::rc::Rc;

/// Many systems wrap one of these around a value only to show it.
const WRAPPERS: &str = "gens generators print show expand flatten entries toString list simplify";

/// Tells whether a word only changes how its argument is shown.
pub fn is_wrapper(word: &str, context: Context) -> bool {
    is_among(word, WRAPPERS) || is_among(word, context.dialect.wrappers)
}

/// Tells whether a word can be called, unless the sheet gives it a meaning of its own.
pub fn is_callable(word: &str, context: Context) -> bool {
    word.eq_ignore_ascii_case("ideal")
        || is_wrapper(word, context)
        || context.dialect.has_call(word)
        || context.library.find(word).is_some()
}

impl<'a> Parser<'a> {
    pub fn context(&self) -> Context<'a> {
        Context {
            library: self.library,
            dialect: self.dialect,
        }
    }

    pub fn is_callable(&self, word: &str) -> bool {
        is_callable(word, self.context())
    }

    pub fn word_expression(&mut self, typed: &'a str) -> Result<Expr> {
        let place = self.here();
        let word = typed.trim_start_matches('\\');
        self.at += 1;
        if word.len() > MAX_RUN_LENGTH {
            return Err(Error::limit(format!(
                "A run of letters has at most {MAX_RUN_LENGTH} of them."
            ))
            .at(place));
        }
        if self.words_are_text && matches!(self.mark(0), None | Some(',' | ')' | ']' | '}')) {
            return Ok(Expr::new(Form::Text(word.into()), place));
        }
        if let Some(member) = self.member_of_module(word) {
            return self.nested(|parser| parser.call_of_member(member, place));
        }
        if let Some(call) = self.ideal_or_variety(word, place)? {
            return Ok(call);
        }
        if self.is_at_call(word) {
            return self.call(word, place);
        }
        if let Some(value) = self.function(word, place)? {
            return Ok(value);
        }
        if let Some(factors) = self.indexed_factors(word, place)? {
            return self.first_of(factors);
        }
        if let Some(factors) = self.numbered_symbols(word, place)? {
            return self.first_of(factors);
        }
        if let Some(ring) = self.scope.declared_ring(word).cloned() {
            return self.after_ring_name(word, &ring, place);
        }
        if !self.scope.knows(word)
            && let Some(special) = self.special_word(word, place)?
        {
            return Ok(special);
        }
        let pieces = match self.scope.find(word) {
            Some(entry) => vec![Piece::whole(&entry.spelling)],
            None => self
                .pieces_of_unknown(typed, place)
                .map_err(|error| error.at(place))?,
        };
        let mut factors = pieces
            .into_iter()
            .map(|piece| self.piece(piece, place))
            .collect::<Result<Vec<_>>>()?;
        if let Some(last) = factors.pop() {
            factors.push(self.applied_if_named(last)?);
        }
        self.first_of(factors)
    }

    /// Gives the first factor of a run, and keeps the others to be read next.
    fn first_of(&mut self, factors: Vec<Expr>) -> Result<Expr> {
        self.pending = factors.into();
        self.pending
            .pop_front()
            .ok_or_else(|| self.expected("a name"))
    }

    /// Tells whether the word just taken is called here.
    fn is_at_call(&self, word: &str) -> bool {
        if !self.is_callable(word) {
            return false;
        }
        let has_round = self.mark(0) == Some('(');
        if self.scope.knows(word) {
            // Beside polynomials called f4 and f5, `f4(F)` and `f4([..])` are still the algorithm.
            let takes_list = matches!(self.mark(1), Some('[' | '<'))
                || self.word(1).is_some_and(|next| next < "a");
            return has_round
                && word.len() > 1
                && takes_list
                && !self.is_at_point()
                && self.library.find(word).is_some();
        }
        // S(f, g) is the book's S-polynomial, and S(f) is a product.
        if word == "S" {
            return has_round && self.item_has(1, ',');
        }
        if has_round
            || (self.mark(0) == Some('[') && (word.len() > 2 || self.conventions().is_wolfram))
        {
            return true;
        }
        // Without brackets, a short word may be a product of variables.
        let can_be_product =
            word.len() < 3 || (self.scope.has_ring() && self.scope.split(word).is_some());
        !can_be_product || (word == "gb" && self.word(0).is_some())
    }

    /// Tells whether the bracket that comes next starts with numbers, as the value `det([1, 2])` of
    /// a polynomial det does.
    fn is_at_point(&self) -> bool {
        let is_numeric = |sort: &Sort| {
            let items = sort.items().unwrap_or(std::slice::from_ref(sort));
            items.iter().all(|item| *item == Sort::Number)
        };
        let first_entry = 2 + usize::from(self.mark(2) == Some('-'));
        match self.word(1) {
            Some(name) => self
                .scope
                .bound(name)
                .is_some_and(|own| is_numeric(&own.sort)),
            None => {
                self.number(first_entry).is_some()
                    && matches!(self.mark(first_entry + 1), Some(',' | ']' | '/'))
            }
        }
    }

    /// Passes from `sympy.factor`, `Groebner:-Basis` or `Groebner[Basis]` to the name of the call.
    fn member_of_module(&mut self, word: &str) -> Option<&'a str> {
        let is_module = match self.scope.meaning(word) {
            Some(meaning) => matches!(meaning, Meaning::Module),
            None => is_among(word, self.dialect.modules),
        };
        let (ahead, length) = match (
            self.mark(0).filter(|_| is_module)?,
            self.mark(1),
            self.mark(2),
        ) {
            ('.', ..) => (1, 2),
            (':', Some('-'), _) => (2, 3),
            ('[', _, Some(']')) => (1, 3),
            _ => return None,
        };
        let member = self.word(ahead)?;
        self.at += length;
        Some(member)
    }

    fn call_of_member(&mut self, member: &'a str, start: Place) -> Result<Expr> {
        if self.is_callable(member) && self.is_at_bracket() {
            return self.call(member, start);
        }
        Err(self.not_an_operation(member, self.behind(1).map_or(start, |token| token.place)))
    }

    /// Reads a word that has no meaning of its own, but is made from one that has.
    fn special_word(&mut self, word: &str, place: Place) -> Result<Option<Expr>> {
        if self.conventions().last_value == Some(word) {
            return self.last_value(place).map(Some);
        }
        if let Some(variable) = self.indexed_variable(word) {
            return self
                .piece(Piece::whole(&variable), self.since(place))
                .map(Some);
        }
        let Some((base, index)) = word.split_once('_') else {
            return Ok(None);
        };
        let is_number = stem(index).is_empty();
        let underscore_indexes = self.conventions().underscore_indexes;
        match self.scope.meaning(base).cloned() {
            Some(Meaning::Ring(ring)) if is_number && underscore_indexes => {
                self.ring_variable(&ring, index, place).map(Some)
            }
            Some(Meaning::Bound(list))
                if is_number && list.sort.has_items() && underscore_indexes =>
            {
                let list = self.name(list, place);
                Ok(Some(self.item(list, Expr::number(index, place), place)))
            }
            Some(Meaning::Bound(list))
                if is_number && list.sort.has_items() && !self.scope.has_ring() =>
            {
                self.note(format!(
                    "{word} was read as a new variable. \
                     For an item of {base}, write {base}[{index}]."
                ));
                Ok(None)
            }
            Some(Meaning::Bound(function)) if function.sort.is_scalar() => {
                self.subscript_derivative(&function, index, place)
            }
            Some(Meaning::Failed(line)) => Err(has_no_value(base, line).at(place)),
            _ => Ok(None),
        }
    }

    /// Reads `g_x` or `g_xy` for a named polynomial g.
    fn subscript_derivative(
        &mut self,
        function: &Rc<Reference>,
        index: &str,
        place: Place,
    ) -> Result<Option<Expr>> {
        let is_variable = |piece: &Piece| {
            piece.exponent.is_none()
                && (self.scope.is_variable(&piece.word)
                    || function.parameters.contains(&piece.word))
        };
        let pieces = self
            .scope
            .split(index)
            .unwrap_or_else(|| vec![Piece::whole(index)]);
        // A number such as a = 2 has no derivative worth asking for, so `a_x` stays a variable.
        if function.variables.is_empty() || !pieces.iter().all(is_variable) {
            return Ok(None);
        }
        let mut arguments = vec![Argument::positional(self.name(function.clone(), place))];
        for piece in pieces {
            let is_own = function.parameters.contains(&piece.word);
            let variable = if is_own {
                Expr::variable(&piece.word, place)
            } else {
                self.piece(piece, place)?
            };
            arguments.push(Argument::positional(variable));
        }
        let name = format!("{}_{index}", function.name);
        self.note(format!(
            "{name} was read as a derivative of {}.",
            function.name
        ));
        let derivative = self.built_call("diff", arguments, place)?;
        self.applied(derivative, &name, &function.parameters)
            .map(Some)
    }

    /// Reads Singular's `x(1)`, or `x[1]`, where the ring has x1 and no x.
    fn indexed_variable(&mut self, word: &str) -> Option<String> {
        let index = self.number(1)?;
        let is_bracketed = matches!((self.mark(0)?, self.mark(2)?), ('(', ')') | ('[', ']'));
        let spelling = format!("{word}{index}");
        let is_new_in_maple =
            self.conventions().words_are_variables && self.mark(0) == Some('[') && word.len() == 1;
        let variable = match self.scope.find(&spelling) {
            Some(entry) if entry.meaning.is_variable() => entry.spelling.clone(),
            None if is_new_in_maple && !self.scope.has_ring() && stem(index).is_empty() => spelling,
            _ => return None,
        };
        is_bracketed.then(|| {
            self.at += 3;
            variable
        })
    }

    /// Reads the value of the statement before, which Maple and Mathematica write `%`.
    pub fn last_value(&mut self, place: Place) -> Result<Expr> {
        match self.scope.last_value.clone() {
            Some(Meaning::Bound(reference)) => Ok(self.name(reference, place)),
            Some(Meaning::Failed(line)) => {
                Err(has_no_value("The statement before", line).at(place))
            }
            _ => Err(Error::name("There is no earlier value for this to stand for.").at(place)),
        }
    }

    pub fn name(&mut self, reference: Rc<Reference>, place: Place) -> Expr {
        self.rings_used.extend(reference.ring);
        Expr::new(Form::Name(reference), place)
    }

    /// Gives one word of a run its meaning. A word that has none becomes a variable.
    pub fn piece(&mut self, Piece { word, exponent, .. }: Piece, place: Place) -> Result<Expr> {
        if !self.scope.knows(&word) {
            self.add_variable(&word);
        }
        let entry = self
            .scope
            .find(&word)
            .cloned()
            .ok_or_else(|| self.expected("a name"))?;
        let in_force = self.scope.ring.as_ref().map(|ring| ring.statement);
        let (form, ring) = match entry.meaning {
            Meaning::Variable => (Form::Variable(entry.spelling), in_force),
            Meaning::Generator => (Form::Generator(entry.spelling), in_force),
            Meaning::Former(ring) => (Form::Variable(entry.spelling), Some(ring)),
            Meaning::Bound(reference) => return Ok(self.name(reference, place)),
            Meaning::Counter(counter) => return Ok(Expr::new(Form::Counter(counter), place)),
            Meaning::ImaginaryUnit => (Form::ImaginaryUnit, in_force),
            Meaning::Failed(line) => return Err(has_no_value(&word, line).at(place)),
            Meaning::Ring(_) | Meaning::Field(_) | Meaning::Order(_) | Meaning::Module => {
                return Err(Error::mismatch(format!(
                    "{word} names a field, an order or a module, which is not a value."
                ))
                .at(place));
            }
        };
        self.rings_used.extend(ring);
        let variable = Expr::new(form, place);
        let Some(exponent) = exponent else {
            return Ok(variable);
        };
        self.note(format!("{word}{exponent} was read as {word}^{exponent}."));
        Ok(Expr::pair(
            Form::Power,
            variable,
            Expr::number(exponent, place),
        ))
    }

    fn applied_if_named(&mut self, factor: Expr) -> Result<Expr> {
        match factor.form.clone() {
            Form::Name(reference) => self.applied(factor, &reference.name, &reference.parameters),
            Form::Counter(counter) if counter.sort != Sort::Number => {
                self.applied(factor, &counter.name, &[])
            }
            _ => Ok(factor),
        }
    }

    /// Reads the brackets after a polynomial, if there are any: `f(1, 2)` or `f(x = 1)`.
    pub fn applied(&mut self, function: Expr, name: &str, parameters: &[String]) -> Result<Expr> {
        let is_square_call = self.conventions().is_wolfram
            && self.mark(0) == Some('[')
            && self.mark(1) != Some('[')
            && function.sort().is_scalar();
        let is_round_call = self.mark(0) == Some('(') && !self.conventions().is_wolfram;
        if !(is_round_call || is_square_call) || self.gap(0) == Gap::Break {
            return Ok(function);
        }
        if self.is_at_named_values() {
            return self.substitution(function);
        }
        let arguments = self.items()?.0;
        let place = self.since(function.place);
        let application = Application {
            function,
            name: name.into(),
            parameters: parameters.to_vec(),
            arguments,
        };
        Ok(Expr::new(Form::Apply(Box::new(application)), place))
    }

    /// Reads what follows the name of a ring: `R.ideal(f, g)`, `R(f)`, `R.gens()` or `R.0`.
    fn after_ring_name(&mut self, name: &str, ring: &DeclaredRing, place: Place) -> Result<Expr> {
        if let Some(index) = self.number(0).and_then(|number| number.strip_prefix('.')) {
            self.at += 1;
            return self.ring_variable(ring, index, self.since(place));
        }
        let has_method = self.mark(0) == Some('.') && self.mark(2) == Some('(');
        let follows_gens = self
            .behind(2)
            .and_then(|token| token.word())
            .is_some_and(|word| is_among(word, "gens vars"));
        if follows_gens || (has_method && self.is_word(1, "gens") && self.mark(3) == Some(')')) {
            self.at += if follows_gens { 0 } else { 4 };
            self.rings_used.insert(ring.statement);
            return Ok(Expr::variable_list(
                &ring.syntax.variables,
                self.since(place),
            ));
        }
        if has_method
            && self.is_word(1, "gen")
            && self.mark(4) == Some(')')
            && let Some(index) = self.number(3)
        {
            self.at += 5;
            return self.ring_variable(ring, index, self.since(place));
        }
        let moved = if has_method && self.is_word(1, "ideal") {
            self.at += 2;
            self.call("ideal", place)?
        } else if !self.dialect.is_own() && (self.mark(0) == Some('(') || self.eat('!')) {
            self.nested(Self::atom)?
        } else if self.conventions().is_python && self.eat('*') {
            generated_by(self.power()?)
        } else {
            let message =
                format!("{name} is a ring, which is not a value. For an ideal, write <f, g>.");
            return Err(Error::mismatch(message).at(place));
        };
        self.ask_for_ring(ring, moved.has_call());
        Ok(moved)
    }

    /// Has the statement computed in this ring.
    pub fn ask_for_ring(&mut self, ring: &DeclaredRing, moves_a_call: bool) {
        self.ring_asked_for = Some(ring.statement);
        self.moves_a_call |= moves_a_call;
    }

    /// Gives a variable of a ring by its index, counted as the dialect counts.
    pub fn ring_variable(
        &mut self,
        ring: &DeclaredRing,
        index: &str,
        place: Place,
    ) -> Result<Expr> {
        let first = self.conventions().first_index as usize;
        let position = index
            .parse::<usize>()
            .ok()
            .and_then(|index| index.checked_sub(first));
        let Some(variable) = position.and_then(|position| ring.syntax.variables.get(position))
        else {
            let count = ring.syntax.variables.len();
            return Err(Error::name(format!(
                "This ring has {count} variables, counted from {first}."
            ))
            .at(place));
        };
        self.rings_used.insert(ring.statement);
        Ok(Expr::variable(variable, place))
    }
}

pub fn has_no_value(name: &str, line: usize) -> Error {
    Error::name(format!("{name} has no value, because line {line} failed."))
}
