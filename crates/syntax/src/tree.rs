//! An expression as it was read, with every word resolved and every call bound.

use crate::notation::{Comparison, Comprehension, Counter, Indexed, Trigonometric};
use crate::order::OrderSyntax;
use crate::place::Place;
use crate::signature::Signature;
use std::collections::BTreeSet;
use std::rc::Rc;

/// An expression is a form at a place.
#[derive(Clone, Debug)]
pub struct Expr {
    /// This is what the expression says.
    pub form: Form,
    /// This is where it was typed.
    pub place: Place,
}

/// These are the things that an expression can say.
#[derive(Clone, Debug)]
pub enum Form {
    /// A number has digits, and perhaps a point, an exponent after `e` or a denominator after `/`.
    Number(String),
    /// This is a variable of the ring.
    Variable(String),
    /// This is a parameter of the field, or the generator of a number field.
    Generator(String),
    /// This is the value of an earlier statement.
    Name(Rc<Reference>),
    /// This is quoted text, or a bare word given for an option.
    Text(String),
    /// Each term comes with whether it is subtracted.
    Sum(Vec<(bool, Expr)>),
    /// Each factor comes with whether it divides.
    Product(Vec<(bool, Expr)>),
    /// A power has a base and an exponent.
    Power(Box<[Expr; 2]>),
    /// An equation stands for the difference of its sides.
    Equation(Box<[Expr; 2]>),
    /// A range has two ends.
    Range(Box<[Expr; 2]>),
    /// This takes from a list the item that an index names.
    Item(Box<[Expr; 2]>, Counting),
    /// Round brackets stand around one expression.
    Group(Box<Expr>),
    /// This is a list or, in angle brackets, an ideal.
    List(Bracket, Vec<Expr>),
    /// Round brackets follow a polynomial: this is its value at a point, or a product.
    Apply(Box<Application>),
    /// This calls an operation.
    Call(Box<Call>),
    /// This is a list such as `[x^k for k in 1..3]`.
    Comprehension(Box<Comprehension>),
    /// This is the k of `for k in ...`.
    Counter(Rc<Counter>),
    /// This is a variable or a name whose index is computed, such as `x_{i+1}`.
    Indexed(Box<Indexed>),
    /// This holds where all the comparisons of one of its lists do.
    Condition(Vec<Vec<Comparison>>),
    /// This is a root of a constant. It comes with its degree, which is 2 for a square root.
    Root(Box<Expr>, u32),
    /// This is the i of the complex numbers.
    ImaginaryUnit,
    /// This is a function of an angle, such as `cos(2t)`.
    Trigonometric(Trigonometric, Box<Expr>),
}

/// These are the brackets of a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    /// Points and parametric curves are written `(a, b)`.
    Round,
    /// Lists are written `[f, g]` or `{f, g}`.
    Square,
    /// Ideals are written `<f, g>`.
    Angle,
    /// The items were separate arguments of a call.
    Gathered,
}

/// This says how an index counts the items of a list. A negative index counts from the other end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Counting {
    /// The first item has this index, 0 or 1.
    pub first: i64,
    /// The count starts at the last item, since the dialect's bases ascend and ours descend.
    pub is_reversed: bool,
}

/// A reference tells which statement gave a name its value.
#[derive(Debug)]
pub struct Reference {
    /// This is the name as it was first spelt.
    pub name: String,
    /// This is the statement's place among those of the sheet, from 0.
    pub statement: usize,
    /// After `p, q = f, g` each name stands for one item of the value, counted from 0.
    pub item: Option<usize>,
    /// These are the x and y of `f(x, y) = ...`.
    pub parameters: Vec<String>,
    pub(crate) sort: Sort,
    /// The value has no variables but these.
    pub(crate) variables: BTreeSet<String>,
    /// This is the ring line that the value was computed under, unless it is a plain number.
    pub(crate) ring: Option<usize>,
    /// A basis remembers the variables and the order that its call stated.
    pub(crate) call_ring: Option<CallRing>,
    /// The value is a saturation, which Singular and Sage give as the first item of a pair.
    pub(crate) is_wrapped: bool,
    /// The value was drawn from this seed, at least in part.
    pub(crate) seed: Option<Seed>,
    /// The value is this whole number, which takes only arithmetic to find.
    pub(crate) whole: Option<i64>,
}

/// A sort is what the reader knows of a value before anything is computed.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Sort {
    Number,
    /// This is one bare variable or generator.
    Variable(String),
    /// This is any other polynomial or quotient.
    Polynomial,
    /// The sorts of the items are known where the list was written out.
    List(Option<Rc<[Sort]>>),
    /// This ideal has the generators that were written.
    Ideal(Option<Rc<[Sort]>>),
    /// This ideal was computed, so its generators are its reduced basis.
    Basis,
    /// This matrix was computed. One that is written out is a list of lists.
    Matrix,
    Variety,
    Components,
    Division,
    Other,
}

