//! One statement: a declaration, a definition, or an expression.

use super::parser::{Context, Parser};
use crate::bind::equations;
use crate::document::{Body, Statement};
use crate::error::{Error, Result};
use crate::lex::token::{ARROW, DEFINE, Gap, Token};
use crate::place::Place;
use crate::scope::{Meaning, Scope};
use crate::spelling::stem;
use crate::split::{DEFINERS, Sentence};
use crate::tree::{Bracket, Expr, Form, Reference, Sort};
use std::rc::Rc;

/// A statement shows at most this many notes on how it was read.
const MOST_NOTES: usize = 4;

/// This is what stands before the value of a definition.
#[derive(Default)]
struct Head {
    place: Place,
    name: Option<String>,
    /// These are the p and q of `p, q = f, g`.
    item_names: Vec<String>,
    /// These are the x and y of `f(x, y) = ...`.
    parameters: Vec<String>,
    /// The definition starts with Singular's `ideal`.
    is_ideal: bool,
    /// The names are variables, so `x, y = 1, 2` is two equations.
    lists_equations: bool,
}

/// Reads the statement that has this index and starts on this line.
///
/// There is none for a sentence that only sets another system up.
pub fn read_statement(
    sentence: &Sentence,
    index: usize,
    line: usize,
    context: Context,
    scope: &mut Scope,
) -> Option<Statement> {
    let draw_before = scope.next_draw;
    let mut parser = Parser::new(context, &sentence.tokens, scope);
    let mut statement = None;
    if sentence.is_block {
        statement = Some(parser.refused_block(sentence.place(), line));
    } else if parser.is_seed_line() {
        statement = parser.seed_line().err().map(|error| Statement {
            ring: parser.scope.ring_line,
            ..Statement::unnamed(sentence.place(), Body::Expression(Err(error)))
        });
    } else if !parser.setup() && !parser.order_definition() {
        statement = Some(if parser.is_declaration() {
            Statement::unnamed(sentence.place(), parser.declaration(index, line))
        } else {
            parser.definition(sentence.place(), index, line)
        });
    }
    let Parser {
        scope,
        new_variables,
        mut notes,
        ..
    } = parser;
    // Only a statement that can be read adds variables to the sheet's ring.
    if statement
        .as_ref()
        .is_none_or(|statement| matches!(statement.body, Body::Expression(Ok(_))))
    {
        scope
            .undeclared
            .extend(new_variables.into_iter().map(|(variable, _)| variable));
    } else {
        scope.next_draw = draw_before;
        for (variable, earlier) in new_variables.into_iter().rev() {
            if !scope.has_ring() && scope.meaning(&variable).is_some_and(Meaning::is_variable) {
                scope.restore(&variable, earlier);
            }
        }
    }
    let mut statement = statement?;
    for note in notes.drain(..) {
        if statement.notes.len() < MOST_NOTES && !statement.notes.contains(&note) {
            statement.notes.push(note);
        }
    }
    Some(statement)
}

