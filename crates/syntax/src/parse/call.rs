//! Calls: with brackets, without them, and as methods.

use super::parser::Parser;
use super::word::{has_no_value, is_wrapper};
use crate::draft::Draft;
use crate::error::{Error, Result};
use crate::lex::token::{ARROW, DOTS, Gap, is_among};
use crate::place::Place;
use crate::scope::{Meaning, StatedOrder};
use crate::signature::{Kind, Signature, Yields};
use crate::tree::{Argument, Bracket, Expr, Form};

/// These are the arguments of a call as they were typed.
#[derive(Default)]
pub struct Typed {
    pub arguments: Vec<Argument>,
    order: Option<StatedOrder>,
    /// A ring or a field was among them.
    names_ring: bool,
    /// The call has the form `name(arguments)`.
    is_plain: bool,
}

impl Typed {
    pub fn of(operands: Vec<Expr>) -> Self {
        Self {
            arguments: operands.into_iter().map(Argument::positional).collect(),
            ..Self::default()
        }
    }
}

impl<'a> Parser<'a> {
    /// Finds the operation that a word names, by Staircase's names or by the dialect's synonyms.
    fn signature(&self, word: &str) -> Option<&'static Signature> {
        self.library
            .find(self.dialect.synonym(word).unwrap_or(word))
    }

    /// Reads the call of the word just taken.
    pub fn call(&mut self, word: &'a str, start: Place) -> Result<Expr> {
        if is_among(word, self.dialect.missing) {
            return Err(Error::unsupported(format!(
                "{word} is unsupported. Help lists the operations."
            ))
            .at(start));
        }
        let is_whole_statement = self.at == self.expression_start + 1;
        let mut typed = Typed::default();
        if word.eq_ignore_ascii_case("ideal")
            && self.mark(0) == Some('<')
            && self.mark(2) == Some('|')
        {
            self.magma_ideal(&mut typed)?;
        } else if self.is_at_argument_list(word, is_whole_statement) {
            typed.is_plain =
                self.mark(0) == Some('(') && self.behind(1).is_some_and(|name| name.place == start);
            self.arguments(word, &mut typed)?;
        } else if self.starts_factor() || self.is_at_signed_operand(is_whole_statement) {
            self.bare_arguments(word, is_whole_statement, &mut typed)?;
        } else {
            let form = self
                .signature(word)
                .map_or(format!("{word}(…)"), Signature::to_string);
            return Err(Error::parse(format!("{word} needs its arguments: {form}.")).at(start));
        }
        self.finish_call(word, typed, self.since(start))
    }

    /// Tells `factor -x^2 + 9` from `rank - 9`, where rank was meant to be a name.
    fn is_at_signed_operand(&self, is_whole_statement: bool) -> bool {
        is_whole_statement
            && self.mark(0) == Some('-')
            && self.gap(0) > Gap::None
            && self.gap(1) == Gap::None
    }

    /// Tells whether the bracket that comes next holds all the arguments.
    ///
    /// In `factor (x + 1)^2 - 4` it holds only the start of one.
    fn is_at_argument_list(&self, word: &str, is_whole_statement: bool) -> bool {
        let is_ideal = word.eq_ignore_ascii_case("ideal");
        match self.mark(0) {
            Some('(')
                if is_whole_statement && self.gap(0) > Gap::None && !self.item_has(1, ',') =>
            {
                let after = self.bracket_length(0).and_then(|length| self.peek(length));
                let goes_on = after.is_some_and(|token| {
                    token.mark().is_none_or(|mark| "+-*/^(=,≡".contains(mark))
                });
                !goes_on || self.binds_tightly(word, 1)
            }
            Some('[')
                if is_whole_statement
                    && self.gap(0) > Gap::None
                    && !self.conventions().is_wolfram =>
            {
                self.bracket_length(0).and_then(|length| self.mark(length)) != Some(',')
            }
            Some('(' | '[') => true,
            Some('{' | '<') => is_ideal,
            _ => false,
        }
    }

    /// Tells whether a call without brackets takes only the factor that starts `ahead`.
    ///
    /// So `dim I + 1` and `deg f + deg g` are sums, while `factor f + 1` is one call.
    fn binds_tightly(&self, word: &str, ahead: usize) -> bool {
        if word.eq_ignore_ascii_case("ideal") || is_wrapper(word, self.context()) {
            return true;
        }
        let signature = self.signature(word);
        if signature
            .is_some_and(|signature| matches!(signature.yields, Yields::Display | Yields::Variety))
        {
            return false;
        }
        let operand = self.word(ahead);
        let is_call = operand.is_some_and(|operand| {
            !self.scope.knows(operand) && operand.len() > 1 && self.is_callable(operand)
        });
        let reference = operand.and_then(|operand| self.scope.bound(operand));
        let is_list = self.mark(ahead) == Some('<')
            || reference.is_some_and(|reference| reference.sort.has_items());
        let is_notation = signature.is_some_and(|signature| signature.is_notation);
        let is_called_again = || {
            self.outer_tokens(ahead)
                .any(|token| token.word() == Some(word))
        };
        is_list
            || is_call
            || (is_notation && (reference.is_some() || ahead > 0))
            || is_called_again()
    }

    /// Reads the arguments of a call without brackets, such as `factor x^2 - 9` or `gens gb I`.
    fn bare_arguments(
        &mut self,
        word: &'a str,
        is_whole_statement: bool,
        typed: &mut Typed,
    ) -> Result<()> {
        let is_wrapper = is_wrapper(word, self.context());
        if is_whole_statement && !self.binds_tightly(word, 0) {
            self.argument(word, typed)?;
            while self.eat(',') {
                self.argument(word, typed)?;
            }
            return Ok(());
        }
        // What a wrapper stands before is still the start of the statement: `print factor x^2 - 9`.
        self.expression_start += usize::from(is_wrapper && is_whole_statement);
        let is_negative = self.eat('-');
        let mut operand = self.power()?;
        // A run of letters is one operand, as in `lt xy`.
        let mut rest_of_run = Vec::new();
        while !self.pending.is_empty() {
            rest_of_run.push((false, self.power()?));
        }
        let place = self.since(operand.place);
        if !rest_of_run.is_empty() {
            rest_of_run.insert(0, (false, operand));
            operand = Expr::new(Form::Product(rest_of_run), place);
        }
        if is_negative {
            operand = Expr::new(Form::Sum(vec![(true, operand)]), place);
        }
        let goes_on =
            self.mark(0).is_some_and(|mark| "+-*/".contains(mark)) || self.starts_factor();
        if goes_on && !is_wrapper {
            self.note(format!(
                "{word} takes only the factor after it. To give it more, write {word}(…)."
            ));
        }
        typed.arguments.push(Argument::positional(operand));
        Ok(())
    }

    /// Reads the arguments in the bracket that comes next.
    pub fn arguments(&mut self, word: &'a str, typed: &mut Typed) -> Result<()> {
        self.bracketed(&mut |parser| parser.argument(word, typed))
            .map(drop)
    }

    /// Reads Magma's `ideal<P | f, g>`.
    fn magma_ideal(&mut self, typed: &mut Typed) -> Result<()> {
        self.at += 1;
        let ring = self
            .word(0)
            .and_then(|name| self.scope.declared_ring(name))
            .cloned();
        let ring = ring.ok_or_else(|| self.expected("the name of a ring"))?;
        self.at += 2;
        while self.mark(0) != Some('>') && (typed.arguments.is_empty() || self.eat(',')) {
            self.argument("ideal", typed)?;
        }
        self.ask_for_ring(
            &ring,
            typed
                .arguments
                .iter()
                .any(|argument| argument.value.has_call()),
        );
        self.expect('>')
    }

    fn argument(&mut self, word: &'a str, typed: &mut Typed) -> Result<()> {
        let is_foreign = self.dialect.translation(word).is_some();
        if !self.dialect.is_own() && self.take_setting(word, typed)? {
            return Ok(());
        }
        let start = self.here();
        let signature = self.signature(word);
        let name = self.argument_name(signature, is_foreign);
        let option = name
            .as_ref()
            .zip(signature)
            .and_then(|(name, own)| Some(own.parameters[own.option(name)?]));
        let is_foreign_word = name
            .as_ref()
            .is_some_and(|name| is_among(name, self.dialect.options))
            && self.word(0).is_some_and(|value| !self.scope.knows(value));
        let words_are_text = option.is_some_and(|option| option.kind.is_text()) || is_foreign_word;
        let outer_words = std::mem::replace(&mut self.words_are_text, words_are_text);
        let outer_arrows = std::mem::replace(&mut self.reads_arrows, is_foreign);
        // Python's `*gens` spreads a list, which counts the same as its items here.
        if self.conventions().is_python {
            self.eat('*');
        }
        let last_kind = signature
            .and_then(|own| own.parameters.last())
            .map(|last| last.kind);
        let is_reply = last_kind == Some(Kind::Reply) && !typed.arguments.is_empty();
        let takes_angles = signature.is_some_and(|own| own.takes_angles);
        let outer_angles = std::mem::replace(&mut self.reads_angles, takes_angles);
        let value = if is_reply {
            self.reply()?
        } else if signature.is_some_and(Signature::draws) && self.is_at_condition() {
            self.condition()?
        } else {
            self.item_or_comprehension()?
        };
        if name.is_some() && matches!(value.form, Form::Equation(_)) && !is_foreign {
            let message = "Give each name its own value, as in x = 0, y = 0.";
            return Err(Error::parse(message).at(self.since(start)));
        }
        self.reads_angles = outer_angles;
        self.words_are_text = outer_words;
        self.reads_arrows = outer_arrows;
        typed.arguments.push(Argument {
            name,
            value,
            place: self.since(start),
        });
        // Maple's `x$2` repeats a variable, as `x, 2` does.
        if self.eat('$') {
            typed.arguments.push(Argument::positional(self.power()?));
        }
        Ok(())
    }

    /// Takes `name =`, if it comes next and is no part of an equation.
    fn argument_name(&mut self, signature: Option<&Signature>, is_foreign: bool) -> Option<String> {
        let word = self
            .word(0)
            .filter(|_| matches!(self.mark(1), Some('=' | ARROW)))?;
        let own_option = signature
            .and_then(|signature| Some(signature.parameters[signature.option(word)?].name));
        let takes_values = signature.is_some_and(Signature::takes_values);
        let name = if let Some(option) = own_option {
            option.into()
        } else if is_among(word, self.dialect.options) && !self.scope.is_variable(word) {
            word.into()
        } else if (takes_values && !(is_foreign && self.mark(1) == Some(ARROW)))
            || self.item_has(2, DOTS)
        {
            // A variable that is only replaced need not be one of this ring.
            let is_replaced =
                signature.is_some_and(|signature| signature.yields == Yields::LikeFirst);
            if !self.scope.knows(word) && !self.scope.has_ring() && !is_replaced {
                self.add_variable(word);
            }
            self.scope
                .find(word)
                .map_or(word, |entry| &entry.spelling)
                .to_string()
        } else {
            return None;
        };
        self.at += 2;
        Some(name)
    }

    /// Takes an argument that is no value: an order, a ring, a field or an option that is idle.
    fn take_setting(&mut self, callee: &str, typed: &mut Typed) -> Result<bool> {
        if let Some(order) = self.order_argument()? {
            typed.order = Some(order);
            return Ok(true);
        }
        let Some(word) = self.word(0) else {
            return Ok(false);
        };
        if is_among(word, self.dialect.idle_options) && matches!(self.mark(1), Some('=' | ARROW)) {
            self.skip_item();
            return Ok(true);
        }
        let stands_alone = matches!(self.mark(1), Some(',' | ')' | ']'));
        match self.scope.meaning(word).cloned() {
            Some(Meaning::Ring(ring)) if stands_alone && is_among(callee, "imap fetch") => {
                self.at += 2;
                let same_variables = self
                    .scope
                    .ring_variables()
                    .starts_with(&ring.syntax.variables);
                if callee == "fetch" && !same_variables {
                    let message = "fetch is read only between rings with the same variables. \
                                   To go by names, write imap.";
                    return Err(Error::unsupported(message).at(self.here()));
                }
                let name = self.word(0).ok_or_else(|| self.expected("a name"))?;
                let missing = || {
                    Error::name(format!("{name} is not defined in the ring {word}."))
                        .at(self.here())
                };
                let reference = self
                    .scope
                    .bound_in(&ring, name)
                    .cloned()
                    .ok_or_else(missing)?;
                typed.arguments.push(Argument::positional(Expr::new(
                    Form::Name(reference),
                    self.here(),
                )));
            }
            Some(Meaning::Ring(ring)) if stands_alone && is_among(callee, "gens vars indets") => {
                self.rings_used.insert(ring.statement);
                typed
                    .arguments
                    .push(Argument::positional(Expr::variable_list(
                        &ring.syntax.variables,
                        self.here(),
                    )));
            }
            Some(Meaning::Ring(ring)) if stands_alone => {
                self.ask_for_ring(
                    &ring,
                    typed
                        .arguments
                        .iter()
                        .any(|argument| argument.value.has_call()),
                );
                typed.names_ring = true;
            }
            // The dimension of R/I is that of I.
            Some(Meaning::Ring(ring))
                if self.mark(1) == Some('/') && takes_quotient_ring(callee) =>
            {
                self.rings_used.insert(ring.statement);
                self.at += 2;
                let generators = self.power()?;
                let place = generators.place;
                typed.arguments.push(Argument::positional(Expr::new(
                    Form::List(Bracket::Angle, vec![generators]),
                    place,
                )));
                return Ok(true);
            }
            Some(Meaning::Failed(line)) if stands_alone => {
                return Err(has_no_value(word, line).at(self.here()));
            }
            None if stands_alone && is_among(word, "QQbar AA RR CC RDF CDF Reals Complexes") => {
                typed.names_ring = true
            }
            None if word == "ring"
                && self.mark(1) == Some('=')
                && is_among(callee, "variety roots") =>
            {
                self.skip_item();
                typed.names_ring = true;
                return Ok(true);
            }
            _ => return Ok(false),
        }
        self.at += 1;
        Ok(true)
    }

    /// Passes over tokens up to the next comma or the end of the bracket.
    pub fn skip_item(&mut self) {
        let mut depth = 0;
        while let Some(token) = self.peek(0) {
            depth += token.nesting();
            if depth < 0 || (depth == 0 && token.mark() == Some(',')) {
                return;
            }
            self.at += 1;
        }
    }

    /// Tells whether `(x = ...` comes next.
    pub fn is_at_named_values(&self) -> bool {
        self.mark(0) == Some('(') && self.word(1).is_some() && self.mark(2) == Some('=')
    }

    /// Reads the `(x = 4)` after a polynomial as a substitution.
    pub fn substitution(&mut self, target: Expr) -> Result<Expr> {
        let start = target.place;
        let mut typed = Typed::of(vec![target]);
        self.arguments("substitute", &mut typed)?;
        let place = self.since(start);
        self.built_call("subs", typed.arguments, place)
    }

    /// Calls a word of the dialect on some operands.
    pub fn translated(&mut self, word: &str, operands: Vec<Expr>, place: Place) -> Result<Expr> {
        self.finish_call(word, Typed::of(operands), place)
    }

    /// Binds arguments that were typed around an operator to one of Staircase's operations.
    pub fn own_call(
        &mut self,
        operation: &str,
        arguments: Vec<Argument>,
        place: Place,
    ) -> Result<Expr> {
        self.drafted(
            operation,
            Typed {
                arguments,
                ..Typed::default()
            },
            place,
            &|draft| draft.bind(operation),
        )
    }

    /// Puts a call together whose arguments were not typed as such.
    pub fn built_call(
        &mut self,
        operation: &str,
        arguments: Vec<Argument>,
        place: Place,
    ) -> Result<Expr> {
        self.drafted(operation, Typed::default(), place, &|draft| {
            draft.call_with(operation, arguments.clone())
        })
    }

    /// Makes the canonical call from a word and its arguments.
    pub fn finish_call(&mut self, word: &str, typed: Typed, place: Place) -> Result<Expr> {
        if let Some(translation) = self.dialect.translation(word) {
            return self.drafted(word, typed, place, &translation);
        }
        if word.eq_ignore_ascii_case("ideal") {
            let generators =
                |draft: &mut Draft| Ok(std::iter::from_fn(|| draft.take().ok()).collect());
            let items = self.drafted(word, typed, place, &generators)?;
            return Ok(Expr::new(self.list(Bracket::Angle, items)?, place));
        }
        if is_wrapper(word, self.context()) {
            return self.drafted(word, typed, place, &unwrapped);
        }
        if typed.names_ring && self.ring_asked_for.is_none() {
            return Err(
                Error::mismatch(format!("{word} takes no field. The ring line sets it.")).at(place),
            );
        }
        let operation = self.dialect.synonym(word).unwrap_or(word);
        let call = self.drafted(word, typed, place, &|draft| draft.bind(operation))?;
        Ok(self.with_draw(call))
    }

    fn drafted<T>(
        &mut self,
        word: &str,
        typed: Typed,
        place: Place,
        make: &dyn Fn(&mut Draft) -> Result<T>,
    ) -> Result<T> {
        self.refuse_undefined_ideals(word, &typed.arguments)?;
        let mut draft = Draft {
            library: self.library,
            system: self.dialect.title,
            word,
            place,
            is_plain: typed.is_plain,
            is_own_dialect: self.dialect.is_own(),
            arguments: typed.arguments,
            order: typed.order,
            names_ring: typed.names_ring,
            ring_variables: self.scope.ring_variables(),
            notes: &mut self.notes,
            quotients_name: None,
        };
        let made = make(&mut draft).map_err(|error| error.at(place))?;
        draft.finish()?;
        if draft.quotients_name.is_some() {
            self.quotients_name = draft.quotients_name;
        }
        Ok(made)
    }

    /// In `groebner(I)` or `f in J`, a capital that occurs nowhere else is no new variable.
    fn refuse_undefined_ideals(&self, word: &str, arguments: &[Argument]) -> Result<()> {
        let parameters = self
            .signature(word)
            .map_or(&[][..], |signature| signature.parameters);
        for (at, argument) in arguments.iter().enumerate().take(3) {
            let Form::Variable(name) = &argument.value.form else {
                continue;
            };
            let wants_list = parameters
                .get(at)
                .is_some_and(|own| matches!(own.kind, Kind::Ideal | Kind::List));
            let is_first_of_call =
                at == 0 && self.is_callable(word) && !word.eq_ignore_ascii_case("ideal");
            let is_new_capital = name.len() == 1
                && name.as_bytes()[0].is_ascii_uppercase()
                && self.new_variables.iter().any(|(new, _)| new == name);
            let occurs_once = || {
                self.tokens
                    .iter()
                    .filter_map(|token| token.word())
                    .filter(|own| own.contains(name))
                    .count()
                    == 1
            };
            if is_new_capital
                && (wants_list || is_first_of_call)
                && (at == 0 || occurs_once())
                && !is_among(word, "equal")
            {
                let example = if wants_list { "<x, y>" } else { "x + y" };
                let message =
                    format!("{name} is not defined. Define it above, as in {name} = {example}.");
                return Err(Error::name(message).at(argument.place));
            }
        }
        Ok(())
    }
}

