//! A call as it was typed, on its way from a dialect's spelling to the canonical one.
//!
//! A dialect takes the arguments from a draft, and puts Staircase's calls together from them.

use crate::bind::{Unbound, bind, equations};
use crate::error::{Error, Result};
use crate::library::Library;
use crate::order::OrderSyntax;
use crate::place::Place;
use crate::scope::StatedOrder;
use crate::tree::{Argument, Bracket, CallRing, Expr, Form, Handover, Others};

pub struct Draft<'a> {
    pub library: &'a Library,
    /// This is the name of the dialect, as a sentence has it.
    pub system: &'static str,
    /// This is the word that was called.
    pub word: &'a str,
    pub place: Place,
    /// The call has the form `name(arguments)`.
    pub is_plain: bool,
    pub is_own_dialect: bool,
    /// These are the arguments that have not been taken yet.
    pub arguments: Vec<Argument>,
    /// This is the monomial order among the arguments.
    pub order: Option<StatedOrder>,
    /// A ring or a field was among the arguments.
    pub names_ring: bool,
    /// These are the variables of the ring in force.
    pub ring_variables: &'a [String],
    pub notes: &'a mut Vec<String>,
    /// Maple's `NormalForm(f, F, order, 'Q')` also gives this name to the quotients.
    pub quotients_name: Option<String>,
}