impl Parser<'_> {
    /// Refuses a loop or a procedure. The names that it assigns to have no value after it.
    fn refused_block(&mut self, place: Place, line: usize) -> Statement {
        for pair in self.tokens.windows(2) {
            let is_changed = matches!(
                pair[1].mark(),
                Some('=' | DEFINE | '+' | '*' | '-' | '.' | '[')
            );
            let is_assigned = matches!(pair[1].mark(), Some('=' | DEFINE));
            if let Some(name) = pair[0]
                .word()
                .filter(|name| self.scope.bound(name).is_some())
                && (is_assigned || (is_changed && pair[0].gap == Gap::Break))
            {
                self.scope.define(name, Meaning::Failed(line));
            }
        }
        let error = Error::unsupported(
            "Loops, conditions and procedures are unsupported. Write out each statement.",
        );
        Statement {
            ring: self.scope.ring_line,
            ..Statement::unnamed(place, Body::Expression(Err(error)))
        }
    }

    fn definition(&mut self, place: Place, index: usize, line: usize) -> Statement {
        let mut head = Head::default();
        let mut value = self.head(&mut head).and_then(|()| self.value(&mut head));
        let ring = self.ring_of_statement().unwrap_or_else(|error| {
            value = Err(error);
            self.scope.ring_line
        });
        match &value {
            Ok(expr) => self.bind_names(&head, expr, index, ring),
            Err(_) => {
                for name in head.name.iter().chain(&head.item_names) {
                    self.scope.define(name, Meaning::Failed(line));
                }
                self.scope.last_value = Some(Meaning::Failed(line));
            }
        }
        Statement {
            place,
            name: head.name,
            item_names: head.item_names,
            parameters: head.parameters,
            body: Body::Expression(value),
            ring,
            notes: Vec::new(),
        }
    }

    /// Finds the ring line that the statement is computed under.
    fn ring_of_statement(&mut self) -> Result<Option<usize>> {
        let Some(in_force) = self.scope.ring.as_ref().map(|ring| ring.statement) else {
            return Ok(None);
        };
        if !self.conventions().values_keep_rings {
            return Ok(self.scope.ring_line);
        }
        let only_ring = self
            .rings_used
            .first()
            .copied()
            .filter(|_| self.rings_used.len() == 1);
        if let Some(asked_for) = self.ring_asked_for
            && self.moves_a_call
            && self.rings_used.iter().any(|&used| used != asked_for)
        {
            let advice = "Give the result a name on a line of its own, and move that.";
            return Err(Error::unsupported(format!(
                "A statement is computed in one ring. {advice}"
            )));
        }
        match self.ring_asked_for.or(only_ring) {
            Some(ring) if ring != in_force => {
                if self.ring_asked_for.is_none() {
                    self.note_dialect(
                        "a value stays in the ring that it was made in, so this is \
                         computed in an earlier ring.",
                    );
                }
                Ok(Some(ring))
            }
            _ => Ok(self.scope.ring_line),
        }
    }

    /// Gives the names of a definition their meaning for the statements below.
    fn bind_names(&mut self, head: &Head, expr: &Expr, index: usize, ring_line: Option<usize>) {
        let sort = expr.sort();
        let variables = expr.variables();
        let seed = expr.seed();
        let in_force = self.scope.ring.as_ref().map(|ring| ring.statement);
        let ring = if ring_line == self.scope.ring_line {
            in_force
        } else {
            ring_line
        };
        let is_saturation =
            matches!(&expr.form, Form::Call(call) if call.signature.name == "saturate");
        let reference = |name: &str, item: Option<usize>| {
            let sort = if item.is_some() {
                sort.item(item)
            } else {
                sort.clone()
            };
            Meaning::Bound(Rc::new(Reference {
                name: name.into(),
                statement: index,
                item,
                parameters: head.parameters.clone(),
                ring: ring.filter(|_| sort != Sort::Number),
                sort,
                variables: variables.clone(),
                call_ring: expr.call_ring().cloned(),
                seed,
                whole: expr.whole().filter(|_| item.is_none()),
                is_wrapped: is_saturation && self.tokens[0].word() != Some("ideal"),
            }))
        };
        let mut meanings: Vec<(&String, Meaning)> = head
            .name
            .iter()
            .map(|name| (name, reference(name, None)))
            .collect();
        meanings.extend(
            head.item_names
                .iter()
                .enumerate()
                .map(|(item, name)| (name, reference(name, Some(item)))),
        );
        self.scope.last_value = self
            .conventions()
            .last_value
            .map(|_| reference("last", None));
        for (name, meaning) in meanings.into_iter().filter(|(name, _)| !name.is_empty()) {
            self.scope.define(name, meaning);
        }
    }

    /// Reads what stands before the value, if the statement is a definition.
    fn head(&mut self, head: &mut Head) -> Result<()> {
        self.refuse_label()?;
        self.note_leading_label();
        self.refuse_change_in_place(head)?;
        let is_typed = self.word(1).is_some()
            && (matches!(self.mark(2), Some('=' | DEFINE)) || self.is_bare_declaration());
        head.is_ideal = is_typed && self.eat_word("ideal");
        let is_typed = head.is_ideal || (is_typed && self.eat_word(DEFINERS));
        if self.mark(0) == Some('+') {
            self.note(
                "This line is a statement of its own. \
                 To continue the one above, end that one with +.",
            );
        }
        head.place = self.here();
        if is_typed && self.tokens.len() == 2 {
            head.name = self.word(0).map(String::from);
            self.at += 1;
            return Ok(());
        }
        if self.several_names(head) {
            return Ok(());
        }
        let Some((word, parameters, length)) = self.name_and_parameters() else {
            return Ok(());
        };
        if self.scope.is_variable(&word)
            && !self.rebinds_variable(&word, &parameters, length, is_typed)?
        {
            return Ok(());
        }
        head.name = Some(
            self.scope
                .find(&word)
                .map_or(word.clone(), |entry| entry.spelling.clone()),
        );
        head.parameters = parameters;
        self.at += length;
        self.arrow_parameters(head);
        Ok(())
    }

    /// Tells whether the statement is Singular's `poly f;`, which makes f zero.
    fn is_bare_declaration(&self) -> bool {
        self.tokens.len() == 2
            && self.conventions().has_typed_names
            && !self.scope.knows(self.word(1).unwrap_or_default())
    }

    /// Decides what `x = ...` does to a variable x. It is an equation, unless x is to be a name.
    fn rebinds_variable(
        &mut self,
        word: &str,
        parameters: &[String],
        length: usize,
        is_typed: bool,
    ) -> Result<bool> {
        let place = self.here();
        let is_used_above = !self.scope.has_ring() && self.scope.knows(word);
        // A slider takes the place of a variable from here on.
        if self.word(length) == Some("slider") {
            if is_used_above {
                return Err(
                    Error::name(format!("Put this slider above the first use of {word}."))
                        .at(place),
                );
            }
            return Ok(true);
        }
        let conventions = self.conventions();
        let uses_colon = self.mark(length - 1) == Some(DEFINE);
        let is_assignment = uses_colon || conventions.is_wolfram || conventions.is_python;
        if conventions.assigns_to_variables && is_assignment {
            if is_used_above && conventions.words_are_variables {
                let system = self.dialect.title;
                let message = format!(
                    "In {system} this would also change the earlier values that have {word}, \
                     which is unsupported. Substitute for {word} instead."
                );
                return Err(Error::unsupported(message).at(place));
            }
            self.note_dialect(&format!(
                "this makes {word} a name for the value, and is no equation."
            ));
            return Ok(true);
        }
        if is_typed || uses_colon {
            return Err(Error::name(format!(
                "{word} is a variable, so it cannot name anything else."
            ))
            .at(place));
        }
        let is_plain_equation = self.scope.has_ring() || matches!(word, "x" | "y" | "z");
        if !parameters.is_empty() || !is_plain_equation || !self.dialect.is_own() {
            self.note(format!(
                "{word} is a variable, so this is an equation and not a definition."
            ));
        }
        Ok(false)
    }

    /// Looks for `f =`, `f(x, y) =` or `f[x_, y_] :=`, and counts its tokens.
    fn name_and_parameters(&self) -> Option<(String, Vec<String>, usize)> {
        let word = self.word(0).filter(|word| !word.starts_with('\\'))?;
        let mut parameters = Vec::new();
        let mut at = 1;
        let is_pattern =
            self.conventions().is_wolfram && self.mark(1) == Some('[') && self.mark(3) == Some('_');
        // `F'(x) = 0` is about a derivative, and defines nothing.
        let can_take_values = (word.len() < 3 || !self.is_callable(word)) && !word.ends_with('\'');
        if is_pattern || (self.mark(1) == Some('(') && can_take_values) {
            while parameters.is_empty() || self.mark(at) == Some(',') {
                parameters.push(self.word(at + 1)?.to_string());
                at += 2 + usize::from(is_pattern);
            }
            at = matches!(self.mark(at)?, ')' | ']').then_some(at + 1)?;
        }
        // `xy = 1` and `x2 = y` are equations among the variables.
        let is_product_of_variables = || {
            self.scope.split(word).is_some_and(|pieces| {
                pieces
                    .iter()
                    .all(|piece| self.scope.is_variable(&piece.word))
                    && (pieces.len() > 1 || pieces[0].exponent.is_some())
            })
        };
        let is_equation = !self.scope.knows(word)
            && self.mark(at) == Some('=')
            && !matches!(self.mark(at + 1), Some('<' | '['))
            && !self.conventions().assigns_to_variables
            && is_product_of_variables();
        (matches!(self.mark(at), Some('=' | DEFINE)) && !is_equation)
            .then(|| (word.into(), parameters, at + 1))
    }

    /// Reads the `x ->` or `(x, y) ->` with which Maple defines a function.
    fn arrow_parameters(&mut self, head: &mut Head) {
        let length = if self.mark(0) == Some('(') {
            self.bracket_length(0).unwrap_or(1)
        } else {
            1
        };
        if self.mark(length) == Some(ARROW) && head.parameters.is_empty() {
            head.parameters = self.tokens[self.at..self.at + length]
                .iter()
                .filter_map(Token::word)
                .map(String::from)
                .collect();
            self.at += length + 1;
        }
    }

    /// Takes `p, q =`, `(p, q) =` or `{p, q} =`, if that starts a definition of several names.
    fn several_names(&mut self, head: &mut Head) -> bool {
        let is_bracketed = matches!(self.mark(0), Some('(' | '{' | '['));
        let mut at = usize::from(is_bracketed);
        let mut names: Vec<String> = Vec::new();
        while let Some(word) = self
            .word(at)
            .or(self.mark(at).filter(|&mark| mark == '_').map(|_| ""))
        {
            names.push(word.into());
            at += 1;
            if self.mark(at) != Some(',') {
                break;
            }
            at += 1;
        }
        at += usize::from(is_bracketed && self.peek(at).is_some_and(|token| token.nesting() < 0));
        if names.len() < 2 || !matches!(self.mark(at), Some('=' | DEFINE)) {
            return false;
        }
        let values = 1 + self
            .outer_tokens(at + 1)
            .filter(|token| token.mark() == Some(','))
            .count();
        let variables = names
            .iter()
            .filter(|name| self.scope.is_variable(name))
            .count();
        let can_assign = variables == 0 || self.conventions().assigns_to_variables;
        // `f, g = 0` lists two equations where f and g have values already.
        let is_list = values == 1
            && !is_bracketed
            && names.iter().all(|name| self.scope.knows(name))
            && self.number(at + 1).is_some();
        head.lists_equations =
            !can_assign && variables == names.len() && (values == names.len() || is_bracketed);
        if !head.lists_equations && (!can_assign || is_list) {
            return false;
        }
        head.item_names = names;
        self.at += at + 1;
        true
    }

    /// Reads the value of a definition, or the expression that the statement is.
    fn value(&mut self, head: &mut Head) -> Result<Expr> {
        self.expression_start = self.at;
        // An argument that the ring lacks is a variable in this statement alone.
        let mut temporary = Vec::new();
        for parameter in &mut head.parameters {
            match self.scope.find(parameter) {
                Some(entry) if entry.meaning.is_variable() => parameter.clone_from(&entry.spelling),
                None if !self.scope.has_ring() => self.add_variable(parameter),
                _ => temporary.push(parameter.clone()),
            }
        }
        let mut value = self.with_variables(&temporary, |parser| parser.comma_list(head))?;
        self.add_indexed_variables(&value)?;
        let is_new_variable =
            |name: &&String| self.new_variables.iter().any(|(new, _)| new == *name);
        if let Some(name) = head
            .name
            .iter()
            .chain(&head.item_names)
            .find(is_new_variable)
            .filter(|_| !head.lists_equations)
        {
            return Err(
                Error::name(format!("{name} is used in its own definition.")).at(head.place),
            );
        }
        // Where symbols stand for themselves, `circle = x^2 + y^2 == 1` names an equation.
        if head.name.is_some() && !self.scope.has_ring() && self.conventions().assigns_to_variables
        {
            equations::unask(&mut value);
        }
        if let Some(quotients) = self.quotients_name.take() {
            return name_quotients(head, quotients, value);
        }
        self.note_indexed_variables();
        if head.item_names.is_empty() {
            Ok(value)
        } else {
            self.matched_with_names(head, value)
        }
    }

    /// Checks that there is one value for each of several names.
    fn matched_with_names(&mut self, head: &mut Head, value: Expr) -> Result<Expr> {
        let sort = value.sort();
        let count = if sort == Sort::Division {
            Some(2)
        } else {
            sort.items().map(<[Sort]>::len)
        };
        let names = head.item_names.len();
        if !sort.has_items() || count.is_some_and(|count| count != names) {
            let message =
                format!("There are {names} names here, so this must be a list of {names} values.");
            return Err(Error::mismatch(message).at(value.place));
        }
        if !head.lists_equations {
            return Ok(value);
        }
        self.note(
            "The names on the left are variables, so these are equations and not definitions.",
        );
        let mut items = Vec::new();
        for (at, name) in std::mem::take(&mut head.item_names).iter().enumerate() {
            let variable = self.piece(crate::scope::Piece::whole(name), head.place)?;
            let side = match &value.form {
                Form::List(_, sides) => sides[at].clone(),
                _ => {
                    return Err(
                        Error::mismatch("Write out one value for each variable.").at(value.place)
                    );
                }
            };
            items.push(Expr::pair(Form::Equation, variable, side));
        }
        Ok(Expr::new(
            Form::List(Bracket::Square, items),
            head.place.through(value.place),
        ))
    }

    /// Reads one expression or, as in Singular, several with commas and no brackets.
    fn comma_list(&mut self, head: &Head) -> Result<Expr> {
        let start = self.here();
        let is_only_declared =
            self.is_done() && self.tokens.len() == 2 && self.tokens[1].word().is_some();
        let mut items = vec![if is_only_declared {
            Expr::number(0, start)
        } else {
            self.expression()?
        }];
        while self.eat(',') {
            items.push(self.expression()?);
        }
        self.finish()?;
        if items.len() == 1 && (!head.is_ideal || items[0].sort() == Sort::Basis) {
            return Ok(items.remove(0));
        }
        if head.item_names.is_empty() && self.dialect.is_own() {
            self.check_bare_commas(&items)?;
        }
        // Singular's `I = I, f` gives an ideal one more generator.
        let extends_ideal = self.conventions().has_typed_names
            && items[0].sort().is_ideal()
            && head.name.is_some()
            && self.tokens[0].word() != Some("list");
        let bracket = if head.is_ideal || extends_ideal {
            Bracket::Angle
        } else {
            Bracket::Square
        };
        Ok(Expr::new(self.list(bracket, items)?, self.since(start)))
    }

    /// Refuses `0,4x` and `3,000`. A list of numbers, such as `P = 1,2`, only gets a note.
    fn check_bare_commas(&mut self, items: &[Expr]) -> Result<()> {
        if items.iter().any(|item| item.sort() != Sort::Number) {
            return equations::check_commas(&items.iter().collect::<Vec<_>>(), true);
        }
        for comma in items
            .windows(2)
            .filter_map(|pair| equations::comma_between_digits(&pair[0], &pair[1]))
        {
            if comma.has_leading_zero() {
                return Err(comma.refusal());
            }
            self.note("This is a list of numbers. A decimal number has a point, and no comma.");
        }
        Ok(())
    }

    /// Warns of the `(2)` at the start of `(2) x + y = 1`.
    fn note_leading_label(&mut self) {
        if let Some(number) = self.number(1)
            && self.mark(0) == Some('(')
            && self.mark(2) == Some(')')
            && self.gap(3) > Gap::None
            && self.peek(3).is_some_and(|next| next.mark().is_none())
        {
            self.note(format!(
                "({number}) was read as a factor. If it is a label, remove it."
            ));
        }
    }

    /// Refuses the `(2)` at the end of `x^2 + y^2 = 4    (2)`.
    fn refuse_label(&self) -> Result<()> {
        let [.., before, opener, number, closer] = self.tokens else {
            return Ok(());
        };
        let is_label =
            opener.mark() == Some('(') && number.number().is_some() && closer.mark() == Some(')');
        let is_argument = before.word().is_some_and(|word| {
            !self.scope.knows(word) && word.len() > 2 && self.is_callable(word)
        });
        let follows_formula = before.ends_operand() || matches!(before.mark(), Some(',' | '.'));
        if !is_label || opener.gap < Gap::Wide || is_argument || !follows_formula {
            return Ok(());
        }
        let error = Error::parse(
            "This number in brackets looks like the label of an equation. \
             If it is a factor, write * before it.",
        );
        let with_blank = Place {
            from: before.place.to,
            to: closer.place.to,
        };
        Err(error.at(opener.place.through(closer.place)).fixed_by(
            "Remove the label",
            with_blank,
            "",
        ))
    }

    /// Refuses `f += x` and `I[2] = x`, after which the name has no value.
    fn refuse_change_in_place(&self, head: &mut Head) -> Result<()> {
        let Some(reference) = self.word(0).and_then(|word| self.scope.bound(word)) else {
            return Ok(());
        };
        let is_update =
            self.mark(1).is_some_and(|mark| "+-*/".contains(mark)) && self.mark(2) == Some('=');
        let after_index = self
            .bracket_length(1)
            .filter(|_| self.mark(1) == Some('['))
            .and_then(|length| self.mark(length + 1));
        let sets_item =
            after_index == Some(DEFINE) || (after_index == Some('=') && !self.dialect.is_own());
        if !is_update && !sets_item {
            return Ok(());
        }
        let name = &reference.name;
        head.name = Some(name.clone());
        Err(Error::unsupported(format!(
            "A value cannot be changed in place. Define it anew, as in {name} = …."
        )))
    }

    /// Points out an `x2` that has no `x1` beside it, since it may be a power from a PDF.
    fn note_indexed_variables(&mut self) {
        let could_be_power = |name: &&String| {
            let stem = stem(name);
            let has_first = self.scope.is_variable(&format!("{stem}1"))
                || self.scope.is_variable(&format!("{stem}0"));
            stem.len() < name.len() && !stem.ends_with('_') && !has_first
        };
        if let Some(name) = self
            .new_variables
            .iter()
            .map(|(name, _)| name)
            .find(could_be_power)
        {
            self.note(format!(
                "Without a ring line, {name} is a variable of its own. For a power, write ^."
            ));
        }
    }
}

/// Makes Maple's `r := NormalForm(f, F, order, 'Q')` the division that defines both Q and r.
fn name_quotients(head: &mut Head, quotients: String, remainder: Expr) -> Result<Expr> {
    match remainder.form {
        Form::Item(pair, _) if pair[0].sort() == Sort::Division && head.item_names.is_empty() => {
            head.item_names = vec![quotients, head.name.take().unwrap_or_default()];
            let [division, _] = *pair;
            Ok(division)
        }
        _ => Err(Error::unsupported(
            "A call that names its quotients must be a statement of its own.",
        )
        .at(remainder.place)),
    }
}