/// An application is a polynomial with round brackets after it.
#[derive(Clone, Debug)]
pub struct Application {
    /// This is the polynomial.
    pub function: Expr,
    /// Notes and errors call it by this name.
    pub name: String,
    /// These are its declared arguments. Without them it takes all the variables of its ring.
    pub parameters: Vec<String>,
    /// These are the expressions in the brackets.
    pub arguments: Vec<Expr>,
}

/// This is the canonical call: however it was spelt, each argument sits with its parameter.
#[derive(Clone, Debug)]
pub struct Call {
    /// This is the operation.
    pub signature: &'static Signature,
    /// There is one entry for each parameter of the signature, with its arguments.
    pub arguments: Vec<Vec<Argument>>,
    /// The call has this ring where it names its own variables, order or modulus.
    pub ring: Option<CallRing>,
    /// The operation is applied to each generator of its first argument, and they make an ideal.
    pub is_mapped: bool,
    /// This tells where the parts were typed, unless the call was put together by the reader.
    pub typed: Option<TypedCall>,
    /// A call of a random operation has this.
    pub draw: Option<Draw>,
}

/// A draw fixes the value of one random call.
#[derive(Clone, Copy, Debug)]
pub struct Draw {
    /// This seed is in force.
    pub seed: Seed,
    /// So many random calls stand between the seed's line and this one.
    pub call: u64,
}

/// A seed is set by a line such as `seed 7`. Without one it is 1.
#[derive(Clone, Copy, Debug)]
pub struct Seed {
    /// This is the number.
    pub value: u64,
    /// This is the place of the number, or else the place where its line would go.
    pub place: Place,
    /// A line sets the seed.
    pub is_written: bool,
}

/// An argument is an expression that is given to a call.
#[derive(Clone, Debug)]
pub struct Argument {
    /// This is the option or the variable before `=`.
    pub name: Option<String>,
    /// This is the expression.
    pub value: Expr,
    /// This is the place of the whole argument, with its name.
    pub place: Place,
}

/// A call is computed in such a ring, where it states one. The field is the sheet's otherwise.
#[derive(Clone, Debug)]
pub struct CallRing {
    /// These are the variables, greatest first. Without a list, they are those that occur.
    pub variables: Option<Vec<String>>,
    /// This is the order. Without one, the sheet's order is kept as far as that is possible.
    pub order: Option<OrderSyntax>,
    /// This is the p of GF(p).
    pub modulus: Option<Box<Expr>>,
    /// This says what becomes of variables that occur and are not listed.
    pub others: Others,
    /// This says in what form later statements get the result.
    pub handover: Handover,
    /// This is where the variables were listed.
    pub place: Place,
}

/// This says what becomes of the variables that a call does not list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Others {
    /// They are parameters of the field.
    Parameters,
    /// They are variables, below the listed ones in a lex order.
    Lowest,
    /// There are none: the list only repeats the variables of the ring.
    None,
}

/// This says in what form later statements get a result that was computed in a call's own ring.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Handover {
    /// It stays as it is.
    Unchanged,
    /// It returns to the sheet's ring. A basis loses its denominators.
    Descending,
    /// It returns in the same way, and a basis is turned round.
    Ascending,
}

/// This tells how a call was typed, so that a control can edit it.
#[derive(Clone, Debug)]
pub struct TypedCall {
    /// The call has the form `name(arguments)`.
    pub is_plain: bool,
    /// These are the arguments in the order of the text.
    pub arguments: Vec<TypedArgument>,
}

/// This tells where one argument was typed, and what it was bound to.
#[derive(Clone, Debug)]
pub struct TypedArgument {
    /// This is the place of the whole argument.
    pub place: Place,
    /// This is its place without `name =`.
    pub value: Place,
    /// This is the word before `=`, where that is no part of an equation.
    pub name: Option<String>,
    /// This is the name of its parameter.
    pub parameter: &'static str,
    /// This is the option that it sets, or the variable whose range it gives.
    pub option: Option<String>,
    /// These are the places of its items, where it is written out as a list.
    pub items: Option<Vec<Place>>,
}

impl Counting {
    /// Staircase counts items from 1, in the order in which it shows them.
    pub const FROM_ONE: Self = Self {
        first: 1,
        is_reversed: false,
    };

    /// Finds where an index points among so many items, counting from 0.
    pub fn position(self, index: i64, count: usize) -> Option<usize> {
        let count = i64::try_from(count).ok()?;
        let forward = if index < 0 {
            count.checked_add(index)?
        } else {
            index - self.first
        };
        if !(0..count).contains(&forward) {
            return None;
        }
        usize::try_from(if self.is_reversed {
            count - 1 - forward
        } else {
            forward
        })
        .ok()
    }
}