impl Draft<'_> {
    /// Looks at a positional argument that has not been taken.
    pub fn peek(&self, at: usize) -> Option<&Expr> {
        self.arguments
            .iter()
            .filter(|argument| argument.name.is_none())
            .nth(at)
            .map(|argument| &argument.value)
    }

    /// Counts the positional arguments that have not been taken.
    pub fn count(&self) -> usize {
        self.arguments
            .iter()
            .filter(|argument| argument.name.is_none())
            .count()
    }

    /// Takes the positional argument at a place, if `read` makes something of it.
    pub fn take_as<T>(&mut self, at: usize, read: impl FnOnce(&Expr) -> Option<T>) -> Option<T> {
        let (index, argument) = self
            .arguments
            .iter()
            .enumerate()
            .filter(|(_, own)| own.name.is_none())
            .nth(at)?;
        let found = read(&argument.value)?;
        self.arguments.remove(index);
        Some(found)
    }

    /// Takes the next positional argument.
    pub fn take(&mut self) -> Result<Expr> {
        let missing = || {
            Error::mismatch(format!(
                "In {}, {} needs more arguments.",
                self.system, self.word
            ))
        };
        let index = self
            .arguments
            .iter()
            .position(|argument| argument.name.is_none())
            .ok_or_else(missing)?;
        Ok(self.arguments.remove(index).value)
    }

    /// Takes all the variables from a place on, whether they are in a list or not.
    pub fn take_variables(&mut self, from: usize) -> Option<Vec<String>> {
        let mut names = Vec::new();
        while let Some(more) = self.take_as(from, Expr::as_variables) {
            names.extend(more);
        }
        Some(names).filter(|names| !names.is_empty())
    }

    /// Takes an option. Letter case does not matter.
    pub fn take_option(&mut self, option: &str) -> Option<Expr> {
        let is_it = |argument: &Argument| {
            argument
                .name
                .as_ref()
                .is_some_and(|name| name.eq_ignore_ascii_case(option))
        };
        let index = self.arguments.iter().position(is_it)?;
        Some(self.arguments.remove(index).value)
    }

    /// Takes the arguments of the form `x = value`.
    pub fn take_named(&mut self) -> Vec<Argument> {
        let (named, positional) = std::mem::take(&mut self.arguments)
            .into_iter()
            .partition(|own| own.name.is_some());
        self.arguments = positional;
        named
    }

    /// Exchanges the first two arguments.
    pub fn swap(&mut self) {
        self.arguments.swap(0, 1);
    }

    /// Tells the reader what the dialect does, as in "As in Maple, items are counted from 1."
    pub fn note(&mut self, clause: &str) {
        self.notes.push(format!("As in {}, {clause}", self.system));
    }

    /// Tells the reader where the answer may differ from the other system's.
    pub fn warn(&mut self, sentence: &str) {
        self.notes.push(sentence.replace("SYSTEM", self.system));
    }

    /// Gives the error for a form of the call that Staircase cannot honour.
    pub fn refuse(&self, advice: &str) -> Error {
        Error::unsupported(format!(
            "This use of {} is unsupported. {advice}",
            self.word
        ))
        .at(self.place)
    }

    /// Binds the arguments that are left to one of Staircase's operations.
    pub fn bind(&mut self, operation: &str) -> Result<Expr> {
        let arguments = std::mem::take(&mut self.arguments);
        self.build(operation, arguments, Some(self.is_plain))
    }

    /// Puts a call together from positional arguments.
    pub fn call<const N: usize>(&mut self, operation: &str, operands: [Expr; N]) -> Result<Expr> {
        self.call_with(
            operation,
            operands.into_iter().map(Argument::positional).collect(),
        )
    }

    /// Puts a call together from any arguments.
    pub fn call_with(&mut self, operation: &str, arguments: Vec<Argument>) -> Result<Expr> {
        self.build(operation, arguments, None)
    }

    fn build(
        &mut self,
        operation: &str,
        arguments: Vec<Argument>,
        is_plain: Option<bool>,
    ) -> Result<Expr> {
        let missing = || Error::unsupported(format!("{operation} is unsupported.")).at(self.place);
        let signature = self.library.find(operation).ok_or_else(missing)?;
        let unbound = Unbound {
            signature,
            arguments,
            place: self.place,
            is_plain,
            is_own_dialect: self.is_own_dialect,
        };
        bind(unbound, self.notes)
    }

    /// Takes a choice among the words of an option, such as `true`.
    pub fn text(&self, word: &str) -> Expr {
        Expr::new(Form::Text(word.into()), self.place)
    }

    /// Makes a list or an ideal.
    pub fn list(&self, bracket: Bracket, mut items: Vec<Expr>) -> Expr {
        items.iter_mut().for_each(equations::unask);
        Expr::new(Form::List(bracket, items), self.place)
    }

    /// Takes the stated order and modulus, and makes of them the ring that the call is computed in.
    pub fn take_ring(
        &mut self,
        variables: Option<Vec<String>>,
        default: OrderSyntax,
        handover: Handover,
    ) -> CallRing {
        let stated = self.order.take();
        let modulus = self
            .take_option("modulus")
            .or_else(|| self.take_option("characteristic"));
        CallRing {
            variables: stated
                .as_ref()
                .and_then(|stated| stated.variables.clone())
                .or(variables),
            order: Some(stated.map_or(default, |stated| stated.order)),
            modulus: modulus
                .filter(|modulus| modulus.as_count() != Some(0))
                .map(Box::new),
            others: Others::Parameters,
            handover,
            place: self.place,
        }
    }

    /// Refuses whatever the translation has not taken, since it might change the answer.
    pub fn finish(&self) -> Result<()> {
        if self.order.is_some() {
            return Err(self.refuse(
                "The monomial order goes on a line of its own above, as in ring QQ[x,y] lex.",
            ));
        }
        let Some(left) = self.arguments.first() else {
            return Ok(());
        };
        let what = left
            .name
            .as_ref()
            .map_or("this argument".into(), |name| format!("the option {name}"));
        Err(Error::unsupported(format!("{} is unsupported with {what}.", self.word)).at(left.place))
    }
}

impl Expr {
    /// Has a call computed in a ring of its own. The call may lie under an index.
    pub(crate) fn in_ring(mut self, ring: CallRing) -> Self {
        if let Some(own) = self.ring_mut() {
            *own = Some(ring);
        }
        self
    }

    /// Reaches the ring of a call, which may lie under an index or in brackets.
    pub(crate) fn ring_mut(&mut self) -> Option<&mut Option<CallRing>> {
        match &mut self.form {
            Form::Call(call) => Some(&mut call.ring),
            Form::Item(pair, _) => pair[0].ring_mut(),
            Form::Group(inner) => inner.ring_mut(),
            _ => None,
        }
    }

    /// Has a call applied to each generator of its first argument.
    pub(crate) fn mapped(mut self) -> Self {
        if let Form::Call(call) = &mut self.form {
            call.is_mapped = true;
        }
        self
    }
}