/// Tells whether a call means the same for an ideal I and for the quotient ring R/I.
fn takes_quotient_ring(word: &str) -> bool {
    let lower = word.to_ascii_lowercase();
    lower.starts_with("hilbert")
        || is_among(&lower, "dim dimension degree multiplicity quotientbasis")
}

/// Gives what a wrapper such as `print` stands around. Quoted text beside it is only a caption.
fn unwrapped(draft: &mut Draft) -> Result<Expr> {
    if draft.count() > 1 {
        draft
            .arguments
            .retain(|argument| !matches!(argument.value.form, Form::Text(_)));
    }
    let is_printing =
        draft.word.to_ascii_lowercase().starts_with("print") || is_among(draft.word, "show list");
    if is_printing && draft.count() > 1 {
        let items = std::iter::from_fn(|| draft.take().ok()).collect();
        return Ok(Expr::new(Form::List(Bracket::Round, items), draft.place));
    }
    let mut inner = draft.take()?;
    // The brackets of `expand(x + 1)^2` still group, though the word is gone.
    if matches!(
        inner.form,
        Form::Sum(_) | Form::Product(_) | Form::Power(_) | Form::Apply(_)
    ) {
        inner = Expr::new(Form::Group(Box::new(inner)), draft.place);
    }
    Ok(inner)
}