impl Argument {
    pub(crate) fn positional(value: Expr) -> Self {
        Self {
            name: None,
            place: value.place,
            value,
        }
    }

    pub(crate) fn named(name: &str, value: Expr) -> Self {
        Self {
            name: Some(name.into()),
            place: value.place,
            value,
        }
    }
}

impl Expr {
    pub(crate) fn new(form: Form, place: Place) -> Self {
        Self { form, place }
    }

    pub(crate) fn number(number: impl ToString, place: Place) -> Self {
        Self::new(Form::Number(number.to_string()), place)
    }

    pub(crate) fn variable(name: &str, place: Place) -> Self {
        Self::new(Form::Variable(name.into()), place)
    }

    pub(crate) fn variable_list(names: &[String], place: Place) -> Self {
        let variables = names
            .iter()
            .map(|name| Self::variable(name, place))
            .collect();
        Self::new(Form::List(Bracket::Square, variables), place)
    }

    pub(crate) fn pair(form: fn(Box<[Self; 2]>) -> Form, left: Self, right: Self) -> Self {
        let place = left.place.through(right.place);
        Self::new(form(Box::new([left, right])), place)
    }

    /// Takes an item by Staircase's own count, from 1.
    pub(crate) fn item(self, index: i64) -> Self {
        let place = self.place;
        let mut number = Self::number(index.abs(), place);
        if index < 0 {
            number = Self::new(Form::Sum(vec![(true, number)]), place);
        }
        Self::new(
            Form::Item(Box::new([self, number]), Counting::FROM_ONE),
            place,
        )
    }

    /// Gives the expression without any round brackets around it.
    pub fn ungrouped(&self) -> &Self {
        match &self.form {
            Form::Group(inner) => inner.ungrouped(),
            _ => self,
        }
    }

    /// Gives the value of a whole number that is written out in digits.
    pub(crate) fn as_count(&self) -> Option<usize> {
        match &self.ungrouped().form {
            Form::Number(digits) => digits.parse().ok(),
            _ => None,
        }
    }

    /// Shows `visit` this expression and every expression within it.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Self)) {
        visit(self);
        let mut enter = |inner: &'a Self| inner.walk(visit);
        match &self.form {
            Form::Number(_)
            | Form::Variable(_)
            | Form::Generator(_)
            | Form::Name(_)
            | Form::Text(_)
            | Form::Counter(_)
            | Form::ImaginaryUnit => {}
            Form::Comprehension(comprehension) => {
                comprehension.parts().for_each(enter);
            }
            Form::Indexed(indexed) => indexed.indices.iter().chain(&indexed.names).for_each(enter),
            Form::Condition(choices) => {
                let comparisons = choices.iter().flatten();
                comparisons.flat_map(|own| &own.sides).for_each(enter);
            }
            Form::Sum(parts) | Form::Product(parts) => {
                parts.iter().for_each(|(_, part)| enter(part))
            }
            Form::Power(pair) | Form::Equation(pair) | Form::Range(pair) | Form::Item(pair, _) => {
                pair.iter().for_each(enter);
            }
            Form::Group(inner) | Form::Root(inner, _) | Form::Trigonometric(_, inner) => {
                enter(inner)
            }
            Form::List(_, items) => items.iter().for_each(enter),
            Form::Apply(application) => {
                enter(&application.function);
                application.arguments.iter().for_each(enter);
            }
            Form::Call(call) => {
                call.arguments
                    .iter()
                    .flatten()
                    .for_each(|argument| enter(&argument.value));
                if let Some(modulus) = call.ring.as_ref().and_then(|ring| ring.modulus.as_ref()) {
                    enter(modulus);
                }
            }
        }
    }

    /// Tells whether the expression calls an operation anywhere.
    pub(crate) fn has_call(&self) -> bool {
        let mut found = false;
        self.walk(&mut |inner| found |= matches!(inner.form, Form::Call(_)));
        found
    }

    /// Finds the latest seed that the value depends on.
    pub fn seed(&self) -> Option<Seed> {
        let mut seeds = Vec::new();
        self.walk(&mut |inner| match &inner.form {
            Form::Call(call) => seeds.extend(call.draw.map(|draw| draw.seed)),
            Form::Name(reference) => seeds.extend(reference.seed),
            _ => {}
        });
        seeds.into_iter().max_by_key(|seed| seed.place.from)
    }

    /// Lists the earlier values that the expression uses, one for each statement.
    pub fn references(&self) -> Vec<&Reference> {
        let mut statements = BTreeSet::new();
        let mut references = Vec::new();
        self.walk(&mut |inner| {
            if let Form::Name(reference) = &inner.form
                && statements.insert(reference.statement)
            {
                references.push(&**reference);
            }
        });
        references
    }
}
