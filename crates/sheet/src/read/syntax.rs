//! A sheet as it was read, with every word resolved.

use super::{Place, Source};
use crate::{fault::Result, ops::Operation};

pub struct Document {
    pub source: Source,
    pub statements: Vec<Statement>,
    /// Each with the place of its text.
    pub comments: Vec<(Place, Place)>,
    /// The variables used above the first ring line, in alphabetical order.
    pub undeclared: Vec<String>,
}

pub struct Statement {
    pub place: Place,
    pub name: Option<String>,
    /// The x and y of `f(x, y) = ...`.
    pub parameters: Vec<String>,
    pub body: Body,
    /// The bound names that it uses.
    pub uses: Vec<String>,
    /// Notes on the readings that were guesses.
    pub guesses: Vec<String>,
}

pub enum Body {
    Ring(Result<RingSyntax>),
    Expression(Result<Expr>),
}

#[derive(Clone, Default)]
pub struct RingSyntax {
    pub field: FieldSyntax,
    pub variables: Vec<String>,
    pub order: OrderSyntax,
    pub order_place: Place,
}

#[derive(Clone, Default)]
pub struct FieldSyntax {
    pub place: Place,
    /// The p of GF(p).
    pub modulus: Option<Expr>,
    /// `RR` or `CC`, where QQ stands in for one.
    pub stands_for: Option<&'static str>,
    /// The parameters, or the generator of a number field.
    pub generators: Vec<String>,
    pub minimal: Option<Expr>,
}

#[derive(Clone, Default)]
pub enum OrderSyntax {
    Lex,
    Grlex,
    #[default]
    Grevlex,
    Elim(i32),
    Weights(Vec<i32>),
    Matrix(Vec<Vec<i32>>),
}

#[derive(Clone)]
pub struct Expr {
    pub form: Form,
    pub place: Place,
}

#[derive(Clone)]
pub enum Form {
    Number(String),
    /// A variable of the ring, or a generator of its field.
    Variable(String),
    /// A bound name.
    Name(String),
    /// Quoted text, or a bare word given for an option.
    Text(String),
    /// Each term with whether it is subtracted.
    Sum(Vec<(bool, Expr)>),
    /// Each factor with whether it divides.
    Product(Vec<(bool, Expr)>),
    Power(Box<[Expr; 2]>),
    Equation(Box<[Expr; 2]>),
    Range(Box<[Expr; 2]>),
    /// An item of a list, counted from 1.
    Item(Box<Expr>, usize),
    /// Round brackets around one expression.
    Group(Box<Expr>),
    /// With its opening bracket.
    List(char, Vec<Expr>),
    /// A bound name and round brackets: a value at a point, or a product.
    Apply(String, Vec<Expr>),
    Call(&'static Operation, Vec<ArgumentSyntax>),
}

#[derive(Clone)]
pub struct ArgumentSyntax {
    pub name: Option<String>,
    pub value: Expr,
    /// With the name.
    pub place: Place,
}

impl Expr {
    pub fn call(operation: &'static Operation, operands: Vec<Self>, place: Place) -> Self {
        let positional = |value: Self| ArgumentSyntax {
            name: None,
            place: value.place,
            value,
        };
        Self {
            form: Form::Call(operation, operands.into_iter().map(positional).collect()),
            place,
        }
    }

    pub fn pair(form: fn(Box<[Self; 2]>) -> Form, left: Self, right: Self) -> Self {
        Self {
            place: left.place.through(right.place),
            form: form(Box::new([left, right])),
        }
    }
}
